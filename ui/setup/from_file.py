"""A line from a timetable: choosing its two ends, and reading its trains once it is described."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

from msgspec.structs import replace
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QListWidget, QWidget

from blokpost.line.model import Line
from blokpost.text import Text, _, join
from blokpost.timetable.cells import fold
from blokpost.timetable.proposal import Proposal, propose
from blokpost.timetable.reader import read_timetable
from blokpost.timetable.report import Import
from blokpost.timetable.shelf import Shelf, Source, load_shelf, save_shelf
from blokpost.timetable.survey import Survey, survey
from ui.widgets.background import Background, Report
from ui.widgets.factory import Kit, column, frame, row, scrolling
from ui.widgets.listing import Listing


class Reading(QWidget):
    """A page that reads in the background. Leaving it cancels that."""

    # It can be left forwards, or no longer so.
    checked = Signal(bool)

    def __init__(self, kit: Kit, path: Path, complain: Callable[[Text | None], None]) -> None:
        super().__init__()
        self._kit, self._path, self._complain = kit, path, complain
        self.status, self.bar = kit.label(), Background()
        self.bar.succeeded.connect(self._succeeded)
        self.bar.failed.connect(self._failed)
        self.cancel = kit.button(_("Cancel"), self.stop)
        self.cancel.hide()

    def _start(self, work: Callable[[Report], object], then: Callable[..., None]) -> None:
        self._then = then
        self._complain(None)
        self._kit.tell(self.status, _("Reading {file}…", file=self._path.name))
        self.bar.start(work)
        self.cancel.show()
        self.checked.emit(False)

    def stop(self) -> None:
        self.bar.cancel()
        self.cancel.hide()
        self._kit.tell(self.status, self._summary())
        self.checked.emit(True)

    def _summary(self) -> Text | None:
        return None

    def _succeeded(self, result: object) -> None:
        self.stop()
        self._then(result)

    def _failed(self, cause: Text) -> None:
        self.stop()
        self._complain(cause)


class StationList(QWidget):
    """What is typed narrows the list, and its best fit is chosen."""

    def __init__(self, kit: Kit, title: Text) -> None:
        super().__init__()
        # The file's name for each that is listed.
        self._names: dict[str, str] = {}
        self.entry, self.list = kit.entry(title), QListWidget()
        self.list.setAccessibleName(kit.say(title))
        self.entry.textChanged.connect(self._narrow)
        self.setLayout(column(kit.label(title), self.entry, self.list, stretch=2))

    def offer(self, names: dict[str, str]) -> None:
        self._names = names
        self._narrow()

    def _narrow(self) -> None:
        typed = fold(self.entry.text())
        fit = [name for name in self._names if typed in fold(name)]
        self.list.clear()
        self.list.addItems(
            sorted(fit, key=lambda name: (not fold(name).startswith(typed), fold(name)))
        )
        self.list.setCurrentRow(0 if typed else -1)

    @property
    def chosen(self) -> str:
        return next((self._names[item.text()] for item in self.list.selectedItems()), "")


class Ends(Reading):
    proposed = Signal(object)

    def __init__(self, kit: Kit, path: Path, complain: Callable[[Text | None], None]) -> None:
        super().__init__(kit, path, complain)
        self._survey: Survey | None = None
        self.one = StationList(kit, _("The line begins at"))
        self.other = StationList(kit, _("The line ends at"))
        self.one.entry.returnPressed.connect(self.other.entry.setFocus)
        self.other.entry.returnPressed.connect(self.go_on)
        busy = row(self.bar, self.cancel, stretch=0)
        self.setLayout(column(self.status, row(self.one, self.other), busy, stretch=1))

    def _summary(self) -> Text | None:
        text = _("Choose the two ends of your line from the stations in {file}.")
        return text.fill(file=self._path.name) if self._survey else None

    def go_on(self) -> None:
        if self.bar.busy:
            return
        if not self._survey:
            self._start(partial(survey, self._path), self._offer)
        elif self.one.chosen and self.other.chosen:
            work = partial(
                propose, self._survey, self.one.chosen, self.other.chosen, self._kit.language
            )
            self._start(work, self.proposed.emit)
        else:
            self._complain(_("Choose a station in each list."))

    def _offer(self, found: Survey) -> None:
        self._survey = found
        self._kit.tell(self.status, self._summary())
        names = {found.label(name, self._kit.language): name for name in found.stations}
        for end in (self.one, self.other):
            end.offer(names)


class FirstImport:
    """The file's trains for the line as he has described it, until there is a post to keep them."""

    def __init__(self, proposal: Proposal) -> None:
        self.proposal, self.answers = proposal, dict[str, str]()
        self.found: Import | None = None

    def _told(self, shelf: Shelf) -> Shelf:
        matches = shelf.matches | self.proposal.matches()
        return replace(shelf, matches=matches, answers=shelf.answers | self.answers)

    def reading(self, line: Line) -> Callable[[Report], Import]:
        self.found = None
        return partial(read_timetable, self.proposal.path, line, self._told(Shelf()))

    def _usable(self) -> Import | None:
        return self.found if self.found and self.found.runs and not self.found.questions else None

    def summary(self) -> Text:
        file = self.proposal.path.name
        if not (found := self._usable()):
            later = _("The trains of {file} are not in force. You can import them at the post.")
            return later.fill(file=file)
        left_out = found.account.left_out
        parts = [
            _("Trains read from {file}: {count}.", file=file, count=len(found.runs)),
            bool(found.errors)
            and _("Faults: {count}. Their trains are left out.", count=len(found.errors)),
            bool(left_out) and _("Rows or trips that are left out: {count}.", count=left_out),
        ]
        return join(" ", parts)

    def left_out(self, kit: Kit) -> list[tuple[str, str]]:
        """Where and why, each once."""
        notes = (*self.found.errors, *self.found.account.reasons) if self.found else ()
        return list(dict.fromkeys((kit.say(n.place.text), kit.say(n.text)) for n in notes))

    def keep(self, data: Path) -> None:
        shelf = self._told(load_shelf(data))
        if found := self._usable():
            source = Source(self.proposal.path.name, tuple(found.runs))
            shelf = shelf.importing(source, found.day_types, beside=True)
        save_shelf(data, shelf)


class Trains(Reading):
    """It stays in view only if there is something to ask or to tell."""

    clean = Signal()

    def __init__(
        self, kit: Kit, first: FirstImport, line: Line, complain: Callable[[Text | None], None]
    ) -> None:
        super().__init__(kit, first.proposal.path, complain)
        self._first, self._line = first, line
        self.boxes: dict[str, QComboBox] = {}
        self._asked = scrolling(column())
        self.report = Listing(kit, _("Report"), [_("Where"), _("What")])
        self._asked.hide()
        busy = row(self.bar, self.cancel, stretch=0)
        self.setLayout(column(self.status, self._asked, self.report, busy, stretch=2))

    def _summary(self) -> Text | None:
        if self._first.found and self._first.found.questions:
            return _("Answer these questions, or go on without the trains.")
        return self._first.summary()

    def read(self) -> None:
        self._start(self._first.reading(self._line), self._show)

    def _show(self, found: Import) -> None:
        self._first.found, kit = found, self._kit
        if found.runs and not (found.errors or found.questions):
            self.clean.emit()
            return
        kit.tell(self.status, self._summary())
        self.report.fill(self._first.left_out(kit))
        self.boxes, rows = {}, []
        for key, question in found.questions.items():
            box = self.boxes[key] = kit.options(
                question.text, [("", ""), *question.choices.items()]
            )
            box.setMinimumContentsLength(30)
            box.activated.connect(partial(self._answer, key))
            rows.append(
                row(kit.label(join(": ", [question.place.text, question.text])), box, stretch=0)
            )
        self._asked.setWidget(frame(column(*rows, None, margin=6)))
        self._asked.setVisible(bool(rows))

    def _answer(self, key: str, _nth: int) -> None:
        if choice := self.boxes[key].currentData():
            self._first.answers[key] = choice
            self.read()
