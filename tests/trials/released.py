"""A post that runs a released Blokpost, in a process of its own, with the doors of a `Post`."""

import atexit
import io
import json
import shutil
import subprocess
import sys
import tarfile
from functools import cache
from pathlib import Path
from tempfile import mkdtemp
from types import SimpleNamespace
from unittest import SkipTest

ROOT = Path(__file__).parents[2]
RELEASES = {"0.1.0": "9faa7b8", "0.2.0": "acd4287"}
SERVE = """
import json, sys
from pathlib import Path
from blokpost.clock import ManualClock
from blokpost.line.reading import load_line
from blokpost.post import Post

line, clock = load_line(sys.argv[1]), ManualClock(0)
post = None
for row in sys.stdin:
    clock.at, clock.steady, call, peer, text = json.loads(row)
    post = post or Post(
        line, sys.argv[2], Path(sys.argv[3]), clock=clock, linked=line.posts, exercise=True
    )
    if call == "act":
        refusal = post.act(text).refusal
        result = refusal and [refusal.rule, str(refusal.message)]
    elif call == "packets":
        result = [(to, data.decode()) for to, data in post.packets()]
    elif call == "receive":
        result = len(post.receive(peer, text.encode()))
    elif call == "held":
        result = [[hold.kind, hold.train, hold.rail] for hold in post.scene().holds]
    else:
        result = getattr(post.channel(peer), call)()
    lines = [x.announcement or x.kind for x in post.books.all()]
    print(json.dumps([result, lines, len(post.state.disputes)]), flush=True)
"""


def unpack(folder, release, parts=("blokpost", "forms", "ui")):
    """False if this clone does not have the release's commit."""
    try:
        command = ["git", "archive", RELEASES[release], *parts]
        archive = subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        return False
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder)
    return True


@cache
def source(release):
    """A folder with the packages of that release, for as long as this process lives."""
    folder = Path(mkdtemp(prefix="blokpost-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    if not unpack(folder, release):
        raise SkipTest("this clone does not have the released commit")
    return folder


class ReleasedPost:
    office = None

    def __init__(self, release, line_file, post, folder, clock):
        self.id, self.clock, self.lines, self.disputes = post, clock, [], 0
        command = [sys.executable, "-c", SERVE, line_file, post, folder]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        self.process = subprocess.Popen(command, cwd=source(release), text=True, **pipes)

    def _ask(self, call, peer="", text=""):
        question = [self.clock.at, self.clock.steady, call, peer, text]
        print(json.dumps(question), file=self.process.stdin, flush=True)
        result, self.lines, self.disputes = json.loads(self.process.stdout.readline())
        return result

    @property
    def state(self):
        return SimpleNamespace(books=self.lines)

    def scene(self):
        """From 0.2.0 on, with its holds."""
        held = self._ask("held")
        return SimpleNamespace(holds=[SimpleNamespace(kind=k, train=t, rail=r) for k, t, r in held])

    def act(self, action):
        refusal = self._ask("act", text=action)
        return SimpleNamespace(refusal=refusal and SimpleNamespace(rule=refusal[0], why=refusal[1]))

    def packets(self):
        return [(peer, data.encode()) for peer, data in self._ask("packets")]

    def receive(self, peer, data):
        self._ask("receive", peer, data.decode())
        return []

    def channel(self, peer):
        return SimpleNamespace(
            drop=lambda: self._ask("drop", peer), hurry=lambda: self._ask("hurry", peer)
        )

    def close(self):
        self.process.communicate(timeout=30)
