"""Statements in the window."""

from tests.ui.driver import shown, wait

SHUNT = "7 Am @8; 8 Bm @7"


def test_a_dispute_is_settled_at_both_windows(cabins):
    seven, eight = cabins("single", {"7": "en", "8": "en"})
    eight.enter("heard C 1628 nr=9 @7")
    for man in (seven, eight):
        man.click("Settle…")
        man.reads("Blok 8 has: C 1628 no. 9")
        man.reads("train 1628 from Blok 7 is in the section")
        man.press("Return", "Space", "Return")
    wait(lambda: seven.top is seven.window and eight.top is eight.window)
    assert seven.holds() == eight.holds() == [("occupied", "7=8")]


def test_only_what_he_strikes_and_confirms_goes(cabin):
    line, man = cabin("single", "7", f"{SHUNT}; 7 close-track @8 Tree; 8 settle strike=shunt @7")
    man.click("Settle…")
    man.reads("He strikes, and you do not: Blok 7 has a shunt")
    man.click("strike Blok 7 has a shunt", "Sign")
    man.reads("Make sure")
    assert "He strikes" not in shown(man.top) and line.posts["7"].state.disputes
    man.press("Space", "Return")
    assert man.top is man.window and man.holds() == [("works", "7=8")]


def test_the_list_is_struck_by_keyboard(cabin):
    _line, man = cabin("single", "7", SHUNT)
    man.enter("settle @8")
    man.press("Shift+Tab", "Space", "Tab", "Space", "Return")
    assert [claim.struck for claim in man.post.state.dispute("8").ours] == [True]


def test_signing_twice_says_so_and_writes_once(cabin):
    _line, man = cabin("single", "7", SHUNT)
    man.enter("settle @8")
    man.press("Return", "Space", "Return")
    head = man.post.head
    man.press("Return")
    man.reads("You have already signed this")
    assert man.post.head == head


def test_what_arrives_is_listed_kept_and_confirmed_again(cabin):
    line, man = cabin("single", "7", f"{SHUNT}; cut 7 8; 8 heard C 5 nr=9 @7; 8 settle @7")
    man.enter("settle @8")
    man.click("strike Blok 7 has a shunt", "I have made sure")
    line.do("mend 7 8")
    man.reads("The list has changed")
    assert [tick.box.isChecked() for tick in man.top.strikes.values()] == [True, False]
    assert not man.top.action().confirmed


def test_a_train_is_added_on_the_track_that_he_chooses(cabin):
    _line, man = cabin("double", "4")
    man.enter("settle @5")
    man.fill("out", "17")
    man.choose("out-track", "from Blok 5")
    man.reads("train 17 from Blok 4 is in the section (the track from Blok 5 to Blok 4)")


def test_both_statements_are_taken_by_telephone(cabin):
    _line, man = cabin("double", "4", "enter 1 4 5; cut 4 5; wait 1")
    man.enter("settle @5")
    man.click("strike train 1")
    man.press("Return")
    man.reads("Still missing: Where is 1 instead?")
    man.press("Down", "Down")
    man.reads("it is at Blok 5")
    man.click("I have made sure")
    man.fill("nr", "12")
    man.press("Return")
    assert man.top is man.window and not man.holds()
    man.reads("Telephone Blok 5 and say:")


def test_thirty_vehicles_are_struck_each_with_its_place(cabin):
    _line, man = cabin("double", "4", "; ".join(f"4 wagons W{n} @5" for n in range(30)))
    man.enter("settle @5")
    dialog = man.top
    for token, tick in dialog.strikes.items():
        tick.box.setChecked(True)
        dialog.instead[token][1].setCurrentIndex(1)
    dialog.sure.box.setChecked(True)
    man.press("Return")
    ours = man.post.state.dispute("5").ours
    assert [(claim.struck, claim.reason) for claim in ours] == [(True, "at 4")] * 30
