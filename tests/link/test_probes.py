"""The link's diagnosis. Only loopback is called: all other answers are made up here."""

import errno
import socket
from contextlib import ExitStack, closing

import pytest

from blokpost.line.editing import with_link
from blokpost.line.reading import load_line, parse_line
from blokpost.link import keys, probes
from blokpost.link.transport import Transport
from blokpost.views import status
from tests.support import row_of_posts, until
from ui.demo.posts import link_on_loopback


@pytest.fixture
def line(tmp_path, monkeypatch):
    monkeypatch.setattr(probes, "FIRST_AFTER", 0)
    return load_line(link_on_loopback(row_of_posts(3), tmp_path))


@pytest.fixture
def end(tmp_path):
    def open_end(line, post, listen=""):
        pair = keys.load_key(tmp_path / post)
        return stack.enter_context(closing(Transport(line, post, pair, listen)))

    with ExitStack() as stack:
        yield open_end


def diagnosed(one, other=None):
    until(lambda: one.probes.finding("2"), pump=lambda: other and list(other.receive()))
    return str(status.diagnosis(one, "2"))


@pytest.mark.parametrize(
    ("host", "error", "words"),
    [
        ("blok2.invalid", None, "the name blok2.invalid is not found"),
        ("192.168.77.2", TimeoutError(), "192.168.77.2:4780 is a private address outside"),
        ("100.64.7.2", TimeoutError(), "100.64.7.2:4780 is a mobile provider's address"),
        ("203.0.113.2", OSError(errno.ENETUNREACH, ""), "there is no route to 203.0.113.2"),
        ("203.0.113.2", TimeoutError(), "nothing answers at 203.0.113.2"),
        ("10.7.0.2", OSError(errno.EHOSTUNREACH, ""), "nothing answers at 10.7.0.2"),
    ],
)
def test_an_address_that_leads_nowhere(line, end, monkeypatch, host, error, words):
    def fail(*arguments):
        raise error or socket.gaierror()

    monkeypatch.setattr(socket, "create_connection", fail)
    monkeypatch.setattr(socket, "getaddrinfo", fail)
    monkeypatch.setattr(probes.discovery, "is_on_our_network", lambda host: host == "10.7.0.2")
    moved = parse_line(with_link(line.text, "2", f"{host}:4780", line.posts["2"].key))
    assert diagnosed(end(moved, "1")).startswith(words)


def test_nothing_listens_and_that_is_one_way_once_he_calls(line, end):
    assert probes.discovery.is_on_our_network("127.0.0.1")
    one = end(line, "1")
    assert diagnosed(one).startswith("nothing listens at 127.0.0.1:")
    two = end(line, "2", "192.0.2.1:1")
    until(lambda: two.send("1", b"{}"), pump=lambda: list(one.receive()))
    assert diagnosed(one).startswith("one way only: we hear him, but nothing listens")
    assert str(status.diagnosis(two, "1")).startswith("one way only: he does not reach us")


def test_silence_from_a_post_that_we_hear_is_his_firewall(line, end, monkeypatch):
    monkeypatch.setattr(probes, "_knock", lambda address: probes.Reach.SILENT)
    one, two = end(line, "1"), end(line, "2")
    until(lambda: two.send("1", b"{}"), pump=lambda: list(one.receive()))
    assert diagnosed(one).startswith("one way only: we cannot reach him.")


def test_our_key_is_not_accepted(line, end):
    two = end(parse_line(with_link(line.text, "1", "", "")), "2")
    assert diagnosed(end(line, "1"), two).startswith("our key is not accepted there")


def test_another_computer_has_his_address(line, end):
    three = end(line, "3", line.posts["2"].address)
    assert "does not have his key" in diagnosed(end(line, "1"), three)
