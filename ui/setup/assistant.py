"""The first start, and later changes to the line: welcome, the line, this post, pairing."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Protocol

from PySide6.QtCore import QTimer
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QWidget

from blokpost import samples
from blokpost.errors import BlokpostError
from blokpost.files import read_text
from blokpost.line.reading import parse_line
from blokpost.text import LANGUAGES, Text, _, join
from blokpost.workstation import installing
from blokpost.workstation.settings import (
    Workstation,
    home,
    load_settings,
    save_settings,
    save_workstation,
)
from ui.desk.dialogs.base import fit_screen
from ui.setup.describing import NEW_LINE, LineEditor
from ui.setup.drawing import LineDrawing
from ui.setup.pairing import PairingPage, likely_address
from ui.widgets.factory import LANGUAGE_NAMES, Kit, Part, column, frame, row


class Launcher(Protocol):
    """What the set-up asks of whoever opened it."""

    language: str

    @property
    def kit(self) -> Kit: ...

    def start(self, place: Workstation | None = None) -> None: ...

    def open_post(self, place: Workstation) -> None: ...

    def practise(self, name: str) -> None: ...

    def show_demo(self, name: str, folder: Path) -> None: ...

    def set_up(self) -> None: ...


class Assistant(QWidget):
    def __init__(self, launcher: Launcher, place: Workstation | None, fault: Text | None) -> None:
        super().__init__()
        self._launcher, self._place, self._changing = launcher, place, place is not None
        self.kit = kit = launcher.kit
        self._source, self._dismissed = NEW_LINE, False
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
        if self.pairing and page is not self.pairing:
            self.pairing.stop()
            self.pairing = None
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
            "open": (
                _("Open a line file"),
                _("From your chief, or the pairing file of a neighbour."),
                self._open,
            ),
            "describe": (
                _("Describe the line"),
                _("Enter its posts, sections and signals."),
                partial(self._describe, NEW_LINE),
            ),
        }
        self.choices = {
            key: kit.choice(kit.say(title), about, partial(self.attempt, step))
            for key, (title, about, step) in steps.items()
        }
        parts: list[Part] = [
            row(self.choices["demo"], self.sample, stretch=0),
            *list(self.choices.values())[1:],
        ]
        warning = kit.label(
            _(
                "Blokpost keeps the block books. It works no signals and is not certified "
                "safety equipment."
            )
        )
        for choice in self.choices.values():
            choice.setMinimumHeight(4 * self.fontMetrics().height())
        drawing = LineDrawing(kit.say(_("Drawing of the line")))

        def draw() -> None:
            drawing.draw(parse_line(samples.text_of(self.sample.currentData())))

        self.sample.currentIndexChanged.connect(draw)
        draw()
        page = column(row(warning, self.language, stretch=0), drawing, *parts, None)
        page.setSpacing(14)
        self._turn(_("Welcome to Blokpost"), frame(page), None, None)

    def _choose_language(self) -> None:
        self._launcher.language = self.language.currentData()
        QTimer.singleShot(0, self._launcher.set_up)

    def _demo(self) -> None:
        name = self.sample.currentData()
        self._launcher.show_demo(name, home() / "demo" / name)

    def _open(self) -> None:
        if path := self.kit.ask_open(self, _("Open a line file"), "*.toml"):
            parse_line(text := read_text(path), path)
            self._source = text
            self._choose_post()

    def _change_line(self) -> None:
        assert self._place
        self._describe(read_text(Path(self._place.line)))

    def _describe(self, source: str) -> None:
        self.editor = editor = LineEditor(self.kit, source)
        editor.checked.connect(self.forward.setEnabled)
        unchanged = editor.text()

        def accept() -> None:
            # An untouched file keeps its comments.
            self._source = source if editor.text() == unchanged else editor.text()
            self._choose_post()

        self._turn(
            _("Describe the line"), editor, None if self._changing else self._welcome, accept
        )
        editor.check()
        editor.name.setFocus()

    def _choose_post(self) -> None:
        kit, line = self.kit, parse_line(self._source)
        posts = [post for post in line.posts.values() if not post.paper]
        likely = (
            self._place.post
            if self._place
            else next((post.id for post in posts if not post.key), "")
        )
        self.post = kit.options(
            _("This workstation is"), ((post.id, post.name) for post in posts), likely
        )
        self.post.setEnabled(not self._changing)
        self.linked = kit.tick(_("This post has a network link with its neighbours."))
        self.address = kit.entry(_("Address at which they reach it"))
        self.new_key = kit.tick(_("Make a new key. Every neighbour must then pair again."))
        drawing = LineDrawing(kit.say(_("Drawing of the line")))
        drawing.draw(line)

        def follow() -> None:
            own = line.posts.get(self.post.currentData())
            self.address.setText((own and own.address) or likely_address())
            self.linked.box.setChecked(
                bool(own and own.key) or (len(posts) > 1 and not self._changing)
            )

        def labelled(widget: QWidget) -> Part:
            return row(kit.label(widget.accessibleName(), wrap=False), widget, stretch=1)

        self.post.currentIndexChanged.connect(follow)
        self.address.setEnabled(False)
        self.linked.box.toggled.connect(self.address.setEnabled)
        follow()
        page = frame(
            column(
                drawing,
                labelled(self.post),
                self.linked,
                labelled(self.address),
                self.new_key,
                None,
            )
        )
        self.new_key.setVisible(self._changing)
        self._turn(_("This post"), page, partial(self._describe, self._source), self._install)

    def _install(self) -> None:
        address = self.address.text() if self.linked.box.isChecked() else None
        place = self._place if self._changing else None
        self._place = installing.install(
            self._source,
            self.post.currentData() or "",
            address,
            place,
            self.new_key.box.isChecked(),
        )
        if not self._changing:
            save_workstation(self._place)
            settings = load_settings(Path(self._place.data))
            settings.language = self.kit.language  # type: ignore[assignment]
            save_settings(Path(self._place.data), settings)
        if address is None:
            self._finish()
            return
        self.pairing = PairingPage(self.kit, self._place, self.complain)
        self._turn(
            _("Pair with the neighbours"),
            self.pairing,
            self._change_line,
            self._finish,
            _("Open the post"),
        )

    def _finish(self) -> None:
        assert self._place
        if self.pairing:
            self.pairing.stop()
        self._launcher.open_post(self._place)

    def dismiss(self) -> None:
        self._dismissed = True
        if self.pairing:
            self.pairing.stop()
        self.hide()
        self.deleteLater()

    def closeEvent(self, event: QCloseEvent) -> None:
        """A post that was stopped for this goes back to work."""
        if self.pairing:
            self.pairing.stop()
        if self._changing and not self._dismissed:
            self._launcher.start(self._place)
