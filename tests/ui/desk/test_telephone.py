"""Holds by telephone, a neighbour with the older release, and copying in."""

import pytest

from tests.ui.driver import button, shown
from tests.ui.tour import ON_PAPER, REPORT

CUT = "cut 4 5; wait 1"


def test_a_hold_that_the_link_cannot_tell_is_telephoned(cabin):
    report = f"4 form E376 38 nature=distress assisted_ahead=A {REPORT}"
    _line, man = cabin("double", "4", f"enter 38 4 5; {CUT}; {report}")
    man.reads("Take note: train 38 is in distress")
    man.click("I have said it")
    assert not man.post.calls() and "Take note" not in shown(man.window)


def test_an_alarm_that_must_be_telephoned_comes_first(cabin):
    _line, man = cabin("double", "4", f"cut 3 4; {CUT}")
    man.press("F12", "F2", "Return")
    man.reads("Telephone Blok 3 and say:")
    man.look()
    assert button(man.window.questions, "SOSz").in_view and button(
        man.window, "Give the all clear…"
    )


def test_his_protection_is_heard_and_then_lifted(cabin):
    _line, man = cabin("double", "4", CUT)
    man.menu("Notice heard by telephone…")
    man.press("Return")
    man.reads("Still missing")
    man.choose("kind", "Protection"), man.choose("track", "to Blok 5")
    man.fill("train", "9")
    man.press("Return")
    assert man.holds() == [("protection", "4>5")]
    man.click("Note as lifted…", "Write")
    assert man.holds()
    man.press("Space", "Return")
    assert not man.holds()


def test_a_restart_is_heard(cabin):
    _line, man = cabin("double", "4", f"enter 38 4 5; {CUT}; 4 heard hold distress 38 @5")
    man.menu("Notice heard by telephone…")
    man.choose("verb", "restarted")
    man.fill("train", "38")
    man.click("He has told me", "Write")
    assert man.holds() == [("occupied", "4>5")]


def test_a_heard_e_can_name_a_line_that_never_came(cabin):
    _line, man = cabin("double", "4", f"5 A 9 @4; {CUT}")
    man.press("Shift+F4")
    man.choose("code", "E —"), man.choose("of", "not in this book"), man.choose("of-code", "Am —")
    man.fill("of-number", "7"), man.fill("nr", "9")
    man.press("Return")
    target = man.post.state.heard[-1].message.target
    assert (target.code, target.number, man.holds()) == ("Am", 7, [("asked", "5>4")])


def test_what_an_older_neighbour_cannot_take_goes_by_telephone(cabin, monkeypatch):
    _line, man = cabin("double", "4")
    monkeypatch.setattr(man.post.switchboard, "speaks", lambda peer: 1 if peer == "5" else 3)
    man.enter("A 1 @5")
    assert "Telephone" not in shown(man.window)
    man.enter("close-track track=5-4 @5 Tree")
    assert shown(man.window).count("Telephone Blok 5 and say") == 1
    man.press("Shift+F5")
    man.enter("7")
    assert "Telephone" not in shown(man.window)
    man.enter("heard open-track nr=9 @5")
    man.click("agreed")
    man.reads("“I agree.")
    man.reads("Number")
    assert button(man.window, "I have said it")


@pytest.mark.parametrize(
    ("verdict", "held"), [("It matches: copy in", "occupied"), ("It does not match", "dispute")]
)
def test_the_neighbours_record_is_checked_before_it_is_copied(cabin, verdict, held):
    _line, man = cabin("double", "5", f"cut 4 5; {ON_PAPER}; wait 5; restart 5; mend 4 5")
    man.click("Check…")
    table = man.top.table
    rows = [[table.item(y, x).text() for x in (1, 2, 3)] for y in range(table.rowCount())]
    assert rows[:2] == [["Blok 5", "7", "A 1627"], ["Blok 4", "3", "B 1627"]] and len(rows) == 4
    man.press("Return")
    assert man.post.scene().outside.copying
    man.click(verdict)
    assert held in dict(man.holds())


def test_our_own_alarm_in_his_record_does_not_sound(cabin):
    steps = "cut 4 5; 4 heard SOS3 nr=7 @5; wait 5; restart 5; mend 4 5"
    _line, man = cabin("double", "5", steps)
    assert man.post.scene().outside.copying and man.window.alarms.isHidden()


def test_a_paper_neighbours_c_costs_one_key_and_his_number(cabin):
    _line, man = cabin("paper", "4", "4 heard A 7 nr=2 @3")
    man.press("F5", "F11")
    assert man.label("F5").startswith("C 7 · Blok 3 · Write what he says")
    man.press("F5"), man.enter("4")
    line = list(man.post.books.all())[-1]
    assert (line.announcement, line.announcement_number, line.answer) == ("C", 4, "Cz")
    man.reads("Understood — train no. 7 has entered")
    man.press("Ctrl+D")
    assert "Still to be said to Blok 3" in man.top.standing.toPlainText()
    man.press("Escape", "F11")
    assert not man.post.unspoken()
