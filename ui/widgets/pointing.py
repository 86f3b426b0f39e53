"""What opens when a train, a track or a post is pointed at."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtWidgets import QMenu, QWidget, QWidgetAction

from blokpost.text import Text, _, join
from blokpost.views.lanes import Piece
from ui.widgets.factory import Kit, column, frame

MOST_REASONS = 5
# In digits.
WIDTH = 54


def reasons_menu(kit: Kit, parent: QWidget, piece: Piece, why: Sequence[Text]) -> QMenu:
    """A menu that begins with some sentences."""
    title = _("Train {train}", train=piece.train) if piece.train else piece.name
    menu = QMenu(parent)
    menu.aboutToHide.connect(menu.deleteLater)
    more = [_("… and {count} more.", count=len(why) - MOST_REASONS)] * (len(why) > MOST_REASONS)
    sentences = [kit.label(text) for text in (*why[:MOST_REASONS], *more)]
    head = frame(column(kit.label(title, "code"), *sentences, margin=8))
    wide = parent.fontMetrics().horizontalAdvance("0") * WIDTH
    head.setFixedSize(wide, head.heightForWidth(wide))
    menu.setAccessibleName(kit.say(join(" ", [title, *why])))
    item = QWidgetAction(menu)
    item.setDefaultWidget(head)
    menu.addAction(item)
    # The arrows pass it over, and its words keep their ink.
    item.setEnabled(False)
    head.setEnabled(True)
    menu.addSeparator()
    return menu
