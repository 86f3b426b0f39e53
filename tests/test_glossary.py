"""Every translation keeps to docs/glossary.md."""

import re
from collections import Counter

import pytest

from blokpost.text import catalogue
from tests.support import ROOT

HEAD = ("English", "Dutch", "French", "Not", "Source")
LANGUAGES = {"nl": "Dutch", "fr": "French"}
ROWS = [
    [cell.strip() for cell in line.split("|")[1:-1]]
    for line in (ROOT / "docs" / "glossary.md").read_text("utf-8").splitlines()
    if line.startswith("|") and not line.startswith(("| English", "| ---"))
]
TERMS = [dict(zip(HEAD, row, strict=False)) for row in ROWS]
# What a Dutch or French word loses when it is inflected, with a doubled consonant.
ENDING = re.compile(r"(?<=\w{3})((?<=([npt]))\2en|dre|en|er|ée?|e)$")

# By a row's first English form: parts of texts that keep the regulation's wording, or mean
# something else.
EXCEPTIONS = {
    "points": ["signals cover"],
    "resume": ["Normal running resumes"],
    "shunt": ["shunt aside"],
    "siding": ["the keys of a siding"],
    "volume": ["check the volume"],
}


def forms(cell):
    return [form for form in cell.split(", ") if form]


def any_form(cell, word):
    """The pattern of a cell, given that of one word."""
    return "|".join(
        ".*".join(" ".join(map(word, part.split())) for part in form.split(" … "))
        for form in forms(cell)
    )


def whole(cell, endings):
    """Finds a form as whole words."""
    found = any_form(cell, lambda word: f"{re.escape(word)}(?:{endings})?")
    return re.compile(rf"(?<!\w)(?:{found})(?!\w)", re.IGNORECASE)


def inflected(cell):
    """Finds a form with any ending, and inside a compound."""
    found = any_form(cell, lambda word: re.escape(ENDING.sub("", word)) + r"\w*")
    return re.compile(found, re.IGNORECASE)


def words(text):
    """Without its values, and what is quoted to be typed."""
    return re.sub(r"\{\w+\}|“[a-z]+”|&", "", text)


def test_every_row_is_whole():
    assert len(ROWS) > 50
    assert [row for row in ROWS if len(row) != len(HEAD) or not all(row[:3] + row[4:])] == []


@pytest.mark.parametrize("column", HEAD[:3])
def test_no_two_terms_share_a_word(column):
    counts = Counter(form.lower() for term in TERMS for form in forms(term[column]))
    assert [form for form, count in counts.items() if count > 1] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_term_has_one_translation(language):
    column, faults = LANGUAGES[language], []
    texts = [(words(source), source, text) for source, text in catalogue(language).items()]
    for term in TERMS:
        english, wanted = whole(term["English"], "s|d|ed"), inflected(term[column])
        excepted = EXCEPTIONS.get(forms(term["English"])[0], ())
        faults += [
            f"“{source}”\n  is now “{text}”\n  but “{found[0]}” must be: {term[column]}"
            for bare, source, text in texts
            if (found := english.search(bare))
            and not wanted.search(words(text))
            and not any(part in source for part in excepted)
        ]
    if faults:
        cure = (
            f"Use the glossary's word in blokpost/translations/{language}.ts. If it is there in "
            "another form, add that form to docs/glossary.md. If the English means something "
            "else, add the text to EXCEPTIONS in this test."
        )
        pytest.fail("\n".join([cure, *faults]), pytrace=False)


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_rejected_word_appears_nowhere(language):
    pages = [ROOT / "docs" / f"quick-guide.{language}.md", *(ROOT / "forms").glob("*.py")]
    texts = [(f"{language}.ts", text) for text in catalogue(language).values()]
    texts += [(p.name, line) for p in pages for line in p.read_text("utf-8").splitlines()]
    faults = [
        f"{place}: “{text.strip()}”\n  has “{found[0]}”, which must be: {term[LANGUAGES[language]]}"
        for term in TERMS
        if term["Not"] and (rejected := whole(term["Not"], "s|n"))
        for place, text in texts
        if (found := rejected.search(text))
    ]
    if faults:
        pytest.fail("\n".join(["docs/glossary.md rejects these words.", *faults]), pytrace=False)
