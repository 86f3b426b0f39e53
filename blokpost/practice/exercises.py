"""The exercises of `blokpost practice`. The trainee works the middle post of three."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

from blokpost.text import Text, _


class Place(StrEnum):
    """Where a train really is, whatever the books say."""

    WAITING = "waiting"
    COMING = "coming"
    FAILED = "failed"
    HERE = "here"
    GOING = "going"
    GONE = "gone"


@dataclass(frozen=True)
class Cue:
    """Something that the trainee sees or is told, and that stays until he has dealt with it."""

    sight: Text
    # Each is a code or a form's name that he must write, with its train if that matters.
    until: tuple[str, ...]
    # It comes this many minutes after the cue before, once the first train is in this place.
    after: int = 0
    when: Place | None = None
    # Where the first train is once he has dealt with it.
    then: Place | None = None


@dataclass(frozen=True)
class Exercise:
    title: Text
    briefing: Text
    # Each train: its number, the post that it starts from, and its minutes after the start.
    trains: tuple[tuple[str, str, int], ...]
    # A train that takes this many minutes too long to reach the trainee.
    slow: tuple[str, int] = ("", 0)
    # The first train fails on its way to the trainee.
    fails: bool = False
    # The first train passes him without its tail signal.
    divides: bool = False
    cues: tuple[Cue, ...] = ()
    # No train starts before he has dealt with this many cues.
    held_for: int = 0
    line: str = "double"
    # The minutes between which the link with the last post is down.
    cut: tuple[int, int] = (0, 0)
    # What the review looks for in the trainee's book: the code or kind of line, and the goal.
    goals: tuple[tuple[str, Text], ...] = ()


DISTRESS_CALL = Cue(
    _(
        "The driver of {train} telephones: in distress at distance 16,800, "
        "on the normal line towards {post}."
    ),
    until=("E 376",),
    when=Place.FAILED,
)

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
        fails=True,
        cues=(
            DISTRESS_CALL,
            Cue(
                _(
                    "The driver of {train} has made a repair, and asks leave to go on to {post}: "
                    "large movement, normal line, no SF 05."
                ),
                until=("E 377",),
                then=Place.COMING,
            ),
        ),
        goals=(
            ("E 376", _("Take down the E 376")),
            ("SOS4", _("Send the emergency message “train in distress”")),
            ("E 377", _("Dictate the E 377")),
        ),
    ),
    "crossing": Exercise(
        _("A crossing"),
        _(
            "Two trains meet at your station on a single line. "
            "Give each its track with I (Shift+F2), "
            "report it out when it is wholly in, and send it on when the other has arrived."
        ),
        (("60", "7", 2), ("86", "9", 2)),
        line="crossing",
        goals=(("I", _("Announce a reception track with I")),),
    ),
    "works": Exercise(
        _("Works on the line"),
        _("A ganger will need a track. Close it, hold the train back, and open it again."),
        (("1628", "3", 3),),
        cues=(
            Cue(
                _("The ganger telephones: a broken rail, on the track from {post} to {ahead}."),
                until=("close-track",),
            ),
            Cue(
                _("The ganger telephones: the rail is mended, and everybody is off the track."),
                until=("open-track",),
                after=9,
            ),
        ),
        held_for=1,
        goals=(("close-track", _("Close the track")), ("open-track", _("Open it again"))),
    ),
    "runaway": Exercise(
        _("A runaway"),
        _("Watch the tail of every train. If a part is missing, warn the post that it runs to."),
        (("1628", "3", 2), ("1630", "3", 12)),
        divides=True,
        cues=(
            Cue(
                _(
                    "Train {train} has passed without its tail signal. "
                    "Its last wagon is running back towards {rear}."
                ),
                until=("SOS3",),
                when=Place.GOING,
            ),
            Cue(
                _(
                    "{rear} telephones: the wagon stands secured in his siding. "
                    "The section has been walked, and is clear."
                ),
                until=("all-clear",),
                after=6,
            ),
        ),
        goals=(
            ("SOS3", _("Send the emergency message “running back”")),
            ("all-clear", _("End the emergency")),
        ),
    ),
    "assistance": Exercise(
        _("Assistance"),
        _("A train will fail for good. Take down its E 376, and send an engine in on sight."),
        (("60", "7", 2),),
        line="crossing",
        fails=True,
        cues=(
            DISTRESS_CALL,
            Cue(
                _(
                    "Train {train} cannot move. Engine 17 stands ready here: hand it an S 422 "
                    "for assistance, past signal K towards {rear}, and send its C."
                ),
                until=("C 17",),
            ),
            Cue(
                _(
                    "Engine 17 is back, with all of train {train} and its tail signal. "
                    "Announce the engine's return, and report the train out. Both stay here."
                ),
                until=("returned 17", "D 60"),
                after=6,
                then=Place.GONE,
            ),
        ),
        goals=(
            ("E 376", _("Take down the E 376")),
            ("S 422", _("Hand the engine its S 422")),
            ("returned", _("Announce the engine's return")),
        ),
    ),
}
