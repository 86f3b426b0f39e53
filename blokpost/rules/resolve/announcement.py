"""From an action to a definite announcement: which post, signal, track and line."""

from __future__ import annotations

from msgspec.structs import replace

from blokpost.rules.actions import Action, lacking, train_number
from blokpost.rules.announcements import (
    ALARMS,
    ANSWERS,
    DETAIL_LABELS,
    SPEAKERS,
    TABLE,
    code_in_words,
)
from blokpost.rules.railway.holds import IN_SECTION, HoldKind
from blokpost.rules.railway.records import Details
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange, MarkKind
from blokpost.rules.railway.tracks import ALL_TRACKS, track_name
from blokpost.rules.resolve import named_lines, named_tracks
from blokpost.rules.resolve.draft import INPUT, Draft, Refused, addressee, signals_for
from blokpost.text import Either, _, hinted, join

# For these `track=` is a track of the section. For Ao, I and Io it is one of the station.
ON_A_TRACK = ("C", "Da", "close-track", "open-track", "assist", *ALARMS[1:])


def draft(scene: Scene, action: Action) -> Draft:
    if action.verb in ANSWERS:
        return _answer(scene, action)
    mine, unasked = not action.heard, action.verb == "entered"
    row = TABLE["C" if unasked else action.verb]
    fitting = [peer for peer in scene.partners if scene.fits(row.party, peer, mine)]
    if row.code == "Da":
        fitting = [x.peer for x in scene.standing("Aa", mine=mine)] or fitting
    peer = addressee(scene, action, fitting)
    if not scene.fits(row.party, peer, mine):
        cause = _("{code} is not exchanged this way with {post}. It goes: {party}.")
        start, end = SPEAKERS[row.party]
        party = Either(row.party.value, _("from {start} to {end}", start=start, end=end))
        raise Refused(
            row.rule, cause.fill(code=code_in_words(row.code), post=scene.name(peer), party=party)
        )
    found = Draft(row.code, peer, mine, action.train)
    if row.code == "E":
        found = named_lines.cancelled(scene, found, action.details.get("of", ""))
        target = found.about.ref if found.about else found.target
        own = bool(target and target.code in TABLE and TABLE[target.code].own)
        return found._replace(details=Details(own=own))
    if row.receipt:
        about = _received(scene, found, *row.receipt)
        if about is None:
            return found
        return found._replace(about=about, train=about.train, details=about.details)
    details = replace(_details(scene, found, action), unasked=unasked)
    for key in row.required:
        if not getattr(details, key):
            cause = _("{code} needs a detail: {label}.", code=row.code, label=DETAIL_LABELS[key])
            raise Refused(row.rule, hinted(cause, f"{key}=…"))
    found = found._replace(details=details)
    if row.code == "all-clear":
        return named_lines.cleared(scene, found, action.details.get("of", ""))
    if row.code not in ON_A_TRACK:
        return found._replace(rail=named_tracks.rail_of(scene, found))
    return _on_its_track(scene, found, action)


def _on_its_track(scene: Scene, found: Draft, action: Action) -> Draft:
    typed, details = found.details.track, found.details
    if found.code in ALARMS and typed.lower() == named_tracks.NONE:
        return found._replace(details=replace(details, track="", lasting=False, notice=True))
    if found.code == "Da":
        rail = _emerged_on(scene, found, typed)
    else:
        rail = (
            named_tracks.named_rail(scene, found.peer, typed)
            if typed
            else named_tracks.rail_of(scene, found)
        )
    found = found._replace(rail=rail)
    if found.code == "open-track":
        found = named_lines.opened(scene, found, action)
        details = replace(details, reason=found.about.details.reason) if found.about else details
    elif found.code == "C":
        details = replace(_on_sight(scene, found), until=_order_until(scene, found, action))
    # The track is spoken, except for a train that takes the one which its B was for.
    usual = found.code == "C" and not details.on_sight
    usual = usual and rail == scene.rail(found.peer, found.mine) == named_tracks.rail_of(
        scene, found
    )
    both = "=" in found.rail and len(scene.rails_with(found.peer)) > 1
    track = ALL_TRACKS if both else track_name(found.rail)
    return found._replace(details=replace(details, track="" if usual else track))


def _order_until(scene: Scene, found: Draft, action: Action) -> str:
    """F6: the next post hears with the C that the train's wrong-line order runs past it."""
    typed = action.details.get("until", "")
    if found.mine:
        if typed:
            raise Refused(INPUT, _("“{word}” is not expected here.", word=f"until={typed}"))
        ends = (m.subject for m in scene.marks(MarkKind.WRONG_LINE, found.peer, found.train))
        wrong = found.rail != scene.normal_rail(found.peer, True)
        return next(
            (e for e in ends if wrong and found.peer in scene.line.path(scene.post, e)[:-1]), ""
        )
    end = scene.line.find(typed) or ""
    if typed and scene.post not in scene.line.path(found.peer, end)[:-1]:
        cause = _("{place} does not lie beyond this post.", place=scene.name(end or typed))
        raise Refused("F6", cause)
    return end


def _on_sight(scene: Scene, found: Draft) -> Details:
    """H5: a train enters on sight on its S 422. Of a neighbour's order we may know nothing."""
    peer, train, details = found.peer, found.train, found.details
    failed = [h.train for h in scene.holds_on(found.rail, HoldKind.DISTRESS) if h.train != train]
    ordered = any(
        mark.on_sight and mark.theirs != found.mine
        for mark in scene.state.marks
        if (mark.peer, mark.train) == (peer, train)
    )
    if not found.mine and not (details.unasked or details.banks):
        given = scene.held(HoldKind.ACCEPTED, peer, False, train)
        ordered |= bool(scene.leave(peer, train) or (failed and not given))
    if not ordered:
        return details
    # A distress that names no train is that of whichever is on the track.
    there = [h.train for h in scene.holds_on(found.rail, *IN_SECTION)]
    assists = next(filter(None, failed + there), "") if failed else ""
    return replace(details, on_sight=True, assists=assists)


def _emerged_on(scene: Scene, found: Draft, typed: str) -> str:
    """H7: the track towards its goal if those points were released, else this post's track."""
    if typed:
        return named_tracks.named_rail(scene, found.peer, typed)
    goal, covering = found.details.leaves, found.peer if found.mine else scene.post
    if not goal:
        return ""
    one, other = scene.section_with(found.peer)
    rear = other if goal == one else one
    if rear != covering and not found.mine:
        return named_tracks.named_rail(scene, found.peer, "")
    later = [x for leave in scene.standing("Aa", found.peer) for x in scene.after(leave)]
    released = scene.standing("Aa", rear) or any((x.peer, x.code) == (rear, "Da") for x in later)
    start = rear if released else covering
    return named_tracks.named_rail(scene, found.peer, f"{start}-{other if start == one else one}")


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
        if named_lines.is_named(action.details.get("of", ""), x.ref)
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
        first = TABLE[codes[0]]
        own = join(", ", map(code_in_words, codes))
        emergency = Either("SOS", _("emergency message"))
        code = emergency if first.emergency else own if first.own else first.code
        raise Refused(rule, cause.fill(code=code, train=action.train, post=scene.name(peer)))
    if action.verb == "B" and not action.train:
        raise Refused(
            INPUT, _("{code} needs the number of the train.", code=code_in_words(action.verb))
        )
    x = _answered(action, asked)
    return Draft(action.verb, peer, not action.heard, x.train, x.details, x.rail, x)


def _answered(action: Action, asked: list[Exchange]) -> Exchange:
    """N6. Of lines that say the same, the oldest is answered first."""
    row = TABLE[asked[0].code]
    if row.emergency or row.own:
        said = {x.ref: (x.code, x.train, x.rail, x.details.reason, x.target) for x in asked}
        named_lines.only(list(said), said.get)
    elif not action.train:
        asked = [x for x in asked if not x.train] or asked
        if len({x.train for x in asked}) > 1:
            raise Refused(
                INPUT, _("{code} needs the number of the train.", code=code_in_words(action.verb))
            )
    if len({x.details.signal for x in asked}) > 1:
        raise Refused(INPUT, lacking(action.verb, "signal"))
    return asked[0]


def _details(scene: Scene, found: Draft, action: Action) -> Details:
    code, peer, given = found.code, found.peer, action.details
    details = Details(
        signal=_signal(scene, found, given.get("signal", "")),
        aspect=given.get("aspect", ""),
        track=given.get("track", ""),
        destination=given.get("destination", ""),
        end="end" in given,
        reason=action.text,
        lasting=code in ALARMS,
        wording=given.get("wording", "").lower() or _wording_so_far(scene, found),
        banks=train_number(given["banks"]) if "banks" in given else "",
    )
    if code == "C" and not details.destination:
        asked = scene.held(HoldKind.ACCEPTED, peer, found.mine, found.train)
        return replace(details, destination=asked.details.destination) if asked else details
    if code == "F":
        return replace(details, standing=bool(scene.marks(MarkKind.AT_SIGNAL, peer, found.train)))
    if code == "HS":
        return replace(details, beyond=_beyond(scene, found, given.get("beyond", "")))
    if code == "CCV":
        track = "" if details.end else named_tracks.named_track(scene, peer, details.track)
        return replace(details, track=track)
    if code == "Da":
        return replace(details, leaves=_leaves(scene, found, given), stays="stays" in given)
    if code == "Sg" and found.mine and (signal := scene.signal(details.signal)) and signal.towards:
        permit = scene.permit(scene.chains[signal.towards][-1], found.train)
        return replace(details, leads=permit.rail if permit else "")
    return details


def _wording_so_far(scene: Scene, found: Draft) -> str:
    """A movement is reported in, and ended, in the words in which it was asked for."""
    begun = {"C": ("A",), "D": ("A", "C"), "Dm": ("Am",), "Da": ("Aa",)}.get(found.code, ())
    earlier = (x for x in reversed(scene.live) if x.code in begun and x.peer == found.peer)
    return next((x.details.wording for x in earlier if found.train in ("", x.train)), "")


def _leaves(scene: Scene, found: Draft, given: dict[str, str]) -> str:
    if not given.keys() & {"leaves", "stays"}:
        return ""
    if not found.train:
        raise Refused(INPUT, _("{code} needs the number of the train.", code=found.code))
    ends = scene.section_with(found.peer)
    goal = scene.line.find(given.get("leaves", "")) or ""
    if "leaves" in given and (goal not in ends or "stays" in given):
        cause = _("Say where the train is.")
        raise Refused(INPUT, hinted(cause, f"leaves={ends[0]}, leaves={ends[1]}, stays"))
    return goal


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
