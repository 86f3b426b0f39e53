"""Our own entries on paper: long codes, and a reason of full length."""

import io
from datetime import date

import pdfplumber

from forms import wall_chart
from forms.log import export
from tests.support import Railway

REASON = ("<b>Rail</b> & " + "dwarsliggers vervangen " * 9)[:200].strip()


def test_the_chart_gives_the_shared_answers_once():
    with pdfplumber.open(io.BytesIO(wall_chart.render("fr"))) as pdf:
        assert len(pdf.pages) == 3
        words = [word["text"] for page in pdf.pages for word in page.extract_words()]
    assert " ".join(words).count("pas d'accord") == 2  # its name, and its sentence
    assert not {"close-track", "open-track", "returned", "assist", "agree", "decline"} & set(words)
    assert words.count("SOSz") == 1


def test_the_longest_reason_stays_legible_in_the_log(tmp_path):
    with Railway("sample:double", tmp_path) as line:
        line.do(f"4 close-track track=4-5 @5 {REASON}; 5 agree @4")
    export(tmp_path / "4", date(2026, 3, 14), "pdf", tmp_path / "log.pdf", language="fr")
    with pdfplumber.open(tmp_path / "log.pdf") as pdf:
        page = pdf.pages[-1]
        assert min(char["size"] for char in page.chars) >= 8
        assert "<b>Rail</b>" in page.extract_text() and "close-track" not in page.extract_text()
