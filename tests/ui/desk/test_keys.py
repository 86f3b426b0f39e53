"""A key sends what its label said, or nothing."""

from random import Random
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from blokpost.views import keys
from blokpost.views.offers import next_steps, questions
from tests.ui.driver import shown
from ui.desk.keyboard import OfferButton
from ui.desk.panels.train_row import TrainRow


@pytest.fixture
def watch(monkeypatch):
    """The desk's real delays, on a clock that the test moves."""
    clock = SimpleNamespace(now=0.0)
    clock.monotonic = lambda: clock.now
    for module in ("keyboard", "live_post", "dialogs.alarm"):
        monkeypatch.setattr(f"ui.desk.{module}.time", clock)
    monkeypatch.setattr("ui.desk.keyboard.SETTLE_SECONDS", 0.7)
    monkeypatch.setattr("ui.desk.keyboard.BOUNCE_SECONDS", 0.25)
    return clock


def test_a_b_that_arrives_does_not_turn_d_into_c(cabin):
    line, man = cabin("double", "4", "enter 202 3 4; wait 4; 4 A 202 @5")
    man.press("Down")
    before = man.label("F2"), man.label("F3")
    line.do("5 B 202 @4")
    assert (man.label("F2"), man.label("F3")) == before
    assert [label[:5] for label in before] == ["C 202", "D 202"]
    man.press("F3", "Space", "Space", "Return")
    assert man.sent()[-1] == "D 202 @3" and "C 202 @5" not in man.sent()


def test_what_arrives_does_not_choose_the_train(cabin):
    line, man = cabin("double", "4", "enter 1 3 4")
    man.press("Down")
    line.do("5 A 2 @4")
    assert man.label("F2").startswith("A 1 ")
    man.press("F5")
    assert man.label("F2").startswith("A 1 ")
    man.enter("2")
    assert man.label("F2").startswith("A 2 ")


@pytest.mark.parametrize(
    ("interruption", "answer"),
    [
        ("5 A 1629 @4", "F5"),
        ("5 A 1629 @4", "F6"),
        ("5 A 1629 @4; 4 B 1629 @5; 5 C 1629 @4", "F5"),
        ("5 Am @4", "F6"),
        ("cut 4 5", "heard A 1629 nr=1 @5"),
    ],
)
def test_answering_an_interruption_does_not_move_the_choice(cabin, interruption, answer):
    line, man = cabin("double", "4", "enter 1628 3 4; wait 4; 4 A 1628 @5; 5 B 1628 @4")
    man.press("Down"), line.do(interruption)
    head = man.post.head
    man.press(answer) if answer[0] == "F" else man.enter(answer)
    assert man.post.head != head and man.desk.keys.chosen == "1628"
    man.press("F2")
    assert man.sent()[-1] == "C 1628 @5"


def test_answering_for_another_train_gives_a_lapsed_key_no_new_meaning(cabin):
    line, man = cabin("double", "4", "enter 1628 3 4; wait 4; 4 A 1628 @5")
    man.press("Down"), line.do("5 X 1628 @4; 5 A 1629 @4")
    man.press("F5", "F2")
    assert man.sent()[-1] == "B 1629 @5"


def test_the_key_of_a_withdrawn_question_is_not_given_to_another(cabin):
    line, man = cabin("double", "4", "3 A 1 @4")
    line.do("3 E 1 @4; 5 A 2 @4")
    man.press("F5")
    assert man.sent() == [] and "no longer applies" in shown(man.window)
    assert (man.label("F7")[:2], man.label("F9")[:2]) == ("Ez", "B ")


def test_a_key_that_has_only_just_got_its_meaning_waits(cabin, watch):
    line, man = cabin("double", "4")
    line.do("3 A 1 @4")
    man.press("F5")
    assert man.sent() == []
    watch.now += 1
    man.press("F5", "F2")
    assert man.sent() == ["B 1 @3"]


def test_a_click_meant_for_what_stood_there_sends_nothing(cabin, watch):
    line, man = cabin("double", "4", "3 A 1 @4; 4 B 1 @3")
    man.look()
    watch.now += 1
    line.do("3 C 1 @4")
    man.click("Cz")
    assert man.sent() == ["B 1 @3"]


def test_a_key_does_not_act_for_a_row_that_is_out_of_view(cabin):
    line, man = cabin("double", "4", ";".join(f"4 here {n}" for n in range(10, 20)))
    line.do("3 A 1 @4")
    man.look()
    assert "answer for train 1" in man.window.trains.hidden.text() and not man.label("F5")
    man.press("F5")
    assert man.sent() == [] and man.label("F5")
    man.press("F5")
    assert man.sent() == ["B 1 @3"]


def happening(line, post, random):
    """Something that another post does, or that time does."""
    other = random.choice([p for p in line.posts if p != post])
    scene, train = line.posts[other].scene(), random.randint(1, 5)
    likely = [a.action for q in questions(scene) if not q.exchange.mine for a in q.answers]
    likely += [offer.action for offer in next_steps(scene) if not offer.incomplete]
    likely += [f"D {x.train} @{x.peer}" for _kind, x in scene.movements]
    rare = [f"A {train} to=Gent @{post}"] * 8 + [f"E {train} @{post}"] * 4
    rare += [f"Kr {train} @{post}", f"SOS7 @{post}"]
    line.clock.at += random.choice([0, 0, 0, 5, 130]) * 1000
    line.act(other, str(random.choice(likely if likely and random.random() < 0.65 else rare)))


def labels(man):
    """For each key in view: the words on it, and the train of the row in which it stands."""
    buttons = (b for b in man.top.findChildren(OfferButton) if b.key and b.offer and b.in_view)
    return {
        b.key: (
            b.accessibleName(),
            b.parent().face.number if isinstance(b.parent(), TrainRow) else "",
        )
        for b in buttons
        if b.window() is man.top
    }


@pytest.mark.parametrize(
    ("sample", "post", "seed"), [("double", "4", 1), ("junction", "V", 2), ("crossing", "8", 3)]
)
def test_whatever_arrives_a_key_sends_what_its_label_said(cabin, watch, sample, post, seed):
    random, (line, man), disturbed = Random(seed), cabin(sample, post), 0
    for _turn in range(150):
        man.look()
        watch.now += 1
        read, before, head = labels(man), len(man.sent()), man.post.head
        key = random.choice([*read, *read, *read, *keys.ALL[:4], "Down", "Up"])
        for _arrival in range(random.choice([0, 1, 1, 2, 4])):
            happening(line, post, random)
            man.look()
        # A key with a label keeps its word for ever. One without is dead for as long as he takes.
        watch.now += random.choice([0, 0.5, 60] if key in read else [0, 0.5])
        changed = man.post.head != head
        man.press(key)
        line.deliver(post)
        for sent in man.sent()[before:]:
            code, train, peer = sent.split(" ")
            words, row = read.get(key, ("", ""))
            assert words.split()[:1] == [code], (sent, read)
            assert row in ("", train), (sent, read)
            if code in ("A", "C"):
                assert words.startswith(f"{code} {train} · {line.line.name_of(peer[1:])} "), sent
            disturbed += changed
        watch.now += 1
        while man.top is not man.window:
            man.top.reject()
        for _kind, x in man.post.scene().movements if random.random() < 0.3 else ():
            line.act(post, f"D {x.train} @{x.peer}"), line.act(post, f"gone {x.train}")
    assert disturbed >= 10


def test_a_key_does_not_act_for_a_button_behind_a_dialog(cabin):
    line, man = cabin("double", "4")
    man.press("Ctrl+F")
    man.top.setGeometry(man.window.geometry())
    line.do("3 A 1 @4"), man.look()
    man.press_in(man.window, "F5")
    assert man.sent() == [] and QApplication.activeWindow() is man.top


def test_a_repeat_that_qt_did_not_notice_is_no_press(cabin):
    _line, man = cabin("double", "4", "3 A 1 @4")
    man.look()
    taken = []
    for kind in (QEvent.Type.KeyRelease, QEvent.Type.ShortcutOverride):
        event = QKeyEvent(kind, Qt.Key.Key_F5, Qt.KeyboardModifier.NoModifier)
        event.setTimestamp(1234), event.ignore()
        QApplication.sendEvent(man.window.windowHandle(), event)
        taken.append(event.isAccepted())
    assert taken[-1]


def test_a_link_that_is_only_starting_uses_up_no_keys(cabin):
    line, man = cabin("double", "4", "4 A 1 @5; 3 A 2 @4; 4 B 2 @3; cut 4 5; cut 3 4")
    man.look(), line.do("mend 3 4; mend 4 5; 3 C 2 @4")
    assert man.label("F5").startswith("Cz")
