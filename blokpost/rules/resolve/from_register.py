"""What the speed limits, faults and level crossings put on an order (rules R1 to R3)."""

from __future__ import annotations

from blokpost.line.distances import metres
from blokpost.orders.fields import Form, Values, join_rows, split_rows
from blokpost.orders.passing import HIGHEST_LISTED_LIMIT
from blokpost.rules import restriction_words as words
from blokpost.rules.railway import restrictions
from blokpost.rules.railway.records import Restriction
from blokpost.rules.railway.restrictions import BAV, CROSSING, HOT_BOX
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.tracks import Path, ends_of, other_track
from blokpost.rules.resolve import faults

# A limit above this is not put in an S 422's empty box, since the route itself may allow less.
HIGHEST_OFFERED = 40
# A train that starts at a signal this near to a zone is soon in it. In metres.
NEAR_THE_ZONE = 1000


def filled(scene: Scene, form: Form, values: Values, given: Values, peer: str) -> Values:
    """`values` with what the register adds. Only a speed that is too high replaces his own."""
    if not (scene.state.register or form.kind == "S379"):
        return values
    peer = peer if peer in scene.neighbours else _heading(scene, values)
    path = _path(scene, values, peer)
    there = [known.what for known in restrictions.in_force(scene, path)]
    limits = sorted((r for r in there if r.speed), key=lambda r: metres(r.start) or 0)
    limits = limits[:: -1 if _runs_down(scene, peer) else 1]
    added = _of_limits(scene, form, values, there, limits) | _of_crossings(
        scene, form, values, there, peer
    )
    added |= _of_a_hot_box(scene, form, values)
    return values | added | given | _lower_speed(scene, form, values, limits)


def _heading(scene: Scene, values: Values) -> str:
    if signal := scene.signal(values.get("signal", "")):
        return scene.chains.get(signal.towards, [""])[-1]
    train = values.get("train", "").upper()
    asked = [x.peer for _kind, x in scene.movements if x.mine and x.train == train]
    inside = [vehicle.place.peer for vehicle in scene.in_section(train)]
    return next(
        iter(asked[-1:] or inside[-1:] or scene.neighbours * (len(scene.neighbours) == 1)), ""
    )


def _path(scene: Scene, values: Values, peer: str) -> Path:
    """The track that the train will run on. If nothing says which, it is any of them."""
    if not peer:
        every = map(
            scene.path, (*map(scene.all_tracks, scene.neighbours), "=".join(scene.me.between))
        )
        return frozenset().union(*every) if "signal" not in values else frozenset()
    train = values.get("train", "").upper()
    if values.get("wrong_line") or values.get("change") == "wrong":
        return scene.path(other_track(scene.normal_rail(peer, True)))
    leave = scene.leave(peer, train)
    asked = [x.rail for _kind, x in scene.movements if (x.peer, x.train) == (peer, train)]
    rail = scene.rail_of_train(peer, train) or (leave.rail if leave else "".join(asked[-1:]))
    return scene.path(rail or scene.all_tracks(peer))


def _runs_down(scene: Scene, peer: str) -> bool:
    """Whether the distances fall on the way. Without KPs they are taken to rise along a section."""
    ours, his = (metres(scene.line.posts[post].km) for post in (scene.post, peer or scene.post))
    if ours is not None and his is not None:
        return ours > his
    return bool((route := scene.route(peer)) and route.section.end == scene.post)


def _rows(limits: list[Restriction], most: int) -> list[list[str]]:
    """What has no row of its own is taken together, at the lowest of its speeds."""
    rows = [[str(r.speed), r.start, r.end] for r in limits]
    if len(rows) > most:
        rest = limits[most - 1 :]
        ends = sorted((end for r in rest for end in (r.start, r.end)), key=lambda e: metres(e) or 0)
        rows[most - 1 :] = [[str(min(r.speed for r in rest)), ends[0], ends[-1]]]
    return rows


def _of_limits(
    scene: Scene, form: Form, values: Values, there: list[Restriction], limits: list[Restriction]
) -> Values:
    if form.kind == "diversion":
        published = (r for r in there if restrictions.is_limit(r) and r.subject)
        rows = (("B.A.V." if r.kind == BAV else "B.T.S.", r.subject, _zone(r)) for r in published)
        return {} if "no_notices" in values else {"notices": join_rows(rows)}
    if "limits" not in form.fields:
        return {}
    most = form.fields["limits"].length
    if form.kind == "S381":
        limits = [r for r in limits if not r.subject]
        reasons = "; ".join(dict.fromkeys(r.text for r in limits if r.text))
        reason = reasons if len(reasons) <= form.fields["reason"].length else ""
        rows_ = _rows(limits, most)
        tracks = [_track(scene, r) for r in limits[:most]] if len(limits) <= most else [""] * most
        listed = ([*row, track] for row, track in zip(rows_, tracks, strict=True))
        return {"limits": join_rows(listed), "reason": reason}
    if form.kind == "E377":
        return (
            {"restrictions": "listed", "limits": join_rows(_rows(limits, most))} if limits else {}
        )
    if values.keys() & {"bav", "limits", "no_limits"}:
        return {}
    if plans := [r.subject for r in there if r.kind == BAV]:
        return {"bav": plans[0]}
    slow = [r for r in limits if r.speed < HIGHEST_LISTED_LIMIT]
    return {"limits": join_rows(_rows(slow, most))}


def _zone(r: Restriction) -> str:
    return f"{r.speed} km/h, KP {r.start} – {r.end}" if r.speed else ""


def _track(scene: Scene, r: Restriction) -> str:
    """In no language, as the paper has two."""
    name = (" → " if ">" in r.rail else " – ").join(map(scene.name, ends_of(r.rail)))
    return name if len(name) <= 40 and set(name).isdisjoint("/;") else ""


def _lower_speed(scene: Scene, form: Form, values: Values, limits: list[Restriction]) -> Values:
    """HLT 3.V art. 1, note 1. Without the post's KP its signal may stand at any of the zones."""
    if not form.kind.startswith("S422") or "only_s379" in values:
        return {}
    here, asked = metres(scene.me.km), values.get("speed", "")
    speeds = []
    for limit in limits:
        low, high = sorted(metres(end) or 0 for end in (limit.start, limit.end))
        if here is None or low - NEAR_THE_ZONE <= here <= high + NEAR_THE_ZONE:
            speeds.append(limit.speed)
    allowed = (
        int(asked) if asked.isdecimal() and len(asked) < 4 else 0 if asked else HIGHEST_OFFERED + 1
    )
    return {"speed": str(min(speeds))} if speeds and min(speeds) < allowed else {}


def _of_crossings(
    scene: Scene, form: Form, values: Values, there: list[Restriction], peer: str
) -> Values:
    line = values.get("line") or scene.line.number
    lines = {c.number: c.line for c in scene.line.crossings}
    rows = [[lines.get(r.subject) or line, r.subject, r.start] for r in there if r.kind == CROSSING]
    if form.kind == "S379" and not rows and peer and not values.get("crossings"):
        rows = [[c.line or line, c.number, c.distance] for c in faults.crossings(scene, peer)]
    if rows and form.kind == "E377":  # rubric 62 names the last one
        last = (min if _runs_down(scene, peer) else max)(rows, key=lambda row: metres(row[2]) or 0)
        return {"crossings": "sf05", "crossing": last[1], "crossing_km": last[2]}
    # A cabinet's S 379 is printed beforehand, so a faulty crossing needs one by hand.
    if not rows or form.kind not in ("S379", "S422", "S422-trilingual"):
        return {}
    rows += (
        row
        for row in split_rows(values.get("crossings", ""))
        if row[1:2] not in [r[1:2] for r in rows]
    )
    rows.sort(key=lambda row: metres(row[-1]) or 0, reverse=_runs_down(scene, peer))
    return {"crossings": join_rows(rows), "s379": "yes"}


def _of_a_hot_box(scene: Scene, form: Form, values: Values) -> Values:
    train = values.get("train", "").upper()
    found = [
        x.what for x in restrictions.standing(scene) if x.what.kind == HOT_BOX and train in x.trains
    ]
    if form.kind != "E375" or not found:
        return {}
    language = scene.me.language or "nl"
    text = "; ".join(words.described(scene.line, r).render(language, False) for r in found)
    return {"anomaly": text[: form.fields["anomaly"].length]}
