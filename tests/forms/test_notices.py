"""The written notices to a driver: they are registered, and hold no track."""

LIMITS = "limits=20/3,0/3,6"


def test_an_s381_is_numbered_without_a_read_back_and_holds_no_track(railway):
    line = railway("double")
    issued = [line.do(f"4 form S381 {train} {LIMITS} @5").entries for train in (1, 3)]
    assert [(form.values["number"], form.peer) for [form] in issued] == [("1", "5"), ("2", "5")]
    line.do(f"4 form S381 5 {LIMITS} number=9 !F3; 4 form S381 5 !F6; enter 7 4 5")
