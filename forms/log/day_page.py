"""The page that opens a day: who was on duty, the trains, what went wrong, and what stands."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import groupby

from blokpost.text import Text, _, join
from blokpost.times import DAY, day_bounds, local
from blokpost.views.day import Day, Duty, Item
from forms.log import margins
from forms.log.content import Log
from forms.log.flow import SMALLEST, Cell, Flow, height
from forms.log.model import BODY
from forms.log.train_table import TrainTable
from forms.sheet import THICK, Box, Sheet, printable, width_of

TITLE, SIZE = 10.5, 9
HEADING = 8.5
Row = list[Cell]


def write(sheet: Sheet, log: Log, day: Day, last: date) -> None:
    """`last` is later than the day for a run of days on which nothing was written."""
    page = _Page(sheet, log, day, last)
    page.draw()
    sheet.end_page()


class _Page:
    def __init__(self, sheet: Sheet, log: Log, day: Day, last: date) -> None:
        self._sheet, self._log, self._day, self._last = sheet, log, day, last
        self._say, self._zone = log.words, log.books.setup.timezone
        self._flow = Flow(sheet, self._begin)
        names = [log.name(part.books.setup.post) for part in log.posts]
        self._post_width = min(34, max((_width(name, SIZE) + 2 for name in names), default=0))

    def _begin(self, continued: bool) -> Box:
        log, day, say = self._log, self._day.day, self._say
        until = self._last != day and _("up to {date}", date=f"{self._last:%d/%m/%Y}")
        scope = say(_("The whole line")) if log.posts else log.books.setup.post_name
        left = say(_("Daily log")), say(_("The day in short"))
        right = f"{day:%d/%m/%Y}", say(join(", ", [until, continued and _("continued")]))
        room = margins.head(self._sheet, log, left, scope, right).top(1)[1]
        self._sheet.line(room.x, room.y, room.right, room.y, THICK)
        # The line has no one head: each post's stands under the pages of its books.
        return margins.foot(self._sheet, room, "" if log.posts else margins.chain_head(log))

    def draw(self) -> None:
        """As roomy as the sheet allows. Trains that do not fit come last, and run on."""
        flow, day = self._flow, self._day
        flow.take(1)
        for note in self._notes():
            flow.row([Cell(self._say(note), BODY.w, SIZE, True)])
        for size, whole in ((SIZE, True), (SIZE, False), (SMALLEST, False)):
            parts = list(self._parts(size))
            trains = TrainTable(self._log, day.trains, self._time, size, whole)
            high = sum(HEADING + sum(map(height, rows)) for _title, rows in parts)
            if fits := high + HEADING + trains.height <= flow.room.h:
                break
        before = 1 if fits else len(parts)
        for part in parts[:before]:
            self._part(*part)
        if not day.quiet:
            count = len({train.legs[0].train for train in day.trains})
            self._title(_("Trains: {count}", count=count), trains.height, trains.summary)
            trains.draw(flow)
        for part in parts[before:]:
            self._part(*part)

    def _part(self, title: Text, rows: list[Row]) -> None:
        self._title(title, height(rows[0]))
        for row in rows:
            box = self._flow.row(row)
            if row is not rows[-1]:
                self._sheet.line(box.x, box.bottom, box.right, box.bottom, 0.1, grey=0.75)

    def _title(self, title: Text, first_row: float, aside: Text | None = None) -> None:
        self._flow.need(HEADING + min(first_row, 30))
        box = self._flow.take(HEADING).top(HEADING - 0.7)[0]
        self._sheet.text(box.inset(0.8, 0.4), self._say(title), TITLE, bold=True, low=True)
        if aside:
            beside = box.inset(0.8, 0.5).left(32)[1]
            self._sheet.text(beside, self._say(aside), SIZE, align="right", low=True)
        self._sheet.line(box.x, box.bottom, box.right, box.bottom)

    def _notes(self) -> Iterator[Text]:
        day = self._day
        if day.quiet:
            yield _("Nothing was written in this period.")
        if day.unfinished:
            yield _("The day is not over. Printed at {time}.", time=self._time(day.unfinished))
        start, end = day_bounds(day.day, self._zone)
        if end - start > DAY and not day.quiet:
            yield _("The clocks went back an hour. A time with * is in the hour that came again.")
        elif end - start < DAY and not day.quiet:
            yield _("The clocks went forward an hour.")
        if day.unheard:
            ends = (f"{self._log.name(post)} {self._time(at)}" for post, at in day.unheard)
            yield _("The desk's copies go no further than: {posts}.", posts=", ".join(ends))
        if absent := self._log.absent:
            yield _(
                "The desk has no books of: {posts}.", posts=", ".join(map(self._log.name, absent))
            )
        for part in self._log.posts:
            if part.parted is not None and part.lines(day.day):
                text = _("Its lines from another version of the journal are not counted here.")
                yield _("{label}: {value}", label=part.books.setup.post_name, value=text)

    def _time(self, at: int) -> str:
        moment = local(at, self._zone)
        same_year = moment.year == self._day.day.year
        day = f"{moment:%d/%m} " if same_year else f"{moment:%d/%m/%Y} "
        dated = moment.date() != self._day.day
        return f"{day * dated}{moment:%H:%M}{'*' * moment.fold}"

    def _parts(self, size: float) -> Iterator[tuple[Text, list[Row]]]:
        day = self._day

        def none(text: Text) -> list[Row]:
            return [[Cell(self._say(text), BODY.w, size)]]

        yield _("On duty"), list(self._duties(size)) or none(_("Nobody."))
        if not day.quiet:
            yield _("Incidents and notes"), self._items(day.incidents, size) or none(_("None."))
            yield _("Orders"), self._items(day.orders, size) or none(_("None."))
        title = _("Still standing at midnight")
        if day.unfinished:
            title = _("Still standing at the time of printing")
        rows = [self._row(x.post, [], self._say(x.text), size) for x in day.standing]
        yield title, rows or none(_("Nothing."))

    def _row(
        self,
        post: str,
        before: Row,
        text: str,
        size: float,
        after: Sequence[Cell] = (),
        bold: bool = False,
    ) -> Row:
        if self._post_width:
            before = [*before, Cell(self._log.name(post), self._post_width, size)]
        rest = BODY.w - sum(cell.width for cell in (*before, *after))
        return [*before, Cell(text, rest, size, bold), *after]

    def _duties(self, size: float) -> Iterator[Row]:
        """A row a duty or, for the whole line, a row a post."""
        for post, duties in groupby(self._day.duties, lambda duty: duty.post):
            texts = [self._say(self._duty(duty)) for duty in duties]
            for text in ["; ".join(texts)] if self._log.posts else texts:
                yield self._row(post, [], text, size)

    def _duty(self, duty: Duty) -> Text:
        if duty.end:
            text = _("{name}, from {start} to {end}").fill(end=self._time(duty.end))
        elif self._day.unfinished:
            text = _("{name}, since {start}")
        else:
            text = _("{name}, from {start} until after midnight")
        text = text.fill(name=duty.signalman, start=self._time(duty.start) if duty.start else "?")
        return _("{text} ({aside})", text=text, aside=duty.remark) if duty.remark else text

    def _items(self, items: list[Item], size: float) -> list[Row]:
        wide = max((_width(self._time(item.at), size, True) + 2 for item in items), default=0)
        void = self._say(_("VOID"))
        mark = Cell(void, _width(void, size, True) + 2, size, True, "right")
        return [
            self._row(
                item.post,
                [Cell(self._time(item.at), wide, size, True)],
                self._say(item.text),
                size,
                [mark] * item.void,
                item.grave,
            )
            for item in items
        ]


def _width(text: str, size: float, bold: bool = False) -> float:
    return width_of(printable(text), size, bold)
