"""One post's trains of one day, in the order in which it has to work them."""

from __future__ import annotations

import io
from collections.abc import Container
from datetime import date
from typing import NamedTuple

from blokpost.line.model import Line
from blokpost.text import Text, _, join
from blokpost.timetable.calendar import DAY_NAMES
from blokpost.timetable.course import passings, running
from blokpost.timetable.model import DAY_MINUTES, EXTRA, Call, Run, clock
from forms.sheet import A4, THICK, Box, Sheet

HEADINGS = (
    _("Train"), _("Comes from"), _("arrival"), _("departure"), _("Goes to"), _("Destination"),
    _("Remark"),
)  # fmt: skip
SHARES = (20, 29, 18, 18, 29, 30, 42)
ROWS_A_PAGE = 30


class Passage(NamedTuple):
    arrival: int
    departure: int
    run: Run
    origin: str
    towards: str
    # The timetable has no time at this post.
    reckoned: bool
    # Where it ends, or turns back.
    end: str


def passages(line: Line, post: str, runs: list[Run], day: date) -> list[Passage]:
    found = []
    for run, start in running(runs, day):
        calls = passings(line, run) if line.neighbours(post) else list(run.calls)
        shift = (start - day).days * DAY_MINUTES
        for nth, call in enumerate(calls):
            if call.post == post and call.departure + shift >= 0:
                sides = [calls[n].post if 0 <= n < len(calls) else "" for n in (nth - 1, nth + 1)]
                times = (call.arrival + shift, call.departure + shift)
                found.append(
                    Passage(
                        *times, run, sides[0], sides[1], call not in run.calls, _end(calls, nth)
                    )
                )
    return sorted(found, key=lambda passage: passage[:2])


def _end(calls: list[Call], nth: int) -> str:
    turns = (n for n in range(nth + 1, len(calls) - 1) if calls[n - 1].post == calls[n + 1].post)
    return calls[next(turns, -1)].post


def _cells(line: Line, passage: Passage, others: list[Passage], language: str) -> list[str]:
    run, through = passage.run, passage.arrival == passage.departure
    met = [
        other.run.train
        for other in others
        if other.arrival <= passage.departure and passage.arrival <= other.departure
        if other is not passage
    ]
    remarks: list[Text | bool] = [
        run.rank >= EXTRA and _("extra train"),
        bool(met) and _("here with {trains}", trains=", ".join(met)),
        passage.reckoned and _("time reckoned"),
    ]
    return [
        run.train,
        line.name_of(passage.origin),
        clock(passage.arrival) if not through or not passage.towards else "",
        clock(passage.departure) if passage.towards else "",
        line.name_of(passage.towards),
        run.destination or line.name_of(passage.end),
        join(", ", remarks).render(language),
    ]


def render(line: Line, post: str, runs: list[Run], day: date, language: str) -> bytes:
    title = _("Working timetable of {post}", post=line.name_of(post)).render(language)
    dated = join(" ", [DAY_NAMES[day.weekday()], f"{day:%d/%m/%Y}"]).render(language)
    found = passages(line, line.posts[post].serves or post, runs, day)
    sheet = Sheet(file := io.BytesIO(), title)
    for first in range(0, len(found) or 1, ROWS_A_PAGE):
        head, table = A4.inset(12, 14).top(14)
        name, when = head.top(11)[0].columns(3, 1)
        sheet.text(name, title, 16, bold=True)
        sheet.text(when, dated, 13, bold=True, align="right")
        top, *rows = table.rows(*[1] * (ROWS_A_PAGE + 1))
        headings = (heading.render(language) for heading in HEADINGS)
        _row(sheet, top, [words[:1].upper() + words[1:] for words in headings], range(7), 9)
        sheet.frame(top, THICK)
        for row, passage in zip(rows, found[first:], strict=False):
            _row(sheet, row, _cells(line, passage, found, language), (0, 2, 3), 11)
        if not found:
            sheet.text(rows[1], _("No train is planned here on this day.").render(language), 11)
        sheet.end_page()
    sheet.save()
    return file.getvalue()


def _row(sheet: Sheet, row: Box, words: list[str], bold: Container[int], size: float) -> None:
    for nth, (box, text) in enumerate(zip(row.columns(*SHARES), words, strict=True)):
        sheet.text(sheet.frame(box).inset(1.5, 0.4), text, size if nth in bold else 9, nth in bold)
