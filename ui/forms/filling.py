"""One form from first key to paper: fill in, dictate, read back, and only then the number."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import QEvent, QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QKeySequence, QResizeEvent, QShowEvent
from PySide6.QtWidgets import (
    QLineEdit,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QStackedWidget,
    QWidget,
)

from blokpost.orders import dialogue, find_form
from blokpost.orders.fields import Problem, Values, clean, describe
from blokpost.rules.actions import Action
from blokpost.rules.checks import form_tracks
from blokpost.rules.railway.entries import FormIssued
from blokpost.rules.railway.scene import Refusal
from blokpost.rules.railway.state import FiledForm
from blokpost.rules.railway.tracks import WHOLE_POST
from blokpost.rules.resolve import form_defaults, places
from blokpost.rules.write import form_entries
from blokpost.text import Text, _, join, plain
from blokpost.views import reports
from blokpost.views.offers import Offer
from forms import printing
from ui.desk.dialogs.base import CLOSE, Dialog, fit_screen
from ui.desk.keyboard import Take, reveal
from ui.desk.live_post import Desk, explained
from ui.forms import output
from ui.forms.checks import Checks
from ui.forms.editors import Fields
from ui.forms.paper import Reader
from ui.forms.script import Script
from ui.forms.title import Title
from ui.widgets.factory import Words, column, frame, row, scrolling
from ui.widgets.keypad import Keypad

FILLING, CHECKING, DICTATING, ISSUED = range(4)
PREVIEW_DELAY_MS = 120
IN_A_SECTION = ("E 374", "E 375", "E 376")
# In the list of sections, before the name of a track at the post.
AT_POST = "track "
# The paper stands beside the fields where each has this much: in inches, and in digits.
PAPER_INCHES, FIELD_DIGITS = 5.5, 50


class FormDialog(Dialog):
    """It stands inside the desk's window, so it may not count on being a window itself."""

    def __init__(self, desk: Desk, parent: QWidget, start: Action, take: Take) -> None:
        self.spec, parts = find_form(start.text)
        title = join(" · ", [self.spec.name, self.spec.title])
        super().__init__(desk, parent, title)
        kit, scene = self.kit, desk.post.scene()
        self.setAccessibleName(kit.say(title))
        self.docked = f"{self.spec.name} {start.train}".strip()
        serial = start.details.get("follows", "")
        self._follows = (
            desk.post.books.form(int(serial)) if serial.isascii() and serial.isdigit() else None
        )
        self._insisting, self.serial, self._take = False, 0, take
        self._dictated: Values = {}
        # The turns before the number, and whether he has been through them.
        self._turns: list[dialogue.Turn] = []
        self._spoken = False
        trains = reports.known_trains(scene)
        signals = [signal.id for signal in scene.line.signals_of(scene.me.serves or scene.post)]
        posts = [p.name for p in scene.line.posts.values() if scene.line.neighbours(p.id)]
        known = {"train": trains, "helper": trains, "signal": signals}
        known |= dict.fromkeys(("until", "up_to", "towards"), posts)
        # Only the name of one of its ends tells which track of a section is obstructed.
        ends = [scene.name(post) for post in (scene.post, *scene.neighbours)]
        known |= dict.fromkeys(("obstructed_normal", "obstructed_wrong"), ends)
        # What the driver gives on the telephone is entered at his turn.
        self._later = dialogue.AWAITED.keys() - ({"driver"} if self.spec.received else set())
        self._given_early = {key: start.details[key] for key in self._later & start.details.keys()}
        tracks = reports.tracks_at_post(scene) if self.spec.name in IN_A_SECTION else []
        sections = [
            ("", _("as the signal or the train says")),
            *((p, _("between here and {post}", post=scene.name(p))) for p in scene.neighbours),
            *((AT_POST + track, text) for track, text in tracks),
            (form_tracks.NO_SECTION, _("no block section")),
        ]
        typed = self._follows.track if self._follows and self.spec.stages else ""
        track = places.track_at_post(scene, start.details.get("track", "")) or typed
        track = places.THIS_POST if track == WHOLE_POST else track
        chosen = AT_POST + track if track else start.details.get("section", start.peer)
        self.section = kit.options(_("Where"), sections, chosen)
        # Until he chooses a section himself, it is the train's.
        self._finds_section = self.spec.name in IN_A_SECTION and not (chosen or self._follows)
        # A post without sections of its own must be able to say that the form is for none.
        asking = (*IN_A_SECTION, *(("S 421", "S 422") if scene.neighbours else ("E 377",)))
        self.fields = Fields(
            kit,
            self.spec,
            known,
            lambda spec: spec.key not in self._later and not spec.stock_only,
            self.section if self.spec.name in asking else None,
        )
        self.checks = Checks(kit)
        self.script, self.closing = Script(kit, self.spec), Script(kit, self.spec)
        self.script.edited.connect(lambda: self.complain(None))
        self.written = kit.label(role="sentence")
        self.preview = Reader(kit, desk.settings)
        self._lay_out()
        self._timer = QTimer(self, singleShot=True, interval=PREVIEW_DELAY_MS)
        self._timer.timeout.connect(self._draw)
        self.fields.enter(parts | start.details | ({"train": start.train} if start.train else {}))
        running = reports.known_trains(scene, at_post=False)
        if len(running) == 1 and not start.train and not self._follows:
            self.fields.enter({"train": running[0]})
        self._lock_earlier_stage()
        self._edited_by_hand = False
        self.fields.edited.connect(self._edited)
        self.section.currentIndexChanged.connect(self._section_chosen)
        desk.changed.connect(self._review)
        desk.changed.connect(self._follow_checks)
        self._values: Values = {}
        self._from_book: Values = {}
        self._turn(FILLING)
        desk.refresh()

    def _lay_out(self) -> None:
        kit = self.kit
        self.title = Title(kit, self.spec)
        self.pages = QStackedWidget()
        self._area = scrolling(column(self.fields, None))
        self.pages.addWidget(self._area)
        self.pages.addWidget(self.checks)
        self.pages.addWidget(self.script)
        self.pages.addWidget(frame(column(self.written, self.closing, stretch=1)))
        self.keypad = Keypad(kit, low=True)
        self.keypad.resized.connect(self._reveal_soon)
        self.keys = self._switch("123", _("Keypad"))
        self.swap = self._switch(_("Preview"), _("Preview"))
        close = kit.button("✕", self.reject, "low")
        close.setAccessibleName(kit.say(CLOSE))
        close.setToolTip(kit.say(_("Close (Esc)")))
        self.back = kit.button(_("Back"), self._back)
        self.forward = kit.button("", self._forward, "main")
        self.forward.setDefault(True)
        self._typing: QWidget = self.forward
        self.checks.ticked.connect(lambda: self.forward.setFocus())
        self.save = kit.button("PDF…", partial(self._put_out, False))
        self.save.setAccessibleName(kit.say(_("Save PDF…")))
        self.carry_on = kit.button(_("Next stage…"), self._carry_on)
        middle = row(self.pages, self.preview)
        for part in (self.pages, self.preview):
            middle.setStretchFactor(part, 1)
            part.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        whole = column(
            row(self.title, self.keys, self.swap, close, stretch=0),
            middle,
            self.keypad,
            self.error,
            row(self.back, None, self.carry_on, self.save, self.forward),
            margin=6,
            stretch=1,
        )
        whole.setSpacing(4)
        self.setLayout(whole)
        fit_screen(self, 128, 34)

    def _switch(self, words: Words, name: Text) -> QPushButton:
        button = self.kit.button(words, self._share_room, "low")
        button.setCheckable(True)
        button.setAccessibleName(self.kit.say(name))
        button.setToolTip(button.accessibleName())
        return button

    def _share_room(self) -> None:
        digit = self.fontMetrics().horizontalAdvance("0")
        wide = self.width() / 2 >= max(PAPER_INCHES * self.logicalDpiX(), FIELD_DIGITS * digit)
        swapped, focused = self.swap.isChecked() and not wide, self.focusWidget()
        self.swap.setChecked(swapped)
        self.swap.setVisible(not wide)
        # Qt would hand the keyboard of what is hidden to any button, even one of the desk.
        if swapped and not self.pages.isHidden():
            self._typing = focused or self.forward
            self.preview.show()
            self.preview.setFocus()
        self.pages.setVisible(not swapped)
        if focused is self.preview and not (wide or swapped):
            self._typing.setFocus()
        self.preview.setVisible(wide or swapped)
        typing = self.pages.currentIndex() == FILLING or bool(self.keypad.target)
        self.keys.setVisible(typing and not swapped)
        self.keypad.setVisible(typing and not swapped and self.keys.isChecked())
        self._reveal_soon()

    def _point_at(self, widget: QWidget) -> None:
        self._typing = widget
        widget.setFocus()
        self._reveal_soon()

    def _reveal_soon(self) -> None:
        """Scrolls to the field that has the keyboard, and its label, once the layout is done."""

        def scroll() -> None:
            if (field := self.focusWidget()) and self.fields.isAncestorOf(field):
                reveal(field.parentWidget() or field)
                reveal(field)

        QTimer.singleShot(0, self, scroll)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """A long turn is scrolled by key too, though a button has the keyboard."""
        way = {Qt.Key.Key_PageUp: -1, Qt.Key.Key_PageDown: 1}.get(Qt.Key(event.key()))
        area = next(filter(QWidget.isVisible, self.findChildren(QScrollArea)), None)
        if way and area:
            bar = area.verticalScrollBar()
            bar.setValue(bar.value() + way * bar.pageStep() * 3 // 4)
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_room()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not event.spontaneous():
            self._point_at(self.focusWidget() or self._typing)

    def present(self) -> None:
        if self.isWindow():
            super().present()
        else:
            self.show()
            self._point_at(self.focusWidget() or self._typing)

    def event(self, event: QEvent) -> bool:
        """Escape closes the form. Ctrl+Z is never the desk's here, where it would cancel a line."""
        claimed = (
            event.type() is QEvent.Type.ShortcutOverride
            and isinstance(event, QKeyEvent)
            and (event.key() == Qt.Key.Key_Escape or event.matches(QKeySequence.StandardKey.Undo))
        )
        if claimed:
            event.accept()
        return claimed or super().event(event)

    def _lock_earlier_stage(self) -> None:
        earlier = self._follows.values if self._follows and self.spec.stages else None
        for key, editor in self.fields.editors.items():
            fixed = earlier is not None and self.spec.fields[key].applies(earlier)
            editor.widget.setEnabled(not fixed and key != "stage")

    def action(self, answers: Values) -> Action:
        section, details = self.section.currentData(), self._from_book | self.fields.given()
        if self._follows:
            details["follows"] = str(self._follows.serial)
        if section == form_tracks.NO_SECTION:
            details["section"], section = section, ""
        elif section.startswith(AT_POST):
            details["track"], section = section.removeprefix(AT_POST), ""
        return Action("form", "", section, details | answers, self.spec.kind)

    def _refusal(self) -> Refusal | None:
        """What the rules would say if the driver gave all that is asked of him."""
        return self.desk.post.check(self._as_if_answered({})).refusal

    def _as_if_answered(self, fixed: Values) -> Action:
        return self.action(dialogue.awaited(self.spec, self._values) | fixed)

    def _has_checks(self) -> bool:
        """Whether there is a question about this form that he has not ticked."""
        return self.checks.ask(self.desk.queries(self._as_if_answered(self._dictated)))

    def _follow_checks(self) -> None:
        if self.pages.currentIndex() == CHECKING:
            refusal = self.desk.post.check(self._as_if_answered(self._dictated)).refusal
            if self._has_checks() and self.forward.hasFocus():
                self.checks.tick.setFocus()
            if refusal:
                self.complain(explained(refusal))

    def _edited(self) -> None:
        self._edited_by_hand = True
        self._review()

    def _section_chosen(self) -> None:
        self._finds_section = False
        self._review()

    def _review(self) -> list[Problem]:
        if self.pages.currentIndex() != FILLING:
            return []
        scene = self.desk.post.scene()
        if self._finds_section:
            peer = form_defaults.section_of_train(scene, self.fields.editors["train"].value.upper())
            with QSignalBlocker(self.section):
                self.section.setCurrentIndex(max(self.section.findData(peer), 0))
        # Twice, because a suggestion can bring further fields into play.
        for _pass in range(2):
            given, peer = self.fields.given(), self.section.currentData()
            peer = peer if peer in scene.neighbours else ""
            train = {"train": self.fields.editors["train"].value}
            self._from_book = form_defaults.to_confirm(scene, self.spec, train | given, peer)
            given = self._from_book | given
            suggested = form_defaults.suggested(scene, self.spec, given, self._follows, peer)
            self.fields.suggest(suggested)
        values = clean(self.spec, suggested)[0]
        problems = clean(self.spec, suggested | dialogue.awaited(self.spec, values))[1]
        if values != self._values:
            self._values = values
            self.title.name_train(values.get("train", ""))
            self._timer.start()
        self.fields.mark(problems, self._insisting)
        refusal = None if problems else self._refusal()
        if refusal and _lacks_section(refusal):  # nothing is forbidden: a field is still empty
            self.complain(_("{label}: {value}", label=_("Where"), value=refusal.message))
        else:
            self.complain(explained(refusal) if refusal else None)
        spoken = _("Read back") if self.spec.received else _("Speak to the driver")
        self._name(
            self.forward,
            spoken
            if self.spec.spoken(values)
            else _("Register")
            if self.spec.received or self._values.get("stage") == "asked"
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
                    self.spec.kind,
                    self._values,
                    stamps=[*[printing.EXERCISE] * self.desk.post.exercise, printing.DRAFT],
                    trimmed=True,
                ).pdf
            )

    def _turn(self, page: int) -> None:
        self.pages.setCurrentIndex(page)
        self.keypad.target = None
        self.swap.setChecked(False)
        self._share_room()
        self.back.setVisible(page != FILLING)
        self.save.setVisible(page == ISSUED)
        self.carry_on.hide()
        self.complain(None)
        if page == FILLING:
            self._point_at(self.fields.first_to_fill(self._review()) or self.forward)

    def _has_its_number(self) -> bool:
        """A later stage keeps the number of the earlier one."""
        return bool(self.spec.stages and self._follows and "number" in self._follows.values)

    def _back(self) -> None:
        script = self.closing if self.serial else self.script
        if script.at and self.pages.currentIndex() != CHECKING:
            self._go_to(script, script.at - 1)
        elif not self.serial:
            self._turn(FILLING)

    def _go_to(self, script: Script, nth: int) -> None:
        self.swap.setChecked(False)
        self._share_room()
        self._point_at(self.forward)
        script.go_to(nth)
        self.complain(None)
        typed = script.editor.widget if script.editor else None
        self.keypad.target = typed if isinstance(typed, QLineEdit) else None
        self._share_room()
        self.back.setVisible(bool(nth or not self.serial))
        numbered = self.spec.numbered(self._values) and not self._has_its_number()
        last = _("Give the number") if numbered else _("Register")
        last = _("Print…") if self.serial else last
        self._name(self.forward, last if script.ended else _("Next"))

    def _forward(self) -> None:
        page = self.pages.currentIndex()
        unseen = self.swap.isChecked() and not (page == ISSUED and self.closing.ended)
        if unseen:  # he goes on only from a page that he can see
            self.swap.click()
        elif page == FILLING:
            self._leave_filling()
        elif page == CHECKING:
            self._leave_checking()
        elif page == ISSUED and self.closing.ended:
            self._put_out(True)
        elif page == ISSUED:
            self._go_to(self.closing, self.closing.at + 1)
        elif problem := self._unanswered():
            self.complain(describe(self.spec, problem))
            self.script.point_at_field()
        elif self.script.ended:
            self._spoken = True
            self._go_on()
        else:
            self._go_to(self.script, self.script.at + 1)

    def _unanswered(self) -> Problem | None:
        key, answers = self.script.turn.asks, self.script.answers
        if key and not answers.get(key):
            ticked = self.spec.fields[key].kind == "tick"
            return Problem(key, "F3", _("must be ticked") if ticked else _("must be filled in"))
        problems = clean(self.spec, self._values | answers)[1]
        return next((problem for problem in problems if problem.field == key), None)

    def _leave_filling(self) -> None:
        self._insisting = True
        if problems := self._review():
            self._point_at(self.fields.first_to_fill(problems) or self.forward)
        elif refusal := self._refusal():
            if _lacks_section(refusal):
                self._point_at(self.section)
            else:
                self.desk.refused.emit(self._as_if_answered({}), refusal)
        else:
            self._turns, self._spoken = dialogue.before_number(self.spec, self._values), False
            # What was checked and dictated is what is issued, even if the book changes meanwhile.
            self._dictated = {
                key: value
                for key, value in self._values.items()
                if not self.spec.fields[key].silent or key == "stage"
            }
            self.checks.forget()
            self._go_on()

    def _leave_checking(self) -> None:
        if refusal := self.desk.post.check(action := self._as_if_answered(self._dictated)).refusal:
            self.complain(explained(refusal))
            self.desk.refused.emit(action, refusal)
        elif self._has_checks():
            self.complain(_("Check this first, and tick that you have."))
            self.checks.tick.setFocus()
        else:
            self._go_on()

    def _go_on(self) -> None:
        """The checks come before the driver hears anything, and again if they have changed."""
        if self._has_checks():
            self._turn(CHECKING)
            if self._spoken:
                self.checks.news.show()
            self.checks.tick.setFocus()
        elif self._turns and not self._spoken:
            asked = {turn.asks for turn in self._turns} - {"read_back"}
            early = {key: value for key, value in self._given_early.items() if key in asked}
            self._turn(DICTATING)
            self.script.start(self._turns, early)
            self._go_to(self.script, 0)
        else:
            self._issue(self._dictated | (self.script.answers if self._turns else {}))

    def _issue(self, answers: Values) -> None:
        outcome = self.desk.act(self.action(answers))
        if outcome.refusal:
            self.complain(explained(outcome.refusal))
            return
        issued = outcome.entries[0]
        assert isinstance(issued, FormIssued)
        self.serial = issued.serial
        self.kit.tell(self.written, _("Written in the book as form {serial}.", serial=self.serial))
        self._turn(ISSUED)
        self.closing.start(dialogue.after_number(self.spec, issued.values))
        self._go_to(self.closing, 0)
        self._show_filed()

    def _show_filed(self) -> None:
        filed = self.desk.post.books.form(self.serial)
        assert filed
        self.preview.display(output.document(self.desk, filed, trimmed=True))
        self._name(self.carry_on, carry_on_words(filed))
        self.carry_on.setVisible(bool(form_entries.next_kind(filed)))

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


def _lacks_section(refusal: Refusal) -> bool:
    return f"section={form_tracks.NO_SECTION}" in str(refusal.message)


def carry_on_words(filed: FiledForm) -> Text:
    return _("Next stage…") if filed.kind != "E376" else plain("E 377…")


def carry_on(filed: FiledForm) -> Offer:
    kind = form_entries.next_kind(filed)
    return Offer(
        Action("form", details={"follows": str(filed.serial)}, text=kind),
        kind,
        carry_on_words(filed),
        incomplete=True,
    )
