"""The block itself: rules B1 to B8 and B10 (lamel 324.0 §I.C, §II.A, §II.C)."""

from __future__ import annotations

from blokpost.line.model import PostKind
from blokpost.rules.announcements import TABLE, code_in_words, irregular
from blokpost.rules.checks.admission import Request, is_stranded, listed, may_enter
from blokpost.rules.checks.refusals import explain
from blokpost.rules.railway.holds import DOUBTS, IN_SECTION, HoldKind, Move
from blokpost.rules.railway.scene import Refusal, Refusals, Scene
from blokpost.rules.railway.state import Exchange, MarkKind
from blokpost.rules.resolve.draft import Draft
from blokpost.rules.resolve.named_tracks import rail_of
from blokpost.text import Either, Text, _, hinted
from blokpost.times import MINUTE

ANSWER_TIME = 2 * MINUTE
WAIT_AFTER_X = 2 * MINUTE
# A banking engine leaves with its train, so its C follows that train's at once.
BANKING_TIME = 5 * MINUTE


def undisputed(scene: Scene, draft: Draft) -> Refusals:
    """N3, N5. A siding and its section share their doubts."""
    for row, hold in listed(scene) if scene.state.disputes or scene.outside.copying else ():
        if hold.kind in DOUBTS:
            section = scene.route(draft.peer) or scene.covered_side(draft.peer)
            if hold.peer == draft.peer or (section and hold.tracks & scene.tracks_with(draft.peer)):
                yield Refusal(row.rule, explain(scene, hold))


def free_to_ask(scene: Scene, draft: Draft) -> Refusals:
    """B2, B7."""
    yield from may_enter(scene, Request(Move.ASK, draft.peer, draft.rail, draft.train))
    # When the working has changed, an earlier B or Bm is for the other track. C and Dm name none.
    for hold in scene.holds_on(scene.all_tracks(draft.peer)):
        x = hold.source
        same = isinstance(x, Exchange) and x.code == draft.code and x.mine and x.rail != draft.rail
        if same and (hold.train == draft.train or draft.code == "Am"):
            yield Refusal("B2", explain(scene, hold))


def free_to_give(scene: Scene, draft: Draft) -> Refusals:
    """B2, B7."""
    asked = Request(Move.GIVE, draft.peer, draft.rail, draft.train, False, draft.about)
    return may_enter(scene, asked)


def free_to_enter(scene: Scene, draft: Draft) -> Refusals:
    """B1: whatever has happened since the B, or since the order, is asked again."""
    peer, train, details = draft.peer, draft.train, draft.details
    move = Move.ON_SIGHT if details.on_sight else Move.ENTER
    leave = bool(scene.leave(peer, train))
    asked = Request(move, peer, draft.rail, train, coupled=details.banks, leave=leave, rule="B1")
    return may_enter(scene, asked)


def may_be_out(scene: Scene, draft: Draft) -> Refusals:
    """H4, P4: for D and returned, and for the answers that free the track."""
    asked = Request(Move.REPORT_OUT, draft.peer, draft.rail, draft.train, about=draft.about)
    yield from may_enter(scene, asked)
    # After a restore only his book may still have the alarm.
    dispute = scene.state.dispute(draft.peer)
    for claim in (dispute and dispute.their_book) or ():
        his_word = draft.about is not None and claim.announcer == draft.peer
        if (claim.code, claim.train) == ("SOS4", draft.train) and not his_word:
            cause = _(
                "By the book of {post}, train {train} is in distress. Settle the dispute first."
            )
            yield Refusal("H4", cause.fill(post=scene.name(draft.peer), train=draft.train))


def prompt_answer(scene: Scene, draft: Draft) -> Refusals:
    """B3. A clock that went back must not make an old A young."""
    assert draft.about
    if (
        draft.about.done
        or not 0 <= scene.outside.waited(draft.about.since, scene.now) <= ANSWER_TIME
    ):
        cause = _("The A for train {train} is from {time}, more than two minutes ago. Answer X.")
        yield Refusal("B3", cause.fill(train=draft.train, time=scene.time(draft.about.at)))


def sound_question(scene: Scene, draft: Draft) -> Refusals:
    """N1, N4: a question that broke a rule, or whose train is already in, earns no yes."""
    asked = draft.about
    assert asked
    if asked.flag:
        cause = _("This {code} broke rule {rule} when it was made, and can only be refused.")
        shown = _("This {code} can only be refused. When it was made: {breach}.")
        said = {
            "code": code_in_words(asked.code),
            "rule": asked.flag,
            "breach": irregular(asked.flag),
        }
        yield Refusal("N1", Either(cause.fill(**said), shown.fill(**said)))


def pause_after_x(scene: Scene, draft: Draft) -> Refusals:
    """B4."""
    for x in scene.state.exchanges:
        same = (x.code, x.peer, x.mine, x.train) == ("A", draft.peer, True, draft.train)
        if same and x.refused and not x.invited and 0 <= scene.now - x.since < WAIT_AFTER_X:
            cause = _(
                "{post} answered X for train {train} at {time}. "
                "Ask again after two minutes, or when invited."
            )
            time = scene.time(x.since)
            yield Refusal("B4", cause.fill(post=scene.name(x.peer), train=x.train, time=time))


def invitation(scene: Scene, draft: Draft) -> Refusals:
    """B4: only for a train that got X, and only when the track has come free."""
    key = ("A", draft.peer, not draft.mine, draft.train)
    if not any(
        x.refused and (x.code, x.peer, x.mine, x.train) == key for x in scene.state.exchanges
    ):
        yield Refusal("B4", _("No A for train {train} was answered X.", train=draft.train))
    if draft.mine:
        rail = scene.rail(draft.peer, False)
        asked = Request(Move.GIVE, draft.peer, rail, draft.train, False, rule="B4")
        yield from may_enter(scene, asked)


def needs_b(scene: Scene, draft: Draft) -> Refusals:
    """B5. Assistance enters on its S 422, and a banking engine with its train (H5, H6)."""
    peer, train, banks = draft.peer, draft.train, draft.details.banks
    permit = scene.permit(peer, train)
    if scene.held(HoldKind.OCCUPIED, peer, True, train):
        cause = _("Train {train} is already in the section.", train=train)
        yield Refusal("B5", cause)
    elif banks:
        ahead = scene.held(HoldKind.OCCUPIED, peer, True, banks)
        if not ahead or ahead.cancelled or not 0 <= scene.now - ahead.at <= BANKING_TIME:
            cause = _("A banking engine enters with its train: send the C of train {train} first.")
            yield Refusal("H6", cause.fill(train=banks))
    elif not (permit or draft.details.on_sight):
        if scene.leave(peer, train):
            cause = _("Train {train} enters on sight: hand it its S 422 with S 378 first.")
            yield Refusal("H5", cause.fill(train=train))
        cause = _("There is no valid B from {post} for train {train}.")
        yield Refusal("B5", cause.fill(post=scene.name(peer), train=train))


def keeps_its_track(scene: Scene, draft: Draft) -> Refusals:
    """H1: naming a track does not make it the one that was given."""
    if draft.rail != rail_of(scene, draft):
        cause = _("Train {train} has no B or order for that track.", train=draft.train)
        yield Refusal("B5", cause)


def needs_c(scene: Scene, draft: Draft) -> Refusals:
    """B5 for D, P1 for F: the train is in the section. It is judged alike at both posts."""
    outward = draft.mine == (draft.code == "returned")
    if not scene.inside(draft.peer, draft.train, outward):
        cause = _("Train {train} is not in the section {section}: there is no C for it.")
        if draft.code == "D" and scene.inside(draft.peer, draft.train, not outward):
            cause = _("Train {train} went in from this end. If it is back, announce its return.")
        section = scene.section_name(draft.peer, outward)
        yield Refusal(TABLE[draft.code].rule, cause.fill(train=draft.train, section=section))


def no_opposing_train(scene: Scene, draft: Draft) -> Refusals:
    """B8: trains cannot pass each other at an intermediate post."""
    if scene.me.kind == PostKind.INTERMEDIATE:
        yield from no_train_from_beyond(scene, draft.peer)


def no_train_from_beyond(scene: Scene, peer: str, but: tuple[str, ...] = ()) -> Refusals:
    """One that cannot move is not coming, so help may go to it."""
    for hold in scene.holds:
        shunt = isinstance(hold.source, Exchange) and hold.source.code == "Am"
        coming = hold.outward is False and not shunt and hold.train not in but
        stands = hold.kind in IN_SECTION and is_stranded(scene, hold)
        if coming and hold.peer != peer and not stands:
            cause = _("Trains cannot cross here. {reason}", reason=explain(scene, hold))
            yield Refusal("B8", cause)


def sent_onward(scene: Scene, draft: Draft) -> Refusals:
    """B8. A train that came in without B may have to leave the way it came, so it is exempt."""
    entered = scene.held(HoldKind.OCCUPIED, draft.peer, False, draft.train)
    usual = entered and not (entered.flag or entered.details.on_sight or entered.details.banks)
    # A train that stands here holds our one line itself.
    helped = scene.marks(MarkKind.HELPED, draft.peer, draft.train) or scene.here(draft.train)
    # After a statement our own C may be lost, with the train long gone.
    if (
        scene.me.kind == PostKind.INTERMEDIATE
        and entered
        and usual
        and not (entered.onward or entered.lapsed or helped or _has_gone_on(scene, entered))
    ):
        cause = _("An intermediate post sends D only after its own C for train {train}.")
        yield Refusal("B8", cause.fill(train=draft.train))


def _has_gone_on(scene: Scene, entered: Exchange) -> bool:
    """Paper working is copied in a neighbour at a time, so our C can be written before his."""
    sent = (x for x in scene.state.exchanges if x.enters and x.mine and not x.cancelled)
    return any(
        x.train == entered.train and x.peer != entered.peer and x.at > entered.at for x in sent
    )


def names_destination(scene: Scene, draft: Draft) -> Refusals:
    """B10."""
    if not draft.details.destination and needs_destination(scene, draft.peer):
        cause = _("{post} is a junction: give the destination of train {train}.")
        cause = cause.fill(post=scene.name(draft.peer), train=draft.train)
        yield Refusal("B10", hinted(cause, "to=Gent"))


def needs_destination(scene: Scene, peer: str) -> bool:
    route = scene.route(peer)
    row = [scene.post, *scene.line.beyond(scene.post, route.side)] if route else []
    return peer in row and scene.line.is_trunk(row[row.index(peer) - 1], peer)


def confirmations(scene: Scene, peer: str, train: str = "") -> list[Text]:
    """B6: what the signalman confirms before D."""
    distant = scene.me.distant_signals
    if train and any(v.part_of == train and v.place.peer == peer for v in scene.state.vehicles):
        tail = _("All of the train is out, except the part that this book has in the section.")
    elif distant or scene.is_single(peer):
        tail = _("I saw the tail signal, or the train is wholly clear of the main line.")
    elif distant is None:
        tail = _(
            "I saw the tail signal (800 m past my signal if no distant signal repeats it), "
            "or the train is wholly clear of the main line."
        )
    else:
        tail = _(
            "I saw the tail signal and it is 800 m past my signal, "
            "or the train is wholly clear of the main line."
        )
    return [_("My signal is back at danger."), tail]


def has_opener(scene: Scene, draft: Draft) -> Refusals:
    """P4, P7, P9, P10: Da, Sa, Dm and RS end something that was agreed, at either post."""
    row = TABLE[draft.code]
    for x in scene.standing(row.closes[0], draft.peer, draft.mine != (draft.code == "Sa")):
        # A siding's Ba is for its points, whichever train then comes out.
        named = draft.train in ("", x.train) or (draft.code == "Da" and _is_new_train(x, draft))
        if x.answer and named and x.details.signal == draft.details.signal:
            return
    answer = next(iter(TABLE[row.closes[0]].answers))
    cause = _("{code} needs a standing {question} and {answer} with {post}.")
    cause = cause.fill(
        code=row.code, question=row.closes[0], answer=answer, post=scene.name(draft.peer)
    )
    yield Refusal(row.rule, cause)


def _is_new_train(leave: Exchange, draft: Draft) -> bool:
    return not (leave.train and leave.ref.number) or bool(draft.details.leaves)


def was_received(scene: Scene, draft: Draft) -> Refusals:
    """P12."""
    if draft.about is None:
        cause = _("There is nothing from {post} that {code} could acknowledge.")
        yield Refusal("P12", cause.fill(post=scene.name(draft.peer), code=draft.code))
