"""Reports of where a vehicle is: rules T1, T3 and V1 to V4. They are facts, so few are refused."""

from __future__ import annotations

from blokpost.line.model import BLOCK_KINDS
from blokpost.orders import radio
from blokpost.rules.actions import Action, train_number
from blokpost.rules.checks import out_of_service, station
from blokpost.rules.railway.entries import Entry, Remark, Reported
from blokpost.rules.railway.holds import AT_THE_POST, HoldKind
from blokpost.rules.railway.records import Place
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.shared_holds import claim_of
from blokpost.rules.railway.state import MarkKind, Vehicle
from blokpost.rules.railway.tracks import overlap, track_name
from blokpost.rules.resolve import named_tracks, places
from blokpost.rules.resolve.draft import INPUT, Draft, Refused, require
from blokpost.rules.write import own_notices
from blokpost.rules.write.book_lines import next_spot, spot_for
from blokpost.text import Either, _, hinted


def with_its_line(scene: Scene, report: Reported) -> list[Entry]:
    """The report, and the line that it takes in the book."""
    place = report.place
    spot = spot_for(scene, place.peer or place.side, report.train, place.rail)
    line = place.side and track_name(scene.normal_rail(place.side, not place.inward))
    where = "\t".join((place.peer, track_name(place.rail) or place.track or line))
    text = report.other or report.text
    return [Remark(scene.now, report.what, text, spot, where, train=report.train), report]


def keeps_vehicles(scene: Scene, peer: str = "") -> None:
    """P10: what stands at a post that is out of service stops no train."""
    if scene.me.kind not in BLOCK_KINDS:
        raise Refused("T1", _("Only a block post keeps the trains that stand at it."))
    require(out_of_service.works_the_section(scene, Draft("here", peer, True)))
    require(out_of_service.is_open(scene))


def here(scene: Scene, action: Action) -> list[Entry]:
    """T1. It is written even where another train stands."""
    keeps_vehicles(scene, scene.line.find(action.peer) or "")
    return [Reported(scene.now, "here", action.train, places.place_at_post(scene, action))]


def _at_the_post(scene: Scene, train: str) -> Vehicle:
    if vehicle := scene.here(train):
        return vehicle
    raise Refused("T1", _("Train {train} is not at this post.", train=train))


def gone(scene: Scene, action: Action) -> list[Entry]:
    if "unplaced" in action.details and not action.train:
        return [Reported(scene.now, "gone", v.train) for v in station.unplaced(scene)]
    if not action.train:
        typed = _("{code} needs the number of the train.", code=action.verb)
        shown = _("Give the number of the train, or the name of the wagons.")
        raise Refused(INPUT, Either(typed, shown))
    if not scene.promised(action.train):
        _at_the_post(scene, action.train)
    return [Reported(scene.now, "gone", action.train)]


def _new_name(scene: Scene, typed: str, rule: str) -> str:
    name = train_number(typed)
    if any(hold.train == name and (hold.vehicle or not hold.outward) for hold in scene.holds):
        raise Refused(rule, _("There is already a vehicle {train}.", train=name))
    return name


def renumber(scene: Scene, action: Action) -> list[Entry]:
    """T3: what was announced keeps the old number, so nothing may be open under it."""
    vehicle, train = _at_the_post(scene, action.train), action.train
    arrived = {x.peer for x in scene.standing("D", mine=True) if x.train == train}
    for hold in scene.holds:
        reported = hold.kind is HoldKind.OCCUPIED and hold.peer in arrived
        if hold.train == train and hold.kind not in AT_THE_POST and not reported:
            cause = _("Something still stands for train {train} with {post}. End that first.")
            raise Refused("T3", cause.fill(train=train, post=scene.name(hold.peer or scene.post)))
    new = _new_name(scene, action.details["as"], "T3")
    route = scene.route(vehicle.origin) if vehicle.origin else None
    line = scene.line
    book = line.book(scene.post, route.side, False) if route else line.books(scene.post)[0]
    return [
        Remark(scene.now, "renumber", new, next_spot(scene, book.key), train=train),
        Reported(scene.now, "renumber", train, other=new),
    ]


def _named_section(scene: Scene, action: Action) -> str:
    return places.neighbour(scene, action, "V1") if action.peer else ""


def divide(scene: Scene, action: Action) -> list[Entry]:
    """V2: the part stays where the train is now."""
    keeps_vehicles(scene)
    whole = places.vehicle_named(scene, action.train, _named_section(scene, action))
    typed = action.details.get("as") or places.name_for_part(scene, action.train)
    part = _new_name(scene, typed, "V2")
    place = whole.place
    if rail := place.peer and scene.rail_of_train(place.peer, action.train):
        place = Place(place.peer, rail)
    return with_its_line(scene, Reported(scene.now, "divide", action.train, place, part))


def wagons(scene: Scene, action: Action) -> list[Entry]:
    """V3: in the section that is named, on a track at the post, or where their train is."""
    peer, typed = _named_section(scene, action), action.details.get("track", "")
    keeps_vehicles(scene, peer)
    train = train_number(action.details["of"]) if "of" in action.details else ""
    if peer:
        rail = scene.rail_of_train(peer, train) if train and not typed else ""
        place = Place(peer, rail or named_tracks.named_rail(scene, peer, typed))
    elif train and not typed:
        place = places.vehicle_named(scene, train).place
    else:
        place = places.place_at_post(scene, action)
    # Wagons that stood at the post can be taken out, and left in a section.
    known = scene.here(action.train)
    name = (
        action.train
        if known and known.kind and place.peer
        else _new_name(scene, action.train, "V3")
    )
    return with_its_line(scene, Reported(scene.now, "wagons", name, place, train))


def join(scene: Scene, action: Action) -> list[Entry]:
    """V2, V3: from now on it is one train with the other, which must be at the same place."""
    train, other = action.train, train_number(action.details["with"])
    part = places.vehicle_named(scene, train, _named_section(scene, action))
    peer = part.place.peer
    if other == train or not _is_beside(scene, part, other):
        cause = _("By this book, {other} is not where {train} is. Report first that it is there.")
        raise Refused("V2", cause.fill(train=train, other=other))
    _has_no_entry(scene, train, peer, "V2")
    report = Reported(scene.now, "join", train, part.place, other)
    return [*with_its_line(scene, report), *_ends_his_record(scene, train, peer)]


def _is_beside(scene: Scene, part: Vehicle, train: str) -> bool:
    if peer := part.place.peer:
        there = [
            *scene.in_section(train, peer),
            *filter(None, [places.shunt_of(scene, train, peer)]),
        ]
        return any(overlap(vehicle.place.rail, part.place.rail) for vehicle in there)
    other = scene.here(train)
    return bool(other and (other.place == part.place or not (other.is_placed and part.is_placed)))


def _has_no_entry(scene: Scene, train: str, peer: str, rule: str) -> None:
    if peer and any(map(scene.entry_of, scene.in_section(train, peer))):
        cause = _(
            "Train {train} entered on its own C, and needs its own D or return, "
            "also when it is coupled."
        )
        raise Refused(rule, cause.fill(train=train))


def _ends_his_record(scene: Scene, train: str, peer: str) -> list[Entry]:
    his = (h for h in scene.holds if h.vehicle and h.theirs and (h.train, h.peer) == (train, peer))
    return [own_notices.notice(scene, peer, "lifted", claim_of(hold)) for hold in his]


def not_there(scene: Scene, action: Action) -> list[Entry]:
    """V4: a post takes back its own report, which named the wrong train or section."""
    train = action.train
    inside = scene.in_section(train, _named_section(scene, action) or None)
    sections = {v.place.peer: v for v in inside if not (v.theirs or scene.entry_of(v))}
    if len(sections) > 1:
        raise Refused(INPUT, hinted(_("Say to which post."), f"@{min(sections)}"))
    for peer, vehicle in sections.items():
        _has_no_entry(scene, train, peer, "V4")
        return with_its_line(scene, Reported(scene.now, "not-there", train, vehicle.place))
    cause = _("This post has not reported {train} in a section, other than by a C.")
    raise Refused("V4", cause.fill(train=train))


def standing(scene: Scene, action: Action) -> list[Entry]:
    """P1: the five minutes run from the first time that the train is reported standing."""
    train = action.train
    for vehicle in scene.in_section(train, scene.line.find(action.peer) if action.peer else None):
        if vehicle.outward is False:
            known = scene.marks(MarkKind.AT_SIGNAL, vehicle.place.peer, train)
            return [] if known else [Reported(scene.now, "standing", train, vehicle.place)]
    raise Refused("P1", _("Train {train} is not in a section towards this post.", train=train))


def radio_message(scene: Scene, action: Action) -> list[Entry]:
    code, train = action.details.get("code", "").lstrip("0"), action.train
    if code not in radio.MESSAGES:
        cause = _("Give the radio message, one of: {codes}.", codes=", ".join(radio.MESSAGES))
        raise Refused(INPUT, hinted(cause, "code=11"))
    entries: list[Entry] = [
        Remark(scene.now, "radio", "", spot_for(scene, "", train), code, train=train),
        Reported(scene.now, "radio", train, text=code),
    ]
    if code != radio.DISTRESS:
        return entries
    # H4. A train that this book does not have can be in any of its sections.
    named = [_named_section(scene, action)] if action.peer else places.sections_of(scene, train)
    for peer in named[-1:] or ([""] if scene.here(train) else scene.neighbours or [""]):
        require(out_of_service.works_the_section(scene, Draft("radio", "", True)))
        rail = peer and (scene.rail_of_train(peer, train) or scene.all_tracks(peer))
        if not scene.marks(HoldKind.DISTRESS, peer, train):
            entries.append(Reported(scene.now, "distress", train, Place(peer, rail), text="radio"))
    return entries
