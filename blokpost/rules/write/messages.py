"""From a draft to its journal entry, whoever spoke and however it came."""

from __future__ import annotations

from typing import Any

from blokpost.rules.checks.cancellations import struck_by
from blokpost.rules.checks.rulebook import breach
from blokpost.rules.railway.entries import Announced, Answered, Told
from blokpost.rules.railway.records import Details, Message, Ref
from blokpost.rules.railway.scene import Scene
from blokpost.rules.resolve.draft import Draft, book_of
from blokpost.rules.write.book_lines import next_spot


def spoken(scene: Scene, peer: str, mine: bool, message: Message, heard: bool) -> dict[str, Any]:
    """The fields that every entry with a message has."""
    awaited = heard and not scene.outside.is_paper(peer) and not scene.is_beyond(peer, message)
    return {
        "at": scene.now,
        "peer": peer,
        "mine": mine,
        "message": message,
        "heard": heard,
        "awaited": awaited,
    }


def told(scene: Scene, peer: str, message: Message, mine: bool = True, heard: bool = False) -> Told:
    return Told(at=scene.now, peer=peer, mine=mine, message=message, heard=heard)


def announced(
    scene: Scene,
    draft: Draft,
    number: int = 0,
    at: int | None = None,
    age: int = 0,
    heard: bool = False,
) -> Announced:
    """`number` and `at` are the neighbour's, or those of the paper that we copy in."""
    spot = next_spot(scene, book_of(scene, draft))
    number = number or spot.number
    ref = Ref(scene.post if draft.mine else draft.peer, draft.code, number, draft.train)
    message = Message(
        draft.code,
        scene.now if at is None else at,
        number,
        draft.train,
        draft.details,
        draft.rail,
        ref,
        draft.about.ref if draft.about else draft.target,
    )
    return Announced(
        spot=spot,
        age=age,
        flag=breach(scene, draft),
        **spoken(scene, draft.peer, draft.mine, message, heard),
    )


def answered(
    scene: Scene,
    draft: Draft,
    number: int = 0,
    at: int | None = None,
    flag: str = "",
    heard: bool = False,
) -> Answered:
    asked = draft.about
    assert asked
    number = number or asked.spot.number
    at = scene.now if at is None else at
    message = Message(draft.code, at, number, asked.train, asked.details, asked.rail, asked.ref)
    strikes = struck_by(scene, asked) if asked.code == "E" else None
    return Answered(
        spot=asked.spot,
        strikes=strikes,
        flag=flag,
        **spoken(scene, draft.peer, draft.mine, message, heard),
    )


def closings(scene: Scene, draft: Draft) -> list[Told]:
    """H3: a post that closed before us must know who works beyond us, in case it sends an alarm."""
    if draft.code not in ("HS", "RS"):
        return []
    code, details = (
        "closed" if draft.code == "HS" else "reopened",
        Details(beyond=draft.details.beyond),
    )
    between = (
        post for chain in scene.chains.values() if chain[-1] == draft.peer for post in chain[:-1]
    )
    return [
        told(scene, post, Message(code, scene.now, details=details, quiet=True)) for post in between
    ]


def joinings(scene: Scene, answer: Draft) -> list[Told]:
    """P10: the far post cannot see our book, and is told of the joined section."""
    if answer.code == "HSz":
        return [told(scene, answer.details.beyond, Message("joined", scene.now))]
    closed = scene.standing("HS", answer.peer, mine=False) if answer.code == "RSz" else []
    return [told(scene, x.details.beyond, Message("parted", scene.now)) for x in closed]
