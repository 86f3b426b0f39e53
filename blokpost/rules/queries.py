"""What the rules allow and is probably a slip. The window asks; a script goes ahead."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from msgspec.structs import replace

from blokpost.line.distances import metres
from blokpost.line.model import PostKind
from blokpost.orders import FORMS
from blokpost.orders.passing import passes_a_signal
from blokpost.rules import restriction_words
from blokpost.rules.checks import station
from blokpost.rules.checks.admission import is_stranded
from blokpost.rules.checks.refusals import explain
from blokpost.rules.railway import restrictions
from blokpost.rules.railway.driver_marks import UNTIMELY
from blokpost.rules.railway.entries import (
    Announced,
    Answered,
    Entry,
    FormIssued,
    Remark,
    Reported,
    Signature,
)
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import AT_THE_POST, CLOSURES, IN_SECTION, UNANNOUNCED, HoldKind
from blokpost.rules.railway.records import Message
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.tracks import Path, ends_of
from blokpost.rules.write.signatures import lapsed
from blokpost.text import Text, _
from blokpost.times import MINUTE

# A B is old after twice the running time and this.
OLD_B = 15 * MINUTE
# What is on a track, or has leave to be.
TRAFFIC = (
    *IN_SECTION,
    *AT_THE_POST,
    HoldKind.ACCEPTED,
    HoldKind.SHUNT,
    HoldKind.LEAVE,
    HoldKind.ORDER,
    HoldKind.SIGNAL,
    HoldKind.PROMISED,
)
CLEAR = _("Is everything and everybody off the track?")
Query = Callable[[Scene, str, Message], Iterator[Text]]


def queries(scene: Scene, entries: Sequence[Entry]) -> list[Text]:
    """`entries` are what the action would write."""
    found: list[Text] = []
    for entry in entries:
        if isinstance(entry, Announced | Answered) and entry.mine:
            for query in OF_CODE.get(entry.message.code, ()):
                found += query(scene, entry.peer, entry.message)
        elif isinstance(entry, FormIssued):
            found += _of_a_form(scene, entry)
        elif isinstance(entry, Reported):
            found += _of_a_report(scene, entry)
        elif isinstance(entry, Signature) and entry.unpassed:
            found += filter(None, [lapsed(scene, entry.name)])
        elif isinstance(entry, Remark):
            found += _of_a_limit(scene, entry)
    return list({str(text): text for text in found}.values())


def _old_acceptance(scene: Scene, peer: str, said: Message) -> Iterator[Text]:
    permit, route = scene.permit(peer, said.train), scene.route(peer)
    if permit and route and scene.now - permit.since > OLD_B + 2 * route.minutes * MINUTE:
        text = _("The B for train {train} is from {time}. Does {post} still expect it?")
        yield text.fill(train=said.train, time=scene.time(permit.since), post=scene.name(peer))


def _failed_elsewhere(scene: Scene, peer: str, said: Message) -> Iterator[Text]:
    return (explain(scene, hold) for hold in scene.distress_of(said.train) if hold.peer != peer)


def _leaves_a_part(scene: Scene, peer: str, said: Message) -> Iterator[Text]:
    """The book does not know which of the two stands in front."""
    for hold in scene.holds_on(said.rail, HoldKind.STANDING):
        if hold.train != said.train:
            text = _("{other} stays on this line. Does it stand behind train {train}?")
            yield text.fill(other=hold.train, train=said.train)


def _overtakes(scene: Scene, peer: str, said: Message) -> Iterator[Text]:
    """At a post without station tracks, a train that came the same way is still on the line."""
    coming = [v.place.peer for v in scene.in_section(said.train) if v.outward is False]
    here = scene.here(said.train)
    origins = {*coming, here.origin if here else ""} - {"", peer}
    for other in () if scene.me.tracks else station.unplaced(scene):
        if (
            other.origin in origins
            and other.train != said.train
            and not (here and here.at < other.at)
        ):
            text = _("Train {other} came first, and has not been put away. Can {train} pass it?")
            yield text.fill(other=other.train, train=said.train)


def _lacks_an_order(scene: Scene, peer: str, said: Message) -> Iterator[Text]:
    for known in restrictions.unmet(scene, said.train, said.rail):
        text = _("Train {train} has no {form} for this: {what}. Has its driver been told?")
        form = FORMS[restrictions.order_for(scene, known.what)].name
        what = restriction_words.described(scene.line, known.what)
        yield text.fill(train=said.train, form=form, what=what)


def _left_the_siding(scene: Scene, peer: str, said: Message) -> Iterator[Text]:
    if said.details.leaves:
        rail = said.rail or "=".join(scene.me.between)
        yield from _lacks_an_order(scene, peer, replace(said, rail=rail))


def _cannot_clear(scene: Scene, peer: str, said: Message) -> Iterator[Text]:
    if said.details.signal and restrictions.is_at_danger(scene, said.details.signal):
        text = _("Signal {signal} is faulty. Does it really show clear?")
        yield text.fill(signal=said.details.signal)


def _within_three_minutes(scene: Scene, peer: str, said: Message) -> Iterator[Text]:
    for wait in (w for w in scene.state.waits if w.kind == UNTIMELY and scene.now < w.until):
        if wait.train in ("", said.train) and said.details.signal in ("", wait.signal):
            text = _("Signal {signal} closed untimely. Until {time} it is passed only on an S 422.")
            yield text.fill(signal=wait.signal, time=scene.time(wait.until))


def _of_a_limit(scene: Scene, line: Remark) -> Iterator[Text]:
    limit = line.restriction
    if limit and limit.speed and line.kind == "speed-limit" and not line.subject:
        posts = [scene.line.posts[post] for post in ends_of(limit.rail)]
        ends = sorted(km for post in posts if (km := metres(post.km)) is not None)
        zone = sorted(metres(end) or 0 for end in (limit.start, limit.end))
        if len(ends) == 2 and (zone[1] < ends[0] or zone[0] > ends[1]):
            text = _("This section runs from KP {start} to KP {end}. Are the distances right?")
            yield text.fill(start=posts[0].km, end=posts[1].km)


def _shunt_has_failed(scene: Scene, peer: str, said: Message) -> Iterator[Text]:
    return (explain(scene, h) for h in scene.holds_on(said.rail, HoldKind.DISTRESS, *UNANNOUNCED))


def _too_soon(scene: Scene, peer: str, said: Message) -> Iterator[Text]:
    entered, route = scene.held(HoldKind.OCCUPIED, peer, False, said.train), scene.route(peer)
    if entered and route:
        # The time of the C is by the neighbour's clock, which may run behind ours.
        since = max(entered.at, min(entered.since, entered.at + MINUTE))
        if scene.now - since < route.minutes * MINUTE / 2:
            text = _(
                "Train {train} entered only at {time}, and the section takes {minutes} min. "
                "Is this the train that you saw?"
            )
            time, minutes = scene.time(entered.at), f"{route.minutes:g}"
            yield text.fill(train=said.train, time=time, minutes=minutes)


def _not_whole(scene: Scene, peer: str, said: Message) -> Iterator[Text]:
    if scene.holds_on(said.rail, HoldKind.RUNAWAY):
        yield _("An emergency stands on this track. Is the whole train out of the section?")
    for hold in scene.holds_on(said.rail, *IN_SECTION):
        if hold.vehicle and hold.vehicle.part_of == said.train:
            text = _("{part} stays in the section. Is all the rest of train {train} out?")
            yield text.fill(train=said.train, part=hold.train)


def _after_own_alarm(scene: Scene, peer: str, said: Message) -> Iterator[Text]:
    for alarm in scene.standing("SOS5", mine=True):
        if alarm.details.lasting:
            text = _(
                "At {time} you reported that train {train} has passed the signal at danger. "
                "Are you sure that your signal protects it now?"
            )
            yield text.fill(time=scene.time(alarm.at), train=alarm.train or "?")


def _no_room(scene: Scene, peer: str, said: Message) -> Iterator[Text]:
    train, known = said.train, scene.here(said.train)
    if known and known.is_placed:
        text = _("This book still has a train {train} at this post. Is this another one?")
        yield text.fill(train=train)
    if scene.promised(train) or (known and known.place.track):
        return
    if not scene.me.tracks:
        for vehicle in (v for v in scene.at_post if v.place.side and v.train != train):
            if peer not in scene.chains.get(vehicle.place.side, ()) and not vehicle.place.inward:
                text = _("Train {other} stands on the running line, in the way of train {train}.")
                yield text.fill(other=vehicle.train, train=train)
        return
    coming = {
        x.train
        for kind, x in scene.movements
        if kind in (HoldKind.ACCEPTED, HoldKind.OCCUPIED) and not (x.mine or x.onward)
    }
    placed = {hold.train for hold in scene.holds if hold.track and hold.kind in TRAFFIC}
    needing = ({vehicle.train for vehicle in scene.at_post} | coming) - placed - {train}
    if len(needing) >= len(station.free_tracks(scene, train)):
        if others := ", ".join(sorted(placed | needing)):
            text = _("No track is left for train {train}. Here or on their way: {others}.")
            yield text.fill(train=train, others=others)
        yield from (explain(scene, h) for h in scene.holds if h.track and h.kind not in TRAFFIC)


def _towards_a_blocked_line(scene: Scene, peer: str, said: Message) -> Iterator[Text]:
    for hold in scene.holds if scene.me.kind == PostKind.INTERMEDIATE else ():
        blocks = hold.kind in CLOSURES or (hold.kind in IN_SECTION and is_stranded(scene, hold))
        if blocks and hold.peer != peer:
            text = _("Train {train} cannot go on from here. Does it come to help? {reason}")
            yield text.fill(train=said.train, reason=explain(scene, hold))


def _on_the_track(scene: Scene, path: Path, but: str = "") -> list[Hold]:
    return [hold for hold in scene.holds_in(path, *TRAFFIC) if not but or hold.train != but]


def _closing_over(scene: Scene, path: Path) -> Iterator[Text]:
    for hold in _on_the_track(scene, path):
        text = _("The track is not empty. Does the gang know? {reason}")
        yield text.fill(reason=explain(scene, hold))


def _unconfirmed(scene: Scene, peer: str) -> Iterator[Text]:
    outside = scene.outside
    if peer and (
        outside.is_unconfirmed(peer) or (scene.unlinked(peer) and not outside.is_paper(peer))
    ):
        text = _("The section is unconfirmed. Has {post} told you by telephone what is in it?")
        yield text.fill(post=scene.name(peer))


def _leave_on_sight(scene: Scene, peer: str, said: Message) -> Iterator[Text]:
    if said.ref and said.ref.code == "assist":
        yield from _unconfirmed(scene, peer)
        for hold in _on_the_track(scene, scene.way(said.rail), said.train):
            if not (hold.kind in IN_SECTION and is_stranded(scene, hold)):
                text = _("Does the driver of train {train} know of this? {reason}")
                yield text.fill(train=said.train, reason=explain(scene, hold))


def _never_left(scene: Scene, peer: str, said: Message) -> Iterator[Text]:
    if said.target and said.target.code == "C":
        text = _("This says that train {train} never entered the section. Is that certain?")
        yield text.fill(train=said.target.train)


def _danger_is_over(scene: Scene, peer: str, said: Message) -> Iterator[Text]:
    yield _("Do you know for certain that the danger is over?")


OF_CODE: dict[str, tuple[Query, ...]] = {
    "B": (_after_own_alarm, _no_room, _towards_a_blocked_line),
    "Bm": (_after_own_alarm,),
    "C": (
        _old_acceptance,
        _failed_elsewhere,
        _overtakes,
        _leaves_a_part,
        _lacks_an_order,
        _within_three_minutes,
    ),
    **dict.fromkeys(("S", "Sg", "Sl"), (_cannot_clear, _within_three_minutes)),
    "Da": (_left_the_siding,),
    "D": (_after_own_alarm, _too_soon, _not_whole),
    "Dm": (_shunt_has_failed,),
    "returned": (_not_whole,),
    "E": (_never_left,),
    "close-track": (lambda scene, peer, said: _closing_over(scene, scene.way(said.rail)),),
    "open-track": (lambda scene, peer, said: iter([CLEAR]),),
    "all-clear": (_danger_is_over,),
    "assist": (_leave_on_sight,),
    "agree": (_leave_on_sight,),
}


def _of_a_form(scene: Scene, form: FormIssued) -> Iterator[Text]:
    train, values = form.values["train"], form.values
    protects = form.kind == "E374" and values["stage"] != "lifted"
    if protects or form.on_sight or (form.kind == "E375" and form.rails):
        yield from _unconfirmed(scene, form.peer)
    yield from _against_the_register(scene, form)
    if not passes_a_signal(form.kind, values):
        return
    text = _("Is the route set for train {train}, and are all its points in position and locked?")
    yield text.fill(train=train)
    if form.rail and not (form.on_sight or scene.permit(form.peer, train)):
        text = _("There is no valid B from {post} for train {train}.")
        yield text.fill(post=scene.name(form.peer), train=train)
    yield from beyond_the_signal(scene, form)


def _against_the_register(scene: Scene, form: FormIssued) -> Iterator[Text]:
    rail = form.rail or (form.peer and scene.all_tracks(form.peer))
    for r in (known.what for known in restrictions.in_force(scene, scene.path(rail))):
        if r.speed and form.values.get("speed") == str(r.speed):
            text = _("The order says {speed} km/h, because of the speed limit {track}.")
            yield text.fill(speed=r.speed, track=restriction_words.track(scene.line, r))
        elif r.kind == restrictions.CROSSING and form.values.get("crossings") == "no-sf05":
            text = _("Level crossing {name} is faulty. Is the train past it?")
            yield text.fill(name=r.subject)


def beyond_the_signal(scene: Scene, form: FormIssued) -> Iterator[Text]:
    """What the book has on the tracks that an order leads to."""
    train, rail = form.values["train"], form.rail
    if not scene.neighbours:
        text = _("This post cannot see the track beyond. Has {post} told you that it is free?")
        yield text.fill(post=scene.name(scene.line.block_post_of(scene.post)))
        return
    rail = rail or (form.peer and scene.rail_of_train(form.peer, train))
    holds = scene.holds_in(scene.way(rail) if rail else scene.post_tracks)
    others = [hold for hold in holds if hold.train != train or hold.kind not in TRAFFIC]
    for hold in others:
        yield _("Beyond the signal: {reason}", reason=explain(scene, hold))
    if not others:
        yield _("By this book, nothing else is on the track beyond the signal.")


def _of_a_report(scene: Scene, report: Reported) -> Iterator[Text]:
    train, place, old = report.train, report.place, scene.here(report.train)
    if report.what in ("close-track", "hand-over"):
        yield from _closing_over(scene, scene.tracks_under(place))
    elif report.what in ("open-track", "cleared", "hand-back"):
        yield CLEAR
    elif report.what == "not-there":
        yield _("This says that {train} never was in the section. Is that certain?", train=train)
    elif report.what == "distress" and place.peer and not scene.in_section(train, place.peer):
        text = _("This book did not have train {train} towards {post}. It will hold that section.")
        yield text.fill(train=train, post=scene.name(place.peer))
    elif report.what in ("here", "gone", "wagons") and not place.peer:
        # One key must not show a track free: nor may the wrong track's number.
        on_the_line = any((h.kind, h.train) == (HoldKind.STANDING, train) for h in scene.holds)
        placed = (old and old.is_placed) or scene.promised(train) or on_the_line
        if placed and not (place.track or place.side):
            yield _("This frees the track of {train}. Is it wholly clear?", train=train)
        yield from () if report.other else track_taken(scene, train, place.track)


def track_taken(scene: Scene, train: str, track: str) -> list[Text]:
    return [explain(scene, hold) for hold in station.on_track(scene, track) if hold.train != train]
