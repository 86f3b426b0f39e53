"""Starting Blokpost when the user signs in to this computer."""

from __future__ import annotations

import os
import plistlib
import re
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from blokpost.files import make_folder, unwritable, write_file

IDENTIFIER = "org.blokpost.Blokpost"
RUN_KEY = r"Software\Microsoft\Windows\CurrentVersion\Run"


def _file() -> Path:
    if sys.platform == "darwin":
        return Path.home() / "Library" / "LaunchAgents" / f"{IDENTIFIER}.plist"
    settings = os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config"
    return Path(settings, "autostart", "blokpost.desktop")


def _entry(command: list[str]) -> bytes:
    if sys.platform == "darwin":
        return plistlib.dumps({"Label": IDENTIFIER, "ProgramArguments": command, "RunAtLoad": True})
    # A desktop entry is unescaped twice.
    escaped = (re.sub(r'(["`$\\])', r"\\\1", word).replace("\\", "\\\\") for word in command)
    words = " ".join(f'"{word}"' for word in escaped).replace("%", "%%")
    return f"[Desktop Entry]\nType=Application\nName=Blokpost\nExec={words}\n".encode()


def is_on() -> bool:
    if sys.platform == "win32":
        import winreg

        with suppress(OSError), winreg.OpenKey(winreg.HKEY_CURRENT_USER, RUN_KEY) as key:
            return bool(winreg.QueryValueEx(key, "Blokpost"))
        return False
    return _file().exists()


def switch(command: list[str] | None) -> None:
    """On with this command, or off."""
    try:
        if sys.platform == "win32":
            import winreg

            with winreg.CreateKey(winreg.HKEY_CURRENT_USER, RUN_KEY) as key:
                line = subprocess.list2cmdline(command or [])
                winreg.SetValueEx(key, "Blokpost", 0, winreg.REG_SZ, line)
                if not command:
                    winreg.DeleteValue(key, "Blokpost")
        elif command:
            make_folder(_file().parent)
            write_file(_file(), _entry(command))
        else:
            _file().unlink(missing_ok=True)
    except OSError as error:
        place = RUN_KEY if sys.platform == "win32" else _file()
        raise unwritable(place, error) from None
