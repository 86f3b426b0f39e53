"""Reports about parts, wagons and closed tracks. What they are about is chosen from a list."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QWidget

from blokpost.rules.actions import LONGEST_NAME, LONGEST_REMARK, Action
from blokpost.rules.railway.scene import Scene
from blokpost.rules.resolve import places
from blokpost.rules.resolve.draft import INPUT
from blokpost.text import Text, _
from blokpost.views import reports
from blokpost.views.choices import Choices, Named
from ui.desk.dialogs.action import CHOOSE, ActionDialog
from ui.desk.live_post import Desk, explained

# In characters.
LIST_WIDTH = 52
NOTHING_TO_CHOOSE = {
    "divide": _("This book has no train here, or in a section."),
    "join": _("This book has no part or wagons in a section, and no train at this post."),
    "not-there": _(
        "This post has reported nothing in a section without a C. A C is cancelled with E."
    ),
    "open-track": _("No track at this post is closed."),
    "hand-over": _("No closed track is without a person in charge. Close the track first."),
    "mended": _("No speed limit or fault stands."),
    "hand-back": _("This post has given no track to a person in charge."),
}


class ReportDialog(ActionDialog):
    """One choice from a list that follows the book, and the line that will be written."""

    def __init__(self, desk: Desk, parent: QWidget, start: Action) -> None:
        # Under "Close a track", a button "Close" would read as doing it.
        super().__init__(desk, parent, reports.TITLES[start.verb], _("Write"), _("Do not write"))
        self.start, self._named = start, dict[str, Named]()
        self._listed: dict[str, str] = {}
        self.sentence, self.hint = self.kit.label(role="sentence"), self.kit.label(role="badge")
        self.add_fields()
        self.fields["what"].setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * LIST_WIDTH)
        for label in (self.hint, self.sentence):
            self.form.addRow(label)
        self.require(*self.fields)
        self.on_change(self._preview)
        desk.changed.connect(self._preview)
        self._preview()
        for key in self.unchosen(*self._required)[:1]:
            self.fields[key].setFocus()

    @property
    def scene(self) -> Scene:
        return self.desk.post.scene()

    def add_fields(self) -> None:
        raise NotImplementedError

    def listed(self) -> list[Named]:
        raise NotImplementedError

    def is_meant(self, action: Action) -> bool:
        """Whether he came here for this one."""
        raise NotImplementedError

    def complete(self, chosen: Action) -> Action:
        return chosen

    def follow_choice(self) -> Text | None:
        """Brings the other fields up to date. Returns why he cannot go on, if he cannot."""
        return None

    @property
    def chosen(self) -> Action | None:
        named = self._named.get(self.value("what"))
        return named.action if named else None

    def relist(self, key: str, choices: Choices, at_first: str) -> None:
        """A choice that has gone leaves the field empty: it never falls to the next."""
        box = self.fields[key]
        assert isinstance(box, QComboBox)
        if repr(choices) != self._listed.get(key):
            chosen = self.value(key) if key in self._listed else at_first
            self._listed[key] = repr(choices)
            self.kit.refill(box, [CHOOSE, *choices], chosen)

    def _preview(self) -> None:
        self._named = {str(named.action): named for named in self.listed()}
        meant = [key for key, named in self._named.items() if self.is_meant(named.action)]
        choices = [(key, named.text) for key, named in self._named.items()]
        self.relist("what", choices, meant[0] if len(meant) == 1 else "")
        hint = self.follow_choice() if choices else NOTHING_TO_CHOOSE.get(self.start.verb)
        self.kit.tell(self.hint, hint)
        if self.unchosen(*self._required):
            self.sentence.hide()
        else:
            outcome = self.desk.post.check(self.action())
            self.kit.tell(self.sentence, reports.written(self.scene, outcome.entries))
            # While he is still typing, only the regulation's objections are worth showing.
            if not (refusal := outcome.refusal) or refusal.rule != INPUT:
                self.complain(explained(refusal) if refusal else None)
        self.show_queries()

    def queries(self) -> list[Text]:
        return [] if self.unchosen(*self._required) else super().queries()

    def action(self) -> Action:
        chosen = self.chosen
        assert chosen
        return self.complete(chosen)


class VehicleDialog(ReportDialog):
    """As it is, it takes back a report (V4)."""

    def add_fields(self) -> None:
        self.options("what", _("Train"), [])

    def listed(self) -> list[Named]:
        return reports.vehicles_for(self.scene, self.start.verb)

    def is_meant(self, action: Action) -> bool:
        return self.start.train in ("", action.train) and self.start.peer in ("", action.peer)


class DivideDialog(VehicleDialog):
    def add_fields(self) -> None:
        super().add_fields()
        self._name = self.entry("as", _("Name of the rear part"))
        self._named_after = ""

    def follow_choice(self) -> None:
        train = self.chosen.train if self.chosen else ""
        if train != self._named_after:
            self._named_after = train
            self._name.setText(places.name_for_part(self.scene, train) if train else "")

    def complete(self, chosen: Action) -> Action:
        return replace(chosen, details=self.values("as"))


class JoinDialog(VehicleDialog):
    def add_fields(self) -> None:
        self.options("what", _("Part or wagons"), [])
        self.options("with", _("Now coupled to"), [])

    def follow_choice(self) -> Text | None:
        part = self.chosen
        others = reports.beside(self.scene, part.train, part.peer) if part else []
        self.relist("with", others, others[0][0] if len(others) == 1 else "")
        if not part or others:
            return None
        if part.peer:
            return _("By this book no other train is there. First send one in to fetch it.")
        return _("By this book no other train is at this post.")

    def complete(self, chosen: Action) -> Action:
        return replace(chosen, details=self.values("with"))


class WagonsDialog(ReportDialog):
    def add_fields(self) -> None:
        self._train = self.start.details.get("of", "")
        self.options("what", _("Where they stand"), [])
        names = reports.names_for_wagons(self.scene)
        self.suggestions("name", _("Name for these wagons"), names, self.start.train or names[0])

    def listed(self) -> list[Named]:
        return reports.places_for_wagons(self.scene, self._train)

    def is_meant(self, action: Action) -> bool:
        return False

    def complete(self, chosen: Action) -> Action:
        details = chosen.details | self.start.details
        return replace(chosen, train=self.value("name").upper(), details=details)


class TrackDialog(ReportDialog):
    """Closing and opening a track at the post, and the person in charge of any closed track."""

    def add_fields(self) -> None:
        self.options("what", _("Track"), [])
        if self.start.verb == "close-track":
            self.entry("text", _("Reason")).setMaxLength(LONGEST_REMARK)
        elif self.start.verb == "hand-over":
            self.entry("text", _("Person in charge")).setMaxLength(LONGEST_NAME)

    def listed(self) -> list[Named]:
        return reports.closures_for(self.scene, self.start.verb)

    def is_meant(self, action: Action) -> bool:
        closing = action.verb == "close-track"
        return action == self.start or (self.start == Action(action.verb) and not closing)

    def complete(self, chosen: Action) -> Action:
        return replace(chosen, text=self.value("text") or chosen.text)


DIALOGS: dict[str, Callable[[Desk, QWidget, Action], ReportDialog]] = {
    "divide": DivideDialog,
    "join": JoinDialog,
    "wagons": WagonsDialog,
    "not-there": VehicleDialog,
    **dict.fromkeys(("close-track", "open-track", "hand-over", "hand-back"), TrackDialog),
}
