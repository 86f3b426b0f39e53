"""Sidings and bridges: rules P4 and P5 (lamel 324.0 §II.D)."""

from __future__ import annotations

from blokpost.line.model import PostKind
from blokpost.rules.checks.block import refuse_for
from blokpost.rules.state.drafts import Draft
from blokpost.rules.state.scene import Refusal, Refusals, Scene
from blokpost.text import _


def not_locked(scene: Scene, draft: Draft) -> Refusals:
    """P4: after our Ba, nothing enters or is reported out of that track until Da and Daz."""
    ours = scene.normal_rail(draft.peer, True)
    if draft.rail == ours or draft.code in ("A", "Am", "C"):
        for lock in scene.locks(draft.peer):
            cause = _("{post} has your Ba since {time}. Missing: Da and Daz.")
            yield Refusal("P4", cause.fill(post=scene.name(lock.peer), time=scene.time(lock.since)))


def may_ask_leave(scene: Scene, draft: Draft) -> Refusals:
    """P5."""
    if scene.me.kind == PostKind.BRIDGE and draft.train:
        yield Refusal("P5", _("The Aa of a bridge names no train."))


def one_leave(scene: Scene, draft: Draft) -> Refusals:
    """P4. Also for Ba: a new Aa can cross an E that brings the one before it back."""
    for x in scene.standing("Aa", draft.peer) + scene.standing("Da", draft.peer):
        if x != draft.about:
            cause = _("The {code} of {time} with {post} still stands. End it first.")
            post, time = scene.name(x.peer), scene.time(x.at)
            yield Refusal("P4", cause.fill(code=x.code, time=time, post=post))


def may_give_leave(scene: Scene, draft: Draft) -> Refusals:
    """P4, P5: nothing is on its way, except the train that is to shunt there."""
    bridge = scene.line.posts[draft.peer].kind == PostKind.BRIDGE
    for hold in scene.movements_on(scene.normal_rail(scene.covered_side(draft.peer), True)):
        x = hold.exchange
        named = hold.kind in ("occupied", "shunt") and draft.train and x.train == draft.train
        their_question = hold.kind == "asked" and not x.mine
        if (bridge or not named or x.cancelled) and not their_question:
            yield refuse_for(scene, hold, "P5" if bridge else "P4")


def released(scene: Scene) -> list[str]:
    """P4, P5: at a siding or bridge, the posts whose track's points may be worked now."""
    ending = {x.peer for x in scene.standing("Da")} | {d.peer for d in scene.state.disputes}
    given = [x.peer for x in scene.standing("Aa") if x.permits and x.peer not in ending]
    one, other = scene.me.between
    apart = scene.me.kind == PostKind.SIDING and scene.line.neighbours(one)[other].tracks == 2
    return given if apart or {one, other} <= set(given) else []
