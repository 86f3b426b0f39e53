"""How entries change what is awaited from the link (N2) and what is in dispute (N3)."""

from __future__ import annotations

from msgspec.structs import replace

from blokpost.rules.railway.entries import Agreed, Recognised, Spoken, Stated, Told
from blokpost.rules.railway.records import MOST_LISTED
from blokpost.rules.railway.state import Dispute, Heard, State

PERMITS = ("A", "assist")


def apply(state: State, entry: Spoken | Recognised | Agreed) -> State:
    if isinstance(entry, Recognised):
        index = [(h.peer, h.message) for h in state.heard].index((entry.peer, entry.heard))
        return replace(state, heard=state.heard[:index] + state.heard[index + 1 :])
    if isinstance(entry, Agreed):
        return _settled(state, entry)
    if entry.awaited:
        state = replace(state, heard=(*state.heard, Heard(entry.peer, entry.message)))
    dispute, message = state.dispute(entry.peer), entry.message
    if isinstance(entry, Told):
        return _told(state, entry, dispute)
    if state.settled:
        state = replace(state, settled=tuple(s for s in state.settled if s[0] != entry.peer))
    if isinstance(entry, Stated):
        dispute = dispute or Dispute(entry.peer, entry.at, "declared")
        if entry.mine:
            return _with(state, entry.peer, replace(dispute, ours=message.claims))
        return _with(state, entry.peer, replace(dispute, theirs=message.claims, heard=entry.heard))
    if dispute and dispute.their_book and message.code == "E" and message.target:
        # What he last showed of his book is older than this, if the link is down.
        gone = (message.target.code, message.train)
        book = (c for c in dispute.their_book if c.code not in PERMITS or (c.code, c.train) != gone)
        dispute = replace(dispute, their_book=tuple(book))
    # Whatever passes between the two posts outdates the statements signed before it.
    return _with(state, entry.peer, replace(dispute, ours=None, theirs=None)) if dispute else state


def _settled(state: State, entry: Agreed) -> State:
    peer = entry.peer
    # A statement that came over the link came after all that was said before it.
    heard = tuple(
        replace(h, settled=True) if h.peer == peer else h
        for h in state.heard
        if h.peer != peer or not entry.by_link
    )
    settled = (*(s for s in state.settled if s[0] != peer), (peer, entry.at))
    return _with(replace(state, heard=heard, settled=settled), peer, None)


def _told(state: State, entry: Told, dispute: Dispute | None) -> State:
    message = entry.message
    if message.code == "books" and dispute:
        if entry.mine:
            return _with(state, entry.peer, replace(dispute, our_book=message.claims))
        return _with(state, entry.peer, replace(dispute, their_book=message.claims))
    if message.code != "dispute":
        return state
    dispute = dispute or Dispute(entry.peer, entry.at, message.cause)
    differences = tuple(dict.fromkeys(dispute.differences + message.differences))
    dispute = replace(
        dispute,
        differences=differences[:MOST_LISTED],
        ours=None,
        theirs=None,
        our_book=None,
    )
    return _with(state, entry.peer, dispute)


def _with(state: State, peer: str, dispute: Dispute | None) -> State:
    others = tuple(other for other in state.disputes if other.peer != peer)
    return replace(state, disputes=(*others, dispute) if dispute else others)
