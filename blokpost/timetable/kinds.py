"""The kinds of file that are not read, known by what is in them, and what to do with each."""

from __future__ import annotations

import re
import zipfile
from pathlib import Path, PurePosixPath

from blokpost.errors import FileError
from blokpost.files import MEGABYTE
from blokpost.text import Text, _
from blokpost.timetable import markup

COPY = _("Copy its table into a spreadsheet, and save that as XLSX or CSV.")
TYPE = _("Ask for the spreadsheet that it was made from, or type the times into one.")
SAVE = _("Open it in your spreadsheet program, and save it as XLSX or CSV.")
ASK = _("Ask its publisher for a GTFS feed, railML 2 or a spreadsheet.")
UNPACK = _("Unpack it, and choose the timetable that is in it.")
CHOOSE = _("Choose the timetable itself: a spreadsheet, a GTFS feed, an FPL file or railML 2.")

Kind = tuple[Text | str, Text]
WORD = _("a text document (Word, ODT or RTF)"), COPY
SLIDES = _("a presentation or a drawing"), COPY
NUMBERS = _("an Apple Numbers or Pages file"), _("Export it from there as XLSX or CSV.")
PICTURE = _("a picture or a scan"), TYPE
PAGE = _("a web page (HTML)"), COPY
BY_BYTES: dict[bytes, Kind] = {
    rb"\s*%PDF-": (_("a PDF"), TYPE),
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|BM....\0{4}|RIFF....WEBP|AT&TFORM"
    rb"|\0...ftyp(?:hei|mif|avif)": PICTURE,
    rb"\{\\rtf": WORD,
    rb"7z\xbc\xaf|\x1f\x8b|Rar!\x1a|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|.{257}ustar[ \0]": (
        _("an archive (7z, gzip, RAR or the like)"),
        UNPACK,
    ),
    rb"MZ.{0,62}\0|\x7fELF|[\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe|#! ?/": (_("a program"), CHOOSE),
    rb"SQLite format 3\0|\0\x01\0\0Standard (?:Jet|ACE)": (_("a database"), CHOOSE),
}
BY_TEXT: dict[str, Kind] = {
    r"(?i)\s*<!doctype html|(?:From:|MIME-Version:).*text/html": PAGE,
    r'\s*(?:\[\s*)*(?:\{\s*"[^"]*"\s*:|\{\s*\})|\s*\[\s*[\["\]]': ("JSON", ASK),
    r"FileType=OuDia": ("OuDia", _("Export it from there as XLSX or CSV.")),
    r"HDTPS\.|ATCO-CIF|/!! Start|(?:[^\n]*\n)*?BS[NRD][A-Z\d]\d{11}": ("CIF", ASK),
    r"(?:[*%][^\n]*\n)*?\*Z +\d+ ": ("HAFAS", ASK),
    r"(?=[^\n]*trip_id)(?=[^\n]*(?:stop_sequence|service_id))|(?=[^\n]*stop_id)[^\n]*stop_lat": (
        _("one file of a GTFS feed"),
        _("Choose the feed's zip file, or its folder."),
    ),
}
BY_ROOT: dict[str, Kind] = {
    **dict.fromkeys(("html", "head", "meta", "body", "table", "div", "style"), PAGE),
    **dict.fromkeys(("workbook", "document"), (_("a document saved as XML"), SAVE)),
    "svg": PICTURE,
    "publicationdelivery": ("NeTEx", ASK),
    "transxchange": ("TransXChange", ASK),
    "railml": ("railML 3", ASK),
}
# By the name of a file in a zip, in lower case. None is a kind that is read.
BY_PART: dict[str, Kind | None] = {
    r"(?:.*/)?(?:stops|trips|stop_times)\.txt|xl/workbook\.\w+": None,
    r"word/document\d?\.xml": WORD,
    r"ppt/presentation\.xml": SLIDES,
    r".*\.iwa|index\.zip": NUMBERS,
    r"(?:.*/)?(?:fplan|eckdaten|bitfeld)(?:\.\w+)?": ("HAFAS", ASK),
    r".*\.(?:cif|mca)": ("CIF", ASK),
    r"meta-inf/manifest\.mf": (_("a program"), CHOOSE),
}


def refuse_unread(path: Path) -> None:
    if kind := _kind(path):
        cause = _("is {kind}, which Blokpost does not read. {advice}")
        raise FileError(path, cause.fill(kind=kind[0], advice=kind[1]))


def _kind(path: Path) -> Kind | None:
    head = markup.head(path)
    if head.startswith(b"PK") and head[2:4] in (b"\x03\x04", b"\x05\x06"):
        return _zip(path)
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        return _old_office(path)
    for signature, kind in BY_BYTES.items():
        if re.match(signature, head, re.DOTALL):
            return kind
    text = markup.decoded(head)
    if not text.strip() and path.is_file() and path.stat().st_size == len(head):
        raise FileError(path, _("is empty. Save or download the timetable again."))
    for pattern, kind in BY_TEXT.items():
        if re.match(pattern, text, re.DOTALL):
            return kind
    if (root := markup.root_of(text)) and re.search(r"<\?xml|</|/>", text):
        return BY_ROOT.get(root, (_("XML of another kind (<{name}>)", name=root[:40]), ASK))
    return None


def _zip(path: Path) -> Kind | None:
    try:
        with zipfile.ZipFile(path) as archive:
            names, kind = archive.namelist(), b""
            if "mimetype" in names:
                with archive.open("mimetype") as part:
                    kind = part.read(100)
    except Exception:  # zipfile has half a dozen ways to say so
        raise FileError(path, _("is a damaged zip file or workbook. Get a new copy.")) from None
    if b"opendocument.text" in kind:
        return WORD
    if re.search(rb"opendocument\.(?:presentation|graphics)", kind):
        return SLIDES
    for pattern, known in BY_PART.items():
        if any(re.fullmatch(pattern, name.lower().replace("\\", "/")) for name in names):
            return known
    if "content.xml" in names:
        return None
    listed = [PurePosixPath(name).name[:40] for name in names if not name.endswith("/")]
    shown = ", ".join([*filter(str.isprintable, listed[:3]), *["…"] * (len(listed) > 3)])
    return _("a zip file without a GTFS feed ({names})", names=shown or "–"), UNPACK


def _old_office(path: Path) -> Kind | None:
    """Word, PowerPoint and Excel share one container, which lists its streams by name."""
    with path.open("rb") as file:
        data = file.read(20 * MEGABYTE)
    streams = {"Workbook": None, "Book": None, "WordDocument": WORD, "PowerPoint Document": SLIDES}
    return next((k for name, k in streams.items() if f"{name}\0".encode("utf-16-le") in data), None)
