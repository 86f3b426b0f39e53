"""The line as the chief's desk shows it, now or at an earlier moment. Doubt is never free."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from datetime import timedelta
from typing import NamedTuple

from blokpost.duty.wording import sentence
from blokpost.line.model import Line, Section
from blokpost.rules.announcements import TABLE
from blokpost.rules.checks.out_of_service import is_closed
from blokpost.rules.checks.refusals import MOVEMENTS, explain
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import IN_SECTION, HoldKind
from blokpost.rules.railway.records import Message
from blokpost.rules.railway.scene import Scene
from blokpost.text import Text, _, join, plain
from blokpost.times import DAY, MINUTE, SECOND, local
from blokpost.timetable.course import passings, planned_at, running
from blokpost.timetable.model import Run
from blokpost.views import overview
from blokpost.views.diagram import STATES
from blokpost.views.lanes import Piece, Say
from blokpost.views.overview import Rail
from blokpost.views.passage import kind_text
from blokpost.views.picture import Drawing, Picture, Sign
from blokpost.views.reasons import holds_of

# These say that the track is held, whatever the other post has written since.
HELD = tuple(STATES)[: tuple(STATES).index("accepted")]
# The list of trains has these.
ROUTINE_HERE = (*MOVEMENTS, HoldKind.PRESENT, HoldKind.PROMISED)
AWAITED = {
    HoldKind.ASKED: _("asked from {start} to {end}"),
    HoldKind.ACCEPTED: _("accepted from {start} to {end}"),
}
BETWEEN = _("between {start} and {end}")
NOTICEABLE = 5 * SECOND


class Sight(NamedTuple):
    """What is known of one post."""

    scene: Scene
    fresh: bool
    # When it was last heard, or 0.
    heard: int
    skew: int = 0
    unconfirmed: frozenset[str] = frozenset()


class Train(NamedTuple):
    number: str
    where: Text
    delay: Text | None


class WholeLine:
    """`alone` is for one post's own books, which are shown as that post knew the line."""

    def __init__(
        self,
        line: Line,
        sights: Mapping[str, Sight],
        now: int,
        runs: list[Run],
        alone: bool = False,
    ) -> None:
        self.line, self._sights, self.now, self._runs, self._alone = line, sights, now, runs, alone
        self._fresh = {post: sight.scene for post, sight in sights.items() if sight.fresh}

    def _briefly(self, *posts: str) -> Text:
        """The age alone, where there is little room."""
        heard = min((self._sights[p].heard if p in self._sights else 0 for p in posts), default=0)
        return join(" ", ["?", heard and not self._alone and _age(self.now - heard)])

    def _unknown(self, *posts: str) -> Text:
        heard = [self._sights[p].heard if p in self._sights else 0 for p in posts]
        if self._alone or not any(self.line.posts[post].networked for post in posts):
            return _("unknown")
        return (
            _("unknown for {age}", age=_age(self.now - min(heard)))
            if min(heard)
            else _("unknown: never heard")
        )

    def rails(self, section: Section) -> list[Rail]:
        ends = (section.origin, section.end)
        working = {p: s for p in ends if (s := self._fresh.get(p)) and not is_closed(s)}
        known = overview.rails(section, working)
        # Behind a post that is out of service, the far end is the next one.
        far = {p: scene.chains[section.other(p)][-1] for p, scene in working.items()}
        awaited = far.values() if working else ends
        silent = [p for p in awaited if p not in self._fresh and self.line.posts[p].networked]
        doubted = any(peer in self._sights[post].unconfirmed for post, peer in far.items())
        if working and (self._alone or not (silent or doubted)):
            return known
        unknown = self._unknown(*silent) if silent or not working else STATES["unknown"]
        last = overview.rails(
            section, {p: self._sights[p].scene for p in ends if p in self._sights}
        )
        return [
            Rail(
                now.state if now.state in HELD else "unknown",
                unknown
                if then.state in ("free", "unknown")
                else join(" · ", [then.words, self._briefly(*silent)]),
                then.ways,
                unknown,
            )
            for now, then in zip(known, last, strict=True)
        ]

    def picture(self, say: Say, sign: Callable[[str], Sign] | None = None) -> Picture:
        """`sign` makes the posts' name boards, which otherwise say who is on duty."""

        def on_duty(post: str) -> Sign:
            words, tone = self.post(post)
            return Sign(post, self.line.name_of(post), say(words), tone)

        places = overview.places(self.line)
        scenes = {post: sight.scene for post, sight in self._sights.items()}
        drawing = Drawing(self.line, places, scenes, sign or on_duty, say)
        yards = {post: post in self._fresh for post in places}
        return drawing.picture(list(self.line.sections), self.rails, yards)

    def why(self, piece: Piece) -> list[Text]:
        """What holds it, by the books of every post."""
        found: dict[object, Text] = {}
        for post, sight in self._sights.items():
            doubt = None if sight.fresh else self._unknown(post)
            for hold in holds_of(sight.scene, piece):
                if hold.by == post or _name_of(hold) not in found:
                    found[_name_of(hold)] = join(" · ", [explain(sight.scene, hold, True), doubt])
        return list(found.values())

    def post(self, post: str) -> tuple[Text, str]:
        """Who is on duty there, and the tone in which that is shown."""
        sight = self._sights.get(post)
        if not (sight and sight.fresh):
            paper = not self.line.posts[post].networked and not self._alone
            if sight and is_closed(sight.scene):
                return _("out of service"), ""
            if paper or self._alone:
                return _("paper book") if paper else plain(""), ""
            return self._unknown(post), "caution"
        scene = sight.scene
        who = (
            _("out of service") if is_closed(scene) else scene.state.on_duty or _("nobody on duty")
        )
        alarmed = any(True for _alarm in _alarms(scene))
        return join("", [who]), "danger" if alarmed else "caution" if scene.state.disputes else ""

    def alarms(self) -> list[Text]:
        """Each once, however many posts have it."""
        found = {key: text for sight in self._sights.values() for key, text in _alarms(sight.scene)}
        return list(found.values())

    def notes(self) -> list[Text]:
        """Disputes, the holds that are no train under way, and clocks that differ."""
        found: dict[object, Text] = {}
        for post, sight in self._sights.items():
            scene, name = sight.scene, self.line.name_of(post)
            for dispute in scene.state.disputes:
                text = _("{one} and {other} are in dispute since {time}.")
                found[frozenset((post, dispute.peer))] = text.fill(
                    one=name, other=scene.name(dispute.peer), time=scene.time(dispute.at)
                )
            for hold in (h for h in scene.holds if h.kind not in ROUTINE_HERE and h.source):
                if hold.kind is not HoldKind.DISPUTE and (
                    hold.by == post or _name_of(hold) not in found
                ):
                    found[_name_of(hold)] = explain(scene, hold, afar=True)
            if abs(sight.skew) >= NOTICEABLE:
                minutes, seconds = divmod(round(abs(sight.skew) / SECOND), 60)
                text = (
                    _("The clock of {post} is {difference} min ahead.")
                    if sight.skew > 0
                    else _("The clock of {post} is {difference} min behind.")
                )
                found[post] = text.fill(post=name, difference=f"{minutes}:{seconds:02}")
        return list(found.values())

    def trains(self) -> list[Train]:
        found: dict[str, Train] = {}
        # What was heard lately overrules what was not, and a train that has left its post.
        for fresh in (False, True):
            sights = {p: s for p, s in self._sights.items() if s.fresh == fresh}
            for place in (self._awaited, self._standing, self._under_way):
                for post, sight in sights.items():
                    for train in place(sight):
                        doubt = None if fresh else self._unknown(post)
                        found[train.number] = train._replace(
                            where=join(" · ", [train.where, doubt])
                        )
        return sorted(found.values(), key=lambda train: (len(train.number), train.number))

    def _awaited(self, sight: Sight) -> Iterator[Train]:
        scene = sight.scene
        for hold in (h for h in scene.holds if h.kind in AWAITED and h.train):
            rear, ahead = (scene.post, hold.peer) if hold.outward else (hold.peer, scene.post)
            where = AWAITED[hold.kind].fill(start=scene.name(rear), end=scene.name(ahead))
            where = _("{where}, since {time}", where=where, time=scene.time(hold.at))
            yield Train(hold.train, where, self._delay(hold.train, rear, self.now))

    def _standing(self, sight: Sight) -> Iterator[Train]:
        post = sight.scene.post
        for vehicle in sight.scene.at_post:
            place = vehicle.place
            line = _("running line from {post}") if place.inward else _("running line to {post}")
            parts = (
                _("at {post}", post=self.line.name_of(post)),
                place.track and _("track {track}", track=place.track),
                place.side and line.fill(post=self.line.name_of(place.side)),
            )
            where = join(" · ", [kind_text(vehicle), join(", ", parts)])
            yield Train(
                vehicle.train,
                where,
                self._delay(vehicle.train, post, self.now, vehicle.at - sight.skew),
            )

    def _under_way(self, sight: Sight) -> Iterator[Train]:
        scene = sight.scene
        for hold in (h for h in scene.holds if h.kind in IN_SECTION and h.train):
            rear, ahead = (scene.post, hold.peer) if hold.outward else (hold.peer, scene.post)
            way = _("from {start} to {end}") if hold.outward is not None else BETWEEN
            ends = way.fill(start=scene.name(rear), end=scene.name(ahead))
            where = _("{where}, since {time}", where=ends, time=scene.time(hold.at))
            stuck = scene.distress_of(hold.train) and STATES["distress"]
            where = join(" · ", [hold.vehicle and kind_text(hold.vehicle), where, stuck or None])
            left = hold.at - self._sights.get(rear, sight).skew
            yield Train(hold.train, where, self._delay(hold.train, rear, left))

    def _delay(self, train: str, post: str, leaves: int, arrived: int = 0) -> Text | None:
        """Against the nearest time at which it should leave there, or end there."""
        zone = self.line.timezone
        today, late = local(self.now, zone).date(), []
        own = [run for run in self._runs if run.train == train]
        for run, day in (*running(own, today), *running(own, today + timedelta(days=1))):
            calls = passings(self.line, run)
            for call in (call for call in calls if call.post == post):
                at = arrived if arrived and call is calls[-1] else leaves
                late.append(at - planned_at(day, call.departure, zone))
        minutes = min(late, key=abs, default=DAY) // MINUTE
        if abs(minutes) >= DAY // MINUTE // 2:
            return None
        return plain(f"+{minutes} min") if minutes > 0 else _("on time")


def _name_of(hold: Hold) -> object:
    """The same in the books of both posts."""
    return hold.kind, hold.train, hold.subject, hold.by, hold.rail or hold.peer, hold.track


def _alarms(scene: Scene) -> Iterator[tuple[object, Text]]:
    held = [hold.source for hold in scene.holds]
    for x in scene.state.exchanges:
        if x.code in TABLE and TABLE[x.code].emergency and (x.waiting or x in held):
            sender = scene.post if x.mine else x.peer
            message = Message(x.code, x.at, details=x.details, rail=x.rail, ref=x.ref)
            text = _("EMERGENCY from {post}: {text}").fill(
                post=scene.name(sender), text=sentence(scene.line, message)
            )
            yield (sender, x.code, x.train), join(" · ", [scene.time(x.at), text])


def _age(milliseconds: int) -> Text:
    minutes = max(milliseconds, 0) // MINUTE
    if minutes >= 48 * 60:
        return _("{count} days", count=minutes // (24 * 60))
    if minutes >= 120:
        return _("{count} hours", count=minutes // 60)
    return plain(f"{minutes} min" if minutes else f"{max(milliseconds, 0) // SECOND} s")
