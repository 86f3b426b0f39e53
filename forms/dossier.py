"""The dossier of an incident: all that the posts wrote of a train or a period, and its checks."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from datetime import date, timedelta
from itertools import combinations
from pathlib import Path
from typing import NamedTuple

from blokpost.books import comparing, verifying
from blokpost.books.lines import BookLine
from blokpost.books.reading import HEADINGS, Books
from blokpost.errors import InputError
from blokpost.files import write_document
from blokpost.line.model import Line
from blokpost.orders import FORMS
from blokpost.rules.announcements import TABLE, code_in_words, code_name
from blokpost.text import Text, _, join
from blokpost.times import DAY, instant, local
from blokpost.timetable.model import Run
from blokpost.views.whole_line import NOTICEABLE
from blokpost.watch.archive import Archive
from blokpost.watch.record import Record
from forms import graph
from forms.log.content import EXERCISE, OTHER_VERSION
from forms.sheet import Sheet
from forms.tables import Cells, Pages

LONGEST_DAYS = 31
# Of each journal's restores and clock changes, the latest.
MOST_NOTES = 50


class Subject(NamedTuple):
    start: int
    end: int
    train: str = ""


def export(
    line: Line,
    folder: Path,
    subject: Subject,
    runs: list[Run],
    path: Path,
    language: str = "nl",
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> None:
    """From the data folder of a desk, or of one post."""
    if not 0 < subject.end - subject.start <= LONGEST_DAYS * DAY + DAY // 24:
        raise InputError(_("A period runs forwards, for at most {most} days.", most=LONGEST_DAYS))
    with Record.of(line, folder) as record:
        dossier = _Dossier(record, subject, Archive(folder))
        lines = dossier.lines()
        if subject.train and not any(line.train == subject.train for _at, _books, line in lines):
            raise InputError(_("No book has train {train} in this period.", train=subject.train))
        checks = list(dossier.checks(progress))
        with write_document(path) as file:
            title = dossier.title.render(language)
            pages = Pages(Sheet(file, title, graph.PAGE), title, language)
            pages.table(_("Checks"), (1, 4), (), checks)
            shares = (25, 26, 14, 16, 23, 24, 16, 17, 17, 12, 83)
            heads = (_("Written"), _("Post"), _("Book"), *HEADINGS, _("Remark"))
            pages.table(_("All posts' lines, in order"), shares, heads, map(dossier.cells, lines))
            named = (*heads[:2], _("Form"), _("Particulars"))
            pages.table(_("Forms issued"), (30, 30, 45, 168), named, dossier.forms())
            pages.end()
            for day in dossier.days():
                traces = record.traces(runs, day)
                graph.draw(pages.sheet, line, "", day, traces, language, exercise=dossier.exercise)
                pages.sheet.end_page()
            pages.sheet.save()


class _Dossier:
    def __init__(self, record: Record, subject: Subject, archive: Archive) -> None:
        self._record, self._subject, self._archive = record, subject, archive
        self._line = line = record.line
        period = " – ".join(f"{local(at, line.timezone):%d/%m/%Y %H:%M}" for at in subject[:2])
        self.exercise = any(books.setup.exercise for books in record.books.values())
        mark = self.exercise and EXERCISE
        train = subject.train and _("train {train}", train=subject.train)
        self.title = join(" · ", [_("Incident dossier"), line.name, train, period, mark])

    def days(self) -> list[date]:
        zone, (start, end, _train) = self._line.timezone, self._subject
        first, last = local(start, zone).date(), local(end - 1, zone).date()
        return [first + timedelta(days=n) for n in range((last - first).days + 1)]

    def _time(self, at: int) -> str:
        return f"{local(at, self._line.timezone):%d/%m %H:%M:%S}"

    def _written(self, books: Books, line: BookLine) -> int:
        """By the desk's clock."""
        at = instant(books.moment(line.written))
        return at - self._record.skew(books.setup.post, at)

    def _versions(self) -> list[tuple[Books, int]]:
        return [*((books, 0) for books in self._record.books.values()), *self._record.others]

    def _caveat(self, books: Books) -> Text | None:
        return None if books is self._record.books[books.setup.post] else OTHER_VERSION

    def lines(self) -> list[tuple[int, Books, BookLine]]:
        """For a train: its own, and those without a train or of an alarm while it ran."""
        start, end, train = self._subject
        found = [
            (at, books, line)
            for books, parted in self._versions()
            for line in books.during(start - DAY, end + DAY)
            if line.seq > parted and start <= (at := self._written(books, line)) < end
        ]
        found.sort(key=lambda row: (row[0], not row[2].mine))
        own = [at for at, _books, line in found if line.train == train]

        def belongs(at: int, line: BookLine) -> bool:
            code = line.announcement or ""
            general = not line.train or (code in TABLE and TABLE[code].emergency)
            return line.train == train or (general and own[0] <= at <= own[-1] + DAY // 24)

        return [row for row in found if belongs(row[0], row[2])] if own else found * (not train)

    def cells(self, row: tuple[int, Books, BookLine]) -> Cells:
        at, books, line = row
        cells, book = list(books.cells(line)), books.opened[line.book]
        cells[2], cells[4] = code_name(cells[2] or ""), code_name(cells[4] or "")
        remark = join(
            " · ",
            (
                p
                for p in (
                    books.across(line),
                    books.margin(line),
                    line.signalman,
                    self._caveat(books),
                )
                if p and str(p)
            ),
        )
        return self._time(at), books.setup.post_name, f"{book.number} ({book.type})", *cells, remark

    def forms(self) -> list[Cells]:
        start, end, train = self._subject
        found = []
        for books, parted in self._versions():
            post, lines = books.setup.post, books.during(start - DAY, end + DAY)
            own = {(line.book, line.place) for line in lines if line.seq > parted}
            issued = (form for day in self.days() for form in books.forms_of(day))
            for form in (form for form in issued if (form.spot.book, form.spot.index) in own):
                at, kind = form.at - self._record.skew(post, form.at), FORMS[form.kind]
                if start <= at < end and train in ("", form.values.get("train", "").upper()):
                    values = (
                        _(
                            "{label}: {value}",
                            label=spec.label,
                            value=spec.choices.get(value, "✓" if spec.kind == "tick" else value),
                        )
                        for key, value in form.values.items()
                        if value and (spec := kind.fields.get(key))
                    )
                    name = join(
                        " · ",
                        [kind.name, form.serial, form.voided and _("voided"), self._caveat(books)],
                    )
                    found.append((at, books.setup.post_name, name, join("; ", values)))
        return [(self._time(at), *rest) for at, *rest in sorted(found, key=lambda row: row[0])]

    def checks(self, progress: Callable[[int, int], None]) -> Iterator[Cells]:
        record, line = self._record, self._line
        for nth, (post, books) in enumerate(record.books.items()):

            def part(done: int, total: int, nth: int = nth) -> None:
                progress(100 * nth + 100 * done // total, 100 * len(record.books))

            verdict, name = verifying.verify(books.store, progress=part), books.setup.post_name
            sound = _("All {count} entries are sound. Chain head: {head}")
            head = f"{verdict.head.seq}:{verdict.head.hash}"
            yield name, verdict.fault or sound.fill(count=verdict.head.seq, head=head)
            if (earlier := len(verdict.notes) - MOST_NOTES) > 0:
                yield name, _("and {count} more", count=earlier)
            for note in (*verdict.notes[-MOST_NOTES:], *self._noticed(post)):
                yield name, note
        for post in (post for post in line.posts if post not in record.books):
            yield line.name_of(post), _("Its books are not in this dossier.")
        for one, other in combinations(record.books.values(), 2):
            yield from self._compared(one, other)

    def _noticed(self, post: str) -> Iterator[Text]:
        facts, (start, end, _train) = self._record.facts.get(post), self._subject
        if facts is None:
            return
        if (heard := self._record.heard(post)) < end:
            yield _("The copy is complete up to {time}.", time=self._time(heard))
        skews = {facts.skew(start), *(skew for at, skew in facts.clocks if start < at < end)}
        for skew in sorted(skew for skew in skews if abs(skew) >= NOTICEABLE):
            text = _(
                "Its clock differed from the desk's by {seconds} s. The first column is corrected."
            )
            yield text.fill(seconds=f"{round(skew / 1000):+}")
        yield from (self._archive.describe(self._line, post, each) for each in facts.findings)

    def _compared(self, one: Books, other: Books) -> Iterator[Cells]:
        start, end, train = self._subject
        pairs = [
            pair
            for pair in comparing.pairs(one, other, (start - DAY, end + DAY))
            if any(
                line and start <= self._written(books, line) < end and train in ("", line.train)
                for books, line in zip((one, other), pair, strict=True)
            )
        ]
        differing = [pair for pair in pairs if pair.differs]
        words: list[object] = [
            _(
                "Exchanges compared: {count}. Differing: {differing}.",
                count=len(pairs),
                differing=len(differing),
            )
        ]
        for pair in differing[:20]:
            sides = (_side(books, line) for books, line in zip((one, other), pair, strict=True))
            words.append(join("  ≠  ", sides))
        if pairs:
            yield f"{one.setup.post_name} – {other.setup.post_name}", join("\n", words)


def _side(books: Books, line: BookLine | None) -> Text:
    value = _("no such line")
    if line:
        cells = list(books.cells(line))
        cells[2], cells[4] = code_in_words(cells[2] or ""), code_name(cells[4] or "")
        value = join(" ", cells)
    return _("{label}: {value}", label=books.setup.post_name, value=value)
