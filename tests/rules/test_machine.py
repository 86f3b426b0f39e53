"""Whatever the signalmen try, on real posts: one train a track, and both books agree."""

from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule

from blokpost.books.comparing import pairs
from blokpost.books.verifying import verify
from blokpost.views.offers import next_steps, questions
from tests.support import Railway, row_of_posts

POSTS = st.sampled_from([("1", "2"), ("2", "1")])
TRAINS = st.sampled_from(["11", "12", "13"])


class Signalmen(RuleBasedStateMachine):
    @initialize(tracks=st.sampled_from([1, 2]))
    def open(self, tracks):
        self.line, self.linked = Railway(row_of_posts(2, tracks)), True

    def teardown(self):
        if hasattr(self, "line"):
            faults = [verify(post.store).fault for post in self.line.posts.values()]
            self.line.close()
            assert faults == [None, None]

    @rule(
        ends=POSTS,
        train=TRAINS,
        code=st.sampled_from(["A", "B", "X", "C", "Cz", "D", "Dz", "E", "Ez", "Am", "Bm"]),
    )
    def anything(self, ends, train, code):
        self.line.act(ends[0], f"{code} {train} @{ends[1]}")

    @rule(ends=POSTS, train=TRAINS)
    def ask(self, ends, train):
        self.anything(ends, train, "A")

    @rule(picks=st.lists(st.tuples(st.sampled_from("12"), TRAINS), min_size=2, max_size=6))
    def carry_on(self, picks):
        """The likely actions, without which few trains would ever run."""
        for post, train in picks:
            scene = self.line.posts[post].scene()
            offers = [a for q in questions(scene) if not q.exchange.mine for a in q.answers]
            for offer in offers + [o for o in next_steps(scene) if not o.aside]:
                action = offer.action
                if self.line.act(post, f"{action.verb} {action.train or train} @{action.peer}").ok:
                    break

    @rule(minutes=st.sampled_from([0.5, 3]))
    def wait(self, minutes):
        self.line.do(f"wait {minutes}")

    @rule()
    def break_or_mend_the_link(self):
        self.line.do("cut 1 2" if self.linked else "mend 1 2")
        self.linked = not self.linked

    @rule(post=st.sampled_from("12"))
    def restart(self, post):
        self.line.restart(post)

    @invariant()
    def one_train_a_track(self):
        users = {}
        for post in self.line.posts.values():
            for kind, x in post.scene().movements:
                # A train is in by the book of the post in rear, until the post ahead sees it out.
                ahead = self.line.posts[x.peer].state.exchanges
                out = any(
                    e.code in ("D", "Dm") and e.train == x.train and not e.cancelled for e in ahead
                )
                if x.mine and x.permits if kind != "occupied" else x.mine and not out:
                    users.setdefault(x.rail, set()).add(x.train)
        assert all(len(trains) == 1 for trains in users.values())

    @invariant()
    def the_books_agree(self):
        one, other = self.line.posts.values()
        assert not one.state.disputes + other.state.disputes
        if self.linked:
            assert not [pair for pair in pairs(one.books, other.books) if pair.differs]


TestSignalmen = Signalmen.TestCase
TestSignalmen.settings = settings(settings.default, max_examples=50, stateful_step_count=50)
