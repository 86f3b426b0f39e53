"""A link that is down says why, where the picture says that it is down."""

from tests.ui.driver import point_at, wait


def test_the_neighbour_in_the_picture_says_why_there_is_no_link(cabins, monkeypatch):
    monkeypatch.setattr("blokpost.link.probes.FIRST_AFTER", 0)
    [man] = cabins("single", {"7": "en"}, sign_on=False)
    wait(lambda: man.desk.station.transport.probes.finding("8"))
    man.desk.refresh()
    menu = point_at(man.window.diagram, post="8")
    assert "use the telephone nothing listens at 127.0.0.1:" in menu.accessibleName()
    menu.close()
