"""How entries change what is awaited from the link (N2) and what is in dispute (N3)."""

from __future__ import annotations

from msgspec.structs import replace

from blokpost.rules.state.entries import Recognised, Settled, Spoken, Stated, Told
from blokpost.rules.state.records import MOST_LISTED, Dispute, Heard, State


def apply(state: State, entry: Spoken | Recognised | Settled) -> State:
    if isinstance(entry, Recognised):
        index = state.heard.index(Heard(entry.peer, entry.heard))
        return replace(state, heard=state.heard[:index] + state.heard[index + 1 :])
    if isinstance(entry, Settled):
        # A statement that came over the link came after all that was said before it.
        heard = tuple(h for h in state.heard if h.peer != entry.peer or not entry.by_link)
        return _with(replace(state, heard=heard), entry.peer, None)
    if entry.awaited:
        state = replace(state, heard=(*state.heard, Heard(entry.peer, entry.message)))
    dispute, message = state.dispute(entry.peer), entry.message
    if isinstance(entry, Stated):
        side = "ours" if entry.mine else "theirs"
        dispute = dispute or Dispute(entry.peer, entry.at, "declared")
        return _with(state, entry.peer, replace(dispute, **{side: message.claims}))
    if message.code == "SOS5" and message.rail and not message.train:
        # Something may be in the section, and there is no number to hold the track by.
        dispute = dispute or Dispute(entry.peer, entry.at, "passed")
    if isinstance(entry, Told):
        if message.code != "dispute":
            return state
        dispute = dispute or Dispute(entry.peer, entry.at, message.cause)
        differences = tuple(dict.fromkeys(dispute.differences + message.differences))
        dispute = replace(dispute, differences=differences[:MOST_LISTED])
    # Whatever passes between the two posts outdates the statements signed before it.
    return _with(state, entry.peer, replace(dispute, ours=None, theirs=None)) if dispute else state


def _with(state: State, peer: str, dispute: Dispute | None) -> State:
    others = tuple(other for other in state.disputes if other.peer != peer)
    return replace(state, disputes=(*others, dispute) if dispute else others)
