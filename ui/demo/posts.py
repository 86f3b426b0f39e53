"""The demo's posts: their folders, their links over loopback, and a program for each."""

from __future__ import annotations

import shutil
import socket
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

from blokpost import samples
from blokpost.books.reading import Books
from blokpost.books.store import FILE_NAME, Store, locked
from blokpost.errors import StorageError
from blokpost.files import write_file
from blokpost.line.editing import with_link
from blokpost.line.reading import parse_line
from blokpost.link import keys
from blokpost.text import _

LINE_FILE = "demo-line.toml"


def own_command() -> list[str]:
    # -P keeps a folder named `ui` in the working directory from being taken for ours.
    return [sys.executable] if getattr(sys, "frozen", False) else [sys.executable, "-P", "-m", "ui"]


def free_ports(count: int) -> list[int]:
    with ExitStack() as stack:
        sockets = [
            stack.enter_context(socket.create_server(("127.0.0.1", 0))) for _nth in range(count)
        ]
        return [each.getsockname()[1] for each in sockets]


def link_on_loopback(text: str, folder: Path) -> Path:
    """Give every post of a line a key in folder/ID and a free port. Returns the new line file."""
    posts = [post.id for post in parse_line(text).members.values() if not post.paper]
    for post, port in zip(posts, free_ports(len(posts)), strict=True):
        text = with_link(text, post, f"127.0.0.1:{port}", keys.own_key(folder / post))
    write_file(folder / LINE_FILE, text.encode())
    return folder / LINE_FILE


def _is_running(data: Path) -> bool:
    try:
        if data.is_dir():
            with locked(data):
                pass
    except StorageError:
        return True
    return False


def prepare(name: str, folder: Path, fresh: bool, whole: bool) -> tuple[list[str], list[str]]:
    """Returns all posts, and those that are not running. With `whole`, none may be."""
    text = samples.text_of(name)
    posts = [post.id for post in parse_line(text).posts.values() if not post.paper]
    stopped = [post for post in posts if not _is_running(folder / post)]
    for data in (folder / post for post in posts if (folder / post / FILE_NAME).exists()):
        with Store(data, write=False) as store:
            if not Books(store).setup.exercise:
                cause = _(
                    "{folder} holds the books of a working post, and is not used for an exercise."
                )
                raise StorageError(cause.fill(folder=data))
    if not stopped or ((fresh or whole) and stopped != posts):
        raise StorageError(_("Another Blokpost is already using {folder}.", folder=folder))
    for post in posts if fresh else ():
        if (folder / post / FILE_NAME).exists():
            shutil.rmtree(folder / post)
    if stopped == posts:
        link_on_loopback(text, folder)
    return posts, stopped


def start(
    name: str, folder: Path, language: str | None = None, fresh: bool = False
) -> list[subprocess.Popen[bytes]]:
    """Start the posts that are not running, with their books as they were."""
    posts, stopped = prepare(name, folder, fresh, whole=False)
    return [
        subprocess.Popen(
            [
                *own_command(),
                *("run", str(folder / LINE_FILE), "--post", post, "--data", str(folder / post)),
                *("--exercise", "--tile", str(posts.index(post)), str(len(posts))),
                *(("--language", language) if language else ()),
            ],
            stdin=subprocess.PIPE,
        )
        for post in stopped
    ]
