"""Lines of text: notes, seals and voided lines (rule K7)."""

from __future__ import annotations

from blokpost.rules.actions import Action
from blokpost.rules.railway.entries import Remark
from blokpost.rules.railway.records import Spot
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import BookState
from blokpost.rules.resolve.draft import INPUT, Refused
from blokpost.rules.write.book_lines import books_in_use, next_spot
from blokpost.text import _, hinted


def remark(scene: Scene, action: Action) -> Remark:
    """K7: a note, a seal or a chief's voiding takes one line."""
    book = chosen_book(scene, action)
    spot, details = next_spot(scene, book.key), action.details
    if action.verb != "void":
        return Remark(scene.now, action.verb, action.text, spot, details.get("seal", ""))
    # A number comes round again, so it means the latest line that carries it.
    for back, number in enumerate(reversed(book.recent), 1):
        if str(number) == details["line"].lstrip("0"):
            struck = Spot(book.key, book.count - back, number)
            return Remark(scene.now, "void", action.text, spot, details["chief"], struck)
    cause = _("Book {book} has no line {number} among its last hundred.")
    raise Refused("K7", cause.fill(book=book.number, number=details["line"]))


def chosen_book(scene: Scene, action: Action) -> BookState:
    books, typed = books_in_use(scene), action.details.get("book", "").upper()
    if typed or action.verb == "void":
        named = [book for book in books if typed in ("", str(book.number), book.type)]
        if len(named) != 1:
            choices = ", ".join(f"book={book.number} (V 478 {book.type})" for book in books)
            raise Refused(INPUT, hinted(_("Say which book."), choices))
        return named[0]
    return books[0]
