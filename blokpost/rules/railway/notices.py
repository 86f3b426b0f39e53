"""What the notices between two posts change, at the teller and at the hearer (rule H1)."""

from __future__ import annotations

from msgspec.structs import replace

from blokpost.rules.railway import vehicles
from blokpost.rules.railway.entries import Told
from blokpost.rules.railway.exchanges import changed
from blokpost.rules.railway.form_marks import under_way
from blokpost.rules.railway.holds import SHARED, UNANNOUNCED, HoldKind
from blokpost.rules.railway.records import ON_SIGHT, Claim, Place
from blokpost.rules.railway.reports import in_the_section, struck_off, with_marks, without_marks
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.shared_holds import kind_of, one_sided, rail_of_order
from blokpost.rules.railway.state import Exchange, Mark, MarkKind, State, Vehicle
from blokpost.rules.railway.tracks import other_track, overlap

NUMBERS_SKIPPED = 1000
# A post that has lost entries gets these back by its statements with the siding and the cabin.
NOT_RECOVERED = (HoldKind.SIGNAL, HoldKind.POINTS)


def apply(scene: Scene, state: State, entry: Told) -> State:
    """`scene` is as it was before the notice."""
    peer, message, code = entry.peer, entry.message, entry.message.code
    if entry.mine and message.cause == "behind":
        # The lost entries may have given out order numbers, so a gap is left (F3).
        number = state.order_number + NUMBERS_SKIPPED
        behind = tuple(dict.fromkeys((*state.behind, peer)))
        warned = tuple(dict.fromkeys((*(state.warned or ()), peer)))
        return replace(state, order_number=number, restored=False, behind=behind, warned=warned)
    if lines := _lines_named(state, entry):
        state = replace(state, exchanges=tuple(lines))
    if entry.mine:
        return _told(state, entry) if code in ("hold", "lifted") else state
    if code in ("joined", "parted", "closed", "reopened"):
        kind = MarkKind.JOINED if code in ("joined", "parted") else MarkKind.CLOSED
        state = without_marks(state, lambda mark: (mark.kind, mark.peer) == (kind, peer))
        mark = Mark(kind, entry.at, peer, subject=message.details.beyond)
        return with_marks(state, mark) if code in ("joined", "closed") else state
    for claim in message.claims:
        state = _heard_of(scene, state, entry, claim)
    if code == "books":
        # What he has of our holds is what he has been told, whatever either of us has lost.
        his = ((peer, c) for c in message.claims if c.code in SHARED and c.announcer != peer)
        unread = (t for t in state.told if t[0] != peer)
        behind = tuple(post for post in state.behind if post != peer)
        return replace(state, told=(*unread, *his), behind=behind)
    return state


def _lines_named(state: State, entry: Told) -> list[Exchange]:
    """The exchanges as this notice leaves them, if it is about any."""
    message, lines = entry.message, list(state.exchanges)
    ours = [x for x in lines if x.peer == entry.peer]
    if message.code == "invite":
        key = ("A", not entry.mine, message.train)
        asked = [x for x in ours if x.refused and (x.code, x.mine, x.train) == key]
        return changed(lines, asked, invited=True)
    if message.code == "lapsed":
        return changed(lines, [x for x in ours if x.ref == message.target], lapsed=True)
    if message.code not in ("restarted", "examined"):
        return []
    named = {(c.code, c.announcer, c.train, c.number) for c in message.claims}
    for x in ours:
        if (x.code, x.ref.announcer, x.train, x.ref.number) in named:
            lines = changed(lines, [x], details=replace(x.details, lasting=False, notice=True))
    return lines


def _told(state: State, entry: Told) -> State:
    peer, claims = entry.peer, entry.message.claims
    # A cabin's order names no track: its block post holds that, and tells the neighbour.
    named = tuple((peer, claim) for claim in claims if claim.rail)
    keys = [claim.key for claim in claims]
    others = tuple(told for told in state.told if told[0] != peer or told[1].key not in keys)
    return replace(state, told=others + named * (entry.message.code == "hold"))


def _heard_of(scene: Scene, state: State, entry: Told, claim: Claim) -> State:
    peer, code, kind = entry.peer, entry.message.code, kind_of(claim)
    if code == "restarted":
        return _restarted(scene, state, entry, claim)
    if kind is None:
        return state
    if code == "books":
        return _recovered(scene, state, peer, claim, kind)
    if code not in ("hold", "lifted"):
        return state
    if kind in UNANNOUNCED:
        return _of_a_vehicle(scene, state, entry, claim, kind) if scene.route(peer) else state
    return _of_a_mark(scene, state, entry, claim, kind)


def _restarted(scene: Scene, state: State, entry: Told, claim: Claim) -> State:
    """He has given the leave that our own record waited for. By telephone that ends his too."""
    peer, train = entry.peer, entry.message.train
    ended = [
        mark
        for mark in state.marks
        if (mark.kind, mark.peer) == (HoldKind.DISTRESS, peer) and is_told_by(mark, claim)
        if (entry.heard if mark.theirs else claim.announcer != peer)
    ]
    if entry.heard and train and claim.rail and scene.route(peer):
        vehicle = Vehicle(train, entry.at, Place(peer, claim.rail), theirs=True, heard=True)
        state = in_the_section(scene, state, vehicle)
    return under_way(without_marks(state, ended.__contains__), train)


def _vehicle(scene: Scene, peer: str, claim: Claim, kind: HoldKind, at: int) -> Vehicle:
    return Vehicle(
        claim.train,
        at,
        Place(peer, _rail(scene, peer, claim)),
        claim.signal != scene.post if claim.signal else None,
        kind="" if kind is HoldKind.EMERGED else kind,
        part_of=claim.reason.partition(" ")[2][:12],
        seen=True,
    )


def _of_a_vehicle(scene: Scene, state: State, entry: Told, claim: Claim, kind: HoldKind) -> State:
    peer, heard = entry.peer, entry.heard
    new = replace(_vehicle(scene, peer, claim, kind, entry.message.at), theirs=True, heard=heard)
    known = [
        vehicle
        for vehicle in scene.in_section(claim.train, peer)
        if vehicle.theirs and overlap(vehicle.place.rail, claim.rail)
        if heard or vehicle.heard or vehicle.key == new.key
    ]
    if entry.message.code == "hold":
        if heard and any(vehicle.place == new.place for vehicle in known):
            new = replace(new, outward=known[0].outward)
        # What the link says replaces what was heard of it.
        state = vehicles.sighted(state, claim.train, peer)
        return vehicles.move(state, () if heard else known, [vehicles.entered(state, new)])
    # It is our own record, and he has seen it joined to a train.
    if claim.announcer == scene.post or (heard and kind is not HoldKind.EMERGED):
        return struck_off(scene, state, claim.train, peer)
    rest = [
        replace(vehicle, place=Place(peer, other_track(claim.rail)))
        for vehicle in known
        if heard and ">" in claim.rail and "=" in vehicle.place.rail
    ]
    return vehicles.move(state, known, rest)


def _of_a_mark(scene: Scene, state: State, entry: Told, claim: Claim, kind: HoldKind) -> State:
    peer, heard = entry.peer, entry.heard

    def is_meant(mark: Mark) -> bool:
        if scene.route(peer):
            return is_told_by(replace(mark, heard=mark.heard or heard), claim)
        return mark.train == claim.train and (heard or mark.heard or mark.form == claim.number)

    known = [mark for mark in state.marks if mark.by == peer and is_meant(mark)]
    # One that was heard without its train may be another's.
    named = [mark for mark in known if mark.train == claim.train]
    if entry.message.code == "lifted":
        # Lifted on one track, a hold that was heard for both stays on the other.
        narrowed = heard and ">" in claim.rail
        rest = [replace(m, rail=other_track(claim.rail)) for m in named or known if "=" in m.rail]
        return with_marks(without_marks(state, (named or known).__contains__), *rest * narrowed)
    new = _mark(scene, peer, claim, kind, entry.message.at)
    if new is None or (
        heard and any((m.rail, m.subject) == (new.rail, new.subject or m.subject) for m in named)
    ):
        return state
    if kind is HoldKind.DISTRESS and claim.train:
        # By link he tells of the vehicle too, if it has no C.
        vehicle = Vehicle(claim.train, new.at, Place(peer, new.rail), theirs=True, heard=True)
        state = in_the_section(scene, state, vehicle) if heard else state
        state = vehicles.sighted(state, claim.train, peer)
    replaced = [m for m in known if not heard and (">" in m.rail or "=" in new.rail or m.heard)]
    return with_marks(without_marks(state, replaced.__contains__), replace(new, heard=heard))


def _rail(scene: Scene, peer: str, claim: Claim) -> str:
    return claim.rail if claim.rail in scene.rails_with(peer) else scene.all_tracks(peer)


def _mark(scene: Scene, peer: str, claim: Claim, kind: HoldKind, at: int) -> Mark | None:
    mark = Mark(kind, at, peer, claim.train, claim.signal, claim.number, by=peer)
    mark = replace(mark, on_sight=claim.reason == ON_SIGHT)
    if scene.route(peer):
        return replace(mark, rail=_rail(scene, peer, claim))
    # An order of our own cabin or office, which does not know the track that it leads to.
    signals = (s for s in scene.line.signals_of(scene.post) if peer in (s.slot, s.worked_by))
    signal = next((s for s in signals if s.towards and claim.signal in ("", s.id)), None)
    if signal is None or kind is not HoldKind.ORDER:
        return None
    section = scene.chains[signal.towards][-1]
    runs = (x for x in scene.state.exchanges if x.enters and x.mine and x.train == claim.train)
    if any(x.done and x.peer == section and x.at >= at for x in runs):
        return None  # the link is late, and the train has used it and is out
    rail = rail_of_order(scene, section, claim.train, "") or scene.all_tracks(section)
    return replace(mark, peer=section, subject=signal.id, rail=rail)


def _recovered(scene: Scene, state: State, peer: str, claim: Claim, kind: HoldKind) -> State:
    """N3: what he has of our holds, and we have lost, stands again at once. Its form is gone."""
    alike = [c.number for post, c in one_sided(scene) if (post, c.spoken) == (peer, claim.spoken)]
    # The backup's own may come from an earlier form, which is about to be voided again.
    has_it = any(not (number and claim.number) or number == claim.number for number in alike)
    lost = claim.announcer != peer and not has_it
    if not (lost and peer in state.behind and scene.route(peer)) or kind in NOT_RECOVERED:
        return state
    # He may have read it out by telephone, and we then took it for his.
    if kind in UNANNOUNCED:
        noted = [v for v in scene.in_section(claim.train, peer) if v.heard]
        return vehicles.move(state, noted, [_vehicle(scene, peer, claim, kind, scene.now)])
    mark = _mark(scene, peer, claim, kind, scene.now)
    assert mark
    heard = [m for m in state.marks if m.heard and m.by == peer and is_told_by(m, claim)]
    heard = [m for m in heard if m.rail == mark.rail or "=" in mark.rail]
    return with_marks(without_marks(state, heard.__contains__), replace(mark, by="", form=0))


def is_told_by(mark: Mark, claim: Claim) -> bool:
    """Whether a notice is about this mark. The telephone gives no form's number."""
    if mark.kind != kind_of(claim) or mark.train not in (claim.train, *[""] * mark.heard):
        return False
    if mark.heard:
        return overlap(mark.rail, claim.rail)
    return (mark.rail, mark.form, mark.subject) == (claim.rail, claim.number, claim.signal)
