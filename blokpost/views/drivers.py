"""What a signalman picks from to speak to a driver, or to note a waiting time."""

from __future__ import annotations

from dataclasses import replace

from blokpost.duty.drivers import NUMBERED
from blokpost.post import Post
from blokpost.rules.actions import Action
from blokpost.rules.checks.refusals import rail_text
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.tracks import track_name
from blokpost.rules.write.drivers import place_of, queries
from blokpost.text import _
from blokpost.views.choices import Named
from blokpost.views.reports import tracks_at_post

TITLES = {
    "radio-alarm": _("Radio alarm"),
    "danger-over": _("Lift the radio alarm"),
    "covered": _("The obstacle is covered by fixed signals"),
    "remove-cable": _("Have the short-circuit cable removed"),
    "driver-waits": _("A driver waits at a signal"),
    "closed-untimely": _("A signal closed untimely"),
    "repairing": _("A driver tries to repair"),
}


def needs_dialog(post: Post, action: Action) -> bool:
    """A typed action that is allowed, and has a sentence to be read back or a query."""
    if action.verb not in TITLES:
        return False
    entries = post.check(replace(action, confirmed=True)).entries
    return bool(entries) and (action.verb in NUMBERED or any(queries(post.scene(), entries)))


def obstacles(scene: Scene, start: Action) -> list[Named]:
    """Every track, for he must learn why one is not covered. One that he has typed comes first."""
    found = [
        Named(
            rail_text(scene, rail),
            Action("covered", "", peer, {"track": track_name(rail) or "all"}),
        )
        for peer in scene.neighbours
        for rail in scene.rails_with(peer)
    ]
    found += [
        Named(text, Action("covered", details={"track": t})) for t, text in tracks_at_post(scene)
    ]
    if not (start.peer or start.details):
        return found
    meant = place_of(scene, start)
    return sorted(found, key=lambda named: place_of(scene, named.action) != meant)
