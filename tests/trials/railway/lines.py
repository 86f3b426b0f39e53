"""The lines that the simulated railway plays."""

from functools import cache
from pathlib import Path

from blokpost.practice.layout import Layout

ROOT = Path(__file__).parents[3]
FILES = {path.stem: path for path in sorted((ROOT / "blokpost" / "samples").glob("*.toml"))} | {
    name: ROOT / "tests" / "scenarios" / "lines" / f"{name}.toml"
    for name in ("double-siding", "four")
}


@cache
def layout_of(name):
    return Layout(FILES[name].read_text(encoding="utf-8"), name)
