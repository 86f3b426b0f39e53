"""The line's tracks as the journal keeps them, so that reading it needs no line file."""

from __future__ import annotations

from functools import lru_cache

from blokpost.line.model import Line, PostKind, PostSpec, Section, Signal
from blokpost.rules.railway.records import Record


class Survey(Record, frozen=True, cache_hash=True):
    post: str = ""
    # Each with its id and kind, the posts that it lies between, and the one that it serves.
    posts: tuple[tuple[str, PostKind, tuple[str, ...], str], ...] = ()
    # Each with its two ends and its number of tracks.
    sections: tuple[tuple[str, str, int], ...] = ()
    # Those of this post: id, towards, after, slot, worked by.
    signals: tuple[tuple[str, str, str, str, str], ...] = ()
    tracks: tuple[str, ...] = ()


def survey_of(line: Line, post: str) -> Survey:
    return Survey(
        post,
        tuple((p.id, p.kind, p.between, p.serves) for p in line.posts.values()),
        tuple((s.origin, s.end, s.tracks) for s in line.sections),
        tuple((s.id, s.towards, s.after, s.slot, s.worked_by) for s in line.signals_of(post)),
        line.posts[post].tracks,
    )


@lru_cache(maxsize=64)
def line_of(survey: Survey) -> Line:
    posts = {
        post: PostSpec(
            post, post, kind, between, serves, tracks=survey.tracks * (post == survey.post)
        )
        for post, kind, between, serves in survey.posts
    }
    sections = tuple(Section(*section, minutes=0) for section in survey.sections)
    signals = tuple(
        Signal(name, survey.post, towards, after, slot, worked_by)
        for name, towards, after, slot, worked_by in survey.signals
    )
    return Line("", "", "UTC", posts, sections, signals)
