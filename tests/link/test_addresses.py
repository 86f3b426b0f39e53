"""The books open, and the links come back, whatever the network does. All of it on loopback."""

import socket
import sys
import threading
from contextlib import ExitStack, closing

import pytest

from blokpost.line.changes import stamped
from blokpost.line.editing import with_link, with_values
from blokpost.line.reading import load_line, parse_line
from blokpost.link import addresses, keys
from blokpost.link.transport import Transport
from blokpost.station import Station
from blokpost.views import status
from tests.support import row_of_posts, until
from ui.demo.posts import link_on_loopback

several_loopbacks = pytest.mark.skipif(sys.platform == "darwin", reason="it has only 127.0.0.1")


class Row:
    def __init__(self, folder, stack):
        self.folder, self.stack, self.stations = folder, stack, {}
        self.line = load_line(link_on_loopback(row_of_posts(3), folder))

    def move(self, post, host):
        """In the line file."""
        spec = self.line.posts[post]
        address = f"{host}:{addresses.split(spec.address)[1]}"
        self.line = parse_line(with_link(self.line.text, post, address, spec.key))

    def open(self, *posts, listen=""):
        for post in posts:
            if post in self.stations:
                self.stations[post].close()
            station = Station.open(self.line, post, self.folder / post, listen)
            self.stations[post] = self.stack.enter_context(station)
        return station

    def until(self, condition):
        return until(condition, pump=lambda: [s.pump() for s in self.stations.values()])

    def link(self, one, other):
        self.until(lambda: self.stations[one].is_up(other) and self.stations[other].is_up(one))


@pytest.fixture
def row(tmp_path):
    with ExitStack() as stack:
        yield Row(tmp_path, stack)


def warnings(station):
    return " ".join(str(warning.message) for warning in status.warnings(station))


def test_a_post_opens_without_its_address_and_says_so(row):
    row.move("1", "192.0.2.1")
    station = row.stack.enter_context(Station.open(row.line, "1", row.folder / "1"))
    assert "does not have that address" in warnings(station)
    assert station.post.act("sign-on Peeters").ok and station.post.act("A 1628 @2").ok
    assert [link.state for link in status.links(station.post)] == ["down"]


def test_a_post_listens_as_soon_as_its_port_is_free(row):
    host, port = addresses.split(row.line.posts["1"].address)
    with socket.create_server((host, int(port))):
        station = row.open("1")
        assert "another program" in warnings(station)
    row.open("2")
    row.link("1", "2")
    assert warnings(station) == ""


@several_loopbacks
def test_a_neighbour_is_followed_by_his_key_and_that_is_remembered(row, monkeypatch):
    monkeypatch.setattr("blokpost.link.transport.PATIENCE", 0.3)
    monkeypatch.setattr(addresses, "is_own", lambda host: host != "127.0.0.9")
    row.move("1", "127.0.0.9")
    row.open("1", "2")
    row.link("1", "2")
    row.stations.pop("1").close()
    assert row.open("2").transport.book.candidates("1")[0].startswith("127.0.0.1:")


def test_a_slow_name_holds_up_no_other_link(row, monkeypatch):
    answered = threading.Event()

    def slowly(name, *arguments):
        assert name == "blok3.invalid" and answered.wait(60)
        return [(0, 0, 0, "", ("127.0.0.1", 0))]

    monkeypatch.setattr(socket, "getaddrinfo", slowly)
    row.open("3")
    row.move("3", "blok3.invalid")
    row.stations.pop("3").close()
    row.open("1", "2")
    row.link("1", "2")
    assert row.stations["2"].transport.book.candidates("3") == []
    answered.set()
    assert row.until(lambda: row.stations["2"].transport.book.candidates("3"))


def test_the_connection_test_tells_whose_firewall_is_in_the_way(row):
    one = row.open("1")
    assert "both firewalls" in str(status.diagnosis(one.transport, "2"))
    # Post 2 can call, and cannot be called.
    with closing(Transport(row.line, "2", keys.load_key(row.folder / "2"), "192.0.2.1:1")) as two:
        row.until(lambda: two.send("1", b"{}"))
        assert "his computer's firewall" in str(status.diagnosis(one.transport, "2"))
        assert "this computer's firewall" in str(status.diagnosis(two, "1"))


def test_a_post_that_was_refused_calls_again_and_offers_its_line_at_first_sight(row, monkeypatch):
    monkeypatch.setattr("blokpost.link.transport.PATIENCE", 0.3)
    whole = row.line
    row.line = parse_line(with_link(whole.text, "3", "", ""))
    two = row.open("2")
    row.line = parse_line(stamped(with_values(whole.text, "3", name="Eeklo")))
    row.open("3")
    row.until(lambda: two.transport.stranger)
    row.line = whole
    two = row.open("2")
    assert row.until(lambda: two.transport.offers.offered).sender == "3"
    assert warnings(two).startswith("3 offers a changed line.")
