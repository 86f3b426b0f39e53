"""What an S 422 must tell the driver, wherever the book knows it. It cannot be left out (F6)."""

from __future__ import annotations

from itertools import pairwise

from blokpost.orders.fields import Form, Values
from blokpost.orders.passing import RETURN_SPEED, S422
from blokpost.rules.checks import slip, wrong_line
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.records import Place
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.tracks import WHOLE_POST, ends_of

OUT_OF_SERVICE = (HoldKind.WORKS, HoldKind.IN_CHARGE)


def completed(scene: Scene, form: Form, values: Values, peer: str, track: str = "") -> Values:
    """`peer` is the neighbour into whose section the order leads; `track` is a station track."""
    if "closed_from" not in form.fields:
        return values
    facts = _closed_section(scene, values, peer) if peer else _closed_track(scene, values, track)
    if peer and values.get("wrong_line"):
        facts |= _changes_of_signalling(scene, values, peer)
    if values.get("resume") and wrong_line.by_hand_signals(scene, values.get("train", "").upper()):
        facts["speed"] = str(RETURN_SPEED)
    return values | {
        key: fact[: form.fields[key].length]
        for key, fact in facts.items()
        if fact and key in form.fields and not values.get(key)
    }


def _changes_of_signalling(scene: Scene, values: Values, peer: str) -> Values:
    """HLT 3.V art. 5: the posts where the fixed signals of the wrong line begin and end."""
    line, train = scene.line, values.get("train", "").upper()
    run = line.path(scene.post, slip.post_named(line, values.get("until", "")) or peer)
    parts = [(a, line.neighbours(a)[b].wrong_line_signals) for a, b in pairwise(run)]
    came = [
        wrong_line.is_signalled(scene, x.peer) for x in wrong_line.coming(scene) if x.train == train
    ]
    if len({*came, *(signalled for _post, signalled in parts)}) < 2:
        return {}
    starts: dict[bool, list[str]] = {True: [], False: []}
    before = came[0] if came else values["wrong_line"] != "no-signals"
    for post, signalled in parts:
        if signalled != before:
            starts[signalled].append(post)
        before = signalled

    def named(posts: list[str]) -> str:
        names = ", ".join(map(scene.name, posts))
        return names if len(names) <= S422.fields["signals_from"].length else ", ".join(posts)

    return {"signals_from": named(starts[True]), "no_signals_from": named(starts[False])}


def _closed_section(scene: Scene, values: Values, peer: str) -> Values:
    """HLT 3.VI §12.3: the signals that bound it, with their stations and distances."""
    train = values.get("train", "").upper()
    given = scene.leave(peer, train) or scene.permit(peer, train)
    rail = given.rail if given else scene.rail_of_train(peer, train)
    holds = scene.holds_in(scene.path(rail), *OUT_OF_SERVICE)
    ways = [scene.line.path(scene.post, end) for h in holds if h.rail for end in ends_of(h.rail)]
    if not any(ways):
        return {}
    near, far = min(filter(None, ways), key=len), max(ways, key=len)
    ours = scene.signal(values.get("signal", ""))
    entry = ours.id if ours else values.get("signal", "")
    # A signal out of the section, or failing that the one into it from the other side.
    signals = [s for s in scene.line.signals_of(far[-1]) if not s.permissive]
    bounds = [s.id for s in signals if s.after in far[-2:-1]]
    bounds = bounds or [s.id for s in signals if s.towards in far[-2:-1]]
    return {
        "closed_from": _bound(scene, near[-1], entry * (len(near) == 1)),
        "closed_to": _bound(scene, far[-1], bounds[0] if len(bounds) == 1 else ""),
    }


def _closed_track(scene: Scene, values: Values, track: str) -> Values:
    """A station track has no signal at its far end in the line file, so it goes by its name."""
    track = track or scene.promised(values.get("train", "").upper())
    path = scene.tracks_under(Place(track=track)) if track else frozenset()
    if not scene.holds_in(path, *OUT_OF_SERVICE):
        return {}
    name = "" if track == WHOLE_POST else f"Spoor - Voie {track}"
    return {
        "closed_from": _bound(scene, scene.post, values.get("signal", "")),
        "closed_to": _bound(scene, scene.post, name),
    }


def _bound(scene: Scene, post: str, signal: str) -> str:
    km = scene.line.posts[post].km
    return " ".join(filter(None, (signal and f"{signal},", scene.name(post), km and f"({km})")))
