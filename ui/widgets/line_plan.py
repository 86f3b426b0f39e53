"""Where each part of a picture of the line goes. All measures are in lines of text."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate
from typing import Any, NamedTuple

from PySide6.QtCore import QPointF, QRectF

from blokpost.line.model import PostKind
from blokpost.views.lanes import Lane, Piece, Token
from blokpost.views.picture import Annex, Picture, Site, Stretch
from ui.widgets import symbols
from ui.widgets.drawing import SMALL

# Across: a neighbour's end, a running line, the points, a station track, and a section.
END, STUB, THROAT, TRACK, SECTION, MARGIN = 0.3, 4.4, 1.0, 8.0, 10.0, 0.6
# Down: the name boards, the words beside a track, a token, a station track, and the foot.
TITLE, WORDS, TOKEN, PITCH, FOOT = 1.5, 1.0, 1.35, 1.5, 1.6
# The ring around the chosen train.
HALO = 0.15
# The most that spare height adds between two tracks, and to the room for words.
MOST_AIR = 1.1
# Station tracks beyond this many stand in a second group.
ABOVE_EACH_OTHER = 6
SMALLEST, LARGEST = 0.8, 1.8


class Shape(NamedTuple):
    """It is painted again only when it changes."""

    box: QRectF
    paint: Callable[..., None]
    values: tuple[Any, ...] = ()
    piece: Piece | None = None


def _groups(site: Site) -> list[Sequence[Lane]]:
    count = -(-len(site.tracks) // ABOVE_EACH_OTHER)
    each = -(-len(site.tracks) // max(count, 1))
    return [site.tracks[nth * each : (nth + 1) * each] for nth in range(count)]


class Plan:
    """`measure` gives the width of bold text."""

    def __init__(self, picture: Picture, chosen: str, measure: Callable[[str], float]) -> None:
        self._picture, self._chosen, self._measure = picture, chosen, measure
        self._sites = {site.sign.post: site for site in picture.sites}
        self._rows: dict[tuple[str, str], int] = {}
        for stretch in picture.stretches:
            left, right = self._sites[stretch.left], self._sites[stretch.right]
            # A section that closes a ring passes below all the others.
            below = max(*self._rows.values(), *(site.row for site in picture.sites)) + 1
            beside = right.column - left.column == 1
            self._rows[stretch.left, stretch.right] = max(left.row, right.row) if beside else below
        self._columns = sorted({site.column for site in picture.sites})
        self._widths = [
            width
            for column in self._columns
            for width in (max(self._width(s) for s in picture.sites if s.column == column), SECTION)
        ][:-1]
        self._heights = [self._height(row) for row in range(max(self._rows.values()) + 1)]
        self._foot = FOOT * (1 + any(site.annexes for site in picture.sites))

    @property
    def size(self) -> tuple[float, float]:
        """What it needs."""
        return sum(self._widths) + 2 * MARGIN, sum(self._heights) + self._foot + MARGIN

    def _width(self, site: Site) -> float:
        if not site.running_lines:
            return END
        sides = {self._sites[side].column > site.column for side in site.running_lines}
        return STUB * len(sides) + THROAT + (TRACK + THROAT) * len(_groups(site))

    def _height(self, row: int) -> float:
        stretches = [s for s in self._picture.stretches if self._rows[s.left, s.right] == row]
        lanes = max((len(stretch.lanes) for stretch in stretches), default=0)
        tracks = [len(group) for s in self._picture.sites if s.row == row for group in _groups(s)]
        return TITLE + max(2 * WORDS + lanes * PITCH, max(tracks, default=0) * PITCH)

    def scale_in(self, width: float, height: float) -> float:
        """A section is wider than its least where it can be, so its words have room."""
        needed, sections = self.size, len(self._columns) - 1
        roomy = max(width / (needed[0] + SECTION * sections), min(width / needed[0], 1))
        airy = max(height / (needed[1] + 2 * len(self._heights)), min(height / needed[1], 1))
        return max(min(roomy, airy, LARGEST), SMALLEST)

    def shapes(self, width: float, height: float) -> list[Shape]:
        """Back to front. A later one is also pointed at first."""
        spare = max(width - self.size[0], 0)
        shares = [w * (w > END) * (1 + nth % 2) for nth, w in enumerate(self._widths)]
        widths = [w + spare * s / sum(shares) for w, s in zip(self._widths, shares, strict=True)]
        self._edges = list(accumulate(widths, initial=MARGIN))
        spare = max(height - self.size[1], 0)
        self._air = min(spare / len(self._heights) / 3, MOST_AIR)
        heights = [each + 3 * self._air for each in self._heights]
        top = MARGIN / 2 + (spare - 3 * self._air * len(heights)) / 2
        self._tops = list(accumulate(heights, initial=top))
        found = [shape for stretch in self._picture.stretches for shape in self._stretch(stretch)]
        found += [shape for site in self._picture.sites for shape in self._site(site)]
        return sorted(found, key=lambda shape: symbols.LAYERS.get(shape.paint, 1))

    def _span(self, post: str) -> tuple[float, float]:
        nth = 2 * self._columns.index(self._sites[post].column)
        return self._edges[nth], self._edges[nth + 1]

    def _middle(self, row: int) -> float:
        return (self._tops[row] + TITLE + self._tops[row + 1]) / 2

    def _levels(self, row: int, count: int, pitch: float = 0) -> list[float]:
        pitch = pitch or PITCH + self._air
        return [self._middle(row) + (nth - (count - 1) / 2) * pitch for nth in range(count)]

    def _stretch(self, stretch: Stretch) -> Iterator[Shape]:
        row = self._rows[stretch.left, stretch.right]
        left, right = self._span(stretch.left)[1], self._span(stretch.right)[0]
        levels, room = self._levels(row, len(stretch.lanes)), WORDS + self._air
        # The words below may run on into the foot, if nothing else stands there.
        taken = any(s.annexes or (s.elsewhere and s.elsewhere.tokens) for s in self._sites.values())
        spare = 0 if taken or stretch.note or row + 1 < len(self._heights) else WORDS
        # A siding takes the right half of the room below the tracks.
        sidings = [annex for annex in stretch.annexes if annex.kind == PostKind.SIDING]
        for nth, (lane, y) in enumerate(zip(stretch.lanes, levels, strict=True)):
            on_track = tuple(
                t for t in lane.tokens if t.siding not in (a.sign.post for a in sidings)
            )
            yield from self._lane(lane._replace(tokens=on_track), left, right, y)
            top = y + TOKEN / 2 + HALO if nth else y - TOKEN / 2 - HALO - room
            wide = (right - left) / (2 if nth and stretch.annexes else 1)
            box = QRectF(left + 0.3, top, wide - 0.6, room + (spare if nth else 0))
            yield Shape(box, symbols.words, (lane.words, lane.state, bool(nth)), lane.piece)
        # Clear of the middle, where a train stands.
        start = left + (right - left) * (0.65 if len(stretch.annexes) == 1 else 0.5)
        wide = (right - start) / max(len(stretch.annexes), 1)
        for nth, annex in enumerate(stretch.annexes):
            inside = [
                t for lane in stretch.lanes for t in lane.tokens if t.siding == annex.sign.post
            ]
            yield from self._annex(annex, start + nth * wide, wide, levels, inside)
        foot = levels[-1] + TOKEN / 2 + (room if levels[1:] or stretch.annexes else 0)
        box = QRectF(left + 0.3, foot, right - left - 0.6, WORDS)
        yield Shape(box, symbols.words, (stretch.note, "asked", True))

    def _annex(
        self, annex: Annex, left: float, wide: float, levels: list[float], inside: list[Token]
    ) -> Iterator[Shape]:
        y, piece = levels[-1] + PITCH - 0.2, Piece(annex.sign.name, post=annex.sign.post)
        if annex.kind == PostKind.BRIDGE:
            box = QRectF(left + 0.4, levels[0] - 0.6, 2.4, levels[-1] - levels[0] + 1.2)
            yield Shape(box, symbols.bridge, (annex.released,))
        else:
            box = QRectF(left, levels[-1], 1.4, y - levels[-1])
            yield Shape(box, symbols.spur, (annex.released,))
            left, wide = left + 1.4, wide - 1.4
        room = min(sum(self._token_width(token) + 0.2 for token in inside), wide * 0.6)
        yield from self._tokens(inside, left, left + room, y)
        box = QRectF(left + room, y - TOKEN / 2, wide - room, TOKEN)
        yield Shape(box, symbols.annex, (annex, False), piece)

    def _lane(self, lane: Lane, left: float, right: float, y: float) -> Iterator[Shape]:
        box = QRectF(left, y - TOKEN / 2, right - left, TOKEN)
        yield Shape(box, symbols.rail, (lane.state, lane.ways, lane.closed), lane.piece)
        inset = 1.3 if lane.ways else 0.15
        if lane.board:
            wide = self._measure(lane.board) * SMALL + 0.7
            box = QRectF(left + inset, y - TOKEN / 2 + 0.1, wide, TOKEN - 0.2)
            yield Shape(box, symbols.board, (lane.board,), lane.piece)
            left += wide + 0.1
        yield from self._tokens(lane.tokens, left + inset, right - inset, y)

    def _token_width(self, token: Token) -> float:
        return (
            self._measure(symbols.token_words(token)) + 0.7 + 0.5 * (bool(token.way) + token.loose)
        )

    def _tokens(
        self, tokens: Sequence[Token], left: float, right: float, y: float
    ) -> Iterator[Shape]:
        """Side by side, each as near to its place as the others allow. The rest are counted."""
        shown, room = list(tokens), right - left
        shown.sort(key=lambda token: token.train != self._chosen)

        def needed() -> float:
            return sum(self._token_width(t) + 0.2 for t in shown) + 2.2 * (len(shown) < len(tokens))

        while shown[1:] and needed() * SMALLEST > room:
            shown.pop()
        fit = min(room / max(needed(), 0.1), 1)
        if hidden := [token.train for token in tokens if token not in shown]:
            right -= 2.2 * fit
            box = QRectF(right, y - TOKEN / 2, 2.2 * fit, TOKEN)
            yield Shape(box, symbols.count, (len(hidden),), Piece(", ".join(hidden)))
        way = next((token.way for token in tokens if token.way), -1)
        shown.sort(key=lambda token: (token.along, -(token.way or way) * tokens.index(token)))
        widths = [(self._token_width(token) + 0.2) * fit for token in shown]
        x, start = left, left
        for nth, (token, wide) in enumerate(zip(shown, widths, strict=True)):
            alike = sum(w for t, w in zip(shown, widths, strict=True) if t.along == token.along)
            wanted = start + token.along * (right - start - alike)
            x = min(max(x, wanted), right - sum(widths[nth:]))
            box = QRectF(x + 0.1, y - TOKEN / 2, wide - 0.2, TOKEN)
            chosen = bool(token.train) and token.train == self._chosen
            piece = Piece(token.train, train=token.train) if token.train else None
            yield Shape(box, symbols.token, (token, chosen), piece)
            x += wide

    def _site(self, site: Site) -> Iterator[Shape]:
        post, (left, right) = site.sign.post, self._span(site.sign.post)
        nth = 2 * self._columns.index(site.column)
        before = (self._edges[nth - 1] + left) / 2 if nth else left
        after = (right + self._edges[nth + 2]) / 2 if nth + 2 < len(self._edges) else right
        piece, top = Piece(site.sign.name, post=post), self._tops[site.row]
        if not site.running_lines:
            # A neighbour: his name stands over the section.
            reach = self._edges[2] - 4 if not nth else self._edges[nth - 1] + 4
            box = QRectF(QPointF(min(left, reach), top), QPointF(max(right, reach), top + TITLE))
            yield Shape(box, symbols.sign, (site.sign, 1 if nth else -1), piece)
            ends = self._levels(site.row, 2)
            yield Shape(QRectF(left, ends[0] - 0.8, END, ends[1] - ends[0] + 1.6), symbols.bar)
            return
        side = 0 if nth and after > right else 1 if nth else -1
        reach = min(left - before, after - right) if not side else 0
        start, end = (left - reach, right + reach) if not side else (before, after)
        yield Shape(QRectF(start, top, end - start, TITLE), symbols.sign, (site.sign, side), piece)
        rows = [row for ends, row in self._rows.items() if post in ends]
        bottom = self._tops[max(rows) + 1]
        ground = QRectF(left, top + TITLE, right - left, bottom - top - TITLE)
        yield Shape(ground, symbols.ground, (site.sign.own,))
        yield from self._yard(site, left, right)
        yield from self._below(site, before, after, bottom)

    def _yard(self, site: Site, left: float, right: float) -> Iterator[Shape]:
        post, groups = site.sign.post, _groups(site)
        # The station tracks have the most to say, so spare width is theirs.
        scale = min((right - left) / self._width(site), 1 if groups else math.inf)
        stub, throat = STUB * scale, THROAT * scale
        ends: dict[bool, list[float]] = {True: [], False: []}
        for side, lanes in site.running_lines.items():
            is_left = self._sites[side].column < site.column
            row = self._rows[(side, post) if is_left else (post, side)]
            x = left if is_left else right - stub
            for lane, y in zip(lanes, self._levels(row, len(lanes)), strict=True):
                ends[is_left].append(y)
                yield from self._lane(lane, x, x + stub, y)
                for signal in lane.signals:
                    # On the driver's left: above a track that runs to the right.
                    top = y - TOKEN / 2 - WORDS if signal.way > 0 else y + TOKEN / 2
                    yield Shape(QRectF(x, top, stub, WORDS), symbols.signal, (signal, is_left))
        x, levels = left + stub * bool(ends[True]), ends[True]
        wide = (right - stub * bool(ends[False]) - x - throat) / max(len(groups), 1) - throat
        for group in groups:
            pitch = min(
                PITCH + self._air, (self._heights[site.row] - TITLE + 3 * self._air) / len(group)
            )
            following = self._levels(site.row, len(group), pitch)
            yield self._points(x, throat, levels, following)
            x, levels = x + throat, following
            for lane, y in zip(group, levels, strict=True):
                yield from self._station_track(lane, x, x + wide, y)
            x += wide
        yield self._points(x, throat, levels, ends[False], every=not groups)

    def _station_track(self, lane: Lane, left: float, right: float, y: float) -> Iterator[Shape]:
        """Its name and its words stand on the track, and give way to the vehicles."""
        needed = sum(self._token_width(token) + 0.2 for token in lane.tokens)
        words = self._measure(lane.words) * SMALL + 0.6 if lane.words else 0
        room = min(words, max((right - left) * 0.75 - needed, min(words, 2.2)))
        rail, *_tokens = self._lane(lane._replace(tokens=()), left, right, y)
        yield rail
        if room:
            box = QRectF(left + 0.3, y - WORDS / 2, room, WORDS)
            yield Shape(box, symbols.label, (lane.words, lane.state), lane.piece)
        yield from self._tokens(lane.tokens, left + room + 0.4, right - 0.1, y)

    def _points(
        self, x: float, wide: float, before: list[float], after: list[float], every: bool = False
    ) -> Shape:
        """Each track joins the nearest on the other side, or ends at a buffer stop.

        With `every`, one that does not run straight through joins them all.
        """
        top = min((*before, *after)) - 0.5
        pairs = {(y, min(after, key=lambda o: abs(o - y), default=None)) for y in before}
        joined = [(min(before, key=lambda o: abs(o - y), default=None), y) for y in after]
        joined += [
            (a, b) for a in before * every for b in after if a not in after or b not in before
        ]
        ends = tuple(
            tuple(None if y is None else y - top for y in pair)
            for pair in sorted({*pairs, *joined}, key=str)
        )
        return Shape(
            QRectF(x, top, wide, max((*before, *after)) + 0.5 - top), symbols.points, (ends,)
        )

    def _below(self, site: Site, before: float, after: float, top: float) -> Iterator[Shape]:
        """The cabins and offices, and then the vehicles that are on no track that is drawn."""
        left, right = self._span(site.sign.post)
        middle = (left + right) / 2
        wide = min((after - before) / max(len(site.annexes), 1), 20)
        x = min(
            max(middle - wide * len(site.annexes) / 2, before), after - wide * len(site.annexes)
        )
        for nth, annex in enumerate(site.annexes):
            box = QRectF(x + nth * wide, top + 0.15, wide - 0.2, TOKEN)
            yield Shape(
                box, symbols.annex, (annex, True), Piece(annex.sign.name, post=annex.sign.post)
            )
        if (lane := site.elsewhere) and lane.tokens:
            y = top + FOOT * bool(site.annexes) + 0.15 + TOKEN / 2
            words = self._measure(lane.words) + 0.6
            wide = min(words + sum(self._token_width(t) + 0.2 for t in lane.tokens), after - before)
            x = min(max(middle - wide / 2, before), after - wide)
            state = "asked" if site.tracks else "free"
            box = QRectF(x, y - WORDS / 2, words, WORDS)
            yield Shape(box, symbols.label, (lane.words, state), lane.piece)
            yield from self._tokens(lane.tokens, x + words, x + wide + 0.01, y)
