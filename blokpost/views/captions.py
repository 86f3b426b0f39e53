"""The words on a button. Each says what the signalman does by it, never how things stand."""

from __future__ import annotations

from blokpost.orders import find_form
from blokpost.rules.actions import Action
from blokpost.rules.announcements import TABLE
from blokpost.text import Text, _
from blokpost.views.status import BOOKS_OFFERED, LINE_OFFERED

# Any other announcement has such words as its title.
STEPS = {
    "C": _("Report the entry"),
    "D": _("Report it out"),
    "F": _("Report it overdue"),
    "S": _("Report the signal clear"),
    "Sa": _("Report the signal at danger"),
    "Dm": _("Report the shunt ended"),
    "Aa": _("Ask leave"),
    "Da": _("Report locked again"),
    "I": _("Announce its track…"),
    "returned": _("Report it back"),
    "invite": _("Ask him to repeat his A"),
    "standing": _("Note that it waits at my signal"),
    "gone": _("Note that it has gone"),
    "here": _("Say where it stands…"),
    "renumber": _("Give it another number…"),
    "join": _("Join…"),
}
# For a reminder's button, which mostly opens a dialog.
PROMPTS = {
    "sign-book": _("Sign…"),
    "settle": _("Settle…"),
    "radio": _("Lift with 14"),
    "read-back": _("Note his read-back"),
    "danger-over": _("Lift the alarm…"),
    "wait-over": _("End the wait"),
    "sign-on": _("Sign on…"),
    "copy-in": _("Check…"),
    "open-track": _("Open…"),
    "all-clear": _("Give the all clear…"),
    "lifted": _("Note as lifted…"),
    LINE_OFFERED: _("Look…"),
    BOOKS_OFFERED: _("Look…"),
    "E": _("Cancel with E…"),
    "hand-over": _("Name who is in charge…"),
    "hand-back": _("Take the track back…"),
    "checked": _("Check…"),
    "gone": _("Say which…"),
    "speed-limit": _("Withdraw…"),
    "mended": _("Note as mended…"),
    "warned": _("I have warned him"),
    "read": _("Read…"),
    "noticeboard": _("Look…"),
    "publish": _("Take them over…"),
}


def step_words(action: Action) -> Text:
    return STEPS.get(action.verb) or TABLE[action.verb].title


def prompt_words(action: Action) -> Text:
    if action.verb == "form":
        return _("Write {form}…", form=find_form(action.text)[0].name)
    return PROMPTS.get(action.verb) or step_words(action)
