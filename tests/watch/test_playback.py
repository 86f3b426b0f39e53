import random
from contextlib import closing

import pytest

from blokpost.books import playback
from blokpost.books.playback import Playback
from blokpost.watch.archive import Facts
from blokpost.watch.record import Record
from tests.support import EIGHT, REPORT

STEPS = (
    *(f"{code} {{train}} @{{peer}}" for code in ["A", "B", "C", "Cz", "D", "Dz"] * 6),
    *(
        f"{code} {{train}} @{{peer}}"
        for code in ("X", "E", "Ez", "F", "Fz", "SOS2", "SOSz", "all-clear", "agree")
    ),
    "note {train}",
    "sign-on N{train}",
    "here {train}",
    "gone {train}",
    f"form E376 train={{train}} {REPORT}",
)


@pytest.mark.parametrize(("seed", "name"), list(enumerate(("double", "single", "crossing"))))
def test_playback_to_any_entry_is_what_the_post_had_then(
    railway, tmp_path, monkeypatch, seed, name
):
    monkeypatch.setattr(playback, "EVERY", 7)
    line, dice = railway(name, tmp_path), random.Random(seed)
    post, had = list(line.posts.values())[1], {}

    def note():
        books = {b.key: post.books.between(b.key, 0, b.count) for b in post.state.books}
        had[post.head.seq] = line.clock.at, post.state, books

    for nth in range(2500):
        actor = dice.choice(list(line.posts))
        peer, head = dice.choice(list(line.posts[actor].line.neighbours(actor))), post.head
        line.clock.at += 500
        line.act(actor, dice.choice(STEPS).format(train=dice.randint(1, 3), peer=peer))
        if post.head != head:
            note()
        if nth == 1000:  # the index is made in two goes
            with closing(Playback(post.books)) as early:
                early.update()
    assert len(had) > 100
    with closing(Playback(post.books)) as played:
        played.update()
        for seq, (at, state, books) in had.items():
            assert played.after(seq) == played.at(at + 499) == (seq, state)
            assert {key: played.book(played.after(seq), key) for key in books} == books


def test_playback_shows_the_whole_day_and_never_fewer_than_fifty_lines(railway):
    line = railway("paper")
    line.do(f"{'4 note gisteren;' * 20} wait 1440; 4 note vroeg; wait 1; {'4 note later;' * 70}")
    books = line.posts["4"].books
    key = line.lines("4", "note")[0].book
    with closing(Playback(books)) as played:
        played.update()
        late = played.book(played.at(line.clock.at), key)
        early = played.book(played.after(late[39].seq), key)
    assert [x.text for x in late] == ["vroeg", *["later"] * 70]
    assert [x.text for x in early] == [*["gisteren"] * 10, "vroeg", *["later"] * 39]


@pytest.mark.parametrize("spoil", ["other books", "damage"])
def test_an_index_that_does_not_fit_is_made_again(railway, tmp_path, spoil):
    one, other = (railway("double", tmp_path / name) for name in "ab")
    one.do("enter 1 3 4"), other.do("wait 1; enter 2 5 4; enter 3 4 5")
    with closing(Playback(one.posts["4"].books)) as played:
        played.update()
    index = (tmp_path / "a/4" / playback.FILE_NAME).read_bytes()
    (tmp_path / "b/4" / playback.FILE_NAME).write_bytes(
        index if spoil == "other books" else b"x" * 999
    )
    with closing(Playback(other.posts["4"].books)) as played:
        played.update()
        assert not played.at(EIGHT + 1).state.exchanges
        assert played.at(other.clock.at).state == other.posts["4"].state


def test_a_clock_that_was_ahead_is_allowed_for_and_a_copy_ends_where_it_was_last_heard(railway):
    line = railway("double")
    line.do("wait 10; enter 1 3 4")
    books, entered = {"4": line.posts["4"].books}, line.clock.at - 120_000
    facts = {"4": Facts("4", heard=entered, clocks=[(0, 120_000)])}
    with Record(line.posts["4"].line, books, facts) as record:
        record.prepare()
        seen = [
            record.sights(at, record.moments(at))["4"]
            for at in (entered - 1, entered, entered + 60_000)
        ]
    assert [(len(sight.scene.holds), sight.fresh) for sight in seen] == [
        (0, True),
        (1, True),
        (1, False),
    ]
