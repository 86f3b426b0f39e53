"""What is said to a driver without a form, and the waiting times that he is given."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from blokpost.duty import drivers as wording
from blokpost.rules.actions import TRAIN_VERBS, Action
from blokpost.rules.announcements import Train
from blokpost.rules.railway.driver_marks import MINUTES
from blokpost.rules.railway.entries import Entry
from blokpost.rules.write import drivers as rules
from blokpost.text import Text, _, join
from blokpost.views import drivers, reports
from ui.desk.dialogs.action import CHOOSE, ActionDialog
from ui.desk.live_post import Desk, explained
from ui.widgets.factory import Tick

REPEATED = _("The driver has read it back, and said who he is.")
TRAIN_LABELS = {
    "radio-alarm": _("Train, if its driver called"),
    "danger-over": _("Train, or empty for all"),
    "closed-untimely": _("Train, if any"),
}


class DriverDialog(ActionDialog):
    """It shows the sentence to speak. A number is shown only once it is written (F3)."""

    def __init__(self, desk: Desk, parent: QWidget, start: Action) -> None:
        super().__init__(desk, parent, drivers.TITLES[start.verb], _("Write"))
        self._verb, self._written = start.verb, False
        self._places: dict[str, Action] = {}
        self._ask(start)
        self.sentence = self.kit.label(role="sentence")
        self.form.addRow(self.sentence)
        if start.verb in (*wording.NUMBERED, "danger-over"):
            self.tick("repeated", REPEATED)
        self.on_change(self._follow)
        desk.changed.connect(self._follow)
        self._follow()

    def _ask(self, start: Action) -> None:
        scene, verb, given = self.desk.post.scene(), start.verb, start.details
        if verb == "radio-alarm":
            self.entry("place", _("Where"), given.get("place", ""))
            self.entry("text", _("The danger"), start.text)
        label = TRAIN_LABELS.get(verb, _("Train"))
        self.suggestions("train", label, reports.known_trains(scene), start.train)
        need, keys = TRAIN_VERBS.get(verb, (Train.OPTIONAL, ()))
        if "track" in keys:
            named = drivers.obstacles(scene, start)
            self._places = {str(nth): place.action for nth, place in enumerate(named)}
            choices = [(str(nth), place.text) for nth, place in enumerate(named)]
            chosen = "0" * bool(start.peer or given)
            self.options("track", _("The obstacle is on"), [CHOOSE, *choices], chosen)
        if "signal" in keys:
            signals = [signal.id for signal in scene.line.signals_of(scene.me.serves or scene.post)]
            self.suggestions("signal", _("Signal"), signals, given.get("signal", ""))
        if "minutes" in keys:
            self.entry("minutes", _("Minutes"), given.get("minutes", str(MINUTES[verb])))
        needed = ["train"] * (need is Train.NEEDED) + ["signal"] * (verb == "closed-untimely")
        self.require("text", "track", *needed)

    def action(self) -> Action:
        verb, train = self._verb, self.value("train").upper()
        if verb == "radio-alarm":
            return Action(verb, details=self.values("place", "train"), text=self.value("text"))
        start = Action(verb, details=self.values("signal", "minutes"))
        start = self._places.get(self.value("track"), start)
        return replace(start, train=train, confirmed=bool(self.value("repeated")))

    def _entries(self) -> tuple[Entry, ...]:
        return self.desk.post.check(replace(self.action(), confirmed=True)).entries

    def _follow(self) -> None:
        if self._written:
            return
        # What is not true is never put in his mouth: he reads why instead.
        outcome = self.desk.post.check(replace(self.action(), confirmed=True))
        complete = not self.unchosen(*self._required)
        before = self.sentence.text()
        said = complete and wording.to_speak(self.desk.post.scene(), outcome.entries)
        self.kit.tell(self.sentence, _("Say: “{text}”", text=said) if said else None)
        refusal = outcome.refusal if complete else None
        if self._verb not in MINUTES:
            self.complain(refusal and explained(refusal))
            self.show_queries()
        if isinstance(tick := self.fields.get("repeated"), Tick):
            self.form.setRowVisible(tick, bool(said and self.value("train")))
            if self.sentence.text() != before:  # he read back other words
                tick.box.setChecked(False)

    def queries(self) -> list[Text]:
        return list(rules.queries(self.desk.post.scene(), self._entries()))

    def submit(self) -> None:
        if self._written:
            self.accept()
        elif self._verb not in wording.NUMBERED:
            super().submit()
        elif not self.lacks(*self._required, "repeated"):
            if self.show_queries():
                self.checked.setFocus()
            else:
                self._give_number()

    def _give_number(self) -> None:
        outcome, scene = self.desk.act(self.action()), self.desk.post.scene()
        if outcome.refusal:
            self.refused(outcome.refusal)
            return
        self._written = True
        said = (say(scene, outcome.entries) for say in (wording.to_speak, wording.number_and_time))
        self.kit.tell(self.sentence, _("Say: “{text}”", text=join("\n", said)))
        for field in self.fields.values():
            field.setEnabled(False)
        for widget in (self.keypad, self.query, self.checked, self.error):
            widget.hide()
        self.confirm.setText(self.kit.say(_("I have said it")))
        self.confirm.setFocus()
