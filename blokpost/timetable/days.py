"""Running days as people write them: weekdays, masks, dates, periods and day types."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date

from blokpost.errors import InputError
from blokpost.text import _
from blokpost.times import MONTHS, YEARS
from blokpost.timetable.calendar import EVERY_DAY, HOLIDAY, Days, Period, Rule
from blokpost.timetable.cells import check, fold, whole

_FULL = (
    "maandag lundi monday montag", "dinsdag mardi tuesday dienstag",
    "woensdag mercredi wednesday mittwoch", "donderdag jeudi thursday donnerstag",
    "vrijdag vendredi friday freitag", "zaterdag samedi saturday samstag",
    "zondag dimanche sunday sonntag",
)  # fmt: skip
_SHORT = (
    "lu lun mo mon maa", "mar tu tue tues din", "wo woe me mer wed mi",
    "do don je jeu th thu thur thurs", "vr vri vrij ve ven fr fri", "za zat sa sam sat zater",
    "zo zon dim su sun so",
)  # fmt: skip
FULL_NAMES = {
    name + plural: day
    for day, names in enumerate(_FULL, 1)
    for name in names.split()
    for plural in ("", "s", "en")
}
NAMES = FULL_NAMES | {n: day for day, names in enumerate(_SHORT, 1) for n in names.split()}
# "ma" and "di" are Monday and Tuesday in Dutch, but Tuesday and Sunday in French.
AMBIGUOUS = {
    "nl": {"ma": 1, "di": 2},
    "fr": {"ma": 2, "di": 7, "l": 1, "j": 4, "v": 5, "s": 6, "d": 7},
    "en": {"we": 3},
}
_TELLING = {
    "nl": {"wo", "do", "vr", "za", "zo"},
    "fr": {"lu", "me", "je", "ve"},
    "en": {"mo", "tu", "th", "su"},
}
WEEK_LETTERS = ("1234567", "mdwdvzz", "lmmjvsd", "mtwtfss", "mdmdfss")
BRITISH = {"suo": "sun", "sso": "6-7", "sx": "not sat", "sux": "not sun", "ssux": "1-5"}
GROUPS = {
    "1-7": "dagelijks|elke dag|iedere dag|alle dagen|quotidien(?:ne)?|tous les jours|tlj|daily"
    "|every day|taglich",
    "1-5": "weekdagen|weekdag|werkdagen|werkdag|en semaine|semaine|jours ouvrables|weekdays?",
    "6-7": "week-?ends?|w-e",
    f" {HOLIDAY} ": "feestdag(?:en)?|jours? feries?|feries?|(?:public |bank )?holidays?|bh",
}
# Known as day types before any calendar has them.
USUAL_TYPES = (
    "blauw rood groen geel oranje paars bruin wit zwart roze grijs bleu rouge vert jaune orange "
    "violet brun blanc noir rose gris blue red green yellow purple brown white black pink grey "
    "gold silver santa sinterklaas halloween gala"
)
INFLECTED = {
    "blauwe": "blauw", "rode": "rood", "groene": "groen", "gele": "geel", "paarse": "paars",
    "bruine": "bruin", "witte": "wit", "zwarte": "zwart", "bleue": "bleu", "verte": "vert",
}  # fmt: skip
EXCEPT = re.compile(
    r"\b(?:behalve|uitgezonderd|(?:rijdt )?niet|sauf|excepte|ne circule pas|pas|except|excl"
    r"|(?:does not run|but not|not))\b"
)
# An exception to an exception.
RUNS_AFTER_ALL = re.compile(r"\b(?:ook|aussi|also|rijdt|circule|runs)\b.*\w")
FILLERS = re.compile(
    r"\b(?:en|et|and|op|in|de|het|le|les|la|on|the|of|alleen|enkel|slechts|uitsluitend|seulement"
    r"|uniquement|only|rijdt|circule|runs|ook|aussi|also|elke|chaque|every|tous|van|du|from)\b"
)
THROUGH = r" ?(?:[-–—]|\bt/m\b|\btot en met\b|\btot\b|\b(?:jusqu')?au\b|\ba\b|\bto\b|\buntil\b) ?"
_MONTHS = {fold(name): nth for nth, names in enumerate(MONTHS, 1) for name in names.split()}
_ABBREVIATED = {name[:n]: nth for name, nth in _MONTHS.items() for n in (3, 4) if name[:n] != "jui"}
MONTH = "|".join(sorted(_MONTHS | _ABBREVIATED, key=len, reverse=True))
_DATE = r"\d{1,2}/\d{1,2}(?:/\d{4}|/\d\d)?"
_WEEKDAY = rf"(?:{'|'.join([*NAMES, *AMBIGUOUS['nl']])})\.?"
# The second weekday of "za 4 en zo 5 juli" stands between a day and its month.
NAMED_AGAIN = re.compile(
    rf"((?:(?<=[a-z.] \d)|(?<=[a-z.] \d\d))(?:, ?| (?:en|et|and|&) )){_WEEKDAY} (?=\d)"
)
TOKEN = re.compile(rf"(?P<first>{_DATE})(?:-(?P<last>{_DATE}))?(?![/\d])|[^ ,;+&:()]+|[,;+&]")


@dataclass
class Context:
    """What the other cells of a file give away about one that could mean two things."""

    language: str = ""
    has_dates: bool = False
    has_masks: bool = False
    day_types: set[str] = field(default_factory=set)
    words: set[str] = field(default_factory=set)

    @classmethod
    def of(cls, cells: Iterable[object], language: str, day_types: Iterable[str]) -> Context:
        texts = {whole(cell) for cell in cells}
        words = {word for text in texts for word in re.findall("[a-z]+", text)}
        telling = [code for code, names in _TELLING.items() if words & names]
        telling = telling or ["fr"] * ({"sa", "di"} <= words)
        return cls(
            telling[0] if len(telling) == 1 else language,
            any(re.search(r"\d\d/\d|\d/\d\d|[089]/|/[089]|\d{4}-\d\d-", text) for text in texts),
            any(re.fullmatch("[01]{7}", text) for text in texts),
            {*map(fold, day_types), *USUAL_TYPES.split()},
            words,
        )


def running_days(cell: object, context: Context) -> Days:
    """An empty cell is every day."""
    check(cell)
    if isinstance(cell, date):
        return Days((Rule(periods=(Period(*[f"{cell:%Y-%m-%d}"] * 2),)),))
    text = whole(cell)
    if not text:
        return Days()
    if text in context.day_types:
        return Days((Rule(day_type=text),))
    try:
        if "@" in text:  # it stands for a day type below
            raise ValueError
        text = _british(text, str(cell), context)
        if mask := _mask(text, context):
            return Days((Rule(mask),))
        # The railways' own R67 and N67: it runs, or does not run, on those days.
        text = re.sub(r"^([rn]) ?(?=[1-7]+$)", lambda code: "not " * (code[1] == "n"), text)
        on, *but = EXCEPT.split(text)
        rules = [tuple(_rules(part, context)) for part in (on, *but)]
        if not all(rules[1:]) or not any(rules) or any(map(RUNS_AFTER_ALL.search, but)):
            raise ValueError
    except ValueError:
        cause = _(
            "“{text}” are no running days. Write 1-5, the days' names, dates such as 21/7, "
            "or a day type from the calendar."
        )
        raise InputError(cause.fill(text=cell)) from None
    return Days(rules[0] or (Rule(),), tuple(rule for side in rules[1:] for rule in side))


def weekdays_headed(headings: list[str]) -> list[frozenset[int]]:
    """For each of these columns. One that the others do not explain stands for no day."""
    language = Context.of(headings, "", ()).language
    if {"mo", "di"} <= set(headings):  # German
        language = "nl"
    names = NAMES | AMBIGUOUS.get(language, {})
    return [frozenset(filter(None, [names.get(heading)])) for heading in headings]


def _british(text: str, written: str, context: Context) -> str:
    """SO is Saturdays only in Britain, and Sunday in Germany."""
    if re.search(r"\bSO\b", written) and not context.words & {"sa", "mi"}:
        if not context.words & BRITISH.keys():
            raise ValueError
        text = re.sub(r"\bso\b", "sat", text)
    return " ".join(BRITISH.get(word, word) for word in text.split(" "))


def _mask(text: str, context: Context) -> tuple[int, ...]:
    """1111100, 12345-- or MDWDV--. A workbook drops the zeros in front of 0000011."""
    if context.has_masks and re.fullmatch("[01]{1,6}", text):
        text = text.zfill(7)
    text = text if len(text) == 7 else text.replace(" ", "")
    letters = ("1111111", "xxxxxxx", *WEEK_LETTERS)
    for full in letters if len(text) == 7 else ():
        if all(c in f"{letter}0.-_ ·" for c, letter in zip(text, full, strict=True)):
            days = tuple(n for n, c in enumerate(text, 1) if c == full[n - 1])
            if not days:
                raise ValueError
            return days
    return ()


def _spelt_alike(text: str, context: Context) -> str:
    """Every date as 21/07 or 21/07/2026, every range with a hyphen, and groups as digits."""
    text = re.sub(r"\b[a-z]+e\b", lambda word: _uninflected(word[0], context), text)
    for nth, name in enumerate(sorted(context.day_types, key=len, reverse=True)):
        text = (
            re.sub(rf"(?<!\w){re.escape(name)}(?!\w)", f" @{nth} ", text) if name in text else text
        )
    text = re.sub(r"\b(zon|zater)- ?(?=en |,)", r"\1 ", text)
    for meaning, words in GROUPS.items():
        text = re.sub(rf"\b(?:{words})\b", meaning, text)
    english = context.language == "en" or re.search(r"\b(?:mo|tu|th|fr)\b", text)
    text = re.sub(r"\bwe\b", "wed" if english else "6-7", text)
    text = re.sub(r"\b(\d{4})-(\d\d)-(\d\d)(?:[ t]00:00(?::00)?)?\b", r"\3/\2/\1", text)
    text = re.sub(r"\b(\d\d?)([-.])(\d\d?)\2(\d{4}|\d\d)\b(?![-./]\d)", r"\1/\3/\4", text)
    text = re.sub(
        r"(?<![/\d])(\d\d|[89]|\d(?=[-.]\d\d?\.|[-.](?:\d\d|[89])))"  # no range of weekdays
        r"[-.](\d\d?)\b(?!/| ?[a-z]{3})\.?",
        r"\1/\2",
        text,
    )
    text = re.sub(r"(?<=\d)(?:er|st|nd|rd|th)\b", "", text)
    text = re.sub(THROUGH, "-", text)
    if re.search(rf"\d ?(?:{MONTH})\b", text):
        text = re.sub(rf"\b{_WEEKDAY} (\d\d?-){_WEEKDAY} (?=\d)", r"\1", text)
        text = NAMED_AGAIN.sub(r"\1", text)
    return _named_months(text)


def _uninflected(word: str, context: Context) -> str:
    return word if word in context.day_types else INFLECTED.get(word, word)


def _named_months(text: str) -> str:
    def number(name: str) -> int:
        return (_MONTHS | _ABBREVIATED)[name]

    def dated(found: re.Match[str]) -> str:
        """Each day of "14, 21 en 28 juli" or "1-15 juli" gets the month."""
        end = f"/{number(found['month']):02}" + (f"/{found['year']}" if found["year"] else "")
        return re.sub(r"\d+", lambda day: f"{day[0]:0>2}{end}", found["days"])

    def whole_months(found: re.Match[str]) -> str:
        last, year = number(found[2] or found[1]), f"/{found[3]}" if found[3] else ""
        length = (date(int(found[3] or 2000) + last // 12, last % 12 + 1, 1).toordinal()) - 1
        return f"01/{number(found[1]):02}{year}-{date.fromordinal(length):%d/%m}{year}"

    days = r"(?<![/\d])(?P<days>\d\d?(?:(?:-|, ?| (?:en|et|and|&) )\d\d?)*)(?![/\d])"
    month, year = rf"\b(?P<month>{MONTH})\b\.?", r"(?:,?[ -](?P<year>\d{4}))?"
    text = re.sub(rf"{days}[ -]?{month}{year}", dated, text)
    text = re.sub(rf"{month} {days}{year}", dated, text)
    # "mar" alone is a Tuesday.
    full = "|".join(name for name in MONTH.split("|") if name != "mar")
    return re.sub(rf"\b({full})\b\.?(?:-({full})\b)?(?: (\d{{4}}))?", whole_months, text)


def _period(first: str, last: str) -> Period:
    ends = [[int(part) for part in end.split("/")] for end in (first, last)]
    years = [end[2] + 2000 * (end[2] < 100) if end[2:] else 0 for end in ends]
    wraps = ends[0][1::-1] > ends[1][1::-1]
    if any(years):
        years = [years[0] or years[1] - wraps, years[1] or years[0] + wraps]
    # 2000 has a 29 February.
    days = [date(year or 2000, end[1], end[0]) for year, end in zip(years, ends, strict=True)]
    if any(years) and (days[0] > days[1] or not all(year in YEARS for year in years)):
        raise ValueError
    return Period(*(day.isoformat()[0 if any(years) else 5 :] for day in days))


def _weekdays(token: str, context: Context) -> set[int]:
    names = NAMES | AMBIGUOUS.get(context.language, {}) | {str(day): day for day in EVERY_DAY}
    found: set[int] = set()
    for part in token.split("/"):
        ends = [names.get(end.rstrip("."), 0) for end in part.split("-")]
        if re.fullmatch("[1-7]+", part) and len(set(part)) == len(part):
            found |= set(map(int, part))
        elif all(ends) and len(ends) == 2:
            found |= {(ends[0] - 1 + n) % 7 + 1 for n in range((ends[1] - ends[0]) % 7 + 1)}
        elif all(ends):
            found |= set(ends)
        else:
            raise ValueError
    return found


def _rules(text: str, context: Context) -> Iterator[Rule]:
    """A period narrows the weekdays and day types beside it. A single date adds itself."""
    text = _spelt_alike(text, context)
    text = re.sub(rf"(?:-partir du|\bvanaf|\bdes le|\bfrom) ({_DATE})(?![-/\d])", _onwards, text)
    text = re.sub(rf"(?:^|(?<=[a-z]))-({_DATE})", _so_far, text)
    types = sorted(context.day_types, key=len, reverse=True)
    days: list[Rule] = []
    periods: list[Period] = []
    opened_by_period, previous = False, ""
    for found in TOKEN.finditer(FILLERS.sub(lambda word: _joint(word[0]), text).strip(". ")):
        token, is_period = found[0], bool(found["last"])
        if token in ",;+&":
            previous = ""
            continue
        if found["first"] and not is_period:
            if re.fullmatch("[1-7]/[1-7]", token) and token[0] < token[2] and not context.has_dates:
                cause = _("“{text}” can be a date or two weekdays. Write {date} or {days}.")
                as_date, as_days = f"0{token[0]}/0{token[2]}", token.replace("/", "")
                raise InputError(cause.fill(text=token, date=as_date, days=as_days))
            # In "za 21/7" the weekday only names the date.
            if previous and days and days[-1].is_weekly and not re.match(_DATE, previous):
                named = days.pop()
                several = days and days[-1].is_weekly and len(days[-1].weekdays) == 1
                # In "za en zo 4 en 5 juli" they all may, or may not.
                if several or len(named.weekdays) > 1 or previous.isdigit():
                    raise ValueError
            yield Rule(periods=(_period(token, token),))
        else:
            if days and periods and is_period == opened_by_period:
                yield from _narrowed(days, periods)
                days, periods = [], []
            opened_by_period = opened_by_period if days or periods else is_period
            if is_period:
                periods.append(_period(found["first"], found["last"]))
            elif token == HOLIDAY or re.fullmatch(r"@\d\d?\d?", token):
                days.append(Rule(day_type=token if token == HOLIDAY else types[int(token[1:])]))
            elif token[0].isdigit() and re.fullmatch(_WEEKDAY, previous):
                raise ValueError  # the day of a month that is not named
            else:
                days.append(Rule(tuple(sorted(_weekdays(token, context)))))
        previous = token
    yield from _narrowed(days, periods)


def _joint(word: str) -> str:
    return "," if word in ("en", "et", "and", "ook", "aussi", "also") else " "


def _onwards(found: re.Match[str]) -> str:
    return f"{found[1]}-31/12" + "/2999" * (found[1].count("/") == 2)


def _so_far(found: re.Match[str]) -> str:
    return " 01/01" + "/1971" * (found[1].count("/") == 2) + f"-{found[1]}"


def _narrowed(days: list[Rule], periods: list[Period]) -> Iterator[Rule]:
    week = sorted({day for rule in days if rule.is_weekly for day in rule.weekdays})
    if week or (periods and not days):
        yield Rule(tuple(week) or EVERY_DAY, tuple(periods))
    for rule in days:
        if rule.day_type:
            yield Rule(periods=tuple(periods), day_type=rule.day_type)
