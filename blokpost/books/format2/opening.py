"""What stood when the old reading ended, in the terms of today's rules."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from msgspec.structs import asdict, replace

from blokpost.books.format2 import state as old
from blokpost.books.format2.entries import FormIssued
from blokpost.books.format2.exchanges import ended_by
from blokpost.books.format2.staying import has_left
from blokpost.rules.railway.form_marks import LIFTED_KEPT
from blokpost.rules.railway.records import Place, Whereabouts
from blokpost.rules.railway.state import Exchange, Mark, State, Vehicle

Kind = old.MarkKind
RENAMED = {Kind.STANDING: "at-signal", Kind.ASSISTANCE: "order"}


def standing(state: old.State) -> tuple[Whereabouts, ...]:
    """Every vehicle that the old rules still had."""
    running = (_running(state, x) for x in state.exchanges if x.enters and not x.done)
    emerged = (_emerged(mark) for mark in state.marks if mark.kind is Kind.EMERGED)
    here = (_at_post(state, s) for s in state.stays if not (s.expected or has_left(state, s)))
    inside = [*running, *emerged]
    known = [*inside, *_failed(state, inside), *here]
    return (*known, *_never_left(state, known))


def noting(state: old.State, forms: Iterable[FormIssued]) -> old.State:
    """What these forms ended stands again if one of them is voided after the upgrade (F11)."""
    ended = ((form.serial, mark) for form in forms for mark in form.ends)
    return replace(state, lifted=(*state.lifted, *ended)[-LIFTED_KEPT:])


def carried_over(state: old.State) -> State:
    """All but the vehicles, which the opening entry lists."""
    fields = asdict(state)
    del fields["stays"]
    promised = {x.spot: x for x in state.exchanges}
    promises = (
        Mark("promised", s.at, s.origin, s.train, made.code if made else "Io", track=s.track)
        for s in state.stays
        if s.expected and not has_left(state, s)
        for made in [promised.get(s.made_by) if s.made_by else None]
    )
    fields["marks"] = (*_marks(state, state.marks), *promises)
    fields["exchanges"] = tuple(_exchange(state, x) for x in state.exchanges)
    fields["withdrawn"] = tuple(_exchange(state, x) for x in state.withdrawn)
    fields["lifted"] = tuple(
        (serial, mark) for serial, ended in state.lifted for mark in _marks(state, (ended,))
    )
    return State(**fields)


def _running(state: old.State, x: old.Exchange) -> Whereabouts:
    stay = next((s for s in state.stays if s.departure == x.spot), old.Stay(x.train, x.at))
    seen = (
        x.code != "C"
        or x.details.unasked
        or any(
            (mark.peer, mark.train) == (x.peer, x.train)
            and mark.kind in (Kind.STANDING, Kind.DISTRESS)
            for mark in state.marks
        )
    )
    run = Whereabouts(x.train, x.at, Place(x.peer, x.rail), x.mine, seen=seen)
    destination = x.details.destination or stay.destination
    return replace(run, origin=stay.origin, destination=destination, formerly=stay.formerly)


def _emerged(mark: old.Mark) -> Whereabouts:
    outward = mark.subject == mark.peer if mark.subject else None
    place = Place(mark.peer, mark.rail)
    return Whereabouts(mark.train, mark.at, place, outward, mark.theirs, mark.heard, seen=True)


def _failed(state: old.State, inside: list[Whereabouts]) -> Iterator[Whereabouts]:
    """A train that only its distress had in the section."""
    known = {(vehicle.train, vehicle.place.peer) for vehicle in inside}
    for mark in state.marks:
        alone = mark.rail and mark.train and (mark.train, mark.peer) not in known
        if mark.kind is Kind.DISTRESS and alone:
            yield _emerged(replace(mark, subject=""))


def _never_left(state: old.State, known: list[Whereabouts]) -> Iterator[Whereabouts]:
    """B9: the Ez that is still to come takes the train out of the section, so it is here."""
    for x in state.exchanges:
        elsewhere = any(v.train == x.train and v.place.peer != x.peer for v in known)
        if x.enters and x.mine and x.cancelled and not (x.done or elsewhere):
            yield Whereabouts(x.train, x.at, Place())


def _at_post(state: old.State, stay: old.Stay) -> Whereabouts:
    """The running line was whichever was in use towards that side."""
    working = (x for x in state.exchanges if x.code == "CCV" and x.answer and not x.done)
    inward = any(x.rail.startswith(f"{stay.towards}>") for x in working)
    place = Place(track=stay.track, side=stay.towards, inward=inward)
    vehicle = Whereabouts(stay.train, stay.at, place, origin=stay.origin, line=stay.made_by)
    return replace(vehicle, destination=stay.destination, formerly=stay.formerly)


def _marks(state: old.State, marks: tuple[old.Mark, ...]) -> Iterator[Mark]:
    for mark in (mark for mark in marks if mark.kind is not Kind.EMERGED):
        kind, rail, subject = RENAMED.get(mark.kind, mark.kind.value), mark.rail, mark.subject
        # Format 1 kept a protection's track as its subject, and gave a distress none.
        if mark.kind is Kind.PROTECTION:
            rail, subject = rail or subject, ""
        elif mark.kind is Kind.DISTRESS and not rail:
            run = (mark.peer, mark.train)
            entries = (x for x in state.exchanges if x.enters and (x.peer, x.train) == run)
            rail = next((x.rail for x in entries if not x.done), "")
        changes: dict[str, Any] = {
            "kind": kind,
            "rail": rail,
            "subject": subject,
            "on_sight": mark.orders_on_sight,
        }
        yield Mark(**asdict(mark) | changes)


def _exchange(state: old.State, x: old.Exchange) -> Exchange:
    ends = x.ends or ()
    moved = [_emerged(mark) for mark in ends if mark.kind is Kind.EMERGED]
    if x.code in ("D", "returned"):
        moved += [_running(state, entry) for entry in ended_by(state.exchanges, x) if entry.enters]
    moved += [_at_post(state, stay) for stay in state.stays if stay.departure == x.spot]
    changes: dict[str, Any] = {
        "marks": tuple(_marks(state, x.marks)),
        "ends": tuple(_marks(state, ends)),
        "moved": tuple(map(Vehicle.of, moved)),
    }
    return Exchange(**asdict(x) | changes)
