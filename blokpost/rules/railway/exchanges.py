"""How announcements and answers open, end and cancel exchanges."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import takewhile

from msgspec.structs import replace

from blokpost.rules.announcements import NEGATIVE, TABLE, WHOLE_TRAIN
from blokpost.rules.railway.entries import Announced, Answered
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.records import Ref
from blokpost.rules.railway.state import Exchange, Mark, MarkKind, State
from blokpost.rules.railway.tracks import other_track, overlap

# Exchanges that hold nothing are kept a while, for B4 and so that E can cancel them.
SPENT_KEPT = 12
WITHDRAWN_KEPT = 6
HOLDING = frozenset({"A", "C", "F", "Am", "Aa", "Sg", "HS", "CCV"})
# Marks that end with one passage of a train through a section, whichever way it ran.
PASSAGE_MARKS = (HoldKind.COLLAR, MarkKind.AT_SIGNAL, MarkKind.WRONG_LINE, MarkKind.HELPED)
# A post that asks for a track, or gives it, has none of these on it for another train.
PROVED_GONE = (HoldKind.SIGNAL, HoldKind.POINTS)


def find(exchanges: Iterable[Exchange], peer: str, ref: Ref | None) -> Exchange | None:
    """The latest one: after a hundred lines an old exchange can carry the same number."""
    return next((x for x in reversed(list(exchanges)) if x.peer == peer and x.ref == ref), None)


def ended_by(exchanges: Iterable[Exchange], closer: Exchange) -> list[Exchange]:
    """The earlier exchanges that a D, or another ending, brings to an end."""
    earlier = takewhile(lambda x: x.spot != closer.spot, exchanges)
    group = [x for x in earlier if x.peer == closer.peer and not x.refused]
    if closer.code == "open-track":
        numbered = [x for x in group if x.ref == closer.target]
        return [x for x in numbered if x.details.reason == closer.details.reason] or numbered
    if closer.code == "all-clear":
        # An alarm that was only repeated ends with the first.
        named = find(group, closer.peer, closer.target)
        return [x for x in group if named and _alarm(x) == _alarm(named)]
    return [x for x in group if _closes(closer, x)]


def _alarm(x: Exchange) -> tuple[object, ...]:
    return x.code, x.mine, x.train, x.rail, x.details.lasting


def _closes(closer: Exchange, x: Exchange) -> bool:
    if x.code not in (("CCV",) if closer.details.end else TABLE[closer.code].closes):
        return False
    if x.code in ("SOS4", "assist"):
        return x.train == closer.train and _lasts(x)
    side = closer.mine != (closer.code in ("D", "Sa"))
    same_side = x.code == "CCV" or (x.mine == side) != (x.code == "F")
    same_subject = (x.train, x.details.signal) == (closer.train, closer.details.signal)
    return same_side and (same_subject or closer.code in ("Da", "Dm"))


def _lasts(x: Exchange) -> bool:
    return x.details.lasting or x.code in ("close-track", "assist")


def changed(
    exchanges: list[Exchange], which: Iterable[Exchange], **changes: object
) -> list[Exchange]:
    spots = {x.spot for x in which}
    return [replace(x, **changes) if x.spot in spots else x for x in exchanges]


def _is_spent(x: Exchange) -> bool:
    holds = x.code in HOLDING or x.enters or TABLE[x.code].closes or (_lasts(x) and not x.done)
    return bool(x.answer) and not x.cancelled and (x.refused or not holds)


def opened_by(entry: Announced) -> Exchange:
    message = entry.message
    assert message.ref is not None
    return Exchange(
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
        named=message.target if entry.heard else None,
    )


def announce(state: State, new: Exchange) -> State:
    state = _with_marks(state, new.marks)
    if new.code in ("A", "Am") and not new.mine:
        state = _without_stale_marks(state, new)
    exchanges = [x for x in state.exchanges if not _is_superseded(x, new)]
    if new.code == "E":
        return _cancel(replace(state, exchanges=tuple(exchanges)), new)
    if new.code == "D":
        # A D proves that the train ran, so an E on its C that crossed it is void.
        ran = [x for x in ended_by(exchanges, new) if x.enters and x.cancelled]
        exchanges = _void_cancellation(exchanges, ran)
    if new.enters and new.mine:
        exchanges = changed(exchanges, _arriving(exchanges, new), onward=True)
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
        same_track = old.rail == new.rail or new.code == "Da"
        return ends and same_track and bool(old.answer) and not old.cancelled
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
    not_his = target and reports_a_danger(target) and target.mine != cancel.mine
    if target is None or not_his or _has_overtaken(exchanges, target):
        return replace(state, exchanges=(*exchanges, replace(cancel, target=None)))
    exchanges = changed(exchanges, [target], cancelled=True, done=False)
    if not TABLE[target.code].final and not target.flag:
        exchanges = changed(exchanges, ended_by(exchanges, target), done=False, revived=True)
        state = _with_marks(state, target.ends)
    if target.enters and target.mine:
        exchanges = changed(exchanges, _arriving(exchanges, target), onward=False)
    return replace(state, exchanges=(*exchanges, cancel))


def reports_a_danger(line: Exchange) -> bool:
    """B9: only the post that announced it can take it back."""
    alarm = line.details.lasting and line.code != "SOS1"
    return not line.done and (alarm or line.code == "close-track")


def _has_overtaken(exchanges: list[Exchange], target: Exchange) -> bool:
    """Whether the E crossed something that makes its target stand."""
    if TABLE[target.code].final:
        return bool(target.answer)
    return target.enters and any(
        x.code == "D" and target in ended_by(exchanges, x) for x in exchanges
    )


def answer(state: State, entry: Answered) -> State:
    exchanges = list(state.exchanges)
    if late := [x for x in state.withdrawn if x.spot == entry.spot]:
        # Its line has room for one answer.
        withdrawn = changed(list(state.withdrawn), late, answer=entry.message.code)
        return replace(state, withdrawn=tuple(withdrawn))
    asked = next(x for x in exchanges if x.spot == entry.spot)
    if asked.cancelled and TABLE[asked.code].final:
        exchanges = _void_cancellation(exchanges, [asked])
        asked = replace(asked, cancelled=False)
    code, flag = entry.message.code, entry.flag or asked.flag
    exchanges = changed(exchanges, [asked], answer=code, since=entry.at, flag=flag)
    if asked.code == "E":
        struck = [x for x in exchanges if x.spot == entry.strikes]
        state = withdraw(state, struck)
        exchanges = changed(exchanges, _overdue(exchanges, struck), done=True)
        exchanges = [x for x in exchanges if x.spot not in (asked.spot, entry.strikes)]
    elif code in ("B", "Bm") and asked.mine:
        state = _without_stale_marks(state, asked)
    elif _is_ending(asked) and not asked.cancelled and code not in NEGATIVE:
        exchanges = _end(exchanges, asked)
        state = state if asked.flag else _end_marks(state, asked)
    if len(exchanges) > SPENT_KEPT:
        stale = [x for x in exchanges if x.peer == asked.peer and _is_spent(x)][:-SPENT_KEPT]
        exchanges = [x for x in exchanges if x not in stale]
    return replace(state, exchanges=tuple(exchanges))


def _overdue(exchanges: list[Exchange], struck: list[Exchange]) -> list[Exchange]:
    """An F, and so its collar, goes with the C of a train that never entered."""
    trains = {(x.peer, x.train, not x.mine) for x in struck if x.enters}
    return [x for x in exchanges if x.code == "F" and (x.peer, x.train, x.mine) in trains]


def _is_ending(x: Exchange) -> bool:
    row = TABLE[x.code]
    return bool(row.closes) or x.details.end or (row.own and row.final)


def _end(exchanges: list[Exchange], closer: Exchange) -> list[Exchange]:
    group = [] if closer.flag else ended_by(exchanges, closer)
    if closer.code == "open-track" and group and ">" in closer.rail and "=" in group[0].rail:
        exchanges, group = changed(exchanges, group, rail=other_track(closer.rail)), []
    elif closer.code == "open-track":
        group = [x for x in group if overlap(x.rail, closer.rail)]
    if closer.code == "returned":
        exchanges = changed(exchanges, _arriving(exchanges, closer), onward=False)
    if TABLE[closer.code].final:
        # What has no answer yet is kept for it.
        gone = {x.spot for x in group if x.answer or not TABLE[closer.code].own} | {closer.spot}
        exchanges = [x for x in exchanges if x.spot not in gone]
    return changed(exchanges, [*group, closer], done=True)


def _end_marks(state: State, closer: Exchange) -> State:
    if closer.code in WHOLE_TRAIN:
        state = _without_marks(state, closer, PASSAGE_MARKS)
    ended = closer.ends
    # An obstruction of which nobody named the track stays on the one that is not opened.
    rest = tuple(
        replace(mark, rail=other_track(closer.rail))
        for mark in ended
        if closer.code == "open-track" and ">" in closer.rail and "=" in mark.rail
        if mark in state.marks
    )
    return _with_marks(replace(state, marks=tuple(m for m in state.marks if m not in ended)), rest)


def withdraw(state: State, struck: list[Exchange]) -> State:
    fallen = [mark for x in struck for mark in x.marks]
    marks = tuple(mark for mark in state.marks if mark not in fallen)
    return replace(state, marks=marks, withdrawn=(*state.withdrawn, *struck)[-WITHDRAWN_KEPT:])


def _with_marks(state: State, marks: tuple[Mark, ...]) -> State:
    return replace(state, marks=tuple(dict.fromkeys(state.marks + marks))) if marks else state


def _without_marks(state: State, exchange: Exchange, kinds: tuple[str, ...]) -> State:
    passage = (exchange.peer, exchange.train)
    marks = (m for m in state.marks if m.kind not in kinds or (m.peer, m.train) != passage)
    return replace(state, marks=tuple(marks))


def _without_stale_marks(state: State, asked: Exchange) -> State:
    """By telephone nobody tells us that his points are locked again. His A or B does."""
    stale = [
        m
        for m in state.marks
        if m.theirs and m.kind in PROVED_GONE and (m.peer, m.rail) == (asked.peer, asked.rail)
        if m.kind == HoldKind.POINTS or m.train != asked.train
    ]
    return replace(state, marks=tuple(m for m in state.marks if m not in stale)) if stale else state
