"""Cards for what a row cannot hold: long questions, and all that is spoken by telephone."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from functools import partial

from PySide6.QtWidgets import QWidget

from blokpost.duty.wording import sentence, to_speak
from blokpost.rules.announcements import TABLE, code_in_words
from blokpost.rules.railway.records import label
from blokpost.text import Text, _, join
from blokpost.views import status
from blokpost.views.calls import Call
from blokpost.views.offers import Offer, Question
from ui.desk.keyboard import OfferButton, Take
from ui.desk.live_post import Desk, View
from ui.desk.panels.keyed import Keyed
from ui.widgets.factory import Part, column, frame, row

# More sentences than this in one call are counted and numbered.
FEW = 2


class Questions(Keyed):
    def __init__(self, desk: Desk, take: Take) -> None:
        super().__init__()
        self._desk, self._take = desk, take
        desk.changed.connect(self._show)

    def _show(self, view: View) -> None:
        board, cards = view.board, dict[Hashable, Callable[[], QWidget]]()
        asked, in_rows = board.cards, [train.question for train in board.trains.values()]
        # Our ordinary questions come last: their keys stand in their rows.
        last = [q for q in asked if q.exchange.mine and not TABLE[q.exchange.code].emergency]
        items: list[Question | Call] = [q for q in asked if q not in last]
        items += board.calls
        items += last
        for item in items:
            if isinstance(item, Call):
                cards[self._name(item, [item.said])] = partial(self._call, item)
            else:
                offers = item.answers if item in board.questions else []
                keyed = not (item.exchange.mine and item in in_rows)
                name = self._name((item.exchange.spot, keyed), offers)
                cards[name] = partial(self._question, view, item, offers, keyed)
        self.follow(cards)

    def _name(self, what: Hashable, offers: list[Offer]) -> Hashable:
        return what, *((self._desk.keys.key_of(o), repr(o.refusal)) for o in offers)

    def _question(
        self, view: View, question: Question, offers: list[Offer], keyed: bool
    ) -> QWidget:
        kit, x = self._desk.kit, question.exchange
        spoken = x.mine and offers
        parts: list[Part] = (
            self._to_say(x.peer, [(question.sentence, x.ref.number, x.at)])
            if spoken
            else [kit.label(_origin(view, question), "heading"), kit.label(question.sentence)]
        )
        for offer in offers:
            if offer.refusal:
                why = _("No {code}: {why}", code=offer.code, why=offer.refusal.message)
                parts.append(kit.label(why, "error"))
        role = "asks" if offers else "card"
        return self._card(parts, offers * keyed, "urgent" if TABLE[x.code].emergency else role)

    def _card(self, parts: list[Part], offers: list[Offer], role: str) -> QWidget:
        """Its keys stand at its end, so that they act only once that has been in view."""
        words = column(*parts)
        words.setSpacing(1)
        buttons = column(None, *(OfferButton(self._desk, self._take, o, low=True) for o in offers))
        buttons.setSpacing(3)
        return frame(row(words, buttons, margin=4, stretch=0), role)

    def _call(self, call: Call) -> QWidget:
        line = self._desk.post.line
        parts = self._to_say(
            call.peer, [(sentence(line, m), m.number, m.at) for m in call.messages]
        )
        holds = any(message.ref is None for message in call.messages)
        return self._card(parts, [call.said], "urgent" if holds else "asks")

    def _to_say(self, peer: str, said: Iterable[tuple[Text, int, int]]) -> list[Part]:
        """Each sentence with its number and time, also in the neighbour's language."""
        kit, post = self._desk.kit, self._desk.post
        heading = _("Telephone {post} and say:", post=post.line.name_of(peer))
        texts = [to_speak(post.line, *words) for words in said]
        if len(texts) > FEW:  # he must see that there is more below, and keep his place in it
            heading = _("Telephone {post} and say these {count} things:")
            heading = heading.fill(post=post.line.name_of(peer), count=len(texts))
            texts = [join(" ", [f"{nth}.", text]) for nth, text in enumerate(texts, 1)]
        if post.is_older(peer) and not post.by_telephone(peer):
            heading = join(" ", [_("His older Blokpost cannot take this."), heading])
        languages = dict.fromkeys(filter(None, (kit.language, status.their_language(post, peer))))
        spoken = (kit.label(t.render(code, syntax=False)) for t in texts for code in languages)
        return [kit.label(heading, "heading"), *spoken]


def _origin(view: View, question: Question) -> Text:
    x = question.exchange
    text = (
        _("{code} to {post} · no. {number} · {time}")
        if x.mine
        else _("{code} from {post} · no. {number} · {time}")
    )
    scene = view.scene
    text = text.fill(
        code=code_in_words(label(x.code, x.details)),
        post=scene.name(x.peer),
        number=x.ref.number,
        time=scene.time(x.at),
    )
    waits = x.mine and _("no answer yet")
    return join(" · ", [text, waits])
