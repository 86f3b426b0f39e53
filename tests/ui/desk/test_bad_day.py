"""Closures, alarms, assistance and sidings, worked in the window."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from blokpost.rules.actions import Action
from blokpost.views.offers import next_steps
from tests.ui.driver import button, shown, wait
from tests.ui.tour import REPORT
from ui.forms.filling import FormDialog

DISTRESS = f"form E376 38 nature=distress assisted_ahead=A {REPORT}"


def sent(man):
    return [(x.code, x.peer, x.details.lasting) for x in man.post.state.exchanges if x.mine]


def test_a_track_is_closed_and_opened_with_the_neighbours_word(cabin):
    line, man = cabin("double", "4")
    man.menu("Close a track…")
    man.reads("own entry")
    man.press("Return")
    man.reads("Still missing: To")
    man.choose("peer", "Blok 5"), man.choose("rail", "from Blok 5")
    man.press("Return")
    man.reads("Still missing: Reason")
    man.enter("<b>Broken rail</b>")
    assert man.holds() == [("works", "5>4")]
    marked = [label for label in man.window.findChildren(QLabel) if "<b>" in label.text()]
    assert {label.textFormat() for label in marked} == {Qt.TextFormat.PlainText}
    line.deliver(man.post.id), line.do("5 agree @4")
    man.click("Open…")
    man.reads("This ends the closure")
    man.press("Return", "Space", "Return")
    assert man.holds()
    line.deliver(man.post.id), line.do("5 agree @4")
    assert not man.holds()


def test_of_two_closures_he_opens_the_one_that_he_chose(cabin):
    line, man = cabin("single", "7", "7 close-track @8 Sleepers; 8 close-track @7 Tree")
    man.click("agreed")
    line.deliver(man.post.id), line.do("8 agree @7")
    man.menu("Open a track again…")
    man.press("Return")
    man.reads("Still missing")
    man.choose("of", "Tree")
    man.press("Return", "Space", "Return")
    line.deliver(man.post.id), line.do("8 agree @7")
    assert [hold.subject for hold in man.post.scene().holds] == ["Sleepers"]


def test_a_train_that_came_back_needs_the_confirmations_of_d(cabin):
    _line, man = cabin("single", "7", "enter 900 7 8")
    man.menu("Train has come back…")
    man.enter("900")
    man.reads("has come back")
    man.press("Return")
    man.reads("B6)")
    man.press("Space", "Space", "Return")
    man.has("returned")


def test_assistance_goes_in_on_sight(cabin):
    line, man = cabin("single", "8", f"enter 38 7 8; 7 {DISTRESS}")
    man.click("Send a train in")
    man.enter("17")
    line.deliver(man.post.id), line.do("7 agree 17 @8")
    man.click("S 422 17")
    assert man.top.fields.given()["assistance"]
    man.top.fields.enter({"signal": "K8", "on_sight": "the whole section"})
    man.click("Issue", "I have checked", "Issue", "Close", "C 17")
    man.has("C")
    assert man.post.state.exchanges[-1].details.on_sight


def test_the_post_that_took_the_report_is_offered_the_restart(cabin):
    _line, man = cabin("single", "7", f"enter 38 7 8; 7 {DISTRESS}")
    man.click("Write E 377…")
    assert man.top.action({}).details["follows"] == "1"
    assert man.top.fields.editors["helper"].widget.isVisible()


@pytest.mark.parametrize(
    ("answer", "details"), [("It has left the siding towards Blok 8", "8"), ("It is wholly", "")]
)
@pytest.mark.parametrize("typed", [False, True])
def test_da_asks_where_its_train_is(cabin, answer, details, typed):
    _line, man = cabin("siding", "Y", "Y Aa 16 @7; 7 Ba 16 @Y")
    man.enter("da 16 @7") if typed else man.press("Down", "F3")
    man.press("Return")
    man.reads("Still missing")
    man.click(answer, "Send")
    said = man.post.state.exchanges[-1].details
    assert (said.leaves, said.stays) == (details, not details)


def test_an_alarm_holds_the_chosen_section_and_informs_the_rest(cabin):
    line, man = cabin("double", "4")
    man.press("F12", "F5", "5", "5")
    assert not sent(man)
    man.press("F10")
    assert sent(man) == [("SOS5", "5", True), ("SOS5", "3", False)]
    assert [(h.train, h.rail) for h in man.post.scene().holds] == [("55", "4=5")]
    line.deliver(man.post.id), line.do("5 SOSz @4; 3 SOSz @4")
    man.click("Give the all clear…", "I have checked", "Send")
    line.deliver(man.post.id), line.do("5 agree @4")
    assert not man.holds()


def test_enter_takes_the_track_that_has_the_focus(cabin):
    _line, man = cabin("double", "4")
    man.press("F12", "F3")
    man.tab_to(button(man.top, "Track from Blok 3"))
    man.press("Return")
    assert man.holds() == [("runaway", "3>4")]


def test_stop_and_examine_goes_to_one_post(cabin):
    _line, man = cabin("double", "4")
    man.press("F12", "F1", "Return")
    assert not sent(man)
    man.press("F10")
    assert sent(man) == [("SOS1", "5", True)]


@pytest.mark.parametrize(("post", "others"), [("7", ["8", "Y"]), ("Y", ["7", "8"])])
def test_nobody_gets_an_alarm_twice(cabin, post, others):
    _line, man = cabin("siding", post, "Y Aa @7; 7 Ba @Y")
    man.press("F12", "F2", "Return")
    assert sorted(peer for code, peer, _lasting in sent(man) if code == "SOS2") == others


def test_e_names_what_it_cancels(cabin):
    _line, man = cabin("double", "5", "4 A 9 @5; 5 B 9 @4; 5 SOS1 9 @4")
    man.menu("Cancel a line with E…")
    man.choose("of", "A 9")
    man.reads("The A under no.")
    man.press("Return")
    assert man.post.state.exchanges[-1].target.code == "A"


def test_a_b_that_is_overtaken_is_cancelled_from_its_reminder(cabin):
    _line, man = cabin("double", "5", "4 A 9 @5; 5 B 9 @4; 4 close-track @5 Tree")
    man.click("Cancel with E…")
    man.reads("The A under no.")
    man.press("Return")
    man.has("E")


def test_a_chosen_line_that_goes_is_not_replaced_by_another(cabin):
    line, man = cabin("single", "7", "8 close-track @7 Tree; 8 close-track @7 Flood")
    man.menu("Open a track again…")
    man.choose("of", "Tree")
    line.do("8 E of=close-track:4 @7; 7 Ez @8")
    man.desk.refresh()
    man.press("Return")
    man.reads("Still missing")


def test_the_banner_says_when_an_alarm_only_informs(cabin):
    _line, man = cabin("double", "4", "3 SOS3 track=none @4")
    assert "for your information" in shown(man.window.alarms)


def test_a_banking_engine_is_named_with_its_train(cabin):
    _line, man = cabin("double", "4", "enter 1628 4 5")
    man.press("F4")
    man.type("900")
    man.choose("peer", "Blok 5")
    man.choose("code", "C —"), man.choose("banks", "1628")
    man.press("Return")
    assert man.post.state.exchanges[-1].details.banks == "1628"


def test_standing_closures_leave_the_next_step_in_view(cabin):
    closures = ";".join(f"4 close-track @3 Works {n}; 3 agree @4" for n in range(5))
    _line, man = cabin("double", "4", f"{closures}; 4 A 1 @5; 5 B 1 @4")
    assert not wait(lambda: button(man.window, "C 1")).visibleRegion().isEmpty()


@pytest.mark.parametrize(("sample", "post"), [("double", "4"), ("cabins", "I"), ("slot", "M")])
def test_a_report_can_be_given_its_section_or_none(cabin, sample, post):
    _line, man = cabin(sample, post)
    man.enter(f"form E376 38 nature=distress assisted_ahead=A {REPORT}")
    section = man.top.section
    assert section.isVisible()
    section.setCurrentIndex(section.count() - 1)
    man.click("Read back", "Next", "The read-back", "Register")
    assert man.post.state.forms == 1


def test_at_a_siding_f4_starts_on_aa_and_not_on_e(cabin):
    _line, man = cabin("siding", "Y", "Y Aa 16 @8; 8 Ba @Y")
    man.press("F4")
    assert man.top.value("code") == "Aa"


def test_a_works_train_is_offered_its_order_and_then_its_c(cabin):
    steps = "7 close-track @8 Las; 8 agree @7; 7 assist 900 @8; 8 agree 900 @7"
    line, man = cabin("single", "7", steps)
    order = next_steps(man.post.scene())[0].action
    assert (order.text, order.details) == ("S422", {"s378": "yes"})
    line.do(f"7 {order} signal=K7")
    man.press("Down", "F2")
    man.has("C")


@pytest.mark.parametrize(("peer", "track"), [("Blok 5", "5-4"), ("Blok 3", None)])
def test_a_typed_track_is_not_exchanged_for_another_in_the_dialog(cabin, peer, track):
    _line, man = cabin("double", "4")
    man.enter("CCV track=5-4"), man.choose("peer", peer)
    assert man.top.action().details.get("track") == track


def test_a_typed_end_stays_an_end_in_the_dialog(cabin):
    _line, man = cabin("double", "4")
    man.enter("CCV end=yes"), man.choose("peer", "Blok 5")
    assert "end" in man.top.action().details


def test_a_form_for_one_train_does_not_bring_up_anothers_draft(cabin):
    _line, man = cabin("double", "4")
    for train in ("1628", "1630"):
        man.window.clerk.write_form(Action("form", train, "5", text="S422"))
    assert len(man.window.findChildren(FormDialog)) == 2


def test_a_tick_confirms_only_the_statement_that_it_was_given_for(cabin):
    _line, man = cabin("double", "4")
    man.enter("settle @5"), man.fill("out", "1628"), man.fill("in", "1627")
    man.top.free.box.setChecked(True)
    man.top.fields["out"].clear()
    assert not man.top.free.box.isChecked()


def test_a_tick_confirms_only_the_notice_that_it_was_given_for(cabin):
    _line, man = cabin("paper", "4")
    man.window.clerk.hear_notice(Action("lifted", "1", "5", text="protection", heard=True))
    man.top.sure.box.setChecked(True)
    man.top.fields["train"].setEditText("2")
    assert not man.top.sure.box.isChecked()
