"""The timetables in force, and a file that is looked over before it joins or replaces them."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

from msgspec.structs import replace
from PySide6.QtWidgets import QFormLayout, QMenu, QTabWidget, QWidget

from blokpost.errors import BlokpostError
from blokpost.files import safe_name, write_document
from blokpost.text import Text, _, join
from blokpost.timetable.reader import read_timetable
from blokpost.timetable.report import Import
from blokpost.timetable.shelf import Shelf, Source
from forms import timetable_template, working_timetable
from ui.desk.dialogs.base import HostedDialog, fit_screen
from ui.desk.host import Host
from ui.desk.live_post import Desk
from ui.forms import printer
from ui.timetable.day_types import CalendarDialog
from ui.timetable.preview import DayGraph, TrainList
from ui.timetable.questions import questions_page
from ui.widgets.background import Background
from ui.widgets.factory import column, frame, row, scrolling, unmnemonic
from ui.widgets.listing import Listing

PATTERNS = "*.csv *.txt *.xlsx *.xlsm *.xls *.ods *.zip *.fpl *.xml *.railml *.railmlx"
GRAPH, TRAINS, LEFT_OUT, REPORT, QUESTIONS, STATIONS = range(6)
FEED_FILES = ("agency", "stops", "routes", "trips", "stop_times", "calendar", "calendar_dates")


class TimetableDialog(HostedDialog):
    def __init__(
        self, desk: Host, parent: QWidget, publish: Callable[[], None] | None = None
    ) -> None:
        super().__init__(desk, parent, _("Timetable"))
        kit = self.kit
        self._path: Path | None = None
        self._found: Import | None = None
        self.summary, self.trains, self.graph = kit.label(), TrainList(desk), DayGraph(desk)
        self.report = Listing(kit, _("Report"), [_("Where"), _("What")])
        self.left_out = Listing(kit, _("Left out"), [_("Where"), _("Why")])
        self._questions = scrolling(column())
        self._stations = scrolling(column())
        self.tabs = QTabWidget()
        for page in (
            self.graph,
            self.trains,
            self.left_out,
            self.report,
            self._questions,
            self._stations,
        ):
            self.tabs.addTab(page, "")
        self.bar = Background()
        self.bar.succeeded.connect(self._read)
        self.bar.failed.connect(self._unread)
        self.finished.connect(self.bar.cancel)
        self.template = kit.button(_("A workbook to fill in…"), self._save_template)
        self.more = kit.button(_("More"), lambda: None)
        self.more.setMenu(menu := QMenu(self))
        menu.aboutToShow.connect(partial(self._list_more, menu))
        self.drop = kit.button(_("Cancel"), self._drop)
        self.add = kit.button(_("Add to those in force"), partial(self._use, True))
        self.use = kit.button("", partial(self._use, False), "main")
        self._publish = publish
        self.publish = kit.button(_("Publish it…"), self._hand_on, "main")
        self.leave = kit.button(_("Close"), self.reject)
        buttons = row(
            kit.button(_("Choose a file…"), self._choose),
            kit.button(_("Calendar…"), self._calendar),
            *(self.template, self.more, None, self.drop, self.add, self.use),
            *(self.publish, self.leave),
        )
        self.setLayout(
            column(self.summary, self.tabs, self.bar, self.error, buttons, margin=12, stretch=1)
        )
        fit_screen(self, 125, 38)
        self._show()

    def _shelf(self, beside: bool) -> Shelf:
        assert self._path and self._found
        source = Source(self._path.name, tuple(self._found.runs))
        return self.host.shelf.importing(source, self._found.day_types, beside)

    def _show(self) -> None:
        kit, shelf, found = self.kit, self.host.shelf, self._found
        usable, looking = bool(found and found.runs), bool(found) or self.bar.busy
        shown = replace(self._shelf(False), changes=()) if usable else Shelf() if found else shelf
        self.trains.show_runs(runs := shown.runs())
        self.graph.show_runs(runs)
        undated = ", ".join(shown.undated_types())
        undated_text = undated and _("The calendar has no dates yet for: {names}.", names=undated)
        kit.tell(self.summary, join(" ", [self._summary(), undated_text]))
        said = found or Import()
        reasons = {str(n.placed): n for n in (*said.errors, *said.account.reasons)}.values()
        for listing, notes in ((self.left_out, reasons), (self.report, said.remarks)):
            listing.fill((note.place.text, note.text) for note in notes)
        page, self.answers = questions_page(
            kit, (questions := said.questions).values(), self._answer
        )
        self._questions.setWidget(page)
        names = list(dict.fromkeys([*said.skipped, *shelf.matches]))
        self._list_stations(names)
        left = said.account.left_out or len(reasons)
        counts = ("", len(runs), left, len(said.remarks), len(questions), len(names))
        titles = (
            _("Graph"),
            _("Trains"),
            _("Left out"),
            _("Report"),
            _("Questions"),
            _("Other stations"),
        )
        for tab, title in enumerate(titles):
            self.tabs.setTabText(tab, kit.say(join(" · ", [title, counts[tab]])))
            self.tabs.setTabVisible(tab, tab < LEFT_OUT or bool(counts[tab]))
        self.use.setText(kit.say(_("Replace them") if shelf.sources else _("Use this timetable")))
        self.use.setAccessibleName(self.use.text())
        usable = usable and not questions
        self.use.setEnabled(usable)
        for button, visible in (
            (self.template, not looking and not shelf.sources),
            (self.more, not looking and bool(shelf.sources or shelf.before or shelf.answers)),
            (self.add, usable and bool(shelf.sources)),
            (self.use, bool(found)),
            (self.drop, looking),
            (self.publish, not looking and bool(self._publish and shelf.sources)),
            (self.leave, not looking),
        ):
            button.setVisible(visible)

    def _hand_on(self) -> None:
        assert self._publish
        self.accept()
        self._publish()

    def _summary(self) -> Text:
        found, sources = self._found, self.host.shelf.sources
        if found and self._path:
            read = _("{label}: {value}", label=self._path.name, value=found.account.text)
            wrong = _("Faults: {count}. Their trains are left out.", count=len(found.errors))
            asked = _("Questions to answer first: {count}.", count=len(found.questions))
            return join(" ", [read, bool(found.errors) and wrong, bool(found.questions) and asked])
        if not sources:
            return _(
                "No timetable is in force. Choose the file that you have, or fill in a workbook."
            )
        text = _("In force: {files}. A timetable only suggests; it never permits anything.")
        return text.fill(files=", ".join(source.name for source in sources))

    def _list_stations(self, names: list[str]) -> None:
        kit, form, self.matches = self.kit, QFormLayout(), {}
        posts = [(post.id, post.name) for post in self.host.line.posts.values()]
        for name in names:
            chosen = self.host.shelf.matches.get(name, "")
            box = self.matches[name] = kit.options(
                name, [("", _("not on this line")), *posts], chosen
            )
            box.activated.connect(partial(self._match, name))
            form.addRow(kit.label(name[:60], wrap=False), box)
        lead = kit.label(
            _("These names in the file are skipped, unless you say which post they are.")
        )
        self._stations.setWidget(frame(column(lead, form, None, margin=8)))

    def _match(self, name: str, _nth: int) -> None:
        shelf = self.host.shelf
        matches = shelf.matches | {name: self.matches[name].currentData()}
        if self._keep(lambda: replace(shelf, matches=matches)) and self._path:
            self.load(self._path, turn=False)

    def _answer(self, key: str, choice: str) -> None:
        shelf = self.host.shelf
        if self._keep(lambda: replace(shelf, answers=shelf.answers | {key: choice})) and self._path:
            self.load(self._path)

    def _choose(self) -> None:
        if path := self.kit.ask_open(self, _("Timetable"), PATTERNS):
            # Any file of a GTFS folder stands for the folder.
            feed = path.stem in FEED_FILES and path.with_name("stop_times.txt").exists()
            self.load(path.parent if feed else path)

    def load(self, path: Path, turn: bool = True) -> None:
        self._path, self._turn = path, turn
        self.complain(None)
        self.bar.start(partial(read_timetable, path, self.host.line, self.host.shelf))
        for button in (self.use, self.add, self.publish, self.leave):
            button.hide()
        self.drop.show()

    def _read(self, found: Import) -> None:
        self._found = found
        self._show()
        if self._turn:
            unmatched = STATIONS if found.skipped and not found.runs else GRAPH
            first = LEFT_OUT if found.errors else unmatched
            self.tabs.setCurrentIndex(QUESTIONS if found.questions else first)

    def _unread(self, cause: Text) -> None:
        self._drop()
        self.complain(cause)

    def _drop(self) -> None:
        self.bar.cancel()
        self._path = self._found = None
        self._show()

    def _keep(self, changed: Callable[[], Shelf]) -> bool:
        try:
            self.host.keep(changed())
        except BlokpostError as error:
            self.complain(error.text)
            return False
        return True

    def _use(self, beside: bool) -> None:
        self._change(partial(self._shelf, beside))

    def _change(self, changed: Callable[[], Shelf]) -> None:
        if self._keep(changed):
            self._drop()

    def _list_more(self, menu: QMenu) -> None:
        shelf = self.host.shelf
        day = f"{self.graph.day.day:%d/%m/%Y}"
        items: list[tuple[Text, Callable[[], object]]] = []
        if isinstance(self.host, Desk):
            working = partial(self._working, self.host)
            items += [
                (_("Print this post's timetable for {day}…", day=day), partial(working, True)),
                (_("Save that as a PDF…"), partial(working, False)),
            ]
        items.append((_("A workbook to fill in…"), self._save_template))
        for source in shelf.sources:
            without = partial(shelf.with_sources, *(s for s in shelf.sources if s is not source))
            items.append((_("Stop using {file}", file=source.name), partial(self._change, without)))
        if shelf.answers:
            forgotten = partial(replace, shelf, answers={})
            items.append((_("Forget my answers"), partial(self._change, forgotten)))
        if shelf.before is not None:
            items.append(
                (_("Put the earlier timetable back"), partial(self._change, shelf.put_back))
            )
        menu.clear()
        for words, slot in items:
            menu.addAction(unmnemonic(self.kit.say(words)), slot)

    def _calendar(self) -> None:
        used = self._shelf(True) if self._found and self._found.runs else self.host.shelf
        dialog = CalendarDialog(self.host, self, used.used_types())
        dialog.finished.connect(
            lambda: self.load(self._path, False) if self._path else self._show()
        )
        dialog.present()

    def _working(self, desk: Desk, on_paper: bool) -> None:
        post, day = desk.post, self.graph.day.day
        pdf = working_timetable.render(
            post.line, post.id, self.host.timetable, day, self.kit.language
        )
        self.complain(printer.put_out(desk, self, pdf, f"{safe_name(post.id)}-{day}", on_paper))

    def _save_template(self) -> None:
        line = self.host.line
        if path := self.kit.ask_save(self, _("Timetable"), f"{safe_name(line.name)}.xlsx"):
            try:
                with write_document(path) as file:
                    file.write(timetable_template.render(line, self.kit.language))
                self.kit.tell(self.summary, _("Saved as {file}.", file=path))
            except BlokpostError as error:
                self.complain(error.text)
