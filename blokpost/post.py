"""One post: joins rules, books and link. The only door for every front end.

An action goes front end → `act` → rules → one transaction (journal and outbox). The transport
takes `packets` to the neighbour, whose `receive` runs the same rules and its own transaction.
Nothing is visible here, and so nothing is shown or sent, until its transaction is on disk.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from pathlib import Path
from typing import NamedTuple, Self

from msgspec.structs import replace

from blokpost.books import pins
from blokpost.books.cursors import Head
from blokpost.books.reading import Books
from blokpost.books.store import Store
from blokpost.books.transaction import MOST_CALLS, Transaction
from blokpost.clock import Clock, SystemClock
from blokpost.duty.handover import handover
from blokpost.errors import BlokpostError, InputError, StorageError
from blokpost.line.model import Line
from blokpost.link.channel import Channel
from blokpost.link.courier import Courier
from blokpost.link.ledger import Ledger
from blokpost.rules.actions import Action, checked, parse_action
from blokpost.rules.announcements import HOLD_NOTICES, TABLE
from blokpost.rules.checks.out_of_service import stranded
from blokpost.rules.decide import decide
from blokpost.rules.railway.entries import Entry, PinTried, Setup, Spoken
from blokpost.rules.railway.records import Message, is_new, is_unasking
from blokpost.rules.railway.scene import Refusal, Scene
from blokpost.rules.railway.state import FiledForm, State
from blokpost.rules.resolve.draft import INPUT, Refused
from blokpost.rules.write import book_lines, disputes, own_notices, signatures
from blokpost.text import Text, _

# The rule id of a refusal that comes from the disk.
STORAGE = "storage"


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
        self.store = Store(folder)
        try:
            with self.store.reading():
                self._open(exercise)
        except BaseException:
            self.close()
            raise

    def _open(self, exercise: bool) -> None:
        self.ledger = Ledger(self.store, self.clock, self.linked)
        self.ledger.finish = self._tell
        setup = self._setup(exercise)
        self.courier = Courier(self.ledger, self.scene, self.line, self.id, self.exercise)
        for peer in stranded(self.scene()):
            cause = _(
                "This line file no longer fits what stands with post {post}. "
                "Go back to the old file, and change it when nothing stands."
            )
            raise StorageError(cause.fill(post=peer))
        with self.ledger.transaction() as change:
            change.write([*setup, *book_lines.open_books(self.scene())])
            # N3: after a restore nothing is free until the neighbours agree.
            for peer in self.scene().partners if self.state.restored else ():
                change.write([disputes.declare(self.scene(change.state), peer, "behind")])
            change.write(own_notices.due(self.scene(change.state), ()))
            if change.journal.checkpoint(change.head) is None:  # it was of an older format
                change.journal.seal(change.head, change.state)
        self.books = Books(self.store)

    def _tell(self, change: Transaction) -> None:
        """H1: telling the neighbour of a hold is part of the action that made it."""
        if change.entries:
            change.write(own_notices.due(self.scene(change.state), change.entries))

    def _setup(self, exercise: bool) -> list[Entry]:
        line, known = self.line, next(reversed(self.ledger.journal.all_of(Setup)), None)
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
            self._handover,
            self.is_dated,
            self.courier.inbox.copying,
        )

    def _handover(self, scene: Scene) -> list[Text]:
        return handover(scene, self.unspoken())

    def _filed(self, serial: int) -> FiledForm | None:
        return self.books.form(serial)

    def act(self, action: Action | str) -> Outcome:
        """Do one action. Given as text, a D includes the confirmations of B6."""
        try:
            action = parse_action(action, True) if isinstance(action, str) else checked(action)
            self.ledger.watch_clock()
            verdict = decide(self._with_pins(action), action)
            if isinstance(verdict, Refusal):
                return Outcome(refusal=verdict)
            with self.ledger.transaction() as change:
                change.write(verdict)
                self.courier.inbox.take(change, [])
        except InputError as error:
            return Outcome(refusal=Refusal(INPUT, error.text))
        except StorageError as error:
            return Outcome(refusal=Refusal(STORAGE, error.text))
        self.courier.acted(action.heard)
        return Outcome(tuple(change.entries))

    def check(self, action: Action) -> Outcome:
        """What `act` would write or refuse, without doing it."""
        try:
            verdict = decide(self.scene(), checked(action))
        except BlokpostError as error:
            return Outcome(refusal=Refusal(INPUT, error.text))
        return Outcome(refusal=verdict) if isinstance(verdict, Refusal) else Outcome(tuple(verdict))

    def vouch(self, chief: str, pin: str) -> Refusal | None:
        """Why this is not a chief with his PIN. A post without a list of staff asks for none."""
        action = Action("sign-book", details={"pin": pin} if pin else {}, text=chief)
        try:
            signatures.vouched(self._with_pins(action), action, chief, chief=True)
        except Refused as refused:
            return refused.refusal
        except StorageError as error:
            return Refusal(STORAGE, error.text)
        return None

    def _with_pins(self, action: Action) -> Scene:
        """A wrong try is on disk before it is reported, so that a restart gives no new ones."""
        scene = self.scene()
        member = signatures.claimant(scene, action) if "pin" in action.details else None
        if member and not signatures.is_locked(scene, member):
            right = pins.matches(action.details["pin"], member.pin)
            if member.failures or not right:
                with self.ledger.transaction() as change:
                    change.write([PinTried(scene.now, member.name, right)])
            scene = self.scene()
            scene.authenticated = member.name if right else ""
        if "new-pin" in action.details and action.verb == "staff":
            scene.new_pin = pins.hash_pin(action.details["new-pin"])
        return scene

    # The link's side, and the state that is on disk

    def packets(self) -> Iterator[tuple[str, bytes]]:
        return self.courier.packets()

    def receive(self, peer: str, data: bytes) -> list[Entry]:
        return self.courier.receive(peer, data)

    def channel(self, peer: str) -> Channel:
        return self.ledger.channel(peer)

    def _is_paper(self, peer: str) -> bool:
        return peer not in self.linked

    def is_dated(self, peer: str) -> bool:
        channel = self.ledger.channels.get(peer)
        return channel is not None and channel.cursor.dated and peer in self.linked

    def calls(self) -> list[tuple[str, Message]]:
        """What the link has not told a neighbour, or cannot, until the action `said`."""
        with self.store.reading():
            calls = self.ledger.mailbox.calls()
        unanswered = [(x.peer, x.ref) for x in self.state.exchanges if x.waiting]
        return [
            (peer, message)
            for peer, message in calls
            if self.is_dated(peer) or (message.code in HOLD_NOTICES and self.by_telephone(peer))
            # A question whose answer has been heard has been telephoned.
            if not (message.code in TABLE and is_new(message)) or (peer, message.ref) in unanswered
        ]

    def unspoken(self) -> list[tuple[str, Message]]:
        """All that waits for the action `said`: the calls, and the answers that no link took."""
        with self.store.reading():
            kept = self.ledger.mailbox.calls()
            answers = [(peer, m) for peer, m in kept if self._is_paper(peer) and is_unasking(m)]
            for peer in filter(self.by_telephone, self.linked & self.ledger.channels.keys()):
                answers += [(peer, message) for message in self._stuck_answers(peer)]
        calls = self.calls() if kept else []
        owed = [(peer, m) for peer, m in calls if not (m.code in TABLE and is_new(m))]
        return sorted(dict.fromkeys([*owed, *answers]), key=lambda call: call[1].at)

    def _stuck_answers(self, peer: str) -> list[Message]:
        cursor, stuck = self.channel(peer).cursor, list[Message]()
        after = max(cursor.acked, cursor.said)
        for letter in self.ledger.mailbox.letters(peer, after, -1, 0):
            message = letter.message
            if message.quoted and message.train:  # he has spoken of that train since
                stuck = [earlier for earlier in stuck if earlier.train != message.train]
            elif is_unasking(message):
                stuck.append(message)
        return stuck[-MOST_CALLS:]

    def unconfirmed(self) -> frozenset[str]:
        """The neighbours who may know more than our book does. Their sections are never free."""
        beside = (peer for peer in self.scene().neighbours if peer in self.linked)
        unsure = {p for p in beside if not self.channel(p).caught_up or self.channel(p).copying}
        return frozenset(unsure | {waiting.peer for waiting in self.courier.waiting})

    def by_telephone(self, peer: str) -> bool:
        channel = self.ledger.channels.get(peer)
        return channel is None or not channel.is_up(self.clock.tick())

    @property
    def state(self) -> State:
        return self.ledger.state

    @property
    def head(self) -> Head:
        return self.ledger.head


def arrivals_in(entries: Collection[Entry]) -> list[Spoken]:
    """What came over the link and is meant for the signalman's eyes."""
    return [
        entry
        for entry in entries
        if isinstance(entry, Spoken) and not entry.mine and not entry.heard
        if entry.message.code not in ("joined", "parted")
        and not (entry.message.quiet or entry.copied)
    ]
