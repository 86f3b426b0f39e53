"""Keeps the computer from sleeping, and macOS from napping, while somebody is on duty."""

from __future__ import annotations

import logging
import sys
import threading
from contextlib import ExitStack

# wakepy is slow to load, and the start goes first.
AFTER_SECONDS = 1.0


class Awake:
    def __init__(self) -> None:
        self._release: threading.Event | None = None

    def keep(self, wanted: bool) -> None:
        if wanted and not self._release:
            self._release = threading.Event()
            threading.Thread(target=_hold, args=(self._release,), daemon=True).start()
        elif self._release and not wanted:
            self._release.set()
            self._release = None


def _hold(release: threading.Event) -> None:
    if release.wait(AFTER_SECONDS):
        return
    try:
        from wakepy import keep

        with ExitStack() as stack:
            if sys.platform == "darwin":
                import appnope

                stack.enter_context(appnope.nope_scope())
            # The screen stays on too: a locked one would hide an alarm.
            mode = stack.enter_context(keep.presenting(on_fail="pass"))
            if not mode.active:
                mode = stack.enter_context(keep.running(on_fail="pass"))
            logging.info("kept awake" if mode.active else "this desktop cannot be kept awake")
            release.wait()
    except Exception:
        logging.exception("cannot keep the computer awake")
