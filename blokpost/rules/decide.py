"""(state, action, now) -> entries or refusal: every action of a signalman comes through here."""

from __future__ import annotations

from collections.abc import Callable

from msgspec.structs import replace

from blokpost.errors import InputError
from blokpost.rules.actions import TEXT_VERBS, Action
from blokpost.rules.announcements import ANSWERS, HOLD_NOTICES, TABLE, WHOLE_TRAIN
from blokpost.rules.checks import block, replacement, rulebook
from blokpost.rules.railway.effects import following
from blokpost.rules.railway.entries import Copied, Entry, Reported, Said
from blokpost.rules.railway.records import Message, Ref
from blokpost.rules.railway.scene import Refusal, Scene
from blokpost.rules.resolve.announcement import draft
from blokpost.rules.resolve.draft import INPUT, Draft, Refused, addressee, require
from blokpost.rules.write import (
    alarms,
    disputes,
    drivers,
    form_entries,
    heard_notices,
    instruction,
    messages,
    restriction_lines,
    signatures,
    track_reports,
    vehicle_reports,
)
from blokpost.rules.write.remarks import remark
from blokpost.text import _
from blokpost.times import MINUTE, nearest, parse_time

# A line with the same code, train and number is the same line if it is this recent.
SAME_LINE_WITHIN = 5 * MINUTE
OFF_DUTY = (
    "sign-on",
    "sign-book",
    "staff",
    "printed",
    "print-failed",
    "radio-alarm",
    "instruction",
)


def decide(scene: Scene, action: Action) -> list[Entry] | Refusal:
    try:
        return _entries(scene, action)
    except Refused as refused:
        return refused.refusal
    except InputError as error:
        return Refusal(INPUT, error.text)


def _entries(scene: Scene, action: Action) -> list[Entry]:
    verb = action.verb
    # An emergency message does not wait for a signature (P13).
    emergency = verb in TABLE and TABLE[verb].emergency
    if not (scene.state.on_duty or emergency or verb in OFF_DUTY):
        raise Refused("K6", _("Nobody is on duty. Sign on first."))
    if verb in AT_THE_POST and track_reports.is_for_the_post(scene, action):
        return AT_THE_POST[verb](scene, action)
    require(replacement.refusals(scene, action))
    if verb in OTHER_ACTIONS:
        return OTHER_ACTIONS[verb](scene, action)
    if verb in TEXT_VERBS:
        return [remark(scene, action)]
    found = draft(scene, action)
    if action.heard:
        return _passed_on(scene, found, _heard(scene, found, action))
    return _own(scene, found, action)


def _passed_on(scene: Scene, alarm: Draft, first: Entry) -> list[Entry]:
    """H3: the copies are part of sending, hearing or acknowledging the alarm."""
    entries = [first]
    for copy in alarms.copies(scene, alarm):
        entries.append(messages.announced(following(scene, *entries), copy))
    return entries


def _own(scene: Scene, found: Draft, action: Action) -> list[Entry]:
    require(rulebook.refusals(scene, found))
    if found.code in WHOLE_TRAIN and not action.confirmed:
        raise Refused("B6", _("Confirm first that the signal is at danger and the train is whole."))
    if found.code not in ANSWERS:
        sent = messages.announced(scene, alarms.as_sent(scene, found))
        return [*_passed_on(scene, found, sent), *messages.closings(scene, found)]
    entries: list[Entry] = [messages.answered(scene, found)]
    if found.code == "SOSz" and found.about and not found.details.relayed:
        return _passed_on(scene, found._replace(code=found.about.code, mine=False), entries[0])
    return [*entries, *messages.joinings(scene, found)]


def _heard(scene: Scene, found: Draft, action: Action) -> Entry:
    """N1: what a neighbour said is written even if he should not have said it."""
    number, at = action.number, None
    if "time" in action.details:
        at = nearest(scene.now, *parse_time(action.details["time"])[:2], scene.line.timezone)
    skew = None if at is None else at // MINUTE - scene.now // MINUTE
    if found.code in ANSWERS:
        late = found.code == "B" and any(block.prompt_answer(scene, found))
        answer = messages.answered(scene, found, number, at, "B3" if late else "", heard=True)
        return replace(answer, skew=skew)
    ref = Ref(found.peer, found.code, number, found.train)
    for x in scene.state.exchanges:
        if x.ref == ref and (not x.answer or scene.now - x.since < SAME_LINE_WITHIN):
            cause = _("This announcement is already in the book, on line {number}.")
            raise Refused("N2", cause.fill(number=x.spot.number))
    return replace(messages.announced(scene, found, number, at, heard=True), skew=skew)


def _invite(scene: Scene, action: Action) -> list[Entry]:
    found = Draft("invite", addressee(scene, action), not action.heard, action.train)
    require(block.invitation(scene, found))
    message = Message("invite", scene.now, train=action.train)
    return [messages.told(scene, found.peer, message, found.mine, action.heard)]


def _copy(scene: Scene, action: Action) -> list[Entry]:
    """N5. `Inbox.take` then writes what was waiting."""
    peer = addressee(scene, action, list(scene.outside.copying))
    if peer not in scene.outside.copying:
        raise Refused("N5", _("There is nothing from {post} to copy in.", post=scene.name(peer)))
    if action.verb == "copy-in":
        return [Copied(scene.now, peer, True)]
    return [Copied(scene.now, peer, False), disputes.declare(scene, peer, "differs")]


AT_THE_POST = {"close-track": track_reports.close_track, "open-track": track_reports.open_track}
OTHER_ACTIONS: dict[str, Callable[[Scene, Action], list[Entry]]] = {
    "sign-on": signatures.sign_on,
    "sign-off": signatures.sign_off,
    "sign-book": signatures.sign_books,
    "read": signatures.sign_for_news,
    "void": signatures.void_line,
    "staff": signatures.change_staff,
    "invite": _invite,
    "standing": vehicle_reports.standing,
    "here": vehicle_reports.here,
    "gone": vehicle_reports.gone,
    "renumber": vehicle_reports.renumber,
    "divide": vehicle_reports.divide,
    "join": vehicle_reports.join,
    "wagons": vehicle_reports.wagons,
    "not-there": vehicle_reports.not_there,
    "checked": lambda scene, action: [Reported(scene.now, "checked")],
    "collar": track_reports.collar,
    "hand-over": track_reports.hand_over,
    "hand-back": track_reports.hand_back,
    "settle": disputes.sign,
    "speed-limit": restriction_lines.speed_limit,
    "fault": restriction_lines.fault,
    "mended": restriction_lines.mended,
    "warned": restriction_lines.warned,
    **dict.fromkeys(HOLD_NOTICES, heard_notices.heard),
    "said": lambda scene, action: [Said(scene.now, addressee(scene, action))],
    "copy-in": _copy,
    "refuse-copy": _copy,
    "form": form_entries.issue,
    "void-form": form_entries.void,
    "printed": form_entries.printed,
    "print-failed": form_entries.printed,
    **drivers.ACTIONS,
    "instruction": instruction.write,
}
