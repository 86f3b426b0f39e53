"""Trains that divide or leave wagons behind, and the person in charge of a closed track."""

from blokpost.practice.railway import Kind, Violation
from tests.trials.railway import mishaps


def divide(r):
    """By a driver's report, after which both parts wait for leave; or on purpose."""
    run = mishaps.running(r)
    if not run or run.part_of or run.name in r.world.divided:
        return
    post, peer = mishaps.either_end(r, run.ends)
    how = r.pick(["report", "divide", "wagons"])
    name = f"W{run.name}" if how == "wagons" else f"{run.name}/2"
    words = {
        "report": f"form E376 {run.name} nature=distress {mishaps.REPORT} ahead=B assisted_back=C",
        "divide": f"divide {run.name}",
        "wagons": f"wagons {name} of={run.name}",
    }[how]
    if not (r.can_write(post) and r.act(post, f"{words} @{peer}")):
        return
    r.world.divided.add(run.name)
    more = {"part_of": run.name, "has_failed": True, "parked": how != "report"}
    r.world.add(Kind.TRAIN, run.ends, run.tracks, name, post, **more).numbered = False
    run.seen.add(post)
    for failed in (run.name, name) if how == "report" else ():
        run.has_failed = True
        r.world.remove(Kind.RESTART, name=failed)
        r.world.add(Kind.FAILURE, run.ends, run.tracks, failed, post)


def fetch(r):
    """A helper, or its own train, has reached a part. From then on they are one train."""
    runs = [run for run in r.world.find(Kind.TRAIN) if run.announced]
    cases = [
        (part, train)
        for part in runs
        for train in runs
        if not part.numbered and train.numbered and part.tracks == train.tracks
        if (train.on_sight or train.name == part.part_of) and not r.world.is_failed(train)
        if (part.parked or r.world.is_failed(part)) and not r.world.find(Kind.STAFF, name=part.name)
    ]
    part, train = r.pick(cases) or (None, None)
    for post, peer in (part.ends, part.ends[::-1]) if part else ():
        if r.can_write(post) and r.act(post, f"join {part.name} with={train.name} @{peer}"):
            r.world.leave_section(part, "")
            train.seen.add(post)
            return


def hand_over(r):
    if works := r.pick(r.world.find(Kind.WORKS)):
        (post, peer), name = mishaps.either_end(r, works.ends), f"Maes{r.world.number()}"
        track = r.track_words(works.ends, works.tracks)
        if r.can_write(post) and r.act(post, f"hand-over {track} @{peer} {name}"):
            r.world.add(Kind.CHARGE, works.ends, works.tracks, name, post)


def open_too_soon(r):
    """The signalman asks to open a track whose person in charge has not handed it back."""
    for charge in r.world.find(Kind.CHARGE):
        for post, peer in (charge.ends, charge.ends[::-1]):
            track = r.track_words(charge.ends, charge.tracks)
            if post in charge.known and r.act(post, f"open-track {track} @{peer}"):
                raise Violation("permitted", f"{post} may open the track, and knows of {charge}")
