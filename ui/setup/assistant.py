"""The first start, and later changes to the line: welcome, the line, this post, pairing."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Protocol

from PySide6.QtCore import QTimer
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QWidget

from blokpost import samples
from blokpost.books.settings import load_settings, save_settings
from blokpost.errors import BlokpostError, InputError
from blokpost.files import read_text
from blokpost.line import changes
from blokpost.line.editing import with_link
from blokpost.line.reading import parse_line
from blokpost.line.sketch import Sketch
from blokpost.link.pairing import Card
from blokpost.text import LANGUAGES, Text, _, join
from blokpost.timetable.proposal import Proposal
from blokpost.workstation import autostart, installing
from blokpost.workstation.home import Workstation, home, save_workstation
from ui.demo.posts import own_command
from ui.desk.dialogs.base import fit_screen
from ui.help import TUTORIAL, open_tutorial
from ui.setup.describing import LineEditor
from ui.setup.drawing import LineDrawing
from ui.setup.from_file import Ends, FirstImport, Reading, Trains
from ui.setup.meeting import Joining
from ui.setup.pairing import PairingPage
from ui.setup.this_post import Choices, ThisPost
from ui.timetable.importing import FEED_FILES, PATTERNS
from ui.widgets.factory import LANGUAGE_NAMES, Kit, Part, column, frame, row


class Launcher(Protocol):
    """What the set-up asks of whoever opened it."""

    language: str

    @property
    def kit(self) -> Kit: ...

    def start(self, place: Workstation | None = None) -> None: ...

    def open_post(self, place: Workstation) -> None: ...

    def practise(self, name: str) -> None: ...

    def join(self) -> None: ...

    def show_demo(self, name: str, folder: Path) -> None: ...

    def set_up(self) -> None: ...


class Assistant(QWidget):
    def __init__(self, launcher: Launcher, place: Workstation | None, fault: Text | None) -> None:
        super().__init__()
        self._launcher, self._place, self._changing = launcher, place, place is not None
        self.kit = kit = launcher.kit
        self._sketch, self._choices = Sketch(), Choices(autostart=autostart.is_on())
        # The line as this post has it, if it is being changed.
        self._installed, self._dismissed = "", False
        # The timetable that the line was made from, if any.
        self._first: FirstImport | None = None
        self.pairing: PairingPage | None = None
        self.title, self.error = kit.label(role="title"), kit.label(role="refusal")
        self._page: QWidget = QWidget()
        self._back: Callable[[], None] | None = None
        self._forward: Callable[[], None] | None = None
        self.back = kit.button(_("Back"), lambda: self.attempt(self._back))
        self.forward = kit.button(_("Next"), lambda: self.attempt(self._forward), "main")
        self._layout = column(
            self.title,
            self._page,
            self.error,
            row(self.back, None, self.forward),
            margin=16,
            stretch=1,
        )
        self.setLayout(self._layout)
        self.setWindowTitle(kit.say(join(" — ", [_("Set-up"), "Blokpost"])))
        fit_screen(self, 112, 37)
        self.attempt(self._change_line if place else self._welcome)
        self.complain(fault)

    @property
    def is_welcoming(self) -> bool:
        """Nothing has been entered yet."""
        return not (self._changing or self._back)

    def complain(self, text: Text | None) -> None:
        self.kit.tell(self.error, text)

    def attempt(self, step: Callable[[], object] | None) -> None:
        try:
            self.complain(None)
            if step:
                step()
        except BlokpostError as error:
            self.complain(error.text)

    def _turn(
        self,
        title: Text,
        page: QWidget,
        back: Callable[[], None] | None,
        forward: Callable[[], None] | None,
        words: Text | None = None,
    ) -> None:
        self._stop()
        self._layout.replaceWidget(self._page, page)
        self._page.hide()
        self._page.deleteLater()
        self._page, self._back, self._forward = page, back, forward
        self.title.setText(self.kit.say(title))
        self.forward.setText(self.kit.say(words or _("Next")))
        self.forward.setAccessibleName(self.forward.text())
        self.forward.setEnabled(True)
        self.forward.setVisible(bool(forward))
        self.back.setVisible(bool(back))
        page.show()

    def _stop(self) -> None:
        if isinstance(self._page, PairingPage | Joining | Reading):
            self._page.stop()

    def _welcome(self) -> None:
        kit = self.kit
        self.language = kit.options(
            _("Language"),
            ((c, n) for c, n in LANGUAGE_NAMES.items() if c in LANGUAGES),
            kit.language,
        )
        self.language.activated.connect(self._choose_language)
        self.sample = kit.options(
            _("Sample line"),
            ((name, parse_line(samples.text_of(name)).name) for name in samples.NAMES),
        )
        self.sample.setMinimumContentsLength(28)
        steps: dict[str, tuple[Text, Text, Callable[[], object]]] = {
            "demo": (
                _("Try the demo"),
                _("A whole sample line on this computer, with a guide for the first train."),
                self._demo,
            ),
            "practice": (
                _("Practise"),
                _("Work one post between simulated neighbours."),
                partial(self._launcher.practise, "normal"),
            ),
            "exercise": (
                _("Join an exercise"),
                _("With the code from your instructor."),
                self._launcher.join,
            ),
            "join": (
                _("Join a line on this network"),
                _("Another post has described it. Blokpost looks for that post."),
                self._join,
            ),
            "open": (
                _("Open a line file"),
                _("From your chief, or the pairing file of a neighbour."),
                self._open,
            ),
            "describe": (
                _("Describe the line"),
                _("At the first post: type its stations in order."),
                self._describe,
            ),
            "timetable": (
                _("Make the line from a timetable"),
                _("At the first post: choose the file and two stations."),
                self._from_timetable,
            ),
        }
        self.choices = {
            key: kit.choice(kit.say(title), about, partial(self.attempt, step))
            for key, (title, about, step) in steps.items()
        }
        tutorial = kit.button(TUTORIAL, partial(open_tutorial, kit, self))
        parts: list[Part] = [
            row(self.choices["demo"], self.sample, tutorial, stretch=0),
            row(self.choices["practice"], self.choices["exercise"]),
            *list(self.choices.values())[3:],
        ]
        warning = kit.label(
            _(
                "Blokpost keeps the block books. It works no signals and is not certified "
                "safety equipment."
            )
        )
        for choice in self.choices.values():
            choice.setMinimumHeight(5 * self.fontMetrics().height() // 2)
        drawing = LineDrawing(kit.say(_("Drawing of the line")))

        def draw() -> None:
            drawing.draw(parse_line(samples.text_of(self.sample.currentData())))

        self.sample.currentIndexChanged.connect(draw)
        draw()
        page = column(row(warning, self.language, stretch=0), drawing, *parts, None)
        page.setSpacing(8)
        self._turn(_("Welcome to Blokpost"), frame(page), None, None)

    def _choose_language(self) -> None:
        self._launcher.language = self.language.currentData()
        QTimer.singleShot(0, self._launcher.set_up)

    def _demo(self) -> None:
        name = self.sample.currentData()
        self._launcher.show_demo(name, home() / "demo" / name)

    def _open(self) -> None:
        if path := self.kit.ask_open(self, _("Open a line file"), "*.toml"):
            self._sketch = Sketch(parse_line(read_text(path), path).text)
            self._first = None
            self._choose_post()

    def _from_timetable(self) -> None:
        if not (path := self.kit.ask_open(self, _("Timetable"), PATTERNS)):
            return
        # Any file of a GTFS folder stands for the folder.
        feed = path.stem in FEED_FILES and path.with_name("stop_times.txt").exists()
        self.ends = page = Ends(self.kit, path.parent if feed else path, self.complain)

        def proposed(proposal: Proposal) -> None:
            self._sketch, self._first = proposal.sketch, FirstImport(proposal)
            self._describe()

        page.proposed.connect(proposed)
        page.checked.connect(self.forward.setEnabled)
        self._turn(_("Make the line from a timetable"), page, self._welcome, page.go_on)
        page.go_on()
        page.one.entry.setFocus()

    def _read_trains(self, first: FirstImport) -> None:
        line = parse_line(self._sketch.text())
        self.trains = page = Trains(self.kit, first, line, self.complain)
        page.clean.connect(partial(self.attempt, self._choose_post))
        page.checked.connect(self.forward.setEnabled)
        self._turn(_("Timetable"), page, self._describe, self._choose_post)
        page.read()

    def _join(self) -> None:
        self.joining = page = Joining(self.kit, self.complain)

        def joined(text: str, card: Card) -> None:
            self._first = None
            started = page.autostart.box.isChecked()
            self._choices = Choices(card.post, True, card.address, True, started)
            self.attempt(partial(self._install, text))

        page.joined.connect(joined)
        self._turn(_("Join a line on this network"), page, self._welcome, None)

    def _change_line(self) -> None:
        assert self._place
        self._installed = read_text(Path(self._place.line))
        self._sketch, self._choices.post = Sketch(self._installed), self._place.post
        self._choices.discovery = load_settings(Path(self._place.data)).discovery
        self._describe()

    def _describe(self) -> None:
        self.editor = editor = LineEditor(
            self.kit, self._sketch, self._first.proposal.note if self._first else None
        )
        editor.checked.connect(self.forward.setEnabled)

        def accept() -> None:
            editor.add_typed()
            if self._sketch.fault():
                return
            if self._first:
                self._read_trains(self._first)
            else:
                self._choose_post()

        self._turn(
            _("Describe the line"), editor, self._leave if self._changing else self._welcome, accept
        )
        editor.check()
        editor.station.setFocus()

    def _leave(self) -> None:
        self.close()

    def _choose_post(self) -> None:
        text = self._sketch.text()
        if self._changing and self._place:
            installing.check_change(parse_line(text), self._place)
        self.this_post = page = ThisPost(self.kit, parse_line(text), self._choices, self._changing)

        def leave(step: Callable[[], None]) -> None:
            self._choices = page.choices()
            step()

        self._turn(
            _("This post"),
            page,
            partial(leave, self._describe),
            partial(leave, partial(self._install, text)),
        )
        if self._first:
            self.kit.tell(page.timetable, self._first.summary())
            page.left_out.fill(reasons := self._first.left_out(self.kit))
            page.left_out.setVisible(bool(reasons))
            page.post.setFocus()

    def _install(self, text: str) -> None:
        chosen, place = self._choices, self._place if self._changing else None
        if self._installed and text != self._installed:
            text = changes.stamped(text)
        if self._place and not self._changing and self._place.post != chosen.post:
            with suppress(InputError):  # he has gone back, and is another post after all
                text = with_link(text, self._place.post, "", "")
        address = chosen.address if chosen.linked else None
        self._place = installing.install(text, chosen.post, address, place, chosen.new_key)
        settings = load_settings(data := Path(self._place.data))
        settings.discovery = chosen.discovery
        if not self._changing:
            save_workstation(self._place)
            settings.language = self.kit.language  # type: ignore[assignment]
        save_settings(data, settings)
        if self._first:
            self._first.keep(data)
        if chosen.autostart != autostart.is_on():
            autostart.switch(own_command() if chosen.autostart else None)
        if address is None:
            self._finish()
            return
        self.pairing = PairingPage(self.kit, self._place, self.complain, chosen.discovery)
        self._turn(
            _("Pair with the neighbours"),
            self.pairing,
            self._change_line,
            self._finish,
            _("Open the post"),
        )

    def _finish(self) -> None:
        assert self._place
        self._stop()
        self._launcher.open_post(self._place)

    def dismiss(self) -> None:
        self._dismissed = True
        self._stop()
        self.hide()
        self.deleteLater()

    def closeEvent(self, event: QCloseEvent) -> None:
        """A post that was stopped for this goes back to work."""
        self._stop()
        if self._changing and not self._dismissed:
            self._launcher.start(self._place)
