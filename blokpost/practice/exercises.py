"""The exercises of `blokpost practice`. The trainee works post 4 of the double-track sample."""

from __future__ import annotations

from dataclasses import dataclass

from blokpost.text import Text, _


@dataclass(frozen=True)
class Exercise:
    title: Text
    briefing: Text
    # Each train: its number, the post that it starts from, and its minutes after the start.
    trains: tuple[tuple[str, str, int], ...]
    # A train that takes this many minutes too long to reach the trainee.
    slow: tuple[str, int] = ("", 0)
    # A train that fails on its way to the trainee, until it gets its E 377.
    fails: str = ""
    # The minutes between which the link with post 5 is down.
    cut: tuple[int, int] = (0, 0)
    # What the review looks for in the trainee's book: the code or kind of line, and the goal.
    goals: tuple[tuple[str, Text], ...] = ()


EXERCISES = {
    "normal": Exercise(
        _("A normal day"),
        _(
            "Pass four trains through your post. Answer the A, ask the next post, send C, "
            "and send D once you have seen the tail signal."
        ),
        (("1628", "3", 2), ("1627", "5", 12), ("1630", "3", 22), ("1632", "3", 27)),
    ),
    "overdue": Exercise(
        _("An overdue train"),
        _(
            "A train will not come in sight in time. Tell the post in rear with F, "
            "and repeat it every ten minutes."
        ),
        (("1628", "3", 2), ("1630", "3", 14)),
        slow=("1628", 17),
        goals=(("F", _("Send F for the overdue train")),),
    ),
    "link": Exercise(
        _("A link failure"),
        _(
            "The link with Blok 5 will fail. Speak your announcements, "
            "and enter what you hear with his line number."
        ),
        (("1628", "3", 2), ("1627", "5", 14), ("1630", "3", 28)),
        cut=(1, 26),
        goals=(("heard", _("Enter what was heard by telephone")),),
    ),
    "distress": Exercise(
        _("A train in distress"),
        _(
            "A driver will call from the section. Take down his E 376, warn the post in rear, "
            "and let him restart with an E 377."
        ),
        (("1628", "3", 2),),
        fails="1628",
        goals=(
            ("E 376", _("Take down the E 376")),
            ("SOS4", _("Send the emergency message “train in distress”")),
            ("E 377", _("Dictate the E 377")),
        ),
    ),
}
