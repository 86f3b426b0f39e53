"""Practising alone: one post of a session, with a clock that hurries while nothing is asked."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from blokpost.clock import Clock
from blokpost.duty.reminders import reminders
from blokpost.link.transport import Transport
from blokpost.post import Outcome
from blokpost.practice import drivers, mishaps
from blokpost.practice.exercises import Exercise
from blokpost.practice.recording import shelve
from blokpost.practice.session import Session
from blokpost.rules.actions import Action, parse_action
from blokpost.rules.railway.entries import Entry
from blokpost.rules.railway.scene import Refusal
from blokpost.text import InLanguages, Text

SPEED = 20


class Slip(NamedTuple):
    at: int
    action: Text
    refusal: Refusal


class Practice:
    """Has the shape of a station, so the ordinary window works it."""

    transport: Transport | None = None

    def __init__(
        self, exercise: Exercise, folder: Path | None = None, real: Clock | None = None
    ) -> None:
        line = exercise.line
        post = exercise.post or max(line.posts, key=lambda post: len(line.neighbours(post)))
        self.exercise, self.session = exercise, Session(exercise, folder, real, unstaffed=post)
        self.post, self.timetable = self.session.posts[post], exercise.runs
        shelve(self.timetable, self.session.rehearsal.folder / post)
        self._arrived = self.session.rehearsal.arrived
        self._arrived[post] = []

    @property
    def finished(self) -> bool:
        return self.session.finished

    def act(self, action: Action | str) -> Outcome:
        action = parse_action(action, True) if isinstance(action, str) else action
        return self.session.act(self.post.id, action)

    def refused(self, action: Action, refusal: Refusal) -> None:
        self.session.refused(self.post.id, action, refusal)

    def sights(self) -> list[Text]:
        return self.session.sights(self.post.id)

    def goals(self) -> list[tuple[Text, bool]]:
        return self.session.goals(self.post.id)

    @property
    def slips(self) -> list[Slip]:
        return [
            Slip(
                line.at,
                InLanguages(line.tried or {"": ""}),
                Refusal(line.rule, InLanguages(line.text)),
            )
            for line in self.session.progress.log
            if line.post == self.post.id and line.kind in ("refusal", "mistake")
        ]

    def pump(self) -> list[Entry]:
        if self.post.state.on_duty:
            self.session.pump()
        self.session.clock.run((1 if self._is_busy() else SPEED) if self.post.state.on_duty else 0)
        arrived, self._arrived[self.post.id] = self._arrived[self.post.id], []
        return arrived

    def _is_busy(self) -> bool:
        session, post = self.session, self.post.id
        asked = any(x.waiting for each in session.posts.values() for x in each.state.exchanges)
        # An alarm stands until the railway says that it is over, so time must pass under it.
        urgent = any(r.urgent and not r.alarm for r in reminders(session.scene(post)))
        unreported = any(
            ends[1] == post and drivers.is_whole(session, journey, ends) and journey.post != post
            for journey in session.journeys
            for ends in journey.behind
        )
        told = session.telephoned[post] or mishaps.awaits(session, post)
        return bool(asked or urgent or unreported or told or post in session.kept_waiting())

    def close(self) -> None:
        self.session.close()
