"""The register of forms: like the book lines, a view of the journal."""

from __future__ import annotations

import sqlite3

import msgspec

from blokpost.books.eras import Stored
from blokpost.orders import FORMS
from blokpost.rules.railway.entries import FormIssued, FormPrinted, FormVoided
from blokpost.rules.railway.state import FiledForm
from blokpost.times import iso

_SELECT = "SELECT body, voided, prints, followed FROM forms JOIN journal USING (seq)"


def write(db: sqlite3.Connection, seq: int, entry: Stored) -> None:
    match entry:
        case FormIssued(values=values):
            words = " ".join([FORMS[entry.kind].name, entry.kind, *values.values()]).casefold()
            db.execute(
                "INSERT INTO forms VALUES (?, ?, ?, ?, 0, 0, 0)",
                (entry.serial, seq, iso(entry.at), words),
            )
            db.execute("UPDATE forms SET followed = followed + 1 WHERE serial = ?", [entry.follows])
        case FormVoided():
            db.execute("UPDATE forms SET voided = 1 WHERE serial = ?", [entry.serial])
            db.execute("UPDATE forms SET followed = followed - 1 WHERE serial = ?", [entry.follows])
        case FormPrinted():
            change = -1 if entry.failed else 1
            db.execute(
                "UPDATE forms SET prints = prints + ? WHERE serial = ?", (change, entry.serial)
            )


def _filed(body: str, voided: int, prints: int, followed: int) -> FiledForm:
    e = msgspec.json.decode(body, type=FormIssued)
    return FiledForm(
        e.serial,
        e.at,
        e.kind,
        e.values,
        e.spot,
        e.peer,
        e.follows,
        bool(voided),
        prints,
        bool(followed),
        e.track,
    )


def find(db: sqlite3.Connection, serial: int) -> FiledForm | None:
    row = db.execute(f"{_SELECT} WHERE serial = ?", [serial]).fetchone()
    return _filed(*row) if row else None


def search(db: sqlite3.Connection, words: str, most: int) -> list[FiledForm]:
    """The latest forms that hold every word."""
    wanted = words.casefold().split()[:20]
    clause = " AND ".join(["1", *["instr(words, ?)"] * len(wanted)])
    rows = db.execute(f"{_SELECT} WHERE {clause} ORDER BY serial DESC LIMIT ?", [*wanted, most])
    return [_filed(*row) for row in rows]


def between(db: sqlite3.Connection, start: int, end: int) -> list[FiledForm]:
    rows = db.execute(
        f"{_SELECT} WHERE forms.at >= ? AND forms.at < ? ORDER BY +serial", (iso(start), iso(end))
    )
    return [_filed(*row) for row in rows]
