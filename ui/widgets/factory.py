"""Widgets in one window's language. Whatever they are given stays plain text."""

from __future__ import annotations

import html
from collections.abc import Callable, Iterable
from pathlib import Path

from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QPen, QWheelEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QButtonGroup,
    QCheckBox,
    QComboBox,
    QFileDialog,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QMessageBox,
    QPushButton,
    QRadioButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from blokpost.text import Text, _, join, render

LANGUAGE_NAMES = {"nl": "Nederlands", "fr": "Français", "en": "English"}
Words = Text | str
Part = QWidget | QLayout | None


def set_role(widget: QWidget, role: str) -> None:
    """The role picks a look in assets/style.qss."""
    if widget.property("role") != role:
        widget.setProperty("role", role)
        widget.style().polish(widget)


def _fill(layout: QBoxLayout, parts: Iterable[Part], margin: int) -> None:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(6)
    for part in parts:
        if part is None:
            layout.addStretch()
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part)


def row(*parts: Part, margin: int = 0, stretch: int | None = None) -> QHBoxLayout:
    """Side by side. None is empty room; the part at `stretch` takes what is spare."""
    layout = QHBoxLayout()
    _fill(layout, parts, margin)
    if stretch is not None:
        layout.setStretch(stretch, 1)
    return layout


def column(*parts: Part, margin: int = 0, stretch: int | None = None) -> QVBoxLayout:
    layout = QVBoxLayout()
    _fill(layout, parts, margin)
    if stretch is not None:
        layout.setStretch(stretch, 1)
    return layout


def frame(layout: QLayout, role: str = "") -> QFrame:
    made = QFrame()
    made.setProperty("role", role)
    made.setLayout(layout)
    return made


def scrolling(layout: QLayout) -> QScrollArea:
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(frame(layout))
    return area


def unmnemonic(text: str) -> str:
    """For buttons, tabs and menus, which would read & as a shortcut."""
    return text.replace("&", "&&")


def starred(words: Words) -> Text:
    """The label of a field that is required."""
    return join("\N{NO-BREAK SPACE}", [words, "*"])


def tooltip(text: str) -> str:
    return f"<p>{html.escape(text)}</p>"


class Options(QComboBox):
    """The wheel scrolls the page that it is on, and never changes the choice."""

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def paintEvent(self, event: QPaintEvent) -> None:
        """Qt's own edge and mark of the focus are too faint to find in a hurry."""
        super().paintEvent(event)
        with QPainter(self) as painter:
            if self.hasFocus():
                painter.setPen(QPen(self.palette().highlight(), 4))
                painter.drawRect(self.rect())
            elif self.isEnabled():
                painter.setPen(QPen(self.palette().placeholderText(), 1))
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3)


class Choice(QPushButton):
    """A button whose words wrap."""

    def __init__(self, content: QLayout) -> None:
        super().__init__()
        self._content = content
        self.setLayout(content)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAutoDefault(False)

    def sizeHint(self) -> QSize:
        return self._content.sizeHint()

    def minimumSizeHint(self) -> QSize:
        return self._content.minimumSize()


class Tick(QWidget):
    """A tick box whose words wrap, and can be clicked."""

    def __init__(self, words: QLabel) -> None:
        super().__init__()
        self.box, self._words = QCheckBox(), words
        self.box.setAccessibleName(words.text())
        self.setFocusProxy(self.box)
        self.setLayout(row(self.box, words, margin=2, stretch=1))

    def reword(self, text: str) -> None:
        """A tick for other words does not count for these."""
        if text != self._words.text():
            self._words.setText(text)
            self.box.setAccessibleName(text)
            self.box.setChecked(False)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.box.click()


class Pick(QWidget):
    """A question with all its answers in view, of which none is chosen at first."""

    changed = Signal()

    def __init__(self, kit: Kit, question: Words) -> None:
        super().__init__()
        self._kit, self._keys = kit, list[str]()
        self.setAccessibleName(kit.say(question))
        self._group = QButtonGroup(self)
        self._group.buttonToggled.connect(lambda: self.changed.emit())
        self._layout = column(kit.label(question, "code"))
        self.setLayout(self._layout)

    def refill(self, answers: Iterable[tuple[str, Words]]) -> None:
        self.setFocusProxy(None)  # type: ignore[arg-type]
        for old in self._group.buttons():
            self._group.removeButton(old)
            old.hide()
            old.deleteLater()
        self._keys = []
        for nth, (key, words) in enumerate(answers):
            button = QRadioButton(unmnemonic(self._kit.say(words)))
            button.setAccessibleName(self._kit.say(words))
            self._keys.append(key)
            self._group.addButton(button, nth)
            self._layout.addWidget(button)
        if self._keys:
            self.setFocusProxy(self._group.button(0))

    @property
    def value(self) -> str:
        return self._keys[nth] if (nth := self._group.checkedId()) >= 0 else ""


class Kit:
    def __init__(self, language: str) -> None:
        self.language = language

    def say(self, words: Words) -> str:
        return render(words, self.language, syntax=False)

    def mark_as_exercise(self, window: QWidget) -> None:
        window.setWindowTitle(f"{self.say(_('EXERCISE'))} — {window.windowTitle()}")

    def label(self, words: Words = "", role: str = "", wrap: bool = True) -> QLabel:
        label = QLabel()
        label.setTextFormat(Qt.TextFormat.PlainText)
        label.setText(self.say(words))
        label.setWordWrap(wrap)
        label.setProperty("role", role)
        return label

    def field_label(self, words: Words) -> QLabel:
        """For a form's left column. Its size is fixed, or Qt would cut a third line off."""
        label = self.label(words)
        width = label.fontMetrics().horizontalAdvance("0") * 22
        label.setFixedSize(width, label.heightForWidth(width))
        return label

    def tell(self, label: QLabel, words: Words | None) -> None:
        """Show the label with these words, or hide it if there are none."""
        label.setText(self.say(words or ""))
        label.setVisible(bool(label.text()))

    def button(self, words: Words, slot: Callable[[], object], role: str = "") -> QPushButton:
        button = QPushButton(unmnemonic(self.say(words)))
        button.setAccessibleName(self.say(words))
        button.setProperty("role", role)
        # A click leaves the keyboard where it was.
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        button.setAutoDefault(False)
        button.clicked.connect(lambda: slot())
        return button

    def choice(
        self, code: Words, caption: Words, slot: Callable[[], object], key: str = ""
    ) -> Choice:
        """An action: its code, what it means, and its key."""
        code = self.say(code)
        head = row(self.label(caption, wrap=bool(code)), margin=7 if code else 4, stretch=0)
        if code:
            head.insertWidget(0, self.label(code, "code", wrap=False))
        if key:
            head.addWidget(self.label(key, "key", wrap=False), 0, Qt.AlignmentFlag.AlignVCenter)
        button = Choice(head)
        button.setAccessibleName(f"{code} {self.say(caption)}".strip())
        button.setAccessibleDescription(key)
        button.clicked.connect(lambda: slot())
        return button

    def entry(self, name: Words, text: str = "") -> QLineEdit:
        entry = QLineEdit(text)
        entry.setAccessibleName(self.say(name))
        return entry

    def options(
        self, name: Words, choices: Iterable[tuple[str, Words]], chosen: str = ""
    ) -> QComboBox:
        box = Options()
        box.setAccessibleName(self.say(name))
        box.setMaxVisibleItems(20)
        box.setMinimumContentsLength(10)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.refill(box, choices, chosen)
        return box

    def refill(
        self, box: QComboBox, choices: Iterable[tuple[str, Words]], chosen: str = ""
    ) -> None:
        box.blockSignals(True)
        box.clear()
        for key, words in choices:
            box.addItem(self.say(words), key)
        box.setCurrentIndex(max(box.findData(chosen), 0))
        widest = box.screen().availableGeometry().width() * 3 // 4
        box.view().setMinimumWidth(min(box.view().sizeHintForColumn(0) + 24, widest))
        box.blockSignals(False)

    def tick(self, words: Words) -> Tick:
        return Tick(self.label(words))

    def confirm(self, parent: QWidget, question: Words, yes: Words, no: Words) -> bool:
        """Enter and Escape both say no."""
        box = QMessageBox(QMessageBox.Icon.Question, parent.windowTitle(), "", parent=parent)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText(self.say(question))
        agreed = box.addButton(self.say(yes), QMessageBox.ButtonRole.DestructiveRole)
        box.setDefaultButton(box.addButton(self.say(no), QMessageBox.ButtonRole.RejectRole))
        box.exec()
        box.deleteLater()
        return box.clickedButton() is agreed

    def _files(self, parent: QWidget, title: Words, start: str, patterns: str = "") -> QFileDialog:
        return QFileDialog(parent, self.say(title), start or str(Path.home()), patterns)

    def ask_save(self, parent: QWidget, title: Words, name: str) -> Path | None:
        dialog = self._files(parent, title, "", f"*{Path(name).suffix}")
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(Path(name).suffix)
        dialog.selectFile(name)
        return _chosen(dialog)

    def ask_open(self, parent: QWidget, title: Words, patterns: str) -> Path | None:
        dialog = self._files(parent, title, "", f"{patterns};;*")
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
        return _chosen(dialog)

    def ask_folder(self, parent: QWidget, title: Words, start: str) -> Path | None:
        dialog = self._files(parent, title, start)
        dialog.setFileMode(QFileDialog.FileMode.Directory)
        dialog.setOption(QFileDialog.Option.ShowDirsOnly)
        return _chosen(dialog)


def _chosen(dialog: QFileDialog) -> Path | None:
    path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return path
