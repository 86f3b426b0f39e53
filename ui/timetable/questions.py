"""What an import cannot tell by itself, each with its choices."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial

from PySide6.QtWidgets import QComboBox, QWidget

from blokpost.text import _
from blokpost.timetable.report import Note, Question
from ui.desk.dialogs.action import CHOOSE
from ui.widgets.factory import Kit, column, frame, row

MOST_ASKED = 30


def questions_page(
    kit: Kit, questions: Iterable[Question], answer: Callable[[str, str], None]
) -> tuple[QWidget, dict[str, QComboBox]]:
    def chosen(key: str, _nth: int) -> None:
        if choice := boxes[key].currentData():
            answer(key, choice)

    boxes, rows = dict[str, QComboBox](), []
    for question in list(questions)[:MOST_ASKED]:
        text = Note(question.place, question.text).placed
        boxes[question.key] = box = kit.options(text, [CHOOSE, *question.choices.items()])
        box.activated.connect(partial(chosen, question.key))
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        rows.append(column(kit.label(text), row(box, None)))
    lead = kit.label(_("Answer these before the file is used. Your answers are remembered."))
    return frame(column(lead, *rows, None, margin=8)), boxes
