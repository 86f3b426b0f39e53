"""A hold in words: what holds the track, since when, and what is missing to end it."""

from __future__ import annotations

from blokpost.rules.announcements import TABLE, code_name
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import KINDS, HoldKind
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange, Mark, Vehicle
from blokpost.rules.railway.tracks import WHOLE_POST, track_name
from blokpost.text import Capitalised, Text, _, plain

MOVEMENTS = (
    HoldKind.ASKED,
    HoldKind.ACCEPTED,
    HoldKind.CANCELLING,
    HoldKind.OCCUPIED,
    HoldKind.SHUNT,
)


def explain(scene: Scene, hold: Hold) -> Text:
    source = hold.source
    if hold.kind in MOVEMENTS:
        assert isinstance(source, Exchange)
        return _movement(scene, hold.kind, source)
    if hold.vehicle and not hold.peer:
        return _at_the_post(scene, hold.vehicle)
    alarm = TABLE[source.code].wording.plain if isinstance(source, Exchange) else ""
    if hold.kind is HoldKind.RUNAWAY and hold.train:
        alarm = _("{text} ({aside})", text=alarm, aside=_("train no. {train}", train=hold.train))
    return _sentence(hold).fill(
        where=where(scene, hold),
        post=scene.name(hold.peer),
        by=_("this post") if hold.by == scene.post else scene.name(hold.by),
        train=hold.train or "?",
        time=scene.time(hold.at),
        subject=hold.subject or "—",
        signal=hold.subject,
        track=hold.track,
        siding=scene.name(hold.subject),
        alarm=alarm if hold.kind is HoldKind.RUNAWAY else "",
        serial=source.form if isinstance(source, Mark) else 0,
    )


def _sentence(hold: Hold) -> Text:
    mark = hold.source
    if hold.kind is HoldKind.COLLAR and hold.train:
        return _(
            "There is a collar on the signal lever towards {post} since {time}, "
            "for train {train}. It comes off with D and Dz for that train."
        )
    if hold.kind is HoldKind.LEAVE and isinstance(mark, Exchange) and mark.revived:
        return _(
            "{where}: train {train} had leave to enter on sight. "
            "Ask for it again, or cancel it with E."
        )
    if hold.kind is HoldKind.ORDER and isinstance(mark, Mark) and mark.form and not mark.by:
        if mark.on_sight:
            return _(
                "Train {train} has an S 422 to assist towards {post}. "
                "Send its C, or void form {serial}."
            )
        return _(
            "{where}: train {train} has an order to pass the signal, but no B. "
            "Take it back and void form {serial}, unless the train is to use it."
        )
    if hold.kind is HoldKind.WORKS and hold.track:
        return _("{where}: closed since {time} ({subject}).")
    if hold.kind is HoldKind.OBSTRUCTION and hold.track:
        return _("{where}: reported obstructed by train {train} at {time}.")
    assert hold.kind.row.sentence
    return hold.kind.row.sentence


def _at_the_post(scene: Scene, vehicle: Vehicle) -> Text:
    place = vehicle.place
    if place.inward:
        text = _("{who} stands on the running line from {post} since {time}.")
    elif place.side:
        text = _("{who} stands on the running line towards {post} since {time}.")
    elif place.track:
        text = _("{who} stands on track {track} since {time}.")
    else:
        text = _("{who} is at this post since {time}, and has not been put away.")
    post = scene.name(scene.chains.get(place.side, [place.side])[-1])
    who = Capitalised(vehicle_name(vehicle))
    return text.fill(who=who, post=post, track=place.track, time=scene.time(vehicle.at))


def vehicle_name(vehicle: Vehicle) -> Text:
    names = {HoldKind.PART: _("part {train}"), HoldKind.WAGONS: _("rake of wagons {train}")}
    kind = KINDS.get(vehicle.kind, HoldKind.OCCUPIED)
    return names.get(kind, _("train {train}")).fill(train=vehicle.train)


def where(scene: Scene, hold: Hold) -> Text:
    """The track of a hold, by the names of its posts."""
    if hold.track not in ("", WHOLE_POST):
        return Capitalised(_("track {track}", track=hold.track))
    if not (hold.rail or hold.peer):
        return plain(scene.name(scene.post))
    if not hold.rail:
        return _("With {post}", post=scene.name(hold.peer))
    return rail_text(scene, hold.rail)


def rail_text(scene: Scene, rail: str) -> Text:
    if track_name(rail):
        start, end = map(scene.name, rail.split(">"))
        return _("Track {start} → {end}", start=start, end=end)
    one, other = map(scene.name, rail.split("="))
    return _("Section {one} – {other}", one=one, other=other)


def _movement(scene: Scene, kind: HoldKind, x: Exchange) -> Text:
    here, there = _("this post"), scene.name(x.peer)
    announcer, answerer = (here, there) if x.mine else (there, here)
    ending = [e for e in scene.after(x) if e.peer == x.peer and e.train == x.train and not e.answer]
    if kind is HoldKind.ASKED:
        state = _("The section {section} is asked for {who} since {time}.")
        missing, owed_by = _("the answer"), answerer
    elif kind is HoldKind.OCCUPIED:
        state = _("The section {section} is occupied by {who} since {time}.")
        missing, owed_by = plain("D"), answerer
    elif kind is HoldKind.SHUNT:
        state = _("The section {section} is occupied by {who} since {time}.")
        missing, owed_by = plain("Dm"), announcer
    else:
        state = _("The section {section} is given to {who} since {time}.")
        missing, owed_by = _("C and D, or E"), None
    for e in ending:
        if e.code in ("D", "Dm", "E", "returned") and not e.cancelled:
            missing = plain(code_name(next(iter(TABLE[e.code].answers))))
            owed_by = there if e.mine else here
    who = _("train {train}", train=x.train) if x.code != "Am" else _("a shunt")
    if track_name(x.rail) and x.rail != scene.normal_rail(x.peer, x.mine):
        who = _("{who} on track {track}", who=who, track=track_name(x.rail))
    state = state.fill(section=scene.section_name(x.peer, x.mine), who=who, time=scene.time(x.at))
    if owed_by is None:
        return _("{state} Missing: {code}.", state=state, code=missing)
    return _("{state} Missing: {code} from {post}.", state=state, code=missing, post=owed_by)
