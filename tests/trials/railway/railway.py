"""The world and its posts together: what every event is given."""

from random import Random

from blokpost.duty.reminders import reminders
from blokpost.practice.layout import pair
from blokpost.practice.railway import Violation, World
from blokpost.views.diagram import strips
from tests.trials.railway.wire import Wire

# A signalman on paper is played only as far as `copy-in` can bring his work back.
NOT_ON_PAPER = ("form", "void-form", "collar", "settle", "here", "gone", "radio", "hand-back")


class Railway:
    """`scene` is what a signalman sees. It guides his choices, and never a verdict."""

    def __init__(self, layout, diagrams=True):
        self.layout, self.world, self.diagrams = layout, World(layout), diagrams
        self.wire = Wire(layout, self.world.tell)
        self.random = Random(0)
        # The pairs of posts that have a reason for a dispute: a restore, or a statement.
        self.doubts, self.restored, self.died = [], set(), set()
        # (post, peer, claim) for each hold that was noted by telephone after a restore.
        self.recalled = []
        # By siding: the train that has the points, and what its Da says once it has moved.
        self.jobs = {}
        self._scenes = {}

    def pick(self, choices):
        choices = list(choices)
        return self.random.choice(choices) if choices else None

    def chance(self, share):
        return self.random.random() < share

    def scene(self, post):
        real, kept = self.wire.posts[post], self._scenes.get(post)
        if not (kept and kept.state is real.state and kept.copying == real.courier.inbox.copying):
            kept = self._scenes[post] = real.scene()
            kept.strips, kept.copying = {}, real.courier.inbox.copying
        return kept

    def any_section(self):
        """A block post that is not closed, and a neighbour that it works with."""
        scenes = (self.scene(post) for post in self.layout.blocks)
        open_ = [scene for scene in scenes if not scene.standing("HS", mine=True)]
        return self.pick((scene.post, peer) for scene in open_ for peer in scene.neighbours)

    def any_tracks(self, post, peer):
        """Some tracks of a section, and the words that name them."""
        if self.layout.is_single(post, peer) or self.chance(0.3):
            return self.layout.both(post, peer), ""
        start, end = self.pick([(post, peer), (peer, post)])
        return self.layout.normal(start, end), f"track={start}-{end}"

    def track_words(self, ends, tracks):
        start, end = ends if tracks == self.layout.normal(*ends) else ends[::-1]
        one = not self.layout.is_single(*ends) and tracks != self.layout.both(*ends)
        return f"track={start}-{end}" * one

    def can_write(self, post):
        return post != self.wire.dead

    def act(self, post, words):
        if not self.can_write(post) and words.startswith(NOT_ON_PAPER):
            return False
        return self.wire.act(post, words)

    def carry(self):
        self.wire.carry()

    def diagram(self, post):
        """Each track beside the post, with the state that is shown for it."""
        scene, real = self.scene(post), self.wire.posts[post]
        # As in the window, but only a restore or a dead computer excuses what is not known.
        excused = {peer for peer, channel in real.ledger.channels.items() if channel.copying}
        excused = frozenset(excused.union(scene.state.behind))
        silent = excused and real.unconfirmed() & excused
        if silent not in scene.strips:
            scene.strips[silent] = [
                (self.layout.normal(*ends), track.state)
                for strip in strips(scene, silent)
                for ends, track in zip(
                    ((post, strip.peer), (strip.peer, post)), strip.tracks, strict=False
                )
            ]
        return scene.strips[silent]

    def disputes(self):
        posts = self.wire.posts
        return [(post, d) for post in posts for d in posts[post].state.disputes]

    def inspect(self):
        """The verdicts that hold after every step."""
        for post in self.layout.blocks if self.diagrams else ():
            for tracks, state in self.diagram(post):
                if state == "free":
                    self.world.shown_free(post, tracks)
        for post, order, thing in self.world.overtaken():
            scene = self.scene(post)
            warned = any(r.urgent and r.rule == "H1" for r in reminders(scene))
            if not (warned or scene.state.disputes or scene.outside.copying):
                raise Violation("unwarned", f"{post} is not told to stop the {order}, for {thing}")
        for post, dispute in self.disputes():
            two = pair(post, dispute.peer)
            # A post that was no neighbour in the backup learns of the loss when they next speak.
            lost = dispute.cause == "behind" and self.restored.intersection(two)
            if two not in (*self.doubts, *self.wire.misheard) and not lost:
                cause = f"{dispute.cause} {[(d.heard, d.written) for d in dispute.differences]}"
                raise Violation("dispute", f"{post} and {dispute.peer} did right: {cause}")
