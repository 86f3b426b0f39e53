"""From an action to a definite announcement: which post, signal, track and line."""

from __future__ import annotations

from msgspec.structs import replace

from blokpost.rules.announcements import ANSWERS, DETAIL_LABELS, TABLE
from blokpost.rules.state.actions import Action
from blokpost.rules.state.drafts import INPUT, Draft, Refused, addressee, signals_for
from blokpost.rules.state.records import Details, Exchange
from blokpost.rules.state.scene import Scene
from blokpost.rules.state.tracks import named_track, rail_of
from blokpost.text import _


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
