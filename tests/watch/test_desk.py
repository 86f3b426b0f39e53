"""What the desk copies, shows and cannot do."""

import json
import re
import shutil
from datetime import timedelta

import pdfplumber
import pytest
from msgspec.structs import replace

from blokpost import care, samples
from blokpost.books.journal import ORIGIN, chain
from blokpost.books.reading import Books
from blokpost.books.settings import Settings
from blokpost.books.store import Store
from blokpost.books.verifying import verify
from blokpost.errors import FileError, LinkError
from blokpost.line.reading import parse_line
from blokpost.link import frames, protocol
from blokpost.link.journal_copy import Copy
from blokpost.times import local
from blokpost.timetable.model import Call, Run
from blokpost.timetable.shelf import Shelf, Source, save_shelf
from blokpost.views.whole_line import Sight, WholeLine
from tests.support import REPORT, ROOT, WATCH
from tests.watch.watched import ENTER
from ui.watch.chores import Chores


def today(line):
    return local(line.desk.clock.now(), line.line.timezone)


def test_a_desk_changes_nothing_that_posts_must_agree_on():
    text = samples.text_of("double")
    without, watched = parse_line(text), parse_line(text + WATCH)
    assert protocol.digest(without, False) == protocol.digest(watched, False)
    assert (watched.posts, watched.watch.id) == (without.posts, "W")
    for more, words in (
        (WATCH.replace('"W"', '"X"'), "at most one"),
        ('[[section]]\nfrom = "5"\nto = "W"\ntracks = 1\nminutes = 1\n', "no post"),
    ):
        with pytest.raises(FileError, match=words):
            parse_line(text + WATCH + more)


def test_it_catches_up_and_shows_trains_delays_alarms_and_who_is_on_duty(watched):
    line = watched(None, False)
    for nth in range(60):
        line.stations["3"].act(f"note {nth}"), line.stations["3"].act(f"note again {nth}")
    line.do(ENTER)
    line.open_desk()
    minute = (now := today(line)).hour * 60 + now.minute + 24 * 60 - 30
    calls = (Call("3", *[minute % 1440] * 2), Call("4", *[minute % 1440 + 4] * 2))
    runs = (Run("1628", (1, 2, 3, 4, 5, 6, 7), calls),)
    save_shelf(line.folder / "5", Shelf((Source("t.csv", runs),)))
    line.do("4 SOS2 1628 @3")
    line.copied()
    whole = line.whole_line()
    assert "free" not in [rail.state for rail in line.rails()[:2] if "1628" in str(rail.words)]
    assert [rail.state for rail in line.rails()[2:]] == ["free", "free"]
    [train], [alarm] = whole.trains(), whole.alarms()
    assert (train.number, str(train.delay)[:2]) in (("1628", "+2"), ("1628", "+3"))
    assert "from Blok 4" in str(alarm) and str(whole.post("5")[0]) == "Peeters"


def test_what_it_has_not_heard_lately_is_unknown_with_its_age(watched, monkeypatch):
    monkeypatch.setattr("blokpost.watch.follower.LATELY", 1800)
    line = watched()
    assert {rail.state for rail in line.rails()} == {"unknown"}
    line.do(ENTER), line.copied(), line.stop("4")
    line.until(lambda: not line.desk.is_up("4"))
    assert sorted(rail.state for rail in line.rails()) == ["occupied", *["unknown"] * 3]
    assert all(re.search(r"(unknown for|\?) \d+ s", str(rail.words)) for rail in line.rails())
    line.stop("3"), line.desk.close(), line.open_desk()
    assert {rail.state for rail in line.rails()} == {"unknown"}
    assert any("1628" in str(rail.words) and " s" in str(rail.words) for rail in line.rails())


def test_between_paper_posts_nothing_is_free(watched):
    text = samples.text_of("double")
    line = watched(
        text.replace('id = "4"', 'id = "4"\npaper = true').replace(
            'id = "5"', 'id = "5"\npaper = true'
        )
    )
    line.copied()
    assert [rail.state for rail in line.rails()] == ["free", "free", "unknown", "unknown"]


def test_a_post_takes_no_announcement_from_the_desks_key(watched):
    line = watched()
    line.copied()
    sender, receiver = line.stations.pop("3").post, line.stations["4"].post
    sender.act("A 1628 @4")
    [packet], before = (
        [json.loads(data) for to, data in sender.packets() if to == "4"],
        receiver.head,
    )
    for name in ("3", "W"):
        assert line.desk.transport.send("4", json.dumps(packet | {"sender": name}).encode())
    heard = line.desk.followers["4"].facts.heard
    line.until(lambda: line.desk.followers["4"].facts.heard > heard + 1000)
    assert receiver.head == before and "W" not in receiver.ledger.channels


@pytest.mark.parametrize(("notes", "words"), [(0, "went back"), (9, "was rewritten")])
def test_a_journal_that_changed_is_reported_and_both_are_kept(watched, command, notes, words):
    line = watched()
    line.do(f"{ENTER}; 5 form E376 9 {REPORT} @4")
    backup = care.back_up(line.folder / "5")
    line.do("5 note one; 5 note two; 5 note three"), line.copied()
    lost = line.stations["5"].post.head
    line.stop("5"), line.stop("4")
    shutil.copy(backup, line.folder / "5" / "blokpost.sqlite")
    station = line.open("5")
    for nth in range(notes):
        station.act(f"note other {nth}")
    line.copied()
    assert f"Blok 5 {words}" in line.warnings()
    command("verify", "--data", line.data / "copies/5/1", "--head", f"{lost.seq}:{lost.hash}")
    command("verify", "--data", line.data, "--post", "5")
    assert "free" not in [rail.state for rail in line.rails()[2:]]
    day = ("--data", line.data, "--date", f"{today(line):%F}", "--language", "en")
    command("export", *day, "-o", log := line.folder / "log.csv")
    command("export", *day, "-o", line.folder / "log.pdf")
    assert "Note: three;from another version" in log.read_text("utf-8")
    command("export", *day, "-o", log := line.folder / "log.json")
    assert log.read_text("utf-8").count('"kind": "E376"') == 1
    command("dossier", *day, "-o", line.folder / "d.pdf")
    with pdfplumber.open(line.folder / "d.pdf") as pdf:
        assert "Note: three" in "".join(page.extract_text() for page in pdf.pages)
    line.desk.mark_seen([])
    assert words in line.warnings()
    line.desk.mark_seen([warning.message for warning in line.desk.warnings()])
    assert line.warnings() == ""


def test_an_entry_that_does_not_fit_the_chain_is_not_copied(railway, tmp_path):
    batch = frames.answer(railway("double").posts["4"].ledger.journal, frames.Ask(ORIGIN))
    *sound, (body, stated) = batch.rows
    forged = body.replace("Peeters", "Maes")
    for post, rows in (
        ("4", (*sound, (forged, stated))),
        ("4", (("{}", chain(ORIGIN, "{}").hash),)),
        ("3", batch.rows),
    ):
        copy = Copy(tmp_path / post, post)
        with pytest.raises(LinkError):
            copy.take(replace(batch, rows=rows))
        assert copy.journal.head() == ORIGIN
        copy.close()


def test_books_of_the_last_release_are_copied_as_they_were_written(tmp_path):
    source = next((ROOT / "tests/fixtures/0.1.0").rglob("*.sqlite"))
    (old := tmp_path / "old").mkdir()
    shutil.copy(source, old / "blokpost.sqlite")
    with Store(old) as store:
        books = Books(store)
        copy = Copy(tmp_path / "copy", books.setup.post)
        while (batch := frames.answer(books.journal, frames.Ask(copy.head))).rows:
            copy.take(batch)
        assert (verify(copy.store).fault, list(copy.books().all())) == (None, list(books.all()))
        copy.close()


def test_the_whole_lines_log_and_a_trains_dossier(watched, command, tmp_path):
    line = watched()
    line.do(f"{ENTER}; 4 A 77 @5; 3 form E376 train=1628 {REPORT}")
    line.copied()
    day = ("--data", line.data, "--date", f"{today(line):%F}", "--language", "en")
    for kind in ("csv", "json", "xlsx", "pdf"):
        command("export", *day, "-o", tmp_path / f"log.{kind}")
    posts = json.loads((tmp_path / "log.json").read_text("utf-8"))["posts"]
    assert [post["post"] for post in posts] == ["3", "4", "5"]
    assert (tmp_path / "log.csv").read_text("utf-8").count(";C;1628;Cz;") == 2
    command("dossier", *day, "--train", "1628", "-o", tmp_path / "d.pdf")
    with pdfplumber.open(tmp_path / "d.pdf") as pdf:
        text = "\n".join(page.extract_text() for page in pdf.pages)
    assert text.count("entries are sound") == 3 and "Differing: 0" in text and " A 77" not in text
    assert re.findall(r"Blok (\d) .* ([AC]) 1628", text) == [
        ("3", "A"),
        ("4", "A"),
        ("3", "C"),
        ("4", "C"),
    ]
    assert "E 376 · 1" in text and "Trains of" in text
    refused = command("dossier", *day, "--train", "9", "-o", tmp_path / "e.pdf", status=2)
    assert "No book has train 9" in refused.stderr


def test_a_dossier_takes_its_last_minute_whole_and_the_language_before_it(command, tmp_path):
    line_file, script = tmp_path / "line.toml", tmp_path / "script.txt"
    line_file.write_text(samples.text_of("double"), "utf-8")
    script.write_text(
        "date 2026-03-14\n08:00:00 4 sign-on Peeters\n08:10:59 4 A 71 @5\n08:11:00 4 A 72 @3\n"
    )
    command("replay", line_file, script, "--data", tmp_path)
    period = ("--data", tmp_path / "4", "--line", line_file, "--date", "2026-03-14", "--to", "8:10")
    command("--language", "en", "dossier", *period, "-o", tmp_path / "d.pdf")
    with pdfplumber.open(tmp_path / "d.pdf") as pdf:
        text = "\n".join(page.extract_text() for page in pdf.pages)
    assert "entries are sound" in text and " A 71" in text and " A 72" not in text


def test_a_days_log_is_written_by_itself_and_again_when_more_comes_in(watched, tmp_path):
    line = watched()
    chores, tomorrow = (
        Chores(line.desk, Settings(), lambda: "en"),
        today(line).date() + timedelta(1),
    )
    for count, steps in enumerate((ENTER, "4 A 1628 @5"), 1):
        line.do(steps), line.copied()
        chores._write_logs(tmp_path / "logs", tomorrow)
        [log] = tmp_path.glob("logs/*.csv")
        assert log.read_text("utf-8").count(";A;1628;") == 2 * count


def test_a_post_that_comes_back_with_empty_books_frees_nothing(watched):
    line = watched(samples.text_of("paper"))
    line.do("4 A 11 @5; 4 heard B 11 nr=6 @5; 4 C 11 @5"), line.copied(), line.stop("4")
    (line.folder / "4" / "blokpost.sqlite").unlink()
    line.open("4"), line.copied()
    assert {rail.state for rail in line.rails()} == {"unknown"}
    assert [train.number for train in line.whole_line().trains()] == ["11"]
    assert line.stations["4"].feed.replacement.go_on_without("Claes", "") is None
    line.do("4 sign-on Maes; 4 A 15 @3"), line.copied()
    assert "free" not in [rail.state for rail in line.rails()]


def test_a_train_out_of_a_siding_is_listed(railway):
    line = railway("siding")
    for steps in ("Y Aa 16 @{0}; {0} Ba 16 @Y", "Y Da 16 leaves=8 @{0}; {0} Daz 16 @Y"):
        line.do(steps.format(7)), line.do(steps.format(8))
    sights = {name: Sight(post.scene(), True, 1) for name, post in line.posts.items()}
    [train] = WholeLine(line.posts["7"].line, sights, line.clock.at, []).trains()
    assert str(train.where).startswith("from Blok 7 to Blok 8")
