"""Rule N3: a dispute ends when both signalmen have signed the same statement."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from blokpost.line.model import COVERED_KINDS, TRAIN, PostKind
from blokpost.rules.announcements import LASTING, TABLE, Party
from blokpost.rules.checks import recording
from blokpost.rules.state.actions import Action
from blokpost.rules.state.drafts import INPUT, Draft, Refused, addressee, book_of
from blokpost.rules.state.effects import apply
from blokpost.rules.state.entries import Entry, Settled, Stated, Told
from blokpost.rules.state.numbering import next_spot
from blokpost.rules.state.records import (
    MOST_LISTED,
    Claim,
    Details,
    Difference,
    Exchange,
    Message,
    Ref,
)
from blokpost.rules.state.scene import Scene
from blokpost.rules.state.tracks import named_track
from blokpost.text import _

CAUSES = {
    "differs": _("What was taken by telephone differs from the other post's book."),
    "behind": _("A post has lost entries: its books are from a backup, or started empty."),
    "passed": _("A train has passed the signal at danger, and its number was not given."),
    "paired": _("The two posts worked by telephone before they were paired."),
    "declared": _("A signalman has asked to agree again on what stands."),
}
FIELDS = {
    "out": _("Trains in the section, going away from here"),
    "in": _("Trains in the section, coming towards here"),
    "track": _("Wrong-line working: track in use"),
    "closed": _("Post that is out of service"),
    "released": _("The Ba stands: points or bridge are released"),
    "cleared": _("Signals ordered clear, as signal:train"),
}


def fields(scene: Scene, peer: str) -> list[str]:
    """What a statement between these two posts can say."""
    kinds = {scene.me.kind, scene.line.posts[peer].kind}
    if route := scene.route(peer):
        closing = scene.line.may_close(peer) or scene.line.may_close(scene.post)
        return ["out", "in", *["track"] * (route.section.tracks == 2), *["closed"] * closing]
    return ["released"] if kinds & set(COVERED_KINDS) else ["cleared"] * (PostKind.CABIN in kinds)


def by_our_book(scene: Scene, peer: str) -> tuple[Claim, ...]:
    """What this post's book holds, in the terms of a statement."""
    standing = (x for x in scene.live if x.peer == peer)
    return tuple(
        Claim("C" if x.enters else x.code, x.ref.announcer, x.train, x.details.signal, x.rail)
        for x in standing
        if x.enters or (x.agreed and x.code in LASTING)
    )


def anything_stands(scene: Scene, peer: str, until: int) -> bool:
    """Whether something from before that moment still holds a track or waits for its answer."""
    held = [x for _kind, x in scene.movements]
    return any(
        x in held or not x.answer or x.code in LASTING
        for x in scene.live
        if x.peer == peer and x.at <= until
    )


def left_out(scene: Scene, peer: str, claims: tuple[Claim, ...]) -> tuple[Claim, ...]:
    """The trains that our book has in the section, and the statement has not, or the other way."""
    named = {(claim.announcer, claim.train) for claim in claims}
    inside = (claim for claim in by_our_book(scene, peer) if claim.code == "C")
    return tuple(claim for claim in inside if (claim.announcer, claim.train) not in named)


def declare(scene: Scene, peer: str, cause: str, *differences: Difference) -> Told:
    message = Message("dispute", scene.now, cause=cause, differences=differences[:MOST_LISTED])
    return recording.told(scene, peer, message)


def sign(scene: Scene, action: Action) -> list[Entry]:
    peer = addressee(scene, action, [dispute.peer for dispute in scene.state.disputes])
    for x in scene.state.exchanges:
        if x.peer == peer and not x.mine and x.waiting and TABLE[x.code].emergency:
            raise Refused("P13", _("Acknowledge the emergency message first."))
    claims = tuple(sorted(set(_claims(scene, peer, action.details))))
    if len(claims) > MOST_LISTED or not are_possible(scene, peer, claims):
        raise Refused(
            "N3", _("That cannot stand between this post and {post}.", post=scene.name(peer))
        )
    if (dropped := left_out(scene, peer, claims)) and not (action.confirmed or action.heard):
        cause = _("This is not where our book has train {train}. Make sure, and confirm it.")
        raise Refused("N3", cause.fill(train=", ".join(claim.train for claim in dropped)))
    dispute, mine = scene.state.dispute(peer), not action.heard
    agreed = dispute is not None and (dispute.theirs if mine else dispute.ours) == claims
    message = Message("settle", scene.now, action.number, claims=claims, concludes=agreed)
    return _stated(scene, peer, message, mine, action.heard, agreed)


def receive(scene: Scene, peer: str, message: Message) -> list[Entry]:
    dispute = scene.state.dispute(peer)
    agreed = dispute is not None and dispute.ours == message.claims
    if not are_possible(scene, peer, message.claims) or (message.concludes and not agreed):
        # He has settled on something that we no longer say: both start again.
        return [declare(scene, peer, "declared")]
    return _stated(scene, peer, message, False, False, agreed)


def _stated(
    scene: Scene, peer: str, message: Message, mine: bool, heard: bool, agreed: bool
) -> list[Entry]:
    book = book_of(scene, Draft("E", peer, True))
    spot = next_spot(scene, book)
    number = spot.number if mine else message.number
    message = Message(
        "settle", message.at, number, claims=message.claims, concludes=message.concludes
    )
    stated = Stated(spot=spot, **recording.spoken(scene, peer, mine, message, heard))
    if not agreed:
        return [stated]
    scene = replace(scene, state=apply(scene.state, stated))
    settled = Settled(scene.now, peer, (), next_spot(scene, book), by_link=not mine and not heard)
    for claim in message.claims:
        exchange = _standing(replace(scene, state=apply(scene.state, settled)), peer, claim)
        settled = Settled(
            settled.at, peer, (*settled.standing, exchange), settled.spot, settled.by_link
        )
    return [stated, settled]


def _standing(scene: Scene, peer: str, claim: Claim) -> Exchange:
    mine, beyond = claim.announcer == scene.post, ""
    if claim.code == "HS":
        route = scene.route(peer)
        row = scene.line.beyond(scene.post, route.side) if route and not mine else [peer]
        beyond = next(iter(row[row.index(peer) + 1 :]), "")
    track = claim.rail.replace(">", "-") if claim.code == "CCV" else ""
    details = Details(signal=claim.signal, track=track, beyond=beyond)
    spot = next_spot(
        scene, book_of(scene, Draft(claim.code, peer, mine, claim.train, details, claim.rail))
    )
    return Exchange(
        peer,
        mine,
        Ref(claim.announcer, claim.code, 0, claim.train),
        spot,
        scene.now,
        scene.now,
        details,
        claim.rail,
        answer=next(iter(TABLE[claim.code].answers)),
        onward=True,
    )


def are_possible(scene: Scene, peer: str, claims: tuple[Claim, ...]) -> bool:
    return all(
        claim.code in ("C", *LASTING)
        and claim.announcer in (scene.post, peer)
        and scene.fits(TABLE[claim.code].party, peer, claim.announcer == scene.post)
        and claim.rail in (scene.rails(peer) if claim.code in ("C", "CCV") else [""])
        and (claim.code != "HS" or scene.line.may_close(claim.announcer))
        for claim in claims
    )


def _claims(scene: Scene, peer: str, given: dict[str, str]) -> Iterator[Claim]:
    for key in given.keys() - fields(scene, peer):
        raise Refused(INPUT, _("{code} takes no “{key}”.", code="settle", key=key))
    in_use = ""
    if "track" in given:
        outward = named_track(scene, peer, given["track"]) == f"{scene.post}-{peer}"
        in_use = scene.normal_rail(peer, outward)
        yield Claim("CCV", min(scene.post, peer), rail=in_use)
    for key, announcer in (("out", scene.post), ("in", peer)):
        for train in _listed(given.get(key, "")):
            yield Claim(
                "C", announcer, _train(train), rail=in_use or scene.normal_rail(peer, key == "out")
            )
    if "closed" in given:
        yield Claim("HS", scene.line.find(given["closed"]) or "")
    if "released" in given:
        yield Claim("Aa", scene.post if scene.fits(Party.COVERED, peer, True) else peer)
    for pair in _listed(given.get("cleared", "")):
        typed, _colon, train = pair.partition(":")
        signal = scene.signal(typed)
        if signal is None:
            raise Refused(INPUT, _("This post has no signal {signal}.", signal=typed))
        yield Claim("Sg", signal.post, _train(train), signal.id)


def _listed(text: str) -> list[str]:
    return [part for part in re.split(r"[,; ]+", text) if part]


def _train(typed: str) -> str:
    if not TRAIN.fullmatch(typed.upper()):
        cause = _("“{train}” is no train number: use up to 12 letters and digits.")
        raise Refused(INPUT, cause.fill(train=typed))
    return typed.upper()
