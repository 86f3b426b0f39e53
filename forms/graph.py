"""The time-distance graph of a day: planned dashed, actual solid."""

from __future__ import annotations

import io
import math
from collections.abc import Iterable, Iterator
from datetime import date
from itertools import pairwise
from typing import NamedTuple

from blokpost.line.model import Line
from blokpost.text import Text, _, join
from blokpost.times import MINUTE, day_bounds, hhmm
from blokpost.views.traces import Trace
from forms.sheet import A4, Box, Sheet, width_of

PAGE = Box(0, 0, A4.h, A4.w)
HOUR = 60 * MINUTE
# The size of the numbers in points, and their height in millimetres.
SIZE, LABEL = 10, 4.0
# The minutes between the grid's lines, and between the times below it: the least that fits.
STEPS = (5, 10, 30, 60, 120, 240)
# Where along its stretch a number may stand, the best place first.
ALONG = (0.5, 0.25, 0.75, 0.12, 0.88, 0.37, 0.63)

Point = tuple[float, float]


def _distances(line: Line, post: str, wanted: set[str]) -> dict[str, float]:
    """Running minutes along the line. A branch is laid below the main line, after a gap."""
    wanted = {step for other in wanted | {post} for step in line.path(post, other)}
    order = [p for p in line.posts if p in wanted]
    start = next((p for p in order if len(wanted & line.neighbours(p).keys()) < 2), order[0])
    placed: dict[str, float] = {}
    stack = [(start, 0.0)]
    while stack:
        here, minutes = stack.pop()
        if here not in placed:
            placed[here] = max(placed.values(), default=0) + minutes
            stack += [
                (p, s.minutes) for p, s in reversed(line.neighbours(here).items()) if p in wanted
            ]
    return placed


def render(
    line: Line,
    post: str,
    day: date,
    traces: list[Trace],
    language: str,
    hours: tuple[int, int] | None = None,
    page: Box = PAGE,
    marks: Iterable[Trace] = (),
    now: int = 0,
    exercise: bool = False,
) -> bytes:
    """`hours` count from the start of the day; by default they are those in which something ran.

    Each of `marks` gets a ring around its middle, and `now` a line.
    Without a post it is the whole line's.
    """
    sheet = Sheet(file := io.BytesIO(), _title(line, post, day, exercise).render(language), page)
    draw(sheet, line, post, day, traces, language, hours, marks, now, exercise)
    sheet.end_page()
    sheet.save()
    return file.getvalue()


def _title(line: Line, post: str, day: date, exercise: bool) -> Text:
    title = _("Trains of {date} at {post}") if post else _("Trains of {date} on {post}")
    title = title.fill(date=f"{day:%d/%m/%Y}", post=line.name_of(post) if post else line.name)
    return join(" · ", [exercise and _("EXERCISE"), title])


def draw(
    sheet: Sheet,
    line: Line,
    post: str,
    day: date,
    traces: list[Trace],
    language: str,
    hours: tuple[int, int] | None = None,
    marks: Iterable[Trace] = (),
    now: int = 0,
    exercise: bool = False,
) -> None:
    midnight, end_of_day = day_bounds(day, line.timezone)
    times = [at for trace in traces for _post, at in trace.points if midnight <= at < end_of_day]
    first, last = hours or (
        ((min(times) - midnight) // HOUR, (max(times) - midnight) // HOUR + 1) if times else (6, 22)
    )
    start, end = midnight + first * HOUR, midnight + max(last, first + 1) * HOUR
    called = {p for trace in traces for p, _at in trace.points if p in line.posts}
    around = line.neighbours(post) if post else [p for p in line.posts if line.neighbours(p)]
    distances = _distances(line, post or next(iter(around)), called | set(around))
    title, page = _title(line, post, day, exercise), sheet.page
    # A printer needs a margin, and a screen does not.
    area = page.inset(10 if page == PAGE else 2)
    _heading(sheet, area.top(8)[0], title.render(language), language)
    names = min(max(width_of(line.name_of(p), SIZE, True) for p in distances) + 1, area.w / 6)
    top = 17 if now else 14
    plot = Plot(
        Box(area.x + names + 2, area.y + top, area.w - names - 8, area.h - top - 9),
        start,
        end,
        max(distances.values()) or 1,
    )
    _hours(sheet, plot, line.timezone)
    for name, distance in distances.items():
        y = plot.place(start, distance)[1]
        sheet.line(plot.box.x, y, plot.box.right, y, 0.45 if name == post else 0.2)
        label = Box(area.x, y - 4, names, 8)
        sheet.text(label, line.name_of(name), SIZE, bold=name == post, align="right")
    taken = [point for mark in marks for point in _ring(sheet, plot, mark, distances)]
    if start <= now <= end:
        x = plot.place(now, 0)[0]
        sheet.line(x, plot.box.y - 2, x, plot.box.bottom + 2, 0.6, grey=0.4)
        label = Box(x - 10, plot.box.y - 8.6, 20, 4)
        sheet.text(label, hhmm(now, line.timezone), SIZE, bold=True, align="centre")
        taken += [(x + across, plot.box.y - 8) for across in (-4, 0, 4)]
    _trains(sheet, plot, traces, distances, taken)


class Plot(NamedTuple):
    box: Box
    start: int
    end: int
    length: float

    def place(self, at: float, distance: float) -> Point:
        across = (at - self.start) / (self.end - self.start)
        return self.box.x + self.box.w * across, self.box.y + self.box.h * distance / self.length


def _heading(sheet: Sheet, box: Box, title: str, language: str) -> None:
    sheet.text(box._replace(w=max(box.w - 76, 30)), title, 13, bold=True)
    for back, words, dashed in ((72, _("planned"), True), (36, _("actual"), False)):
        left, y = box.right - back, box.y + box.h / 2
        sheet.polyline([(left, y), (left + 10, y)], 0.25 if dashed else 0.7, dashed)
        sheet.text(Box(left + 12, box.y, 24, box.h), words.render(language), SIZE)


def _hours(sheet: Sheet, plot: Plot, zone: str) -> None:
    box, per_minute = plot.box, plot.box.w * MINUTE / (plot.end - plot.start)
    ruled, named = (next((m for m in STEPS if m * per_minute >= mm), STEPS[-1]) for mm in (4, 13))
    for minute in range(0, (plot.end - plot.start) // MINUTE + 1, STEPS[0]):
        at, whole = plot.start + minute * MINUTE, minute % 60 == 0
        x = plot.place(at, 0)[0]
        if minute % ruled == 0:
            sheet.line(x, box.y, x, box.bottom, 0.2, grey=0.4 if whole else 0.8)
        if minute % named == 0:
            label = Box(x - 6, box.bottom + 3, 12, 6)
            sheet.text(label, hhmm(at, zone), SIZE, bold=whole, align="centre")


def _ring(sheet: Sheet, plot: Plot, mark: Trace, distances: dict[str, float]) -> list[Point]:
    spots = [plot.place(at, distances[post]) for post, at in mark.points if post in distances]
    if not spots or not plot.start <= mark.points[0][1] <= plot.end:
        return []
    x, y = (sum(axis) / len(spots) for axis in zip(*spots, strict=True))
    sheet.polyline(ring := _circle((x, y), 3.5), 1)
    return ring


def _circle(centre: Point, radius: float) -> list[Point]:
    turns = (n * math.tau / 24 for n in range(25))
    return [(centre[0] + radius * math.cos(a), centre[1] + radius * math.sin(a)) for a in turns]


def _trains(
    sheet: Sheet, plot: Plot, traces: list[Trace], distances: dict[str, float], taken: list[Point]
) -> None:
    """The numbers come last, each where no other stands. What really ran chooses first."""
    drawn = []
    for trace in sorted(traces, key=lambda trace: trace.planned):
        points = [(at, distances[p]) for p, at in trace.points if p in distances]
        pieces = [
            [plot.place(*p) for p in piece] for piece in _within(points, plot.start, plot.end)
        ]
        for piece in pieces:
            sheet.polyline(piece, 0.25 if trace.planned else 0.7, trace.planned)
        if len(points) == 1 and pieces:  # it has entered, and is not yet out
            sheet.polyline(_circle(pieces[0][0], 0.6), 1.2)
        drawn.append((trace, [p for p in pieces if p[0][1] != p[1][1] or len(points) == 1]))
    named: set[str] = set()
    for trace, pieces in drawn:
        places = [_label(trace.train, piece, along) for piece in pieces for along in ALONG]
        free = [p for p in places if all(math.dist(a, b) > LABEL for a in p[2] for b in taken)]
        # Where it is crowded, a train keeps one number.
        for (x, y), angle, covered in (free or places * (trace.train not in named))[:1]:
            taken += covered
            named.add(trace.train)
            with sheet.turned(x, y, angle):
                label = Box(x - 15, y - LABEL - 0.7, 30, LABEL + 0.2)
                sheet.text(label, trace.train, SIZE, bold=not trace.planned, align="centre")


def _label(train: str, piece: list[Point], along: float) -> tuple[Point, float, list[Point]]:
    """A place for the number beside a stretch: its foot, its angle, and the points it covers."""
    (x1, y1), (x2, y2) = piece
    x, y, angle = x1 + (x2 - x1) * along, y1 + (y2 - y1) * along, math.atan2(y1 - y2, x2 - x1)
    dx, dy, half = math.cos(angle), -math.sin(angle), width_of(train, SIZE, True) / 2
    steps = (-half + 1, 0, half - 1)
    covered = [(x + dx * s + dy * LABEL / 2, y + dy * s - dx * LABEL / 2) for s in steps]
    return (x, y), math.degrees(angle), covered


def _within(
    points: list[tuple[int, float]], start: int, end: int
) -> Iterator[list[tuple[float, float]]]:
    """Each stretch, cut to the hours shown. A lone point is a train still in its section."""
    for (t1, d1), (t2, d2) in pairwise(points * 2 if len(points) == 1 else points):
        low, high = max(t1, start), min(t2, end)
        if t1 == t2 and low == high:
            yield [(t1, d1), (t2, d2)]
        elif low < high:
            yield [(at, d1 + (d2 - d1) * (at - t1) / (t2 - t1)) for at in (low, high)]
