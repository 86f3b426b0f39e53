"""Qt's own words, in the file and print dialogs."""

from __future__ import annotations

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QTranslator

from blokpost.text import _

# What Qt's Dutch or French lacks.
GAPS = {
    "&Look in:": _("Folder:"),
    "Files of &type:": _("Kind of file:"),
    "Page &Set:": _("Which pages:"),
    "Double Sided Printing": _("On both sides"),
    "Off": _("No"),
    "Long side binding": _("Bound on the long side"),
    "Short side binding": _("Bound on the short side"),
}


class QtWords(QTranslator):
    spoken = "en"

    def translate(
        self, context: str, source: str, /, comment: str | None = None, n: int = -1
    ) -> str:
        gap = GAPS.get(source)
        known = gap.render(self.spoken) if gap else super().translate(context, source, comment, n)
        # Qt takes an empty string for a translation, and None for none.
        return known or None  # type: ignore[return-value]


def translate_qt(language: str) -> None:
    app = QCoreApplication.instance()
    assert app
    words = app.findChild(QtWords) or QtWords(app)
    if words.spoken == language:
        return
    app.removeTranslator(words)
    words.spoken = language
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if language != "en" and words.load(f"qtbase_{language}", folder):
        app.installTranslator(words)
