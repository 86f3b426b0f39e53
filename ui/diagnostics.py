"""The diagnostic log, and the check for a screen. The log holds no PINs and no keys."""

from __future__ import annotations

import ctypes
import logging
import os
import sys
from logging.handlers import RotatingFileHandler
from pathlib import Path

from blokpost import __version__
from blokpost.errors import BlokpostError
from blokpost.text import Text, _
from blokpost.workstation.home import home

LARGEST_LOG = 500_000
LOGS_KEPT = 3


def start_log(folder: Path | None = None) -> None:
    """In the post's data folder, so that posts on one computer do not share a file."""
    root, folder = logging.getLogger(), folder or home()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(folder / "blokpost.log", "a", LARGEST_LOG, LOGS_KEPT, "utf-8")
    except OSError:
        return  # a post must be able to work without it
    handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
    for earlier in _files():
        root.removeHandler(earlier)
        earlier.close()
    root.addHandler(handler)
    root.setLevel(logging.INFO)
    for library in ("wakepy", "zeroconf"):  # each reports every way that it tried
        logging.getLogger(library).setLevel(logging.ERROR)
    logging.raiseExceptions = False
    logging.info("Blokpost %s, Python %s, %s", __version__, sys.version.split()[0], sys.platform)


def _files() -> list[RotatingFileHandler]:
    return [h for h in logging.getLogger().handlers if isinstance(h, RotatingFileHandler)]


def log_unexpected() -> None:
    if not _files():
        start_log()
    logging.exception("unexpected error")


def calm_words() -> Text:
    return _(
        "Something unexpected went wrong. The books are intact: what they show was written. "
        "Check your last action, and restart Blokpost if this comes back. "
        "The details are in {file}.",
        file=next((handler.baseFilename for handler in _files()), "—"),
    )


def require_screen() -> None:
    """Qt aborts the whole program where it cannot open a window, so that is found out first."""
    if not sys.platform.startswith("linux") or os.environ.get("QT_QPA_PLATFORM", "xcb") != "xcb":
        return
    if os.environ.get("WAYLAND_DISPLAY"):
        return
    if not os.environ.get("DISPLAY"):
        raise BlokpostError(
            _("There is no screen to open a window on. A post also runs with --headless.")
        )
    from PySide6.QtCore import QLibraryInfo

    plugin = Path(
        QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath), "platforms", "libqxcb.so"
    )
    try:
        ctypes.CDLL(str(plugin))
    except OSError as error:
        cause = _(
            "A system library is missing ({cause}). "
            "“python3 packaging/bootstrap.py install” names them all."
        )
        raise BlokpostError(cause.fill(cause=error)) from None
