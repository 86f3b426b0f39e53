"""The noticeboard's window, at the chief's desk and at a post, and signing for what is new."""

from contextlib import ExitStack, closing
from datetime import timedelta

import pytest
from PySide6.QtWidgets import QComboBox, QDialog

from blokpost import samples
from blokpost.books.settings import Settings
from blokpost.duty.reminders import Reminder
from blokpost.line.reading import load_line
from blokpost.link import keys
from blokpost.link.pairing import fingerprint
from blokpost.noticeboard import news
from blokpost.noticeboard.publications import Limit, Notice, Person
from blokpost.rules.actions import parse_action
from blokpost.station import Station
from blokpost.text import plain
from blokpost.timetable.shelf import Shelf, load_shelf
from blokpost.views.offers import prompt
from tests.support import ROOT
from tests.ui.driver import Signalman, button, shown, wait
from tests.watch.watched import Watched
from ui.app import Workplace
from ui.watch.window import WatchWindow

MAES = "chief=Maes pin=1234"


@pytest.fixture(autouse=True)
def quick_pins(monkeypatch):
    monkeypatch.setattr("blokpost.books.pins.COST", 10)


@pytest.fixture
def desk(tmp_path):
    with ExitStack() as stack:
        line = Watched(tmp_path, stack)
        window = WatchWindow(line.desk, Settings(), "en", lambda: None)
        stack.callback(window.shut)
        window.show()
        button(window, "Noticeboard and staff…").click()
        yield line, window, window.noticeboard


@pytest.fixture
def alone(tmp_path):
    """Opens a post of a line that has no desk and no link, with Maes as its chief."""

    def open_post(post):
        (path := tmp_path / "line.toml").write_text(samples.text_of("double"), "utf-8")
        station = Station.open(load_line(path), post, tmp_path / post)
        assert station.act("sign-on Maes").ok
        assert station.act("staff role=chief new-pin=1234 Maes").ok
        workplace = stack.enter_context(closing(Workplace(station, Settings(), "en")))
        workplace.window.show()
        return Signalman(workplace)

    with ExitStack() as stack:
        yield open_post


def top(window):
    return [dialog for dialog in window.findChildren(QDialog) if dialog.isVisible()][-1]


def fill(window, opener="", text="", **values):
    """Opens a dialog, fills it in and presses its button."""
    if opener:
        button(window, opener).click()
    dialog = top(window)
    if text:
        dialog.text.selectAll(), dialog.text.insertPlainText(text)
    for key, value in values.items():
        field = dialog.fields[key.strip("_").replace("_", "-")]
        if value is True:
            field.box.setChecked(True)
        elif not isinstance(field, QComboBox):
            field.setText(value)
        elif field.isEditable():
            field.setEditText(value)
        else:
            field.setCurrentIndex(field.findData(value))
    dialog.confirm.click()
    return dialog


def cells(page):
    table = page.list
    columns = range(table.columnCount())
    return [[table.item(y, x).text() for x in columns] for y in range(table.rowCount())]


def test_the_chief_runs_the_line_from_his_desk(desk):
    """In parts, which share a line because its links take a second to come up."""
    for part in (publishes_changes_and_withdraws, keeps_the_staff_and_withdraws_a_key, takes_over):
        part(*desk)


def publishes_changes_and_withdraws(line, window, board):
    page, pinned = board.published, line.desk.office.board
    wrong = fill(board, "+ Notice to the signalmen", "<b>Feest</b>", until="31/2/2030")
    assert "is not a date" in shown(wrong) and not pinned.current
    fill(board, until="")
    assert cells(page)[0][1] == "Blok 3, Blok 4, Blok 5: not yet"
    assert (
        "<b>Feest</b>" in page.text.toPlainText() and "Blok 4: not yet" in page.text.toPlainText()
    )
    fill(board, "Change…", "Geen feest")
    assert [(p.cover.version, n.text) for p, n in pinned.all_of(Notice)] == [(2, "Geen feest")]
    fill(board, "Withdraw it…")
    assert cells(page) == []

    zone = {"number": "52/7/2026", "where": "4>5", "speed": "20", "from_": "17", "to": "17,4"}
    fill(board, "+ B.T.S. or B.A.V.", **zone), fill(board, "Change…", speed="10")
    limits = {(x.what.rail, x.what.speed, x.ended) for _pinned, x in pinned.all_of(Limit)}
    assert limits == {("4>5", 20, True), ("4>5", 10, False)}
    fill(board, "+ Local instruction", "Sleutel", post="4")
    assert cells(page)[0][0] == "Local instruction of Blok 4, version 1\nSleutel"
    fill(board, "+ Extra or cancelled train", train="9001", from_="3", to="5", time="14:00")
    assert [change.train for change in load_shelf(line.data).changes] == ["9001"]
    page.list.selectRow(0), fill(board, "Withdraw it…")
    assert load_shelf(line.data).changes == ()

    button(board, "Timetable…").click()
    (importing := top(board)).load(ROOT / "docs" / "examples" / "timetable.csv")
    wait(lambda: not importing.bar.busy)
    importing.use.click()
    assert "not published yet" in shown(board)
    importing.publish.click(), fill(board)
    assert "not published yet" not in shown(board)
    assert [source.name for source in pinned.find(Shelf, "").sources] == ["timetable.csv"]


def keeps_the_staff_and_withdraws_a_key(line, window, board):
    page, pinned = board.staff, line.desk.office.board
    line.do("3 staff role=chief new-pin=1234 Maes"), line.copied(), window._draw()
    board.tabs.setCurrentWidget(page), page.list.selectRow(0)
    assert cells(page) == [["Maes", "chief", "", "Only on the own list of Blok 3", ""]]
    fill(board, "Put on the line's list…")
    assert pinned.find(Person, "maes").pin == line.stations["3"].post.state.staff[0].pin

    dialog = fill(board, "Add a person…", name="maes", new_pin="2345", again="2354", where="some")
    assert "already on the list" in shown(dialog)
    assert "The two PINs differ" in shown(fill(board, name="Claes"))
    for post, days in (("3", -1), ("4", 30), ("5", 31)):
        dialog.posts[post][0].box.click()
        dialog.posts[post][1].setText(str(news.today(pinned) + timedelta(days)))
    fill(board, again="2345")
    assert cells(page)[0][3] == "Expired: Blok 3\nExpires soon: Blok 4"
    page.list.selectRow(0), fill(board, "Has left…")
    assert cells(page)[1][:2] == ["Claes", "no longer on the staff"]

    board.tabs.setCurrentWidget(board.computers), board.computers.list.selectRow(2)
    assert "cannot be undone" in shown(fill(board, "Withdraw its key…")) and not pinned.withdrawn
    fill(board, sure=True)
    assert list(pinned.withdrawn) == [line.line.posts["5"].key]

    with closing(Workplace(line.stations["4"], Settings(), "en")) as workplace:
        workplace.window.show(), workplace.window.clerk.noticeboard()
        at_post = top(workplace.window)
        assert not button(at_post, "+ Notice to the signalmen") and not button(at_post, "Change…")
        at_post.tabs.setCurrentWidget(page := at_post.computers)
        allowed = [page.list.selectRow(nth) or page.lost.isEnabled() for nth in range(4)]
        assert allowed == [False, False, False, True]


def takes_over(line, window, _board):
    over = parse_action("publish withdraw-key post=W earlier=yes")
    line.desk.warnings = lambda: [Reminder("publish", plain("…"), over)]
    window._draw(), button(window, "Take them over…").click()
    assert "stays in force" in shown(top(window)) and not window.offer.isVisible()
    assert "has no key to withdraw" in shown(fill(window, sure=True))


def test_he_signs_only_for_what_he_was_shown(alone):
    man = alone("4")
    post, clerk = man.post, man.window.clerk
    assert clerk.typed("publish notice Een")
    assert "Wrong PIN" in shown(fill(man.window, pin="9999"))
    fill(man.window, pin="1234")
    wait(lambda: "New from the chief" in shown(man.window))
    clerk.take(prompt(next(r.action for r in man.desk.view.reminders if r.rule == "publish")))
    man.top.news.tick.box.click()
    post.act(f"publish notice {MAES} Twee")
    assert "Twee" in fill(man.window).news.text.toPlainText()
    assert len(post.scene().outside.news("Maes")) == 2
    fill(man.window, read=True)
    assert post.scene().outside.news("Maes") == []

    assert clerk.typed(f"publish staff {MAES} role=chief Maes")
    assert clerk.typed(f"publish staff {MAES} new-pin=2345 passed=4:1/1/2020 Claes")
    clerk.typed("sign-on")
    assert man.top.news.isHidden()
    dialog = fill(man.window, name="Claes", pin="2345")
    assert "Een" in dialog.news.text.toPlainText() and "only until 01/01/2020" in shown(dialog)
    assert post.state.on_duty == "Maes"
    fill(man.window, read=True)
    assert post.state.on_duty == "Claes" and post.scene().outside.news("Claes") == []


def test_a_file_is_taken_once_a_chief_has_compared_the_fingerprint(alone, saved):
    three, four = alone("3"), alone("4")
    three.menu("Noticeboard…"), four.menu("Noticeboard…")
    here, there = three.top, four.top
    fill(here, "+ Local instruction", "Een", post="4", pin="1234")
    button(here, "Save as a file…").click(), button(there, "Take from a file…").click()
    digits = fingerprint(keys.load_key(three.post.store.folder)[0])
    here.tabs.setCurrentWidget(here.computers)
    assert digits in shown(here) and digits in shown(fill(there, same=True, pin="9999"))
    assert cells(there.published) == []
    fill(there, pin="1234")
    assert cells(there.published)[0][:2] == [
        "Local instruction of Blok 4, version 1\nEen",
        "✓ Blok 4",
    ]

    three.post.act(f"publish instruction {MAES} post=4 Twee")
    four.post.act(f"publish instruction {MAES} post=4 Drie")
    button(there, "Save as a file…").click(), button(here, "Take from a file…").click()
    fill(here, same=True, pin="1234")
    assert "published at the same time as you" in shown(here)
    button(here, "I have seen this").click()
    assert "at the same time" not in shown(three.window)

    saved.write_text("no publications"), button(here, "Take from a file…").click()
    assert "is not a file of publications" in shown(here)
