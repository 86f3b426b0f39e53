"""Trains at the post, and its station tracks: rules T1 to T3."""

from __future__ import annotations

from msgspec.structs import replace

from blokpost.line.model import BLOCK_KINDS
from blokpost.rules.actions import Action, train_number
from blokpost.rules.checks import out_of_service
from blokpost.rules.railway.entries import Entry, Placed, Remark
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.records import Spot
from blokpost.rules.railway.scene import Refusal, Refusals, Scene
from blokpost.rules.railway.state import Stay
from blokpost.rules.resolve.draft import Draft, Refused, addressee, require
from blokpost.rules.write.book_lines import next_spot
from blokpost.text import Text, _


def track_named(scene: Scene, typed: str) -> str | None:
    """As the line file spells it. A post that lists no tracks may call them what it likes."""
    listed = (name for name in scene.me.tracks if name.casefold() == typed.casefold())
    return next(listed, None) if scene.me.tracks and typed else typed.upper()


def on_track(scene: Scene, track: str) -> list[Stay]:
    return [stay for stay in scene.stays if stay.track.casefold() == track.casefold()]


def unplaced(scene: Scene) -> list[Stay]:
    """The trains that are here, on a track that nobody has named."""
    return [stay for stay in scene.stays if not stay.placed]


def free_tracks(scene: Scene, train: str) -> list[str]:
    """Those that no other train is known to have."""
    return [t for t in scene.me.tracks if all(s.train == train for s in on_track(scene, t))]


def siding_of(scene: Scene, train: str) -> str:
    """The siding that says it has the train, since that entered the section."""
    lines = [x for x in scene.state.exchanges if x.train == train and x.code in ("C", "Da")]
    return lines[-1].peer if lines and lines[-1].details.stays and not lines[-1].cancelled else ""


def broken_promises(scene: Scene) -> list[tuple[Stay, Stay]]:
    """Each train that was told with I that its track is free, with one that stands there now."""
    told = {x.spot for x in scene.standing("I", mine=True)}
    return [
        (awaited, other)
        for awaited in scene.stays
        if awaited.expected and awaited.made_by in told
        for other in on_track(scene, awaited.track)
        if not other.expected
    ]


def describe(scene: Scene, stay: Stay) -> Text:
    if stay.expected:
        text = _("Track {track} is promised to train {train} since {time}.")
    elif stay.track:
        text = _("Train {train} stands on track {track} since {time}.")
    else:
        text = _("Train {train} is at this post since {time}.")
    return text.fill(train=stay.train, track=stay.track, time=scene.time(stay.at))


def known_track(scene: Scene, draft: Draft) -> Refusals:
    """T2, for I and Io."""
    if track_named(scene, draft.details.track) is None:
        yield _no_such_track(scene, draft.details.track)


def _no_such_track(scene: Scene, typed: str) -> Refusal:
    cause = _("This post has no track {track}. It has: {tracks}.")
    return Refusal("T2", cause.fill(track=typed, tracks=", ".join(scene.me.tracks)))


def track_is_free(scene: Scene, draft: Draft) -> Refusals:
    """T2. If the trains of unknown track fill all that is left, one of them is on this one."""
    for stay in on_track(scene, draft.details.track):
        if stay.train != draft.train:
            yield Refusal("T2", describe(scene, stay))
    others = [stay.train for stay in unplaced(scene) if stay.train != draft.train]
    if scene.me.tracks and len(others) >= len(free_tracks(scene, draft.train)) and others:
        cause = _("Say first on which track train {train} stands, or that it has gone.")
        yield Refusal("T2", cause.fill(train=", ".join(others)))


def stay_after(scene: Scene, draft: Draft, spot: Spot) -> Stay | None:
    """What our own I, Io, D or `returned` says of where its train is."""
    if not draft.mine or draft.code not in ("I", "Io", "D", "returned"):
        return None
    train, known = draft.train, scene.stay(draft.train)
    if draft.code in ("I", "Io"):
        track = scene.me.tracks and track_named(scene, draft.details.track)
        if not track or (known and known.placed and not known.expected):
            return None
        return Stay(train, scene.now, track, origin=draft.peer, expected=True, made_by=spot)
    if draft.code == "D" and siding_of(scene, train):
        return None
    entered = scene.held(HoldKind.OCCUPIED, draft.peer, False, train)
    goal = entered.details.destination if entered else ""
    stay = Stay(train, scene.now, origin=draft.peer, destination=goal, made_by=spot)
    if entered and entered.onward and not known:
        sent = [x.spot for x in scene.state.exchanges if x.enters and x.mine and x.train == train]
        earlier = next((s for s in scene.state.stays if s.departure in sent[-1:]), stay)
        return replace(stay, track=earlier.track, departure=sent[-1]) if sent else None
    if known and not known.expected:
        return replace(known, origin=draft.peer, destination=goal)
    return replace(stay, track=known.track) if known else stay


def here(scene: Scene, action: Action) -> list[Entry]:
    """T1. It is a fact, so it is written even where another train stands."""
    if scene.me.kind not in BLOCK_KINDS:
        raise Refused("T1", _("Only a block post keeps the trains that stand at it."))
    typed, side = action.details.get("track", ""), ""
    track = track_named(scene, typed)
    if track is None:
        raise Refused(*_no_such_track(scene, typed))
    if action.peer:
        peer = addressee(scene, action)
        if not (route := scene.route(peer)):
            raise Refused("T1", _("{post} is no neighbour of this post.", post=scene.name(peer)))
        require(out_of_service.works_the_section(scene, Draft("here", peer, True)))
        side = route.side
    known = scene.stay(action.train) or Stay(action.train, scene.now)
    # A track that is given with the D is only promised again if that D is cancelled.
    with_d = not side and any(x.spot == known.made_by and x.waiting for x in scene.standing("D"))
    made_by = known.made_by if with_d else None
    stay = replace(
        known, track=track, towards=side, expected=False, made_by=made_by, departure=None
    )
    return [Placed(scene.now, action.train, replace(stay, at=scene.now))]


def _stay(scene: Scene, train: str) -> Stay:
    if stay := scene.stay(train):
        return stay
    raise Refused("T1", _("Train {train} is not at this post.", train=train))


def gone(scene: Scene, action: Action) -> list[Entry]:
    return [Placed(scene.now, _stay(scene, action.train).train)]


def renumber(scene: Scene, action: Action) -> list[Entry]:
    """T3: what was announced keeps the old number, so nothing may be open under it."""
    stay, new = _stay(scene, action.train), train_number(action.details["as"])
    if stay.expected:
        raise Refused("T1", _("Train {train} is not at this post.", train=stay.train))
    arrived = {x.peer for x in scene.standing("D", mine=True) if x.train == stay.train}
    for hold in scene.holds:
        reported = hold.kind is HoldKind.OCCUPIED and hold.peer in arrived
        if hold.train == stay.train and hold.kind is not HoldKind.STANDING and not reported:
            cause = _("Something still stands for train {train} with {post}. End that first.")
            raise Refused("T3", cause.fill(train=stay.train, post=scene.name(hold.peer)))
    if scene.stay(new) or any(h.train == new and not h.outward for h in scene.holds):
        raise Refused("T3", _("There is already a train {train}.", train=new))
    renamed = replace(stay, train=new, destination="", formerly=stay.train)
    books = scene.line.books(scene.post)
    route = scene.route(stay.origin) if stay.origin else None
    book = scene.line.book(scene.post, route.side, False) if route else books[0]
    return [
        Remark(scene.now, "renumber", new, next_spot(scene, book.key), train=stay.train),
        Placed(scene.now, stay.train, renamed),
    ]
