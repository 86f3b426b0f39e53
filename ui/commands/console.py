"""A post without a window: actions on standard input, one JSON object a line on standard output."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterable
from typing import Any

from blokpost.duty.reminders import reminders
from blokpost.duty.wording import sentence
from blokpost.post import Outcome, arrivals_in
from blokpost.practice.script import uncommented
from blokpost.rules.railway.entries import Entry, Spoken
from blokpost.station import Station
from blokpost.text import Text
from blokpost.views import calls, diagram, status
from ui.commands import language
from ui.commands.language import show
from ui.commands.offered_line import OfferedLine
from ui.commands.publishing import publications
from ui.commands.returning import ReturningBooks
from ui.commands.terminal import WAKE_EVERY_MS, Terminal, print_event
from ui.housekeeping import Housekeeping

# How long letters that are still under way get once the input has ended.
FAREWELL_SECONDS = 3


def verdict(outcome: Outcome) -> dict[str, Any]:
    if outcome.refusal:
        return {"ok": False, "rule": outcome.refusal.rule, "message": show(outcome.refusal.message)}
    return {"ok": True, "rule": None, "message": None}


class Console:
    def __init__(
        self, station: Station, chores: Housekeeping, terminal: Terminal | None = None
    ) -> None:
        self._chores = chores
        self.station, self.post = station, station.post
        self._terminal = terminal or Terminal(station.transport)
        self._offered = OfferedLine(station.transport, self.post.vouch)
        self._books = ReturningBooks(station, self._terminal.waiting, self._report)
        self._why_down: dict[str, Text] = {}
        self._notices: set[str] = set()
        self._notified = 0.0

    def run(self) -> None:
        self._terminal.start()
        while True:
            if self._wait() and not self._do(self._terminal.row()):
                break
        self._notify()
        deadline = time.monotonic() + FAREWELL_SECONDS
        while time.monotonic() < deadline and any(link.unsent for link in status.links(self.post)):
            self._wait()

    def _wait(self) -> bool:
        """Serve the link until something happens. True if a row of input is ready."""
        typed, called = self._terminal.wait()
        if called or not typed:
            self._report(self.station.take_in())
            self.station.tend()
        # Reminders hold up neither an action nor its answer, and so wait their turn.
        if time.monotonic() - self._notified >= WAKE_EVERY_MS / 1000:
            self.station.tend()
            self._notify()
        return typed

    def _do(self, row: str | None) -> bool:
        if row is None:
            return False
        typed, warning = uncommented(row)
        typed = typed.strip()
        if warning:
            print(show(warning), file=sys.stderr, flush=True)
        if typed.lower() == "status":
            print_event({"event": "status", "ok": True, **self._status()})
        elif typed and not (self._offered.takes(typed) or self._books.takes(typed)):
            outcome = self.station.act(typed)
            own = [e for e in outcome.entries if isinstance(e, Spoken) and (e.mine or e.heard)]
            said = self._describe(own[0]) if own else {}
            print_event({"event": "result", **verdict(outcome), **said})
            self._report(outcome.entries)
        return True

    def _report(self, entries: Iterable[Entry]) -> None:
        for entry in arrivals_in(list(entries)):
            print_event({"event": "arrival", **self._describe(entry)})

    def _describe(self, entry: Spoken) -> dict[str, Any]:
        message, spot = entry.message, getattr(entry, "spot", None)
        lines = self.post.books.between(spot.book, spot.index, spot.index) if spot else []
        spoken = entry.mine and calls.is_spoken(self.post.scene(), entry.peer, message)
        return {
            "from": self.post.id if entry.mine else entry.peer,
            "to": entry.peer if entry.mine else self.post.id,
            "code": message.code,
            "train": message.train or None,
            "number": message.number or None,
            "sentence": show(sentence(self.post.line, message)),
            "by_telephone": entry.heard or spoken,
            "line": self.post.books.record(lines[0], language.current()) if lines else None,
        }

    def _status(self) -> dict[str, Any]:
        self.station.tend()  # or a program that asks all the time would keep the link silent
        self._notify()
        scene, office = self.post.scene(), self.post.office
        return {
            "on_duty": scene.state.on_duty or None,
            "links": {link.peer: link.state for link in status.links(self.post)},
            "diagnosis": {peer: show(text) for peer, text in self._why_down.items()},
            "unsent": sum(link.unsent for link in status.links(self.post)),
            "tracks": [
                {"neighbour": strip.peer, "outward": track.outward, "state": track.state,
                 "trains": [movement.train for movement in track.movements]}
                for strip in diagram.strips(scene, self.post.unconfirmed())
                for track in strip.tracks
            ],
            "unanswered": [
                {"neighbour": x.peer, "ours": x.mine, "code": x.code, "train": x.train or None}
                for x in scene.state.exchanges
                if x.waiting
            ],
            "notices": sorted(self._notices),
            "publications": publications(office.board, {}) if office else [],
            "receiving": office.carrier.progress if office else (0, 0),
        }  # fmt: skip

    def _notify(self) -> None:
        """Links, warnings and reminders go to standard error, each when it appears."""
        post, self._why_down = self.post, status.why_down(self.station)
        notices = {
            f"{post.line.name_of(link.peer)}: {show(link.text)}" for link in status.links(post)
        }
        for reminder in (
            *status.warnings(self.station),
            *self._chores.look(),
            *reminders(post.scene()),
        ):
            notices.add(f"{show(reminder.message)} ({reminder.rule})")
        for notice in sorted(notices - self._notices):
            print(notice, file=sys.stderr, flush=True)
        self._notices, self._notified = notices, time.monotonic()
