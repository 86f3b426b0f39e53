"""What each form holds and what makes it valid, once for the window, the command line and the PDF.

No drawing and no state here: `forms` draws them, and `rules.write.form_entries` registers them.
"""

from __future__ import annotations

from blokpost.errors import InputError
from blokpost.orders import incidents, notices, other, passing
from blokpost.orders.fields import ATTACHED, Form, Values
from blokpost.text import _

FORMS: dict[str, Form] = {
    form.kind: form for form in (*passing.FORMS, *notices.FORMS, *incidents.FORMS, *other.FORMS)
}


def find_form(typed: str) -> tuple[Form, Values]:
    """The form of that name. A name like S422+S378 also gives the parts that are attached."""
    name, *parts = typed.replace(" ", "").lower().split("+")
    name = "s422-phone" if parts and name == "s422" else name
    for form in FORMS.values():
        if form.kind.lower().replace("-", "") == name.replace("-", "") and set(
            parts
        ) <= form.fields.keys() & set(ATTACHED):
            return form, dict.fromkeys(parts, "yes")
    cause = _("“{kind}” is not a form. There are: {kinds}.")
    raise InputError(cause.fill(kind=typed, kinds=", ".join(FORMS)))
