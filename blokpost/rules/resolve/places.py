"""Which place, and which vehicle, a report is about. None of this guesses."""

from __future__ import annotations

from blokpost.rules.actions import Action
from blokpost.rules.railway.holds import IN_SECTION, HoldKind
from blokpost.rules.railway.names import to_type
from blokpost.rules.railway.records import Place
from blokpost.rules.railway.scene import Refusal, Scene
from blokpost.rules.railway.state import Vehicle
from blokpost.rules.railway.tracks import WHOLE_POST
from blokpost.rules.resolve.draft import Refused, addressee
from blokpost.text import _, hinted

# After `track=`: every track at this post.
THIS_POST = "post"


def track_named(scene: Scene, typed: str) -> str | None:
    """As the line file spells it. A post that lists no tracks may call them what it likes."""
    return listed_track(scene, typed) or None if scene.me.tracks and typed else typed.upper()


def listed_track(scene: Scene, typed: str) -> str:
    return next((name for name in scene.me.tracks if name.casefold() == typed.casefold()), "")


def track_at_post(scene: Scene, typed: str) -> str:
    """The station track, or all tracks at the post, that this name closes or protects."""
    whole = typed.lower() == THIS_POST and scene.neighbours
    return listed_track(scene, typed) or (WHOLE_POST if whole else "")


def no_such_track(scene: Scene, typed: str) -> Refusal:
    cause = _("This post has no track {track}. It has: {tracks}.")
    return Refusal("T2", cause.fill(track=typed, tracks=", ".join(scene.me.tracks) or "—"))


def neighbour(scene: Scene, action: Action, rule: str) -> str:
    peer = addressee(scene, action, scene.neighbours)
    if not scene.route(peer):
        raise Refused(rule, _("{post} is no neighbour of this post.", post=scene.name(peer)))
    return peer


def running_lines(scene: Scene) -> dict[str, Place]:
    """Each by the name of the section's track that it leads onto, such as "3-4"."""
    lines = {}
    for side, chain in scene.chains.items():
        double = len(scene.rails(side)) > 1
        for far in dict.fromkeys((side, chain[-1])):
            lines[f"{scene.post}-{far}"] = Place(side=side)
            lines[f"{far}-{scene.post}"] = Place(side=side, inward=double)
    return lines


def place_at_post(scene: Scene, action: Action) -> Place:
    """T1. After @ comes the neighbour towards whom it stands, on the track that is in use."""
    typed = action.details.get("track", "")
    lines = {name.casefold(): place for name, place in running_lines(scene).items()}
    if not listed_track(scene, typed) and (line := lines.get(typed.replace(">", "-").casefold())):
        return line
    ends = [scene.line.find(end) for end in typed.split("-")]
    if len(ends) == 2 and all(ends) and not listed_track(scene, typed):
        cause = _("There is no track “{track}” with {post}. Possible: {tracks}.")
        names = to_type(scene.line, list(running_lines(scene)), scene.post)
        raise Refused("T1", cause.fill(track=typed, post=scene.name(scene.post), tracks=names))
    track = track_named(scene, typed)
    if track is None:
        raise Refused(*no_such_track(scene, typed))
    if not action.peer:
        return Place(track=track)
    route = scene.route(neighbour(scene, action, "T1"))
    assert route
    inward = scene.rail(route.peer, True) != scene.normal_rail(route.peer, True)
    return Place(track=track, side=route.side, inward=inward)


def sections_of(scene: Scene, train: str) -> list[str]:
    """Those that the train is in, the one that it entered last at the end. Its C may be late."""
    gone = {x.peer for x in scene.standing("D", mine=True) if x.train == train and not x.cancelled}
    holds = [hold for hold in scene.holds if hold.train == train and hold.peer not in gone]
    holds.sort(key=lambda hold: bool(hold.outward))
    inside = [hold.peer for hold in holds if hold.kind in (*IN_SECTION, HoldKind.SHUNT)]
    return inside or [h.peer for h in holds if h.kind is HoldKind.ACCEPTED and not h.outward]


def vehicle_named(scene: Scene, train: str, peer: str = "") -> Vehicle:
    """Where it is now. A train that is at the post, or has gone on, has left the section behind."""
    if shunting := shunt_of(scene, train, peer):
        return shunting
    inside = sorted(scene.in_section(train, peer or None), key=lambda v: (bool(v.outward), v.at))
    here = None if peer else scene.here(train)
    if found := here or next(reversed(inside), None):
        return found
    cause = _("This book does not have {train} here, or in a section. Say first where it is.")
    raise Refused("V1", hinted(cause.fill(train=train), f"here {train}"))


def shunt_of(scene: Scene, train: str, peer: str = "") -> Vehicle | None:
    """Until its Dm, a train that shunts may be anywhere in the section."""
    for kind, x in scene.movements:
        if kind is HoldKind.SHUNT and x.train == train and peer in ("", x.peer):
            return Vehicle(train, x.at, Place(x.peer, x.rail))
    return None


def name_for_part(scene: Scene, train: str) -> str:
    taken = {vehicle.train for vehicle in scene.state.vehicles}
    names = (f"{train[: 11 - len(str(nth))]}/{nth}" for nth in range(2, len(taken) + 3))
    return next(name for name in names if name not in taken)
