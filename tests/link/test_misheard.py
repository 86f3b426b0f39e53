"""The end of a hold that was taken by telephone is checked when the link is back."""

from blokpost.books.verifying import verify

HEARD = "5 wagons 1 track=5-4 @4; cut 4 5; 4 heard lifted wagons 1 @5"


def test_a_hold_that_still_stands_is_told_again(railway):
    line = railway("double")
    line.do(HEARD)
    assert (line.held("4"), verify(line.posts["4"].store).fault) == ([], None)
    line.do("restart 5; mend 4 5")
    assert line.held("4") == line.held("5") == ["wagons 1 5>4"]


def test_one_that_has_ended_stays_ended(railway):
    line = railway("double")
    line.do(f"{HEARD}; 5 not-there 1; mend 4 5")
    assert line.held("4") == line.held("5") == []
