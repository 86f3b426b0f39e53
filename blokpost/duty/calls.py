"""The state of a post's links, and what its signalman must telephone because of it."""

from __future__ import annotations

from collections.abc import Callable, Collection

from blokpost.books import form_register
from blokpost.clock import FastClock
from blokpost.duty.handover import handover
from blokpost.link.courier import Courier
from blokpost.link.ledger import Ledger
from blokpost.rules.announcements import STANDING_NOTICES, TABLE
from blokpost.rules.railway.neighbourhood import Outside
from blokpost.rules.railway.records import PROTOCOL, Message, is_unasking, protocol_of
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import FiledForm
from blokpost.text import Text

Calls = list[tuple[str, Message]]


class Switchboard(Outside):
    def __init__(self, ledger: Ledger, courier: Courier) -> None:
        self._ledger, self._courier = ledger, courier
        self.unread: Callable[[str], list[Text]] = lambda name: []

    @property
    def copying(self) -> Collection[str]:
        return self._courier.inbox.copying

    def by_telephone(self, peer: str) -> bool:
        channel = self._ledger.channels.get(peer)
        return channel is None or not channel.is_up(self._ledger.clock.tick())

    def is_paper(self, peer: str) -> bool:
        return peer not in self._ledger.linked

    def is_unconfirmed(self, peer: str) -> bool:
        if self.is_paper(peer):
            return False
        channel = self._ledger.channel(peer)
        waits = any(waiting.peer == peer for waiting in self._courier.waiting)
        return not channel.caught_up or channel.copying or waits

    def speaks(self, peer: str) -> int:
        channel = self._ledger.channels.get(peer)
        return (channel.cursor.speaks if channel and not self.is_paper(peer) else 0) or PROTOCOL

    def filed(self, serial: int) -> FiledForm | None:
        with self._ledger.store.reading():
            return form_register.find(self._ledger.store.db, serial)

    def handover(self, scene: Scene) -> list[Text]:
        return handover(scene, self.unspoken())

    def waited(self, since: int, now: int) -> int:
        clock = self._ledger.clock
        return clock.real_time(since, now) if isinstance(clock, FastClock) else now - since

    def news(self, name: str) -> list[Text]:
        return self.unread(name)

    def calls(self) -> Calls:
        """What the link has not told a neighbour, or cannot, until the action `said`."""
        with self._ledger.store.reading():
            calls = self._ledger.mailbox.calls()
        unanswered = [(x.peer, x.ref) for x in self._ledger.state.exchanges if x.waiting]
        return [
            (peer, message)
            for peer, message in calls
            if self.speaks(peer) < max(protocol_of(message), 2)
            or (message.code in STANDING_NOTICES and self.by_telephone(peer))
            # A question whose answer has been heard has been telephoned.
            if not _is_own_question(message) or (peer, message.ref) in unanswered
        ]

    def unspoken(self) -> Calls:
        """All that waits for the action `said`: the calls, and the answers that no link took."""
        ledger = self._ledger
        with ledger.store.reading():
            kept = ledger.mailbox.calls()
            answers = [(peer, m) for peer, m in kept if self.is_paper(peer) and is_unasking(m)]
            for peer in filter(self.by_telephone, ledger.linked & ledger.channels.keys()):
                answers += [(peer, message) for message in self._stuck_answers(peer)]
        owed = [(peer, m) for peer, m in (self.calls() if kept else []) if not _is_own_question(m)]
        return sorted(dict.fromkeys([*owed, *answers]), key=lambda call: call[1].at)

    def _stuck_answers(self, peer: str) -> list[Message]:
        cursor, stuck = self._ledger.channel(peer).cursor, list[Message]()
        for letter in self._ledger.mailbox.letters(peer, max(cursor.acked, cursor.said), -1, 0):
            message = letter.message
            if message.quoted and message.train:  # he has spoken of that train since
                stuck = [earlier for earlier in stuck if earlier.train != message.train]
            elif is_unasking(message):
                stuck.append(message)
        return stuck


def _is_own_question(message: Message) -> bool:
    return message.code in TABLE and protocol_of(message) > 1
