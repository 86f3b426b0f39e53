"""How entries bring a train to this post and take it away again (rule T1)."""

from __future__ import annotations

from msgspec.structs import replace

from blokpost.books.format2.entries import Announced, Entry, Placed, Settled
from blokpost.books.format2.state import State, Stay
from blokpost.rules.railway.entries import Answered

# At the end of a line, where trains run on beyond it, nobody may ever say that they have gone.
MOST_UNPLACED = 12


def follow(before: State, state: State, entry: Entry) -> State:
    """`state` is what the entry has made of `before` in all else."""
    stays = state.stays
    match entry:
        case Placed():
            stays = _with(stays, entry.train, entry.stay)
        case Announced(stay=Stay() as stay):
            stays = _with(stays, stay.train, stay)
        case Announced(mine=True) if entry.message.code == "C":
            gone = (s for s in stays if s.train == entry.message.train)
            for stay in [s for s in gone if not has_left(before, s)]:
                stays = _with(stays, stay.train, replace(stay, departure=entry.spot))
        case Answered():
            stays = tuple(filter(None, (_answered(state, entry, stay) for stay in stays)))
        case Settled():
            stays = tuple(filter(None, (_settled(before, state, entry, stay) for stay in stays)))
    return state if stays == state.stays else replace(state, stays=stays)


def has_left(state: State, stay: Stay) -> bool:
    """An E on its C brings it back at once."""
    sent = (x for x in state.exchanges if x.spot == stay.departure)
    return stay.departure is not None and not any(x.cancelled for x in sent)


def _with(stays: tuple[Stay, ...], train: str, new: Stay | None) -> tuple[Stay, ...]:
    others = [s for s in stays if s.train not in (train, new and new.train)]
    unplaced = [s for s in others if not s.placed and not s.departure]
    forgotten = unplaced[: -(MOST_UNPLACED - 1)] if new and not new.placed else []
    return (*(s for s in others if s not in forgotten), *filter(None, [new]))


def _answered(state: State, entry: Answered, stay: Stay) -> Stay | None:
    if entry.strikes and entry.strikes == stay.departure:
        return replace(stay, departure=None)
    if entry.strikes and entry.strikes == stay.made_by:
        # Without its D the train is on its way again, to the track that it was given.
        stay = replace(stay, train=stay.formerly or stay.train, formerly="")
        awaited = stay.track and not stay.expected and _is_coming(state, stay)
        return replace(stay, expected=True, made_by=None) if awaited else None
    if stay.departure:
        return stay if any(x.spot == stay.departure for x in state.exchanges) else None
    ended = entry.message.code in ("Ez", "agree") and entry.message.train == stay.train
    return None if stay.expected and ended and not _is_coming(state, stay) else stay


def _settled(before: State, state: State, entry: Settled, stay: Stay) -> Stay | None:
    if stay.expected and stay.origin == entry.peer and not _is_coming(state, stay):
        return None
    sent = next((x for x in before.exchanges if x.spot == stay.departure), None)
    if sent is None or sent.peer != entry.peer:
        return stay
    kept = [x for x in entry.standing if x.enters and x.mine and x.train == stay.train]
    if kept:
        return replace(stay, departure=kept[0].spot)
    # Its C is struck. Whether it has arrived or never left is not said, so it is still here.
    return replace(stay, departure=None) if stay.placed and not sent.done else None


def _is_coming(state: State, stay: Stay) -> bool:
    return any(
        x.code in ("A", "C") and x.train == stay.train and not (x.mine or x.done or x.refused)
        for x in state.exchanges
    )
