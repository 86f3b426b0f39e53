"""What passes between the signalman and a driver without a form: rules M1 to M5."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence

from msgspec.structs import replace

from blokpost.orders import radio
from blokpost.rules.actions import Action, train_number
from blokpost.rules.checks.admission import Request, in_the_way
from blokpost.rules.checks.refusals import explain
from blokpost.rules.railway.driver_marks import MINUTES, REPAIRING, UNTIMELY
from blokpost.rules.railway.effects import following
from blokpost.rules.railway.entries import Entry, Remark, Reported
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import CLOSURES, HoldKind, Move
from blokpost.rules.railway.records import Details, Message, Place
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import MarkKind
from blokpost.rules.railway.tracks import Path
from blokpost.rules.resolve import named_tracks, places
from blokpost.rules.resolve.draft import INPUT, Refused
from blokpost.rules.write import messages, vehicle_reports
from blokpost.rules.write.book_lines import spot_for
from blokpost.text import Text, _, hinted, join

# What keeps the signals before an obstacle at danger. A train that merely runs there does not.
COVERING = (*CLOSURES, HoldKind.DISTRESS, HoldKind.PART, HoldKind.WAGONS)
LONGEST_WAIT = 240


def _line(scene: Scene, kind: str, train: str, text: str = "", subject: str = "") -> Remark:
    return Remark(scene.now, kind, text, spot_for(scene, "", train), subject, train=train)


def _is_read_back(action: Action) -> None:
    if not action.confirmed:
        raise Refused("M1", _("The driver must read it back first."))


# Numbered messages


def _next_number(scene: Scene, action: Action) -> str:
    """F3: from the same series as the orders."""
    _is_read_back(action)
    return str(scene.state.order_number + 1)


def place_of(scene: Scene, action: Action) -> Place:
    typed = action.details.get("track", "")
    if not action.peer and (track := places.track_at_post(scene, typed)):
        return Place(track=track)
    peer = places.neighbour(scene, action, "M2")
    return Place(peer, named_tracks.named_rail(scene, peer, typed))


def _is_held(scene: Scene, path: Path, kinds: tuple[HoldKind, ...]) -> bool:
    held = {track for hold in scene.holds_in(path, *kinds) for track in hold.tracks}
    return bool(path) and path <= held


def covered(scene: Scene, action: Action) -> list[Entry]:
    """M2: on this word the driver no longer walks out to stop the next train himself."""
    place = place_of(scene, action)
    path = scene.tracks_under(place)
    if not _is_held(scene, path, COVERING):
        cause = _("This book does not hold that track. Close it, or write the E 376, first.")
        raise Refused("M2", cause)
    at_post = frozenset() if place.peer else path
    asked = Request(Move.PROTECT, place.peer, place.rail, action.train, at_post=at_post)
    for hold in in_the_way(scene, asked):
        cause = _("Something may still come towards the obstacle. {reason}")
        raise Refused("M2", cause.fill(reason=explain(scene, hold)))
    report = Reported(scene.now, "covered", action.train, place, text=_next_number(scene, action))
    return vehicle_reports.with_its_line(scene, report)


def remove_cable(scene: Scene, action: Action) -> list[Entry]:
    number = _next_number(scene, action)
    return [
        _line(scene, action.verb, action.train, number),
        Reported(scene.now, action.verb, action.train, text=number),
    ]


# The radio


def _protections(scene: Scene, train: str) -> list[Hold]:
    """That of its own staff, and any on a track that the train is on or has leave for."""
    own = [hold for hold in scene.holds if hold.train == train]
    path = frozenset().union(*(hold.tracks | scene.way(hold.rail) for hold in own))
    protections = (hold for hold in scene.holds if hold.kind is HoldKind.PROTECTION)
    return [hold for hold in protections if hold.train == train or hold.tracks & path]


def radio_message(scene: Scene, action: Action) -> list[Entry]:
    """M3. A stop is written at once, and its read-back may follow."""
    line, report, *others = vehicle_reports.radio_message(scene, action)
    assert isinstance(line, Remark) and isinstance(report, Reported)
    train, code = action.train, report.text
    repeated = action.details.get("read_back", "").lower()
    if repeated not in ("", "yes", "no") or (repeated and code not in radio.READ_BACK):
        cause = _("Only radio 11, 12 and 14 have a read-back, which is given or not.")
        raise Refused(INPUT, hinted(cause, "read_back=no"))
    for hold in _protections(scene, train) if code == radio.LIFT else ():
        cause = _("No radio 14 to train {train} while a protection stands. {reason}")
        raise Refused("M3", cause.fill(train=train, reason=explain(scene, hold)))
    if code in radio.READ_BACK and not (repeated or action.confirmed):
        repeated = "no"
    if repeated == "no":
        report = replace(report, what="radio-sent")
    waiting = any((wait.kind, wait.train) == (REPAIRING, train) for wait in scene.state.waits)
    if code == radio.REPAIRING and not (waiting or scene.distress_of(train)):
        others.append(Reported(scene.now, REPAIRING, train, other=str(MINUTES[REPAIRING])))
    return [replace(line, text=repeated), report, *others]


def read_back(scene: Scene, action: Action) -> list[Entry]:
    train, typed = action.train, action.details.get("code", "")
    sent = [mark.subject for mark in scene.marks(MarkKind.UNREPEATED, train=train)]
    codes = [code for code in sent if typed in ("", code)]
    if not codes:
        cause = _("No such radio message to train {train} waits for its read-back.", train=train)
        raise Refused("M3", cause)
    if len(codes) > 1:
        cause = _("Give the radio message, one of: {codes}.", codes=", ".join(codes))
        raise Refused(INPUT, hinted(cause, f"code={codes[0]}"))
    return [
        _line(scene, action.verb, train, subject=codes[0]),
        Reported(scene.now, "radio", train, text=codes[0]),
    ]


def radio_alarm(scene: Scene, action: Action) -> list[Entry]:
    """M4. With a train it was that driver's call, and without one it is ours."""
    train = train_number(action.details["train"]) if "train" in action.details else ""
    said = ", ".join(filter(None, (action.details.get("place"), action.text)))
    return [
        _line(scene, "driver-alarm" if train else action.verb, train, said),
        Reported(scene.now, action.verb, train, text=said),
        *_to_neighbours(scene, Message(action.verb, scene.now, details=Details(reason=said[:200]))),
    ]


def _to_neighbours(scene: Scene, message: Message) -> list[Entry]:
    return [messages.told(scene, peer, message) for peer in scene.neighbours]


def alarm_received(scene: Scene, peer: str, message: Message) -> list[Entry]:
    """M4: his alarm stands here too, and his word ends only that one."""
    entries: list[Entry] = [messages.told(scene, peer, message, mine=False)]
    his = any(mark.by == peer for mark in scene.marks(MarkKind.ALARM))
    if message.code == "danger-over" and not his:
        return entries
    said = ": ".join(filter(None, (scene.name(peer), message.details.reason)))
    report = Reported(scene.now, message.code, other=peer, text=said)
    return [*entries, _line(scene, message.code, "", said), report]


def danger_over(scene: Scene, action: Action) -> list[Entry]:
    """M4: to all trains, or to one, whose driver repeats it."""
    if not scene.marks(MarkKind.ALARM):
        raise Refused("M4", _("No radio alarm stands."))
    if action.train:
        _is_read_back(action)
    return [
        _line(scene, "danger-over-for" if action.train else action.verb, action.train),
        Reported(scene.now, action.verb, action.train),
        *([] if action.train else _to_neighbours(scene, Message(action.verb, scene.now))),
    ]


# Waiting times


def _signal(scene: Scene, action: Action) -> str:
    """A signal that the line file does not list can close too."""
    typed = action.details.get("signal", "")
    signal = scene.signal(typed) if typed else None
    if signal and signal.permissive and action.verb == UNTIMELY:
        cause = _("Signal {signal} is permissive, so the three minutes do not apply.")
        raise Refused("M5", cause.fill(signal=signal.id))
    return signal.id if signal else typed.upper()


def wait(scene: Scene, action: Action) -> list[Entry]:
    """M5."""
    verb, train, signal = action.verb, action.train, _signal(scene, action)
    typed = action.details.get("minutes", str(MINUTES[verb]))
    if not re.fullmatch("[0-9]{1,3}", typed) or not 1 <= int(typed) <= LONGEST_WAIT:
        cause = _("Give the waiting time in whole minutes, from 1 to {most}.", most=LONGEST_WAIT)
        raise Refused(INPUT, hinted(cause, "minutes=10"))
    if verb == REPAIRING and scene.distress_of(train):
        raise Refused("M5", _("Train {train} is already in distress.", train=train))
    report = Reported(scene.now, verb, train, other=str(int(typed)), text=signal)
    until = scene.time(following(scene, report).state.waits[-1].until)
    return [_line(scene, verb, train, until, signal), report]


def wait_over(scene: Scene, action: Action) -> list[Entry]:
    """It only takes the reminder away, and so takes no line."""
    signal, kind = _signal(scene, action), action.details.get("of", "").lower()
    found = [
        wait
        for wait in scene.state.waits
        if action.train in ("", wait.train) and signal in ("", wait.signal)
        if kind in ("", wait.kind)
    ]
    if not found:
        raise Refused("M5", _("No such waiting time is running."))
    if len(found) > 1:
        cause = _("Several waiting times are running. Say which one is over.")
        raise Refused(INPUT, hinted(cause, f"1628 signal=B4 of={found[0].kind}"))
    over = found[0]
    return [Reported(scene.now, action.verb, over.train, other=over.kind, text=over.signal)]


def _rail_of(scene: Scene, train: str) -> str:
    return next((vehicle.place.rail for vehicle in reversed(scene.in_section(train))), "")


def queries(scene: Scene, entries: Sequence[Entry]) -> Iterator[Text]:
    """What is allowed, and is probably a slip."""
    for report in (entry for entry in entries if isinstance(entry, Reported)):
        peer = report.place.peer
        if report.what == "covered":
            if peer and (scene.unlinked(peer) or scene.outside.is_unconfirmed(peer)):
                text = _("Has {post} told you by telephone that his signal covers it too?")
                yield text.fill(post=scene.name(peer))
            if not _is_held(scene, scene.tracks_under(report.place), CLOSURES):
                yield _("Only a vehicle holds this track. Is that vehicle the obstacle?")
        elif report.what == "danger-over":
            dangers = [h for h in scene.holds if h.kind is HoldKind.RUNAWAY]
            sure = _("Do you know for certain that the danger is over?")
            yield join(" ", [*(explain(scene, hold) for hold in dangers), sure])
        elif report.what.startswith("radio") and report.text == radio.LIFT:
            if scene.marks(MarkKind.ALARM):
                yield _("A radio alarm still stands. May this train go on?")
            for hold in scene.holds_on(_rail_of(scene, report.train), HoldKind.RUNAWAY, *CLOSURES):
                yield _("May this train go on? {reason}", reason=explain(scene, hold))
        elif report.what == REPAIRING and int(report.other) < MINUTES[REPAIRING]:
            yield _("Normally a driver gets at least fifteen minutes. Is less meant?")


ACTIONS: dict[str, Callable[[Scene, Action], list[Entry]]] = {
    "covered": covered,
    "remove-cable": remove_cable,
    "radio": radio_message,
    "read-back": read_back,
    "radio-alarm": radio_alarm,
    "danger-over": danger_over,
    **dict.fromkeys(MINUTES, wait),
    "wait-over": wait_over,
}
