"""Station tracks: rule T2."""

from __future__ import annotations

from blokpost.rules.checks.admission import Request, may_enter
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import AT_THE_POST, HoldKind, Move
from blokpost.rules.railway.scene import Refusal, Refusals, Scene
from blokpost.rules.railway.state import Vehicle
from blokpost.rules.railway.tracks import station_track
from blokpost.rules.resolve.draft import Draft
from blokpost.rules.resolve.places import no_such_track, track_named
from blokpost.text import _


def on_track(scene: Scene, track: str) -> list[Hold]:
    return scene.holds_in(frozenset({station_track(scene.post, track)})) if track else []


def unplaced(scene: Scene) -> list[Vehicle]:
    """The trains that are here, on a track that nobody has named."""
    return [v for v in scene.at_post if not v.is_placed and not scene.promised(v.train)]


def free_tracks(scene: Scene, train: str) -> list[str]:
    """Those that nothing but this train is known to hold."""
    return [
        track
        for track in scene.me.tracks
        if all(hold.train and hold.train == train for hold in on_track(scene, track))
    ]


def broken_promises(scene: Scene) -> list[tuple[str, Hold]]:
    """Each train that was promised a track, with what holds that track now against the promise."""
    return [
        (promise.train, hold)
        for promise in scene.marks(HoldKind.PROMISED)
        for hold in on_track(scene, promise.track)
        if hold.kind is not HoldKind.PROMISED and hold.train != promise.train
        if promise.subject == "I" or hold.kind not in AT_THE_POST
    ]


def may_receive(scene: Scene, draft: Draft) -> Refusals:
    """For I, Io and Ao."""
    track = draft.details.track
    if draft.code != "Ao" and track_named(scene, track) is None:
        yield no_such_track(scene, track)
    move = Move.RECEIVE if draft.code == "I" else Move.RECEIVE_OCCUPIED
    path = frozenset({station_track(scene.post, track)})
    yield from may_enter(scene, Request(move, draft.peer, "", draft.train, False, at_post=path))


def has_room(scene: Scene, draft: Draft) -> Refusals:
    """If the trains of unknown track fill all that is left, one of them is on this one."""
    others = [vehicle.train for vehicle in unplaced(scene) if vehicle.train != draft.train]
    if scene.me.tracks and others and len(others) >= len(free_tracks(scene, draft.train)):
        cause = _("Say first on which track train {train} stands, or that it has gone.")
        yield Refusal("T2", cause.fill(train=", ".join(others)))
