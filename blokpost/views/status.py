"""How a post's links and disk are doing, in words."""

from __future__ import annotations

import math
import time
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from blokpost.duty.reminders import Reminder
from blokpost.duty.wording import sentence
from blokpost.line.model import Line
from blokpost.link.channel import DEAD_AFTER
from blokpost.link.network import Network
from blokpost.link.probes import Reach
from blokpost.link.protocol import OTHER_LINE
from blokpost.link.transport import Transport
from blokpost.post import Post
from blokpost.rules.actions import Action
from blokpost.station import Running, Station
from blokpost.text import LANGUAGES, Text, _, join
from blokpost.times import MINUTE, SECOND, hhmm
from blokpost.views import returning

LINK_STATES = {
    "up": _("link up"),
    "down": _("no link: use the telephone"),
    "paper": _("by telephone"),
}

# No actions of the books: the window has a dialog for each.
LINE_OFFERED, BOOKS_OFFERED = "line-offered", returning.BOOKS_OFFERED
# A link that is down for less than this has only been starting.
BLINK = 2 * SECOND
NEWS_FOR = 3 * MINUTE
# A connection seems to stand for this long after its cable is cut.
LINGERS_SECONDS = 10
# A decline need not stop the link, and then must not stay on the desk for ever.
DECLINE_SECONDS = 15 * 60
DECLINED = _("{post} has declined our changed line.")
PAIRING = "pairing"
REACHES = {
    Reach.NO_NAME: _(
        "the name {address} is not found: check its spelling, and this computer's network"
    ),
    Reach.NO_ROUTE: _("there is no route to {address}: check this computer's cable, Wi-Fi or VPN"),
    Reach.PRIVATE: _(
        "{address} is a private address outside our network: "
        "posts behind different routers need a VPN, and it must be on"
    ),
    Reach.CARRIER: _(
        "{address} is a mobile provider's address, which cannot be called from outside: "
        "the posts need a VPN, and it must be on"
    ),
    Reach.SILENT: _(
        "nothing answers at {address}: his computer or the VPN is off, "
        "or a firewall or router is in the way"
    ),
    Reach.CLOSED: _(
        "nothing listens at {address}: his post is not open, is not paired yet, or has another port"
    ),
    Reach.ANOTHER: _(
        "what answers at {address} does not have his key: check the address, or pair again"
    ),
    Reach.REFUSED: _(
        "our key is not accepted there: it is withdrawn, or his chief must accept the changed "
        "line or pair with us"
    ),
}


class LinkState(NamedTuple):
    peer: str
    state: str
    unsent: int

    @property
    def text(self) -> Text:
        return LINK_STATES[self.state]


def links(post: Post) -> list[LinkState]:
    states = []
    for peer in post.scene().partners:
        state = "paper" if peer not in post.linked else "down" if post.by_telephone(peer) else "up"
        cursor = post.channel(peer).cursor
        states.append(LinkState(peer, state, cursor.sent - cursor.acked))
    return states


class LinkNews:
    """Remembers that a link was down, so that its return and the reconciling can be shown."""

    def __init__(self) -> None:
        self._down: dict[str, int] = {}
        self._back: dict[str, int] = {}

    def words(self, post: Post) -> dict[str, tuple[str, Text]]:
        """For each partner: "up", "down", "paper", or "back" for a while; and that in words."""
        found, now = {}, post.clock.now()
        for link in links(post):
            peer = link.peer
            if link.state == "down":
                self._down.setdefault(peer, now)
            elif peer in self._down and abs(now - self._down.pop(peer)) >= BLINK:
                self._back[peer] = now
            news = link.state == "up" and self._news(post, link)
            found[peer] = ("back", news) if news else (link.state, link.text)
        return found

    def _news(self, post: Post, link: LinkState) -> Text | None:
        scene, peer = post.scene(), link.peer
        if peer not in self._back:
            return None
        time = scene.time(self._back[peer])
        if scene.state.dispute(peer):
            del self._back[peer]
            return None
        heard = any(h.peer == peer for h in scene.state.heard)
        if heard or link.unsent or peer in post.unconfirmed():
            return _("link back at {time}: comparing the books", time=time)
        if not 0 <= scene.now - self._back[peer] < NEWS_FOR:
            del self._back[peer]
        return _("link back at {time}: the books agree", time=time)


def warnings(station: Running) -> Iterator[Reminder]:
    post = station.post
    if post.ledger.disk_problem:
        yield Reminder("storage", post.ledger.disk_problem, urgent=True)
    for peer, message in post.calls():
        cause = (
            _("{post} has an older Blokpost, which cannot take this. Telephone: “{text}”")
            if post.is_older(peer)
            else _("Telephone {post}: “{text}”")
        )
        cause = cause.fill(post=post.line.name_of(peer), text=sentence(post.line, message))
        if message.number:
            time = hhmm(message.at, post.line.timezone)
            numbered = _("{text} Number {number}. Time {time}.")
            cause = numbered.fill(text=cause, number=message.number, time=time)
        yield Reminder("H1", cause, Action("said", peer=peer), urgent=True)
    if post.courier.waiting and not post.state.on_duty:
        cause = _(
            "Messages that wait until somebody signs on: {count}.",
            count=len(post.courier.waiting),
        )
        yield Reminder("K6", cause, Action("sign-on"), urgent=True)
    if isinstance(station, Station) and station.feed:
        yield from returning.warnings(post, station.feed)
    if post.office_fault:
        yield Reminder("publish", post.office_fault)
    if post.office:
        from blokpost.views import publishing

        yield from publishing.at_the_post(post, post.office, station.transport)
    if station.transport:
        yield from network_warnings(post.line, station.transport)
    for peer, channel in post.ledger.channels.items():
        name = post.line.name_of(peer)
        if channel.problem:
            cause = _("The link with {post} is refused: {cause}.", post=name, cause=channel.problem)
            remedy = _("One of the two chiefs must accept the other's line, or change his own.")
            yield Reminder("link", join(" ", [cause, channel.problem is OTHER_LINE and remedy]))
        if abs(channel.skew) > MINUTE and channel.hears(post.clock.tick()):
            cause = _(
                "The clock of {post} differs from ours by {difference} min. Report it to the chief."
            )
            minutes, seconds = divmod(round(abs(channel.skew) / SECOND), 60)
            # To five seconds, so that the text does not flicker with every packet.
            yield Reminder(
                "K9", cause.fill(post=name, difference=f"{minutes}:{seconds // 5 * 5:02}")
            )


def network_warnings(
    line: Line, transport: Transport, signalling: bool = True
) -> Iterator[Reminder]:
    offers = transport.offers if isinstance(transport, Network) else None
    if offered := offers.offered if offers else None:
        cause = _("{post} offers a changed line.", post=line.name_of(offered.sender))
        yield Reminder("link", cause, Action(LINE_OFFERED))
    for peer, since in offers.declined_by.items() if offers else ():
        if time.monotonic() - since < DECLINE_SECONDS:
            yield Reminder("link", DECLINED.fill(post=line.name_of(peer)))
    if transport.deaf:
        cause = _("{text} Work by telephone. The link comes back by itself.", text=transport.deaf)
        yield Reminder("link", cause if signalling else transport.deaf)
    # A newcomer calls as soon as he is paired elsewhere. The offer says all about him.
    if transport.stranger and not (offered and transport.stranger_key in offered.keys):
        if any(not (post.key or post.paper) for post in line.members.values()):
            cause = _("The computer at {address} calls, and is not paired here yet.")
            yield Reminder(PAIRING, cause.fill(address=transport.stranger))
        else:
            cause = _("A caller at {address} was refused: its key is not in the line file.")
            yield Reminder("link", cause.fill(address=transport.stranger))


def is_fault(warning: Reminder) -> bool:
    """False for what every pairing goes through."""
    return warning.rule != PAIRING and warning.action != Action(LINE_OFFERED)


def diagnosis(transport: Transport, peer: str, problem: Text | None = None) -> Text:
    """Why a link is not up, as far as this end can tell. It never waits: ask again for more.

    `problem` is why his packets are refused.
    """
    if transport.is_withdrawn(peer):
        return _("the chief has withdrawn his key")
    silent = time.monotonic() - transport.heard.get(peer, -math.inf)
    out, back = transport.reaches(peer), silent < DEAD_AFTER / SECOND
    if problem and back:
        declined = isinstance(transport, Network) and peer in transport.offers.declined_by
        return _("his line file differs, and he has declined ours") if declined else problem
    found = transport.probes.finding(peer)
    # Silence from a computer that we do hear can only be its firewall, which is said below.
    walled = bool(back and found and found.reach is Reach.SILENT)
    if found and found.reach is not Reach.ADMITTED and not (out or walled):
        words = REACHES[found.reach].fill(address=found.address)
        one_way = back and found.reach is not Reach.REFUSED
        return _("one way only: we hear him, but {cause}", cause=words) if one_way else words
    if (out and silent < LINGERS_SECONDS) or (found and not (out or walled)):
        return _("no answer yet")
    if out:
        return _(
            "one way only: he does not reach us. Let Blokpost through this computer's firewall, "
            "and check our address in his line file"
        )
    if back:
        return _("one way only: we cannot reach him. Let Blokpost through his computer's firewall")
    return _(
        "no answer yet: is his post open, has it accepted our key, "
        "and is Blokpost let through both firewalls?"
    )


def diagnoses(
    transport: Transport | None, up: Mapping[str, bool], post: Post | None = None
) -> dict[str, Text]:
    """For each of these links that is down. Call it often, so that the answer is ready."""
    found = {}
    for peer in up if transport else ():
        assert transport
        if up[peer]:
            transport.probes.forget(peer)
        else:
            channel = post.ledger.channels.get(peer) if post else None
            found[peer] = diagnosis(transport, peer, channel.problem if channel else None)
    return found


def why_down(station: Running) -> dict[str, Text]:
    up = {link.peer: link.state == "up" for link in links(station.post) if link.state != "paper"}
    return diagnoses(station.transport, up, station.post)


def their_language(post: Post, peer: str) -> str:
    """As the neighbour last told us over the link, or else as the line file has it."""
    told = post.ledger.channels[peer].cursor.language if peer in post.ledger.channels else ""
    return told if told in LANGUAGES else post.line.posts[peer].language
