"""What the dialogs about speed limits and faults can choose from."""

from __future__ import annotations

from blokpost.duty.orders_due import ending
from blokpost.rules import restriction_words as words
from blokpost.rules.actions import Action
from blokpost.rules.railway import names, restrictions
from blokpost.rules.railway.records import PROTOCOL
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.tracks import ends_of, track_name
from blokpost.rules.resolve import faults
from blokpost.text import Capitalised, Text, _
from blokpost.views.choices import Choices, Named

CHANGES = {
    "end": _("It is withdrawn"),
    "suspend": _("It is suspended"),
    "reinstate": _("It is in force again"),
}


def tracks(scene: Scene) -> list[Named]:
    """Every track of each section, and then each of two."""
    found = []
    for peer in scene.neighbours:
        *each, _every = scene.rails_with(peer)
        text = _("Both tracks to and from {post}") if each else _("The section with {post}")
        found.append(Named(text.fill(post=scene.name(peer)), Action("speed-limit", peer=peer)))
        for rail in each:
            action = Action("speed-limit", "", peer, {"track": track_name(rail)})
            start, end = ends_of(rail)
            name = names.track_between(scene.line, start, end, scene.post)
            found.append(Named(Capitalised(name), action))
    return found


def sources(scene: Scene) -> Choices:
    """This post, and those that can only tell it by telephone."""
    told: Text = _("{post}, by telephone")
    spoken = (
        p for p in scene.neighbours if scene.unlinked(p) or scene.outside.speaks(p) < PROTOCOL
    )
    return [("", _("This post")), *((p, told.fill(post=scene.name(p))) for p in spoken)]


def signals(scene: Scene) -> list[str]:
    posts = (scene.me.serves or scene.post, *scene.neighbours)
    return list(dict.fromkeys(s.id for post in posts for s in scene.line.signals_of(post)))


def is_listed(scene: Scene, key: str, name: str) -> bool:
    """Whether the line file says where this signal or crossing is."""
    if key == "signal":
        return bool(scene.signal(name))
    return any(c.number.casefold() == name.strip().casefold() for c in faults.crossings(scene))


def endings(scene: Scene) -> list[Named]:
    return [
        Named(words.sentence(scene.line, known.what), ending(known))
        for known in restrictions.standing(scene)
    ]
