"""What a trainee's computer asks the instructor's, and its answer. See docs/protocol.md."""

from __future__ import annotations

from typing import Annotated

import msgspec
from msgspec import Meta, Struct

from blokpost.books.cursors import Count, Head
from blokpost.books.journal import ORIGIN
from blokpost.clock import Pace
from blokpost.link.frames import Batch
from blokpost.rules.actions import Action
from blokpost.rules.railway.records import Message, Word
from blokpost.timetable.model import Run

LARGEST = 20_000_000
Words = dict[Word, Annotated[str, Meta(max_length=5000)]]


class Request(Struct):
    """Without a post it asks what there is. Otherwise it asks for news, after `action` if any."""

    number: Count
    # Names this computer, so that it gets its post back after a restart.
    token: Word
    post: Word = ""
    have: Head = ORIGIN
    action: Action | None = None
    # With `action`: it was refused here, by this rule and in these words.
    refused: tuple[Word, Words] | None = None
    about: bool = False
    leaving: bool = False


class About(Struct):
    title: Words
    line: str
    runs: list[Run]
    # Each post that somebody else has, with who is on duty there.
    taken: dict[str, str]


class Links(Struct):
    """What a post knows that is not in its journal."""

    down: list[str] = []
    unconfirmed: list[str] = []
    calls: list[tuple[str, Message]] = []
    unspoken: list[tuple[str, Message]] = []
    waiting: list[tuple[str, Message, int]] = []


class Reply(Struct):
    number: int
    # The instructor's steady clock, and this run of his program.
    tick: int
    run: int
    paces: list[Pace]
    about: About | None = None
    batch: Batch | None = None
    links: Links = msgspec.field(default_factory=Links)
    sights: list[Words] = []
    finished: bool = False
    # Why the action, or the post, is refused.
    refusal: tuple[str, Words] | None = None
