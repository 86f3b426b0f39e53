"""Writing a speed limit or a fault in the register, and taking one off it."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QWidget

from blokpost.rules import restriction_words as words
from blokpost.rules.actions import Action
from blokpost.rules.railway.restrictions import CROSSING, HOT_BOX, OTHER
from blokpost.rules.resolve import faults
from blokpost.text import Text, _
from blokpost.views import register, reports
from blokpost.views.choices import Named
from ui.desk.dialogs.action import CHOOSE, ActionDialog
from ui.desk.dialogs.reports import ReportDialog
from ui.desk.live_post import Desk

PUBLISHED = {
    "": _("No: each train needs an S 381"),
    "notice": _("Yes, by a B.T.S."),
    "bav": _("Yes, by a B.A.V."),
}


class _RegisterDialog(ActionDialog):
    """Shows only the fields that go with what is chosen, and the line that will be written."""

    def __init__(self, desk: Desk, parent: QWidget, title: Text, start: Action) -> None:
        super().__init__(desk, parent, title, _("Write"), _("Do not write"))
        self.start, self.scene = start, desk.post.scene()
        self.add_fields()
        self.options("from whom", _("Who says so"), register.sources(self.scene), "")
        self.sentence = self.kit.label(role="sentence")
        self.form.addRow(self.sentence)
        self.on_change(self._follow)
        self._follow()

    def add_fields(self) -> None:
        raise NotImplementedError

    def wanted(self) -> tuple[list[str], list[str]]:
        """The fields that he must fill in now, and those that he may."""
        raise NotImplementedError

    def told(self, action: Action) -> Action:
        source = self.value("from whom")
        return replace(action, heard=True, peer=action.peer or source) if source else action

    def _follow(self) -> None:
        needed, optional = self.wanted()
        optional += ["from whom"] * (len(register.sources(self.scene)) > 1)
        for key, field in self.fields.items():
            self.form.setRowVisible(field, key in needed or key in optional)
        self.require(*needed)
        self.keypad.hide()  # with it the dialog is higher than a small screen
        entries = () if self.unchosen(*needed) else self.desk.post.check(self.action()).entries
        self.kit.tell(self.sentence, reports.written(self.scene, entries))

    def queries(self) -> list[Text]:
        return [] if self.unchosen(*self._required) else super().queries()


class LimitDialog(_RegisterDialog):
    def __init__(self, desk: Desk, parent: QWidget, start: Action) -> None:
        super().__init__(desk, parent, reports.TITLES["speed-limit"], start)

    def add_fields(self) -> None:
        self._tracks = {str(n.action): n for n in register.tracks(self.scene)}
        listed = [(key, named.text) for key, named in self._tracks.items()]
        self.options("where", _("Track"), [*[CHOOSE] * (len(listed) > 1), *listed], str(self.start))
        self.entry("speed", _("Permitted speed (km/h)"))
        self.entry("from", _("From KP"))
        self.entry("to", _("To KP"))
        self.options("published", _("Published"), PUBLISHED.items())
        self.entry("number", _("Number, as 52/7/2026"))
        self.entry("since", _("First day, if later"))
        self.entry("until", _("Last day, if known"))
        self.entry("reason", _("Reason")).setMaxLength(40)

    def wanted(self) -> tuple[list[str], list[str]]:
        published, zone = self.value("published"), ["speed", "from", "to"]
        needed = ["where", *zone * (published != "bav"), *["number"] * bool(published)]
        return needed, [*zone, "published", "since", "until", "reason"]

    def action(self) -> Action:
        where = self._tracks[self.value("where")].action
        details = where.details | self.values("speed", "from", "to", "since", "until", "reason")
        if published := self.value("published"):
            details[published] = self.value("number")
        return self.told(replace(where, details=details))


class FaultDialog(_RegisterDialog):
    def __init__(self, desk: Desk, parent: QWidget, start: Action) -> None:
        super().__init__(desk, parent, reports.TITLES["fault"], start)

    def add_fields(self) -> None:
        scene, unsaid = self.scene, ("", "—")
        kinds = ((kind, texts[0]) for kind, texts in words.FAULTS.items())
        self.options("kind", _("What is wrong"), [CHOOSE, *kinds])
        self.suggestions("signal", _("Signal"), register.signals(scene))
        self.suggestions("crossing", _("Crossing no."), (c.number for c in faults.crossings(scene)))
        self.entry("km", _("KP"))
        peers = [(peer, scene.name(peer)) for peer in scene.neighbours]
        self.options("peer", _("Section towards"), [unsaid, *peers])
        self.suggestions("train", _("Train"), reports.known_trains(scene), self.start.train)
        self.options("side", _("Side"), [unsaid, *words.SIDES.items()])
        self.options("part", _("Place in the train"), [unsaid, *words.AXLES.items()])
        self.entry("axle", _("Or the box's number from the front"))
        self.entry("text", _("Text")).setMaxLength(200)

    def wanted(self) -> tuple[list[str], list[str]]:
        kind = self.value("kind")
        if kind == HOT_BOX:
            return ["kind", "train"], ["side", "part", "axle", "text"]
        if kind in ("", OTHER):
            return ["kind", *["text"] * bool(kind)], []
        key = "crossing" if kind == CROSSING else "signal"
        box = self.fields[key]
        assert isinstance(box, QComboBox)
        unlisted = bool(name := box.currentText()) and not register.is_listed(self.scene, key, name)
        place = ["km", "peer"] * (unlisted and kind == CROSSING)
        return ["kind", key, *place], ["train", "text", *["peer"] * unlisted]

    def action(self) -> Action:
        details = self.values("kind", "signal", "crossing", "km", "train", "side")
        details |= {"axle": axle} if (axle := self.value("axle") or self.value("part")) else {}
        return self.told(Action("fault", "", self.value("peer"), details, self.value("text")))


class EndDialog(ReportDialog):
    """Withdrawing, suspending or reinstating a limit, or noting that a fault is mended."""

    def add_fields(self) -> None:
        self.options("what", _("Which"), [])
        changes = register.CHANGES.items()
        self._change = self.options("change", _("What happens"), changes)
        self._until = self.entry("until", _("Last day, if known"))
        self.options("from whom", _("Who says so"), sources := register.sources(self.scene))
        self.form.setRowVisible(self.fields["from whom"], len(sources) > 1)

    def require(self, *keys: str) -> None:
        super().require("what")

    def listed(self) -> list[Named]:
        return register.endings(self.scene)

    def is_meant(self, action: Action) -> bool:
        return action == self.start

    def follow_choice(self) -> None:
        limit = bool(self.chosen and self.chosen.verb == "speed-limit")
        self.form.setRowVisible(self._change, limit)
        self.form.setRowVisible(self._until, self.value("change") == "suspend")
        self.fit_keypad()

    def complete(self, chosen: Action) -> Action:
        change = {change: "yes"} if (change := self.value("change")) else {}
        details = {"of": chosen.details["of"]} | change | self.values("until")
        source = self.value("from whom")
        return Action(chosen.verb, "", source, details, heard=bool(source))


def dialog(desk: Desk, parent: QWidget, start: Action) -> ActionDialog:
    if start.verb == "mended" or "end" in start.details:
        return EndDialog(desk, parent, start)
    return (FaultDialog if start.verb == "fault" else LimitDialog)(desk, parent, start)
