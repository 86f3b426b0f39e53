"""A dispute in words: why it stands, what can be struck, and how two statements differ (N3)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from blokpost.duty.wording import claim_text
from blokpost.rules.announcements import code_name
from blokpost.rules.checks import statements
from blokpost.rules.railway.records import Claim, Difference
from blokpost.rules.railway.scene import Scene
from blokpost.rules.write import disputes
from blokpost.text import Text, _, join

MOST_SHOWN = 5


class Standing(NamedTuple):
    # What follows `strike=`.
    token: str
    text: Text
    can_be_struck: bool


def standing(scene: Scene, peer: str) -> list[Standing]:
    """Claims that one word strikes together are one item."""
    alike: dict[str, list[Claim]] = {}
    for claim in statements.standing(scene, peer):
        alike.setdefault(statements.token(claim), []).append(claim)
    return [
        Standing(token, _together(scene, claims), statements.can_be_struck(claims[0]))
        for token, claims in alike.items()
    ]


def _together(scene: Scene, claims: list[Claim]) -> Text:
    texts = (claim_text(scene.line, claim) for claim in claims)
    return join("; ", {str(text): text for text in texts}.values())


def causes(scene: Scene, peer: str) -> Iterator[Text]:
    if dispute := scene.state.dispute(peer):
        if dispute.cause in disputes.CAUSES:
            yield disputes.CAUSES[dispute.cause]
        lines = [d for d in dispute.differences if not d.written.startswith("#")]
        yield from (_difference(scene, peer, d) for d in lines[:MOST_SHOWN])


def _difference(scene: Scene, peer: str, difference: Difference) -> Text:
    speaker = peer if difference.hearer == scene.post else scene.post
    nothing = _("no such line")
    return _(
        "{speaker} wrote: {written}\n{hearer} has: {heard}",
        speaker=scene.name(speaker),
        hearer=scene.name(difference.hearer),
        written=_in_words(difference.written) or nothing,
        heard=_in_words(difference.heard) or nothing,
    )


def _in_words(brief: str) -> Text | str:
    """A line as the link compares it, such as "Da 16 leaves=8 nr=7"."""

    def word(typed: str) -> Text | str:
        key, _equals, value = typed.partition("=")
        said: dict[str, Text | str] = {
            "nr": _("no. {number}", number=value),
            "leaves": f"→ {value}",
        }
        said["stays"] = _("wholly inside the siding")
        return said.get(key) or code_name(typed)

    return brief and join(" ", map(word, brief.replace("(", "· ").replace(")", "").split()))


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
