"""Bring the Qt Linguist files in step with the source: `python packaging/translations.py`.

Qt's own lupdate files a text under its class; ours are shared by the rules, the PDFs and the
window, so they stand in one context. Translate the result in Qt Linguist.
"""

import ast
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "blokpost" / "translations"
LANGUAGES = {"nl": "nl_BE", "fr": "fr_BE"}


def sources() -> list[str]:
    """Every text that is marked with _(), in the order of the files."""
    found: dict[str, None] = {}
    for path in (
        p for part in ("blokpost", "forms", "ui") for p in sorted((ROOT / part).rglob("*.py"))
    ):
        calls = [n for n in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(n, ast.Call)]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if isinstance(call.func, ast.Name) and call.func.id == "_":
                found[ast.literal_eval(call.args[0])] = None
    return list(found)


def read(language: str) -> dict[str, str]:
    path = FOLDER / f"{language}.ts"
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def write(language: str, known: dict[str, str]) -> int:
    """Returns how many texts still have no translation."""
    root = ElementTree.Element(
        "TS", version="2.1", language=LANGUAGES[language], sourcelanguage="en"
    )
    context, missing = ElementTree.SubElement(root, "context"), 0
    ElementTree.SubElement(context, "name").text = "Blokpost"
    for source in sources():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        translation = ElementTree.SubElement(message, "translation")
        translation.text = known.get(source, "")
        if not translation.text:
            translation.set("type", "unfinished")
            missing += 1
    ElementTree.indent(root)
    heading = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    text = heading + ElementTree.tostring(root, "unicode") + "\n"
    (FOLDER / f"{language}.ts").write_text(text, "utf-8", newline="\n")
    return missing


if __name__ == "__main__":
    for code in LANGUAGES:
        print(f"{code}: {write(code, read(code))} to translate")
