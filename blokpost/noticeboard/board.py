"""One computer's publications on disk: which are taken, and which version of each holds."""

from __future__ import annotations

import secrets
import sqlite3
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple, cast

import msgspec

from blokpost.clock import Clock
from blokpost.errors import StorageError
from blokpost.line.model import Line
from blokpost.link import keys
from blokpost.noticeboard import FILE_NAME, publications
from blokpost.noticeboard.publications import (
    KINDS,
    Admission,
    Content,
    Kind,
    Publication,
    Withdrawal,
)
from blokpost.text import Text, _

SCHEMA = """
CREATE TABLE IF NOT EXISTS publications (
    serial INTEGER PRIMARY KEY AUTOINCREMENT, id TEXT UNIQUE, cover TEXT, content BLOB);
CREATE TABLE IF NOT EXISTS notes (name TEXT PRIMARY KEY, value TEXT);
"""
# How many versions stay, where that is not all: these are large, or say nothing once replaced.
VERSIONS_KEPT = {"timetable": 5, "receipt": 1}
FORGED = _("its signature is false")
UNKNOWN_KEY = _("it is signed with a key that the line file does not have")
WITHDRAWN = _("it is signed with a key that is withdrawn")
NOT_ALLOWED = _("on this line only the chief's desk publishes")
DAMAGED = _("it is damaged, or needs a newer Blokpost")


class Keyring(NamedTuple):
    """Each member's public key, and this computer's public and secret one."""

    known: Mapping[str, str]
    own: Callable[[], tuple[str, str]]


def keyring_of(line: Line, folder: Path | None) -> Keyring:
    def own() -> tuple[str, str]:
        if folder is None:
            raise StorageError(_("An exercise publishes nothing."))
        keys.own_key(folder)  # a post without a link has none yet
        return keys.load_key(folder)

    return Keyring({post.id: post.key for post in line.members.values() if post.key}, own)


class Pinned(NamedTuple):
    """A publication on the board."""

    id: str
    serial: int
    cover: Publication


class Board:
    def __init__(
        self, line: Line, me: str, folder: Path | None, clock: Clock, keyring: Keyring | None = None
    ) -> None:
        self.line, self.me, self.folder, self.clock = line, me, folder, clock
        self.keyring = keyring or keyring_of(line, folder)
        self.desk = line.watch.id if line.watch and line.watch.id in self.keyring.known else ""
        self._path = folder / FILE_NAME if folder else Path(":memory:")
        self._all: dict[str, Pinned] = {}
        self._contents: dict[str, Content | None] = {}
        # The version that holds, by kind and subject; and for each withdrawn key what is kept.
        self.current: dict[tuple[str, str], Pinned] = {}
        self.withdrawn: dict[str, set[str]] = {}
        self.admitted: dict[str, Admission] = {}
        # `run` changes with the keys that count, since all must then be weighed again.
        self.run = self.serial = 0
        # What was offered and refused, for as long as the program runs.
        self.refused: dict[str, tuple[Publication, Text]] = {}
        with self._disk():
            self._db = sqlite3.connect(self._path, timeout=1)
            try:
                self._db.execute("PRAGMA synchronous=FULL")
                self._db.executescript(SCHEMA)
                self.notes: dict[str, str] = dict(self._db.execute("SELECT * FROM notes"))
                self._load()
            except BaseException:
                self.close()
                raise

    @contextmanager
    def _disk(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError, msgspec.DecodeError) as error:
            cause = _("The publications in {file} cannot be read or written ({cause}).")
            raise StorageError(cause.fill(file=self._path, cause=error)) from error

    def _load(self) -> None:
        query = "SELECT id, serial, cover FROM publications WHERE serial > ? ORDER BY serial"
        for name, self.serial, cover in self._db.execute(query, [self.serial]):  # noqa: B020
            cover = msgspec.json.decode(cover, type=Publication)
            self._all[name] = Pinned(name, self.serial, cover)
        self._weigh()

    def close(self) -> None:
        self._db.close()

    # What holds

    def _weigh(self) -> None:
        """Of two keys that withdraw each other, the desk's stays, or else that which was first."""
        before, known = (self.withdrawn, self.admitted), self.keyring.known
        self.withdrawn, self.current = {}, {}

        def precedence(pinned: Pinned) -> tuple[object, ...]:
            cover = pinned.cover
            return known.get(cover.by) != cover.key, cover.by != self.desk, cover.rank

        for pinned in sorted(self._withdrawals(), key=precedence):
            if self._is_sound(pinned):
                content = self.content(pinned, Withdrawal)
                self.withdrawn.setdefault(content.key, set()).update(content.kept)
        for pinned in sorted(
            filter(self._is_sound, self._all.values()), key=lambda p: p.cover.rank
        ):
            self.current[pinned.cover.topic] = pinned
        self.admitted = {
            pinned.cover.subject: admission
            for pinned, admission in self.all_of(Admission)
            if known.get(pinned.cover.subject) in self.withdrawn
        }
        if not self.run or before != (self.withdrawn, self.admitted):
            self.run, self.refused = secrets.randbits(48) + 1, {}

    def _withdrawals(self) -> list[Pinned]:
        return [pinned for pinned in self._all.values() if pinned.cover.kind == "withdrawal"]

    def _is_sound(self, pinned: Pinned) -> bool:
        return pinned.id in self.withdrawn.get(pinned.cover.key, {pinned.id})

    def key_of(self, post: str) -> str:
        """The line file's or, once that is withdrawn, its replacement's."""
        admitted = self.admitted.get(post)
        return admitted.key if admitted else self.keyring.known.get(post, "")

    def packed(self, name: str, start: int = 0, size: int = publications.LARGEST) -> bytes:
        if name not in self._all:
            return b""
        with (
            self._disk(),
            self._db.blobopen(
                "publications", "content", self._all[name].serial, readonly=True
            ) as blob,
        ):
            return bytes(blob[start : start + size])

    def content(self, pinned: Pinned, kind: type[Kind]) -> Kind:
        content = self._contents.get(pinned.id)
        content = content or publications.unpack(pinned.cover.kind, self.packed(pinned.id))
        if not isinstance(content, kind):
            cause = _("The publications in {file} cannot be read or written ({cause}).")
            raise StorageError(cause.fill(file=self._path, cause=DAMAGED))
        if pinned.cover.kind != "timetable":  # which is large, and is read once
            self._contents[pinned.id] = content
        return cast("Kind", content)

    def all_of(self, kind: type[Kind]) -> list[tuple[Pinned, Kind]]:
        """The versions that hold, the oldest first."""
        found = (p for p in self.current.values() if p.cover.kind == KINDS[kind])
        ordered = sorted(found, key=lambda pinned: pinned.cover.rank)
        return [(pinned, self.content(pinned, kind)) for pinned in ordered]

    def find(self, kind: type[Kind], subject: str) -> Kind | None:
        pinned = self.current.get((KINDS[kind], subject))
        return self.content(pinned, kind) if pinned else None

    def versions(self, topic: tuple[str, str]) -> list[Pinned]:
        return [pinned for pinned in self._all.values() if pinned.cover.topic == topic]

    def to_pass_on(self, after: int = 0) -> list[Pinned]:
        found = {p.id: p for p in (*self.current.values(), *self._withdrawals())}
        return sorted((p for p in found.values() if p.serial > after), key=lambda p: p.serial)

    def overtaken(self) -> list[tuple[Pinned, Pinned]]:
        """Ours, each with the version that another chief made without having seen it."""
        own = {p.cover.topic: p for p in self._all.values() if p.cover.by == self.me}
        pairs = ((ours, self.current.get(topic, ours)) for topic, ours in own.items())
        return [
            (ours, holds)
            for ours, holds in pairs
            if ours.cover.kind != "receipt" and ours.cover.digest != holds.cover.digest
            if ours.id not in holds.cover.after and len(holds.cover.after) < 8
            if f"seen {holds.id}" not in self.notes
        ]

    # Taking and publishing

    def may_publish(self, post: str, kind: str, subject: str) -> bool:
        if kind == "receipt":
            return subject == post
        # Somebody must be able to shut out a desk that is lost.
        of_the_desk = kind == "withdrawal" and subject.startswith(f"{self.desk} ")
        return of_the_desk or post == (self.desk or post)

    def is_wanted(self, cover: Publication) -> bool:
        """Whether it is news that we would take. If it is refused, `refused` says why."""
        name, holds = cover.id, self.current.get(cover.topic)
        if name in self._all or (holds and cover.rank <= holds.cover.rank):
            return False
        if objection := self._objection(cover):
            self.refuse(cover, objection)
        return not objection

    def _objection(self, cover: Publication) -> Text | None:
        kept = self.withdrawn.get(cover.key)
        if not publications.is_genuine(cover):
            return FORGED
        if kept is not None and cover.id in kept:
            return None
        if kept is not None and cover.kind != "withdrawal":
            return WITHDRAWN
        if (
            cover.key != self.key_of(cover.by)
            and self.notes.get(f"trusted {cover.key}") != cover.by
        ):
            return UNKNOWN_KEY
        return None if self.may_publish(cover.by, *cover.topic) else NOT_ALLOWED

    def refuse(self, cover: Publication, cause: Text) -> None:
        if len(self.refused) < 10_000:
            self.refused[cover.id] = cover, cause

    def _fits(self, cover: Publication, packed: bytes) -> bool:
        if (len(packed), sha256(packed).hexdigest()) != (cover.size, cover.digest):
            return False
        content = publications.unpack(cover.kind, packed)
        if isinstance(content, Withdrawal):
            # Its subject says whose key it is, and who may withdraw it depends on that.
            owners = [post for post, key in self.keyring.known.items() if key == content.key]
            return cover.subject.startswith(f"{content.post} ") and owners in ([], [content.post])
        return content is not None

    def take(self, offered: Iterable[tuple[Publication, bytes]]) -> int:
        """Pins what is genuine and new, all or nothing. Returns how many that were."""
        taken = []
        for cover, packed in offered:
            if self.is_wanted(cover) and self._fits(cover, packed):
                taken.append((cover, packed))
                self.refused.pop(cover.id, None)
            elif self.is_wanted(cover):
                self.refuse(cover, DAMAGED)
        self._pin(taken)
        return len(taken)

    def publish(self, subject: str, content: Content, chief: str = "") -> Pinned:
        kind, packed, now = KINDS[type(content)], publications.pack(content), self.clock.now()
        (public, secret), last = self.keyring.own(), self.current.get((kind, subject))
        if public in self.withdrawn:
            raise StorageError(_("The key of this computer is withdrawn. It publishes nothing."))
        version, order, after = 1, now, tuple[str, ...]()
        if last:
            version, order = last.cover.version + 1, max(now, last.cover.order + 1)
            after = (last.id, *last.cover.after)[:8]
        digest = sha256(packed).hexdigest()
        cover = Publication(
            kind, subject, version, order, now, self.me, public, digest, len(packed), chief, after
        )
        self._pin([(publications.signed(cover, secret), packed)])
        return self._all[cover.id]

    def _pin(self, taken: list[tuple[Publication, bytes]]) -> None:
        if not taken:
            return
        old = [
            pinned.id
            for cover, _packed in taken
            if (most := VERSIONS_KEPT.get(cover.kind))
            for pinned in self.versions(cover.topic)[::-1][most - 1 :]
        ]
        rows = [(cover.id, msgspec.json.encode(cover), packed) for cover, packed in taken]
        with self._disk():
            with self._db:
                self._db.executemany(
                    "INSERT OR IGNORE INTO publications VALUES (NULL, ?, ?, ?)", rows
                )
                self._db.executemany("DELETE FROM publications WHERE id = ?", ([n] for n in old))
            for name in old:
                self._all.pop(name, None)
                self._contents.pop(name, None)
            self._load()

    def note(self, notes: Mapping[str, str]) -> None:
        """What only this computer needs to remember."""
        with self._disk(), self._db:
            self._db.executemany("REPLACE INTO notes VALUES (?, ?)", notes.items())
        self.notes.update(notes)
