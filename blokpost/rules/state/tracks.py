"""Which track an announcement is about."""

from __future__ import annotations

from blokpost.rules.state.drafts import Draft, Refused
from blokpost.rules.state.scene import Scene
from blokpost.text import _


def named_track(scene: Scene, peer: str, typed: str) -> str:
    tracks = (f"{scene.post}-{peer}", f"{peer}-{scene.post}")
    for track in tracks:
        if typed.casefold() == track.casefold():
            return track
    cause = _("Name the track that stays in use: track={one} or track={other}.")
    raise Refused("P11", cause.fill(one=tracks[0], other=tracks[1]))


def rail_of(scene: Scene, found: Draft) -> str:
    """The track of a section that an announcement between block posts is about."""
    code, peer, mine, train = found[:4]
    if code == "CCV":
        working = scene.wrong_line(peer)
        if found.details.end:
            return working.rail if working else ""
        return scene.normal_rail(peer, found.details.track == f"{scene.post}-{peer}")
    if code == "C" and mine and (orders := scene.marks("assistance", peer, train)):
        return orders[0].rail
    if code in ("C", "SOS5"):
        earlier = scene.held("accepted", peer, mine, train)
    elif code in ("D", "F"):
        earlier, mine = scene.held("occupied", peer, not mine, train), not mine
    elif code == "Dm":
        earlier = next(iter(scene.standing("Am", peer, mine)), None)
    elif code in ("A", "Am"):
        earlier = None
    else:
        return ""
    return earlier.rail if earlier else scene.rail(peer, mine)
