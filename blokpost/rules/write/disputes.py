"""Rule N3: a dispute ends when both signalmen have signed the same statement."""

from __future__ import annotations

from collections.abc import Iterator

from msgspec.structs import replace

from blokpost.rules.actions import Action
from blokpost.rules.announcements import ALARMS, LASTING, TABLE
from blokpost.rules.checks import statements
from blokpost.rules.checks.refusals import explain
from blokpost.rules.railway.effects import following
from blokpost.rules.railway.entries import Entry, Marked, Settled, Stated, Told
from blokpost.rules.railway.hold_list import covered_orders
from blokpost.rules.railway.holds import HoldKind, ends_of, track_name
from blokpost.rules.railway.records import MOST_LISTED, Claim, Details, Difference, Message, Ref
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.shared_holds import claim_of, claim_of_line
from blokpost.rules.railway.state import Exchange, Mark, MarkKind
from blokpost.rules.railway.told_holds import SHARED
from blokpost.rules.resolve.draft import Draft, Refused, addressee, book_of
from blokpost.rules.write import messages
from blokpost.rules.write.book_lines import next_spot
from blokpost.text import _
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
# What goes with a train that is struck.
WITH_ITS_TRAIN = (
    MarkKind.COLLAR,
    MarkKind.STANDING,
    MarkKind.WRONG_LINE,
    MarkKind.HELPED,
    MarkKind.ORDER,
)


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
    if peer in scene.copying:
        raise Refused("N5", next(explain(scene, h) for h in scene.holds if h.kind is HoldKind.COPY))
    claims = statements.compose(scene, peer, action.details, action.heard)
    struck, mine = [claim for claim in claims if claim.struck], not action.heard
    if mine:
        _check_reopening(scene, peer, struck)
    if struck and mine and not action.confirmed:
        names = ", ".join(dict.fromkeys(map(statements.token, struck)))
        raise Refused("N3", _("This strikes {names}. Make sure, and confirm it.", names=names))
    if _is_signed_already(scene, peer, claims, mine):
        return []
    agreed = _agrees(scene, peer, claims, mine, action.heard)
    message = Message("settle", scene.now, action.number, claims=claims, concludes=agreed)
    return _stated(scene, peer, message, mine, action.heard, agreed)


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
    kept = [c for c in dispute.ours if not c.struck and c.code not in SHARED]
    ends = tuple(_struck_marks(scene, peer, dispute.ours, dispute.theirs))
    settled = Settled(scene.now, peer, (), next_spot(scene, book), not mine and not heard, ends)
    # In the order in which they could have come, so that a C is seen to use its B.
    for claim in sorted(kept, key=lambda claim: claim.code == "C"):
        exchange = _standing(following(scene, settled), before, peer, claim)
        settled = replace(settled, standing=(*settled.standing, exchange))
    marks = [*_collars(before, peer, kept), *_helped(before, settled)]
    return [stated, settled, *marks, *_joinings(before, peer, settled)]


def _struck_marks(
    scene: Scene, peer: str, ours: tuple[Claim, ...], theirs: tuple[Claim, ...]
) -> Iterator[Mark]:
    def names(claims: tuple[Claim, ...]) -> set[tuple[str, str, str]]:
        return {(claim.code, claim.train, claim.rail) for claim in claims if claim.struck}

    struck = names(ours) if scene.dated(peer) else names(ours) & names(theirs)
    for hold in (*scene.holds, *covered_orders(scene)):
        if hold.peer == peer and isinstance(hold.source, Mark):
            claim = claim_of(hold)
            if (claim.code, claim.train, claim.rail) in struck:
                yield hold.source
    gone = {c.train for c in ours if c.code == "C" and c.struck}
    gone -= {c.train for c in ours if c.code in ("A", "C") and not c.struck}
    for mark in scene.state.marks:
        if mark.peer == peer and mark.train in gone and mark.kind in WITH_ITS_TRAIN:
            yield mark


def _collars(scene: Scene, peer: str, kept: list[Claim]) -> list[Entry]:
    """P2: the F goes with the other lines, and its collar stays."""
    inside = {claim.train for claim in kept if claim.code == "C"}
    overdue = {x.train: x.at for x in scene.standing("F", peer, mine=False) if x.train in inside}
    return [Marked(scene.now, Mark(MarkKind.COLLAR, at, peer, t)) for t, at in overdue.items()]


def _helped(scene: Scene, settled: Settled) -> Iterator[Entry]:
    """H4: a helper that only the other book had may take its train out all the same."""
    for x in settled.standing:
        if (failed := x.details.assists) and not scene.marks(MarkKind.HELPED, x.peer, failed):
            yield Marked(scene.now, Mark(MarkKind.HELPED, scene.now, x.peer, failed, x.train))


def _joinings(scene: Scene, peer: str, settled: Settled) -> Iterator[Entry]:
    """P10: the far post is told, as by HSz and RSz."""
    was = {x.details.beyond for x in scene.standing("HS", peer, mine=False) if x.answer}
    now = {x.details.beyond for x in settled.standing if x.code == "HS" and not x.mine}
    for post in sorted(filter(None, was ^ now)):
        yield messages.told(scene, post, Message("joined" if post in now else "parted", scene.now))
        # N3: with the HS we have lost all that passed with the far post since.
        dispute = scene.state.dispute(peer)
        if post in now and dispute and dispute.cause == "behind" and not scene.state.dispute(post):
            yield declare(scene, post, "behind")


def _standing(scene: Scene, before: Scene, peer: str, claim: Claim) -> Exchange:
    code, mine = claim.code, claim.announcer == scene.post
    known = next(
        (x for x in before.live if x.peer == peer and claim_of_line(x).key == claim.key), None
    )
    details = known.details if known and known.code == code else _details(scene, peer, claim)
    if code in ALARMS:  # our book may have seen it dealt with, and his not
        details = replace(details, lasting=True, notice=False)
    elif code == "close-track":
        details = replace(details, reason=claim.reason)
    draft = Draft(code, peer, mine, claim.train, details, claim.rail)
    ahead = (x.enters and x.mine and x.train == claim.train for x in before.live if x.peer != peer)
    return Exchange(
        peer,
        mine,
        Ref(claim.announcer, code, claim.number, known.train if known else claim.train),
        next_spot(scene, book_of(scene, draft)),
        known.at if known else scene.now,
        scene.now,
        details,
        claim.rail,
        answer=next(iter(TABLE[code].answers)),
        # A permission that has stood through a dispute holds its track, and must be asked again.
        revived=code in ("A", "assist"),
        onward=not mine and (bool(known and known.onward) or any(ahead)),
        lapsed=True,
    )


def _details(scene: Scene, peer: str, claim: Claim) -> Details:
    code, beyond = claim.code, ""
    if code == "HS" and claim.announcer == peer and (route := scene.route(peer)):
        row = scene.line.beyond(scene.post, route.side)
        further = row[row.index(peer) + 1 :]
        beyond = claim.reason if claim.reason in further else next(iter(further), "")
    return Details(
        signal=claim.signal,
        track=track_name(claim.rail) if code in ("CCV", "close-track", *ALARMS) else "",
        beyond=beyond,
        reason=claim.reason if code == "close-track" else "",
        lasting=code in ALARMS,
        on_sight=code == "C" and bool(claim.reason),
        assists=claim.reason[:12] if code == "C" else "",
    )
