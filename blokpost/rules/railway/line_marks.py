"""The marks that an announcement puts in force, and those that its answer will end."""

from __future__ import annotations

from msgspec.structs import replace

from blokpost.rules.announcements import WHOLE_TRAIN
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.records import Ref
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange, Mark, MarkKind, State
from blokpost.rules.railway.tracks import overlap

# What is over once the train is out of the section.
OF_THE_RUN = (HoldKind.DISTRESS, MarkKind.HELPED, HoldKind.FOULED)
# The code in a `Ref` to the obstruction of an E 376, and to a protection whose form is lost.
OF_FORM: dict[str, str] = {HoldKind.OBSTRUCTION: "E376", HoldKind.PROTECTION: "E374"}


def made(scene: Scene, x: Exchange) -> tuple[Mark, ...]:
    details = x.details
    if x.code == "C" and details.on_sight:
        failed = [hold.train for hold in scene.holds_on(x.rail, HoldKind.DISTRESS)]
        helped = dict.fromkeys(t for t in (details.assists, *failed) if t not in ("", x.train))
        return tuple(Mark(MarkKind.HELPED, scene.now, x.peer, t, x.train) for t in helped)
    if x.code == "C" and details.until and not x.mine:
        # F6: this post is on the train's slip, so the order holds for the next section too.
        onward = scene.line.path(scene.post, details.until)[1:]
        peers = [p for p in scene.neighbours if p in onward and p != x.peer]
        return tuple(Mark(MarkKind.WRONG_LINE, scene.now, p, x.train, details.until) for p in peers)
    if x.code in ("I", "Io") and x.mine:
        known = scene.here(x.train)
        listed = (name for name in scene.me.tracks if name.casefold() == details.track.casefold())
        promise = Mark(HoldKind.PROMISED, scene.now, x.peer, x.train, x.code)
        return tuple(replace(promise, track=t) for t in listed if not (known and known.is_placed))
    return ()


def ended(scene: Scene, x: Exchange) -> tuple[Mark, ...]:
    """They are listed now, so that the answer cannot end what was marked in between."""
    if x.code in WHOLE_TRAIN:
        outward = x.mine == (x.code == "returned")
        run = [
            mark
            for mark in scene.state.marks
            if (mark.peer, mark.train) == (x.peer, x.train)
            if mark.kind in OF_THE_RUN or (mark.kind == HoldKind.ORDER and mark.theirs != outward)
        ]
        # F6: a train that has gone back brings its wrong-line order no further.
        went_back = x.code == "returned" and not x.mine
        orders = scene.marks(MarkKind.WRONG_LINE, train=x.train) if went_back else ()
        return (*run, *(mark for mark in orders if not mark.form))
    if x.code == "open-track":
        return tuple(
            mark
            for mark in scene.state.marks
            if mark.peer == x.peer and is_closure(mark) and ref_of_form(mark) == x.target
            if overlap(mark.rail, x.rail)
        )
    return ()


def is_closure(mark: Mark) -> bool:
    """What `open-track` can end: also a protection whose form was lost with the books."""
    formless = mark.kind == HoldKind.PROTECTION and not (mark.form or mark.heard)
    return mark.kind == HoldKind.OBSTRUCTION or formless


def ref_of_form(mark: Mark) -> Ref:
    # Whichever post took the form down: after a restore they may differ on that.
    return Ref("", OF_FORM[mark.kind], 0, mark.train)


def helper_out(state: State, x: Exchange, at: int) -> State:
    """H4: a helper can have brought its train out only where, and when, it came out itself."""
    run = (MarkKind.HELPED, x.peer, x.train)
    marks = tuple(
        replace(m, at=at, out_at=x.ref.announcer) if (m.kind, m.peer, m.subject) == run else m
        for m in state.marks
    )
    return replace(state, marks=marks)


def kept_promises(state: State) -> State:
    """T2: a track is promised for as long as its train is coming, and by its latest I or Io."""
    promises = {mark.train: mark for mark in state.marks if mark.kind == HoldKind.PROMISED}
    if not promises:
        return state
    others = (mark for mark in state.marks if mark.kind != HoldKind.PROMISED)
    return replace(state, marks=(*others, *promises.values()))


def without_promises(state: State, peer: str, train: str | None = None) -> State:
    """After an Ez, a `returned` or a statement, for the trains that are not coming any more."""
    coming = {
        x.train
        for x in state.exchanges
        if x.code in ("A", "C") and not (x.mine or x.done or x.refused)
    }
    lapsed = [
        mark
        for mark in state.marks
        if (mark.kind, mark.peer) == (HoldKind.PROMISED, peer) and train in (None, mark.train)
        if mark.train not in coming
    ]
    return (
        replace(state, marks=tuple(m for m in state.marks if m not in lapsed)) if lapsed else state
    )
