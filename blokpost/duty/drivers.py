"""The sentences to speak to a driver, and the reminders of what stands with one."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from blokpost.orders import radio
from blokpost.orders.dictation import spell
from blokpost.rules.actions import Action
from blokpost.rules.checks.refusals import rail_text
from blokpost.rules.railway.driver_marks import AT_THE_TELEPHONE, REPAIRING, UNTIMELY
from blokpost.rules.railway.entries import Entry, Remark, Reported
from blokpost.rules.railway.records import Place
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import MarkKind, Wait
from blokpost.rules.railway.tracks import WHOLE_POST
from blokpost.text import Text, _, join

SENTENCES = {
    "covered": _("Driver of train {train}: the obstacle is covered by fixed signals. {where}."),
    "remove-cable": _("Driver of train {train}: remove the short-circuit cable."),
    "radio-alarm": _("Alarm - Alarme. {text}"),
    "danger-over": _("To all trains: the danger is over."),
    "danger-over-for": _("Train no. {train}, the danger is over."),
}
NUMBERED = ("covered", "remove-cable")
# While the time runs, and when it has passed.
WAITS = {
    AT_THE_TELEPHONE: (
        _("Train {train} waits at the signal. Its driver telephones again at {time}."),
        _(
            "The wait of train {train} at the signal ended at {time}. "
            "Clear the signal, give the driver a new time, or write an order."
        ),
    ),
    UNTIMELY: (
        _(
            "Signal {signal} closed untimely. Do not clear it before {time}: "
            "until then the driver needs an S 422."
        ),
        _(
            "Signal {signal} closed untimely. "
            "Since {time} it may be cleared again without an order."
        ),
    ),
    REPAIRING: (
        _("The driver of train {train} tries to repair until {time}."),
        _(
            "The time to repair train {train} ended at {time}. "
            "Unless it can go on, have it declared in distress."
        ),
    ),
}
# A rule, a sentence, the action of its button, and whether it is urgent.
Due = tuple[str, Text, Action | None, bool]


def to_speak(scene: Scene, entries: Sequence[Entry]) -> Text | None:
    """From what an action writes, or would write."""
    line = next(iter(entries), None)
    if not (isinstance(line, Remark) and line.kind in SENTENCES):
        return None
    said = SENTENCES[line.kind].fill(train=spell(line.train), text=line.text)
    for report in (e for e in entries if isinstance(e, Reported) and e.what == "covered"):
        said = said.fill(where=_where(scene, report.place))
    return said


def _where(scene: Scene, place: Place) -> Text:
    """The driver is not at the post, so a track has the names of both its ends."""
    if place.peer:
        return rail_text(scene, place.rail, afar=True)
    track = place.track != WHOLE_POST and _("track {track}", track=place.track)
    return join(", ", [scene.name(scene.post), track])


def number_and_time(scene: Scene, entries: Sequence[Entry]) -> Text | None:
    line = next(iter(entries), None)
    if not (isinstance(line, Remark) and line.kind in NUMBERED):
        return None
    return _("Message no. {number}, at {time}.", number=spell(line.text), time=scene.time(line.at))


def standing(scene: Scene) -> Iterator[Due]:
    told = ", ".join(mark.train for mark in scene.marks(MarkKind.OUT_OF_ALARM))
    for mark in scene.marks(MarkKind.ALARM):
        text = join(
            " ",
            [
                _("Radio alarm since {time}: {text}.", time=scene.time(mark.at), text=mark.subject),
                _("Drivers stop or run on sight. The alarm itself holds no track."),
                told and _("Told that the danger is over: {trains}.", trains=told),
            ],
        )
        yield "M4", text, Action("danger-over"), True
    for mark in scene.marks(MarkKind.UNREPEATED):
        train, code = mark.train, mark.subject
        text = _(
            "Radio {code} to train {train} ({what}) was sent at {time}. "
            "It counts once the driver has read it back and said who he is."
        )
        text = text.fill(code=code, train=train, what=radio.MESSAGES[code])
        heard = Action("read-back", train, details={"code": code})
        yield "M3", text.fill(time=scene.time(mark.at)), heard, True
    for wait in scene.state.waits:
        passed = scene.now >= wait.until
        text = WAITS[wait.kind][passed]
        text = text.fill(train=wait.train, signal=wait.signal, time=scene.time(wait.until))
        fails = passed and wait.kind == REPAIRING
        yield "M5", text, _report(wait) if fails else _over(wait), passed


def _report(wait: Wait) -> Action:
    return Action("form", wait.train, details={"nature": "distress"}, text="E376")


def _over(wait: Wait) -> Action:
    signal = {"signal": wait.signal} if wait.signal else {}
    return Action("wait-over", wait.train, details={"of": wait.kind, **signal})


def second_buttons(scene: Scene) -> dict[str, Action]:
    """A train whose time has passed may have been repaired after all."""
    return {str(_report(w)): _over(w) for w in scene.state.waits if w.kind == REPAIRING}


def new_instruction(scene: Scene) -> Iterator[Text]:
    """For the first handover after a change."""
    edition = scene.state.instruction
    if edition and not edition.taken_over:
        text = (
            _("The local instruction was changed at {time} ({chief}). Read it.")
            if edition.length
            else _("The local instruction was withdrawn at {time} ({chief}).")
        )
        yield text.fill(chief=edition.chief, time=scene.time(edition.at))
