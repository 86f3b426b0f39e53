"""The facts of an exercise, for each trainee."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

from blokpost.books.store import locked
from blokpost.errors import StorageError
from blokpost.files import unwritable
from blokpost.practice.exercises import load_exercise
from blokpost.practice.happenings import SIMULATOR, Happening
from blokpost.practice.instructor import EXERCISE_FILE
from blokpost.practice.rule_words import rule_in_words
from blokpost.practice.session import FILE_NAME, Session
from blokpost.text import InLanguages, Text, _, join
from blokpost.times import SECOND, local

KINDS = {
    "event": _("Event"),
    "action": _("Action"),
    "refusal": _("Refused"),
    "mistake": _("Mistake"),
}
SLIPS = ("refusal", "mistake")
NOBODY = _("Nobody has signed on in this exercise, so there is no debrief.")


@dataclass
class Participant:
    """A trainee, known by the name under which he signed on, in capitals or not."""

    name: str
    # Each post that he worked, with the other trainees who worked it.
    posts: dict[str, list[str]] = field(default_factory=dict)

    def is_named(self, name: str) -> bool:
        return name.casefold() == self.name.casefold()

    def owns(self, line: Happening) -> bool:
        """What was tried with nobody signed on is his if no other trainee had that post."""
        if line.signalman == "" or (line.signalman == SIMULATOR and line.kind == "refusal"):
            return self.posts.get(line.post) == []
        return self.is_named(line.signalman)

    def concerns(self, line: Happening) -> bool:
        return not line.post or self.owns(line)


def participants(session: Session) -> list[Participant]:
    """From the books, since the log lacks a trainee who did nothing."""
    found: dict[str, Participant] = {}
    for name, post in session.posts.items():
        signed = (line.signalman for line in post.books.all() if line.kind == "sign-on")
        here = {
            each.casefold(): found.setdefault(each.casefold(), Participant(each))
            for each in signed
            if each != SIMULATOR
        }.values()
        for trainee in here:
            trainee.posts[name] = [other.name for other in here if other is not trainee]
    return [found[key] for key in sorted(found)]


def time_of(session: Session, line: Happening) -> str:
    return f"{local(line.at, session.line.timezone):%H:%M:%S}"


def place_of(session: Session, line: Happening) -> Text | str:
    return session.name(line.post) if line.post else _("Whole line")


def words_of(line: Happening) -> Text:
    """With what he tried, if it went wrong."""
    text = InLanguages(line.text)
    return _("{label}: {value}", label=InLanguages(line.tried), value=text) if line.tried else text


def rule_of(line: Happening) -> Text | str:
    return rule_in_words(line.rule) if line.kind in SLIPS else ""


def seconds(value: float | None) -> Text | str:
    return "" if value is None else _("{seconds} s", seconds=round(value))


def summary(
    session: Session, trainee: Participant, lines: list[Happening] | None = None
) -> list[tuple[Text, Text | str]]:
    """`lines` saves reading the whole log, if his own are known."""
    own = list(filter(trainee.owns, session.progress.log if lines is None else lines))
    taken = [line.seconds for line in own if line.seconds is not None]
    waited = sum(ms for name, ms in session.progress.delays.items() if trainee.is_named(name))
    minutes, rest = divmod(round(waited / SECOND), 60)
    answers = taken and _(
        "{mean} on average, {longest} at most",
        mean=seconds(sum(taken) / len(taken)),
        longest=seconds(max(taken)),
    )
    return [
        (_("Refusals"), str(sum(line.kind == "refusal" for line in own))),
        (_("Mistakes"), str(sum(line.kind == "mistake" for line in own))),
        (_("Real time to answer"), answers or "—"),
        (_("Delay caused"), join(" ", [_("{minutes} min", minutes=minutes), seconds(rest)])),
    ]


@contextmanager
def ended(folder: Path) -> Iterator[Session]:
    """The exercise in an instructor's folder. It opens a copy, as a session writes its folder."""
    with TemporaryDirectory(prefix="blokpost-") as scratch:
        copy = Path(scratch) / "exercise"
        try:
            if not all((folder / name).is_file() for name in (EXERCISE_FILE, FILE_NAME)):
                raise StorageError(_("{folder} holds no exercise.", folder=folder))
            try:
                with locked(folder):
                    shutil.copytree(folder, copy, ignore=shutil.ignore_patterns("*.lock", "*.pdf"))
            except StorageError:
                cause = _(
                    "The exercise in {folder} is still running. "
                    "Save the debrief in the instructor's window, or close that first."
                )
                raise StorageError(cause.fill(folder=folder)) from None
        except OSError as error:
            raise unwritable(folder, error) from None
        with closing(Session(load_exercise(folder / EXERCISE_FILE), copy)) as session:
            yield session
