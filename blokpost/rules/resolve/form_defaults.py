"""What a form can be filled in with beforehand. The signalman's own words always go first."""

from __future__ import annotations

import re

from blokpost.orders.fields import Form, Values, join_rows
from blokpost.rules.checks import remote_signals, slip, wrong_line
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import FiledForm, Mark, Vehicle
from blokpost.rules.railway.tracks import ends_of
from blokpost.rules.resolve import from_register, order_facts, places
from blokpost.times import local

CLOCK_FIELDS = ("time", "asked_time", "report_time", "lifted_time")
GOING_BACK = frozenset({"back", "assisted_back"})
# How many of the latest forms are searched for the signalman's grade.
GRADE_AMONG = 20
DISTANCE = re.compile(r"[0-9]{1,3}[,. ][0-9]{1,3}")


def suggested(
    scene: Scene, form: Form, given: Values, follows: FiledForm | None = None, peer: str = ""
) -> Values:
    """What the line file, the book and an earlier form already say, under what was `given`."""
    now, train = local(scene.now, scene.line.timezone), given.get("train", "").upper()
    known = {"line": scene.line.number, "date": f"{now:%Y-%m-%d}", "issuer": scene.state.on_duty}
    known |= dict.fromkeys(CLOCK_FIELDS, f"{now:%H:%M}")
    if form.fields.keys() & {"grade", "informed"} - given.keys():
        known["grade"] = _grade(scene)
        if given.get("by") != "hand":
            known["informed"] = ", ".join(filter(None, (scene.state.on_duty, known["grade"])))[:60]
    if form.kind.startswith("Befehl"):
        known["place"] = scene.me.name[: form.fields["place"].length]
    if form.stages:
        known["stage"] = form.stages[0]
    if follows:
        known = _carried_on(form, known, follows)
    if "signal" in form.fields:
        known |= _about_signal(scene, form, train, given)
    if "remote_place" in form.fields:
        other = remote_signals.post_of(scene, given.get("signal", ""))
        known["remote_place"] = other and scene.name(other)[: form.fields["remote_place"].length]
        if (known | given)["remote_place"]:
            known["station"] = scene.me.name[: form.fields["station"].length]
    if "up_to" in form.fields and not given.get("wrong_line"):
        known["up_to"] = _goal_of_restart(scene, train)[: form.fields["up_to"].length]
    if "on_sight" in form.fields and given.get("assistance", "").lower() == "yes":
        known["s378"] = "yes"
    stated = given.get("posts") or given.get("no_posts")
    if slip.has_slip(form.kind, given) and given.get("until") and not stated:
        known |= slip.listed(scene, given, _leads_to(scene, known | given, peer))
    values = from_register.filled(scene, form, known | given, given, peer)
    values = order_facts.completed(scene, form, values, _leads_to(scene, values, peer))
    return {
        key: value
        for key, value in values.items()
        if key in given or (value and key in form.fields and form.fields[key].applies(values))
    }


def _leads_to(scene: Scene, values: Values, chosen: str) -> str:
    """The neighbour into whose section an order leads, as far as that can be told beforehand."""
    if signal := scene.signal(values.get("signal", "")):
        ours = signal.towards and signal.post == scene.post
        return scene.chains[signal.towards][-1] if ours else ""
    if chosen or values.get("remote_place"):
        return chosen if chosen in scene.neighbours else ""
    train = values.get("train", "").upper()
    given = [p for p in scene.neighbours if scene.permit(p, train) or scene.leave(p, train)]
    return given[0] if len(given) == 1 else ""


def to_confirm(scene: Scene, form: Form, given: Values, peer: str = "") -> Values:
    """What the book knows of the train's place. Only the window offers it, where it is read."""
    train, known = given.get("train", "").upper(), Values()
    if form.kind == "E376":
        known = _of_its_run(scene, given, peer)
        known["obstructed_line"] = given.get("line", scene.line.number)
    elif form.kind == "E377":
        known = _of_its_restart(scene, train, given)
    elif "s378" in form.fields:
        known = _of_its_leave(scene, train) or _of_its_b(scene, form, train, given)
    return {
        key: value
        for key, value in known.items()
        if value and key in form.fields and form.fields[key].applies(given)
        if len(value) <= form.fields[key].length or form.fields[key].choices
    }


def section_of_train(scene: Scene, train: str) -> str:
    """The neighbour in whose section every report has the train, or "" if there is a doubt."""
    peers = {vehicle.place.peer for vehicle in _whereabouts(scene, train)}
    return "".join(peers) if peers == set(places.sections_of(scene, train)[-1:]) else ""


def _whereabouts(scene: Scene, train: str) -> list[Vehicle]:
    """Its rows in the table of places, without the section from which it has gone on."""
    rows = (vehicle for vehicle in scene.state.vehicles if vehicle.train == train)
    return [row for row in rows if not ((entry := scene.entry_of(row)) and entry.onward)]


def _of_its_run(scene: Scene, given: Values, chosen: str) -> Values:
    train = given.get("train", "").upper()
    peer = section_of_train(scene, train)
    if not peer or peer != chosen:
        return {}
    rows = _whereabouts(scene, train)
    ways = {row.outward for row in rows}
    # The book keeps the direction of the C, also for a train that was restarted the other way.
    restarted = any(m.train == train and m.at >= rows[0].at for _form, m in scene.state.lifted)
    may_have_turned = restarted or (any(row.seen for row in rows) and not scene.distress_of(train))
    known = len(ways) == 1 and None not in ways and not may_have_turned
    goal = (peer if rows[0].outward else scene.post) if known else ""
    said = slip.post_named(scene.line, given.get("towards", ""))
    return {"towards": goal and scene.name(goal), "regime": _regime(scene, train, said or goal)}


def _regime(scene: Scene, train: str, goal: str) -> str:
    """On one of two tracks, the post that a train runs to gives its regime."""
    peer = section_of_train(scene, train)
    rail = scene.rail_of_train(peer, train) if peer else ""
    if not goal or ">" not in rail:
        return ""
    rear, ahead = ends_of(rail)
    way = scene.line.path(rear, goal)
    return "normal" if ahead in way else "wrong" if way else ""


def _of_its_restart(scene: Scene, train: str, given: Values) -> Values:
    report = _one_report(scene, scene.distress_of(train) if train else [])
    towards = report.get("towards", "") if GOING_BACK.isdisjoint(report) else ""
    goal = slip.post_named(scene.line, given.get("towards", towards))
    as_reported = report["regime"] if towards and "towards" not in given else ""
    return {"towards": towards, "regime": _regime(scene, train, goal) or as_reported}


def _of_its_leave(scene: Scene, train: str) -> Values:
    """For a train that may run on sight: the signal before it, and where the other one stands."""
    leaves = [x for peer in scene.neighbours if (x := scene.leave(peer, train)) and x.mine]
    if len(leaves) != 1:
        return {}
    signals = [
        signal.id
        for signal in scene.line.signals_of(scene.post)
        if signal.towards and not signal.permissive
        if scene.chains[signal.towards][-1] == leaves[0].peer
    ]
    place = _one_report(scene, scene.holds_on(leaves[0].rail, HoldKind.DISTRESS)).get("place", "")
    return {
        "signal": signals[0] if len(signals) == 1 and not scene.in_section(train) else "",
        "distress_km": place if DISTANCE.fullmatch(place) else "",
        "on_sight": f"{scene.me.name} – {scene.name(leaves[0].peer)}",
    }


def _of_its_b(scene: Scene, form: Form, train: str, given: Values) -> Values:
    """A B for the wrong line says which kind of order the signal into that section needs."""
    values = _about_signal(scene, form, train, given) | given | {"train": train}
    peer = _leads_to(scene, values, "")
    permit = scene.permit(peer, train) if peer else None
    if not permit or permit.rail == scene.normal_rail(peer, True) or given.get("resume"):
        return {}
    kind = "signals" if wrong_line.is_signalled(scene, peer) else "no-signals"
    return {"wrong_line": kind} if form.kind == "S422" else {}


def _one_report(scene: Scene, distress: list[Hold]) -> Values:
    """The E 376 of this post by which these stand, if there is just one and it is not void."""
    marks = [hold.source for hold in distress if isinstance(hold.source, Mark)]
    serials = {0 if mark.by else mark.form for mark in marks}
    filed = scene.outside.filed(serials.pop()) if len(serials) == 1 else None
    return filed.values if filed and not filed.voided else {}


def _carried_on(form: Form, known: Values, follows: FiledForm) -> Values:
    earlier = follows.values
    if follows.kind == form.kind:
        stage = min(form.stages.index(earlier["stage"]) + 1, len(form.stages) - 1)
        known = known | earlier | {"stage": form.stages[stage]}
        return {key: value for key, value in known.items() if key not in ("number", "read_back")}
    # Going back puts the train on the other regime: there the official must choose himself.
    kept = ("train", "towards", "regime") if GOING_BACK.isdisjoint(earlier) else ("train",)
    return known | {key: earlier[key] for key in kept}


def _grade(scene: Scene) -> str:
    """The one that he wrote last."""
    for serial in range(scene.state.forms, max(0, scene.state.forms - GRADE_AMONG), -1):
        values = filed.values if (filed := scene.outside.filed(serial)) else {}
        if values.get("issuer") == scene.state.on_duty and "grade" in values:
            return values["grade"]
    return ""


def _goal_of_restart(scene: Scene, train: str) -> str:
    """The post that a train in distress was running to, unless its driver reported going back."""
    for hold in scene.distress_of(train) if train else ():
        ours = isinstance(hold.source, Mark) and not hold.source.by and hold.source.form
        report = scene.outside.filed(ours) if ours else None
        if report and not GOING_BACK.isdisjoint(report.values):
            return ""
        for _kind, x in scene.movements:
            if x.enters and x.train == train and x.peer == hold.far_post(scene.post):
                return scene.name(x.peer if x.mine else scene.post)
    return ""


def _about_signal(scene: Scene, form: Form, train: str, given: Values) -> Values:
    fitting = [
        s for s in scene.line.signals_of(scene.post) if s.permissive == (form.kind == "S421")
    ]
    leaving = [s for s in fitting if s.towards and scene.permit(scene.chains[s.towards][-1], train)]
    arriving = [s for s in fitting if s.after and scene.expected(scene.chains[s.after][-1], train)]
    # An S 378 or S 379 alone need not be for any signal.
    likely = leaving or arriving or fitting * (form.kind == "S421")
    likely = likely * form.fields["signal"].required
    typed = given.get("signal", "")
    signal = scene.signal(typed) if typed else likely[0] if len(likely) == 1 else None
    if signal is None:
        return {}
    line = given.get("line", "")
    crossings = join_rows((c.line or line, c.number, c.distance) for c in signal.crossings)
    return {"signal": signal.id, "s379": "yes" * bool(crossings), "crossings": crossings}
