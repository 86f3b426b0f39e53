"""The light and the night theme. Colour only ever repeats what words and shapes already say."""

from __future__ import annotations

from pathlib import Path
from string import Template
from typing import NamedTuple

from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from blokpost.books.settings import Settings


class Colours(NamedTuple):
    window: str
    paper: str
    ink: str
    faint: str
    rule: str
    # A track on which nothing happens.
    track: str
    accent: str
    good: str
    caution: str
    danger: str
    caution_paper: str
    danger_paper: str


THEMES = {
    "light": Colours(
        window="#eef0f2",
        paper="#ffffff",
        ink="#15191e",
        faint="#545d68",
        rule="#c2c8cf",
        track="#7b8591",
        accent="#164f9c",
        good="#16672f",
        caution="#855400",
        danger="#b3141c",
        caution_paper="#fff2cc",
        danger_paper="#fde4e4",
    ),
    "night": Colours(
        window="#14171b",
        paper="#1e2329",
        ink="#dfe2e6",
        faint="#a0a9b4",
        rule="#414a55",
        track="#75808d",
        accent="#7db2f5",
        good="#6ccb88",
        caution="#f0bd55",
        danger="#ff8585",
        caution_paper="#3a3016",
        danger_paper="#442024",
    ),
}

LAPTOP = (1366, 768)
ASSETS = Path(__file__).parent.with_name("assets")


def colours(settings: Settings) -> Colours:
    return THEMES[settings.theme]


def _roominess(app: QApplication) -> float:
    """A large screen gets larger text as well as more of it.

    One that the system has magnified until it has little room gets back some of that room.
    """
    screen = app.primaryScreen()
    room = min(screen.size().width() / LAPTOP[0], screen.size().height() / LAPTOP[1])
    return float(max(room**0.6, 1 / screen.devicePixelRatio() ** 0.3))


def apply(app: QApplication, settings: Settings) -> None:
    theme, role = colours(settings), QPalette.ColorRole
    palette = QPalette(QColor(theme.paper), QColor(theme.window))
    for colour, roles in (
        (theme.ink, (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)),
        (theme.paper, (role.Base, role.ToolTipBase, role.HighlightedText)),
        (theme.window, (role.AlternateBase,)),
        (theme.accent, (role.Highlight, role.Link)),
        (theme.faint, (role.PlaceholderText,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(theme.faint))
    font, size = app.font(), round(settings.text_size * _roominess(app))
    font.setPointSize(size)
    app.setPalette(palette)
    app.setFont(font)
    tick = (ASSETS / "tick.svg").as_posix()
    sizes = {"small": size - 1, "large": round(size * 1.5), "medium": round(size * 1.2)}
    sheet = Template((ASSETS / "style.qss").read_text(encoding="utf-8"))
    style = sheet.substitute(**theme._asdict(), **sizes, tick=tick)
    if style != app.styleSheet():  # it restyles every widget, which is slow
        app.setStyleSheet(style)
