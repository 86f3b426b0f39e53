"""Cells of a workbook in which text is always text."""

import re
from datetime import date, datetime
from typing import Any

from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.rich_text import CellRichText
from openpyxl.styles import Font

# Excel reads _x0041_ as the letter A. Cut into two runs of text, it is no such escape.
ESCAPE = re.compile(r"(?<=_)(?=x[0-9A-Fa-f]{4}_)")


def cell(sheet: Any, value: Any, bold: bool = False) -> Any:
    made = WriteOnlyCell(sheet, value)
    if isinstance(value, str):
        if ESCAPE.search(value):
            made.value = CellRichText(ESCAPE.split(value))
        made.data_type = "s"  # or a leading = would make it a formula
    elif isinstance(value, float):
        made.number_format = "0.00"
    elif isinstance(value, datetime):
        made.number_format = "dd/mm/yyyy hh:mm"
    elif isinstance(value, date):
        made.number_format = "dd/mm/yyyy"
    if bold:
        made.font = Font(bold=True)
    return made
