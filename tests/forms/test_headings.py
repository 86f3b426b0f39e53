import pytest

from blokpost.orders import FORMS
from blokpost.orders.headings import HEADINGS, grouped


@pytest.mark.parametrize("kind", HEADINGS)
def test_every_field_stands_under_one_heading(kind):
    keys = [spec.key for _heading, specs in grouped(FORMS[kind]) for spec in specs]
    assert sorted(keys) == sorted(FORMS[kind].fields.keys() - {"read_back", "number"})
