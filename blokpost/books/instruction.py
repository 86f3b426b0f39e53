"""Reading the post's local instruction. Its text is in the journal, and not in the state."""

from __future__ import annotations

from typing import NamedTuple

from blokpost.books.reading import Books
from blokpost.rules.railway.entries import Instructed
from blokpost.rules.railway.state import State


class Instruction(NamedTuple):
    text: str
    chief: str
    at: int


def local_instruction(books: Books, state: State) -> Instruction | None:
    """The one in force. Whatever shows it asks here."""
    edition = state.instruction
    if not (edition and edition.length):
        return None
    lines = [x for s in edition.spots for x in books.between(s.book, s.index, s.index)]
    with books.store.reading():
        entries = [books.journal.entry(line.seq) for line in lines]
    text = "".join(entry.text for entry in entries if isinstance(entry, Instructed))
    return Instruction(text, edition.chief, edition.at)
