"""“Your first shift”: its steps work, its labels are the window's, and Help opens it."""

import re

import pdfplumber
import pytest
from PySide6.QtCore import QUrl
from PySide6.QtGui import QImage, QTextDocument
from PySide6.QtWidgets import QAbstractButton, QComboBox, QWidget

from blokpost.text import LANGUAGES, catalogue
from tests.support import ROOT
from tests.ui.driver import shown, wait
from tests.ui.first_shift import SIZE, work
from ui.demo.window import Demo
from ui.help.window import PAGES, HelpWindow, page_of, show_tutorial
from ui.widgets.factory import Kit


def found(pattern, language):
    return re.findall(pattern, page_of(language).read_text("utf-8"))


def labels(language):
    return found(r"\*\*(.+?)\*\*", language)


def test_the_steps_lead_to_the_log_past_every_label(tmp_path):
    demo, seen = Demo("double", tmp_path, "en"), set()

    def see(widget, _picture):
        buttons = (
            b.accessibleName() for b in widget.findChildren(QAbstractButton) if b.isVisible()
        )
        chosen = (box.currentText() for box in widget.findChildren(QComboBox))
        seen.update(re.split(r"\n| · |\s\*", "\n".join([shown(widget), *buttons, *chosen])))

    try:
        demo.resize(*SIZE)
        demo.show()
        work(demo, tmp_path / "log.pdf", see)
    finally:
        demo.shut()
        demo.deleteLater()
    assert set(labels("en")) - seen == {"Try the demo"}  # which is on the welcome page
    assert any(words.startswith("Not allowed (rule B2)") for words in seen)
    with pdfplumber.open(tmp_path / "log.pdf") as log:
        page = log.pages[0].extract_text()
    for words in ("Peeters", "1628", "S 422 for train 1630", "Fault mended: signal B 3"):
        assert words in page


@pytest.mark.parametrize("language", LANGUAGES[1:])
def test_a_translation_names_the_same_labels_keys_and_pictures(language):
    assert labels(language) == [catalogue(language)[label] for label in labels("en")]
    for pattern in (r"`(F\d+|Ctrl\+.)`", r"\]\((\w+)\."):
        assert found(pattern, language) == found(pattern, "en")


def test_every_picture_is_there_and_used():
    used = {name for language in LANGUAGES for name in found(r"\]\((.+?)\)", language)}
    assert used == {path.name for path in PAGES.glob("*.png")}


def test_help_opens_it_once_and_the_desk_works_on(cabin):
    _line, man = cabin("double", "4")
    man.menu("Your first shift"), man.menu("Your first shift")
    (page,) = man.window.findChildren(HelpWindow)
    assert page.isVisible() and page.toPlainText().startswith("Your first shift")
    man.press_in(page, "F12")
    man.reads("Choose the message")


def test_a_window_makes_room_for_it_and_gets_that_back(qtbot):
    qtbot.addWidget(opener := QWidget())
    opener.setGeometry(whole := opener.screen().availableGeometry())
    page = show_tutorial(Kit("nl"), opener)
    assert opener.geometry().right() < page.geometry().left()
    page.close()
    assert opener.geometry() == whole


def test_it_fits_its_pictures_and_loads_no_others(qtbot):
    qtbot.addWidget(opener := QWidget())
    page = show_tutorial(Kit("fr"), opener)
    assert page.toPlainText().startswith("Votre premier service")

    def picture(name):
        return page.document().resource(QTextDocument.ResourceType.ImageResource, QUrl(name))

    page.resize(400, 300)
    wait(lambda: 300 < picture("desk.fr.png").width() < 400)
    for name in (str(ROOT / "docs/images/demo.gif"), "../../../docs/images/demo.gif"):
        assert not isinstance(picture(name), QImage) and bytes(picture(name).data()) == b"?"
