"""How the publications stand: which post has which version, who has read it, and what is wrong."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from blokpost.duty.reminders import Reminder
from blokpost.link.transport import Transport
from blokpost.noticeboard import news
from blokpost.noticeboard.board import UNKNOWN_KEY, Board
from blokpost.noticeboard.news import Posting
from blokpost.noticeboard.office import Office
from blokpost.noticeboard.publications import Person, Receipt
from blokpost.post import Post
from blokpost.rules.actions import PUBLISH, Action
from blokpost.rules.railway.records import PROTOCOL
from blokpost.text import Text, _

# No action of the books: the window shows the publications.
NOTICEBOARD = "noticeboard"
TITLE = _("Noticeboard")
STATES = {
    "has": _("has it"),
    "older": _("has version {number}"),
    "waits": _("not yet"),
    "by-hand": _("older Blokpost: tell it by hand"),
    "by-file": _("no link: take it the file"),
    "paper": _("paper book: tell it by hand"),
}


class Delivery(NamedTuple):
    # A key of `STATES`, and the version that the post has; 0 if none, or if we do not know it.
    state: str
    version: int = 0

    @property
    def text(self) -> Text:
        return STATES[self.state].fill(number=self.version)


class Row(NamedTuple):
    posting: Posting
    # Each post that it concerns.
    posts: dict[str, Delivery]
    # Who has signed for it, at which post and when; and who is on the staff and has not.
    readers: dict[str, tuple[str, int]]
    unread: list[str]


def rows(board: Board, speaks: Mapping[str, int]) -> list[Row]:
    """`speaks` has the protocol of the posts of which it is known."""
    has = {pinned.cover.subject: set(receipt.has) for pinned, receipt in board.all_of(Receipt)}
    readers, staff = (
        news.readers(board),
        [p for _pin, p in board.all_of(Person) if p.role != "none"],
    )
    found = []
    for each in news.postings(board):
        posts = [post for post in each.posts or board.line.posts if post in board.line.posts]
        read = readers.get(each.pinned.id, {})
        due = (p.name for p in staff if p.passed is None or p.passed.keys() & posts)
        unread = [name for name in due if name not in read] * (each.pinned.cover.kind in news.READ)
        deliveries = {p: _delivery(board, each, p, has.get(p, set()), speaks) for p in posts}
        found.append(Row(each, deliveries, read, unread))
    return found


def _delivery(
    board: Board, posting: Posting, post: str, has: set[str], speaks: Mapping[str, int]
) -> Delivery:
    cover, spec = posting.pinned.cover, board.line.posts[post]
    if posting.pinned.id in has:
        return Delivery("has", cover.version)
    earlier = {name: cover.version - nth for nth, name in enumerate(cover.after, 1)}
    earlier |= {pinned.id: pinned.cover.version for pinned in board.versions(cover.topic)}
    version = max((earlier[name] for name in has & earlier.keys()), default=0)
    if spec.paper or post not in board.keyring.known:
        return Delivery("paper" if spec.paper else "by-file", version)
    if 0 < speaks.get(post, 0) < PROTOCOL:
        return Delivery("by-hand")
    return Delivery("older" if version else "waits", version)


def warnings(
    office: Office, transport: Transport | None, speaks: Mapping[str, int]
) -> Iterator[Reminder]:
    board, name = office.board, office.board.line.name_of
    if office.fault:
        text = _("A publication could not be stored, and is tried again. {cause}")
        yield Reminder("publish", text.fill(cause=office.fault), urgent=True)
    for post in board.line.members:
        if board.key_of(post) in board.withdrawn:
            text = _("The key of {post} is withdrawn. Work with it by telephone.")
            yield Reminder("publish", text.fill(post=name(post)))
    if transport and transport.shut_out:
        text = _("A caller at {address} was refused: its key is withdrawn.")
        yield Reminder("publish", text.fill(address=transport.shut_out))
    refused = (each for each in board.refused.values() if each[0].kind != "receipt")
    for (by, _cause), cause in {(c.by, cause.source): cause for c, cause in refused}.items():
        earlier = cause is UNKNOWN_KEY and by == board.me
        if earlier:
            text = _("The posts have publications of this computer's predecessor. Take them over.")
            over = Action(PUBLISH, details={"what": "withdraw-key", "post": by, "earlier": "yes"})
            yield Reminder("publish", text, over, urgent=True)
        else:
            text = _("A publication in the name of {post} was refused: {cause}.")
            yield Reminder("publish", text.fill(post=name(by), cause=cause))
    for _ours, holds in board.overtaken():
        if posting := news.posting(board, holds):
            text = _("{post} published at the same time as you, and its version holds: {title}")
            text = text.fill(post=name(holds.cover.by), title=posting.title)
            yield Reminder("publish", text, Action(NOTICEBOARD), urgent=True)
    if board.current and board.me == (board.desk or board.me):
        for post in (post for post, protocol in speaks.items() if 0 < protocol < PROTOCOL):
            text = _("{post} has an older Blokpost, which takes no publications. Tell it by hand.")
            yield Reminder("publish", text.fill(post=name(post)))


def speaks_at(post: Post) -> dict[str, int]:
    return {peer: channel.cursor.speaks for peer, channel in post.ledger.channels.items()}


def at_the_post(post: Post, office: Office, transport: Transport | None) -> Iterator[Reminder]:
    if post.state.on_duty and (unread := news.unread(office.board, post.id, post.state.on_duty)):
        text = _("New from the chief: {title}", title=unread[0].title)
        text = (
            _("New from the chief: {count} publications.", count=len(unread))
            if unread[1:]
            else text
        )
        yield Reminder("publish", text, Action("read"), urgent=True)
    yield from warnings(office, transport, speaks_at(post))
