import random
import tomllib
from pathlib import Path

import pytest

from blokpost import samples
from blokpost.errors import InputError
from blokpost.line import changes
from blokpost.line.editing import with_link, with_values
from blokpost.line.reading import load_line, parse_line
from blokpost.line.sketch import Sketch
from blokpost.link.line_offers import LineOffers
from blokpost.link.protocol import digest
from blokpost.post import Post
from blokpost.workstation import installing
from ui.demo.posts import link_on_loopback


@pytest.mark.parametrize("name", samples.NAMES)
def test_a_line_keeps_its_ids_and_all_else_through_a_rename(name):
    sketch, line = Sketch(text := samples.text_of(name)), parse_line(text)
    assert sketch.text() == text
    post = sketch.posts[0]
    old = post["name"]
    sketch.rename(post, "Elders")
    differences = changes.differences(line, parse_line(sketch.text()))
    assert list(map(str, differences)) == [f"{old} is now called Elders."]


@pytest.mark.parametrize("seed", range(20))
def test_no_change_leaves_a_part_that_names_nothing(seed):
    dice, sketch = random.Random(seed), Sketch()
    for name in ("Blok 1", "Blok 2"):
        sketch.add_station(name, sketch.line_end())
    for nth in range(25):
        post, section = dice.choice(sketch.stations()), dice.choice(sketch.sections)
        name = dice.choice(["Écaussinnes {}x", "Halte {}", "東京{}", "{} a b"]).format(nth)
        match dice.randrange(6):
            case 0:
                sketch.add_station(name, post)
            case 1:
                sketch.split(section, name)
            case 2:
                sketch.rename(post, name)
            case 3:
                sketch.add_post(name, kind="siding", between=[section["from"], section["to"]])
            case 4:
                sketch.signals.append(
                    {"id": f"K{nth}", "post": section["to"], "after": section["from"]}
                )
            case 5 if len(sketch.stations()) > 2 and len(sketch.neighbours(post)) < 3:
                sketch.remove(post)
        assert sketch.fault() is None


def test_a_fault_names_its_part():
    sketch = Sketch(samples.text_of("double"))
    sketch.sections[1]["minutes"] = "lang"
    assert str(sketch.fault()).startswith("Blok 4 – Blok 5: ")


def test_an_offer_spares_what_is_local_outlasts_a_restart_and_can_be_declined(tmp_path):
    text = load_line(link_on_loopback(samples.text_of("double"), tmp_path)).text
    ours = parse_line(with_values(text, "4", staff=["Claes"]))
    theirs = changes.stamped(with_values(with_link(text, "5", "", ""), "3", name="Puurs"))
    sender, here = LineOffers(parse_line(theirs), "3", tmp_path / "3"), tmp_path / "4"
    [(_peer, frame)] = sender.frames(["4"])
    LineOffers(ours, "4", here).receive("3", frame)
    offers = LineOffers(ours, "4", here)
    line = parse_line(offers.offered.text)
    assert list(map(str, offers.offered.differences)) == ["Blok 3 is now called Puurs."]
    assert (line.posts["4"], line.posts["5"]) == (ours.posts["4"], ours.posts["5"])
    offers.decline()
    offers.receive("3", frame)
    assert offers.offered is None and LineOffers(ours, "4", here).offered is None


def test_a_section_is_not_relaid_under_a_train():
    text = samples.text_of("single")
    place = installing.install(text, "7", None)
    with Post(parse_line(text), "7", Path(place.data)) as post:
        assert all(
            post.act(step).ok for step in ("sign-on Maes", "A 50", "heard B 50 nr=2", "C 50")
        )
    with pytest.raises(InputError, match=r"\(50\) is not free"):
        installing.install(text.replace("tracks = 1", "tracks = 2"), "7", None, place)
    assert load_line(place.line).text == text


def test_nor_is_one_whose_train_runs_on_past_a_closed_post():
    text = samples.text_of("double")
    place = installing.install(text, "3", None)
    with Post(parse_line(text), "3", Path(place.data)) as post:
        steps = ("sign-on Maes", "heard HS nr=2 @4", "HSz @4", "A 50", "heard B 50 nr=2", "C 50")
        assert all(post.act(step).ok for step in steps)
    turned = text.replace('from = "3"\nto = "4"', 'from = "4"\nto = "3"')
    with pytest.raises(InputError, match=r"\(50\) is not free"):
        installing.install(turned, "3", None, place)


def test_removing_a_station_makes_no_single_track_double():
    sketch = Sketch(samples.text_of("double"))
    sketch.sections[1]["tracks"] = 1
    sketch.remove(sketch.post("4"))
    assert [section["tracks"] for section in sketch.sections] == [1]


def test_a_post_that_leaves_paper_is_said_to_be_paired():
    linked = with_link(samples.text_of("double"), "5", "blok5:1", "0" * 40)
    old, new = parse_line(with_values(linked, "5", paper=True)), parse_line(linked)
    assert list(map(str, changes.differences(old, new))) == ["Blok 5 is paired."]


def named_line(*names):
    sketch = Sketch(samples.text_of("double"))
    for section, own in zip(sketch.sections, names, strict=False):
        section["names"] = own
    return sketch


def test_a_sections_tracks_keep_their_names_and_linked_posts_need_not_agree_on_them():
    sketch, plain = named_line(["A", "B"], ["A", "II"]), parse_line(samples.text_of("double"))
    line = parse_line(sketch.text())
    ways = ("34", "43", "54", "35", "53")
    assert [line.name_of_track(*way) for way in ways] == ["A", "B", "II", "A", ""]
    assert digest(line, False) == digest(plain, False)
    assert "track A, track B" in str(changes.differences(plain, line)[0])
    sketch.split(sketch.sections[0], "Halte")
    assert [s.names for s in parse_line(sketch.text()).sections][:2] == [("A", "B")] * 2
    sketch.sections[2] |= {"tracks": 1, "names": [], "wrong_line_signals": ""}
    sketch.remove(sketch.post("4"))
    assert [s.names for s in parse_line(sketch.text()).sections] == [("A", "B"), ()]


@pytest.mark.parametrize("names", [["A"], ["A", "a"], ["A", ""], ["A", "B" * 13], "A"])
def test_names_that_do_not_fit_the_tracks_are_refused(names):
    assert str(named_line(names).fault()).startswith("Blok 3 – Blok 4: ")


def test_an_offered_line_has_no_key_that_0_2_0_refuses_and_loses_no_name():
    line = parse_line(changes.stamped(named_line(["A", 'é "2"']).text()))
    offered, ours = changes.for_offer(line), parse_line(samples.text_of("double"))
    assert all("names" not in section for section in tomllib.loads(offered)["section"])
    assert changes.edition(offered) == changes.edition(line.text)
    assert parse_line(changes.merged(offered, ours, "4")).sections == line.sections
    for note in ('["A"]', "[null, {}]", "[A]"):
        unfit = f"# names 3 4 {note}\n{ours.text}"
        assert parse_line(changes.merged(unfit, ours, "4")).sections == ours.sections
