"""Write the reference pages in docs/ from the product's tables: `python packaging/reference.py`."""

from collections.abc import Iterator
from pathlib import Path

from blokpost.orders import FORMS
from blokpost.orders.fields import Field
from blokpost.rules.announcements import TABLE
from blokpost.rules.railway.holds import ROWS, Move, When
from forms.wall_chart import formulas

DOCS = Path(__file__).resolve().parent.parent / "docs"
MADE = "<!-- Written by packaging/reference.py. Change the table in the source, not this page. -->"


def table_row(*cells: object) -> str:
    return f"| {' | '.join(map(str, cells))} |"


def table_head(*cells: str) -> str:
    return f"\n{table_row(*cells)}\n{table_row(*['---'] * len(cells))}"


def announcements() -> Iterator[str]:
    yield f"# The announcements\n\n{MADE}\n"
    yield "The codes of lamel 324.0, annex I, and the emergency messages, whose codes are ours."
    yield f"The entries {', '.join(r.code for r in TABLE.values() if r.own)} are our own."
    yield "`blokpost chart -o chart.pdf` prints them for the wall.\n\n## Codes"
    yield table_head("Code", "Meaning", "Answers", "Sent by", "Names", "Book", "Rule")
    for row in TABLE.values():
        chosen = (f"wording={key}" for key in row.choices)
        names = ", ".join([str(row.train.value), *(f"`{key}`" for key in (*row.details, *chosen))])
        answers = ", ".join(row.answers)
        yield table_row(
            row.code, row.title, answers, row.party.value, names, row.book.value, row.rule
        )
    yield "\n## Formulas\n"
    yield "The Dutch is the regulation's, in today's spelling; a * marks what is ours."
    yield "`wording=` chooses the words in brackets, and what follows keeps them."
    yield "The French and English are our own, unofficial translations."
    yield table_head("Code", "Dutch", "French", "English")
    for code, texts in (pair for row in TABLE.values() for pair in formulas(row)):
        spoken = ("<br>".join(text.render(lang) for text in texts) for lang in ("nl", "fr", "en"))
        yield table_row(code, *spoken)


def hold_kinds() -> Iterator[str]:
    yield f"# The holds\n\n{MADE}\n"
    yield "A hold is any reason why a track is not free. It refuses every move over its track,"
    yield "except those listed here. Where several holds refuse, the first on this page is cited."
    for kind, row in ROWS.items():
        rule = f" Its rule is [{row.rule}](rules.md#{row.rule.lower()})." if row.rule else ""
        yield f"\n## {kind}\n\nIt is made by {row.made_by}, and ended by {row.ended_by}.{rule}\n"
        if row.on_train:
            yield "It stops only its own train."
        for when in When:
            if moves := [move.value for move in Move if when in row.admits.get(move, ())]:
                yield f"- It admits, {when.value}: {'; '.join(moves)}."


def holds(spec: Field) -> str:
    columns = " / ".join(f"`{column.key}`" for column in spec.columns)
    return {
        "text": f"up to {spec.length} characters",
        "digits": f"up to {spec.length} digits",
        "choice": ", ".join(f"`{key}`" for key in spec.choices),
        "rows": f"up to {spec.length} rows of {columns}",
        "tick": "yes or no",
    }.get(spec.kind, f"a {spec.kind}")


def form_fields() -> Iterator[str]:
    yield f"# The fields of each form\n\n{MADE}\n"
    yield "The keys for `blokpost form` and for the action `form`. A key in bold must be given."
    for form in FORMS.values():
        [example] = (DOCS / "examples").glob(f"{form.kind}.*")
        yield f"\n## {form.kind}\n"
        yield f"{form.title}. Example: [{example.name}](examples/{example.name})."
        yield table_head("Key", "Meaning", "Holds", "Only with")
        for key, spec in form.fields.items():
            when = spec.when and f"`{spec.when[0]}`: {', '.join(spec.when[1:])}"
            yield table_row(
                f"**`{key}`**" if spec.required else f"`{key}`", spec.label, holds(spec), when or ""
            )


def pages() -> dict[Path, str]:
    made = {
        "announcements.md": announcements(),
        "holds.md": hold_kinds(),
        "form-fields.md": form_fields(),
    }
    return {DOCS / name: "\n".join(rows) + "\n" for name, rows in made.items()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, "utf-8", newline="\n")
