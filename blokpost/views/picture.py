"""The picture of the line, as plain values: around one post, or from end to end."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from blokpost.line.model import COVERED_KINDS, Line, PostKind, Section
from blokpost.rules import restriction_words
from blokpost.rules.railway import restrictions
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.names import track_between
from blokpost.rules.railway.records import Restriction
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import State
from blokpost.rules.railway.tracks import rails_between
from blokpost.text import Capitalised, Text, _, join
from blokpost.views import overview
from blokpost.views.lanes import Lane, Piece, Say, Yard, section_lane
from blokpost.views.overview import Rail

# For each state of a link: its sign, and its tone.
LINKS = {"up": ("●", ""), "back": ("✓", "good"), "down": ("✕", "danger"), "paper": ("☎", "")}
FAULTS, LIMITS = _("faults: {count}"), _("speed limits: {count}")
# In characters: more would shrink the words beside a post's name.
LONGEST_ASIDE = 36


class Sign(NamedTuple):
    """The name board of a post."""

    post: str
    name: str
    # Who is on duty there, or how its link is.
    aside: str = ""
    # "good", "caution" or "danger" if the aside wants attention.
    tone: str = ""
    # It is the post of this desk.
    own: bool = False


class Annex(NamedTuple):
    """A siding or bridge in a section, or a cabin or office at a post."""

    sign: Sign
    kind: PostKind
    released: bool = False


class Site(NamedTuple):
    """A block post. Of a neighbour, only the name is drawn."""

    sign: Sign
    column: int
    row: int
    # By the neighbour on that side.
    running_lines: Mapping[str, tuple[Lane, ...]]
    tracks: tuple[Lane, ...] = ()
    elsewhere: Lane | None = None
    annexes: tuple[Annex, ...] = ()


class Stretch(NamedTuple):
    """A section, with its tracks from the top down."""

    left: str
    right: str
    lanes: tuple[Lane, ...]
    note: str
    annexes: tuple[Annex, ...]


class Picture(NamedTuple):
    sites: tuple[Site, ...] = ()
    stretches: tuple[Stretch, ...] = ()

    @property
    def lanes(self) -> Iterator[Lane]:
        for site in self.sites:
            yield from (lane for lanes in site.running_lines.values() for lane in lanes)
            yield from filter(None, (*site.tracks, site.elsewhere))
        yield from (lane for stretch in self.stretches for lane in stretch.lanes)

    def state_of(self, piece: Piece) -> str:
        return next((lane.state for lane in self.lanes if lane.piece == piece), "unknown")


def around(
    scene: Scene, links: Mapping[str, tuple[str, Text]], unconfirmed: frozenset[str], say: Say
) -> Picture:
    """One post between its neighbours."""

    def sign(post: str) -> Sign:
        if post == scene.post:
            return Sign(post, scene.me.name, own=True)
        far = scene.chains.get(post, [post])[-1]
        state, words = links.get(far, ("", None))
        words = _("no link") if state == "down" else words  # the cards say what to telephone
        mark, tone = LINKS.get(state, ("", ""))
        return Sign(post, scene.name(far), say(join(" ", [mark, words])), tone)

    def rails(section: Section) -> list[Rail]:
        return overview.seen_from(scene, section, unconfirmed)

    ways = overview.sides(scene.line, scene.post)
    places = {scene.post: (1, 0)}
    for side, way in ways.items():
        places[side] = 1 + way, sum(column == 1 + way for column, _row in places.values())
    sections = list(scene.line.neighbours(scene.post).values())
    drawing = Drawing(scene.line, places, {scene.post: scene}, sign, say)
    return drawing.picture(sections, rails, {scene.post: True})


class Drawing:
    """`scenes` has what was last known of each post."""

    def __init__(
        self,
        line: Line,
        places: Mapping[str, tuple[int, int]],
        scenes: Mapping[str, Scene],
        sign: Callable[[str], Sign],
        say: Say,
    ) -> None:
        self._line, self._places, self._scenes = line, places, scenes
        self._sign, self._say = sign, say

    def picture(
        self,
        sections: list[Section],
        rails: Callable[[Section], list[Rail]],
        yards: Mapping[str, bool],
    ) -> Picture:
        """`yards` are the posts whose own tracks are drawn, each with whether we are sure."""
        sites = tuple(self._site(post, yards.get(post)) for post in self._places)
        return Picture(sites, tuple(self._stretch(each, rails(each)) for each in sections))

    def _way(self, post: str, other: str) -> int:
        return 1 if self._places[other][0] > self._places[post][0] else -1

    def _site(self, post: str, sure: bool | None) -> Site:
        line, site = self._line, Site(self._sign(post), *self._places[post], {})
        if sure is None:
            return site
        scene = self._scenes.get(post) or Scene(line, post, State(), 0)
        ways = {side: self._way(post, side) for side in line.neighbours(post)}
        if faults := [x for x in restrictions.standing(scene) if x.what.post or not x.what.rail]:
            words = self._say(_in_short([fault.what for fault in faults], FAULTS)[0])
            if len(words) > LONGEST_ASIDE:
                words = self._say(FAULTS.fill(count=len(faults)))
            aside = " · ".join(filter(None, (site.sign.aside, f"⚠ {words}")))
            site = site._replace(
                sign=site.sign._replace(aside=aside, tone=site.sign.tone or "caution")
            )
        yard = Yard(scene, ways, self._say, sure)
        serving = (line.posts[p] for p in line.helpers(post) if line.posts[p].serves)
        return site._replace(
            running_lines={side: yard.running_lines(side) for side in ways},
            tracks=yard.station_tracks(),
            elsewhere=yard.elsewhere(),
            annexes=tuple(Annex(self._sign(helper.id), helper.kind) for helper in serving),
        )

    def _stretch(self, section: Section, rails: list[Rail]) -> Stretch:
        line, ends = self._line, (section.origin, section.end)
        turn = self._way(*ends)
        known = [
            (self._scenes[p], self._way(p, section.other(p))) for p in ends if p in self._scenes
        ]
        lanes = []
        for nth, (rail, track) in enumerate(
            zip(rails, rails_between(line, *ends, True), strict=True)
        ):
            start, end = ends[:: -1 if nth else 1]
            name = (
                Capitalised(track_between(line, start, end, label=True))
                if rails[1:]
                else _("Section {one} – {other}", one=line.name_of(start), other=line.name_of(end))
            )
            piece = Piece(self._say(name), frozenset({track}))
            drawn = rail._replace(ways=tuple(way * turn for way in rail.ways))
            own_name = section.names[nth] if section.names else ""
            lanes.append(section_lane(piece, drawn, known, own_name, self._say))
        notes = dict.fromkeys(
            self._say(note) for scene, _way in known for note in _notes(scene, section)
        )
        annexes = tuple(self._annexes(section, [scene for scene, _way in known]))
        left, right = ends[::turn]
        return Stretch(left, right, tuple(lanes[::turn]), " · ".join(notes), annexes)

    def _annexes(self, section: Section, scenes: list[Scene]) -> Iterator[Annex]:
        released = {h.subject for s in scenes for h in s.holds if h.kind is HoldKind.POINTS}
        for post in self._line.posts.values():
            if post.kind in COVERED_KINDS and set(post.between) == {section.origin, section.end}:
                yield Annex(self._sign(post.id), post.kind, post.id in released)


def _in_short(some: list[Restriction], counted: Text) -> list[Text]:
    """The notices have all of each."""
    return (
        [counted.fill(count=len(some))] if some[1:] else list(map(restriction_words.briefly, some))
    )


def _notes(scene: Scene, section: Section) -> Iterator[Text]:
    """What concerns a whole section, and neither of its tracks."""
    *closed, peer = scene.chains[section.other(scene.post)]
    for post in closed:
        yield _("{post} is out of service", post=scene.name(post))
    if scene.wrong_line(peer):
        yield _("wrong-line working")
    there = [x.what for x in restrictions.in_force(scene, scene.path(scene.all_tracks(peer)))]
    yield from _in_short([r for r in there if not restrictions.is_limit(r)], FAULTS)
    yield from _in_short([r for r in there if restrictions.is_limit(r)], LIMITS)
    for hold in scene.holds:
        if hold.kind is HoldKind.EXAMINE and hold.peer == peer and (note := hold.kind.row.note):
            yield note.fill(train=hold.train or "?")
