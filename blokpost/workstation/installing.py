"""Giving a workstation its line and post, or changing the line later, with the books unharmed."""

from __future__ import annotations

from pathlib import Path

from blokpost.books.backup import free_name
from blokpost.books.store import FILE_NAME
from blokpost.errors import FileError, InputError
from blokpost.files import make_folder, read_text, safe_name, write_file
from blokpost.line.changes import section_name
from blokpost.line.editing import with_link
from blokpost.line.model import Line
from blokpost.line.reading import load_line, parse_line
from blokpost.link import pairing
from blokpost.post import Post
from blokpost.text import _
from blokpost.workstation.home import Workstation, home


def place_for(line_name: str, post: str) -> Workstation:
    data = home() / "posts" / safe_name(f"{line_name}-{post}")
    return Workstation(str(data / "line.toml"), post, str(data))


def install(
    text: str,
    post: str,
    address: str | None,
    place: Workstation | None = None,
    new_key: bool = False,
) -> Workstation:
    """With no address the post works by telephone. Nothing changes if the line does not fit."""
    line = parse_line(text)
    if post not in line.members:
        raise InputError(_("There is no post “{id}” on this line.", id=post))
    place = place or place_for(line.name, post)
    data, line_file = Path(place.data), Path(place.line)
    if address is not None:
        parse_line(with_link(text, post, address.strip() or "?", "0" * 40))
    elif line.members[post].key:
        text = with_link(text, post, "", "")
    check_change(line, place)
    make_folder(data)
    if post in line.posts:
        # The post itself says whether what stands in its books has a place on this line.
        Post(line, post, data).close()
    if line_file.exists() and (earlier := read_text(line_file)) != text:
        write_file(free_name(data, "line-before").with_suffix(".toml"), earlier.encode())
    write_file(line_file, text.encode())
    if address is not None:
        pairing.enrol(line_file, post, data, address, new_key)
    return place


def check_change(new: Line, place: Workstation) -> None:
    """A section of this post keeps its tracks and its ends while anything stands in it."""
    try:
        old = load_line(place.line)
    except FileError:
        return
    me = old.find(place.post)
    if not me or not (Path(place.data) / FILE_NAME).exists():
        return
    with Post(old, me, Path(place.data)) as post:
        scene = post.scene()
        holds = scene.holds
    for peer, section in old.neighbours(me).items():
        after = new.neighbours(me).get(peer)
        held = [
            h.train for h in holds if peer == h.peer or h.tracks & scene.way(scene.all_tracks(peer))
        ]
        if held and not (
            after and (after.origin, after.tracks) == (section.origin, section.tracks)
        ):
            cause = _("{section} is not free. It can be changed when nothing stands in it.")
            trains = ", ".join(dict.fromkeys(filter(None, held)))
            name = section_name(old, section) + (f" ({trains})" if trains else "")
            raise InputError(cause.fill(section=name))


def adopt(text: str, place: Workstation) -> None:
    """Put a line that another post has offered in force. This post must be stopped."""
    own = parse_line(text).member(place.post)
    install(text, own.id if own else place.post, (own.address or None) if own else None, place)
