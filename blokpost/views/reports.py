"""What a signalman picks from to report on a vehicle, or on a track of his own (V1 to V5, H9)."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

from blokpost.books.words import Words
from blokpost.duty.drivers import second_buttons
from blokpost.duty.reminders import way_out
from blokpost.rules.actions import Action
from blokpost.rules.announcements import ANSWERS, TABLE, code_in_words
from blokpost.rules.checks.refusals import explain, rail_text, vehicle_name, where
from blokpost.rules.railway.entries import Entry, Remark
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import CLOSURES, HoldKind
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Vehicle
from blokpost.rules.railway.tracks import WHOLE_POST, overlap, track_name
from blokpost.rules.resolve import places
from blokpost.text import Capitalised, Text, _, join, plain
from blokpost.views.choices import NOTICES, Choices, Named
from blokpost.views.offers import Offer, refusal_of
from blokpost.views.passage import place_at_post

TITLES = {
    "here": _("A train stands here"),
    "gone": _("Has ended or gone"),
    "divide": _("A train is divided"),
    "join": _("Join to another train"),
    "wagons": _("Wagons are left behind"),
    "not-there": _("Take back a mistaken report"),
    "checked": _("Check what stands"),
    "close-track": _("Close a track at this post"),
    "open-track": _("Open a track at this post"),
    "hand-over": _("Give a closed track to a person in charge"),
    "hand-back": _("The person in charge hands the track back"),
    "radio": _("Radio message"),
    "collar": _("Put a collar on the lever"),
    "entered": _("Train entered without B"),
    "renumber": _("Another number"),
    "invite": _("Invitation"),
    "standing": _("A train stands at the signal"),
    "settle": _("Agree again on what stands"),
    "speed-limit": _("Speed limit"),
    "fault": _("Fault"),
    "mended": _("End a speed limit or a fault"),
}
EVERY_TRACK = _("Every track at this post")


def verb_name(verb: str) -> Text | str:
    """An announcement or an answer by its letters, and anything else in words."""
    if verb in TABLE or verb in ANSWERS:
        return code_in_words(verb)
    return (TITLES | NOTICES).get(verb, _("Write a line"))


def title_of(action: Action) -> Text:
    return join(" · ", [action.train, TITLES.get(action.verb) or verb_name(action.verb)])


def written(scene: Scene, entries: Sequence[Entry]) -> Text | None:
    """The line that a report takes in the book, in words."""
    first = next(iter(entries), None)
    return Words(scene.line, scene.post).report(first) if isinstance(first, Remark) else None


def known_trains(scene: Scene, at_post: bool = True) -> list[str]:
    """Those that are under way or in a section, and then those at the post."""
    names = [x.train for _kind, x in scene.movements]
    names += [vehicle.train for vehicle in scene.state.vehicles if vehicle.place.peer]
    names += [vehicle.train for vehicle in scene.at_post] * at_post
    return list(dict.fromkeys(filter(None, names)))


def vehicle_text(scene: Scene, vehicle: Vehicle) -> Text:
    place = vehicle.place
    stands = rail_text(scene, place.rail) if place.peer else place_at_post(scene, vehicle)
    return join(" · ", [Capitalised(vehicle_name(vehicle)), stands])


def vehicles_for(scene: Scene, verb: str) -> list[Named]:
    """What can be divided, joined to another, or taken back."""
    found: dict[tuple[str, str], Named] = {}
    for vehicle in sorted(scene.state.vehicles, key=lambda v: (not v.kind, v.train)):
        train, peer = vehicle.train, vehicle.place.peer
        action = Action(verb, train, peer)
        if verb == "not-there":
            fits = bool(peer) and not refusal_of(scene, action)
        else:
            is_there = places.vehicle_named(scene, train).place.peer == peer
            fits = is_there and not (verb == "join" and peer and scene.entry_of(vehicle))
        if fits:
            found.setdefault((train, peer), Named(vehicle_text(scene, vehicle), action))
    return list(found.values())


def beside(scene: Scene, train: str, peer: str) -> Choices:
    """The others at its place, to one of which it can be joined."""
    own = scene.in_section(train, peer) if peer else list(filter(None, [scene.here(train)]))
    return list(
        {
            other.train: vehicle_text(scene, other)
            for other in sorted(scene.state.vehicles, key=lambda v: (bool(v.kind), v.train))
            if other.train != train and other.place.peer == peer
            if any(overlap(other.place.rail, vehicle.place.rail) for vehicle in own)
        }.items()
    )


def running_lines(scene: Scene) -> list[tuple[str, str, Text]]:
    """Each with the neighbour on that side, and its name if trains arrive by it."""
    lines, found = places.running_lines(scene), []
    for peer in scene.neighbours:
        found.append((peer, "", _("running line to {post}", post=scene.name(peer))))
        if lines[name := f"{peer}-{scene.post}"].inward:
            found.append((peer, name, _("running line from {post}", post=scene.name(peer))))
    return found


def places_for_wagons(scene: Scene, train: str) -> list[Named]:
    """`train` is the one that has left them, if that is known."""
    wagons = Action("wagons")
    found = [Named(_("Where train {train} is", train=train), wagons)] * bool(train)
    for track in scene.me.tracks:
        found.append(Named(_track_text(track), replace(wagons, details={"track": track})))
    if not scene.me.tracks:
        found += [Named(_("At this post, clear of the running lines"), wagons)] * (not train)
    for peer, inward, text in running_lines(scene):
        line = {"track": inward or f"{scene.post}-{peer}"}
        found.append(Named(Capitalised(text), replace(wagons, details=line)))
    for peer in scene.neighbours:
        for rail in scene.rails_with(peer):
            section = replace(wagons, peer=peer, details={"track": track_name(rail) or "all"})
            found.append(Named(rail_text(scene, rail), section))
    return found


def names_for_wagons(scene: Scene) -> list[str]:
    """A new one, and then those at the post, which can be taken out and left elsewhere."""
    taken = {hold.train for hold in scene.holds}
    new = next(name for nth in count(1) if (name := f"W{nth}") not in taken)
    return [new, *(vehicle.train for vehicle in scene.at_post if vehicle.kind)]


def _track_text(track: str) -> Text:
    return EVERY_TRACK if track == WHOLE_POST else Capitalised(_("track {track}", track=track))


def tracks_at_post(scene: Scene) -> Choices:
    """The values of `track=` that close or protect a track without a neighbour."""
    every = [(places.THIS_POST, EVERY_TRACK)] * bool(scene.neighbours)
    return [*((track, _track_text(track)) for track in scene.me.tracks), *every]


def closures_for(scene: Scene, verb: str) -> list[Named]:
    """What can be closed, opened, handed over or handed back."""
    if verb == "close-track":
        return [
            Named(text, Action(verb, details={"track": t})) for t, text in tracks_at_post(scene)
        ]
    found: dict[str, Named] = {}
    for hold in (hold for hold in scene.holds if hold.kind in CLOSURES):
        action = handing_over(scene, hold) if verb == "hand-over" else way_out(scene, hold)
        if action and action.verb == verb and (hold.track or verb != "open-track"):
            track = _track_text(hold.track) if hold.track else where(scene, hold)
            reported = _("obstructed, reported by {train}", train=hold.train)
            what = reported if hold.kind is HoldKind.OBSTRUCTION else plain(hold.subject)
            found.setdefault(str(action), Named(join(" · ", [track, what]), action))
    return list(found.values())


def handing_over(scene: Scene, hold: Hold) -> Action | None:
    """H9: for a closure that has nobody in charge yet. It still lacks his name."""
    if hold.kind not in (HoldKind.WORKS, HoldKind.OBSTRUCTION):
        return None
    track = places.THIS_POST if hold.track == WHOLE_POST else hold.track or track_name(hold.rail)
    action = Action("hand-over", "", hold.peer, {"track": track or "all"})
    return None if refusal_of(scene, replace(action, text="?")) else action


def also_open(scene: Scene) -> dict[str, Action]:
    """A second button for the reminder of a closure, by that reminder's own action."""
    found = ((hold, handing_over(scene, hold)) for hold in scene.holds)
    seconds = {str(out): also for hold, also in found if also and (out := way_out(scene, hold))}
    return seconds | second_buttons(scene)


def more_for(scene: Scene, train: str) -> Iterator[Offer]:
    """The rare reports about one train. Each opens its dialog."""
    for verb in ("divide", "wagons", "join", "not-there"):
        listed = vehicles_for(scene, "divide" if verb == "wagons" else verb)
        for action in [named.action for named in listed if named.action.train == train][:1]:
            if verb == "wagons":
                moved = train in names_for_wagons(scene)
                action = Action(verb, train) if moved else Action(verb, details={"of": train})
            if verb != "join" or beside(scene, train, action.peer):
                yield Offer(action, "", join("", [TITLES[verb], "…"]), incomplete=True)


def what_stands(scene: Scene) -> list[Text]:
    """V5: every vehicle, and then every closed track."""
    vehicles = (vehicle_text(scene, vehicle) for vehicle in scene.state.vehicles)
    closed = (explain(scene, hold) for hold in scene.holds if hold.kind in CLOSURES)
    return list({str(text): text for text in (*vehicles, *closed)}.values())
