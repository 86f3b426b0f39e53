"""The seven-column view of the journal (K1): how entries write and fill book lines."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sqlite_utils import Database

from blokpost.orders import FORMS
from blokpost.rules.state.entries import (
    Announced,
    Answered,
    Entry,
    FormIssued,
    FormVoided,
    Remark,
    Settled,
    Signature,
    Stated,
)
from blokpost.rules.state.records import LINES_A_PAGE, LINES_A_VOLUME, Details, Spot, label
from blokpost.times import iso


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
    heard: bool | None = None
    subject: str | None = None
    text: str | None = None
    flag: str | None = None
    # "E" or "void", once the line is cancelled. It stays legible.
    struck: str | None = None

    @property
    def volume(self) -> int:
        return self.place // LINES_A_VOLUME + 1

    @property
    def page(self) -> int:
        return self.place % LINES_A_VOLUME // LINES_A_PAGE + 1


COLUMNS = ", ".join(BookLine._fields)
_INSERT = f"INSERT INTO lines ({COLUMNS}) VALUES ({', '.join('?' * len(BookLine._fields))})"


def write(db: Database, seq: int, entry: Entry, signalman: str) -> None:
    for line in _new_lines(seq, entry, signalman):
        db.execute(_INSERT, line)
    if isinstance(entry, Answered):
        message = entry.message
        db.execute(
            "UPDATE lines SET answer = ?, answer_number = ?, at = coalesce(?, at),"
            " flag = coalesce(?, flag), heard = heard OR ? WHERE book = ? AND place = ?",
            (
                label(message.code, message.details),
                message.number,
                iso(message.at) if message.code == "Fz" else None,
                entry.flag or None,
                entry.heard,
                entry.spot.book,
                entry.spot.index,
            ),
        )
    if isinstance(entry, Answered | Remark | FormVoided) and entry.strikes:
        db.execute(
            "UPDATE lines SET struck = coalesce(struck, ?) WHERE book = ? AND place = ?",
            (
                "E" if isinstance(entry, Answered) else "void",
                entry.strikes.book,
                entry.strikes.index,
            ),
        )


def _new_lines(seq: int, entry: Entry, signalman: str) -> Iterator[BookLine]:
    def line(spot: Spot, kind: str) -> BookLine:
        at = iso(entry.at)
        return BookLine(seq, spot.book, spot.index, spot.number, at, at, kind, signalman)

    match entry:
        case Announced(message=message):
            target = message.target
            yield line(entry.spot, "exchange")._replace(
                at=iso(message.at),
                announcement_number=message.number,
                announcement=label(message.code, message.details),
                train=message.train or None,
                peer=entry.peer,
                mine=entry.mine,
                heard=entry.heard,
                subject=f"{target.code} {target.number}" if target else None,
                text=_track(message.details),
                flag=entry.flag or None,
            )
        case Signature():
            for spot in entry.spots:
                kind = "sign-on" if entry.starts else "sign-off"
                yield line(spot, kind)._replace(
                    signalman=entry.name,
                    flag="who" if entry.emergency else None,
                    subject=str(len(entry.taken_over) or "") or None,
                )
        case Remark():
            subject = entry.subject or None
            text = f"[{entry.strikes.number}] {entry.text}" if entry.strikes else entry.text
            yield line(entry.spot, entry.kind)._replace(
                subject=subject, text=text, train=entry.train or None, flag=entry.flag or None
            )
        case FormIssued(values=values):
            parts = {*values, *["s378"] * ("assistance" in values)}
            attached = " ".join(f"+ S {n}" for n in (378, 379, 380) if f"s{n}" in parts)
            facts = (
                attached,
                values.get("signal"),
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
        case FormVoided():
            yield line(entry.spot, "form-void")._replace(
                subject=str(entry.serial), text=entry.reason
            )
        case Stated(message=message):
            claims = (
                " ".join(filter(None, (c.code, c.signal, c.train, f"({c.announcer})")))
                for c in message.claims
            )
            yield line(entry.spot, "statement")._replace(
                subject=str(message.number),
                text=", ".join(claims),
                peer=entry.peer,
                mine=entry.mine,
                heard=entry.heard,
            )
        case Settled():
            yield line(entry.spot, "settled")._replace(peer=entry.peer)
            for x in entry.standing:
                yield line(x.spot, "stands")._replace(
                    subject=label(x.code, x.details),
                    train=x.train or None,
                    peer=x.peer,
                    mine=x.mine,
                )


def _track(details: Details) -> str | None:
    # The destination is spoken but not written (B10).
    return "end" if details.end else details.track or None
