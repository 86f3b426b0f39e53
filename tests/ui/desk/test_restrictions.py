"""Speed limits and faults, worked in the window."""

from blokpost.rules.railway import restrictions


def test_a_limit_is_written_given_to_a_driver_and_withdrawn(cabin):
    line, man = cabin("double", "4", "4 here 7; 4 A 7 @5; 5 B 7 @4")
    man.menu("Speed limit…")
    man.choose("where", "The track to Blok 5")
    man.fill("speed", "20"), man.fill("from", "3,0"), man.fill("to", "3,6")
    man.press("Return")
    man.reads("20 km/h at KP 3,0–3,6")
    man.enter("7")
    assert "S 381 7" in man.label("F2")
    man.press("F2", "Return")
    man.reads("Written in the book as form 1")
    man.press("Escape")
    assert "C 7" in man.label("F2")
    man.press("F2")
    assert man.sent()[-1] == "C 7 @5"
    man.click("Withdraw…")
    man.press("Return")
    assert restrictions.standing(line.posts["4"].scene()) == []


def test_a_limit_that_arrives_under_the_finger_makes_the_key_ask(cabin):
    line, man = cabin("double", "4", "4 here 7; 4 A 7 @5; 5 B 7 @4")
    man.enter("7")
    line.do("5 speed-limit speed=20 from=3 to=4 @4")
    man.desk.refresh()
    man.press("F2")
    man.reads("Train 7 has no S 381")
    assert man.sent() == ["A 7 @5"]


def test_a_fault_shows_only_the_fields_of_its_kind(cabin):
    line, man = cabin("double", "4")
    man.press("Ctrl+K")
    man.choose("kind", "hot axle box")
    assert man.top.fields["signal"].isHidden()
    man.fill("train", "7"), man.choose("side", "left"), man.press("Return")
    man.reads("Have train 7 stopped")
    assert [x.what.side for x in line.posts["4"].state.register] == ["left"]
