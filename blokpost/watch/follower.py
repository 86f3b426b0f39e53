"""The desk's conversation with one post: what to ask it, and what its answers mean."""

from __future__ import annotations

from contextlib import suppress

from blokpost.books.cursors import Head
from blokpost.books.journal import Journal
from blokpost.books.store import FILE_NAME, Store
from blokpost.clock import Clock
from blokpost.errors import BlokpostError, StorageError
from blokpost.feed import mark_of
from blokpost.line.model import Line
from blokpost.link import frames, timetable_copy
from blokpost.link.frames import Ask, Batch, Part, Want
from blokpost.link.journal_copy import Copy
from blokpost.link.timetable_copy import Download
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import State
from blokpost.text import Text
from blokpost.times import SECOND
from blokpost.views.whole_line import Sight
from blokpost.watch.archive import Archive, Finding

ASK_AGAIN = 3 * SECOND // 2
LATELY = 5 * SECOND
# A clock is read only from an answer that came this quickly, and noted if it has moved this much.
PROMPT, DRIFT = SECOND // 2, 2 * SECOND
SAVE_EVERY = 10 * SECOND
MOST_CLOCKS = 5000


class Follower:
    def __init__(self, archive: Archive, post: str, clock: Clock) -> None:
        self._archive, self.post, self._clock = archive, post, clock
        self.facts = archive.facts(post)
        self.copy: Copy | None = None
        self.problem: Text | None = None
        self.unconfirmed: frozenset[str] = frozenset()
        # The steady time at which the copy was last known to be whole.
        self._whole: int | None = None
        self._due = self._saved = 0
        self._timetable, self.timetables = "", 0
        self._download: Download | None = None
        # Why a large timetable is not being copied.
        self.timetable_problem: Text | None = None
        # The head, last time and state of books that the post has lost.
        self._kept: tuple[Head, int, State] | None = None
        if (archive.version(post, self.facts.current) / FILE_NAME).exists():
            try:
                self._open()
            except StorageError as error:
                self.problem = error.text

    def _open(self) -> Copy:
        self.close()
        facts, self._whole, self._kept = self.facts, None, None
        self._archive.save(facts)
        if facts.proven not in (0, facts.current):
            with suppress(StorageError), self._proven() as store, store.reading():
                head = (journal := Journal(store)).head()
                self._kept = head, journal.entry(head.seq).at, journal.state()
        self.copy = Copy(self._archive.version(self.post, facts.current), self.post)
        return self.copy

    def _proven(self) -> Store:
        return Store(self._archive.version(self.post, self.facts.proven), write=False)

    @property
    def is_fresh(self) -> bool:
        return self._whole is not None and self._clock.tick() - self._whole < LATELY

    def sight(self, line: Line) -> Sight | None:
        """Empty or changed books prove no track free, until they are back or the chief knows."""
        facts, now = self.facts, self._clock.now()
        if self._kept:
            _head, at, state = self._kept
            return Sight(Scene(line, self.post, state, now), False, at - facts.skew(at))
        if not (self.copy and self.copy.head.seq):
            return None
        doubted = self.unconfirmed if all(f.seen for f in facts.findings) else frozenset(line.posts)
        scene = Scene(line, self.post, self.copy.state, now)
        return Sight(scene, self.is_fresh, facts.heard, facts.skew(now), doubted)

    def due(self, publishes: bool = False) -> Ask | None:
        if (tick := self._clock.tick()) < self._due:
            return None
        self._due = tick + ASK_AGAIN
        have = self.copy.head if self.copy else Head(0, "")
        if not self._kept:
            return Ask(
                have, tick, timetable=self._timetable, first=self.copy.first if self.copy else None
            )
        stored = timetable_copy.stored(self._archive.timetable(self.post))
        kept, kept_at, _state = self._kept
        return Ask(
            have, tick, kept, kept_at, self._timetable, stored, self.facts.applied, publishes
        )

    def part_due(self) -> Want | None:
        return self._download.due() if self._download else None

    def take_part(self, part: Part) -> None:
        if not (download := self._download):
            return
        try:
            download.take(part)
            if download.done:
                self._download, self.timetable_problem = None, None
                self.facts.timetable, self.timetables = download.goal.mark, self.timetables + 1
                self._archive.save(self.facts)
        except BlokpostError as error:
            self.timetable_problem = error.text

    def _note_timetable(self, batch: Batch) -> bool:
        """True if the facts have changed."""
        facts, large = self.facts, batch.large
        before = facts.timetable, facts.applied
        if batch.timetable is not None:
            self._archive.keep_timetable(self.post, batch.timetable)
            self._timetable, self.timetables = mark_of(batch.timetable), self.timetables + 1
            facts.timetable = "" if batch.timetable else facts.timetable
        if not large or large.mark == facts.timetable:
            self._download = self.timetable_problem = None
            facts.applied = facts.applied if batch.applied is None else batch.applied
        elif not self._download or self._download.goal != large:
            self._download = Download(self._archive.timetable(self.post), large)
        return before != (facts.timetable, facts.applied)

    def ask_soon(self) -> None:
        self._due = self._clock.tick() + SECOND // 4

    def take(self, batch: Batch) -> None:
        try:
            copy = self.copy or self._open()
            if batch.after != copy.head:
                return
            if batch.strayed:
                self._start_anew(copy.head, batch)
            else:
                copy.take(batch)
                self._note(copy, batch)
            self.problem, self._due = None, 0
        except BlokpostError as error:
            self.problem, self._whole = error.text, None

    def _start_anew(self, had: Head, batch: Batch) -> None:
        """Nothing is ever overwritten. A post that has its books back goes on in their copy."""
        facts, self._download = self.facts, None
        if batch.awaits:  # books without an exchange can still hold the staff and the instruction
            facts.proven = facts.proven or facts.current
        if facts.proven == facts.current or not batch.has_kept:
            facts.findings.append(
                Finding(self._clock.now(), facts.current, had.seq, batch.head.seq)
            )
        if batch.has_kept and facts.proven != facts.current:
            facts.current = facts.proven
            for finding in facts.findings:
                finding.seen |= finding.version == facts.proven
        else:
            facts.current = facts.versions = facts.versions + 1
        self._open()

    def _note(self, copy: Copy, batch: Batch) -> None:
        facts, now, tick = self.facts, self._clock.now(), self._clock.tick()
        age, changed = max(tick - batch.tick, 0), tick - self._saved >= SAVE_EVERY
        changed |= facts.speaks != batch.speaks
        facts.speaks = batch.speaks
        changed |= self._note_timetable(batch)
        skew = batch.clock - now + age // 2
        if age < PROMPT and abs(skew - facts.skew(now)) >= DRIFT:
            earlier = [clock for clock in facts.clocks if clock[0] < now] or [(0, skew)]
            facts.clocks, changed = [*earlier[-MOST_CLOCKS:], (now, skew)], True
        elif age < PROMPT and not facts.clocks:
            facts.clocks, changed = [(now, 0)], True
        if copy.head != batch.head:
            self._whole = None
            return
        self._whole, facts.heard = tick - age, now - age
        self.unconfirmed = frozenset(batch.unconfirmed)
        unproven = facts.proven != facts.current and not batch.awaits
        if unproven and (books := copy.books()) and not books.is_blank():
            # A new computer can exchange something before it has its books back.
            new = self._kept and books.began_after(self._kept[1])
            if not new or all(finding.seen for finding in facts.findings):
                facts.proven, self._kept, changed = facts.current, None, True
        if changed:
            self._saved = tick
            self._archive.save(facts)

    def give_back(self, ask: Ask | Want) -> Batch | Part | None:
        """To the computer that has this post's key, its own books and timetable."""
        if isinstance(ask, Want):
            return timetable_copy.part_of(self._archive.timetable(self.post), ask)
        with suppress(StorageError), self._proven() as store:
            return frames.answer(Journal(store), ask)
        return None

    def close(self) -> None:
        if self.copy:
            with suppress(BlokpostError):
                self._archive.save(self.facts)
            self.copy.close()
            self.copy = None
