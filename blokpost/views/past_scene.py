"""A post's railway at an earlier moment, for a reader who may have no line file."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise, product

from blokpost.books.reading import Books
from blokpost.books.words import ARROWS
from blokpost.line.model import Line, PostKind
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import State
from blokpost.rules.railway.survey import Survey, line_of


def past_scene(books: Books, state: State, at: int, known: Line | None) -> Scene:
    """With the tracks of that time, in the post's own time zone, and with the books' names."""
    post, named = books.setup.post, books.line
    if known and post in known.posts and not state.survey.post:
        line = known
    else:
        line = line_of(state.survey if state.survey.post else _by_titles(books, state))
    # Older books have only their neighbours' ids.
    specs = (*(known.posts.values() if known else ()), *named.posts.values())
    names = {spec.id: spec.name for spec in specs if spec.name}
    posts = {each: replace(spec, name=names.get(each, each)) for each, spec in line.posts.items()}
    tracks = {(section.origin, section.end): section.names for section in named.sections}
    sections = tuple(replace(s, names=tracks.get((s.origin, s.end), ())) for s in line.sections)
    line = replace(line, timezone=books.setup.timezone, posts=posts, sections=sections)
    return Scene(line, post, state, at)


def _by_titles(books: Books, state: State) -> Survey:
    """Before format 3 only the books' titles, such as "3 → 4 → 5", tell of the line."""
    sections: dict[frozenset[str], tuple[str, str, int]] = {}
    for book in books.opened.values():
        row = (names.split("/") for names in ARROWS.split(book.title))
        for ends in (ends for rear, ahead in pairwise(row) for ends in product(rear, ahead)):
            sections[frozenset(ends)] = (*ends, 1 if "↔" in book.title else 2)
    peers = (
        *(x.peer for x in state.exchanges),
        *(x.details.beyond for x in state.exchanges),
        *(mark.peer for mark in state.marks),
        *(dispute.peer for dispute in state.disputes),
    )
    posts = sorted({books.setup.post, *filter(None, peers)}.union(*sections))
    kinds = tuple((post, PostKind.BLOCK, (), "") for post in posts)
    return Survey(books.setup.post, kinds, tuple(sections.values()))
