"""A post's computer or the desk's is lost, and another takes its place."""

import errno
import json

import pytest

from blokpost import care, replacement
from blokpost.errors import FileError
from blokpost.link import keys, predecessor
from blokpost.noticeboard import news
from blokpost.rules.actions import parse_action
from blokpost.timetable.model import Call, Run
from blokpost.timetable.shelf import Shelf, Source, load_shelf, save_shelf
from blokpost.views import status
from tests.watch.watched import ENTER
from ui.commands.returning import Fetched, ReturningBooks


@pytest.fixture(autouse=True)
def hurried(monkeypatch):
    for name, value in {
        "feed.GATHER": 0,
        "feed.HEARTBEAT": 0.02,
        "feed.PACE": 0,
        "feed.RIGHT_OF_WAY": 0,
        "feed.LARGEST_TIMETABLE": 400,
        "link.timetable_copy.PART": 4000,
        "link.timetable_copy.REPEAT": 0.05,
        "link.channel.HEARTBEAT": 30,
        "link.transport.PATIENCE": 0.15,
        "replacement.ASK_AGAIN": 0.05,
        "noticeboard.carrier.REPEAT": 50,
        "watch.follower.ASK_AGAIN": 50,
    }.items():
        monkeypatch.setattr(f"blokpost.{name}", value)


def timetable(name, count):
    runs = (Run(str(n), (1, 2), (Call("3", n, n), Call("4", n + 4, n + 4))) for n in range(count))
    return Shelf((Source(name, tuple(runs)),))


def publish(line, *typed):
    for each in typed:
        line.desk.publish(parse_action(f"publish {each}"))


def fetched(line, post):
    feed = line.stations[post].feed
    line.until(lambda: feed.lost)
    fetch = feed.take_back()
    line.until(lambda: fetch.done or fetch.fault)
    return fetch


def rule(station, action="A 77 @5"):
    return station.post.check(parse_action(action)).refusal.rule


def test_a_lost_post_gets_all_back_and_the_others_do_not_stop(watched, monkeypatch):
    line = watched()
    save_shelf(line.data, timetable("published", 2))
    publish(line, "timetable", "notice Mind the gap")
    old = line.stations["4"]
    line.until(lambda: old.post.office and len(news.unread(old.post.office.board, "4", "x")) == 2)
    line.do(f"4 read; 4 staff role=chief new-pin=1234 Claes; {ENTER}")
    save_shelf(line.folder / "4", own := timetable("imported here", 200))
    line.copied()
    line.until(lambda: line.desk.followers["4"].facts.timetable)
    line.until(lambda: news.readers(line.desk.office.board))
    head = old.post.head
    line.stop("4"), publish(line, "withdraw-key post=4", "extra train=900 from=3 to=5 time=23:00")
    line.desk.close(), line.pair_new_computer("4"), line.open_desk()

    new = line.open("4")
    assert new.act("sign-on Maes").ok and rule(new) == "N7"  # before it has heard anybody
    line.until(lambda: new.is_up("3") and new.is_up("5"))
    line.do("4 heard Kr 9 nr=7 @5; 4 SOS1 @5"), line.desk.mark_seen(), line.copied()
    with monkeypatch.context() as patch:
        patch.setattr("blokpost.link.timetable_copy.put_in_place", full)
        assert "No space" in str(fetched(line, "4").fault)
    fetched(line, "4").finish(), line.stop("4")
    with monkeypatch.context() as patch, pytest.raises(FileError, match="No space"):
        patch.setattr(care, "put_in_place", full)  # the new books are already set aside
        replacement.put_back(line.folder / "4")
    assert line.open("4").feed.replacement.awaits
    fetched(line, "4").finish(), line.stop("4"), replacement.put_back(line.folder / "4")

    post = (new := line.open("4")).post
    assert post.ledger.journal.has(head) and post.state.member("Claes").chief
    assert rule(new) == "N3" and not predecessor.noted(line.folder / "4")
    shelf = load_shelf(line.folder / "4")
    assert (shelf.sources, [change.train for change in shelf.changes]) == (own.sources, ["900"])
    unread = news.unread(post.office.board, "4", "Peeters")
    assert [each.pinned.cover.kind for each in unread] == ["train"]


def full(*paths):
    raise OSError(errno.ENOSPC, "No space left on device")


def test_without_the_desk_a_neighbour_shows_the_loss_and_a_chief_decides(watched):
    line = watched(None, False)
    line.do(ENTER), line.wipe("4")
    new = line.open("4")
    assert new.act("sign-on Maes").ok
    line.until(lambda: new.feed.replacement.awaits)
    line.stop("4")
    new = line.open("4")
    assert new.act("staff role=chief new-pin=1234 Claes").ok
    assert [rule(new, typed) for typed in ("A 7 @5", "invite 7 @3", "settle @3")] == ["N7"] * 3
    assert "desk does not answer" in str(next(status.warnings(new)).message)
    assert new.feed.replacement.go_on_without("Claes", "9999").rule == "who"
    assert new.feed.replacement.go_on_without("claes", "1234") is None
    line.stop("4")
    new = line.open("4")
    assert rule(new, "A 7 @3") == "N3"
    assert [x.subject for x in new.post.books.all() if x.kind == "without-books"] == ["Claes"]


def test_new_books_listen_before_their_first_announcement(watched, monkeypatch, capsys):
    line = watched()
    line.do("4 staff role=chief new-pin=1234 Claes"), line.copied(), line.wipe("4")
    new = line.open("4")
    monkeypatch.setattr("zmq.select", lambda *given: line.desk.pump())
    assert new.act("sign-on Maes").ok and new.act("A 7 @5").refusal.rule == "N7"
    typed = ["SOS1 @5"]
    console = ReturningBooks(new, lambda: typed, lambda entries: None)
    assert console.takes("books take") and console.takes("books without")
    assert [json.loads(row)["ok"] for row in capsys.readouterr().out.splitlines()] == [False] * 2
    typed.clear()
    with pytest.raises(Fetched):
        console.takes("books take")
    assert new.feed.fetch.copy.state.member("Claes")  # though nothing was ever exchanged


@pytest.mark.parametrize("withdrawn", [True, False])
def test_the_desk_itself_is_replaced(watched, withdrawn):
    line = watched()
    save_shelf(line.data, shelf := timetable("summer", 3))
    publish(line, "timetable", "notice Mind the gap", "staff role=chief new-pin=1234 Claes")
    line.until(lambda: all(each.post.state.staff for each in line.stations.values()))
    line.do(f"3 read; {ENTER}")
    old_key = keys.load_key(line.data)
    line.desk.close()
    line.desk = None
    if withdrawn:
        line.do("4 publish withdraw-key post=W chief=Claes pin=1234")
    line.pair_new_computer("W")
    for post in "345":  # each accepts the changed line
        line.stop(post), line.open(post)
    line.open_desk()
    board = line.desk.office.board
    line.until(lambda: all(map(line.desk.office.carrier.has_all_of, "345")))
    assert ("Take them over" in line.warnings()) != withdrawn
    publish(line, "withdraw-key post=W earlier=yes")
    line.until(lambda: load_shelf(line.data).sources == shelf.sources and news.readers(board))
    publish(line, "staff new-pin=4321 Maes")
    line.until(lambda: all(each.post.state.member("Maes") for each in line.stations.values()))
    line.copied()
    assert [list(names) for names in news.readers(board).values()] == [["Peeters"]] * 2
    assert "Mind the gap" in [each.text for each in news.postings(board)]
    assert line.warnings() == "" and line.stations["5"].post.state.member("Claes")
    assert all(old_key[0] in s.post.office.board.withdrawn for s in line.stations.values())
