"""The one place where users' files are read and written."""

import codecs
import os
import re
import secrets
import tomllib
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import Path
from typing import Any, BinaryIO

from blokpost.errors import FileError
from blokpost.text import _

MEGABYTE = 1_000_000
OWN_FILES = ("blokpost.sqlite", "blokpost.lock", "secret.key")
# UTF-32's mark begins with UTF-16's, so it is tried first.
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# What UTF-8 and other code pages look like when they are read as code page 1252.
GARBLED = re.compile(r"Ã[^\x00-\x7f]|â€|[¦¨¯¸]|[^\x00-\x7f\xa0«»–—…•·]{4}")
# The strings and comments of TOML. One that is not closed runs to the end of its line or file.
TOML_TEXT = re.compile(
    r'"""(?:[^"\\]|\\[\s\S]|"(?!""))*+"{0,5}|"(?:[^"\\\n]|\\.)*+"?|#.*'
    r"|'''(?:[^']|'(?!''))*+'{0,5}|'[^'\n]*+'?"
)
MOST_DOTS = 16


def read_text(path: Path, megabytes: int = 1) -> str:
    """A text file as any editor saved it, with plain line ends."""
    try:
        with path.open("rb") as file:
            data = file.read(megabytes * MEGABYTE + 1)
    except OSError as error:
        raise FileError(path, _("cannot be read ({cause})", cause=error.strerror)) from None
    if len(data) > megabytes * MEGABYTE:
        raise FileError(path, _("is larger than the limit of {size} MB", size=megabytes))
    text, encoding = _decode(data)
    if not encoding or "\0" in text:
        raise FileError(path, _("is not a text file. Save it as UTF-8."))
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    if encoding == "cp1252" and (odd := GARBLED.search(text)):
        cause = _("its letters are in an unknown or mixed encoding. Save it as UTF-8.")
        raise FileError(path, cause, text.count("\n", 0, odd.start()) + 1)
    return text.replace("\xa0", " ")


def _decode(data: bytes) -> tuple[str, str]:
    encodings = [name for mark, name in MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    # Windows in Belgium writes code page 1252 when it does not write Unicode.
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            return data.decode(encoding), encoding
        except UnicodeDecodeError:
            continue
    return "", ""


def _check_keys(text: str, path: Path | str) -> None:
    """The TOML reader's memory grows with the square of the parts in a dotted key."""
    bare = TOML_TEXT.sub(lambda found: "\n" * found[0].count("\n"), text)
    for number, row in enumerate(bare.split("\n"), 1):
        if any(part.count(".") > MOST_DOTS for part in re.split("[=,]", row)):
            raise FileError(path, _("a key has more than {most} dots", most=MOST_DOTS), number)


def parse_toml(
    text: str, path: Path | str, parse_float: Callable[[str], Any] = float
) -> dict[str, Any]:
    _check_keys(text, path)
    try:
        return tomllib.loads(text, parse_float=parse_float)
    except (ValueError, RecursionError) as error:
        place = re.search(r"at line (\d+)", str(error))
        line = int(place[1]) if place else text.rstrip().count("\n") + 1
        raise FileError(path, _("this is not valid TOML: {cause}", cause=error), line) from None


def unwritable(place: Path | str, error: OSError) -> FileError:
    return FileError(place, _("cannot be written ({cause})", cause=error.strerror))


def put_in_place(draft: Path, path: Path) -> None:
    """The new name is on disk only once its folder is. Windows and some shares cannot be asked."""
    draft.replace(path)
    with suppress(OSError):
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


@contextmanager
def replacing(path: Path, mode: int = 0o666) -> Iterator[BinaryIO]:
    """Replace a file in one step, so that a failure or a cancel leaves the old one whole."""
    draft = path.parent / f".{secrets.token_hex(6)}.part"
    try:
        if path.exists() and not path.is_file():  # a pipe or a device is written, not replaced
            with path.open("wb") as file:
                yield file
            return
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        put_in_place(draft, path)
    except OSError as error:
        raise unwritable(path, error) from None
    finally:
        if os.path.exists(draft):
            draft.unlink()


def write_file(path: Path, data: bytes, mode: int = 0o666) -> None:
    with replacing(path, mode) as file:
        file.write(data)


def write_document(path: Path) -> AbstractContextManager[BinaryIO]:
    """Like `replacing`, for what a user names: a slip must not put a PDF in place of the books."""
    if path.resolve().name.lower().startswith(OWN_FILES):
        raise FileError(path, _("is a file of the books, and is never overwritten"))
    return replacing(path)


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(folder, error) from None


def safe_name(text: str) -> str:
    """Users' text as part of a file name, on any system."""
    return re.sub(r"[^\w-]+", "-", text).strip("-")
