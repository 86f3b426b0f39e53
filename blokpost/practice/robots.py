"""The signalmen that the program plays, by the timetable and through the same door as a trainee."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from blokpost.duty.reminders import way_out
from blokpost.practice import drivers, mishaps
from blokpost.practice.exercises import SLIPS
from blokpost.practice.happenings import Journey, Mishap, Place
from blokpost.rules.actions import Action
from blokpost.rules.checks.block import needs_destination
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.scene import Scene
from blokpost.text import _
from blokpost.times import MINUTE
from blokpost.views import offers

if TYPE_CHECKING:
    from blokpost.practice.session import Session

ASK_BEFORE = 3 * MINUTE
FORGETS_FOR = 15 * MINUTE
# Of the desk's next steps, those that need no look out of the window.
ROUTINE = ("S", "Sl", "Sg", "form")
RESTART = {"delivery": "handed", "grade": "chef", "movement": "large", "crossings": "no-sf05"}


def wishes(session: Session, post: str) -> Iterator[Action]:
    """The most pressing first. What the rules refuse he tries again later."""
    scene = session.scene(post)
    for mishap in session.progress.mishaps:
        if mishap.told == post and mishap.stage > 0:
            yield from _about_a_mishap(session, scene, mishap)
    for question in offers.questions(scene):
        yield from (answer.action for answer in question.answers if not question.exchange.mine)
    yield from (Action("copy-in", peer=peer) for peer in scene.outside.copying)
    for dispute in (d for d in scene.state.disputes if d.ours is None):
        if dispute.theirs is not None or not session.trainee_among(dispute.peer):
            yield Action("settle", peer=dispute.peer)
    if not scene.neighbours:
        gone = {j.number for j in session.journeys if j.place is not Place.AT_POST}
        for x in scene.standing("Sg", mine=False):
            if x.answer and x.train in gone and not scene.standing("Sa"):
                yield Action("Sa", x.train, x.peer, {"signal": x.details.signal})
    failed = {m.event.train for m in session.progress.mishaps if m.stage > 0}
    for journey in session.journeys if scene.neighbours else ():
        moves = journey.place is not Place.FAILED and journey.number not in failed
        if moves and (journey.behind or journey.place is Place.RUNNING):
            yield from _restarting(scene, journey.number)
        if journey.place is not Place.GONE:
            yield from _sending_on(session, scene, journey)
        else:
            yield from _giving_back(scene, journey)
        yield from _reporting_out(session, scene, journey)


def _about_a_mishap(session: Session, scene: Scene, mishap: Mishap) -> Iterator[Action]:
    what, stage, train = mishap.event.what, mishap.stage, mishap.event.train
    peer = mishaps.other_end(mishap)
    if what in ("signal", "crossing"):
        yield from _about_a_fault(session, scene, mishap)
    elif what in ("works", "stand"):
        noted, track = mishaps.is_noted(session, mishap), "-".join(mishap.ends)
        if stage < 3 and not noted:
            named = {} if scene.is_single(peer) else {"track": track}
            reason = _("Broken rail").render(scene.me.language or "en")
            closing = Action("close-track", "", peer, named, reason)
            yield closing if what == "works" else Action("here", mishaps.ENGINE, peer)
        elif stage == 3 and noted:
            yield (
                Action("open-track", peer=peer)
                if what == "works"
                else Action("gone", mishaps.ENGINE)
            )
    elif what in mishaps.DIVIDING and stage in (2, 4):
        code = "all-clear" if stage == 4 else "SOS3" if what == "runaway" else "SOS2"
        yield Action(code, train, peer)
    elif (what, stage) == ("fail-for-good", 4):  # a trainee sent help, and has left
        helpers = [x.train for x in scene.live if x.enters and x.details.on_sight]
        for number in (*helpers, train):
            yield from (Action(v, number, peer, confirmed=True) for v in ("returned", "D"))


def _about_a_fault(session: Session, scene: Scene, mishap: Mishap) -> Iterator[Action]:
    what, (name, km) = mishap.event.what, mishaps.subject(session, mishap)
    noted = any(known.what.subject == name for known in scene.state.register)
    if name and mishap.stage == 1 and not noted:
        yield Action(
            "fault", "", mishaps.other_end(mishap), {what: name} | ({"km": km} if km else {})
        )
    elif name and noted and mishap.stage == (3 if km else 2):
        yield Action("mended", details={what: name})


def _restarting(scene: Scene, train: str) -> Iterator[Action]:
    """A trainee wrote down its distress, and has left."""
    for hold in (h for h in scene.holds if (h.kind, h.train) == (HoldKind.DISTRESS, train)):
        if form := way_out(scene, hold):
            yield replace(form, details=form.details | RESTART)


def _slipped(session: Session, mishap: Mishap, train: str) -> None:
    mishap.stage, name = mishaps.OVER, session.name(mishap.told)
    what = SLIPS[mishap.event.slip]
    session.happened("", _("{post} {what}: train {train}.", post=name, what=what, train=train))


def _sending_on(session: Session, scene: Scene, journey: Journey) -> Iterator[Action]:
    here = journey.place is Place.AT_POST and journey.post == scene.post
    coming = journey.place is Place.RUNNING and journey.ahead == scene.post
    left = journey.place is Place.RUNNING and journey.post == scene.post
    nth, train = journey.next if coming else journey.nth, journey.number
    if not (here or coming or left) or not journey.route[nth + 1 :]:
        return
    ready = max(journey.route[nth][1], journey.due * coming)
    peer = journey.route[drivers.next_post(scene, journey, nth)][0]
    entered = scene.held(HoldKind.OCCUPIED, peer, True, train)
    if entered or (scene.now < ready - ASK_BEFORE and not left):
        return
    goal = {"destination": journey.destination} if needs_destination(scene, peer) else {}
    if left:  # on an order, or a signal that its cabin cleared
        yield from [Action("C", train, peer, goal)] * bool(scene.permit(peer, train))
    elif slip := mishaps.slip_of(session, scene.post, "no-b"):
        if here and scene.now >= ready:
            _slipped(session, slip, train)
            yield Action("entered", train, peer)
    elif not any(x.mine and (x.train, x.peer) == (train, peer) for _kind, x in scene.movements):
        yield Action("A", train, peer, goal)
    elif scene.permit(peer, train) and here and scene.now >= ready:
        if mishaps.is_news(session, (scene.post, peer)):
            return
        steps = (o for o in offers.next_steps(scene) if o.train == train and not o.refusal)
        yield from (o.action for o in steps if o.action.verb in ROUTINE and not o.aside)
        if not any(x.waiting and x.mine and x.train == train for x in scene.state.exchanges):
            yield Action("C", train, peer, goal)


def _giving_back(scene: Scene, journey: Journey) -> Iterator[Action]:
    """A train that was towed in does not use the B that it had."""
    for peer in (peer for peer in scene.neighbours if scene.permit(peer, journey.number)):
        used = (scene.post, peer) in journey.behind
        yield Action("C" if used else "E", journey.number, peer, {} if used else {"of": "A"})


def _reporting_out(session: Session, scene: Scene, journey: Journey) -> Iterator[Action]:
    post, train = scene.post, journey.number
    running = journey.place is Place.RUNNING and journey.ahead == post
    slip = running and mishaps.slip_of(session, post, "early-d")
    if slip and scene.held(HoldKind.OCCUPIED, journey.post, False, train):
        _slipped(session, slip, train)
        yield Action("D", train, journey.post, confirmed=True)
    for ends in (ends for ends in journey.behind if ends[1] == post):
        if slip := mishaps.slip_of(session, post, "late-d"):
            slip.since = slip.since if slip.stage > 1 else scene.now
            slip.stage = 2
            if scene.now - slip.since < FORGETS_FOR:
                continue
            _slipped(session, slip, train)
        if drivers.is_whole(session, journey, ends):
            yield Action("D", train, ends[0], confirmed=True)
    if journey.place is Place.GONE and not journey.behind and scene.here(train):
        yield Action("gone", train)
