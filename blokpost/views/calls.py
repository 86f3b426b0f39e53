"""What passes by telephone: what must be spoken, and what a neighbour wrote down of it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from blokpost.duty.wording import sentence
from blokpost.post import Post
from blokpost.rules.actions import Action
from blokpost.rules.announcements import SERVICE_NOTICES, code_name
from blokpost.rules.railway.records import Message, label
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange
from blokpost.text import Text, _, join
from blokpost.views.offers import Offer
from blokpost.views.routing import Plans

# By a line's code, and whether it is ours: the neighbour's announcement that carries it on.
FOLLOWS = {
    ("A", False): "C",
    ("C", True): "D",
    ("Am", False): "Dm",
    ("Aa", False): "Da",
    ("Sg", True): "Sa",
    ("HS", False): "RS",
}


class Recorded(NamedTuple):
    """One announcement or answer in the neighbour's record of our working on paper (N5)."""

    time: str
    speaker: str
    number: int
    code: Text | str
    sentence: Text


def is_spoken(scene: Scene, peer: str, said: Message | Exchange) -> bool:
    """Whether the link is down, or leads to an older Blokpost that has no words for this."""
    message = Message(said.code, said.at, details=said.details)
    return scene.unlinked(peer) or scene.is_beyond(peer, message)


class Call(NamedTuple):
    """All that must still be said to one post. One `said` vouches for all of it."""

    peer: str
    messages: tuple[Message, ...]

    @property
    def said(self) -> Offer:
        return Offer(Action("said", peer=self.peer), "", _("I have said it"), about=self.messages)


def owed(post: Post) -> list[Call]:
    unspoken = post.unspoken()
    peers = dict.fromkeys(peer for peer, _message in unspoken)
    return [Call(peer, tuple(m for to, m in unspoken if to == peer)) for peer in peers]


def expected(scene: Scene, plans: Plans) -> Iterator[Offer]:
    """What a post without a link will say next, ready to be written with his number."""
    for x in scene.live:
        code = FOLLOWS.get((x.code, x.mine))
        if code and x.answer and not x.cancelled and scene.unlinked(x.peer):
            later = (y for y in scene.after(x) if y.peer == x.peer and y in scene.live)
            if not any(y.code == code and y.train in ("", x.train) for y in later):
                signal = {"signal": x.details.signal} if x.details.signal else {}
                yield _heard(scene, Action(code, x.train, x.peer, signal, heard=True))
    for plan in plans.values():
        known = scene.here(plan.train) or any(x.train == plan.train for x in scene.live)
        if plan.origin and scene.unlinked(plan.origin) and not (known or plan.left):
            junction = scene.line.is_trunk(plan.origin, scene.post)
            details = {"destination": plan.destination} if junction else {}
            yield _heard(scene, Action("A", plan.train, plan.origin, details, heard=True))


def _heard(scene: Scene, action: Action) -> Offer:
    code, post = f"{action.verb} {action.train}".strip(), scene.name(action.peer)
    return Offer(action, code, _("Write what he says…"), incomplete=True, post=post)


def _letters(message: Message) -> Text:
    return join(" ", [code_name(label(message.code, message.details)), message.train])


def to_copy(post: Post, peer: str) -> list[Recorded]:
    scene = post.scene()
    messages = (waiting.message for waiting in post.courier.waiting if waiting.peer == peer)
    return [
        Recorded(
            scene.time(message.at),
            scene.name(post.id if message.quoted else peer),
            message.number,
            _letters(message) if message.ref else "",
            sentence(post.line, message),
        )
        for message in messages
        if not message.quiet and message.code not in SERVICE_NOTICES
    ]
