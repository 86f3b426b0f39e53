"""`verify`, `compare`, `backup` and `restore`."""

import os
import shutil
import sqlite3
from contextlib import closing
from datetime import date, timedelta
from pathlib import PureWindowsPath

import pytest

from blokpost import care
from blokpost.books import backup, line_check, verifying
from blokpost.books.store import FILE_NAME, Store, file_uri
from blokpost.views import diagram


@pytest.fixture
def line(railway, tmp_path):
    line = railway("sample:double", tmp_path)
    line.do("4 A 1628 @5; 5 B 1628 @4; 4 form S422 1628; 4 C 1628 @5; 5 Cz 1628 @4")
    return line


def tamper(folder, statements):
    """As a forger would: the triggers are put back afterwards."""
    with closing(sqlite3.connect(folder / FILE_NAME)) as db:
        triggers = db.execute(
            "SELECT name, sql FROM sqlite_master WHERE type = 'trigger'"
        ).fetchall()
        drops = "".join(f"DROP TRIGGER {name};" for name, _sql in triggers)
        db.executescript(f"{drops} {statements}; {';'.join(sql for _name, sql in triggers)}")


def tracks(post):
    strips = diagram.strips(post.scene(), post.unconfirmed())
    return {track.state for strip in strips for track in strip.tracks}


@pytest.mark.parametrize(
    ("statements", "entry"),
    [
        ("UPDATE journal SET body = replace(body, '1628', '1629')", 6),
        ("UPDATE journal SET at = '2026-03-14T06:00:00.000Z' WHERE seq = 7", 7),
        ("DELETE FROM journal WHERE seq = 7", 7),
        ("DELETE FROM journal WHERE seq = 11", 11),
        ("INSERT INTO journal SELECT 12, at, kind, body, hash FROM journal WHERE seq = 5", 12),
        ("UPDATE lines SET answer = 'X' WHERE answer = 'B'", 6),
        ("DELETE FROM lines WHERE announcement = 'C'", 10),
        ("UPDATE forms SET voided = 1", 8),
        ("UPDATE checkpoint SET state = replace(state, '1628', '1629')", 11),
        ("INSERT INTO outbox VALUES ('5', 9, '{}', 1)", 11),
    ],
)
def test_verify_names_the_first_bad_entry(line, tmp_path, command, statements, entry):
    assert "All 11 entries are sound" in command("verify", "--data", tmp_path / "4").stdout
    line.close()
    tamper(tmp_path / "4", statements)
    assert command("verify", "--data", tmp_path / "4", status=1).stdout.startswith(
        f"Entry {entry}:"
    )


def test_a_wholly_rewritten_journal_shows_against_a_log_and_a_neighbour(
    line, railway, tmp_path, command
):
    head = line.posts["4"].head
    line.close()
    with railway("sample:double", tmp_path / "forged") as forged:
        forged.do("4 A 1628 @5; 5 X 1628 @4; 4 note a; 4 note b; 4 note c")
    folder = tmp_path / "forged" / "4"
    command("verify", "--data", folder)
    command("verify", "--data", folder, "--head", f"{head.seq}:{head.hash}", status=1)
    command("verify", "--data", tmp_path / "4", "--head", f"{head.seq}:{head.hash}")
    assert (
        "2 exchange(s) compared, 0 differ"
        in command("compare", tmp_path / "4", tmp_path / "5").stdout
    )
    report = command("compare", folder, tmp_path / "5", status=1).stdout
    assert "2 differ" in report
    assert "whose journal no longer holds it" in report


@pytest.mark.parametrize("how", ["restore", "old copy", "empty"])
def test_a_post_that_lost_entries_never_shows_the_section_free(railway, tmp_path, command, how):
    line = railway("single", tmp_path)
    saved = command("backup", "--data", tmp_path / "8", "-o", tmp_path / "saved").stdout.strip()
    line.do("enter 1 7 8; cut 7 8")
    line.posts["8"].close()
    if how == "restore":
        assert "is kept in" in command("restore", saved, "--data", tmp_path / "8").stdout
    else:
        shutil.rmtree(tmp_path / "8")
        (tmp_path / "8").mkdir()
        if how == "old copy":
            shutil.copy(saved, tmp_path / "8" / FILE_NAME)
    line.do("restart 8; 8 sign-on Maes")
    assert tracks(line.posts["8"]) == {"disputed" if how == "restore" else "unknown"}
    line.do("mend 7 8; 8 A 2 @7 !N3")
    assert tracks(line.posts["7"]) == tracks(line.posts["8"]) == {"disputed"}
    line.do("7 settle out=1 @8; 8 settle in=1 @7; 8 A 2 @7 !B7; leave 1 7 8; enter 2 8 7")


def test_restore_refuses_what_would_do_harm(line, tmp_path, command):
    saved = command("backup", "--data", tmp_path / "4").stdout.strip()
    assert "All 11 entries" in command("verify", "--data", saved).stdout
    assert "already using" in command("restore", saved, "--data", tmp_path / "4", status=2).stderr
    line.close()
    assert "books of post 5" in command("restore", saved, "--data", tmp_path / "5", status=2).stderr
    (tmp_path / "bad").write_bytes(b"x" * 5000)
    assert (
        "not a sound backup"
        in command("restore", tmp_path / "bad", "--data", tmp_path / "4", status=2).stderr
    )
    assert "All 11 entries" in command("verify", "--data", tmp_path / "4").stdout


def test_pruning_keeps_thirty_days_and_the_first_of_each_month(tmp_path):
    days = [f"2026-{month:02}-{day:02}" for month in (1, 2, 3) for day in range(1, 21)]
    for day in days:
        backup.daily_name(tmp_path, "4", day).touch()
    other = backup.daily_name(tmp_path, "5", days[1])
    other.touch()
    backup.prune(tmp_path, "4")
    kept = [backup.daily_name(tmp_path, "4", day) for day in (days[0], days[20], *days[-30:])]
    assert set(tmp_path.iterdir()) == {other, *kept}


def test_after_ten_years_the_backups_take_under_five_times_the_books(tmp_path):
    for nth in range(1, 3651):
        day = date(2026, 1, 1) + timedelta(days=nth)
        with backup.daily_name(tmp_path, "4", day.isoformat()).open("wb") as file:
            file.truncate(60 + 27 * nth)
        backup.prune(tmp_path, "4")
        assert sum(path.stat().st_size for path in tmp_path.iterdir()) <= 5 * (60 + 27 * nth)
    ages = sorted((day - date.fromisoformat(path.stem[-10:])).days for path in tmp_path.iterdir())
    assert ages[:2] == [0, 1] and any(7 <= age <= 400 for age in ages) and ages[-1] > 3000


def test_empty_books_do_not_thin_out_the_last_backup_of_the_lost_ones(tmp_path):
    for nth, size in enumerate([*range(100, 4100, 100), *range(100, 900)]):
        day = date(2026, 1, 1) + timedelta(days=nth)
        backup.daily_name(tmp_path, "4", day.isoformat()).write_bytes(bytes(size))
        backup.prune(tmp_path, "4")
    assert [path.stat().st_size for path in tmp_path.glob("*earlier-books*")] == [4000]


def test_a_backup_is_synced_with_its_folder(line, tmp_path, monkeypatch):
    synced = []
    monkeypatch.setattr(os, "fsync", lambda descriptor: synced.append(os.fstat(descriptor).st_ino))
    made = care.back_up(tmp_path / "4")
    assert os.name == "nt" or made.parent.stat().st_ino in synced


def test_a_file_on_a_windows_share_gets_a_uri_that_sqlite_takes(line, tmp_path):
    share = file_uri(PureWindowsPath(r"\\nas\blok 4\a#1.sqlite"))
    assert share == "file:////nas/blok%204/a%231.sqlite"
    with pytest.raises(sqlite3.OperationalError, match="unable to open"):  # not "invalid authority"
        sqlite3.connect(f"{share}?mode=ro" if os.name != "nt" else "file:///?mode=ro", uri=True)


@pytest.mark.parametrize("two_processes", [False, True])
@pytest.mark.parametrize(
    ("statements", "fault"),
    [
        ("SELECT 1", None),
        ("UPDATE lines SET struck = NULL", "its book line"),
        ("UPDATE lines SET answer = NULL WHERE train = '9'", "its book line"),
        ("UPDATE lines SET struck = 'E' WHERE text = 'x'", "its book line"),
        ("UPDATE lines SET id = id + 1000 WHERE id > 20", "its book line"),
        ("UPDATE checkpoint SET state = '{}'", "the stored state"),
    ],
)
def test_verify_follows_a_line_that_is_amended_long_after(
    line, tmp_path, monkeypatch, statements, fault, two_processes
):
    monkeypatch.setattr(line_check, "WINDOW", 3)
    monkeypatch.setattr(verifying, "WORTH_A_PROCESS", 0)
    line.do(f"4 Kr 9 @5; {'4 note x;' * 20} 5 Krz 9 @4; 4 void-form form=1 Fout")
    line.close()
    tamper(tmp_path / "4", statements)
    seen = []
    with Store(tmp_path / "4", write=False) as store:
        found = verifying.verify(store, (), lambda *step: seen.append(step), two_processes).fault
    assert fault in str(found) if fault else (found, seen[-1][0]) == (None, seen[-1][1])
