"""The special announcements: rules P1 to P9 and P12 (lamel 324.0 §II.D, annex I)."""

from __future__ import annotations

from blokpost.line.model import Signal
from blokpost.rules.announcements import TABLE
from blokpost.rules.checks.block import refuse_for
from blokpost.rules.state.drafts import Draft, signals_for
from blokpost.rules.state.records import Exchange, Mark
from blokpost.rules.state.scene import Refusal, Refusals, Scene
from blokpost.text import Text, _


def no_collar(scene: Scene, draft: Draft) -> Refusals:
    """P2."""
    for collar in scene.collars(draft.peer):
        cause = (
            _(
                "There is a collar on the signal lever towards {post} since {time}, "
                "for train {train}. It comes off with D and Dz for that train."
            )
            if collar.train
            else _("There is a collar on the signal lever towards {post} since {time}.")
        )
        post, time = scene.name(draft.peer), scene.time(collar.at)
        yield Refusal("P2", cause.fill(post=post, time=time, train=collar.train))


def _needs_b_for(scene: Scene, draft: Draft, signal: Signal | None) -> Refusals:
    """A block signal needs the B received, an entry signal the B given."""
    if signal and signal.after:
        peer = scene.chains[signal.after][-1]
        if not scene.expected(peer, draft.train):
            cause = _("Train {train} has not been accepted from {post} with B.")
            yield Refusal(
                TABLE[draft.code].rule, cause.fill(train=draft.train, post=scene.name(peer))
            )
        return
    ahead = [scene.chains[signal.towards][-1]] if signal else scene.neighbours
    ahead = [peer for peer in ahead if signal or peer != draft.peer]
    if ahead and not any(scene.permit(peer, draft.train) for peer in ahead):
        cause = _("There is no valid B from {post} for train {train}.")
        posts = ", ".join(map(scene.name, ahead))
        yield Refusal(TABLE[draft.code].rule, cause.fill(post=posts, train=draft.train))


def block_first(scene: Scene, draft: Draft) -> Refusals:
    """P3, P6, P7: the block announcements come before anything about a signal."""
    named = [scene.signal(draft.details.signal)]
    signals = named if draft.details.signal else signals_for(scene, draft.code, draft.peer) or named
    refusals = [next(_needs_b_for(scene, draft, signal), None) for signal in signals]
    if all(refusals):
        yield from filter(None, refusals)


def signal_not_ordered(scene: Scene, draft: Draft) -> Refusals:
    """P7: every Sg is closed by Sa and Saz first."""
    for x in scene.standing("Sg", draft.peer):
        if x.details.signal == draft.details.signal and x.train != draft.train:
            yield _still_clear(scene, x)


def entry_signal_at_danger(scene: Scene, draft: Draft) -> Refusals:
    """P7."""
    for x in scene.standing("Sg", mine=True):
        signal = scene.signal(x.details.signal)
        if x.train == draft.train and signal and draft.peer in scene.chains.get(signal.after, ()):
            yield _still_clear(scene, x)


def _still_clear(scene: Scene, order: Exchange) -> Refusal:
    cause = _("Signal {signal} was ordered clear for train {train} at {time}. Missing: Sa and Saz.")
    time = scene.time(order.at)
    return Refusal("P7", cause.fill(signal=order.details.signal, train=order.train, time=time))


def signal_released(scene: Scene, draft: Draft) -> Refusals:
    """P8. Only what came after the standing B counts, so cancelling the B withdraws it."""
    asked, route = scene.permit(draft.peer, draft.train), scene.route(draft.peer)
    if not asked or not route:
        return
    given = {
        (x.code, x.details.signal)
        for x in scene.after(asked)
        if x.train == draft.train and x.permits
    }
    ordered = {mark.subject for mark in scene.marks("order", draft.peer, draft.train)}
    lacking = {
        signal.id: [
            f"{code}z {signal.id}"
            for code, needed in (("Sl", signal.slot), ("Sg", signal.worked_by))
            if needed and (code, signal.id) not in given and signal.id not in ordered
        ]
        for signal in scene.line.signals_of(scene.post)
        if signal.towards == route.side
    }
    if lacking and all(lacking.values()):
        cause = _("The signal may not be cleared for train {train}. Missing: {codes}, or an S 422.")
        codes = " / ".join(" + ".join(codes) for codes in lacking.values())
        yield Refusal("P8", cause.fill(train=draft.train, codes=codes))


def not_locked(scene: Scene, draft: Draft) -> Refusals:
    """P4: after our Ba, nothing enters or is reported out of that track until Da and Daz."""
    ours = scene.normal_rail(draft.peer, True)
    if draft.rail == ours or draft.code in ("A", "Am", "C"):
        for lock in scene.locks(draft.peer):
            cause = _("{post} has your Ba since {time}. Missing: Da and Daz.")
            yield Refusal("P4", cause.fill(post=scene.name(lock.peer), time=scene.time(lock.since)))


def no_loose_order(scene: Scene, draft: Draft) -> Refusals:
    """F2: a driver who has an S 422 may pass the signal, whatever became of the B."""
    for mark in scene.loose_orders():
        # Ba, HS and RS name no track, and wait for every one.
        if draft.rail in ("", mark.rail):
            yield Refusal("F2", loose_order(scene, mark))


def loose_order(scene: Scene, mark: Mark) -> Text:
    text = (
        _("Train {train} has an S 422 to assist towards {post}. Send its C, or void form {serial}.")
        if mark.kind == "assistance"
        else _(
            "Train {train} has an S 422 towards {post}, but no B. "
            "Take it back and void form {serial}."
        )
    )
    return text.fill(train=mark.train, post=scene.name(mark.peer), serial=mark.form)


def not_protected(scene: Scene, draft: Draft) -> Refusals:
    """F10."""
    for mark in scene.protections(draft.rail):
        cause = _(
            "Staff of train {train} are protected on this track since {time} (E 374, "
            "form {serial})."
        )
        yield Refusal(
            "F10", cause.fill(train=mark.train, time=scene.time(mark.at), serial=mark.form)
        )


def may_ask_leave(scene: Scene, draft: Draft) -> Refusals:
    """P5."""
    if scene.me.kind == "bridge" and draft.train:
        yield Refusal("P5", _("The Aa of a bridge names no train."))


def one_leave(scene: Scene, draft: Draft) -> Refusals:
    """P4. Also for Ba: a new Aa can cross an E that brings the one before it back."""
    for x in scene.standing("Aa", draft.peer) + scene.standing("Da", draft.peer):
        if x != draft.about:
            cause = _("The {code} of {time} with {post} still stands. End it first.")
            post, time = scene.name(x.peer), scene.time(x.at)
            yield Refusal("P4", cause.fill(code=x.code, time=time, post=post))


def may_give_leave(scene: Scene, draft: Draft) -> Refusals:
    """P4, P5: nothing is on its way, except the train that is to shunt there."""
    bridge = scene.line.posts[draft.peer].kind == "bridge"
    for hold in scene.holds(scene.normal_rail(scene.covered_side(draft.peer), True)):
        x = hold.exchange
        named = hold.kind in ("occupied", "shunt") and draft.train and x.train == draft.train
        their_question = hold.kind == "asked" and not x.mine
        if (bridge or not named or x.cancelled) and not their_question:
            yield refuse_for(scene, hold, "P5" if bridge else "P4")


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


def released(scene: Scene) -> list[str]:
    """P4, P5: at a siding or bridge, the posts whose track's points may be worked now."""
    ending = {x.peer for x in scene.standing("Da")} | {d.peer for d in scene.state.disputes}
    given = [x.peer for x in scene.standing("Aa") if x.permits and x.peer not in ending]
    one, other = scene.me.between
    apart = scene.me.kind == "siding" and scene.line.neighbours(one)[other].tracks == 2
    return given if apart or {one, other} <= set(given) else []
