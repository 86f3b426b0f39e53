"""Which track an announcement is about. It is worked out once, and then travels with it."""

from __future__ import annotations

from blokpost.rules.announcements import ALARMS
from blokpost.rules.railway.holds import CLOSURES, HoldKind
from blokpost.rules.railway.names import to_type
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.tracks import ALL_TRACKS
from blokpost.rules.resolve.draft import INPUT, Draft, Refused
from blokpost.text import _, hinted

# After `track=`: every track of the section; or, for an emergency message, none of them.
ALL = (ALL_TRACKS, "both")
NONE = "none"


def named_rail(scene: Scene, peer: str, typed: str) -> str:
    """With no name, or on single track, that is all tracks."""
    ends, rails = scene.section_with(peer), scene.rails_with(peer)
    if not typed or typed.lower() in ALL:
        return rails[-1] if rails else ""
    names = ["-".join(ends), "-".join(reversed(ends))] if ends else []
    for nth, name in enumerate(names):
        if typed.replace(">", "-").casefold() == name.casefold():
            return rails[min(nth, len(rails) - 1)]
    cause = _("There is no track “{track}” with {post}. Possible: {tracks}.")
    tracks = to_type(scene.line, names, scene.post)
    raise Refused(INPUT, cause.fill(track=typed, post=scene.name(peer), tracks=tracks))


def named_track(scene: Scene, peer: str, typed: str) -> str:
    tracks = (f"{scene.post}-{peer}", f"{peer}-{scene.post}")
    for track in tracks:
        if typed.casefold() == track.casefold():
            return track
    cause = _("Name the track that stays in use.")
    raise Refused("P11", hinted(cause, f"track={tracks[0]}, track={tracks[1]}"))


def rail_of(scene: Scene, found: Draft) -> str:
    """The track of an announcement that names none."""
    code, peer, mine, train = found[:4]
    if code == "CCV":
        working = scene.wrong_line(peer)
        if found.details.end:
            return working.rail if working else ""
        return scene.normal_rail(peer, found.details.track == f"{scene.post}-{peer}")
    if code == "C":
        return _entered(scene, found)
    if code == "assist":
        return needing_help(scene, peer)
    if code == "SOS4" and (rail := scene.rail_of_train(peer, train)):
        return rail
    if code in ("close-track", "open-track", *ALARMS[1:]):
        return named_rail(scene, peer, "")
    if code in ("D", "F", "returned"):
        mine = mine == (code == "returned")
        inside = scene.inside(peer, train, mine)
        return scene.as_named_with(peer, inside.rail) if inside else scene.rail(peer, mine)
    if code == "Dm" and (shunts := scene.standing("Am", peer, mine)):
        return shunts[0].rail
    return scene.rail(peer, mine) if code in ("A", "Am", "Dm") else ""


def _entered(scene: Scene, found: Draft) -> str:
    """An order leads where it says, whatever track the B was for."""
    peer, train, details = found.peer, found.train, found.details
    for mark in scene.state.marks:
        ordered = mark.kind == HoldKind.ORDER and mark.theirs != found.mine
        if ordered and (mark.peer, mark.train) == (peer, train) and mark.rail:
            return mark.rail
    if details.banks and (rail := scene.rail_of_train(peer, details.banks)):
        return rail
    earlier = scene.leave(peer, train) or scene.held(HoldKind.ACCEPTED, peer, found.mine, train)
    if earlier:
        return earlier.rail
    # A train without B, while another lies in distress, may be on its way to that one.
    usual = scene.rail(peer, found.mine)
    failed = {hold.rail for hold in scene.holds_on(scene.all_tracks(peer), HoldKind.DISTRESS)}
    return usual if found.mine or failed <= {usual} else scene.all_tracks(peer)


def needing_help(scene: Scene, peer: str) -> str:
    """H5: the track of what cannot move, or else the closed one; all, if that is open."""
    every = scene.all_tracks(peer)
    for kinds in ((HoldKind.DISTRESS,), (HoldKind.PART, HoldKind.WAGONS), CLOSURES):
        if holds := scene.holds_on(every, *kinds):
            rails = {scene.rail_of_train(peer, hold.train) or hold.rail for hold in holds}
            return scene.as_named_with(peer, rails.pop()) if len(rails) == 1 else every
    return every
