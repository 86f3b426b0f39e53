"""A line file that is edited by hand, declined, or accepted without a window."""

import json

import msgspec
import pytest

from blokpost.line.changes import as_edition, edition, stamped
from blokpost.line.editing import with_link, with_values
from blokpost.line.reading import load_line, parse_line
from blokpost.link import line_offers
from blokpost.link.line_offers import Frame, Kept, LineOffers
from blokpost.link.protocol import encode
from blokpost.station import Station
from blokpost.views import status
from tests.support import WATCH, Headless, row_of_posts, until
from ui.commands.offered_line import OfferedLine
from ui.demo.posts import link_on_loopback


@pytest.fixture
def text(tmp_path, monkeypatch):
    monkeypatch.setattr(line_offers, "REPEAT_SECONDS", 0)
    return link_on_loopback(row_of_posts(2) + WATCH, tmp_path).read_text()


@pytest.fixture
def start(tmp_path):
    return lambda post, text: LineOffers(parse_line(text), post, tmp_path / post)


def talk(one, two):
    """Returns how many frames it took."""
    count = 0
    for (name, sender), (peer, receiver) in [
        (("1", one), ("2", two)),
        (("2", two), ("1", one)),
    ] * 2:
        for _peer, frame in list(sender.frames([peer])):
            receiver.receive(name, frame)
            count += 1
    return count


def test_a_file_edited_by_hand_is_offered_also_after_a_restart_and_is_passed_on(start, text):
    two = start("2", text)
    assert talk(start("1", text), two) == 0  # a first start, or an upgrade
    assert talk(start("1", "# Ours.\n" + with_values(text, "1", staff=["Maes"])), two) == 0
    start("1", edited := text.replace("minutes = 4", "minutes = 7"))
    talk(one := start("1", edited), two)
    assert list(map(str, two.offered.differences)) == ["1 – 2 becomes: double track, 7 min"]
    accepted = two.offered.text
    talk(one, two := start("2", accepted))
    assert (one.offered, two.offered, talk(one, two)) == (None, None, 0)
    [(_peer, frame)] = two.frames(["W"])
    assert msgspec.json.decode(frame[1:])["edition"] == edition(accepted) > 0
    # Going back to the old file is a change too.
    talk(start("1", text), two)
    assert list(map(str, two.offered.differences)) == ["1 – 2 becomes: double track, 4 min"]


def test_a_file_that_each_was_given_by_hand_is_offered_to_nobody(start, text):
    start("1", text)
    two, edited = start("2", text), with_values(text, "2", name="Eeklo")
    talk(one := start("1", edited), two)
    talk(one, two := start("2", edited))
    assert (one.offered, two.offered, talk(one, two)) == (None, None, 0)


def test_pairing_by_hand_does_not_outrank_a_change_made_elsewhere(start, text):
    start("2", with_link(text, "W", "", ""))
    talk(one := start("1", stamped(with_values(text, "2", name="Eeklo"))), two := start("2", text))
    assert (one.offered, two.offered.sender) == (None, "1")


def test_the_sender_hears_of_a_decline_in_a_frame_that_0_2_0_reads(start, text):
    class Released(msgspec.Struct):
        edition: int
        text: str = ""

    changed = stamped(with_values(text, "2", name="Eeklo"))
    talk(one := start("1", changed), two := start("2", text))
    assert not one.declined_by
    two.decline()
    [(_peer, lost)] = two.frames(["1"])
    assert msgspec.json.decode(lost[1:], type=Released) == Released(edition(changed))
    talk(one, start("2", text))
    assert list(one.declined_by) == ["2"]
    talk(one, start("2", changed))
    assert not one.declined_by


def test_the_console_declines_and_takes_nothing_that_was_not_shown(text, tmp_path, capsys):
    def ask(row):
        assert console.takes(row)
        return json.loads(capsys.readouterr().out)

    def offer(text):
        two.transport.offers.receive("1", b"L" + encode(Frame(edition(text), text)))

    changed = stamped(with_values(text, "2", name="Eeklo"))
    with (
        Station.open(parse_line(changed), "1", tmp_path / "1") as one,
        Station.open(parse_line(text), "2", tmp_path / "2") as two,
    ):
        console = OfferedLine(two.transport, two.post.vouch)
        assert ask("line accept")["message"] == "No changed line is offered."
        offer(as_edition(with_values(text, "2", name="Gent"), 1))
        assert ask("LINE")["differences"] == ["2 is now called Gent."]
        offer(changed)
        assert ask("line accept")["message"].startswith("Another line is offered now.")
        for row in ("line take", 'line accept chief="An', "line accept now"):
            assert "chief=NAME" in ask(row)["message"]
        assert ask("line")["from"] == "1" and ask("line decline")["ok"]
        said = {"2": "his line file differs, and he has declined ours"}
        until(
            lambda: {peer: str(why) for peer, why in status.why_down(one).items()} == said,
            pump=lambda: [
                (each.post.channel(peer).hurry(), each.pump())
                for each, peer in ((one, "2"), (two, "1"))
            ],
        )
        assert str(next(status.warnings(one)).message) == "Eeklo has declined our changed line."
        assert str(status.why_down(two)["1"]) == "its line file differs from ours"


def test_a_post_and_a_desk_without_a_window_accept_and_go_on(text, tmp_path):
    def run(post):
        line_file = tmp_path / f"{post}.toml"
        line_file.write_text(text)
        offered = Kept(edition(changed), "1", changed)
        (tmp_path / post / line_offers.FILE_NAME).write_bytes(encode(offered))
        return Headless(line_file, post, tmp_path / post)

    changed = stamped(with_values(text, "2", name="Eeklo"))
    two, desk = run("2"), run("W")
    try:
        assert two.ask("staff role=chief new-pin=1234 An D'Hondt")["ok"]
        assert list(two.ask("status")["diagnosis"]) == ["1"]
        assert list(desk.ask("status")["diagnosis"]) == ["1", "2"]
        assert "chief=NAME" in two.ask("line accept")["message"]
        accept = 'line accept chief="An D\'Hondt" pin='
        assert "Wrong PIN" in two.ask(accept + "9999")["message"]
        assert two.ask(accept + "1234")["ok"] and desk.ask("line accept")["ok"]
        assert two.ask("line")["from"] is desk.ask("line")["from"] is None
        with Station.open(parse_line(changed), "1", tmp_path / "1") as one:
            until(lambda: one.is_up("2"), pump=lambda: (one.post.channel("2").hurry(), one.pump()))
        assert load_line(tmp_path / "W.toml") == one.post.line
    finally:
        two.kill(), desk.kill()
