"""A train's way past this post: the posts on both sides, where it is now, and what it waits for."""

from __future__ import annotations

from blokpost.rules.announcements import TABLE, alarm_name
from blokpost.rules.railway.holds import IN_SECTION, HoldKind
from blokpost.rules.railway.runs import siding_of
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange, MarkKind, Vehicle
from blokpost.text import Text, _, join, plain
from blokpost.views.routing import turned_away

BLOCK = ("A", "C", "D")
ABOUT = {
    "Am": _("shunt"),
    "Aa": _("leave to work points or bridge"),
    "Sl": _("slot for signal"),
    "Sg": _("order to clear signal"),
    "HS": _("out of service"),
}


def side(scene: Scene, numbers: tuple[str, ...], outward: bool, likely: str | None) -> str | None:
    """The post on one side: empty if the train has a choice of ways, None if it has no such side.

    It is `likely` if nothing was exchanged.
    """
    lines = [
        x
        for x in scene.state.exchanges
        if x.code in BLOCK and x.train in numbers and x.mine == (outward != (x.code == "D"))
    ]
    if standing := [x for x in lines if not x.done and not x.refused]:
        return standing[-1].peer
    vehicle = record(scene, numbers[0])
    if outward and lines and lines[-1].done and _has_gone_on(scene, numbers):
        return lines[-1].peer
    if not outward and vehicle and vehicle.origin:
        return vehicle.origin
    return lines[-1].peer if lines and lines[-1].refused else likely


def record(scene: Scene, train: str) -> Vehicle | None:
    """The train at this post or, if it has left, in the section ahead."""
    return scene.here(train) or next((v for v in scene.in_section(train) if v.outward), None)


def _has_gone_on(scene: Scene, numbers: tuple[str, ...]) -> bool:
    return any(x.onward and x.train in numbers for x in scene.live)


def awaited(scene: Scene, numbers: tuple[str, ...]) -> Text | None:
    """What must come from another post before anything more can be done."""
    for x in (x for x in reversed(scene.live) if x.train in numbers and x.mine and x.waiting):
        return _("waits for the answer of {post}", post=scene.name(x.peer))
    for hold in (h for h in scene.holds if h.train in numbers):
        post = scene.name(hold.peer)
        if hold.kind is HoldKind.OCCUPIED and hold.outward:
            return _("waits until {post} reports it out", post=post)
    return None


def last_agreed(scene: Scene, train: str) -> tuple[Text, Text | None]:
    """What the latest line that stands is for, and with whom it was agreed."""
    for x in reversed(scene.live):
        if x.train == train and not TABLE[x.code].emergency:
            text = _("agreed with {post} at {time}") if x.agreed else _("to {post} at {time}")
            text = text if x.agreed or x.mine else _("from {post} at {time}")
            what = join(" ", [ABOUT.get(x.code) or TABLE[x.code].title, x.details.signal])
            return what, text.fill(post=scene.name(x.peer), time=scene.time(x.since))
    return plain(""), None


def whereabouts(scene: Scene, train: str) -> Text | None:
    holds = [hold for hold in scene.holds if hold.train == train]
    inside = [h for h in holds if h.kind in (*IN_SECTION, HoldKind.SHUNT)]
    inside.sort(key=lambda hold: not hold.outward)
    here, promised = scene.here(train), scene.promised(train)
    for vehicle in (v for v in scene.in_section(train) if v.kind):
        text = _("stands in the section with {post}, since {time}")
        return text.fill(post=scene.name(vehicle.place.peer), time=scene.time(vehicle.at))
    for hold in holds:
        if hold.kind is HoldKind.RUNAWAY and isinstance(hold.source, Exchange):
            where = _("emergency: {what}", what=alarm_name(hold.source.code))
            return _("{where}, since {time}", where=where, time=scene.time(hold.at))
        if hold.kind is HoldKind.DISTRESS:
            return _("in distress since {time}", time=scene.time(hold.at))
    if here and not any(hold.outward for hold in inside):
        where = place_at_post(scene, here)
        return _("{where}, since {time}", where=where, time=scene.time(here.at))
    for hold in inside:
        if siding := siding_of(scene, train):
            return _("wholly inside {post}", post=scene.name(siding))
        if scene.marks(MarkKind.AT_SIGNAL, hold.peer, train) and not hold.outward:
            return _("stands at my signal")
        if isinstance(hold.source, Exchange) and hold.source.onward and not hold.outward:
            return _("has passed, and is not yet reported out")
        text = {
            True: _("in the section to {post}, since {time}"),
            False: _("in the section from {post}, since {time}"),
            None: _("in the section with {post}, since {time}"),
        }[hold.outward]
        return text.fill(post=scene.name(hold.peer), time=scene.time(hold.at))
    for hold in sorted(holds, key=lambda hold: bool(hold.outward)):
        if hold.kind is HoldKind.SIGNAL:
            return _("signal {subject} ordered clear", subject=hold.subject)
        if hold.outward is not None:
            post = scene.name(scene.post if hold.outward else hold.peer)
            return _("has not yet left {post}", post=post)
    for x in turned_away(scene, train):
        return _(
            "refused at {time}, waits at {post}", time=scene.time(x.since), post=scene.name(x.peer)
        )
    return _("expected on track {track}", track=promised) if promised else None


def place_at_post(scene: Scene, vehicle: Vehicle) -> Text:
    place = vehicle.place
    if place.inward:
        text = _("here, on the running line from {post}", post=scene.name(place.side))
    elif place.side:
        text = _("here, on the running line to {post}", post=scene.name(place.side))
    elif place.track:
        text = _("here, on track {track}", track=place.track)
    else:
        text = _("here, track not known") if scene.me.tracks else _("here")
    return text


def kind_text(vehicle: Vehicle) -> Text | None:
    """What it is, if it is no whole train."""
    if vehicle.kind == HoldKind.WAGONS:
        return _("wagons")
    if vehicle.kind and vehicle.part_of:
        return _("part of train {train}", train=vehicle.part_of)
    return _("part of a train") if vehicle.kind else None
