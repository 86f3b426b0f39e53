"""A journal is read by the old rules up to its opening entry, and by today's from there."""

from __future__ import annotations

from collections.abc import Callable, Iterable

import msgspec

from blokpost.books.format2 import entries as old_entries
from blokpost.books.format2 import state as old
from blokpost.rules.railway.effects import apply
from blokpost.rules.railway.entries import Entry, Opening
from blokpost.rules.railway.state import State
from blokpost.rules.railway.survey import Survey

# Any entry that a journal can hold, and what a journal has come to.
Stored = Entry | old_entries.Settled | old_entries.Marked | old_entries.Placed
Reading = State | old.State
BLANK = old.State()
# Raise this when `State` changes meaning: older checkpoints are then rebuilt from the journal.
STATE_VERSION = 3
OLD_VERSION = 2

decode_entry = msgspec.json.Decoder(Stored).decode
_decode_old = msgspec.json.Decoder(old_entries.Entry).decode
_decode_live = msgspec.json.Decoder(Entry).decode
_DECODE_STATE: dict[int, Callable[[str | bytes], Reading]] = {
    STATE_VERSION: msgspec.json.Decoder(State).decode,
    OLD_VERSION: msgspec.json.Decoder(old.State).decode,
}


def follow(reading: Reading, body: str, entry: Stored | None = None) -> Reading:
    """`entry` is the body, if the caller has it decoded."""
    if isinstance(reading, State):
        return apply(reading, entry if isinstance(entry, Entry) else _decode_live(body))
    from blokpost.books.format2 import effects, opening

    if isinstance(entry := entry or decode_entry(body), Opening):
        return apply(opening.carried_over(reading), entry)
    reading = effects.apply(reading, written := _decode_old(body))
    if isinstance(written, old_entries.FormIssued):
        return opening.noting(reading, [written])
    return reading


def completed(checkpoint: old.State, forms: Iterable[str]) -> old.State:
    """An old checkpoint, with what following the journal would have noted of its forms."""
    from blokpost.books.format2.opening import noting

    decode = msgspec.json.Decoder(old_entries.FormIssued).decode
    return noting(msgspec.structs.replace(checkpoint, lifted=()), map(decode, forms))


def opening_of(reading: old.State, survey: Survey, at: int) -> Opening:
    from blokpost.books.format2.opening import standing

    return Opening(at, survey, standing(reading))


def current(reading: Reading) -> State:
    """Books that have not been upgraded, as they would open."""
    if isinstance(reading, State):
        return reading
    from blokpost.books.format2.opening import carried_over

    state = apply(carried_over(reading), opening_of(reading, Survey(), 0))
    return msgspec.structs.replace(state, unchecked=False)


def version_of(reading: Reading) -> int:
    return STATE_VERSION if isinstance(reading, State) else OLD_VERSION


def decode_state(version: int, text: str | bytes) -> Reading | None:
    """None for a version that must be rebuilt."""
    return _DECODE_STATE[version](text) if version in _DECODE_STATE else None
