"""A signalman reads the railway's words, and a program goes on reading ours."""

import re
import shutil
from contextlib import closing

from blokpost.books.reading import Books
from blokpost.books.store import Store
from blokpost.books.words import ACROSS
from blokpost.duty.handover import handover
from blokpost.duty.reminders import reminders
from blokpost.duty.wording import sentence
from blokpost.post import Outcome
from blokpost.replacement import Replacement
from blokpost.rules.announcements import TABLE, alarm_name, code_name
from blokpost.rules.checks import refusals
from blokpost.rules.railway.entries import Spoken
from blokpost.rules.railway.holds import HoldKind
from blokpost.text import LANGUAGES, render
from blokpost.views import calls, choices, emergencies, reports, settling
from tests.support import PROTECT, REPORT, ROOT, SCENARIOS, Railway

DOUBLE = (SCENARIOS / "lines" / "double.toml").read_text("utf-8")
NOTATION = re.compile(
    r"[→←↔=@>]|\b[3-9]-[3-9]\b|\bpost[e]? [3-9]\b|(?<!Blok)(?<![\w,]) \([3-9]\)|\bE37\d"
    r"|\b(close-track|open-track|all-clear|not-there|hand-over|in-charge|decline|settle|emerged)\b"
    r"|SOS\d(?! \(|\s—)|(irregular|onregelmatig|irrégulier) \("
)
# In English these are words too.
VERBS = re.compile(r"\b(agree|assist|returned|distress|gone|here|join|divide|stays|leaves)\b")
# Each begins on a free line. Between them they have every kind of line and of hold.
BAD_DAY = {
    "double": [
        """4 close-track track=5-4 @5 Rail; 5 agree @4; 4 hand-over track=5-4 @5 Maes
        5 A 1 @4 !H9; 5 assist 9 @4; 4 agree 9 @5; 4 hand-back track=5-4 @5 Maes
        5 E 9 @4; 4 Ez @5; 4 open-track track=5-4 @5; 5 decline @4; 4 CCV track=4-5 @5; 5 CCVz @4
        5 A 2 @4; 4 B 2 @5; 4 close-track track=9-9 @5 Rail !input; 4 settle @5; 5 settle @4
        4 settle strike=works @5; 5 settle strike=works @4""",
        f"""enter 1 3 4; 4 form E376 1 {REPORT} injured=yes if_clear=A; 4 radio 1 code=11
        4 divide 1; 4 wagons W1 track=4-5 @5; 4 not-there W1 @5; 4 wagons W2 track=4-5 @5
        4 SOS3 1 track=3-4 @3; 3 SOSz @4; 4 all-clear of=SOS3 @3; 3 agree @4; 3 SOS1 7 @4
        4 SOSz @3; 4 SOSz @3 !P13; 4 collar @5; 4 entered 8 @5; 4 settle @3; 3 settle @4
        4 Aa @5 !P4; 4 join 1/2 with=1""",
        f"""4 here 5 @5; 4 renumber 5 as=6; 4 divide 6; 4 here 7; 4 note Mist; 4 fault Lamp
        4 unseal seal=1 Los; 4 reseal seal=2 Vast; 4 void book=2 line=24 chief=Maes Fout
        4 form E374 11 stage=asked asked_time=8:00 {PROTECT} @3; 4 void-form form=1 Fout
        4 close-track track=post Werk; 4 open-track track=post; 4 Am @3; 3 Bm @4; 4 sign-off""",
        f"""4 form E374 11 stage=asked asked_time=8:00 {PROTECT} @3
        4 form E374 11 follows=1 stage=in-force read_back=yes
        4 A 1 @5; 5 B 1 @4; 4 form S422 1 signal=K @5; 4 E 1 @5; 5 Ez @4
        5 A 2 @4; 4 B 2 @5; 5 E 2 @4; 4 here 3 track=4-3
        4 form E376 3 {REPORT} obstructed=yes obstructed_line=52 obstructed_normal=Puurs @5""",
        """4 close-track track=4-5 @5 Boom; 4 covered 1 track=4-5 @5; 4 covered 1 @3 !M2
        4 remove-cable 1; 4 radio 1 code=11 read_back=no; 4 read-back 1; 4 radio-alarm Boom
        4 radio-alarm train=1 Boom; 4 danger-over 1; 4 danger-over; 4 driver-waits 1; 4 repairing 1
        4 closed-untimely signal=K; 4 instruction chief=Maes Tekst
        4 instruction chief=Maes withdraw=yes""",
        "cut 4 5; 4 A 1628 @5; 5 heard A 1682 nr=24 @4; 5 X 1682 @4; mend 4 5",
    ],
    "sample:distant": [
        """2 speed-limit speed=20 from=3 to=4 track=2-3 @3; 2 speed-limit suspend; 3 speed-limit end
        2 fault crossing=8; 2 fault signal=K kind=dark; 2 fault train=1 side=left; 2 warned 1
        2 mended crossing=8"""
    ],
    "single": ["7 publish notice chief=Maes Mist; 7 read"],
    "double-siding": ["Y Aa @4; 4 Ba @Y; Y Aa @5; 5 Ba @Y; Y Da 16 leaves=5 @4; 4 Daz @Y"],
    "cabins": [
        "OG A 1 @Y; Y B 1 @OG; OG Sg 1 signal=K1 @II; II Sgz 1 @OG; OG E 1 of=A @Y; Y Ez @OG"
    ],
    "crossing": [
        f"""7 A 60 @8; 8 B 60 @7; 8 I 60 track=2 @7; 7 Iz 60 @8; 8 here 3 track=1
        8 form E376 3 {REPORT} obstructed=yes obstructed_line=52 obstructed_normal=Puurs track=1
        8 open-track track=1""",
        "cut 7 8; wait 5; 8 heard A 1 nr=41 @7; 8 B 1 @7; wait 5; restart 7; mend 7 8",
    ],
}


def everything_shown(post):
    scene, books = post.scene(), post.books
    yield from (refusals.explain(scene, hold) for hold in scene.holds)
    yield from (reminder.message for reminder in reminders(scene))
    yield from (*handover(scene, post.unspoken()), *reports.what_stands(scene))
    for peer in scene.partners:
        yield from settling.causes(scene, peer)
        yield from (item.text for item in settling.standing(scene, peer))
        yield from (text for _value, text in choices.tracks_for(scene, "SOS2", peer))
        yield from (x.text for code in choices.NAMING for x in choices.lines_for(scene, code, peer))
        yield from (cell for said in calls.to_copy(post, peer) for cell in said)
    yield from (place.text for place in emergencies.places(scene, "SOS2"))
    yield from (text for key in books.opened for text in (books.title(key), books.direction(key)))


def shown(text, language="en"):
    return render(text, language, syntax=False)


def test_a_bad_day_leaks_no_notation_in_any_language():
    texts, afar, holds, kinds = [choices.code_choice(code) for code in TABLE], [], set(), set()
    for name, script in ((name, each) for name, scripts in BAD_DAY.items() for each in scripts):
        with Railway(name) as line:
            for step in re.split(r"[;\n]", script):
                outcome = line.do(step) or Outcome()
                spoken = (e for e in outcome.entries if isinstance(e, Spoken))
                texts += [sentence(line.line, e.message) for e in spoken if not e.message.quiet]
                if outcome.refusal and outcome.refusal.rule != "input":  # that echoes a command
                    texts.append(outcome.refusal.message)
                for post in line.posts.values():
                    scene = post.scene()
                    texts += everything_shown(post)
                    afar += [refusals.explain(scene, hold, afar=True) for hold in scene.holds]
                    holds |= {hold.kind for hold in scene.holds}
            (new := Replacement(next(iter(line.posts.values())))).learn()
            assert new.go_on_without("Claes", "") is None or new.awaits  # it may have a staff
            for books in (post.books for post in line.posts.values()):
                for x in books.all():
                    kinds.add(x.kind)
                    texts += [books.across(x) or "", books.margin(x), code_name(x.answer or "")]
                    texts.append(books.in_words(x))
                    if (code := x.announcement or "").startswith("SOS"):
                        assert str(alarm_name(code)) in shown(books.margin(x))
                    elif x.kind == "exchange":
                        texts.append(code_name(code))
    assert (set(HoldKind) - holds, set(ACROSS) - kinds) == (set(), set())
    distinct = {repr(text): text for text in (*texts, *afar)}.values()
    for language in LANGUAGES:
        words = {shown(text, language) for text in distinct}
        assert [w for w in words if NOTATION.search(w)] == []
        assert language == "en" or [w for w in words if VERBS.search(w)] == []
    assert [text for text in afar if "this post" in shown(text)] == []


def test_a_track_is_named_from_the_post_and_by_both_ends_between_posts(railway):
    line = railway(DOUBLE + 'names = ["A", "B"]\n')
    said = line.do("4 close-track track=5-4 @5 Rail").entries[0].message
    assert shown(sentence(line.line, said), "nl").endswith("(spoor B van Blok 5 naar Blok 4, Rail)")
    scene = line.posts["4"].scene()
    names = [shown(refusals.rail_text(scene, rail), "nl") for rail in ("4>5", "3>4", "4>3")]
    assert names == ["Spoor A naar Blok 5", "Spoor van Blok 3", "Spoor naar Blok 3"]
    assert shown(refusals.rail_text(scene, "3>4", afar=True)) == "Track from Blok 3 to Blok 4"
    books = line.posts["5"].books
    remark = shown(books.margin(line.lines("5")[0]), "nl")
    assert remark == "van Blok 4, spoor B naar Blok 4, Rail, inschrijving van Blokpost"
    assert [shown(books.direction(key), "nl") for key in "AB"] == ["naar Blok 4", "van Blok 4"]


def test_json_keeps_our_notation_where_the_book_has_words(railway):
    line = railway("double")
    line.do(f"enter 1 3 4; 4 form E376 1 {REPORT} injured=yes; 4 SOS3 1 track=3-4 @3; 3 SOSz @4")
    line.do("4 all-clear of=SOS3 @3; 3 agree @4; 4 wagons W1 track=4-5 @5; 4 entered 2 @3")
    line.do("4 settle @5; 5 settle @4")
    books, lines = line.posts["4"].books, line.lines("4", None)[3:10]
    records = [books.record(x, "en") for x in lines]
    assert [(r["announcement"], r["answer"], r["text"], r["remark"]) for r in records] == [
        ("C", "Cz", None, "← 3"),
        ("E 376", None, "E 376 for train 1: Driver's report of an incident (form 1)", None),
        ("SOS3", "SOSz", None, "→ 3, track 3-4"),
        ("all-clear", "agree", None, "→ 3, about SOS3 3, own entry"),
        (None, None, "Wagons W1 are left on track 4-5, in the section with post 5", None),
        ("C", None, None, "→ 3, irregular (N4)"),
        (None, None, "Statement no. 32 of post 4: emerged W1 4-5 (4)", None),
    ]
    words = [shown(books.across(x) or books.margin(x), "nl") for x in lines]
    assert words[:-1] == [
        "van Blok 3",
        "E 376 voor trein 1: in nood, met gewonden, aan afstandspunt 3,0, normaal spoor "
        "naar Puurs (formulier 1)",
        "aan Blok 3, deel rijdt terug, spoor van Blok 3",
        "aan Blok 3, betreft SOS3 (deel rijdt terug) nr. 3, inschrijving van Blokpost",
        "Wagens W1 blijven achter op het spoor naar Blok 5, in de sectie",
        "aan Blok 3, onregelmatig: binnengereden zonder B (N4)",
    ]


def test_only_the_console_repeats_the_verb_of_a_report_without_a_train(railway):
    message = railway("double").do("4 gone !input").refusal.message
    assert str(message) == "gone needs the number of the train."
    assert shown(message) == "Give the number of the train, or the name of the wagons."


def test_books_that_know_no_names_say_post_5_and_still_say_what_happened(tmp_path):
    shutil.copytree(ROOT / "tests" / "fixtures" / "0.2.0" / "4", tmp_path / "4")
    with closing(Store(tmp_path / "4", write=False)) as store:
        books = Books(store)
        words = {shown(text) for x in books.all() for text in (books.across(x), books.margin(x))}
        assert shown(books.name("5")) == "post 5"
    assert "sent by post 5" in words
    assert [w for w in words if re.search(r"[→←]|\b[3-5]-[3-5]\b", w)] == []
    assert any(w.startswith("E 376") and "at distance" in w for w in words)
