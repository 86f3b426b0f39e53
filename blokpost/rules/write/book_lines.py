"""Keeping the books: numbers, signatures and lines of text (rules K2 to K8)."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from hashlib import sha256
from itertools import count

from blokpost.line.model import SERIES, SLOT_BOOKS
from blokpost.rules.railway.entries import BookOpened, BookSigned, Entry
from blokpost.rules.railway.records import Spot
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import BookState
from blokpost.rules.resolve.draft import Refused
from blokpost.text import _


def next_spot(scene: Scene, key: str) -> Spot:
    """K2, K3, K5: the next line, with nothing skipped."""
    book = scene.state.book(key)
    return Spot(key, book.count, next(coming_numbers(scene.post, book)))


def spot_for(scene: Scene, peer: str, train: str, rail: str = "") -> Spot:
    """For a form or a report: in the book that has its train, or else that of its track."""
    books = [
        x.spot.book for _kind, x in scene.movements if x.train == train and peer in ("", x.peer)
    ]
    if train and books:
        return next_spot(scene, books[-1])
    route, outward = scene.route(peer) if peer else None, not rail.endswith(f">{scene.post}")
    book = scene.line.book(scene.post, route.side, outward) if route else books_in_use(scene)[0]
    return next_spot(scene, book.key)


def coming_numbers(post: str, book: BookState) -> Iterator[int]:
    """The printed numbers of a book's next lines. Like a paper book's, they are fixed."""
    series = SERIES[book.type]
    used = list(book.recent[len(book.recent) - book.count % len(series) :])
    start = series.index(book.first[0]) if book.first else 0
    for place in count(book.count):
        if book.type not in SLOT_BOOKS:
            yield series[(start + place) % len(series)]
            continue
        nth, within = divmod(place, len(series))
        used = used if within else []
        order = (*book.first[place : place + 1], *_shuffled(post, book.type, nth))
        used.append(next(number for number in order if number not in used))
        yield used[-1]


@lru_cache(maxsize=16)
def _shuffled(post: str, letter: str, nth: int) -> list[int]:
    """K3: another order for each post, book and series."""
    return sorted(
        SERIES[letter], key=lambda n: sha256(f"{post} {letter} {nth} {n}".encode()).digest()
    )


def books_in_use(scene: Scene) -> list[BookState]:
    keys = {book.key for book in scene.line.books(scene.post)}
    return [book for book in scene.state.books if book.key in keys]


def open_books(scene: Scene) -> list[Entry]:
    """K4: open, and number, the books that the line asks for and this post does not have."""
    known = {book.key for book in scene.state.books}
    missing = [book for book in scene.line.books(scene.post) if book.key not in known]
    return [
        BookOpened(
            scene.now,
            book.key,
            book.type,
            number,
            _title(scene, book.key),
            scene.me.start.get(book.type, ()),
        )
        for number, book in enumerate(missing, len(known) + 1)
    ]


def _title(scene: Scene, key: str) -> str:
    def sides(outward: bool) -> list[str]:
        line, post = scene.line, scene.post
        return [s for s in line.neighbours(post) if line.book(post, s, outward).key == key]

    before, after = sides(False), sides(True)
    if not before and not after:
        return scene.post
    if before == after:
        return " ↔ ".join([*before[:-1], scene.post, before[-1]])
    return " → ".join(filter(None, ["/".join(before), scene.post, "/".join(after)]))


def every_book(scene: Scene) -> tuple[Spot, ...]:
    """K6: a signature takes one line in every book."""
    return tuple(next_spot(scene, book.key) for book in books_in_use(scene))


def unsigned_books(scene: Scene) -> list[BookState]:
    return [book for book in books_in_use(scene) if book.signed_volume < book.volume]


def sign_books(scene: Scene, chief: str) -> list[Entry]:
    """K8."""
    books = unsigned_books(scene)
    if not books:
        raise Refused("K8", _("Every book in use is already signed."))
    return [BookSigned(scene.now, book.key, book.volume, chief) for book in books]
