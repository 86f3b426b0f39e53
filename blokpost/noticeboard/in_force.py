"""What the publications change on a computer: its timetable, staff, instruction and limits.

They inform and restrict. No entry that is made here frees a track or announces anything.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from msgspec.structs import replace

from blokpost.errors import FileError
from blokpost.link.ledger import Ledger
from blokpost.noticeboard import news
from blokpost.noticeboard.board import Board, Pinned
from blokpost.noticeboard.publications import DayChange, Instruction, Limit, Person, Receipt
from blokpost.rules.railway import restrictions
from blokpost.rules.railway.entries import Entry, InForce, Instructed, StaffChanged
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import State
from blokpost.rules.write import restriction_lines
from blokpost.rules.write.book_lines import spot_for
from blokpost.timetable.shelf import Shelf, load_shelf, save_shelf, set_aside

NO_LAST_DAY = "9999-12-31"
WRITTEN = ("instruction", "limit")
MOST_REMEMBERED = 50


def _note(pinned: Pinned) -> str:
    return "applied {} {}".format(*pinned.cover.topic)


def _pending(board: Board, *kinds: str) -> list[Pinned]:
    current = (pinned for pinned in board.current.values() if pinned.cover.kind in kinds)
    fresh = (p for p in current if board.notes.get(_note(p)) != p.id)
    return sorted(fresh, key=lambda pinned: (kinds.index(pinned.cover.kind), pinned.cover.rank))


def update_timetable(board: Board) -> None:
    """What this computer added for a day stays, and the timetable before can be put back."""
    if not (board.folder and (pending := _pending(board, "timetable", "train"))):
        return
    try:
        shelf = load_shelf(board.folder)
    except FileError:
        set_aside(board.folder)
        shelf = Shelf()
    for pinned in pending:
        if pinned.cover.kind == "train":
            change = board.content(pinned, DayChange)
            what = change.what
            shelf = shelf.changed(what.day, what.train, None if change.undone else what)
            continue
        new = board.content(pinned, Shelf)
        if (new.sources, new.day_types) != (shelf.sources, shelf.day_types):
            shelf = replace(
                shelf.with_sources(*new.sources),
                day_types=new.day_types,
                day_types_before=shelf.day_types,
                matches=shelf.matches | new.matches,
            )
    save_shelf(board.folder, shelf)
    board.note({_note(pinned): pinned.id for pinned in pending})


def update_books(board: Board, ledger: Ledger, scene: Callable[[State], Scene]) -> None:
    """The journal says which it has had, so books that come back get just those that they lack."""
    state = ledger.state
    due = [each.pinned for each in news.postings(board)[::-1] if each.pinned.cover.kind in WRITTEN]
    # A post that was off all winter still has a limit whose withdrawal is no longer news.
    due += (
        pinned
        for pinned, limit in board.all_of(Limit)
        if limit.ended and pinned not in due and restrictions.find(state, limit.what)
    )
    pending = [pinned for pinned in due if pinned.id not in state.in_force]
    if not (staff := list(_staff(board, scene(state)))) and not pending:
        return
    with ledger.transaction() as change:
        change.write(staff)
        for pinned in pending:
            change.write(_entries(board, pinned, scene(change.state)))
        # While the board is still filling, it lacks some that the books have had.
        ids = (*state.in_force[-MOST_REMEMBERED:], *(pinned.id for pinned in due))
        change.write(
            [InForce(board.clock.now(), tuple(dict.fromkeys(ids[::-1]))[::-1])] * bool(pending)
        )


def _author(board: Board, pinned: Pinned) -> str:
    return pinned.cover.chief or board.line.name_of(pinned.cover.by)


def _entries(board: Board, pinned: Pinned, scene: Scene) -> list[Entry]:
    if pinned.cover.kind == "limit":
        limit = board.content(pinned, Limit)
        return restriction_lines.published(scene, limit.what, limit.ended, pinned.cover.by)
    text, edition = board.content(pinned, Instruction).text, scene.state.instruction
    if pinned.cover.subject != scene.post or not (text or (edition and edition.length)):
        return []
    return [Instructed(scene.now, _author(board, pinned), text, spot_for(scene, "", ""))]


def _staff(board: Board, scene: Scene) -> Iterator[StaffChanged]:
    state, listed = scene.state, board.all_of(Person)
    # After `reset-staff` the list stays empty, so that a chief can publish a new PIN.
    is_reset = all(pinned.cover.at <= state.staff_reset for pinned, _person in listed)
    for pinned, person in listed:
        author, known = _author(board, pinned), state.member(person.name)
        if person.role == "none":
            if known or person.name.casefold() not in state.departed:
                yield StaffChanged(scene.now, person.name, "none", author, published=True)
            continue
        if is_reset:
            continue
        passed = None
        if person.passed is not None:
            passed = (
                str(person.passed[scene.post] or NO_LAST_DAY) if scene.post in person.passed else ""
            )
        wanted = (person.role == "chief", person.pin, passed, True)
        if not known or (known.chief, known.pin, known.passed, known.published) != wanted:
            yield StaffChanged(
                scene.now, person.name, person.role, author, person.pin, passed, True
            )
    # Whoever was put on the list with a key that has since been withdrawn.
    names = {person.name.casefold() for _pinned, person in listed}
    for member in state.staff:
        name = member.name.casefold()
        if member.published and name not in names and board.versions(("staff", name)):
            yield StaffChanged(scene.now, member.name, "none", board.line.name)


def acknowledge(board: Board, reader: str = "", read: Iterable[str] = ()) -> None:
    """Publishes this post's receipt, if it has anything new to say."""
    before = board.find(Receipt, board.me) or Receipt()
    has = tuple(sorted(each.pinned.id for each in news.postings(board)))
    signed = {name: dict(items) for name, items in before.read.items()}
    for publication in read:
        signed.setdefault(reader, {})[publication] = board.clock.now()
    if signed == before.read and set(has) <= set(before.has):
        return
    kept = {name: {p: at for p, at in items.items() if p in has} for name, items in signed.items()}
    if board.keyring.own()[0] not in board.withdrawn:
        board.publish(
            board.me, Receipt(has, {name: items for name, items in kept.items() if items})
        )
