"""The debrief on the screen: what happened, its PDFs, and any moment played back."""

from __future__ import annotations

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, QTimer
from PySide6.QtGui import QFont, QHideEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QDialog, QTableView, QWidget

from blokpost.books.settings import Settings
from blokpost.errors import BlokpostError
from blokpost.practice import debrief
from blokpost.practice.debrief import KINDS, SLIPS, Participant
from blokpost.practice.happenings import Happening
from blokpost.practice.session import Session
from blokpost.text import Text, _, join
from blokpost.timetable.model import of_the_day
from ui.desk.dialogs.base import fit_screen
from ui.watch.playing import Player
from ui.widgets.factory import Kit, column, row, set_role

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
ROOT = QModelIndex()
# Each with its width in figures. The last takes what is left.
COLUMNS = (
    (_("Time"), 9),
    (_("Post"), 13),
    (_("Trainee"), 13),
    (_("Kind"), 12),
    (_("After"), 7),
    (_("What happened"), 0),
)


class Lines(QAbstractTableModel):
    """Only the lines in view are put into words, since twenty posts write thousands."""

    def __init__(self, kit: Kit, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self._kit, self._session, self.lines = kit, session, list[Happening]()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.lines)

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(COLUMNS)

    def headerData(self, nth: int, way: Qt.Orientation, role: int = Role.DisplayRole) -> object:
        shown = way == Qt.Orientation.Horizontal and role == Role.DisplayRole
        return self._kit.say(COLUMNS[nth][0]) if shown else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        line = self.lines[index.row()]
        if role == Role.FontRole and line.kind in SLIPS and index.column() == 3:
            (font := QFont()).setBold(True)
            return font
        if role != Role.DisplayRole:
            return None
        cells = (
            debrief.time_of(self._session, line),
            debrief.place_of(self._session, line),
            line.signalman,
            KINDS[line.kind],
            debrief.seconds(line.seconds),
            join("\n", [debrief.words_of(line), debrief.rule_of(line)]),
        )
        return self._kit.say(cells[index.column()])

    def clear(self) -> None:
        self.beginResetModel()
        self.lines = []
        self.endResetModel()

    def add(self, lines: list[Happening]) -> None:
        if lines:
            self.beginInsertRows(ROOT, len(self.lines), len(self.lines) + len(lines) - 1)
            self.lines += lines
            self.endInsertRows()


class DebriefPanel(QWidget):
    """`settings` give the playback its colours."""

    def __init__(self, kit: Kit, session: Session, settings: Settings | None = None) -> None:
        super().__init__()
        self._kit, self._session, self._settings = kit, session, settings or Settings()
        self._trainees, self._staff, self._read = list[Participant](), list[object](), 0
        self._own: list[Happening] = []
        self.playback: Moment | None = None
        self.who = kit.options(_("Trainee"), [("", _("Everyone"))])
        self.who.setMinimumContentsLength(18)
        self.only_slips = kit.tick(_("Only refusals and mistakes"))
        self.summary, self.told = kit.label(), kit.label()
        self.told.hide()
        self.model, self.table = Lines(kit, session, self), QTableView()
        self._fitting = QTimer(self, singleShot=True, interval=0)
        self._fitting.timeout.connect(self._fit_rows)
        self._lay_table()
        self.play = kit.button(_("Play back this moment"), self.play_back)
        self.save = kit.button(_("Save the PDFs…"), self._save)
        top, buttons = row(self.who, self.only_slips, stretch=1), row(None, self.play, self.save)
        self.setLayout(column(top, self.summary, self.table, self.told, buttons, stretch=2))
        self.who.currentIndexChanged.connect(self._again)
        self.only_slips.box.toggled.connect(self._again)
        self.refresh()

    def _lay_table(self) -> None:
        table, header = self.table, self.table.horizontalHeader()
        table.setModel(self.model)
        table.setAccessibleName(self._kit.say(_("Debrief")))
        table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        table.setTabKeyNavigation(False)
        table.verticalHeader().hide()
        table.verticalHeader().setMinimumSectionSize(self.fontMetrics().height() + 10)
        header.setStretchLastSection(True)
        header.setHighlightSections(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        for nth, (_heading, figures) in enumerate(COLUMNS[:-1]):
            table.setColumnWidth(nth, figures * self.fontMetrics().horizontalAdvance("0"))
        table.activated.connect(lambda: self.play_back())
        header.sectionResized.connect(lambda: self._fitting.start())
        table.verticalScrollBar().valueChanged.connect(lambda: self._fitting.start())

    def _fit_rows(self) -> None:
        table, nth = self.table, max(self.table.rowAt(0), 0)
        while nth < len(self.model.lines) and table.rowViewportPosition(nth) < table.height():
            table.resizeRowToContents(nth)
            nth += 1

    def _again(self) -> None:
        self._read = 0
        self.model.clear()
        self.refresh()

    def refresh(self) -> None:
        """It adds what is new, and reads the books only when a post has changed hands."""
        kit, session = self._kit, self._session
        staff: list[object] = [(p.state.on_duty, p.state.names) for p in session.posts.values()]
        if staff != self._staff:
            self._staff, trainees = staff, debrief.participants(session)
            if trainees != self._trainees:
                self._trainees, self._read = trainees, 0
                self.model.clear()
                names = [(each.name.casefold(), each.name) for each in trainees]
                kit.refill(self.who, [("", _("Everyone")), *names], self.who.currentData())
        trainee = next((t for t in self._trainees if t.is_named(self.who.currentData())), None)
        if not self._read:
            self._own = []
        new, self._read = session.progress.log[self._read :], len(session.progress.log)
        kinds = SLIPS if self.only_slips.box.isChecked() else KINDS
        self.model.add([x for x in new if x.kind in kinds and (not trainee or trainee.concerns(x))])
        if new:
            self._fitting.start()
        self._own += filter(trainee.owns, new) if trainee else ()
        facts = debrief.summary(session, trainee, self._own) if trainee else []
        said = (_("{label}: {value}", label=label, value=value) for label, value in facts)
        kit.tell(self.summary, join(" · ", said))
        self.play.setEnabled(bool(self.model.lines))

    def play_back(self) -> None:
        """The chosen line, or else the last."""
        if self.model.lines:
            self._close_playback()
            line = self.model.lines[self.table.currentIndex().row()]
            self.playback = Moment(self._kit, self._settings, self._session, line, self)
            self.playback.show()

    def _close_playback(self) -> None:
        if self.playback:
            self.playback.reject()
            self.playback.deleteLater()
            self.playback = None

    def _save(self) -> None:
        from forms.debrief import export

        if not self._trainees:
            self._tell(debrief.NOBODY, "refusal")
        elif folder := self._kit.ask_folder(self, _("Save the PDFs…"), ""):
            try:
                paths = export(self._session, folder, self._kit.language)
            except BlokpostError as error:
                self._tell(error.text, "refusal")
            else:
                self._tell(_("PDFs saved in {folder}: {count}", folder=folder, count=len(paths)))

    def _tell(self, text: Text, role: str = "") -> None:
        set_role(self.told, role)
        self._kit.tell(self.told, text)

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()
        self._fitting.start()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fitting.start()

    def hideEvent(self, event: QHideEvent) -> None:
        # The playback holds the books open, and they may be about to go.
        if not event.spontaneous():
            self._close_playback()


class Moment(QDialog):
    """The whole line, as the books had it when this happened."""

    def __init__(
        self, kit: Kit, settings: Settings, session: Session, line: Happening, parent: QWidget
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(kit.say(join(" — ", [_("Playback"), _("EXERCISE")])))
        runs = of_the_day(session.exercise.runs, session.day)
        self.player = Player(kit, settings, session.line, session.rehearsal.folder, runs, line.at)
        # By itself it stops at the last entry before, and a refusal or an event writes none.
        self.player.bar.succeeded.connect(lambda: self.player.go(line.at))
        self.finished.connect(self.player.stop)
        about = [debrief.time_of(session, line), debrief.place_of(session, line)]
        top = row(
            kit.label(_("EXERCISE"), "badge", wrap=False),
            kit.label(join(" · ", [*about, debrief.words_of(line)])),
            kit.button(_("Close"), self.reject),
            stretch=1,
        )
        self.setLayout(column(top, self.player, margin=12, stretch=1))
        fit_screen(self, 140, 40)
