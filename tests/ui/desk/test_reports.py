"""Parts, wagons, closed tracks at the post and the person in charge, worked in the window."""

import pytest
from msgspec.structs import replace

from blokpost.rules.actions import Action
from blokpost.rules.railway.records import Place
from blokpost.views import reports
from tests.support import REPORT

HELPER = "3 assist 90 @4; 4 agree 90 @3; 3 form S422 90 signal=B3 s378=yes; 3 C 90 @4; 4 Cz 90 @3"


def test_a_train_is_divided_and_the_mistake_is_taken_back(cabin):
    line, man = cabin("double", "4", "enter 1628 3 4; 4 here 77")
    man.menu("A train is divided…")
    man.press("Return")
    man.reads("Still missing: Train")
    man.choose("what", "1628")
    man.reads("Its part 1628/2 stands on the track from Blok 3, in the section")
    man.press("Return")
    assert "part 1628/2 3>4" in line.held("4")
    assert "part of train 1628" in man.row("1628/2").accessibleName()
    man.menu("Take back a mistaken report…")
    man.press("Return")
    man.reads("never was in the section. Is that certain?")
    assert "part 1628/2 3>4" in line.held("4")
    man.press("Space", "Return")
    assert line.held("4") == ["occupied 1628 3>4"]


def test_wagons_are_left_in_a_section_and_fetched(cabin):
    line, man = cabin("double", "4")
    man.menu("Wagons are left behind…")
    man.choose("what", "Track from Blok 3")
    man.press("Return")
    assert line.held("4") == ["wagons W1 3>4"] and man.label("F2").endswith("Send help…")
    man.click("Join…")
    man.reads("First send one in")
    man.press("Escape")
    line.deliver("4"), line.do(HELPER)
    man.press("F2")
    assert man.top is man.window, "what arrived must not give F2 another meaning"
    man.enter("W1"), man.press("F2", "Return")
    assert line.held("4") == ["occupied 90 3>4"] and man.desk.keys.chosen == "90"


def test_a_choice_that_has_gone_does_not_fall_to_the_next(cabin):
    line, man = cabin("double", "4", "4 here 1; 4 here 2")
    man.menu("A train is divided…")
    man.choose("what", "Train 1")
    line.do("4 gone 1")
    man.press("Return")
    man.reads("Still missing: Train")
    assert line.at("4") == ["2"]


def test_the_row_of_a_part_offers_its_own_e377(cabin):
    steps = f"enter 1 3 4; 4 form E376 1 {REPORT} ahead=BC"
    _line, man = cabin("double", "4", steps)
    offers = {str(offer.action) for offer in man.desk.view.board.trains["1/2"].offers}
    assert {"form E377 1/2 follows=1", "assist track=3-4 @3"} <= offers
    more = reports.more_for(man.post.scene(), "1")
    assert [offer.action.verb for offer in more] == ["divide", "wagons"]


def test_a_train_stands_on_the_line_by_which_it_arrived(cabin):
    _line, man = cabin("double", "4")
    man.press("Ctrl+J"), man.type("77")
    man.choose("peer", "from Blok 3")
    man.press("Return")
    assert man.post.scene().here("77").place == Place(side="3", inward=True)
    man.reads("running line from Blok 3: 77"), man.reads("held by a train at the post")
    assert man.label("F2") == "A 77 · Blok 5 · Ask for the section"
    man.window.clerk.place("77")
    assert man.top.build().details == {"track": "3-4"}


def test_a_station_track_is_closed_handed_over_and_opened(cabin):
    line, man = cabin("crossing", "8", "8 wagons W1 track=2")
    man.menu("Close a track at this post…")
    man.choose("what", "Track 2"), man.fill("text", "Points")
    man.reads("The track is not empty")
    man.press("Return", "Space", "Return")
    man.reads("track 2: W1 2 · closed")
    man.click("Name who is in charge…")
    man.enter("Jan Maes"), man.press("Space", "Return")
    assert (
        "2 · closed: Points · Jan Maes is in charge" in man.window.diagram.accessibleDescription()
    )
    man.click("Open…")
    man.reads("must hand it back")
    man.press("Escape"), man.click("Take the track back…")
    man.reads("everybody off the track?")
    man.press("Return", "Space", "Return"), man.click("Open…")
    man.press("Return", "Space", "Return")
    assert not line.held("8")
    books = man.post.books
    assert [books.across(x).render("en") for x in line.lines("8", None)[-4:]] == [
        "Closed: track 2 (Points)",
        "Jan Maes takes charge of track 2",
        "Jan Maes hands back track 2",
        "Open again: track 2 (Points)",
    ]


@pytest.mark.parametrize("sample", ["double", "single"])
def test_a_closed_section_is_given_to_a_person_in_charge(cabin, sample):
    post, peer = ("4", "5") if sample == "double" else ("7", "8")
    line, man = cabin(sample, post, f"{post} close-track @{peer} Rails; {peer} agree @{post}")
    man.menu("Give a closed track to a person in charge…")
    man.enter("Jan")
    man.reads("Jan is in charge")
    man.menu("The person in charge hands the track back…")
    man.press("Return", "Space", "Return")
    assert [hold.split()[0] for hold in line.held(post)] == ["works"]


def test_a_typed_report_is_queried_under_its_own_title(cabin):
    _line, man = cabin("crossing", "8", "8 close-track track=2 Points")
    man.enter("open-track track=2")
    assert man.top.windowTitle().startswith("Open a track at this post")
    man.reads("Open again: track 2 (Points)")


def test_a_person_in_charge_is_heard_of_by_telephone(cabin):
    line, man = cabin("paper", "4")
    man.window.clerk.hear_notice(Action("hold", peer="3", heard=True))
    man.choose("kind", "person in charge")
    man.press("Return")
    man.reads("Still missing: Person in charge")
    man.enter("Jan")
    man.reads("Jan is in charge")
    man.click("Note as lifted…")
    man.press("Space", "Return")
    assert not line.held("4")


def test_radio_code_4_asks_for_the_section(cabin):
    line, man = cabin("double", "4")
    man.menu("Radio message…")
    man.type("9"), man.choose("code", "4 — "), man.choose("peer", "Blok 5")
    man.press("Return")
    man.reads("It will hold that section")
    man.press("Space", "Return")
    assert "distress 9 4=5" in line.held("4")


def test_what_stands_is_completed_before_it_is_confirmed(cabin):
    line, man = cabin("crossing", "8", "8 here 60 track=1")
    man.post.ledger.state = replace(man.post.state, unchecked=True)
    man.desk.refresh()
    man.click("Check…")
    check, head = man.top, man.post.head
    man.press("Return")
    assert man.post.head == head and "Train 60 · here, on track 1" in check.standing.toPlainText()
    man.click("I have compared", "Wagons…")
    man.choose("what", "Track 2"), man.press("Return")
    assert man.top is check and "W1" in check.standing.toPlainText() and not check.value("seen")
    man.click("I have compared", "Confirm")
    assert man.top is man.window and line.at("8") == ["60 1", "W1 2"]
    assert not man.post.state.unchecked


def test_a_second_works_train_is_sent_onto_a_closed_track(cabin):
    first = "7 assist 1 @8; 8 agree 1 @7; 7 form S422 1 signal=K s378=yes @8; 7 C 1 @8; 8 Cz 1 @7"
    line, man = cabin("single", "7", f"7 close-track @8 Rails; 8 agree @7; {first}")
    man.click("Send a train in"), man.type("2")
    man.reads("Does the driver of train 2 know of this?")
    man.press("Return", "Space", "Return")
    line.deliver("7"), line.do("8 agree 2 @7")
    man.press("F2")
    man.top.fields.enter({"signal": "K"})
    man.press("Return")
    man.reads("occupied by train 1")
    man.press("Space", "Return", "Escape", "F2")
    assert {"occupied 1 7=8", "occupied 2 7=8"} <= set(line.held("7"))


def test_thirty_trains_at_the_post_are_counted_and_cleared(cabin):
    line, man = cabin("crossing", "8", "; ".join(f"8 here {n}" for n in range(101, 131)))
    man.reads("which track?: 101 102")
    assert len(man.desk.view.board.trains) == 30 and "▼" in man.window.trains.hidden.text()
    man.click("Say which…", "Tick them all", "Train 107")
    line.do("8 here 200")
    man.press("Return")
    assert line.at("8") == ["107", "200"]


def test_thirty_calls_are_all_shown_and_counted(cabin):
    wagons = "; ".join(f"4 wagons W{n} track=4-5 @5" for n in range(1, 31))
    _line, man = cabin("double", "4", f"cut 4 5; {wagons}")
    man.reads("say these 30 things")
    man.reads("30. Take note: wagons W30")
    man.press("F11")
    assert man.post.unspoken(), "its button was out of view"
    man.press("F11")
    assert not man.post.unspoken()
