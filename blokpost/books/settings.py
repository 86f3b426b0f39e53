"""A post's choices that are not part of its books, in a file beside them."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated, Literal, TypeVar

import msgspec

from blokpost.errors import FileError
from blokpost.files import make_folder, read_text, write_file
from blokpost.text import _

FILE_NAME = "settings.json"
Kind = TypeVar("Kind")


class Settings(msgspec.Struct, omit_defaults=True):
    language: Literal["", "nl", "fr", "en"] = ""
    theme: Literal["light", "night"] = "light"
    text_size: Annotated[int, msgspec.Meta(ge=8, le=24)] = 11
    sound: bool = True
    backups: str = ""
    logs: str = ""
    # Whether it shows itself on the network, and looks for the other posts there.
    discovery: bool = False

    def backup_folder(self, data: Path) -> Path:
        return Path(self.backups) if self.backups else data / "backups"


def load_json(path: Path, kind: type[Kind]) -> Kind | None:
    if not path.is_file():
        return None
    try:
        return msgspec.json.decode(read_text(path), type=kind)
    except msgspec.DecodeError as error:
        raise FileError(path, _("this is not valid JSON: {cause}", cause=error)) from None


def save_json(path: Path, value: object) -> None:
    make_folder(path.parent)
    write_file(path, msgspec.json.format(msgspec.json.encode(value)) + b"\n")


def load_settings(data: Path) -> Settings:
    return load_json(data / FILE_NAME, Settings) or Settings()


def save_settings(data: Path, settings: Settings) -> None:
    save_json(data / FILE_NAME, settings)
