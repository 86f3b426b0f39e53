"""Rule B9: what E may cancel, and what waits for its Ez."""

from __future__ import annotations

from blokpost.rules.announcements import TABLE, code_in_words
from blokpost.rules.checks import incidents
from blokpost.rules.railway.exchanges import ended_by, find, reports_a_danger
from blokpost.rules.railway.records import Spot
from blokpost.rules.railway.runs import is_seen
from blokpost.rules.railway.scene import Refusal, Refusals, Scene
from blokpost.rules.railway.state import Exchange
from blokpost.rules.resolve.draft import Draft
from blokpost.rules.resolve.named_lines import is_spared
from blokpost.text import _
from blokpost.times import MINUTE

SLIP_WITHIN = 2 * MINUTE


def has_target(scene: Scene, draft: Draft) -> Refusals:
    if draft.about is None:
        cause = (
            _("There is nothing to cancel for train {train} with {post}.")
            if draft.train
            else _("There is nothing without a train to cancel with {post}. Name the train.")
        )
        lines = (x for x in scene.live if (x.peer, x.train) == (draft.peer, draft.train))
        if spared := [x.code for x in lines if is_spared(x.code) and not draft.target]:
            cause = _(
                "E takes back the {code} only if it names that line.",
                code=code_in_words(spared[-1]),
            )
        yield Refusal("B9", cause.fill(train=draft.train, post=scene.name(draft.peer)))


def may_cancel(scene: Scene, draft: Draft) -> Refusals:
    target = draft.about
    assert target
    if TABLE[target.code].final and target.answer:
        cause = _("An answered {code} stands. Undo it with RS, or with the end of CCV.")
        cause = _("An answered {code} stands.") if TABLE[target.code].own else cause
        yield Refusal("B9", cause.fill(code=code_in_words(target.code)))
    if target.done and not TABLE[target.code].closes:
        cause = _("There is nothing to cancel for train {train} with {post}.")
        yield Refusal("B9", cause.fill(train=draft.train, post=scene.name(draft.peer)))
    if target.enters and is_seen(scene, target):
        cause = _(
            "Train {train} has been seen since it entered. Only its D or its return ends that."
        )
        yield Refusal("B9", cause.fill(train=target.train))
    if reports_a_danger(target):
        yield from _only_a_slip(scene, target)
    if target.code == "close-track":
        yield from incidents.handed_back(scene, draft._replace(rail=target.rail))
    if target.code not in ("D", "Dm") or target.flag:
        return
    changing = scene.standing("HS") + scene.standing("RS")
    closing = any(x.mine or not x.answer or x.peer == draft.peer for x in changing)
    if draft.peer not in scene.neighbours or closing:
        yield Refusal(
            "B9", _("A post has closed or reopened since. Record that the train entered without B.")
        )
    # A question from before a repeated D can have had its B since.
    own = ended_by(scene.state.exchanges, target)
    unused = [x for _kind, x in scene.movements_on(target.rail) if not x.enters and x not in own]
    for x in (*scene.after(target), *unused):
        if x.rail == target.rail and _uses_track(x):
            cause = _(
                "The track has been asked or given since, at {time}. "
                "Cancel that first, or record that the train entered without B."
            )
            yield Refusal("B9", cause.fill(time=scene.time(x.at)))


def _only_a_slip(scene: Scene, line: Exchange) -> Refusals:
    """E is for the wrong key. What the other post may have acted on ends by a report."""
    if (
        not line.mine
        or line.answer
        or not 0 <= scene.outside.waited(line.since, scene.now) <= SLIP_WITHIN
    ):
        cause = (
            _("E does not open a track, even one that was closed by mistake. Ask to open it again.")
            if line.code == "close-track"
            else _("E does not end an emergency, even a mistaken one. Send an all clear.")
        )
        yield Refusal("B9", cause)


def _uses_track(x: Exchange) -> bool:
    if x.code not in ("A", "Am"):
        return x.code in ("C", "D", "Dm")
    # The B to our own question may already be on its way.
    return x.agreed or (x.mine and not x.answer)


def no_open_cancellation(scene: Scene, draft: Draft) -> Refusals:
    """Nothing more is announced for a train, or about what was cancelled, until the Ez."""
    for e in scene.standing("E", draft.peer):
        same_kind = e.target and e.target.code in (draft.code, *TABLE[draft.code].closes)
        if (e.train == draft.train and draft.code != "close-track") or (
            same_kind and draft.code in ("Dm", "Da")
        ):
            cause = _("The E of {time} with {post} has no Ez yet.")
            yield Refusal("B9", cause.fill(time=scene.time(e.at), post=scene.name(e.peer)))


def struck_by(scene: Scene, cancel: Exchange) -> Spot | None:
    """The line that falls with this E's Ez. If two E's crossed, it falls with the second."""
    target = find(scene.state.exchanges, cancel.peer, cancel.target)
    twin = any(e.target == cancel.target and e != cancel for e in scene.standing("E", cancel.peer))
    return target.spot if target and not twin else None
