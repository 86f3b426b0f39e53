"""The emergency messages that are not acknowledged yet, or have not been ended."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from blokpost.duty.reminders import way_out
from blokpost.duty.wording import sentence
from blokpost.post import Post
from blokpost.rules.actions import Action
from blokpost.rules.announcements import TABLE
from blokpost.rules.checks.refusals import rail_text
from blokpost.rules.railway.records import Message
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange
from blokpost.rules.railway.tracks import track_name
from blokpost.text import Text, _, join
from blokpost.views.offers import Offer, prompt
from blokpost.views.trains import Board


class Alarm(NamedTuple):
    name: Hashable
    text: Text
    # Its track and time.
    particulars: Text
    # Nobody here has acknowledged it.
    sounding: bool
    # Its answer, or what ends it.
    offer: Offer | None = None


def alarms(post: Post, board: Board) -> list[Alarm]:
    """Those that sound come first."""
    return [*_sounding(post, board), *_standing(board.scene)]


def _sounding(post: Post, board: Board) -> Iterator[Alarm]:
    scene = board.scene
    for x, _sentence, answers in board.questions:
        if TABLE[x.code].emergency and not x.mine:
            yield _alarm(scene, x.peer, _message(x), True)._replace(offer=answers[0])
    # Until somebody signs on, they are not in the book.
    for peer, message, _since in post.courier.waiting:
        if message.code in TABLE and TABLE[message.code].emergency and not message.quoted:
            yield _alarm(scene, peer, message, True)._replace(offer=prompt(Action("sign-on")))


def _standing(scene: Scene) -> Iterator[Alarm]:
    for hold in scene.holds:
        x = hold.source
        if isinstance(x, Exchange) and x.details.lasting and (x.mine or not x.waiting):
            alarm = _alarm(scene, x.peer, _message(x), False, x.mine)
            ending = way_out(scene, hold)
            yield alarm._replace(offer=prompt(ending) if ending else None)


def _message(x: Exchange) -> Message:
    return Message(x.code, x.at, details=x.details, rail=x.rail, ref=x.ref)


def _alarm(scene: Scene, peer: str, message: Message, sounding: bool, mine: bool = False) -> Alarm:
    text = _("EMERGENCY, to {post}: {text}") if mine else _("EMERGENCY from {post}: {text}")
    text = text.fill(post=scene.name(peer), text=sentence(scene.line, message))
    # Its own words name the track, where he chose one.
    track = message.rail and not track_name(message.rail) and rail_text(scene, message.rail)
    particulars = join(" · ", [scene.time(message.at), track])
    return Alarm((peer, message.ref, message.at), text, particulars, sounding)
