"""How an entry changes the state. It is the same at the announcer and at the receiver."""

from __future__ import annotations

from collections.abc import Iterable

from msgspec.structs import replace

from blokpost.rules.announcements import TABLE
from blokpost.rules.state import reconciling
from blokpost.rules.state.entries import (
    Announced,
    Answered,
    BookOpened,
    BookSigned,
    ClockSet,
    Entry,
    FormIssued,
    FormVoided,
    Marked,
    PinTried,
    Recognised,
    Remark,
    Restored,
    Settled,
    Signature,
    Spoken,
    StaffChanged,
    Stated,
    Told,
)
from blokpost.rules.state.records import BookState, Exchange, Mark, Member, Ref, Spot, State

# Exchanges that hold nothing are kept a while, for B4 and so that E can cancel them.
SPENT_KEPT = 12
NAMES_KEPT = 12
NUMBERS_SKIPPED = 1000
HOLDING = frozenset({"CCV", *(code for row in TABLE.values() for code in row.closes)}) - {"SOS5"}
# Marks that belong to one passage of a train through a section.
PASSAGE_MARKS = ("collar", "standing", "order", "wrong-line", "assistance")


def apply(state: State, entry: Entry) -> State:
    if isinstance(entry, Spoken | Recognised | Settled):
        state = reconciling.apply(state, entry)
    match entry:
        case Announced():
            return _announce(_written(state, [entry.spot]), entry)
        case Answered():
            return _answer(state, entry)
        case Told():
            return _tell(state, entry)
        case Signature():
            names = tuple(dict.fromkeys((entry.name, *state.names)))[:NAMES_KEPT]
            state = replace(state, on_duty=entry.name if entry.starts else "", names=names)
            return _written(state, entry.spots)
        case Remark() | Stated():
            return _written(state, [entry.spot])
        case FormIssued():
            number = max(state.order_number, int(entry.values.get("number", 0)))
            marks = (*(m for m in state.marks if m not in entry.ends), *entry.marks)
            state = replace(state, forms=entry.serial, order_number=number, marks=marks)
            return _written(state, [entry.spot])
        case FormVoided():
            marks = (*(m for m in state.marks if m.form != entry.serial), *entry.restores)
            return _written(replace(state, marks=marks), [entry.spot])
        case Settled():
            return _settle(state, entry)
        case ClockSet():
            # Nobody can tell any more how old an open question is.
            waiting = [x for x in state.exchanges if not x.answer and x.code == "A"]
            return replace(
                state, exchanges=tuple(_changed(list(state.exchanges), waiting, since=0))
            )
        case Marked():
            return _mark(state, entry.mark, entry.on)
        case StaffChanged() | PinTried():
            return _staff(state, entry)
        case Restored():
            return replace(state, restored=True)
        case BookOpened():
            book = BookState(entry.key, entry.type, entry.number, entry.first)
            return replace(state, books=(*state.books, book))
        case BookSigned():
            return _with_book(state, replace(state.book(entry.key), signed_volume=entry.volume))
    return state


def apply_all(state: State, entries: Iterable[Entry]) -> State:
    for entry in entries:
        state = apply(state, entry)
    return state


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


def _with_book(state: State, book: BookState) -> State:
    return replace(state, books=tuple(book if b.key == book.key else b for b in state.books))


def _written(state: State, spots: Iterable[Spot]) -> State:
    for spot in spots:
        book = state.book(spot.book)
        recent = (*book.recent[-99:], spot.number)
        state = _with_book(state, replace(book, count=spot.index + 1, recent=recent))
    return state


def _changed(
    exchanges: list[Exchange], which: Iterable[Exchange], **changes: object
) -> list[Exchange]:
    spots = {x.spot for x in which}
    return [replace(x, **changes) if x.spot in spots else x for x in exchanges]


def _is_spent(x: Exchange) -> bool:
    holds = x.code in HOLDING or x.enters or TABLE[x.code].closes
    return bool(x.answer) and not x.cancelled and (x.refused or not holds)


def _announce(state: State, entry: Announced) -> State:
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
        exchanges = _changed(exchanges, _arriving(exchanges, new), onward=True)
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
    return _changed(_changed(exchanges, against, target=None), targets, cancelled=False)


def _cancel(state: State, cancel: Exchange) -> State:
    """What restricts takes hold at once: the target permits nothing more, and ends nothing."""
    exchanges = list(state.exchanges)
    target = find(exchanges, cancel.peer, cancel.target)
    if target is None or _has_overtaken(exchanges, target):
        return replace(state, exchanges=(*exchanges, replace(cancel, target=None)))
    exchanges = _changed(exchanges, [target], cancelled=True, done=False)
    if not TABLE[target.code].final and not target.flag:
        exchanges = _changed(exchanges, ended_by(exchanges, target), done=False, revived=True)
    if target.enters and target.mine:
        exchanges = _changed(exchanges, _arriving(exchanges, target), onward=False)
    return replace(state, exchanges=(*exchanges, cancel))


def _has_overtaken(exchanges: list[Exchange], target: Exchange) -> bool:
    """Whether the E crossed something that makes its target stand."""
    if TABLE[target.code].final:
        return bool(target.answer)
    return target.enters and any(
        x.code == "D" and target in ended_by(exchanges, x) for x in exchanges
    )


def _answer(state: State, entry: Answered) -> State:
    exchanges = list(state.exchanges)
    asked = next(x for x in exchanges if x.spot == entry.spot)
    if asked.cancelled and TABLE[asked.code].final:
        exchanges = _void_cancellation(exchanges, [asked])
        asked = replace(asked, cancelled=False)
    flag = entry.flag or asked.flag
    exchanges = _changed(exchanges, [asked], answer=entry.message.code, since=entry.at, flag=flag)
    if asked.code == "E":
        exchanges = [x for x in exchanges if x.spot not in (asked.spot, entry.strikes)]
    elif (TABLE[asked.code].closes or asked.details.end) and not asked.cancelled:
        group = [asked] if asked.flag else [*ended_by(exchanges, asked), asked]
        if TABLE[asked.code].final:
            exchanges = [x for x in exchanges if x.spot not in {gone.spot for gone in group}]
        exchanges = _changed(exchanges, group, done=True)
        if asked.code == "D" and not asked.flag:
            state = _without_marks(state, asked, PASSAGE_MARKS)
    stale = [x for x in exchanges if x.peer == asked.peer and _is_spent(x)][:-SPENT_KEPT]
    return replace(state, exchanges=tuple(x for x in exchanges if x not in stale))


def _settle(state: State, entry: Settled) -> State:
    state = _written(state, [entry.spot, *(x.spot for x in entry.standing)])
    trains = {"", *(x.train for x in entry.standing)}
    # An order that has not been used is still in the driver's hands.
    entered = {x.train for x in state.exchanges if x.peer == entry.peer and x.enters and not x.done}
    trains |= {m.train for m in state.marks if m.form and m.train not in entered}
    marks = (
        m
        for m in state.marks
        if m.peer != entry.peer or m.kind not in PASSAGE_MARKS or m.train in trains
    )
    others = (x for x in state.exchanges if x.peer != entry.peer)
    return replace(state, exchanges=(*others, *entry.standing), marks=tuple(marks))


def _without_marks(state: State, exchange: Exchange, kinds: tuple[str, ...]) -> State:
    passage = (exchange.peer, exchange.train)
    marks = (m for m in state.marks if m.kind not in kinds or (m.peer, m.train) != passage)
    return replace(state, marks=tuple(marks))


def _staff(state: State, entry: StaffChanged | PinTried) -> State:
    known = state.member(entry.name)
    others = tuple(member for member in state.staff if member != known)
    if isinstance(entry, PinTried):
        assert known
        member = replace(
            known, failures=0 if entry.right else known.failures + 1, failed_at=entry.at
        )
    elif entry.role == "none":
        return replace(state, staff=others)
    else:
        member = Member(entry.name, entry.role == "chief", entry.pin)
    return replace(state, staff=(*others, member))


def _mark(state: State, mark: Mark, on: bool) -> State:
    others = tuple(m for m in state.marks if replace(m, at=mark.at) != mark)
    return replace(state, marks=(*others, mark) if on else others)


def _tell(state: State, entry: Told) -> State:
    message = entry.message
    if message.code == "invite":
        key = ("A", entry.peer, not entry.mine, message.train)
        asked = [
            x for x in state.exchanges if x.refused and (x.code, x.peer, x.mine, x.train) == key
        ]
        return replace(state, exchanges=tuple(_changed(list(state.exchanges), asked, invited=True)))
    if entry.mine and message.cause == "behind":
        # The lost entries may have given out order numbers, so a gap is left (F3).
        return replace(state, order_number=state.order_number + NUMBERS_SKIPPED, restored=False)
    if entry.mine or message.code == "dispute":
        return state
    return _mark(state, Mark("joined", entry.at, entry.peer), message.code == "joined")
