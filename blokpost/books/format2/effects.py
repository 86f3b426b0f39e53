"""How an entry changes the state. It is the same at the announcer and at the receiver."""

from __future__ import annotations

from collections.abc import Iterable

from msgspec.structs import replace

from blokpost.books.format2 import reconciling, sharing, staying
from blokpost.books.format2.entries import Announced, Entry, FormIssued, FormVoided, Marked, Settled
from blokpost.books.format2.exchanges import (
    FORMAT_1_PASSAGE_MARKS,
    WITHDRAWN_KEPT,
    announce,
    answer,
    changed,
)
from blokpost.books.format2.state import Mark, MarkKind, State
from blokpost.rules.railway.entries import (
    Answered,
    BookOpened,
    BookSigned,
    ClockSet,
    PinTried,
    Recognised,
    Remark,
    Restored,
    Signature,
    Spoken,
    StaffChanged,
    Stated,
    Told,
)
from blokpost.rules.railway.records import Spot
from blokpost.rules.railway.state import BookState, Member

NAMES_KEPT = 12
NUMBERS_SKIPPED = 1000


def apply(state: State, entry: Entry) -> State:
    return staying.follow(state, _apply(state, entry), entry)


def _apply(state: State, entry: Entry) -> State:
    if isinstance(entry, (Spoken, Recognised, Settled)):
        state = reconciling.apply(state, entry)
    if isinstance(entry, Spoken) and entry.skew is not None:
        others = (clock for clock in state.clocks if clock[0] != entry.peer)
        off = [(entry.peer, entry.at, entry.skew)] * (abs(entry.skew) > 1)
        state = replace(state, clocks=(*others, *off))
    match entry:
        case Announced():
            return announce(_written(state, [entry.spot]), entry)
        case Answered():
            return answer(state, entry)
        case Told():
            return _tell(state, entry)
        case Signature():
            names = tuple(dict.fromkeys((entry.name, *state.names)))[:NAMES_KEPT]
            state = replace(state, on_duty=entry.name if entry.starts else "", names=names)
            return _written(state, entry.spots)
        case Remark() | Stated():
            return _written(state, [entry.spot])
        case FormIssued():
            number = max(state.order_number, int(entry.values.get("number", 0)))
            marks = (*(m for m in state.marks if m not in entry.ends), *entry.marks)
            state = replace(state, forms=entry.serial, order_number=number, marks=marks)
            return _written(state, [entry.spot])
        case FormVoided():
            marks = (*(m for m in state.marks if m.by or m.form != entry.serial), *entry.restores)
            return _written(replace(state, marks=marks), [entry.spot])
        case Settled():
            return _settle(state, entry)
        case ClockSet():
            # Nobody can tell any more how old an open question is.
            waiting = [x for x in state.exchanges if not x.answer and x.code == "A"]
            return replace(state, exchanges=tuple(changed(list(state.exchanges), waiting, since=0)))
        case Marked():
            return _mark(state, entry.mark, entry.on)
        case StaffChanged() | PinTried():
            return _staff(state, entry)
        case Restored():
            return replace(state, restored=True)
        case BookOpened():
            book = BookState(entry.key, entry.type, entry.number, entry.first)
            return replace(state, books=(*state.books, book))
        case BookSigned():
            return _with_book(state, replace(state.book(entry.key), signed_volume=entry.volume))
    return state


def _with_book(state: State, book: BookState) -> State:
    return replace(state, books=tuple(book if b.key == book.key else b for b in state.books))


def _written(state: State, spots: Iterable[Spot]) -> State:
    for spot in spots:
        book = state.book(spot.book)
        recent = (*book.recent[-99:], spot.number)
        state = _with_book(state, replace(book, count=spot.index + 1, recent=recent))
    return state


def _settle(state: State, entry: Settled) -> State:
    state = _written(state, [entry.spot, *(x.spot for x in entry.standing)])
    others = (x for x in state.exchanges if x.peer != entry.peer)
    if entry.ends is None:
        kept = _kept_in_format_1(state, entry)
        return replace(state, exchanges=(*others, *entry.standing), marks=kept)
    # An alarm of ours may still get its acknowledgement, and whatever else was open its answer.
    open_ = [x for x in state.exchanges if x.peer == entry.peer and x.mine and not x.answer]
    return replace(
        state,
        exchanges=(*others, *entry.standing),
        marks=tuple(m for m in state.marks if m not in entry.ends),
        withdrawn=(*state.withdrawn, *open_)[-WITHDRAWN_KEPT:],
    )


def _kept_in_format_1(state: State, entry: Settled) -> tuple[Mark, ...]:
    trains = {"", *(x.train for x in entry.standing)}
    # An order that has not been used is still in the driver's hands.
    entered = {x.train for x in state.exchanges if x.peer == entry.peer and x.enters and not x.done}
    trains |= {m.train for m in state.marks if m.form and m.train not in entered}
    return tuple(
        m
        for m in state.marks
        if m.peer != entry.peer or m.kind not in FORMAT_1_PASSAGE_MARKS or m.train in trains
    )


def _staff(state: State, entry: StaffChanged | PinTried) -> State:
    known = state.member(entry.name)
    others = tuple(member for member in state.staff if member != known)
    if isinstance(entry, PinTried):
        assert known
        member = replace(
            known, failures=0 if entry.right else known.failures + 1, failed_at=entry.at
        )
    elif entry.role == "none":
        return replace(state, staff=others)
    else:
        member = Member(entry.name, entry.role == "chief", entry.pin)
    return replace(state, staff=(*others, member))


def _mark(state: State, mark: Mark, on: bool) -> State:
    others = tuple(m for m in state.marks if replace(m, at=mark.at) != mark)
    return replace(state, marks=(*others, mark) if on else others)


def _tell(state: State, entry: Told) -> State:
    message = entry.message
    if message.code == "invite":
        key = ("A", entry.peer, not entry.mine, message.train)
        asked = [
            x for x in state.exchanges if x.refused and (x.code, x.peer, x.mine, x.train) == key
        ]
        return replace(state, exchanges=tuple(changed(list(state.exchanges), asked, invited=True)))
    if entry.mine and message.cause == "behind":
        # The lost entries may have given out order numbers, so a gap is left (F3).
        number = state.order_number + NUMBERS_SKIPPED
        behind = tuple(dict.fromkeys((*state.behind, entry.peer)))
        return replace(state, order_number=number, restored=False, behind=behind)
    if message.code in ("joined", "parted") and not entry.mine:
        return _mark(state, Mark(MarkKind.JOINED, entry.at, entry.peer), message.code == "joined")
    return sharing.apply(state, entry)
