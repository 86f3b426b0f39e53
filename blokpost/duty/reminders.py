"""What the signalman should be reminded of. A reminder prompts; it never sends.

They are worked out from the state each time, which is why they survive a restart.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from blokpost.duty import drivers, orders_due
from blokpost.duty.hand_signals import hand_signals
from blokpost.orders import radio
from blokpost.rules.actions import Action
from blokpost.rules.checks import admission, incidents, station, wrong_line
from blokpost.rules.checks.admission import Request
from blokpost.rules.checks.refusals import MOVEMENTS, explain, vehicle_name
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import AT_THE_POST, DOUBTS, IN_SECTION, HoldKind, Move
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange, FiledForm, Mark, MarkKind
from blokpost.rules.railway.tracks import WHOLE_POST, track_name
from blokpost.rules.resolve import named_lines
from blokpost.rules.resolve.places import THIS_POST
from blokpost.rules.write.book_lines import unsigned_books
from blokpost.rules.write.signatures import lapsed
from blokpost.text import Text, _, join
from blokpost.times import MINUTE

STANDING_LIMIT = 5 * MINUTE
REPEAT_F = 10 * MINUTE
# Unless he gives a time that agrees before then.
CLOCK_REPORTED_FOR = 60 * MINUTE

# Holds of the ordinary day, which the diagram and the next steps already show.
ROUTINE = (
    *MOVEMENTS,
    *AT_THE_POST,
    HoldKind.PROMISED,
    HoldKind.POINTS,
    HoldKind.EMERGED,
    HoldKind.LEAVE,
)
# With more trains of no named place than this, some have probably gone.
MANY_UNPLACED = 12
# A reminder counts the vehicles beyond this many. Its dialog and the handover list them all.
MOST_NAMED = 6


class Reminder(NamedTuple):
    rule: str
    message: Text
    action: Action | None = None
    urgent: bool = False
    # It is about an emergency message, which the window shows apart.
    alarm: bool = False


def reminders(scene: Scene) -> Iterator[Reminder]:
    yield from _overtaken(scene)
    yield from _unwarned(scene)
    yield from _unchecked(scene)
    yield from (
        Reminder("P11", text, urgent=True) for _mark, text in wrong_line.off_its_order(scene)
    )
    for train, other in station.broken_promises(scene):
        text = _("Stop train {train}: it has leave for a track that is not free. {reason}")
        text = text.fill(train=train, reason=explain(scene, other))
        yield Reminder("T2", text, urgent=True)
    for _kind, x in scene.movements:
        if x.enters and not x.mine and (reason := _f_due(scene, x)):
            yield Reminder("P1", reason.fill(train=x.train), Action("F", x.train, x.peer), True)
    for row, hold in admission.listed(scene):
        if hold.kind not in ROUTINE or _is_stale(scene, hold):
            action = way_out(scene, hold)
            loose = hold.kind is HoldKind.ORDER and hold.by == scene.post and not action
            urgent = loose or hold.kind in (*DOUBTS, HoldKind.RUNAWAY)
            alarm = isinstance(hold.source, Exchange) and hold.source.details.lasting
            yield Reminder(row.rule, explain(scene, hold), action, urgent, alarm)
    for mark, text in radio_orders(scene):
        yield Reminder("radio", text, Action("radio", mark.train, details={"code": radio.LIFT}))
    yield from (Reminder(*prompt) for prompt in hand_signals(scene))
    yield from (Reminder(*prompt) for prompt in orders_due.prompts(scene))
    yield from (Reminder(*due) for due in drivers.standing(scene))
    for peer, at, skew in scene.state.clocks:
        if scene.now - at < CLOCK_REPORTED_FOR:
            text = _(
                "The clock of {post} differs from ours by {difference} min. Report it to the chief."
            )
            yield Reminder("K9", text.fill(post=scene.name(peer), difference=abs(skew)))
    if unpassed := lapsed(scene, scene.state.on_duty):
        yield Reminder("K8", unpassed)
    if books := unsigned_books(scene):
        numbers = ", ".join(str(book.number) for book in books)
        text = _("Not yet signed by a chief: book {books}.", books=numbers)
        yield Reminder("K8", text, Action("sign-book"))


def radio_orders(scene: Scene) -> Iterator[tuple[Mark, Text]]:
    for mark in scene.marks(MarkKind.RADIO):
        text = _("Radio {code} to train {train} stands since {time}: {what}.")
        what, time = radio.MESSAGES.get(mark.subject, ""), scene.time(mark.at)
        yield mark, text.fill(train=mark.train, time=time, code=mark.subject, what=what)


def _unchecked(scene: Scene) -> Iterator[Reminder]:
    if scene.state.unchecked and scene.neighbours:
        text = _(
            "The books have been upgraded or restored. They have: {vehicles}. "
            "Compare that with the railway, and report whatever else stands here."
        )
        names = list({v.train: vehicle_name(v) for v in scene.state.vehicles}.values())
        if len(names) > MOST_NAMED + 1:
            names[MOST_NAMED:] = [_("and {count} more", count=len(names) - MOST_NAMED)]
        vehicles = join(", ", names) if names else _("no vehicle")
        yield Reminder("V5", text.fill(vehicles=vehicles), Action("checked"), urgent=True)
    if (count := len(station.unplaced(scene))) > MANY_UNPLACED:
        text = _("{count} trains are still at this post. Say which of them have gone.", count=count)
        yield Reminder("T1", text, Action("gone", details={"unplaced": "yes"}))


def _overtaken(scene: Scene) -> Iterator[Reminder]:
    """A permission that was sound when it was given, for a track that something has taken since."""
    for hold in scene.holds:
        if hold.kind not in (HoldKind.ACCEPTED, HoldKind.ORDER, HoldKind.SIGNAL):
            continue
        on_sight = isinstance(hold.source, Mark) and hold.source.on_sight
        move, leave = Move.ON_SIGHT if on_sight else Move.ENTER, scene.leave(hold.peer, hold.train)
        asked = Request(
            move, hold.peer, hold.rail, hold.train, bool(hold.outward), leave=bool(leave)
        )
        for other in admission.in_the_way(scene, asked):
            its_own = other.train == hold.train and other.kind is not HoldKind.RUNAWAY
            if other.kind not in DOUBTS and not its_own:
                text = _("Stop train {train}: it has leave for a track that is not free. {reason}")
                withdraw = None
                if hold.kind is HoldKind.ACCEPTED:
                    named = {"of": named_lines.name_of(named_lines.ref_of(hold))}
                    withdraw = Action("E", hold.train, hold.peer, named)
                reason = explain(scene, other)
                yield Reminder("H1", text.fill(train=hold.train, reason=reason), withdraw, True)
                break


def _unwarned(scene: Scene) -> Iterator[Reminder]:
    """A siding that has our Ba does not see the track close. An alarm reaches it by itself."""
    for points in scene.holds:
        if points.kind is HoldKind.POINTS and points.by == scene.post:
            kinds = (HoldKind.WORKS, HoldKind.OBSTRUCTION, HoldKind.DISTRESS)
            for hold in [h for h in scene.holds_on(points.rail, *kinds) if h.at >= points.at][:1]:
                text = _("Warn {post}, which has your Ba. {reason}")
                post, reason = scene.name(points.subject), explain(scene, hold)
                yield Reminder("H1", text.fill(post=post, reason=reason), None, True)


def _is_stale(scene: Scene, hold: Hold) -> bool:
    """The neighbour's released points, of whose locking only the telephone can tell us now."""
    return hold.kind is HoldKind.POINTS and hold.by == hold.peer and scene.unlinked(hold.peer)


def way_out(scene: Scene, hold: Hold) -> Action | None:
    """The action that would end a hold, or carry it on, if that is this post's to take."""
    kind, source, peer, train = hold.kind, hold.source, hold.peer, hold.train
    track = {"track": track_name(hold.rail)} if track_name(hold.rail) else {}
    if kind in DOUBTS:
        return Action("settle" if kind is HoldKind.DISPUTE else "copy-in", peer=peer)
    if hold.track:
        track = {"track": THIS_POST if hold.track == WHOLE_POST else hold.track}
    if kind is HoldKind.IN_CHARGE and not hold.theirs:
        return Action("hand-back", "", peer, track, hold.subject)
    if hold.track and kind in (HoldKind.WORKS, HoldKind.OBSTRUCTION):
        return Action("open-track", details=track, text=hold.subject or train)
    if kind in (HoldKind.PART, HoldKind.WAGONS):
        return Action("join", train, peer)
    if peer and hold in named_lines.closures(scene, peer):
        named = {"of": named_lines.name_of(named_lines.ref_of(hold))}
        return Action("open-track", "", peer, track | named, hold.subject)
    if kind is HoldKind.DISTRESS and _is_ours_to_restart(scene, hold):
        report = isinstance(source, Mark) and source.form and {"follows": str(source.form)}
        return Action("form", train, details=report or {}, text="E377")
    if isinstance(source, Exchange):
        named = {"of": named_lines.name_of(source.ref)}
        return Action("all-clear", train, peer, named) if source.details.lasting else None
    if not isinstance(source, Mark):
        return None
    if source.theirs:
        lifted = Action("lifted", train, peer, track, kind.value, heard=True)
        return lifted if source.heard or scene.unlinked(peer) else None
    if kind is HoldKind.PROTECTION and (form := scene.outside.filed(source.form)):
        return _next_stage(scene, form)
    if source.on_sight:
        return Action("C", train, peer)
    if kind is HoldKind.ORDER and not source.form:
        return Action("settle", peer=peer)  # its form is lost, so it cannot be voided
    return None


def _is_ours_to_restart(scene: Scene, hold: Hold) -> bool:
    """An SOS4 about no train that is on its track ends with all-clear instead."""
    inside = [h.train for h in scene.holds_on(hold.rail, *IN_SECTION)]
    known = isinstance(hold.source, Mark) or hold.train in inside or (inside and not hold.train)
    return bool(known and scene.neighbours) and incidents.decider(scene, [hold]) == scene.post


def _next_stage(scene: Scene, form: FiledForm) -> Action:
    """An E 375 is lifted after its report, which is a later form of the register."""
    if form.followed:
        later = filter(
            None, map(scene.outside.filed, range(form.serial + 1, scene.state.forms + 1))
        )
        form = next((f for f in later if f.follows == form.serial and not f.voided), form)
    return Action(
        "form", form.values["train"], details={"follows": str(form.serial)}, text=form.kind
    )


def _f_due(scene: Scene, entered: Exchange) -> Text | None:
    """P1."""
    key = (entered.peer, entered.train, True)
    later = [
        x for x in scene.after(entered) if (x.peer, x.train, x.mine) == key and not x.cancelled
    ]
    if entered.onward or any(x.code == "D" for x in later):
        return None
    if sent := [x.at for x in later if x.code == "F"]:
        due, reason = sent[-1] + REPEAT_F, _("Repeat F for train {train}: ten minutes have passed.")
    elif standing := scene.marks(MarkKind.AT_SIGNAL, entered.peer, entered.train):
        due = standing[0].at + STANDING_LIMIT
        reason = _("Send F: train {train} has stood at your signal for five minutes.")
    else:
        route = scene.route(entered.peer)
        # The time of the C is by the neighbour's clock, which may run ahead of ours.
        due = min(entered.at, entered.since) + round(2 * (route.minutes if route else 0) * MINUTE)
        reason = _("Send F if train {train} is not in sight: twice its running time has passed.")
    return reason if scene.now >= due else None
