"""What each post shows to a train on the wrong line without signals."""

from blokpost.duty.hand_signals import EXIT, GREEN, RED, hand_signals
from tests.rules.checks.test_slip import LINE, ORDER, wrong_line

ACCEPTED = "1 A 9 @2; 2 B 9 @1"


def shows(line, post, *texts):
    found = [(rule, str(text)) for rule, text in hand_signals(line.posts[post].scene())]
    return found == [("P11", str(text.fill(train="9"))) for text in texts]


def test_each_post_is_prompted_while_the_train_is_coming(railway):
    line = railway(LINE)
    line.do(wrong_line(1, 2, 3))
    assert shows(line, "2")
    line.do(ACCEPTED)
    assert shows(line, "2", RED) and shows(line, "1")
    line.do(f"1 {ORDER} until=3; 1 C 9 @2; 2 Cz 9 @1; restart 2")
    assert shows(line, "2", RED)
    line.do("2 A 9 @3; 3 B 9 @2")
    assert shows(line, "2", GREEN) and shows(line, "3", EXIT)
    line.do("2 C 9 @3; 3 Cz 9 @2")
    assert shows(line, "2") and shows(line, "3", EXIT)
    line.do("leave 9 1 2; leave 9 2 3")
    assert shows(line, "3")


def test_it_is_not_waved_on_past_its_order_or_into_danger(railway):
    for until, then in (("2", ""), ("3", "3 SOS2 @2")):
        line = railway(LINE)
        line.do(f"{wrong_line(1, 2, 3)}; {ACCEPTED}; 1 {ORDER} until={until}; 1 C 9 @2")
        line.do(f"2 A 9 @3; 3 B 9 @2; {then}")
        assert shows(line, "2", RED)


def test_the_normal_line_and_fixed_signals_need_none(railway):
    line = railway(LINE)
    line.do(f"{wrong_line(1, 2)}; enter 9 2 1; enter 8 3 2")
    assert shows(line, "1") and shows(line, "2")
    line = railway(LINE.replace('from = "1"', 'from = "1"\nwrong_line_signals = true'))
    line.do(f"{wrong_line(1, 2)}; enter 9 1 2")
    assert shows(line, "2")
