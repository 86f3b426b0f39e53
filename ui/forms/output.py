"""Printing or saving a registered form. Only the first one out is the original (rule F11)."""

from __future__ import annotations

from PySide6.QtWidgets import QWidget

from blokpost.errors import BlokpostError
from blokpost.files import safe_name, write_document
from blokpost.rules.state.actions import Action
from blokpost.rules.state.records import FiledForm
from blokpost.text import Text, _
from forms import printing
from ui.desk.live_post import Desk
from ui.forms import paper


def document(desk: Desk, filed: FiledForm, trimmed: bool = False) -> bytes:
    marks = (
        (printing.EXERCISE, desk.post.exercise),
        (printing.VOID, filed.voided),
        (printing.DUPLICATE, filed.prints),
    )
    stamps = [stamp for stamp, applies in marks if applies]
    return printing.render(filed.kind, filed.values, stamps=stamps, trimmed=trimmed).pdf


def put_out(desk: Desk, parent: QWidget, serial: int, on_paper: bool) -> Text | None:
    """Returns what went wrong, if anything. A failure uses up nothing."""
    filed = desk.post.books.form(serial)
    assert filed
    name = safe_name(f"{filed.kind}-{filed.values['train']}-{serial}")
    printer = paper.ask_printer(parent, name, one_copy=True) if on_paper else None
    path = None if on_paper else desk.kit.ask_save(parent, _("Save PDF…"), f"{name}.pdf")
    if not printer and not path:
        return None
    data = document(desk, desk.post.books.form(serial) or filed)
    if refusal := desk.act(Action("printed", details={"form": str(serial)})).refusal:
        return refusal.message
    try:
        if printer:
            paper.print_pdf(printer, data)
        elif path:
            with write_document(path) as file:
                file.write(data)
    except BlokpostError as error:
        desk.act(Action("print-failed", details={"form": str(serial)}))
        desk.told.emit(error.text, True)
        return error.text
    desk.told.emit(_("Saved as {file}.", file=path) if path else _("Sent to the printer."), False)
    return None
