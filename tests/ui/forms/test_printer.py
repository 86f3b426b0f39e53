"""Printing through a real CUPS on loopback, with a folder as the printer's tray."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QMessageBox

from tests.support import until
from tests.ui.driver import button, shown
from ui.demo.posts import free_ports
from ui.forms import output, printer, spooler

PATH = f"{os.environ['PATH']}{os.pathsep}/usr/sbin"
pytestmark = pytest.mark.skipif(
    not (Path("/usr/lib/cups/daemon").exists() and shutil.which("lpadmin", path=PATH)),
    reason="needs CUPS",
)
SETTINGS = """Listen {server}
Browsing No
WebInterface No
MaxRequestSize 0
<Location />
Order allow,deny
Allow from 127.0.0.1
</Location>
<Policy default>
<Limit All>
Order deny,allow
</Limit>
</Policy>
"""
FOLDERS = ("ServerRoot", "CacheDir", "StateDir", "RequestRoot", "TempDir", "ServerBin")


# While the file "off" is there, the printer does not answer. With "broken" it stops its queue.
BACKEND = """#!/bin/sh
while [ -e {tray}/../off ]; do sleep 0.1; done
[ -e {tray}/../broken ] && exit 4
cat "$6" > {tray}/"$1"
"""


class Cups:
    def __init__(self, server, tray):
        self.server, self.tray = server, tray

    def run(self, command, *arguments):
        words = [shutil.which(command, path=PATH), "-h", self.server, *arguments]
        return subprocess.run(words, capture_output=True, text=True)

    def sheets(self):
        return [path.read_bytes() for path in self.tray.iterdir()]

    def queued(self):
        return self.run("lpstat", "-o").stdout.splitlines()


def choose_cabin(dialog):
    dialog.printers.setCurrentText("Cabin")
    button(dialog, "Print").click()


@pytest.fixture
def cups(monkeypatch):
    server = f"127.0.0.1:{free_ports(1)[0]}"
    # As root, cupsd runs its backends as another user, who cannot enter pytest's folders.
    with tempfile.TemporaryDirectory() as name:
        home, tray = Path(name), Path(name) / "tray"
        home.chmod(0o755)
        for folder in (*FOLDERS, "ServerBin/backend", "tray"):
            (home / folder).mkdir()
        tray.chmod(0o777)
        (home / "ServerBin/daemon").symlink_to("/usr/lib/cups/daemon")
        (home / "ServerBin/backend/tray").write_text(BACKEND.format(tray=tray))
        (home / "ServerBin/backend/tray").chmod(0o755)
        (home / "ServerRoot/ours.types").write_text("application/pdf pdf string(0,%PDF)\n")
        places = [f"{folder} {home / folder}" for folder in FOLDERS]
        places += [f"{log}Log {home / 'log'}" for log in ("Access", "Error", "Page")]
        (home / "files.conf").write_text("\n".join([*places, f"Printcap {home / 'cap'}", ""]))
        (home / "cupsd.conf").write_text(SETTINGS.format(server=server))
        words = ["-f", "-c", home / "cupsd.conf", "-s", home / "files.conf"]
        process = subprocess.Popen([shutil.which("cupsd", path=PATH), *words])
        try:
            cups, device = Cups(server, tray), "tray:/"
            until(lambda: not cups.run("lpadmin", "-p", "Cabin", "-E", "-v", device).returncode)
            monkeypatch.setenv("CUPS_SERVER", server)
            spooler.library().cupsSetServer(server.encode())
            monkeypatch.setattr(printer.PrintDialog, "exec", choose_cabin)
            monkeypatch.setattr(printer, "FINEST_DPI", 50)
            yield cups
        finally:
            spooler.library().cupsSetServer(b"/nonexistent/cups.sock")
            process.terminate()
            process.wait()


@pytest.fixture
def order(cabin, monkeypatch):
    """The signalman, at an issued order. `stamps` gets those of each page that is put out."""
    _line, man = cabin("double", "4", "4 A 1628 @5; 5 B 1628 @4")
    man.press("Ctrl+O", "Return", "Space", "Return")
    man.stamps, render = [], output.printing.render

    def noting(*arguments, stamps, trimmed):
        man.stamps += (
            [] if trimmed else [" ".join(stamps).replace("OEFENING - EXERCICE", "").strip()]
        )
        return render(*arguments, stamps=stamps, trimmed=trimmed)

    monkeypatch.setattr(output.printing, "render", noting)
    return man


def prints(man):
    return man.post.books.form(1).prints


def answer(kind, name, after=""):
    """Clicks this button in the next dialog of a kind, once that shows these words."""

    def look():
        top = QApplication.activeModalWidget()
        if not isinstance(top, kind) or after not in shown(top):
            QTimer.singleShot(20, look)
        else:
            (button(top, name) or next(b for b in top.buttons() if b.text() == name)).click()

    QTimer.singleShot(0, look)


def test_saving_first_leaves_the_paper_the_original(cups, order, saved):
    order.click("Save PDF…", "Save PDF…", "Print…")
    assert (order.stamps, prints(order)) == (["", "", ""], 1)
    assert cups.sheets()[0].startswith(b"%PDF")
    answer(QMessageBox, "No: print the original again")
    order.click("Print…")
    answer(QMessageBox, "Yes: print a duplicate")
    order.click("Print…")
    assert (order.stamps[3:], prints(order)) == (["", "DUPLICAAT - DUPLICATA"], 2)


@pytest.mark.parametrize(
    ("breaking", "mending", "words"),
    [
        (("cupsreject", "Cabin"), ("cupsaccept", "Cabin"), "takes no jobs"),
        (("cupsdisable", "Cabin"), ("cupsenable", "Cabin"), "is stopped"),
        (
            ("lpadmin", "-p", "Cabin", "-u", "allow:nobody"),
            ("lpadmin", "-p", "Cabin", "-u", "allow:all"),
            "did not take the job",
        ),
        (
            ("lpadmin", "-p", "Cabin", "-o", "job-hold-until-default=indefinite"),
            ("lpadmin", "-p", "Cabin", "-o", "job-hold-until-default=no-hold"),
            "Nothing was printed",
        ),
    ],
)
def test_a_job_that_is_refused_or_stuck_is_not_counted(cups, order, breaking, mending, words):
    assert cups.run(*breaking).returncode == 0
    order.click("Print…")
    order.reads(words)
    assert (prints(order), cups.queued(), cups.sheets()) == (0, [], [])
    cups.run(*mending)
    order.click("Print…")
    assert (order.stamps[-1], prints(order), len(cups.sheets())) == ("", 1, 1)


def test_a_job_that_stops_its_queue_is_withdrawn(cups, order):
    (cups.tray.parent / "broken").touch()
    order.click("Print…")
    order.reads("Nothing was printed")
    assert (prints(order), cups.queued()) == (0, [])


def test_a_printer_that_is_switched_off_is_asked_about_and_its_job_withdrawn(cups, order):
    (cups.tray.parent / "off").touch()
    answer(printer.Waiting, "No paper came out")
    order.click("Print…")
    assert prints(order) == 0
    until(lambda: not cups.queued())


@pytest.mark.parametrize(("said", "counted"), [("It came out", 1), ("No paper came out", 0)])
def test_where_the_print_system_cannot_tell_he_is_asked(cups, order, monkeypatch, said, counted):
    with monkeypatch.context() as patch:
        patch.setattr(spooler, "library", lambda: None)
        answer(printer.Waiting, said, after="cannot tell")
        order.click("Print…")
    assert prints(order) == counted
