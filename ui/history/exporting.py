"""A post's dialogs for its log and for a dossier. It goes on working meanwhile."""

from __future__ import annotations

from datetime import date

from PySide6.QtWidgets import QWidget

from ui.desk.dialogs.base import Dialog
from ui.desk.live_post import Desk
from ui.history.saving import LogSaving, Saving


class SavingDialog(Dialog):
    def __init__(self, desk: Desk, parent: QWidget, saving: Saving) -> None:
        super().__init__(desk, parent, saving.title)
        self.saving = saving
        saving.fill(self)
        saving.saved.connect(lambda words: desk.told.emit(words, False))
        saving.saved.connect(self.accept)


def export_dialog(desk: Desk, parent: QWidget, day: date | None = None) -> Dialog:
    post = desk.post
    assert post.store.folder
    return SavingDialog(
        desk, parent, LogSaving(desk.kit, post.id, post.store.folder, day or desk.today)
    )
