"""Panels above each other that take the height they need, over one that gets the rest."""

from __future__ import annotations

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QScrollArea, QWidget

from ui.widgets.factory import column, scrolling

GAP = 6
# In lines of text: what the last panel keeps, and what a shelf keeps under a full one.
LEAST_REST, LEAST_SHELF = 8, 4


class Shelves(QWidget):
    """An earlier shelf goes before a later one, and what has no room left scrolls.

    The last panel gives up its least height only for the `pressing` panels.
    """

    def __init__(self, shelves: list[list[QWidget]], rest: QWidget, pressing: list[QWidget]):
        super().__init__()
        self._rest, self._pressing = rest, pressing
        self._areas: list[tuple[QScrollArea, list[QWidget]]] = []
        rest.setParent(self)
        for panels in shelves:
            area = scrolling(column(*panels))
            area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            area.setParent(self)
            self._areas.append((area, panels))
            content = area.widget()
            assert content
            content.installEventFilter(self)
        self.setMinimumSize(self.fontMetrics().height() * 18, self.fontMetrics().height() * 6)

    def eventFilter(self, content: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.LayoutRequest:
            self._fit()
        return False

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        unit, y, policy = self.fontMetrics().height(), 0, Qt.ScrollBarPolicy
        wanted = [self._wanted(panels) for _area, panels in self._areas]
        pressing = self._wanted(self._pressing)
        needed = min(sum(wanted) + GAP, pressing + unit * LEAST_SHELF * (sum(wanted) > pressing))
        room = min(max(self.height() - unit * LEAST_REST, needed), self.height())
        for nth, (area, _panels) in enumerate(self._areas):
            later = min(sum(wanted[nth + 1 :]), unit * LEAST_SHELF)
            height = max(min(wanted[nth], room - y - later), 0)
            short = height < wanted[nth]
            area.setVerticalScrollBarPolicy(
                policy.ScrollBarAlwaysOn if short else policy.ScrollBarAlwaysOff
            )
            area.setVisible(bool(height))
            area.setGeometry(0, y, self.width(), height)
            y += height + GAP * bool(height)
        self._rest.setGeometry(0, y, self.width(), max(self.height() - y, 0))

    def _wanted(self, panels: list[QWidget]) -> int:
        heights = [
            panel.heightForWidth(self.width())
            if panel.hasHeightForWidth()
            else panel.sizeHint().height()
            for panel in panels
            if not panel.isHidden()
        ]
        return sum(heights) + GAP * len(heights[1:])
