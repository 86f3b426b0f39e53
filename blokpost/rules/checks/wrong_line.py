"""Wrong-line working: rule P11 (lamel 324.0 annex I, HLT 3.V)."""

from __future__ import annotations

from blokpost.rules.checks.block import refuse_for
from blokpost.rules.state.drafts import Draft
from blokpost.rules.state.scene import Refusal, Refusals, Scene
from blokpost.text import _


def may_change_working(scene: Scene, draft: Draft) -> Refusals:
    """P11, for CCV and for CCVz."""
    route, working = scene.route(draft.peer), scene.wrong_line(draft.peer)
    if route is None or route.section.tracks == 1:
        yield Refusal("P11", _("Wrong-line working needs double track."))
    if draft.details.end and not working:
        yield Refusal("P11", _("There is no wrong-line working on this section."))
    if working and not draft.details.end:
        yield Refusal("P11", _("Wrong-line working is already in force. End it first."))
    yield from steady_working(scene, draft)
    for hold in scene.movements_on(draft.rail):
        yield refuse_for(scene, hold, "P11")


def steady_working(scene: Scene, draft: Draft) -> Refusals:
    """P11: no permission while the working changes, nor for a track that is out of use."""
    for x in scene.standing("CCV", draft.peer):
        if not x.answer and x != draft.about:
            cause = _("The {code} of {time} with {post} has no answer yet.")
            yield Refusal(
                "P11", cause.fill(code="CCV", time=scene.time(x.at), post=scene.name(x.peer))
            )
    if draft.code in ("B", "Bm") and draft.rail != scene.rail(draft.peer, False):
        yield Refusal(
            "P11", _("This was asked for a track that is not in use that way. Refuse it.")
        )


def wrong_line_order(scene: Scene, draft: Draft) -> Refusals:
    """P11 and HLT 3.V art. 4."""
    route = scene.route(draft.peer)
    wrong = draft.rail != scene.normal_rail(draft.peer, True)
    unsignalled = wrong and route and not route.section.wrong_line_signals
    if unsignalled and not scene.marks("wrong-line", draft.peer, draft.train):
        cause = _(
            "Train {train} takes the wrong line without fixed signals: "
            "hand it its S 422 for that first."
        )
        yield Refusal("P11", cause.fill(train=draft.train))
