"""Real posts on a bad network: `python -m tests.trials.simulation [--steps N] [--seed N]`.

A step is one thing that happens: a signalman acts or telephones, time passes, a packet is
delivered, lost or doubled, a link is cut or mended, or a post restarts. Packets are picked at
random from those under way, which delays and reorders them. After each round the network heals,
and the books are held against what the signalmen were told was written.
"""

import argparse
import random
from bisect import bisect_right
from collections import Counter, defaultdict
from itertools import count

from blokpost.books.comparing import pairs, witness_faults
from blokpost.books.verifying import verify
from blokpost.line.model import SERIES
from blokpost.rules.actions import Action
from blokpost.rules.railway.entries import Announced
from blokpost.rules.railway.exchanges import find
from blokpost.rules.resolve.named_lines import name_of
from blokpost.views.offers import questions
from tests.support import Railway, row_of_posts

# Double track from 1 to 2, and single track from 2 to 3.
LINE = row_of_posts(3, tracks=1).replace("tracks = 1", "tracks = 2", 1)
LINKS = (("1", "2"), ("2", "3"))
ROUND = 20_000
WEIGHTS = {
    "work": 280, "blunder": 30, "telephone": 60, "time": 60, "packet": 563,
    "partition": 4, "restart": 3,
}  # fmt: skip


class Simulation(Railway):
    def __init__(self, seed, tally):
        self.random, self.tally, self.under_way = random.Random(seed), tally, []
        self.down, self.trains = set(), map(str, count(1))
        # For each direction: all that was said, and how much of it has been telephoned.
        self.said, self.telephoned = defaultdict(list), Counter()
        # The place of each in its stream of letters, which also carries what was heard.
        self.letters = defaultdict(list)
        self.confirmed, self.inside = [], {}
        super().__init__(LINE)

    def deliver(self, *senders):
        for sender in senders:
            self.under_way += [(sender, peer, data) for peer, data in self.posts[sender].packets()]

    def run(self, steps):
        for event in self.random.choices(list(WEIGHTS), list(WEIGHTS.values()), k=steps):
            getattr(self, f"on_{event}")()
        self.down.clear()
        for _second in range(8):
            self.clock.advance(1000)
            self.deliver(*self.posts)
            while self.under_way:
                self.arrive(*self.under_way.pop(0))
        self.check_books()

    def ends(self):
        return self.random.sample(self.random.choice(LINKS), 2)

    def on_work(self):
        post, peer = self.ends()
        scene = self.posts[post].scene()
        wishes = [a.action for q in questions(scene) if not q.exchange.mine for a in q.answers]
        for kind, x in scene.movements:
            if (kind, x.mine) in (("accepted", True), ("occupied", False)):
                wishes.append(Action("C" if x.mine else "D", x.train, x.peer, confirmed=True))
            if kind == "accepted" and x.mine and not x.permits:
                wishes.append(Action("E", x.train, x.peer))
        for wish in [*wishes, Action("A", next(self.trains), peer)]:
            if self.attempt(post, wish):
                break

    def on_blunder(self):
        post, peer = self.ends()
        trains = [x.train for x in self.posts[post].state.exchanges[-4:]] or ["1"]
        code = self.random.choice(["A", "B", "X", "C", "D", "E", "E"])
        self.attempt(post, Action(code, self.random.choice(trains), peer, confirmed=True))

    def attempt(self, post, action):
        before = self.posts[post].state.exchanges
        outcome = self.act(post, action)
        if outcome.ok:
            entry = outcome.entries[0]
            self.said[post, entry.peer].append(entry.message)
            self.letters[post, entry.peer].append(self.posts[post].channel(entry.peer).cursor.sent)
            self.confirmed.append((post, entry))
            self.move_train(post, entry, before)
            self.check_tracks()
        return outcome.ok

    def move_train(self, post, entry, before):
        """A C is true until its sender takes it back or agrees to that; a D is always true."""
        message = entry.message
        target = (
            find(before, entry.peer, message.ref).target if message.code == "Ez" else message.target
        )
        if message.code == "C":
            self.inside[message.train, post, entry.peer] = message.rail
            self.tally["trains"] += 1
        elif message.code == "D":
            self.inside.pop((message.train, entry.peer, post), None)
        elif target and (target.code, target.announcer) == ("C", post):
            self.inside.pop((message.train, post, entry.peer), None)

    def check_tracks(self):
        users = {(rail, train) for (train, *_ends), rail in self.inside.items()}
        for post in self.posts.values():
            assert not post.state.disputes, post.state.disputes
            holds = post.scene().movements
            users |= {
                (x.rail, x.train)
                for kind, x in holds
                if kind == "accepted" and x.mine and x.permits
            }
        assert len({rail for rail, _train in users}) == len(users), f"double occupation: {users}"

    def on_telephone(self):
        """The oldest thing that the other has not got, whether or not its packet is under way."""
        speaker, hearer = self.ends()
        post, said = self.posts[hearer], self.said[speaker, hearer]
        received = post.channel(speaker).cursor.received
        arrived = bisect_right(self.letters[speaker, hearer], received)
        nth = max(self.telephoned[speaker, hearer], arrived)
        if nth == len(said) or not post.by_telephone(speaker):
            return
        message = said[nth]
        named = {"of": name_of(message.target)} if message.code == "E" else {}
        action = Action(message.code, message.train, speaker, named, "", True, message.number)
        # An answer to a repeated line can mean either here. He then waits for the link.
        meant = [(e.message.ref, e.message.target) for e in post.check(action).entries]
        if meant != [(message.ref, message.target)]:
            self.tally["calls left to the link"] += 1
            return
        self.confirmed.append((hearer, self.act(hearer, action).entries[0]))
        self.telephoned[speaker, hearer] = nth + 1
        self.tally["telephoned"] += 1
        self.check_tracks()

    def on_time(self):
        self.clock.advance(self.random.choices([100, 1000, 5000, 130_000], [50, 40, 9, 1])[0])
        self.deliver(*self.posts)

    def on_packet(self):
        if not self.under_way:
            return
        packet, fate = (
            self.under_way.pop(self.random.randrange(len(self.under_way))),
            self.random.random(),
        )
        if fate < 0.1 or frozenset(packet[:2]) in self.down:
            self.tally["packets lost"] += 1
            return
        if fate < 0.2:
            self.under_way.append(packet)
            self.tally["packets doubled"] += 1
        self.arrive(*packet)

    def arrive(self, sender, receiver, data):
        if entries := self.posts[receiver].receive(sender, data):
            self.confirmed += [(receiver, entry) for entry in entries]
            self.check_tracks()
        self.deliver(receiver)

    def on_partition(self):
        link = frozenset(self.ends())
        self.tally["partitions"] += link not in self.down
        self.down ^= {link}

    def on_restart(self):
        self.restart(self.random.choice(list(self.posts)))
        self.tally["restarts"] += 1

    def check_books(self):
        written = {}
        for post in self.posts.values():
            assert (verify(post.store).fault, post.state.heard, post.state.disputes) == (
                None,
                (),
                (),
            )
            for book in post.state.books:
                lines, series = post.books.between(book.key, 0, book.count), SERIES[book.type]
                assert [x.number for x in lines] == [
                    series[n % len(series)] for n in range(book.count)
                ]
                written |= {(post.id, x.book, x.place): x for x in lines}
        for post, entry in self.confirmed:
            if spot := getattr(entry, "spot", None):
                line, message = written[post, spot.book, spot.index], entry.message
                code = line.announcement if isinstance(entry, Announced) else line.answer
                assert (code, line.train) == (message.code, message.train)
        for ends in LINKS:
            one, other = (self.posts[post].books for post in ends)
            spoken = [
                m for way in (ends, ends[::-1]) for m in self.said[way] if m.code == m.ref.code
            ]
            found = pairs(one, other)
            assert len(found) == len(spoken)
            assert not [pair for pair in found if pair.differs] + list(witness_faults(one, other))
        self.tally["lines"] += len(written)


def simulate(steps, seed=1):
    tally = Counter(steps=steps)
    for start in range(0, steps, ROUND):
        with Simulation(f"{seed}/{start}", tally) as simulation:
            simulation.run(min(ROUND, steps - start))
    return tally


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--steps", type=int, default=1_000_000)
    parser.add_argument("--seed", type=int, default=1)
    print(", ".join(f"{n:,} {name}" for name, n in simulate(**vars(parser.parse_args())).items()))
    print("No line was lost, doubled or skipped, and no track held two trains.")
