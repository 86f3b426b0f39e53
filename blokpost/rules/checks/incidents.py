"""What orders and protection do to the block: rules F2 and F10."""

from __future__ import annotations

from blokpost.rules.state.drafts import Draft
from blokpost.rules.state.records import Mark
from blokpost.rules.state.scene import Refusal, Refusals, Scene
from blokpost.text import Text, _


def no_loose_order(scene: Scene, draft: Draft) -> Refusals:
    """F2: a driver who has an S 422 may pass the signal, whatever became of the B."""
    for mark in scene.loose_orders():
        # Ba, HS and RS name no track, and wait for every one.
        if draft.rail in ("", mark.rail):
            yield Refusal("F2", loose_order(scene, mark))


def loose_order(scene: Scene, mark: Mark) -> Text:
    text = (
        _("Train {train} has an S 422 to assist towards {post}. Send its C, or void form {serial}.")
        if mark.kind == "assistance"
        else _(
            "Train {train} has an S 422 towards {post}, but no B. "
            "Take it back and void form {serial}."
        )
    )
    return text.fill(train=mark.train, post=scene.name(mark.peer), serial=mark.form)


def not_protected(scene: Scene, draft: Draft) -> Refusals:
    """F10."""
    for mark in scene.protections(draft.rail):
        cause = _(
            "Staff of train {train} are protected on this track since {time} (E 374, "
            "form {serial})."
        )
        yield Refusal(
            "F10", cause.fill(train=mark.train, time=scene.time(mark.at), serial=mark.form)
        )
