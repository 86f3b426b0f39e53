"""Rule H3: an alarm reaches everybody whose track it concerns."""

from __future__ import annotations

from collections.abc import Iterator

from msgspec.structs import replace

from blokpost.rules.announcements import ALARMS
from blokpost.rules.checks.out_of_service import is_closed
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import MarkKind
from blokpost.rules.railway.tracks import track_name
from blokpost.rules.resolve.draft import Draft
from blokpost.times import MINUTE

# The same alarm to the same post within this time has already been passed on.
SAME_ALARM_WITHIN = 5 * MINUTE
ON_A_TRACK = ALARMS[1:]


def copies(scene: Scene, alarm: Draft) -> Iterator[Draft]:
    """For the section's other block post, and for its sidings and bridges that are open."""
    if alarm.code not in ON_A_TRACK or not alarm.details.lasting:
        return
    ends = scene.section_with(alarm.peer)
    posts = [post for post in ends if post != scene.post] * alarm.mine
    for peer in dict.fromkeys([*posts, *_open_helpers(scene, ends)]):
        if peer != alarm.peer and not _has_had(scene, alarm, peer):
            # A siding has no signal to hold, so its copy only informs.
            informs = peer not in ends
            details = replace(alarm.details, lasting=not informs, notice=informs, relayed=True)
            yield Draft(alarm.code, peer, True, alarm.train, details, alarm.rail)
    # The sections beside a post that is out of service are one.
    route = scene.route(alarm.peer)
    beyond = [scene.chains[route.side][-1]] if route else []
    if not alarm.mine:
        return
    for peer in _row_of_closed_posts(scene) if is_closed(scene) else beyond:
        way = scene.route(peer)
        same_side = bool(route and way and way.side == route.side)
        outward = alarm.rail.startswith(f"{scene.post}>") == same_side
        rail = scene.normal_rail(peer, outward) if ">" in alarm.rail else scene.all_tracks(peer)
        details = replace(alarm.details, track=track_name(rail))
        copy = Draft(alarm.code, peer, True, alarm.train, details, rail)
        if peer != alarm.peer and not _has_had(scene, copy, peer):
            yield copy


def _row_of_closed_posts(scene: Scene) -> list[str]:
    """Our neighbours when we closed, and theirs if they have closed since."""
    beyond = {mark.peer: mark.subject for mark in scene.marks(MarkKind.CLOSED)}
    posts = scene.neighbours
    for post in posts:
        if beyond.get(post, post) not in posts and scene.route(beyond[post]):
            posts.append(beyond[post])
    return posts


def _open_helpers(scene: Scene, ends: tuple[str, ...]) -> list[str]:
    released = {hold.subject for hold in scene.holds if hold.kind is HoldKind.POINTS}
    return [
        helper
        for helper in scene.line.helpers(scene.post)
        if ends and set(scene.line.posts[helper].between) == set(ends)
        if helper in released or scene.standing("Aa", helper)
    ]


def _has_had(scene: Scene, alarm: Draft, peer: str) -> bool:
    return any(
        (x.train, x.rail) == (alarm.train, alarm.rail) and scene.now - x.at < SAME_ALARM_WITHIN
        for x in scene.standing(alarm.code, peer)
        if x.details.lasting or peer not in scene.neighbours
    )


def as_sent(scene: Scene, alarm: Draft) -> Draft:
    """To a siding or bridge it only informs: the copy to the far block post holds the track."""
    if alarm.code not in ON_A_TRACK or not alarm.details.lasting:
        return alarm
    if scene.covered_side(alarm.peer):
        return alarm._replace(details=replace(alarm.details, lasting=False, notice=True))
    told = any(copy.details.notice for copy in copies(scene, alarm))
    return alarm._replace(details=replace(alarm.details, relayed=told))
