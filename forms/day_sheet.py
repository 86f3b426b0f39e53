"""The day's sheet for the drivers, on A4: first what slows or stops them, and then the trains."""

from __future__ import annotations

import io
from collections.abc import Callable, Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace
from reportlab.lib.units import mm

from blokpost.line.model import Line
from blokpost.noticeboard.publications import Notice
from blokpost.rules import restriction_words as words
from blokpost.rules.railway import names
from blokpost.rules.railway.records import Restriction
from blokpost.rules.railway.tracks import WHOLE_POST
from blokpost.text import Capitalised, Text, _, join, plain
from blokpost.text import render as in_language
from blokpost.times import local
from blokpost.timetable.calendar import DAY_NAMES
from blokpost.timetable.model import EXTRA, Call, clock
from blokpost.watch.day_sheet import Closure, DaySheet, Standing, Train, day_sheet
from blokpost.watch.holdings import holdings
from forms.log.content import EXERCISE
from forms.sheet import A4, LEADING, THICK, THIN, Box, Sheet, printable, wrap

TITLE = _("Day's sheet for drivers")
BODY, FOOT = A4.inset(14, 13).top(263)
SIZE, PAD = 9.5, 1.3


class Cell(NamedTuple):
    text: object
    size: float = SIZE
    bold: bool = False
    struck: bool = False


class Row(NamedTuple):
    cells: Sequence[Cell]
    shaded: bool = False


def render(
    folder: Path,
    day: date | None,
    now: int,
    language: str = "nl",
    line: Line | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> bytes:
    """Works while the program runs. Without a day it is for today."""
    with holdings(folder, line) as held:
        today = local(now, held.record.line.timezone).date()
        content = day_sheet(held, day or today, now, progress)
    # A driver must see that he has every page, so they are counted first.
    return _Paper(content, language, _Paper(content, language, 0).pages).file.getvalue()


def _time(line: Line, at: int) -> str:
    return f"{local(at, line.timezone):%d/%m/%Y %H:%M}"


def _limit(line: Line, limit: Standing) -> Row:
    r = limit.what
    days = (
        r.since and _("from {day}", day=words.day(r.since)),
        r.until and _("up to and including {day}", day=words.day(r.until)),
    )
    zone = _("KP {start} to {end}", start=r.start, end=r.end) if r.speed else _("see the notice")
    cells = (
        Cell(_("{speed} km/h", speed=r.speed) if r.speed else "—", 12, True),
        Cell(zone, bold=True),
        Cell(Capitalised(plain(words.track(line, r) or ""))),
        Cell(join("\n", [words.notice(r), any(days) and join(" ", days)]), 8.5),
        Cell(r.text, 8.5),
    )
    return Row(cells, shaded=not r.subject)


def _closure(line: Line, closure: Closure) -> Row:
    first = closure.holds[0]
    where = words.track(line, Restriction("", first.rail))
    if first.track or not where:
        track = (
            _("all tracks") if first.track == WHOLE_POST else names.section_track(line, first.track)
        )
        where = join(", ", [names.post_name(line, closure.post), first.track and track])
    notes = (
        h.kind.row.note.fill(subject=h.subject, train=h.train)
        for h in closure.holds
        if h.kind.row.note
    )
    why = join("; ", {str(note): note for note in notes}.values())
    return Row((Cell(Capitalised(where), bold=True), Cell(why), Cell(_time(line, first.at), 8.5)))


def _fault(line: Line, fault: Standing) -> Row:
    r = fault.what
    # What has no place of its own goes by the post that wrote it.
    where = r.rail and not r.post and words.track(line, r)
    what = words.described(line, replace(r, rail=""))
    place = Capitalised(where or plain(names.post_name(line, r.post or fault.post)))
    return Row((Cell(place, bold=True), Cell(Capitalised(what)), Cell(_time(line, fault.at), 8.5)))


def _notice(line: Line, name: str, notice: Notice) -> Row:
    posts = join(", ", (names.post_name(line, post) for post in notice.posts))
    until = notice.until and _("up to and including {day}", day=f"{notice.until:%d/%m/%Y}")
    return Row((Cell(join("\n", [name, notice.posts and posts, until]), 8), Cell(notice.text)))


def _call(line: Line, call: Call) -> str:
    times = "–".join(map(clock, dict.fromkeys((call.arrival, call.departure))))
    return f"{times}\N{NO-BREAK SPACE}{line.name_of(call.post)}"


def _train(line: Line, train: Train) -> Row:
    run, gone = train.run, train.cancelled
    first, last = run.calls[0], run.calls[-1]
    says = join(", ", (names.post_name(line, post) for post in train.says))
    remarks = (
        _("cancelled") if gone else run.rank >= EXTRA and _("extra train"),
        train.says and _("according to {posts}", posts=says),
        train.overnight and _("left the day before"),
        not gone and run.destination and _("to {post}", post=run.destination),
    )
    marked = gone or run.rank >= EXTRA
    cells = (
        Cell(run.train, 11, True, gone),
        Cell(f"{clock(first.departure)} {line.name_of(first.post)}", struck=gone),
        Cell(", ".join(_call(line, call) for call in run.calls[1:-1]), 8.5, struck=gone),
        Cell(f"{clock(last.arrival)} {line.name_of(last.post)}", struck=gone),
        Cell(join(", ", remarks), 8.5, marked),
    )
    return Row(cells, marked)


class _Paper:
    def __init__(self, content: DaySheet, language: str, of: int) -> None:
        self._content, self._language, self._of, line = content, language, of, content.line
        self._dated = join(" ", [DAY_NAMES[content.day.weekday()], f"{content.day:%d/%m/%Y}"])
        self.file, self.pages, self._rest = io.BytesIO(), 0, BODY
        self._sheet = Sheet(self.file, self._say(join(" · ", [TITLE, self._dated])))
        self._new_page()
        self._warn()
        none = _("None known here. Mind the box above.") if content.gaps else _("None.")
        heads: Sequence[Text] = (_("Speed"), _("Zone"), _("Track"), _("Notice"), _("Reason"))
        limits = [_limit(line, each) for each in content.limits]
        self._table(_("Speed limits"), (24, 33, 44, 49, 32), heads, limits, none)
        shares, heads = (62, 90, 30), (_("Where"), _("What"), _("Since"))
        closures = [_closure(line, each) for each in content.closures]
        self._table(_("Closed tracks and works"), shares, heads, closures, none)
        self._table(_("Faults"), shares, heads, [_fault(line, f) for f in content.faults], none)
        notices = [_notice(line, *each) for each in content.notices]
        self._table(_("The chief's notices"), (46, 136), (), notices, _("None."))
        heads = (_("Train"), _("departure"), _("Via"), _("arrival"), _("Remark"))
        trains = [_train(line, each) for each in content.trains]
        none = _("No timetable here has a train on this day.")
        self._table(_("Trains"), (22, 37, 48, 37, 38), heads, trains, none)
        self._sheet.end_page()
        self._sheet.save()

    def _say(self, text: object) -> str:
        return in_language(text, self._language, syntax=False)

    def _take(self, height: float) -> Box:
        box, self._rest = self._rest.top(height)
        return box

    def _rule(self, y: float, weight: float = THIN, grey: float = 0) -> None:
        self._sheet.line(BODY.x, y, BODY.right, y, weight, grey=grey)

    def _new_page(self) -> None:
        sheet, content = self._sheet, self._content
        if self.pages:
            sheet.end_page()
        self.pages, self._rest = self.pages + 1, BODY
        title, day = self._take(10).columns(3, 2)
        sheet.text(title, self._say(TITLE), 19, bold=True)
        sheet.text(day, self._say(self._dated), 15, bold=True, align="right")
        name, made = self._take(7).columns(3, 2)
        number = content.line.number and f"L. {content.line.number}"
        parts = [content.line.name, number, content.exercise and EXERCISE]
        sheet.text(name, self._say(join(" · ", parts)), 11)
        when = _("Made on {time}", time=_time(content.line, content.made))
        sheet.text(made, self._say(when), SIZE, align="right")
        self._rule(self._take(1).bottom, THICK)
        note, page = FOOT.inset(0, 1).columns(12, 1)
        reminder = _(
            "This sheet replaces no signal, order or notice. Things can change after it is made."
        )
        sheet.text(note, self._say(reminder), 7.5, low=True)
        sheet.text(page, f"{self.pages} / {self._of}", 9, align="right", low=True)

    def _warn(self) -> None:
        gaps, caveat = self._content.gaps, self._content.caveat
        if caveat:
            self._take(2)
            self._row((1,), Row([Cell(caveat, bold=True)]), ruled=False)
        if gaps:
            top, page = self._take(3).bottom, self.pages
            heading = _("Not complete: ask the signalman about limits, works and faults.")
            for cell in (Cell(heading, 10.5, True), Cell(join("\n", gaps))):
                self._row((1,), Row([cell]), ruled=False)
            top = top if page == self.pages else BODY.y + 18
            self._sheet.frame(Box(BODY.x, top, BODY.w, self._rest.y - top), THICK)

    def _wrapped(self, shares: Sequence[float], row: Row) -> Iterator[list[str]]:
        for box, cell in zip(BODY.columns(*shares), row.cells, strict=True):
            yield wrap(printable(self._say(cell.text)), box.w - 3, cell.size, cell.bold, True)

    def _height(self, row: Row, wrapped: Sequence[list[str]]) -> float:
        sizes = (len(rows) * cell.size for rows, cell in zip(wrapped, row.cells, strict=True))
        return float(max(sizes) * LEADING / mm + 2 * PAD)

    def _needs(self, shares: Sequence[float], row: Row) -> float:
        """A very long row starts where it is, and runs on."""
        return min(self._height(row, list(self._wrapped(shares, row))), BODY.h / 3)

    def _table(
        self,
        title: Text,
        shares: Sequence[float],
        heads: Sequence[Text],
        rows: list[Row],
        none: Text,
    ) -> None:
        if not rows:
            shares, heads, rows = (1,), (), [Row([Cell(none)])]
        for nth, row in enumerate(rows):
            if turned := self._needs(shares, row) + 19 * (not nth) > self._rest.h:
                self._new_page()
            if turned or not nth:
                self._sheet.text(self._take(11).top(10)[0], self._say(title), 12.5, True, low=True)
                if heads:
                    cells = [Cell(Capitalised(head), 7.5, True) for head in heads]
                    self._row(shares, Row(cells), ruled=False)
                self._rule(self._rest.y, 0.35)
            self._row(shares, row)

    def _row(self, shares: Sequence[float], row: Row, ruled: bool = True) -> None:
        wrapped = list(self._wrapped(shares, row))
        while any(wrapped):
            room = (self._rest.h - 2 * PAD + 0.01) * mm / LEADING
            fits = [max(int(room / cell.size), 0) for cell in row.cells]
            part = [rows[:most] for rows, most in zip(wrapped, fits, strict=True)]
            wrapped = [rows[most:] for rows, most in zip(wrapped, fits, strict=True)]
            box = self._take(self._height(row, part))
            if row.shaded:
                self._sheet.shade(box.inset(0, 0.2))
            for place, cell, rows in zip(box.columns(*shares), row.cells, part, strict=True):
                stroke = 0.3 * cell.struck
                self._sheet.rows(place.inset(1.5, PAD), rows, cell.size, cell.bold, stroke=stroke)
            if any(wrapped):
                self._new_page()
        if ruled:
            self._rule(self._rest.y, grey=0.6)
