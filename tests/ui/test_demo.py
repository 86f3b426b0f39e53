"""The demo in one window."""

import pytest
from PySide6.QtCore import QLocale

from blokpost import samples
from blokpost.errors import StorageError
from tests.ui.driver import point_at, shown, wait
from tests.ui.forms.test_filling import fill
from tests.ui.visitor import Visitor
from ui.demo.window import Demo, system_language


@pytest.fixture
def visit(tmp_path):
    opened = []

    def open_demo(name="double", language="en"):
        opened.append(Demo(name, tmp_path, language))
        opened[-1].resize(1346, 718)
        opened[-1].show()
        return opened[-1], Visitor(opened[-1])

    yield open_demo
    for demo in opened:
        demo.shut()
        demo.deleteLater()


# Each of the others differs from one of these only in what the guidance does not touch.
@pytest.mark.parametrize("name", sorted({*samples.NAMES} - {"bridge", "single", "siding"}))
def test_the_guidance_leads_through_a_train_and_a_refusal(visit, name):
    demo, visitor = visit(name)
    for _step in range(90):
        if not visitor.follow():
            break
    assert demo.guidance.text().startswith("Refused, with the rule")
    assert "Not allowed (rule B2)" in shown(demo)
    lines = [x for place in demo.places.values() for x in place.desk.post.books.train("1628", 50)]
    assert {"A", "C", "D"} <= {x.announcement for x in lines} and all(x.answer for x in lines)


def test_a_day_with_a_divided_train_is_worked_by_keys(visit):
    demo, man = visit()

    def at(post, *keys):
        man.settle()
        while demo.chosen != post:
            man.press("PgDown")
        man.press(*keys)

    at("3", "F4"), man.enter("1628"), at("4", "F5"), at("3", "F2"), at("4", "F5", "Ctrl+I")
    fill(man, by="b", nature="2", place="3,0", regime="41", towards="Blok 4")
    fill(man, ahead="f", assisted_ahead="r")
    man.press("Return", "Return", "Space", "Return", "Escape")
    assert "part of train 1628" in man.row("1628/2").accessibleName()
    # The front part goes on.
    man.press("Ctrl+G")
    fill(man, delivery="b", train="1628", towards="Blok 4", movement="21", regime="31")
    fill(man, crossings="61", grade="chef")
    man.press("Return", "Return", "Space", "Return", "Escape", "F2")
    at("5", "F5"), at("4", "F2"), at("5", "F5"), at("4", "F3", "Space", "Space")
    man.reads("except the part"), man.reads("1628/2 stays in the section")
    man.press("Space", "Return"), at("3", "F5"), at("5", "F3", "Space", "Space", "Space", "Return")
    at("4", "F5"), at("3", "F4"), man.enter("1630")
    man.reads("Not allowed")
    # A helper fetches the rear.
    man.press("Escape"), man.enter("1628/2"), man.press("F2"), man.enter("90")
    at("4", "F5"), at("3", "F2")
    fill(man, signal="B 3", on_sight="Blok 4")
    man.press("Return")
    man.reads("Beyond the signal: Track to Blok 4: 1628/2, a part of a train")
    man.press("Space", "Return", "Escape", "F2"), at("4", "F5")
    man.enter("1628/2"), man.press("F2")
    man.reads("1628/2 is joined to train 90")
    man.press("Return", "F3", "Space", "Space", "Space", "Return"), at("3", "F5")
    man.settle()
    wait(
        lambda: {x.state for each in demo.diagram.picture.stretches for x in each.lanes} == {"free"}
    )
    man.press("F4"), man.enter("1630"), at("4", "F5")
    wait(lambda: demo.desk_of("3").post.scene().permit("4", "1630"))


def test_a_post_that_is_asked_calls_and_the_line_shows_it(visit):
    demo, visitor = visit()
    visitor.follow()
    assert "Blok 4 ● answer" in shown(demo) and "to Blok 4: 1628 asked" in shown(demo)
    visitor.press("F5")
    assert not demo.desk_of("4").post.state.exchanges[0].answer
    point_at(demo.diagram, post="4")
    assert demo.chosen == "4"


def test_all_posts_follow_one_change_of_language(visit):
    demo, visitor = visit()
    visitor.desk.change_settings(language="fr")
    wait(lambda: {place.desk.kit.language for place in demo.places.values()} == {"fr"})
    visitor.press("PgDown")
    assert "Aucun train" in shown(demo) and visitor.follow()


def test_it_is_not_opened_twice(visit):
    visit()
    with pytest.raises(StorageError, match="already using"):
        visit()


@pytest.mark.parametrize(("system", "used"), [("fr_BE", "fr"), ("nl_BE", "nl"), ("de_BE", "en")])
def test_it_speaks_the_systems_language(monkeypatch, system, used):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
    assert system_language() == used
