"""Holds in the words in which one post tells the other what stands (rules H1, N3)."""

from __future__ import annotations

from msgspec.structs import replace

from blokpost.rules.announcements import ALARMS, LASTING
from blokpost.rules.railway.hold_list import Hold, covered_holds
from blokpost.rules.railway.holds import KINDS, SHARED, HoldKind
from blokpost.rules.railway.records import ON_SIGHT, Claim
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange, Mark, Vehicle
from blokpost.rules.railway.tracks import ends_of

# Lines of which several can stand at once, and that their numbers tell apart.
NUMBERED = ("close-track", *ALARMS)
# All that a statement could say in protocol 1.
FIRST_CODES = ("C", *LASTING)


def claim_of_line(x: Exchange) -> Claim:
    announcer = min(ends_of(x.rail)) if x.code == "CCV" else x.ref.announcer
    number = x.ref.number if x.code in NUMBERED else 0
    train = "" if x.code == "Aa" else x.train
    reason = x.details.beyond or x.details.reason or x.details.assists
    return Claim(x.code, announcer, train, x.details.signal, x.rail, number, reason)


def claim_of_kind(kind: HoldKind, by: str, train: str, rail: str, part_of: str = "") -> Claim:
    """A kind that goes as an older one keeps its own name in `reason`."""
    reason = f"{kind} {part_of}".strip() if kind.row.sent_as or part_of else ""
    return Claim(kind.row.sent_as or kind.value, by, train, rail=rail, reason=reason)


def kind_of(claim: Claim) -> HoldKind | None:
    """None for an announcement's code, and for a kind that a later Blokpost has added."""
    finer = KINDS.get(claim.reason.partition(" ")[0])
    kind = finer if finer and finer.row.sent_as == claim.code else KINDS.get(claim.code)
    return kind if kind in SHARED else None


def claim_of(hold: Hold, post: str = "") -> Claim:
    """`post` is the one that tells it, if a cabin of his made it."""
    source, by = hold.source, post or hold.by
    if isinstance(source, Exchange) and hold.kind not in (HoldKind.POINTS, HoldKind.SIGNAL):
        return claim_of_line(source)
    if isinstance(source, Vehicle):
        claim = claim_of_kind(hold.kind, by, hold.train, hold.rail, source.part_of)
        near = next(end for end in ends_of(hold.rail) if end != hold.peer)
        return replace(claim, signal={True: hold.peer, False: near, None: ""}[source.outward])
    claim = claim_of_kind(hold.kind, by, hold.train, hold.rail)
    claim = replace(claim, signal=hold.subject)
    if isinstance(source, Mark):
        return replace(claim, number=source.form, reason=claim.reason or ON_SIGHT * source.on_sight)
    return claim


def _is_one_sided(scene: Scene, hold: Hold) -> bool:
    alarm = hold.kind is HoldKind.DISTRESS and isinstance(hold.source, Exchange)
    return hold.kind in SHARED and bool(hold.far_post(scene.post)) and not alarm


def one_sided(scene: Scene) -> list[tuple[str, Claim]]:
    """The holds that this post's book makes alone, each with the neighbour whom it concerns."""
    ours = (hold for hold in scene.holds if _is_one_sided(scene, hold) and not hold.theirs)
    claims = [(hold.far_post(scene.post), claim_of(hold, scene.post)) for hold in ours]
    return list(dict.fromkeys([*claims, *_covered(scene, theirs=False)]))


def _covered(scene: Scene, theirs: bool) -> list[tuple[str, Claim]]:
    """They are told too, or a restore could lose an order that outlives its B."""
    return [
        (hold.peer, replace(claim_of(hold, "" if theirs else scene.post), covered=True))
        for hold in covered_holds(scene)
        if hold.theirs == theirs
    ]


def book_with(scene: Scene, peer: str) -> tuple[Claim, ...]:
    """Everything that stands with that post by our book. A question without its answer does not."""
    claims = [claim for post, claim in one_sided(scene) + _covered(scene, True) if post == peer]
    claims += [
        claim_of_line(x) for x in scene.live if x.peer == peer and x.code in LASTING and x.answer
    ]
    for hold in scene.holds:
        source = hold.source
        if hold.peer != peer or hold.kind is HoldKind.COLLAR:
            continue
        if hold.theirs:
            claims.append(claim_of(hold))
        elif isinstance(source, Exchange) and not _is_one_sided(scene, hold) and _is_fact(source):
            claims.append(claim_of_line(source))
    return tuple(sorted(set(claims)))


def _is_fact(x: Exchange) -> bool:
    return bool(x.answer) or x.code not in ("A", "Am", "assist")


def rail_of_order(scene: Scene, peer: str, train: str, line: str) -> str:
    """F2: the track that an S 422 leads to. `line` is "wrong" or "normal" if the order says so."""
    if line in ("wrong", "normal"):
        return scene.normal_rail(peer, line == "normal")
    permit = scene.permit(peer, train)
    return permit.rail if permit else ""
