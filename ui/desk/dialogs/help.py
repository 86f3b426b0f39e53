"""The keys and the action line on one screen."""

from __future__ import annotations

from PySide6.QtWidgets import QWidget

from blokpost import __version__
from blokpost.text import _
from ui.desk.dialogs.base import Dialog, fit_screen
from ui.desk.live_post import Desk
from ui.widgets.factory import column, row
from ui.widgets.listing import Listing

ROWS = (
    ("F5 / F6", _("Answer yes or no. Further questions get F7 / F8 and F9 / F10.")),
    ("F2 / F3", _("The first and the second next step")),
    ("F4", _("Ask for a train, or make any other announcement")),
    ("Shift+F4", _("Write an announcement heard by telephone")),
    ("Shift+F5 / F6", _("Write a yes or a no heard by telephone")),
    ("F12", _("Emergency message: its digit, then the letter of the section, or Enter")),
    ("1628", _("A number alone opens the announcement for that train")),
    ("note …", _("Write a line")),
)


class HelpDialog(Dialog):
    def __init__(self, desk: Desk, parent: QWidget) -> None:
        super().__init__(desk, parent, _("Keys and actions"))
        table = Listing(self.kit, _("Keys and actions"), [_("Press or type"), _("What it does")])
        table.fill(ROWS)
        about = _(
            "Blokpost {version} works no signals and is not certified safety equipment.",
            version=__version__,
        )
        close = self.kit.button(_("Close"), self.reject)
        self.setLayout(
            column(table, row(self.kit.label(about, "faint"), close, stretch=0), margin=12)
        )
        fit_screen(self, 90, 25)
