"""The emergency messages (rules P13, H3): F12, the message's key, and where it is."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QPushButton, QStackedWidget, QWidget

from blokpost.rules.announcements import TABLE
from blokpost.rules.railway.entries import Spoken
from blokpost.text import _, join
from blokpost.views import emergencies
from blokpost.views.emergencies import Place
from ui.desk.dialogs.base import Dialog, fit_screen
from ui.desk.keyboard import shortcut
from ui.desk.live_post import Desk, explained
from ui.widgets.factory import Part, column, frame, row, set_role
from ui.widgets.keypad import Keypad, as_digits

ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
# Other keys than those of the messages, so that a key pressed twice sends nothing.
PLACE_KEYS = ("F9", "F10", "F11")


class EmergencyDialog(Dialog):
    """Function keys choose. Whatever he types, digit or letter, is the train's number."""

    FOREMOST = True

    def __init__(self, desk: Desk, parent: QWidget) -> None:
        super().__init__(desk, parent, _("Emergency message"))
        kit, self._code = self.kit, ""
        self._places: list[Place] = []
        self._usual: Place | None = None
        self.train = kit.entry(_("Train, if known"))
        self.choices = []
        for code in (code for code, listed in TABLE.items() if listed.emergency):
            key, choose = f"F{code[-1]}", partial(self._choose, code)
            self.choices.append(kit.choice(key, TABLE[code].title, choose))
            shortcut(self, key, choose)
        for nth, key in enumerate(PLACE_KEYS):
            shortcut(self, key, partial(self._send_to, nth))
        self._pages = QStackedWidget()
        lead = kit.label(_("Choose the message with its key, or click. Then say where."), "code")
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
        fit_screen(self, 78, 26)
        self._choose("")

    def _choose(self, code: str) -> None:
        self._code, self._places, self._usual = code, [], None
        self.complain(None)
        if earlier := self._pages.widget(1):
            self._pages.removeWidget(earlier)
            earlier.deleteLater()
        if code:
            self._pages.setCurrentIndex(self._pages.addWidget(self._where()))
        self._back.setVisible(bool(code))
        self.train.setFocus()

    def _where(self) -> QWidget:
        kit, places = self.kit, emergencies.places(self.desk.post.scene(), self._code)
        self._usual = emergencies.usual(self._code, places)
        self._places = [place for place in places if place is not self._usual]
        keys = dict(zip(map(id, self._places), PLACE_KEYS, strict=False))
        keys[id(self._usual)] = kit.say(_("Enter"))
        parts: list[Part] = [
            kit.label(TABLE[self._code].title, "alarm"),
            kit.label(join(" ", [_("Not sent yet."), emergencies.asking(self._code)]), "code"),
        ]
        for place in places:
            button = kit.choice(keys.get(id(place), "·"), place.text, partial(self._send, place))
            set_role(button, "usual" if place is self._usual else "")
            parts.append(button)
            if place.narrower:
                tracks = row(*(kit.button(p.text, partial(self._send, p)) for p in place.narrower))
                tracks.setContentsMargins(28, 0, 0, 4)
                parts.append(tracks)
        keypad = Keypad(kit)
        keypad.target = self.train
        return frame(column(*parts, None, keypad))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.isAutoRepeat() or event.key() not in ENTER:
            super().keyPressEvent(event)
        elif isinstance(focused := self.focusWidget(), QPushButton):
            focused.click()
        elif self._usual:
            self._send(self._usual)
        else:
            self.complain(_("Nothing is sent yet. Choose with a key, or click."))

    def _send_to(self, nth: int) -> None:
        if nth < len(self._places):
            self._send(self._places[nth])

    def _send(self, place: Place) -> None:
        desk, code, train = self.desk, self._code, as_digits(self.train.text().strip()).upper()
        outcomes = [desk.act(action) for action in place.actions(code, train)]
        if told := {e.peer for o in outcomes for e in o.entries if isinstance(e, Spoken)}:
            others = emergencies.informing(desk.post.scene(), code, train, told)
            outcomes += [desk.act(action) for action in others]
        if refusals := [outcome.refusal for outcome in outcomes if outcome.refusal]:
            self.complain(explained(refusals[0]))
        else:
            # The copies that only inform are not what he would want to cancel.
            desk.confirm(outcomes[0].entries)
            desk.refresh()
            self.accept()
