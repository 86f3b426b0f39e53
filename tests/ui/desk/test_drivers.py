"""Messages to drivers and the local instruction, worked in the window."""


def test_the_number_of_a_message_comes_after_its_read_back(cabin):
    line, man = cabin("double", "4", "4 close-track track=4-5 @5 Boom; 5 agree @4")
    man.enter("covered 1 track=4-5 @5")
    man.reads("the obstacle is covered by fixed signals. Track from Blok 4 to Blok 5")
    man.press("Return")
    assert not line.lines("4", "covered")
    man.press("Space", "Return")
    man.reads("Message no. 1 (“one”), at 08:00")
    man.press("Return")
    assert len(line.lines("4", "covered")) == 1
    man.enter("radio 1 code=11")
    man.click("Note his read-back")
    man.reads("Radio 11 to train 1 stands")


def test_the_local_instruction_is_one_key_away(cabin):
    _line, man = cabin("double", "4")
    man.menu("Write the local instruction…")
    man.top.text.setPlainText("<b>One</b>\n\nTwo")
    man.press("Tab"), man.type("Maes"), man.press("Return")
    man.press("Shift+F1")
    assert man.top.text.toPlainText() == "<b>One</b>\n\nTwo"


def test_a_repair_that_takes_too_long_leads_to_the_e_376(cabin):
    line, man = cabin("double", "4", "enter 1 3 4")
    man.menu("A driver tries to repair…")
    man.type("1"), man.press("Return")
    line.do("wait 15")
    man.desk.refresh()
    man.click("Write E 376…")
    man.reads("Driver's report of an incident")
