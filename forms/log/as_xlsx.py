"""The log as a workbook, in which text is always text."""

from typing import BinaryIO

from openpyxl import Workbook
from openpyxl.utils import get_column_letter

from blokpost.text import _
from forms.log.content import TABLE_HEADINGS, Log
from forms.xlsx import cell

WIDTHS = (12, 8, 14, 8, 10, 25, 16, 12, 11, 22, 8, 12, 50, 50, 20, 20, 90)


def write(log: Log, file: BinaryIO) -> None:
    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet(log.say(_("Daily log")))
    sheet.freeze_panes = "A2"
    for column, width in enumerate(WIDTHS, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width

    try:
        sheet.append([cell(sheet, log.say(heading), bold=True) for heading in TABLE_HEADINGS])
        for row in log.rows():
            sheet.append([cell(sheet, value) for value in row])
    finally:
        workbook.save(file)  # also after a cancel: this is what clears openpyxl's scratch file
