"""One form from first key to paper: fill in, dictate, read back, and only then the number."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QPushButton, QStackedWidget, QWidget

from blokpost.orders import dictation, find_form
from blokpost.orders.fields import Problem, Values, clean
from blokpost.rules.checks import form_holds, orders, suggesting
from blokpost.rules.state.actions import Action
from blokpost.rules.state.entries import FormIssued
from blokpost.rules.state.records import FiledForm
from blokpost.text import Text, _, join, plain
from blokpost.views.offers import Offer
from forms import printing
from ui.desk.dialogs.base import Dialog, fit_screen
from ui.desk.keyboard import Keyboard, Take
from ui.desk.live_post import Desk, explained
from ui.desk.panels.questions import Questions
from ui.forms import output
from ui.forms.editors import Fields
from ui.forms.paper import Preview
from ui.widgets.factory import column, frame, row, scrolling
from ui.widgets.keypad import Keypad

FILLING, DICTATING, ISSUED = range(3)
PREVIEW_DELAY_MS = 120
IN_A_SECTION = ("E 374", "E 375", "E 376")


class FormDialog(Dialog):
    def __init__(self, desk: Desk, parent: QWidget, start: Action, take: Take) -> None:
        self.spec, parts = find_form(start.text)
        title = join(" · ", [self.spec.name, self.spec.title])
        super().__init__(desk, parent, title)
        kit, scene = self.kit, desk.post.scene()
        serial = start.details.get("follows", "")
        self._follows = (
            desk.post.books.form(int(serial)) if serial.isascii() and serial.isdigit() else None
        )
        self._insisting, self.serial, self._take = False, 0, take
        self._dictated: Values = {}
        trains = list(dict.fromkeys(x.train for _kind, x in scene.movements if x.train))
        signals = [signal.id for signal in scene.line.signals_of(scene.me.serves or scene.post)]
        self.fields = Fields(kit, self.spec, {"train": trains, "helper": trains, "signal": signals})
        sections = [
            ("", _("as the signal or the train says")),
            *((p, _("towards {post}", post=scene.name(p))) for p in scene.neighbours),
            (form_holds.NO_SECTION, _("no block section")),
        ]
        self.section = kit.options(_("Section"), sections, start.peer)
        self.script, self.closing, self.number = (
            kit.label(role="sentence"),
            kit.label(role="sentence"),
            kit.label(role="title"),
        )
        self.read_back = kit.tick(_("The read-back was correct"))
        self.preview, self.questions = Preview(desk), Questions(desk, take, everything=True)
        Keyboard(desk, self)
        self._lay_out(title)
        self._timer = QTimer(self, singleShot=True, interval=PREVIEW_DELAY_MS)
        self._timer.timeout.connect(self._draw)
        self.fields.enter(parts | start.details | ({"train": start.train} if start.train else {}))
        if len(trains) == 1 and not start.train and not self._follows:
            self.fields.enter({"train": trains[0]})
        self._lock_earlier_stage()
        self._edited_by_hand = False
        self.fields.edited.connect(self._edited)
        self.section.currentIndexChanged.connect(self._review)
        desk.changed.connect(self._review)
        self._values: Values = {}
        self._turn(FILLING)
        desk.refresh()

    def _lay_out(self, title: Text) -> None:
        kit = self.kit
        section = frame(row(kit.label(_("Section"), wrap=False), self.section, stretch=1))
        self.pages = QStackedWidget()
        self._area = scrolling(column(self.fields, None))
        self.pages.addWidget(frame(column(section, self._area, stretch=1)))
        self.pages.addWidget(scrolling(column(self.script, self.read_back, None)))
        self.pages.addWidget(scrolling(column(self.closing, self.number, None)))
        # A post without sections of its own must be able to say that the form is for none.
        block_post = bool(self.desk.post.scene().neighbours)
        asking = (*IN_A_SECTION, "S 422" if block_post else "E 377")
        section.setVisible(self.spec.name in asking)
        self.keypad = Keypad(kit)
        self.back = kit.button(_("Back"), partial(self._turn, FILLING))
        self.forward = kit.button("", self._forward, "main")
        self.forward.setDefault(True)
        self.save = kit.button(_("Save PDF…"), partial(self._put_out, False))
        self.carry_on = kit.button("", self._carry_on)
        buttons = row(
            kit.button(_("Close"), self.reject),
            None,
            self.back,
            self.carry_on,
            self.save,
            self.forward,
        )
        left = column(
            kit.label(title, "code"), self.pages, self.keypad, self.error, buttons, stretch=1
        )
        whole = row(left, column(self.questions, self.preview, stretch=1), margin=12)
        whole.setStretch(0, 1)
        whole.setStretch(1, 1)
        self.setLayout(whole)
        fit_screen(self, 135, 44)

    def _lock_earlier_stage(self) -> None:
        earlier = self._follows.values if self._follows and self.spec.stages else None
        for key, editor in self.fields.editors.items():
            fixed = earlier is not None and self.spec.fields[key].applies(earlier)
            editor.widget.setEnabled(not fixed and key != "stage")

    def action(self, read_back: bool = True) -> Action:
        section, details = self.section.currentData(), self.fields.given()
        if self._follows:
            details["follows"] = str(self._follows.serial)
        if section == form_holds.NO_SECTION:
            details["section"], section = section, ""
        if read_back and self.spec.spoken(self._values):
            details["read_back"] = "yes"
        return Action("form", "", section, details, self.spec.kind)

    def _edited(self) -> None:
        self._edited_by_hand = True
        self._review()

    def _review(self) -> list[Problem]:
        if self.pages.currentIndex() != FILLING:
            return []
        scene = self.desk.post.scene()
        # Twice, because a suggestion can bring further fields into play.
        for _pass in range(2):
            suggested = suggesting.suggested(scene, self.spec, self.fields.given(), self._follows)
            self.fields.suggest(suggested)
        values, problems = clean(self.spec, suggested)
        if values != self._values:
            self._values = values
            self._timer.start()
        hints = {
            key: _("Say: “{text}”", text=text)
            for key, text in dictation.questions(self.spec, values).items()
        }
        self.fields.mark(problems, hints, self._insisting)
        refusal = None if problems else self.desk.post.check(self.action()).refusal
        self.complain(explained(refusal) if refusal else None)
        spoken = _("Read back") if self.spec.received else _("Dictate")
        self._name(
            self.forward,
            spoken
            if self.spec.spoken(values)
            else _("Register")
            if self.spec.received
            else _("Issue"),
        )
        return problems

    def _name(self, button: QPushButton, words: Text) -> None:
        button.setText(self.kit.say(words))
        button.setAccessibleName(button.text())

    def _draw(self) -> None:
        if not self.serial:
            self.preview.display(
                printing.render(
                    self.spec.kind, self._values, stamps=[printing.DRAFT], trimmed=True
                ).pdf
            )

    def _turn(self, page: int) -> None:
        self.pages.setCurrentIndex(page)
        self.keypad.setVisible(page == FILLING)
        self.back.setVisible(page == DICTATING)
        self.save.setVisible(page == ISSUED)
        self.carry_on.hide()
        self.complain(None)
        if page == FILLING:
            self._review()
            next(
                e.widget
                for e in self.fields.editors.values()
                if e.widget.isEnabled() and not e.widget.isHidden()
            ).setFocus()

    def _forward(self) -> None:
        page = self.pages.currentIndex()
        if page == ISSUED:
            self._put_out(True)
            return
        self._insisting = True
        if problems := self._review():
            editor = self.fields.editors.get(problems[0].field)
            if editor:
                editor.widget.setFocus()
                self._area.ensureWidgetVisible(editor.widget)
        elif page == FILLING and self._lacks_section():
            self.section.setFocus()
        elif page == FILLING and self.spec.spoken(self._values):
            if self.error.isHidden():
                self._dictate()
        else:
            self._issue()

    def _lacks_section(self) -> bool:
        refusal = self.desk.post.check(self.action()).refusal
        return refusal is not None and f"section={form_holds.NO_SECTION}" in str(refusal.message)

    def _dictate(self) -> None:
        # What was dictated is what is issued, even if the book changes meanwhile.
        self._dictated = {
            key: value
            for key, value in self._values.items()
            if not self.spec.fields[key].silent or key == "stage"
        }
        lead = (
            _("Read this back to the driver, every number digit by digit:")
            if self.spec.received
            else _("Say this to the driver, every number digit by digit, and have it read back:")
        )
        self.script.setText(
            self.kit.say(join("\n\n", [lead, *dictation.to_say(self.spec, self._values)]))
        )
        self.read_back.box.setChecked(False)
        self._turn(DICTATING)
        self._name(
            self.forward,
            _("Give the number") if self.spec.numbered(self._values) else _("Register"),
        )
        self.read_back.setFocus()

    def _issue(self) -> None:
        action = self.action(self.read_back.box.isChecked())
        if self.pages.currentIndex() == DICTATING:
            action = replace(action, details=action.details | self._dictated)
        outcome = self.desk.act(action)
        if outcome.refusal:
            self.complain(explained(outcome.refusal))
            return
        issued = outcome.entries[0]
        assert isinstance(issued, FormIssued)
        self.serial, values = issued.serial, issued.values
        said = list(dictation.to_close(self.spec, values)) if self.spec.spoken(values) else []
        number = said.pop() if "number" in values else None
        done = _("Written in the book as form {serial}.", serial=self.serial)
        self.closing.setText(
            self.kit.say(
                join("\n\n", [done, (said or number) and _("Now give the driver:"), *said])
            )
        )
        self.kit.tell(self.number, number)
        self._turn(ISSUED)
        self._name(self.forward, _("Print…"))
        self.forward.setFocus()
        self._show_filed()

    def _show_filed(self) -> None:
        filed = self.desk.post.books.form(self.serial)
        assert filed
        self.preview.display(output.document(self.desk, filed, trimmed=True))
        self._name(self.carry_on, carry_on_words(filed))
        self.carry_on.setVisible(bool(orders.next_kind(filed)))

    def _put_out(self, on_paper: bool) -> None:
        self.complain(output.put_out(self.desk, self, self.serial, on_paper))
        self._show_filed()

    def _carry_on(self) -> None:
        filed = self.desk.post.books.form(self.serial)
        assert filed
        self.accept()
        self._take(carry_on(filed))

    def reject(self) -> None:
        """Escape must not throw a half-written order away unasked."""
        drafting = self._edited_by_hand and not self.serial and self.isVisible()
        question = (_("Throw this draft away?"), _("Throw away"), _("Keep"))
        if not drafting or self.kit.confirm(self, *question):
            super().reject()


def carry_on_words(filed: FiledForm) -> Text:
    return _("Next stage…") if filed.kind != "E376" else plain("E 377…")


def carry_on(filed: FiledForm) -> Offer:
    kind = orders.next_kind(filed)
    return Offer(
        Action("form", details={"follows": str(filed.serial)}, text=kind),
        kind,
        carry_on_words(filed),
        incomplete=True,
    )
