"""The noticeboard's three lists: what is published, the staff, and the computers."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from functools import partial

from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHeaderView, QPlainTextEdit, QPushButton, QWidget

from blokpost.link.pairing import fingerprint
from blokpost.noticeboard.board import Pinned
from blokpost.noticeboard.publications import DayChange, Instruction, Limit
from blokpost.rules.actions import Action
from blokpost.rules.write.signatures import ROLES
from blokpost.text import Text, _, join
from blokpost.views import noticeboard
from blokpost.views.publishing import Row
from ui.desk.dialogs.base import HostedDialog
from ui.noticeboard import writing
from ui.noticeboard.base import ConfirmDialog, confirming, request
from ui.noticeboard.person import PersonDialog
from ui.noticeboard.publisher import Publisher
from ui.widgets import theme
from ui.widgets.factory import Words, column, row
from ui.widgets.listing import Listing

WRITERS: dict[str, tuple[Text, Callable[[Publisher, QWidget, Pinned | None], HostedDialog]]] = {
    "notice": (writing.NOTICE, writing.NoticeDialog),
    "train": (writing.TRAIN, writing.TrainDialog),
    "limit": (writing.SPEED, writing.LimitDialog),
    "instruction": (writing.INSTRUCTION, writing.InstructionDialog),
}
AT_THE_POSTS, CHANGE, TAKE_BACK = _("At the posts"), _("Change…"), _("Withdraw it…")
# Of a text, in the list.
OPENING = 70


class Page(QWidget):
    """A list that keeps its choice when it is filled again."""

    def __init__(
        self, publisher: Publisher, title: Text, headings: Sequence[Words], wide: int
    ) -> None:
        super().__init__()
        self.publisher, self.title, self.kit = publisher, title, publisher.host.kit
        self.board, self.line = publisher.office.board, publisher.host.line
        self.may_publish = noticeboard.may_publish(self.board)
        self.list, self._keys = Listing(self.kit, title, headings), list[str]()
        self.list.horizontalHeader().setStretchLastSection(False)
        self.list.horizontalHeader().setSectionResizeMode(wide, QHeaderView.ResizeMode.Stretch)
        self.list.itemSelectionChanged.connect(self.follow_choice)
        self._wide = wide

    def show_rows(self, rows: list[Row]) -> None:
        raise NotImplementedError

    def follow_choice(self) -> None:
        raise NotImplementedError

    def button(self, words: Text, slot: Callable[[], object]) -> QPushButton:
        """One that only a computer which may publish has."""
        button = self.kit.button(words, slot)
        if not self.may_publish:
            button.hide()
        return button

    @property
    def chosen(self) -> str:
        return next((self._keys[i.row()] for i in self.list.selectionModel().selectedRows()), "")

    def fill(
        self, cells: Mapping[str, Sequence[Words]], marked: Collection[tuple[str, int]]
    ) -> None:
        """`marked` are the cells that the chief should look at."""
        chosen, colours = self.chosen, theme.colours(self.publisher.host.settings)
        self.list.clearSelection()
        self._keys = list(cells)
        self.list.fill(cells.values())
        for x in (x for x in range(self.list.columnCount()) if x != self._wide):
            self.list.resizeColumnToContents(x)
            widest = self.fontMetrics().horizontalAdvance("0") * 28
            self.list.setColumnWidth(x, min(self.list.columnWidth(x) + 12, widest))
        for key, x in marked:
            if item := self.list.item(self._keys.index(key), x):
                item.setBackground(QColor(colours.caution_paper))
        if chosen in cells:
            self.list.selectRow(self._keys.index(chosen))
        self.follow_choice()


class Published(Page):
    def __init__(self, publisher: Publisher, timetable: Callable[[], None]) -> None:
        super().__init__(publisher, _("Publications"), [_("What"), AT_THE_POSTS, _("Read by")], 0)
        kit, self._timetable, self._rows = self.kit, timetable, dict[str, Row]()
        new = [
            self.button(join(" ", ["+", title]), partial(self._write, kind, None))
            for kind, (title, _dialog) in WRITERS.items()
        ]
        new.append(self.button(join("", [_("Timetable"), "…"]), timetable))
        self.text = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.text.setAccessibleName(kit.say(_("Text")))
        self.change = self.button(CHANGE, self._change)
        self.withdraw = self.button(TAKE_BACK, self._withdraw)
        both = row(self.list, column(self.text, row(self.change, self.withdraw, None)))
        both.setStretch(0, 5)
        both.setStretch(1, 3)
        self.setLayout(column(row(*new, None), both, margin=8, stretch=1))

    def show_rows(self, rows: list[Row]) -> None:
        first = not self._rows
        listed = (each for each in rows if each.posting.pinned.cover.kind != "staff")
        self._rows = {" ".join(each.posting.pinned.cover.topic): each for each in listed}
        cells = {}
        for key, each in self._rows.items():
            text = " ".join(each.posting.text.split())
            what = join("\n", [each.posting.title, text[:OPENING] + "…" * (len(text) > OPENING)])
            cells[key] = (
                what,
                noticeboard.whereabouts(self.line, each),
                noticeboard.readership(each),
            )
        self.fill(cells, [(k, 1) for k, r in self._rows.items() if not noticeboard.has_arrived(r)])
        if first:
            self.list.selectRow(0)

    def follow_choice(self) -> None:
        chosen = self._rows.get(self.chosen)
        text = _("Choose a line to read it.") if self._rows else _("Nothing has been published.")
        if chosen:
            text = join(
                "\n\n", [chosen.posting.in_full, noticeboard.particulars(self.line, chosen)]
            )
        if self.kit.say(text) != self.text.toPlainText():
            self.text.setPlainText(self.kit.say(text))
        pinned = chosen and chosen.posting.pinned
        stands = bool(pinned and self._withdrawal(pinned))
        self.withdraw.setEnabled(stands)
        self.change.setEnabled(stands or bool(pinned and pinned.cover.kind == "timetable"))

    def _withdrawal(self, pinned: Pinned) -> Action | None:
        """None if it cannot be withdrawn, or already is."""
        kind, subject = pinned.cover.topic
        if kind == "notice" or (kind == "limit" and not self.board.content(pinned, Limit).ended):
            return request(kind, of=subject, withdraw="yes")
        if kind == "instruction" and self.board.content(pinned, Instruction).text:
            return request(kind, post=subject, withdraw="yes")
        if kind == "train" and not (change := self.board.content(pinned, DayChange)).undone:
            return request("as-planned", train=change.what.train, day=str(change.what.day))
        return None

    def _write(self, kind: str, old: Pinned | None) -> None:
        if kind == "timetable":
            self._timetable()
        else:
            WRITERS[kind][1](self.publisher, self.window(), old).present()

    def _change(self) -> None:
        pinned = self._rows[self.chosen].posting.pinned
        self._write(pinned.cover.kind, pinned)

    def _withdraw(self) -> None:
        posting = self._rows[self.chosen].posting
        if action := self._withdrawal(posting.pinned):
            told = join("\n\n", [posting.title, posting.text[:300]])
            words = _("Withdraw this at every post?"), told, _("Withdraw it")
            ConfirmDialog(self.publisher, self.window(), action, *words).present()


class Staff(Page):
    def __init__(self, publisher: Publisher) -> None:
        headings = [_("Name"), _("Role"), _("Passed for"), _("To look at"), AT_THE_POSTS]
        super().__init__(publisher, _("Staff"), headings, 2)
        self._staff: dict[str, noticeboard.Colleague] = {}
        add = self.button(_("Add a person…"), self._add)
        self.change = self.button(CHANGE, self._change)
        self.adopt = self.button(_("Put on the line's list…"), self._change)
        self.left = self.button(_("Has left…"), self._left)
        lead = _("One list for all posts. An expired competence warns, and never stops a train.")
        buttons = row(add, self.change, self.adopt, self.left, None)
        self.setLayout(column(buttons, self.list, self.kit.label(lead, "faint"), margin=8))

    def show_rows(self, rows: list[Row]) -> None:
        staff = noticeboard.staff(self.board, rows, self.publisher.own_lists())
        self._staff, cells, marked = {each.person.name: each for each in staff}, {}, []
        for name, (person, published, passed, remark) in self._staff.items():
            where = noticeboard.whereabouts(self.line, published) if published else ""
            cells[name] = name, ROLES.get(person.role, person.role), passed, remark or "", where
            marked += [(name, 3)] * bool(remark)
            marked += [(name, 4)] * bool(published and not noticeboard.has_arrived(published))
        self.fill(cells, marked)

    def follow_choice(self) -> None:
        chosen = self._staff.get(self.chosen)
        self.change.setEnabled(bool(chosen and chosen.row))
        self.adopt.setEnabled(bool(chosen and not chosen.row))
        self.left.setEnabled(bool(chosen and chosen.person.role != "none"))

    def _add(self) -> None:
        PersonDialog(self.publisher, self.window()).present()

    def _change(self) -> None:
        PersonDialog(self.publisher, self.window(), self._staff[self.chosen].person).present()

    def _left(self) -> None:
        told = _("{name} can then sign on at no post. What he wrote stays in the books.")
        words = _("{name} has left", name=self.chosen), told.fill(name=self.chosen)
        action = request("staff", self.chosen, role="none")
        ConfirmDialog(self.publisher, self.window(), action, *words).present()


class Computers(Page):
    def __init__(self, publisher: Publisher) -> None:
        headings = [_("Post"), _("Its key"), _("Publications")]
        super().__init__(publisher, _("Computers"), headings, 2)
        self._computers: dict[str, noticeboard.Computer] = {}
        self.lost = self.kit.button(_("Withdraw its key…"), self._lost)
        lead = _("Choose a computer that is lost or stolen, and withdraw its key.")
        if not self.may_publish:
            lead = _("From a post, only the key of the chief's desk can be withdrawn.")
        self._own = self.kit.label(role="faint")
        top = row(self.lost, self.kit.label(lead), stretch=1)
        self.setLayout(column(top, self.list, self._own, margin=8))

    def show_rows(self, rows: list[Row]) -> None:
        board = self.board
        self._computers = {each.id: each for each in noticeboard.computers(board, rows)}
        cells = {
            member: (self.line.name_of(member), each.key, each.publications or "")
            for member, each in self._computers.items()
        }
        self.fill(cells, [(m, 1) for m in cells if board.key_of(m) in board.withdrawn])
        signed = (p.cover.key for p in board.to_pass_on()[::-1] if p.cover.by == board.me)
        key = board.key_of(board.me) or next(signed, "")
        own = _("This computer's fingerprint: {digits}", digits=fingerprint(key))
        self.kit.tell(self._own, own if key else None)

    def follow_choice(self) -> None:
        chosen = self._computers.get(self.chosen)
        self.lost.setEnabled(bool(chosen and chosen.withdrawable))

    def _lost(self) -> None:
        action = request("withdraw-key", post=self.chosen)
        confirming(self.publisher, self.window(), action).present()
