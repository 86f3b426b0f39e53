"""The demo's line of guidance: through the first train, and then a refusal."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from blokpost.rules.actions import Action
from blokpost.rules.checks.block import needs_destination
from blokpost.rules.railway.scene import Refusal
from blokpost.text import Text, _, join
from blokpost.views.offers import Offer
from ui.desk.live_post import Desk

FIRST, SECOND, THIRD = "1628", "1630", "1632"


class Advice(NamedTuple):
    # The post at which to do it; empty if it is at none.
    post: str
    text: Text
    # What it comes to: an offer to take, or a train to ask for.
    offer: Offer | None = None
    asks_for: str = ""


class Guide:
    """It reads the posts' boards, so it still leads after a step that it did not advise."""

    def __init__(self, desks: Mapping[str, Desk]) -> None:
        self._desks = desks
        self._start = next(post for post, desk in desks.items() if desk.view.scene.neighbours)
        self._train, self._passed, self._refused = "", False, False
        for desk in desks.values():
            desk.refused.connect(self._note_refusal)

    def _note_refusal(self, action: Action, refusal: Refusal) -> None:
        self._refused |= self._passed and action.verb == "A" and refusal.rule[0].isupper()

    def advice(self) -> Advice:
        trains = [n for desk in self._desks.values() for n in desk.view.board.trains if n]
        self._train = self._train or next(iter(trains), "")
        if self._train and self._train not in trains and not self._passed:
            lines = self._desks[self._start].post.books.train(self._train, 20)
            self._passed = any(line.announcement == "D" and not line.struck for line in lines)
            self._train *= self._passed
        if self._refused:
            return Advice(
                "",
                _(
                    "Refused, with the rule and the reason, and nothing was written. "
                    "The line is yours now: F12 raises an alarm, and F1 lists the keys."
                ),
            )
        if not self._passed:
            return (
                self._first_train()
                if self._train
                else self._ask(
                    FIRST,
                    _(
                        "You work every post of this line. To ask for the first train, "
                        "press F4, type {train} and press Enter."
                    ),
                )
            )
        if not any(x.mine for _kind, x in self._desks[self._start].view.scene.movements):
            return self._ask(
                SECOND,
                _(
                    "The train is through, and every book has it. Now for a refusal. "
                    "First ask for another train: F4, {train}, Enter."
                ),
            )
        return self._ask(
            THIRD, _("Now try to send a second train into the same section: F4, {train}, Enter.")
        )

    def _ask(self, train: str, text: Text) -> Advice:
        scene = self._desks[self._start].view.scene
        choose = len(scene.neighbours) > 1 and _("Choose the post that it goes to.")
        junction = any(needs_destination(scene, peer) for peer in scene.neighbours)
        goal = junction and _(
            "As its destination, give {post}.", post=list(scene.line.posts.values())[-1].name
        )
        return Advice(
            self._start, join(" ", [text.fill(train=train), choose, goal]), asks_for=train
        )

    def _first_train(self) -> Advice:
        for post, desk in self._desks.items():
            for call in desk.view.board.calls:
                return self._press(post, call.said, _("Say it on the telephone."))
            for question in desk.view.board.questions:
                answer = next((a for a in question.answers if not a.refusal), question.answers[0])
                lead = HEARD if question.exchange.mine else ANSWERS.get(question.exchange.code)
                lead = lead if answer is question.answers[0] else None
                return self._press(post, answer, lead or _("Answer the other post."))
        rows = ((post, d.view.board.trains.get(self._train)) for post, d in self._desks.items())
        steps = [(post, o) for post, row in rows if row for o in row.next_action if not o.refusal]
        # Signals go back to danger before the train is reported out.
        for post, offer in sorted(steps, key=lambda step: step[1].action.verb in ("D", "gone")):
            lead = HEARD if offer.action.heard else STEPS.get(offer.action.verb)
            return self._press(post, offer, lead or _("Take the train's next step."))
        return Advice("", _("Train {train} has to wait. Its row says for what.", train=self._train))

    def _press(self, post: str, offer: Offer, lead: Text) -> Advice:
        key, words = self._desks[post].keys.key_of(offer), offer.caption
        how = _("Press {key}: “{words}”.") if key else _("Click “{words}”.")
        return Advice(post, join(" ", [lead, how.fill(key=key, words=words)]), offer)


HEARD = _("Play the voice on the telephone too, and give any line number.")
ANSWERS = {
    "A": _("The post in rear asks whether the section is free. It is."),
    "C": _("The train has entered the section."),
    "D": _("The train is reported out, and your answer frees the section."),
}
STEPS = {
    "A": _("Ask the next post for the section ahead."),
    "C": _("You have the section. Report that the train enters it."),
    "D": _(
        "Report the train out, and tick each box. No train is as fast as you, so that is queried."
    ),
    "gone": _("The train ends here."),
}
