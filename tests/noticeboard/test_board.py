"""Which version holds, whatever order things come in; and the file for a post without a link."""

import random
from contextlib import ExitStack, closing

import pytest

from blokpost.clock import ManualClock
from blokpost.errors import FileError
from blokpost.link.pairing import fingerprint
from blokpost.noticeboard import parcel, requests
from blokpost.noticeboard.board import Board, Keyring
from blokpost.noticeboard.carrier import Carrier
from blokpost.noticeboard.publications import Notice
from blokpost.practice.head_office import HeadOffice
from blokpost.rules.actions import parse_action
from tests.noticeboard.large import large_shelf
from tests.support import EIGHT, WATCH, blokpost, line_of, row_of_posts


@pytest.fixture
def boards():
    def make(text, keyless=()):
        line, clock = line_of(text), ManualClock(EIGHT)
        rings = {p: HeadOffice(line, clock, None, {}).keyring(p) for p in line.members}
        rings |= {post: Keyring({}, rings[post].own) for post in keyless}
        made = {post: Board(line, post, None, clock, ring) for post, ring in rings.items()}
        return {post: stack.enter_context(closing(board)) for post, board in made.items()}

    with ExitStack() as stack:
        yield make


def publish(board, words):
    board.clock.advance(1000)
    return requests.publish(board, parse_action(f"publish {words}"), "")


def pass_on(sender, receiver):
    for _again in range(2):
        receiver.take((p.cover, sender.packed(p.id)) for p in sender.to_pass_on())


def texts(board):
    return [notice.text for _pinned, notice in board.all_of(Notice)]


@pytest.mark.parametrize("seed", range(4))
def test_all_end_with_the_same_versions_over_links_that_lose_double_and_reorder(boards, seed):
    dice, all_ = random.Random(seed), boards(row_of_posts(3))
    carriers, wire = {post: Carrier(board) for post, board in all_.items()}, []
    peers, latest = {"1": "2", "2": "13", "3": "2"}, {}
    for turn in range(400):
        post = dice.choice("123")
        all_[post].clock.advance(500)
        if turn < 100 and dice.random() < 0.7:
            large = dice.random() < 0.1
            content = large_shelf(0.07, turn) if large else Notice(str(turn))
            pinned = all_[post].publish("" if large else str(dice.randrange(60)), content)
            latest[pinned.cover.topic] = pinned.id
        wire += [(post, *sent) for sent in carriers[post].frames(peers[post])]
        dice.shuffle(wire)
        for _frame in range(min(len(wire), 4)):
            sender, receiver, data = wire[-1] if dice.random() < 0.1 else wire.pop()
            if dice.random() > 0.15 and (answer := carriers[receiver].receive(sender, data)):
                wire.append((receiver, sender, answer))
    for board in all_.values():
        assert {topic: pinned.id for topic, pinned in board.current.items()} == latest


def test_what_a_stolen_key_signs_afterwards_is_void_also_where_it_came_first(boards):
    one, two, stolen = boards(row_of_posts(3)).values()
    subject = publish(stolen, "notice Echt").cover.subject
    pass_on(stolen, one)
    publish(one, "withdraw-key post=3")
    publish(stolen, f"notice of={subject} Vals"), publish(stolen, "withdraw-key post=1")
    pass_on(stolen, two), pass_on(one, two), pass_on(stolen, one), pass_on(two, one)
    assert texts(one) == texts(two) == ["Echt"]
    assert one.withdrawn.keys() == two.withdrawn.keys() == {stolen.keyring.own()[0]}


def test_beside_a_desk_a_post_can_withdraw_only_the_desks_key(boards):
    one, two, desk = boards(row_of_posts(2) + WATCH).values()
    with pytest.raises(Exception, match="only the chief's desk publishes"):
        publish(one, "withdraw-key post=2")
    publish(one, "withdraw-key post=W"), pass_on(one, two)
    publish(desk, "notice Vals"), pass_on(desk, two)
    assert texts(two) == []


def test_a_file_from_a_stranger_is_taken_once_his_fingerprint_is_given(boards, tmp_path):
    one, two = boards(row_of_posts(2), keyless="2").values()
    publish(one, "notice Een"), parcel.save(one, first := tmp_path / "first")
    digits = fingerprint(one.keyring.own()[0])
    assert parcel.take(two, first, "123").strangers == {"1": digits} and texts(two) == []
    assert parcel.take(two, first, digits).taken == 1
    publish(one, "notice of=1-260314-0800 Twee"), parcel.save(one, second := tmp_path / "second")
    assert [parcel.take(two, file).taken for file in (second, first)] == [1, 0]
    assert texts(two) == ["Twee"]
    second.write_bytes(second.read_bytes()[:-9])
    with pytest.raises(FileError, match="cut short"):
        parcel.take(two, second)


def test_the_command_refuses_another_kind_of_file(tmp_path):
    (line := tmp_path / "line.toml").write_text(row_of_posts(2))
    done = blokpost("parcel", line, "--post", 1, "--data", tmp_path / "1", "--take", line)
    assert (done.returncode, "is not a file of publications" in done.stderr) == (2, True)
