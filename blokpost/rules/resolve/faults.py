"""From the words of `fault`, `mended` and `warned` to what they are about (rules R2 to R4)."""

from __future__ import annotations

import dataclasses

from msgspec.structs import replace

from blokpost.line.model import Crossing
from blokpost.rules import restriction_words as words
from blokpost.rules.actions import Action, lacking, train_number
from blokpost.rules.railway import restrictions
from blokpost.rules.railway.records import Restriction
from blokpost.rules.railway.restrictions import CROSSING, HOT_BOX, OTHER
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Registered
from blokpost.rules.resolve import limits
from blokpost.rules.resolve.draft import INPUT, Refused, addressee
from blokpost.text import _, hinted

# What each kind must be told, and what else it can be.
DETAILS = {
    CROSSING: ("crossing", "km"),
    HOT_BOX: ("train", "side", "axle"),
    OTHER: ("",),
}
OF_A_SIGNAL = ("signal",)
LONGEST_SIGNAL, LONGEST_CROSSING = 12, 8


def crossings(scene: Scene, peer: str = "") -> list[Crossing]:
    """Those in the sections of this post, or in that with one neighbour."""
    line, peers = scene.line, [peer] if peer else scene.neighbours
    found = [each for end in peers for each in line.crossings_between(scene.post, end)]
    # A signal into the section may list some that have no table of their own.
    for ends in (ends for end in peers for ends in ((scene.post, end), (end, scene.post))):
        for signal in (s for s in line.signals_of(ends[0]) if s.towards == ends[1]):
            known = {crossing.number for crossing in found}
            new = (c for c in signal.crossings if c.number not in known)
            found += (dataclasses.replace(c, between=ends) for c in new)
    return found


def _one_of(details: dict[str, str], key: str, choices: list[str], default: str = "") -> str:
    if (value := details.get(key, default).lower()) not in (default, *choices):
        cause = _("“{key}” is “{value}”, but must be one of: {choices}")
        raise Refused(INPUT, cause.fill(key=key, value=value, choices=", ".join(choices)))
    return value


def _short(details: dict[str, str], key: str, most: int) -> str:
    if len(details[key]) > most:
        raise Refused(INPUT, _("“{key}” is longer than {most} characters", key=key, most=most))
    if not set(details[key]).isdisjoint("/;"):  # they part the cells of a form's rows
        raise Refused(INPUT, _("“{word}” is not expected here.", word=details[key]))
    return details[key]


def reported(scene: Scene, action: Action) -> Restriction:
    details = action.details
    implied = {"signal": "stuck", "crossing": CROSSING, "side": HOT_BOX, "axle": HOT_BOX}
    usual = next((kind for key, kind in implied.items() if key in details), OTHER)
    kind = _one_of(details, "kind", list(words.FAULTS), usual)
    needed, *optional = DETAILS.get(kind, OF_A_SIGNAL)
    if needed and needed not in details:
        raise Refused(INPUT, lacking("fault", needed))
    for key in details.keys() - {needed, *optional, "kind", "train", "book"}:
        raise Refused(INPUT, _("“{word}” is not expected here.", word=f"{key}="))
    train = train_number(details["train"]) if "train" in details else ""
    fault = Restriction(kind, text=action.text, train=train)
    if kind == CROSSING:
        return _of_a_crossing(scene, action, fault)
    if kind == HOT_BOX:
        counted = details.get("axle", "").isdecimal() and len(details["axle"]) < 4
        axle = details["axle"] if counted else _one_of(details, "axle", [*words.AXLES, "1, 2, …"])
        return replace(fault, side=_one_of(details, "side", list(words.SIDES)), axle=axle)
    if kind != OTHER:
        return _of_a_signal(scene, action, fault)
    if not action.text.strip():
        raise Refused(INPUT, _("Give the text."))
    return fault


def _of_a_crossing(scene: Scene, action: Action, fault: Restriction) -> Restriction:
    name = _short(action.details, "crossing", LONGEST_CROSSING)
    peer = limits.section(scene, action) if action.peer else ""
    listed = [c for c in crossings(scene, peer) if c.number.casefold() == name.casefold()]
    if len(listed) == 1:
        rail = "=".join(sorted(listed[0].between))
        return replace(fault, rail=rail, subject=listed[0].number, start=listed[0].distance)
    if not listed and "km" not in action.details:
        cause = _("The line file has no level crossing {name} here. Give its KP and its section.")
        raise Refused("R3", hinted(cause.fill(name=name), "km=3,2 @5"))
    rail = scene.all_tracks(limits.section(scene, action))
    return replace(fault, rail=rail, subject=name, start=limits.distance(action.details["km"]))


def _of_a_signal(scene: Scene, action: Action, fault: Restriction) -> Restriction:
    """A driver may report a neighbour's signal, and a line file need not list any."""
    name, line = _short(action.details, "signal", LONGEST_SIGNAL), scene.line
    peer = addressee(scene, action) if action.peer else ""
    own = scene.me.serves or scene.post
    owners = [peer, own] if action.heard else [own, *([peer] if peer else scene.neighbours)]
    found = list(filter(None, (line.signal(post, name) for post in owners)))
    if not (found or peer):
        found = list(filter(None, (line.signal(post, name) for post in line.posts)))
        found *= len(found) == 1
    if found[1:] and found[0].post not in (own, peer):
        raise Refused(INPUT, hinted(_("Say to which post."), f"@{found[0].post}"))
    if not found:
        rail = scene.all_tracks(peer) if peer and scene.route(peer) else ""
        return replace(fault, subject=name, post=peer if action.heard else own, rail=rail)
    signal = found[0]
    side = signal.towards or signal.after
    rail = "=".join(sorted((signal.post, side))) if side and signal.post == scene.post else ""
    inward = bool(signal.after)
    return replace(fault, subject=signal.id, post=signal.post, rail=rail, inward=inward)


def mended(scene: Scene, action: Action) -> Restriction:
    def is_named(known: Registered) -> bool:
        r, details = known.what, action.details
        has = {
            "of": str(known.number),
            "kind": r.kind,
            "train": r.train,
            "crossing" if r.kind == CROSSING else "signal": r.subject,
        }
        return not restrictions.is_limit(r) and all(
            has.get(key, "").replace(" ", "").casefold() == value.replace(" ", "").casefold()
            for key, value in details.items()
        )

    return limits.the_one(scene, list(filter(is_named, restrictions.standing(scene))), "R2")


def kept(scene: Scene, action: Action) -> Crossing:
    """The crossing whose keeper has been warned."""
    name = action.details.get("crossing", "").casefold()
    found = [c for c in crossings(scene) if c.keeper and name in ("", c.number.casefold())]
    if not found:
        raise Refused("R4", _("The line file has no such level crossing with a keeper here."))
    if len({crossing.number for crossing in found}) > 1:
        raise Refused(INPUT, lacking("warned", "crossing"))
    return found[0]
