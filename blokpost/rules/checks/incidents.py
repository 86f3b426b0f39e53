"""The bad day: closures, alarms, distress and assistance (rules H2 to H6)."""

from __future__ import annotations

from blokpost.line.model import PostKind
from blokpost.rules.announcements import TABLE, code_in_words
from blokpost.rules.checks import block, out_of_service
from blokpost.rules.checks.admission import Request, listed, may_enter
from blokpost.rules.checks.refusals import explain
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import CLOSURES, IN_SECTION, HoldKind, Move
from blokpost.rules.railway.scene import Refusal, Refusals, Scene
from blokpost.rules.railway.state import Mark
from blokpost.rules.resolve.draft import Draft
from blokpost.text import _, hinted


def has_closure(scene: Scene, draft: Draft) -> Refusals:
    """H2."""
    if draft.target is None:
        cause = _("No such closure stands with {post}.", post=scene.name(draft.peer))
        yield Refusal("H2", cause)


def handed_back(scene: Scene, draft: Draft) -> Refusals:
    """H9, for `open-track` and for its `agree`."""
    for row, hold in listed(scene):
        if hold.kind is HoldKind.IN_CHARGE and hold.tracks & scene.path(draft.rail):
            yield Refusal(row.rule, explain(scene, hold))


def has_alarm(scene: Scene, draft: Draft) -> Refusals:
    """H3."""
    if draft.about is None:
        cause = _("No such emergency message stands with {post}.", post=scene.name(draft.peer))
        yield Refusal("H3", cause)


def decider(scene: Scene, holds: list[Hold]) -> str:
    """H5: the post that recorded the distress. If both did, the driver's own report goes first."""
    reports = [hold for hold in holds if isinstance(hold.source, Mark)] or holds
    return min(hold.by if scene.route(hold.by) else scene.post for hold in reports)


def needs_help(scene: Scene, peer: str, rail: str, train: str, leave: bool) -> Refusals:
    """H5: there is a reason to go in on sight, and the word of whoever decides on it."""
    others = scene.holds_on(rail, *CLOSURES, HoldKind.PART, HoldKind.WAGONS)
    reasons = others + scene.holds_on(rail, HoldKind.DISTRESS)
    if reasons and "=" in rail and len(scene.rails(peer)) > 1:
        example = f"assist {train} track={scene.post}-{peer} @{peer}"
        yield Refusal("H5", hinted(_("Name the track."), example))
    failed = [hold for hold in scene.holds_on(rail, HoldKind.DISTRESS) if hold.train != train]
    if not failed and not others:
        cause = _(
            "No train is in distress towards {post}, and no track is closed. "
            "Take down the driver's E 376 first."
        )
        yield Refusal("H5", cause.fill(post=scene.name(peer)))
    elif not leave and (not failed or decider(scene, failed) != scene.post):
        cause = _("First ask {post} whether train {train} may enter on sight.")
        cause = cause.fill(train=train, post=scene.name(peer))
        yield Refusal("H5", hinted(cause, f"assist {train} @{peer}"))


def keeps_its_leave(scene: Scene, draft: Draft) -> Refusals:
    """H1, H5: the leave behind an order to run on sight can have been cancelled since."""
    peer, train = draft.peer, draft.train
    if draft.details.on_sight:
        yield from needs_help(scene, peer, draft.rail, train, bool(scene.leave(peer, train)))


def may_assist(scene: Scene, draft: Draft) -> Refusals:
    """H5, for the question and for its agree."""
    peer, rail, train = draft.peer, draft.rail, draft.train
    yield from needs_help(scene, peer, rail, train, leave=True)
    # A train that is caught by a closure needs the same leave to move on.
    move = Move.RESTART if scene.is_on(train, rail) else Move.ON_SIGHT
    asked = Request(
        move, peer, rail, train, draft.about is None, draft.about, leave=True, rule="H5"
    )
    yield from may_enter(scene, asked)
    for x in scene.standing("assist", peer):
        if x.train == train and x != draft.about and x.permits:
            cause = _("The {code} of {time} with {post} still stands. End it first.")
            yield Refusal(
                "H5",
                cause.fill(
                    code=code_in_words(x.code), time=scene.time(x.at), post=scene.name(peer)
                ),
            )


def may_agree(scene: Scene, draft: Draft) -> Refusals:
    """What `agree` needs depends on what was asked. A closure needs nothing."""
    asked = draft.about
    assert asked
    if asked.code == "assist":
        for check in (block.undisputed, out_of_service.in_service, may_assist):
            yield from check(scene, draft)
    elif asked.code == "open-track":
        yield from handed_back(scene, draft)
    elif asked.code == "returned":
        yield from block.may_be_out(scene, draft)
    for e in scene.standing("E", draft.peer) if TABLE[asked.code].final else ():
        if e.train == asked.train:
            cause = _("The E of {time} with {post} has no Ez yet.")
            yield Refusal("B9", cause.fill(time=scene.time(e.at), post=scene.name(e.peer)))


def may_restart(scene: Scene, train: str, helper: str, section: str) -> Refusals:
    """H5: the post that recorded the distress restarts the train, when nothing is in its way."""
    holds = [hold for hold in scene.distress_of(train) if hold.tracks and scene.neighbours]
    if holds and (post := decider(scene, holds)) != scene.post:
        cause = _("{post} recorded the distress of train {train}, and decides on its restart.")
        yield Refusal("H5", cause.fill(post=scene.name(post), train=train))
    inside = [h for h in scene.holds if h.kind in IN_SECTION]
    places = [(h.peer, h.rail) for h in [h for h in inside if h.train == train] or holds]
    if not places and section:
        places = [(section, scene.all_tracks(section))]
    elif not places:
        # Our book may have lost the train.
        for peer in scene.neighbours:
            yield from block.undisputed(scene, Draft("C", peer, True))
    if scene.me.kind == PostKind.INTERMEDIATE:
        for peer, _rail in places:
            yield from block.no_train_from_beyond(scene, peer, but=(train, helper))
    for peer, rail in places:
        leave = bool(scene.leave(peer, train))
        asked = Request(Move.RESTART, peer, rail, train, coupled=helper, leave=leave, rule="H5")
        for rule, reason in may_enter(scene, asked):
            others = {h.train for h in inside if h.tracks & scene.path(rail)} - {train, helper}
            if rule == "H5" and others:
                hint = _("{reason} If the two are coupled, name that train as the helper.")
                reason = hint.fill(reason=reason)
            yield Refusal(rule, reason)
