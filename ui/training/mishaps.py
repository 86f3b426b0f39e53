"""Where the instructor makes something go wrong, and sees what is still to come."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QComboBox, QFormLayout, QSizePolicy, QWidget

from blokpost.practice.exercises import EVENTS, SLIPS, Event, minutes_of
from blokpost.practice.happenings import Place
from blokpost.practice.session import Session
from blokpost.text import InLanguages, Text, _, join
from blokpost.times import DAY
from blokpost.timetable.model import clock
from ui.widgets.factory import Kit, column, row
from ui.widgets.listing import Listing

LABELS = {
    "train": _("Train"),
    "post": _("Post"),
    "neighbour": _("Towards"),
    "slip": _("The slip"),
    "minutes": _("Minutes"),
    "text": _("Text"),
}


class MishapPanel(QWidget):
    def __init__(
        self, kit: Kit, session: Session, attempt: Callable[[Callable[[], object]], None]
    ) -> None:
        super().__init__()
        self._kit, self._session = kit, session
        title = _("Make something go wrong")
        self.what = kit.options(title, ((key, words) for key, (words, _keys) in EVENTS.items()))
        self.boxes: dict[str, QComboBox] = {
            "train": kit.options(LABELS["train"], ()),
            "post": kit.options(LABELS["post"], ((p, session.name(p)) for p in session.posts)),
            "neighbour": kit.options(LABELS["neighbour"], ()),
            "slip": kit.options(LABELS["slip"], SLIPS.items()),
        }
        self.entries = {
            "minutes": kit.entry(LABELS["minutes"], "10"),
            "text": kit.entry(LABELS["text"]),
        }
        self._fields: dict[str, QWidget] = {**self.boxes, **self.entries}
        self._form = QFormLayout()
        for key, field in self._fields.items():
            self._form.addRow(kit.label(LABELS[key], wrap=False), field)
        self.time = kit.entry(_("Time"))
        self.time.setPlaceholderText(kit.say(_("now, or at 08:15")))
        self.go = kit.button(_("Make it happen"), partial(attempt, self._command), "main")
        self.time.returnPressed.connect(self.go.click)
        self.pending = Listing(
            kit, _("Now, and still to come"), [_("Time"), _("Now, and still to come")]
        )
        self.pending.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setLayout(
            column(
                kit.label(title, "heading"),
                self.what,
                self._form,
                row(self.time, self.go),
                self.pending,
                stretch=4,
            )
        )
        self._trains: list[str] = []
        self._waiting: list[tuple[bool, Event]] = []
        for box in (self.what, self.boxes["post"]):
            box.currentIndexChanged.connect(self._ask)
        self._ask()

    def _ask(self) -> None:
        """Only what this kind of mishap needs."""
        what, post, line = (
            self.what.currentData(),
            self.boxes["post"].currentData(),
            self._session.line,
        )
        for key, field in self._fields.items():
            self._form.setRowVisible(field, key in EVENTS[what][1])
        others = [*line.neighbours(post), *(line.helpers(post) if what in ("cut", "mend") else ())]
        self._refill("neighbour", [(other, line.name_of(other)) for other in others])

    def _refill(self, key: str, choices: list[tuple[str, str]]) -> None:
        self._kit.refill(self.boxes[key], choices, self.boxes[key].currentData() or "")

    def _command(self) -> None:
        session, what, minutes = self._session, self.what.currentData(), None
        given = {key: box.currentData() or "" for key, box in self.boxes.items()}
        given |= {key: entry.text() for key, entry in self.entries.items()}
        if typed := self.time.text().strip():
            minutes = minutes_of(typed)
            # A time long ago is after midnight.
            minutes += 24 * 60 * (session.moment(minutes) < session.clock.now() - DAY // 2)
        session.command(" ".join([what, *(given[key] for key in EVENTS[what][1])]), minutes)
        self.time.clear()

    def refresh(self) -> None:
        session = self._session
        trains = [journey.number for journey in session.journeys if journey.place is not Place.GONE]
        # The chosen one stays, or a click meant for it would strike the next.
        chosen = self.boxes["train"].currentData()
        trains = [chosen] * bool(chosen and chosen not in trains) + trains
        if trains != self._trains and not self.boxes["train"].view().isVisible():
            self._trains = trains
            self._refill("train", [(train, train) for train in trains])
        mishaps = sorted(session.progress.mishaps, key=lambda mishap: mishap.event.at)
        waiting = [
            *((True, Event(0, "cut", "", *ends)) for ends in session.progress.cuts),
            *((True, mishap.event) for mishap in mishaps if mishap.stage > 0),
            *((False, mishap.event) for mishap in mishaps if not mishap.stage),
        ]
        if waiting != self._waiting:
            self._waiting = waiting
            self.pending.fill(
                (_("now") if struck else clock(event.at), self._in_words(event))
                for struck, event in waiting
            )

    def _in_words(self, event: Event) -> Text:
        posts = " – ".join(self._session.name(p) for p in (event.post, event.neighbour) if p)
        minutes = _("{minutes} min", minutes=event.minutes) if event.minutes else None
        told = InLanguages(event.text) if event.text else SLIPS.get(event.slip)
        return join(" · ", [EVENTS[event.what][0], event.train, posts, minutes, told])
