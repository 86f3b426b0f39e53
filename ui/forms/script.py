"""A telephone dialogue on the screen: the signalman's turns left, the driver's right."""

from __future__ import annotations

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QWidget

from blokpost.orders.dialogue import Turn
from blokpost.orders.fields import Form, Values
from blokpost.text import Text, _, join
from ui.forms.editors import Editor
from ui.widgets.factory import Kit, Part, column, frame, row, scrolling


class Script(QWidget):
    """Shows the turn that is on, under the one before it. `answers` is what he has entered."""

    edited = Signal()

    def __init__(self, kit: Kit, form: Form) -> None:
        super().__init__()
        self._kit, self._form = kit, form
        self.turns: list[Turn] = []
        self.at = 0
        self.answers: Values = {}
        self.editor: Editor | None = None
        self._area = scrolling(column())
        self.setLayout(column(self._area))

    def start(self, turns: list[Turn], answers: Values | None = None) -> None:
        self.turns, self.answers = turns, dict(answers or {})
        self.go_to(0)

    @property
    def turn(self) -> Turn:
        return self.turns[self.at]

    @property
    def ended(self) -> bool:
        return self.at >= len(self.turns) - 1

    def go_to(self, nth: int) -> None:
        self.at, self.editor, kit = nth, None, self._kit
        cards: list[Part] = []
        if self.turns:
            count = _("Turn {nth} of {count}", nth=nth + 1, count=len(self.turns))
            cards = [kit.label(count, "faint"), *map(self._earlier, self.turns[:nth][-1:])]
            cards.append(card := frame(column(self._card(self.turn))))
            # In a low room the turn that is on begins at the top.
            QTimer.singleShot(0, card, lambda: self._area.verticalScrollBar().setValue(card.y()))
        self._area.setWidget(frame(column(*cards, None)))
        if self.editor:
            self.editor.widget.setFocus()

    def _earlier(self, turn: Turn) -> Part:
        words = join(" … ", [turn.words[0], " " * (len(turn.words) > 1)])
        text = _("{label}: {value}", label=_speaker(turn), value=words)
        return _on_its_side(turn, self._kit.label(text, "faint"))

    def _card(self, turn: Turn) -> Part:
        kit = self._kit
        parts: list[Part] = [kit.label(_speaker(turn), "heading")]
        parts += [kit.label(turn.note, "good")] if turn.note else []
        parts += [kit.label(words, "sentence") for words in turn.words]
        if turn.asks:
            self.editor = Editor(kit, self._form.fields[turn.asks], self._entered)
            self.editor.put(self.answers.get(turn.asks, ""))
            parts.append(self.editor.widget)
        lines = column(*parts, margin=5)
        lines.setSpacing(2)
        return _on_its_side(turn, frame(lines, "notice" if turn.driver else "asks"))

    def _entered(self) -> None:
        assert self.editor
        self.answers[self.turn.asks] = self.editor.value
        self.edited.emit()

    def point_at_field(self) -> None:
        if self.editor:
            self.editor.widget.setFocus()
            self._area.ensureWidgetVisible(self.editor.widget)


def _speaker(turn: Turn) -> Text:
    return _("The driver says") if turn.driver else _("You say")


def _on_its_side(turn: Turn, widget: QWidget) -> Part:
    layout = row(widget)
    layout.setContentsMargins(24 * turn.driver, 0, 24 * (not turn.driver), 0)
    return layout
