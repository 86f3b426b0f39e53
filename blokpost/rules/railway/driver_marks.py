"""What stands between the signalman and a driver: radio orders, a radio alarm, a waiting time."""

from __future__ import annotations

from collections.abc import Callable

from msgspec.structs import replace

from blokpost.orders import radio
from blokpost.orders.passing import passes_a_signal
from blokpost.rules.railway.entries import Announced, Entry, FormIssued, Reported
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Mark, MarkKind, State, Wait
from blokpost.times import MINUTE

# The waiting times, each by the action that starts it.
AT_THE_TELEPHONE, UNTIMELY, REPAIRING = "driver-waits", "closed-untimely", "repairing"
MINUTES = {AT_THE_TELEPHONE: 5, UNTIMELY: 3, REPAIRING: 15}


def _changed(state: State, ends: Callable[[Mark], bool], *new: Mark) -> State:
    return replace(state, marks=(*(mark for mark in state.marks if not ends(mark)), *new))


def without_unrepeated(state: State, train: str, code: str) -> State:
    """A 14 takes the place of any order that is not read back, and an order that of a 14."""
    if code not in radio.READ_BACK:
        return state
    return _changed(
        state,
        lambda m: (
            (m.kind, m.train) == (MarkKind.UNREPEATED, train)
            and (m.subject == code or radio.LIFT in (m.subject, code))
        ),
    )


def _unrepeated(scene: Scene, report: Reported) -> State:
    """Nobody may count on a stop that is not read back, nor on one of which the 14 is sent."""
    train, code = report.train, report.text
    state = without_unrepeated(scene.state, train, code)
    return _changed(
        state,
        lambda m: code == radio.LIFT and (m.kind, m.train) == (MarkKind.RADIO, train),
        Mark(MarkKind.UNREPEATED, report.at, train=train, subject=code),
    )


def _alarm(scene: Scene, report: Reported) -> State:
    """It binds every driver again."""
    alarm = Mark(
        MarkKind.ALARM, report.at, train=report.train, subject=report.text, by=report.other
    )
    return _changed(scene.state, lambda m: m.kind == MarkKind.OUT_OF_ALARM, alarm)


def _danger_over(scene: Scene, report: Reported) -> State:
    if report.other:
        return _changed(scene.state, lambda m: (m.kind, m.by) == (MarkKind.ALARM, report.other))
    if not report.train:
        return _changed(scene.state, lambda m: m.kind in (MarkKind.ALARM, MarkKind.OUT_OF_ALARM))
    told = Mark(MarkKind.OUT_OF_ALARM, report.at, train=report.train)
    return _changed(scene.state, lambda m: (m.kind, m.train) == (told.kind, told.train), told)


def _numbered(scene: Scene, report: Reported) -> State:
    return replace(scene.state, order_number=max(scene.state.order_number, int(report.text)))


def _without_waits(state: State, ends: Callable[[Wait], bool]) -> State:
    return replace(state, waits=tuple(wait for wait in state.waits if not ends(wait)))


def _waits(scene: Scene, report: Reported) -> State:
    """It ends on a whole minute, so that the time that is shown never cuts a least wait short."""
    end = report.at + int(report.other) * MINUTE
    end += -(end % MINUTE) if report.what == AT_THE_TELEPHONE else -end % MINUTE
    wait = Wait(report.what, report.at, end, report.train, report.text)
    state = _without_waits(scene.state, lambda other: _key(other) == _key(wait))
    return replace(state, waits=(*state.waits, wait))


def _key(wait: Wait) -> tuple[str, str]:
    return wait.kind, wait.signal if wait.kind == UNTIMELY else wait.train


def _wait_over(scene: Scene, report: Reported) -> State:
    named = (report.other, report.train, report.text)
    return _without_waits(scene.state, lambda w: (w.kind, w.train, w.signal) == named)


def after(state: State, entry: Entry) -> State:
    """A wait is over when the book learns that its train has moved on, or is in distress."""
    train, kinds = _ended_by(entry)
    if not (train and kinds):
        return state
    return _without_waits(state, lambda wait: wait.train == train and wait.kind in kinds)


def _ended_by(entry: Entry) -> tuple[str, tuple[str, ...]]:
    every, repair = tuple(MINUTES), (REPAIRING,)
    match entry:
        case Announced(message=message, withdrawn=False):
            # After our own D it may still stand at one of our signals.
            if message.code == ("C" if entry.mine else "D"):
                return message.train, every
            return message.train, repair * (message.code in ("D", "returned", "SOS4"))
        case FormIssued(kind="E376", values=values):
            return values["train"], repair * (values["nature"] != "incident")
        case FormIssued(values=values) if passes_a_signal(entry.kind, values):
            return values["train"], (AT_THE_TELEPHONE, UNTIMELY)
        case Reported(what="gone"):
            return entry.train, every
        case Reported(what="radio"):
            return entry.train, repair * (entry.text in (radio.REPAIRED, radio.DISTRESS))
    return "", ()


# The keys are stored.
EFFECTS: dict[str, Callable[[Scene, Reported], State]] = {
    "radio-sent": _unrepeated,
    "radio-alarm": _alarm,
    "danger-over": _danger_over,
    "covered": _numbered,
    "remove-cable": _numbered,
    **dict.fromkeys(MINUTES, _waits),
    "wait-over": _wait_over,
}
