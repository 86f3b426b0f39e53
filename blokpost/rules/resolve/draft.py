"""An announcement that is not written yet, with the post and the book that it goes to."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from blokpost.line.model import BLOCK_KINDS, PostKind, Signal
from blokpost.rules.actions import Action
from blokpost.rules.announcements import TABLE, Book, Party
from blokpost.rules.railway.records import NO_DETAILS, Details, Ref
from blokpost.rules.railway.scene import Refusal, Refusals, Scene
from blokpost.rules.railway.state import Exchange
from blokpost.text import Text, _, hinted

# The rule id of a refusal that is about the words, not about the regulation.
INPUT = "input"


class Refused(Exception):
    def __init__(self, rule: str, message: Text) -> None:
        self.refusal = Refusal(rule, message)


class Draft(NamedTuple):
    """An announcement or answer, ours (`mine`) or the neighbour's, not yet written."""

    code: str
    peer: str
    mine: bool
    train: str = ""
    details: Details = NO_DETAILS
    rail: str = ""
    # What an answer answers, an E cancels, or a receipt acknowledges.
    about: Exchange | None = None
    # What it names, where that is no exchange in this book.
    target: Ref | None = None


Check = Callable[[Scene, Draft], Refusals]


def require(refusals: Refusals) -> None:
    for rule, message in refusals:
        raise Refused(rule, message)


def addressee(scene: Scene, action: Action, candidates: list[str] | None = None) -> str:
    """The post after @, which may be left out where there is only one to choose."""
    if not action.peer:
        only = set(candidates or scene.partners)
        if len(only) == 1:
            return only.pop()
        raise Refused(INPUT, hinted(_("Say to which post."), f"@{scene.partners[0]}"))
    peer = scene.line.find(action.peer)
    if peer is None:
        raise Refused(INPUT, _("There is no post “{id}” on this line.", id=action.peer))
    if not scene.fits(Party.ANY, peer, True):
        raise Refused("B1", _("{post} is no neighbour of this post.", post=scene.name(peer)))
    return peer


def signals_for(scene: Scene, code: str, peer: str, mine: bool = True) -> list[Signal]:
    """The signals that this announcement can name between these two posts."""
    sender, receiver = (scene.post, peer) if mine else (peer, scene.post)
    owner, helper = (receiver, sender) if code == "Sa" else (sender, receiver)
    role = {"S": "distant_worked_by", "Sl": "slot"}.get(code, "worked_by")
    return [signal for signal in scene.line.signals_of(owner) if getattr(signal, role) == helper]


def book_of(scene: Scene, found: Draft) -> str:
    """K10: the key of the book that takes the line."""
    book, line, post = TABLE[found.code].book, scene.line, scene.post
    route = scene.route(found.peer)
    if book is Book.REFERRED and found.about:
        return found.about.spot.book
    if scene.me.kind not in BLOCK_KINDS:
        return line.books(post)[0].key
    if route:
        outward = found.mine != (book is Book.INWARD)
        if book is Book.IN_USE or (book in (Book.NAMED, Book.REFERRED) and ">" in found.rail):
            outward = found.rail.startswith(f"{post}>")
        return line.book(post, route.side, outward).key
    if side := scene.covered_side(found.peer):
        return line.book(post, side, True).key
    if line.posts[found.peer].kind == PostKind.CABIN:
        return "F"
    signal = scene.signal(found.details.signal)
    return book_of_signal(scene, signal) if signal else line.books(post)[0].key


def book_of_signal(scene: Scene, signal: Signal) -> str:
    return scene.line.book(scene.post, signal.towards or signal.after, bool(signal.towards)).key
