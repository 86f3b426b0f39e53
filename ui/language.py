"""The language in which this program speaks to its user."""

from blokpost.text import Text, render

NAMES = {"nl": "Nederlands", "fr": "Français", "en": "English"}
_current = "en"


def use(language: str) -> None:
    global _current
    _current = language


def current() -> str:
    return _current


def show(text: Text | str) -> str:
    return render(text, _current)


def tr(source: str, /, **values: object) -> str:
    """Mark a text for translation, and translate it now."""
    return show(Text(source, values))
