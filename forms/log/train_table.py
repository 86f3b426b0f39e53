"""The day's trains in columns like a newspaper's, one route after another."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import count

from blokpost.text import Text, _, join
from blokpost.views.journeys import Journey
from forms.log.content import Log
from forms.log.flow import SMALLEST, Cell, Flow, Style, draw, height
from forms.log.model import BODY
from forms.sheet import printable, width_of

TIGHT = Style(0.5, 0.05)
GUTTER = 3
# From this many minutes a delay is in bold.
LATE = 5
UNKNOWN = "–"
Row = list[Cell]


class TrainTable:
    """With `whole` no route is divided over two columns, which makes the table higher."""

    def __init__(
        self, log: Log, trains: list[Journey], time: Callable[[int], str], size: float, whole: bool
    ) -> None:
        self._log, self._trains, self._time, self._size = log, trains, time, size
        self._whole = whole
        self._post = "" if log.posts else log.books.setup.post
        self._through = any(train.passed(self._post) for train in trains)
        self._planned = any(train.delay is not None for train in trains)
        heads = [_("Train"), _("Departure"), self._through and _("Here"), _("Arrival")]
        self._heads = [log.words(h) for h in (*heads, self._planned and _("Late")) if h]
        sizes = (SMALLEST, *[size] * len(trains))
        table = zip(self._heads, *map(self._values, trains), strict=True)
        needed = [max(map(width_of, map(printable, values), sizes)) + 1.5 for values in table]
        most = 4 if not whole else 3 if len({train.route for train in trains}) > 2 else 2
        self._count = max(1, min(most, int((BODY.w + GUTTER) / (sum(needed) + GUTTER))))
        self._width = (BODY.w + GUTTER) / self._count - GUTTER
        self._widths = [width * self._width / sum(needed) for width in needed]
        routes: dict[tuple[str, str, bool], list[tuple[Row, float]]] = defaultdict(list)
        for train in trains:
            row = self._row(self._values(train), (train.delay or 0) >= LATE)
            routes[train.route].append((row, height(row, TIGHT)))
        busiest = sorted(routes, key=lambda route: -len(routes[route]))
        self._routes = [(self._heading(*route), routes[route]) for route in busiest]
        self._legend = [Cell(log.words(self._explanation()), BODY.w)]
        # The lowest columns that hold them all side by side.
        highs = [_height(head) + sum(h for _row, h in rows) for head, rows in self._routes]
        starts = [_height(head) + rows[0][1] for head, rows in self._routes]
        least = max([sum(highs) / self._count, *(highs if whole else starts)]) + 0.01
        self._high = next(h for h in count(least, 1) if len(self._columns(h, h)) <= self._count)

    @property
    def height(self) -> float:
        return self._high + 1 + height(self._legend)

    @property
    def summary(self) -> Text | None:
        late = [(t.delay, t.legs[0].train) for t in self._trains if t.delay and t.delay >= LATE]
        if not late:
            calm = _("None was {minutes} minutes or more late.", minutes=LATE)
            return calm if self._planned else None
        most, train = max(late, key=lambda each: each[0])
        text = _(
            "{minutes} minutes or more late: {count}. The worst: train {train}, {most} minutes."
        )
        return text.fill(minutes=LATE, count=len({t for _d, t in late}), train=train, most=most)

    def _values(self, train: Journey) -> list[str]:
        first, last = train.legs[0], train.legs[-1]
        times = [UNKNOWN if at is None else self._time(at) for at in (first.entered, last.left)]
        here = train.passed(self._post)
        times[1:1] = [self._time(here) if here else ""] * self._through
        delay = "" if train.delay is None else f"{train.delay:+}" if train.delay else "0"
        return [first.train, *times, *[delay.replace("-", "−")] * self._planned]

    def _row(self, values: list[str], late: bool = False) -> Row:
        cells = [
            Cell(value, width, self._size, align="right" if nth else "left")
            for nth, (value, width) in enumerate(zip(values, self._widths, strict=True))
        ]
        return [*cells[:-1], cells[-1]._replace(bold=late)]

    def _heading(self, origin: str, end: str, came_back: bool) -> list[Row]:
        text = (
            _("From {origin} towards {end}, and back") if came_back else _("From {origin} to {end}")
        )
        words = self._log.words(text.fill(origin=self._log.name(origin), end=self._log.name(end)))
        heads = [cell._replace(size=SMALLEST) for cell in self._row(self._heads)]
        return [[Cell(words, self._width, self._size, True)], heads]

    def _explanation(self) -> Text:
        if not self._trains:
            return _("No train was announced as entering or leaving a section.")
        unknown = any(None in (t.legs[0].entered, t.legs[-1].left) for t in self._trains)
        parts = [
            _("Departure from the first post, and arrival at the last."),
            unknown and _("A dash: no line of this day gives that time."),
            self._planned
            and _("Late: in minutes, at the last post known, by the timetable now in force."),
        ]
        return join(" ", parts)

    def _columns(self, first: float, further: float) -> list[list[Row]]:
        """Of these heights, on the first sheet and on the others. Each begins with a heading."""
        columns: list[list[Row]] = []
        room = 0.0
        for heading, rows in self._routes:
            headed, above = False, _height(heading)
            # A route that will be divided does not begin at the foot of a column.
            if room < min(above + sum(h for _row, h in rows), first / (1 if self._whole else 3)):
                room = 0
            for row, high in rows:
                if not columns or high + above * (not headed) > room:
                    room, headed = first if len(columns) < self._count else further, False
                    columns.append([])
                columns[-1] += [*heading * (not headed), row]
                room -= high + above * (not headed)
                headed = True
        return columns

    def _bands(self, flow: Flow) -> Iterator[list[list[Row]]]:
        high = min(self._high, flow.room.h)
        columns = self._columns(high, flow.whole.h - 10)
        return (columns[n : n + self._count] for n in range(0, len(columns), self._count))

    def draw(self, flow: Flow) -> None:
        for beside in self._bands(flow):
            band = flow.take(max(map(_height, beside)))
            for nth, column in enumerate(beside):
                room = band._replace(x=band.x + nth * (self._width + GUTTER), w=self._width)
                if nth:
                    x = room.x - GUTTER / 2
                    flow.sheet.line(x, band.y, x, band.bottom, grey=0.5)
                for row in column:
                    box, room = room.top(height(row, TIGHT))
                    if len(row) == 1:
                        flow.sheet.shade(box)
                    draw(flow.sheet, box, row, TIGHT)
        flow.take(bool(self._trains))
        flow.row(self._legend)


def _height(rows: list[Row]) -> float:
    return sum(height(row, TIGHT) for row in rows)
