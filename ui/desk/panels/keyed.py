"""A column of widgets that follows a changing list, and keeps those that have not changed."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping

from PySide6.QtWidgets import QApplication, QWidget

from ui.widgets.factory import column
from ui.widgets.shelves import GAP


class Keyed(QWidget):
    """Keeping a widget keeps the keyboard's focus and a half-made click."""

    def __init__(self) -> None:
        super().__init__()
        self._layout = column()
        self._layout.setSpacing(GAP)
        self._widgets: dict[Hashable, QWidget] = {}
        self.setLayout(self._layout)
        self.hide()

    @property
    def cards(self) -> list[QWidget]:
        return list(self._widgets.values())

    def follow(self, wanted: Mapping[Hashable, Callable[[], QWidget]]) -> None:
        if list(wanted) == list(self._widgets):
            return
        focus = QApplication.focusWidget()
        for key in self._widgets.keys() - wanted.keys():
            gone = self._widgets.pop(key)
            # Focus that fell to the next button would make the next key press an answer.
            if focus and (gone is focus or gone.isAncestorOf(focus)):
                self.window().setFocus()
            self._layout.removeWidget(gone)
            gone.hide()
            gone.deleteLater()
        self._widgets = {key: self._widgets.get(key) or build() for key, build in wanted.items()}
        for nth, widget in enumerate(self._widgets.values()):
            if self._layout.indexOf(widget) != nth:
                self._layout.removeWidget(widget)
                self._layout.insertWidget(nth, widget)
                widget.show()
        self.setVisible(bool(wanted))
