"""The README's animation: `python -m tests.ui.animation docs/images/demo.gif [LANGUAGE]`.

It opens the real demo, and presses the keys that the demo's own guidance names.
"""

import sys
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

from PIL import Image, ImageQt
from PySide6.QtCore import QPoint
from PySide6.QtGui import QColor, QPainter
from PySide6.QtTest import QTest

from blokpost.clock import ManualClock, SystemClock
from blokpost.times import instant
from tests.ui.visitor import Visitor
from ui import app
from ui.demo.window import Demo
from ui.desk import keyboard

SIZE = (1100, 620)
# In milliseconds: a frame with something to read, one that only points to a post, and the last.
READING, PASSING, LAST = 1300, 450, 4000


def picture(demo, dialog):
    screen = demo.grab()
    if dialog is not demo:
        with QPainter(screen) as painter:
            corner = QPoint(
                demo.width() - dialog.width() - 30, demo.height() - dialog.height() - 20
            )
            painter.fillRect(
                dialog.rect().translated(corner).adjusted(-2, -2, 2, 2), QColor("#333")
            )
            painter.drawPixmap(corner, dialog.grab())
    return ImageQt.fromqpixmap(screen).convert("RGB")


def record(target, language="en"):
    app.application()
    keyboard.SETTLE_SECONDS = keyboard.BOUNCE_SECONDS = 0
    frames, times = [], []
    clock = ManualClock(instant(datetime.fromisoformat("2026-03-14T08:25+01:00")))
    morning = patch.object(SystemClock, "now", lambda self: clock.now())
    with morning, TemporaryDirectory() as folder:
        demo = Demo("double", Path(folder), language)
        demo.desk_of("3").settings.sound = False
        demo.resize(*SIZE)
        demo.show()

        def pause():
            clock.advance(3000), QTest.qWait(150)
            frames.append(picture(demo, visitor.top))
            times.append(READING if demo.guide.advice().post == demo.chosen else PASSING)

        visitor = Visitor(demo, pause)
        while visitor.follow():
            pass
        demo.shut()
    sheet = Image.new("RGB", (SIZE[0], SIZE[1] * len(frames)))
    for nth, frame in enumerate(frames):
        sheet.paste(frame, (0, SIZE[1] * nth))
    # One palette for all, so that a frame stores only what changed.
    palette = sheet.quantize(127, Image.Quantize.FASTOCTREE)
    first, *rest = (f.quantize(palette=palette, dither=Image.Dither.NONE) for f in frames)
    first.save(target, save_all=True, append_images=rest, duration=[*times[:-1], LAST], loop=0)


if __name__ == "__main__":
    record(*sys.argv[1:])
