"""How announcements and answers open, end and cancel exchanges."""

from __future__ import annotations

from collections.abc import Iterable

from msgspec.structs import replace

from blokpost.rules.announcements import TABLE
from blokpost.rules.state.entries import (
    Announced,
    Answered,
)
from blokpost.rules.state.records import Exchange, Ref, State

# Exchanges that hold nothing are kept a while, for B4 and so that E can cancel them.
SPENT_KEPT = 12


HOLDING = frozenset({"CCV", *(code for row in TABLE.values() for code in row.closes)}) - {"SOS5"}


# Marks that belong to one passage of a train through a section.
PASSAGE_MARKS = ("collar", "standing", "order", "wrong-line", "assistance")


def find(exchanges: Iterable[Exchange], peer: str, ref: Ref | None) -> Exchange | None:
    """The latest one: after a hundred lines an old exchange can carry the same number."""
    return next((x for x in reversed(list(exchanges)) if x.peer == peer and x.ref == ref), None)


def ended_by(exchanges: Iterable[Exchange], closer: Exchange) -> list[Exchange]:
    """The earlier exchanges that a D, Dm, Da, Sa, RS or the end of a CCV brings to an end."""
    codes = ("CCV",) if closer.details.end else TABLE[closer.code].closes
    side = closer.mine != (closer.code in ("D", "Sa"))
    group = []
    for x in exchanges:
        if x.spot == closer.spot:
            break
        if x.peer != closer.peer or x.code not in codes or x.refused:
            continue
        same_side = x.code == "CCV" or (x.mine == side) != (x.code == "F")
        same_subject = (x.train, x.details.signal) == (closer.train, closer.details.signal)
        if same_side and (same_subject or closer.code in ("Da", "Dm")):
            group.append(x)
    return group


def changed(
    exchanges: list[Exchange], which: Iterable[Exchange], **changes: object
) -> list[Exchange]:
    spots = {x.spot for x in which}
    return [replace(x, **changes) if x.spot in spots else x for x in exchanges]


def _is_spent(x: Exchange) -> bool:
    holds = x.code in HOLDING or x.enters or TABLE[x.code].closes
    return bool(x.answer) and not x.cancelled and (x.refused or not holds)


def announce(state: State, entry: Announced) -> State:
    message = entry.message
    if TABLE[message.code].receipt:
        return state
    assert message.ref is not None
    new = Exchange(
        entry.peer,
        entry.mine,
        message.ref,
        entry.spot,
        message.at,
        entry.at - entry.age,
        message.details,
        message.rail,
        flag=entry.flag,
        target=message.target,
    )
    exchanges = [x for x in state.exchanges if not _is_superseded(x, new)]
    if new.code == "E":
        return _cancel(replace(state, exchanges=tuple(exchanges)), new)
    if new.code == "D":
        # A D proves that the train ran, so an E on its C that crossed it is void.
        ran = [x for x in ended_by(exchanges, new) if x.enters and x.cancelled]
        exchanges = _void_cancellation(exchanges, ran)
    if new.enters and new.mine:
        exchanges = changed(exchanges, _arriving(exchanges, new), onward=True)
        state = _without_marks(state, new, ("assistance",))
    elif new.enters:
        # Over a slow link the train can have passed us before its C comes in.
        passage = ("A", new.peer, new.train)
        asked = (x for x in exchanges if (x.code, x.peer, x.train) == passage and x.agreed)
        new = replace(new, onward=any(x.onward and not x.done for x in asked))
    return replace(state, exchanges=(*exchanges, new))


def _is_superseded(old: Exchange, new: Exchange) -> bool:
    if old.peer != new.peer or old.details.signal != new.details.signal:
        return False
    if old.done:
        # The next ending on this track makes the one before it history.
        ends = bool(TABLE[new.code].closes) and not new.flag
        return ends and old.rail == new.rail and bool(old.answer) and not old.cancelled
    return _is_spent(old) and (old.code, old.train, old.mine) == (new.code, new.train, new.mine)


def _arriving(exchanges: list[Exchange], leaving: Exchange) -> list[Exchange]:
    return [
        x
        for x in exchanges
        if x.train == leaving.train and x.peer != leaving.peer and not x.mine and not x.done
    ]


def _void_cancellation(exchanges: list[Exchange], targets: list[Exchange]) -> list[Exchange]:
    against = [e for e in exchanges for x in targets if (e.peer, e.target) == (x.peer, x.ref)]
    return changed(changed(exchanges, against, target=None), targets, cancelled=False)


def _cancel(state: State, cancel: Exchange) -> State:
    """What restricts takes hold at once: the target permits nothing more, and ends nothing."""
    exchanges = list(state.exchanges)
    target = find(exchanges, cancel.peer, cancel.target)
    if target is None or _has_overtaken(exchanges, target):
        return replace(state, exchanges=(*exchanges, replace(cancel, target=None)))
    exchanges = changed(exchanges, [target], cancelled=True, done=False)
    if not TABLE[target.code].final and not target.flag:
        exchanges = changed(exchanges, ended_by(exchanges, target), done=False, revived=True)
    if target.enters and target.mine:
        exchanges = changed(exchanges, _arriving(exchanges, target), onward=False)
    return replace(state, exchanges=(*exchanges, cancel))


def _has_overtaken(exchanges: list[Exchange], target: Exchange) -> bool:
    """Whether the E crossed something that makes its target stand."""
    if TABLE[target.code].final:
        return bool(target.answer)
    return target.enters and any(
        x.code == "D" and target in ended_by(exchanges, x) for x in exchanges
    )


def answer(state: State, entry: Answered) -> State:
    exchanges = list(state.exchanges)
    asked = next(x for x in exchanges if x.spot == entry.spot)
    if asked.cancelled and TABLE[asked.code].final:
        exchanges = _void_cancellation(exchanges, [asked])
        asked = replace(asked, cancelled=False)
    flag = entry.flag or asked.flag
    exchanges = changed(exchanges, [asked], answer=entry.message.code, since=entry.at, flag=flag)
    if asked.code == "E":
        exchanges = [x for x in exchanges if x.spot not in (asked.spot, entry.strikes)]
    elif (TABLE[asked.code].closes or asked.details.end) and not asked.cancelled:
        group = [asked] if asked.flag else [*ended_by(exchanges, asked), asked]
        if TABLE[asked.code].final:
            exchanges = [x for x in exchanges if x.spot not in {gone.spot for gone in group}]
        exchanges = changed(exchanges, group, done=True)
        if asked.code == "D" and not asked.flag:
            state = _without_marks(state, asked, PASSAGE_MARKS)
    stale = [x for x in exchanges if x.peer == asked.peer and _is_spent(x)][:-SPENT_KEPT]
    return replace(state, exchanges=tuple(x for x in exchanges if x not in stale))


def _without_marks(state: State, exchange: Exchange, kinds: tuple[str, ...]) -> State:
    passage = (exchange.peer, exchange.train)
    marks = (m for m in state.marks if m.kind not in kinds or (m.peer, m.train) != passage)
    return replace(state, marks=tuple(marks))
