"""What released versions stored and sent. The fixtures are never made anew."""

import json
import shutil
from datetime import date

import pytest

from blokpost.books.settings import load_settings
from blokpost.books.verifying import verify
from blokpost.line.changes import edition
from blokpost.line.reading import load_line
from blokpost.link import frames
from blokpost.post import Post
from blokpost.timetable.shelf import load_shelf
from blokpost.watch.archive import Archive
from blokpost.watch.record import Record
from tests.support import RESTART, ROOT


def rows(path):
    return [json.loads(row) for row in path.read_text("utf-8").splitlines()]


@pytest.fixture
def old(tmp_path):
    return shutil.copytree(ROOT / "tests" / "fixtures" / "0.1.0", tmp_path / "old")


@pytest.fixture
def post(old):
    with Post(load_line(old / "line.toml"), "4", old / "4", linked="35") as post:
        yield post


def test_the_books_of_0_1_0_open_whole(old, post):
    assert verify(post.store).fault is None
    for line, stored in zip(post.books.all(), rows(old / "lines.jsonl"), strict=True):
        wording = {"text": None, "remark": None}
        assert (post.books.record(line, "en") | wording).items() >= (stored | wording).items()
    assert [(kind, x.train) for kind, x in post.scene().movements] == [
        ("occupied", "1628"),
        ("asked", "1627"),
    ]
    assert [(form.voided, form.prints) for form in post.books.forms()] == [(True, 1)]
    assert post.act("void book=1 line=1 chief=Maes pin=1234 Proef").ok
    assert (load_settings(old / "4").theme, len(load_shelf(old / "4").runs())) == ("night", 4)


def test_the_packets_of_0_1_0_are_understood(old, post):
    run = json.loads(dict(post.packets())["5"])["run"]
    for packet in rows(old / "packets-from-5.jsonl") * 2:
        post.receive("5", json.dumps(packet | {"echo": run}).encode())
    assert [(x.announcement, x.train, x.answer, x.text) for x in post.books.all()][-5:] == [
        ("A", "1627", "B", None),
        ("A", "1630", None, None),
        ("E", "1630", None, None),
        ("Ao", "1632", None, "2"),
        ("SOS5", "1634", None, None),
    ]
    assert post.state.disputes == ()


def test_what_stood_in_0_1_0_stands_after_the_upgrade(tmp_path, railway):
    """A train in distress, an order without its B, and a protection."""
    old = shutil.copytree(ROOT / "tests" / "fixtures" / "0.1.0-standing", tmp_path / "old")
    line = railway((old / "line.toml").read_text("utf-8"), old, sign_on=False)
    books = line.posts["4"].books
    assert [books.record(x, "en") for x in books.all()] == rows(old / "lines.jsonl")
    assert line.held("3") == ["distress 1628 3>4", "occupied 1628 3>4"]
    assert line.held("5") == ["order 1630 4>5", "protection 9 5>4"]
    assert line.held("4") == sorted(line.held("3") + line.held("5"))
    assert len(list((old / "4" / "backups").glob("*before-upgrade*"))) == 1
    line.do(f"4 D 1628 @3 !H4; 4 form E377 follows=1 {RESTART}; leave 1628 3 4; 5 A 1 @4 !F10")
    line.do("4 void-form form=2 Terug; 4 form E374 follows=4 driver=Maes read_back=yes; restart 4")
    assert [line.held(post) for post in "345"] == [[], [], []]
    assert [verify(post.store).fault for post in line.posts.values()] == [None] * 3


def test_what_0_2_0_stored_and_sent_is_understood(tmp_path):
    old = shutil.copytree(ROOT / "tests" / "fixtures" / "0.2.0", tmp_path / "old")
    line, archive = load_line(old / "line.toml"), Archive(old / "W")
    with Post(line, "4", old / "4") as post, Record.of(archive.line(), old / "W") as desk:
        for books in (post.books, desk.books["4"]):
            assert verify(books.store).fault is None
            for written, stored in zip(books.all(), rows(old / "lines.jsonl"), strict=True):
                wording = {"text": None, "remark": None}
                assert (books.record(written, "en") | wording).items() >= (stored | wording).items()
        held = sorted(f"{hold.kind} {hold.rail}" for hold in post.scene().holds if hold.rail)
        assert held == ["distress 3>4", "occupied 3>4", "occupied 5>4", "runaway 5>4", "works 4>5"]
        assert post.scene().here("50").place.track == "2" and post.vouch("Maes", "1234") is None
        ask, batch = map(frames.unpack, (old / "frames.txt").read_bytes().splitlines())
        assert frames.answer(post.ledger.journal, ask).rows[: len(batch.rows)] == batch.rows
        run = json.loads(dict(post.packets())["5"])["run"]
        for packet in rows(old / "packets-from-5.jsonl"):
            post.receive("5", json.dumps(packet | {"echo": run}).encode())
        assert [x.announcement for x in post.books.all()][-2:] == ["all-clear", "close-track"]
    runs = load_shelf(old / "4").runs()
    assert [run.runs_on(date(2026, 8, 15)) for run in runs] == [False, True]
    assert load_settings(old / "4").discovery and edition(line.text) and line.watch.id == "W"
