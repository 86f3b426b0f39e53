"""The link's side of a post: makes the packets that are due, and takes in those that come."""

from __future__ import annotations

import secrets
from collections.abc import Callable, Iterator

from msgspec.structs import replace

from blokpost.books.cursors import UNKNOWN_AGE, Head, Letter
from blokpost.books.mailbox import Waiting
from blokpost.books.transaction import Transaction
from blokpost.errors import LinkError, StorageError
from blokpost.line.model import Line
from blokpost.link import dated, protocol
from blokpost.link.channel import Channel, Intake
from blokpost.link.inbox import Inbox
from blokpost.link.ledger import Ledger
from blokpost.link.protocol import Packet
from blokpost.rules.announcements import STANDING_NOTICES, Party
from blokpost.rules.railway.entries import Entry
from blokpost.rules.railway.exchanges import find
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.records import Difference
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.shared_holds import kind_of
from blokpost.rules.railway.state import Exchange, State
from blokpost.rules.write import disputes, own_notices, restriction_lines, telephone
from blokpost.text import _


class Courier:
    def __init__(
        self, ledger: Ledger, scene: Callable[[State], Scene], line: Line, post: str, exercise: bool
    ) -> None:
        self.ledger, self.scene, self.inbox = ledger, scene, Inbox(ledger, scene)
        self.id, self._digest = post, protocol.digest(line, exercise)
        # Told to the neighbours, who show our sentences in it when they must telephone.
        self.language = line.posts[post].language
        self._run = secrets.randbits(52) + 1
        self._last_heard = ledger.head.seq
        self._copying = False
        self._known: tuple[list[Exchange], frozenset[str]] | None = None

    @property
    def waiting(self) -> list[Waiting]:
        """What has arrived and is not written yet: nobody is on duty, or it is to be copied in."""
        return self.inbox.waiting

    def acted(self, heard: bool) -> None:
        """The signalman's action is on disk."""
        if self.waiting:
            self.inbox.reload()
        if heard:
            self._last_heard = self.ledger.head.seq

    def packets(self) -> Iterator[tuple[str, bytes]]:
        """What is due to go out now, each with its neighbour."""
        wanted, tick = set(self._partners()), self.ledger.clock.tick()
        was_copying, self._copying = self._copying, bool(self.inbox.copying)
        for peer, channel in self.ledger.channels.items():
            if was_copying != self._copying:
                channel.hurry()
            if channel.hears(tick) or channel.cursor.sent > channel.cursor.acked:
                wanted.add(peer)
        for peer in sorted(wanted & self.ledger.linked):
            channel = self.ledger.channel(peer)
            after = channel.next_packet(tick, protocol.MOST_LETTERS)
            if after is not None:
                yield peer, protocol.encode(self._packet(peer, channel, after))

    def _partners(self) -> frozenset[str]:
        """Those we work with, and the closed posts between. Only an HS changes who they are."""
        closings = [x for x in self.ledger.state.exchanges if x.code == "HS"]
        if self._known is None or self._known[0] != closings:
            scene = self.scene(self.ledger.state)
            between = (post for chain in scene.chains.values() for post in chain)
            self._known = closings, frozenset((*scene.partners, *between))
        return self._known[1]

    def _packet(self, peer: str, channel: Channel, after: int) -> Packet:
        cursor, now = channel.cursor, self.ledger.clock.now()
        letters: tuple[Letter, ...] = ()
        if after < cursor.sent:
            with self.ledger.store.reading():
                letters = self.ledger.mailbox.letters(peer, after, protocol.MOST_LETTERS, now)
        if letters and 0 < cursor.speaks < protocol.SPEAKS:
            scene = self.scene(self.ledger.state)
            joined = peer in scene.neighbours and peer not in scene.chains
            letters = tuple(dated.readable(letter, cursor.speaks, joined) for letter in letters)
        while len(letters) > 1 and len(protocol.encode(letters)) > protocol.LARGEST_PACKET // 2:
            letters = letters[: len(letters) // 2]  # the rest goes again with a heartbeat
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
            speaks=protocol.SPEAKS,
            pending=any(waiting.peer == peer for waiting in self.waiting),
            copying=self._copying,
        )

    def receive(self, peer: str, data: bytes) -> list[Entry]:
        """Take in a packet that came with `peer`'s key. A refused one changes nothing."""
        if peer not in self.ledger.linked:
            return []
        channel = self.ledger.channel(peer)
        try:
            packet = protocol.decode(data, peer, self.id, self._digest)
            known = peer in self._partners()
            if not (known or self.scene(self.ledger.state).fits(Party.ANY, peer, mine=False)):
                raise LinkError(_("it is no neighbour of this post"))
        except LinkError as error:
            channel.problem, channel.speaks = error.text, protocol.speaks(data)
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
        # Only a packet made after he had our last `heard` can show that he never wrote it.
        cursor, witness = intake.cursor, packet.witness
        informed = witness is not None and witness.seq >= self._last_heard and not packet.pending
        informed &= drained and cursor.acked == cursor.sent and not intake.behind
        unmatched = informed and any(h.peer == peer for h in self.ledger.state.heard)
        entries: list[Entry] = []
        if cursor != channel.cursor or (unmatched and not self.waiting) or channel.cursor.unpaired:
            with self.ledger.transaction() as change:
                kept = self._store_intake(change, peer, intake, witness, drained)
                if unmatched and not kept:
                    change.write(telephone.never_written(self.scene(change.state), peer))
            entries = change.entries
            if kept:
                self.inbox.reload()
        if not channel.greeted:
            channel.greeted = True
            channel.hurry()
        channel.caught_up |= drained
        return entries

    def _store_intake(
        self, change: Transaction, peer: str, intake: Intake, witness: Head | None, drained: bool
    ) -> bool:
        """True if letters are, or were, kept in the inbox."""
        channel, now = self.ledger.channels[peer], self.ledger.clock.now()
        if intake.behind:
            self._start_afresh(change, peer, intake, witness)
        else:
            change.move(peer, intake.cursor)
        if 0 < channel.cursor.speaks < intake.cursor.speaks:
            self._bring_up_to_date(change, peer, channel.cursor.speaks)
        letters = intake.letters
        if intake.cursor.unpaired:
            letters = self._since_pairing(change, peer, intake)
            if drained:
                change.move(peer, replace(change.cursors[peer], unpaired=0))
        new = [Waiting(peer, x.message, now - x.age - channel.lag) for x in letters]
        return self.inbox.take(change, new) if new else bool(self.waiting)

    def _start_afresh(
        self, change: Transaction, peer: str, intake: Intake, witness: Head | None
    ) -> None:
        """We have lost entries, and our old letters cannot be told from those that he has."""
        mailbox, scene = self.ledger.mailbox, self.scene(change.state)
        unsent = [letter.message for letter in mailbox.letters(peer, 0, -1, scene.now)]
        mailbox.forget(peer, self.ledger.channels[peer].cursor.sent)
        mailbox.forget_calls(peer)
        change.move(peer, intake.cursor)
        restores = [nth for nth, message in enumerate(unsent) if message.cause == "behind"]
        if restores and telephone.is_settled(scene, peer, UNKNOWN_AGE):
            # The loss is known, and was settled by telephone. He awaits all that came after it.
            for message in unsent[restores[-1] :]:
                change.queue(peer, message)
            return
        for message in filter(telephone.is_emergency, unsent):
            change.queue(peer, message)
        # Both journals keep the head that went missing, as evidence.
        lost = [Difference(self.id, "", f"#{w.seq} {w.hash[:32]}") for w in filter(None, [witness])]
        change.write([disputes.declare(scene, peer, "behind", *lost)])

    def _bring_up_to_date(self, change: Transaction, peer: str, spoke: int) -> None:
        """He has been upgraded, and his book lacks what his protocol could not carry."""
        scene = self.scene(change.state)
        for claim in [claim for post, claim in scene.state.told if post == peer]:
            notices = [("hold", claim)]
            if spoke == 2 and kind_of(claim) is HoldKind.FOULED:
                # He took it for an obstruction, which would outlive its train.
                notices += [("lifted", replace(claim, reason="")), ("hold", claim)]
            change.write([own_notices.notice(scene, peer, *each, quiet=True) for each in notices])
        change.write(restriction_lines.due(scene, [peer]))
        lines = (x for x in scene.live if x.peer == peer and spoke == 1)
        if any(x.details.lasting or x.code in ("close-track", "assist") for x in lines):
            change.write([disputes.declare(scene, peer, "upgraded")])

    def _since_pairing(self, change: Transaction, peer: str, intake: Intake) -> tuple[Letter, ...]:
        """What was telephoned before the pairing is in no outbox here, and is not written twice."""
        scene, unpaired = self.scene(change.state), intake.cursor.unpaired

        def is_news(letter: Letter) -> bool:
            message = letter.message
            if scene.now - letter.age > unpaired or message.code in STANDING_NOTICES:
                return True
            alarm = telephone.is_emergency(message) and not message.quoted
            return alarm and not find(scene.state.exchanges, peer, message.ref)

        letters = tuple(filter(is_news, intake.letters))
        doubt = letters != intake.letters or disputes.anything_stands(scene, peer, unpaired)
        if doubt and not scene.state.dispute(peer):
            change.write([disputes.declare(scene, peer, "paired")])
        return letters
