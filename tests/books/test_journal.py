"""The file under a post: it only grows, and it fails safe."""

import sqlite3
from datetime import date, datetime

import pytest
from sqlite_utils import Database, Migrations

from blokpost.books import schema
from blokpost.books.formats import MIGRATIONS
from blokpost.books.store import FILE_NAME, Store
from blokpost.errors import StorageError
from blokpost.post import Post
from blokpost.times import MINUTE, instant
from tests.support import line_of, row_of_posts


@pytest.fixture
def line(railway, tmp_path):
    line = railway("double", tmp_path)
    line.do("enter 1628 4 5")
    return line


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE journal SET body = '{}'",
        "DELETE FROM journal",
        "REPLACE INTO journal SELECT * FROM journal WHERE seq = 2",
        "UPDATE lines SET train = '1'",
        "UPDATE lines SET answer = 'X' WHERE answer = 'B'",
        "DELETE FROM lines",
    ],
)
def test_triggers_refuse_changes(line, statement):
    with pytest.raises(sqlite3.IntegrityError, match="append-only"):
        line.posts["4"].store.db.execute(statement)


def test_commits_are_durable(line):
    db = line.posts["4"].store.db
    assert [
        db.execute(f"PRAGMA {name}").fetchone()[0] for name in ("journal_mode", "synchronous")
    ] == ["wal", 2]


def test_a_second_program_is_refused(line, tmp_path):
    with pytest.raises(StorageError, match="already using"):
        Post(line.line, "4", tmp_path / "4")


def test_another_posts_folder_is_refused(line, tmp_path):
    line.posts["4"].close()
    with pytest.raises(StorageError, match="books of post 4"):
        Post(line.line, "5", tmp_path / "4")


def test_the_state_is_the_same_from_the_checkpoint_and_from_the_journal(line):
    state = line.posts["4"].state
    line.do("restart 4")
    assert line.posts["4"].state == state
    with line.posts["4"].store.writing():
        line.posts["4"].store.db.execute("UPDATE checkpoint SET state = '{}'")
    line.do("restart 4; 4 A 1630 @5 !B2")
    assert line.posts["4"].state == state


def test_a_line_may_grow_but_not_lose_a_section_with_a_train_in_it(railway, tmp_path):
    with railway(row_of_posts(2), tmp_path) as line:
        line.do("enter 7 1 2")
    with Post(line_of(row_of_posts(3)), "2", tmp_path / "2") as post:
        assert post.act("A 7 @3").ok
    with pytest.raises(StorageError, match="no longer fits"):
        Post(line_of(row_of_posts(2)), "2", tmp_path / "2")


@pytest.mark.parametrize(
    "failure", ["query_only = 1", "max_page_count = 1"], ids=["read-only", "full"]
)
def test_a_disk_that_takes_nothing_refuses_and_sends_nothing(line, failure):
    post = line.posts["4"]
    post.store.db.execute(f"PRAGMA {failure}")
    while line.act("4", "note " + "x" * 200).ok:
        pass
    for nth in range(100):
        before = (post.state, post.head, len(line.lines("3")))
        if refusal := line.act("4", f"Kr {nth} @3").refusal:
            break
    assert (refusal.rule, "Work on paper" in str(refusal.message)) == ("storage", True)
    assert (post.state, post.head, len(line.lines("3"))) == before
    line.do("restart 4; 4 A 1 @3; 3 B 1 @4")


def test_what_could_not_be_stored_comes_again(line):
    line.posts["5"].store.db.execute("PRAGMA query_only = 1")
    line.do("4 Kr 9 @5")
    assert (len(line.lines("5")), bool(line.posts["5"].ledger.disk_problem)) == (2, True)
    line.posts["5"].store.db.execute("PRAGMA query_only = 0")
    line.do("mend 4 5; 5 Krz 9 @4")


@pytest.mark.parametrize(
    "damage",
    [
        lambda b: b"no database" * 500,
        lambda b: b[:100],
        lambda b: b[:9000],
        lambda b: b[:4096] + bytes(len(b) - 4096),
    ],
)
def test_a_damaged_file_is_left_as_it_is(line, tmp_path, damage):
    line.posts["4"].close()
    path = tmp_path / "4" / FILE_NAME
    path.write_bytes(damaged := damage(path.read_bytes()))
    with pytest.raises(StorageError, match="Work on paper"):
        line.restart("4")
    assert path.read_bytes() == damaged


def test_a_migration_makes_a_backup_first_and_an_older_program_keeps_out(
    line, tmp_path, monkeypatch
):
    later = Migrations("blokpost")
    later()(schema.m001_books)
    later()(schema.m002_calls)
    later(name="m999")(lambda db: db.execute("CREATE TABLE later (id)"))
    with monkeypatch.context() as patch:
        patch.setattr(schema, "migrations", later)
        patch.setattr("blokpost.books.store.MIGRATIONS", (*MIGRATIONS, "m999"))
        line.do("restart 4; 4 A 1630 @5 !B2")
    line.posts["4"].close()
    assert len(list((tmp_path / "4" / "backups").glob("*before-upgrade*"))) == 1
    with pytest.raises(StorageError, match="newer Blokpost"):
        Store(tmp_path / "4")


@pytest.mark.parametrize(
    ("day", "offset", "hours"), [("2026-03-29", "+01", 23), ("2026-10-25", "+02", 25)]
)
def test_a_day_has_23_or_25_hours(railway, day, offset, hours):
    line = railway("single")
    line.clock.at = instant(datetime.fromisoformat(f"{day}T00:00{offset}:00")) - 60 * MINUTE
    line.do("7 note x; wait 60;" * 30)
    books = line.posts["7"].books
    times = [books.cells(x)[6] for x in books.day(date.fromisoformat(day))]
    assert (len(times), times[0], times[-1], times.count("02:00")) == (
        hours,
        "00:00",
        "23:00",
        hours - 23,
    )


@pytest.mark.parametrize("restart", ["", "restart 5"])
def test_a_clock_that_goes_back_revives_no_a_and_keeps_the_order(railway, restart):
    line = railway("double")
    line.do(f"4 A 1 @5; wait 10; 5 note later; wait -9.5; {restart}; 5 B 1 @4 !B3; 5 note last")
    assert [x.text for x in line.posts["5"].books.day(date(2026, 3, 14)) if x.text] == [
        "later",
        "last",
    ]


def test_an_a_that_was_long_under_way_is_old_on_arrival(railway):
    railway("double").do("cut 4 5; 4 A 1 @5; wait 3; mend 4 5; 5 B 1 @4 !B3; 5 X 1 @4")


def test_the_names_of_the_migrations_are_those_of_the_schema():
    pending = schema.migrations.pending(Database(memory=True))
    assert tuple(migration.name for migration in pending) == MIGRATIONS
