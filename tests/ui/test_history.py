"""History, while the post goes on working."""

import pytest

from blokpost.books.settings import Settings
from tests.ui.tour import cabin
from ui import app
from ui.history.browsing import HistoryDialog


@pytest.fixture
def history():
    app.application()
    steps = "enter 1 3 4;" + "4 note book=B Regen;" * 60
    with cabin("double", "4", steps, Settings("en", sound=False)) as (line, man):
        dialog = HistoryDialog(man.desk, man.window)
        dialog.present()
        app.application().processEvents()
        yield line, man.desk, dialog
        dialog.reject()


def test_history_shows_what_is_written_and_keeps_his_place(history):
    line, desk, dialog = history
    table, bar = dialog.by_day, dialog.by_day.verticalScrollBar()
    table.selectRow(5), bar.setValue(40)
    line.do("4 A 1 @5"), desk.refresh()
    line.do("5 B 1 @4"), desk.refresh()
    assert table.lines.lines[-1].answer == "B"
    assert (bar.value(), table.currentIndex().row()) == (40, 5)
    table.scrollToBottom()
    end = bar.value()
    line.do("4 C 1 @5"), desk.refresh()
    assert bar.value() == bar.maximum() > end


def test_history_reads_nothing_while_nothing_is_written(history, monkeypatch):
    line, desk, dialog = history
    dialog.train.setText("1"), dialog.tabs.setCurrentIndex(2)
    asked, find = [], desk.post.books.train
    monkeypatch.setattr(desk.post.books, "train", lambda *a: asked.append(a) or find(*a))
    line.do("wait 1"), desk.refresh()
    assert not asked
    line.do("leave 1 3 4"), desk.refresh()
    assert [x.announcement for x in dialog.by_train.lines.lines] == ["A", "C", "D"]
