"""The own job of a siding, bridge, movement official or cabin."""

from __future__ import annotations

from typing import NamedTuple

from blokpost.line.model import COVERED_KINDS, PostKind
from blokpost.rules.checks.sidings import released
from blokpost.rules.railway.scene import Scene
from blokpost.rules.resolve.draft import signals_for
from blokpost.text import Text, _, plain


class Duty(NamedTuple):
    """One line of a siding's, bridge's, official's or cabin's own job."""

    title: Text
    status: Text
    active: bool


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
