"""Who says what, and in which order (HLT 3.VI §10 and §11.1, 3.VII art. 7 to 9.1bis)."""

import pytest

from blokpost.orders import FORMS, dialogue
from blokpost.orders.fields import clean

PHONE = "train=1628|signal=B 4|line=52|date=2026-03-14|time=8:30"


def script(kind, typed):
    """Each turn as "Y: …" or "D: … [field]", and "—" where the form is written in the book."""
    form = FORMS[kind]
    given = dict(pair.split("=") for pair in typed.split("|"))
    values, problems = clean(form, given | dialogue.awaited(form, clean(form, given)[0]))
    assert problems == []

    def told(turns):
        for turn in turns:
            words = " | ".join(map(str, turn.words))
            yield f"{'YD'[turn.driver]}: {words}" + f" [{turn.asks}]" * bool(turn.asks)

    numbered = values | ({"number": "27"} if form.numbered(values) else {})
    return [
        *told(dialogue.before_number(form, numbered)),
        "—",
        *told(dialogue.after_number(form, numbered)),
    ]


def follows(turns, *expected):
    assert len(turns) == len(expected), turns
    for turn, words in zip(turns, expected, strict=True):
        assert turn[0] == words[0] and all(part in turn for part in words[1:].split("…")), turn


def test_booklet_and_route_then_the_particulars_then_the_number():
    turns = script("S422-phone", f"{PHONE}|booklet=2|speed=60|change=wrong")
    follows(
        turns,
        "Ybooklet no. 2", "Droute", "D1628…B 4…Booklet", "Y1628…B 4…Booklet…[read_back]",
        "YAccess to the wrong line", "D[depot_number]", "—",
        "Y14.03.26…08:30…Order no.: 27", "D14.03.26…08:30…27",
    )  # fmt: skip
    assert not any("60" in turn or "27" in turn for turn in turns[:6])


def test_the_indications_of_the_points_are_the_drivers_to_give():
    turns = script("S422-phone", f"{PHONE}|points=5A/AC/74;5B/DF/50;//99")
    follows(turns[:4], "Y5A…5B", "DAC…DF", "Yanswer numbers", "D74…50…[points_checked]")
    assert not any(w in turn for turn in turns if turn[0] == "Y" for w in ("AC", "DF", "74"))


def test_with_no_forms_left_the_parts_come_first_and_he_gives_his_name():
    follows(
        script("S422-phone", f"{PHONE}|no_forms=yes|speed=40|crossings=52/15/34 973"),
        "Yreport", "YS 379…three-four-nine-seven-three", "D[receiver]", "YS 422…52…B 4…1628…40",
        "D1628…[read_back]", "—", "Y27", "D27",
    )  # fmt: skip


def test_the_s379_alone_gets_no_number():
    turns = script("S422-phone", f"{PHONE}|crossings=52/15/34 973|only_s379=yes")
    follows(turns, "YS 379 valid", "D[driver]", "Y1628", "—", "Y08:30")
    assert "Order no." not in turns[-1]


def test_an_e376_is_repeated_by_rubric_and_column():
    typed = "by=radio|nature=distress|date=14.03.26|train=9|line=52|place=16,800|regime=wrong"
    turns = script("E376", f"{typed}|towards=Puurs|load=400|assisted_back=BC|informed=Maes, chef")
    follows(turns, "Y", "D[read_back]", "—", "YMaes, chef")
    rubrics = turns[0].removeprefix("Y: ").split(" | ")
    assert [line.split()[1] for line in rubrics] == ["2", "31", "32", "33", "42", "34", "62"]
    assert "one-six-comma-eight-zero-zero" in rubrics[3] and "Puurs" in rubrics[4]
    assert "(“six-two”), column B + C" in rubrics[6]


def test_an_e377_is_dictated_by_the_chosen_rubrics_and_closed_with_name_and_grade():
    typed = "delivery=dictated|train=9|towards=Puurs|movement=small|regime=wrong|signals=without"
    typed += "|crossings=no-sf05|issuer=Maes|grade=chef|date=14.03.26|time=8:30"
    turns = script("E377", typed)
    follows(turns, "Y", "D[read_back]", "—", "YMaes…chef…Permission no.: 27", "DMaes…27")
    numbers = [line.split()[1] for line in turns[0].split(" | ")[1:]]
    assert numbers == ["11", "22", "32", "43", "61"]


@pytest.mark.parametrize(
    ("stage", "expected"),
    [
        ("asked", ["—"]),
        ("in-force|date=14.03.26|time=8:30", ["YA", "D[read_back]", "—", "YTelegram no.", "D27"]),
        (
            "lifted|date=14.03.26|time=8:30|lifted_time=9:00",
            ["Dmay be lifted…09:00", "Ymay be lifted…[read_back]", "D[driver]", "—"],
        ),
    ],
)
def test_protection_is_given_by_the_signalman_and_lifted_by_the_driver(stage, expected):
    typed = f"train=9|line=52|blocked=A|from_km=1|to_km=2|asked_time=8:29|stage={stage}"
    follows(script("E374", typed), *expected)
