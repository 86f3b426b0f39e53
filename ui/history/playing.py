"""Playing a post's own books back."""

from __future__ import annotations

from blokpost.text import _
from ui.desk.dialogs.base import Dialog, fit_screen
from ui.desk.live_post import Desk
from ui.history.exporting import SavingDialog
from ui.history.saving import DossierSaving
from ui.watch.playing import Player
from ui.widgets.factory import column, row


class PlaybackDialog(Dialog):
    def __init__(self, desk: Desk, parent: Dialog) -> None:
        super().__init__(desk, parent, _("Playback"))
        kit, post = self.kit, desk.post
        assert post.store.folder
        source = post.store.folder
        self.player = Player(
            kit, desk.settings, post.line, source, desk.timetable, post.clock.now()
        )
        self.finished.connect(self.player.stop)
        # On Windows, books that are still open cannot be replaced by a restore.
        parent.finished.connect(self.reject)
        desk.closing.connect(self.reject)
        dossier = kit.button(_("Incident dossier"), self._dossier)
        buttons = row(dossier, None, kit.button(_("Close"), self.reject))
        self.setLayout(column(self.player, buttons, margin=12, stretch=0))
        fit_screen(self, 140, 40)

    def _dossier(self) -> None:
        post, day = self.desk.post, self.player.day.day
        assert post.store.folder
        saving = DossierSaving(self.kit, post.line, post.store.folder, self.desk.timetable, day)
        SavingDialog(self.desk, self, saving).present()
