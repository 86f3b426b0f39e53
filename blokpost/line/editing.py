"""Changing a line file, with its comments and layout kept. tomlkit is loaded only for that."""

from __future__ import annotations

from typing import Any

from blokpost.errors import InputError
from blokpost.text import _, tidy


def _key(table: Any, name: str) -> str:
    """The key as this file spells it."""
    return next((key for key in table if key.strip().lower() == name), name)


def with_link(text: str, post: str, address: str, key: str) -> str:
    """The line file with one post's address and public key put in."""
    return with_values(text, post, paper=False, address=address, key=key)


def with_values(text: str, post: str, **values: Any) -> str:
    """An empty value takes its key out."""
    import tomlkit

    document = tomlkit.parse(text)
    for table in document.get(_key(document, "post"), []):
        if str(table.get(_key(table, "id"))).strip().casefold() == post.casefold():
            for name, value in values.items():
                if value:
                    table[_key(table, name)] = _inline(value)
                else:
                    table.pop(_key(table, name), None)
            return tomlkit.dumps(document)
    raise InputError(_("There is no post “{id}” on this line.", id=post))


def with_track_names(text: str, names: list[tuple[str, ...]]) -> str:
    """`names` has those of each section, in the file's order."""
    import tomlkit

    document = tomlkit.parse(text)
    for table, own in zip(document.get(_key(document, "section"), []), names, strict=True):
        table.pop(_key(table, "names"), None)
        if own:
            table["names"] = list(own)
    return tomlkit.dumps(document)


def with_crossings(text: str, crossings: list[dict[str, Any]], spelt: dict[str, str]) -> str:
    """With these crossings only. `spelt` has, by its folded spelling, how signals now name one."""
    import tomlkit

    document = tomlkit.parse(text)
    document.pop(_key(document, "crossing"), None)
    for table in document.get(_key(document, "signal"), []):
        if named := table.get(key := _key(table, "crossings")):
            table[key] = [spelt.get(tidy(str(each)).casefold(), each) for each in named]
    text = tomlkit.dumps(document).rstrip() + "\n"
    return f"{text}\n{dumps({'crossing': crossings})}" if crossings else text


def dumps(data: dict[str, Any]) -> str:
    """A new line file from plain data. Empty values are left out."""
    import tomlkit

    document = tomlkit.document()
    for key, value in sorted(data.items(), key=lambda item: isinstance(item[1], list)):
        if isinstance(value, list) and value:
            document[key] = [
                {k: _inline(v) for k, v in row.items() if v not in ("", [], None)} for row in value
            ]
        elif value:
            document[key] = value
    return tomlkit.dumps(document)


def _inline(value: Any) -> Any:
    import tomlkit

    if not isinstance(value, dict):
        return value
    table = tomlkit.inline_table()
    table.update(value)
    return table
