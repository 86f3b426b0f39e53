import gc
import os
from contextlib import ExitStack

import pytest
from hypothesis import HealthCheck, settings

from blokpost.workstation import autostart
from tests.support import Railway

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ["WAKEPY_FAKE_SUCCESS"] = "1"
# No test reaches the printers of whoever runs it.
os.environ["CUPS_SERVER"] = "/nonexistent/cups.sock"
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
# The trials make millions of small objects, and hardly a cycle.
gc.set_threshold(50_000, 20, 20)


@pytest.fixture(autouse=True)
def own_home(tmp_path, monkeypatch):
    """No test sees, or writes in, the folders or the network of whoever runs it."""
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "home"))
    monkeypatch.setattr(autostart, "_file", lambda: tmp_path / "autostart" / "blokpost")
    monkeypatch.setattr(autostart, "RUN_KEY", rf"Software\Blokpost tests\{os.getpid()}")
    monkeypatch.setattr("blokpost.link.discovery.own_addresses", lambda: ["127.0.0.1"])
    monkeypatch.setattr(
        "platformdirs.user_data_path", lambda *a, **k: tmp_path / "home" / "blokpost"
    )


@pytest.fixture
def railway():
    with ExitStack() as stack:
        yield lambda *arguments, **options: stack.enter_context(Railway(*arguments, **options))


@pytest.fixture
def command():
    """Runs `blokpost` in this process. Status 70, an unexpected error, fails the test."""
    from click.testing import CliRunner

    from ui.cli import main
    from ui.commands import language

    def run(*arguments, status=0):
        result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
        language.use("en")
        assert result.exit_code == status, result.output
        return result

    return run
