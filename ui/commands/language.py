"""The language in which the command line speaks. A window has its own."""

from blokpost.text import Text, render

_current = "en"


def use(language: str) -> None:
    global _current
    _current = language


def current() -> str:
    return _current


def show(text: Text | str) -> str:
    return render(text, _current)
