"""All that a data folder knows of the line, and of which posts it knows too little."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from blokpost import noticeboard
from blokpost.books.reading import Books
from blokpost.books.store import FILE_NAME, Store
from blokpost.errors import InputError, StorageError
from blokpost.line.model import Line
from blokpost.line.reading import load_line
from blokpost.rules.railway.names import post_name
from blokpost.text import Capitalised, Text, _, join
from blokpost.times import MINUTE, local
from blokpost.views.past_scene import past_scene
from blokpost.watch.archive import LINE_FILE, Archive
from blokpost.watch.record import Record

# A running desk notes several times a minute that it has heard a post.
OUT_OF_DATE = MINUTE


class Holdings(NamedTuple):
    record: Record
    # Where the chief's own timetable and noticeboard are, and those of each post.
    desk: Path | None
    homes: dict[str, Path]

    @property
    def exercise(self) -> bool:
        return any(books.setup.exercise for books in self.record.books.values())

    def stamp(self, at: int) -> str:
        return f"{local(at, self.record.line.timezone):%d/%m/%Y %H:%M}"

    def gaps(self, until: int) -> list[Text]:
        """Why something from before that moment may be missing. Silence must not read as none."""
        record, line, found = self.record, self.record.line, []
        absent = [post for post in line.posts.values() if post.id not in record.books]
        alone = self.desk is None and len(record.books) == 1
        if alone and absent:
            text = _("This has only what {post} knows. Not in it: the books of {others}.")
            others = join(", ", (post_name(line, post.id) for post in absent))
            found.append(text.fill(post=post_name(line, *record.books), others=others))
        for post in line.posts.values():
            if post.paper:
                text = _("{post} keeps a paper book. What is written there is not in this.")
            elif post in absent and not alone:
                text = _("There is no copy of the books of {post}.")
            elif post.id in record.facts and (heard := record.heard(post.id)) < until - OUT_OF_DATE:
                text = _("The copy of {post} is out of date: it ends on {time}.")
                text = text.fill(time=self.stamp(heard))
            elif (facts := record.facts.get(post.id)) and not all(f.seen for f in facts.findings):
                text = _("The journal of {post} has been changed, and may have lost entries.")
            else:
                continue
            found.append(Capitalised(text.fill(post=post_name(line, post.id))))
        return found


@contextmanager
def holdings(folder: Path, line: Line | None = None) -> Iterator[Holdings]:
    """Of a chief's desk, a post, or a replay, which has a folder for each of them."""
    if (archive := Archive(folder)).exists:
        with Record.of(line or archive.line(), folder) as record:
            yield Holdings(record, folder, {post: archive.home(post) for post in record.books})
        return
    desk, folders = None, [folder]
    if not (folder.is_file() or (folder / FILE_NAME).exists()):
        # A replay's desk keeps no copies: the posts' own books lie beside it.
        root = folder.parent if (folder / noticeboard.FILE_NAME).exists() else folder
        folders = sorted(path.parent for path in root.glob(f"*/{FILE_NAME}"))
        boards = (path.parent for path in sorted(root.glob(f"*/{noticeboard.FILE_NAME}")))
        desk = next((each for each in boards if each not in folders), None)
    if not folders:
        raise StorageError(_("{folder} holds no books.", folder=folder))
    with ExitStack() as stack:
        opened = [Books(stack.enter_context(Store(each, write=False))) for each in folders]
        books = {each.setup.post: each for each in opened}
        if len(books) < len(opened) or len({each.setup.line_name for each in opened}) > 1:
            cause = _("{folder} holds books that do not belong together. Name one post's folder.")
            raise InputError(cause.fill(folder=folder))
        record = Record(line or _line_of(folders[0], opened[0]), books, {})
        yield Holdings(record, desk, dict(zip(books, folders, strict=True)))


def _line_of(folder: Path, books: Books) -> Line:
    if (folder / LINE_FILE).is_file():
        return load_line(folder / LINE_FILE)
    with books.store.reading():
        line = past_scene(books, books.journal.state(), 0, None).line
    return replace(line, name=books.setup.line_name, number=books.setup.line_number)
