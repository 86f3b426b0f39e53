"""The bad day: failures, runaways, works and protection, and the help that is sent."""

from blokpost.practice.layout import pair
from blokpost.practice.railway import Kind, Violation
from tests.trials.railway import traffic

REPORT = "by=telephone place=3,0 regime=normal towards=Puurs informed=Maes read_back=yes"
RESTART = (
    "delivery=dictated read_back=yes grade=chef movement=large crossings=no-sf05 "
    "towards=Puurs regime=normal"
)
ON_SIGHT = "assistance=yes s378=yes read_back=yes"
STANDING = (Kind.WORKS, Kind.OBSTRUCTION, Kind.STAFF, Kind.FAILURE, Kind.CHARGE, Kind.WIDE)


PASSING = (Kind.WORKS, Kind.CHARGE, Kind.OBSTRUCTION, Kind.STAFF, Kind.WAGONS, Kind.DEFECT)


def running(r):
    """A train at speed that has its track to itself."""
    runs = r.world.find(Kind.TRAIN)
    return r.pick(
        run
        for run in runs
        if run.announced and run.moved and run.granted and not run.waiting
        if not any(other is not run and other.tracks & run.tracks for other in runs)
        if not traffic.is_held(r, run)
    )


def either_end(r, ends):
    return r.pick([ends, ends[::-1]])


def _obstruction(r, post, peer, train):
    start, end = either_end(r, (post, peer))
    words = f"obstructed=yes obstructed_line=52 obstructed_normal={end}"
    tracks = r.layout.normal(start, end)
    return words, lambda: r.world.add(Kind.OBSTRUCTION, (post, peer), tracks, train, post)


def fail(r):
    if not (run := running(r)):
        return
    post, peer = either_end(r, run.ends)
    if r.chance(0.4) or not r.can_write(post):
        track = r.track_words(run.ends, run.tracks) * r.chance(0.5)
        r.wire.insist(post, f"SOS4 {run.name} {track} @{peer}")
    elif r.chance(0.25):
        words, obstruct = _obstruction(r, post, peer, run.name)
        r.wire.insist(post, f"form E376 {run.name} nature=accident {REPORT} {words} @{peer}")
        obstruct()
    elif r.chance(0.2):
        r.wire.insist(post, f"radio {run.name} code=4 @{peer}")
    else:
        rubric = r.pick(["with_leave", "if_clear", "assisted_if_clear", "", ""])
        nature = f"incident {rubric}=A" if rubric else "distress"
        r.wire.insist(post, f"form E376 {run.name} nature={nature} {REPORT} @{peer}")
        if "clear" in rubric and (beside := r.layout.both(post, peer) - run.tracks):
            r.world.add(Kind.WIDE, run.ends, beside, run.name, post)
    _has_failed(r, run, post)


def fail_helper(r):
    """The engine that was sent in fails too, with at most one train on its track."""
    runs = r.world.find(Kind.TRAIN)
    helper = r.pick(run for run in runs if run.on_sight and run.announced and not run.has_failed)
    if helper and sum(bool(run.tracks & helper.tracks) for run in runs) < 3:
        post, peer = either_end(r, helper.ends)
        if r.act(post, f"form E376 {helper.name} nature=distress {REPORT} @{peer}"):
            _has_failed(r, helper, post)


def _has_failed(r, run, post):
    run.has_failed = True
    r.world.remove(Kind.RESTART, name=run.name)
    r.world.add(Kind.FAILURE, run.ends, run.tracks, run.name, post)


def obstruct(r):
    (post, peer), train = r.any_section(), r.world.number()
    if r.can_write(post):
        words, happen = _obstruction(r, post, peer, train)
        r.wire.insist(post, f"form E376 {train} nature=incident {REPORT} {words} @{peer}")
        happen()


def mistake_the_train(r):
    """The one untruthful try: a D for a train that the signalman knows to be in distress."""
    for failure in r.world.find(Kind.FAILURE):
        start, goal = failure.ends
        (run,) = r.world.find(Kind.TRAIN, name=failure.name)
        level = pair(start, goal) not in (*r.wire.cuts, *r.wire.slow) and not r.restored
        alone = not run.helped or (level and run.helpers and run.helpers <= run.back_alone)
        if goal in failure.known and alone and r.act(goal, f"D {run.name} @{start}"):
            raise Violation("distress", f"{goal} may report {run.name} out, and knows of {failure}")


def restart(r, failure=None):
    world = r.world
    if not (failure := failure or r.pick(world.find(Kind.FAILURE))):
        return
    (run,) = world.find(Kind.TRAIN, name=failure.name)
    helper = run.coupled if run.coupled in world.things else None
    stranded = [other for other in world.find(Kind.TRAIN) if other is not run and other.has_failed]
    stranded = [other for other in stranded if other.tracks & run.tracks]
    family = [o.name for o in stranded if o.part_of == run.name or run.part_of == o.name]
    helper = helper or r.pick(other for other in stranded if other.name not in family)
    coupled = (run.name, *family, *([helper.name] if helper else []))

    def beside(thing):
        waits = thing.kind in (Kind.FAILURE, Kind.RESTART)
        waits |= thing.kind is Kind.WIDE and bool(world.find(Kind.FAILURE, name=thing.name))
        works = thing.kind in (Kind.WORKS, Kind.CHARGE, Kind.OBSTRUCTION, Kind.LEAVE)
        slow = run.on_sight and (
            works or thing.on_sight or thing.name in [o.name for o in stranded]
        )
        return waits or slow or (thing.name in coupled and thing.kind is not Kind.STAFF)

    for post in either_end(r, run.ends):
        words = f"form E377 {run.name} {RESTART} {f'helper={helper.name}' if helper else ''}"
        if post in failure.known and r.act(post, words):
            wide = [t.tracks for t in world.find(Kind.WIDE, name=run.name) if post in t.known]
            world.permit(
                post, f"restart {run.name}", run.tracks.union(*wide), beside=beside, strict=False
            )
            world.things.remove(failure)
            world.add(Kind.RESTART, run.ends, run.tracks, run.name, post, on_sight=run.on_sight)
            return


def send_help(r):
    """An engine for a failed train, or a works train: with the neighbour's leave, or without."""
    world = r.world
    leave = r.pick(world.find(Kind.LEAVE))
    if leave and r.chance(0.8):
        _order_on_sight(r, leave.name, leave.ends, leave.tracks)
        return
    parked = [run for run in world.find(Kind.TRAIN) if run.parked]
    if not (thing := r.pick([*parked, *world.find(Kind.FAILURE, Kind.WORKS, Kind.OBSTRUCTION)])):
        if run := r.pick(run for run in world.find(Kind.TRAIN) if not run.has_failed):
            _help_unasked(r, run)
        return
    (post, peer), number = either_end(r, thing.ends), world.number()
    one_way = (r.layout.normal(post, peer), r.layout.normal(peer, post))
    tracks = r.pick(tracks for tracks in one_way if tracks <= thing.tracks)
    if r.layout.kind(post) != "block":
        return
    failures = [t for t in world.find(Kind.FAILURE, between=thing.ends) if post in t.known]
    if failures == [thing] and r.chance(0.5):
        _order_on_sight(r, number, (post, peer), tracks)
    elif r.act(post, f"assist {number} {r.track_words((post, peer), tracks)} @{peer}"):
        world.given[number, post, peer] = tracks


def _help_unasked(r, run):
    """Nothing has failed, so the program has no reason to allow this."""
    (post, peer), number = either_end(r, run.ends), r.world.number()
    if r.layout.is_single(post, peer) and r.layout.kind(post) == "block":
        _order_on_sight(r, number, (post, peer), run.tracks)


def _order_on_sight(r, number, ends, tracks):
    (post, peer), world = ends, r.world
    if not world.find(Kind.ORDER, name=number):
        signal = r.layout.exit_signal(post, peer)["id"]
        if not r.act(post, f'form S422-phone {number} signal="{signal}" {ON_SIGHT} @{peer}'):
            return
        world.permit_on_sight(post, f"order {number} on sight", tracks, number)
        source = post, r.scene(post).state.forms
        world.add(Kind.ORDER, ends, tracks, number, post, on_sight=True, source=source)
        for run in world.find(Kind.TRAIN):
            run.helped |= bool(run.tracks & tracks)
            run.helpers |= {number} if run.tracks & tracks else set()
    if r.chance(0.7) and r.act(post, f"C {number} @{peer}"):
        world.permit_on_sight(post, f"send {number} on sight", tracks, number)
        traffic.enter(r, number, ends, tracks, post, on_sight=True)


def couple(r):
    """The helper reaches the failed train, and then takes it out at either end."""
    runs = [run for run in r.world.find(Kind.TRAIN) if run.announced]
    cases = [
        (run, helper)
        for run in runs
        for helper in runs
        if r.world.is_failed(run) and helper.on_sight and helper.tracks == run.tracks
        if not helper.has_failed
    ]
    if not cases:
        return
    run, helper = r.pick(cases)
    if run.coupled is not helper:
        r.wire.note(f"{helper.name} is coupled to {run.name}")
        run.coupled = helper
    elif not r.world.find(Kind.STAFF, Kind.WAGONS, name=run.name):
        post = r.pick(end for end in run.ends if r.layout.kind(end) == "block")
        traffic.come_out(r, run, post)
        traffic.come_out(r, helper, post)


def run_away(r):
    """A train divides, wagons run back from the next section, or a signal is passed at danger."""
    run = running(r) if r.chance(0.5) else None
    if run:
        (post, peer), number, tracks = either_end(r, run.ends), run.name, run.tracks
        code = "SOS2" if post == run.ends[0] else "SOS3"
    else:
        (post, peer), number = r.any_section(), r.world.number()
        tracks, code = r.layout.normal(*either_end(r, (post, peer))), r.pick(["SOS3", "SOS5"])
    track = r.track_words((post, peer), tracks) * r.chance(0.5)
    r.wire.insist(post, f"{code} {number} {track} @{peer}")
    r.world.add(Kind.WAGONS, (post, peer), tracks, number, post)


def enter_unasked(r):
    (post, peer), number = r.any_section(), r.world.number()
    if r.layout.kind(post) == "block":
        tracks = r.world.way(post, peer)
        r.wire.insist(post, f"entered {number} {r.track_words((post, peer), tracks)} @{peer}")
        traffic.enter(r, number, (post, peer), tracks, post, granted=False)


def close_track(r):
    (post, peer), reason = r.any_section(), f"w{r.world.number()}"
    tracks, words = r.any_tracks(post, peer)
    if r.act(post, f"close-track {words} @{peer} {reason}"):
        r.world.add(Kind.WORKS, (post, peer), tracks, reason, post)
        r.world.ever_closed |= tracks


def protect(r):
    """An E 374 for any staff, or an E 375 for the driver of a train that is stopped for it."""
    world, run = r.world, running(r) if r.chance(0.4) else None
    post, peer = either_end(r, run.ends) if run else r.any_section()
    number, which = run.name if run else world.number(), r.pick(["in", "out", "both"])
    if run:
        words = f"form E375 {number} place=16,8 anomaly=Rook protection=Gesperd read_back=yes"
        given = r.act(post, f"{words} protects={which} @{peer}")
    else:
        words = f"form E374 {number} blocked=A from_km=1 to_km=2 protects={which} @{peer}"
        given = r.act(post, words) and r.act(
            post, f"form E374 follows={r.scene(post).state.forms} read_back=yes"
        )
    if not given:
        return
    ways = {"out": r.layout.normal(post, peer), "in": r.layout.normal(peer, post)}
    tracks = ways.get(which) or r.layout.both(post, peer)

    def beside(thing):
        if thing.kind in (Kind.TRAIN, Kind.RESTART) and thing.name == number:
            return True
        if thing.kind is Kind.TRAIN:
            return thing.has_failed
        return thing.kind in STANDING or (thing.kind is Kind.POINTS and post not in thing.known)

    world.permit(post, f"protect the staff of {number}", tracks, beside=beside)
    world.add(Kind.STAFF, (post, peer), tracks, number, post, granted=True)


def see_defect(r):
    """The post in rear sees something wrong with a train that has passed it."""
    if (run := running(r)) and not r.world.find(Kind.DEFECT, name=run.name):
        post, peer = run.ends
        r.wire.insist(post, f"SOS1 {run.name} @{peer}")
        r.world.add(Kind.DEFECT, run.ends, frozenset(), run.name, post)


def clear_up(r, thing=None):
    """A gang leaves, wagons are fetched, or a train is found to be in order."""
    if thing := thing or r.pick(r.world.find(*PASSING)):
        r.wire.note(f"gone: {thing}")
        r.world.things.remove(thing)
