from blokpost.rules.actions import parse_action


def test_the_desk_says_what_made_a_line_irregular(cabin):
    _line, man = cabin("double", "4")
    told = []
    man.desk.told.connect(lambda text, _refused: told.append(man.desk.kit.say(text)))
    man.desk.act(parse_action("entered 8 @5"))
    assert told[0].endswith("Written as irregular: entered without B (N4).")
