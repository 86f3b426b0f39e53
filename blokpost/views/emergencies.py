"""Where an emergency message can go: which section it holds, and who is only informed (H3)."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from blokpost.line.model import COVERED_KINDS
from blokpost.rules.actions import Action
from blokpost.rules.railway.scene import Scene
from blokpost.rules.resolve import named_tracks
from blokpost.rules.write.alarms import ON_A_TRACK
from blokpost.text import Text, _, plain
from blokpost.views.choices import ALL_TRACKS, each_track


class Place(NamedTuple):
    text: Text
    peers: tuple[str, ...]
    track: str = ""
    # The single tracks of a double section, for when he knows which it is.
    narrower: tuple[Place, ...] = ()

    def actions(self, code: str, train: str) -> list[Action]:
        details = {"track": self.track} if self.track else {}
        return [Action(code, train, peer, details) for peer in self.peers]


def asking(code: str) -> Text:
    if code in ON_A_TRACK:
        return _("Which section is it in?")
    return _("Which post must stop the train?") if code == "SOS1" else _("Who must hear it?")


def places(scene: Scene, code: str) -> list[Place]:
    posts = [Place(plain(scene.name(peer)), (peer,)) for peer in scene.partners]
    if code == "SOS1":
        return [p for p in posts if scene.line.posts[p.peers[0]].kind not in COVERED_KINDS]
    if code not in ON_A_TRACK:
        everyone = Place(_("Every post that works with this one"), tuple(scene.partners))
        return [*posts, everyone] if len(posts) > 1 else posts
    # A siding tells one of its covering posts, and the rules copy that to the other.
    sections = [_section(scene, peer) for peer in scene.neighbours or scene.partners[:1]]
    unknown = Place(
        _("Not known: hold every section"), tuple(scene.neighbours), named_tracks.ALL[0]
    )
    return [*sections, unknown] if len(sections) > 1 else sections


def _section(scene: Scene, peer: str) -> Place:
    ends = scene.section_with(peer)
    if not ends:
        return Place(plain(scene.name(peer)), (peer,))
    text = _("Section {one} – {other}", one=scene.name(ends[0]), other=scene.name(ends[1]))
    narrower = tuple(Place(name, (peer,), track) for track, name in each_track(scene, peer))
    if narrower:
        text = _("{text} ({aside})", text=text, aside=ALL_TRACKS)
    return Place(text, (peer,), named_tracks.ALL[0], narrower)


def usual(code: str, choices: list[Place]) -> Place | None:
    """The choice that leaves nobody out. There is none for a train that one post must stop."""
    return choices[-1] if code != "SOS1" or len(choices) == 1 else None


def informing(scene: Scene, code: str, train: str, told: Collection[str]) -> list[Action]:
    """For the posts that neither the alarm nor the copies of it have reached."""
    others = [peer for peer in scene.partners if peer not in told] * (code in ON_A_TRACK)
    return [Action(code, train, peer, {"track": named_tracks.NONE}) for peer in others]
