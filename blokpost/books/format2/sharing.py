"""How the notices about holds change the state, at the teller and at the hearer (rule H1)."""

from __future__ import annotations

from msgspec.structs import replace

from blokpost.books.format2.exchanges import changed
from blokpost.books.format2.state import Exchange, MarkKind, State
from blokpost.rules.railway.entries import Told
from blokpost.rules.railway.records import Claim

# The holds that one post's book makes alone, and that it tells to the other.
SHARED = (
    MarkKind.PROTECTION,
    MarkKind.OBSTRUCTION,
    MarkKind.DISTRESS,
    MarkKind.EMERGED,
    MarkKind.ORDER,
    MarkKind.SIGNAL,
    MarkKind.POINTS,
)


def apply(state: State, entry: Told) -> State:
    """The hearer's marks come and go by entries of their own."""
    peer, code, claims = entry.peer, entry.message.code, entry.message.claims
    if code in ("hold", "lifted") and entry.mine:
        # A cabin's order names no track: its block post holds that, and tells the neighbour.
        named = tuple((peer, claim) for claim in claims if claim.rail)
        keys = [claim.key for claim in claims]
        others = tuple(told for told in state.told if told[0] != peer or told[1].key not in keys)
        return replace(state, told=others + named * (code == "hold"))
    if code == "books" and not entry.mine:
        # What he has of our holds is what he has been told, whatever either of us has lost.
        his = ((peer, c) for c in claims if c.code in SHARED and c.announcer != peer)
        told = (*(told for told in state.told if told[0] != peer), *his)
        return replace(state, told=told, behind=tuple(p for p in state.behind if p != peer))
    if code == "lapsed":
        named_lines = [
            x for x in state.exchanges if (x.peer, x.ref) == (peer, entry.message.target)
        ]
        return _with(state, changed(list(state.exchanges), named_lines, lapsed=True))
    if code in ("restarted", "examined"):
        exchanges = list(state.exchanges)
        for x in state.exchanges:
            if x.peer == peer and any(made(x, claim) for claim in claims):
                dealt_with = replace(x.details, lasting=False, notice=True)
                exchanges = changed(exchanges, [x], details=dealt_with)
        return _with(state, exchanges)
    return state


def _with(state: State, exchanges: list[Exchange]) -> State:
    return replace(state, exchanges=tuple(exchanges))


def made(x: Exchange, claim: Claim) -> bool:
    ref = x.ref
    return (ref.code, ref.announcer, ref.train, ref.number) == (
        claim.code,
        claim.announcer,
        claim.train,
        claim.number,
    )
