"""A line's tracks as the simulated railway has them. It shares no code with the rules."""

from __future__ import annotations

import tomllib
from itertools import pairwise
from typing import Any

Ends = tuple[str, ...]
Tracks = frozenset[Ends]
Table = dict[str, Any]


class Layout:
    """A track is the pair of its posts: in its normal direction, or sorted if it is single."""

    def __init__(self, text: str, name: str = "", data: Table | None = None) -> None:
        """`data` is the file's tables, for one that is not spelt as the samples are."""
        self.name, self.text = name, text
        data = data or tomllib.loads(text)
        self.posts: dict[str, Table] = {post["id"]: post for post in data["post"]}
        self.signals: list[Table] = data.get("signal", [])
        self.blocks = self.of_kind("block", "intermediate")
        self.paper = [post for post, spec in self.posts.items() if spec.get("paper")]
        self.sides: dict[str, list[str]] = {post: [] for post in self.blocks}
        self._single: set[Ends] = set()
        for section in data["section"]:
            one, other = section["from"], section["to"]
            self.sides[one].append(other)
            self.sides[other].append(one)
            if section["tracks"] == 1:
                self._single.add(pair(one, other))
        self._paths: dict[Ends, list[str]] = {}
        for post in self.blocks:
            paths = [[post]]
            for path in paths:
                self._paths[post, path[-1]] = path
                onward = (side for side in self.sides[path[-1]] if (post, side) not in self._paths)
                paths += [[*path, side] for side in onward]

    def kind(self, post: str) -> str:
        return str(self.posts[post].get("kind", "block"))

    def of_kind(self, *kinds: str) -> list[str]:
        return [post for post in self.posts if self.kind(post) in kinds]

    def station_tracks(self, post: str) -> list[str]:
        return list(self.posts[post].get("tracks", []))

    def path(self, start: str, end: str) -> list[str]:
        return self._paths[start, end]

    def side(self, post: str, peer: str) -> str:
        return self.path(post, peer)[1]

    def routes(self, start: str) -> list[list[str]]:
        """Every way from a post to an end of the line."""
        ends = (post for post in self.blocks if post != start and len(self.sides[post]) == 1)
        return [self.path(start, end) for end in ends]

    def is_single(self, post: str, peer: str) -> bool:
        return pair(post, self.side(post, peer)) in self._single

    def normal(self, start: str, end: str) -> Tracks:
        """The tracks that a train normally takes, also through posts that are closed."""
        steps = pairwise(self.path(start, end))
        return frozenset(pair(*step) if pair(*step) in self._single else step for step in steps)

    def both(self, one: str, other: str) -> Tracks:
        return self.normal(one, other) | self.normal(other, one)

    def exit_signal(self, post: str, peer: str) -> Table:
        side = self.side(post, peer)
        fitting = (s for s in self.signals if s["post"] == post and s.get("towards") == side)
        return next(fitting, {"id": f"K{side}"})


def pair(one: str, other: str) -> Ends:
    return (one, other) if one < other else (other, one)
