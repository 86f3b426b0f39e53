"""A hold in words: what holds the track, since when, and what is missing to end it.

With `afar` it is for a reader who is at none of the posts, so it names every post and both ends.
"""

from __future__ import annotations

from blokpost.rules.announcements import TABLE, code_name
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import KINDS, HoldKind
from blokpost.rules.railway.names import section_track, track_between
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange, Mark, Vehicle
from blokpost.rules.railway.tracks import WHOLE_POST, ends_of, track_name
from blokpost.text import Capitalised, Either, Text, _, join, plain

MOVEMENTS = (
    HoldKind.ASKED,
    HoldKind.ACCEPTED,
    HoldKind.CANCELLING,
    HoldKind.OCCUPIED,
    HoldKind.SHUNT,
)
FROM_AFAR = {
    HoldKind.DISPUTE: _(
        "The books of {here} and {post} are in dispute. Both must sign what stands."
    ),
    HoldKind.COPY: _("{post} has a record of exchanges that {here} has yet to check and copy in."),
}


def explain(scene: Scene, hold: Hold, afar: bool = False) -> Text:
    source = hold.source
    if hold.kind in MOVEMENTS:
        assert isinstance(source, Exchange)
        return _movement(scene, hold.kind, source, afar)
    if hold.vehicle and not hold.peer:
        return _at_the_post(scene, hold.vehicle, afar)
    alarm = TABLE[source.code].wording.plain if isinstance(source, Exchange) else ""
    if hold.kind is HoldKind.RUNAWAY and hold.train:
        alarm = _("{text} ({aside})", text=alarm, aside=_("train no. {train}", train=hold.train))
    return ((afar and FROM_AFAR.get(hold.kind)) or _sentence(hold)).fill(
        where=where(scene, hold, afar),
        here=scene.name(scene.post),
        post=scene.name(hold.peer),
        by=_here(scene, afar) if hold.by == scene.post else scene.name(hold.by),
        train=hold.train or "?",
        time=scene.time(hold.at),
        subject=hold.subject or "—",
        signal=hold.subject,
        track=hold.track,
        siding=scene.name(hold.subject),
        alarm=alarm if hold.kind is HoldKind.RUNAWAY else "",
        serial=source.form if isinstance(source, Mark) else 0,
    )


def _here(scene: Scene, afar: bool) -> Text | str:
    return scene.name(scene.post) if afar else _("this post")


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


def _at_the_post(scene: Scene, vehicle: Vehicle, afar: bool) -> Text:
    place = vehicle.place
    if place.inward:
        text = _("{who} stands on the running line from {post} since {time}.")
    elif place.side:
        text = _("{who} stands on the running line towards {post} since {time}.")
    elif place.track:
        text = _("{who} stands on track {track} since {time}.")
    elif afar:
        text = _("{who} is at {here} since {time}, and has not been put away.")
    else:
        text = _("{who} is at this post since {time}, and has not been put away.")
    post = scene.name(scene.chains.get(place.side, [place.side])[-1])
    who = Capitalised(vehicle_name(vehicle))
    here, time = scene.name(scene.post), scene.time(vehicle.at)
    if afar and (place.side or place.track):
        who = Capitalised(_("{who} at {post}", who=vehicle_name(vehicle), post=here))
    return text.fill(who=who, post=post, here=here, track=place.track, time=time)


def vehicle_name(vehicle: Vehicle) -> Text:
    names = {HoldKind.PART: _("part {train}"), HoldKind.WAGONS: _("rake of wagons {train}")}
    kind = KINDS.get(vehicle.kind, HoldKind.OCCUPIED)
    return names.get(kind, _("train {train}")).fill(train=vehicle.train)


def where(scene: Scene, hold: Hold, afar: bool = False) -> Text:
    """The track of a hold, by the names of its posts."""
    here = scene.name(scene.post)
    if hold.track not in ("", WHOLE_POST):
        track = _("track {track}", track=hold.track)
        return Capitalised(_("{who} at {post}", who=track, post=here) if afar else track)
    if not (hold.rail or hold.peer):
        return plain(here)
    if hold.rail:
        return rail_text(scene, hold.rail, afar)
    there = scene.name(hold.peer)
    return plain(f"{here} – {there}") if afar else _("With {post}", post=there)


def rail_text(scene: Scene, rail: str, afar: bool = False) -> Text:
    start, end = ends_of(rail)
    if track_name(rail):
        typed = _("Track {start} → {end}", start=scene.name(start), end=scene.name(end))
        shown = track_between(scene.line, start, end, "" if afar else scene.post, label=True)
        return Either(typed, Capitalised(shown))
    section = _("Section {one} – {other}", one=scene.name(start), other=scene.name(end))
    # Only a single track has the same name both ways.
    name = scene.line.name_of_track(start, end)
    if name and name == scene.line.name_of_track(end, start):
        return Either(section, join(", ", [section, _("track {track}", track=name)]))
    return section


def _movement(scene: Scene, kind: HoldKind, x: Exchange, afar: bool) -> Text:
    here, there = _here(scene, afar), scene.name(x.peer)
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
        typed = _("{who} on track {track}", who=who, track=track_name(x.rail))
        track = section_track(scene.line, track_name(x.rail), "" if afar else scene.post)
        who = Either(typed, _("{who} on {track}", who=who, track=track))
    state = state.fill(section=scene.section_name(x.peer, x.mine), who=who, time=scene.time(x.at))
    if owed_by is None:
        return _("{state} Missing: {code}.", state=state, code=missing)
    return _("{state} Missing: {code} from {post}.", state=state, code=missing, post=owed_by)
