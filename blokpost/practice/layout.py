"""The lines, read from their files without the program's help."""

import tomllib
from itertools import pairwise


class Layout:
    """A track is the pair of its posts: in its normal direction, or sorted if it is single."""

    def __init__(self, text, name=""):
        self.name, self.text = name, text
        data = tomllib.loads(self.text)
        self.posts = {post["id"]: post for post in data["post"]}
        self.signals = data.get("signal", [])
        self.blocks = self.of_kind("block", "intermediate")
        self.paper = [post for post, spec in self.posts.items() if spec.get("paper")]
        self.sides = {post: [] for post in self.blocks}
        self._single = set()
        for section in data["section"]:
            one, other = section["from"], section["to"]
            self.sides[one].append(other)
            self.sides[other].append(one)
            if section["tracks"] == 1:
                self._single.add(pair(one, other))
        self._paths = {}
        for post in self.blocks:
            paths = [[post]]
            for path in paths:
                self._paths[post, path[-1]] = path
                paths += [[*path, side] for side in self.sides[path[-1]] if side not in path]

    def kind(self, post):
        return self.posts[post].get("kind", "block")

    def of_kind(self, *kinds):
        return [post for post in self.posts if self.kind(post) in kinds]

    def station_tracks(self, post):
        return self.posts[post].get("tracks", [])

    def path(self, start, end):
        return self._paths[start, end]

    def side(self, post, peer):
        return self.path(post, peer)[1]

    def routes(self, start):
        """Every way from a post to an end of the line."""
        ends = (post for post in self.blocks if post != start and len(self.sides[post]) == 1)
        return [self.path(start, end) for end in ends]

    def is_single(self, post, peer):
        return pair(post, self.side(post, peer)) in self._single

    def normal(self, start, end):
        """The tracks that a train normally takes, also through posts that are closed."""
        steps = pairwise(self.path(start, end))
        return frozenset(pair(*step) if pair(*step) in self._single else step for step in steps)

    def both(self, one, other):
        return self.normal(one, other) | self.normal(other, one)

    def exit_signal(self, post, peer):
        side = self.side(post, peer)
        fitting = (s for s in self.signals if s["post"] == post and s.get("towards") == side)
        return next(fitting, {"id": f"K{side}"})


def pair(one, other):
    return (one, other) if one < other else (other, one)
