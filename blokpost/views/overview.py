"""The whole line at once, from what its posts know."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from blokpost.line.model import BLOCK_KINDS, Line, Section
from blokpost.rules.checks.out_of_service import is_closed
from blokpost.rules.railway.scene import Scene
from blokpost.text import Text
from blokpost.views.diagram import STATES, Track, strips, track_words


class Rail(NamedTuple):
    """One track of a section, drawn with the section's `from` on the left."""

    state: str
    words: Text
    # 1 is to the right.
    ways: tuple[int, ...]


def places(line: Line) -> dict[str, tuple[int, int]]:
    """Each block post's column and row. A branch takes a row of its own."""
    placed: dict[str, tuple[int, int]] = {}
    for start in (post.id for post in line.posts.values() if post.kind in BLOCK_KINDS):
        queue = [(start, 0, max((y + 1 for _x, y in placed.values()), default=0))]
        for post, x, y in queue:
            if post in placed:
                continue
            while (x, y) in placed.values():
                y += 1
            placed[post] = x, y
            for other, section in line.neighbours(post).items():
                queue.append((other, x + (1 if section.origin == post else -1), y))
    least = min(x for x, _y in placed.values())
    return {post: (x - least, y) for post, (x, y) in placed.items()}


def rails(section: Section, scenes: Mapping[str, Scene]) -> list[Rail]:
    """From the top down. Where its two posts differ, the one who knows of more is shown."""
    ends = [scenes[post] for post in (section.origin, section.end) if post in scenes]
    seen = [_seen_from(scene, section) for scene in ends if not is_closed(scene)]
    if not seen:
        return [Rail("unknown", STATES["unknown"], ())] * section.tracks
    weight = list(STATES).index
    return [min(both, key=lambda rail: weight(rail.state)) for both in zip(*seen, strict=True)]


def _seen_from(scene: Scene, section: Section) -> list[Rail]:
    left = scene.post == section.end
    strip = dict(zip(scene.chains, strips(scene), strict=True))[section.other(scene.post)]

    def rail(track: Track) -> Rail:
        return Rail(track.state, track_words(scene, track, left, brief=True), track.ways(left))

    return [rail(track) for track in (strip.tracks[::-1] if left else strip.tracks)]
