"""Which rules guard which code. The first refusal is the one that the signalman gets."""

from __future__ import annotations

from blokpost.rules.announcements import TABLE, code_in_words
from blokpost.rules.checks import (
    block,
    cancellations,
    incidents,
    out_of_service,
    sidings,
    signals,
    station,
    wrong_line,
)
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.scene import Refusal, Refusals, Scene
from blokpost.rules.railway.state import Exchange
from blokpost.rules.resolve.draft import Check, Draft
from blokpost.text import _

_OPEN_SECTION = (block.undisputed, out_of_service.in_service, wrong_line.steady_working)
_ASKING = (*_OPEN_SECTION, out_of_service.both_have_answered, block.free_to_ask)
_GIVING = (*_OPEN_SECTION, block.free_to_give, block.sound_question)
_CHANGING = (block.undisputed, out_of_service.in_service, wrong_line.may_change_working)

# A code that is not listed needs nothing of its own: an answer only needs its question.
CHECKS: dict[str, tuple[Check, ...]] = {
    "A": (*_ASKING, block.pause_after_x, block.names_destination),
    "B": (block.prompt_answer, *_GIVING, block.no_opposing_train),
    "C": (
        block.undisputed,
        block.needs_b,
        block.keeps_its_track,
        block.free_to_enter,
        incidents.keeps_its_leave,
        signals.signal_released,
        wrong_line.wrong_line_order,
    ),
    "D": (block.needs_c, block.may_be_out, signals.entry_signal_at_danger, block.sent_onward),
    "Dz": (block.may_be_out,),
    "E": (cancellations.has_target, cancellations.may_cancel),
    "F": (block.needs_c,),
    "S": (out_of_service.in_service, signals.block_first),
    "Am": _ASKING,
    "Bm": _GIVING,
    "Dm": (block.has_opener,),
    "HS": (block.undisputed, out_of_service.may_close),
    "HSz": (block.undisputed, out_of_service.may_join),
    "RS": (block.has_opener,),
    "RSz": (block.undisputed, out_of_service.may_part),
    "CCV": _CHANGING,
    "CCVz": _CHANGING,
    "Aa": (block.undisputed, sidings.may_ask_leave, sidings.one_leave),
    "Ba": (block.undisputed, sidings.one_leave, sidings.may_give_leave, block.sound_question),
    "Da": (block.has_opener,),
    "Sl": (block.undisputed, signals.block_first),
    "Sg": (block.undisputed, signals.block_first, signals.signal_not_ordered),
    "Sa": (block.has_opener,),
    "close-track": (out_of_service.works_the_section,),
    "open-track": (incidents.has_closure, incidents.handed_back),
    "returned": (block.needs_c, block.may_be_out),
    "all-clear": (incidents.has_alarm,),
    "assist": (block.undisputed, out_of_service.in_service, incidents.may_assist),
    "agree": (incidents.may_agree,),
    "I": (out_of_service.in_service, station.may_receive, station.has_room),
    **dict.fromkeys(("Io", "Ao"), (out_of_service.in_service, station.may_receive)),
    "Kr": (out_of_service.in_service,),
    **{code: (block.was_received,) for code, row in TABLE.items() if row.receipt},
}

# What our own book can tell about a neighbour's announcement.
_KNOWN_HERE = (
    block.needs_c,
    block.has_opener,
    cancellations.has_target,
    block.was_received,
    incidents.has_closure,
    incidents.has_alarm,
)


def refusals(scene: Scene, draft: Draft) -> Refusals:
    """Why we may not send this."""
    row = TABLE.get(draft.code)
    if row and (row.emergency or draft.details.unasked):
        return  # a fact, which can always be written
    if row:
        yield from cancellations.no_open_cancellation(scene, draft)
    for check in CHECKS.get(draft.code, ()):
        yield from check(scene, draft)
    if row and not row.receipt:
        yield from _not_yet_asked(scene, draft)


def _not_yet_asked(scene: Scene, draft: Draft) -> Refusals:
    for x in scene.standing(draft.code, draft.peer, mine=True):
        same = x.details.signal == draft.details.signal and (
            x.train == draft.train or draft.code in ("Da", "Dm")
        )
        if same and not x.answer and not _is_another(x, draft):
            cause = _("The {code} of {time} with {post} has no answer yet.")
            cause = cause.fill(
                code=code_in_words(x.code), time=scene.time(x.at), post=scene.name(x.peer)
            )
            yield Refusal(TABLE[x.code].rule, cause)


def _is_another(open_: Exchange, draft: Draft) -> bool:
    if draft.code in ("open-track", "all-clear"):
        named = draft.about.ref if draft.about else draft.target
        return (open_.target, open_.rail) != (named, draft.rail)
    if draft.code == "close-track":
        return (open_.rail, open_.details.reason) != (draft.rail, draft.details.reason)
    # F is repeated every ten minutes, answered or not.
    return draft.code == "F"


def breach(scene: Scene, draft: Draft) -> str:
    """N1, N4: the rule that an announcement breaks which must be written all the same."""
    if draft.code in ("C", "SOS5") and draft.train and draft.rail:
        given = scene.held(HoldKind.ACCEPTED, draft.peer, draft.mine, draft.train)
        crossed = scene.held(HoldKind.CANCELLING, draft.peer, draft.mine, draft.train)
        if draft.details.unasked or draft.code == "SOS5":
            return "N4"
        if draft.details.on_sight or draft.details.banks:
            return ""
        return "" if given or (crossed and crossed.agreed) else "B5"
    if draft.mine:
        return ""
    if draft.code in ("A", "Am"):
        for kind, x in scene.movements_on(draft.rail):
            crossing = x.mine and kind in (HoldKind.ASKED, HoldKind.CANCELLING)
            restated = not x.ref.number and (x.code, x.mine, x.train) == ("A", False, draft.train)
            if not (crossing or restated):
                return "B7" if x.mine else "B2"
    for check in CHECKS.get(draft.code, ()):
        if check in _KNOWN_HERE and (refusal := next(check(scene, draft), None)):
            return refusal.rule
    return ""
