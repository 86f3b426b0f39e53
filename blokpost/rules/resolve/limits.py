"""From the words of `speed-limit` to the limit that they mean (rule R1)."""

from __future__ import annotations

import re

from msgspec.structs import replace

from blokpost.line.distances import metres
from blokpost.rules import restriction_words as words
from blokpost.rules.actions import Action, lacking
from blokpost.rules.railway import restrictions
from blokpost.rules.railway.records import Restriction
from blokpost.rules.railway.restrictions import BAV, LIMIT
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Registered
from blokpost.rules.resolve.draft import INPUT, Refused, addressee
from blokpost.rules.resolve.named_tracks import named_rail
from blokpost.text import Either, _, join
from blokpost.times import parse_date

FASTEST = 160
NOTICE = re.compile(r"(\w{1,8}) ?/ ?0*([0-9]{1,4}) ?/ ?(?:20)?([0-9]{2}|19[0-9]{2})", re.ASCII)
CHANGES = ("end", "suspend", "reinstate")


def section(scene: Scene, action: Action) -> str:
    peer = addressee(scene, action, scene.neighbours)
    if not scene.route(peer):
        raise Refused("R1", _("There is no section towards {post}.", post=scene.name(peer)))
    return peer


def distance(typed: str) -> str:
    if metres(typed) is None:
        raise Refused(INPUT, _("“{text}” is no distance. Write it as 3,6 or 34.973.", text=typed))
    return typed


def _notice(typed: str) -> str:
    if not (found := NOTICE.fullmatch(typed)):
        cause = _("“{text}” is no notice's number. Write line, serial and year, as 52/7/2026.")
        raise Refused(INPUT, cause.fill(text=typed))
    line, serial, year = found.groups()
    return f"{line.upper()}/{serial}/{'20' * (len(year) == 2)}{year}"


def _day(details: dict[str, str], key: str) -> str:
    return parse_date(details[key]).isoformat() if key in details else ""


def _last_day(scene: Scene, details: dict[str, str], first: str = "") -> str:
    if (last := _day(details, "until")) and last < (first := max(first, restrictions.today(scene))):
        cause = _("The last day, {last}, is before {first}.")
        raise Refused(INPUT, cause.fill(last=words.day(last), first=words.day(first)))
    return last


def imposed(scene: Scene, action: Action) -> Restriction:
    details = action.details
    kind = BAV if "bav" in details else LIMIT
    if stray := sorted(details.keys() & {"of", "notice" if kind == BAV else "of"}):
        raise Refused(INPUT, _("“{word}” is not expected here.", word=f"{stray[0]}="))
    notice = details.get("bav") or details.get("notice")
    since = _day(details, "since")
    limit = Restriction(
        kind,
        named_rail(scene, section(scene, action), details.get("track", "")),
        _notice(notice) if notice else "",
        details.get("reason", ""),
        since=since,
        until=_last_day(scene, details, since),
    )
    if kind == BAV and details.keys().isdisjoint(("speed", "from", "to")):
        return limit
    for key in {"speed", "from", "to"} - details.keys():
        raise Refused(INPUT, lacking(action.verb, key))
    speed = re.fullmatch(r"([0-9]{1,3}) ?(km/[hu])?", details["speed"], re.I)
    if not (speed and 1 <= int(speed[1]) <= FASTEST):
        raise Refused(INPUT, _("The speed is a number from 1 to {most} km/h.", most=FASTEST))
    start, end = distance(details["from"]), distance(details["to"])
    return replace(limit, speed=int(speed[1]), start=start, end=end)


def changed(scene: Scene, action: Action) -> Restriction:
    """The limit that `end`, `suspend` or `reinstate` names, as that leaves it."""
    details = action.details
    change, *more = (word for word in CHANGES if word in details)
    allowed = {change, "of", "track", "speed", "from", "to", "notice", "bav", "reason"}
    for word in (*more, *details.keys() - allowed - {"until" * (change == "suspend")}):
        raise Refused(INPUT, _("“{word}” is not expected here.", word=word))
    found = [x for x in restrictions.standing(scene) if _is_named(scene, action, x)]
    if change != "end":
        day = restrictions.today(scene)
        found = [x for x in found if change == "suspend" or x.what.suspended >= day]
    limit = the_one(scene, found, "R1")
    if change == "end":
        return limit
    last = (_last_day(scene, details) or words.INDEFINITE) * (change == "suspend")
    return replace(limit, suspended=last)


def _is_named(scene: Scene, action: Action, known: Registered) -> bool:
    r, details = known.what, action.details
    if not restrictions.is_limit(r):
        return False
    if action.peer or "track" in details:
        rail = named_rail(scene, section(scene, action), details.get("track", ""))
        # The end of a limit on one track must not take it off the other.
        narrower = ">" in rail and "=" in r.rail
        if narrower or not scene.path(rail) & restrictions.path_of(scene, r):
            return False
    name = details.get("of") or details.get("notice") or details.get("bav") or ""
    ends = {metres(details[key]) for key in ("from", "to") if key in details}
    return (
        (_notice(name) == r.subject if "/" in name else name in ("", str(known.number)))
        and details.get("speed", str(r.speed)) == str(r.speed)
        and ends <= {metres(r.start), metres(r.end)} - {None}
    )


def the_one(scene: Scene, found: list[Registered], rule: str) -> Restriction:
    if not found:
        raise Refused(rule, _("Nothing like that is in the register of speed limits and faults."))
    if found[1:]:
        each = ((x.number, words.described(scene.line, x.what)) for x in found)
        choices = join("; ", (Either(join(": ", [f"of={n}", text]), text) for n, text in each))
        raise Refused(INPUT, _("Say which one: {choices}.", choices=choices))
    return found[0].what
