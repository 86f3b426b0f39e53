"""`books`, `books take` and `books without`, for a replacement that has no window."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any

import zmq

from blokpost.errors import BlokpostError, InputError, StorageError
from blokpost.feed import Feed
from blokpost.post import STORAGE
from blokpost.replacement import NOTHING_AWAITED
from blokpost.rules.actions import DETAIL, parse_action
from blokpost.rules.announcements import ANSWERS, TABLE
from blokpost.rules.checks.replacement import is_held_back
from blokpost.rules.railway.entries import Entry
from blokpost.rules.railway.scene import Refusal
from blokpost.rules.resolve.draft import INPUT
from blokpost.station import Station
from blokpost.text import _, hinted, tidy
from blokpost.views import returning
from ui.commands.language import show
from ui.commands.terminal import print_event

USAGE = hinted(
    _("Look at the earlier books, take them back, or let a chief decide to go on without them."),
    "books [take | without chief=NAME pin=…]",
)
# Seconds for which the desk may be silent.
PATIENCE = 8


class Fetched(Exception):
    """The post must stop for `put_back`. Whoever opens it again gives the answer."""


class ReturningBooks:
    """`waiting` gives the rows that are typed and not yet done; `report` prints what arrives."""

    def __init__(
        self,
        station: Station,
        waiting: Callable[[], Iterable[str]],
        report: Callable[[list[Entry]], None],
    ) -> None:
        self._station, self._waiting, self._report = station, waiting, report

    def takes(self, row: str) -> bool:
        """False if the row is about something else. Raises `Fetched`."""
        if row.lower().split()[:1] != ["books"]:
            return False
        details = {key.lower(): tidy(value.strip('"')) for key, value in DETAIL.findall(row)}
        words, feed = DETAIL.sub("", row).lower().split()[1:], self._station.feed
        refusal: Refusal | None = Refusal(INPUT, USAGE)
        self._station.listen()
        try:
            if not (words or details):
                print_event({"event": "books", "ok": True, **self._show(feed)})
                return True
            if not feed:
                refusal = Refusal(INPUT, NOTHING_AWAITED)
            elif words == ["take"] and not details:
                self._take(feed)
            elif words == ["without"] and details.keys() - {"pin"} == {"chief"}:
                refusal = feed.replacement.go_on_without(details["chief"], details.get("pin", ""))
        except BlokpostError as error:
            refusal = Refusal(STORAGE if isinstance(error, StorageError) else INPUT, error.text)
        rule, message = (refusal.rule, show(refusal.message)) if refusal else (None, None)
        print_event({"event": "result", "ok": not refusal, "rule": rule, "message": message})
        return True

    def _show(self, feed: Feed | None) -> dict[str, Any]:
        if not (feed and (feed.lost or feed.replacement.awaits)):
            return {"awaited": False, "message": show(NOTHING_AWAITED), "parts": [], "next": None}
        return {
            "awaited": feed.replacement.awaits,
            "message": show(returning.situation(self._station.post, feed)),
            "parts": [show(text) for text in returning.parts(feed).values()],
            "next": show(returning.NEXT) if feed.lost else None,
        }

    def _take(self, feed: Feed) -> None:
        post, began = self._station.post, time.monotonic()
        # A desk that has only just heard of the loss makes its offer with its next ask.
        while feed.replacement.awaits and not feed.lost and time.monotonic() - began < PATIENCE / 2:
            self._serve()
        if not (feed.lost and feed.is_heard):
            awaited = feed.lost or feed.replacement.awaits
            raise InputError(returning.situation(post, feed) if awaited else NOTHING_AWAITED)
        try:
            fetch, heard, told = feed.take_back(), time.monotonic(), 0.0
            while not fetch.done:
                self._serve()
                now = time.monotonic()
                heard = now if feed.is_heard else heard
                if fetch.fault:
                    raise StorageError(fetch.fault)
                if now - heard > PATIENCE:
                    raise InputError(returning.situation(post, feed))
                if now - told >= 1:
                    told, parts = now, returning.parts(feed)
                    for name, percent in fetch.progress().items():
                        print(f"{show(parts.get(name, USAGE))}: {percent} %", file=sys.stderr)
            fetch.finish()
        except BlokpostError:
            feed.stop_taking(discard=True)
            raise
        print(show(returning.NEXT), file=sys.stderr, flush=True)
        raise Fetched

    def _serve(self) -> None:
        assert self._station.transport
        if any(map(_is_emergency, self._waiting())):
            raise InputError(_("An emergency message goes first. Take the books back after it."))
        zmq.select(self._station.transport.sockets, [], [], 0.05)
        self._report(self._station.pump())


def _is_emergency(row: str) -> bool:
    with suppress(InputError):
        action = parse_action(row.partition("#")[0])
        return action.verb in (*TABLE, *ANSWERS) and not (action.heard or is_held_back(action))
    return False
