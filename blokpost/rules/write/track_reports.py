"""What a post does to a track by itself: a collar, a station track, a person in charge."""

from __future__ import annotations

from blokpost.rules.actions import Action
from blokpost.rules.announcements import code_in_words
from blokpost.rules.checks.refusals import explain
from blokpost.rules.railway.entries import Entry, Reported
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.records import Place
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Mark
from blokpost.rules.railway.tracks import overlap
from blokpost.rules.resolve import named_tracks, places
from blokpost.rules.resolve.draft import Refused
from blokpost.rules.write.vehicle_reports import keeps_vehicles, with_its_line
from blokpost.text import _, hinted


def collar(scene: Scene, action: Action) -> list[Entry]:
    """P2: a collar for a train comes off only with its D and Dz; a plain one by hand."""
    peer, train = places.neighbour(scene, action, "P2"), action.train
    if peer not in scene.neighbours:
        raise Refused("P2", _("{post} is no neighbour of this post.", post=scene.name(peer)))
    running = [x.train for _kind, x in scene.movements if x.enters and x.peer == peer and x.mine]
    if "off" not in action.details:
        if train and train not in running:
            cause = _("Train {train} is not in the section {section}: there is no C for it.")
            raise Refused("P2", cause.fill(train=train, section=scene.section_name(peer, True)))
        return [Reported(scene.now, "collar", train, Place(peer))]
    collars = scene.holds_on(scene.all_tracks(peer), HoldKind.COLLAR)
    collars = [hold for hold in collars if train in ("", hold.train)]
    loose = [h for h in collars if isinstance(h.source, Mark) and h.train not in running]
    if not loose:
        cause = explain(scene, collars[0]) if collars else _("There is no collar on that lever.")
        raise Refused("P2", cause)
    return [Reported(scene.now, "collar-off", hold.train, Place(hold.peer)) for hold in loose]


def is_for_the_post(scene: Scene, action: Action) -> bool:
    """Whether a `close-track` or `open-track` names a track that no neighbour has a hand in."""
    return not action.heard and bool(places.track_at_post(scene, action.details.get("track", "")))


def close_track(scene: Scene, action: Action) -> list[Entry]:
    """H2, for a station track."""
    keeps_vehicles(scene)
    place = Place(track=places.track_at_post(scene, action.details["track"]))
    return with_its_line(scene, Reported(scene.now, "close-track", "", place, text=action.text))


def open_track(scene: Scene, action: Action) -> list[Entry]:
    place = Place(track=places.track_at_post(scene, action.details["track"]))
    holds = _at(scene, place, HoldKind.WORKS, HoldKind.OBSTRUCTION)
    named = [
        h for h in holds if action.text.casefold() in (h.subject.casefold(), h.train.casefold())
    ]
    holds = named if action.text and named else holds
    if not holds:
        raise Refused("H2", _("No such closure stands with {post}.", post=scene.name(scene.post)))
    if len(reasons := dict.fromkeys(hold.subject or hold.train for hold in holds)) > 1:
        cause = _("That can mean more than one line. Say which: {names}.")
        raise Refused("N6", cause.fill(names=", ".join(reasons)))
    for hold in _at(scene, place, HoldKind.IN_CHARGE):
        raise Refused("H9", explain(scene, hold))
    closure = holds[0]
    what = "open-track" if closure.kind is HoldKind.WORKS else "cleared"
    return with_its_line(
        scene, Reported(scene.now, what, closure.train, place, "", closure.subject)
    )


def _at(scene: Scene, place: Place, *kinds: HoldKind) -> list[Hold]:
    return [
        hold
        for hold in scene.holds
        if hold.kind in kinds and (hold.peer, hold.track) == (place.peer, place.track)
        if overlap(hold.rail, place.rail)
    ]


def _track(scene: Scene, action: Action, *kinds: HoldKind) -> Place:
    """The track that is named or else, if there is only one, that of the holds of these kinds."""
    typed = action.details.get("track", "")
    if track := places.track_at_post(scene, typed):
        return Place(track=track)
    known = {
        Place(h.peer, h.rail, h.track) for h in scene.holds if h.kind in kinds and not h.theirs
    }
    if action.peer or typed or len(known) != 1:
        peer = places.neighbour(scene, action, "H9")
        known = {place for place in known if place.peer == peer}
        if typed or len(known) != 1:
            return Place(peer, named_tracks.named_rail(scene, peer, typed))
    return known.pop()


def hand_over(scene: Scene, action: Action) -> list[Entry]:
    """H9: only a track that is closed, and to one person at a time."""
    place = _track(scene, action, HoldKind.WORKS)
    keeps_vehicles(scene, place.peer)
    closures = _at(scene, place, HoldKind.WORKS, HoldKind.OBSTRUCTION)
    closed = frozenset(track for hold in closures for track in hold.tracks)
    if not scene.tracks_under(place) <= closed:
        cause = _("Only a track that is closed can be handed to a person in charge.")
        raise Refused("H9", hinted(cause, "close-track …"))
    for x in scene.standing("open-track", place.peer, mine=True):
        cause = _("The {code} of {time} with {post} has no answer yet.")
        time, post = scene.time(x.at), scene.name(x.peer)
        raise Refused("H9", cause.fill(code=code_in_words(x.code), time=time, post=post))
    for hold in _at(scene, place, HoldKind.IN_CHARGE):
        raise Refused("H9", explain(scene, hold))
    return with_its_line(scene, Reported(scene.now, "hand-over", "", place, text=action.text))


def hand_back(scene: Scene, action: Action) -> list[Entry]:
    """H9: to the post that handed it over."""
    holds = _at(scene, _track(scene, action, HoldKind.IN_CHARGE), HoldKind.IN_CHARGE)
    named = [hold for hold in holds if action.text.casefold() in ("", hold.subject.casefold())]
    ours = [hold for hold in named if not hold.theirs]
    if len(ours) > 1:
        raise Refused("H9", hinted(_("Name the track."), "track=…"))
    if not ours:
        cause = explain(scene, holds[0]) if holds else _("Nobody is in charge of that track.")
        raise Refused("H9", cause)
    place = Place(ours[0].peer, ours[0].rail, ours[0].track)
    return with_its_line(scene, Reported(scene.now, "hand-back", "", place, text=ours[0].subject))
