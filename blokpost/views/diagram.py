"""The state of every track beside a post, as the strip diagram shows it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from blokpost.line.model import COVERED_KINDS, PostKind
from blokpost.rules.checks import closing
from blokpost.rules.checks.sidings import released
from blokpost.rules.state.drafts import Draft, signals_for
from blokpost.rules.state.scene import Scene
from blokpost.text import Text, _, plain

STATES = {
    "disputed": _("in dispute"),
    "occupied": _("occupied"),
    "shunt": _("shunt"),
    "accepted": _("accepted"),
    "cancelling": _("being cancelled"),
    "asked": _("asked"),
    "locked": _("locked"),
    "protected": _("protected"),
    "closed": _("out of use"),
    "unknown": _("unconfirmed"),
    "free": _("free"),
}


class Movement(NamedTuple):
    train: str
    outward: bool
    since: int
    # A key of `STATES`.
    state: str


class Track(NamedTuple):
    """`state` is a key of `STATES`. `outward` is the normal direction, None on single track."""

    state: str
    outward: bool | None
    movements: tuple[Movement, ...] = ()


class Strip(NamedTuple):
    """A section to one neighbour. He lies on the left if the section runs from him to us."""

    peer: str
    left: bool
    tracks: tuple[Track, ...]
    notes: tuple[Text, ...]


class Duty(NamedTuple):
    """One line of a siding's, bridge's, official's or cabin's own job."""

    title: Text
    status: Text
    active: bool


def strips(scene: Scene, unconfirmed: frozenset[str] = frozenset()) -> list[Strip]:
    found = []
    for side, chain in scene.chains.items():
        peer, section = chain[-1], scene.line.neighbours(scene.post)[side]
        ways = (None,) if section.tracks == 1 else (True, False)
        tracks = tuple(_track(scene, chain, way, peer in unconfirmed) for way in ways)
        found.append(Strip(peer, section.origin == side, tracks, tuple(_notes(scene, chain))))
    if len(found) == 2 and found[0].left == found[1].left:
        found[1] = found[1]._replace(left=not found[1].left)
    return found


def _track(scene: Scene, chain: list[str], outward: bool | None, unconfirmed: bool) -> Track:
    peer = chain[-1]
    rail = scene.normal_rail(peer, bool(outward))
    holds = scene.movements_on(*(scene.normal_rail(post, bool(outward)) for post in chain))
    movements = [Movement(x.train, x.mine, x.at, kind) for kind, x in holds]
    orders = (mark for mark in scene.loose_orders() if mark.rail == rail)
    movements += [Movement(mark.train, True, mark.at, "accepted") for mark in orders]
    movements.sort(key=lambda movement: list(STATES).index(movement.state))
    working = scene.wrong_line(peer)
    if any(closing.undisputed(scene, Draft("A", peer, True))):
        state = "disputed"
    elif movements:
        state = movements[0].state
    elif scene.protections(rail):
        state = "protected"
    elif scene.locks(peer) and rail == scene.normal_rail(peer, True):
        state = "locked"
    elif closing.is_closed(scene) or (working and working.rail != rail):
        state = "closed"
    else:
        state = "unknown" if unconfirmed else "free"
    return Track(state, None if working and working.rail == rail else outward, tuple(movements))


def _notes(scene: Scene, chain: list[str]) -> Iterator[Text]:
    peer = chain[-1]
    for post in chain[:-1]:
        yield _("{post} is out of service", post=scene.name(post))
    if scene.wrong_line(peer):
        yield _("wrong-line working")
    if scene.collars(peer):
        yield _("collar on the lever")
    if scene.marks("protection", peer):
        yield _("E 374: staff protected")
    trains = {x.train for _kind, x in scene.movements if x.peer == peer}
    for mark in scene.state.marks:
        if mark.kind == "distress" and (mark.peer == peer or mark.train in trains):
            nature = (
                _("{train} in distress") if mark.subject == "distress" else _("{train}: accident")
            )
            yield nature.fill(train=mark.train)
        elif mark.kind == "radio" and mark.train in trains:
            yield _("{train}: radio {code}", train=mark.train, code=mark.subject)
    for lock in scene.locks(peer):
        yield _("Ba given to {post}", post=scene.name(lock.peer))
    for kind, x in scene.movements:
        if x.peer == peer and x.flag and kind != "asked":
            yield _("{train}: irregular ({rule})", train=x.train, rule=x.flag)


def duties(scene: Scene) -> list[Duty]:
    if scene.me.kind in COVERED_KINDS:
        return _leave(scene)
    if not scene.me.serves:
        return []
    code = "Sl" if scene.me.kind == PostKind.MOVEMENT else "Sg"
    signals = signals_for(scene, code, scene.me.serves, mine=False)
    return [_signal_duty(scene, code, signal.id) for signal in signals]


def _leave(scene: Scene) -> list[Duty]:
    free = released(scene)
    status = _("released: may be worked") if free else _("locked: do not work")
    if len(free) == 1:
        status = _("released only on the track covered by {post}", post=scene.name(free[0]))
    found = [
        Duty(_("Bridge") if scene.me.kind == PostKind.BRIDGE else _("Points"), status, bool(free))
    ]
    for peer in scene.me.between:
        x = next(iter(scene.standing("Aa", peer)), None)
        status = _("no Ba") if not x else _("Ba at {time}", time=scene.time(x.since))
        status = _("asked") if x and not x.answer else status
        found.append(Duty(plain(scene.name(peer)), status, bool(x and x.answer)))
    return found


def _signal_duty(scene: Scene, code: str, signal: str) -> Duty:
    title = _("Signal {signal}", signal=signal)
    exchanges = [x for x in scene.standing(code) if x.details.signal == signal and not x.cancelled]
    if not exchanges:
        return Duty(title, _("at danger") if code == "Sg" else _("no slot given"), False)
    x = exchanges[-1]
    if not x.answer:
        status = _("asked for train {train}")
    elif code == "Sl":
        status = _("slot last given at {time}, for train {train}")
    else:
        status = _("ordered clear at {time}, for train {train}")
    return Duty(
        title, status.fill(train=x.train, time=scene.time(x.since)), code == "Sg" or not x.answer
    )
