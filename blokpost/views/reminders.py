"""What the signalman should be reminded of. A reminder prompts; it never sends.

They are worked out from the state each time, which is why they survive a restart.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from blokpost.orders import radio
from blokpost.rules.checks.incidents import loose_order
from blokpost.rules.state.actions import Action
from blokpost.rules.state.numbering import unsigned_books
from blokpost.rules.state.records import Exchange, Mark
from blokpost.rules.state.scene import Scene
from blokpost.text import Text, _
from blokpost.times import MINUTE

STANDING_LIMIT = 5 * MINUTE
REPEAT_F = 10 * MINUTE

IN_FORCE = {
    "distress": (
        "F10",
        _("Train {train} may not restart without an E 377 or S 422 (since {time})."),
    ),
    "protection": ("F10", _("Protection for the staff of train {train} is in force since {time}.")),
    "radio": ("radio", _("Radio {code} to train {train} stands since {time}: {what}.")),
}


class Reminder(NamedTuple):
    rule: str
    message: Text
    action: Action | None = None
    urgent: bool = False


def reminders(scene: Scene) -> Iterator[Reminder]:
    for dispute in scene.state.disputes:
        text = _("The books of this post and {post} are in dispute. Both must sign what stands.")
        yield Reminder(
            "N3",
            text.fill(post=scene.name(dispute.peer)),
            Action("settle", peer=dispute.peer),
            True,
        )
    for kind, x in scene.movements:
        if kind == "occupied" and not x.mine and (reason := _f_due(scene, x)):
            yield Reminder("P1", reason.fill(train=x.train), Action("F", x.train, x.peer), True)
    for mark in scene.loose_orders():
        enters = Action("C", mark.train, mark.peer) if mark.kind == "assistance" else None
        yield Reminder("F2", loose_order(scene, mark), enters, urgent=not enters)
    # A protection of two tracks is two marks, and one reminder.
    for mark in {(m.kind, m.form or (m.train, m.subject)): m for m in scene.state.marks}.values():
        if mark.kind in IN_FORCE:
            what = radio.MESSAGES.get(mark.subject, "")
            rule, text = IN_FORCE[mark.kind]
            text = text.fill(
                train=mark.train, time=scene.time(mark.at), code=mark.subject, what=what
            )
            yield Reminder(rule, text, _next_action(mark))
    for peer in scene.neighbours:
        if scene.collars(peer):
            text = _("Keep the collar on the signal lever towards {post}.", post=scene.name(peer))
            yield Reminder("P2", text)
    if books := unsigned_books(scene):
        numbers = ", ".join(str(book.number) for book in books)
        text = _("Not yet signed by a chief: book {books}.", books=numbers)
        yield Reminder("K8", text, Action("sign-book"))


def _next_action(mark: Mark) -> Action:
    if mark.kind == "radio":
        return Action("radio", mark.train, details={"code": radio.LIFT})
    kind = "E377" if mark.kind == "distress" else "E374"
    return Action("form", mark.train, details={"follows": str(mark.form)}, text=kind)


def _f_due(scene: Scene, entered: Exchange) -> Text | None:
    """P1."""
    key = (entered.peer, entered.train, True)
    later = [
        x for x in scene.after(entered) if (x.peer, x.train, x.mine) == key and not x.cancelled
    ]
    if any(x.code == "D" for x in later):
        return None
    if sent := [x.at for x in later if x.code == "F"]:
        due, reason = sent[-1] + REPEAT_F, _("Repeat F for train {train}: ten minutes have passed.")
    elif standing := scene.marks("standing", entered.peer, entered.train):
        due = standing[0].at + STANDING_LIMIT
        reason = _("Send F: train {train} has stood at your signal for five minutes.")
    else:
        route = scene.route(entered.peer)
        # The time of the C is by the neighbour's clock, which may run ahead of ours.
        due = min(entered.at, entered.since) + round(2 * (route.minutes if route else 0) * MINUTE)
        reason = _("Send F if train {train} is not in sight: twice its running time has passed.")
    return reason if scene.now >= due else None
