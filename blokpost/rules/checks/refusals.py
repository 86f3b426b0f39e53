"""A hold in words: what holds the track, since when, and what is missing to end it."""

from __future__ import annotations

from blokpost.rules.announcements import TABLE, code_name
from blokpost.rules.railway.holds import Hold, HoldKind, track_name
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange, Mark
from blokpost.text import Text, _, plain

MOVEMENTS = (
    HoldKind.ASKED,
    HoldKind.ACCEPTED,
    HoldKind.CANCELLING,
    HoldKind.OCCUPIED,
    HoldKind.SHUNT,
)
# fmt: off
SENTENCES = {
    HoldKind.DISPUTE: _("The books of this post and {post} are in dispute. "
                        "Both must sign what stands."),
    HoldKind.COPY: _("{post} has a record of exchanges that are not in this book. "
                     "Check it against your paper, and copy it in."),
    HoldKind.PROTECTION: _("{where}: staff of train {train} are protected since {time}, by {by}."),
    HoldKind.WORKS: _("{where}: closed since {time}, by {by} ({subject}). "
                      "Missing: an agreed reopening."),
    HoldKind.OBSTRUCTION: _("{where}: reported obstructed by train {train} at {time}. "
                            "Missing: an agreed reopening."),
    HoldKind.RUNAWAY: _("{where}: emergency since {time}, from {by}: “{alarm}” "
                        "Missing: an all clear, agreed with {post}."),
    HoldKind.POINTS: _("{siding} has the Ba of {by} since {time}. Missing: Da and Daz."),
    HoldKind.COLLAR: _("There is a collar on the signal lever towards {post} since {time}."),
    HoldKind.STANDING: _("Train {train} stands on the running line towards {post} since {time}."),
    HoldKind.EMERGED: _("{where}: train {train} is in the section without a C, since {time}. "
                        "Missing: its D."),
    HoldKind.LEAVE: _("{where}: train {train} is to enter on sight, as {by} asked at {time}. "
                      "Missing: its S 422 and C, or E."),
    HoldKind.ORDER: _("{where}: train {train} has an S 422 of {by} since {time}."),
    HoldKind.SIGNAL: _("Signal {signal} was ordered clear for train {train} at {time}. "
                       "Missing: Sa and Saz."),
    HoldKind.DISTRESS: _("{where}: train {train} is in distress since {time}, recorded by {by}. "
                         "It moves only on an E 377 or S 422, or with assistance."),
    HoldKind.EXAMINE: _("Train {train} must be stopped and examined, as {by} asked at {time}. "
                        "Missing: the report on an E 375, or an agreed all clear."),
}
# fmt: on


def explain(scene: Scene, hold: Hold) -> Text:
    source = hold.source
    if hold.kind in MOVEMENTS:
        assert isinstance(source, Exchange)
        return _movement(scene, hold.kind, source)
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
        if mark.orders_on_sight:
            return _(
                "Train {train} has an S 422 to assist towards {post}. "
                "Send its C, or void form {serial}."
            )
        return _(
            "{where}: train {train} has an S 422 for it, but no B. "
            "Take it back and void form {serial}, unless the train is to use it."
        )
    return SENTENCES[hold.kind]


def where(scene: Scene, hold: Hold) -> Text:
    """The track of a hold, by the names of its posts."""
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
