"""`blokpost timetable`, and the documents that it writes."""

import pdfplumber
import pytest
from openpyxl import load_workbook

from tests.support import ROOT, SCENARIOS

LINE = SCENARIOS / "lines" / "double.toml"
EXAMPLE = ROOT / "docs" / "examples" / "timetable.csv"


def trains(result):
    return [row.split("\t")[0] for row in result.stdout.splitlines()]


def test_files_in_force_together_and_put_back(command, tmp_path):
    extra, data = tmp_path / "extra.csv", ("--data", tmp_path / "4")
    extra.write_text("Trein;Dagen;Blok 3;Blok 4\n9;21/7;10:00;10:04\n")
    first = command("timetable", LINE, EXAMPLE, *data).stdout.splitlines()[0]
    assert first == "1628\t1234567\tPuurs\tBlok 3 08:25 → Blok 4 08:29 → Blok 5 08:33"
    assert trains(command("timetable", LINE, extra, "--date", "22/7/2026", "--add", *data)) == []
    assert trains(command("timetable", LINE, "--date", "2026-07-21", *data)) == [
        "1628",
        "1627",
        "9",
    ]
    extra.write_text("Trein;Blok 3;Blok 4\n")
    assert "no train" in command("timetable", LINE, extra, *data, status=2).stderr
    assert len(trains(command("timetable", LINE, *data))) == 5
    assert len(trains(command("timetable", LINE, "--put-back", *data))) == 4


@pytest.mark.parametrize("language", ["nl", "fr", "en"])
def test_the_workbook_to_fill_in_reads_back(command, tmp_path, language):
    command("timetable", LINE, "-o", path := tmp_path / "t.xlsx", "--language", language)
    command("timetable", LINE, path, status=2)
    workbook = load_workbook(path)
    _out, back, calendar = workbook.worksheets
    for y, value in enumerate(["7", "Stoom", "Gent", "8:34", "8:38", "8:40", "8:44"], 1):
        back.cell(y, 5, value)
    calendar["A2"], calendar["B2"] = "21/7/2026", "Stoom"
    workbook.save(path)
    result = command("timetable", LINE, path, "--date", "2026-07-21")
    assert result.stdout == "7\tstoom\tGent\tBlok 5 08:34 → Blok 4 08:38–08:40 → Blok 3 08:44\n"
    assert result.stderr.count("\n") == 1  # that of the sheet left empty


def test_a_posts_working_timetable(command, tmp_path):
    options = ("--post", "4", "--date", "2026-03-16", "-o", tmp_path / "w.pdf")
    command("timetable", LINE, EXAMPLE, *options)
    with pdfplumber.open(tmp_path / "w.pdf") as pdf:
        assert pdf.pages[0].extract_table()[1:] == [
            ["1628", "Blok 3", "", "08:29", "Blok 5", "Puurs", ""],
            ["1627", "Blok 5", "", "08:38", "Blok 3", "Dendermonde", ""],
        ]
