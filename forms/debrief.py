"""The debrief of an exercise: a PDF for each trainee."""

from __future__ import annotations

from collections.abc import Iterator
from io import BytesIO
from itertools import count
from pathlib import Path

from blokpost.errors import InputError
from blokpost.files import make_folder, safe_name, write_document
from blokpost.practice import debrief
from blokpost.practice.debrief import KINDS, SLIPS, Participant
from blokpost.practice.happenings import Happening
from blokpost.practice.session import MOST_LOGGED, Session
from blokpost.text import _, join
from blokpost.times import hhmm
from forms.graph import PAGE
from forms.log.content import EXERCISE
from forms.sheet import Sheet
from forms.tables import Cells, Pages

# In letters, which may take four bytes each.
LONGEST_NAME = 50


def export(session: Session, folder: Path, language: str = "nl") -> list[Path]:
    """Raises `InputError` if nobody took part. An earlier debrief is never overwritten."""
    if not (trainees := debrief.participants(session)):
        raise InputError(debrief.NOBODY)
    make_folder(folder)
    paths = []
    for trainee in trainees:
        pdf = render(session, trainee, language)
        stem = f"debrief-{session.day}-{safe_name(trainee.name)[:LONGEST_NAME]}".rstrip("-")
        # Two names may also differ only in what a file's name cannot hold.
        names = (folder / f"{stem}{f'-{nth}' * (nth > 1)}.pdf" for nth in count(1))
        paths.append(next(path for path in names if not path.exists()))
        with write_document(paths[-1]) as file:
            file.write(pdf)
    return paths


def render(session: Session, trainee: Participant, language: str) -> bytes:
    def start(line: Happening) -> Cells:
        return debrief.time_of(session, line), debrief.place_of(session, line), KINDS[line.kind]

    title = join(" · ", [EXERCISE, _("Debrief"), trainee.name]).render(language)
    pages = Pages(Sheet(file := BytesIO(), title, PAGE), title, language)
    lines = [line for line in session.progress.log if trainee.concerns(line)]
    pages.table(session.exercise.title, (48, 225), (), _facts(session, trainee))
    pages.table(_("Goals"), (48, 225), (), _goals(session, trainee))
    heads = (_("Time"), _("Post"), _("Kind"), _("What happened"))
    slips = (
        (*start(line), debrief.words_of(line), debrief.rule_of(line))
        for line in lines
        if line.kind in SLIPS and trainee.owns(line)
    )
    pages.table(_("Refusals and mistakes"), (18, 30, 24, 105, 96), (*heads, _("Rule")), slips)
    course = ((*start(x), debrief.words_of(x), debrief.seconds(x.seconds)) for x in lines)
    heads_of_course = (*heads, _("Real time to answer"))
    pages.table(_("Course of the exercise"), (18, 30, 24, 171, 30), heads_of_course, course)
    pages.end()
    pages.sheet.save()
    return file.getvalue()


def _facts(session: Session, trainee: Participant) -> Iterator[Cells]:
    exercise, zone = session.exercise, session.line.timezone
    start, end = hhmm(session.moment(exercise.start), zone), hhmm(session.clock.now(), zone)
    yield _("Exercise"), f"{session.line.name} · {session.day:%d/%m/%Y} · {start} – {end}"
    if exercise.briefing:
        yield _("Briefing"), exercise.briefing
    yield _("Post"), ", ".join(map(session.name, trainee.posts))
    yield from debrief.summary(session, trainee)
    delay = _("The delay is the time, on the exercise's clock, that trains waited only for you.")
    full = _("Only the first {count} lines of this exercise were kept.", count=MOST_LOGGED)
    yield _("Remark"), join(" ", [delay, len(session.progress.log) >= MOST_LOGGED and full])


def _goals(session: Session, trainee: Participant) -> Iterator[Cells]:
    for post, others in trainee.posts.items():
        goals = [
            (_("✓ {goal}") if met else _("✕ Not done: {goal}")).fill(goal=goal)
            for goal, met in session.goals(post)
        ]
        shared = _("These goals are shared with {names}.", names=", ".join(others))
        yield session.name(post), join("\n", [*goals, others and shared])
