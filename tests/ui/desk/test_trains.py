"""The rows, the diagram and the queries."""

import pytest

from blokpost.books.settings import Settings
from blokpost.timetable.model import Call, Run
from tests.ui.desks import CROSSING, SIZES, desks
from tests.ui.driver import shown
from ui.desk.keyboard import OfferButton

FOR_NINE = '1 A 7 to="{}" @V; V B 7 @1'


def rows(man):
    man.look()
    return [row.face and row.face.number for row in man.window.trains.rows if row.isVisible()]


def test_a_row_says_where_its_train_is_and_what_comes_next(cabin):
    line, man = cabin("double", "4", "wait 7; 3 A 1 @4")
    calls = tuple(Call(post, 480 + 4 * n, 480 + 4 * n) for n, post in enumerate("345"))
    man.desk.timetable = [Run("1", (6,), calls)]

    def after(steps):
        line.do(steps), man.look()
        row = man.row("1")
        return [row.accessibleName(), *(b.accessibleName() for b in row.buttons if b.offer)]

    assert after("")[0].endswith("Blok 3: Is the section free for train no. 1?")
    assert after("")[1:] == ["B · Yes", "X · No"] and man.row("1").face.asks
    asked = after("4 B 1 @3; 3 C 1 @4; 4 Cz 1 @3; 4 A 1 @5")
    assert asked[0].endswith("from Blok 3 to Blok 5 · waits for the answer of Blok 5")
    assert asked[1:] == ["C 1 · Blok 5 · Report the entry"] and not man.row("1").face.asks
    assert after("5 X 1 @4; wait 4; enter 1 4 5; leave 1 3 4") == [
        "1 · +7 min · from Blok 3 to Blok 5 · in the section to Blok 5, since 08:11"
        " · waits until Blok 5 reports it out"
    ]
    line.do("leave 1 4 5")
    assert rows(man) == []


def test_rows_keep_their_places(cabin):
    line, man = cabin("double", "4", "enter 1 4 5")
    man.look(), line.do("enter 2 4 3"), man.look(), line.do("4 here 3")
    assert rows(man) == ["1", "2", "3"]
    line.do("leave 1 4 5")
    assert rows(man) == [None, "2", "3"]
    man.enter("3"), man.enter("renumber 3 as=33")
    assert rows(man) == [None, "2", "33"] and man.desk.keys.chosen == "33"
    line.do("3 A 4 @4")
    assert rows(man) == ["4", "2", "33"]


def test_every_busy_desk_keeps_its_rows_and_its_book_and_shows_no_key_twice():
    fitting = {}
    for name, size, man in desks(Settings("fr", sound=False)):
        window, book = man.window, man.window.books.currentWidget()
        whole = [r for r in window.trains.rows if r.visibleRegion().boundingRect() == r.rect()]
        fitting[name, size] = len(whole)
        assert window.size().toTuple() == SIZES[size]
        shown_keys = [b.key for b in window.findChildren(OfferButton) if b.key and b.isVisible()]
        assert len(set(shown_keys)) == len(shown_keys), name
        if size == "laptop":
            assert book.rowAt(book.viewport().height() - 1) - book.rowAt(0) >= 8, name
            assert not book.horizontalScrollBar().maximum(), name
            assert window.diagram.visibleRegion().boundingRect() == window.diagram.rect(), name
            assert window.diagram.height() + window.alarms.wanted > window.height() / 3, name
    assert min(fitting["six", "laptop"], fitting["junction", "laptop"]) >= 5
    assert min(fitting["six", "small"], fitting["junction", "small"]) >= 2


def test_the_first_train_of_a_crossing_stays_in_view(cabin):
    line, man = cabin("crossing", "8", CROSSING)
    assert "60 · from Blok 7 to Blok 9 · here, on track 2" in shown(man.window)
    assert "track 1: 86 1; track 2: 60 2" in man.window.diagram.accessibleDescription()
    man.press("F5"), line.do("wait 6")
    man.press("F3"), man.enter("86"), man.press("Space", "Space", "Return")
    line.deliver("8"), line.do("9 Dz 86 @8")
    man.enter("60"), man.press("F2")
    assert man.sent()[-2:] == ["D 86 @9", "A 60 @9"] and sorted(rows(man)) == ["60", "86"]


def test_d_asks_for_the_track_and_none_shows_free_until_it_is_known(cabin):
    _line, man = cabin("crossing", "8", "enter 60 7 8; enter 86 9 8; wait 6; leave 86 9 8")
    assert [track.state for track in man.window.diagram.picture.sites[0].tracks] == ["unknown"] * 2
    man.enter("60"), man.press("F3"), man.enter("6")
    man.press("Return")
    assert man.sent()[-1] != "D 60 @7"
    man.top.fields["train"].setText("60")
    man.tab_to(man.top.ticks[0]), man.press("Space", "Space", "2", "Return")
    assert man.post.scene().here("60").place.track == "2"


@pytest.mark.parametrize("destination", ["Blok 9", "blok9", "9"])
def test_a_junction_sends_a_train_the_way_of_its_destination(cabin, destination):
    _line, man = cabin("junction", "V", FOR_NINE.format(destination))
    assert "to Blok 9" in man.row("7").accessibleName()
    assert f"7 for {destination}" in man.window.diagram.accessibleDescription()
    man.press("Down", "F2")
    assert man.sent()[-1] == "A 7 @9"


def test_a_junction_takes_no_way_for_a_destination_that_it_does_not_know(cabin):
    _line, man = cabin("junction", "V", FOR_NINE.format("Gent"))
    assert "for Gent" in shown(man.window)
    man.press("Down", "F2", "Return")
    man.reads("Still missing: To"), man.reads("is for Gent")
    man.press("Down", "Return")
    assert man.sent()[-1] == "A 7 @2"


@pytest.mark.parametrize(
    ("sample", "post", "steps", "typed", "query"),
    [
        ("junction", "V", FOR_NINE.format("Blok 9"), "A 7 @2", "is for Blok 9"),
        ("junction", "V", FOR_NINE.format("Gent"), "A 7 @1", "turns it back"),
        ("double", "4", "", "A 7 to=3 @5", "is for 3"),
        ("double", "4", "3 A 7 @4; 4 B 7 @3; 4 A 7 @5; 5 B 7 @4", "C 7 @5", "not yet entered"),
        ("double", "4", "3 A 7 @4; 4 X 7 @3; 4 A 7 @5; 5 B 7 @4", "C 7 @5", "not yet entered"),
        ("crossing", "8", "8 here 1 track=1; enter 2 9 8; 7 A 7 @8", "B 7 @7", "No track is left"),
        ("double", "4", "4 here 448 @5; 3 A 7 @4", "B 7 @3", "448 stands on the running line"),
    ],
)
def test_a_likely_slip_is_queried_and_enter_alone_does_not_send_it(
    cabin, sample, post, steps, typed, query
):
    _line, man = cabin(sample, post, steps)
    before = man.sent()
    man.enter(typed), man.press("Return", "Return")
    assert query in shown(man.top) and man.sent() == before
    man.press("Space", "Return")
    assert man.sent() == [*before, typed.replace(" to=3", "")]


@pytest.mark.parametrize(("minutes", "queried"), [(1.9, True), (2, False)])
def test_a_d_after_less_than_half_the_running_time_is_queried(cabin, minutes, queried):
    _line, man = cabin("double", "4", f"enter 7 3 4; wait {minutes}")
    man.press("Down", "F3", "Space", "Space", "Return")
    assert (man.sent()[-1] != "D 7 @3") == queried == ("entered only at" in shown(man.top))


def test_a_train_that_starts_here_is_placed_and_ends_with_a_query(cabin):
    _line, man = cabin("crossing", "8")
    man.press("Ctrl+J"), man.type("50"), man.press("Tab", "1", "Return")
    assert "here, on track 1" in shown(man.window)
    man.enter("gone 50"), man.press("Return")
    assert rows(man) == ["50"]
    man.press("Space", "Return")
    assert rows(man) == []


@pytest.mark.parametrize("keys", [["F5"], ["F5", "F2"]])
def test_the_last_line_is_cancelled_from_where_it_stands(cabin, keys):
    _line, man = cabin("double", "4", "3 A 7 @4")
    man.press(*keys)
    peer = man.sent()[-1][-1]
    man.click("Cancel with E…") if len(keys) == 1 else man.press("Ctrl+Z")
    man.press("Return")
    cancel = man.post.state.exchanges[-1]
    assert (cancel.code, cancel.peer, cancel.target.code) == ("E", peer, "A")


def test_the_diagram_shows_a_link_going_and_coming_back(cabin):
    line, man = cabin("double", "4", "cut 4 5")
    assert "Blok 5 ✕ no link" in man.window.diagram.accessibleDescription()
    line.phone("4 A 7 @5; 5 B 7 @4"), line.do("wait 1; mend 4 5")
    man.reads("link back at 08:01: the books agree")


def test_the_diagram_shows_a_signal_that_is_ordered_clear(cabin):
    _line, man = cabin("cabins", "OG", "enter 7 X OG; OG Sg 7 @I")
    assert "A3: 7" in man.window.diagram.accessibleDescription()


def test_entering_a_train_again_keeps_its_place(cabin):
    _line, man = cabin("crossing", "8", "8 here 448 @7")
    man.press("Ctrl+J"), man.enter("448")
    assert man.post.scene().here("448").place.side == "7"
    man.enter("here 448"), man.press("Return")
    assert man.holds() and "frees the track" in shown(man.top)


def test_a_track_that_holds_another_train_is_queried_with_the_d(cabin):
    _line, man = cabin("crossing", "8", "8 here 50 track=1; enter 60 7 8; wait 6")
    man.enter("D 60 @7"), man.press("Space", "Space", "1", "Return")
    assert "Train 50 stands on track 1" in shown(man.top) and man.sent()[-1] != "D 60 @7"


def test_a_c_for_a_train_in_distress_in_rear_is_queried(cabin):
    steps = "enter 7 3 4; 4 A 7 @5; 5 B 7 @4; 3 SOS4 7 @4; 4 SOSz @3"
    _line, man = cabin("double", "4", steps)
    man.press("Down", "F2")
    assert "is in distress" in shown(man.top) and "C 7 @5" not in man.sent()


def test_a_train_that_got_x_keeps_its_row_until_it_is_invited(cabin):
    line, man = cabin("single", "8", "8 here 448 @7; 7 A 300 @8; 8 X 300 @7")
    assert "300 · from Blok 7 · refused at 08:00" in shown(man.window)
    line.do("8 gone 448"), man.enter("300"), man.press("F2")
    assert rows(man) == [] and man.post.state.exchanges[0].invited


def test_what_is_repainted_in_part_equals_the_whole(cabin):
    line, man = cabin("double", "4")
    window, diagram = man.window, man.window.diagram
    man.look()
    area = diagram.rect().translated(diagram.mapTo(window, diagram.rect().topLeft()))
    for step in ("3 A 1 @4", "4 B 1 @3", "3 C 1 @4", "5 A 2 @4", "4 X 2 @5", "4 D 1 @3", "3 Dz @4"):
        line.do(step), man.look()
        on_screen = window.screen().grabWindow(window.winId(), *area.getRect()).toImage()
        whole = diagram.grab().toImage().convertToFormat(on_screen.format())
        assert on_screen == whole, step
        table = window.books.currentWidget().lines
        assert table.lines == [x for x in man.post.books.all() if x.book == table.lines[0].book]
