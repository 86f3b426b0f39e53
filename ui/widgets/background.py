"""Long work in a thread, with a bar that follows it, so that the post goes on working."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from typing import Any

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QProgressBar, QWidget

from blokpost.errors import BlokpostError

STEPS = 1000
Report = Callable[[int, int], None]


class _Progress:
    """Shared between the bar and its thread."""

    def __init__(self) -> None:
        self.share, self.cancelled = 0.0, False

    def report(self, done: int, total: int) -> None:
        self.share = done / (total or 1)
        if self.cancelled:
            raise CancelledError


class Background(QProgressBar):
    """It is in view while its work runs. Work that is cancelled gives neither signal."""

    succeeded = Signal(object)
    failed = Signal(object)

    def __init__(self, parent: QWidget | None = None, shown: bool = True) -> None:
        super().__init__(parent, maximum=STEPS)
        self._shown = shown
        self._job: Future[Any] | None = None
        self._progress = _Progress()
        self._timer = QTimer(self, interval=30)
        self._timer.timeout.connect(self._watch)
        self.hide()

    @property
    def busy(self) -> bool:
        return self._timer.isActive()

    def start(self, work: Callable[[Report], object]) -> None:
        self.cancel()
        self._progress, pool = _Progress(), ThreadPoolExecutor(1)
        self._job = pool.submit(work, self._progress.report)
        pool.shutdown(wait=False)
        self.setValue(0)
        self.setVisible(self._shown)
        self._timer.start()

    def cancel(self) -> None:
        self._progress.cancelled = True
        self._timer.stop()
        self.hide()

    def _watch(self) -> None:
        assert self._job
        self.setValue(round(self._progress.share * STEPS))
        if self._job.done():
            self.cancel()
            try:
                result = self._job.result()
            except BlokpostError as error:
                self.failed.emit(error.text)
            else:
                self.succeeded.emit(result)
