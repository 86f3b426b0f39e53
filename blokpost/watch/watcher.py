"""The running desk: its sockets, and a follower for each post that has a link."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Self

from blokpost import noticeboard
from blokpost.books.store import FILE_NAME, locked
from blokpost.clock import Clock, SystemClock
from blokpost.duty.reminders import Reminder
from blokpost.errors import StorageError
from blokpost.files import make_folder
from blokpost.line.model import Line
from blokpost.link import frames
from blokpost.link.network import Network
from blokpost.noticeboard import requests
from blokpost.noticeboard.board import Board, Pinned
from blokpost.noticeboard.office import Office
from blokpost.noticeboard.publications import Admission, Withdrawal
from blokpost.rules.actions import Action, checked
from blokpost.text import Text, _
from blokpost.timetable.model import Run
from blokpost.timetable.shelf import stored_at
from blokpost.views import publishing, status
from blokpost.views.whole_line import Sight
from blokpost.watch.archive import Archive
from blokpost.watch.follower import Follower


class Watcher:
    def __init__(
        self, line: Line, folder: Path, listen: str = "", clock: Clock | None = None
    ) -> None:
        assert line.watch
        if (folder / FILE_NAME).exists():
            raise StorageError(_("{folder} holds the books of a post.", folder=folder))
        self.line, self.id, self.archive = line, line.watch.id, Archive(folder)
        self.clock = clock or SystemClock()
        self.transport: Network | None = None
        self.followers: dict[str, Follower] = {}
        self._runs: tuple[int, list[Run]] = -1, []
        make_folder(folder)
        with ExitStack() as stack:
            stack.enter_context(locked(folder))
            self.archive.keep_line(line)
            for post in (post.id for post in line.posts.values() if post.networked):
                self.followers[post] = follower = Follower(self.archive, post, self.clock)
                stack.callback(follower.close)
            self.office = Office(board := Board(line, self.id, folder, self.clock))
            stack.callback(board.close)
            if line.watch.networked:
                self.transport = Network(line, self.id, folder, listen)
                stack.callback(self.transport.close)
                self._admit_replacements()
                self.office.guard(self.transport)
            self._open = stack.pop_all()

    def _admit_replacements(self) -> None:
        """Pairing a new computer here is then enough: the other posts need not stop for its key."""
        board = self.office.board
        lost = {withdrawal.post for _pinned, withdrawal in board.all_of(Withdrawal)}
        for post in (p for p in self.line.posts.values() if p.id in lost and p.networked):
            new = Admission(post.key, post.address)
            if post.key not in board.withdrawn and board.find(Admission, post.id) != new:
                with suppress(StorageError):
                    board.publish(post.id, new)

    def publish(self, action: Action) -> Pinned:
        """Raises `BlokpostError` with the cause."""
        staff = (m for f in self.followers.values() if f.copy for m in f.copy.state.staff)
        chief = checked(action).details.get("chief", "")
        pinned = requests.publish(self.office.board, action, chief, staff)
        self._admit_replacements()
        self.office.apply()
        return pinned

    def pump(self) -> list[str]:
        """Call it several times a second. Returns the posts whose copies have grown."""
        network, grown = self.transport, dict[str, None]()
        if network is None:
            return []
        for post, data in network.receive():
            follower, frame = self.followers[post], frames.unpack(data)
            if data.startswith(noticeboard.PREFIX):
                self.office.receive(network, post, data)
            elif isinstance(frame, frames.Batch):
                follower.take(frame)
                grown |= {post: None} if frame.rows and not follower.problem else {}
            elif isinstance(frame, frames.Part):
                follower.take_part(frame)
            elif frame and (batch := follower.give_back(frame)):
                network.send(post, frames.pack(batch))
        publishes = bool(self.office.board.serial)
        for post, follower in self.followers.items():
            if (ask := follower.due(publishes)) and not network.send(post, frames.pack(ask)):
                follower.ask_soon()
            if want := follower.part_due():
                network.send(post, frames.pack(want))
        # A post that is heard understands an offer.
        network.tend(post for post, follower in self.followers.items() if follower.is_fresh)
        # While nothing is published the posts are spared a noticeboard.
        self.office.tend(network, list(self.followers) * publishes)
        return list(grown)

    def speaks(self) -> dict[str, int]:
        return {post: follower.facts.speaks for post, follower in self.followers.items()}

    def is_up(self, post: str) -> bool:
        return post in self.followers and self.followers[post].is_fresh

    def sights(self) -> dict[str, Sight]:
        followers = self.followers.items()
        return {post: sight for post, each in followers if (sight := each.sight(self.line))}

    def runs(self) -> list[Run]:
        count = sum(f.timetables for f in self.followers.values()) + stored_at(self.archive.folder)
        if count != self._runs[0]:
            self._runs = count, self.archive.runs()
        return self._runs[1]

    def warnings(self) -> Iterator[Reminder]:
        yield from publishing.warnings(self.office, self.transport, self.speaks())
        if self.transport:
            yield from status.network_warnings(self.line, self.transport, signalling=False)
        for post, follower in self.followers.items():
            if follower.problem:
                cause = _("The journal of {post} is not being copied: {cause}")
                yield Reminder(
                    "copy",
                    cause.fill(post=self.line.name_of(post), cause=follower.problem),
                    urgent=True,
                )
            if follower.timetable_problem:
                cause = _("The timetable of {post} is not being copied: {cause}")
                name = self.line.name_of(post)
                yield Reminder("copy", cause.fill(post=name, cause=follower.timetable_problem))
            for finding in (finding for finding in follower.facts.findings if not finding.seen):
                yield Reminder(
                    "journal", self.archive.describe(self.line, post, finding), urgent=True
                )

    def mark_seen(self, shown: list[Text] | None = None) -> None:
        """The findings that were shown, or all, leave the screen. Every dossier still has them."""
        for facts in (f.facts for f in self.followers.values() if f.facts.findings):
            for finding in facts.findings:
                words = self.archive.describe(self.line, facts.post, finding)
                finding.seen |= shown is None or str(words) in map(str, shown)
            self.archive.save(facts)

    def close(self) -> None:
        self._open.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()
