"""Which rules guard which code. The first refusal is the one that the signalman gets."""

from __future__ import annotations

from blokpost.rules import block, cancelling, service, special
from blokpost.rules.announcements import TABLE
from blokpost.rules.drafts import Check, Draft
from blokpost.rules.scene import Refusal, Refusals, Scene
from blokpost.text import _

_OPEN_SECTION = (
    service.undisputed,
    service.in_service,
    service.steady_working,
    special.not_protected,
    special.not_locked,
)
_FREE_TRACK = (block.d_before_a, block.single_track, special.no_loose_order)
_ASKING = (*_OPEN_SECTION, service.both_have_answered, special.no_collar, *_FREE_TRACK)
_GIVING = (*_OPEN_SECTION, *_FREE_TRACK, block.sound_question)
_CHANGING = (
    service.undisputed,
    service.in_service,
    service.may_change_working,
    special.not_locked,
    special.no_loose_order,
)

# A code that is not listed needs nothing of its own: an answer only needs its question.
CHECKS: dict[str, tuple[Check, ...]] = {
    "A": (*_ASKING, block.pause_after_x, block.names_destination),
    "B": (block.prompt_answer, *_GIVING, block.no_opposing_train),
    "C": (
        service.undisputed,
        block.needs_b,
        special.not_locked,
        special.not_protected,
        special.no_collar,
        special.signal_released,
        service.wrong_line_order,
    ),
    "D": (block.needs_c, special.not_locked, special.entry_signal_at_danger, block.sent_onward),
    "Dz": (special.not_locked,),
    "E": (cancelling.has_target, cancelling.may_cancel),
    "F": (block.needs_c,),
    "S": (service.in_service, special.block_first),
    "Am": _ASKING,
    "Bm": _GIVING,
    "Dm": (special.has_opener,),
    "HS": (service.undisputed, service.may_close, special.no_loose_order),
    "HSz": (service.undisputed, service.may_join, special.no_loose_order),
    "RS": (special.has_opener,),
    "RSz": (service.undisputed, service.may_part, special.no_loose_order),
    "CCV": _CHANGING,
    "CCVz": _CHANGING,
    "Aa": (service.undisputed, special.may_ask_leave, special.one_leave),
    "Ba": (
        service.undisputed,
        special.one_leave,
        special.may_give_leave,
        special.no_loose_order,
        block.sound_question,
    ),
    "Da": (special.has_opener,),
    "Sl": (service.undisputed, special.block_first),
    "Sg": (service.undisputed, special.block_first, special.signal_not_ordered),
    "Sa": (special.has_opener,),
    **dict.fromkeys(("Kr", "Ao", "I", "Io"), (service.in_service,)),
    **{code: (special.was_received,) for code, row in TABLE.items() if row.receipt},
}

# What our own book can tell about a neighbour's announcement.
_KNOWN_HERE = (block.needs_c, special.has_opener, cancelling.has_target, special.was_received)


def refusals(scene: Scene, draft: Draft) -> Refusals:
    """Why we may not send this."""
    row = TABLE.get(draft.code)
    if row and (row.emergency or draft.details.unasked):
        return  # a fact, which can always be written
    if row:
        yield from cancelling.no_open_cancellation(scene, draft)
    for check in CHECKS.get(draft.code, ()):
        yield from check(scene, draft)
    if row and not row.receipt:
        yield from _not_yet_asked(scene, draft)


def _not_yet_asked(scene: Scene, draft: Draft) -> Refusals:
    for x in scene.standing(draft.code, draft.peer, mine=True):
        same = x.details.signal == draft.details.signal and (
            x.train == draft.train or draft.code in ("Da", "Dm")
        )
        # F is repeated every ten minutes, answered or not.
        if same and not x.answer and draft.code != "F":
            cause = _("The {code} of {time} with {post} has no answer yet.")
            cause = cause.fill(code=x.code, time=scene.time(x.at), post=scene.name(x.peer))
            yield Refusal(TABLE[x.code].rule, cause)


def breach(scene: Scene, draft: Draft) -> str:
    """N1, N4: the rule that an announcement breaks which must be written all the same."""
    if draft.code in ("C", "SOS5") and draft.train and draft.rail:
        given = scene.held("accepted", draft.peer, draft.mine, draft.train)
        crossed = scene.held("cancelling", draft.peer, draft.mine, draft.train)
        if draft.details.unasked or draft.code == "SOS5":
            return "N4"
        return "" if given or (crossed and crossed.agreed) else "B5"
    if draft.mine:
        return ""
    if draft.code in ("A", "Am"):
        for kind, x in scene.holds(draft.rail):
            if not (x.mine and kind in ("asked", "cancelling")):
                return "B7" if x.mine else "B2"
    for check in CHECKS.get(draft.code, ()):
        if check in _KNOWN_HERE and (refusal := next(check(scene, draft), None)):
            return refusal.rule
    return ""
