"""A form as a PDF at true size: filled in, blank, or as stock for a signal's cabinet."""

from __future__ import annotations

import io
import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from blokpost.errors import InputError
from blokpost.orders import FORMS
from blokpost.orders.fields import Values
from blokpost.orders.signs import CABINET, SIGNS, booklets
from blokpost.text import _
from forms import (
    befehl_ab,
    befehl_c,
    cabinet,
    e376,
    e377,
    hand_orders,
    hand_sheets,
    m361,
    notices,
    protection,
    signs,
)
from forms.parts import Pen
from forms.sheet import A4, Box, Sheet

DRAFT = "ONTWERP - PROJET"
DUPLICATE = "DUPLICAAT - DUPLICATA"
SUPERSEDED = "VERVANGEN DOOR EEN LATERE STAP - REMPLACÉ"
VOID = "NIETIG - NUL"
EXERCISE = "OEFENING - EXERCICE"
STOCK_KINDS = ("S421", "S422-phone")
# Room around a form that no ordinary printer reaches, and between the forms of a stock sheet.
MARGIN, GUTTER = 8.0, 5.0


class Layout(NamedTuple):
    size: tuple[float, float]
    draw: Callable[[Pen, Box], None]


class Document(NamedTuple):
    pdf: bytes
    # For each page: the key, box and type size of every value.
    placed: list[list[tuple[str, Box, float]]]


def _layouts(kind: str, values: Values) -> list[Layout]:
    german = kind == "S422-trilingual"
    layouts = {
        "S421": Layout(cabinet.s421_size(values), cabinet.draw_s421),
        "S422": Layout(hand_orders.SIZE, hand_orders.draw_s422),
        "S422-phone": Layout(cabinet.phone_size(values), cabinet.draw_phone),
        "S422-trilingual": Layout(hand_orders.SIZE, hand_orders.draw_trilingual),
        "S378": Layout(hand_sheets.S378_SIZE, partial(hand_sheets.draw_s378, german=german)),
        "S379": Layout(hand_sheets.S379_SIZE, partial(hand_sheets.draw_s379, german=german)),
        "S381": Layout(notices.S381_SIZE, notices.draw_s381),
        "diversion": Layout(notices.DIVERSION_SIZE, notices.draw_diversion),
        "E286": Layout(notices.E286_SIZE, notices.draw_e286),
        "slip": Layout(hand_sheets.SLIP_SIZE, hand_sheets.draw_slip),
        "E374": Layout(protection.SIZE, protection.draw_e374),
        "E375": Layout(protection.SIZE, protection.draw_e375),
        "E376": Layout(e376.SIZE, e376.draw),
        "E377": Layout(e377.SIZE, e377.draw),
        "BefehlA": Layout(befehl_ab.A_SIZE, befehl_ab.draw_a),
        "BefehlB": Layout(befehl_ab.B_SIZE, befehl_ab.draw_b),
        "BefehlC": Layout(befehl_c.SIZE, befehl_c.draw),
        "M361": Layout(m361.SIZE, m361.draw),
    }
    sheets = {
        "slip": values.get("wrong_line") == "no-signals",
        # An order of 0.1.0 has only the zone of its S 378.
        "S378": "s378" in values or "on_sight" in values,
        "S379": "s379" in values,
    }
    handed = kind in ("S422", "S422-trilingual")
    return [layouts[kind], *(layouts[name] for name in sheets if handed and sheets[name])]


def render(
    kind: str,
    values: Values,
    blank: bool = False,
    stamps: Sequence[str] = (),
    trimmed: bool = False,
) -> Document:
    """`values` come from `orders.fields.clean`. A trimmed page has no A4 around the form."""
    layouts, file, placed = _layouts(kind, values), io.BytesIO(), []
    pages = [
        Box(0, 0, w + 2 * MARGIN, h + 2 * MARGIN + 2) if trimmed else A4
        for (w, h), _draw in layouts
    ]
    sheet = Sheet(file, FORMS[kind].name, pages[0])
    for layout, page, following in zip(layouts, pages, [*pages[1:], None], strict=True):
        width, height = layout.size
        box = Box((page.w - width) / 2, MARGIN + 2 if trimmed else 15, width, height)
        pen = Pen(sheet, values, blank)
        layout.draw(pen, box)
        _stamp(sheet, box, stamps)
        placed.append(pen.placed)
        sheet.end_page(following)
    sheet.save()
    return Document(file.getvalue(), placed)


def _stamp(sheet: Sheet, box: Box, stamps: Sequence[str]) -> None:
    sheet.text(
        Box(box.x, box.y - 7.5, box.w, 6), "  ·  ".join(stamps), 11, bold=True, align="centre"
    )
    if VOID in stamps:
        x, y = box.x + box.w / 2, box.y + box.h / 2
        with sheet.turned(x, y, 35):
            sheet.outline_text(x, y, "NIETIG", min(box.w, box.h) * 0.75)


def render_stock(kind: str, values: Values) -> bytes:
    """As many blank forms as an A4 sheet holds, with marks to cut along."""
    if kind not in STOCK_KINDS:
        raise InputError(_("Only S421 and S422-phone lie in a signal's cabinet."))
    file, layout = io.BytesIO(), _layouts(kind, values)[0]
    sheet = Sheet(file, FORMS[kind].name, _stock_page(layout))
    _stock(sheet, layout, values)
    sheet.end_page()
    sheet.save()
    return file.getvalue()


def _grid(page: Box, layout: Layout) -> tuple[int, int]:
    width, height = layout.size
    return int((page.w - MARGIN) // (width + GUTTER)), int((page.h - MARGIN) // (height + GUTTER))


def _stock_page(layout: Layout) -> Box:
    return max(A4, Box(0, 0, A4.h, A4.w), key=lambda page: math.prod(_grid(page, layout)))


def _stock(sheet: Sheet, layout: Layout, values: Values) -> None:
    page, (width, height) = sheet.page, layout.size
    across, down = _grid(page, layout)
    whole = page.inset(
        (page.w - across * (width + GUTTER)) / 2, (page.h - down * (height + GUTTER)) / 2
    )
    for row in whole.rows(*[1] * down):
        for part in row.columns(*[1] * across):
            layout.draw(Pen(sheet, values, blank=True), part.inset(GUTTER / 2))
            for x, y in ((x, y) for x in (part.x, part.right) for y in (part.y, part.bottom)):
                sheet.line(x - 1.8, y, x + 1.8, y, 0.12)
                sheet.line(x, y - 1.8, x, y + 1.8, 0.12)


def render_sign(kind: str, values: Values) -> bytes:
    """One of `SIGNS`. A cabinet's label is followed by a sheet of stock for each booklet."""
    (width, height), draw = (
        Layout(signs.label_size(values), signs.draw_label)
        if kind == CABINET.kind
        else Layout(signs.CLOSED_SIZE, signs.draw_closed)
    )
    file = io.BytesIO()
    sheet = Sheet(file, SIGNS[kind].name)
    draw(Pen(sheet, values), Box((A4.w - width) / 2, 15, width, height))
    for booklet in booklets(values):
        layout = _layouts("S422-phone", booklet)[0]
        sheet.end_page(_stock_page(layout))
        _stock(sheet, layout, booklet)
    sheet.end_page()
    sheet.save()
    return file.getvalue()
