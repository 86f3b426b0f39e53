"""What really happens in an exercise, and what the trainee sees of it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from blokpost.post import Post
from blokpost.practice.exercises import Cue, Exercise, Place
from blokpost.rules.actions import Action
from blokpost.rules.checks import station
from blokpost.rules.railway.holds import HoldKind
from blokpost.text import Text, _
from blokpost.times import MINUTE

# A train that fails does so this long before it would have arrived.
FAILS_BEFORE = 2 * MINUTE


@dataclass
class Train:
    number: str
    origin: str
    goal: str
    leaves: int
    place: Place = Place.WAITING
    due: int = 0
    # The station track on which it has arrived.
    track: str = ""


class World:
    def __init__(self, exercise: Exercise, posts: dict[str, Post], start: int) -> None:
        self._exercise, self._posts = exercise, posts
        rear, self.post, ahead = posts.values()
        self.minutes = round(self.post.line.sections[0].minutes)
        far = {rear.id: ahead.id, ahead.id: rear.id}
        self.trains = [
            Train(number, origin, far[origin], start + minutes * MINUTE)
            for number, origin, minutes in exercise.trains
        ]
        # How many cues he has dealt with, and when the last; and the present one.
        self._met, self._met_at = 0, start
        self.cue: Cue | None = None

    @property
    def is_over(self) -> bool:
        return self._told_all and all(train.place is Place.GONE for train in self.trains)

    @property
    def _told_all(self) -> bool:
        return self._met == len(self._exercise.cues)

    def may_start(self, train: Train) -> bool:
        return train.place is Place.WAITING and self._met >= self._exercise.held_for

    def is_whole(self, train: Train) -> bool:
        """Whether all of it is out of the section in rear."""
        if train is self.trains[0] and self._exercise.divides:
            return self._told_all
        towed = self.cue is not None and self.cue.then is Place.GONE
        return towed or bool(train.track) or train.place in (Place.GOING, Place.GONE)

    def advance(self) -> None:
        for train in self.trains:
            self._move(train)
        self._follow_cues()

    def _move(self, train: Train) -> None:
        scene, (slow, extra) = self.post.scene(), self._exercise.slow
        origin, now = self._posts[train.origin].scene(), scene.now
        failing = self._exercise.fails and train is self.trains[0] and not self._met
        if train.place is Place.WAITING:
            if origin.held(HoldKind.OCCUPIED, scene.post, True, train.number):
                minutes = self.minutes + extra * (slow == train.number)
                train.place, train.due = Place.COMING, now + minutes * MINUTE
        elif train.place is Place.COMING and failing:
            train.place = Place.FAILED if now >= train.due - FAILS_BEFORE else train.place
        elif train.place is Place.COMING and now >= train.due:
            train.place, train.track = Place.HERE, self._track_for(train)
        elif train.place is Place.HERE:
            if scene.held(HoldKind.OCCUPIED, train.goal, True, train.number):
                train.place, train.due = Place.GOING, now + self.minutes * MINUTE
        elif train.place is Place.GOING and now >= train.due:
            train.place = Place.GONE

    def _track_for(self, train: Train) -> str:
        scene = self.post.scene()
        taken = {other.track for other in self.trains if other.place is Place.HERE}
        free = (t for t in station.free_tracks(scene, train.number) if t not in taken)
        here = scene.here(train.number)
        return (here and here.place.track) or scene.promised(train.number) or next(free, "")

    def _follow_cues(self) -> None:
        now, first = self.post.clock.now(), self.trains[0]
        if self.cue and set(self.cue.until) <= self.written():
            if self.cue.then:
                first.place, first.due = self.cue.then, now + FAILS_BEFORE
            self._met, self._met_at, self.cue = self._met + 1, now, None
        for cue in self._exercise.cues[self._met : self._met + 1]:
            ready = now >= self._met_at + cue.after * MINUTE and cue.when in (None, first.place)
            self.cue = cue if ready else self.cue

    def written(self) -> set[str]:
        """The trainee's own lines: each by its code, and by its code with its train."""
        lines = [x for x in self.post.books.all() if (x.mine or x.kind == "form") and not x.struck]
        codes = {x.announcement or "" for x in lines}
        return codes | {f"{x.announcement} {x.train}" for x in lines}

    def needs_trainee(self) -> bool:
        return bool(self.cue) or any(map(self._waits_for_him, self.trains))

    def _waits_for_him(self, train: Train) -> bool:
        scene = self.post.scene()
        if self.is_whole(train) and scene.held(
            HoldKind.OCCUPIED, train.origin, False, train.number
        ):
            return True
        asking = Action("A", train.number, train.goal)
        open_ = scene.permit(train.goal, train.number) or self.post.check(asking).ok
        return train.place is Place.HERE and bool(open_)

    def sights(self) -> Iterator[Text]:
        scene, first = self.post.scene(), self.trains[0]
        if self.cue:
            rear, ahead = scene.name(first.origin), scene.name(first.goal)
            yield self.cue.sight.fill(
                train=first.number, post=scene.me.name, rear=rear, ahead=ahead
            )
        for train in self.trains:
            inside = scene.held(HoldKind.OCCUPIED, train.origin, False, train.number)
            if train.place is Place.GONE and scene.permit(train.goal, train.number):
                text = _("Train {train} goes no further. Cancel its A with E.")
            elif train.place is Place.HERE and train.track:
                text = _("Train {train} stands on track {track}, with its tail signal.")
            elif train.place is Place.HERE:
                text = _("Train {train} is at your signal.")
            elif inside and self._exercise.divides and train is first and self._told_all:
                text = _("Nothing of train {train} is left in the section in rear.")
            elif inside and train.place in (Place.GOING, Place.GONE) and self.is_whole(train):
                text = _("Train {train} has passed, with its tail signal.")
            else:
                continue
            yield text.fill(train=train.number, track=train.track)
