"""Rule N3: a dispute ends when both signalmen have signed the same statement."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator

from msgspec.structs import replace

from blokpost.rules.actions import Action
from blokpost.rules.announcements import LASTING, TABLE
from blokpost.rules.checks import incidents, statements
from blokpost.rules.checks.refusals import explain
from blokpost.rules.claim_words import claim_text
from blokpost.rules.railway.agreements import INSTEAD, details_of, known_line
from blokpost.rules.railway.effects import following, written
from blokpost.rules.railway.entries import Agreed, Entry, Restated, Stated, Told
from blokpost.rules.railway.holds import SHARED, HoldKind
from blokpost.rules.railway.records import MOST_LISTED, Claim, Difference, Message
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.tracks import ends_of
from blokpost.rules.resolve.draft import Draft, Refused, addressee, book_of, require
from blokpost.rules.write import messages
from blokpost.rules.write.book_lines import next_spot
from blokpost.text import Either, _, join
from blokpost.times import MINUTE

CAUSES = {
    "differs": _("What was taken by telephone differs from the other post's book."),
    "behind": _("A post has lost entries: its books are from a backup, or started empty."),
    "passed": _("A train has passed the signal at danger, and its number was not given."),
    "paired": _("The two posts worked by telephone before they were paired."),
    "upgraded": _("A post has a new Blokpost, which does not know of all that stands."),
    "declared": _("A signalman has asked to agree again on what stands."),
}
# The same statement this soon after it was agreed is a second press of the button.
SAME_STATEMENT_WITHIN = 5 * MINUTE


def anything_stands(scene: Scene, peer: str, until: int) -> bool:
    """Whether something from before that moment still holds a track or waits for its answer."""
    lines = (x for x in scene.live if x.peer == peer and x.at <= until)
    return any(not x.answer or x.code in LASTING for x in lines) or any(
        hold.at <= until and hold.kind is not HoldKind.COLLAR
        for hold in scene.holds
        if hold.source and peer in (hold.peer, *ends_of(hold.rail))
    )


def declare(scene: Scene, peer: str, cause: str, *differences: Difference) -> Told:
    message = Message("dispute", scene.now, cause=cause, differences=differences[:MOST_LISTED])
    return messages.told(scene, peer, message)


def sign(scene: Scene, action: Action) -> list[Entry]:
    peer = addressee(scene, action, [dispute.peer for dispute in scene.state.disputes])
    for x in scene.state.exchanges:
        if x.peer == peer and not x.mine and x.waiting and TABLE[x.code].emergency:
            raise Refused("P13", _("Acknowledge the emergency message first."))
    if peer in scene.outside.copying:
        raise Refused("N5", next(explain(scene, h) for h in scene.holds if h.kind is HoldKind.COPY))
    if _may_not_know_of_the_loss(scene, peer):
        loss = declare(scene, peer, "behind")
        return [loss, *sign(following(scene, loss), action)]
    claims = statements.compose(scene, peer, action.details, action.heard)
    struck, mine = [claim for claim in claims if claim.struck], not action.heard
    if mine:
        _check_reopening(scene, peer, struck)
        for closure in (claim for claim in struck if claim.code == "close-track"):
            require(
                incidents.handed_back(scene, Draft("open-track", peer, True, rail=closure.rail))
            )
    if struck and mine and not action.confirmed:
        tokens = {statements.token(claim): claim_text(scene.line, claim) for claim in struck}
        names = Either(", ".join(tokens), join("; ", tokens.values()))
        raise Refused("N3", _("This strikes {names}. Make sure, and confirm it.", names=names))
    if _is_signed_already(scene, peer, claims, mine):
        return []
    agreed = _agrees(scene, peer, claims, mine, action.heard)
    message = Message("settle", scene.now, action.number, claims=claims, concludes=agreed)
    return _stated(scene, peer, message, mine, action.heard, agreed)


def _may_not_know_of_the_loss(scene: Scene, peer: str) -> bool:
    """He was no neighbour in our backup. The link must later see that this statement settled it."""
    warned, cut = scene.state.warned, scene.unlinked(peer) and not scene.outside.is_paper(peer)
    return warned is not None and peer not in warned and cut


def _check_reopening(scene: Scene, peer: str, struck: list[Claim]) -> None:
    """P10: a post does not come back into service under what runs through it."""
    if any((claim.code, claim.announcer) == ("HS", peer) for claim in struck):
        for hold in scene.holds_on(scene.all_tracks(peer)):
            if hold.peer != peer and hold.kind not in (HoldKind.COLLAR, HoldKind.WORKS):
                cause = _("{post} cannot resume yet. {reason}")
                raise Refused("P10", cause.fill(post=scene.name(peer), reason=explain(scene, hold)))


def _is_signed_already(scene: Scene, peer: str, claims: tuple[Claim, ...], mine: bool) -> bool:
    if dispute := scene.state.dispute(peer):
        return (dispute.ours if mine else dispute.theirs) == claims
    settled = dict(scene.state.settled).get(peer)
    recent = settled is not None and 0 <= scene.now - settled < SAME_STATEMENT_WITHIN
    return recent and list(claims) == statements.standing(scene, peer)


def _agrees(scene: Scene, peer: str, claims: tuple[Claim, ...], mine: bool, heard: bool) -> bool:
    dispute = scene.state.dispute(peer)
    other = (dispute.theirs if mine else dispute.ours) if dispute else None
    if dispute is None or other is None:
        return False
    dated = scene.dated(peer)
    spoken = dated or heard or (mine and dispute.heard)
    return statements.terms(claims, dated, spoken) == statements.terms(other, dated, spoken)


def receive(scene: Scene, peer: str, message: Message) -> list[Entry]:
    agreed = _agrees(scene, peer, message.claims, mine=False, heard=False)
    if message.concludes and not agreed:
        # He has had ours by telephone, and could not strike what only our book has.
        agreed = _agrees(scene, peer, message.claims, mine=False, heard=True)
    if not statements.are_possible(scene, peer, message.claims) or (
        message.concludes and not agreed
    ):
        # He has settled on something that we no longer say: both start again.
        return [declare(scene, peer, "declared")]
    return _stated(scene, peer, message, False, False, agreed)


def _stated(
    scene: Scene, peer: str, message: Message, mine: bool, heard: bool, agreed: bool
) -> list[Entry]:
    book = book_of(scene, Draft("E", peer, True))
    spot = next_spot(scene, book)
    message = replace(message, number=spot.number if mine else message.number)
    stated = Stated(spot=spot, in_full=True, **messages.spoken(scene, peer, mine, message, heard))
    if not agreed:
        return [stated]
    before, scene = scene, following(scene, stated)
    dispute = scene.state.dispute(peer)
    assert dispute and dispute.ours is not None and dispute.theirs is not None
    struck = _struck(scene, peer, dispute.ours, dispute.theirs)
    agreement = Agreed(scene.now, peer, next_spot(scene, book), not mine and not heard, (), struck)
    kept = [claim for claim in dispute.ours if not claim.struck and claim.code not in SHARED]
    scene, lines = dataclasses.replace(scene, state=written(scene.state, [agreement.spot])), []
    # In the order in which they could have come, so that a C is seen to use its B.
    for claim in sorted(kept, key=lambda claim: claim.code == "C"):
        lines.append(_restated(scene, peer, claim))
        scene = dataclasses.replace(scene, state=written(scene.state, [lines[-1].spot]))
    return [stated, replace(agreement, lines=tuple(lines)), *_joinings(before, peer, kept)]


def _struck(
    scene: Scene, peer: str, ours: tuple[Claim, ...], theirs: tuple[Claim, ...]
) -> tuple[Claim, ...]:
    """What one post holds alone falls only if both struck it."""
    his = {c.spoken: c for c in theirs if c.struck}
    struck = []
    for claim in (claim for claim in ours if claim.struck):
        same = his.get(claim.spoken)
        if same or claim.code not in SHARED or scene.dated(peer):
            # If either says that the vehicle is at this post, it is.
            here = same and same.reason == INSTEAD + scene.post
            struck.append(replace(claim, reason=INSTEAD + scene.post) if here else claim)
    return tuple(struck)


def _restated(scene: Scene, peer: str, claim: Claim) -> Restated:
    mine, known = claim.announcer == scene.post, known_line(scene, peer, claim)
    draft = Draft(claim.code, peer, mine, claim.train, details_of(scene, peer, claim), claim.rail)
    spot = next_spot(scene, book_of(scene, draft))
    return Restated(spot, claim, mine, known.train if known else claim.train)


def _joinings(scene: Scene, peer: str, kept: list[Claim]) -> Iterator[Entry]:
    """P10: the far post is told, as by HSz and RSz."""
    was = {x.details.beyond for x in scene.standing("HS", peer, mine=False) if x.answer}
    closings = [claim for claim in kept if (claim.code, claim.announcer) == ("HS", peer)]
    now = (was or {details_of(scene, peer, closings[0]).beyond}) if closings else set()
    for post in sorted(filter(None, was ^ now)):
        yield messages.told(scene, post, Message("joined" if post in now else "parted", scene.now))
        # N3: with the HS we have lost all that passed with the far post since.
        dispute = scene.state.dispute(peer)
        if post in now and dispute and dispute.cause == "behind" and not scene.state.dispute(post):
            yield declare(scene, post, "behind")
