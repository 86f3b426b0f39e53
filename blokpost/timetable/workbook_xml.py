"""What calamine does not tell of an XLSX or ODS sheet: it gives a broken cell as an empty one."""

from __future__ import annotations

import io
import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import IO
from xml.etree.ElementTree import Element, iterparse, parse
from zipfile import ZipFile

from blokpost.timetable.cells import Unreadable

Spot = tuple[int, int]
# XPLN's drawing, and its copies for undoing. They can be fifty times the size of the plan.
SPARE = r"XPLNSTACK\d*|pln"
SPARE_TABLE = re.compile(
    rf'<table:table [^>]{{0,200}}?table:name="(?:{SPARE})"[^>]{{0,500}}(?<!/)>'.encode()
)
TABLE_END = re.compile(b"</table:table>")
CHUNK = 1 << 20


@dataclass
class Extras:
    """Spots are (row, column) from 0."""

    unreadable: dict[Spot, Unreadable] = field(default_factory=dict)
    merged: list[tuple[Spot, Spot]] = field(default_factory=list)
    # How far the cells that hold something reach.
    rows: int = 0
    columns: int = 0

    def reach(self, rows: int, columns: int) -> None:
        self.rows, self.columns = max(self.rows, rows), max(self.columns, columns)


def _name(tag: str) -> str:
    return tag.rpartition("}")[2]


def _attributes(element: Element) -> dict[str, str]:
    return {_name(key): value for key, value in element.items()}


def _parts(archive: ZipFile) -> dict[str, str]:
    """Where an XLSX file keeps each sheet."""
    if "xl/workbook.xml" not in archive.namelist():
        return {}
    links = parse(archive.open("xl/_rels/workbook.xml.rels")).getroot()
    parts = {link.get("Id"): posixpath.join("xl", link.get("Target", "")) for link in links}
    sheets = map(_attributes, parse(archive.open("xl/workbook.xml")).iterfind(".//{*}sheet"))
    return {sheet["name"]: parts[sheet["id"]].lstrip("/") for sheet in sheets}


def slimmed(archive: ZipFile, most: int) -> io.BytesIO | None:
    """The workbook without pictures and spare sheets, or None if that is over `most` bytes."""
    parts = [
        p for p in archive.infolist() if p.filename.endswith((".xml", ".rels", ".bin", "mimetype"))
    ]
    indexes = sum(p.file_size for p in parts if "workbook.xml" in p.filename)
    if indexes > most / 10 or sum(p.file_size for p in parts) > 20 * most:
        return None
    spare = {part for name, part in _parts(archive).items() if re.fullmatch(SPARE, name)}
    slim = io.BytesIO()
    with ZipFile(slim, "w") as copy:
        for part in (part for part in parts if part.filename not in spare):
            with archive.open(part) as source, copy.open(part.filename, "w") as target:
                for chunk in _without_spare_tables(source):
                    target.write(chunk)
                    if slim.tell() > most:
                        return None
    return slim


def _without_spare_tables(source: IO[bytes]) -> Iterator[bytes]:
    rest, spare = b"", False
    while chunk := source.read(CHUNK):
        rest += chunk
        while found := (TABLE_END if spare else SPARE_TABLE).search(rest):
            yield b"" if spare else rest[: found.start()]
            rest, spare = rest[found.end() :], not spare
        # A tag may lie across two chunks.
        yield b"" if spare else rest[:-1000]
        rest = rest[-1000:]
    yield rest


def extras(archive: ZipFile) -> dict[str, Extras]:
    """By the name of each sheet."""
    if "content.xml" in archive.namelist():
        return _open_document(archive)
    parts = _parts(archive).items()
    return {name: _excel(archive, part) for name, part in parts if not re.fullmatch(SPARE, name)}


def _excel(archive: ZipFile, part: str) -> Extras:
    found, y = Extras(), -1
    for _event, row in iterparse(archive.open(part)):
        if _name(row.tag) != "row":
            continue
        y, x = int(row.get("r", y + 2)) - 1, -1
        for cell in row:
            letters = re.sub("[^A-Z]", "", cell.get("r", "").upper())[::-1]
            x = (
                sum((ord(c) - 64) * 26**nth for nth, c in enumerate(letters)) - 1
                if letters
                else x + 1
            )
            inside = {_name(child.tag): child.text for child in cell}
            if inside:
                found.reach(y + 1, x + 1)
            if cell.get("t") == "e":
                found.unreadable[y, x] = Unreadable(inside.get("v") or "#")
            # A formula may well have come to the empty text.
            elif (
                "f" in inside
                and not inside.get("v")
                and (cell.get("t") != "str" or "v" not in inside)
            ):
                found.unreadable[y, x] = Unreadable()
        row.clear()
    return found


def _open_document(archive: ZipFile) -> dict[str, Extras]:
    sheets, found, y = {}, Extras(), 0
    for _event, element in iterparse(archive.open("content.xml")):
        if _name(element.tag) == "table":
            sheets[_attributes(element).get("name", "")], found, y = found, Extras(), 0
        elif _name(element.tag) == "table-row":
            height, x = int(_attributes(element).get("number-rows-repeated", 1)), 0
            for cell in element:
                about, text = _attributes(cell), "".join(cell.itertext()).strip()
                width = int(about.get("number-columns-repeated", 1))
                if text or about.keys() & {"value-type", "formula"}:
                    found.reach(y + height, x + width)
                    down, across = (
                        int(about.get(f"number-{way}-spanned", 1)) for way in ("rows", "columns")
                    )
                    if down * across > 1:
                        found.merged.append(((y, x), (y + down - 1, x + across - 1)))
                if "formula" in about and (
                    about.get("value-type") == "error" or text.startswith(("#", "Err:"))
                ):
                    found.unreadable[y, x] = Unreadable(text or "#")
                elif "formula" in about and "value-type" not in about and not len(cell):
                    found.unreadable[y, x] = Unreadable()
                x += width
            y += height
            element.clear()
    return sheets
