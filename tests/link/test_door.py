"""Who gets in, over real sockets on loopback."""

import json
import os
import time
from contextlib import ExitStack, closing

import pytest
import zmq

from blokpost.errors import LinkError
from blokpost.line.reading import load_line
from blokpost.link import keys, pairing, protocol
from blokpost.link.transport import Transport
from blokpost.station import Station
from blokpost.views import status
from tests.support import row_of_posts, until
from ui.demo.posts import free_ports, link_on_loopback


class Door:
    """Posts 1 and 2 run. Post 3 is a caller that the test speaks for."""

    def __init__(self, folder, stack):
        self.folder, self.stack = folder, stack
        self.line_file = link_on_loopback(row_of_posts(3), folder)
        self.stations = {}
        for post in "12":
            self.open(post).act("sign-on Peeters")
        self.post = self.stations["2"].post
        first = self.stations["1"].post
        self.until(lambda: not self.post.by_telephone("1") and not first.by_telephone("2"))

    def open(self, post):
        if post in self.stations:
            self.stations[post].close()
        station = Station.open(load_line(self.line_file), post, self.folder / post)
        self.stations[post] = self.stack.enter_context(station)
        return station

    def until(self, condition, also=lambda: None):
        return until(condition, pump=lambda: [also(), *(s.pump() for s in self.stations.values())])

    def warnings(self, post="2"):
        return " ".join(str(w.message) for w in status.warnings(self.stations[post]))

    def packet(self, **changes):
        """A packet of post 1 with an A in it, which post 2 would take from him."""
        self.stations["1"].post.act("A 1628 @2")
        [(_peer, data)] = self.stations["1"].post.packets()
        self.stations.pop("1").close()
        return json.dumps(json.loads(data) | changes).encode()

    def knock(self, pair, data, condition):
        caller = Transport(self.post.line, "3", pair, f"127.0.0.1:{free_ports(1)[0]}")
        with closing(caller):
            self.until(condition, lambda: caller.send("2", data))


@pytest.fixture
def door(tmp_path):
    with ExitStack() as stack:
        yield Door(tmp_path, stack)


def test_the_right_key_gets_in(door):
    door.knock(keys.load_key(door.folder / "1"), door.packet(), lambda: door.post.state.exchanges)
    assert [(x.peer, x.code, x.train) for x in door.post.state.exchanges] == [("1", "A", "1628")]


@pytest.mark.parametrize(
    ("key", "changes", "words"),
    [
        ("stranger", {}, "its key is not in the line file"),
        ("3", {}, "speaks for another post"),
        ("1", {"to": "3"}, "meant for post"),
        ("1", {"version": 2}, "speaks protocol 2"),
        ("1", {"line": "other"}, "line file differs"),
        ("1", {"line": "exercise-0"}, "an exercise cannot connect"),
        ("1", {"sent": -1}, "malformed"),
        ("1", {"padding": "x" * protocol.LARGEST_PACKET}, "too large"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_says_why_and_changes_nothing(door, key, changes, words):
    keys.own_key(door.folder / key)
    data, before = door.packet(**changes), door.post.head
    door.knock(keys.load_key(door.folder / key), data, lambda: words in door.warnings())
    assert (door.post.head, door.post.state.exchanges) == (before, ())


def test_a_caller_without_curve_is_not_heard(door):
    data, deadline = door.packet(), time.monotonic() + 0.5
    with zmq.Context() as context, context.socket(zmq.PUSH) as caller:
        caller.linger = 0
        caller.connect(f"tcp://{door.post.line.posts['2'].address}")
        caller.send(data, zmq.NOBLOCK)
        door.until(lambda: time.monotonic() > deadline)
    assert door.post.state.exchanges == ()


def test_a_key_can_be_replaced(door, command):
    his_file = door.folder / "theirs.toml"
    his_file.write_bytes(door.line_file.read_bytes())
    made = command(
        "keygen", "--data", door.folder / "1", "--line", his_file, "--post", "1", "--replace"
    )
    _key, fingerprint, code = made.stdout.splitlines()
    with pytest.raises(LinkError, match="is not that of post 1"):
        door.open("1")
    assert "differs" in command("pair", door.line_file, code, "--fingerprint", "1", status=2).stderr
    command("pair", door.line_file, code, "--fingerprint", fingerprint)
    door.open("1").act("A 1 @2")
    post = door.open("2").post
    assert door.until(lambda: post.state.exchanges)[0].train == "1"


def test_the_secret_key_stays_with_its_owner(door, command):
    data, secret = door.folder / "2", keys.load_key(door.folder / "2")[1].encode()
    assert os.name == "nt" or (data / keys.FILE_NAME).stat().st_mode & 0o777 == 0o600
    command("backup", "--data", data)
    command("export", "--data", data, "--date", time.strftime("%F"), "-o", data / "log.json")
    holders = [
        path.name
        for path in door.folder.rglob("*")
        if path.is_file() and secret in path.read_bytes()
    ]
    assert holders == [keys.FILE_NAME]


def test_a_code_survives_a_mail_program():
    card = pairing.Card("OG", "blok4.example:4780", zmq.curve_keypair()[0].decode())
    code = card.code()
    assert pairing.read_code(f"Hier is hij:\n{code[:40]}\n {code[40:]}\nGroeten") == card


def test_a_dead_link_shows_within_five_seconds(railway):
    line = railway("single")
    for _second in range(10):
        line.clock.advance(1000)
        line.deliver("7", "8")
    assert [link.state for link in status.links(line.posts["7"])] == ["up"]
    line.clock.advance(4000)
    assert [link.state for link in status.links(line.posts["7"])] == ["down"]
