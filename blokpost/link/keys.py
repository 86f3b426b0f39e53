"""A post's CURVE key pair. The secret half stays in its data folder, for its owner alone."""

from __future__ import annotations

from pathlib import Path

import zmq

from blokpost.errors import FileError
from blokpost.files import make_folder, read_text, unwritable, write_file
from blokpost.text import _

FILE_NAME = "secret.key"
OWNER_ONLY = 0o600


def make_key(folder: Path) -> str:
    """Write a new secret key, and return the public one for the line file."""
    public, secret = zmq.curve_keypair()
    make_folder(folder)
    write_file(folder / FILE_NAME, secret + b"\n", OWNER_ONLY)
    return public.decode()


def own_key(folder: Path, replace: bool = False) -> str:
    """The post's public key, made now if there is none."""
    return (
        load_key(folder)[0] if (folder / FILE_NAME).exists() and not replace else make_key(folder)
    )


def load_key(folder: Path) -> tuple[str, str]:
    """The public and the secret key."""
    path = folder / FILE_NAME
    if not path.exists():
        raise FileError(path, _("this post has no key yet. Make one with “blokpost keygen”."))
    secret = read_text(path).strip()
    try:
        if len(secret) != 40:
            raise ValueError(len(secret))
        public = zmq.curve_public(secret.encode("ascii")).decode()
        # A copy made by hand may have lost the file's permissions.
        if path.stat().st_mode & 0o077:
            path.chmod(OWNER_ONLY)
    except (ValueError, zmq.ZMQError):
        raise FileError(path, _("is not a secret key")) from None
    except OSError as error:
        raise unwritable(path, error) from None
    return public, secret
