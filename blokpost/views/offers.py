"""What is open to the signalman now. The window only shows this; it decides nothing."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace
from typing import NamedTuple

from blokpost.duty import orders_due
from blokpost.duty.reminders import way_out
from blokpost.duty.wording import question
from blokpost.orders import FORMS
from blokpost.rules.actions import Action
from blokpost.rules.announcements import TABLE, WHOLE_TRAIN, Announcement, code_name
from blokpost.rules.checks.block import needs_destination
from blokpost.rules.checks.refusals import where
from blokpost.rules.decide import decide
from blokpost.rules.railway import restrictions
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.records import label
from blokpost.rules.railway.runs import siding_of
from blokpost.rules.railway.scene import Refusal, Scene
from blokpost.rules.railway.state import Exchange, Mark, MarkKind, Vehicle
from blokpost.rules.railway.tracks import overlap, track_name
from blokpost.rules.resolve import named_lines
from blokpost.rules.resolve.draft import signals_for
from blokpost.text import Text, _
from blokpost.views import routing
from blokpost.views.captions import prompt_words, step_words
from blokpost.views.routing import Plans

# For an announcement that has one answer, and for the yes and the no of another.
ANSWERED = (_("Confirm"), _("Yes"), _("No"))
HEARD = (_("Write his answer…"), _("He says yes…"), _("He says no…"))


class Offer(NamedTuple):
    action: Action
    # In small print, beside the words that say what it does.
    code: Text | str
    caption: Text
    refusal: Refusal | None = None
    # The signalman has something to fill in first.
    incomplete: bool = False
    # A way out, rather than the train's next step.
    aside: bool = False
    # What the action leaves unsaid: the line that it answers, the train of a D on single track.
    about: Hashable = None
    # The name of the post that it is said to, or heard from.
    post: str = ""
    # It is a reminder's, which has no key and shows first what would free a track.
    prompts: bool = False

    @property
    def name(self) -> Hashable:
        """The same for as long as taking it would mean the same."""
        action = self.action
        what = action.verb, action.train, action.peer, action.text, action.heard
        return what, *sorted(action.details.items()), self.about

    @property
    def train(self) -> str:
        return self.about if isinstance(self.about, str) else self.action.train


class Question(NamedTuple):
    """An announcement without its answer yet. If it is ours, the answers are ones to hear."""

    exchange: Exchange
    sentence: Text
    answers: list[Offer]


def prompt(action: Action) -> Offer:
    code = action.verb * (action.verb in ("A", "C", "F"))
    return Offer(action, code and f"{code} {action.train}", prompt_words(action), prompts=True)


def refusal_of(scene: Scene, action: Action) -> Refusal | None:
    verdict = decide(scene, replace(action, confirmed=True))
    return verdict if isinstance(verdict, Refusal) else None


def questions(scene: Scene) -> list[Question]:
    """Emergencies first, then the oldest first."""
    waiting = [x for x in scene.state.exchanges if x.waiting]
    waiting.sort(key=lambda x: not TABLE[x.code].emergency)
    return [Question(x, question(scene.line, x), list(_answers(scene, x))) for x in waiting]


def _answers(scene: Scene, x: Exchange) -> Iterator[Offer]:
    details = {"signal": x.details.signal} if x.details.signal else {}
    row = TABLE[x.code]
    answers = row.answers
    if row.emergency or row.own:
        details["of"] = named_lines.name_of(x.ref)
    for nth, code in enumerate(answers):
        action = Action(code, x.train, x.peer, details, heard=x.mine)
        captions = HEARD if x.mine else ANSWERED
        caption = captions[nth + 1 if len(answers) > 1 else 0]
        refusal = None if x.mine else refusal_of(scene, action)
        name = code_name(label(code, x.details))
        yield Offer(action, name, caption, refusal, incomplete=x.mine, about=x.spot)


def codes_for(scene: Scene, peer: str, mine: bool = True) -> list[Announcement]:
    """The rows of the table that can pass between this post and that one."""
    return [row for row in TABLE.values() if scene.fits(row.party, peer, mine)]


def details_for(scene: Scene, row: Announcement, peer: str) -> tuple[str, ...]:
    """The details worth asking for: A and C name a destination only towards a junction."""
    if row.code in ("A", "C") and not needs_destination(scene, peer):
        return tuple(key for key in row.details if key != "destination")
    return row.details


def lacks_whereabouts(action: Action) -> bool:
    """H7. A siding cannot see whether a section has its train, so it always says where that is."""
    named = action.verb == "Da" and not action.heard and bool(action.train)
    return named and not action.details.keys() & {"leaves", "stays"}


def next_steps(scene: Scene, plans: Plans | None = None) -> list[Offer]:
    """The likely next announcements: those that carry on what has begun come first."""
    offers = {offer.name: offer for offer in _steps(scene, plans or {})}.values()
    # A way out that is not open is left out; a next step is shown with its reason.
    shown = (o for o in offers if not ((o.refusal and o.aside) or _cannot_clear(scene, o.action)))
    # At a block post a train is sent on before it is reported out of the section behind.
    return sorted(shown, key=lambda o: (o.aside, bool(o.refusal), o.action.verb == "D"))


def _cannot_clear(scene: Scene, action: Action) -> bool:
    signal = action.details.get("signal", "")
    return action.verb in ("S", "Sg") and restrictions.is_at_danger(scene, signal)


def _offer(scene: Scene, action: Action, aside: bool = False, title: Text | None = None) -> Offer:
    letters = action.verb * (action.verb in TABLE and not TABLE[action.verb].own)
    code = " ".join(filter(None, (letters, action.train, action.details.get("signal"))))
    offer = Offer(action, code, title or step_words(action), aside=aside)
    offer = offer._replace(post=scene.name(action.peer))
    refusal = refusal_of(scene, action)
    if refusal.rule == "B10" if refusal else lacks_whereabouts(action):
        return offer._replace(incomplete=True)
    return offer._replace(refusal=refusal)


def _cancelling(scene: Scene, x: Exchange) -> Offer:
    action = Action("E", x.train, x.peer, {"of": named_lines.name_of(x.ref)})
    title = _("Cancel the {code} of {time}", code=code_name(x.code), time=scene.time(x.at))
    return _offer(scene, action, True, title)


def _leaving(scene: Scene, train: str, peer: str, aside: bool = False) -> Offer:
    """B6: on single track the signalman enters the number that he saw."""
    leaves = _offer(scene, Action("D", train, peer), aside)
    unnamed = leaves._replace(action=Action("D", peer=peer), incomplete=True, about=train)
    return unnamed if scene.is_single(peer) else leaves


def _steps(scene: Scene, plans: Plans) -> Iterator[Offer]:
    for kind, x in scene.movements:
        if x.cancelled or _is_ending(scene, x):
            continue
        yield from _own_train(scene, kind, x) if x.mine else _their_train(scene, kind, x, plans)
    for vehicle in scene.at_post:
        yield from _at_the_post(scene, vehicle, plans)
    for promise in scene.marks(HoldKind.PROMISED):
        yield _opening(Action("here", promise.train))
    for plan in plans.values():
        if plan.ask and not any(x.train == plan.train for _kind, x in scene.movements):
            yield _offer(scene, plan.ask)
    for x in scene.state.exchanges:
        if x.done or x.cancelled or not x.answer or _is_ending(scene, x):
            continue
        yield from _follow_up(scene, x)
    for hold in scene.holds:
        yield from _bad_day_steps(scene, hold)
    for peer in scene.neighbours:
        if scene.marks(HoldKind.COLLAR, peer):
            off = Action("collar", peer=peer, details={"off": "yes"})
            yield _offer(scene, off, True, _("Take the collar off"))


def _bad_day_steps(scene: Scene, hold: Hold) -> Iterator[Offer]:
    """What ends a closure or an alarm is offered by its reminder. These are the trains' steps."""
    train, peer, source = hold.train, hold.peer, hold.source
    if hold.kind is HoldKind.EMERGED:
        if not any(x.train == train for code in WHOLE_TRAIN for x in scene.standing(code, peer)):
            if hold.outward:
                yield _offer(scene, Action("returned", train, peer), aside=True)
            else:
                yield _leaving(scene, train, peer, aside=hold.outward is None)
    elif hold.kind is HoldKind.LEAVE and isinstance(source, Exchange) and source.mine:
        if source.permits and not scene.marks(HoldKind.ORDER, peer, train):
            order = Action("form", train, peer, {"assistance": "yes"}, "S422")
            if not scene.holds_on(hold.rail, HoldKind.DISTRESS):
                order = Action("form", train, peer, {"s378": "yes"}, "S422")
            caption, post = _("Order it in on sight…"), scene.name(peer)
            yield Offer(order, f"S 422 {train}", caption, incomplete=True, post=post)
        if not source.cancelled:
            yield _cancelling(scene, source)
    elif hold.kind is HoldKind.ORDER and isinstance(source, Mark) and not source.theirs:
        if source.on_sight:
            yield _offer(scene, Action("C", train, peer))
    elif hold.kind in (HoldKind.PART, HoldKind.WAGONS):
        yield from _fetching(scene, hold)
    elif hold.kind in (HoldKind.DISTRESS, HoldKind.WORKS, HoldKind.OBSTRUCTION):
        if scene.route(peer) and not any(v.kind for v in scene.in_section(train)):
            caption = _("Send a train in on sight…")
            yield Offer(_asking_leave(hold), where(scene, hold), caption, None, True, True)
        restart = way_out(scene, hold) if hold.kind is HoldKind.DISTRESS and train else None
        if restart and restart.verb == "form":
            yield _restarting(restart)


def _restarting(form: Action) -> Offer:
    caption = _("Give leave to restart…")
    return Offer(form, f"E 377 {form.train}", caption, incomplete=True, aside=True)


def _asking_leave(hold: Hold) -> Action:
    track = {"track": track_name(hold.rail)} if track_name(hold.rail) else {}
    return Action("assist", "", hold.peer, track)


def _fetching(scene: Scene, hold: Hold) -> Iterator[Offer]:
    """A part or wagons in a section: help is sent, and is joined to them when it is there."""
    train, peer = hold.train, hold.peer
    there = [h for h in scene.holds if h.peer == peer and overlap(h.rail, hold.rail)]
    lines = [h.source for h in there if isinstance(h.source, Exchange)]
    if any(x.enters and x.details.on_sight for x in lines):
        joining = Action("join", train, peer)
        yield Offer(joining, _("once the helper is coupled"), _("Join…"), incomplete=True)
    elif not any(h.kind in (HoldKind.LEAVE, HoldKind.ORDER) for h in there):
        how = _("a train on sight fetches it")
        yield Offer(_asking_leave(hold), how, _("Send help…"), incomplete=True, about=train)
    if not any(x.train == train for code in WHOLE_TRAIN for x in scene.standing(code, peer)):
        yield _leaving(scene, train, peer, aside=True)
    if hold.kind is HoldKind.PART and not scene.distress_of(train):
        yield _restarting(Action("form", train, peer, text="E377"))


def _is_ending(scene: Scene, x: Exchange) -> bool:
    return any(
        later.peer == x.peer and x.code in TABLE[later.code].closes and later in scene.live
        for later in scene.after(x)
        if later.train in ("", x.train) and later.details.signal == x.details.signal
    )


def _own_train(scene: Scene, kind: HoldKind, x: Exchange) -> Iterator[Offer]:
    if kind is HoldKind.SHUNT:
        yield _offer(scene, Action("Dm", x.train, x.peer))
    elif kind is HoldKind.OCCUPIED and (x.details.on_sight or x.details.banks):
        yield _offer(scene, Action("returned", x.train, x.peer), aside=True)
    elif kind is HoldKind.ACCEPTED and not x.ref.number:
        if not scene.permit(x.peer, x.train):
            yield _offer(scene, Action("A", x.train, x.peer))
    elif kind is HoldKind.ACCEPTED or (kind is HoldKind.ASKED and x.code == "A"):
        # Before the B too, so that the B changes nothing about what comes next.
        entry = _offer(scene, Action("C", x.train, x.peer))
        for order in orders_due.before_leaving(scene, x):
            code = f"{FORMS[order.text].name} {x.train}"
            caption = _("Give the driver his order…")
            yield entry._replace(action=order, code=code, caption=caption, incomplete=True)
        yield from _signal_steps(scene, x, "towards")
        yield entry
    if kind in (HoldKind.ASKED, HoldKind.ACCEPTED):
        yield _cancelling(scene, x)


def _their_train(scene: Scene, kind: HoldKind, x: Exchange, plans: Plans) -> Iterator[Offer]:
    if kind not in (HoldKind.ACCEPTED, HoldKind.OCCUPIED):
        return
    yield from _signal_steps(scene, x, "after")
    yield from () if x.onward or siding_of(scene, x.train) else _onward(scene, x.train, plans)
    yield _leaving(scene, x.train, x.peer)
    if scene.me.tracks and not (x.onward or scene.here(x.train) or scene.promised(x.train)):
        yield _opening(Action("I", x.train, x.peer), f"I {x.train}")
    standing = scene.marks(MarkKind.AT_SIGNAL, x.peer, x.train)
    if kind is HoldKind.OCCUPIED and not (x.onward or standing):
        yield _offer(scene, Action("standing", x.train, x.peer), aside=True)


def _opening(action: Action, code: str = "") -> Offer:
    """A way out that starts with a dialog."""
    return Offer(action, code or action.train, step_words(action), incomplete=True, aside=True)


def _onward(scene: Scene, train: str, plans: Plans) -> Iterator[Offer]:
    """The A that sends a train on. Where it has a choice, no way is taken for him."""
    if any(x.train == train and x.mine for _kind, x in scene.movements):
        return
    origin, destination, ways, _certain = routing.heading(scene, train, plans)
    given = {"destination": destination} if destination else {}
    if len(ways) > 1:
        action = Action("A", train, details=given)
        yield Offer(action, f"A {train}", _("Choose the way…"), incomplete=True)
    for peer in scene.neighbours:
        if peer != origin or peer in ways or scene.here(train):
            details = given if needs_destination(scene, peer) and peer != origin else {}
            yield _offer(scene, Action("A", train, peer, details), aside=ways != [peer])


def _at_the_post(scene: Scene, vehicle: Vehicle, plans: Plans) -> Iterator[Offer]:
    train = vehicle.train
    ends = not (vehicle.kind or routing.heading(scene, train, plans).ways)
    ends &= not any(x.train == train and x.mine for _kind, x in scene.movements)
    if vehicle.kind != HoldKind.WAGONS:
        yield from _onward(scene, train, plans)
    elif len(scene.at_post) > 1:
        yield Offer(Action("join", train), _("a train takes them"), _("Join…"), incomplete=True)
    yield _offer(scene, Action("gone", train), aside=not ends)
    yield _opening(Action("here", train))
    yield _opening(Action("renumber", train))


def _signal_steps(scene: Scene, x: Exchange, role: str) -> Iterator[Offer]:
    route = scene.route(x.peer)
    begun = next(e for e in scene.live if (e.peer, e.train, e.mine) == (x.peer, x.train, x.mine))
    made = {
        (e.code, e.details.signal)
        for e in scene.after(begun)
        if e.train == x.train and not e.refused
    }
    for peer in scene.partners:
        for code in ("Sl", "Sg", "S"):
            for signal in signals_for(scene, code, peer):
                if route and getattr(signal, role) == route.side and (code, signal.id) not in made:
                    yield _offer(scene, Action(code, x.train, peer, {"signal": signal.id}))


def _follow_up(scene: Scene, x: Exchange) -> Iterator[Offer]:
    recent = scene.now - x.since < routing.REFUSED_FOR
    if x.code == "A" and x.refused and recent:
        details = {"destination": x.details.destination} if x.details.destination else {}
        if x.mine and not any(m.train == x.train and m.mine for _kind, m in scene.movements):
            yield _offer(scene, Action("A", x.train, x.peer, details))
        elif not (x.mine or x.invited):
            yield _offer(scene, Action("invite", x.train, x.peer))
    elif x.code == "Aa" and x.mine and x.agreed:
        for peer in scene.me.between:
            if not scene.standing("Aa", peer) and not scene.standing("Da") and not _ended(scene, x):
                yield _offer(scene, Action("Aa", x.train, peer))
        yield _offer(scene, Action("Da", x.train, x.peer))
    elif x.code == "Sg" and not x.mine:
        yield _offer(scene, Action("Sa", x.train, x.peer, {"signal": x.details.signal}))
    elif x.code == "HS" and x.mine:
        for peer in scene.neighbours:
            yield _offer(scene, Action("HS", peer=peer), aside=True)
        yield _offer(scene, Action("RS", peer=x.peer))
    elif x.code == "CCV":
        end = Action("CCV", peer=x.peer, details={"end": "yes"})
        yield _offer(scene, end, True, _("End wrong-line working"))


def _ended(scene: Scene, leave: Exchange) -> bool:
    """Whether the other post's leave has been given back since this one was asked."""
    return any(x.code == "Da" for x in scene.after(leave))
