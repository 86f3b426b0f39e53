"""Texts for people: written in English, translated when shown.

Translations are Qt Linguist files. They are read here without Qt, so that the rules, the
printed logs and the window share one catalogue.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path

TRANSLATIONS = Path(__file__).with_name("translations")
LANGUAGES = ("en", *sorted(path.stem for path in TRANSLATIONS.glob("*.ts")))
MESSAGE = re.compile(r"<source>([^<]*)</source>\s*<translation[^>/]*>([^<]*)</translation>")
ENTITIES = {"&lt;": "<", "&gt;": ">", "&quot;": '"', "&apos;": "'", "&amp;": "&"}


class Text:
    """A sentence and its values, not yet in any language."""

    __slots__ = ("source", "values")

    def __init__(self, source: str, values: dict[str, object]) -> None:
        self.source = source
        self.values = values

    def render(self, language: str, syntax: bool = True) -> str:
        """Without `syntax` it is for the window, whose users type no commands."""
        values = {name: render(value, language, syntax) for name, value in self.values.items()}
        return catalogue(language).get(self.source, self.source).format(**values)

    def fill(self, **values: object) -> Text:
        return Text(self.source, self.values | values)

    def __str__(self) -> str:
        return self.render("en")

    def __repr__(self) -> str:
        return f"Text({self.source!r}, {self.values!r})"


class Either(Text):
    """One wording for the command line, and another for the window."""

    __slots__ = ()

    def __init__(self, typed: object, shown: object) -> None:
        super().__init__("{typed}", {"typed": typed, "shown": shown})

    def render(self, language: str, syntax: bool = True) -> str:
        return render(self.values["typed" if syntax else "shown"], language, syntax)


class Capitalised(Text):
    """For a sentence that may begin with one of its values."""

    __slots__ = ()

    def __init__(self, text: Text) -> None:
        super().__init__("{text}", {"text": text})

    def render(self, language: str, syntax: bool = True) -> str:
        words = super().render(language, syntax)
        return words[:1].upper() + words[1:]


class InLanguages(Text):
    """A text that comes with its own translations: from an exercise's file, or another computer."""

    __slots__ = ()

    def __init__(self, words: Mapping[str, str]) -> None:
        super().__init__("{words}", dict(words))

    def render(self, language: str, syntax: bool = True) -> str:
        return str(self.values.get(language) or next(iter(self.values.values()), ""))


def in_every_language(text: Text) -> dict[str, str]:
    return {language: text.render(language, syntax=False) for language in LANGUAGES}


def _(source: str, /, **values: object) -> Text:
    """Mark a text for translation. Values are filled in as they are, never interpreted."""
    return Text(source, values)


def plain(value: object) -> Text:
    """A value that is the same in every language."""
    return Text("{value}", {"value": value})


def join(separator: str, parts: Iterable[object]) -> Text:
    values = {f"p{index}": part for index, part in enumerate(part for part in parts if part)}
    return Text(separator.join(f"{{{name}}}" for name in values), values)


def hinted(text: Text, syntax: str) -> Text:
    """On the command line it goes on to show what to type."""
    return Either(_("{text} ({aside})", text=text, aside=syntax), text)


def render(value: object, language: str, syntax: bool = True) -> str:
    return value.render(language, syntax) if isinstance(value, Text) else str(value)


@cache
def catalogue(language: str) -> dict[str, str]:
    if language == "en":
        return {}
    return read_catalogue(TRANSLATIONS / f"{language}.ts")


def read_catalogue(path: Path) -> dict[str, str]:
    """An XML parser would slow the start, so only a file with more than plain pairs gets one."""
    content = path.read_text("utf-8")
    pairs = MESSAGE.findall(content)
    if len(pairs) == content.count("<message") and "&#" not in content and "<!--" not in content:
        return {_unescaped(source): _unescaped(words) for source, words in pairs if words}
    from xml.etree import ElementTree

    messages = ElementTree.parse(path).iter("message")
    parsed = ((m.findtext("source"), m.findtext("translation")) for m in messages)
    return {source: words for source, words in parsed if source and words}


def _unescaped(words: str) -> str:
    if "&" in words:
        for entity, character in ENTITIES.items():
            words = words.replace(entity, character)
    return words


def tidy(text: str) -> str:
    """Typed text on one line, with accents composed."""
    return " ".join(unicodedata.normalize("NFC", text).split())


def is_plain(text: str) -> bool:
    """Whether every format that we write can hold the text: no control or broken characters."""
    return all(
        unicodedata.category(c) not in ("Cc", "Cs") and c not in "\ufffe\uffff" for c in text
    )
