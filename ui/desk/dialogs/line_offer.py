"""A changed line that another post offers, for the chief to accept."""

from __future__ import annotations

from functools import partial

from PySide6.QtWidgets import QPlainTextEdit, QWidget

from blokpost.errors import BlokpostError
from blokpost.link.network import Network
from blokpost.text import _, join
from blokpost.workstation import installing
from ui.desk.dialogs.action import ActionDialog
from ui.desk.dialogs.duty import ask_chief
from ui.desk.live_post import Desk


class LineOfferDialog(ActionDialog):
    def __init__(self, desk: Desk, parent: QWidget) -> None:
        network = desk.station.transport
        assert isinstance(network, Network) and network.offers.offered
        self._offers, self._offered = network.offers, network.offers.offered
        title = _(
            "{post} offers a changed line.", post=desk.post.line.name_of(self._offered.sender)
        )
        super().__init__(desk, parent, title, _("Accept"), _("Later"))
        listed = join("\n", (join(" ", ["•", text]) for text in self._offered.differences))
        self.differences = QPlainTextEdit(self.kit.say(listed), readOnly=True, tabChangesFocus=True)
        self.differences.setAccessibleName(self.kit.say(_("What changes")))
        self.differences.setFixedHeight(9 * self.fontMetrics().height())
        self.form.addRow(self.differences)
        self.form.addRow(
            self.kit.label(_("The post closes and opens again. Its books stay as they are."))
        )
        if desk.post.state.staff:
            ask_chief(self)
        self.tick("chief-agrees", _("The chief has agreed to this."))
        self.require("chief", "pin", "chief-agrees")
        self.buttons.insertWidget(2, self.kit.button(_("Decline"), self._decline))

    def _is_chief(self) -> bool:
        refusal = self.desk.post.vouch(self.value("chief"), self.value("pin"))
        if refusal:
            self.refused(refusal)
        return not refusal

    def _decline(self) -> None:
        try:
            if self._is_chief():
                self._offers.decline()
                self.accept()
        except BlokpostError as error:
            self.complain(error.text)

    def submit(self) -> None:
        if not self.lacks(*self._required) and self._is_chief():
            self.accept()
            self.desk.reopening.emit(partial(installing.adopt, self._offered.text))
