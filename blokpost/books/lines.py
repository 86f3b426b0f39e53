"""The seven-column view of the journal (K1): how entries write and fill book lines."""

from __future__ import annotations

import sqlite3
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from msgspec.structs import astuple

from blokpost.books.eras import Stored
from blokpost.books.format2.entries import Settled
from blokpost.orders import FORMS
from blokpost.rules.railway.entries import (
    Agreed,
    Announced,
    Answered,
    FormIssued,
    FormVoided,
    Instructed,
    Remark,
    Signature,
    Stated,
)
from blokpost.rules.railway.records import (
    LINES_A_PAGE,
    LINES_A_VOLUME,
    NO_DETAILS,
    Claim,
    Details,
    Spot,
    label,
)
from blokpost.rules.railway.tracks import track_name
from blokpost.times import iso

COPIED = 2
PARTICULARS = ("reason", "on_sight", "assists", "banks", "leaves", "stays", "notice")


class BookLine(NamedTuple):
    """One row of the table `lines`. Times are UTC; `written` is by this post's own clock."""

    seq: int
    book: str
    place: int
    number: int
    written: str
    at: str
    kind: str
    signalman: str
    announcement_number: int | None = None
    announcement: str | None = None
    train: str | None = None
    answer: str | None = None
    answer_number: int | None = None
    peer: str | None = None
    mine: bool | None = None
    # 1 if it was taken by telephone, `COPIED` if it was copied in.
    heard: int | None = None
    subject: str | None = None
    text: str | None = None
    flag: str | None = None
    # "E" or "void", once the line is cancelled. It stays legible.
    struck: str | None = None

    @property
    def track(self) -> str:
        return (self.text or "").partition("\t")[0]

    @property
    def particulars(self) -> dict[str, str]:
        """What an exchange's text holds after its track, each behind a tab."""
        pairs = (part.partition("=") for part in (self.text or "").split("\t")[1:])
        return {key: value for key, _equals, value in pairs}

    @property
    def volume(self) -> int:
        return self.place // LINES_A_VOLUME + 1

    @property
    def page(self) -> int:
        return self.place % LINES_A_VOLUME // LINES_A_PAGE + 1


COLUMNS = ", ".join(BookLine._fields)
FIND = f"SELECT {COLUMNS} FROM lines WHERE book = ? AND place = ?"
ANSWER_COLUMNS = ("answer", "answer_number", "at", "flag", "heard")
# A line, what an entry makes of it, and the columns that this can change.
Amendment = tuple[Spot, Callable[[BookLine, Any], BookLine], tuple[str, ...]]
_STRIKING = (Answered, Remark, FormVoided)
_INSERT = f"INSERT INTO lines ({COLUMNS}) VALUES ({', '.join('?' * len(BookLine._fields))})"


def write(db: sqlite3.Connection, seq: int, entry: Stored, signalman: str) -> None:
    for line in new_lines(seq, entry, signalman):
        db.execute(_INSERT, line)
    for spot, change, columns in amendments(entry):
        if row := db.execute(FIND, (spot.book, spot.index)).fetchone():
            changed = change(BookLine._make(row), entry)
            values = (*(getattr(changed, column) for column in columns), spot.book, spot.index)
            setting = ", ".join(f"{column} = ?" for column in columns)
            db.execute(f"UPDATE lines SET {setting} WHERE book = ? AND place = ?", values)


def amendments(entry: Stored) -> list[Amendment]:
    """The earlier lines that an entry fills in or strikes."""
    found: list[Amendment] = []
    if isinstance(entry, Answered):
        found.append((entry.spot, _answered, ANSWER_COLUMNS))
    if isinstance(entry, _STRIKING) and entry.strikes:
        found.append((entry.strikes, _struck, ("struck",)))
    return found


def _answered(line: BookLine, entry: Answered) -> BookLine:
    message, heard = entry.message, COPIED if entry.copied else entry.heard
    if line.answer is not None:
        raise sqlite3.IntegrityError("append-only")
    return line._replace(
        answer=label(message.code, message.details),
        answer_number=message.number,
        at=iso(message.at) if message.code == "Fz" else line.at,
        flag=entry.flag or line.flag or _clock_flag(entry),
        heard=None if line.heard is None else max(line.heard, heard),
    )


def _struck(line: BookLine, entry: Stored) -> BookLine:
    return line._replace(struck=line.struck or ("E" if isinstance(entry, Answered) else "void"))


def new_lines(seq: int, entry: Stored, signalman: str) -> Iterable[BookLine]:
    if isinstance(entry, Answered):
        return ()
    if not isinstance(entry, Announced):
        return _other_lines(seq, entry, signalman)
    # Nearly every line is one of these, so it is made in one go.
    message, spot = entry.message, entry.spot
    line = BookLine(
        seq, spot.book, spot.index, spot.number, iso(entry.at), iso(message.at), "exchange",
        signalman, message.number, label(message.code, message.details), message.train or None,
        None, None, entry.peer, entry.mine, COPIED if entry.copied else entry.heard,
        _named(entry), _text(message.details), entry.flag or _clock_flag(entry),
        "E" if entry.withdrawn else None,
    )  # fmt: skip
    return (line,)


def _other_lines(seq: int, entry: Stored, signalman: str) -> Iterator[BookLine]:
    def line(spot: Spot, kind: str) -> BookLine:
        at = iso(entry.at)
        return BookLine(seq, spot.book, spot.index, spot.number, at, at, kind, signalman)

    match entry:
        case Signature():
            for spot in entry.spots:
                kind = "sign-on" if entry.starts else "sign-off"
                yield line(spot, kind)._replace(
                    signalman=entry.name,
                    flag="who" if entry.emergency else "unpassed" if entry.unpassed else None,
                    subject=str(len(entry.taken_over) or "") or None,
                )
        case Remark():
            subject = entry.subject or None
            text = f"[{entry.strikes.number}] {entry.text}" if entry.strikes else entry.text
            yield line(entry.spot, entry.kind)._replace(
                subject=subject, text=text, train=entry.train or None, flag=entry.flag or None
            )
        case FormIssued(values=values):
            parts = {*values, *["s378"] * ("assistance" in values and entry.kind != "S378")}
            attached = " ".join(f"+ S {n}" for n in (378, 379, 380) if f"s{n}" in parts)
            facts = (
                attached,
                values.get("signal"),
                entry.part and f"+ {entry.part}",
                "number" in values and f"nr. {values['number']}",
            )
            yield line(entry.spot, "form")._replace(
                announcement=FORMS[entry.kind].name,
                train=values["train"],
                peer=entry.peer or None,
                subject=" ".join(
                    filter(None, (str(entry.serial), entry.kind, values.get("stage")))
                ),
                text=", ".join(fact for fact in facts if fact) or None,
            )
        case Instructed():
            kind = "instruction" if entry.text else "instruction-withdrawn"
            yield line(entry.spot, kind)._replace(subject=entry.chief)
        case FormVoided():
            yield line(entry.spot, "form-void")._replace(
                subject=str(entry.serial), text=entry.reason
            )
        case Stated(message=message):
            yield line(entry.spot, "statement")._replace(
                subject=str(message.number),
                text=_claims(entry),
                peer=entry.peer,
                mine=entry.mine,
                heard=entry.heard,
            )
        case Agreed():
            yield line(entry.spot, "settled")._replace(peer=entry.peer)
            for spot, claim, mine, train in map(astuple, entry.lines):
                yield line(spot, "stands")._replace(
                    subject=label(claim.code, Details(signal=claim.signal)),
                    text=track_name(claim.rail) or None,
                    train=train or None,
                    peer=entry.peer,
                    mine=mine,
                )
        case Settled():  # formats 1 and 2
            yield line(entry.spot, "settled")._replace(peer=entry.peer)
            for x in entry.standing:
                yield line(x.spot, "stands")._replace(
                    subject=label(x.code, x.details),
                    text=None if entry.ends is None else track_name(x.rail) or None,
                    train=x.train or None,
                    peer=x.peer,
                    mine=x.mine,
                )


def _clock_flag(entry: Announced | Answered) -> str | None:
    """K9 marks the line only. What was said keeps its force."""
    return "K9" if abs(entry.skew or 0) > 1 else None


def _named(entry: Announced) -> str | None:
    target = entry.message.target
    if target is None:
        return None
    # A form has no line's number, and nor has a line that was heard of only by its code.
    unnumbered = not target.number and (entry.flag or not target.announcer)
    return (target.code if unnumbered else f"{target.code} {target.number}".strip()) or None


def _text(details: Details) -> str | None:
    # The destination is spoken but not written (B10).
    if details is NO_DETAILS:
        return None
    particulars = (f"\t{key}={value}" for key in PARTICULARS if (value := getattr(details, key)))
    return ("end" if details.end else details.track) + "".join(particulars) or None


def _claims(entry: Stated) -> str:
    """In format 1 a statement named no tracks, and struck nothing."""

    def words(c: Claim) -> str:
        track = track_name(c.rail) if entry.in_full else ""
        return " ".join(filter(None, (c.code, c.signal, c.train, track, f"({c.announcer})")))

    kept = ", ".join(words(c) for c in entry.message.claims if not c.struck)
    struck = ", ".join(words(c) for c in entry.message.claims if c.struck)
    return f"{kept}\tstruck={struck}" if struck else kept
