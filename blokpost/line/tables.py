"""Typed reading of TOML tables, with the line number of whatever is wrong."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from blokpost.errors import FileError
from blokpost.text import Either, Text, _, hinted, is_plain, tidy

LONGEST_TEXT = 60
NAMES = {
    "post": _("Post"),
    "section": _("Section"),
    "signal": _("Signal"),
    "crossing": _("Level crossing"),
}


class Table:
    """One table of a file: the top level, or the nth `[[name]]`."""

    def __init__(
        self, path: Path | str, rows: list[str], data: dict[str, Any], name: str = "", nth: int = 0
    ) -> None:
        self._path, self._rows, self._name, self._nth = path, rows, name, nth
        self.data = {key.strip().lower(): value for key, value in data.items()}
        if len(self.data) != len(data):
            raise self.fault("", _("a key is given twice"))

    def fault(self, key: str, cause: Text) -> FileError:
        if self._name:
            table = Either(f"[[{self._name}]]", NAMES.get(self._name, self._name))
            cause = _("{table} no. {nth}: {cause}", table=table, nth=self._nth + 1, cause=cause)
        return FileError(self._path, cause, self._line_of(key))

    def _line_of(self, key: str) -> int | None:
        # The TOML reader keeps no positions, so the table and its key are looked up again.
        start = 0
        if self._name:
            header = re.compile(rf"\s*\[\[\s*{self._name}\s*\]\]", re.I)
            starts = [number for number, row in enumerate(self._rows, 1) if header.match(row)]
            if self._nth >= len(starts):
                return None
            start = starts[self._nth]
        for number, row in enumerate(self._rows[start:], start + 1):
            if key and re.match(rf"\s*\[*\s*{re.escape(key)}\s*[=\]]", row, re.I):
                return number
            if self._name and row.lstrip().startswith("[["):
                break
        return start or None

    def allow(self, keys: Iterable[str]) -> None:
        known = list(keys)
        for key in self.data.keys() - known:
            if close := difflib.get_close_matches(key, known, 1):
                cause = _("unknown key “{key}”. Did you mean “{close}”?", key=key, close=close[0])
            else:
                cause = _("unknown key “{key}”. Known are: {keys}.", key=key, keys=", ".join(known))
            raise self.fault(key, cause)

    def _value(self, key: str, default: Any) -> Any:
        value = self.data.get(key, default)
        if value is None:
            raise self.fault("", _("“{key}” is missing", key=key))
        return value

    def as_text(self, key: str, value: Any) -> str:
        if type(value) not in (str, int) or not is_plain(text := tidy(str(value))):
            raise self.fault(key, _("“{key}” must be text between quotes", key=key))
        if len(text) > LONGEST_TEXT:
            cause = _("“{key}” is longer than {most} characters", key=key, most=LONGEST_TEXT)
            raise self.fault(key, cause)
        return text

    def text(self, key: str, default: str | None = None) -> str:
        text = self.as_text(key, self._value(key, default)) or default
        if text is None:
            raise self.fault(key, _("“{key}” is empty", key=key))
        return text

    def texts(self, key: str) -> tuple[str, ...]:
        values = self._value(key, [])
        if not isinstance(values, list):
            raise self.fault(key, _("“{key}” must be a list between [ and ]", key=key))
        return tuple(self.as_text(key, value) for value in values)

    def choice(self, key: str, choices: Iterable[str], default: str | None = None) -> str:
        known = {choice.lower(): choice for choice in choices}
        value = self.text(key, default)
        if value.lower() not in known:
            cause = _("“{key}” is “{value}”, but must be one of: {choices}")
            raise self.fault(
                key, cause.fill(key=key, value=value, choices=", ".join(known.values()))
            )
        return known[value.lower()]

    def number(self, key: str, most: int) -> float:
        value = self._value(key, None)
        try:
            if 0 < (number := float(str(value).replace(",", "."))) <= most:
                return number
        except ValueError:
            pass
        raise self.fault(
            key, _("“{key}” must be a number above 0, up to {most}", key=key, most=most)
        )

    def flag(self, key: str) -> bool:
        value = str(self._value(key, False)).lower()
        if value not in ("true", "false"):
            raise self.fault(key, _("“{key}” must be true or false", key=key))
        return value == "true"

    def tables(self, name: str) -> list[Table]:
        found = self.data.get(name, [])
        if not isinstance(found, list) or not all(isinstance(item, dict) for item in found):
            cause = _("each “{name}” needs a heading of its own", name=name)
            raise self.fault(name, hinted(cause, f"[[{name}]]"))
        return [Table(self._path, self._rows, item, name, nth) for nth, item in enumerate(found)]
