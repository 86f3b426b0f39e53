"""What a signalman picks from, so that he never types a track or names a line from memory."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from blokpost.rules.actions import Action
from blokpost.rules.announcements import ALARMS, TABLE, code_in_words, code_name
from blokpost.rules.checks.refusals import rail_text
from blokpost.rules.railway.entries import Spoken
from blokpost.rules.railway.exchanges import find
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import SHARED, HoldKind
from blokpost.rules.railway.records import label
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange
from blokpost.rules.railway.tracks import track_name
from blokpost.rules.resolve import named_lines, named_tracks
from blokpost.text import Text, _, join, plain
from blokpost.views.offers import refusal_of

Choices = list[tuple[str, Text]]

ALL_TRACKS = _("all tracks")
# The announcements that name an earlier line.
NAMING = ("E", "open-track", "all-clear")
# What a neighbour can say by telephone of the holds that only his own book makes.
NOTICES = {
    "hold": _("Something holds the track"),
    "lifted": _("Something no longer holds the track"),
    "restarted": _("He has restarted a train in distress"),
    "examined": _("He has examined a train"),
}
HOLD_KINDS = {kind: kind.row.name for kind in SHARED if kind.row.name}
# What the rules take the track to be when none is named.
_UNNAMED = {
    "C": _("that of its B or its order"),
    "Da": _("that of the released points"),
    "assist": _("the one that is held"),
    "open-track": _("all that was closed"),
}


class Named(NamedTuple):
    """A line or hold in words, and the action that is about exactly that one."""

    text: Text
    action: Action


def track_text(scene: Scene, rail: str) -> Text:
    return rail_text(scene, rail) if track_name(rail) else ALL_TRACKS


def each_track(scene: Scene, peer: str) -> Choices:
    """The tracks of a double line. A single line leaves nothing to choose."""
    rails = scene.rails_with(peer)[:-1]
    return [(track_name(rail), track_text(scene, rail)) for rail in rails]


def tracks_for(scene: Scene, code: str, peer: str) -> Choices:
    """The values of `track=` for an announcement about a section. The first is the usual one."""
    each = each_track(scene, peer)
    if code in ALARMS:
        return [
            (named_tracks.ALL[0], ALL_TRACKS),
            *each,
            (named_tracks.NONE, _("none: it only informs")),
        ]
    return [("", _UNNAMED.get(code, ALL_TRACKS)), *each] if each and code != "CCV" else each


def whereabouts(scene: Scene, peer: str) -> list[tuple[Text, dict[str, str]]]:
    """H7: where the train of a Da can be, each with the details that say so."""
    left = _("It has left the siding towards {post}")
    ends = scene.section_with(peer)
    return [
        *((left.fill(post=scene.name(post)), {"leaves": post}) for post in ends),
        (_("It is wholly inside the siding"), {"stays": "yes"}),
    ]


def banked(scene: Scene, peer: str, mine: bool) -> list[str]:
    """The trains with which a banking engine can have entered."""
    inside = (x for kind, x in scene.movements if kind is HoldKind.OCCUPIED)
    return [x.train for x in inside if (x.peer, x.mine) == (peer, mine)]


def lines_for(scene: Scene, code: str, peer: str, mine: bool = True) -> list[Named]:
    """What an announcement of `NAMING` can be about, the latest first."""
    if code == "open-track":
        found = [_closure(scene, hold) for hold in named_lines.closures(scene, peer)]
    elif code == "all-clear":
        found = [_alarm(scene, x) for x in named_lines.alarms(scene, peer)]
    else:
        found = list(_cancellable(scene, peer, mine))
    return found[::-1]


def cancelling(scene: Scene, sent: Spoken) -> Action | None:
    """The E for a line that we announced or answered, while it is there to be cancelled."""
    x = find(scene.state.exchanges, sent.peer, sent.message.ref)
    if x is None or x.code == "E" or x.cancelled:
        return None
    return Action("E", x.train, x.peer, {"of": named_lines.name_of(x.ref)})


def code_choice(code: str) -> Text:
    """Its letters and its meaning. Our own entries have no letters."""
    return join(" — ", [not TABLE[code].own and code, TABLE[code].title])


def codes_named_by(code: str) -> list[str]:
    """What the neighbour can name when the line itself never reached this book."""
    if code == "E":
        return [other for other in TABLE if other != "E"]
    return list(ALARMS) if code == "all-clear" else ["close-track"]


def _closure(scene: Scene, hold: Hold) -> Named:
    ref = named_lines.ref_of(hold)
    details = {"of": named_lines.name_of(ref)}
    if track_name(hold.rail):
        details["track"] = track_name(hold.rail)
    what = (
        plain(hold.subject)
        if hold.kind is HoldKind.WORKS
        else _("obstructed, reported by {train}", train=hold.train)
        if hold.kind is HoldKind.OBSTRUCTION
        else _("staff of {train} protected", train=hold.train)
    )
    double = each_track(scene, hold.peer) and track_text(scene, hold.rail)
    text = join(" · ", [double, _made(scene, hold.by, ref.number, hold.at), what])
    return Named(text, Action("open-track", "", hold.peer, details, hold.subject))


def _alarm(scene: Scene, x: Exchange) -> Named:
    track = track_name(x.rail) and track_text(scene, x.rail)
    action = Action("all-clear", x.train, x.peer, {"of": named_lines.name_of(x.ref)})
    return Named(join(" · ", [_line(scene, x), track]), action)


def _cancellable(scene: Scene, peer: str, mine: bool) -> Iterator[Named]:
    for x in scene.state.exchanges:
        action = Action("E", x.train, peer, {"of": named_lines.name_of(x.ref)})
        if x.peer == peer and x.code != "E" and not (mine and refusal_of(scene, action)):
            answer = x.answer and _("answer {code}", code=code_name(x.answer))
            yield Named(join(" · ", [_line(scene, x), answer]), action)


def _line(scene: Scene, x: Exchange) -> Text:
    what = join(" ", [code_in_words(label(x.code, x.details)), x.train])
    return join(" · ", [what, _made(scene, x.ref.announcer, x.ref.number, x.at)])


def _made(scene: Scene, post: str, number: int, at: int) -> Text:
    numbered = number and _("no. {number}", number=number)
    return join(" · ", [join(" ", [scene.name(post), numbered]), scene.time(at)])


def order_ends(scene: Scene, peer: str) -> list[tuple[str, str]]:
    """The posts beyond this one to which a train on the wrong line from `peer` can be ordered."""
    if scene.rail(peer, False) == scene.normal_rail(peer, False):
        return []
    beyond = (post for post in scene.line.posts if scene.post in scene.line.path(peer, post)[:-1])
    return [(post, scene.name(post)) for post in beyond]
