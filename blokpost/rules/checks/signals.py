"""Signals and their levers: rules P2, P3 and P6 to P8 (lamel 324.0 §II.D)."""

from __future__ import annotations

from blokpost.line.model import Signal
from blokpost.rules.announcements import TABLE
from blokpost.rules.checks.admission import Request, may_enter
from blokpost.rules.railway.holds import HoldKind, Move
from blokpost.rules.railway.scene import Refusal, Refusals, Scene
from blokpost.rules.railway.state import Exchange
from blokpost.rules.resolve.draft import Draft, signals_for
from blokpost.text import _


def _needs_b_for(scene: Scene, draft: Draft, signal: Signal | None) -> Refusals:
    """A block signal needs the B received, an entry signal the B given."""
    if signal and signal.after:
        peer = scene.chains[signal.after][-1]
        if not scene.expected(peer, draft.train):
            cause = _("Train {train} has not been accepted from {post} with B.")
            yield Refusal(
                TABLE[draft.code].rule, cause.fill(train=draft.train, post=scene.name(peer))
            )
        return
    ahead = [scene.chains[signal.towards][-1]] if signal else scene.neighbours
    ahead = [peer for peer in ahead if signal or peer != draft.peer]
    if ahead and not any(scene.permit(peer, draft.train) for peer in ahead):
        cause = _("There is no valid B from {post} for train {train}.")
        posts = ", ".join(map(scene.name, ahead))
        yield Refusal(TABLE[draft.code].rule, cause.fill(post=posts, train=draft.train))
    for peer in ahead:
        if permit := scene.permit(peer, draft.train):
            rule = TABLE[draft.code].rule
            asked = Request(Move.ENTER, peer, permit.rail, draft.train, rule=rule)
            yield from may_enter(scene, asked)
            for order in scene.marks(HoldKind.ORDER, peer, draft.train):
                if order.rail != permit.rail:
                    cause = _(
                        "Train {train} already has an S 422 for the other track: form {serial}."
                    )
                    yield Refusal("F2", cause.fill(train=draft.train, serial=order.form))


def block_first(scene: Scene, draft: Draft) -> Refusals:
    """P3, P6, P7: the block announcements come before anything about a signal."""
    named = [scene.signal(draft.details.signal)]
    signals = named if draft.details.signal else signals_for(scene, draft.code, draft.peer) or named
    refusals = [next(_needs_b_for(scene, draft, signal), None) for signal in signals]
    if all(refusals):
        yield from filter(None, refusals)


def signal_not_ordered(scene: Scene, draft: Draft) -> Refusals:
    """P7: every Sg is closed by Sa and Saz first."""
    for x in scene.standing("Sg", draft.peer):
        if x.details.signal == draft.details.signal and x.train != draft.train:
            yield _still_clear(scene, x)


def entry_signal_at_danger(scene: Scene, draft: Draft) -> Refusals:
    """P7."""
    for x in scene.standing("Sg", mine=True):
        signal = scene.signal(x.details.signal)
        if x.train == draft.train and signal and draft.peer in scene.chains.get(signal.after, ()):
            yield _still_clear(scene, x)


def _still_clear(scene: Scene, order: Exchange) -> Refusal:
    cause = _("Signal {signal} was ordered clear for train {train} at {time}. Missing: Sa and Saz.")
    time = scene.time(order.at)
    return Refusal("P7", cause.fill(signal=order.details.signal, train=order.train, time=time))


def signal_released(scene: Scene, draft: Draft) -> Refusals:
    """P8. Only what came after the standing B counts, so cancelling the B withdraws it."""
    asked, route = scene.permit(draft.peer, draft.train), scene.route(draft.peer)
    if not asked or not route:
        return
    given = {
        (x.code, x.details.signal)
        for x in scene.after(asked)
        if x.train == draft.train and x.permits
    }
    ordered = {mark.subject for mark in scene.marks(HoldKind.ORDER, draft.peer, draft.train)}
    lacking = {
        signal.id: [
            f"{code}z {signal.id}"
            for code, needed in (("Sl", signal.slot), ("Sg", signal.worked_by))
            if needed and (code, signal.id) not in given and signal.id not in ordered
        ]
        for signal in scene.line.signals_of(scene.post)
        if signal.towards == route.side
    }
    if lacking and all(lacking.values()):
        cause = _("The signal may not be cleared for train {train}. Missing: {codes}, or an S 422.")
        codes = " / ".join(" + ".join(codes) for codes in lacking.values())
        yield Refusal("P8", cause.fill(train=draft.train, codes=codes))
