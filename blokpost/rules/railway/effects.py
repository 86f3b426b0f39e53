"""How an entry changes the state. It is the same at the announcer and at the receiver."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterable

from msgspec.structs import replace

from blokpost.rules.announcements import TABLE, WHOLE_TRAIN
from blokpost.rules.railway import (
    agreements,
    doubts,
    driver_marks,
    exchanges,
    form_marks,
    line_marks,
    notices,
    reports,
    restrictions,
    runs,
    vehicles,
)
from blokpost.rules.railway.entries import (
    Agreed,
    Announced,
    Answered,
    BookOpened,
    BookSigned,
    ClockSet,
    Entry,
    FormIssued,
    FormVoided,
    InForce,
    Instructed,
    Opening,
    PinTried,
    Recognised,
    Remark,
    Reported,
    Restored,
    Signature,
    Spoken,
    StaffChanged,
    Stated,
    Surveyed,
    Told,
)
from blokpost.rules.railway.records import Spot
from blokpost.rules.railway.scene import Scene, scene_of
from blokpost.rules.railway.state import BookState, Edition, Member, State, Vehicle

NAMES_KEPT = 12


def apply(before: State, entry: Entry) -> State:
    if before.waits:
        before = driver_marks.after(before, entry)
    state = before = restrictions.apply(before, entry)
    if isinstance(entry, (Spoken, Recognised, Agreed)):
        state = doubts.apply(state, entry)
    if isinstance(entry, Spoken) and entry.skew is not None:
        others = (clock for clock in state.clocks if clock[0] != entry.peer)
        off = [(entry.peer, entry.at, entry.skew)] * (abs(entry.skew) > 1)
        state = replace(state, clocks=(*others, *off))
    match entry:
        case Announced():
            return _announce(scene_of(before, entry.at), written(state, [entry.spot]), entry)
        case Answered():
            return _answer(scene_of(before, entry.at), state, entry)
        case Told():
            return notices.apply(scene_of(before, entry.at), state, entry)
        case Reported():
            return reports.apply(scene_of(before, entry.at), entry)
        case Signature():
            names = tuple(dict.fromkeys((entry.name, *state.names)))[:NAMES_KEPT]
            state = replace(state, on_duty=entry.name if entry.starts else "", names=names)
            if entry.starts and state.instruction:
                state = replace(state, instruction=replace(state.instruction, taken_over=True))
            return written(state, entry.spots)
        case Instructed():
            return _instructed(written(state, [entry.spot]), entry)
        case Remark() | Stated():
            return written(state, [entry.spot])
        case FormIssued():
            number = max(state.order_number, int(entry.values.get("number", 0)))
            state = written(replace(state, forms=entry.serial, order_number=number), [entry.spot])
            return form_marks.issued(scene_of(before, entry.at), state, entry)
        case FormVoided():
            return form_marks.voided(written(state, [entry.spot]), entry)
        case Agreed():
            state = written(state, [entry.spot, *(line.spot for line in entry.lines)])
            return agreements.apply(scene_of(before, entry.at), state, entry)
        case ClockSet():
            # Nobody can tell any more how old an open question is.
            waiting = [x for x in state.exchanges if not x.answer and x.code == "A"]
            aged = exchanges.changed(list(state.exchanges), waiting, since=0)
            return replace(state, exchanges=tuple(aged))
        case StaffChanged() | PinTried():
            return _staff(state, entry)
        case InForce():
            return replace(state, in_force=entry.publications)
        case Restored():
            return replace(state, restored=True, unchecked=True, warned=())
        case Opening():
            used = any(book.count for book in state.books)
            state = replace(state, survey=entry.survey, unchecked=used)
            return vehicles.move(state, to=map(Vehicle.of, entry.standing))
        case Surveyed():
            return replace(state, survey=entry.survey)
        case BookOpened():
            book = BookState(entry.key, entry.type, entry.number, entry.first)
            return replace(state, books=(*state.books, book))
        case BookSigned():
            return _with_book(state, replace(state.book(entry.key), signed_volume=entry.volume))
    return state


def apply_all(state: State, entries: Iterable[Entry]) -> State:
    for entry in entries:
        state = apply(state, entry)
    return state


def following(scene: Scene, *entries: Entry) -> Scene:
    """The scene as it will be once these are written."""
    return dataclasses.replace(scene, state=apply_all(scene.state, entries))


def _announce(scene: Scene, state: State, entry: Announced) -> State:
    if TABLE[entry.message.code].receipt:
        return state
    x = exchanges.opened_by(entry)
    if entry.withdrawn:
        return exchanges.withdraw(state, [x])
    marks, ends = line_marks.made(scene, x), line_marks.ended(scene, x)
    x = replace(x, marks=marks, ends=ends, moved=runs.leaving(scene, x))
    state = runs.announced(scene, exchanges.announce(state, x), x)
    if x.code in WHOLE_TRAIN and state.marks:
        return line_marks.helper_out(state, x, entry.at)
    return line_marks.kept_promises(state) if marks else state


def _answer(scene: Scene, state: State, entry: Answered) -> State:
    message = entry.message
    state = exchanges.answer(state, entry)
    for asked in (x for x in scene.state.exchanges if x.spot == entry.spot):
        state = runs.answered(scene, state, asked, message.code, entry.strikes)
    if message.code in ("Ez", "agree") and state.marks:
        return line_marks.without_promises(state, entry.peer, message.train)
    return state


def _instructed(state: State, entry: Instructed) -> State:
    earlier = state.instruction if entry.adds else None
    length, spots = (earlier.length, earlier.spots) if earlier else (0, ())
    edition = Edition(entry.at, entry.chief, length + len(entry.text), (*spots, entry.spot))
    return replace(state, instruction=edition)


def _with_book(state: State, book: BookState) -> State:
    return replace(state, books=tuple(book if b.key == book.key else b for b in state.books))


def written(state: State, spots: Iterable[Spot]) -> State:
    for spot in spots:
        book = state.book(spot.book)
        recent = (*book.recent[-99:], spot.number)
        state = _with_book(state, replace(book, count=spot.index + 1, recent=recent))
    return state


def _staff(state: State, entry: StaffChanged | PinTried) -> State:
    known = state.member(entry.name)
    others = tuple(member for member in state.staff if member != known)
    if isinstance(entry, PinTried):
        assert known
        member = replace(
            known, failures=0 if entry.right else known.failures + 1, failed_at=entry.at
        )
        return replace(state, staff=(*others, member))
    name = entry.name.casefold()
    departed = tuple(other for other in state.departed if other != name)
    if entry.role == "none":
        state = state if entry.chief else replace(state, staff_reset=entry.at)
        return replace(state, staff=others, departed=departed + (name,) * entry.published)
    member = Member(
        entry.name, entry.role == "chief", entry.pin, 0, 0, entry.passed, entry.published
    )
    return replace(state, staff=(*others, member), departed=departed)
