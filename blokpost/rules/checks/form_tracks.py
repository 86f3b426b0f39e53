"""What a form does to the block: the holds that it makes and ends (rules F2, F10, H4, H5)."""

from __future__ import annotations

from collections.abc import Iterator

from blokpost.orders.fields import Form, Values
from blokpost.orders.incidents import REGIMES
from blokpost.rules.actions import Action
from blokpost.rules.checks import incidents, out_of_service, signal_orders, slip
from blokpost.rules.checks.admission import Move, Request, is_on_train, may_enter
from blokpost.rules.railway.entries import Entry
from blokpost.rules.railway.holds import Hold, HoldKind, ends_of
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import FiledForm, Mark, MarkKind
from blokpost.rules.resolve import named_tracks
from blokpost.rules.resolve.draft import Draft, Refused, addressee, require
from blokpost.rules.write import own_notices
from blokpost.text import _, hinted

# `section=none` says that a form is about no block section.
NO_SECTION = "none"
# What a signalman writes on an E 375 when he gives no protection.
NO_PROTECTION = ("", "-", "—", "/", "none", "no", "geen", "nee", "neen", "aucune", "non", "néant")
IN_THE_SECTION = (HoldKind.OCCUPIED, HoldKind.EMERGED, HoldKind.ACCEPTED, HoldKind.SHUNT)


def is_protecting(form: Form, values: Values) -> bool:
    if form.kind == "E375":
        return values.get("protection", "").casefold().rstrip(".") not in NO_PROTECTION
    return form.kind == "E374" and "blocked" in values


def section_of(
    scene: Scene, form: Form, values: Values, action: Action, follows: FiledForm | None
) -> str:
    """The neighbour in whose section the form takes effect, or "" for none."""
    signal, train = scene.signal(values.get("signal", "")), values["train"]
    if signal and signal.post == scene.post:
        return scene.chains[signal.towards][-1] if signal.towards else ""
    if signal and signal.towards and signal_orders.is_order(form, values):
        return scene.me.serves
    if follows and (follows.peer or form.stages):
        return follows.peer
    if action.details.get("section", "").lower() == NO_SECTION:
        return ""
    takes_a_track = is_protecting(form, values) or form.kind == "E377" or _is_serious(form, values)
    if not scene.neighbours:
        if takes_a_track:
            cause = _(
                "Only a block post can hold a track. Have its signalman write this form, "
                "or say that it is for no section."
            )
            raise Refused("H1", hinted(cause, "section=none"))
        return ""
    if takes_a_track:
        require(out_of_service.works_the_section(scene, Draft("C", scene.neighbours[0], True)))
    if action.peer:
        peer = addressee(scene, action)
        if peer not in scene.neighbours:
            raise Refused("B1", _("{post} is no neighbour of this post.", post=scene.name(peer)))
        return peer
    running = _running(scene, train)
    if signal_orders.is_order(form, values) and not incidents.distress_of(scene, train):
        ahead = [p for p in scene.neighbours if scene.permit(p, train) or scene.leave(p, train)]
    elif _is_serious(form, values):
        ahead = running[-1:] or scene.neighbours
    elif form.kind == "E374" or is_protecting(form, values):
        ahead = running[-1:]
    else:
        return running[-1] if running else ""
    if len(ahead) != 1:
        cause = _("Say which section this is for, or that it is for none.")
        cause = hinted(cause, f"@{scene.neighbours[0]}, section=none")
        raise Refused("F2" if form.name == "S 422" else "F10", cause)
    return ahead[0]


def _is_serious(form: Form, values: Values) -> bool:
    return form.kind == "E376" and (values["nature"] != "incident" or "obstructed" in values)


def _running(scene: Scene, train: str) -> list[str]:
    """The sections that the train is in. Its C may still be on its way to us."""
    gone = {x.peer for x in scene.standing("D", mine=True) if x.train == train and not x.cancelled}
    holds = [hold for hold in scene.holds if hold.train == train and hold.peer not in gone]
    inside = [
        h.peer for h in holds if h.kind in (HoldKind.OCCUPIED, HoldKind.EMERGED, HoldKind.SHUNT)
    ]
    return inside or [h.peer for h in holds if h.kind is HoldKind.ACCEPTED and not h.outward]


def marks_of(scene: Scene, form: Form, values: Values, peer: str, serial: int) -> Iterator[Mark]:
    train = values["train"]

    def mark(kind: MarkKind, subject: str = "", rail: str = "") -> Mark:
        return Mark(kind, scene.now, peer, train, subject, serial, rail)

    if form.kind == "E377" or signal_orders.is_order(form, values):
        yield from _restarted(scene, train, serial)
    if form.kind == "E377":
        _check_regime(scene, values)
    elif form.kind == "S421":
        signal_orders.check_permissive(scene, values["signal"])
    elif form.kind == "E376":
        if values["nature"] != "incident":
            yield mark(MarkKind.DISTRESS, values["nature"], _stranded_on(scene, peer, train))
        if "obstructed" in values and peer:
            yield from (mark(MarkKind.OBSTRUCTION, "", r) for r in _obstructed(scene, values, peer))
    elif is_protecting(form, values) and values["stage"] in ("in-force", "order"):
        yield from (mark(MarkKind.PROTECTION, r, r) for r in _protected(scene, values, peer))
    elif signal_orders.is_order(form, values) and peer:
        yield from signal_orders.marks(scene, values, peer, serial)


def _check_regime(scene: Scene, values: Values) -> None:
    """F8: between two posts a train stays on its track, so its direction gives the regime."""
    goal = slip.post_named(scene.line, values["towards"])
    for hold in incidents.distress_of(scene, values["train"]) if goal else ():
        if ">" in hold.rail:
            rear, ahead = ends_of(hold.rail)
            regime = "normal" if ahead in scene.line.path(rear, goal) else "wrong"
            if values["regime"] != regime:
                cause = _("On the track where it stands, running to {post} is on the {regime}.")
                raise Refused("F8", cause.fill(post=scene.name(goal), regime=REGIMES[regime]))


def _restarted(scene: Scene, train: str, serial: int) -> Iterator[Mark]:
    """H7: a train that only its distress had in the section is still there when that ends."""
    known = {h.peer for h in scene.holds if h.train == train and h.kind in IN_THE_SECTION}
    for hold in incidents.distress_of(scene, train):
        peer = hold.far_post(scene.post)
        if hold.lanes and peer and peer not in known:
            known.add(peer)
            yield Mark(MarkKind.EMERGED, scene.now, peer, train, form=serial, rail=hold.rail)


def _stranded_on(scene: Scene, peer: str, train: str) -> str:
    if not peer:
        return ""
    return named_tracks.rail_of_train(scene, peer, train) or scene.all_tracks(peer)


def _obstructed(scene: Scene, values: Values, peer: str) -> list[str]:
    """Rubrics 21 and 22 name a track by where it leads. A place that is no post here means both."""
    goals = {
        name.casefold(): post == peer
        for post in (scene.post, peer)
        for name in (post, scene.name(post))
    }
    rails = []
    for key, normal in (("obstructed_normal", True), ("obstructed_wrong", False)):
        if key in values:
            outward = goals.get(values[key].casefold())
            rails += (
                scene.rails(peer)
                if outward is None
                else [scene.normal_rail(peer, outward == normal)]
            )
    return list(dict.fromkeys(rails))


def _protected(scene: Scene, values: Values, peer: str) -> list[str]:
    """F10: protection is promised only where nothing is coming."""
    if not peer:
        return [""]
    require(out_of_service.works_the_section(scene, Draft("C", peer, True)))
    which = values.get("protects", "both")
    rails = scene.rails(peer) if which == "both" else [scene.normal_rail(peer, which == "out")]
    for rail in rails:
        asked = Request(Move.PROTECT, peer, rail, values["train"], rule="F10")
        for rule, reason in may_enter(scene, asked):
            raise Refused(rule, _("The track cannot be protected yet. {reason}", reason=reason))
    return rails


def ended_of(
    scene: Scene, form: Form, values: Values, peer: str, follows: FiledForm | None
) -> tuple[list[Mark], list[Entry]]:
    """The marks that the form ends, and the notices that end the rest."""
    train = values["train"]
    if form.kind == "E377" or signal_orders.is_order(form, values):
        holds = incidents.distress_of(scene, train)
        if holds or form.kind == "E377":
            require(incidents.may_restart(scene, train, values.get("helper", "").upper(), peer))
        ours = [hold for hold in holds if not hold.theirs]
        return [_as_mark(hold) for hold in ours], own_notices.dealt_with(scene, "restarted", holds)
    if follows and values.get("stage") == "lifted":
        stages = (follows.serial, follows.follows)
        return [m for m in scene.state.marks if m.form and m.form in stages and not m.by], []
    if form.kind == "E375" and values["stage"] == "report":
        return [], own_notices.dealt_with(scene, "examined", _to_examine(scene, train))
    return [], []


def _to_examine(scene: Scene, train: str) -> list[Hold]:
    holds = (hold for hold in scene.holds if hold.kind is HoldKind.EXAMINE)
    return [hold for hold in holds if hold.train == train or is_on_train(scene, hold, train)]


def has_released(scene: Scene, filed: FiledForm) -> bool:
    """H8: whether a train that is still ours may go on only by this report."""
    train = filed.values.get("train", "")
    report = filed.kind == "E375" and filed.values["stage"] == "report"
    ours = scene.stay(train) or any(x.train == train for _kind, x in scene.movements)
    ended = any(
        x.code == "SOS1" and x.train in ("", train) and not x.details.lasting and x.at <= filed.at
        for x in scene.state.exchanges
    )
    return bool(report and ours and ended and not _to_examine(scene, train))


def _as_mark(hold: Hold) -> Mark:
    """What stands again if the restart is voided. An SOS4 then stands as our own record."""
    if isinstance(hold.source, Mark):
        return hold.source
    peer = hold.peer if not hold.rail or hold.peer in ends_of(hold.rail) else ""
    return Mark(
        MarkKind.DISTRESS, hold.at, peer, hold.train, "distress", rail=hold.rail * bool(peer)
    )
