"""The pictures of "Your first shift": `python -m tests.ui.first_shift ui/help/pages`.

It works the real demo with the keys that the tutorial names. The log needs `pdftoppm`.
"""

import subprocess
import sys
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

from PIL import Image, ImageOps, ImageQt
from PySide6.QtTest import QTest

from blokpost.clock import ManualClock, SystemClock
from blokpost.text import LANGUAGES, _
from blokpost.times import instant
from tests.ui.driver import wait
from tests.ui.visitor import Visitor
from ui import app
from ui.demo.window import Demo
from ui.desk import keyboard
from ui.widgets.factory import Kit

SIZE = (960, 640)


def work(demo, log, see):
    """The tutorial's steps. `see` gets what is in front at each, and the name of its picture."""
    man = Visitor(demo)

    def press(*keys, picture=""):
        for key in keys:
            if key.startswith("Pg"):
                man.settle()
            man.press(key)
            see(man.top, "")
        if picture:
            man.settle(), man.look()
            see(man.top, picture)

    press("Ctrl+D"), man.enter("Peeters")
    press(picture="desk")
    # One train.
    press("F4"), man.enter("1628")
    press("PgDown", picture="asked")
    press("F5", "PgUp", "F2", "PgDown", "F5")
    press("F2", "PgDown", "F5", "PgUp", "F2", "PgDown", "F5")
    press("PgUp", "F3", "Space", "Space", "Space", picture="out")
    press("Return", "PgUp", "F5")
    press("PgDown", "PgDown", "F3", "Space", "Space", "Space", "Return")
    press("PgUp", "F5", "PgDown", "F2")
    # One failure.
    press("PgUp", "PgUp", "Ctrl+K", "Down", "Tab"), man.type("B 3")
    press(picture="fault")
    press("Return", "F4"), man.enter("1630")
    press("PgDown", "F5", "PgUp", "F2", picture="order")
    press("Return", "Space", "Return", "Escape", "F2", "PgDown", "F5", "PgUp")
    press("F4"), man.enter("1632")
    see(man.top, "")
    press("Escape")
    man.click(man.desk.kit.say(_("Note as mended…")))
    see(man.top, "")
    press("Return")
    # The log.
    with patch.object(Kit, "ask_save", lambda *_asked: log):
        press("Ctrl+E", "Return")
        wait(lambda: man.top is demo)


def keep(picture, path):
    picture = picture.convert("RGB").quantize(96, Image.Quantize.FASTOCTREE)
    picture.save(path, optimize=True)


def record(target, language, folder):
    clock = ManualClock(instant(datetime.fromisoformat("2026-03-14T08:25+01:00")))

    def see(widget, name):
        clock.advance(2000)
        if name:
            QTest.qWait(150)
            picture = ImageQt.fromqpixmap((widget if widget.isWindow() else demo).grab())
            keep(ImageOps.expand(picture, 1, "grey"), target / f"{name}.{language}.png")

    with patch.object(SystemClock, "now", lambda self: clock.now()):
        demo = Demo("double", folder, language)
        demo.desk_of("3").settings.sound = False
        demo.resize(*SIZE)
        demo.show()
        try:
            work(demo, folder / "log.pdf", see)
        finally:
            demo.shut()
    command = ["pdftoppm", "-png", "-singlefile", "-scale-to-x", "900", "-scale-to-y", "-1"]
    subprocess.run([*command, folder / "log.pdf", folder / "log"], check=True)
    page = Image.open(folder / "log.png").convert("RGB")
    top = page.crop((0, 0, page.width, min(page.height, 560)))
    keep(ImageOps.expand(top, 1, "grey"), target / f"log.{language}.png")


if __name__ == "__main__":
    app.application()
    keyboard.SETTLE_SECONDS = keyboard.BOUNCE_SECONDS = 0
    for language in LANGUAGES:
        with TemporaryDirectory() as folder:
            record(Path(sys.argv[1]), language, Path(folder))
