"""Orders to pass a signal: rules F1 and F2 (HLT 3.VI), wherever they are written."""

from __future__ import annotations

from msgspec.structs import replace

from blokpost.orders.fields import Form, Values
from blokpost.orders.passing import HIGHEST_LISTED_LIMIT, RETURN_SPEED, is_order
from blokpost.rules.checks import block, incidents, out_of_service, slip, wrong_line
from blokpost.rules.checks.admission import Request, in_the_way, may_enter
from blokpost.rules.checks.refusals import explain
from blokpost.rules.railway.entries import FormIssued
from blokpost.rules.railway.holds import HoldKind, Move
from blokpost.rules.railway.records import Place
from blokpost.rules.railway.scene import Refusal, Scene
from blokpost.rules.railway.shared_holds import rail_of_order
from blokpost.rules.railway.tracks import Path
from blokpost.rules.resolve import named_tracks
from blokpost.rules.resolve.draft import Draft, Refused, require
from blokpost.text import _, hinted


def line_named(values: Values) -> str:
    """ "wrong" or "normal" if the order sends the train onto that line."""
    return (
        "wrong"
        if "wrong_line" in values
        else "normal"
        if "resume" in values
        else values.get("change", "")
    )


def check_permissive(scene: Scene, typed: str) -> None:
    own = scene.signal(typed)
    others = (scene.line.signal(post, typed) for post in scene.line.posts)
    named = [own] if own else list(filter(None, others))
    if named and not any(signal.permissive for signal in named):
        raise Refused(
            "F1", _("Signal {signal} is not permissive: it needs an S 422.", signal=typed)
        )


def on_its_track(scene: Scene, form: FormIssued, named: bool) -> FormIssued:
    """`named` says that the signalman himself chose the section."""
    values, peer = form.values, form.peer
    train, signal = values["train"], scene.signal(values["signal"])
    if form.kind == "S421":
        check_permissive(scene, values["signal"])
    if peer and peer == scene.me.serves:
        _check_at_helper(scene, values)
        return form
    # A train in distress is restarted past the hand signal that stands in front of it.
    if not signal and any(h.peer == peer for h in scene.distress_of(train) if h.peer):
        return form
    within = form.kind == "S421" and (scene.in_section(train, peer) or scene.expected(peer, train))
    if not peer or (within and not (signal and scene.expected(peer, train))):
        if not (signal or named):
            _check_unknown_signal(scene, values)
        _check_reception(scene, form)
        return form
    name = signal.id if signal else values["signal"]
    # A works train has its S 378 without the words about a train in distress.
    on_sight = "assistance" in values or bool("s378" in values and scene.leave(peer, train))
    require(block.undisputed(scene, Draft("C", peer, True)))
    if on_sight:
        rail = _on_sight(scene, peer, train)
    else:
        rail = (
            _permissive(scene, peer, train) if form.kind == "S421" else _with_b(scene, values, peer)
        )
    for earlier in scene.marks(HoldKind.ORDER, peer, train):
        if earlier.subject.replace(" ", "").casefold() == name.replace(" ", "").casefold():
            cause = _(
                "Train {train} already has an S 422 for this signal: form {serial}. "
                "Void that first."
            )
            raise Refused("F2", cause.fill(train=train, serial=earlier.form))
        if earlier.rail != rail:
            cause = _("Train {train} already has an S 422 for the other track: form {serial}.")
            raise Refused("F2", cause.fill(train=train, serial=earlier.form))
    unsignalled = values.get("wrong_line") == "no-signals"
    until = slip.checked_end(scene, values, peer) if unsignalled else ""
    return replace(form, rail=rail, signal=name, on_sight=on_sight, until=until)


def _permissive(scene: Scene, peer: str, train: str) -> str:
    """F1: the signal is permissive, but the section is not."""
    permit = scene.permit(peer, train)
    rail = permit.rail if permit else scene.rail(peer, True)
    require(out_of_service.in_service(scene, Draft("A", peer, True)))
    require(may_enter(scene, Request(Move.ORDER, peer, rail, train, rule="F1")))
    return rail


def _check_reception(scene: Scene, form: FormIssued) -> None:
    """T2: an order to come in leads over the line of arrival, and onto one of our tracks."""
    train, on_sight = form.values["train"], "s378" in form.values
    entry = next(filter(None, (scene.expected(peer, train) for peer in scene.neighbours)), None)
    if entry is None or entry.onward:
        return
    line = scene.way(entry.rail) - scene.path(entry.rail)
    warned = any(mark.subject == "Io" for mark in scene.marks(HoldKind.PROMISED, train=train))
    move = Move.ON_SIGHT if on_sight else Move.RECEIVE_OCCUPIED if warned else Move.RECEIVE
    named = form.track or scene.promised(train)
    tracks = (named,) if named else scene.me.tracks or ("",)
    refusals = [_reception(scene, entry.peer, train, move, line, track) for track in tracks]
    if all(refusals):
        require(iter(filter(None, refusals)))


def _reception(
    scene: Scene, peer: str, train: str, move: Move, line: Path, track: str
) -> Refusal | None:
    path = line | scene.tracks_under(Place(track=track)) if track else line
    asked = Request(move, peer, "", train, outward=False, leave=True, at_post=path)
    others = (
        hold for hold in in_the_way(scene, asked) if not (hold.vehicle and hold.train == train)
    )
    return next((Refusal(hold.kind.row.rule, explain(scene, hold)) for hold in others), None)


def _check_unknown_signal(scene: Scene, values: Values) -> None:
    """F2: a signal that the line file does not list may lead into any section."""
    train, rows = values["train"], scene.in_section(values["train"])
    if scene.promised(train) or any(vehicle.outward for vehicle in rows):
        return  # it is to enter its station track, or has passed our block signal already
    for peer in (p for p in scene.neighbours if not scene.expected(p, train)):
        asked = Request(Move.ORDER, peer, scene.rail(peer, True), train)
        for hold in in_the_way(scene, asked):
            shunt = hold.kind is HoldKind.SHUNT and hold.outward and not hold.train
            own_shunt = shunt and "small_movement" in values
            if not (own_shunt or (hold.train == train and hold.kind is not HoldKind.RUNAWAY)):
                cause = _(
                    "The line file does not have signal {signal}, so it may lead into the section "
                    "towards {post}. {reason}"
                )
                post, reason = scene.name(peer), explain(scene, hold)
                raise Refused("F2", cause.fill(signal=values["signal"], post=post, reason=reason))


def check_wording(scene: Scene, form: Form, order: FormIssued) -> None:
    """F6: an order that is issued tells the driver all that he needs, and nothing untrue."""
    values, peer = order.values, order.peer
    if slip.has_slip(form.kind, values):
        slip.checked_end(scene, values, peer)
    route = scene.route(peer) if peer and scene.wrong_line(peer) else None
    if route and not route.section.wrong_line_signals and line_named(values) == "wrong":
        _check_unsignalled(scene, form, values, peer)
    if not is_order(form.kind, values):
        return
    if line_named(values) == "wrong" and not values.keys() & {"speed", "shows_no_speed"}:
        cause = _("An order for the wrong line gives the speed over the crossover.")
        hint = "speed=40, shows_no_speed=yes" if form.spoken(values) else "speed=40"
        raise Refused("F6", hinted(cause, hint))
    returns = line_named(values) == "normal" and wrong_line.by_hand_signals(scene, values["train"])
    if returns and int(values.get("speed", 0)) > RETURN_SPEED:
        cause = _("Back from the wrong line without signals, 20 km/h is the most.")
        raise Refused("F6", cause)
    if form.spoken(values):
        return
    if values.get("wrong_line") == "no-signals" and int(values["speed"]) > HIGHEST_LISTED_LIMIT:
        raise Refused("F6", _("On the wrong line without signals, 60 km/h is the most."))
    if scene.distress_of(values["train"]) and not values.keys() & {"up_to", "until"}:
        cause = _("An order that restarts a train names the place up to which it may go.")
        raise Refused("F6", hinted(cause, "up_to=…"))
    wrong = scene.normal_rail(peer, False)
    takes_it = order.rail == wrong != scene.normal_rail(peer, True)
    if takes_it and not order.on_sight and "wrong_line" not in values:
        cause = _("The B of train {train} is for the wrong line: the order must say so.")
        raise Refused("F6", hinted(cause.fill(train=values["train"]), "wrong_line=…"))


def _check_unsignalled(scene: Scene, form: Form, values: Values, peer: str) -> None:
    if not slip.has_slip(form.kind, values):
        cause = _("The wrong line to {post} has no fixed signals: hand over an S 422 that says so.")
        raise Refused("F6", cause.fill(post=scene.name(peer)))


def _on_sight(scene: Scene, peer: str, train: str) -> str:
    leave = scene.leave(peer, train)
    if leave and not leave.mine:
        leave = None
    rail = leave.rail if leave else named_tracks.needing_help(scene, peer)
    for hold in scene.holds_on(scene.all_tracks(peer), HoldKind.LEAVE):
        # He asked for another track than the one that the order would lead to.
        if hold.train == train and hold.rail != rail:
            raise Refused("H5", explain(scene, hold))
    require(out_of_service.in_service(scene, Draft("C", peer, True)))
    require(incidents.needs_help(scene, peer, rail, train, bool(leave)))
    require(
        may_enter(scene, Request(Move.ON_SIGHT, peer, rail, train, leave=bool(leave), rule="F2"))
    )
    return rail


def _with_b(scene: Scene, values: Values, peer: str) -> str:
    train, post = values["train"], scene.name(peer)
    permit = scene.permit(peer, train)
    if permit is None and scene.leave(peer, train):
        cause = _("Train {train} enters on sight: hand it its S 422 with S 378 first.")
        raise Refused("F2", cause.fill(train=train))
    if permit is None:
        cause = _("There is no valid B from {post} for train {train}.")
        raise Refused("F2", cause.fill(post=post, train=train))
    rail = rail_of_order(scene, peer, train, line_named(values))
    require(may_enter(scene, Request(Move.ORDER, peer, rail, train, rule="F2")))
    # Only the link can tell the neighbour in time that the train takes another track.
    if rail != permit.rail and (
        scene.wrong_line(peer) or scene.unlinked(peer) or scene.dated(peer)
    ):
        cause = _(
            "The B of {post} for train {train} is for the other track. "
            "Agree on the track with CCV, and ask again."
        )
        raise Refused("F2", cause.fill(post=post, train=train))
    return rail


def _check_at_helper(scene: Scene, values: Values) -> None:
    """A cabin or office cannot see the block. It goes by the Sg or Sl, which needed the B."""
    post, signal = scene.me.serves, scene.signal(values["signal"])
    assert signal
    if "assistance" in values or line_named(values):
        cause = _("An order to run on sight, or on another line, is written at {post}.")
        raise Refused("F2", cause.fill(post=scene.name(post)))
    require(block.undisputed(scene, Draft("C", post, True)))
    if scene.unlinked(post) or scene.dated(post):
        cause = _("Only the link could tell you that the B still stands. Have {post} write this.")
        raise Refused("F2", cause.fill(post=scene.name(post)))
    for x in scene.standing("Sl") + scene.standing("Sg"):
        named = (x.train, x.details.signal) == (values["train"], signal.id)
        if named and x.permits and not x.lapsed:
            return
    cause = _(
        "Signal {signal} leads into a section. {post} must first have the B for train {train}, "
        "and send you a new Sl or Sg."
    )
    raise Refused("F2", cause.fill(signal=signal.id, post=scene.name(post), train=values["train"]))
