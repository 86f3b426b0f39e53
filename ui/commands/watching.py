"""The chief's desk without a window."""

from __future__ import annotations

import sys
import time
from typing import Any

from blokpost.errors import BlokpostError, StorageError
from blokpost.noticeboard.requests import ONLY_PUBLISHES
from blokpost.practice.script import uncommented
from blokpost.rules.actions import PUBLISH, parse_action
from blokpost.views.status import diagnoses
from blokpost.views.whole_line import WholeLine
from blokpost.watch.watcher import Watcher
from ui.commands.language import show
from ui.commands.offered_line import OfferedLine
from ui.commands.publishing import publications
from ui.commands.terminal import Terminal, print_event
from ui.watch.chores import Chores


def watch(watcher: Watcher, chores: Chores, terminal: Terminal | None = None) -> None:
    """Until the input ends."""
    terminal, notices, notified = terminal or Terminal(watcher.transport), set[str](), 0.0
    offered = OfferedLine(watcher.transport)
    terminal.start()
    while True:
        typed, _called = terminal.wait()
        for post in watcher.pump():
            print_event({"event": "copied", "post": post, **_post(watcher, post)})
        if typed or time.monotonic() - notified >= 1:
            warnings = (*watcher.warnings(), *chores.look())
            found, notified = {f"{show(w.message)} ({w.rule})" for w in warnings}, time.monotonic()
            for notice in sorted(found - notices):
                print(notice, file=sys.stderr, flush=True)
            notices = found
            _diagnoses(watcher)  # so that `status` has them ready
        if not typed:
            continue
        if (row := terminal.row()) is None:
            return
        if row.strip().lower() == "status":
            print_event(
                {"event": "status", "ok": True, **_status(watcher), "notices": sorted(notices)}
            )
        elif row.strip().lower() == "seen":
            watcher.mark_seen()
            print_event({"event": "result", "ok": True, "rule": None, "message": None})
        elif row.lower().split()[:1] == [PUBLISH]:
            print_event({"event": "result", **_published(watcher, uncommented(row)[0])})
        elif row.partition("#")[0].strip() and not offered.takes(row):
            refusal = show(ONLY_PUBLISHES)
            print_event({"event": "result", "ok": False, "rule": "watch", "message": refusal})


def _published(watcher: Watcher, typed: str) -> dict[str, Any]:
    try:
        cover = watcher.publish(parse_action(typed)).cover
    except BlokpostError as error:
        rule = "storage" if isinstance(error, StorageError) else "input"
        return {"ok": False, "rule": rule, "message": show(error.text)}
    made = {"kind": cover.kind, "subject": cover.subject, "version": cover.version}
    return {"ok": True, "rule": None, "message": None, **made}


def _post(watcher: Watcher, post: str) -> dict[str, Any]:
    follower = watcher.followers[post]
    copy, heard = follower.copy, follower.facts.heard
    return {
        "entries": copy.head.seq if copy else 0,
        "head": f"{copy.head.seq}:{copy.head.hash}" if copy else None,
        "age": round((watcher.clock.now() - heard) / 1000, 1) if heard else None,
        "on_duty": (copy and copy.state.on_duty) or None,
    }


def _diagnoses(watcher: Watcher) -> dict[str, str]:
    up = {post: watcher.is_up(post) for post in watcher.followers}
    return {post: show(text) for post, text in diagnoses(watcher.transport, up).items()}


def _status(watcher: Watcher) -> dict[str, Any]:
    line = WholeLine(watcher.line, watcher.sights(), watcher.clock.now(), watcher.runs())
    return {
        "links": {post: "up" if watcher.is_up(post) else "down" for post in watcher.followers},
        "diagnosis": _diagnoses(watcher),
        "posts": {post: _post(watcher, post) for post in watcher.followers},
        "tracks": [
            {
                "from": section.origin,
                "to": section.end,
                "state": rail.state,
                "text": show(rail.words),
            }
            for section in watcher.line.sections
            for rail in line.rails(section)
        ],
        "publications": publications(watcher.office.board, watcher.speaks()),
        "alarms": [show(text) for text in line.alarms()],
    }
