"""The rows of the trains, and above them the keys of the chosen one that are not in its row."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QSizePolicy, QWidget

from blokpost.text import _, join
from blokpost.views import keys
from blokpost.views.lanes import Piece
from ui.desk.keyboard import OfferButton, Take
from ui.desk.live_post import Desk, View
from ui.desk.panels.train_row import TrainRow
from ui.widgets.factory import column, frame, row
from ui.widgets.shelves import Pile

MOST_LATER = 3
MORE_KEY = "Shift+F2"


class Trains(Pile):
    def __init__(self, desk: Desk, take: Take, explain: Callable[[Piece, QPoint], None]) -> None:
        kit = desk.kit
        self.rows: list[TrainRow] = []
        self.later = kit.label(role="faint")
        self._list = column(self.later, None)
        super().__init__(kit, self._list, self._cards)
        self._desk, self._take, self._explain = desk, take, explain
        self._heading = kit.label(role="heading", wrap=False)
        self._heading.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.keys = {key: OfferButton(desk, take, low=True) for key in (keys.FORWARD, keys.LEAVING)}
        for button in self.keys.values():
            button.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
        self.more = kit.choice("", _("More…"), self.show_more, "⇧F2")
        self.more.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.bar = frame(row(self._heading, *self.keys.values(), self.more, stretch=0))
        desk.changed.connect(self._show)

    def _cards(self) -> list[tuple[QWidget, str | None]]:
        cards: list[tuple[QWidget, str | None]] = []
        for each in self.rows[: len(self._desk.places.rows)]:
            face = each.face
            asks = _("answer for train {train}", train=face.number) if face and face.asks else ""
            cards.append((each, self._desk.kit.say(asks) if face else None))
        return cards + [(self.later, None)] * (not self.later.isHidden())

    def _show(self, view: View) -> None:
        desk, numbers, board = self._desk, self._desk.places.rows, view.board
        while len(self.rows) < len(numbers):
            self.rows.append(TrainRow(desk, self._take))
            self.rows[-1].picked.connect(self._picked)
            self._list.insertWidget(len(self.rows) - 1, self.rows[-1])
        for nth, shown in enumerate(self.rows):
            number = numbers[nth] if nth < len(numbers) else None
            shown.show_train(board, None if number is None else board.trains[number])
            shown.setVisible(nth < len(numbers))
        in_rows = {button.key for shown in self.rows for button in shown.buttons if button.offer}
        for key, button in self.keys.items():
            button.offer_this(desk.keys.meanings.get(key), key)
            button.setVisible(bool(button.offer) and key not in in_rows)
        chosen = desk.keys.chosen
        self.more.setEnabled(chosen in board.trains)
        heading = _("Train {train}", train=chosen) if chosen else _("Trains")
        self._heading.setText(desk.kit.say(heading))
        self._list_later(view)
        self.fit()

    def _list_later(self, view: View) -> None:
        coming = [plan for plan in view.board.later if plan.at > view.scene.now][:MOST_LATER]
        listed = [_("{train} at {time}", train=p.train, time=view.scene.time(p.at)) for p in coming]
        words = bool(listed) and _("Later: {trains}", trains=join(", ", listed))
        idle = not view.board.trains and (
            _("No train concerns this post now. F4 announces one.")
            if view.scene.state.on_duty
            else _("Nobody is on duty. Sign on with F2.")
        )
        self._desk.kit.tell(self.later, join("\n", [idle, words]))

    def _picked(self, number: str, more: bool) -> None:
        self.choose(number)
        if more:
            self.show_more()

    def choose(self, number: str) -> None:
        self._desk.choose(number)
        self.reveal(self.rows[self._desk.places.rows.index(number)])

    def step(self, way: int) -> None:
        """To the next train down the rows, or up."""
        numbers = [number for number in self._desk.places.rows if number is not None]
        if (chosen := self._desk.keys.chosen) in numbers:
            self.choose(numbers[min(max(numbers.index(chosen) + way, 0), len(numbers) - 1)])
        elif numbers:
            self.choose(numbers[0 if way > 0 else -1])

    def show_more(self) -> None:
        desk, chosen = self._desk, self._desk.keys.chosen
        if chosen is not None and chosen in desk.view.board.trains:
            piece = Piece(chosen or desk.kit.say(_("No train")), train=chosen)
            self._explain(piece, self.more.mapToGlobal(self.more.rect().topRight()))
