"""The time-distance graph of a day: planned dashed, actual solid."""

from __future__ import annotations

import io
import math
from collections.abc import Iterator
from datetime import date
from itertools import pairwise

from blokpost.line.model import Line
from blokpost.text import _
from blokpost.times import MINUTE, day_bounds, hhmm
from blokpost.timetable.planning import Trace
from forms.sheet import A4, Box, Sheet

PAGE = Box(0, 0, A4.h, A4.w)
HOUR = 60 * MINUTE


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
) -> bytes:
    """`hours` count from the start of the day; by default they are those in which something ran."""
    midnight, end_of_day = day_bounds(day, line.timezone)
    times = [at for trace in traces for _post, at in trace.points if midnight <= at < end_of_day]
    first, last = hours or (
        ((min(times) - midnight) // HOUR, (max(times) - midnight) // HOUR + 1) if times else (6, 22)
    )
    start, end = midnight + first * HOUR, midnight + max(last, first + 1) * HOUR
    called = {p for trace in traces for p, _at in trace.points if p in line.posts}
    distances = _distances(line, post, called | set(line.neighbours(post)))
    file, title = (
        io.BytesIO(),
        _("Trains of {date} at {post}", date=f"{day:%d/%m/%Y}", post=line.name_of(post)).render(
            language
        ),
    )
    sheet, plot = Sheet(file, title, PAGE), Box(46, 34, PAGE.w - 60, PAGE.h - 56)
    sheet.text(Box(12, 10, 190, 10), title, 15, bold=True)
    for left, words, dashed in ((208, _("planned"), True), (248, _("actual"), False)):
        sheet.polyline([(left, 15), (left + 12, 15)], 0.25 if dashed else 0.7, dashed)
        sheet.text(Box(left + 14, 11, 24, 8), words.render(language), 10)

    def place(at: float, distance: float) -> tuple[float, float]:
        return plot.x + plot.w * (at - start) / (end - start), plot.y + plot.h * distance / (
            max(distances.values()) or 1
        )

    step = 10 * MINUTE if end - start <= 8 * HOUR else 30 * MINUTE
    for at in range(start, end + 1, step):
        x, whole = place(at, 0)[0], (at - start) % HOUR == 0
        sheet.line(x, plot.y, x, plot.bottom, 0.2, grey=0.4 if whole else 0.8)
        if whole or end - start <= 3 * HOUR:
            sheet.text(
                Box(x - 5, plot.bottom + 7, 10, 6),
                hhmm(at, line.timezone),
                9,
                bold=whole,
                align="centre",
            )
    for name, distance in distances.items():
        y = place(start, distance)[1]
        sheet.line(plot.x, y, plot.right, y, 0.45 if name == post else 0.2)
        sheet.text(Box(10, y - 4, 33, 8), line.name_of(name), 10, bold=name == post, align="right")
    for trace in traces:
        points = [(at, distances[p]) for p, at in trace.points if p in distances]
        pieces = [[place(*point) for point in piece] for piece in _within(points, start, end)]
        for piece in pieces:
            sheet.polyline(piece, 0.25 if trace.planned else 0.7, trace.planned)
        for (x1, y1), (x2, y2) in [
            piece for piece in pieces if piece[0][1] != piece[1][1] or len(points) == 1
        ][:1]:
            along = 0.22 if trace.planned else 0.6
            x, y = x1 + (x2 - x1) * along, y1 + (y2 - y1) * along
            with sheet.turned(x, y, math.degrees(math.atan2(y1 - y2, x2 - x1))):
                sheet.text(
                    Box(x - 12, y - 4.6, 24, 4),
                    trace.train,
                    9,
                    bold=not trace.planned,
                    align="centre",
                )
    sheet.end_page()
    sheet.save()
    return file.getvalue()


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
