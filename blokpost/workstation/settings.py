"""Choices that are not part of the books: one file a post, and one for the workstation."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated, Literal, TypeVar

import msgspec
import platformdirs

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


class Workstation(msgspec.Struct):
    """The post that `blokpost` opens."""

    line: str
    post: str
    data: str


def home() -> Path:
    return platformdirs.user_data_path("blokpost", appauthor=False)


def _load(path: Path, kind: type[Kind]) -> Kind | None:
    if not path.is_file():
        return None
    try:
        return msgspec.json.decode(read_text(path), type=kind)
    except msgspec.DecodeError as error:
        raise FileError(path, _("this is not valid JSON: {cause}", cause=error)) from None


def _save(path: Path, value: object) -> None:
    make_folder(path.parent)
    write_file(path, msgspec.json.format(msgspec.json.encode(value)) + b"\n")


def load_settings(data: Path) -> Settings:
    return _load(data / FILE_NAME, Settings) or Settings()


def save_settings(data: Path, settings: Settings) -> None:
    _save(data / FILE_NAME, settings)


def load_workstation() -> Workstation | None:
    return _load(home() / "workstation.json", Workstation)


def save_workstation(workstation: Workstation) -> None:
    _save(home() / "workstation.json", workstation)
