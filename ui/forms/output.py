"""Printing or saving a registered form. Only the first paper is the original (rule F11)."""

from __future__ import annotations

from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import QWidget

from blokpost.errors import BlokpostError
from blokpost.files import safe_name, write_document
from blokpost.orders import FORMS
from blokpost.rules.actions import Action
from blokpost.rules.checks import slip
from blokpost.rules.railway.state import FiledForm
from blokpost.text import Text, _
from forms import printing
from ui.desk.live_post import Desk
from ui.forms import printer


def document(desk: Desk, filed: FiledForm, trimmed: bool = False) -> bytes:
    marks = (
        (printing.EXERCISE, desk.post.exercise),
        (printing.VOID, filed.voided),
        (printing.SUPERSEDED, filed.followed and FORMS[filed.kind].stages),
        (printing.DUPLICATE, filed.prints),
    )
    stamps = [stamp for stamp, applies in marks if applies]
    values = filed.values
    if slip.has_slip(filed.kind, values) and "posts" not in values:
        values = values | {"no_posts": "yes"}  # 0.2.0 checked that, but did not write it down
    return printing.render(filed.kind, values, stamps=stamps, trimmed=trimmed).pdf


def put_out(desk: Desk, parent: QWidget, serial: int, on_paper: bool) -> Text | None:
    """Returns what went wrong, if anything. A failure uses up nothing."""
    filed = _filed(desk, serial)
    name = safe_name(f"{filed.kind}-{filed.values['train']}-{serial}")
    try:
        target = printer.destination(desk, parent, name, on_paper, one_copy=True)
        if isinstance(target, QPrinter):
            _print(desk, parent, serial, target)
        elif target:
            with write_document(target) as file:
                file.write(document(desk, _filed(desk, serial)))
            desk.told.emit(_("Saved as {file}.", file=target), False)
    except BlokpostError as error:
        desk.told.emit(error.text, True)
        return error.text
    return None


def _filed(desk: Desk, serial: int) -> FiledForm:
    filed = desk.post.books.form(serial)
    assert filed
    return filed


def _count(desk: Desk, verb: str, serial: int) -> None:
    if refusal := desk.act(Action(verb, details={"form": str(serial)})).refusal:
        raise printer.PrintError(refusal.message)


def _print(desk: Desk, parent: QWidget, serial: int, device: QPrinter) -> None:
    # No print system sees a jam or an empty cartridge.
    again = (_("No: print the original again"), _("Yes: print a duplicate"))
    question = _("This form has been printed once. Did that paper come out well?")
    if _filed(desk, serial).prints == 1 and desk.kit.confirm(parent, question, *again):
        _count(desk, "print-failed", serial)
    data = document(desk, _filed(desk, serial))
    _count(desk, "printed", serial)
    try:
        printer.print_pdf(desk, parent, device, data, ask=True)
    except BlokpostError:
        _count(desk, "print-failed", serial)
        raise
    desk.told.emit(_("Form {serial} is printed.", serial=serial), False)
