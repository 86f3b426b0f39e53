"""Each kind of work beside its floor: `python -m tests.trials.benchmark [--scale 0.1] [PART ...]`.

Work and floor take turns within one run, and medians are compared. Give it a screen, or
QT_QPA_PLATFORM=offscreen. The files go in the temporary folder, which must be on a real disk.
"""

import argparse
import compileall
import random
import resource
import signal
import sqlite3
import subprocess
import sys
import time
from contextlib import ExitStack, closing
from datetime import timedelta
from functools import cached_property, partial
from itertools import chain, count, product
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory

import zmq

from blokpost import samples
from blokpost.books import backup
from blokpost.books.playback import Playback
from blokpost.books.reading import Books
from blokpost.books.store import Store
from blokpost.post import Post
from blokpost.timetable.model import Call, Run
from blokpost.timetable.shelf import save_shelf
from blokpost.watch.record import Record
from tests.noticeboard.large import large_shelf
from tests.support import ROOT, WATCH, Headless, Railway, row_of_posts, until
from tests.timetable.writing import as_gtfs, gtfs_tables
from tests.trials import decade, released
from tests.trials.measuring import (
    compare,
    compare_probes,
    in_turns,
    paced,
    probe,
    processor_seconds,
    row,
    talk,
    timed,
)
from tests.trials.training import in_step
from tests.watch.watched import Watched
from ui.demo.posts import link_on_loopback

PASSAGE = ("1 A {} @2", "2 B {} @1", "1 C {} @2", "2 Cz {} @1", "2 D {} @1", "1 Dz {} @2")
KEYS = {"B": "F5", "C": "F2", "Cz": "F5", "Dz": "F5"}
PARTS = (
    "latency", "keys", "start", "age", "search", "growth", "verify", "backups", "posts", "memory",
    "feed", "watched", "fifty", "playback", "release", "publishing", "training",
)  # fmt: skip
# Prints the processor time of one action, in milliseconds.
ACTIONS = """
import time
from tests.trials.decade import LINE, PASSAGE, Post
with Post(LINE, "4") as post:
    post.act("sign-on Peeters")
    actions, began = [a.format(n) for n in range(1, 100) for a in PASSAGE], time.process_time()
    assert all(post.act(action).ok for action in actions)
    print((time.process_time() - began) * 1000 / len(actions))
"""


def steps(passage):
    return (step.format(train) for train in count(1) for step in passage)


class Benchmark:
    def __init__(self, folder, scale):
        self.folder, self.scale = folder, scale
        self.line_file = folder / "line.toml"
        self.line_file.write_text(samples.text_of("paper"), "utf-8")

    @cached_property
    def books(self):
        sizes = {"day": 1, "tenth": int(100_000 * self.scale), "all": int(1_000_000 * self.scale)}
        return {name: decade.build(self.folder / name, lines) for name, lines in sizes.items()}

    def _two_posts(self, stack, name, desk=""):
        """Measures one action. A desk is "listening" or "hung"."""
        folder, actions = self.folder / name, steps(PASSAGE)
        line_file = link_on_loopback(row_of_posts(2) + WATCH * bool(desk), folder)
        posts = {post: Headless(line_file, post, folder / post) for post in "12" + "W" * bool(desk)}
        for post in posts.values():
            stack.callback(post.kill)
            post.ask("sign-on Peeters")
        until(
            lambda: all(
                {*post.ask("status")["links"].values()} == {"up"} for post in posts.values()
            )
        )
        if desk == "hung":
            posts["W"].process.send_signal(signal.SIGSTOP)

        def action(post, words):
            assert posts[post].ask(words)["ok"]
            posts[words[-1]].arrivals.get(timeout=10)

        def measure():
            post, words = next(actions).split(" ", 1)
            took = paced(partial(action, post, words))
            if words.startswith("Dz"):  # or hundreds of trains would stand at the last post
                assert posts["2"].ask(f"gone {words.split()[1]}")["ok"]
            return took

        self.processes = posts
        return measure

    def latency(self):
        with ExitStack() as stack:
            action = self._two_posts(stack, "latency")
            floors = (partial(paced, floor) for floor in (self._relayed(stack), self._floor(stack)))
            work, floor, alone = in_turns(1500, action, *floors)
        row("Action to the neighbour's report", median(work), median(floor), 2.5)
        row("The same, against a floor in one process", median(work), median(alone), 2.5)
        slow = (f"{quantiles(times, n=100)[98]:.2f} ms" for times in (work, floor))
        print(f"| The same, 99th percentile | {' | '.join(slow)} | | |")

    def watched(self):
        with ExitStack() as stack:
            lines = [
                self._two_posts(stack, f"desk-{desk}", desk) for desk in ("", "listening", "hung")
            ]
            without, listening, hung = map(median, in_turns(600, *lines))
        row("Action with a desk listening", listening, without, 1.2)
        row("Action with a desk that has hung", hung, without, 1.2)

    def publishing(self):
        """The actions are far enough apart for the transfer to run between them."""
        with ExitStack() as stack:
            quiet = self._two_posts(stack, "quiet", "listening")
            busy = self._two_posts(stack, "busy", "listening")
            desk, dice, during, without = self.processes["W"], random.Random(1), [], []
            while len(during) < 150:
                save_shelf(self.folder / "busy" / "W", large_shelf(5, len(during)))
                assert desk.ask("publish timetable")["ok"]
                while "has" not in desk.ask("status")["publications"][0]["posts"].values():
                    time.sleep(dice.uniform(0.3, 0.5))
                    during.append(busy())
                until(lambda: {*desk.ask("status")["publications"][0]["posts"].values()} == {"has"})
                while len(without) < len(during):
                    time.sleep(dice.uniform(0.3, 0.5))
                    without.append(quiet())
        row("Action during a publication of 5 MB", median(during), median(without), 1.2)
        print(f"| The same, the slowest | {max(during):.2f} ms | {max(without):.2f} ms | | |")

    def fifty(self):
        """For one minute, in which a train passes through every section."""
        folder, lags = self.folder / "fifty", []
        with ExitStack() as stack:
            line = Watched(folder, stack, row_of_posts(50), desk=False)
            desk = Headless(line.line_file, "W", line.data)
            stack.callback(desk.kill)
            line.until(lambda: {*desk.ask("status")["links"].values()} == {"up"})
            began, copied = time.monotonic(), dict.fromkeys(line.stations, 0)
            written, used = [], processor_seconds(desk.process)

            def follow():
                while not desk.arrivals.empty():
                    event = desk.arrivals.get()
                    copied[event["post"]] = event["entries"]
                for post, seq, at in [w for w in written if copied[w[0]] >= w[1]]:
                    written.remove((post, seq, at))
                    lags.append(time.monotonic() - at)
                return True

            for nth, (step, rear) in enumerate(product(PASSAGE, range(1, 50))):
                post, words = step.format(rear).replace("@", "").split(" ", 1)
                post, peer = (str(rear + int(end) - 1) for end in (post, words[-1]))
                line.do(f"{post} {words[:-1]}@{peer}")
                written += [
                    (p, line.stations[p].post.head.seq, time.monotonic()) for p in (post, peer)
                ]
                line.until(lambda nth=nth: follow() and time.monotonic() > began + nth * 60 / 294)
            line.until(lambda: follow() and not written)
            used, spent = processor_seconds(desk.process) - used, time.monotonic() - began
        row("A desk on 50 posts: its processor time", used, spent, 1, "s")
        print(f"| Its copy's longest lag | {max(lags):.2f} s | | | |")

    def playback(self):
        """The state and a book. The index is made first, as the first playback does."""
        with ExitStack() as stack:

            def going(name):
                record = stack.enter_context(Record.of(decade.LINE, self.books[name]))
                print(f"| Indexing “{name}”, once | {timed(record.prepare) / 1000:.1f} s | | | |")
                played, dice = record.playback("4"), random.Random(1)
                first, last = played.beside(10**12, 1), played.beside(1_790_000_000_000, -1)
                return lambda: played.book(played.at(dice.randint(first, last)), "B")[0]

            compare("Going to any moment", 500, going("all"), going("day"), 1.5)

    def keys(self):
        folder = self.folder / "keys"
        line_file, actions = link_on_loopback(row_of_posts(2), folder), steps(PASSAGE)
        with ExitStack() as stack:
            posts = {p: stack.enter_context(talk("desk", line_file, p, folder / p)) for p in "12"}
            bare, commits = stack.enter_context(talk("bare_repaint")), self._floor(stack, "keys")
            for ask in posts.values():
                ask("sign-on Peeters")
            until(lambda: all(ask("linked") for ask in posts.values()))

            def key():
                """The next step that is one key. A and D need more, and are not measured."""
                while True:
                    post, words = next(actions).split(" ", 1)
                    began = posts[post](KEYS.get(words.split()[0], words))
                    ended = posts[words[-1]]()
                    if words.startswith("Dz"):
                        posts["2"](f"gone {words.split()[1]}")
                    if began:
                        return (ended - began) * 1000

            def floor():
                time.sleep(0.03)
                return timed(commits) + bare("paint")

            work, floors = in_turns(400, key, floor)
        row("Key press to the neighbour's window", median(work), median(floors), 3.5)

    def _relayed(self, stack):
        """The floor with the work's own three processes, and their pipes."""
        relay = partial(Headless.of, command=[sys.executable, "-m", "tests.trials.relay"])
        stack.callback((ahead := relay(self.folder / "ahead")).kill)
        where = ahead.replies.get(timeout=60)
        stack.callback((rear := relay(self.folder / "rear", where["port"], where["key"])).kill)
        return lambda: (rear.ask("A"), ahead.arrivals.get(timeout=10))

    def _floor(self, stack, name="floor"):
        """A durable commit, a CURVE hop and a second commit, all in this process."""
        context, (public, secret) = stack.enter_context(zmq.Context()), zmq.curve_keypair()
        inward, outward = (
            stack.enter_context(context.socket(kind)) for kind in (zmq.PULL, zmq.PUSH)
        )
        inward.curve_secretkey, inward.curve_server, outward.curve_serverkey = secret, True, public
        outward.curve_publickey, outward.curve_secretkey = zmq.curve_keypair()
        outward.connect(f"tcp://127.0.0.1:{inward.bind_to_random_port('tcp://127.0.0.1')}")
        files = [
            sqlite3.connect(self.folder / f"{name}-{nth}", isolation_level=None) for nth in (1, 2)
        ]
        for db in files:
            stack.enter_context(closing(db))
            db.executescript("PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; CREATE TABLE t (x)")

        def floor():
            files[0].execute("INSERT INTO t VALUES (?)", [b"x" * 300])
            outward.send(b"x" * 300)
            files[1].execute("INSERT INTO t VALUES (?)", [inward.recv()])

        return floor

    def _opening(self, data, line_file=None):
        arguments = ("window", "run", line_file or self.line_file, "--post", "4", "--data", data)
        probe(*arguments)  # the day's backup is made now, and is not measured
        return arguments

    def start(self):
        linked = link_on_loopback(samples.text_of("double"), self.folder)
        desk = self._opening(self.folder / "4", linked)
        probes = (partial(probe, *each) for each in (("frame", *desk[1:]), desk, ["bare"]))
        frame, ready, bare = (
            [*map(median, zip(*runs, strict=True))] for runs in in_turns(15, *probes)
        )
        row("Start, until the frame is drawn", frame[0], bare[0], 2)
        row("Start, until the desk takes a key", ready[0], bare[0], 2.75)
        row("Start: memory", ready[1], bare[1], 2.5, "MiB")

    def _export(self, name, days):
        first = decade.LAST_DAY - timedelta(days=days - 1)
        period = ("--date", first, "--until", decade.LAST_DAY, "-o", self.folder / "log.csv")
        return ("command", "export", "--data", self.books[name], *period)

    def age(self):
        old, new = self.books["all"], self.books["day"]
        # A post that has run every day has its index.
        with Store(old, write=False) as store, closing(Playback(Books(store))) as index:
            index.update()
        compare_probes("Start with all lines", 15, self._opening(old), self._opening(new), 1.2, 1.2)
        with Post(decade.LINE, "4", old) as one, Post(decade.LINE, "4", new) as other:

            def acting(post):
                actions = steps(decade.PASSAGE)
                return lambda: post.act(next(actions)).entries[0]

            compare("Action with all lines", 600, acting(one), acting(other), 1.2)
        compare_probes(
            "Day's export with all lines",
            15,
            self._export("all", 1),
            self._export("day", 1),
            1.2,
            1.2,
        )

    def search(self):
        with (
            Post(decade.LINE, "4", self.books["all"]) as one,
            Post(decade.LINE, "4", self.books["tenth"]) as other,
        ):

            def finding(post):
                trains = iter(decade.TRAINS * 10)
                return lambda: post.books.train(next(trains), int(500 * self.scale))[0]

            def opening(post):
                days, turns = post.state.book("B").count // decade.LINES_A_DAY - 2, count()
                return lambda: post.books.day(
                    decade.LAST_DAY - timedelta(days=next(turns) * 997 % days)
                )[0]

            compare("Search for a train", 300, finding(one), finding(other), 1.5)
            compare("Open any day", 300, opening(one), opening(other), 1.5)

    def growth(self):
        all_lines, tenth = (
            ("command", "verify", "--data", self.books[name]) for name in ("all", "tenth")
        )
        compare_probes("`verify`", 1, all_lines, tenth, 11, 1.5)
        compare_probes(
            "A year as CSV", 3, self._export("all", 366), self._export("all", 37), 11, 1.5
        )

    def verify(self):
        self._verify_beside("0.1.0", 0.33)

    def release(self):
        """A post's own work beside that of 0.2.0: an action in memory, and `verify`."""
        source = self._verify_beside("0.2.0", 1.5)

        def acting(folder):
            command = [sys.executable, "-c", ACTIONS]
            return lambda: float(subprocess.check_output(command, cwd=folder))

        row("Action against 0.2.0", *map(median, in_turns(7, acting(ROOT), acting(source))), 1.5)

    def _verify_beside(self, release, target):
        """Each version checks the same ten years, as it wrote them itself."""
        source, lines = self.folder / release, int(1_000_000 * self.scale)
        assert released.unpack(source, release, ["."]), "this clone lacks the release"
        build = f"import pathlib, tests.trials.decade as d; d.build(pathlib.Path('books'), {lines})"
        with subprocess.Popen([sys.executable, "-c", build], cwd=source):
            books = self.books["all"]

        def checking(data, folder):
            command = [sys.executable, "-m", "ui", "verify", "--data", data]
            return partial(subprocess.run, command, cwd=folder, check=True, capture_output=True)

        work, floor = checking(books, ROOT), checking("books", source)
        compare(f"`verify` against {release}", 1, work, floor, target)
        return source

    def backups(self):
        """Ten years of daily backups, as files with holes that grow as the books do."""
        (folder := self.folder / "backups").mkdir()
        live, days, most = (self.books["all"] / "blokpost.sqlite").stat().st_size, 3653, 0
        for nth in range(1, days + 1):
            day = decade.LAST_DAY - timedelta(days=days - nth)
            with backup.daily_name(folder, "4", day.isoformat()).open("wb") as file:
                file.truncate(live * nth // days)
            backup.prune(folder, "4")
            most = max(most, sum(path.stat().st_size for path in folder.iterdir()))
        row("The backup folder at its largest", most / 1e6, live / 1e6, 5, "MB")

    def posts(self):
        def acting(line):
            actions = steps(PASSAGE)
            return lambda: line.do(next(actions))

        with (
            Railway(row_of_posts(50), self.folder / "long") as long,
            Railway(row_of_posts(3), self.folder / "short") as short,
        ):
            compare("Action on a line of 50 posts", 600, acting(long), acting(short), 1.2)

    def memory(self):
        _time, early, late = probe(
            "shift", self.folder / "shift", *(int(n * self.scale) for n in (1000, 10_000))
        )
        row("Window after 10,000 trains", late, early, 1.1, "MiB")

    def feed(self):
        """Trips of 20 stops. As in a national feed, our line's 200 trains are a few among them."""

        def importing(stop_times):
            calls = (Call("3", 500, 500), Call("4", 504, 504), Call("5", 508, 508))
            runs = [Run(str(train), (6, 7), calls) for train in range(200)]
            tables, trips = (
                gtfs_tables(decade.LINE, runs),
                range(int(stop_times * self.scale) // 20),
            )
            tables["stops"] += ([n, f"Halte {n}"] for n in range(len(trips) // 2))
            tables["trips"] += ([f"x{n}", 0, n, "Elders"] for n in trips)
            others = (
                [f"x{n}", "8:00:00", "8:00:00", n // 2 + k, k] for n in trips for k in range(20)
            )
            tables["stop_times"] = chain(tables["stop_times"], others)
            return (
                "command",
                "timetable",
                self.line_file,
                as_gtfs(self.folder / f"{stop_times}.zip", tables),
            )

        compare_probes("GTFS import", 5, importing(1_000_000), importing(100_000), 11, 1.5)
        elapsed, peak = probe(*importing(3_000_000))
        row("GTFS import of 3,000,000 stop times: memory", peak * 1.048576, 200, 1, "MB")
        print(f"| The same, its time | {elapsed / 1000:.1f} s | | | |")

    def training(self):
        """Twenty posts at twelve times: all with trainees, and then all but one simulated."""
        (self.folder / "twenty.toml").write_text(row_of_posts(20))
        trains = [  # twenty at a time, all along the line
            f"train {100 * post + 2 * wave + back} {20 - post if back else post} "
            f"{1 if back else 20} 08:{15 * wave:02}"
            for post, wave, back in product(range(1, 18, 4), range(2), (0, 1))
        ]
        (path := self.folder / "twenty.txt").write_text("\n".join(["line twenty.toml", *trains]))
        for seats in (20, 1):
            gap, answer, furthest = in_step(
                path, self.folder / f"x{seats}", seats, 180 * self.scale
            )
            name = f"Twenty posts at 12 times, {seats} with a trainee"
            row(f"{name}: the widest gap between clocks, in exercise time", gap, 1000, 1)
            row("The slowest answer of the instructor's computer", answer, 1000, 1)
            print(f"| Trainees' accepted actions | {furthest} | | | |")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--scale", type=float, default=1, help="a part of the lines and trains")
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    options = parser.parse_args()
    for package in ("blokpost", "forms", "ui"):  # as installing does
        compileall.compile_dir(ROOT / package, quiet=1)
    files = resource.getrlimit(resource.RLIMIT_NOFILE)[1]  # fifty posts share one process
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(files, 8192), files))
    print("| Work | Measured | Floor | Ratio | Target |\n| --- | --- | --- | --- | --- |")
    with TemporaryDirectory() as folder:
        benchmark = Benchmark(Path(folder), options.scale)
        for part in options.parts or PARTS:
            getattr(benchmark, part)()


if __name__ == "__main__":
    main()
