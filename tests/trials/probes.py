"""What the benchmark runs in a process of its own. Each prints its peak memory in kB when ready.

Imports are kept inside the functions: what a probe does not use must not count against it.
"""

import resource
import sys

# What a screen of 1366 by 768 leaves for a window.
SCREEN = (1346, 718)


def peak():
    try:
        # On Linux the figure below would include the peak of the parent process.
        with open("/proc/self/status") as status:
            return next(int(row.split()[1]) for row in status if row.startswith("VmHWM"))
    except OSError:
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024


def report():
    print(peak(), flush=True)


def painted(window):
    from PySide6.QtWidgets import QApplication

    while not window.windowHandle().isExposed():
        QApplication.processEvents()
    window.repaint()
    report()


def bare():
    from PySide6.QtWidgets import QApplication, QLabel, QMainWindow

    app, window = QApplication([]), QMainWindow()
    window.setCentralWidget(QLabel("Blokpost"))
    window.show()
    painted(window)
    app.quit()


def _start(arguments):
    from ui.starting import main

    sys.argv[1:] = arguments
    main()


def frame(*arguments):
    """The real command, until its frame is drawn: the launcher is the next thing that it loads."""

    class Watch:
        def find_spec(self, name, *rest):
            if name == "ui.launcher":
                painted(_shown())
                sys.exit()

    sys.meta_path.insert(0, Watch())
    _start(arguments)


def window(*arguments):
    """The real command, until the desk is drawn and takes a key."""
    import gc

    def ready():
        from PySide6.QtWidgets import QApplication

        QApplication.processEvents()  # the keys that were pressed on the frame are dropped
        painted(_shown())
        sys.exit()

    gc.enable = ready  # the last step of starting
    _start(arguments)


def _shown():
    from PySide6.QtWidgets import QApplication

    return next(window for window in QApplication.topLevelWidgets() if window.isVisible())


def command(*arguments):
    import contextlib
    import io

    from ui.cli import main

    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        try:
            main(arguments)
        except SystemExit as end:
            assert not end.code
    report()


def shift(folder, *counts):
    """Trains through a post with its window open: its panels follow twice a train."""
    from pathlib import Path

    from PySide6.QtTest import QTest

    from blokpost.books.settings import Settings
    from blokpost.rules.actions import parse_action
    from blokpost.station import Station
    from tests.trials.decade import LINE, PASSAGE
    from ui import app

    app.application()
    workplace = app.Workplace(Station.open(LINE, "4", Path(folder)), Settings(sound=False))
    workplace.window.show()
    workplace.desk.act(parse_action("sign-on Peeters"))
    for train in range(1, int(counts[-1]) + 1):
        for nth, action in enumerate(PASSAGE):
            door = workplace.desk if nth in (2, len(PASSAGE) - 1) else workplace.desk.station
            assert door.act(parse_action(action.format(train), True)).ok
        QTest.qWait(0)
        if str(train) in counts:
            report()
    workplace.close()


def desk(line_file, post, data):
    """A window that presses the key on each row of its input, and says when it has repainted.

    It prints the steady clock, which all processes share: before a key, and after an arrival.
    """
    import os
    import time
    from pathlib import Path

    from PySide6.QtCore import QSocketNotifier, QTimer
    from PySide6.QtGui import QKeySequence
    from PySide6.QtTest import QTest

    from blokpost.books.settings import Settings
    from blokpost.line.reading import load_line
    from blokpost.rules.actions import parse_action
    from blokpost.station import Station
    from ui import app
    from ui.desk import keyboard

    # Each post has a computer of its own, so the sender's redraw does not hold up the neighbour.
    if hasattr(os, "sched_setaffinity"):
        cores = sorted(os.sched_getaffinity(0))
        os.sched_setaffinity(0, [cores[int(post) % len(cores)]])
    application = app.application()
    keyboard.SETTLE_SECONDS = keyboard.BOUNCE_SECONDS = 0
    place = app.Workplace(
        Station.open(load_line(line_file), post, Path(data)), Settings(sound=False)
    )
    window, live = place.window, place.desk
    window.resize(*SCREEN)
    # One screen, and neither window may hide the other.
    window.move(0 if post == "1" else SCREEN[0], 0)
    window.show()

    def obey():
        words = sys.stdin.readline().strip()
        if not words:
            application.exit()
        elif words == "linked":
            print(int(all(state == "up" for state, _words in live.view.links.values())), flush=True)
        elif words.startswith("F"):
            window.activateWindow()
            QTest.qWaitForWindowActive(window)
            QTest.qWait(30)
            began, head = time.perf_counter(), live.post.head
            QTest.keyClick(window.windowHandle(), QKeySequence(words)[0].key())
            assert live.post.head != head
            print(began, flush=True)
        else:
            assert live.act(parse_action(words, True)).ok
            print(0, flush=True)

    def repainted():
        drain()
        print(time.perf_counter(), flush=True)

    live.arrived.connect(lambda: QTimer.singleShot(0, repainted))
    typed = QSocketNotifier(sys.stdin.fileno(), QSocketNotifier.Type.Read)
    typed.activated.connect(obey)
    application.exec()


def drain():
    """Lays out and paints all that is pending."""
    from PySide6.QtCore import QEvent
    from PySide6.QtWidgets import QApplication

    for kind in (QEvent.Type.LayoutRequest, QEvent.Type.UpdateRequest) * 2:
        QApplication.sendPostedEvents(None, kind)


def bare_repaint():
    """For each row of its input, the milliseconds in which a bare window is repainted."""
    import time

    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication, QLabel, QMainWindow

    app, window = QApplication([]), QMainWindow()
    window.setCentralWidget(label := QLabel())
    window.resize(*SCREEN)
    window.move(0, SCREEN[1] + 50)
    window.show()
    QTest.qWaitForWindowExposed(window)
    for nth, _row in enumerate(sys.stdin):
        app.processEvents()
        began = time.perf_counter()
        label.setText(str(nth))
        drain()
        print((time.perf_counter() - began) * 1000, flush=True)


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
