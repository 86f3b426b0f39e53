"""The marks that an announcement puts in force, and those that its answer will end."""

from __future__ import annotations

from blokpost.rules.announcements import WHOLE_TRAIN
from blokpost.rules.railway.holds import HoldKind, overlap
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Mark, MarkKind
from blokpost.rules.resolve import named_lines
from blokpost.rules.resolve.draft import Draft

# What is over once the train is out of the section.
OF_THE_RUN = (MarkKind.DISTRESS, MarkKind.HELPED, MarkKind.EMERGED)
ORDERS = (MarkKind.ORDER, MarkKind.ASSISTANCE)


def marks(scene: Scene, draft: Draft) -> tuple[Mark, ...]:
    details = draft.details
    if draft.code == "C" and details.assists:
        return (Mark(MarkKind.HELPED, scene.now, draft.peer, details.assists, draft.train),)
    if draft.code == "C" and details.until and not draft.mine:
        # F6: this post is on the train's slip, so the order holds for the next section too.
        onward = scene.line.path(scene.post, details.until)[1:]
        peers = [p for p in scene.neighbours if p in onward and p != draft.peer]
        return tuple(
            Mark(MarkKind.WRONG_LINE, scene.now, peer, draft.train, details.until) for peer in peers
        )
    if draft.code == "Da" and not draft.mine and not details.stays:
        return _emerged(scene, draft)
    return ()


def _emerged(scene: Scene, draft: Draft) -> tuple[Mark, ...]:
    """H7. A train that had the points, and of which nobody says that it stays, may be out."""
    peer, rail = scene.covered_side(draft.peer), draft.rail
    leaves = scene.standing("Aa", draft.peer)
    train = draft.train or next((x.train for x in leaves), "")
    if not train or is_accounted_for(scene, peer, train, rail):
        return ()
    rail = rail or scene.normal_rail(peer, True)
    # It must differ from an earlier one, which a D may be about to end.
    at = max([scene.now, *(mark.at + 1 for mark in scene.marks(MarkKind.EMERGED, peer, train))])
    return (Mark(MarkKind.EMERGED, at, peer, train, draft.details.leaves, rail=rail),)


def is_accounted_for(scene: Scene, peer: str, train: str, rail: str) -> bool:
    """Whether its own C or Bm has the train on that track, and nothing is about to end that."""
    endings = (x for code in (*WHOLE_TRAIN, "Dm", "E") for x in scene.standing(code, peer))
    return not any(x.train in ("", train) for x in endings) and any(
        kind in (HoldKind.OCCUPIED, HoldKind.SHUNT) and (x.peer, x.train) == (peer, train)
        for kind, x in scene.movements
        if rail in ("", x.rail) or "=" in rail
    )


def _unused_run(scene: Scene, draft: Draft) -> tuple[Mark, ...]:
    """F6: a train that has gone back brings its wrong-line order no further."""
    went_back = draft.code == "returned" and not draft.mine
    orders = scene.marks(MarkKind.WRONG_LINE, train=draft.train) if went_back else ()
    return tuple(mark for mark in orders if not mark.form)


def ends(scene: Scene, draft: Draft) -> tuple[Mark, ...] | None:
    """They are listed now, so that the answer cannot end what was marked in between."""
    if draft.code in WHOLE_TRAIN:
        outward = draft.mine == (draft.code == "returned")
        return tuple(
            mark
            for mark in scene.state.marks
            if (mark.peer, mark.train) == (draft.peer, draft.train)
            if mark.kind in OF_THE_RUN or (mark.kind in ORDERS and mark.theirs != outward)
        ) + _unused_run(scene, draft)
    if draft.code == "Da" and draft.details.stays:
        emerged = (MarkKind.EMERGED, scene.covered_side(draft.peer), draft.train)
        return tuple(m for m in scene.state.marks if (m.kind, m.peer, m.train) == emerged)
    if draft.code == "open-track":
        return tuple(
            hold.source
            for hold in named_lines.closures(scene, draft.peer)
            if isinstance(hold.source, Mark) and named_lines.ref_of(hold) == draft.target
            if overlap(hold.rail, draft.rail)
        )
    return None
