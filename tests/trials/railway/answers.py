"""Answering and cancelling, and what a yes or an Ez does to the railway."""

from blokpost.practice.layout import pair
from blokpost.practice.railway import Kind, Stand
from blokpost.views.offers import questions
from tests.trials.railway import sidings
from tests.trials.railway.telephone import named

# What either post may take back at any time, and what only the post that asked may.
ANYBODY_CANCELS = ("A", "assist", "HS", "CCV")
ASKER_CANCELS = ("Am", "Aa", "Sg", "Sl", "D", "RS", "returned", "open-track", "all-clear")


def answer_all(r, refusing=0.1):
    """True if anything was answered."""
    before = r.wire.accepted
    for post in r.wire.posts:
        if any(x.waiting and not x.mine for x in r.scene(post).state.exchanges):
            for question in questions(r.scene(post)):
                if not question.exchange.mine:
                    _answer(r, post, question, refusing)
            r.wire.carry(post)
    return r.wire.accepted > before


def _answer(r, post, question, refusing):
    x, codes = question.exchange, [offer.action.verb for offer in question.answers]
    signal = x.details.signal and f'signal="{x.details.signal}"'
    for code in codes[-1:] if r.chance(refusing) else codes:
        if r.act(post, f"{code} {x.train} {signal} {named(x.ref)} @{x.peer}"):
            if code == codes[0] and x.code in AGREED:
                AGREED[x.code](r, post, x)
            return


def _give(r, post, x):
    world, ends, kind = r.world, (x.peer, post), Kind.PROMISE if x.code == "A" else Kind.SHUNT
    tracks, what = world.way(*ends), f"accept {x.train or 'a shunt'}"
    world.permit(post, what, tracks, x.train)
    world.no_train_at(post, what, tracks)
    if r.layout.is_single(*ends):
        world.no_collar(post, x.peer, what)
    world.remove(Kind.PROMISE, name=x.train, between=ends)
    # A yes to a line that was misheard may answer nothing in the asker's book.
    if kind is Kind.SHUNT or pair(*ends) not in r.wire.misheard:
        world.add(kind, ends, tracks, x.train, post, granted=True)
    world.given[x.train, *ends] = tracks


def _give_leave(r, post, x):
    tracks = r.world.given[x.train, x.peer, post]
    r.world.permit_on_sight(post, f"agree to {x.train} on sight", tracks, x.train)
    r.world.add(Kind.LEAVE, (x.peer, post), tracks, x.train, post)


def _clear(r, post, x):
    for signal in r.world.find(Kind.SIGNAL, name=x.train):
        signal.clear |= r.layout.exit_signal(*signal.ends)["id"] == x.details.signal


def _change_working(r, post, x):
    world, two = r.world, pair(post, x.peer)
    tracks = world.way(*two) if x.details.end else r.layout.normal(*x.details.track.split("-"))
    world.permit(post, "change the working", tracks, strict=False)
    world.working[two] = tracks
    if x.details.end:
        del world.working[two]


def _join(r, post, x):
    r.world.permit(post, f"let {x.peer} close", r.layout.both(post, x.peer), strict=False)
    r.world.closed.append((x.peer, post))


def _part(r, post, x):
    def beside(thing):
        return thing.kind in (Kind.WORKS, Kind.OBSTRUCTION, Kind.CHARGE)

    tracks = r.layout.both(post, x.peer)
    r.world.permit(post, f"let {x.peer} resume", tracks, beside=beside, strict=False)
    r.world.closed = [two for two in r.world.closed if two != (x.peer, post)]


def _cancelled(r, post, x):
    if x.target:
        asker = x.target.announcer
        _withdraw(r, x.target.code, x.train, asker, post if asker == x.peer else x.peer)
    elif x.train and r.doubts:
        # A restored book may have lost the line that he names.
        r.world.remove(Kind.PROMISE, Kind.LEAVE, name=x.train, between=(post, x.peer))


def _withdraw(r, code, train, asker, giver):
    kind = {"A": Kind.PROMISE, "Am": Kind.SHUNT, "assist": Kind.LEAVE}.get(code)
    for thing in r.world.find(kind, name=train):
        if thing.ends == (asker, giver):
            r.world.things.remove(thing)
    if code in ("D", "returned") and r.world.standing.get(train) == Stand(asker):
        del r.world.standing[train]  # he has said that it has not come, and will report it again
    if code == "Aa":
        sidings.take_back(r, asker, giver)
    if code == "Sg":
        put_back(r, giver, train)


def put_back(r, cabin, train):
    for signal in r.world.find(Kind.SIGNAL, name=train):
        if r.layout.exit_signal(*signal.ends).get("worked_by") == cabin:
            r.world.things.remove(signal)


AGREED = {
    "A": _give,
    "Am": _give,
    "assist": _give_leave,
    "Aa": lambda r, post, x: sidings.give_points(r, post, x.peer, x.train),
    "Sg": _clear,
    "CCV": _change_working,
    "HS": _join,
    "RS": _part,
    "E": _cancelled,
}


def cancel_any(r):
    lines = [
        (post, x)
        for post in r.wire.posts
        for x in r.scene(post).state.exchanges
        if x.code in ANYBODY_CANCELS or (x.mine and x.code in ASKER_CANCELS)
        if not (x.cancelled or x.refused) and (x.code == "D" or not x.done)
    ]
    if lines:
        cancel(r, *r.pick(lines))


def cancel(r, post, x):
    """Nobody takes back the permission of a train that he knows to have used it."""
    runs = r.world.find(Kind.TRAIN, name=x.train)
    if x.code in ("A", "assist") and any(post in run.known and run.announced for run in runs):
        return
    if x.code == "Sg" and x.answer:
        return
    if x.code == "Aa" and r.jobs[post].outcome is not None and x.answer:
        return
    if r.act(post, f"E {x.train} {named(x.ref)} @{x.peer}") and x.mine and x.code != "Sg":
        _withdraw(r, x.code, x.train, post, x.peer)
