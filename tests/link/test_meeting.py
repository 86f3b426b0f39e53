"""Being found grants nothing."""

from contextlib import ExitStack, closing

import pytest
import zmq

from blokpost.link import keys, meeting, pairing
from tests.support import row_of_posts, until


@pytest.fixture
def host(tmp_path, monkeypatch):
    monkeypatch.setattr(meeting, "ASK_EVERY_SECONDS", 0)
    (line := tmp_path / "line.toml").write_text(row_of_posts(3))
    pairing.enrol(line, "1", tmp_path, "127.0.0.1:1")
    before, pair = line.read_text(), keys.load_key(tmp_path)
    with ExitStack() as stack:
        made = stack.enter_context(closing(meeting.Host(line, "1", pair, "127.0.0.1")))

        def visit(post):
            guest = stack.enter_context(closing(meeting.Guest("127.0.0.1", made.port, pair[0])))
            guest.ask_for(pairing.Card(post, "127.0.0.1:2", zmq.curve_keypair()[0].decode()))
            return guest

        made.guest, made.untouched = visit, lambda: line.read_text() == before
        yield made


def go_on(host, guest, condition):
    until(condition, pump=lambda: (host.pump(), guest.pump()))


def test_the_line_is_given_only_when_both_have_compared(host):
    guest = host.guest("2")
    go_on(host, guest, lambda: host.visit and host.visit.code)
    host.visit.agreed, heard = True, host.visit.heard
    go_on(host, guest, lambda: host.visit.heard > heard + 0.1)
    assert (guest.code, guest.text, host.untouched()) == (host.visit.code, "", True)
    guest.compare(True)
    go_on(host, guest, lambda: guest.text)
    assert guest.card.key in guest.text


@pytest.mark.parametrize("post", ["1", "9"])
def test_nobody_can_ask_to_be_the_host_or_no_post(host, post):
    guest = host.guest(post)
    go_on(host, guest, lambda: guest.fault)
    assert (host.visit.code, host.untouched()) == ("", True)


def test_a_key_cannot_be_swapped_after_the_pledge_nor_a_second_guest_cut_in(host):
    guest, second = host.guest("2"), host.guest("3")
    go_on(host, guest, lambda: guest.code)
    go_on(host, second, lambda: second.fault)
    guest.card = guest.card._replace(key=zmq.curve_keypair()[0].decode())
    go_on(host, guest, lambda: guest.fault)
    assert (second.fault, guest.fault) == (meeting.BUSY, meeting.REFUSED)
