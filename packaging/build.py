"""Make the program that needs no Python, in dist/: `python3 packaging/bootstrap.py build`.

On Debian it also makes the package, and on Windows the installer if Inno Setup is there.
"""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
from importlib import metadata
from pathlib import Path

from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from blokpost import __version__

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
BUILD, DIST = ROOT / "build", ROOT / "dist"
PROGRAM = DIST / "blokpost"
ICON = ROOT / "ui" / "assets" / "blokpost.svg"
LARGEST_MB = 200
CONTROL = """Package: blokpost
Version: {version}
Architecture: {architecture}
Maintainer: The Blokpost developers
Installed-Size: {size}
Depends: {depends}, fonts-dejavu-core
Recommends: alsa-utils | pulseaudio-utils | pipewire-bin, cups
Section: misc
Priority: optional
Description: train register for the Belgian telephone block
 Keeps the V 478 books, carries announcements between posts and prints orders.
 It works no signals and is not certified safety equipment.
"""


def output(*command: str | Path, folder: Path = ROOT) -> str:
    return subprocess.check_output(command, cwd=folder, text=True).strip()


def size_of(folder: Path) -> int:
    return sum(path.lstat().st_size for path in folder.rglob("*"))


def draw_icon() -> None:
    image = QImage(256, 256, QImage.Format.Format_ARGB32)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(ICON)).render(painter)
    image.save(str(BUILD / "blokpost.png"))


def needed(name: str, found: dict[str, metadata.Distribution]) -> dict[str, metadata.Distribution]:
    """A library and all that it needs on this system."""
    try:
        library = metadata.distribution(name)
    except metadata.PackageNotFoundError:
        return found
    if library.name not in found:
        found[library.name] = library
        for requirement in library.requires or ():
            if "extra ==" not in requirement:
                needed(re.split(r"[^\w.-]", requirement)[0], found)
    return found


def gather_licences(folder: Path) -> None:
    shutil.copytree(HERE / "licences", folder, dirs_exist_ok=True)
    for path in (ROOT / "LICENSE", ROOT / "NOTICES.md"):
        shutil.copy(path, folder)
    shutil.copy(ROOT / "forms" / "fonts" / "LICENSE.txt", folder / "DejaVu.txt")
    for place in (sysconfig.get_path("stdlib"), sys.base_prefix):
        for path in Path(place).glob("LICENSE.txt"):
            shutil.copy(path, folder / "Python.txt")
    for library in needed("blokpost", {}).values():
        own = folder / f"{library.name}-{library.version}"
        for file in library.files or () if library.name != "blokpost" else ():
            if re.search(r"-info/.*(LICEN|COPYING|NOTICE|METADATA|\.spdx$)", str(file), re.I):
                own.mkdir(exist_ok=True)
                shutil.copy(str(file.locate()), own)


def debian_dependencies(program: Path) -> str:
    """Read off the binaries themselves."""
    (BUILD / "debian").mkdir(exist_ok=True)
    (BUILD / "debian" / "control").write_text("Source: blokpost\n")
    libraries = [path for path in program.rglob("*.so*") if not path.is_symlink()]
    folders = {f"-l{path.parent}" for path in libraries}
    command = ("dpkg-shlibdeps", "-O", "--ignore-missing-info", "--warnings=0", *folders)
    return output(*command, program / "blokpost", *libraries, folder=BUILD).split("=", 1)[1]


def debian_package() -> Path:
    tree, architecture = BUILD / "package", output("dpkg", "--print-architecture")
    shutil.rmtree(tree, ignore_errors=True)
    shutil.copytree(PROGRAM, tree / "usr/lib/blokpost", symlinks=True)
    for source, target in (
        (HERE / "blokpost.desktop", "usr/share/applications/blokpost.desktop"),
        (ICON, "usr/share/icons/hicolor/scalable/apps/blokpost.svg"),
        (ROOT / "LICENSE", "usr/share/doc/blokpost/copyright"),
        (ROOT / "NOTICES.md", "usr/share/doc/blokpost/NOTICES.md"),
    ):
        (tree / target).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, tree / target)
    shutil.copytree(ROOT / "docs", tree / "usr/share/doc/blokpost/docs")
    for folder in ("usr/bin", "DEBIAN"):
        (tree / folder).mkdir()
    (tree / "usr/bin/blokpost").symlink_to("../lib/blokpost/blokpost")
    facts = {"version": __version__, "architecture": architecture, "size": size_of(tree) // 1024}
    depends = debian_dependencies(tree / "usr/lib/blokpost")
    (tree / "DEBIAN/control").write_text(CONTROL.format(depends=depends, **facts))
    package = DIST / f"blokpost_{__version__}_{architecture}.deb"
    output("dpkg-deb", "--root-owner-group", "--build", tree, package)
    return package


def main() -> None:
    os.umask(0o022)
    BUILD.mkdir(exist_ok=True)
    draw_icon()
    options = ("--noconfirm", "--clean", "--log-level=WARN")
    output(sys.executable, "-m", "PyInstaller", *options, HERE / "blokpost.spec")
    gather_licences(PROGRAM / "licences")
    if sys.platform == "darwin":
        gather_licences(DIST / "licences")  # to go beside the signed Blokpost.app
    size = size_of(PROGRAM) / 1e6
    print(f"{output(PROGRAM / 'blokpost', '--version')}: {PROGRAM}, {size:.0f} MB")
    if size > LARGEST_MB:
        sys.exit(f"That is more than {LARGEST_MB} MB.")
    if shutil.which("dpkg-shlibdeps"):
        print(debian_package())
    elif shutil.which("iscc"):
        print(output("iscc", f"/DVersion={__version__}", HERE / "blokpost.iss"))
    elif sys.platform != "darwin":
        print("No installer was made: that needs dpkg-dev on Debian, or Inno Setup on Windows.")


if __name__ == "__main__":
    main()
