"""The trains of an exercise. A driver moves only on the signal or the order that he was given."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from blokpost.practice import mishaps
from blokpost.practice.happenings import Journey, Place
from blokpost.practice.layout import Tracks
from blokpost.practice.railway import Kind, World
from blokpost.rules.checks import station
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.scene import Scene
from blokpost.text import Text, _
from blokpost.times import MINUTE
from blokpost.timetable.course import normal_minutes

if TYPE_CHECKING:
    from blokpost.practice.session import Session

# A train stands ready at its first post this long before it is to leave.
READY_BEFORE = 3 * MINUTE
FOUND = {
    Kind.TRAIN: _("train {name}"),
    Kind.WAGONS: _("the rear part of train {name}"),
    Kind.WORKS: _("a broken rail"),
    Kind.SHUNT: _("engine {name}"),
}
HELD_UP = _(
    "Train {train} has its C, but still stands at your signal, which did not clear. "
    "Cancel the C with E. It needs an S 422 first."
)


def next_post(scene: Scene, journey: Journey, nth: int) -> int:
    """Which post of its route follows that one, leaving out those that are out of service."""
    posts = [post for post, _at in journey.route]
    far = scene.chains.get(posts[nth + 1], [""])[-1]
    return posts.index(far, nth) if far in posts[nth + 1 :] else nth + 1


def tracks_of(session: Session, ends: tuple[str, str], wrong_line: bool = False) -> Tracks:
    return session.layout.normal(*ends[:: -1 if wrong_line else 1])


def world_of(session: Session) -> World:
    """All that is on the tracks now."""
    world = World(session.layout)
    for journey in session.journeys:
        if journey.place in (Place.RUNNING, Place.FAILED):
            ends = journey.post, journey.ahead
            tracks = tracks_of(session, ends, journey.wrong_line)
            world.add(Kind.TRAIN, ends, tracks, journey.number, journey.post)
    for kind, ends, name in mishaps.on_the_tracks(session):
        world.add(kind, ends, tracks_of(session, ends), name, ends[0])
    return world


def drive(session: Session) -> None:
    now = session.clock.now()
    for journey in session.journeys:
        if journey.place is Place.WAITING and now >= journey.route[0][1] - READY_BEFORE:
            journey.place, journey.due = Place.AT_POST, now
        if journey.place is Place.RUNNING and now >= journey.due:
            _arrive(session, journey)
        if journey.place is Place.AT_POST and now >= journey.route[journey.nth][1]:
            _leave(session, journey)
        if journey.behind:
            journey.behind = [ends for ends in journey.behind if _is_owed(session, journey, ends)]


def _is_owed(session: Session, journey: Journey, ends: tuple[str, str]) -> bool:
    scene = session.scene(ends[1])
    return bool(
        scene.expected(ends[0], journey.number) or scene.in_section(journey.number, ends[0])
    )


def _arrive(session: Session, journey: Journey) -> None:
    journey.behind.append((journey.post, journey.ahead))
    journey.nth, scene = journey.next, session.scene(journey.ahead)
    others = (j for j in session.journeys if j.place is Place.AT_POST and j.post == scene.post)
    taken, here = {other.track for other in others}, scene.here(journey.number)
    free = (track for track in station.free_tracks(scene, journey.number) if track not in taken)
    journey.track = (here and here.place.track) or scene.promised(journey.number) or next(free, "")
    journey.place = Place.AT_POST if journey.route[journey.nth + 1 :] else Place.GONE


def _authority(session: Session, journey: Journey, peer: str) -> str:
    """The track that he may take, if he may leave. A C means that the signal was cleared."""
    scene, train = session.scene(journey.post), journey.number
    for order in scene.marks(HoldKind.ORDER, peer, train):
        return order.rail or scene.rail(peer, True)
    entered = scene.held(HoldKind.OCCUPIED, peer, True, train)
    if mishaps.signal_is_stuck(session, journey.post, peer):
        return entered.rail if entered and session.has_form("S422", train, journey.post) else ""
    permit = scene.permit(peer, train)
    asked = (x for x in scene.standing("Sg", mine=True) if x.train == train and x.agreed)
    signals, side = (
        (scene.signal(x.details.signal) for x in asked),
        session.layout.side(scene.post, peer),
    )
    cleared = any(signal and signal.towards == side for signal in signals)
    return entered.rail if entered else permit.rail if permit and cleared else ""


def _leave(session: Session, journey: Journey) -> None:
    following = next_post(session.scene(journey.post), journey, journey.nth)
    ends = post, peer = journey.post, journey.route[following][0]
    if not (rail := _authority(session, journey, peer)):
        return
    wrong_line = rail == f"{peer}>{post}"
    if found := world_of(session).in_the_way(tracks_of(session, ends, wrong_line)):
        if not journey.stopped_short:
            journey.stopped_short = True
            text = _(
                "Train {train} was sent from {post} towards {what}. Its driver stopped just short."
            )
            what = FOUND[found[0].kind].fill(name=found[0].name)
            session.danger(
                ends, text.fill(train=journey.number, post=session.name(post), what=what), "B1"
            )
        return
    mishaps.on_leaving(session, journey, ends)
    now, planned = session.clock.now(), journey.route[following][1] - journey.route[journey.nth][1]
    normal = round(normal_minutes(session.line, post, peer) * MINUTE)
    journey.place, journey.next, journey.wrong_line = Place.RUNNING, following, wrong_line
    journey.left, journey.due = now, now + (min(normal, planned) if planned > 0 else normal)
    journey.track, journey.stopped_short = "", False


def is_held_up(session: Session, journey: Journey, post: str) -> bool:
    """The book says that it has left, but its signal is stuck and it has no order."""
    if journey.place is not Place.AT_POST or journey.post != post:
        return False
    scene = session.scene(post)
    peer = journey.route[next_post(scene, journey, journey.nth)][0]
    return (
        mishaps.signal_is_stuck(session, post, peer)
        and bool(scene.held(HoldKind.OCCUPIED, peer, True, journey.number))
        and not _authority(session, journey, peer)
    )


def is_whole(session: Session, journey: Journey, ends: tuple[str, str]) -> bool:
    """Whether all of it is out of that section."""
    return ends in journey.behind and not mishaps.has_left_a_part(session, journey.number, ends)


def sights(session: Session, post: str) -> Iterator[Text]:
    """What its signalman sees of the trains from his window."""
    scene = session.scene(post)
    for journey in session.journeys:
        if text := _sight(session, scene, journey):
            yield text.fill(train=journey.number, track=journey.track)


def _sight(session: Session, scene: Scene, journey: Journey) -> Text | None:
    post, train = scene.post, journey.number
    owed = [ends for ends in journey.behind if ends[1] == post]
    if owed and not is_whole(session, journey, owed[0]):
        return None  # the mishap says what he sees
    if journey.place is Place.AT_POST and journey.post == post:
        if is_held_up(session, journey, post):
            return HELD_UP
        if journey.stopped_short:
            return _("Train {train} has stopped just past your signal: its track is not free.")
        if journey.track:
            return _("Train {train} stands on track {track}, with its tail signal.")
        if scene.me.tracks or not owed or scene.is_single(owed[0][0]):
            return _("Train {train} stands at your post, with its tail signal.")
        return _("Train {train} is at your signal.")
    if journey.place is Place.RUNNING and journey.post == post:
        if not scene.held(HoldKind.OCCUPIED, journey.ahead, True, train):
            return _("Train {train} has left your post, and has no C yet.")
    elif journey.place is Place.GONE and journey.post == post and owed:
        return _("Train {train} has ended its run here, with its tail signal.")
    if journey.place is Place.GONE and any(scene.permit(peer, train) for peer in scene.neighbours):
        return _("Train {train} goes no further. Cancel its A with E.")
    return _("Train {train} has passed, with its tail signal.") if owed else None
