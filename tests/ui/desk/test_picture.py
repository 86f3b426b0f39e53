"""The picture of the line, the band of alarms, and a form in the place of the books."""

import pytest
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QApplication

from blokpost.views.diagram import STATES
from tests.support import REPORT
from tests.ui.desks import WORST
from tests.ui.driver import button, point_at, shown
from ui.widgets import symbols
from ui.widgets.factory import Kit
from ui.widgets.theme import THEMES


def pick(menu, words):
    item = next(item for item in menu.actions() if item.text().startswith(words))
    menu.close(), item.trigger()


def test_a_train_says_why_it_is_held_and_what_can_be_done(cabin):
    _line, man = cabin("double", "4", "enter 1 4 5; enter 2 3 4; wait 4")
    menu = point_at(man.window.diagram, train="2")
    assert man.desk.keys.chosen == "2" and man.sent()[-1] == "Cz 2 @3"
    assert (
        "No A 2: The section from Blok 4 to Blok 5 is occupied by train 1" in menu.accessibleName()
    )
    assert not next(item for item in menu.actions() if "A 2" in item.text()).isEnabled()
    pick(menu, "Report it out")
    man.press("Space", "Space", "Return")
    assert man.sent()[-1] == "D 2 @3"


def test_what_has_lapsed_while_its_menu_was_open_is_not_sent(cabin):
    line, man = cabin("double", "4", "3 A 1 @4")
    menu = point_at(man.window.diagram, train="1")
    line.do("3 E 1 @4")
    pick(menu, "Yes")
    assert man.sent() == [] and "no longer applies" in shown(man.window)


@pytest.mark.parametrize(
    ("sample", "post", "name", "held"),
    [
        ("double", "4", "Track from Blok 5 to Blok 4", [("works", "5>4")]),
        ("single", "7", "Section Blok 7 – Blok 8", [("works", "7=8")]),
        ("crossing", "8", "track 2", [("works", "")]),
    ],
)
def test_a_track_is_closed_from_the_picture_and_then_says_why(cabin, sample, post, name, held):
    _line, man = cabin(sample, post)
    menu = point_at(man.window.diagram, name=name)
    assert "Nothing in the book holds this track" in menu.accessibleName()
    pick(menu, "Close this track")
    man.fill("reason" if "reason" in man.top.fields else "text", "Tree"), man.press("Return")
    assert man.holds() == held
    menu = point_at(man.window.diagram, name=name)
    assert "(Tree)" in menu.accessibleName()
    pick(menu, "Open…")
    assert man.top is not man.window and man.holds() == held


def test_every_piece_of_the_worst_day_answers_and_the_keyboard_reaches_it(cabin):
    _line, man = cabin("double", "4", WORST)
    diagram = man.window.diagram
    man.tab_to(diagram)
    pieces, met = {shape.piece.name for shape in diagram.shapes if shape.piece}, set()
    for _step in range(len(diagram.shapes)):
        met.add(diagram.accessibleName())
        diagram.explain(diagram._piece, diagram.pos())
        QApplication.activePopupWidget().close()
        diagram._step(1)
    assert met == pieces and {"77", "1625", "1627", "1628", "448", "W1"} <= met


def test_alarms_take_their_room_from_the_line_and_open_into_a_list(cabin):
    line, man = cabin("double", "4", "4 here 9")
    man.look()
    window, row = man.window, man.row("9")
    before = row.mapTo(window, row.pos()), window.books.height()
    for alarm in ("3 SOS2 7 @4; 4 SOSz @3", "5 SOS3 8 @4; 4 SOSz @5"):
        line.do(alarm), man.look()
        assert (row.mapTo(window, row.pos()), window.books.height()) == before
    cards = window.alarms.alarms.cards
    assert [card.visibleRegion().isEmpty() for card in cards] == [False, True]
    man.click("▼ 2 alarms"), man.look()
    assert all(card.visibleRegion().boundingRect() == card.rect() for card in cards)


def test_a_form_leaves_the_line_and_the_trains_in_view_and_their_keys_working(cabin):
    line, man = cabin("double", "4", "4 A 1 @5; 5 B 1 @4")
    man.press("Ctrl+O"), man.type("4")
    form = man.top
    line.do("3 A 2 @4"), man.press("F5"), man.type("0")
    assert man.sent()[-1] == "B 2 @3" and form.fields.given()["speed"] == "40"
    assert form.isVisible() and not form.isWindow() and button(form, "Issue")
    assert man.window.diagram.visibleRegion().boundingRect().width() > 1300


def test_a_draft_on_a_tab_behind_is_not_thrown_away_unasked(cabin, monkeypatch):
    _line, man = cabin("double", "4")
    monkeypatch.setattr(Kit, "confirm", lambda *question: False)
    man.press("Ctrl+O"), man.type("12")
    form = man.top
    man.window.books.setCurrentIndex(0)
    assert not man.window.clerk.close_all() and form.isVisible()


def test_undoing_in_a_form_cancels_no_line(cabin):
    _line, man = cabin("double", "4", "enter 1 3 4")
    man.press("Down", "F2", "Ctrl+T")
    form = man.top
    man.tab_to(form.forward), man.press("Ctrl+Z")
    assert man.top is form and man.sent()[-1] == "A 1 @5"


def test_the_next_step_of_a_train_in_distress_is_its_e377(cabin):
    _line, man = cabin("double", "4", f"enter 1 3 4; 4 form E376 1 {REPORT}")
    man.press("Down", "F2")
    assert man.top.spec.kind == "E377" and "A 1 @5" not in man.sent()


def test_no_state_of_a_track_or_a_train_rests_on_colour():
    assert set(symbols.LOOKS) == set(STATES)
    assert len({look[1:] for look in symbols.LOOKS.values()}) == len(STATES)
    shapes = {
        state: (body == "paper", line) for state, (body, _ink, line) in symbols.TOKENS.items()
    }
    assert len({shapes[state] for state in ("asked", "accepted", "occupied", "cancelling")}) == 4


def luminance(colour):
    """WCAG 2."""
    red, green, blue = (
        part / 12.92 if part <= 0.04045 else ((part + 0.055) / 1.055) ** 2.4
        for part in QColor(colour).getRgbF()[:3]
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


@pytest.mark.parametrize("theme", THEMES.values())
def test_every_ink_has_its_contrast_on_every_paper(theme):
    inks = (theme.ink, theme.faint, theme.accent, theme.good, theme.caution, theme.danger)
    papers = (theme.paper, theme.window, theme.caution_paper, theme.danger_paper)
    pairs = [(ink, paper) for ink in inks for paper in papers]
    for pair in (*pairs, (theme.ink, theme.rule), ("white", "#b3141c")):
        dark, light = sorted(map(luminance, pair))
        assert (light + 0.05) / (dark + 0.05) >= 4.5, pair
