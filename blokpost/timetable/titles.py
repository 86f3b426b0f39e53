"""The words around a table that give its days: titles, the sheet's name, and footnotes."""

from __future__ import annotations

import re
from contextlib import suppress

from blokpost.errors import InputError
from blokpost.timetable.calendar import Days
from blokpost.timetable.cells import MARK, fold, mark_name
from blokpost.timetable.days import (
    AMBIGUOUS,
    EXCEPT,
    FULL_NAMES,
    GROUPS,
    MONTH,
    NAMES,
    Context,
    running_days,
)

# Words in a title that say nothing about its days.
IDLE = re.compile(
    r"\b(?:dienstregeling(?:en)?|uurregeling|dienst|horaires?|timetables?|services?|geldig|valable"
    r"|valid|treinen|trains?|rijdagen|rijden|circulent|heen(?:rit)?|terug(?:rit)?|aller|retour"
    r"|outward|return|up|down|voor|pour|for)\b"
)
# What follows these names a direction, up to the next mark.
DIRECTION = re.compile(r"\b(?:richting|direction|vers|naar|towards)\b[^,;:(–-]*")
PARTS = re.compile(r" [-–—|·] |[:()]")
FOOTNOTE = re.compile(rf"\s*({MARK.pattern}|\w\)|\w{{1,2}} ?=)[\s=:]*(?P<words>\S.*)", re.DOTALL)
# A footnote that begins so is about the whole train, wherever its mark stands.
RUNS = re.compile(r"(?:deze trein |ce train |this train )?(?:rijdt|(?:ne )?circule|runs|does not)")
DAY_WORDS = re.compile(rf"\b(?:{'|'.join([*FULL_NAMES, *GROUPS.values()])})\b")
CLOSED = re.compile(r"^(?:gesloten|ferme|closed|relache)\b|^(.*) (?:gesloten|ferme|closed)$")
# Only some of the days that are named beside these are meant.
SOME = re.compile(
    r"\b(?:eerste|tweede|derde|vierde|laatste|premier|deuxieme|troisieme|dernier|first|second"
    r"|third|last|easter|whit|paques|pentecote|vacances|scolaires?|school\w*|\w*vakanties?"
    r"|paas\w+|pinkster\w+|gesloten|ferme|closed|relache)\b"
)
FEAST = re.compile(r"\b(?:paas|pinkster)(?:maan|zon)dag")
# A date beside such a word is a running day, and not the day of printing.
EVENT = re.compile(r"ritten|special|festival|feest|fete|gala|express|santa|halloween|noel|dag")
DATES = re.compile(rf"(?:\b(?:vanaf|from|tot|until|a partir du) )?\b\d\d?\b.*\b(?:{MONTH})\b.*")
_DAY = "|".join([*NAMES, *AMBIGUOUS["nl"], "we", *GROUPS.values()])
DAYS_IN_A_ROW = re.compile(
    rf"\b(?:{_DAY})\b(?:(?:[ _,&+-]|\b(?:en|et|and|to|tot|au|tm)\b)+(?:{_DAY})\b)*"
)


def _read(text: str, context: Context) -> Days | None:
    # In a title, bare digits are a page, a line or its posts, and never weekdays.
    if text and not re.search(r"(?<![/.\d-])\b[1-7]+(?:-[1-7])?(?:$|,)", DATES.sub("", text)):
        with suppress(InputError):
            return running_days(text.strip(" -–,"), context)
    return None


def days_in(title: object, context: Context) -> Days | None:
    """The days that a title gives, or None if it gives none that can be trusted."""
    text = " ".join(IDLE.sub(" ", DIRECTION.sub(" ", fold(title))).split())
    text = CLOSED.sub(r"not \1", re.sub(r"^(?:alle|all) (?!dagen)", "", text))
    yearless = re.sub(r"(?<![-/.\d])\b(?:19|20)\d\d\b(?![-/.])", "", text).strip()
    if found := _read(text, context) or _read(yearless, context):
        return found
    if EXCEPT.search(text) or re.search(r"\b(?:geen|aucun|no|nooit|jamais|never)\b", text):
        return None
    for part in PARTS.split(text):
        dates = DATES.search(part)
        before = part[: dates.start()] if dates else ""
        if dates and (EVENT.search(text) or DAY_WORDS.search(before)):
            named = DAY_WORDS.search(before)
            if found := _read(part[(named or dates).start() :], context):
                return found
    if SOME.search(text):
        return None
    # A date beside other words may be that of printing, so then only days' names count.
    parts = [
        p.strip()
        for p in PARTS.split(yearless)
        if DAY_WORDS.search(p) or p.strip() in context.day_types
    ]
    if len(parts) != 1:
        return None
    start = DAY_WORDS.search(parts[0])
    return _read(parts[0], context) or (
        _read(parts[0][start.start() :], context)
        if start and not re.search(r"\d", parts[0])
        else None
    )


def in_sheet_name(name: str, context: Context) -> tuple[str, bool]:
    """The words of a name such as "North_Sat" that give days, and whether they surely do."""
    text = fold(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).replace("_", " _ "))
    text = re.sub(r"\b(mon|ma|lun?) (?:_ )?(fri|vr|ven?|thu|do|jeu?|sat|za|sam?)\b", r"\1-\2", text)
    text = re.sub(r"\bweek-?end[ _-]+(?=(?:sa|su|za|zo|dim)\w*$)", "_ ", text)
    spaced, found = " ".join(text.replace("_", " ").split()), DAYS_IN_A_ROW.findall(text)
    for whole in (name, spaced):
        if days_in(whole, context) and ("_" not in whole):
            return whole, True
    full = [words for words in found if DAY_WORDS.search(words)]
    if len(full or found) != 1 or any(odd.search(spaced) for odd in (EXCEPT, SOME, DATES)):
        # Days that cannot be worked out leave the trains out.
        return spaced, True
    [words] = full or found
    # "Sun" may be Sun Valley, "Do" a station's code, and "Mar" a month.
    apart = words in map(str.strip, text.split("_")) or (
        text.endswith(f" {words}") and len(words) > 2
    )
    return " ".join(words.replace("_", " ").split()), bool(full) or (apart and words != "mar")


def about_one_train(text: object) -> tuple[str, str] | None:
    """The number and the rest of a sentence such as "Trein 3 rijdt alleen op zondag"."""
    found = re.fullmatch(rf"(?:le )?tr[ae]in (\S+) ({RUNS.pattern}.*)", fold(text))
    return (found[1], found[2]) if found else None


def mentions_days(text: object) -> bool:
    return bool(DAY_WORDS.search(fold(text)) or FEAST.search(fold(text)))


def footnote(text: str) -> tuple[str, str] | None:
    """Its mark and its words, if it is one."""
    found = FOOTNOTE.match(text)
    return (mark_name(found[1]), found["words"]) if found else None


def days_of_note(words: str, context: Context) -> Days | None:
    return days_in(re.sub(r"^(?:deze trein|ce train|this train) ", "", fold(words)), context)
