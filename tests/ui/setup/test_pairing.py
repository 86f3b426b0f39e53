"""The set-up's last page, while the neighbour is a step ahead."""

from contextlib import ExitStack, closing

from blokpost.line.changes import as_edition, stamped
from blokpost.line.editing import with_link
from blokpost.line.reading import load_line, parse_line
from blokpost.station import Station
from blokpost.views import status
from blokpost.workstation.home import Workstation
from tests.support import row_of_posts, until
from tests.ui.driver import shown, wait
from ui.demo.posts import link_on_loopback
from ui.setup.pairing import PairingPage
from ui.widgets.factory import Kit


def test_a_neighbour_who_calls_before_he_is_paired_here_is_no_fault(tmp_path):
    line_file = link_on_loopback(row_of_posts(3), tmp_path)
    whole = load_line(line_file)
    line_file.write_text(with_link(whole.text, "3", "", ""))
    page = PairingPage(Kit("en"), Workstation(str(line_file), "2", str(tmp_path / "2")), print)
    try:
        with closing(Station.open(whole, "3", tmp_path / "3")) as three:
            page.show(), page.test.click()
            wait(
                lambda: not three.pump() and "127.0.0.1" in page.warnings.text() + page.notes.text()
            )
        assert page.warnings.text() == "" and "is not paired here yet" in shown(page)
    finally:
        page.stop()


def test_a_newcomer_whose_key_is_on_offer_is_no_stranger(tmp_path):
    whole = parse_line(stamped(link_on_loopback(row_of_posts(3), tmp_path).read_text()))
    before = parse_line(with_link(as_edition(whole.text, 1), "3", "", ""))
    with ExitStack() as stack:
        one, two, three = (
            stack.enter_context(Station.open(line, post, tmp_path / post))
            for line, post in zip((whole, before, whole), "123", strict=True)
        )
        until(lambda: two.transport.stranger, pump=lambda: (two.pump(), three.pump()))
        [(_peer, frame)] = one.transport.offers.frames(["2"])
        two.transport.offers.receive("1", frame)
        assert [str(each.message) for each in status.warnings(two)] == ["1 offers a changed line."]
