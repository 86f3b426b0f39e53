"""What a form can be filled in with beforehand. The signalman's own words always go first."""

from __future__ import annotations

from blokpost.orders.fields import Form, Values, join_rows
from blokpost.rules.checks import slip
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import FiledForm, Mark
from blokpost.times import local

CLOCK_FIELDS = ("time", "asked_time", "report_time", "lifted_time")
GOING_BACK = frozenset({"back", "assisted_back"})
# How many of the latest forms are searched for the signalman's grade.
GRADE_AMONG = 20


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
    if form.kind == "BefehlC":
        known["place"] = scene.me.name[: form.fields["place"].length]
    if form.stages:
        known["stage"] = form.stages[0]
    if follows:
        known = _carried_on(form, known, follows)
    if "signal" in form.fields:
        known |= _about_signal(scene, form, train, given)
    if "up_to" in form.fields and not given.get("wrong_line"):
        known["up_to"] = _goal_of_restart(scene, train)[: form.fields["up_to"].length]
    if "on_sight" in form.fields and given.get("assistance", "").lower() == "yes":
        known["s378"] = "yes"
    if slip.has_slip(form.kind, given) and given.get("until") and not given.get("no_posts"):
        signal = scene.signal((known | given).get("signal", ""))
        side = scene.chains.get(signal.towards) if signal else None
        known["posts"] = slip.rows_for(scene, given, side[-1] if side else peer)
    values = known | given
    return {
        key: value
        for key, value in values.items()
        if key in given or (value and key in form.fields and form.fields[key].applies(values))
    }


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
