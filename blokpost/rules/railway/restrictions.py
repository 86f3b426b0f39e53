"""The register of speed limits and faults, and which drivers have been told of them (R1 to R4).

None of these holds a track. Each calls for an order, and stands until somebody ends it.
"""

from __future__ import annotations

from collections.abc import Iterator

from msgspec.structs import replace

from blokpost.line.distances import metres
from blokpost.orders.fields import split_rows
from blokpost.rules.railway.entries import (
    Announced,
    Entry,
    FormIssued,
    FormVoided,
    Remark,
    Reported,
    Told,
)
from blokpost.rules.railway.neighbourhood import Neighbourhood
from blokpost.rules.railway.records import Restriction
from blokpost.rules.railway.state import Briefing, Registered, State
from blokpost.rules.railway.tracks import Path, ends_of, path_along
from blokpost.times import DAY, iso, local

LIMIT, BAV = "limit", "bav"
# A stop signal in one of these states is passed only with an order (HLT 3.VI §16, §17).
AT_DANGER = ("stuck", "dark", "doubtful")
CROSSING, HOT_BOX, OTHER = "crossing", "hot-box", "other"
# The lines that take something off the register.
ENDINGS = ("limit-end", "mended")
WARNED = "warned"
# An order that no train has used is not for the next day's train of that number.
BRIEFED_FOR = DAY // 2
ENDED_KEPT = 20


def key(r: Restriction) -> tuple[object, ...]:
    """What makes it the same one at both posts, also when it was told by telephone."""
    if is_limit(r):
        zone = sorted(metres(end) or 0 for end in (r.start, r.end))
        return r.kind, r.rail, r.subject, r.speed, *zone, r.since * (r.kind == LIMIT)
    if r.kind in (HOT_BOX, OTHER):
        return r.kind, r.train, r.side, r.axle, r.text.casefold() * (r.kind == OTHER)
    return r.kind, r.post or r.rail, r.subject.replace(" ", "").casefold()


def is_limit(r: Restriction) -> bool:
    return r.kind in (LIMIT, BAV)


def find(state: State, r: Restriction) -> Registered | None:
    return next((known for known in state.register if key(known.what) == key(r)), None)


def find_ended(state: State, r: Restriction) -> Registered | None:
    return next((x for x in reversed(state.struck_off) if key(x.what) == key(r)), None)


# What an entry changes


def apply(state: State, entry: Entry) -> State:
    match entry:
        case Remark(restriction=Restriction() as r):
            return _registered(state, entry, r)
        case Remark(kind="warned"):
            warning = Briefing(entry.train, entry.at, "out", crossing=entry.subject)
            return _briefed(state, entry.at, warning)
        case Told(mine=True, message=message) if message.restriction:
            if (known := find(state, message.restriction)) and entry.peer not in known.told:
                return _with(state, replace(known, told=(*known.told, entry.peer)))
        case Reported(what="renumber" | "join" | "divide") if entry.other:
            for known in state.register:
                if known.what.kind == HOT_BOX and entry.train in known.trains:
                    state = _with(state, replace(known, heirs=(*known.heirs, entry.other)))
        case FormIssued() if state.register:
            return _briefed(state, entry.at, *_given(state, entry))
        case FormVoided() if state.briefings:
            return replace(
                state, briefings=tuple(b for b in state.briefings if b.form != entry.serial)
            )
        case Announced(message=message) if state.briefings:
            step = {("C", True): "sent", ("D", True): "in", ("D", False): "out"}
            done = "out" if message.code == "returned" else step.get((message.code, entry.mine))
            left = (b for b in state.briefings if (b.train, b.until) != (message.train, done))
            return replace(state, briefings=tuple(left))
    return state


def _registered(state: State, line: Remark, r: Restriction) -> State:
    known, long_ago = find(state, r), iso(max(line.at - 2 * DAY, 0))[:10]
    gone = [x for x in state.register if x.what.until and x.what.until < long_ago]
    gone += [known] if known and line.kind in ENDINGS else []
    state = replace(state, register=tuple(x for x in state.register if x not in gone))
    if line.kind in ENDINGS:
        ended = (*state.struck_off, Registered(0, line.at, r))
        return replace(state, struck_off=ended[-ENDED_KEPT:])
    if known is None:
        known = Registered(state.registered + 1, line.at, r)
        state = replace(state, registered=known.number)
    told = tuple(dict.fromkeys(filter(None, (*known.told, line.subject))))
    return _with(state, replace(known, at=line.at, what=r, told=told))


def _with(state: State, changed: Registered) -> State:
    others = (x for x in state.register if x.number != changed.number)
    return replace(state, register=tuple(sorted((*others, changed), key=lambda x: x.number)))


def _briefed(state: State, now: int, *new: Briefing) -> State:
    fresh = (b for b in state.briefings if now - b.at < BRIEFED_FOR)
    return replace(state, briefings=(*fresh, *new))


def _given(state: State, form: FormIssued) -> Iterator[Briefing]:
    for known in state.register:
        examines = form.kind == "E375" and form.values["train"] in known.trains
        if _states(form, known.what) or (examines and known.what.kind == HOT_BOX):
            until = "in" if known.what.inward else "never" if known.what.kind == HOT_BOX else "sent"
            yield Briefing(form.values["train"], form.at, until, known.number, form.serial)


def _states(form: FormIssued, r: Restriction) -> bool:
    """Whether the paper really tells the driver of it, whatever it was meant to."""
    values = form.values
    if r.kind == LIMIT:
        low, high = sorted(metres(end) or 0 for end in (r.start, r.end))
        for speed, *ends in split_rows(values.get("limits", "")):
            zone = sorted(m for m in map(metres, ends[:2]) if m is not None)
            if len(zone) == 2 and int(speed) <= r.speed and zone[0] <= low and high <= zone[1]:
                return True
    if r.kind == CROSSING and form.kind != "E377":
        listed = (row[1].casefold() for row in split_rows(values.get("crossings", "")) if row[1:])
        return r.subject.casefold() in listed
    if r.kind in AT_DANGER and form.kind.startswith("S422") and "only_s379" not in values:
        return key(replace(r, subject=values["signal"])) == key(r)
    return False


# What stands now


def today(scene: Neighbourhood) -> str:
    return f"{local(scene.now, scene.line.timezone):%Y-%m-%d}"


def path_of(scene: Neighbourhood, r: Restriction) -> Path:
    ends = ends_of(r.rail)
    if len(ends) != 2 or not all(end in scene.line.posts for end in ends):
        return frozenset()
    return path_along(scene.line, scene.line.path(*ends), "=" in r.rail)


def is_on(scene: Neighbourhood, r: Restriction, path: Path) -> bool:
    """A signal stands at its post, and on no track of the section."""
    return not r.post and bool(path & path_of(scene, r))


def standing(scene: Neighbourhood) -> list[Registered]:
    """What concerns this post and has not run out, whether or not it is in force today."""
    return [known for known in scene.state.register if concerns(scene, known.what)]


def concerns(scene: Neighbourhood, r: Restriction) -> bool:
    """We may have been told of a section beyond a post that has since reopened."""
    rails, path = (
        [*map(scene.all_tracks, scene.neighbours), "=".join(scene.me.between)],
        path_of(scene, r),
    )
    near = not path or any(path & scene.path(rail) for rail in rails)
    return near and not (r.until and r.until < today(scene))


def in_force(scene: Neighbourhood, path: Path | None = None) -> list[Registered]:
    return [
        x
        for x in standing(scene)
        if x.what.since <= today(scene) and x.what.suspended < today(scene)
        if path is None or is_on(scene, x.what, path)
    ]


def is_briefed(scene: Neighbourhood, train: str, number: int = 0, crossing: str = "") -> bool:
    return any(
        (b.train, b.number, b.crossing) == (train, number, crossing)
        and scene.now - b.at < BRIEFED_FOR
        for b in scene.state.briefings
    )


def is_examined(scene: Neighbourhood, hot_box: Registered) -> bool:
    return any(briefing.number == hot_box.number for briefing in scene.state.briefings)


def is_at_danger(scene: Neighbourhood, signal: str) -> bool:
    """Whether a fault keeps this signal of ours from showing clear."""
    own = key(Restriction("", post=scene.me.serves or scene.post, subject=signal))[1:]
    return any(x.what.kind in AT_DANGER and key(x.what)[1:] == own for x in scene.state.register)


def order_for(scene: Neighbourhood, r: Restriction) -> str:
    """The form that a train needs because of it, if any."""
    if r.kind in AT_DANGER:
        signal = scene.line.signal(r.post, r.subject)
        # A driver passes a permissive signal by himself, with the cabinet's S 421.
        return "S422" * (r.post == scene.post and not (signal and signal.permissive))
    if r.kind == LIMIT:
        return "S381" * (not r.subject)
    return {CROSSING: "S379", HOT_BOX: "E375"}.get(r.kind, "")


def unmet(scene: Neighbourhood, train: str, rail: str, inward: bool = False) -> list[Registered]:
    """What a train over that track, leaving this post or coming to it, has no order for yet."""

    def meets(known: Registered) -> bool:
        r = known.what
        if r.kind == HOT_BOX:
            return train in known.trains and not (inward or is_examined(scene, known))
        # A signal whose place nobody has given may stand before any train that leaves.
        return r.inward == inward and (not r.rail or bool(path_of(scene, r) & scene.path(rail)))

    return [
        x
        for x in in_force(scene)
        if order_for(scene, x.what) and meets(x) and not is_briefed(scene, train, x.number)
    ]
