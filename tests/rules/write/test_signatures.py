"""Who signs on: PINs, the emergency sign-on and the handover."""

import pytest

from blokpost import care
from blokpost.rules.actions import Action


@pytest.fixture
def line(railway, tmp_path):
    line = railway("double", tmp_path)
    line.do("4 staff role=chief new-pin=904711 Maes; 4 sign-off")
    line.do("4 staff role=signalman new-pin=1234 chief=Maes pin=904711 Claes")
    return line


def test_staff_sign_on_with_a_pin_that_is_stored_only_as_a_hash(line, tmp_path):
    line.do("4 sign-on Claes !who; 4 sign-on Claes pin=4321 !who; 4 sign-on Wouters pin=1234 !who")
    line.do("4 sign-on claes pin=1234")
    assert line.posts["4"].state.on_duty == "Claes"
    bodies = [body for (body,) in line.posts["4"].store.db.execute("SELECT body FROM journal")]
    assert any("scrypt$" in body for body in bodies)
    assert not any('"904711"' in body for body in bodies)


def test_tries_are_limited_across_a_restart(line):
    line.do("4 sign-on Claes pin=0000 !who;" * 5 + "restart 4")
    assert "Too many" in str(line.do("4 sign-on Claes pin=1234 !who").refusal.message)
    line.do("wait 15; 4 sign-on Claes pin=1234")


def test_a_forgotten_pin_never_stops_the_railway(line):
    line.do("4 sign-on emergency=yes Claes; 4 A 1 @5")
    assert line.lines("4", "sign-on")[-1].flag == "who"


def test_only_a_chief_manages_staff_and_signs_books(line):
    line.do("""4 sign-book Claes pin=1234 !who; 4 sign-book Maes pin=904711
        4 staff role=chief chief=Claes pin=1234 Claes !who
        4 staff role=none chief=Maes pin=904711 Maes !who
        4 staff role=none chief=Maes pin=904711 Claes; 4 sign-on Claes pin=1234 !who""")


def test_a_reset_of_the_staff_is_recorded(line, tmp_path, command):
    line.posts["4"].close()
    care.reset_staff(tmp_path / "4")
    assert "Maes was taken off the staff" in command("verify", "--data", tmp_path / "4").stdout
    line.do("restart 4; 4 sign-on Wouters")


def test_the_handover_lists_what_stands_and_is_signed_for(railway):
    line = railway("sample:double")
    line.do(
        "enter 1 3 4; 4 A 1 @5; 5 B 1 @4; 4 form S422 1 signal=B4; 4 collar @3; 4 radio 1 code=12"
    )
    assert line.act("4", Action("sign-on", text="Maes")).refusal.rule == "K6"
    signed = " ".join(
        line.act("4", Action("sign-on", text="Maes", confirmed=True)).entries[1].taken_over
    )
    for words in ("occupied by train 1", "given to train 1", "S 422", "collar", "Radio 12"):
        assert words in signed


def test_a_chief_changes_his_own_pin_without_naming_himself_twice(line):
    line.do("4 staff role=chief new-pin=5678 pin=904711 Maes; 4 sign-on Maes pin=5678")
