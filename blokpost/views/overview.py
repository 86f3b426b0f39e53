"""The whole line at once, from what its posts know."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from blokpost.line.model import BLOCK_KINDS, Line, Section
from blokpost.rules.checks.out_of_service import is_closed
from blokpost.rules.railway.scene import Scene
from blokpost.text import Text
from blokpost.views.diagram import STATES, Track, strip_of, track_words, weight


class Rail(NamedTuple):
    """One track of a section, drawn with the section's `from` on the left."""

    state: str
    words: Text
    # 1 is to the right.
    ways: tuple[int, ...]
    # Why it may not be as it was last seen.
    doubt: Text | None = None


def places(line: Line) -> dict[str, tuple[int, int]]:
    """Each block post's column and row. A branch takes a row of its own."""
    placed: dict[str, tuple[int, int]] = {}
    for start in (post.id for post in line.posts.values() if post.kind in BLOCK_KINDS):
        queue = [(start, 0, max((y + 1 for _x, y in placed.values()), default=0))]
        for post, x, y in queue:
            if post in placed:
                continue
            beside = [placed[other][0] for other in line.neighbours(post) if other in placed]
            if x in beside:  # a triangle, which has no section that runs straight down
                x = max(column for column, _row in placed.values()) + 1
            while (x, y) in placed.values():
                y += 1
            placed[post], ways = (x, y), sides(line, post)
            turned = any(
                (placed[other][0] > x) != (way > 0)
                for other, way in ways.items()
                if other in placed
            )
            queue += [(other, x + (-way if turned else way), y) for other, way in ways.items()]
    least = min(x for x, _y in placed.values())
    return {post: (x - least, y) for post, (x, y) in placed.items()}


def sides(line: Line, post: str) -> dict[str, int]:
    """For each neighbour: 1 if he lies on the right, and -1 on the left."""
    ways = {other: 1 if s.origin == post else -1 for other, s in line.neighbours(post).items()}
    if len(ways) == 2:  # the line runs through, whichever way its sections are written
        one, other = ways
        ways[other] = -ways[one]
    return ways


def rails(section: Section, scenes: Mapping[str, Scene]) -> list[Rail]:
    """From the top down. Where its two posts differ, the one who knows of more is shown."""
    ends = [scenes[post] for post in (section.origin, section.end) if post in scenes]
    seen = [seen_from(scene, section) for scene in ends if not is_closed(scene)]
    if not seen:
        return [Rail("unknown", STATES["unknown"], ())] * section.tracks
    return [min(both, key=lambda rail: weight(rail.state)) for both in zip(*seen, strict=True)]


def seen_from(
    scene: Scene, section: Section, unconfirmed: frozenset[str] = frozenset()
) -> list[Rail]:
    left, side = scene.post == section.end, section.other(scene.post)
    strip = strip_of(scene, side, unconfirmed)

    def rail(track: Track) -> Rail:
        return Rail(track.state, track_words(scene, track, left, brief=True), track.ways(left))

    return [rail(track) for track in (strip.tracks[::-1] if left else strip.tracks)]
