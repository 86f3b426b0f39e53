"""The link's side of a post: makes the packets that are due, and takes in those that come."""

from __future__ import annotations

import secrets
from collections.abc import Callable, Iterator

from msgspec.structs import replace

from blokpost.books.ledger import Ledger
from blokpost.books.mailbox import Waiting
from blokpost.books.transaction import Transaction
from blokpost.errors import LinkError, StorageError
from blokpost.link import protocol
from blokpost.link.channel import Channel, Intake
from blokpost.link.protocol import Head, Packet
from blokpost.rules import arrivals
from blokpost.rules.announcements import TABLE, Party
from blokpost.rules.checks import disputes
from blokpost.rules.state.entries import Entry
from blokpost.rules.state.records import Difference, State
from blokpost.rules.state.scene import Scene
from blokpost.text import _


class Courier:
    def __init__(self, ledger: Ledger, scene: Callable[[State], Scene], exercise: bool) -> None:
        self.ledger, self.scene = ledger, scene
        here = scene(ledger.state)
        self.id, self._digest = here.post, protocol.digest(here.line, exercise)
        # Told to the neighbours, who show our sentences in it when they must telephone.
        self.language = here.me.language
        # What arrived while nobody was on duty.
        self.waiting = ledger.mailbox.waiting()
        self._run = secrets.randbits(52) + 1
        self._last_heard = ledger.head.seq

    def hand_over(self, change: Transaction) -> None:
        """Write what has waited for a sign-on."""
        if self.waiting and change.state.on_duty:
            for waiting in self.ledger.mailbox.take_waiting():
                self._arrive(change, waiting)

    def acted(self, heard: bool) -> None:
        """The signalman's action is on disk."""
        if self.ledger.state.on_duty:
            self.waiting = []
        if heard:
            self._last_heard = self.ledger.head.seq

    def packets(self) -> Iterator[tuple[str, bytes]]:
        """What is due to go out now, each with its neighbour."""
        scene, tick = self.scene(self.ledger.state), self.ledger.clock.tick()
        wanted = {*scene.partners, *(post for chain in scene.chains.values() for post in chain)}
        for peer, channel in self.ledger.channels.items():
            if channel.hears(tick) or channel.cursor.sent > channel.cursor.acked:
                wanted.add(peer)
        for peer in sorted(wanted & self.ledger.linked):
            channel = self.ledger.channel(peer)
            after = channel.next_packet(tick, protocol.MOST_LETTERS)
            if after is not None:
                yield peer, protocol.encode(self._packet(peer, channel, after))

    def _packet(self, peer: str, channel: Channel, after: int) -> Packet:
        cursor, now = channel.cursor, self.ledger.clock.now()
        letters: tuple[protocol.Letter, ...] = ()
        if after < cursor.sent:
            with self.ledger.store.reading():
                letters = self.ledger.mailbox.letters(peer, after, protocol.MOST_LETTERS, now)
        return Packet(
            version=protocol.VERSION,
            line=self._digest,
            sender=self.id,
            to=peer,
            clock=now,
            run=self._run,
            echo=channel.echo(self.ledger.clock.tick()),
            stream=cursor.stream,
            acked=cursor.acked,
            sent=cursor.sent,
            your_stream=cursor.their_stream,
            received=cursor.received,
            head=self.ledger.head if channel.greeted else None,
            witness=cursor.witness,
            letters=letters,
            language=self.language,
        )

    def receive(self, peer: str, data: bytes) -> list[Entry]:
        """Take in a packet that came with `peer`'s key. A refused one changes nothing."""
        if peer not in self.ledger.linked:
            return []
        channel = self.ledger.channel(peer)
        try:
            packet = protocol.decode(data, peer, self.id, self._digest)
            if not self.scene(self.ledger.state).fits(Party.ANY, peer, mine=False):
                raise LinkError(_("it is no neighbour of this post"))
        except LinkError as error:
            channel.problem = error.text
            return []
        if not channel.note(packet, self._run, self.ledger.clock.now(), self.ledger.clock.tick()):
            return []
        try:
            return self._take_in(peer, channel, packet)
        except StorageError as error:
            self.ledger.disk_problem = error.text  # not acknowledged, so it will come again
            return []

    def _take_in(self, peer: str, channel: Channel, packet: Packet) -> list[Entry]:
        self.ledger.watch_clock()
        with self.ledger.store.reading():
            intake = channel.read(
                packet, not packet.witness or self.ledger.journal.has(packet.witness)
            )
        drained = bool(packet.head) and intake.cursor.received == packet.sent
        # Only a packet made after our last `heard` can show that he never wrote it.
        informed = drained and packet.witness is not None and packet.witness.seq >= self._last_heard
        unmatched = (
            informed and not self.waiting and any(h.peer == peer for h in self.ledger.state.heard)
        )
        entries: list[Entry] = []
        if intake.cursor != channel.cursor or unmatched or channel.cursor.unpaired:
            with self.ledger.transaction() as change:
                self._store_intake(change, peer, intake, packet.witness, drained)
                if unmatched and not intake.behind and (change.state.on_duty or not intake.letters):
                    change.write(arrivals.never_written(self.scene(change.state), peer))
            entries = change.entries
            if intake.letters and not self.ledger.state.on_duty:
                self.waiting = self.ledger.mailbox.waiting()
        if not channel.greeted:
            channel.greeted = True
            channel.hurry()
        channel.caught_up |= drained
        return entries

    def _store_intake(
        self, change: Transaction, peer: str, intake: Intake, witness: Head | None, drained: bool
    ) -> None:
        now = self.ledger.clock.now()
        if intake.behind:
            # Our old letters cannot be told from those that he already has. An alarm goes again.
            unsent = [letter.message for letter in self.ledger.mailbox.letters(peer, 0, -1, now)]
            self.ledger.mailbox.forget(peer, self.ledger.channels[peer].cursor.sent)
            change.move(peer, intake.cursor)
            for message in unsent:
                if message.code in TABLE and TABLE[message.code].emergency:
                    change.queue(peer, message)
            # Both journals keep the head that went missing, as evidence.
            lost = [
                Difference(self.id, "", f"#{w.seq} {w.hash[:32]}") for w in filter(None, [witness])
            ]
            change.write([disputes.declare(self.scene(change.state), peer, "behind", *lost)])
        else:
            change.move(peer, intake.cursor)
        letters = intake.letters
        if unpaired := intake.cursor.unpaired:
            # What was telephoned before the pairing is in no outbox here, and is not written twice.
            letters = tuple(letter for letter in letters if now - letter.age > unpaired)
            scene = self.scene(change.state)
            doubt = letters != intake.letters or disputes.anything_stands(scene, peer, unpaired)
            if doubt and not scene.state.dispute(peer):
                change.write([disputes.declare(scene, peer, "paired")])
            if drained:
                change.move(peer, replace(change.cursors[peer], unpaired=0))
        for letter in letters:
            waiting = Waiting(peer, letter.message, now - letter.age)
            if change.state.on_duty:
                self._arrive(change, waiting)
            else:
                self.ledger.mailbox.hold(waiting)

    def _arrive(self, change: Transaction, waiting: Waiting) -> None:
        scene = self.scene(change.state)
        age = scene.now - waiting.since if scene.now >= waiting.since else protocol.UNKNOWN_AGE
        if scene.fits(Party.ANY, waiting.peer, mine=False):
            change.write(arrivals.receive(scene, waiting.peer, waiting.message, age))
