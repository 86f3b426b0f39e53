"""Real posts, with links that are up, slow or cut, and a telephone beside each link."""

import shutil
import sqlite3
from collections import defaultdict
from contextlib import closing
from datetime import UTC, datetime
from functools import cache
from itertools import combinations
from pathlib import Path
from tempfile import TemporaryDirectory

from blokpost import care
from blokpost.clock import ManualClock
from blokpost.line.reading import parse_line
from blokpost.post import Post
from blokpost.practice.layout import pair
from blokpost.practice.railway import Violation
from tests.trials.railway import telephone

# Later than the real clock, by which a restore is dated.
START = int(datetime(2060, 3, 14, 7, tzinfo=UTC).timestamp() * 1000)
IN_MEMORY = "/dev/shm" if Path("/dev/shm").is_dir() else None
FILE = "blokpost.sqlite"
# By (line, post): the file of a post that has just signed on. Copying is quicker than making it.
NEW_BOOKS = {}

line_of = cache(parse_line)


class Wire:
    """A paper post is played by a post with no link. `told` is called when two posts are level."""

    def __init__(self, layout, told):
        self.layout, self.told = layout, told
        self.clock = ManualClock(START)
        self._scratch = TemporaryDirectory(prefix="railway-", dir=IN_MEMORY)
        self.folder = Path(self._scratch.name)
        self.posts, self.trace, self.backups = {}, [], {}
        self.pairs = [pair(*two) for two in combinations(layout.posts, 2)]
        self.paper = [two for two in self.pairs if set(two) & set(layout.paper)]
        self.cuts, self.slow = list(self.paper), []
        # The post whose computer is dead.
        self.dead = ""
        # By (speaker, hearer): what is under way as packets, and the same as words.
        self._packets, self._words = defaultdict(list), defaultdict(list)
        # By pair of posts: what the next mishearing will be of. And the pairs that have had one.
        self._garbled, self.misheard = {}, set()
        self.tried = self.accepted = 0
        self._acted = []
        for post in layout.posts:
            if new := NEW_BOOKS.get((layout.name, post)):
                (self.folder / post).mkdir()
                (self.folder / post / FILE).write_bytes(new)
            self._start(post)
            if not new:
                self.posts[post].act("sign-on Peeters")
                NEW_BOOKS[layout.name, post] = self._copy(post, "new").read_bytes()
        self.carry(*self.posts)

    def _start(self, post):
        linked = [other for other in self.layout.posts if pair(post, other) not in self.paper]
        self.posts[post] = Post(
            line_of(self.layout.text),
            post,
            self.folder / post,
            clock=self.clock,
            linked=linked,
            exercise=True,
        )
        self.posts[post].store.db.execute("PRAGMA synchronous=OFF")

    def close(self):
        for post in self.posts.values():
            post.close()
        self._scratch.cleanup()

    def note(self, text):
        self.trace.append(f"# {text}")

    def wait(self, seconds):
        self.clock.at += seconds * 1000
        if seconds >= 60:
            self.trace.append(f"wait {seconds // 60}")

    def act(self, post, words):
        """Nothing is carried yet, so that the verdict rests on what the post knew when it acted."""
        words = " ".join(words.split())
        outcome = self.posts[post].act(words)
        self.tried += 1
        self.refusal = outcome.refusal
        if outcome.ok:
            self.accepted += 1
            self._acted.append(post)
            self.trace.append(f"{post} {words}")
            self._spoken(post, outcome.entries)
        return outcome.ok

    def insist(self, post, words):
        """A fact can always be written."""
        if not self.act(post, words):
            rule, message = self.refusal
            if rule in ("N1", "N2") and self._is_behind(post, words.rpartition("@")[2]):
                return
            answers_it = words.startswith("heard") and rule in ("N1", "N2", "N3", "N6")
            if answers_it and pair(post, words.rpartition("@")[2]) in self.misheard:
                return
            raise Violation("refused", f"{post} cannot write “{words}”: {rule} {message}")

    def _is_behind(self, one, other):
        """Restored books lack some lines and repeat numbers. Their statement puts that right."""
        disputes = (self.posts[a].state.dispute(b) for a, b in ((one, other), (other, one)))
        warned = self.posts[one].state.warned
        unaware = warned is not None and other not in warned  # he was no neighbour in the backup
        return unaware or any(dispute and dispute.cause == "behind" for dispute in disputes)

    def _spoken(self, post, entries):
        for entry in entries:
            spoken = getattr(entry, "mine", False) and not entry.copied
            if spoken and entry.message.code not in telephone.UNSPOKEN:
                self._words[post, entry.peer].append(entry.message)

    # The link

    def carry(self, *senders):
        """Packets go over the links that are up, until all is quiet."""
        due = list(dict.fromkeys([*senders, *self._acted]))
        self._acted.clear()
        while due:
            sender = due.pop(0)
            for peer, data in list(self.posts[sender].packets()):
                if pair(sender, peer) not in self.cuts:
                    self._packets[sender, peer].append(data)
            for (speaker, hearer), packets in list(self._packets.items()):
                if packets and pair(speaker, hearer) not in self.slow:
                    while packets:
                        self._spoken(hearer, self.posts[hearer].receive(speaker, packets.pop(0)))
                    due += [hearer] * (hearer not in due)
        level = [two for two in self.pairs if two not in self.cuts and two not in self.slow]
        for one, other in level * 2:
            self._words.pop((one, other), None)
            self._words.pop((other, one), None)
            self.told(one, other)

    def delay(self, two):
        if two not in self.cuts and two not in self.slow:
            self.slow.append(two)
            self.trace.append("delay {} {}".format(*two))

    def flush(self):
        if self.slow:
            self.slow.clear()
            self.trace.append("flush")
            self.carry(*self.posts)

    def cut(self, two):
        if two not in self.cuts:
            self.cuts.append(two)
            self.slow = [other for other in self.slow if other != two]
            self.trace.append("cut {} {}".format(*two))
            for post, peer in (two, two[::-1]):
                self._packets.pop((post, peer), None)
                self.posts[post].channel(peer).drop()

    def mend(self, two):
        if two in self.cuts and two not in self.paper and self.dead not in two:
            self.cuts.remove(two)
            self.trace.append("mend {} {}".format(*two))
            self._beat([two])

    def _beat(self, pairs):
        """Two heartbeats: the second tells each post that the other has all."""
        for _beat in range(2):
            for two in pairs:
                for post, peer in (two, two[::-1]):
                    if peer in self.posts[post].ledger.channels:
                        self.posts[post].channel(peer).hurry()
            self.carry(*dict.fromkeys(post for two in pairs for post in two))

    def pairs_of(self, post):
        return [two for two in self.pairs if post in two]

    # The telephone

    def call(self, two):
        """Each says, in order, all that the link has not carried."""
        one, other = two
        while any([self._speak(one, other), self._speak(other, one)]):
            pass
        self.told(one, other)

    def _speak(self, speaker, hearer):
        words = self._words.pop((speaker, hearer), [])
        listed = [message for peer, message in self.posts[speaker].calls() if peer == hearer]
        for message in words + [message for message in listed if message not in words]:
            typed = telephone.heard(message, speaker)
            if message.code in telephone.MISHEARD and self._mishears(speaker, hearer, typed):
                continue
            if message.code == "invite":
                self.act(hearer, typed)
            elif message.code not in telephone.NOTICES:
                self.insist(hearer, typed)
            elif message in listed:
                # He may hear of the end of something that his book has ended already.
                (self.insist if message.code == "hold" else self.act)(hearer, typed)
        if listed:
            self.insist(speaker, f"said @{hearer}")
        return bool(words or listed)

    def garble(self, two, what):
        self._garbled[two] = what

    def _mishears(self, speaker, hearer, typed):
        """If the program refuses what he thinks he heard, he asks again."""
        two = pair(speaker, hearer)
        what = None if self.dead else self._garbled.pop(two, None)
        wrong = what and telephone.misheard(typed, what)
        if wrong and wrong != typed and self.act(hearer, wrong):
            self.trace[-1] += "  # misheard"
            self.misheard.add(two)
            return True
        return False

    def level(self, two):
        """The two posts hear each other out, by whatever works."""
        if two in self.cuts:
            self.call(two)
        elif two in self.slow:
            self.flush()
        self.carry(*two)

    def unsay(self, speaker, hearer):
        """His last words are written, and never get through by telephone."""
        return self._words[speaker, hearer].pop()

    def has_words(self, two):
        return bool(self._words.get(two) or self._words.get(two[::-1]))

    # The computers

    def restart(self, post, between=lambda: None):
        self.flush()
        self.posts[post].close()
        between()
        self.clock.at += 1000
        self._start(post)
        self._beat(self.pairs_of(post))

    def back_up(self, post):
        self.trace.append(f"backup {post}")
        self.backups[post] = self._copy(post, "backup")

    def _copy(self, post, name):
        path = self.folder / f"{name}-{post}.sqlite"
        path.unlink(missing_ok=True)
        with closing(sqlite3.connect(path)) as copy:
            self.posts[post].store.db.backup(copy)
        return path

    def restore(self, post):
        self.trace.append(f"restore {post}")
        self.restart(post, lambda: care.restore(self.backups[post], self.folder / post))

    def die(self, post):
        """The post goes on with its links cut, as the signalman's paper, and is then put back."""
        for two in self.pairs_of(post):
            self.cut(two)
        self.trace.append(f"die {post}")
        self.dead, self._left = post, self._copy(post, "dead")

    def revive(self):
        post, folder = self.dead, self.folder / self.dead

        def put_back():
            shutil.rmtree(folder)
            folder.mkdir()
            self._left.replace(folder / FILE)

        self.trace.append(f"revive {post}")
        self.dead = ""
        self.restart(post, put_back)
