"""Where the noticeboard is opened: at a post, or at the chief's desk."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from blokpost.books.settings import Settings
from blokpost.errors import BlokpostError
from blokpost.noticeboard.office import Office
from blokpost.rules.actions import Action
from blokpost.rules.railway.scene import Refusal
from blokpost.rules.railway.state import Member
from blokpost.rules.resolve.draft import INPUT
from blokpost.text import Text
from blokpost.views import publishing
from blokpost.watch.watcher import Watcher
from ui.desk.dialogs.action import FieldsDialog
from ui.desk.dialogs.duty import ask_chief
from ui.desk.host import Host
from ui.desk.live_post import Desk
from ui.widgets.factory import Kit


class AtPost:
    """Here a chief gives his name and his PIN. Raises `StorageError`."""

    def __init__(self, desk: Desk) -> None:
        self.host, self._post = desk, desk.post
        self.office: Office = desk.post.open_office()

    def speaks(self) -> Mapping[str, int]:
        return publishing.speaks_at(self._post)

    def own_lists(self) -> Mapping[str, Iterable[Member]]:
        return {self._post.id: self._post.state.staff}

    def ask_chief(self, dialog: FieldsDialog) -> list[str]:
        ask_chief(dialog, self._post)
        return ["chief", "pin"]

    def vouch(self, chief: str, pin: str) -> Refusal | None:
        return self._post.vouch(chief, pin)

    def publish(self, action: Action) -> Refusal | None:
        return self.host.act(action).refusal


class AtDesk(Host):
    """The desk's own key signs, and nobody is asked for a PIN."""

    def __init__(self, watcher: Watcher, settings: Settings, kit: Kit) -> None:
        super().__init__(watcher.line, watcher.id, watcher.archive.folder, watcher.clock, settings)
        self.host, self.kit, self._watcher, self.office = self, kit, watcher, watcher.office
        self.standing: list[Text] = []

    def alarms(self) -> list[Text]:
        return self.standing

    def refresh(self) -> None:
        self._follow_shelf()
        self.changed.emit(None)

    def speaks(self) -> Mapping[str, int]:
        return self._watcher.speaks()

    def own_lists(self) -> Mapping[str, Iterable[Member]]:
        return {post: f.copy.state.staff for post, f in self._watcher.followers.items() if f.copy}

    def ask_chief(self, dialog: FieldsDialog) -> list[str]:
        return []

    def vouch(self, chief: str, pin: str) -> Refusal | None:
        return None

    def publish(self, action: Action) -> Refusal | None:
        try:
            self._watcher.publish(action)
        except BlokpostError as error:
            return Refusal(INPUT, error.text)
        self.refresh()
        return None


Publisher = AtPost | AtDesk
