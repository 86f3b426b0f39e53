"""The sample lines. Each file's first line says what it shows."""

from pathlib import Path

FOLDER = Path(__file__).parent
DEFAULT = "double"
NAMES = tuple(
    sorted((path.stem for path in FOLDER.glob("*.toml")), key=lambda n: (n != DEFAULT, n))
)


def text_of(name: str) -> str:
    return (FOLDER / f"{name}.toml").read_text(encoding="utf-8")
