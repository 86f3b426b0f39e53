"""Shows an error that ends the program, where there is no terminal to read it in."""

import os
import stat
import sys


def is_read() -> bool:
    """Whether standard error goes to a person or a program, and not to a desktop's log."""
    try:
        return sys.stderr.isatty() or stat.S_ISFIFO(os.fstat(sys.stderr.fileno()).st_mode)
    except (AttributeError, OSError, ValueError):
        return sys.stderr is not None


def show_unseen(text: str) -> None:
    if is_read() or os.environ.get("QT_QPA_PLATFORM") == "offscreen":
        return
    if sys.platform == "win32":  # it may be Qt itself that failed
        import ctypes

        ctypes.windll.user32.MessageBoxW(None, text, "Blokpost", 0x10)
    else:
        show_box(text)


def show_box(text: str) -> None:
    try:
        from PySide6.QtCore import Qt
        from PySide6.QtWidgets import QMessageBox

        from ui.app import application

        application()
    except Exception:  # no screen, or no Qt: the log has it
        return
    box = QMessageBox(QMessageBox.Icon.Critical, "Blokpost", text)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.exec()
