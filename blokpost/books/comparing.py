"""Two posts' records of their exchanges, side by side."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from blokpost.books.lines import BookLine
from blokpost.books.mailbox import Mailbox
from blokpost.books.reading import Books
from blokpost.text import Text, _


class Pair(NamedTuple):
    one: BookLine | None
    other: BookLine | None

    @property
    def differs(self) -> bool:
        one, other = self
        if one is None or other is None:
            return True
        # Over the telephone each writes the time from his own clock.
        timed = not (one.heard or other.heard)
        # An E that was heard before its line had arrived names that line only as it was spoken.
        unnamed = any(line.heard and line.flag for line in (one, other))
        shared = [_shared(line)[: 3 if unnamed else None] for line in (one, other)]
        return shared[0] != shared[1] or (timed and one.at != other.at)


def _shared(line: BookLine) -> tuple[object, ...]:
    cancels = line.subject if line.announcement == "E" else None
    return line.answer, line.answer_number, line.track.casefold(), cancels


def pairs(one: Books, other: Books, span: tuple[int, int] | None = None) -> list[Pair]:
    """Numbers come round again, so among equal lines the nearest in time is the partner."""
    unmatched: dict[tuple[object, ...], list[BookLine]] = defaultdict(list)
    for line in other.exchanges_with(one.setup.post, span):
        unmatched[_key(line, not line.mine)].append(line)
    ours: dict[tuple[object, ...], list[BookLine]] = defaultdict(list)
    for line in one.exchanges_with(other.setup.post, span):
        ours[_key(line, bool(line.mine))].append(line)
    found = [
        pair for key in {**ours, **unmatched} for pair in _match(one, ours[key], unmatched[key])
    ]
    return sorted(found, key=lambda pair: next(line.written for line in pair if line))


def _key(line: BookLine, from_one: bool) -> tuple[object, ...]:
    return from_one, line.announcement, line.announcement_number, line.train


def _match(books: Books, ours: list[BookLine], theirs: list[BookLine]) -> Iterator[Pair]:
    if len(ours) == len(theirs):
        yield from map(Pair, ours, theirs)
        return
    few, many = sorted((ours, theirs), key=len)
    spare = list(many)
    for line in few:
        partner = min(spare, key=lambda other: abs(books.moment(other.at) - books.moment(line.at)))
        spare.remove(partner)
        yield Pair(line, partner) if few is ours else Pair(partner, line)
    yield from (Pair(None, line) if few is ours else Pair(line, None) for line in spare)


def witness_faults(one: Books, other: Books) -> Iterator[Text]:
    """Each post keeps the latest head that the other showed it."""
    for keeper, shown in ((one, other), (other, one)):
        with keeper.store.reading():
            cursor = Mailbox(keeper.store).cursors().get(shown.setup.post)
            if cursor and cursor.witness and not shown.journal.has(cursor.witness):
                cause = _(
                    "Post {keeper} was shown entry {seq} of post {post}, "
                    "whose journal no longer holds it."
                )
                yield cause.fill(
                    keeper=keeper.setup.post, seq=cursor.witness.seq, post=shown.setup.post
                )
