# The PyInstaller recipe, for Linux, Windows and macOS. build.py runs it.
import re
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_submodules

from blokpost import __version__
from blokpost.workstation.autostart import IDENTIFIER

ROOT = Path(SPECPATH).parent
DATA = (
    "blokpost/translations", "blokpost/samples", "blokpost/practice/lessons", "forms/fonts",
    "ui/assets", "ui/help/pages",
)
UNUSED_MODULES = [
    "tkinter", "unittest", "pydoc", "readline", "curses", "setuptools", "pkg_resources", "numpy",
    "pandas", "cffi", "cryptography", "rich", "pygments", "mypy", "pytest", "hypothesis",
    "PIL._avif", "PIL._webp", "PIL._imagingft", "PIL._imagingcms", "PIL._imagingtk",
]
UNUSED_QT = re.compile(
    r"Qt6?(Qml|Quick|VirtualKeyboard|EglFS|EglFs|Wayland|WlShell|OpenGL)|opengl32sw"
    r"|plugins/(egl|generic|networkinformation|tls|wayland|xcbgl)"
    r"|plugins/platforms/(lib)?q(?!xcb|offscreen|windows|cocoa)|plugins/imageformats/(lib)?q(?!svg|ico)"
    r"|qgtk3|virtualkeyboard|Qt/translations/(?!qtbase_(nl|fr))|PySide6/translations/(?!qtbase_(nl|fr))"
)

found = Analysis(
    [str(ROOT / "ui" / "__main__.py")],
    pathex=[str(ROOT)],
    datas=[(str(ROOT / folder), folder) for folder in DATA],
    hiddenimports=[*collect_submodules("forms.log"), *collect_submodules("zeroconf"), "PySide6.QtSvg", "_cffi_backend"],
    # LGPL: as plain files, so that it can be replaced.
    module_collection_mode={"zeroconf": "py"},
    excludes=UNUSED_MODULES,
)
if sys.platform == "linux":  # the package depends on the system's own, which get its updates
    found.exclude_system_libraries(["libpython*"])
binaries, datas = (
    [item for item in items if not UNUSED_QT.search(Path(item[0]).as_posix())]
    for items in (found.binaries, found.datas)
)

code = PYZ(found.pure)
icon = None if sys.platform == "linux" else str(ROOT / "build" / "blokpost.png")
# On Windows and macOS a program either has a terminal or has none, so there are two.
names = {"blokpost": True} if sys.platform == "linux" else {"blokpost-window": False, "blokpost": True}
programs = [
    EXE(code, found.scripts, exclude_binaries=True, name=name, console=console, icon=icon)
    for name, console in names.items()
]
folder = COLLECT(*programs, binaries, datas, name="blokpost")
if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="Blokpost.app",
        icon=icon,
        bundle_identifier=IDENTIFIER,
        version=__version__,
        info_plist={
            "CFBundleExecutable": "blokpost-window",
            "CFBundleVersion": __version__,
            "LSBackgroundOnly": False,
            "LSMinimumSystemVersion": "14.0",
            "NSAppSleepDisabled": True,
            "NSBonjourServices": ["_blokpost._tcp"],
            "NSHighResolutionCapable": True,
            "NSLocalNetworkUsageDescription": "Blokpost exchanges announcements with the other posts of the line.",
        },
    )
