"""From an action to a definite announcement: which post, track, signal, exchange and book."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from msgspec.structs import replace

from blokpost.line.model import BLOCK_KINDS, PostKind, Signal
from blokpost.rules.announcements import ANSWERS, DETAIL_LABELS, TABLE, Book, Party
from blokpost.rules.state.actions import Action
from blokpost.rules.state.records import NO_DETAILS, Details, Exchange
from blokpost.rules.state.scene import Refusal, Refusals, Scene
from blokpost.text import Text, _

# The rule id of a refusal that is about the words, not about the regulation.
INPUT = "input"


class Refused(Exception):
    def __init__(self, rule: str, message: Text) -> None:
        self.refusal = Refusal(rule, message)


class Draft(NamedTuple):
    """An announcement or answer, ours (`mine`) or the neighbour's, not yet written."""

    code: str
    peer: str
    mine: bool
    train: str = ""
    details: Details = NO_DETAILS
    rail: str = ""
    # What an answer answers, an E cancels, or a receipt acknowledges.
    about: Exchange | None = None


Check = Callable[[Scene, Draft], Refusals]


def addressee(scene: Scene, action: Action, candidates: list[str] | None = None) -> str:
    """The post after @, which may be left out where there is only one to choose."""
    if not action.peer:
        only = set(candidates or scene.partners)
        if len(only) == 1:
            return only.pop()
        raise Refused(INPUT, _("Say to which post, as in @{id}.", id=scene.partners[0]))
    peer = scene.line.find(action.peer)
    if peer is None:
        raise Refused(INPUT, _("There is no post “{id}” on this line.", id=action.peer))
    if not scene.fits(Party.ANY, peer, True):
        raise Refused("B1", _("{post} is no neighbour of this post.", post=scene.name(peer)))
    return peer


def draft(scene: Scene, action: Action) -> Draft:
    if action.verb in ANSWERS:
        return _answer(scene, action)
    mine, unasked = not action.heard, action.verb == "entered"
    row = TABLE["C" if unasked else action.verb]
    fitting = [peer for peer in scene.partners if scene.fits(row.party, peer, mine)]
    peer = addressee(scene, action, fitting)
    if not scene.fits(row.party, peer, mine):
        cause = _("{code} is not exchanged this way with {post}. It goes: {party}.")
        raise Refused(
            row.rule, cause.fill(code=row.code, post=scene.name(peer), party=row.party.value)
        )
    found = Draft(row.code, peer, mine, action.train)
    if row.code == "E":
        return found._replace(about=latest(scene, peer, action.train))
    if row.receipt:
        about = _received(scene, found, *row.receipt)
        if about is None:
            return found
        return found._replace(about=about, train=about.train, details=about.details)
    # N4: assistance enters on its S 422, not on a B.
    unasked |= row.code == "C" and mine and bool(scene.marks("assistance", peer, action.train))
    details = replace(_details(scene, found, action.details), unasked=unasked)
    for key in row.required:
        if not getattr(details, key):
            cause = _("{code} needs a detail: {label} ({key}=…).")
            raise Refused(row.rule, cause.fill(code=row.code, label=DETAIL_LABELS[key], key=key))
    found = found._replace(details=details)
    return found._replace(rail=rail_of(scene, found))


def latest(scene: Scene, peer: str, train: str) -> Exchange | None:
    """B9: the train's latest standing exchange with that post."""
    for x in reversed(scene.state.exchanges):
        if (x.peer, x.train) == (peer, train) and x.code != "E":
            return x
    return None


def _received(scene: Scene, receipt: Draft, code: str, answer: str) -> Exchange | None:
    # Who acknowledges an answer made the announcement; who acknowledges that, did not.
    key = (receipt.peer, code, receipt.mine == bool(answer))
    for x in reversed(scene.state.exchanges):
        if (x.peer, x.code, x.mine) == key and receipt.train in ("", x.train) and not x.done:
            return x if answer in ("", x.answer) and not x.cancelled else None
    return None


def _answer(scene: Scene, action: Action) -> Draft:
    codes = ANSWERS[action.verb]
    signal = scene.signal(typed := action.details.get("signal", ""))
    # An answer that was on its way when our E went out is still written.
    asked = [
        x
        for x in scene.state.exchanges
        if x.code in codes and x.mine == action.heard and not x.answer
        if action.train in ("", x.train) and (action.heard or not x.cancelled)
        if not typed or x.details.signal == (signal.id if signal else typed.upper())
    ]
    peer = addressee(scene, action, [x.peer for x in asked])
    asked = [x for x in asked if x.peer == peer]
    if not asked:
        rule = "N1" if action.heard else "B3" if "A" in codes else TABLE[codes[0]].rule
        cause = (
            _("No {code} for train {train} between here and {post} waits for an answer.")
            if action.train
            else _("No {code} between here and {post} waits for an answer.")
        )
        code = "SOS" if TABLE[codes[0]].emergency else codes[0]
        raise Refused(rule, cause.fill(code=code, train=action.train, post=scene.name(peer)))
    if not action.train:
        asked = [x for x in asked if not x.train] or asked
        if action.verb == "B" or len({x.train for x in asked}) > 1:
            raise Refused(INPUT, _("{code} needs the number of the train.", code=action.verb))
    if len({x.details.signal for x in asked}) > 1:
        raise Refused(INPUT, _("{code} needs “{key}=”.", code=action.verb, key="signal"))
    x = asked[0]
    return Draft(action.verb, peer, not action.heard, x.train, x.details, x.rail, x)


def _details(scene: Scene, found: Draft, given: dict[str, str]) -> Details:
    code, peer = found.code, found.peer
    details = Details(
        signal=_signal(scene, found, given.get("signal", "")),
        aspect=given.get("aspect", ""),
        track=given.get("track", ""),
        destination=given.get("destination", ""),
        end="end" in given,
    )
    if code == "C" and not details.destination:
        asked = scene.held("accepted", peer, found.mine, found.train)
        return replace(details, destination=asked.details.destination) if asked else details
    if code == "F":
        return replace(details, standing=bool(scene.marks("standing", peer, found.train)))
    if code == "HS":
        return replace(details, beyond=_beyond(scene, found, given.get("beyond", "")))
    if code == "CCV":
        return replace(
            details, track="" if details.end else named_track(scene, peer, details.track)
        )
    return details


def _beyond(scene: Scene, found: Draft, typed: str) -> str:
    if found.mine:
        return next((c[-1] for c in scene.chains.values() if found.peer not in c), "")
    route = scene.route(found.peer)
    row = scene.line.beyond(scene.post, route.side) if route else [found.peer]
    further = row[row.index(found.peer) + 1 :]
    named = scene.line.find(typed) if typed else next(iter(further), "")
    if named is None or (typed and named not in further):
        raise Refused("P10", _("{post} is no neighbour of this post.", post=typed))
    return named


def named_track(scene: Scene, peer: str, typed: str) -> str:
    tracks = (f"{scene.post}-{peer}", f"{peer}-{scene.post}")
    for track in tracks:
        if typed.casefold() == track.casefold():
            return track
    cause = _("Name the track that stays in use: track={one} or track={other}.")
    raise Refused("P11", cause.fill(one=tracks[0], other=tracks[1]))


def signals_for(scene: Scene, code: str, peer: str, mine: bool = True) -> list[Signal]:
    """The signals that this announcement can name between these two posts."""
    sender, receiver = (scene.post, peer) if mine else (peer, scene.post)
    owner, helper = (receiver, sender) if code == "Sa" else (sender, receiver)
    role = {"S": "distant_worked_by", "Sl": "slot"}.get(code, "worked_by")
    return [signal for signal in scene.line.signals_of(owner) if getattr(signal, role) == helper]


def _signal(scene: Scene, found: Draft, typed: str) -> str:
    row = TABLE[found.code]
    if "signal" not in row.details:
        return ""
    signals = signals_for(scene, found.code, found.peer, found.mine)
    if not typed:
        return signals[0].id if len(signals) == 1 and "signal" in row.required else ""
    owner = scene.post if found.mine != (found.code == "Sa") else found.peer
    signal = scene.line.signal(owner, typed)
    if signal in signals and signal is not None:
        return signal.id
    if found.code == "S" and not scene.line.signals_of(owner):
        return typed.upper()  # a line file need not list its signals
    cause = _("Signal {signal} is not one for {code} with {post}. Possible: {signals}.")
    names = ", ".join(signal.id for signal in signals) or "—"
    post = scene.name(found.peer)
    raise Refused(row.rule, cause.fill(signal=typed, code=found.code, post=post, signals=names))


def rail_of(scene: Scene, found: Draft) -> str:
    """The track of a section that an announcement between block posts is about."""
    code, peer, mine, train = found[:4]
    if code == "CCV":
        working = scene.wrong_line(peer)
        if found.details.end:
            return working.rail if working else ""
        return scene.normal_rail(peer, found.details.track == f"{scene.post}-{peer}")
    if code == "C" and mine and (orders := scene.marks("assistance", peer, train)):
        return orders[0].rail
    if code in ("C", "SOS5"):
        earlier = scene.held("accepted", peer, mine, train)
    elif code in ("D", "F"):
        earlier, mine = scene.held("occupied", peer, not mine, train), not mine
    elif code == "Dm":
        earlier = next(iter(scene.standing("Am", peer, mine)), None)
    elif code in ("A", "Am"):
        earlier = None
    else:
        return ""
    return earlier.rail if earlier else scene.rail(peer, mine)


def book_of(scene: Scene, found: Draft) -> str:
    """K10: the key of the book that takes the line."""
    book, line, post = TABLE[found.code].book, scene.line, scene.post
    route = scene.route(found.peer)
    if book is Book.REFERRED and found.about:
        return found.about.spot.book
    if scene.me.kind not in BLOCK_KINDS:
        return line.books(post)[0].key
    if route:
        outward = found.mine != (book is Book.INWARD)
        if book is Book.IN_USE:
            outward = found.rail.startswith(f"{post}>")
        return line.book(post, route.side, outward).key
    if side := scene.covered_side(found.peer):
        return line.book(post, side, True).key
    if line.posts[found.peer].kind == PostKind.CABIN:
        return "F"
    signal = scene.signal(found.details.signal)
    return book_of_signal(scene, signal) if signal else line.books(post)[0].key


def book_of_signal(scene: Scene, signal: Signal) -> str:
    return scene.line.book(scene.post, signal.towards or signal.after, bool(signal.towards)).key
