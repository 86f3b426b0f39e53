"""What the chief has published and a signalman has not signed for, in full."""

from __future__ import annotations

from collections.abc import Iterable

from PySide6.QtWidgets import QPlainTextEdit, QWidget

from blokpost.rules.actions import Action
from blokpost.text import Text, _, join
from ui.desk.dialogs.action import ActionDialog
from ui.desk.live_post import Desk
from ui.widgets.factory import Kit, Tick, column

TITLE = _("New from the chief")
READ_IT = _("I have read what is new, and sign for it.")
MOST_ROWS = 16


class Reading(QWidget):
    """Texts, and a tick for having read them. He signs for what he saw, so a change asks again."""

    def __init__(self, kit: Kit, title: Text, signing: Text, gap: str = "\n") -> None:
        super().__init__()
        self._kit, self._gap = kit, gap
        self.heading = kit.label(title, "heading")
        self.text = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.text.setAccessibleName(kit.say(title))
        self.tick: Tick = kit.tick(signing)
        self.setLayout(column(self.heading, self.text, self.tick, None))
        self._shown: tuple[str, str] | None = None

    def follow(self, items: Iterable[Text], reader: str = "", most: int = MOST_ROWS) -> None:
        text = self._kit.say(join(self._gap, (join(" ", ["•", item]) for item in items)))
        rows = min(2 * text.count("\n") + len(text) // 200 + 4, most)
        self.text.setFixedHeight(rows * self.fontMetrics().height())
        if (text, reader) == self._shown:
            return
        self._shown = text, reader
        self.text.setPlainText(text)
        self.tick.box.setChecked(False)
        self.tick.setHidden(not text)
        self.setHidden(not text)


class NewsDialog(ActionDialog):
    def __init__(self, desk: Desk, parent: QWidget) -> None:
        super().__init__(desk, parent, TITLE, _("Sign"), _("Later"))
        self.news = Reading(self.kit, TITLE, READ_IT, "\n\n")
        self.news.heading.hide()
        self.news.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * 80)
        self.form.addRow(self.news)
        self.form.addRow(self.kit.label(_("You can read it again on the noticeboard."), "faint"))
        self.fields["read"] = self.news.tick
        self.require("read")
        self._list()
        desk.changed.connect(self._list)

    def _list(self) -> None:
        name = self.desk.post.state.on_duty
        self.news.follow(self.desk.post.scene().outside.news(name), name)

    def stops(self) -> list[QWidget]:
        return [self.news.text, *super().stops()]

    def action(self) -> Action:
        return Action("read")

    def submit(self) -> None:
        self._list()
        super().submit()
