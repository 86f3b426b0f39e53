"""What passes by telephone: what must be spoken, and what a neighbour wrote down of it."""

from __future__ import annotations

from typing import NamedTuple

from blokpost.post import Post
from blokpost.rules.announcements import TABLE
from blokpost.rules.state.records import Exchange, Message, is_new, label
from blokpost.rules.state.scene import Scene
from blokpost.text import Text
from blokpost.views.wording import sentence


class Recorded(NamedTuple):
    """One announcement or answer in the neighbour's record of our working on paper (N5)."""

    time: str
    speaker: str
    number: int
    code: str
    sentence: Text


def is_spoken(scene: Scene, peer: str, said: Message | Exchange) -> bool:
    """Whether the link is down, or leads to an older Blokpost that has no words for this."""
    message = Message(said.code, said.at, details=said.details)
    return scene.unlinked(peer) or (scene.dated(peer) and is_new(message))


def owed(post: Post, peer: str) -> list[Message]:
    """The calls to that post, less the questions: those are spoken until their answer is heard."""
    return [m for to, m in post.calls() if to == peer and not (m.code in TABLE and is_new(m))]


def to_copy(post: Post, peer: str) -> list[Recorded]:
    scene = post.scene()
    messages = (waiting.message for waiting in post.courier.waiting if waiting.peer == peer)
    return [
        Recorded(
            scene.time(message.at),
            scene.name(post.id if message.quoted else peer),
            message.number,
            f"{label(message.code, message.details)} {message.train}".strip() * bool(message.ref),
            sentence(post.line, message),
        )
        for message in messages
        if not message.quiet and message.code not in ("joined", "parted")
    ]
