"""Ending what a post's book still holds, each thing only when it is really over."""

from functools import partial

from blokpost.practice.layout import pair
from blokpost.practice.railway import Kind
from tests.trials.railway import answers, books, mishaps, posts, sidings
from tests.trials.railway.telephone import named, track_of


def due(r, everything):
    """The reports that are true now. With `everything`, also giving up what is still of use."""
    for post in r.wire.posts:
        scene = r.scene(post)
        for hold in scene.holds:
            if report := REPORTS.get(hold.kind.value):
                yield partial(report, r, post, hold)
            elif everything and (give_up := GIVING_UP.get(hold.kind.value)):
                yield partial(give_up, r, post, hold)
        for x in scene.live:
            end = LINES.get((x.code, x.mine))
            if end and x.answer and not x.cancelled and (everything or x.code in ("Aa", "Am")):
                yield partial(end, r, post, x)
    if r.recalled:
        yield partial(books.lift_recalled, r)
    for order in r.world.find(Kind.ORDER) if everything else ():
        if order.source[0] not in r.layout.blocks:
            yield partial(_void, r, *order.source, order.name)


def report(r):
    for end in list(due(r, everything=False)):
        if r.chance(0.7):
            end()


def give_up(r):
    if end := r.pick(due(r, everything=True)):
        end()


def _train_out(r, post, hold):
    train, peer = hold.train, hold.peer
    if r.world.find(Kind.TRAIN, name=train, between=(post, peer)):
        return
    if r.world.exits.get((train, pair(post, peer))) == "" and hold.by == post:
        r.act(post, f"not-there {train} @{peer}")  # he was told by telephone that it was joined
    elif r.restored and (train, pair(post, peer)) not in r.world.exits and hold.by == post:
        r.act(post, f"not-there {train} @{peer}")  # a backup's old Aa gave its number to a later Da
    elif r.world.exits.get((train, pair(post, peer))) == post:
        words = f"{'returned' if hold.outward else 'D'} {train} @{peer}"
        if r.act(post, words):
            posts.arrived(r, post, train)
            for run in r.world.find(Kind.TRAIN, between=(post, peer)):
                run.back_alone |= {train} if hold.outward and post == run.ends[0] else set()
        elif r.wire.refusal.rule == "H4":
            _leave_afterwards(r, (post, peer), train)


def _leave_afterwards(r, ends, train):
    """It came out with its helper, and was reported too late to count as that."""
    for post in ends:
        r.act(post, f"form E377 {train} {mishaps.RESTART}")


def _open_works(r, post, hold):
    if hold.track:
        posts.free_station_track(r, post, hold)
    elif not r.world.find(Kind.WORKS, name=hold.subject):
        r.act(post, f"open-track {named(hold.source.ref)} @{hold.peer} {hold.subject}")


def _hand_back(r, post, hold):
    if hold.by == post and not r.world.find(Kind.CHARGE, name=hold.subject):
        r.act(post, f"hand-back {track_of(hold.rail)} @{hold.peer} {hold.subject}")


def _open_obstructed(r, post, hold):
    if not r.world.find(Kind.OBSTRUCTION, name=hold.train):
        r.act(post, f"open-track {track_of(hold.rail)} of=E376:{hold.train} @{hold.peer}")


def _all_clear(r, post, hold):
    if not r.world.find(Kind.WAGONS, name=hold.train.removeprefix("X")):  # it may be misheard
        r.act(post, f"all-clear {hold.train} {named(hold.source.ref)} @{hold.peer}")


def _examined(r, post, hold):
    if hold.source is None:
        return  # only the neighbour's book has it, until their statement
    if r.world.find(Kind.DEFECT, name=hold.train):
        return
    words = f"form E375 {hold.train} place=Post anomaly=Rook read_back=yes"
    if hold.by != post and r.chance(0.5) and r.act(post, words):
        _next_stage(r, post, "E375", r.scene(post).state.forms, "findings=Niets")
    else:
        r.act(post, f"all-clear {hold.train} {named(hold.source.ref)} @{hold.peer}")


def _next_stage(r, post, kind, serial, words):
    return r.act(post, f"form {kind} follows={serial} {words} read_back=yes")


def _lift(r, post, hold):
    if hold.by != post or r.world.find(Kind.STAFF, name=hold.train):
        return
    serial = hold.source.form
    if not serial:
        r.act(post, f"open-track {track_of(hold.rail)} of=E374:{hold.train} @{hold.peer}")
    elif r.wire.posts[post].books.form(serial).kind == "E374":
        _next_stage(r, post, "E374", serial, "driver=Maes")
    elif _next_stage(r, post, "E375", serial, "findings=Niets"):
        r.world.remove(Kind.DEFECT, name=hold.train)
        _next_stage(r, post, "E375", r.scene(post).state.forms, "driver=Maes")


def _take_back_order(r, post, hold):
    if hold.by == post and hold.source.form:
        _void(r, post, hold.source.form, hold.train)
    elif hold.by == post and r.wire.dead not in (post, hold.peer):
        # Its form was lost with the books, so only a statement can say that it was handed back.
        r.world.remove(Kind.ORDER, name=hold.train)
        books.state(r, pair(post, hold.peer), thorough=True)


def _strike_distress(r, post, hold):
    """A restore can bring back the distress of a train that has gone since."""
    if r.restored and not r.world.runs(hold.train) and hold.by == post and hold.peer:
        books.state(r, pair(post, hold.peer), thorough=True)


def _void(r, post, serial, train):
    """The driver hands it back, if he has not left on it."""
    gone = r.world.is_unannounced(train)
    if not gone and r.act(post, f"void-form form={serial} Niet gebruikt"):
        for order in r.world.find(Kind.ORDER, name=train):
            if order.source == (post, serial):
                r.world.things.remove(order)


def _cancel(r, post, hold):
    answers.cancel(r, post, hold.source)


def _collar_off(r, post, hold):
    lever = post, r.layout.side(post, hold.peer)
    if r.act(post, f"collar off @{r.scene(post).chains[lever[1]][-1]}"):
        r.world.collars = [other for other in r.world.collars if other != lever]


def _put_away(r, post, hold):
    posts.put_away_at(r, post, hold.train)


def _end_shunt(r, post, x):
    if r.act(post, f"Dm @{x.peer}"):
        for shunt in r.world.find(Kind.SHUNT):
            if shunt.ends == (post, x.peer):
                r.world.things.remove(shunt)


def _signal_back(r, post, x):
    gone = r.world.is_unannounced(x.train)
    if not gone and r.act(post, f"Sa {x.train} signal={x.details.signal} @{x.peer}"):
        answers.put_back(r, post, x.train)


def _end_working(r, post, x):
    if all(other.answer for other in r.scene(post).standing("CCV", x.peer)):
        r.act(post, f"CCV end @{x.peer}")


REPORTS = {
    "occupied": _train_out,
    "emerged": _train_out,
    "part": _train_out,
    "wagons": _train_out,
    "in-charge": _hand_back,
    "works": _open_works,
    "obstruction": _open_obstructed,
    "runaway": _all_clear,
    "examine": _examined,
    "protection": _lift,
}
GIVING_UP = {
    "accepted": _cancel,
    "leave": _cancel,
    "order": _take_back_order,
    "distress": _strike_distress,
    "collar": _collar_off,
    "standing": _put_away,
    "present": _put_away,
    "promised": posts.free_station_track,
}
# By the code of a line that was agreed, and whether it is this post's own.
LINES = {
    ("Am", True): _end_shunt,
    ("Aa", True): sidings.lock_points,
    ("Sg", False): _signal_back,
    ("HS", True): lambda r, post, x: r.act(post, f"RS @{x.peer}"),
    ("CCV", True): _end_working,
    ("CCV", False): _end_working,
}
