"""Sidings and bridges: rules P4 and P5 (lamel 324.0 §II.D)."""

from __future__ import annotations

from blokpost.line.model import PostKind
from blokpost.rules.checks.admission import Request, may_enter
from blokpost.rules.railway.holds import Move
from blokpost.rules.railway.scene import Refusal, Refusals, Scene
from blokpost.rules.resolve.draft import Draft
from blokpost.text import _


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
    peer = scene.covered_side(draft.peer)
    rail, train = scene.normal_rail(peer, True), "" if bridge else draft.train
    rule = "P5" if bridge else "P4"
    return may_enter(scene, Request(Move.POINTS, peer, rail, train, about=draft.about, rule=rule))


def released(scene: Scene) -> list[str]:
    """P4, P5: at a siding or bridge, the posts whose track's points may be worked now."""
    ending = {x.peer for x in scene.standing("Da")} | {d.peer for d in scene.state.disputes}
    ending.update(scene.outside.copying)
    given = [x.peer for x in scene.standing("Aa") if x.permits and x.peer not in ending]
    one, other = scene.me.between
    apart = scene.me.kind == PostKind.SIDING and scene.line.neighbours(one)[other].tracks == 2
    return given if apart or {one, other} <= set(given) else []
