"""This computer's own folder, and the post that it opens."""

from __future__ import annotations

from pathlib import Path

import msgspec
import platformdirs

from blokpost.books.settings import load_json, save_json


class Workstation(msgspec.Struct):
    """The post that `blokpost` opens."""

    line: str
    post: str
    data: str


def home() -> Path:
    return platformdirs.user_data_path("blokpost", appauthor=False)


def load_workstation() -> Workstation | None:
    return load_json(home() / "workstation.json", Workstation)


def save_workstation(workstation: Workstation) -> None:
    save_json(home() / "workstation.json", workstation)
