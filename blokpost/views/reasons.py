"""Why a train or a track in the picture is held, and what can be done with it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from blokpost.duty.orders_due import ending
from blokpost.duty.reminders import radio_orders, way_out
from blokpost.rules import restriction_words
from blokpost.rules.actions import Action
from blokpost.rules.checks import admission
from blokpost.rules.checks.refusals import explain
from blokpost.rules.railway import restrictions
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.tracks import station_track, track_name
from blokpost.text import Text, _, join
from blokpost.views import reports
from blokpost.views.diagram import STATES
from blokpost.views.lanes import Piece
from blokpost.views.offers import Offer, prompt
from blokpost.views.picture import Picture
from blokpost.views.trains import Board


class Reasons(NamedTuple):
    why: list[Text]
    # The likely ones, and then the rare.
    offers: list[Offer]
    others: list[Offer]


def holds_of(scene: Scene, piece: Piece) -> list[Hold]:
    """The weightiest first."""
    return [
        hold
        for _row, hold in admission.listed(scene)
        if hold.tracks & piece.tracks or (piece.train and hold.train == piece.train)
    ]


def unheld(picture: Picture, piece: Piece) -> list[Text]:
    """For a track that nothing holds, which is not yet to say that it is free."""
    state = picture.state_of(piece)
    words = _("Nothing in the book holds this track.") if state == "free" else STATES[state]
    return [words] * bool(piece.tracks)


def _once(texts: Iterator[Text]) -> list[Text]:
    return list({str(text): text for text in texts}.values())


def reasons(board: Board, piece: Piece) -> Reasons:
    scene, holds = board.scene, holds_of(board.scene, piece)
    why = _once(explain(scene, hold) for hold in (*holds, *_beside(scene, piece, holds)))
    if piece.post:
        partner = scene.chains.get(piece.post, [piece.post])[-1]
        start = Action("", peer=partner)
        announce = Offer(start, "", _("Announcement…"), incomplete=True)
        return Reasons([], [announce] * (partner in scene.partners), [])
    if piece.tracks:
        there = [
            x
            for x in restrictions.standing(scene)
            if restrictions.is_on(scene, x.what, piece.tracks)
        ]
        why += (restriction_words.sentence(scene.line, known.what) for known in there)
        ends = [prompt(ending(x))._replace(code=restriction_words.briefly(x.what)) for x in there]
        return Reasons(why, _for_track(board, holds) + ends, list(_closing(scene, piece)))
    if not (train := board.trains.get(piece.train)):
        return Reasons(why, _ways_out(scene, holds), [])
    steps = filter(None, (train.forward, train.leaving))
    why += _once(
        _("No {code}: {why}", code=step.code, why=step.refusal.message)
        for step in steps
        if step.refusal and str(step.refusal.message) not in map(str, why)
    )
    why += (text for mark, text in radio_orders(scene) if mark.train == train.number)
    offers = [*(train.question.answers if train.question else ()), *train.offers, *train.expected]
    offered = {offer.action.verb for offer in offers}
    others = [o for o in reports.more_for(scene, train.number) if o.action.verb not in offered]
    others += (prompt(Action("form", train.number, text=kind)) for kind in ("E376", "S422"))
    for verb, words in (("E", _("Cancel a line with E…")), ("", _("Announcement…"))):
        others.append(Offer(Action(verb, train.number), "", words, incomplete=True))
    return Reasons(why or list(filter(None, [train.where])), offers, others * bool(train.number))


def _beside(scene: Scene, piece: Piece, holds: list[Hold]) -> Iterator[Hold]:
    """What else is on the track that a train is on."""
    for hold in holds:
        if piece.train and hold.vehicle and hold.peer:
            yield from holds_of(scene, Piece("", hold.tracks))


def _ways_out(scene: Scene, holds: list[Hold]) -> list[Offer]:
    found = []
    for hold in holds:
        if action := way_out(scene, hold):
            which = join(" · ", [hold.train, hold.subject if not hold.vehicle else ""])
            found.append(prompt(action)._replace(code=which))
    return list({offer.name: offer for offer in found}.values())


def _for_track(board: Board, holds: list[Hold]) -> list[Offer]:
    trains = (board.trains[n] for n in dict.fromkeys(h.train for h in holds) if n in board.trains)
    offers = [offer for train in trains for offer in train.next_action if not offer.refusal]
    rails = {(hold.peer, track_name(hold.rail)) for hold in holds}
    offers += [
        o for o in board.asides if (o.action.peer, o.action.details.get("track", "")) in rails
    ]
    offered = {(offer.action.verb, offer.action.train) for offer in offers}
    ways_out = _ways_out(board.scene, holds)
    return offers + [o for o in ways_out if (o.action.verb, o.action.train) not in offered]


def _closing(scene: Scene, piece: Piece) -> Iterator[Offer]:
    words = _("Close this track…")
    for peer in scene.neighbours:
        for rail in dict.fromkeys(scene.normal_rail(peer, outward) for outward in (True, False)):
            if scene.path(rail) & piece.tracks:
                track = {"track": track_name(rail)} if track_name(rail) else {}
                yield Offer(Action("close-track", "", peer, track), "", words, incomplete=True)
                limit = Action("speed-limit", "", peer, track)
                yield Offer(limit, "", _("Impose a speed limit…"), incomplete=True)
    for name in scene.me.tracks:
        if station_track(scene.post, name) in piece.tracks:
            yield Offer(Action("close-track", details={"track": name}), "", words, incomplete=True)
