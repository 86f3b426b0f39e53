"""The demo in one window."""

import pytest
from PySide6.QtCore import QLocale

from blokpost import samples
from blokpost.errors import StorageError
from tests.ui.driver import shown, wait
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


@pytest.mark.parametrize("name", samples.NAMES)
def test_the_guidance_leads_through_a_train_and_a_refusal(visit, name):
    demo, visitor = visit(name)
    for _step in range(90):
        if not visitor.follow():
            break
    assert demo.guidance.text().startswith("Refused, with the rule")
    assert "Not allowed (rule B2)" in shown(demo)
    lines = [x for place in demo.places.values() for x in place.desk.post.books.train("1628", 50)]
    assert {"A", "C", "D"} <= {x.announcement for x in lines} and all(x.answer for x in lines)


def test_a_post_that_is_asked_calls_and_the_line_shows_it(visit):
    demo, visitor = visit()
    visitor.follow()
    button = demo.line_view.buttons["4"]
    assert (button.property("role"), button.accessibleDescription()) == ("calling", "● answer")
    assert demo.line_view.accessibleName().startswith("1628 ▶ · asked; free")
    visitor.press("F5")
    assert not demo.desk_of("4").post.state.exchanges[0].answer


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
