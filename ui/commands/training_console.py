"""An instructor and a trainee without windows: rows in, and one JSON object a line out."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import zmq

from blokpost.clock import FastClock
from blokpost.errors import BlokpostError, InputError
from blokpost.post import Outcome, arrivals_in
from blokpost.practice.exercises import minutes_of
from blokpost.practice.instructor import Instructor
from blokpost.practice.script import uncommented
from blokpost.practice.session import FASTEST
from blokpost.practice.trainee import Trainee
from blokpost.rules.actions import parse_action
from blokpost.rules.railway.entries import Entry
from blokpost.rules.railway.scene import Refusal
from blokpost.rules.resolve.draft import INPUT
from blokpost.text import _
from blokpost.times import local
from ui.commands.console import verdict
from ui.commands.language import show
from ui.commands.terminal import Terminal, print_event


def _serve(
    socket: zmq.Socket[bytes],
    pump: Callable[[], None],
    status: Callable[[], dict[str, Any]],
    do: Callable[[str], Outcome],
) -> None:
    """Until the input ends."""
    terminal = Terminal(None)
    terminal.serve_sockets([socket])
    terminal.start()
    print_event({"event": "status", "ok": True, **status()})
    while True:
        typed, _called = terminal.wait()
        pump()
        if (row := terminal.row() if typed else "") is None:
            return
        if (row := uncommented(row)[0].strip()).lower() == "status":
            print_event({"event": "status", "ok": True, **status()})
        elif row:
            try:
                outcome = do(row)
            except BlokpostError as error:
                outcome = Outcome(refusal=Refusal(INPUT, error.text))
            print_event({"event": "result", **verdict(outcome)})


def _clock(clock: FastClock, zone: str) -> dict[str, Any]:
    time = local(clock.now(), zone).isoformat(timespec="milliseconds")
    return {"exercise": True, "time": time, "rate": clock.rate}


def lead(instructor: Instructor) -> None:
    session = instructor.session

    def status() -> dict[str, Any]:
        return {
            "code": instructor.code,
            **_clock(session.clock, session.line.timezone),
            "posts": {
                name: {"on_duty": post.state.on_duty or None, "heard": instructor.is_heard(name)}
                for name, post in session.posts.items()
            },
            "finished": session.finished,
        }

    def do(row: str) -> Outcome:
        word, _space, rest = " ".join(row.split()).partition(" ")
        match word.lower():
            case "pause":
                session.run(0)
            case "run":
                if rest and rest not in map(str, range(1, FASTEST + 1)):
                    raise InputError(_("The clock runs at 1 to {most} times.", most=FASTEST))
                session.run(int(rest or session.progress.rate))
            case "time":
                session.set_clock(minutes_of(rest))
            case "release":
                instructor.release(session.line.known(rest))
            case "record" if rest:
                instructor.record(Path(rest.strip('"')))
            case _ if word[0].isdigit():
                session.command(rest, minutes_of(word))
            case _:
                session.command(row)
        return Outcome()

    _serve(instructor.socket, instructor.pump, status, do)


def take_part(trainee: Trainee) -> None:
    post = trainee.post

    def report(entries: Iterable[Entry]) -> None:
        for entry in arrivals_in(list(entries)):
            said = entry.message
            what = {"code": said.code, "train": said.train or None, "number": said.number or None}
            print_event({"event": "arrival", "from": entry.peer, "to": post.id, **what})

    def status() -> dict[str, Any]:
        return {
            "post": post.id,
            "on_duty": post.state.on_duty or None,
            **_clock(trainee.caller.clock, post.line.timezone),
            "sights": [show(text) for text in trainee.sights()],
            "finished": trainee.finished,
        }

    def do(row: str) -> Outcome:
        outcome = trainee.act(action := parse_action(row, True))
        if outcome.refusal:
            trainee.refused(action, outcome.refusal)
        report(outcome.entries)
        return outcome

    _serve(trainee.caller.socket, lambda: report(trainee.pump()), status, do)
    trainee.leave()
