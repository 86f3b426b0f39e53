"""What goes wrong in an exercise: when each mishap strikes, who rings up, and how it ends."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from blokpost.practice.exercises import EVENTS
from blokpost.practice.happenings import Journey, Mishap, Place
from blokpost.practice.railway import Kind
from blokpost.rules.railway.holds import CLOSURES, HoldKind
from blokpost.rules.resolve import faults
from blokpost.text import InLanguages, Text, _, join
from blokpost.times import MINUTE

if TYPE_CHECKING:
    from blokpost.practice.session import Session

OVER = -1
# The engine that helps a failed train, and the one that is left on the running line.
HELPER, ENGINE = "17", "50"
# In minutes: a repair; fetching a train or its rear; and what happens with nobody to ring.
REPAIR, FETCHING, UNAIDED, MESSAGE = 3, 6, 15, 3
# A rear part that nobody has noticed is found in the end.
UNNOTICED = 25
FAILING, DIVIDING = ("fail", "fail-for-good"), ("divide", "runaway")
DISTRESS = _(
    "The driver of {train} telephones: in distress at distance 16,800, "
    "on the normal line towards {ahead}."
)
SECURED = _(
    "{rear} telephones: the rear part of train {train} stands secured in his siding. "
    "The section has been walked, and is clear."
)
# What the signalman is told at each stage.
CALLS = {
    ("fail", 1): DISTRESS,
    ("fail", 3): _(
        "The driver of {train} has made a repair, and asks leave to go on to {ahead}: "
        "large movement, normal line, no SF 05."
    ),
    ("fail-for-good", 1): DISTRESS,
    ("fail-for-good", 2): _(
        "Train {train} cannot move. Engine 17 stands ready here: hand it an S 422 "
        "for assistance, past your signal towards {other}, and send its C."
    ),
    ("fail-for-good", 4): _(
        "Engine 17 is back, with all of train {train} and its tail signal. "
        "Announce the engine's return, and report the train out. Both stay here."
    ),
    ("divide", 2): _("Train {train} has reached your post. You saw no tail signal."),
    ("runaway", 2): _(
        "Train {train} has come without its tail signal. "
        "Its last wagon is running back towards {rear}."
    ),
    ("divide", 4): SECURED,
    ("runaway", 4): SECURED,
    ("works", 1): _("The ganger telephones: a broken rail, on the track from {rear} to {ahead}."),
    ("works", 3): _("The ganger telephones: the rail is mended, and everybody is off the track."),
    ("signal", 1): _("Your signal {name} towards {ahead} does not clear."),
    ("signal", 2): _("The fitter telephones: signal {name} works again."),
    ("crossing", 1): _(
        "A driver telephones: level crossing {name} at KP {km}, towards {other}, stays open."
    ),
    ("crossing", 3): _("The fitter telephones: level crossing {name} works again."),
    ("stand", 1): _("The shunter has left engine 50 on your running line towards {ahead}."),
    ("stand", 3): _("Engine 50 has been put away in the shed."),
}


def _journey(session: Session, mishap: Mishap) -> Journey | None:
    return next((j for j in session.journeys if j.number == mishap.event.train), None)


def _live(session: Session, *kinds: str) -> list[Mishap]:
    return [m for m in session.progress.mishaps if m.stage > 0 and m.event.what in kinds]


def advance(session: Session) -> None:
    for mishap in (m for m in session.progress.mishaps if m.stage != OVER):
        event, now = mishap.event, session.clock.now()
        if mishap.stage:
            stage = _next_stage(session, mishap, (now - mishap.since) / MINUTE)
        else:
            stage = _strike(session, mishap) if now >= session.moment(event.at) else 0
        if stage != mishap.stage:
            struck = not mishap.stage
            mishap.stage, mishap.since = stage, now
            if text := call(session, mishap):
                session.happened(mishap.told, text)
            elif struck and event.what != "slip":
                names = (session.name(post) for post in (event.post, event.neighbour) if post)
                about = event.train or join(" – ", names)
                session.happened(
                    "", _("{label}: {value}", label=EVENTS[event.what][0], value=about)
                )


def _strike(session: Session, mishap: Mishap) -> int:
    event = mishap.event
    if event.what in ("cut", "mend"):
        session.set_link(event.post, event.neighbour, event.what == "mend")
        return OVER
    if event.what == "stand" and any(
        j.place in (Place.RUNNING, Place.FAILED)
        and {j.post, j.ahead} == {event.post, event.neighbour}
        for j in session.journeys
    ):
        return 0  # no engine is shunted into the way of a moving train
    if not (journey := _journey(session, mishap)):
        mishap.ends, mishap.told = (event.post, event.neighbour), event.post
        if event.what in ("works", "crossing"):
            mishap.told = session.trainee_among(*mishap.ends) or event.post
        return 1 if event.post else OVER
    if journey.place is not Place.RUNNING:
        return OVER if journey.place is Place.GONE else 0
    ends = journey.post, journey.ahead
    # It waits for a section in which it concerns a trainee, if its way has one.
    watching = ends[1:] if event.what not in FAILING else ends[::-1]
    later = [post for post, _at in journey.route[journey.next + 1 :]]
    if not (told := session.trainee_among(*watching)) and session.trainee_among(*later):
        return 0
    if event.what in FAILING and session.clock.now() < (journey.left + journey.due) // 2:
        return 0
    mishap.ends, mishap.told = ends, told or ends[1]
    if event.what == "slow":
        journey.due += event.minutes * MINUTE
        return OVER
    journey.place = Place.FAILED if event.what in FAILING else journey.place
    return 1


def _next_stage(session: Session, mishap: Mishap, minutes: float) -> int:
    event, stage, journey = mishap.event, mishap.stage, _journey(session, mishap)
    if journey and event.what in FAILING:
        return _of_a_failure(session, mishap, journey, minutes)
    scene, alone = session.scene(mishap.told), not session.trainee_among(mishap.told)
    rail = scene.all_tracks(other_end(mishap))
    if journey:
        alarmed = scene.holds_on(rail, HoldKind.RUNAWAY, HoldKind.PART, *CLOSURES)
        done = (
            mishap.ends in journey.behind,
            bool(alarmed) or minutes >= UNNOTICED,
            minutes >= FETCHING,
            not alarmed and (mishap.ends not in journey.behind or alone),
        )
        return stage if not done[stage - 1] else OVER if stage == 4 else stage + 1
    noted = is_noted(session, mishap)
    stages = {
        "works": (noted or alone, minutes >= event.minutes, not noted),
        "crossing": (noted or minutes >= event.minutes, minutes >= event.minutes, not noted),
        "signal": (minutes >= event.minutes, not noted and (alone or minutes >= 1)),
        # He sees the engine only at first, which is how it comes to be forgotten.
        "stand": (minutes >= MESSAGE, minutes >= event.minutes, not noted and minutes >= 1),
        "tell": (minutes >= MESSAGE,),
        "slip": (False, False),
    }[event.what]
    return stage if not stages[stage - 1] else OVER if stage == len(stages) else stage + 1


def other_end(mishap: Mishap) -> str:
    return mishap.ends[mishap.ends[0] == mishap.told]


def is_noted(session: Session, mishap: Mishap) -> bool:
    """Whether the book of the post that was told has it."""
    scene, what = session.scene(mishap.told), mishap.event.what
    if what == "works":
        return bool(scene.holds_on(scene.all_tracks(other_end(mishap)), *CLOSURES))
    if what == "stand":
        return bool(scene.here(ENGINE))
    name = subject(session, mishap)[0].casefold()
    return bool(name) and any(x.what.subject.casefold() == name for x in scene.state.register)


def subject(session: Session, mishap: Mishap) -> tuple[str, str]:
    """The name of its signal or crossing, and that crossing's KP. A line need not list any."""
    post, peer = mishap.ends
    if mishap.event.what == "signal":
        return str(session.layout.exit_signal(post, peer)["id"]), ""
    if mishap.event.what != "crossing":
        return "", ""
    listed = faults.crossings(session.scene(post), peer)
    return (listed[0].number, listed[0].distance) if listed else ("1", "16,8")


def _of_a_failure(session: Session, mishap: Mishap, journey: Journey, minutes: float) -> int:
    train, stage, scene = journey.number, mishap.stage, session.scene(mishap.told)
    now = session.clock.now()
    unaided = not session.trainee_among(*mishap.ends) and minutes >= UNAIDED
    leave = any(session.has_form(kind, train, since=mishap.since) for kind in ("E377", "S422"))
    unaided &= mishap.event.what == "fail" or stage < 3
    if unaided or (leave and mishap.event.what == "fail" and stage == 3):
        journey.place, journey.due = Place.RUNNING, now + 2 * MINUTE
        return OVER
    if stage == 1:
        return 2 if session.has_form("E376", train, since=mishap.since) else 1
    if mishap.event.what == "fail":
        # Leave that was given early counts, so the time of the report stays.
        if leave:
            journey.place, journey.due = Place.RUNNING, now + (REPAIR + 2) * MINUTE
            return OVER
        return 3 if minutes >= REPAIR else stage
    helping = [
        x for x in scene.live if x.enters and x.details.on_sight and x.peer == other_end(mishap)
    ]
    if stage == 2:
        return 3 if helping else 2
    if stage == 3 and minutes >= FETCHING:
        journey.place, journey.nth = Place.GONE, len(journey.route) - 1
        return 4
    return OVER if stage == 4 and not (helping or scene.in_section(train)) else stage


def call(session: Session, mishap: Mishap) -> Text | None:
    event = mishap.event
    if event.what == "tell" and mishap.stage > 0:
        return InLanguages(event.text or {})
    if not (text := CALLS.get((event.what, mishap.stage))):
        return None
    (name, km), (rear, ahead) = subject(session, mishap), map(session.name, mishap.ends)
    other = session.name(other_end(mishap))
    return text.fill(train=event.train, rear=rear, ahead=ahead, other=other, name=name, km=km)


def calls(session: Session, post: str) -> Iterator[Text]:
    told = (m for m in session.progress.mishaps if m.told == post and m.stage > 0)
    return filter(None, (call(session, mishap) for mishap in told))


def awaits(session: Session, post: str) -> list[Mishap]:
    """Those that he has been told of, and that do not go on until he has written something."""
    found = []
    for mishap in (m for m in session.progress.mishaps if m.told == post and m.stage > 0):
        what, stage = mishap.event.what, mishap.stage
        lasts = (what, stage) in (("signal", 1), ("stand", 1))
        # These go on by themselves, so he is not waited for long.
        stale = session.clock.now() - mishap.since >= 2 * MINUTE
        if (what, stage) in CALLS and not (lasts and (stale or is_noted(session, mishap))):
            found.append(mishap)
    return found


def on_the_tracks(session: Session) -> Iterator[tuple[Kind, tuple[str, str], str]]:
    for mishap in _live(session, *DIVIDING, "works", "stand"):
        what, stage = mishap.event.what, mishap.stage
        if what in DIVIDING and stage < 4:
            yield Kind.WAGONS, mishap.ends, mishap.event.train
        elif what in ("works", "stand") and stage < 3:
            yield (
                (Kind.WORKS, mishap.ends, "")
                if what == "works"
                else (Kind.SHUNT, mishap.ends, ENGINE)
            )


def is_news(session: Session, ends: tuple[str, str]) -> bool:
    """Whether a simulated signalman lets the post that was just told write it down first."""
    return any(
        session.layout.both(*ends) & session.layout.both(*m.ends)
        and not is_noted(session, m)
        and session.clock.now() - m.since < MESSAGE * MINUTE
        for m in _live(session, "works", "stand", "crossing")
        if m.stage == 1 or (m.stage == 2 and not session.trainee_among(m.told))
    )


def has_left_a_part(session: Session, train: str, ends: tuple[str, str]) -> bool:
    return (Kind.WAGONS, ends, train) in on_the_tracks(session)


def is_towed_in(session: Session, train: str) -> bool:
    return any((m.event.train, m.stage) == (train, 4) for m in _live(session, "fail-for-good"))


def signal_is_stuck(session: Session, post: str, peer: str) -> bool:
    ends = post, session.layout.side(post, peer)
    return any((m.ends, m.stage) == (ends, 1) for m in _live(session, "signal"))


def on_leaving(session: Session, journey: Journey, ends: tuple[str, str]) -> None:
    tracks = session.layout.both(*ends)
    for mishap in _live(session, "crossing"):
        open_ = mishap.stage < 3 and tracks & session.layout.both(*mishap.ends)
        if open_ and not session.has_form(
            "S379", journey.number, ends[0], mishap.since - 60 * MINUTE
        ):
            text = _("Train {train} ran over open level crossing {name} without an S 379.")
            session.danger(
                ends, text.fill(train=journey.number, name=subject(session, mishap)[0]), "R3"
            )


def slip_of(session: Session, post: str, slip: str) -> Mishap | None:
    return next((m for m in _live(session, "slip") if (m.told, m.event.slip) == (post, slip)), None)
