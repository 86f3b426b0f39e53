"""What the speed limits, faults and crossings ask of the signalman for each train (R1 to R4)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from blokpost.rules import restriction_words as words
from blokpost.rules.actions import Action
from blokpost.rules.railway import restrictions
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.restrictions import AT_DANGER, BAV, CROSSING, HOT_BOX
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange, Registered
from blokpost.rules.resolve import faults
from blokpost.text import Text, _, join


class Prompt(NamedTuple):
    rule: str
    message: Text
    action: Action | None
    urgent: bool = False


def rule_of(known: Registered) -> str:
    r = known.what
    return "R1" if restrictions.is_limit(r) else "R3" if r.kind == CROSSING else "R2"


def ending(known: Registered) -> Action:
    named = {"of": str(known.number)}
    if restrictions.is_limit(known.what):
        return Action("speed-limit", details={"end": "yes"} | named)
    return Action("mended", details=named)


def order(scene: Scene, known: Registered, train: str, peer: str = "") -> Action:
    """The form that it calls for. The rest of it is filled in from the register."""
    r = known.what
    details = {"signal": r.subject} if r.kind in AT_DANGER else {}
    own_place = r.inward or r.kind == HOT_BOX
    return Action("form", train, peer * (not own_place), details, restrictions.order_for(scene, r))


def before_leaving(scene: Scene, asked: Exchange) -> list[Action]:
    """The orders that a train surely needs, which are therefore its next steps."""
    found = restrictions.unmet(scene, asked.train, asked.rail)
    orders = (order(scene, x, asked.train, asked.peer) for x in found if _is_sure(scene, x))
    # The S 422 goes first, since it can carry the S 379.
    return sorted({str(o): o for o in orders}.values(), key=lambda o: o.text, reverse=True)


def _is_sure(scene: Scene, known: Registered) -> bool:
    """Of several signals towards one post, the book does not know which a train will pass."""
    r = known.what
    if r.kind not in AT_DANGER:
        return r.kind != HOT_BOX
    signal, ours = scene.signal(r.subject), scene.line.signals_of(scene.post)
    return (
        bool(signal and signal.towards)
        and sum(s.towards == (signal and signal.towards) for s in ours) == 1
    )


def prompts(scene: Scene) -> Iterator[Prompt]:
    """What a train needs now, and then what stands."""
    if not (scene.state.register or scene.line.crossings):
        return
    for kind, x in scene.movements:
        if kind in (HoldKind.ACCEPTED, HoldKind.OCCUPIED) and not x.cancelled:
            yield from _orders(scene, kind, x)
            yield from _keepers(scene, kind, x) if x.mine else ()
    for known in restrictions.standing(scene):
        r = known.what
        if r.kind == HOT_BOX and not restrictions.is_examined(scene, known):
            text = _(
                "Have train {train} stopped, and examined with an E 375.",
                train=" / ".join(known.trains),
            )
            action = order(scene, known, known.trains[-1]) if scene.neighbours else None
            yield Prompt("R2", text, action, True)
        # HLT 3.V art. 6.3. A driver who has not been told takes himself to be misrouted.
        changed = r.kind == BAV and r.revision and _("It has changed: tell each driver.")
        far = r.post and r.post not in (scene.post, *scene.partners) and not known.told
        tell = far and _("Telephone {post}, whose signal it is.", post=scene.name(r.post))
        text = join(". ", [words.sentence(scene.line, r), changed, tell])
        yield Prompt(rule_of(known), text, ending(known))


def _orders(scene: Scene, kind: HoldKind, x: Exchange) -> Iterator[Prompt]:
    inside = kind is HoldKind.OCCUPIED
    if x.onward or (not x.mine and not inside):
        return
    for known in restrictions.unmet(scene, x.train, x.rail, inward=not x.mine):
        r = known.what
        if r.kind == HOT_BOX:
            continue
        if x.mine and inside:
            # Only the radio can still reach him. What stood at his C was asked about then.
            if known.at > x.at and r.kind not in AT_DANGER:
                text = _("Train {train} entered the section before this was known: {what}.")
                text = text.fill(train=x.train, what=words.briefly(r))
                yield Prompt(rule_of(known), text, None, True)
        elif r.kind in words.FORMULAS or not (x.mine and _is_sure(scene, known)):
            text = _("Train {train} needs an S 422 if it comes to signal {signal}.")
            formula = words.FORMULAS.get(r.kind)
            say = formula and _("Tell its driver: “{text}”", text=formula)
            text = join(" ", [text.fill(train=x.train, signal=r.subject), say])
            yield Prompt("R2", text, order(scene, known, x.train, x.peer))


def _keepers(scene: Scene, kind: HoldKind, x: Exchange) -> Iterator[Prompt]:
    for crossing in faults.crossings(scene, x.peer):
        number = crossing.number
        if crossing.keeper and not restrictions.is_briefed(scene, x.train, crossing=number):
            text = _("Warn the keeper of level crossing {name} of train {train}.")
            action = Action(restrictions.WARNED, x.train, details={"crossing": number})
            urgent = kind is HoldKind.OCCUPIED
            yield Prompt("R4", text.fill(name=number, train=x.train), action, urgent)
