"""A computer that has taken another's place: how it knows, and how it gets all of it back."""

from __future__ import annotations

import shutil
import time
from contextlib import suppress
from pathlib import Path

from blokpost.books.backup import free_name
from blokpost.books.store import FILE_NAME
from blokpost.errors import BlokpostError, InputError, StorageError
from blokpost.files import put_in_place, unwritable
from blokpost.link import predecessor
from blokpost.link.frames import Ask, Batch, Part, Want
from blokpost.link.journal_copy import Copy
from blokpost.link.timetable_copy import Download
from blokpost.post import STORAGE, Post
from blokpost.rules.actions import LONGEST_NAME
from blokpost.rules.railway.entries import Remark
from blokpost.rules.railway.scene import Refusal
from blokpost.rules.resolve.draft import INPUT
from blokpost.rules.write.book_lines import spot_for
from blokpost.text import Text, _, is_plain
from blokpost.timetable import shelf

RETURNED = "from-desk"
WITHOUT = "without-books"
ASK_AGAIN = 1.0
# The noticeboard's note of the timetable, which a post may since have replaced with its own.
OWN_NOTE = "applied timetable "
NOTHING_AWAITED = _("This post waits for no earlier books.")


class Replacement:
    """It tells the rules, through the post's switchboard, while the books are awaited (N7)."""

    def __init__(self, post: Post) -> None:
        self._post, self._folder = post, post.store.folder
        # Nothing was exchanged in these books before this run, and they come from no backup.
        self.is_new = post.books.is_blank() and not self._has("journal", "restored")
        self._known = self._noted = False
        self._board_run = 0
        if self._folder and (head := predecessor.noted(self._folder)):
            with post.store.reading():
                self._noted = post.ledger.journal.has(head)
            if self._noted or self.is_new:
                self.learn()
            else:
                predecessor.forget(self._folder)
        self.look()

    def _has(self, table: str, kind: str) -> bool:
        with self._post.store.reading():
            query = f"SELECT 1 FROM {table} WHERE kind = ? LIMIT 1"
            return bool(self._post.store.db.execute(query, [kind]).fetchone())

    @property
    def awaits(self) -> bool:
        return self._post.switchboard.awaits_books

    def learn(self) -> None:
        """With a full disk the note is written later, and the rule holds meanwhile."""
        if not self._known:
            self._known = self._post.switchboard.awaits_books = True
            with suppress(StorageError):
                self._post.switchboard.awaits_books = not self._has("lines", WITHOUT)
        if self._folder and not self._noted:
            with suppress(BlokpostError):
                predecessor.note(self._folder, self._post.head)
                self._noted = True

    def look(self) -> None:
        """A neighbour knows of entries that new books lack, or the chief has withdrawn a key."""
        if self._known or (self.is_new and (self._post.state.warned or self._is_on_the_board())):
            self.learn()

    def _is_on_the_board(self) -> bool:
        if not (office := self._post.office) or office.board.run == self._board_run:
            return False
        from blokpost.noticeboard.publications import Admission, Withdrawal

        board = office.board
        with suppress(BlokpostError):
            keys = {each.key for _pin, each in board.all_of(Withdrawal) if each.post == board.me}
            found = bool(keys or board.find(Admission, board.me))
            self._board_run = board.run
            return found and board.keyring.own()[0] not in keys
        return False

    def go_on_without(self, chief: str, pin: str) -> Refusal | None:
        """A chief's decision, which takes a line in the book."""
        post = self._post
        if not self.awaits:
            return Refusal(INPUT, NOTHING_AWAITED)
        if not (0 < len(chief) <= LONGEST_NAME and is_plain(chief)):
            cause = _("Give the name, in up to {most} characters.", most=LONGEST_NAME)
            return Refusal(INPUT, cause)
        if refusal := post.vouch(chief, pin):
            return refusal
        scene = post.scene()
        name = member.name if (member := scene.state.member(chief)) else chief
        try:
            with post.ledger.transaction() as change:
                change.write([Remark(scene.now, WITHOUT, "", spot_for(scene, "", ""), name)])
        except StorageError as error:
            return Refusal(STORAGE, error.text)
        post.switchboard.awaits_books = False
        return None


class Fetch:
    """All lies apart until it is whole, so that it can always be begun again."""

    def __init__(self, post: Post, desk: str, offer: Ask) -> None:
        assert post.store.folder and offer.kept
        self._post, self._desk, self._offer = post, desk, offer
        self.folder = post.store.folder / RETURNED
        shutil.rmtree(self.folder, ignore_errors=True)
        self.copy, self.goal = Copy(self.folder, post.id), offer.kept
        path = self.folder / shelf.FILE_NAME
        self.timetable = Download(path, offer.stored) if offer.stored else None
        self._fault: Text | None = None
        self._asked = 0.0

    @property
    def fault(self) -> Text | None:
        post = self._post
        return self._fault or post.office_fault or (post.office.fault if post.office else None)

    def progress(self) -> dict[str, int]:
        """In percent, which is 100 only when that part is whole."""
        timetable, office = self.timetable, self._post.office
        come, size = office.carrier.progress if office else (0, 0)
        has_all = bool(office and office.carrier.has_all_of(self._desk) and not office.fault)
        return {
            "books": 100
            if self.copy.head == self.goal
            else min(99, 100 * self.copy.head.seq // self.goal.seq),
            "timetable": 100 * timetable.size // timetable.goal.size if timetable else 100,
            "publications": 100
            if has_all or not self._offer.publishes
            else 99 * come // (size or 1),
        }

    @property
    def done(self) -> bool:
        return set(self.progress().values()) == {100}

    def due(self) -> Ask | Want | None:
        if self._fault:
            return None
        if self.copy.head == self.goal:
            return self.timetable.due() if self.timetable else None
        if time.monotonic() - self._asked < ASK_AGAIN:
            return None
        self._asked = time.monotonic()
        return Ask(self.copy.head)

    def take(self, frame: Batch | Part) -> None:
        try:
            if isinstance(frame, Part):
                if self.timetable:
                    self.timetable.take(frame)
            elif frame.after == self.copy.head and frame.rows:
                self.copy.take(frame)
                self._asked = 0
        except BlokpostError as error:
            self._fault = error.text

    def is_of(self, offer: Ask) -> bool:
        return (offer.kept, offer.stored) == (self.goal, self._offer.stored)

    def give_up(self) -> None:
        self._fault = _("The chief's desk has changed its copy. Begin again.")

    def finish(self) -> None:
        """The last thing before the post stops for `put_back`. Raises `BlokpostError`.

        What was published since the earlier computer last had it is then put in force again.
        """
        if not self.done:
            raise InputError(_("The chief's desk does not answer."))
        if office := self._post.office:
            again = dict.fromkeys((n for n in office.board.notes if n.startswith("applied ")), "")
            had = {OWN_NOTE: self._offer.applied.get(OWN_NOTE, "")}
            office.board.note(again | had)


def put_back(data: Path) -> None:
    """The post must be stopped. The books come last: until they are there, nothing is sent."""
    from blokpost import care

    returned, timetable = data / RETURNED, data / shelf.FILE_NAME
    try:
        if (returned / shelf.FILE_NAME).exists():
            if timetable.exists():
                shutil.copyfile(
                    timetable, free_name(data, "timetable-replaced").with_suffix(".json")
                )
            put_in_place(returned / shelf.FILE_NAME, timetable)
        care.restore(returned / FILE_NAME, data)
        predecessor.forget(data)
    except OSError as error:
        raise unwritable(data, error) from None
    finally:
        shutil.rmtree(returned, ignore_errors=True)
