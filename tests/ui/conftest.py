from contextlib import ExitStack

import pytest
from PySide6.QtWidgets import QDialog, QFileDialog

from blokpost import samples
from blokpost.books.settings import Settings
from blokpost.line.reading import load_line
from blokpost.station import Station
from tests.support import Railway
from tests.ui.driver import Signalman, wait
from ui.app import Workplace
from ui.demo.posts import link_on_loopback


@pytest.fixture(autouse=True)
def bells(qtbot, monkeypatch):
    """What rang. The tests read faster than a person, so nothing has to settle first."""
    rung = []
    monkeypatch.setattr("ui.desk.bell.play", rung.append)
    monkeypatch.setattr("ui.desk.keyboard.SETTLE_SECONDS", 0)
    monkeypatch.setattr("ui.desk.keyboard.BOUNCE_SECONDS", 0)
    return rung


@pytest.fixture
def cabins(tmp_path):
    """Opens a window a post, linked over real sockets. Each post is given with its language."""

    def open_posts(sample="double", languages=None, sign_on=True):
        line = load_line(link_on_loopback(samples.text_of(sample), tmp_path))
        men = []
        for post, language in (languages or dict.fromkeys("345", "nl")).items():
            workplace = Workplace(Station.open(line, post, tmp_path / post), Settings(), language)
            stack.callback(workplace.close)
            workplace.window.resize(1346, 718)
            workplace.window.show()
            men.append(Signalman(workplace))
        posts = {man.post.id for man in men}
        for man in men:
            linked = posts & set(man.post.scene().partners)
            wait(lambda man=man, linked=linked: not any(map(man.post.by_telephone, linked)))
            if sign_on:
                man.enter("sign-on Peeters")
        return men

    with ExitStack() as stack:
        yield open_posts


@pytest.fixture
def cabin():
    """Opens one post's window, in English, after some steps. A script works the other posts."""

    def open_post(sample, post, steps=""):
        line = stack.enter_context(Railway(f"sample:{sample}"))
        line.do(steps)
        workplace = Workplace(Station(line.posts[post]), Settings(), "en")
        stack.callback(workplace.close)
        workplace.window.resize(1346, 718)
        workplace.window.show()
        return line, Signalman(workplace)

    with ExitStack() as stack:
        yield open_post


@pytest.fixture
def saved(tmp_path, monkeypatch):
    """The path that the signalman picks in the next file dialogs."""
    path = tmp_path / "saved.pdf"
    monkeypatch.setattr(QFileDialog, "exec", lambda self: QDialog.DialogCode.Accepted)
    monkeypatch.setattr(QFileDialog, "selectedFiles", lambda self: [str(path)])
    return path
