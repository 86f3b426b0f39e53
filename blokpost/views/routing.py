"""Which way a train goes on from this post, as far as anybody has said."""

from __future__ import annotations

import unicodedata
from collections.abc import Mapping
from typing import TYPE_CHECKING, NamedTuple

from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange
from blokpost.times import MINUTE

if TYPE_CHECKING:
    from blokpost.views.planning import Due

# For this long a train that got X is still expected.
REFUSED_FOR = 30 * MINUTE
# The timetable's next call of each train.
Plans = Mapping[str, "Due"]


class Heading(NamedTuple):
    origin: str
    destination: str
    # The neighbours to whom it may go. One, if that is known; none, if it ends here.
    ways: list[str]
    # Its destination or the timetable says so, and not just the lie of the line.
    certain: bool = False


def heading(scene: Scene, train: str, plans: Plans) -> Heading:
    vehicle, plan = scene.here(train), plans.get(train)
    lines = [x for x in scene.live if x.code in ("A", "C") and x.train == train]
    coming = [x for x in lines if not x.mine] or (
        [] if vehicle or lines else turned_away(scene, train)
    )
    origin = (
        coming[-1].peer if coming else vehicle.origin if vehicle else plan.origin if plan else ""
    )
    named = [x.details.destination for x in coming if x.details.destination]
    destination = named[-1] if named else vehicle.destination if vehicle else ""
    if plan and (not destination or _plain(destination) == _plain(plan.destination)):
        return Heading(origin, plan.destination, [plan.towards] * bool(plan.towards), True)
    if (ways := ways_to(scene, destination)) is not None:
        return Heading(origin, destination, ways, True)
    if vehicle and vehicle.place.side in scene.chains:
        peer = scene.chains[vehicle.place.side][-1]
        arrived = vehicle.place.inward and not scene.wrong_line(peer)
        return Heading(origin, destination, _across(scene, peer) if arrived else [peer])
    return Heading(origin, destination, _across(scene, origin))


def turned_away(scene: Scene, train: str) -> list[Exchange]:
    """The neighbour's A that got X, if that was lately."""
    asked = (x for x in scene.state.exchanges if (x.code, x.train, x.mine) == ("A", train, False))
    return [x for x in asked if x.refused and scene.now - x.since < REFUSED_FOR]


def ways_to(scene: Scene, destination: str) -> list[str] | None:
    """None if the destination is no post of the line."""
    wanted = _plain(destination)
    posts = [p.id for p in scene.line.posts.values() if wanted in (_plain(p.id), _plain(p.name))]
    if len(posts) != 1 or not (path := scene.line.path(scene.post, posts[0])):
        return None
    return [scene.chains[side][-1] for side in path[1:2]]


def _across(scene: Scene, origin: str) -> list[str]:
    """At a junction, a train from a branch does not turn back into the other branch."""
    route = scene.route(origin) if origin else None
    if route is None:
        return scene.neighbours
    sections = scene.line.neighbours(scene.post)
    others = [side for side in sections if side != route.side]
    leaves = route.section.origin == scene.post
    across = [side for side in others if (sections[side].origin == scene.post) != leaves]
    return [scene.chains[side][-1] for side in across or others]


def _plain(name: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", name.casefold()) if c.isalnum())
