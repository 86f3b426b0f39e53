"""Rule N7: a computer that replaces another sends nothing until it has the post's books."""

from __future__ import annotations

from blokpost.rules.actions import Action
from blokpost.rules.announcements import ANSWERS, TABLE
from blokpost.rules.railway.scene import Refusal, Refusals, Scene
from blokpost.text import _, hinted

RULE = "N7"
AWAITED = hinted(
    _(
        "This computer replaces an earlier one, and sends only emergency messages. "
        "Take the books back from the chief's desk, or let a chief decide to go on without them."
    ),
    "books take / books without chief=NAME pin=…",
)


def is_held_back(action: Action) -> bool:
    """What is heard, reported or noted is only written. An emergency and its answer always go."""
    if action.heard:
        return False
    if action.verb in ANSWERS:
        return not any(TABLE[asked].emergency for asked in ANSWERS[action.verb])
    if action.verb in TABLE:
        return not TABLE[action.verb].emergency
    return action.verb in ("invite", "settle")


def refusals(scene: Scene, action: Action) -> Refusals:
    if scene.outside.awaits_books and is_held_back(action):
        yield Refusal(RULE, AWAITED)
