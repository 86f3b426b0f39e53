"""Help that needs no network. Its window is loaded when it is first asked for."""

from __future__ import annotations

from PySide6.QtWidgets import QWidget

from blokpost.text import _
from ui.widgets.factory import Kit

TUTORIAL = _("Your first shift")


def open_tutorial(kit: Kit, opener: QWidget) -> None:
    from ui.help.window import show_tutorial

    show_tutorial(kit, opener)
