"""An XML file from anywhere: in any encoding, of a bounded size, and without entities."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress
from pathlib import Path
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from blokpost.errors import FileError
from blokpost.files import MEGABYTE
from blokpost.text import _
from blokpost.timetable.report import Place

LARGEST_MB = 30
MOST_ELEMENTS = 500_000
HEAD = 16_384
# What may stand before the first element, and that element.
_ROOT = re.compile(r"(?:\s|<\?.*?\?>|<!--.*?-->|<!\w[^>]*>|\]>)*+<(?:\w+:)?(\w+)", re.DOTALL)


def head(path: Path) -> bytes:
    """Nothing for a folder, or for a file that cannot be opened: its reader says why."""
    with suppress(OSError), path.open("rb") as file:
        return file.read(HEAD)
    return b""


def decoded(data: bytes) -> str:
    if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
        return data.decode("utf-16", "replace")
    if data[:2] in (b"<\0", b"\0<"):
        return data.decode("utf-16-le" if data[0] else "utf-16-be", "replace")
    declared = re.match(rb"\s*<\?xml[^>]*encoding\s*=\s*[\"']([\w.-]+)", data[:200])
    name = declared[1].decode() if declared else "utf-8-sig"
    # .NET declares UTF-16 above text that is then saved as UTF-8.
    for encoding in (name, "utf-8-sig"):
        with suppress(LookupError, ValueError):
            b"<".decode(encoding, "ignore")  # refuses codecs, such as zlib, that give no text
            # A head may end within a letter.
            text = codecs.getincrementaldecoder(encoding)().decode(data)
            if not declared or text.lstrip().startswith("<"):
                return text
    return data.removeprefix(b"\xef\xbb\xbf").decode("cp1252", "replace")


def root_of(text: str) -> str:
    """The name of the first element in lower case, or "" if this is no XML."""
    found = _ROOT.match(text)
    return found[1].lower() if found else ""


def place_of(element: Element) -> Place:
    return Place(row=int(element.get(" line", 0)))


def read_xml(path: Path) -> Element:
    """Elements and their attributes, without namespaces or text."""
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST_MB * MEGABYTE + 1)
    except OSError as error:
        raise FileError(path, _("cannot be read ({cause})", cause=error.strerror)) from None
    advice = _("is larger than {size} MB or {count} elements. Export only your own line.")
    too_large = FileError(path, advice.fill(size=LARGEST_MB, count=MOST_ELEMENTS))
    if len(data) > LARGEST_MB * MEGABYTE or data.count(b"<") - data.count(b"</") > MOST_ELEMENTS:
        raise too_large
    tree, parser = TreeBuilder(), expat.ParserCreate("utf-8")

    def start(tag: str, attributes: dict[str, str]) -> None:
        # No attribute of the file's own can have a space in its name.
        attributes[" line"] = str(parser.CurrentLineNumber)
        tree.start(tag.rpartition(":")[2], attributes)

    def refuse(*_declaration: object) -> None:
        cause = _("declares XML entities or attributes, which no timetable needs. Export it again.")
        raise FileError(path, cause, parser.CurrentLineNumber)

    parser.StartElementHandler, parser.EndElementHandler = start, tree.end
    parser.EntityDeclHandler = parser.AttlistDeclHandler = refuse
    try:
        parser.Parse(decoded(data).lstrip().encode("utf-8", "replace"), True)
    except expat.ExpatError as error:
        cause = _("the XML is broken ({cause}). Export it again.")
        raise FileError(
            path, cause.fill(cause=expat.ErrorString(error.code)), error.lineno
        ) from None
    return tree.close()
