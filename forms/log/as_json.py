"""The log for other programs. Its lines are those of `blokpost replay --json`, in words too."""

import json
from typing import Any, BinaryIO

from forms.log.content import Log

FORMAT_VERSION = 1


def write(log: Log, file: BinaryIO) -> None:
    posts = [_document(part) for part in log.parts]
    document = {"format": FORMAT_VERSION, "posts": posts} if log.posts else posts[0]
    file.write(json.dumps(document, ensure_ascii=False, indent=1).encode() + b"\n")


def _document(log: Log) -> dict[str, Any]:
    setup, books = log.books.setup, log.books
    days = list(log.days())
    own = {(line.book, line.place) for _day, lines in days for line in lines}
    return {
        "format": FORMAT_VERSION,
        "post": setup.post,
        "post_name": setup.post_name,
        "line": setup.line_number,
        "line_name": setup.line_name,
        "timezone": setup.timezone,
        "exercise": setup.exercise,
        **({} if log.parted is None else {"other_version_after": log.parted}),
        "date": log.first.isoformat(),
        "until": log.last.isoformat(),
        "chain_head": log.head,
        "lines": [
            books.record(line, log.language) | {"words": log.in_words(line)}
            for _day, lines in days
            for line in lines
        ],
        "forms": [
            {"form": form.serial, "kind": form.kind, "void": form.voided, "values": form.values}
            for day, _lines in days
            for form in books.forms_of(day)
            if log.parted is None or (form.spot.book, form.spot.index) in own
        ],
    }
