"""Three posts and a desk, killed at random: `python -m tests.trials.kills [--kills N]`.

A line counts as confirmed once a process has printed it, as a result or as an arrival.
"""

import argparse
import random
import threading
from itertools import count, pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

from blokpost.books.journal import Journal
from blokpost.books.reading import Books
from blokpost.books.store import Store
from tests.support import WATCH, Headless, blokpost, row_of_posts, until
from ui.demo.posts import link_on_loopback

POSTS = "123"
ANSWERS = {"A": ("B", "X"), "C": ("Cz",), "D": ("Dz",)}
PLACE = ("book_number", "volume", "page", "number")


def work(process, trains):
    """One round of a signalman's duties. False if the process died meanwhile."""
    status = process.ask("status")
    if status is None:
        return False
    actions = ["sign-on Peeters"] * (not status["on_duty"])
    for x in status["unanswered"]:
        codes = () if x["ours"] else ANSWERS[x["code"]]
        actions += [f"{code} {x['train']} @{x['neighbour']}" for code in codes]
    for track in status["tracks"]:
        code = {("free", True): "A", ("accepted", True): "C", ("occupied", False): "D"}.get(
            (track["state"], track["outward"])
        )
        if code:
            actions.append(f"{code} {(track['trains'] or [next(trains)])[0]} @{track['neighbour']}")
    return all(process.ask(action) for action in actions)


def trial(kills, folder, seed=1):
    """Returns how many lines were confirmed."""
    chance, trains = random.Random(seed), count(1)
    line_file = link_on_loopback(row_of_posts(len(POSTS)) + WATCH, folder)
    running = {post: Headless(line_file, post, folder / post) for post in (*POSTS, "W")}
    everyone = list(running.values())

    def statuses():
        return [process.ask("status") for process in running.values()]

    try:
        for nth in range(kills):
            until(lambda: all(set(status["links"].values()) == {"up"} for status in statuses()))
            victim = chance.choice(list(running)) if nth else "W"
            threading.Timer(chance.uniform(0.01, 0.2), running[victim].process.kill).start()
            while all(work(running[post], trains) for post in POSTS) and running["W"].ask("status"):
                pass
            assert running[victim].end() in (-9, 1)  # 1 is Windows' status for a kill
            running[victim] = Headless(line_file, victim, folder / victim)
            everyone.append(running[victim])
        until(lambda: not any(status.get("unsent") for status in statuses()))
        heads = {post: head_of(folder / post) for post in POSTS}
        until(lambda: heads == {p: copy["head"] for p, copy in statuses()[-1]["posts"].items()})
        assert not statuses()[-1]["notices"]
    finally:
        for process in running.values():
            process.kill()
    for post in POSTS:
        assert (done := blokpost("verify", "--data", folder / post)).returncode == 0, done.stdout
        shown = [e["head"] for p in everyone for e in p.printed if e.get("post") == post]
        known = [word for head in shown[-200:] for word in ("--head", head)]
        done = blokpost("verify", "--data", folder / "W", "--post", post, *known)
        assert done.returncode == 0, done.stdout
    for one, other in pairwise(POSTS):
        assert (done := blokpost("compare", folder / one, folder / other)).returncode == 0, (
            done.stdout
        )
    return check_confirmed(
        folder, [e["line"] for p in everyone for e in p.printed if e.get("line")]
    )


def head_of(data):
    with Store(data, write=False) as store:
        head = Journal(store).head()
    return f"{head.seq}:{head.hash}"


def check_confirmed(folder, confirmed):
    stored = {}
    for post in POSTS:
        with Store(folder / post, write=False) as store:
            books = Books(store)
            records = (books.record(line, "en") for line in books.all())
            stored |= {(post, *map(record.get, PLACE)): record for record in records}
    places = set()
    for shown in confirmed:
        places.add(place := (shown["post"], *map(shown.get, PLACE)))
        assert all(stored[place][key] == value for key, value in shown.items() if value), shown
    return len(places)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--kills", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    with TemporaryDirectory() as scratch:
        lines = trial(options.kills, Path(scratch), options.seed)
    print(
        f"{options.kills} kills: all {lines:,} confirmed lines are there; verify and compare pass."
    )
