"""From the first start to the first train."""

import secrets
from contextlib import ExitStack, closing

import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLineEdit

from blokpost import samples
from blokpost.line.reading import load_line, parse_line
from blokpost.station import Station
from blokpost.workstation import autostart
from blokpost.workstation.home import Workstation
from tests.ui.driver import Signalman, shown, wait
from tests.ui.setup.chief import Chief
from ui.demo.posts import free_ports, link_on_loopback
from ui.launcher import Launcher
from ui.setup.pairing import PairingPage
from ui.widgets.factory import Kit


@pytest.fixture
def computer(tmp_path, monkeypatch):
    def start(name):
        monkeypatch.setattr("platformdirs.user_data_path", lambda *a, **k: tmp_path / name)
        launcher = Launcher("en")
        stack.callback(launcher.close)
        launcher.start()
        return launcher

    with ExitStack() as stack:
        yield start


def test_from_the_first_start_to_the_first_train_with_files(computer, saved, monkeypatch):
    monkeypatch.setattr("blokpost.link.discovery.Beacon", None)  # off, unless it is chosen
    addresses = [f"127.0.0.1:{port}" for port in free_ports(2)]
    first = computer("first")
    one = Chief(first)
    one.click("Describe the line")
    assert not one.page.forward.isEnabled()
    one.enter("Blok 1", "Blok 2")
    one.click("Next")
    one.page.this_post.address.setText(addresses[0])
    one.click("Next", "Save the file…")

    second = computer("second")
    two = Chief(second)
    two.click("Open a line file")
    assert two.page.this_post.post.currentData() == "2"
    two.page.this_post.address.setText(addresses[1])
    two.click("Next")

    pairing = one.page.pairing
    QTest.keyClicks(pairing.their_code, two.page.pairing.own_code.text())
    assert pairing.their_print.text().split("\n")[1] in shown(two.page)
    assert not pairing.add.isEnabled()
    one.click("He has read", "Pair", "Test the connection")
    two.click("Test the connection")
    one.sees_the_link(), two.sees_the_link()
    one.click("Open the post")
    two.click("Open the post")

    second.close()
    rear, ahead = Signalman(first.workplace), Signalman(computer("second").workplace)
    rear.enter("sign-on Peeters"), ahead.enter("sign-on Maes"), rear.enter("A 1628")
    ahead.has("A"), ahead.press("F5"), rear.has("A", "B"), rear.press("F2"), ahead.has("C")
    assert [(kind, x.train) for kind, x in ahead.post.scene().movements] == [("occupied", "1628")]


def meet(computer):
    name = f"Lijn {secrets.token_hex(4)}"  # other tests are on the same loopback
    one = Chief(computer("first"))
    one.describe(name, f"127.0.0.1:{free_ports(1)[0]}")
    two = Chief(computer("second"))
    two.join(name, "Baasrode")
    assert one.code() == two.code()
    return one, two


def keys_at(chief):
    return [post.id for post in load_line(chief.page._place.line).posts.values() if post.key]


def test_three_stations_and_two_computers_take_twenty_entries_and_clicks(computer, tmp_path):
    one, two = meet(computer)
    two.click("It is the same")
    QTest.qWait(500)
    assert keys_at(one) == ["DEN"] and not list(tmp_path.glob("second/**/line.toml"))
    one.click("It is the same")
    one.sees_the_link(), two.sees_the_link()
    assert keys_at(one) == keys_at(two) == ["DEN", "BAA"]
    one.click("Open the post"), two.click("Open the post")
    assert one.count + two.count == 15
    posts = [chief.launcher.workplace.desk.post for chief in (one, two)]
    assert [post.id for post in posts] == ["DEN", "BAA"] and posts[0].line == posts[1].line
    wait(lambda: not posts[0].by_telephone("BAA"))


@pytest.mark.parametrize("doubter", [0, 1])
def test_nothing_is_paired_if_either_says_that_the_code_differs(computer, tmp_path, doubter):
    one, two = both = meet(computer)
    both[1 - doubter].click("It is the same")
    both[doubter].click("It differs")
    wait(lambda: "has said no" in shown(two.page) and "Nothing was paired" in shown(one.page))
    assert keys_at(one) == ["DEN"] and not list(tmp_path.glob("second/**/line.toml"))


def test_the_drawing_takes_the_particulars_and_nothing_is_lost_by_going_back(computer):
    chief = Chief(computer("first"))
    chief.click("Describe the line")
    chief.enter("Dendermonde", "Baasrode", "Puurs")
    chief.point_at("BAA", "PUU"), chief.enter("12,5"), chief.click("Add a siding")
    chief.point_at("BAA"), chief.click("Add a signal"), chief.enter("K1")
    chief.page.editor.panel.findChild(QLineEdit, "tracks").setText("1, 2")
    chief.click("Add a branch"), chief.enter("Blok 9")
    chief.point_at("PUU"), chief.enter("Sint-Amands")
    chief.click("Back", "Describe the line", "Next", "Start Blokpost when", "This post has a")
    chief.click("Back", "Next", "Next")
    line = chief.launcher.workplace.desk.post.line
    assert (line.name, autostart.is_on()) == ("Dendermonde – Sint-Amands", True)
    sections = [(s.origin, s.end, s.minutes) for s in line.sections]
    assert sections == [("DEN", "BAA", 5), ("BAA", "SIN", 12.5), ("BAA", "9", 5)]
    assert (line.posts["SID"].between, line.posts["BAA"].tracks) == (("BAA", "SIN"), ("1", "2"))
    assert [(s.id, s.post, s.towards) for s in line.signals] == [("K1", "BAA", "SIN")]
    autostart.switch(None)
    assert not autostart.is_on()


def test_a_changed_line_is_offered_and_takes_a_chief_to_accept(computer, tmp_path):
    one, two = meet(computer)
    one.click("It is the same"), two.click("It is the same")
    one.sees_the_link(), two.sees_the_link()
    place = one.page._place
    one.click("Open the post"), two.click("Open the post")
    man = Signalman(two.launcher.workplace)
    assert man.post.act("staff Maes role=chief new-pin=1234").ok
    one.launcher.set_up(place)
    one = Chief(one.launcher)
    one.point_at("BAA", "PUU"), one.enter("9"), one.point_at("PUU"), one.enter("Puurs-Oost")
    one.click("Next", "Next", "Open the post")

    man.reads("Dendermonde offers a changed line.")
    man.click("Look…")
    assert man.top.differences.toPlainText().split("\n") == [
        "• Puurs is now called Puurs-Oost.",
        "• Baasrode – Puurs-Oost becomes: single track, 9 min",
    ]
    man.fill("pin", "9999"), man.click("The chief has agreed", "Accept")
    man.reads("Wrong PIN")
    man.type("1234"), man.click("Accept")
    post = wait(lambda: (w := two.launcher.workplace) is not man.workplace and w.desk.post)
    assert post.line == parse_line(one.launcher.workplace.desk.post.line.text)
    wait(lambda: not post.by_telephone("DEN"))
    assert "offers" not in shown(two.launcher.workplace.window)


def test_a_chiefs_desk_is_added_and_paired_like_a_post(computer):
    name, one = f"Lijn {secrets.token_hex(4)}", Chief(computer("first"))
    one.click("Describe the line", "A chief's desk", "Back")
    one.describe(name, f"127.0.0.1:{free_ports(1)[0]}")
    two = Chief(computer("second"))
    two.join(name, "Chief's desk")
    one.click("It is the same"), two.click("It is the same")
    two.sees_the_link()
    one.click("Open the post"), two.click("Open the post")
    Signalman(one.launcher.workplace).enter("sign-on Maes")
    wait(lambda: "Maes" in two.launcher.watch.board.view.accessibleDescription())


def test_an_emergency_during_the_connection_test_is_shown_and_rung(tmp_path, bells):
    line_file = link_on_loopback(samples.text_of("single"), tmp_path)
    page = PairingPage(Kit("en"), Workstation(str(line_file), "7", str(tmp_path / "7")), print)
    with ExitStack() as stack:
        stack.callback(page.stop)
        other = stack.enter_context(
            closing(Station.open(load_line(line_file), "8", tmp_path / "8"))
        )
        page.show(), page.test.click()
        assert other.act("SOS3").ok
        wait(lambda: not other.pump() and "EMERGENCY from Blok 8" in shown(page))
    assert bells == ["alarm"]
