"""Every screen, as a picture: `python -m tests.ui.tour FOLDER [LANGUAGE] [light|night]`.

The manual's screenshots are made this way.
"""

import sys
from contextlib import ExitStack, closing, contextmanager
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QComboBox, QDialog, QTabWidget

from blokpost import samples
from blokpost.books.settings import Settings, save_settings
from blokpost.clock import ManualClock, SystemClock
from blokpost.noticeboard import news
from blokpost.orders import FORMS
from blokpost.practice.exercises import load_exercise
from blokpost.practice.instructor import Instructor
from blokpost.rules.actions import Action, parse_action
from blokpost.station import Station
from blokpost.text import _
from blokpost.times import MINUTE, instant
from blokpost.timetable.reader import read_timetable
from blokpost.views import publishing
from blokpost.workstation import installing
from blokpost.workstation.home import Workstation
from tests import support
from tests.support import ROOT, Railway
from tests.ui.driver import Signalman, wait
from tests.watch.watched import ENTER, Watched
from ui import app
from ui.launcher import Launcher
from ui.training.window import InstructorWindow
from ui.watch.window import WatchWindow
from ui.widgets import theme
from ui.widgets.factory import Kit

TIMETABLE = ROOT / "docs" / "examples" / "timetable.csv"
MORNING = """4 sign-book Maes; wait 5; enter 1626 3 4; wait 4; enter 1626 4 5
        leave 1626 3 4; wait 4
    leave 1626 4 5; wait 12; enter 1628 3 4; wait 3; 4 A 1628 @5; 5 B 1628 @4; wait 1
        5 A 1627 @4"""
REPORT = "by=telephone place=3,0 regime=normal towards=Puurs informed=Maes read_back=yes"
OBSTRUCTED = "obstructed=yes obstructed_line=52 obstructed_normal=4"
BAD_DAY = f"""4 sign-book Maes; enter 1628 4 5; wait 5
    5 form E376 1628 nature=distress assisted_ahead=A {REPORT}; wait 2
    5 close-track track=5-4 @4 Spoorstaafbreuk aan km 17,2; 4 agree @5; wait 3
    4 SOS3 77 track=3-4 @3; 3 SOSz @4"""
ON_PAPER = """4 heard A 1627 nr=7 @5; 4 B 1627 @5; wait 1; 4 heard C 1627 nr=9 @5; 4 Cz 1627 @5"""
DIVIDED = """4 sign-book Maes; enter 1628 3 4; wait 3; 4 divide 1628; wait 4; leave 1628 3 4
    4 here 1628 @5; 4 here 77 track=5-4"""
WORKS = """8 sign-book Maes; 8 wagons W1 track=2; 8 close-track track=1 Wissel 4; wait 2
    8 hand-over track=1 Jan Maes; 8 close-track @9 Dwarsliggers; 9 agree @8; 8 here 60 track=2"""
RESTRICTED = """2 sign-book Maes; 3 speed-limit speed=20 from=3,0 to=3,6 track=2-3 reason=Las @2
    2 fault crossing=8 Slagboom blijft open; 2 fault signal=A1 kind=distant
    2 here 3342; 2 A 3342 @3; 3 B 3342 @2"""
WATCHED = (
    (ENTER, 5),
    ("4 A 1628 @5; 5 B 1628 @4; 4 C 1628 @5; 5 Cz 1628 @4; 4 D 1628 @3; 3 Dz 1628 @4", 5),
    ("5 D 1628 @4; 4 Dz 1628 @5; 5 gone 1628", 6),
    ("5 A 1627 @4; 4 B 1627 @5; 5 C 1627 @4; 4 Cz 1627 @5", 13),
    (f"4 form E376 train=1627 {support.REPORT}; 3 A 1630 @4; 4 B 1630 @3", 3),
)
PUBLISHED = f"""staff role=chief new-pin=1234 Maes
    staff new-pin=2345 passed=3,4,5:31/12/2027 Peeters
    staff new-pin=3456 passed=3:31/12/2026,4:28/2/2026 Claes
    staff new-pin=4567 passed=5:31/3/2026 Janssens
    timetable file="{TIMETABLE}"
    instruction post=4 De sleutel van overweg 8 hangt naast de telefoon.
    extra train=9001 from=3 to=5 time=14:00
    limit track=4-5 notice=52/7/2026 speed=20 from=17,0 to=17,4 until=31/3/2026
    notice until=15/3/2026 Stoomfeest: veel volk op de perrons. Laat elke trein fluiten."""
LATEST = "notice until=14/3/2026 Fotografen langs het spoor tussen Blok 4 en Blok 5."
MENU = {
    "announce": _("Announcement…"), "heard": _("Heard by telephone…"),
    "emergency": _("Emergency message…"),
    "handover": _("Sign on or hand over…"), "own-staff": _("Staff"),
    "collar": _("Put a collar on the lever"),
    "radio": _("Radio message"), "remark": _("Write a line"), "void": _("Void a line"),
    "sign-books": _("Sign the books"), "export": _("Export the log"), "help": _("Keys and actions"),
    "blanks": _("Blank forms, books and wall chart"), "register": _("Register of forms"),
    "timetable": _("Timetable"), "today": _("Extra or cancelled train"),
    "history": _("History"),
}  # fmt: skip


@contextmanager
def cabin(sample, post, steps, settings):
    with Railway(f"sample:{sample}") as line:
        line.do(steps)
        with closing(app.Workplace(Station(line.posts[post]), settings)) as workplace:
            workplace.window.show()
            yield line, Signalman(workplace)


def main_screens(settings):
    with cabin("double", "4", MORNING, settings) as (line, man):
        man.desk.timetable = read_timetable(TIMETABLE, line.line).runs
        man.enter("1628"), man.enter("A 1630 @5")
        man.window.books.setCurrentIndex(1)
        yield "window", man.window
        man.press("Escape")
        man.enter("D 1628 @3")
        yield "leaving", man.top
        man.top.reject()
        man.enter("form S422-phone 1628 speed=40")
        yield "order", man.top
        man.press("Return")
        yield "route", man.top
        man.press("Space", "Return", "Return")
        yield "dictation", man.top
        man.press("Space", "Return")
        yield "number", man.top
        man.top.reject()
        for kind in (kind for kind in FORMS if kind not in ("S422-phone", "slip")):
            man.window.clerk.perform(Action("form", text=kind))
            yield kind, man.top
            man.top.reject()
        for name, words in MENU.items():
            items = {item.text().rstrip("…"): item for item in man.window.findChildren(QAction)}
            items[man.desk.kit.say(words).rstrip("…")].trigger()
            if name == "timetable":
                wrong = line.folder / TIMETABLE.name
                wrong.write_text(TIMETABLE.read_text() + "1632;zo;9u55;9u69;10u03\n")
                yield "timetable-empty", man.top
                wrong.write_text(wrong.read_text() + "1634;;8u27;8u31;8u35\n")
                man.top.load(wrong)
                wait(lambda: not man.top.bar.busy)
                yield "timetable-report", man.top
                man.top.findChild(QTabWidget).setCurrentIndex(0)
                man.top._calendar()
                yield "calendar", man.top
                man.top.reject()
            yield name, man.top
            for tab in (1, 2, 3) if name == "history" else ():
                man.top.train.setText("1628")
                man.top.tabs.setCurrentIndex(tab)
                yield f"history-{tab}", man.top
            man.top.reject()
        line.do(
            "4 B 1627 @5; cut 4 5; 4 heard C 1672 nr=7 @5; 5 C 1627 @4; 4 C 1628 @5; 3 SOS4 1628 @4"
        )
        man.desk.choose()
        yield "alarm", man.top
        line.do("4 SOSz @3")
        man.desk.choose("1628")
        yield "telephone", man.window
        line.do("mend 4 5")
        line.do("5 settle @4")
        man.window.clerk.perform(parse_action("settle @5"))
        man.top.strikes["train:1672:5-4:by5"].box.click()
        man.top.instead["train:1672:5-4:by5"][1].setCurrentIndex(4)
        yield "dispute", man.top


def restrictions(settings):
    with cabin("distant", "2", RESTRICTED, settings) as (_line, man):
        man.enter("3342")
        yield "restrictions", man.window
        for verb in ("speed-limit", "fault", "mended"):
            man.window.clerk.register(Action(verb))
            for box in man.top.findChildren(QComboBox)[:1]:
                box.setCurrentIndex(box.count() - 1 - (verb == "fault"))
            yield verb, man.top
            man.top.reject()


def bad_day(settings):
    with cabin("double", "4", BAD_DAY, settings) as (line, man):
        clerk = man.window.clerk
        yield "bad-day", man.window
        man.press("F12", "F3", "7", "7")
        yield "emergency-where", man.top
        man.top.reject()
        for code in ("close-track", "open-track", "all-clear", "assist", "returned", "E"):
            clerk.announce(Action(code, peer="5" * (code != "all-clear")), fixed=True)
            yield code, man.top
        clerk.announce(Action("E", peer="5", heard=True))
        man.top.fields["of"].setCurrentIndex(man.top.fields["of"].count() - 1)
        yield "heard-E", man.top
        man.top.reject()
        clerk.hear_notice(parse_action("heard lifted distress 1628 @5"))
        yield "notice", man.top
        man.top.reject()
        line.do(f"cut 4 5; 4 form E376 1628 nature=accident {REPORT} {OBSTRUCTED}")
        man.desk.refresh()
        yield "call", man.window
    with cabin("siding", "Y", "Y Aa 16 @7; 7 Ba 16 @Y", settings) as (line, man):
        man.enter("Da 16 @7")
        yield "Da", man.top
    with Railway("sample:double") as line:
        line.do(f"cut 4 5; {ON_PAPER}; wait 5; restart 5; mend 4 5")
        with closing(app.Workplace(Station(line.posts["5"]), settings)) as workplace:
            workplace.window.show()
            workplace.window.clerk.perform(Action("copy-in", peer="4"))
            yield "copy-in", Signalman(workplace).top


def vehicles(settings):
    with cabin("double", "4", DIVIDED, settings) as (line, man):
        clerk = man.window.clerk
        man.desk.choose("1628/2")
        yield "divided", man.window
        clerk.place("77")
        yield "here", man.top
        man.top.reject()
        line.do("3 assist 90 @4; 4 agree 90 @3; 3 form S422 90 signal=B3 s378=yes; 3 C 90 @4")
        for verb, train in (("divide", "77"), ("join", "1628/2"), ("not-there", "1628/2")):
            clerk.report(Action(verb, train))
            yield verb, man.top
        man.top.reject()
    with cabin("crossing", "8", WORKS, settings) as (line, man):
        clerk = man.window.clerk
        yield "works", man.window
        for verb in ("wagons", "close-track", "open-track", "hand-over", "hand-back"):
            clerk.report(Action(verb))
            yield f"report-{verb}", man.top
        man.top.reject()
        clerk.perform(Action("checked"))
        yield "checked", man.top
        man.top.reject()
        line.do("; ".join(f"8 here {number}" for number in range(101, 131)))
        man.desk.choose()
        yield "thirty", man.window
        clerk.perform(Action("gone", details={"unplaced": "yes"}))
        yield "gone", man.top
        man.top.reject()


def other_posts(settings):
    for sample, post, steps in (
        ("siding", "Y", "enter 7215 7 8; Y Aa 7215 @7; 7 Ba 7215 @Y"),
        ("cabins", "I", "enter 1628 X OG; OG Sg 1628 @I"),
        ("cabins", "OG", "enter 1628 X OG; OG A 1628 @Y; Y B 1628 @OG; wait 11"),
        ("slot", "M", "8 A 1506 @7; 7 B 1506 @8; 8 Sl 1506 @M"),
        ("junction", "V", "1 A 1628 to=Gent @V; V B 1628 @1; enter 77 9 V"),
    ):
        with cabin(sample, post, steps, settings) as (_line, man):
            man.press("Down")
            yield f"post-{post}", man.window


def first_start(settings):
    with closing(Launcher(settings.language)) as launcher, TemporaryDirectory() as folder:
        launcher.set_up()
        theme.apply(app.application(), settings)
        yield "welcome", launcher.assistant
        place = Workstation(f"{folder}/line.toml", "4", folder)
        launcher.set_up(installing.install(samples.text_of("double"), "4", "127.0.0.1:4780", place))
        theme.apply(app.application(), settings)
        for name in ("describe", "this-post", "pairing"):
            if name == "describe":
                editor = launcher.assistant.editor
                editor.select(editor.sketch.sections[0])
                yield "describe-section", launcher.assistant
                editor.select(editor.sketch.post("4"))
            yield name, launcher.assistant
            if name != "pairing":
                launcher.assistant.forward.click()
        launcher.practise("overdue")
        launcher.workplace.desk.change_settings(theme=settings.theme)
        man = Signalman(launcher.workplace)
        yield "practice", man.window
        man.enter("sign-on Peeters"), man.enter("C 1628 @5")
        man.window.panels.itemAt(1).widget().review()
        yield "review", man.top


def training(settings):
    with ExitStack() as stack:
        folder = Path(stack.enter_context(TemporaryDirectory(ignore_cleanup_errors=True)))
        theme.apply(app.application(), settings)
        real = ManualClock(0)
        instructor = Instructor(folder, load_exercise("normal"), "127.0.0.1", real)
        window = InstructorWindow(Kit(settings.language), settings, instructor)
        stack.callback(window.shut)
        window.resize(1346, 718), window.show()
        window.rate.setCurrentIndex(5), window.pause.click()
        for _second in range(60):
            real.advance(1000), window.pump()
        instructor.seats.tokens["4"], instructor.is_heard = "his", lambda post: True
        window.session.act("4", Action("sign-on", text="Peeters", confirmed=True))
        window.mishaps.what.setCurrentIndex(window.mishaps.what.findData("signal"))
        window.mishaps.time.setText("08:40"), window.mishaps.go.click()
        window._draw()
        yield "instructor", window
        window.tabs.setCurrentIndex(1), window._draw()
        yield "debrief", window


def chiefs_desk(settings):
    with ExitStack() as stack:
        # The log stays open, and Windows will not remove it.
        folder = Path(stack.enter_context(TemporaryDirectory(ignore_cleanup_errors=True)))
        # A Saturday morning, so that the graph has the timetable's trains.
        clock = ManualClock(instant(datetime.fromisoformat("2026-03-14T08:26+01:00")))
        stack.enter_context(patch.object(SystemClock, "now", lambda self: clock.now()))
        line = Watched(folder, stack, desk=False)
        save_settings(line.data, settings)
        launcher = stack.enter_context(closing(Launcher(settings.language)))
        launcher.open_post(Workstation(str(line.line_file), "W", str(line.data)))
        window, pump = launcher.watch, line.pump
        line.desk, line.pump = window.watcher, lambda: (pump(), QTest.qWait(5))
        window.resize(1346, 718)
        runs = read_timetable(TIMETABLE, line.line).runs
        window.watcher.runs = lambda: runs
        for steps, minutes in WATCHED:
            line.do(steps), clock.advance(minutes * MINUTE)
        line.copied(), window._draw()
        yield "watch", window
        line.do("5 SOS2 1627 @4"), line.copied(), window.toggle_playback()
        line.until(lambda: window.player.record)
        window.player.board.tabs.setCurrentIndex(1)
        window.player.board.book.setCurrentIndex(3)
        for _step in range(6):
            window.player.step(-1)
        yield "playback", window
        window._dossier()
        yield "dossier", window.findChild(QDialog)


def noticeboard(settings):
    with ExitStack() as stack:
        folder = Path(stack.enter_context(TemporaryDirectory(ignore_cleanup_errors=True)))
        clock = ManualClock(instant(datetime.fromisoformat("2026-03-14T08:26+01:00")))
        stack.enter_context(patch.object(SystemClock, "now", lambda self: clock.now()))
        stack.enter_context(patch("blokpost.books.pins.COST", 10))
        line = Watched(folder, stack)
        window = WatchWindow(line.desk, settings, settings.language, lambda: None)
        stack.callback(window.shut)
        line.do("3 staff role=chief new-pin=1234 Wouters"), line.copied()

        def publish(steps, *posts):
            for step in steps.strip().split("\n"):
                clock.advance(1000)
                name = line.desk.publish(parse_action(f"publish {step.strip()}")).id
            arrived = lambda row: all(row.posts[post].state == "has" for post in posts)  # noqa: E731
            rows = lambda: publishing.rows(line.desk.office.board, {})  # noqa: E731
            line.until(lambda: any(r.posting.pinned.id == name and arrived(r) for r in rows()))

        publish(PUBLISHED, *"345"), line.stop("5"), publish(LATEST, *"34")
        line.do("3 read")
        line.until(lambda: news.readers(line.desk.office.board))
        window.open_noticeboard()
        board = window.noticeboard
        board.resize(1200, 520)
        yield "noticeboard", board
        for nth, name in enumerate(("notice", "limit", "train", "instruction")):
            board.published.list.selectRow(nth + (nth > 0)), board.published.change.click()
            yield f"publish-{name}", (dialog := board.findChildren(QDialog)[-1])
            dialog.reject()
        board.tabs.setCurrentIndex(1), board.staff.list.selectRow(0)
        yield "staff", board
        board.staff.change.click()
        yield "publish-person", board.findChildren(QDialog)[-1]
        board.tabs.setCurrentIndex(2), board.computers.list.selectRow(2)
        yield "computers", board
        board.computers.lost.click()
        yield "withdraw-key", board.findChildren(QDialog)[-1]
        board.reject()
        line.do("4 here 1628 @5")
        with closing(app.Workplace(line.stations["4"], settings)) as workplace:
            workplace.window.show()
            man = Signalman(workplace)
            man.window.clerk.perform(Action("read"))
            yield "news", man.top
            man.top.reject()
            man.window.clerk.perform(Action("sign-on", text="Claes"))
            yield "sign-on-news", man.top
            man.top.reject()
            man.window.clerk.noticeboard()
            yield "noticeboard-at-a-post", man.top


def screens(language, look="light"):
    app.application()
    for part in (
        main_screens,
        bad_day,
        restrictions,
        vehicles,
        other_posts,
        first_start,
        training,
        chiefs_desk,
        noticeboard,
    ):
        for name, widget in part(Settings(language, look, sound=False)):
            QTest.qWait(150)  # the preview of a form follows a moment later
            yield name, widget


if __name__ == "__main__":
    folder, language, *look = *sys.argv[1:], *["nl"] * (len(sys.argv) == 2)
    Path(folder).mkdir(parents=True, exist_ok=True)
    for name, widget in screens(language, *look):
        widget.window().grab().save(f"{folder}/{name}.png")
