"""From a bare Python to a running Blokpost, on Linux, Windows or macOS.

    python3 packaging/bootstrap.py demo       open a sample line
    python3 packaging/bootstrap.py start      open this workstation's post, or the set-up
    python3 packaging/bootstrap.py test       run the tests; further arguments go to pytest
    python3 packaging/bootstrap.py lint       ruff, mypy and the import rules
    python3 packaging/bootstrap.py build      make the program that needs no Python
    python3 packaging/bootstrap.py wine       try the Windows build under Wine
    python3 packaging/bootstrap.py install    only make the environment

Any other word is passed to `blokpost`. The environment is .venv in the checkout.
This file uses the standard library alone, and runs far enough on an old Python to say so.
"""

from __future__ import annotations

import ctypes
import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

OLDEST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")
PINS = ROOT / "packaging" / "constraints.txt"
EXTRAS = {"test": {"test"}, "lint": {"lint"}, "build": {"build"}}
# What Qt needs from the system, by Debian package.
LIBRARIES = {
    "libbrotli1": "libbrotlidec.so.1",
    "libcups2": "libcups.so.2",
    "libdbus-1-3": "libdbus-1.so.3",
    "libegl1": "libEGL.so.1",
    "libfontconfig1": "libfontconfig.so.1",
    "libfreetype6": "libfreetype.so.6",
    "libgl1": "libGL.so.1",
    "libglib2.0-0": "libglib-2.0.so.0",
    "libgssapi-krb5-2": "libgssapi_krb5.so.2",
    "libx11-6": "libX11.so.6",
    "libx11-xcb1": "libX11-xcb.so.1",
    "libxcb-cursor0": "libxcb-cursor.so.0",
    "libxcb-icccm4": "libxcb-icccm.so.4",
    "libxcb-image0": "libxcb-image.so.0",
    "libxcb-keysyms1": "libxcb-keysyms.so.1",
    "libxcb-randr0": "libxcb-randr.so.0",
    "libxcb-render-util0": "libxcb-render-util.so.0",
    "libxcb-render0": "libxcb-render.so.0",
    "libxcb-shape0": "libxcb-shape.so.0",
    "libxcb-shm0": "libxcb-shm.so.0",
    "libxcb-sync1": "libxcb-sync.so.1",
    "libxcb-util1": "libxcb-util.so.1",
    "libxcb-xfixes0": "libxcb-xfixes.so.0",
    "libxcb-xkb1": "libxcb-xkb.so.1",
    "libxcb1": "libxcb.so.1",
    "libxkbcommon-x11-0": "libxkbcommon-x11.so.0",
    "libxkbcommon0": "libxkbcommon.so.0",
    "libzstd1": "libzstd.so.1",
}
FONT_PACKAGE = "fonts-dejavu-core"


def missing_packages() -> list[str]:
    if not sys.platform.startswith("linux"):
        return []
    missing = []
    for package, library in LIBRARIES.items():
        try:
            ctypes.CDLL(library)
        except OSError:
            missing.append(package)
    if not any(Path("/usr/share/fonts").rglob("*.[ot]tf")):
        missing.append(FONT_PACKAGE)
    if not PYTHON.exists() and importlib.util.find_spec("ensurepip") is None:
        missing.append("python{}.{}-venv".format(*sys.version_info))
    return missing


def install_system_packages() -> None:
    """As root, or with a sudo that asks no password. Otherwise the user gets the command."""
    missing = missing_packages()
    if not missing:
        return
    if not shutil.which("apt-get"):
        needed = ", ".join(LIBRARIES.get(package, package) for package in missing)
        sys.exit(f"Install these with your system's package manager, and try again: {needed}")
    sudo = [] if os.geteuid() == 0 else ["sudo", "-n"]
    if not sudo or (
        shutil.which("sudo") and subprocess.call([*sudo, "true"], stderr=subprocess.DEVNULL) == 0
    ):
        print("Installing system libraries:", *missing, flush=True)
        apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
        subprocess.call([*apt, "update"])
        if subprocess.call([*apt, "install", "-y", "--no-install-recommends", *missing]) == 0:
            return
    command = f"sudo apt-get update && sudo apt-get install -y {' '.join(missing)}"
    sys.exit(f"System libraries are missing. Run this, and try again:\n\n    {command}\n")


def install(extras: set[str]) -> None:
    """Does nothing if the environment has these extras, from these pins, for this folder."""
    stamp = ENVIRONMENT / "blokpost-installed.txt"
    recipe = (ROOT / "pyproject.toml").read_bytes() + PINS.read_bytes() + os.fsencode(ROOT)
    digest = hashlib.sha256(recipe).hexdigest()
    made, *present = stamp.read_text().split() if stamp.exists() and PYTHON.exists() else [""]
    if made == digest and extras <= set(present):
        return
    print("Installing Blokpost in", ENVIRONMENT, flush=True)
    wanted = sorted(extras | set(present))
    target = f".[{','.join(wanted)}]" if wanted else "."
    pip = [str(PYTHON), "-m", "pip", "install", "-q", "--disable-pip-version-check"]
    run([sys.executable, "-m", "venv", str(ENVIRONMENT)])
    run([*pip, "-c", str(PINS), "-e", target])
    stamp.write_text(" ".join([digest, *wanted]))


def run(command: list[str], folder: Path | None = ROOT) -> None:
    status = subprocess.call(command, cwd=folder)
    if status:
        sys.exit(status)


def main(arguments: list[str]) -> None:
    if not arguments or arguments[0] in ("-h", "--help"):
        print(__doc__)
        return
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("Blokpost needs Python {}.{} or later.".format(*OLDEST_PYTHON))
    word, rest, python = arguments[0], arguments[1:], str(PYTHON)
    install_system_packages()
    install(EXTRAS.get(word, set()))
    if word == "test":
        run([python, "-m", "pytest", *(rest or ["-n", "auto"])])
    elif word == "lint":
        for check in (["ruff", "check"], ["ruff", "format", "--check"], ["mypy"], ["lint-imports"]):
            run([str(PROGRAMS / check[0]), *check[1:]])
    elif word == "build":
        run([python, str(ROOT / "packaging" / "build.py"), *rest])
    elif word == "wine":
        run([python, str(ROOT / "packaging" / "under_wine.py"), *rest])
    elif word != "install":
        command = [python, "-P", "-m", "ui", *(rest if word == "start" else arguments)]
        if os.name == "posix":  # become the program, so that a signal reaches it
            os.execv(python, command)
        run(command, None)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
