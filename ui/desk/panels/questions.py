"""What waits for an answer: ours to give, or the neighbour's."""

from __future__ import annotations

import time
from collections.abc import Callable, Hashable, Iterable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QWidget

from blokpost.rules.announcements import TABLE
from blokpost.rules.state.records import Message, Spot, label
from blokpost.text import Text, _, join
from blokpost.views import status
from blokpost.views.calls import is_spoken
from blokpost.views.offers import Offer, Question, questions
from blokpost.views.wording import sentence
from ui.desk.live_post import Desk, View
from ui.desk.panels.keyed import Keyed
from ui.widgets.factory import Part, column, frame, row

# A question keeps its pair of keys until it is answered, whatever comes and goes around it.
KEYS = (("F5", "F6"), ("F7", "F8"), ("F9", "F10"))
# Nobody reads a sentence this fast: a press or click so soon was meant for something else.
SETTLE_SECONDS = 0.7

Take = Callable[[Offer], None]


def shortcut(window: QWidget, key: str, slot: Callable[[], object]) -> None:
    """A key that is held down does not repeat."""
    made = QShortcut(QKeySequence(key), window, context=Qt.ShortcutContext.WindowShortcut)
    made.setAutoRepeat(False)
    made.activated.connect(slot)


def to_be_spoken(desk: Desk, peer: str, said: Iterable[tuple[Text, int]]) -> list[Part]:
    """Each sentence with its number, also in the neighbour's language."""
    kit, post = desk.kit, desk.post
    heading = _("Telephone {post} and say:", post=post.line.name_of(peer))
    if post.is_dated(peer) and not post.by_telephone(peer):
        heading = join(" ", [_("His older Blokpost cannot take this."), heading])
    texts = [
        _("“{text}” Number {number}.", text=text, number=number) if number else text
        for text, number in said
    ]
    languages = dict.fromkeys(filter(None, (kit.language, status.their_language(post, peer))))
    spoken = (
        kit.label(text.render(code, syntax=False), "sentence")
        for text in texts
        for code in languages
    )
    return [kit.label(heading, "heading"), *spoken]


class Questions(Keyed):
    """The neighbours' announcements, each with the answers that are open."""

    def __init__(self, desk: Desk, take: Take) -> None:
        super().__init__(desk.kit, _("Waiting for your answer"))
        self._desk, self._take = desk, take
        self._open: dict[Spot, Question] = {}
        self._slots: dict[Spot, int] = {}
        # Where each question stands in the list, and since when.
        self._placed: dict[Spot, tuple[tuple[int, int | None], float]] = {}
        desk.changed.connect(self._show)

    def bind_keys(self, window: QWidget) -> None:
        for slot, pair in enumerate(KEYS):
            for nth, key in enumerate(pair):
                shortcut(window, key, partial(self._pressed, slot, nth))

    def _pressed(self, slot: int, nth: int) -> None:
        for spot in [spot for spot, taken in self._slots.items() if taken == slot]:
            self._answer(spot, nth)

    def _answer(self, spot: Spot, nth: int) -> None:
        answers = self._open[spot].answers if spot in self._open else []
        if nth >= len(answers):
            return
        grants = nth == 0 and (len(answers) > 1 or TABLE[self._open[spot].exchange.code].emergency)
        if grants and time.monotonic() - self._placed[spot][1] < SETTLE_SECONDS:
            self._desk.told.emit(_("This has only just arrived. Read it, then answer."), True)
        else:
            self._take(answers[nth])

    def _show(self, view: View) -> None:
        self._open = {q.exchange.spot: q for q in questions(view.scene) if not q.exchange.mine}
        self._slots = {spot: slot for spot, slot in self._slots.items() if spot in self._open}
        placed, cards = {}, dict[Hashable, Callable[[], QWidget]]()
        for nth, (spot, question) in enumerate(self._open.items()):
            free = [slot for slot in range(len(KEYS)) if slot not in self._slots.values()]
            if spot not in self._slots and free:
                self._slots[spot] = free[0]
            place, earlier = (nth, self._slots.get(spot)), self._placed.get(spot)
            placed[spot] = earlier if earlier and earlier[0] == place else (place, time.monotonic())
            refusals = repr([answer.refusal for answer in question.answers])
            cards[spot, place[1], refusals] = partial(self._card, view, question)
        self._placed = placed
        self.follow(cards)

    def _card(self, view: View, question: Question) -> QWidget:
        kit, x = self._desk.kit, question.exchange
        keys = KEYS[self._slots[x.spot]] if x.spot in self._slots else ("", "")
        buttons = row()
        parts: list[Part] = [
            kit.label(_origin(view, question), "heading"),
            kit.label(question.sentence, "sentence"),
            buttons,
        ]
        for nth, answer in enumerate(question.answers):
            button = kit.choice(
                answer.code, answer.caption, partial(self._answer, x.spot, nth), keys[nth]
            )
            buttons.addWidget(button, 1)
            if answer.refusal:
                button.setProperty("role", "refused")
                why = _("No {code}: {why}", code=answer.code, why=answer.refusal.message)
                parts.append(kit.label(why, "error"))
        return frame(column(*parts, margin=8), "urgent" if TABLE[x.code].emergency else "asks")


class Awaited(Keyed):
    """Our own announcements without their answer, and what must be said by telephone."""

    def __init__(self, desk: Desk, take: Take) -> None:
        super().__init__(desk.kit, _("Waiting for the other post"))
        self._desk, self._take = desk, take
        # The oldest question whose answer must be heard. It has the keys.
        self._keyed: Question | None = None
        desk.changed.connect(self._show)

    def bind_keys(self, window: QWidget) -> None:
        for nth, key in enumerate(KEYS[0]):
            shortcut(window, f"Shift+{key}", partial(self._pressed, nth))

    def _pressed(self, nth: int) -> None:
        if self._keyed and nth < len(self._keyed.answers):
            self._take(self._keyed.answers[nth])

    def _show(self, view: View) -> None:
        desk, cards = self._desk, dict[Hashable, Callable[[], QWidget]]()
        for peer, message in list(desk.to_speak.items()):
            cursor = desk.post.channel(peer).cursor
            if peer in desk.post.linked and cursor.acked == cursor.sent:
                del desk.to_speak[peer]
            elif view.scene.unlinked(peer):
                cards[peer, message] = partial(self._to_say, view, peer, message)
        ours = [question for question in questions(view.scene) if question.exchange.mine]
        self._keyed = next((q for q in ours if _is_spoken(view, q)), None)
        for question in ours:
            key = (question.exchange.spot, _is_spoken(view, question), question is self._keyed)
            cards[key] = partial(self._card, view, question)
        self.follow(cards)

    def _to_say(self, view: View, peer: str, message: Message) -> QWidget:
        parts = to_be_spoken(
            self._desk, peer, [(sentence(view.scene.line, message), message.number)]
        )
        said = self._desk.kit.button(_("I have said it"), partial(self._said, peer))
        return frame(column(*parts, row(said, None), margin=8), "notice")

    def _said(self, peer: str) -> None:
        self._desk.to_speak.pop(peer, None)
        self._desk.refresh()

    def _card(self, view: View, question: Question) -> QWidget:
        kit, x = self._desk.kit, question.exchange
        if not _is_spoken(view, question):
            return frame(
                column(
                    kit.label(_origin(view, question), "faint"),
                    kit.label(question.sentence),
                    margin=6,
                ),
                "card",
            )
        keys = [f"⇧{key}" * (question is self._keyed) for key in KEYS[0]]
        buttons = (
            kit.choice(answer.code, _("heard…"), partial(self._take, answer), key)
            for answer, key in zip(question.answers, keys, strict=False)
        )
        parts = to_be_spoken(self._desk, x.peer, [(question.sentence, x.ref.number)])
        return frame(column(*parts, row(*buttons), margin=8), "notice")


def _is_spoken(view: View, question: Question) -> bool:
    return is_spoken(view.scene, question.exchange.peer, question.exchange)


def _origin(view: View, question: Question) -> Text:
    x = question.exchange
    text = (
        _("{code} to {post} · no. {number} · {time}")
        if x.mine
        else _("{code} from {post} · no. {number} · {time}")
    )
    scene = view.scene
    text = text.fill(
        code=label(x.code, x.details),
        post=scene.name(x.peer),
        number=x.ref.number,
        time=scene.time(x.at),
    )
    return join(" · ", [text, TABLE[x.code].own and _("own entry")])
