"""Standard input, for a thread that waits on it."""

import os


def take_input() -> int:
    """Its descriptor, which nothing else then has.

    On Windows a library that is being loaded asks what standard input is, and would wait for ever
    behind a read that is under way.
    """
    taken = os.dup(0)
    with open(os.devnull, "rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    return taken
