"""All posts of a line in one program: for scripts, and for exercises alone or together."""

from pathlib import Path

LESSONS = Path(__file__).with_name("lessons")
# The built-in exercises, the easiest first.
NAMES = (
    *("normal", "overdue", "link", "distress", "crossing", "works", "runaway", "assistance"),
    *("forgotten", "divided", "order"),
)
