"""The picture of the line on the desk, and what can be done with its trains and tracks."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import QPoint

from blokpost.text import Text, join
from blokpost.views import keys, picture, status
from blokpost.views.lanes import Piece
from blokpost.views.offers import Offer
from blokpost.views.reasons import reasons, unheld
from ui.desk.keyboard import Take
from ui.desk.live_post import Desk, View
from ui.widgets.factory import unmnemonic
from ui.widgets.line_view import LineView
from ui.widgets.pointing import reasons_menu


class Diagram(LineView):
    def __init__(self, desk: Desk, take: Take) -> None:
        super().__init__(desk.kit, desk.settings)
        self._desk, self._take = desk, take
        # The demo shows the whole line here, and answers for what lies beyond this post.
        self.borrowed = False
        self._why_down: dict[str, Text] = {}
        self.pointed.connect(self._point_at)
        desk.changed.connect(self._show)

    def _show(self, view: View) -> None:
        desk = self._desk
        self._why_down = status.why_down(desk.station)
        if view.scene.chains and not self.borrowed:
            drawn = picture.around(view.scene, view.links, desk.post.unconfirmed(), desk.kit.say)
            self.show_picture(drawn, desk.keys.chosen or "")

    def _point_at(self, piece: Piece, place: QPoint) -> None:
        if not self.borrowed:
            self.explain(piece, place)

    def explain(self, piece: Piece, place: QPoint, afar: list[Text] | None = None) -> None:
        """`afar` is what other posts know of it. The offers are as they were when he asked."""
        desk, say = self._desk, self._desk.kit.say
        desk.catch_up()
        if piece.train in desk.view.board.trains and not (piece.tracks or piece.post):
            desk.choose(piece.train)
        view = desk.view
        why, offers, others = reasons(view.board, piece)
        if link := view.links.get(peer := view.scene.chains.get(piece.post, [piece.post])[-1]):
            why = [link[1], *filter(None, [self._why_down.get(peer)])]
        why = why or afar or unheld(self.picture, piece)
        menu = reasons_menu(desk.kit, self.window(), piece, why)
        for group in (offers, others):
            for offer in group:
                small = say(join(" · ", [offer.code, offer.post]))
                item = menu.addAction(unmnemonic(f"{say(offer.caption)}\t{small}"))
                item.setEnabled(not offer.refusal)
                item.triggered.connect(
                    partial(self._take_if_open, offer, offer.name in view.board.offers)
                )
            menu.addSeparator()
        menu.popup(place)

    def _take_if_open(self, offer: Offer, was_on_board: bool) -> None:
        self._desk.catch_up()
        if was_on_board and not offer.prompts:
            lapsed = offer._replace(refusal=keys.LAPSED)
            offer = self._desk.view.board.offers.get(offer.name, lapsed)
        self._take(offer)
