import re
import runpy
from string import Formatter
from xml.etree import ElementTree

import pytest

from blokpost.text import TRANSLATIONS, catalogue, read_catalogue
from tests.support import ROOT

SOURCES = runpy.run_path(str(ROOT / "packaging" / "translations.py"))["sources"]()


def names(text):
    return {name for _text, name, _spec, _conversion in Formatter().parse(text) if name}


@pytest.mark.parametrize("language", ["nl", "fr"])
def test_every_text_is_translated_with_the_same_values(language):
    """If this fails, run packaging/translations.py and translate what it adds."""
    known = catalogue(language)
    assert set(SOURCES) ^ set(known) == set()
    assert [source for source in SOURCES if names(source) != names(known[source])] == []


@pytest.mark.parametrize("language", ["nl", "fr"])
def test_the_catalogue_is_what_an_xml_parser_reads(language):
    messages = ElementTree.parse(TRANSLATIONS / f"{language}.ts").iter("message")
    assert catalogue(language) == {
        m.findtext("source"): m.findtext("translation") for m in messages
    }


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("<translation>&amp;lt; &apos;t</translation>", {"a": "&lt; 't"}),
        ("<translation>&#233;</translation>", {"a": "é"}),
        ("<comment>why</comment><translation>b</translation>", {"a": "b"}),
        ('<translation type="unfinished" />', {}),
    ],
)
def test_a_translators_tool_may_write_it_otherwise(written, read, tmp_path):
    (file := tmp_path / "de.ts").write_text(
        f"<TS><message><source>a</source>{written}</message></TS>"
    )
    assert read_catalogue(file) == read


# Shown only by the command line, or only there by way of `Either`.
TYPED = ("A step is a time", "{code} needs “{key}=”", "{count} exchange(s) compared")


@pytest.mark.parametrize("language", ["en", "nl", "fr"])
def test_no_text_has_command_syntax_or_a_plural_in_brackets(language):
    texts = (catalogue(language).get(s, s) for s in SOURCES if not s.startswith(TYPED))
    unfit = re.compile(r"[=@]|\[\[|\w\([a-z]{1,2}\)|\b(all-clear|open-track|close-track)\b")
    assert [text for text in texts if unfit.search(text)] == []


def test_the_command_line_is_shown_what_to_type_and_the_window_is_not(railway):
    message = railway("double").do("4 heard A 1 @5 !input").refusal.message
    assert "nr=6" in message.render("nl") and "=" not in message.render("nl", syntax=False)
