import runpy
from string import Formatter

import pytest

from blokpost.text import catalogue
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
