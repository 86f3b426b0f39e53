"""The written notices to a driver: they are registered, and hold no track."""

import pytest

from blokpost.orders import FORMS
from blokpost.orders.fields import clean, join_rows, split_rows
from tests.forms.test_strokes import page_of

LIMITS = "limits=20/3,0/3,6"


def test_an_s381_is_numbered_without_a_read_back_and_holds_no_track(railway):
    line = railway("double")
    issued = [line.do(f"4 form S381 {train} {LIMITS} @5").entries for train in (1, 3)]
    assert [(form.values["number"], form.peer) for [form] in issued] == [("1", "5"), ("2", "5")]
    line.do(f"4 form S381 5 {LIMITS} number=9 !F3; 4 form S381 5 !F6; enter 7 4 5")


NOTICE = ["B.T.S.", "52/7/2026", "20 km/h"]


@pytest.mark.parametrize("typed", [join_rows([NOTICE]), [NOTICE], [" / ".join(NOTICE)]])
def test_a_notices_number_keeps_its_slashes(typed):
    values = clean(FORMS["diversion"], {"notices": typed})[0]
    assert split_rows(values["notices"]) == [NOTICE]
    assert "B.T.S.52/7/202620 km/h" in page_of("diversion", values).text


def test_in_other_rows_every_slash_divides():
    assert clean(FORMS["S379"], {"crossings": "52 / 15/3,6"})[0] == {"crossings": "52 / 15 / 3,6"}


def test_a_diversion_notice_lists_what_is_in_force_or_says_that_nothing_is(railway):
    form = "4 form diversion 1 junction=Puurs"
    line = railway("double")
    line.do(f"{form} !F6; {form} notices=XYZ/7 !F6; {form} notices=bts/7 no_notices=yes !F6")
    [issued] = line.do(f"{form} no_notices=yes").entries
    assert "Nihil" in page_of("diversion", issued.values).text


def test_an_e286_tells_something_and_strikes_the_rest(railway):
    line, form = railway("double"), "4 form E286 1"
    line.do(f"{form} !F6; {form} banker_speed=80 !F6; {form} banker=23 banker_speed=100 !F6")
    page = page_of("E286", line.do(f"{form} platforms=yes").entries[0].values)
    assert [page.struck(words) for words in ("De perrons", "drie elektrische")] == [False, True]
