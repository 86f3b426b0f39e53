"""The ordinary day: trains are asked for, ordered and sent, and drivers use what they are given."""

from blokpost.practice.layout import pair
from blokpost.practice.railway import AUTHORITIES, Kind, Stand, Train, Violation
from tests.trials.railway import posts

MOST_TRAINS = 4
WRONG_LINE = "speed=40 wrong_line=no-signals no_limits=yes"


def _departures(r, ready=True):
    """Each train with the post that it leaves next, and the one that this post works with."""
    return [
        (train, train.route[0], peer)
        for train in r.world.trains
        if train.ready or not ready
        for peer in r.scene(train.route[0]).neighbours
        if peer in train.route
    ]


def _given(r, fits=lambda signal: True):
    """Mostly a train that has had a B, if only once. The program must sort out the rest."""
    ready = [way for way in _departures(r) if fits(r.layout.exit_signal(*way[1:]))]
    given = [(t, post, peer) for t, post, peer in ready if (t.number, post, peer) in r.world.given]
    return r.pick(given if given and r.chance(0.9) else ready)


def ask(r):
    world = r.world
    if len(world.trains) < MOST_TRAINS and (not world.trains or r.chance(0.5)):
        start = r.pick(r.layout.of_kind("block"))
        world.trains.append(Train(world.number(), r.pick(r.layout.routes(start))))
    if chosen := r.pick(_departures(r, ready=False)):
        train, post, peer = chosen
        goal = "to=Gent" * (len(r.layout.sides[peer]) > 2)
        # With a B for each track, nothing would say which one the train takes.
        unused = (h.rail for h in r.scene(post).holds if (h.train, h.peer) == (train.number, peer))
        if set(unused) <= {r.scene(post).rail(peer, True)}:
            r.act(post, f"A {train.number} {goal} @{peer}")


def send(r):
    if not (chosen := _given(r)):
        return
    train, post, peer = chosen
    world, number = r.world, train.number
    if not r.act(post, f"C {number} @{peer}"):
        return
    order = r.pick(world.find(Kind.ORDER, name=number))
    tracks = order.tracks if order else _tracks_given(r, number, post, peer, "C")
    world.permit_departure(post, peer, f"send {number}", tracks, number)
    alone = not world.find(Kind.ORDER, Kind.SIGNAL, Kind.TRAIN, name=number)
    run = enter(r, number, (post, peer), tracks, post)
    if alone and r.chance(0.1):
        run.moved = False
    elif r.chance(0.1) and r.layout.kind(post) == "block":
        _bank(r, run)


def _tracks_given(r, number, post, peer, what):
    if (number, post, peer) not in r.world.given:
        raise Violation("permitted", f"{post} may give {number} its {what} without any B")
    return r.world.given[number, post, peer]


def _bank(r, run):
    (post, peer), number = run.ends, r.world.number()
    if r.act(post, f"C {number} banks={run.name} @{peer}"):
        r.world.permit(post, f"bank with {number}", run.tracks, beside=lambda thing: thing is run)
        enter(r, number, run.ends, run.tracks, post, on_sight=True)
        run.helped = True


def enter(r, number, ends, tracks, by, **more):
    """The train passes the signal, which uses up whatever let it."""
    world = r.world
    world.standing.pop(number, None)
    for behind in world.find(Kind.TRAIN, name=number):
        world.leave_section(behind, ends[0])
    used = [t for t in world.find(*AUTHORITIES, name=number) if t.ends[0] == ends[0]]
    world.things = [thing for thing in world.things if thing not in used]
    more.setdefault("granted", not more.get("on_sight"))
    run = world.add(Kind.TRAIN, ends, tracks, number, by, **more)
    for train in world.trains:
        if train.number == number:
            run.before = train.route
            train.route, train.ready = train.route[train.route.index(ends[1]) :], False
    world.trains = [train for train in world.trains if len(train.route) > 1]
    return run


def clear_signal(r):
    if not (chosen := _given(r, lambda signal: signal.keys() & {"slot", "worked_by"})):
        return
    train, post, peer = chosen
    signal, number = r.layout.exit_signal(post, peer), train.number
    if "slot" in signal:
        r.act(post, f"Sl {number} signal={signal['id']} @{signal['slot']}")
    cabin = signal.get("worked_by")
    if cabin and r.act(post, f"Sg {number} signal={signal['id']} @{cabin}"):
        tracks = _tracks_given(r, number, post, peer, "Sg")
        r.world.permit_departure(post, peer, f"have a signal cleared for {number}", tracks, number)
        r.world.add(Kind.SIGNAL, (post, peer), tracks, number, post, granted=True)


def clear_entry_signal(r):
    signals = [signal for signal in r.layout.signals if "after" in signal and "worked_by" in signal]
    for signal in signals:
        for run in r.world.find(Kind.TRAIN, between=(signal["after"], signal["post"])):
            r.act(signal["post"], f"Sg {run.name} signal={signal['id']} @{signal['worked_by']}")


def order(r):
    """An S 422, at the block post or at its cabin or office, for either track."""
    if not (chosen := _given(r)):
        return
    train, post, peer = chosen
    world, signal, number = r.world, r.layout.exit_signal(post, peer), train.number
    writer = r.pick([post, signal.get("slot") or signal.get("worked_by") or post])
    wrong = writer == post and not r.layout.is_single(post, peer)
    wrong = wrong and r.chance(0.8 if pair(post, peer) in world.working else 0.25)
    run = f"{WRONG_LINE} until={peer}" * wrong
    words = f'signal="{signal["id"]}" {run} {f"@{peer}" * (writer == post)}'
    if not r.act(writer, f"form S422 {number} {words}"):
        return
    tracks = _tracks_given(r, number, post, peer, "S 422")
    tracks = r.layout.normal(peer, post) if wrong else tracks
    # On a slow link his order can cross the word that its B is gone. Only a warning helps then.
    sure = pair(writer, post) not in r.wire.slow
    if writer == post:
        world.permit_departure(post, peer, f"order {number}", tracks, number)
    else:
        world.permit(writer, f"order {number}", tracks, number, strict=sure)
    source, relays = (writer, r.scene(writer).state.forms), [(writer, post), (post, peer)]
    ends = post, peer
    world.add(Kind.ORDER, ends, tracks, number, writer, relays=relays, granted=sure, source=source)


def drive_off(r):
    """A driver goes on his order or his signal, without waiting for the C."""
    things = r.world.find(Kind.ORDER, Kind.SIGNAL)
    if thing := r.pick(t for t in things if t.kind is Kind.ORDER or t.clear):
        r.wire.note(f"the driver uses his {thing}")
        by, more = min(thing.known), {"on_sight": thing.on_sight, "relays": list(thing.relays)}
        run = enter(r, thing.name, thing.ends, thing.tracks, by, announced=False, **more)
        run.known, run.granted = set(thing.known), thing.granted
        if r.chance(0.7):
            announce(r, run)


def announce(r, run):
    """The signalman has seen it go."""
    post, peer = run.ends
    track = r.track_words(run.ends, run.tracks)
    if not r.act(post, f"C {run.name} {track} @{peer}"):
        r.wire.insist(post, f"entered {run.name} {track} @{peer}")
    run.announced = True
    run.known.add(post)
    _meet(r, run)


def _meet(r, run):
    for other in r.world.find(Kind.TRAIN) if run.on_sight else ():
        other.helped |= bool(other.tracks & run.tracks)
        other.helpers |= {run.name} if other.tracks & run.tracks else set()


def is_held(r, run):
    """It has failed, its driver is on the track, or its rear part is missing."""
    return run.parked or bool(r.world.find(Kind.FAILURE, Kind.STAFF, Kind.WAGONS, name=run.name))


def move(r, run=None):
    """A train gets one stage further: past the signal, or out at an end of its section."""
    world = r.world
    if not (run := run or r.pick(world.find(Kind.TRAIN))):
        return
    start, goal = run.ends
    if not run.announced:
        announce(r, run)
    elif not run.moved:
        run.moved = True
    elif is_held(r, run) or run.waiting:
        pass
    elif r.layout.kind(start) == "block" and r.chance(0.7 if run.on_sight else 0.1):
        come_out(r, run, start)
    elif r.layout.kind(goal) == "block" or not run.numbered:
        come_out(r, run, goal)
    elif not run.on_sight and run.granted:
        r.wire.note(f"{run.name} stands at the signal of {goal}")
        run.waiting = True
        _arrive(r, run)
    else:
        come_out(r, run, start)


def come_out(r, run, post):
    r.wire.note(f"{run.name} comes out at {post}")
    r.world.leave_section(run, post)
    r.world.arrivals[run.name] = post
    if post == run.ends[1]:
        _arrive(r, run)
    else:
        r.world.trains = [train for train in r.world.trains if train.number != run.name]


def _arrive(r, run):
    for train in r.world.trains:
        train.ready |= train.number == run.name


def stay(r):
    """A train that has its C does not leave after all."""
    if run := r.pick(run for run in r.world.find(Kind.TRAIN) if not run.moved):
        post, peer = run.ends
        if r.act(post, f"E {run.name} of=C @{peer}"):
            r.world.leave_section(run, post)
            r.world.standing[run.name] = Stand(post)
            r.world.trains = [train for train in r.world.trains if train.number != run.name]
            if r.chance(0.7):
                r.world.trains.append(Train(run.name, run.before))


def ask_in_vain(r):
    """Nobody answers the telephone. The A is cancelled, and only the E is ever spoken."""
    cut = [way for way in _departures(r) if pair(*way[1:]) in r.wire.cuts and r.can_write(way[1])]
    if chosen := r.pick(way for way in cut if (way[0].number, *way[1:]) not in r.world.given):
        train, post, peer = chosen
        if r.act(post, f"A {train.number} to=Gent @{peer}"):
            lost = r.wire.unsay(post, peer)
            r.wire.insist(post, f"E {train.number} of=A:{lost.number} @{peer}")


def chat(r):
    """Words that permit nothing, and that both books must have alike."""
    if chosen := r.pick(_departures(r, ready=False)):
        train, post, peer = chosen
        code = r.pick(["Kr", "Ao", "I", "Io", "Az", "Bz", "invite", "SOS7"])
        post, peer = (peer, post) if code in ("Az", "invite") else (post, peer)
        r.act(post, f"{code} {train.number} {'track=2' * (code in ('Ao', 'I', 'Io'))} @{peer}")


def shunt(r):
    post, peer = r.any_section()
    r.act(post, f"Am @{peer}")


def collar(r):
    post, peer = r.any_section()
    lever = post, r.layout.side(post, peer)
    if lever not in r.world.collars and r.act(post, f"collar @{peer}"):
        r.world.collars.append(lever)


def overdue(r):
    if run := r.pick(r.world.find(Kind.TRAIN)):
        r.act(run.ends[1], f"F {run.name} @{run.ends[0]}")


def change_working(r):
    post, peer = r.any_section()
    start, end = r.pick([(post, peer), (peer, post)])
    if r.act(post, f"CCV track={start}-{end} @{peer}"):
        r.world.permit(post, "start wrong-line working", r.layout.normal(start, end), strict=False)


def close_post(r):
    if post := r.pick(post for post in r.layout.blocks if len(r.layout.sides[post]) == 2):
        peers = r.scene(post).neighbours
        for vehicle in r.scene(post).at_post if r.chance(0.7) else ():
            posts.put_away_at(r, post, vehicle.train)
        for peer in peers:
            if r.chance(0.9) and r.act(post, f"HS @{peer}"):
                r.world.permit(post, "close", r.layout.both(*peers), strict=False)
                r.world.no_train_at(post, "close")
