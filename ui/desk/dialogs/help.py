"""The keys on one screen."""

from __future__ import annotations

from PySide6.QtWidgets import QWidget

from blokpost import __version__
from blokpost.text import _
from ui.desk.dialogs.base import Dialog, fit_screen
from ui.desk.live_post import Desk
from ui.widgets.factory import column, row
from ui.widgets.listing import Listing

ROWS = (
    ("F5 / F6", _("Answer yes or no, or write what you hear. The next get F7 / F8 and F9 / F10.")),
    ("F2", _("The chosen train's next step on its way: A, and then C")),
    ("F3", _("Report the chosen train out with D")),
    ("↑ / ↓", _("Choose a train. The one that you last worked is chosen")),
    ("1628", _("A number and Enter: choose that train, or ask for a new one")),
    ("Shift+F2", _("All that is open for the chosen train")),
    ("F4", _("Ask for a train, or make any other announcement")),
    ("Shift+F4", _("Write an announcement heard by telephone")),
    ("F11", _("I have said it")),
    ("F12", _("Emergency message: F1 to F8 for the message, then where it is")),
    ("Shift+F1", _("Local instruction")),
    ("Ctrl+Z", _("Cancel the last line sent…")),
    ("Ctrl+J", _("A train stands here…")),
    ("Ctrl+K", _("Fault")),
    ("Ctrl+P", _("Noticeboard")),
    ("Ctrl+B", _("Extra or cancelled train")),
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
