"""Paper that needs no register: blank forms, a cabinet's stock, signs, blank books, wall chart."""

from __future__ import annotations

from functools import partial

from PySide6.QtWidgets import QWidget

from blokpost.files import safe_name
from blokpost.line.model import SERIES
from blokpost.orders import FORMS, signs
from blokpost.orders.fields import Problem, Values, clean
from blokpost.rules.resolve.form_defaults import suggested
from blokpost.rules.write.book_lines import books_in_use
from blokpost.text import _, join, plain
from forms import printing, wall_chart
from forms.log import blank
from ui.desk.dialogs.base import Dialog, fit_screen
from ui.desk.live_post import Desk
from ui.forms import paper, printer
from ui.forms.editors import Fields
from ui.widgets.factory import column, row, scrolling

CHART = "chart"
BOOK = "V478-"


class BlanksDialog(Dialog):
    def __init__(self, desk: Desk, parent: QWidget) -> None:
        super().__init__(desk, parent, _("Blank forms, books and wall chart"))
        kit = self.kit
        kinds = [(spec.kind, join(" · ", [spec.name, spec.title])) for spec in FORMS.values()]
        kinds += [(sign.kind, sign.title) for sign in signs.SIGNS.values()]
        books = desk.post.books
        own = {book.key: books.title(book.key) for book in books_in_use(desk.post.scene())}
        kept = {book.type for book in books.opened.values()}
        others = {letter: plain(f"V 478 {letter}") for letter in SERIES if letter not in kept}
        paper_books = [(BOOK + key, title) for key, title in (own | others).items()]
        self.kind = kit.options(
            _("Form"),
            [*kinds, (CHART, _("Table of the telephone announcements")), *paper_books],
            "S421",
        )
        self.stock = kit.tick(_("A sheet of stock for the signal's cabinet, with cut marks"))
        self.stock.box.setChecked(True)
        self.fields: Fields | None = None
        self._holder, self.preview = column(None), paper.Preview(desk.kit, desk.settings)
        self.outputs = [
            kit.button(_("Save PDF…"), partial(self._put_out, False)),
            kit.button(_("Print…"), partial(self._put_out, True), "main"),
        ]
        left = column(
            self.kind,
            self.stock,
            scrolling(self._holder),
            self.error,
            row(kit.button(_("Close"), self.reject), None, *self.outputs),
            stretch=2,
        )
        whole = row(left, self.preview, margin=12)
        whole.setStretch(0, 1)
        whole.setStretch(1, 1)
        self.setLayout(whole)
        fit_screen(self, 130, 38)
        self.kind.currentIndexChanged.connect(self._choose)
        self.stock.box.toggled.connect(self._draw)
        self._choose()

    def _choose(self) -> None:
        kind, scene = self.kind.currentData(), self.desk.post.scene()
        if self.fields:
            self.fields.hide()
            self.fields.deleteLater()
            self.fields = None
        if kind in printing.STOCK_KINDS:
            signals = {"signal": [signal.id for signal in scene.line.signals_of(scene.post)]}
            self.fields = Fields(self.kit, FORMS[kind], signals, lambda spec: spec.stock)
        elif kind in signs.SIGNS:
            known = {
                "signal": signs.stop_signals(scene.line, scene.post),
                "to_post": [p.name for p in scene.line.posts.values() if p.id != scene.post],
            }
            self.fields = Fields(self.kit, signs.SIGNS[kind], known)
        if self.fields:
            self.fields.edited.connect(self._draw)
            self._holder.insertWidget(0, self.fields)
        self.stock.setVisible(kind in printing.STOCK_KINDS)
        self._draw()

    def _draw(self) -> None:
        kind, values, problems = self.kind.currentData(), Values(), list[Problem]()
        scene, sign = self.desk.post.scene(), signs.SIGNS.get(kind)
        if self.fields:
            for _pass in range(2):
                given = (
                    signs.suggested(scene.line, scene.post, sign, self.fields.given())
                    if sign
                    else suggested(scene, FORMS[kind], self.fields.given())
                )
                self.fields.suggest(given)
            values, problems = clean(sign or FORMS[kind], given, blank=not sign)
            # A sign cannot be printed until it is whole, so it shows what is wanting.
            self.fields.mark(problems, everything=bool(sign))
        for button in self.outputs:
            button.setEnabled(not problems)
        if kind == CHART:
            self.preview.display(wall_chart.render(self.kit.language))
        elif sign:
            self.preview.display(printing.render_sign(kind, values))
        elif kind.startswith(BOOK):
            key = kind.removeprefix(BOOK)
            self.preview.display(blank.render(self.desk.post.books, key, self.kit.language))
        elif self.fields and self.stock.box.isChecked():
            self.preview.display(printing.render_stock(kind, values))
        else:
            self.preview.display(printing.render(kind, values, blank=True).pdf)

    def _put_out(self, on_paper: bool) -> None:
        self.complain(
            printer.put_out(
                self.desk, self, self.preview.data, safe_name(self.kind.currentData()), on_paper
            )
        )
