"""Reading a script: the steps that `blokpost replay` runs."""

from __future__ import annotations

import re
from datetime import date, datetime
from pathlib import Path
from typing import NamedTuple
from zoneinfo import ZoneInfo

from blokpost.errors import FileError, InputError
from blokpost.files import read_text
from blokpost.line.model import Line
from blokpost.rules.actions import (
    LONGEST_REMARK,
    PUBLISH,
    REASON_VERBS,
    TEXT_VERBS,
    Action,
    parse_action,
)
from blokpost.text import Text, _
from blokpost.times import instant, local, parse_date, parse_time

LARGEST_SCRIPT_MB = 10
QUOTED_OR_HASH = re.compile(r'"[^"]*"|(?<!\S)#')
EVENTS = {"cut": 2, "mend": 2, "restart": 1, "wipe": 1}


class Step(NamedTuple):
    """An action at one post or, with no action, an `event` that befalls `posts`."""

    line: int
    at: int
    posts: tuple[str, ...]
    action: Action | None = None
    event: str = ""
    warning: Text | None = None


def load_script(path: Path, line: Line) -> list[Step]:
    return parse_script(read_text(path, LARGEST_SCRIPT_MB), line, path)


def parse_script(text: str, line: Line, path: Path | str = "script") -> list[Step]:
    zone = ZoneInfo(line.timezone)
    day, steps = datetime.now(zone).date(), list[Step]()
    for number, row in enumerate(text.split("\n"), 1):
        row, warning = uncommented(row, lead=2)
        words = row.split()
        try:
            if words and words[0].lower() == "date":
                day = parse_date(" ".join(words[1:]))
            elif words:
                at = _moment(day, words[0], zone, steps[-1].at if steps else 0)
                steps.append(_step(number, at, words[1:], line)._replace(warning=warning))
        except InputError as error:
            raise FileError(path, error.text, number) from None
    return steps


def uncommented(row: str, lead: int = 0) -> tuple[str, Text | None]:
    """The row without its comment, and a warning if that may have been meant as text.

    In a remark, "#3" is text. So is any # between quotes. `lead` words come before the action.
    """
    for found in (found for found in QUOTED_OR_HASH.finditer(row) if found[0] == "#"):
        before, comment = row[: found.start()], row[found.start() :].strip()
        verb = next((word for word in before.lower().split()[lead:] if word != "heard"), "")
        remark = (
            verb in (*REASON_VERBS, PUBLISH) or TEXT_VERBS.get(verb, ((), 0))[1] >= LONGEST_REMARK
        )
        if not remark or before.endswith(("  ", "\t")) or comment.startswith("#!"):
            return before, None
        if not comment[1:2].strip():
            warning = _("“{text}” is taken as a comment. Put text with # between quotes.")
            return before, warning.fill(text=comment)
    return row, None


def _moment(day: date, typed: str, zone: ZoneInfo, previous: int) -> int:
    """In the hour that comes twice, a time is the first one unless that has already passed."""
    wall = datetime(day.year, day.month, day.day, *parse_time(typed), tzinfo=zone)
    first, second = instant(wall), instant(wall.replace(fold=1))
    if local(first, zone.key).time() != wall.time():
        raise InputError(_("{time} does not exist on that day: the clocks go forward.", time=typed))
    return second if first < previous else first


def _step(number: int, at: int, words: list[str], line: Line) -> Step:
    if len(words) < 2:
        raise InputError(_("A step is a time, a post and an action, as in: 08:29 4 A 1628 @5"))
    if words[0] != "*":
        post = _post(words[0], line)
        return Step(number, at, (post,), parse_action(" ".join(words[1:]), confirmed=True))
    event, posts = words[1].lower(), tuple(_post(word, line) for word in words[2:])
    if not EVENTS.get(event) == len(set(posts)) == len(posts):
        raise InputError(_("After * comes “cut 4 5”, “mend 4 5”, “restart 4” or “wipe 4”."))
    if len(posts) == 1 and line.is_watch(posts[0]):
        raise InputError(_("A script restarts and wipes only posts, not the chief's desk."))
    return Step(number, at, posts, event=event)


def _post(typed: str, line: Line) -> str:
    post = line.watch.id if line.watch and line.is_watch(typed) else line.known(typed)
    if line.members[post].paper:
        raise InputError(_("Post {id} keeps a paper book and is not run. Use “heard”.", id=post))
    return post
