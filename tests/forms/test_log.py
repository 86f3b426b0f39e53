"""The daily log in its four formats."""

import csv
import json
from datetime import date

import pdfplumber
import pytest
from openpyxl import load_workbook
from python_calamine import CalamineWorkbook

from blokpost.books.settings import Settings
from blokpost.post import Post
from forms import log
from tests.support import line_of
from ui.housekeeping import Housekeeping

NOTE = '<b>Hé</b> & "ß"; =1+1'


@pytest.fixture
def export(railway, tmp_path, command):
    line = railway("sample:double", tmp_path)
    line.do("4 sign-book Maes; wait 29; 4 A 1628 @5; 5 B 1628 @4; 4 form S422 1628; 4 Kr 0712 @5")
    assert line.act("4", f"note {NOTE}").ok
    line.do("4 sign-on =SUM(A1); wait 1440; 4 note morgen")

    def write(kind, *options):
        path = tmp_path / f"log.{kind}"
        command(
            "export",
            "--data",
            tmp_path / "4",
            "--date",
            "2026-03-14",
            "--format",
            kind,
            "-o",
            path,
            *options,
        )
        return path

    write.head = "{0.seq}:{0.hash}".format(line.posts["4"].head)
    return write


def test_csv_suits_belgian_excel_and_holds_no_formula(export):
    data = export("csv").read_bytes()
    assert data.startswith(b"\xef\xbb\xbfDatum;")
    rows = list(csv.reader(data.decode("utf-8-sig").split("\r\n")[1:-1], delimiter=";"))
    assert rows[2][:11] == [
        "14/03/2026",
        "4",
        "2 (V 478 B)",
        "1",
        "24",
        "24",
        "A",
        "1628",
        "B",
        "6",
        "08:29",
    ]
    assert (rows[0][15], rows[4][7], rows[-1][14]) == (export.head, "'0712", "'=SUM(A1)")
    assert rows[5][12].endswith(NOTE)
    assert "(trein nr. 1628) · toegestaan" in rows[2][16] and rows[5][16] == rows[5][12]


def test_xlsx_keeps_text_as_text(export):
    rows = list(load_workbook(export("xlsx")).active.iter_rows())
    assert [cell.value for cell in rows[3][4:11]] == [24, 24, "A", "1628", "B", 6, "08:29"]
    assert (rows[5][7].value, rows[-1][14].value, rows[-1][14].data_type) == (
        "0712",
        "=SUM(A1)",
        "s",
    )


def test_the_line_in_words_is_added_and_the_codes_stay(railway, tmp_path):
    railway("sample:double", tmp_path).do("4 close-track track=4-5 @5 Werken; 5 agree @4")
    for kind in ("csv", "xlsx", "json"):
        log.export(tmp_path / "4", date(2026, 3, 14), kind, tmp_path / f"log.{kind}")
    line = json.loads((tmp_path / "log.json").read_bytes())["lines"][-1]
    *_rows, row = csv.reader((tmp_path / "log.csv").read_text("utf-8").splitlines(), delimiter=";")
    *_rows, cells = load_workbook(tmp_path / "log.xlsx").active.iter_rows(values_only=True)
    assert (line["announcement"], line["answer"]) == (row[6], row[8]) == ("close-track", "agree")
    assert line["words"] == row[-1] == cells[-1]
    assert "akkoord" in row[-1] and "Werken" in row[-1] and "close-track" not in row[-1]


def test_json_holds_the_day_or_the_period(export):
    day = json.loads(export("json").read_bytes())
    assert (day["chain_head"], day["exercise"], len(day["lines"])) == (export.head, True, 10)
    assert day["forms"][0]["values"]["signal"] == "B 4"
    period = json.loads(export("json", "--until", "15/03/2026", "--language", "fr").read_bytes())
    assert period["lines"][10]["text"].startswith("Note")


def test_pdf_has_the_book_pages_with_signatures(export):
    with pdfplumber.open(export("pdf")) as pdf:
        _day, first, second = (page.extract_text() for page in pdf.pages)
    assert "V 478 A" in first and NOTE in first
    for words in ("V 478 B", "24 24 A 1628 B 6 08:29", "Peeters", "Maes", "S 422", export.head):
        assert words in second


def test_a_cancelled_export_leaves_the_old_file(export, tmp_path):
    def cancel(done, total):
        if done == 3:
            raise KeyboardInterrupt

    for kind in log.FORMATS:
        before = (path := export(kind)).read_bytes()
        with pytest.raises(KeyboardInterrupt):
            log.export(
                tmp_path / "4", date(2026, 3, 14), kind, path, date(2026, 3, 31), progress=cancel
            )
        assert path.read_bytes() == before
    assert not list(tmp_path.glob(".*"))


def test_an_export_never_replaces_the_books(export, tmp_path, command):
    data = tmp_path / "4"
    options = ("--date", "2026-03-14", "--format", "csv", "-o", data / "blokpost.sqlite")
    assert "never overwritten" in command("export", "--data", data, *options, status=2).stderr


def test_the_backup_and_yesterdays_log_are_written_by_themselves(railway, tmp_path):
    clock, settings = (
        railway("paper").clock,
        Settings(logs=str(tmp_path / "logs"), backups=str(tmp_path / "safe")),
    )
    with Post(line_of("paper"), "4", tmp_path / "4", clock=clock) as post:
        post.act("sign-on Peeters")
        chores = Housekeeping(post, settings)
        for _day in range(2):
            assert chores.look() == []
            chores.wait()
            clock.advance(86_400_000)
        (tmp_path / "gone").touch()
        settings.backups = str(tmp_path / "gone")
        chores.look()
        chores.wait()
        assert "backup failed" in str(chores.look()[0].message)
    assert sorted(p.name for p in (tmp_path / "logs").iterdir()) == [
        f"blokpost-4-2026-03-14.{k}" for k in ("csv", "pdf")
    ]
    assert len(list((tmp_path / "safe").iterdir())) == 2


def serials(page):
    """The numbers in the first column, from the top."""
    words = page.extract_words()
    return [
        int(w["text"]) for w in words if w["x1"] < 80 and w["top"] > 100 and w["text"].isdigit()
    ]


def test_the_page_has_the_headings_the_numbers_and_the_cover_of_annex_2(export):
    with pdfplumber.open(export("pdf")) as pdf:
        page = pdf.pages[2]
        text = " ".join("".join(char["text"] for char in page.chars).split())
        assert serials(page)[:25] == list(range(22, 71, 2))
    for words in (
        "Volgnum.",
        "Aanwijzing",
        "Boekje voor blok nr 4 naar blok nr 5",
        "van 14/03/2026",
    ):
        assert words in text
    assert "(V 478 B pare nummering)" in text


def test_a_voided_entry_is_struck_on_each_of_its_rows(railway, tmp_path):
    from tests.forms.test_strokes import Page

    line = railway("sample:double", tmp_path)
    line.do(f"4 note book=A Eerste {'woord ' * 14} laatste; 4 void book=A line=3 chief=Maes Fout")
    log.export(tmp_path / "4", date(2026, 3, 14), "pdf", tmp_path / "log.pdf")
    page = Page((tmp_path / "log.pdf").read_bytes(), 1)
    assert page.letters("Eerste")[0]["top"] < page.letters("laatste")[0]["top"]
    assert page.struck("Eerste") and page.struck("laatste") and not page.struck("Fout")


@pytest.mark.parametrize(("post", "book"), [("OG", "a"), ("OG", "2"), ("OG", "F"), ("I", "D")])
def test_a_blank_book_has_the_numbers_that_the_post_would_use(
    railway, tmp_path, command, post, book
):
    line = railway("sample:cabins", tmp_path)
    line.do(f"{post} note book={book} x;" * 37)
    command("book", book, "--data", tmp_path / post, "-o", tmp_path / "blank.pdf")
    line.do(f"{post} note book={book} y;" * 100)
    with pdfplumber.open(tmp_path / "blank.pdf") as pdf:
        assert "nummering" in pdf.pages[0].extract_text()
        printed = [number for page in pdf.pages[1:] for number in serials(page)]
    assert printed == [x.number for x in line.lines(post, "note") if x.text == "y"]


def test_a_blank_book_of_any_type_needs_no_post(command, tmp_path):
    command("book", "V 478 E", "--pages", 2, "-o", tmp_path / "blank.pdf")
    with pdfplumber.open(tmp_path / "blank.pdf") as pdf:
        assert sorted(n for page in pdf.pages[1:] for n in serials(page)) == list(range(2, 101, 2))
    assert "is no book" in command("book", "G", "-o", tmp_path / "x.pdf", status=2).stderr


def test_text_that_looks_like_an_escape_survives_the_workbook(railway, tmp_path):
    railway("sample:double", tmp_path).do("4 sign-on a_x0041_b _x000D_x0042_")
    log.export(tmp_path / "4", date(2026, 3, 14), "xlsx", path := tmp_path / "log.xlsx")
    by_calamine = CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()[-1][14]
    by_openpyxl = list(load_workbook(path).active.iter_rows(values_only=True))[-1][14]
    assert by_calamine == by_openpyxl == "a_x0041_b _x000D_x0042_"
