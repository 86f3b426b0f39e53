"""What the benchmark runs in a process of its own. Each prints its peak memory in kB when ready.

Imports are kept inside the functions: what a probe does not use must not count against it.
"""

import resource
import sys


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


def window(*arguments):
    """The real command, up to where it would wait for the signalman."""
    import gc

    from ui.cli import main

    def ready():
        from PySide6.QtWidgets import QApplication

        painted(next(w for w in QApplication.topLevelWidgets() if w.isVisible()))
        sys.exit()

    gc.enable = ready  # the last step of starting
    main(arguments)


def command(*arguments):
    import contextlib
    import io

    from ui.cli import main

    with contextlib.redirect_stdout(io.StringIO()):
        try:
            main(arguments)
        except SystemExit as end:
            assert not end.code
    report()


def shift(folder, *counts):
    """Trains through a post with its window open: its panels follow twice a train."""
    from pathlib import Path

    from PySide6.QtTest import QTest

    from blokpost.rules.state.actions import parse_action
    from blokpost.station import Station
    from blokpost.workstation.settings import Settings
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


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
