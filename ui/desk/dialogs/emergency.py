"""The emergency messages (rules P13, H3): F12, the message's digit, and where it is."""

from __future__ import annotations

from functools import partial
from string import ascii_uppercase

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QPushButton, QStackedWidget, QWidget

from blokpost.rules.announcements import TABLE
from blokpost.rules.state.entries import Spoken
from blokpost.text import _, join
from blokpost.views import emergencies
from blokpost.views.emergencies import Place
from ui.desk.dialogs.base import Dialog, Keypad, fit_screen
from ui.desk.live_post import Desk, explained
from ui.widgets.factory import Part, column, frame, row, set_role

# A Belgian keyboard gives these for the digits without Shift; a French one has _ for 8.
UNSHIFTED = dict(zip("&é\"'(§è!çà_", "12345678908", strict=True))
ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


class EmergencyDialog(Dialog):
    """Digits choose the message and then spell the train. Only a letter or Enter sends."""

    def __init__(self, desk: Desk, parent: QWidget) -> None:
        super().__init__(desk, parent, _("Emergency message"))
        kit = self.kit
        self._codes = {code[-1]: code for code, listed in TABLE.items() if listed.emergency}
        self._code = ""
        self._places: dict[str, Place] = {}
        self._usual: Place | None = None
        self.train = kit.entry(_("Train, if known"))
        self.choices = [
            kit.choice(digit, TABLE[code].title, partial(self._choose, code))
            for digit, code in self._codes.items()
        ]
        self._pages = QStackedWidget()
        lead = kit.label(_("Press the digit, or click. Then say where."), "code")
        self._pages.addWidget(frame(column(lead, *self.choices, None)))
        self._back = kit.button(_("Back"), partial(self._choose, ""))
        train = kit.label(_("Train, if known"), wrap=False)
        self.setLayout(
            column(
                self._pages,
                row(train, self.train, self._back, kit.button(_("Close"), self.reject)),
                self.error,
                margin=14,
            )
        )
        fit_screen(self, 72, 28)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self._choose("")

    def _choose(self, code: str) -> None:
        self._code = code
        self.complain(None)
        if earlier := self._pages.widget(1):
            self._pages.removeWidget(earlier)
            earlier.deleteLater()
        if code:
            self._pages.setCurrentIndex(self._pages.addWidget(self._where()))
        self._back.setVisible(bool(code))
        self.setFocus()

    def _where(self) -> QWidget:
        kit, places = self.kit, emergencies.places(self.desk.post.scene(), self._code)
        self._places = dict(zip(ascii_uppercase, places, strict=False))
        self._usual = emergencies.usual(self._code, places)
        parts: list[Part] = [
            kit.label(TABLE[self._code].title, "alarm"),
            kit.label(join(" ", [_("Not sent yet."), emergencies.asking(self._code)]), "code"),
        ]
        for letter, place in self._places.items():
            key = kit.say(_("Enter")) if place is self._usual else ""
            button = kit.choice(letter, place.text, partial(self._send, place), key)
            set_role(button, "usual" if key else "")
            parts.append(button)
            if place.narrower:
                tracks = row(*(kit.button(p.text, partial(self._send, p)) for p in place.narrower))
                tracks.setContentsMargins(28, 0, 0, 8)
                parts.append(tracks)
        keypad = Keypad(kit)
        keypad.target = self.train
        return frame(column(*parts, None, keypad))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        typed = UNSHIFTED.get(event.text(), event.text()).upper()
        if event.isAutoRepeat():
            return
        if not self._code and typed in self._codes:
            self._choose(self._codes[typed])
        elif self._code and typed in self._places:
            self._send(self._places[typed])
        elif self._code and typed.isascii() and typed.isdigit():
            self.train.insert(typed)
        elif event.key() == Qt.Key.Key_Backspace and self.train.text():
            self.train.backspace()
        elif event.key() == Qt.Key.Key_Backspace:
            self._choose("")
        elif event.key() in ENTER and isinstance(focused := self.focusWidget(), QPushButton):
            focused.click()
        elif event.key() in ENTER and self._code and self._usual:
            self._send(self._usual)
        elif event.key() in ENTER:
            self.setFocus()  # out of the train's field, so that the keys choose again
        else:
            super().keyPressEvent(event)

    def _send(self, place: Place) -> None:
        desk, code, train = self.desk, self._code, self.train.text().strip().upper()
        outcomes = [desk.act(action) for action in place.actions(code, train)]
        if told := {e.peer for o in outcomes for e in o.entries if isinstance(e, Spoken)}:
            others = emergencies.informing(desk.post.scene(), code, train, told)
            outcomes += [desk.act(action) for action in others]
        if refusals := [outcome.refusal for outcome in outcomes if outcome.refusal]:
            self.complain(explained(refusals[0]))
        else:
            desk.told.emit(desk.confirmation(outcomes[0].entries), False)
            self.accept()
