"""Trains through real windows, over real sockets."""

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QLabel

from blokpost.rules.announcements import TABLE
from blokpost.rules.queries import OF_CODE
from blokpost.views.offers import codes_for
from tests.ui.driver import shown, wait
from ui.app import Mishaps
from ui.widgets.factory import Kit

PASSED = [["A", "1628", "B"], ["C", "1628", "Cz"], ["D", "1628", "Dz"]]


def on_screen(man, book="B"):
    return [row[2:5] for row in man.window.books.tables[book].lines.rows if row[2]]


def test_a_train_passes_by_keyboard_in_nine_keys(cabins, monkeypatch):
    monkeypatch.setitem(OF_CODE, "D", ())  # no time passes here
    three, four, five = cabins(sign_on=False)
    for man in (three, four, five):
        man.press("F2")
        man.enter("Peeters")
    three.press("F4")
    three.enter("1628")
    four.keystrokes = 0
    four.reads("Is de sectie vrij voor trein nr. 1628?")
    four.press("F5")
    three.has("A", "B"), three.press("F2")
    four.has("C"), four.press("F5", "F2")
    five.has("A"), five.press("F5")
    four.has("A", "B"), four.press("F2")
    five.has("C"), five.press("F5")
    four.has("C", "Cz"), four.press("F3", "Return")
    four.reads("B6)")
    four.keystrokes -= 1
    four.press("Space", "Space", "Return")
    three.has("D"), three.press("F5")
    five.press("F3", "Space", "Space", "Return")
    four.has("D"), four.press("F5")
    five.has("D", "Dz")
    assert on_screen(three) == on_screen(five) == PASSED
    assert sorted(on_screen(four)) == sorted(PASSED * 2)
    assert four.keystrokes == 9


def test_a_train_passes_by_mouse(cabins):
    seven, eight = cabins("single", {"7": "en", "8": "en"}, sign_on=False)
    for man in (seven, eight):
        man.click("Sign on", "Letters", *"MAES", "Sign on")
    seven.click("Announce…", *"1628", "Send")
    eight.click("B")
    seven.click("C 1628")
    eight.click("Cz", "D 1628", *"1628", "My signal", "I saw", "I have checked", "Send D")
    seven.click("Dz")
    eight.has("D", "Dz")
    assert on_screen(eight, "B:7") == PASSED


def test_a_second_train_too_early_is_told_why(cabins):
    three, four, _five = cabins()
    three.enter("A 1628 @4"), four.has("A"), four.press("F5")
    three.has("A", "B"), three.press("F2")
    three.enter("A 1630 @4")
    told = three.window.messages.message.text()
    for words in (
        "B2)",
        "trein 1628",
        three.post.books.cells(list(three.post.books.all())[-1])[6],
        "D van Blok 4",
    ):
        assert words in told


def test_a_dutch_post_works_with_a_french_one(cabins):
    dutch, french = cabins("single", {"7": "nl", "8": "fr"})
    dutch.enter("A 1628 @8")
    french.reads("La section est-elle libre pour le train")
    french.press("F5")
    dutch.reads("Ja, de sectie is vrij voor trein nr. 1628.")
    french.desk.station.transport.close()
    french.desk.station.transport = None
    dutch.press("F2")
    dutch.reads("Bel Blok 8 en zeg:")
    assert "is de sectie binnengereden" in shown(dutch.window)
    assert "est entré dans la section" in shown(dutch.window)


def test_a_post_between_paper_neighbours_works_alone(cabins):
    [man] = cabins("paper", {"4": "en"})
    man.enter("A 1628 @5")
    man.reads("Number 4.")
    man.press("Shift+F5")
    man.enter("6")
    man.press("Shift+F4")
    man.type("1627")
    man.choose("peer", "Blok 5")
    man.tab_to(man.top.fields["nr"])
    man.enter("9")
    man.press("F5")
    rows = [man.post.books.cells(line)[1:6] for line in man.post.books.all() if line.train]
    assert rows == [(4, "A", "1628", "B", 6), (9, "A", "1627", "B", 3)]


def test_an_arrival_takes_no_focus_and_no_key_under_way(cabins, monkeypatch, bells):
    three, four, _five = cabins()
    monkeypatch.setattr("ui.desk.keyboard.SETTLE_SECONDS", 60)
    four.type("note half")
    three.desk.station.act("A 1628 @4")
    four.has("A")
    assert QApplication.focusWidget() is four.window.action_line
    four.press("F5")
    four.window.trains.rows[0].buttons[0]._ready = 0
    held = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_F5, Qt.KeyboardModifier.NoModifier, "", True)
    QApplication.sendEvent(four.window.windowHandle(), held)
    four.press("Space", "Return")
    four.has(None)
    assert [x.answer for x in four.post.state.exchanges] == [""]
    assert bells == ["arrival"]


def test_an_emergency_is_three_keys_away_and_unmistakable(cabins, bells):
    three, four, five = cabins(sign_on=False)
    three.enter("sign-on Peeters")
    four.press("Ctrl+N", "F12", "F4", "Return")
    for man in (three, five):
        man.reads("NOODBERICHT van Blok 4: Trein in nood")
    assert "alarm" in bells
    three.press("F5")
    assert three.top is three.window and "NOOD" in shown(three.window.alarms)


def test_the_windows_choices_are_the_table(cabins):
    offered = set()
    for sample, post in (("cabins", "OG"), ("cabins", "I"), ("slot", "8"), ("bridge", "W")):
        [man] = cabins(sample, {post: "nl"})
        man.press("F4")
        dialog = man.top
        for nth in filter(dialog.peer.itemData, range(dialog.peer.count())):
            dialog.peer.setCurrentIndex(nth)
            codes = [dialog.code.itemData(n) for n in range(dialog.code.count())]
            assert codes == [row.code for row in codes_for(man.post.scene(), dialog.value("peer"))]
            offered.update(codes)
    assert offered == set(TABLE)


def test_users_text_stays_text(cabins):
    [man] = cabins("paper", {"4": "nl"})
    man.enter("sign-on <b>R&D</b>")
    man.enter("A <i>1</i> @5")
    assert "<b>R&&D</b>" in man.window.header.duty.text()
    marked = [label for label in man.window.findChildren(QLabel) if "<I>" in label.text()]
    assert [label.textFormat() for label in marked] == [Qt.TextFormat.PlainText]


def test_the_language_changes_while_the_post_works(cabins):
    [man] = cabins("paper", {"4": "nl"})
    man.desk.change_settings(language="fr", theme="night")
    man.reads("par téléphone")
    man.enter("heard A 7 nr=2 @3")
    man.press("F5")
    assert on_screen(man) == [["A", "7", "B"]]


@pytest.mark.parametrize("error", [ZeroDivisionError(), KeyError("x")])
def test_an_unexpected_error_shows_a_calm_dialog(cabins, error):
    [man] = cabins("paper", {"4": "en"})
    mishaps, head = Mishaps(lambda: man.desk.kit), man.post.head
    mishaps(type(error), error, None)
    assert "The books are intact" in mishaps.box.text()
    mishaps.box.close()
    man.enter("note still working")
    assert man.post.head.seq == head.seq + 1


def test_neither_closing_nor_another_language_throws_work_away(cabins, monkeypatch):
    [man], asked = cabins("paper", {"4": "en"}), []
    monkeypatch.setattr(
        Kit, "confirm", lambda kit, parent, words, *rest: bool(asked.append(str(words)))
    )
    man.enter("heard A 7 nr=2 @3")
    man.press("Ctrl+Q")
    assert man.window.isVisible() and "train 7" in asked[0]
    man.press("Ctrl+O")
    man.type("12")
    man.desk.change_settings(language="fr")
    wait(lambda: man.desk.settings.language == "en")
    assert asked[1] == "Throw this draft away?"
    assert man.top.fields.given() == {"train": "7", "signal": "12"}
