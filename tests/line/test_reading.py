"""Line files and scripts."""

import pytest

from blokpost import samples
from blokpost.line.reading import load_line, parse_line
from blokpost.times import parse_date
from tests.support import SCENARIOS

TEXT = (SCENARIOS / "lines" / "double.toml").read_text().replace("Blok 4", "Liège – Hé")


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_any_editors_file_gives_the_same_line(tmp_path, encoding, ending):
    (tmp_path / "line.toml").write_bytes(TEXT.replace("\n", ending).encode(encoding))
    assert load_line(tmp_path / "line.toml") == parse_line(TEXT)


def test_case_quotes_and_a_decimal_comma_do_not_matter():
    loose = (
        TEXT.replace("[[post]]", "[[Post]]")
        .replace('id = "4"', "ID = 4")
        .replace("= 4\n\n", '= "4,0"\n\n')
    )
    assert parse_line(loose) == parse_line(TEXT)


@pytest.mark.parametrize("name", samples.NAMES)
def test_every_sample_line_runs(railway, name):
    assert all(post.state.on_duty for post in railway(f"sample:{name}").posts.values())


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('id = "5"', 'id = "4"', "line 15: [[post]] no. 3: the id “4” is used twice"),
        ('to = "5"', 'to = "6"', "line 27: [[section]] no. 2: “to” names “6”, which is no post"),
        (
            "tracks = 2",
            "traks = 2",
            "line 22: [[section]] no. 1: unknown key “traks”. Did you mean “tracks”?",
        ),
        ("B = 22", "B = 23", "line 12: [[post]] no. 2: a V 478 B has no line 23"),
        ('line = "52"', 'line = "52', "line 2: this is not valid TOML"),
        ('id = "3"', 'id = "../3"', "line 5: [[post]] no. 1: the id “../3” must be"),
        ('line = "52"', 'timezone = "Brussel"', "line 2: “Brussel” is not a time zone"),
    ],
)
def test_a_faulty_line_gets_file_place_and_cause(tmp_path, command, old, new, words):
    (path := tmp_path / "line.toml").write_text(TEXT.replace(old, new), "utf-8")
    assert (
        f"{path}, {words}"
        in command("replay", path, SCENARIOS / "block-x-and-e.txt", status=2).stderr
    )


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("25:00 4 A 1 @5", "line 1: “25:00” is not a time"),
        ("# ok\n08:00 9 A 1 @5", "line 2: There is no post “9”"),
        ("08:00 4 Q 1", "line 1: “q” is no announcement"),
        ("date 2026-03-29\n02:30 4 note x", "line 2: 02:30 does not exist"),
        ("08:00 * cut 4", "line 1: After * comes"),
    ],
)
def test_a_faulty_script_gets_file_place_and_cause(tmp_path, command, rows, words):
    (path := tmp_path / "script.txt").write_text(rows)
    assert (
        f"{path}, {words}"
        in command("replay", SCENARIOS / "lines" / "double.toml", path, status=2).stderr
    )


def test_a_file_past_the_limit_is_refused(tmp_path, command):
    (path := tmp_path / "line.toml").write_text("#" * 1_000_001)
    assert "limit of 1 MB" in command("replay", path, path, status=2).stderr


@pytest.mark.parametrize("name", ["Liège".encode() + b"\xe9", "Льеж".encode("cp1251")])
def test_a_mixed_or_foreign_encoding_is_refused_not_garbled(tmp_path, command, name):
    (path := tmp_path / "line.toml").write_bytes(b'line = "52"\nname = "' + name + b'"')
    assert "line 2: its letters" in command("replay", path, path, status=2).stderr


@pytest.mark.parametrize(
    "typed", ["2026-03-04", "4/3/26", "4 maart 2026", "04-Mar-2026", "4 mars 2026"]
)
def test_date_spellings(typed):
    assert parse_date(typed).isoformat() == "2026-03-04"
