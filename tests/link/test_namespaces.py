"""Two computers on a cable of their own: they find each other, pair, and get new addresses."""

import os
import queue
import shutil
import subprocess
import sys
import threading
from contextlib import ExitStack

import pytest

from tests.support import ROOT


def ip(*words):
    subprocess.run(["ip", *words], check=True, capture_output=True)


class Computer:
    def __init__(self, role, stack):
        self.role, self.space = role, f"blokpost-test-{os.getpid()}-{role}"
        ip("netns", "add", self.space)
        stack.callback(ip, "netns", "delete", self.space)

    def lease(self, host):
        ip("-n", self.space, "address", "flush", "dev", "cable")
        ip("-n", self.space, "address", "add", f"192.0.2.{host}/24", "dev", "cable")
        for device in ("lo", "cable"):
            ip("-n", self.space, "link", "set", device, "up")

    def start(self, folder, stack):
        program = [sys.executable, "-m", "tests.ui.setup.chief", self.role]
        self.process = stack.enter_context(
            subprocess.Popen(
                ["ip", "netns", "exec", self.space, *program],
                cwd=ROOT,
                env=os.environ | {"XDG_DATA_HOME": str(folder / self.role)},
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                text=True,
            )
        )
        stack.callback(self.process.kill)
        self.rows = queue.Queue()
        threading.Thread(target=lambda: [*map(self.rows.put, self.process.stdout)]).start()

    def tell(self, words):
        print(words, file=self.process.stdin, flush=True)

    def says(self):
        return self.rows.get(timeout=60).strip()


@pytest.fixture
def computers(tmp_path):
    if not shutil.which("ip"):
        pytest.skip("there is no iproute2")
    with ExitStack() as stack:
        try:
            both = [Computer(role, stack) for role in ("first", "second")]
            ends = [("name", "cable", "netns", computer.space) for computer in both]
            ip("link", "add", *ends[0], "type", "veth", "peer", *ends[1])
        except subprocess.CalledProcessError:
            pytest.skip("this user cannot make network namespaces")
        for host, computer in enumerate(both, 1):
            computer.lease(host)
            computer.start(tmp_path, stack)
        yield both


def test_they_pair_and_follow_each_other_to_new_addresses(computers):
    one, two = computers
    assert one.says() == two.says()
    one.tell("It is the same"), two.tell("It is the same")
    assert one.says() == two.says() == "linked"
    one.tell("open"), two.tell("open"), one.tell("A 1628 @BAA")
    assert "1628" in two.says()
    one.lease(11)
    two.tell("B 1628 @DEN")
    assert "1628" in one.says()
    # When both move at once, only discovery can tell where to.
    one.lease(21), two.lease(22)
    one.tell("C 1628 @BAA")
    assert "1628" in two.says()
