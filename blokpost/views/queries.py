"""Every question that the window asks first: those of the rules, and those about a train's way."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from blokpost.post import Post
from blokpost.rules import queries as rule_queries
from blokpost.rules.actions import Action
from blokpost.rules.railway.entries import Spoken
from blokpost.rules.railway.holds import UNANNOUNCED
from blokpost.rules.railway.records import Details
from blokpost.rules.railway.scene import Scene
from blokpost.rules.write import drivers
from blokpost.text import Text, _
from blokpost.timetable.model import Run
from blokpost.views import planning, routing
from blokpost.views.routing import Plans


def queries(post: Post, action: Action, runs: list[Run]) -> list[Text]:
    entries = () if action.heard else post.check(replace(action, confirmed=True)).entries
    scene, train = post.scene(), action.train
    found = [*rule_queries.queries(scene, entries), *drivers.queries(scene, entries)]
    if action.verb not in ("A", "C") or not entries:
        return found
    said = entries[0]
    assert isinstance(said, Spoken)
    plans = plans_of(planning.due(post, runs, left=True) if runs else [])
    found += _wrong_way(scene, train, said.peer, said.message.details, plans)
    if action.verb == "C":
        found += _not_here_yet(scene, train, said.peer, plans)
    elif planning.is_unknown(runs, train, scene) and not scene.here(train):
        found.append(_("Train {train} is not in today's timetable. Check the number.", train=train))
    return found


def plans_of(due: list[planning.Due]) -> Plans:
    """A train that calls twice goes by the call that is still to come."""
    return {item.train: item for item in sorted(due, key=lambda i: (not i.left, -i.at))}


def _not_here_yet(scene: Scene, train: str, peer: str, plans: Plans) -> Iterator[Text]:
    vehicle, plan = scene.here(train), plans.get(train)
    lines = [x for x in scene.state.exchanges if x.train == train and not (x.mine or x.done)]
    emerged = any(h.kind in UNANNOUNCED and h.train == train for h in scene.holds)
    if emerged or vehicle or any(x.enters and not x.cancelled for x in lines):
        return
    asked = [x for x in lines if x.code == "A" and not x.refused]
    rear = [x.peer for x in asked + routing.turned_away(scene, train) if x.peer != peer]
    if origin := next(iter(rear), "") or (plan and plan.origin):
        text = _("Train {train} has not yet entered the section from {post}. Has it passed you?")
        yield text.fill(train=train, post=scene.name(origin))


def _wrong_way(scene: Scene, train: str, peer: str, said: Details, plans: Plans) -> Iterator[Text]:
    route, known = scene.route(peer), routing.heading(scene, train, plans)
    goals = [(said.destination, routing.ways_to(scene, said.destination))]
    goals += [(known.destination, known.ways)] * known.certain
    for destination, ways in goals:
        # A train that has reached its destination may well go back.
        ends = not ways and peer == known.origin
        if route and ways is not None and scene.chains[route.side][-1] not in ways and not ends:
            text = _("Train {train} is for {destination}, and this sends it to {post}.")
            yield text.fill(train=train, destination=destination, post=scene.name(peer))
            return
    if known.origin and known.ways and not known.certain and peer not in known.ways:
        text = _("Train {train} comes from {origin}, and this turns it back towards {post}.")
        yield text.fill(train=train, origin=scene.name(known.origin), post=scene.name(peer))
