"""Which tracks a form is about, and whether they allow it (rules F2, F8, F10, H4, H5)."""

from __future__ import annotations

import re

from msgspec.structs import replace

from blokpost.orders.fields import Values
from blokpost.orders.incidents import REGIMES, is_protecting
from blokpost.orders.passing import is_order, passes_a_signal
from blokpost.rules.actions import Action
from blokpost.rules.checks import incidents, out_of_service, signal_orders, slip
from blokpost.rules.checks.admission import Request, is_on_train, may_enter
from blokpost.rules.railway.entries import FormIssued
from blokpost.rules.railway.form_marks import is_divided, needs_leave, restarts
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import HoldKind, Move
from blokpost.rules.railway.records import Place
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import FiledForm
from blokpost.rules.railway.tracks import WHOLE_POST, ends_of
from blokpost.rules.resolve import places
from blokpost.rules.resolve.draft import Draft, Refused, addressee, require
from blokpost.text import _, hinted

# `section=none` says that a form is about no block section.
NO_SECTION = "none"


def section_of(
    scene: Scene, kind: str, values: Values, action: Action, follows: FiledForm | None
) -> str:
    """The neighbour in whose section the form takes effect, or "" for none."""
    signal, train = scene.signal(values.get("signal", "")), values["train"]
    if signal and signal.post == scene.post:
        return scene.chains[signal.towards][-1] if signal.towards else ""
    if signal and signal.towards and passes_a_signal(kind, values):
        return scene.me.serves
    if follows and (follows.peer or "stage" in values):
        return follows.peer
    running, serious = places.sections_of(scene, train), _is_serious(kind, values)
    if action.details.get("section", "").lower() == NO_SECTION or "track" in action.details:
        # A train that the book has in a section is in distress there, whatever is said of it.
        return running[-1] if serious and running and scene.in_section(train) else ""
    takes_a_track = is_protecting(kind, values) or kind == "E377" or serious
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
    given = [p for p in scene.neighbours if scene.permit(p, train) or scene.leave(p, train)]
    if is_order(kind, values) and not scene.distress_of(train):
        ahead = given
    elif serious:
        ahead = running[-1:] or scene.neighbours
    elif kind == "E374" or is_protecting(kind, values):
        ahead = running[-1:]
    else:
        return given[0] if kind == "S421" and len(given) == 1 else "".join(running[-1:])
    if len(ahead) != 1:
        cause = _("Say which section this is for, or that it is for none.")
        cause = hinted(cause, f"@{scene.neighbours[0]}, section=none")
        raise Refused("F2" if is_order(kind, values) else "F10", cause)
    return ahead[0]


def _is_serious(kind: str, values: Values) -> bool:
    return kind == "E376" and (needs_leave(values) or "obstructed" in values)


def track_of(scene: Scene, action: Action) -> str:
    typed = action.details.get("track", "")
    if typed and not places.track_at_post(scene, typed):
        raise Refused(*places.no_such_track(scene, typed))
    return places.track_at_post(scene, typed)


def on_its_tracks(scene: Scene, form: FormIssued, action: Action) -> FormIssued:
    """The form with the tracks that it holds. Refuses if they do not allow it."""
    kind, values = form.kind, form.values
    if kind == "E376":
        return _of_the_report(scene, form)
    if kind == "E377":
        _check_regime(scene, values)
    elif is_protecting(kind, values) and values["stage"] in ("in-force", "order"):
        return _protecting(scene, form)
    elif passes_a_signal(kind, values):
        named = bool(action.peer) and bool(form.peer)
        return signal_orders.on_its_track(scene, form, named)
    return form


def may_restart(scene: Scene, form: FormIssued) -> None:
    train, helper = form.values["train"], form.values.get("helper", "").upper()
    if restarts(form.kind, form.values) and (form.kind == "E377" or scene.distress_of(train)):
        require(incidents.may_restart(scene, train, helper, form.peer))


def _check_regime(scene: Scene, values: Values) -> None:
    """F8: between two posts a train stays on its track, so its direction gives the regime."""
    goal = slip.post_named(scene.line, values["towards"])
    for hold in scene.distress_of(values["train"]) if goal else ():
        if ">" in hold.rail:
            rear, ahead = ends_of(hold.rail)
            regime = "normal" if ahead in scene.line.path(rear, goal) else "wrong"
            if values["regime"] != regime:
                cause = _("On the track where it stands, running to {post} is on the {regime}.")
                raise Refused("F8", cause.fill(post=scene.name(goal), regime=REGIMES[regime]))


def _of_the_report(scene: Scene, form: FormIssued) -> FormIssued:
    values, peer, train = form.values, form.peer, form.values["train"]
    if is_divided(values) and scene.neighbours:
        parts = (
            v.train for v in scene.state.vehicles if (v.part_of, v.place.peer) == (train, peer)
        )
        form = replace(form, part=next(parts, "") or places.name_for_part(scene, train))
    if not peer:
        # Outside the sections, an obstruction of which nobody names the track is on all of ours.
        unknown = "obstructed" in values and scene.neighbours and not form.track
        return replace(form, track=WHOLE_POST) if unknown else form
    rail = scene.rail_of_train(peer, train) or scene.all_tracks(peer)
    return replace(form, rail=rail, rails=_obstructed(scene, values, peer))


def _obstructed(scene: Scene, values: Values, peer: str) -> tuple[str, ...]:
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
    return tuple(dict.fromkeys(rails))


def _protecting(scene: Scene, form: FormIssued) -> FormIssued:
    """F10: protection is promised only where nothing is coming."""
    peer, which = form.peer, form.values.get("protects", "both")
    if not (peer or form.track):
        # Outside the sections, the tracks that the form names are station tracks.
        typed = re.split(r"[\s,;+&]+", form.values.get("blocked", ""))
        named = {places.listed_track(scene, name) for name in typed} - {""}
        if not named:
            return form
        form = replace(form, track=named.pop() if len(named) == 1 else WHOLE_POST)
    require(out_of_service.works_the_section(scene, Draft("C", peer, True)))
    rails = scene.rails(peer) if which == "both" else [scene.normal_rail(peer, which == "out")]
    at_post = scene.tracks_under(Place(track=form.track)) if form.track else frozenset()
    for rail in rails:
        asked = Request(Move.PROTECT, peer, rail, form.values["train"], rule="F10", at_post=at_post)
        for rule, reason in may_enter(scene, asked):
            raise Refused(rule, _("The track cannot be protected yet. {reason}", reason=reason))
    return replace(form, rails=tuple(filter(None, rails)))


def to_examine(scene: Scene, train: str) -> list[Hold]:
    holds = (hold for hold in scene.holds if hold.kind is HoldKind.EXAMINE)
    return [hold for hold in holds if hold.train == train or is_on_train(scene, hold, train)]


def has_released(scene: Scene, filed: FiledForm) -> bool:
    """H8: whether a train that is still ours may go on only by this report."""
    train = filed.values.get("train", "")
    report = filed.kind == "E375" and filed.values["stage"] == "report"
    ours = scene.here(train) or any(x.train == train for _kind, x in scene.movements)
    ended = any(
        x.code == "SOS1" and x.train in ("", train) and not x.details.lasting and x.at <= filed.at
        for x in scene.state.exchanges
    )
    return bool(report and ours and ended and not to_examine(scene, train))
