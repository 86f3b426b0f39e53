"""One post: joins rules, books and link. The only door for every front end.

An action goes front end → `act` → rules → one transaction (journal and outbox). The transport
takes `packets` to the neighbour, whose `receive` runs the same rules and its own transaction.
Nothing is visible here, and so nothing is shown or sent, until its transaction is on disk.
"""

from __future__ import annotations

import secrets
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple, Self

from msgspec.structs import replace

from blokpost.books import pins
from blokpost.books.journal import Journal
from blokpost.books.mailbox import Mailbox, Waiting
from blokpost.books.reading import Books
from blokpost.books.store import Store
from blokpost.books.transaction import Transaction
from blokpost.clock import Clock, SystemClock
from blokpost.errors import BlokpostError, InputError, LinkError, StorageError
from blokpost.line.model import Line
from blokpost.link import protocol
from blokpost.link.channel import Channel, Intake
from blokpost.link.protocol import Cursor, Head, Packet
from blokpost.rules import arrivals
from blokpost.rules.announcements import TABLE, Party
from blokpost.rules.checks import disputes, duty
from blokpost.rules.checks.closing import stranded
from blokpost.rules.decide import decide
from blokpost.rules.state import numbering
from blokpost.rules.state.actions import Action, checked, parse_action
from blokpost.rules.state.drafts import INPUT
from blokpost.rules.state.entries import ClockSet, Entry, PinTried, Setup, Spoken
from blokpost.rules.state.records import Difference, FiledForm, State
from blokpost.rules.state.scene import Refusal, Scene
from blokpost.text import Text, _
from blokpost.times import SECOND
from blokpost.views.handover import handover

# The rule id of a refusal that comes from the disk.
STORAGE = "storage"
# A clock that is corrected by less than this has not jumped.
JUMP = 2 * SECOND


class Outcome(NamedTuple):
    entries: tuple[Entry, ...] = ()
    refusal: Refusal | None = None

    @property
    def ok(self) -> bool:
        return self.refusal is None


class Post:
    """`linked` names the posts that have a link; by default those with an address and a key."""

    def __init__(
        self,
        line: Line,
        post: str,
        folder: Path | None = None,
        *,
        clock: Clock | None = None,
        linked: Collection[str] | None = None,
        exercise: bool = False,
    ) -> None:
        found = line.find(post)
        if found is None:
            raise InputError(_("There is no post “{id}” on this line.", id=post))
        if linked is None:
            linked = [
                p.id for p in line.posts.values() if p.networked and line.posts[found].networked
            ]
        self.line, self.id, self.clock = line, found, clock or SystemClock()
        self.linked = frozenset(linked) - {found}
        # Why the last write failed, until one succeeds.
        self.disk_problem: Text | None = None
        # Told to the neighbours, who show our sentences in it when they must telephone.
        self.language = line.posts[found].language
        self._run = secrets.randbits(52) + 1
        self.store = Store(folder)
        try:
            with self.store.reading():
                self._open(exercise)
        except BaseException:
            self.close()
            raise

    def _open(self, exercise: bool) -> None:
        self._journal, self._mailbox = Journal(self.store), Mailbox(self.store)
        self.head, self.state = self._journal.head(), self._journal.state()
        self.channels = {peer: Channel(cursor) for peer, cursor in self._mailbox.cursors().items()}
        self.waiting = self._mailbox.waiting()
        self._last_heard = self.head.seq
        last = self._journal.entry(self.head.seq).at if self.head.seq else self.clock.now()
        self._offset = max(last, self.clock.now()) - self.clock.tick()
        setup = self._setup(exercise)
        for peer in stranded(self.scene()):
            cause = _(
                "This line file no longer fits what stands with post {post}. "
                "Go back to the old file, and change it when nothing stands."
            )
            raise StorageError(cause.fill(post=peer))
        with self._transaction() as change:
            change.write([*setup, *numbering.open_books(self.scene())])
            # N3: after a restore nothing is free until the neighbours agree.
            for peer in self.scene().partners if self.state.restored else ():
                change.write([disputes.declare(self.scene(change.state), peer, "behind")])
        self.books = Books(self.store)
        self._digest = protocol.digest(self.line, self.exercise)

    def _setup(self, exercise: bool) -> list[Entry]:
        line, known = self.line, next(reversed(self._journal.all_of(Setup)), None)
        if known and known.post != self.id:
            cause = _("{folder} holds the books of post {post}, not of post {id}.")
            raise StorageError(cause.fill(folder=self.store.folder, post=known.post, id=self.id))
        if known and exercise and not known.exercise:
            cause = _(
                "{folder} holds the books of a working post, and is not used for an exercise."
            )
            raise StorageError(cause.fill(folder=self.store.folder))
        self.exercise = known.exercise if known else exercise
        names = (line.name_of(self.id), line.name, line.number, line.timezone)
        setup = Setup(self.clock.now(), self.id, *names, self.exercise)
        return [] if known and replace(known, at=setup.at) == setup else [setup]

    def close(self) -> None:
        self.store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    # The signalman's side

    def scene(self, state: State | None = None) -> Scene:
        """The railway as this post knows it now: what the rules and the window ask questions of."""
        state = self.state if state is None else state
        return Scene(
            self.line,
            self.id,
            state,
            self.clock.now(),
            self.by_telephone,
            self._is_paper,
            self._filed,
            handover,
        )

    def _filed(self, serial: int) -> FiledForm | None:
        return self.books.form(serial)

    def act(self, action: Action | str) -> Outcome:
        """Do one action. Given as text, a D includes the confirmations of B6."""
        try:
            action = parse_action(action, True) if isinstance(action, str) else checked(action)
            self.watch_clock()
            verdict = decide(self._with_pins(action), action)
            if isinstance(verdict, Refusal):
                return Outcome(refusal=verdict)
            with self._transaction() as change:
                change.write(verdict)
                if self.waiting and change.state.on_duty:
                    for waiting in self._mailbox.take_waiting():
                        self._arrive(change, waiting)
        except InputError as error:
            return Outcome(refusal=Refusal(INPUT, error.text))
        except StorageError as error:
            return Outcome(refusal=Refusal(STORAGE, error.text))
        if self.waiting and self.state.on_duty:
            self.waiting = []
        if action.heard:
            self._last_heard = self.head.seq
        return Outcome(tuple(change.entries))

    def check(self, action: Action) -> Outcome:
        """What `act` would write or refuse, without doing it."""
        try:
            verdict = decide(self.scene(), checked(action))
        except BlokpostError as error:
            return Outcome(refusal=Refusal(INPUT, error.text))
        return Outcome(refusal=verdict) if isinstance(verdict, Refusal) else Outcome(tuple(verdict))

    def _with_pins(self, action: Action) -> Scene:
        """A wrong try is on disk before it is reported, so that a restart gives no new ones."""
        scene = self.scene()
        member = duty.claimant(scene, action) if "pin" in action.details else None
        if member and not duty.is_locked(scene, member):
            right = pins.matches(action.details["pin"], member.pin)
            if member.failures or not right:
                with self._transaction() as change:
                    change.write([PinTried(scene.now, member.name, right)])
            scene = self.scene()
            scene.authenticated = member.name if right else ""
        if "new-pin" in action.details and action.verb == "staff":
            scene.new_pin = pins.hash_pin(action.details["new-pin"])
        return scene

    def watch_clock(self) -> None:
        """Write down that the clock went back, before anything is judged by it."""
        now = self.clock.now()
        offset = now - self.clock.tick()
        if offset < self._offset - JUMP:
            with self._transaction() as change:
                change.write([ClockSet(now, now + self._offset - offset)])
                self._mailbox.forget_ages()
        self._offset = offset

    @contextmanager
    def _transaction(self) -> Iterator[Transaction]:
        cursors = {peer: channel.cursor for peer, channel in self.channels.items()}
        change = Transaction(
            self._journal, self._mailbox, self.head, self.state, cursors, self.linked
        )
        try:
            with self.store.writing():
                yield change
        except StorageError as error:
            self.disk_problem = error.text
            raise
        self.head, self.state, self.disk_problem = change.head, change.state, None
        for peer, cursor in change.cursors.items():
            self.channel(peer).commit(cursor)

    # The link's side

    def channel(self, peer: str) -> Channel:
        if peer not in self.channels:
            self.channels[peer] = Channel(Cursor())
        return self.channels[peer]

    def _is_paper(self, peer: str) -> bool:
        return peer not in self.linked

    def by_telephone(self, peer: str) -> bool:
        return peer not in self.channels or not self.channels[peer].is_up(self.clock.tick())

    def packets(self) -> Iterator[tuple[str, bytes]]:
        """What is due to go out now, each with its neighbour."""
        scene, tick = self.scene(), self.clock.tick()
        wanted = {*scene.partners, *(post for chain in scene.chains.values() for post in chain)}
        for peer, channel in self.channels.items():
            if channel.hears(tick) or channel.cursor.sent > channel.cursor.acked:
                wanted.add(peer)
        for peer in sorted(wanted & self.linked):
            channel = self.channel(peer)
            after = channel.next_packet(tick, protocol.MOST_LETTERS)
            if after is not None:
                yield peer, protocol.encode(self._packet(peer, channel, after))

    def _packet(self, peer: str, channel: Channel, after: int) -> Packet:
        cursor, now = channel.cursor, self.clock.now()
        letters: tuple[protocol.Letter, ...] = ()
        if after < cursor.sent:
            with self.store.reading():
                letters = self._mailbox.letters(peer, after, protocol.MOST_LETTERS, now)
        return Packet(
            version=protocol.VERSION,
            line=self._digest,
            sender=self.id,
            to=peer,
            clock=now,
            run=self._run,
            echo=channel.echo(self.clock.tick()),
            stream=cursor.stream,
            acked=cursor.acked,
            sent=cursor.sent,
            your_stream=cursor.their_stream,
            received=cursor.received,
            head=self.head if channel.greeted else None,
            witness=cursor.witness,
            letters=letters,
            language=self.language,
        )

    def receive(self, peer: str, data: bytes) -> list[Entry]:
        """Take in a packet that came with `peer`'s key. A refused one changes nothing."""
        if peer not in self.linked:
            return []
        channel = self.channel(peer)
        try:
            packet = protocol.decode(data, peer, self.id, self._digest)
            if not self.scene().fits(Party.ANY, peer, mine=False):
                raise LinkError(_("it is no neighbour of this post"))
        except LinkError as error:
            channel.problem = error.text
            return []
        if not channel.note(packet, self._run, self.clock.now(), self.clock.tick()):
            return []
        try:
            return self._take_in(peer, channel, packet)
        except StorageError as error:
            self.disk_problem = error.text  # not acknowledged, so it will come again
            return []

    def _take_in(self, peer: str, channel: Channel, packet: Packet) -> list[Entry]:
        self.watch_clock()
        with self.store.reading():
            intake = channel.read(packet, not packet.witness or self._journal.has(packet.witness))
        drained = bool(packet.head) and intake.cursor.received == packet.sent
        # Only a packet made after our last `heard` can show that he never wrote it.
        informed = drained and packet.witness is not None and packet.witness.seq >= self._last_heard
        unmatched = informed and not self.waiting and any(h.peer == peer for h in self.state.heard)
        entries: list[Entry] = []
        if intake.cursor != channel.cursor or unmatched or channel.cursor.unpaired:
            with self._transaction() as change:
                self._store_intake(change, peer, intake, packet.witness, drained)
                if unmatched and not intake.behind and (change.state.on_duty or not intake.letters):
                    change.write(arrivals.never_written(self.scene(change.state), peer))
            entries = change.entries
            if intake.letters and not self.state.on_duty:
                self.waiting = self._mailbox.waiting()
        if not channel.greeted:
            channel.greeted = True
            channel.hurry()
        channel.caught_up |= drained
        return entries

    def _store_intake(
        self, change: Transaction, peer: str, intake: Intake, witness: Head | None, drained: bool
    ) -> None:
        now = self.clock.now()
        if intake.behind:
            # Our old letters cannot be told from those that he already has. An alarm goes again.
            unsent = [letter.message for letter in self._mailbox.letters(peer, 0, -1, now)]
            self._mailbox.forget(peer, self.channels[peer].cursor.sent)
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
                self._mailbox.hold(waiting)

    def _arrive(self, change: Transaction, waiting: Waiting) -> None:
        scene = self.scene(change.state)
        age = scene.now - waiting.since if scene.now >= waiting.since else protocol.UNKNOWN_AGE
        if scene.fits(Party.ANY, waiting.peer, mine=False):
            change.write(arrivals.receive(scene, waiting.peer, waiting.message, age))


def arrivals_in(entries: Collection[Entry]) -> list[Spoken]:
    """What came over the link and is meant for the signalman's eyes."""
    return [
        entry
        for entry in entries
        if isinstance(entry, Spoken) and not entry.mine and not entry.heard
        if entry.message.code not in ("joined", "parted")
    ]
