"""The rows of the trains, and below them the keys of the one that is chosen."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import QPoint
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QMenu, QSizePolicy, QWidget

from blokpost.rules.actions import Action
from blokpost.text import _, join
from blokpost.views import keys, reports
from blokpost.views.offers import Offer
from ui.desk.keyboard import OfferButton, Take
from ui.desk.live_post import Desk, View
from ui.desk.panels.train_row import TrainRow
from ui.widgets.factory import column, row, scrolling, unmnemonic

MOST_LATER = 4
# A row with this many pixels out of view has lost only its edge.
SLACK = 4
GAP = 6
MORE_KEY = "Shift+F2"


class Trains(QWidget):
    def __init__(self, desk: Desk, take: Take) -> None:
        super().__init__()
        self._desk, self._take, kit = desk, take, desk.kit
        self.rows: list[TrainRow] = []
        self.later = kit.label(role="faint")
        self._list = column(self.later, None)
        self._list.setSpacing(3)
        self.area = scrolling(self._list)
        self.area.setMinimumHeight(self.fontMetrics().height() * 4)
        self.area.verticalScrollBar().valueChanged.connect(self._count_hidden)
        self.hidden = kit.label(role="badge", wrap=False)
        self.hidden.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.hidden.hide()
        self.keys = {key: OfferButton(desk, take) for key in (keys.FORWARD, keys.LEAVING)}
        for button, idle in zip(self.keys.values(), (_("send on"), _("report out")), strict=True):
            button.idle = kit.say(idle)
            button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.more = kit.choice("", _("More…"), self.show_more, "⇧F2")
        self._bar = row(*self.keys.values(), self.more)
        for nth in range(len(self.keys)):
            self._bar.setStretch(nth, 1)
        self.setLayout(column(self.area, self.hidden, self._bar, stretch=0))
        desk.changed.connect(self._show)

    def _show(self, view: View) -> None:
        desk, numbers = self._desk, self._desk.places.rows
        while len(self.rows) < len(numbers):
            self.rows.append(TrainRow(desk, self._take))
            self.rows[-1].picked.connect(self._picked)
            self._list.insertWidget(len(self.rows) - 1, self.rows[-1])
        for nth, shown in enumerate(self.rows):
            number = numbers[nth] if nth < len(numbers) else None
            shown.show_train(view.scene, None if number is None else view.board.trains[number])
            shown.setVisible(nth < len(numbers))
        for key, button in self.keys.items():
            button.offer_this(desk.keys.meanings.get(key), key)
            button.setFixedHeight(round(self.fontMetrics().height() * 2.4))
        self.more.setEnabled(desk.keys.chosen in view.board.trains)
        self._list_later(view)
        self._count_hidden()

    def _list_later(self, view: View) -> None:
        coming = [plan for plan in view.board.later if plan.at > view.scene.now][:MOST_LATER]
        listed = ",  ".join(f"{view.scene.time(plan.at)} {plan.train}" for plan in coming)
        words = listed and _("Later: {trains}", trains=listed)
        idle = not view.board.trains and (
            _("No train concerns this post now. F4 announces one.")
            if view.scene.state.on_duty
            else _("Nobody is on duty. Sign on with F2.")
        )
        self._desk.kit.tell(self.later, join("\n", [idle, words]))

    def _count_hidden(self) -> None:
        top, label = self.area.verticalScrollBar().value(), self.hidden.sizeHint().height() + GAP
        # Worked out, not measured: this is also called while the layout is changing.
        room = self.height() - self._bar.sizeHint().height() - GAP
        bottom = top + room - label
        pitch = self.rows[0].height() + self._list.spacing() if self.rows else 0
        places = [(nth * pitch, shown.face) for nth, shown in enumerate(self.rows) if shown.face]
        above = [face for y, face in places if y < top - SLACK]
        below = [face for y, face in places if y + pitch - 2 * SLACK > bottom]
        marks = []
        for arrow, faces in (("▲", above), ("▼", below)):
            asks = ", ".join(face.number for face in faces if face.question)
            asking = asks and _("answer {trains}", trains=asks)
            marks += [join(" · ", [f"{arrow} {len(faces)}", asking])] * bool(faces)
        # Its own height must not be what pushes a row out of view.
        fits = not above and all(y + pitch - 2 * SLACK <= room for y, _face in places)
        self._desk.kit.tell(self.hidden, None if fits else join("   ", marks))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._count_hidden()

    def _picked(self, number: str, more: bool) -> None:
        self.choose(number)
        if more:
            self.show_more()

    def choose(self, number: str) -> None:
        self._desk.choose(number)
        self.area.ensureWidgetVisible(self.rows[self._desk.places.rows.index(number)], 0, 0)

    def step(self, way: int) -> None:
        """To the next train down the rows, or up."""
        numbers, chosen = (
            [n for n in self._desk.places.rows if n is not None],
            self._desk.keys.chosen,
        )
        if chosen in numbers:
            self.choose(numbers[min(max(numbers.index(chosen) + way, 0), len(numbers) - 1)])
        elif numbers:
            self.choose(numbers[0 if way > 0 else -1])

    def show_more(self) -> None:
        """All that is open for the chosen train, as it was when he asked."""
        desk, chosen = self._desk, self._desk.keys.chosen
        if chosen is None or not (train := desk.view.board.trains.get(chosen)):
            return
        menu = QMenu(self)
        menu.aboutToHide.connect(menu.deleteLater)
        for offer in (*train.offers, *train.expected):
            item = menu.addAction(
                unmnemonic(desk.kit.say(join("   ", [offer.code, offer.caption])))
            )
            item.triggered.connect(partial(self._take_if_open, offer))
        if chosen:
            menu.addSeparator()
            offered = {offer.action.verb for offer in train.offers}
            for offer in reports.more_for(desk.view.scene, chosen):
                if offer.action.verb not in offered:
                    item = menu.addAction(unmnemonic(desk.kit.say(offer.caption)))
                    item.triggered.connect(partial(self._take, offer))
            others = {"E": _("Cancel a line with E…"), "": _("Announcement…")}
            for verb, words in others.items():
                offer = Offer(Action(verb, chosen), "", words, incomplete=True)
                menu.addAction(desk.kit.say(words)).triggered.connect(partial(self._take, offer))
        menu.popup(self.more.mapToGlobal(QPoint(0, -menu.sizeHint().height())))

    def _take_if_open(self, offer: Offer) -> None:
        self._desk.catch_up()
        self._take(
            self._desk.view.board.offers.get(offer.name, offer._replace(refusal=keys.LAPSED))
        )
