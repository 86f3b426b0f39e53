"""Whatever comes in gives a value or a clear error, and nothing else."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from blokpost import samples
from blokpost.books.verifying import verify
from blokpost.duty.handover import handover
from blokpost.errors import FileError, InputError, LinkError
from blokpost.line.reading import parse_line
from blokpost.link import protocol
from blokpost.orders import FORMS
from blokpost.orders.fields import clean
from blokpost.practice.script import parse_script
from blokpost.rules import actions
from blokpost.views import diagram, offers
from forms.printing import render
from tests.support import Railway, line_of

many = settings(max_examples=400)
VERBS = st.sampled_from(
    [*actions.CODES, *actions.TRAIN_VERBS, *actions.TEXT_VERBS, "form S422", "form E374"]
)
KEYS = [
    "nr",
    "signal",
    "track",
    "form",
    "follows",
    "book",
    "line",
    "chief",
    "out",
    "in",
    "closed",
    "code",
]
WORDS = (
    st.sampled_from(["1", "2", "@3", "@5", "@4", "end", "off", "track=4-5", "nr=6"])
    | st.builds(
        "{}={}".format,
        st.sampled_from(KEYS),
        st.sampled_from(["1", "4", "B4", "²"]) | st.text(max_size=3),
    )
    | st.text(max_size=4)
)
ACTIONS = st.builds(
    lambda heard, verb, words: " ".join([heard, verb, *words]),
    st.sampled_from(["", "heard"]), VERBS, st.lists(WORDS, max_size=4),
)  # fmt: skip
VALUES = st.recursive(
    st.none()
    | st.booleans()
    | st.integers()
    | st.integers(0, 9)
    | st.floats()
    | st.text(max_size=8)
    | st.sampled_from(
        ["4", "5", "A", "B", "C", "E", "HS", "CCV", "Sg", "settle", "dispute", "4>5", "yes"]
    ),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=4), inner, max_size=3)
    ),
    max_leaves=4,
)


def show_everything(post):
    scene = post.scene()
    shown = [
        offers.questions(scene),
        offers.next_steps(scene),
        diagram.strips(scene),
        handover(scene),
    ]
    return shown + [post.books.record(line, "nl") for line in post.books.all()]


@many
@given(ACTIONS | st.text())
def test_an_action_is_read_or_explained(typed):
    try:
        assert actions.parse_action(typed).verb
    except InputError as error:
        assert error.text.render("nl")


@settings(max_examples=30)
@given(st.lists(ACTIONS, min_size=20, max_size=40))
def test_a_post_takes_or_refuses_any_action(typed):
    with Railway("sample:double") as line:
        line.do("enter 1 4 5; enter 2 3 4")
        for action in typed:
            outcome = line.act("4", action)
            assert outcome.ok or outcome.refusal.message.render("fr")
        assert all(
            show_everything(post) and not verify(post.store).fault for post in line.posts.values()
        )


@many
@given(st.binary() | VALUES.map(lambda value: json.dumps({"version": value}).encode()))
def test_bytes_that_are_no_packet_are_refused(data):
    try:
        protocol.decode(data, "4", "5", "")
    except LinkError as error:
        assert error.text.render("nl")
    else:
        raise AssertionError("taken for a packet")


def places(value):
    items = (
        value.items()
        if isinstance(value, dict)
        else enumerate(value)
        if isinstance(value, list)
        else ()
    )
    for key, inner in items:
        yield value, key
        yield from places(inner)


@settings(max_examples=80)
@given(st.data())
def test_a_changed_packet_is_refused_or_written(data):
    with Railway("double") as line:
        line.do("4 A 2 @5; 5 A 3 @4")
        for action in ("A 1 @3", "B 3 @5", "E 2 @5", "SOS5 7 @5", "settle out=7 @5"):
            line.posts["4"].act(action)
        packet = json.loads(dict(line.posts["4"].packets())["5"])
        holder, key = data.draw(st.sampled_from(list(places(packet))))
        holder[key] = data.draw(VALUES)
        post, before = line.posts["5"], line.posts["5"].head
        post.receive("4", json.dumps(packet).encode())
        assert post.head == before or not post.channel("4").problem
        assert show_everything(post) and not verify(post.store).fault


@many
@given(st.sampled_from(samples.NAMES), st.data())
def test_a_changed_line_file_is_read_or_explained(name, data):
    rows = samples.text_of(name).split("\n")
    nth = data.draw(st.integers(0, len(rows) - 1))
    value = json.dumps(data.draw(VALUES), ensure_ascii=False)
    rows[nth] = data.draw(
        st.just(f"{rows[nth].split('=')[0]}= {value}") | st.sampled_from(rows) | st.text()
    )
    try:
        line = parse_line("\n".join(rows))
        assert all(line.books(post) for post in line.posts)
    except FileError as error:
        assert str(error).startswith("line.toml")


@many
@given(st.sampled_from(["08:00 4 ", "08:00 * ", "date ", ""]), ACTIONS | st.text())
def test_a_script_is_read_or_explained(start, rest):
    try:
        assert all(step.posts for step in parse_script(start + rest, line_of("double")))
    except FileError as error:
        assert str(error).startswith("script, line ")


@settings(max_examples=150)
@given(st.sampled_from(list(FORMS)), st.data())
def test_whatever_a_form_keeps_can_be_drawn(kind, data):
    given = data.draw(st.dictionaries(st.sampled_from(list(FORMS[kind].fields)), VALUES))
    values, _problems = clean(FORMS[kind], given)
    assert render(kind, values).pdf.startswith(b"%PDF")


@pytest.mark.parametrize(
    ("typed", "text", "doubtful"),
    [
        ("note wagon #3 defect", "wagon #3 defect", ""),
        ("close-track @5 wissel #12   # uitleg", "wissel #12", ""),
        ('close-track @5 "wissel # 12" #!', "wissel # 12", ""),
        ("note wagon # 3 defect", "wagon", "# 3 defect"),
        ("sign-on Peeters #chef", "Peeters", ""),
    ],
)
def test_a_script_never_cuts_a_text_short_silently(typed, text, doubtful):
    [step] = parse_script(f"08:00 4 {typed}", line_of("double"))
    assert (step.action.text, step.warning.values["text"] if step.warning else "") == (
        text,
        doubtful,
    )


@pytest.mark.parametrize("row", ["{} = 1", "[{}]", "x = {{ {} = 1 }}"])
@pytest.mark.parametrize("part", ["a", '"a=" ', "'#'"])
def test_a_very_long_dotted_key_is_refused_at_once(row, part):
    with pytest.raises(FileError, match=r"line 2: a key has more than 16 dots"):
        parse_line(f'name = "{"." * 50}" # {"." * 50}\n' + row.format(".".join([part] * 30_000)))
