"""Sidings and bridges: points are released, and trains go in and come out."""

from dataclasses import dataclass

from blokpost.practice.railway import Kind
from tests.trials.railway.traffic import is_held


@dataclass
class Job:
    train: str
    # It starts from the siding.
    inside: bool
    # What the Da says, once the points are locked again.
    outcome: str | None = None


def ask_points(r):
    if not (siding := r.pick(r.layout.of_kind("siding", "bridge"))):
        return
    ends, scene = r.layout.posts[siding]["between"], r.scene(siding)
    if not (scene.standing("Aa") or scene.standing("Da")):
        run = r.pick(run for run in r.world.find(Kind.TRAIN, between=ends) if run.numbered)
        if r.layout.kind(siding) == "bridge" or r.chance(0.15):
            r.jobs[siding] = Job("", False)
        elif run and r.chance(0.7):
            r.jobs[siding] = Job(run.name, False)
        else:
            r.jobs[siding] = Job(r.world.number(), True)
    job = r.jobs[siding]
    for post in ends if job.outcome is None else ():
        if r.chance(0.8):
            r.act(siding, f"Aa {job.train} @{post}")


def give_points(r, post, siding, train):
    """The Ba is accepted."""
    (peer,) = (end for end in r.layout.posts[siding]["between"] if end != post)
    tracks, bridge = r.layout.normal(post, peer), r.layout.kind(siding) == "bridge"

    def beside(thing):
        if thing.kind in (Kind.WORKS, Kind.OBSTRUCTION, Kind.CHARGE, Kind.WIDE):
            return bridge
        if thing.kind is Kind.POINTS:
            return thing.source == (siding,)
        # Staff are in no danger until a train moves, and that needs the Ba of their own post.
        return (train and thing.name == train) or (
            thing.kind is Kind.STAFF and post not in thing.known
        )

    r.world.permit(post, f"release {siding}", tracks, beside=beside)
    more = {"relays": [(post, siding)], "source": (siding,), "granted": True}
    r.world.add(Kind.POINTS, (post, peer), tracks, "", post, **more)


def take_back(r, siding, post):
    for thing in r.world.find(Kind.POINTS):
        if (thing.source, thing.ends[0]) == ((siding,), post):
            r.world.things.remove(thing)


def lock_points(r, siding, x):
    """The work is done, and the siding tells one of its posts."""
    job = r.jobs[siding]
    if job.outcome is None:
        job.outcome = _work(r, siding, job)
    if r.act(siding, f"Da {x.train} {job.outcome * bool(x.train)} @{x.peer}"):
        take_back(r, siding, x.peer)
        for run in r.world.find(Kind.TRAIN, name=job.train) if job.inside else ():
            run.relays += [(siding, x.peer)]


def _work(r, siding, job):
    world, ends = r.world, r.layout.posts[siding]["between"]
    released = [t for t in world.find(Kind.POINTS) if siding in t.known]
    if r.layout.is_single(*ends) and len(released) < 2:
        released = []
    points = r.pick(released)
    if job.inside:
        if not points or r.chance(0.2):
            return "stays"
        r.wire.note(f"{job.train} leaves {siding} towards {points.ends[1]}")
        relays = [points.ends, points.ends[::-1]]
        more = {"relays": relays, "granted": True}
        world.add(Kind.TRAIN, points.ends, points.tracks, job.train, siding, **more)
        return f"leaves={points.ends[1]}"
    for run in world.find(Kind.TRAIN, name=job.train, between=ends):
        free = run.announced and run.numbered and run.moved and not is_held(r, run)
        if points and points.tracks == run.tracks and free and r.chance(0.5):
            r.wire.note(f"{run.name} goes into {siding}")
            world.leave_section(run, run.ends[1])
            return "stays"
    return ""
