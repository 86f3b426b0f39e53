"""Rule H1, by telephone: the neighbour says what his own book holds, or no longer holds."""

from __future__ import annotations

from msgspec.structs import replace

from blokpost.rules.actions import Action
from blokpost.rules.railway.effects import following
from blokpost.rules.railway.entries import Entry
from blokpost.rules.railway.holds import KINDS, SHARED, UNANNOUNCED, HoldKind
from blokpost.rules.railway.records import Claim, Message
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.shared_holds import claim_of, claim_of_kind
from blokpost.rules.resolve import named_tracks
from blokpost.rules.resolve.draft import INPUT, Refused, addressee
from blokpost.rules.write import messages
from blokpost.text import Either, _, hinted


def heard(scene: Scene, action: Action) -> list[Entry]:
    peer, code, train = addressee(scene, action), action.verb, action.train
    if code in ("restarted", "examined"):
        kind = HoldKind.DISTRESS if code == "restarted" else HoldKind.EXAMINE
        holds = (h for h in scene.holds if (h.kind, h.peer) == (kind, peer))
        # He cannot have dealt with an alarm of ours that he has not even acknowledged.
        unheard = [x for x in scene.live if x.mine and x.waiting]
        named = (hold for hold in holds if hold.train in ("", train))
        claims = tuple(claim_of(hold) for hold in named if hold.source not in unheard)
    else:
        claims = (_claim(scene, peer, action),)
    told = messages.told(
        scene, peer, Message(code, scene.now, 0, train, claims=claims), False, True
    )
    if following(scene, told).state != scene.state:
        return [told]
    if code == "hold":
        return []
    raise Refused("H1", _("Nothing like that stands with {post}.", post=scene.name(peer)))


def _claim(scene: Scene, peer: str, action: Action) -> Claim:
    kind, train, typed = KINDS.get(action.text.lower()), action.train, action.details.get("track")
    if kind is None or kind not in SHARED or not (scene.route(peer) or kind is HoldKind.ORDER):
        cause = _("must be exactly one of: {choices}", choices=", ".join(SHARED))
        raise Refused(INPUT, Either(cause, _("Say what holds the track.")))
    if kind in UNANNOUNCED and not train:
        cause = _("Give the number of the train, or the name of the wagons.")
        raise Refused(INPUT, hinted(cause, f"heard {action.verb} {kind} W1"))
    # A part goes by its train's number and a stroke, unless he has given it another name.
    whole = train.rpartition("/")[0] if kind is HoldKind.PART else ""
    rail = named_tracks.named_rail(scene, peer, typed) if typed else ""
    if not rail and scene.route(peer):
        on_its_track = kind in (HoldKind.DISTRESS, *UNANNOUNCED) and action.verb == "hold"
        rail = scene.rail_of_train(peer, whole or train) if on_its_track else ""
        rail = rail or scene.all_tracks(peer)
    claim = claim_of_kind(kind, peer, train, rail, whole)
    return replace(claim, signal=action.details.get("name", "") * (kind is HoldKind.IN_CHARGE))
