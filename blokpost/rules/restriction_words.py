"""A speed limit or a fault in words: for the book, the telephone, the desk and the handover."""

from __future__ import annotations

from blokpost.line.model import Line
from blokpost.rules.railway import names
from blokpost.rules.railway.entries import Remark
from blokpost.rules.railway.records import Restriction
from blokpost.rules.railway.restrictions import BAV, CROSSING, HOT_BOX, LIMIT, OTHER, is_limit
from blokpost.rules.railway.tracks import ends_of
from blokpost.text import Text, _, join, plain

# A suspension with no last day.
INDEFINITE = "9999-12-31"
# Each kind of fault, as it is chosen and as it is written.
FAULTS = {
    "stuck": (_("A signal does not clear"), _("signal {name} does not clear")),
    "dark": (_("A stop signal is dark"), _("signal {name} is dark")),
    "doubtful": (_("A stop signal is doubtful"), _("signal {name} is doubtful")),
    "distant": (
        _("A distant signal is dark or doubtful"),
        _("distant signal {name} is dark or doubtful"),
    ),
    "cabinet": (
        _("A signal's cabinet lacks its forms"),
        _("the forms in the cabinet of signal {name} are missing or wrong"),
    ),
    "telephone": (
        _("A signal's telephone does not work"),
        _("the telephone of signal {name} does not work"),
    ),
    CROSSING: (_("A level crossing is faulty"), _("level crossing {name} is faulty")),
    HOT_BOX: (_("A train has a hot axle box"), _("train {train} has a hot axle box")),
    OTHER: (_("Something else"), plain("")),
}
SIDES = {
    "left": _("on the left, seen in its direction"),
    "right": _("on the right, seen in its direction"),
}
AXLES = {"front": _("at the front"), "middle": _("in the middle"), "rear": _("at the rear")}
# HLT 3.VI §16 has the first. The second is ours, after §17.
FORMULAS = {
    "dark": _("Signal dark — driver, give me your date of birth."),
    "doubtful": _("Signal doubtful — driver, give me your date of birth."),
}
LINES = {
    "speed-limit": _("Speed limit: {text}"),
    "limit-end": _("Speed limit withdrawn: {text}"),
    "fault": _("Fault: {text}"),
    "mended": _("Fault mended: {text}"),
}


def day(iso: str) -> str:
    return "/".join(reversed(iso.split("-")))


def zone(r: Restriction) -> Text | None:
    text = _("{speed} km/h from KP {start} to KP {end}")
    return text.fill(speed=r.speed, start=r.start, end=r.end) if r.speed else None


def notice(r: Restriction) -> Text:
    if not r.subject:
        return _("at short notice")
    return (_("B.A.V. {number}") if r.kind == BAV else _("B.T.S. {number}")).fill(number=r.subject)


def track(line: Line, r: Restriction) -> Text | None:
    """Right for whoever reads it, so it names both ends."""
    if len(ends := ends_of(r.rail)) != 2:
        return None
    if ">" in r.rail:
        return _("on {track}", track=names.track_between(line, ends[0], ends[1]))
    one, other = (names.post_name(line, end) for end in ends)
    return _("between {one} and {other}", one=one, other=other)


def described(line: Line, r: Restriction) -> Text:
    parts: tuple[object, ...]
    if is_limit(r):
        suspended = _("suspended")
        if r.suspended != INDEFINITE:
            suspended = _("suspended up to and including {day}", day=day(r.suspended))
        parts = (
            zone(r),
            track(line, r),
            notice(r),
            r.since and _("from {day}", day=day(r.since)),
            r.until and _("up to and including {day}", day=day(r.until)),
            r.suspended and suspended,
        )
    else:
        counted = _("box no. {number} from the front, engines included", number=r.axle)
        parts = (
            r.kind != OTHER and _fault(r),
            r.start and _("at KP {km}", km=r.start),
            not r.post and track(line, r),
            SIDES.get(r.side),
            r.axle and AXLES.get(r.axle, counted),
            r.train and r.kind != HOT_BOX and _("reported by train {train}", train=r.train),
        )
    if r.kind == OTHER or not r.text:
        return join(", ", [r.text, *parts])
    return _("{text} ({aside})", text=join(", ", parts), aside=r.text)


def _fault(r: Restriction) -> Text:
    # A newer neighbour may know a kind that we do not.
    text = FAULTS[r.kind][1] if r.kind in FAULTS else plain(f"{r.kind} {r.subject}")
    return text.fill(name=r.subject, train=r.train)


def briefly(r: Restriction) -> Text:
    """For the picture of the line."""
    if r.kind == LIMIT:
        return _("{speed} km/h at KP {start}–{end}", speed=r.speed, start=r.start, end=r.end)
    return notice(r) if r.kind == BAV else plain(r.text) if r.kind == OTHER else _fault(r)


def line_kind(r: Restriction, ended: bool = False) -> str:
    return (("fault", "mended"), ("speed-limit", "limit-end"))[is_limit(r)][ended]


def sentence(line: Line, r: Restriction, ended: bool = False) -> Text:
    return LINES[line_kind(r, ended)].fill(text=described(line, r))


def book_line(line: Line, remark: Remark) -> Text:
    assert remark.restriction
    what = join(" — ", [described(line, remark.restriction), remark.note])
    text = LINES[remark.kind].fill(text=what)
    if not remark.subject:
        return text
    return _("From {post}: “{text}”", post=names.post_name(line, remark.subject), text=text)
