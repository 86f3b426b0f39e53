"""`blokpost replay`."""

import json
from pathlib import Path
from typing import Any

import click

from blokpost.errors import FileError
from blokpost.text import _
from ui.commands import language
from ui.commands.language import show
from ui.commands.options import PATH, language_option

WIDTHS = (4, 4, 10, 8, 10, 4, 6)


@click.command()
@click.argument("line_file", metavar="LINE", type=PATH)
@click.argument("script", type=PATH)
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
@click.option("--data", type=PATH, help="Keep each post's data in DATA/ID.")
@language_option
def replay(
    line_file: Path, script: Path, as_json: bool, data: Path | None, chosen: str | None
) -> None:
    """Run every post of a line through a script, and print the books."""
    from blokpost.clock import ManualClock, SystemClock
    from blokpost.line.reading import load_line
    from blokpost.practice.rehearsal import Rehearsal
    from blokpost.practice.script import load_script
    from blokpost.views.queries import queries
    from ui.commands.console import verdict

    line = load_line(line_file)
    steps = load_script(script, line)
    for step in steps:
        if step.warning:
            click.echo(show(FileError(script, step.warning, step.line).text), err=True)
    clock = ManualClock(steps[0].at if steps else SystemClock().now())
    with Rehearsal(line, clock, data) as rehearsal:
        results = []
        for step in steps:
            clock.at = step.at
            post, action = rehearsal.posts.get(step.posts[0]), step.action
            asked = [show(text) for text in queries(post, action, [])] if post and action else []
            results.append({"line": step.line, **verdict(rehearsal.run(step)), "queries": asked})
        books = [post.books for post in rehearsal.posts.values()]
        lines = [book.record(row, language.current()) for book in books for row in book.all()]
    if as_json:
        click.echo(json.dumps({"steps": results, "lines": lines}))
        return
    for result in results:
        if not result["ok"]:
            click.echo(show(_("Line {line} refused ({rule}): {message}", **result)))
        for query in result["queries"]:
            click.echo(show(_("Line {line} would ask: {query}", line=result["line"], query=query)))
    for book in books:
        for key, opened in book.opened.items():
            click.echo(f"\n{book.setup.post_name} · {show(book.title(key))}")
            for record in lines:
                if (record["post"], record["book_number"]) == (book.setup.post, opened.number):
                    click.echo(_row(record))


def _row(record: dict[str, Any]) -> str:
    cells = ["" if value is None else str(value) for value in list(record.values())[2:9]]
    if record["text"]:
        return f"{cells[0]:>4} | {record['text']}"
    columns = " | ".join(cell.rjust(width) for cell, width in zip(cells, WIDTHS, strict=True))
    return f"{columns}   {record['remark'] or ''}".rstrip()
