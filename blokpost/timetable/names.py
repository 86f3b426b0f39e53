"""What a heading means, and which post a station's name is."""

from __future__ import annotations

import re
from collections.abc import Mapping
from difflib import SequenceMatcher

from blokpost.line.model import Line
from blokpost.timetable.cells import fold, side_of, squeezed, unmarked

# Each heading in Dutch, French, and English or German.
HEADINGS = {
    "train": (
        "trein treinen treinnummer treinnr nummer nr rit ritnummer",
        "train numero numerodetrain numerodutrain ndetrain ndutrain notrain trainn n",
        "trains trainnumber trainno trainnr trainnum trainid number no zug zugnummer zugnr",
    ),
    "post": (
        "post posten blokpost station stations halte haltes plaats",
        "poste gare gares arret arrets lieu",
        "place stop stops location bahnhof stationname",
    ),
    "arrival": (
        "aankomst aank aankomstuur aankomsttijd",
        "arrivee arr",
        "arrival arrivaltime arrive",
    ),
    "departure": (
        "vertrek vertr vertrekuur vertrektijd uur tijd doorrit",
        "depart dep heure passage",
        "departure departuretime time",
    ),
    "days": (
        "dagen dag rijdagen rijdt rijdtop datum data periode dagtype dagsoort geldig geldigheid",
        "jours jour circulation joursdecirculation circule circulele typedejour validite",
        "days day runningdays runs runson date dates period daytype valid calendar",
    ),
    "since": ("geldigvan geldigvanaf vanaf begindatum", "du valabledu", "validfrom startdate"),
    "until": ("geldigtot einddatum", "au valableau", "validto validuntil enddate until"),
    "origin": ("van herkomst", "de origine provenance", "from origin"),
    "destination": ("bestemming naar", "destination vers", "to"),
    "notes": (
        "opmerking opmerkingen noot nota voetnoot",
        "remarque remarques renvoi renvois observations",
        "note notes remark remarks footnote",
    ),
    "track": (
        "spoor sporen spoornr spoornummer perron",
        "voie voies quai",
        "track tracks platform plat platformno platformcode gleis",
    ),
    "type": ("", "", "type"),
}
MEANINGS = {
    word: key for key, lists in HEADINGS.items() for words in lists for word in words.split()
}
# A database's headings. They count only where a table has no plainer one.
_STATION = "(?:station|stop)(?:name|code|id)?"
EXPORTED = {
    "post": _STATION,
    "origin": f"(?:start|from|origin|source|departure){_STATION}",
    "destination": f"(?:end|to|destination|arrival){_STATION}",
    "departure": "(?:start|dep)time",
    "arrival": "(?:end|arr)time",
}
PREFIX = re.compile(r"^(?:station|halte|gare de|gare d'|gare|arret) ?| (?:station|halt|gare)$")


def meaning(cell: object) -> str:
    """A key of HEADINGS, or ""."""
    if not isinstance(cell, str):
        return ""
    # Bilingual headings, such as "Trein / Train", say the same thing twice.
    halves = {MEANINGS.get(squeezed(half), "") for half in re.split(r"[/\n]| - ", cell)}
    return MEANINGS.get(squeezed(cell)) or (halves.pop() if len(halves) == 1 else "")


def _track_of(cell: object) -> str | None:
    """The station in a heading such as "Blok 4 spoor", "" for "Spoor", and None for any other."""
    if meaning(cell) == "track":
        return ""
    parts = cell.split() if isinstance(cell, str) else []
    if parts[1:] and meaning(parts[-1]) == "track":
        return " ".join(parts[:-1]).rstrip(" ,-")
    named = parts[1:] and meaning(parts[0]) == "track" and len(squeezed("".join(parts[1:]))) > 2
    return " ".join(parts[1:]) if named else None


def language_of(heading: object) -> str:
    lists = zip(("nl", "fr"), HEADINGS["days"], strict=False)
    return next((code for code, words in lists if squeezed(heading) in words.split()), "")


class Stations:
    """`matches` are the chief's own: a name with its post, or with "" if it is none of ours."""

    def __init__(self, line: Line, matches: Mapping[str, str]) -> None:
        self.line = line
        posts = line.posts.values()
        self._named = {squeezed(post.name): post.id for post in posts}
        self._named |= {squeezed(name): p for name, p in matches.items() if p in ("", *line.posts)}
        self._any = {squeezed(post.id): post.id for post in posts} | self._named

    def post(self, name: object, by_id: bool = True) -> str:
        """The post of this name, or ""."""
        known = self._any if by_id else self._named
        if (bare := squeezed(name)) in known or not bare:
            return known.get(bare, "") if bare else ""
        text = fold(unmarked(name)[0])
        halves = re.split(r" ?/ ?", text) if not re.search(r"\d", text) else []
        spellings = (squeezed(s) for s in (text, PREFIX.sub("", text), *halves))
        found = {self._named[s] for s in spellings if s in self._named}
        return found.pop() if len(found) == 1 else ""

    def split(self, cell: object) -> tuple[str, str]:
        """A station's name, and "arrival" or "departure" if a word beside it says so."""
        text = " ".join(str(cell).split())
        found = re.fullmatch(r"(.*\S) \(?(\w+)\.?\)?|", text) or re.fullmatch(
            r"(.*\S)\((\w+)\.?\)", text
        )
        joined = re.fullmatch(r"(.+?)[_ ](arr|dep|arrival|departure)[_ ]?(?:time)?", text, re.I)
        found = joined or found
        if self.post(cell) or not found or not text:
            return text, ""
        if side := side_of(found[2]):
            return found[1].rstrip(" .,-"), side
        first, _space, rest = text.partition(" ")
        return (rest, side_of(first)) if side_of(first) and self.post(rest) else (text, "")

    def track_at(self, cell: object) -> str | None:
        """Whose track this heading names. A post may have such a word in its own name."""
        name = _track_of(cell)
        return None if name is None or self.post(cell) else name

    def is_settled(self, name: str) -> bool:
        return squeezed(name) in self._named

    def likeness(self, name: str, post: str) -> float:
        return SequenceMatcher(None, squeezed(name), squeezed(self.line.name_of(post))).ratio()
