"""The forms desk, from the first key to the PDF."""

import io
import json

import pdfplumber
import pytest
from PySide6.QtGui import QPageSize
from PySide6.QtPrintSupport import QPrinter

from tests.ui.driver import button, shown, wait
from ui.forms import printer
from ui.forms.editors import PartTick


def text_of(path):
    with pdfplumber.open(path) as pdf:
        return pdf.pages[0].extract_text()


def fill(man, **values):
    """A rubric with parts is ticked, and then given the first letter of its part."""
    fields = man.top.fields
    for key, value in values.items():
        group = next(group for group in fields.groups if key in group.keys)
        if not group.is_open:
            man.tab_to(group.fold), man.press("Space")
        widget = fields.editors[key].widget
        man.tab_to(widget)
        if isinstance(widget, PartTick):
            man.press("Space", "Tab")
        man.type(value)


def save(man):
    man.tab_to(man.top.save)
    man.press("Space")


@pytest.fixture
def accepted(cabins):
    three, four, five = cabins(languages=dict.fromkeys("345", "en"))
    four.enter("A 1628 @5"), five.has("A"), five.press("F5"), four.has("A", "B")
    return three, four, five


def test_a_telephone_s422_gets_its_number_last(accepted, saved):
    _three, four, _five = accepted
    four.press("Ctrl+T")
    fill(four, speed="4x")
    four.reads("must be a whole number")
    four.press("Backspace")
    four.type("0")
    four.press("Return", "Space", "Return")
    four.reads("one-six-two-eight")
    assert "The driver says" in shown(four.top) and "40 km/h, S 379" in shown(four.top)
    four.press("Return", "Return")
    four.reads("must be ticked")
    assert (four.post.state.order_number, "Order no." in shown(four.top)) == (0, False)
    four.press("Space", "Return")
    four.reads("Order no.: 1")
    save(four)
    for words in ("S 422", "S 379", "B 4", "1628", "40", "34 973"):
        assert words in text_of(saved)


def test_what_the_driver_gives_is_entered_at_his_turn(accepted):
    _three, four, _five = accepted
    four.enter("form S422-phone 1628 booklet=2 small_movement=yes")
    assert "duty_number" not in four.top.fields.editors
    four.press("Return", "Space", "Return")
    four.reads("booklet no. 2")
    four.press("Return", "Return", "Return", "Space", "Return")
    four.reads("give me your duty number")
    four.press("Return", "Return")
    four.reads("Driver's duty number: must be filled in")
    four.enter("E27")
    four.reads("The number puts it into effect")
    four.press("Return")
    four.reads("He repeats this")
    assert four.post.books.form(1).values["duty_number"] == "E27"


def test_an_e377_starts_from_its_e376(accepted, saved):
    _three, four, five = accepted
    four.press("F2"), five.has("C"), five.press("F5", "Ctrl+I")
    fill(five, by="b", nature="2", place="16,800", towards="Puurs")
    five.press("Return")
    five.reads("one-six-comma-eight-zero-zero")
    five.press("Return", "Space", "Return")
    five.reads("official told: Peeters")
    save(five)
    assert "16,800" in text_of(saved)
    assert five.post.scene().marks("distress")
    five.tab_to(five.top.carry_on)
    five.press("Space")
    fill(five, delivery="b", movement="21", crossings="61", grade="chef")
    five.press("Return", "Return", "Space", "Return")
    five.reads("Permission no.: 1")
    save(five)
    assert all(words in text_of(saved) for words in ("E 377", "1628", "Puurs", "Peeters"))
    assert not five.post.scene().marks("distress")


def test_a_failed_print_uses_nothing_up_and_paper_is_true_size(accepted, monkeypatch, tmp_path):
    _three, four, _five = accepted
    target = tmp_path / "no such folder" / "job.pdf"

    def choose_printer(dialog):
        dialog.device = QPrinter(QPrinter.PrinterMode.HighResolution)
        dialog.device.setOutputFileName(str(target))
        dialog.device.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        dialog.accept()

    monkeypatch.setattr(printer.QPrinterInfo, "availablePrinterNames", list)
    monkeypatch.setattr(printer.PrintDialog, "exec", choose_printer)
    monkeypatch.setattr(printer.Waiting, "exec", printer.Waiting.accept)
    four.press("Ctrl+O", "Return", "Space", "Return", "Return")
    four.reads("The printer did not take the job")
    assert [form.prints for form in four.post.books.forms()] == [0]
    target.parent.mkdir()
    four.press("Return")
    four.reads("Written in the book")
    with pdfplumber.open(target) as pdf:
        [image] = pdf.pages[0].images
        assert (image["width"], image["height"]) == pytest.approx((595.3, 841.9), abs=1)


def test_the_register_finds_and_voids(accepted, saved):
    _three, four, _five = accepted
    four.press("Ctrl+O", "Return", "Space", "Return", "Escape", "Ctrl+R")
    four.type("1699")
    assert not button(four.top, "Void…").isEnabled()
    four.press("Backspace", "Backspace")
    four.click("Void…")
    four.enter("Wrong train")
    four.click("Save PDF…")
    assert "NIETIG" in text_of(saved)


def test_the_history_and_the_export(accepted, saved):
    _three, four, _five = accepted
    four.press("Ctrl+F")
    history = four.top
    assert history.by_day.lines.rows[-1][2:5] == ["A", "1628", "B"]
    history.tabs.setCurrentIndex(2)
    history.train.setText("1628")
    assert len(history.by_train.lines.rows) == 1
    four.press("Escape", "Ctrl+E")
    four.top.saving.kind.setCurrentIndex(3)
    four.press("Return")
    wait(lambda: four.top is four.window)
    assert json.loads(saved.read_bytes())["lines"][-1]["train"] == "1628"


def test_the_graph_fills_its_window_with_legible_numbers(cabin):
    _line, man = cabin("double", "4", "enter 1628 3 4; wait 4; leave 1628 3 4")
    man.press("Ctrl+F")
    history = man.top
    history.tabs.setCurrentIndex(3)
    for size in ((1300, 700), (1000, 540)):
        history.resize(*size), man.look()
        with pdfplumber.open(io.BytesIO(history.graph.data)) as pdf:
            page, scale = pdf.pages[0], history.graph.width() / pdf.pages[0].width
            assert page.height * scale == pytest.approx(history.graph.height(), abs=1)
            hour = next(c for c in page.chars if c["text"] == ":")
            assert hour["size"] * scale >= history.fontInfo().pixelSize() - 0.5
