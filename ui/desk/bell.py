"""Two bells of our own making, and the calling for attention that goes with them.

They are played by the system's own player, because Qt's multimedia needs libraries that a bare
system lacks. Where there is no player the window still flashes.
"""

from __future__ import annotations

import io
import logging
import math
import struct
import subprocess
import sys
import threading
import wave
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QApplication, QWidget

from blokpost.clock import Clock, SystemClock
from blokpost.times import SECOND
from blokpost.workstation.home import home
from ui.desk.live_post import Desk, View

RATE = 16_000
# Each bell as strokes: when, and at what pitch.
BELLS = {
    "arrival": ((0.0, 1175.0), (0.28, 1175.0)),
    "alarm": tuple((n * 0.13, 880.0 if n % 2 else 622.0) for n in range(10)),
}
# A struck bowl: partials that are not harmonic, the higher ones dying first.
PARTIALS = ((1.0, 0.6, 5.0), (2.76, 0.25, 9.0), (5.4, 0.1, 16.0))
PLAYERS = ("afplay", "pw-play", "paplay", "aplay")
# A player that hangs is given up after this, for the next.
LONGEST_SECONDS = 4
REPEAT = {"alarm": 5 * SECOND, "arrival": 30 * SECOND}


@cache
def synthesise(bell: str) -> bytes:
    ring = int(0.8 * RATE)
    samples = [0.0] * (int(BELLS[bell][-1][0] * RATE) + ring)
    strokes: dict[float, list[float]] = {}
    for start, pitch in BELLS[bell]:
        if pitch not in strokes:
            strokes[pitch] = [
                sum(
                    level
                    * math.exp(-decay * n / RATE)
                    * math.sin(math.tau * pitch * ratio * n / RATE)
                    for ratio, level, decay in PARTIALS
                )
                for n in range(ring)
            ]
        for n, value in enumerate(strokes[pitch], int(start * RATE)):
            samples[n] += value
    scale, file = 28_000 / max(map(abs, samples)), io.BytesIO()
    with wave.open(file, "wb") as sound:
        sound.setparams((1, 2, RATE, 0, "NONE", ""))
        sound.writeframes(struct.pack(f"<{len(samples)}h", *(round(s * scale) for s in samples)))
    return file.getvalue()


def _sound(bell: str) -> str:
    """Returns the player that managed it, or "". It blocks until the bell has rung."""
    if sys.platform == "win32":
        import winsound

        with suppress(RuntimeError):
            winsound.PlaySound(synthesise(bell), winsound.SND_MEMORY)
            return "Windows"
        return ""
    # Written afresh each time, because a system sweeps its temporary folders.
    for folder in (None, home()):
        with suppress(OSError), TemporaryDirectory(dir=folder, prefix="blokpost-") as scratch:
            (path := Path(scratch, f"{bell}.wav")).write_bytes(synthesise(bell))
            return next((player for player in PLAYERS if _plays(player, path)), "")
    return ""


def _plays(player: str, path: Path) -> bool:
    try:
        done = subprocess.run([player, path], capture_output=True, timeout=LONGEST_SECONDS)
    except (OSError, subprocess.TimeoutExpired):
        return False
    return done.returncode == 0


class _Ringing(QObject):
    ended = Signal(str)

    def __init__(self, then: Callable[[str], None] | None) -> None:
        super().__init__(QApplication.instance())
        self._then = then
        self.ended.connect(self._end)

    def _end(self, player: str) -> None:
        if not player:
            logging.warning("no player could ring the bell")
            QApplication.beep()
        if self._then:
            self._then(player)
        self.deleteLater()


def play(bell: str, then: Callable[[str], None] | None = None) -> None:
    """`then` is told which player rang it, or "" if there was only the system's beep."""
    ringing = _Ringing(then)

    def ring() -> None:
        player = _sound(bell)
        with suppress(RuntimeError):  # the program has ended meanwhile
            ringing.ended.emit(player)

    threading.Thread(target=ring, daemon=True).start()


class Attention(QObject):
    """Rings for an arrival, and keeps asking while something is unanswered or overdue."""

    def __init__(self, desk: Desk, window: QWidget) -> None:
        super().__init__(window)
        self._desk, self._window = desk, window
        self.clock: Clock = SystemClock()  # real time, also in an exercise
        self._rang = self.clock.tick()
        self._calling: set[str] = set()
        self._arrived = False
        desk.arrived.connect(self._note_arrival)
        desk.changed.connect(self._look)

    def _note_arrival(self) -> None:
        self._arrived = True

    def _look(self, view: View) -> None:
        overdue = {str(r.message) for r in view.reminders if r.urgent}
        overdue |= {str(alarm.text) for alarm in view.sounding}
        bell, tick = "alarm" if view.sounding else "arrival", self.clock.tick()
        again = (overdue or view.unanswered) and tick - self._rang >= REPEAT[bell]
        if self._arrived or overdue - self._calling or again:
            self._rang = tick
            QApplication.alert(self._window.window())
            if self._desk.settings.sound:
                play(bell)
        self._arrived, self._calling = False, overdue
