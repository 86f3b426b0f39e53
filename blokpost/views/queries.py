"""What the rules allow and is probably a slip. The window asks first; a script is not asked."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from blokpost.post import Post
from blokpost.rules.actions import Action
from blokpost.rules.checks import station
from blokpost.rules.checks.refusals import explain
from blokpost.rules.railway.entries import Placed, Spoken
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.records import Details
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Stay
from blokpost.text import Text, _
from blokpost.times import MINUTE
from blokpost.timetable.model import Run
from blokpost.views import planning, routing
from blokpost.views.routing import Plans

FREEING = {
    "open-track": _("Is everything and everybody off the track?"),
    "all-clear": _("Do you know for certain that the danger is over?"),
}


def queries(post: Post, action: Action, runs: list[Run]) -> list[Text]:
    if action.heard or action.verb not in ("A", "B", "C", "D", "here", "gone", *FREEING):
        return []
    outcome, scene, train = post.check(replace(action, confirmed=True)), post.scene(), action.train
    if not outcome.entries:
        return []
    if action.verb in FREEING:
        return [FREEING[action.verb]]
    said = outcome.entries[0]
    if isinstance(said, Placed):
        return list(_placing(scene, train, said.stay))
    assert isinstance(said, Spoken)
    if action.verb == "B":
        return list(_no_room(scene, train, said.peer))
    if action.verb == "D":
        return [*_too_soon(scene, train, said.peer), *_divided(scene, said.message.rail)]
    plans = plans_of(planning.due(post, runs, left=True) if runs else [])
    found = list(_wrong_way(scene, train, said.peer, said.message.details, plans))
    if action.verb == "C":
        found += _not_here_yet(scene, train, said.peer, plans)
    elif planning.is_unknown(runs, train, scene) and not scene.stay(train):
        found.append(_("Train {train} is not in today's timetable. Check the number.", train=train))
    return found


def plans_of(due: list[planning.Due]) -> Plans:
    """A train that calls twice goes by the call that is still to come."""
    return {item.train: item for item in sorted(due, key=lambda i: (not i.left, -i.at))}


def _too_soon(scene: Scene, train: str, peer: str) -> Iterator[Text]:
    entered, route = scene.held(HoldKind.OCCUPIED, peer, False, train), scene.route(peer)
    if entered and route:
        # The time of the C is by the neighbour's clock, which may run behind ours.
        since = max(entered.at, min(entered.since, entered.at + MINUTE))
        if scene.now - since < route.minutes * MINUTE / 2:
            text = _(
                "Train {train} entered only at {time}, and the section takes {minutes} min. "
                "Is this the train that you saw?"
            )
            yield text.fill(train=train, time=scene.time(entered.at), minutes=f"{route.minutes:g}")


def _divided(scene: Scene, rail: str) -> Iterator[Text]:
    if scene.holds_on(rail, HoldKind.RUNAWAY):
        yield _("An emergency stands on this track. Is the whole train out of the section?")


def _not_here_yet(scene: Scene, train: str, peer: str, plans: Plans) -> Iterator[Text]:
    for hold in scene.holds:
        if hold.kind is HoldKind.DISTRESS and hold.train == train and hold.peer != peer:
            yield explain(scene, hold)
    stay, plan = scene.stay(train), plans.get(train)
    lines = [x for x in scene.state.exchanges if x.train == train and not (x.mine or x.done)]
    emerged = any(h.kind is HoldKind.EMERGED and h.train == train for h in scene.holds)
    if emerged or (stay and not stay.expected) or any(x.enters and not x.cancelled for x in lines):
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


def _no_room(scene: Scene, train: str, peer: str) -> Iterator[Text]:
    stay = scene.stay(train)
    if stay and stay.track:
        return
    if not scene.me.tracks:
        for hold in scene.holds:
            if hold.kind is HoldKind.STANDING and hold.peer != peer and hold.train != train:
                text = _("Train {other} stands on the running line, in the way of train {train}.")
                yield text.fill(other=hold.train, train=train)
        return
    coming = {
        x.train
        for kind, x in scene.movements
        if kind in (HoldKind.ACCEPTED, HoldKind.OCCUPIED) and not (x.mine or x.onward)
    }
    placed = {other.train for other in scene.stays if other.track}
    needing = ({other.train for other in scene.stays} | coming) - placed - {train}
    if len(needing) >= len(station.free_tracks(scene, train)):
        text = _("No track is left for train {train}. Here or on their way: {others}.")
        yield text.fill(train=train, others=", ".join(sorted(placed | needing)))


def _placing(scene: Scene, train: str, new: Stay | None) -> Iterator[Text]:
    """One key must not show a track free: nor may the wrong track's number."""
    if (old := scene.stay(train)) and old.placed and not (new and new.placed):
        yield _("This frees the track of train {train}. Is it wholly clear?", train=train)
    yield from track_taken(scene, train, new.track if new else "")


def track_taken(scene: Scene, train: str, track: str) -> list[Text]:
    others = (stay for stay in station.on_track(scene, track) if track and stay.train != train)
    return [station.describe(scene, stay) for stay in others]
