"""A dispute in words: why it stands, what can be struck, and how two statements differ (N3)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from blokpost.rules.checks import statements
from blokpost.rules.claim_words import brief_text, claim_text
from blokpost.rules.railway.agreements import NOWHERE
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.records import Claim, Difference
from blokpost.rules.railway.scene import Scene
from blokpost.rules.write import disputes
from blokpost.text import Text, _, join
from blokpost.views.choices import Choices

MOST_SHOWN = 5


class Standing(NamedTuple):
    # What follows `strike=`.
    token: str
    text: Text
    # How it ends instead, if it cannot be struck.
    ending: Text | None
    # The train, part or wagons of which he must say where it is, if he strikes this.
    vehicle: str


def standing(scene: Scene, peer: str) -> list[Standing]:
    """Claims that one word strikes together are one item."""
    alike: dict[str, list[Claim]] = {}
    for claim in statements.standing(scene, peer):
        alike.setdefault(statements.token(claim), []).append(claim)
    return [
        Standing(
            token,
            _together(scene, claims),
            _ending(claims[0]),
            claims[0].train if statements.is_vehicle(claims[0]) else "",
        )
        for token, claims in alike.items()
    ]


def _ending(claim: Claim) -> Text | None:
    if statements.can_be_struck(claim):
        return None
    return (
        _("must be handed back")
        if claim.code == HoldKind.IN_CHARGE
        else _("ends with its Sa or Da")
    )


def instead(scene: Scene, peer: str) -> Choices:
    """Where a struck vehicle can be: at one of these two posts first of all."""
    others = (post for post in scene.line.posts if scene.line.neighbours(post))
    posts = dict.fromkeys((scene.post, peer, *others))
    at_posts = [(post, _("it is at {post}", post=scene.name(post))) for post in posts]
    return [*at_posts, (NOWHERE, _("it is not on the line"))]


def _together(scene: Scene, claims: list[Claim]) -> Text:
    texts = (claim_text(scene.line, claim) for claim in claims)
    return join("; ", {str(text): text for text in texts}.values())


def causes(scene: Scene, peer: str) -> Iterator[Text]:
    if dispute := scene.state.dispute(peer):
        if dispute.cause in disputes.CAUSES:
            yield disputes.CAUSES[dispute.cause]
        lines = [d for d in dispute.differences if not d.written.startswith("#")]
        yield from (_difference(scene, peer, d) for d in lines[:MOST_SHOWN])
        if len(lines) > MOST_SHOWN:
            yield _("… and {count} more.", count=len(lines) - MOST_SHOWN)


def _difference(scene: Scene, peer: str, difference: Difference) -> Text:
    speaker = peer if difference.hearer == scene.post else scene.post
    nothing = _("no such line")
    return _(
        "{speaker} wrote: {written}\n{hearer} has: {heard}",
        speaker=scene.name(speaker),
        hearer=scene.name(difference.hearer),
        written=brief_text(scene.line, difference.written) if difference.written else nothing,
        heard=brief_text(scene.line, difference.heard) if difference.heard else nothing,
    )


def disagreements(scene: Scene, peer: str, ours: tuple[Claim, ...]) -> list[Text]:
    """What keeps this statement from agreeing with the one that the neighbour has signed."""
    dispute = scene.state.dispute(peer)
    if dispute is None or dispute.theirs is None:
        return []
    dated = scene.dated(peer)

    def lacking(claims: tuple[Claim, ...], other: tuple[Claim, ...]) -> list[Claim]:
        terms = statements.terms(other, dated, dated or dispute.heard)
        return [c for c in claims if statements.terms([c], dated, dated or dispute.heard) - terms]

    theirs = dispute.theirs
    found = []
    for claim in (*lacking(theirs, ours), *lacking(ours, theirs)):
        if any(c.struck and c.key == claim.key for c in theirs):
            text = _("He strikes, and you do not: {claim}")
        elif any(c.struck and c.key == claim.key for c in ours):
            text = _("You strike, and he does not: {claim}")
        else:
            text = _("Only he lists: {claim}") if claim in theirs else _("Only you list: {claim}")
        found.append(text.fill(claim=claim_text(scene.line, claim)))
    return found
