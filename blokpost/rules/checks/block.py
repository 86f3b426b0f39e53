"""The block itself: rules B1 to B8 and B10 (lamel 324.0 §I.C, §II.A, §II.C)."""

from __future__ import annotations

from blokpost.line.model import PostKind
from blokpost.rules.announcements import TABLE
from blokpost.rules.state.drafts import Draft
from blokpost.rules.state.scene import Movement, Refusal, Refusals, Scene
from blokpost.text import Text, _, plain
from blokpost.times import MINUTE

ANSWER_TIME = 2 * MINUTE
WAIT_AFTER_X = 2 * MINUTE


def explain(scene: Scene, hold: Movement) -> Text:
    """Which train holds the track, since when, and which announcement is missing."""
    kind, x = hold
    here, there = _("this post"), scene.name(x.peer)
    announcer, answerer = (here, there) if x.mine else (there, here)
    ending = [e for e in scene.after(x) if e.peer == x.peer and e.train == x.train and not e.answer]
    if kind == "asked":
        state = _("The section {section} is asked for {who} since {time}.")
        missing, owed_by = _("the answer"), answerer
    elif kind == "occupied":
        state = _("The section {section} is occupied by {who} since {time}.")
        missing, owed_by = plain("D"), answerer
    elif kind == "shunt":
        state = _("The section {section} is occupied by {who} since {time}.")
        missing, owed_by = plain("Dm"), announcer
    else:
        state = _("The section {section} is given to {who} since {time}.")
        missing, owed_by = _("C and D, or E"), None
    for e in ending:
        if e.code in ("D", "Dm", "E") and not e.cancelled:
            missing, owed_by = plain(f"{e.code}z"), there if e.mine else here
    who = _("train {train}", train=x.train) if x.code != "Am" else _("a shunt")
    state = state.fill(section=scene.section_name(x.peer, x.mine), who=who, time=scene.time(x.at))
    if owed_by is None:
        return _("{state} Missing: {code}.", state=state, code=missing)
    return _("{state} Missing: {code} from {post}.", state=state, code=missing, post=owed_by)


def refuse_for(scene: Scene, hold: Movement, rule: str) -> Refusal:
    return Refusal("B9" if hold.kind == "cancelling" else rule, explain(scene, hold))


def _others(scene: Scene, draft: Draft, same_way: bool) -> list[Movement]:
    outward = draft.about.mine if draft.about else draft.mine
    return [
        hold
        for hold in scene.movements_on(draft.rail)
        if hold.exchange != draft.about and (hold.exchange.mine == outward) == same_way
    ]


def d_before_a(scene: Scene, draft: Draft) -> Refusals:
    """B1, B2: the track holds nothing of the same direction."""
    for hold in _others(scene, draft, same_way=True):
        yield refuse_for(scene, hold, "B2")


def single_track(scene: Scene, draft: Draft) -> Refusals:
    """B7: nor anything of the opposite direction."""
    for hold in _others(scene, draft, same_way=False):
        # Two questions may cross. Neither gets its B until the other has its X.
        if hold.kind != "asked" or draft.about:
            yield refuse_for(scene, hold, "B7")


def prompt_answer(scene: Scene, draft: Draft) -> Refusals:
    """B3. A clock that went back must not make an old A young."""
    assert draft.about
    if draft.about.done or not 0 <= scene.now - draft.about.since <= ANSWER_TIME:
        cause = _("The A for train {train} is from {time}, more than two minutes ago. Answer X.")
        yield Refusal("B3", cause.fill(train=draft.train, time=scene.time(draft.about.at)))


def sound_question(scene: Scene, draft: Draft) -> Refusals:
    """N1, N4: a question that broke a rule, or whose train is already in, earns no yes."""
    asked = draft.about
    assert asked
    if asked.flag:
        cause = _("This {code} broke rule {rule} when it was made, and can only be refused.")
        yield Refusal("N1", cause.fill(code=asked.code, rule=asked.flag))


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
    for hold in scene.movements_on(scene.rail(draft.peer, False)) if draft.mine else ():
        yield refuse_for(scene, hold, "B4")


def needs_b(scene: Scene, draft: Draft) -> Refusals:
    """B5, B1: C uses the B, on a track that is still empty."""
    if not scene.permit(draft.peer, draft.train):
        cause = _("There is no valid B from {post} for train {train}.")
        yield Refusal("B5", cause.fill(post=scene.name(draft.peer), train=draft.train))
    for hold in scene.movements_on(draft.rail):
        if hold.kind == "occupied":
            yield refuse_for(scene, hold, "B1")


def needs_c(scene: Scene, draft: Draft) -> Refusals:
    """B5 for D, P1 for F: the train is in the section. It is judged alike at both posts."""
    if not scene.held("occupied", draft.peer, not draft.mine, draft.train):
        cause = _("Train {train} is not in the section {section}: there is no C for it.")
        if draft.code == "D" and scene.held("occupied", draft.peer, draft.mine, draft.train):
            cause = _("Train {train} went in from this end. If it has come back, cancel with E.")
        section = scene.section_name(draft.peer, not draft.mine)
        rule = "B5" if draft.code == "D" else "P1"
        yield Refusal(rule, cause.fill(train=draft.train, section=section))


def no_opposing_train(scene: Scene, draft: Draft) -> Refusals:
    """B8: trains cannot pass each other at an intermediate post."""
    if scene.me.kind == PostKind.INTERMEDIATE:
        for hold in scene.movements:
            x = hold.exchange
            if x.peer != draft.peer and not x.mine and x.code != "Am":
                cause = _("Trains cannot cross here. {reason}", reason=explain(scene, hold))
                yield Refusal("B8", cause)


def sent_onward(scene: Scene, draft: Draft) -> Refusals:
    """B8. A train that came in without B may have to leave the way it came, so it is exempt."""
    entered = scene.held("occupied", draft.peer, False, draft.train)
    if scene.me.kind == PostKind.INTERMEDIATE and entered and not (entered.onward or entered.flag):
        cause = _("An intermediate post sends D only after its own C for train {train}.")
        yield Refusal("B8", cause.fill(train=draft.train))


def names_destination(scene: Scene, draft: Draft) -> Refusals:
    """B10."""
    if not draft.details.destination and needs_destination(scene, draft.peer):
        cause = _("{post} is a junction: give the destination of train {train}, as in to=Gent.")
        yield Refusal("B10", cause.fill(post=scene.name(draft.peer), train=draft.train))


def needs_destination(scene: Scene, peer: str) -> bool:
    route = scene.route(peer)
    row = [scene.post, *scene.line.beyond(scene.post, route.side)] if route else []
    return peer in row and scene.line.is_trunk(row[row.index(peer) - 1], peer)


def confirmations(scene: Scene, peer: str) -> list[Text]:
    """B6: what the signalman confirms before D."""
    distant = scene.me.distant_signals
    if distant or scene.is_single(peer):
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
        if x.answer and draft.train in ("", x.train) and x.details.signal == draft.details.signal:
            return
    answer = next(iter(TABLE[row.closes[0]].answers))
    cause = _("{code} needs a standing {question} and {answer} with {post}.")
    cause = cause.fill(
        code=row.code, question=row.closes[0], answer=answer, post=scene.name(draft.peer)
    )
    yield Refusal(row.rule, cause)


def was_received(scene: Scene, draft: Draft) -> Refusals:
    """P12."""
    if draft.about is None:
        cause = _("There is nothing from {post} that {code} could acknowledge.")
        yield Refusal("P12", cause.fill(post=scene.name(draft.peer), code=draft.code))
