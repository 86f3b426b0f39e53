"""One post: joins rules, books and link. The only door for every front end.

An action goes front end → `act` → rules → one transaction (journal and outbox). The transport
takes `packets` to the neighbour, whose `receive` runs the same rules and its own transaction.
Nothing is visible here, and so nothing is shown or sent, until its transaction is on disk.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Self

from msgspec.structs import replace

from blokpost import noticeboard
from blokpost.books import pins
from blokpost.books.cursors import Head
from blokpost.books.eras import opening_of
from blokpost.books.journal import Journal
from blokpost.books.reading import Books
from blokpost.books.store import Store
from blokpost.books.transaction import Transaction
from blokpost.clock import Clock, SystemClock
from blokpost.duty.calls import Calls, Switchboard
from blokpost.errors import BlokpostError, FileError, InputError, StorageError
from blokpost.line.model import Line
from blokpost.link.channel import Channel
from blokpost.link.courier import Courier
from blokpost.link.ledger import Ledger
from blokpost.rules.actions import PUBLISH, Action, checked, lacking, parse_action
from blokpost.rules.announcements import SERVICE_NOTICES
from blokpost.rules.checks.out_of_service import stranded
from blokpost.rules.decide import decide
from blokpost.rules.railway.entries import Entry, PinTried, Setup, Spoken, Surveyed
from blokpost.rules.railway.records import PROTOCOL
from blokpost.rules.railway.scene import Refusal, Scene
from blokpost.rules.railway.state import State
from blokpost.rules.railway.survey import survey_of
from blokpost.rules.resolve.draft import INPUT, Refused
from blokpost.rules.write import book_lines, disputes, own_notices, signatures
from blokpost.text import Text, _

if TYPE_CHECKING:
    from blokpost.noticeboard.board import Keyring
    from blokpost.noticeboard.office import Office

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
        keyring: Keyring | None = None,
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
        self._keyring = keyring
        # None until something has been published, so that a line which never does pays nothing.
        self.office: Office | None = None
        # Why the publications cannot be opened. That stops no train.
        self.office_fault: Text | None = None
        self.store = Store(folder)
        try:
            with self.store.reading():
                self._open(exercise)
        except BaseException:
            self.close()
            raise

    def _open(self, exercise: bool) -> None:
        journal, survey = Journal(self.store), survey_of(self.line, self.id)
        setup, reading = self._setup(journal, exercise), journal.reading()
        if not isinstance(reading, State):  # the books are new, or of an older format
            with self.store.writing():
                opening = opening_of(reading, survey, self.clock.now())
                journal.append(journal.head(), reading, [*setup, opening])
            setup = []
        self.ledger = Ledger(self.store, self.clock, self.linked)
        self.ledger.finish = self._tell
        self.courier = Courier(self.ledger, self.scene, self.line, self.id, self.exercise)
        self.switchboard = Switchboard(self.ledger, self.courier)
        if survey != self.state.survey:
            setup.append(Surveyed(self.clock.now(), survey))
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
            if change.journal.checkpoint(change.head) is None:  # it was rebuilt
                change.journal.seal(change.head, change.state)
        self.books = Books(self.store)
        if self.store.folder and (self.store.folder / noticeboard.FILE_NAME).exists():
            with suppress(StorageError):
                self.open_office().apply()

    def open_office(self) -> Office:
        if self.office is None:
            from blokpost.noticeboard import in_force, news
            from blokpost.noticeboard.board import Board
            from blokpost.noticeboard.office import Office

            try:
                board = Board(self.line, self.id, self.store.folder, self.clock, self._keyring)
            except StorageError as error:
                self.office_fault = error.text
                raise
            to_books = partial(in_force.update_books, ledger=self.ledger, scene=self.scene)
            self.office = Office(board, to_books)
            self.office_fault = None
            self.switchboard.unread = lambda name: [
                each.in_full for each in news.unread(board, self.id, name)
            ]
        return self.office

    def _tell(self, change: Transaction) -> None:
        """H1: telling the neighbour of a hold is part of the action that made it."""
        if change.entries:
            change.write(own_notices.due(self.scene(change.state), change.entries))

    def _setup(self, journal: Journal, exercise: bool) -> list[Entry]:
        line, known = self.line, next(reversed(journal.all_of(Setup)), None)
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
        posts = tuple((post.id, post.name) for post in line.posts.values())
        sections = tuple((section.origin, section.end, section.names) for section in line.sections)
        setup = Setup(self.clock.now(), self.id, *names, self.exercise, posts, sections)
        return [] if known and replace(known, at=setup.at) == setup else [setup]

    def close(self) -> None:
        if self.office:
            self.office.board.close()
        self.store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    # The signalman's side

    def scene(self, state: State | None = None) -> Scene:
        """The railway as this post knows it now: what the rules and the window ask questions of."""
        state = self.state if state is None else state
        return Scene(self.line, self.id, state, self.clock.now(), self.switchboard)

    def act(self, action: Action | str) -> Outcome:
        """Do one action. Given as text, a D includes the confirmations of B6."""
        try:
            action = parse_action(action, True) if isinstance(action, str) else checked(action)
            self.ledger.watch_clock()
            if action.verb == PUBLISH:
                return self._publish(action)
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
        if self.office and action.verb in ("sign-on", "read"):
            self.office.sign_for_news(self.state.on_duty)
        return Outcome(tuple(change.entries))

    def _publish(self, action: Action) -> Outcome:
        from blokpost.noticeboard import requests

        try:
            if not (name := action.details.get("chief")):
                raise InputError(lacking(PUBLISH, "chief"))
            chief = signatures.vouched(self._with_pins(action), action, name, chief=True)
            office = self.open_office()
            requests.publish(office.board, action, chief, self.state.staff)
        except Refused as refused:
            return Outcome(refusal=refused.refusal)
        except FileError as error:
            return Outcome(refusal=Refusal(INPUT, error.text))
        office.apply()
        return Outcome()

    def check(self, action: Action) -> Outcome:
        """What `act` would write or refuse, without doing it."""
        try:
            verdict = [] if checked(action).verb == PUBLISH else decide(self.scene(), action)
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

    def calls(self) -> Calls:
        return self.switchboard.calls()

    def unspoken(self) -> Calls:
        return self.switchboard.unspoken()

    def unconfirmed(self) -> frozenset[str]:
        """The neighbours who may know more than our book does. Their sections are never free."""
        peers = (*self.scene().neighbours, *(waiting.peer for waiting in self.courier.waiting))
        return frozenset(filter(self.switchboard.is_unconfirmed, peers))

    def by_telephone(self, peer: str) -> bool:
        return self.switchboard.by_telephone(peer)

    def is_older(self, peer: str) -> bool:
        """Whether there are things that his Blokpost has no words for."""
        return self.switchboard.speaks(peer) < PROTOCOL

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
        if entry.message.code not in SERVICE_NOTICES and not (entry.message.quiet or entry.copied)
    ]
