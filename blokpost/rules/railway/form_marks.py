"""What an issued or voided form changes on the railway (rules F2, F10, F11, H4, V2)."""

from __future__ import annotations

from collections.abc import Iterator

from msgspec.structs import replace

from blokpost.orders.fields import Values
from blokpost.orders.incidents import MOVING, is_protecting
from blokpost.orders.passing import is_order
from blokpost.rules.railway import vehicles
from blokpost.rules.railway.entries import FormIssued, FormVoided
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.records import Place
from blokpost.rules.railway.reports import in_the_section
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Mark, MarkKind, State, Vehicle
from blokpost.rules.railway.tracks import ends_of, other_track

# Rubrics 56 and 64 of the E 376. With these, 55, and the need of help, the train waits for leave.
IF_CLEAR = ("if_clear", "assisted_if_clear")
WAITS_FOR_LEAVE = ("with_leave", *IF_CLEAR, "assisted_ahead", "assisted_back", "after_team")
# How many marks that forms have ended are remembered, to stand again if that form is voided.
LIFTED_KEPT = 50
# What a form has permitted or promised falls with it. What it has reported does not.
PERMISSIONS = (HoldKind.ORDER, MarkKind.WRONG_LINE)


def needs_leave(values: Values) -> bool:
    """HLT 3.VII §9.1: after this E 376 the train does not start by itself."""
    return (
        values["nature"] != "incident"
        or is_divided(values)
        or bool(values.keys() & WAITS_FOR_LEAVE)
    )


def is_divided(values: Values) -> bool:
    return any(values.get(rubric, "A") != "A" for rubric in MOVING)


def restarts(kind: str, values: Values) -> bool:
    return kind == "E377" or is_order(kind, values)


def issued(scene: Scene, state: State, form: FormIssued) -> State:
    train, values = form.values["train"], form.values
    ended: list[Mark] = []
    if restarts(form.kind, values):
        distress = scene.distress_of(train)
        ended = [_as_mark(hold) for hold in distress if not hold.theirs]
        state = _restarted(scene, state, train, distress)
    elif values.get("stage") == "lifted":
        ended = [m for m in scene.marks(HoldKind.PROTECTION) if m.form and m.form in form.stages]
    if form.kind == "E376":
        state = _reported(scene, state, form)
    elif form.kind in ("E374", "E375") and form.peer:
        state = vehicles.sighted(state, train, form.peer)
    marks = (*(mark for mark in state.marks if mark not in ended), *_marks(scene, form))
    lifted = (*state.lifted, *((form.serial, mark) for mark in ended))[-LIFTED_KEPT:]
    return replace(state, marks=marks, lifted=lifted)


def voided(state: State, form: FormVoided) -> State:
    """F11. What the form permitted is gone, and what it had ended stands again."""
    fallen = [
        m for m in state.marks if m.kind in PERMISSIONS and (m.form, m.by) == (form.serial, "")
    ]
    again = [mark for serial, mark in state.lifted if serial == form.serial]
    return replace(state, marks=(*(mark for mark in state.marks if mark not in fallen), *again))


def _marks(scene: Scene, form: FormIssued) -> Iterator[Mark]:
    values, peer = form.values, form.peer
    mark = Mark("", form.at, peer, values["train"], form=form.serial, rail=form.rail)
    if form.kind == "E376":
        yield from _of_the_report(scene, form, mark)
    elif is_protecting(form.kind, values) and values["stage"] in ("in-force", "order"):
        for rail in form.rails or ("",):
            yield replace(mark, kind=HoldKind.PROTECTION, rail=rail, track=form.track)
    elif form.rail:
        yield replace(mark, kind=HoldKind.ORDER, subject=form.signal, on_sight=form.on_sight)
        if values.get("wrong_line") == "no-signals":
            yield replace(mark, kind=MarkKind.WRONG_LINE, subject=form.until, rail="")


def _of_the_report(scene: Scene, form: FormIssued, mark: Mark) -> Iterator[Mark]:
    values = form.values
    for train in filter(None, (mark.train, form.part)) if needs_leave(values) else ():
        yield replace(mark, kind=HoldKind.DISTRESS, train=train, subject=values["nature"])
    for rail in form.rails:
        yield replace(mark, kind=HoldKind.OBSTRUCTION, rail=rail)
    if form.track and "obstructed" in values:
        yield replace(mark, kind=HoldKind.OBSTRUCTION, track=form.track)
    parts = "".join(values.get(rubric, "") for rubric in IF_CLEAR)
    wide = [mark.train] * bool({"A", "B"} & set(parts)) + [form.part] * ("C" in parts)
    for train in wide if len(scene.rails(form.peer)) > 1 else ():
        # Its subject tells it from an obstruction of the same form, as which it is sent.
        fouled = replace(mark, kind=HoldKind.FOULED, subject=HoldKind.FOULED.value)
        yield replace(fouled, train=train, rail=other_track(form.rail))


def _reported(scene: Scene, state: State, form: FormIssued) -> State:
    train, place = form.values["train"], Place(form.peer, form.rail)
    if not needs_leave(form.values):  # he may be telling of what he saw on his way
        return vehicles.sighted(state, train)
    state = in_the_section(scene, state, Vehicle(train, form.at, place))
    if form.part and not form.peer:
        front = scene.here(train)
        place = front.place if front else Place(track=form.track)
    part = Vehicle(form.part, form.at, place, kind=HoldKind.PART, part_of=train, seen=True)
    if not form.part or scene.in_section(form.part, form.peer):
        return state
    return vehicles.move(state, to=[part])


def _restarted(scene: Scene, state: State, train: str, distress: list[Hold]) -> State:
    """A train that only an alarm had in the section is still there when that ends (H7)."""
    for hold in distress:
        place = Place(hold.far_post(scene.post), hold.rail)
        state = in_the_section(scene, state, Vehicle(train, scene.now, place))
    return under_way(state, train)


def under_way(state: State, train: str) -> State:
    """A part that has its own leave runs as a train."""
    parts = (v for v in state.vehicles if v.train == train and v.kind == HoldKind.PART)
    return vehicles.move(state, to=[replace(part, kind="") for part in parts])


def _as_mark(hold: Hold) -> Mark:
    """What stands again if the restart is voided. An SOS4 then stands as our own record."""
    if isinstance(hold.source, Mark):
        return hold.source
    peer = hold.peer if not hold.rail or hold.peer in ends_of(hold.rail) else ""
    return Mark(
        HoldKind.DISTRESS, hold.at, peer, hold.train, "distress", rail=hold.rail * bool(peer)
    )
