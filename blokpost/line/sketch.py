"""A line while it is being described. Whatever is changed, its parts keep naming each other."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from itertools import chain, count
from typing import Any

from blokpost.errors import FileError
from blokpost.files import parse_toml
from blokpost.line import editing
from blokpost.line.model import BLOCK_KINDS, Crossing, Line, PostKind, PostSpec, Section, Signal
from blokpost.line.reading import SIGNAL_POSTS, parse_line
from blokpost.text import Text, _, join, tidy

# A table of the line file.
Part = dict[str, Any]
NAMING = ("from", "to", "serves", *SIGNAL_POSTS)
TABLES = ("post", "section", "signal", "crossing")
MINUTES = 5


class Sketch:
    def __init__(self, source: str = "") -> None:
        line = parse_line(source) if source else None
        self.top = _lower(parse_toml(source, ""))
        self.posts, self.sections, self.signals, self.crossings = (
            [_lower(part) for part in self.top.pop(name, [])] for name in TABLES
        )
        for part, crossing in zip(self.crossings, line.crossings if line else (), strict=True):
            part |= {"number": crossing.number, "km": crossing.distance}
        # Books and other computers know these posts by their ids, which therefore stay.
        self._fixed = set(line.members) if line else set()
        for post, spec in ((p, line and line.member(str(p["id"]).strip())) for p in self.posts):
            assert spec
            self._recode(post, spec.id)
            post |= {
                "name": spec.name,
                "kind": "" if spec.kind is PostKind.BLOCK else spec.kind.value,
            }
        self._source, self._unchanged = source, self._written()

    def post(self, code: str) -> Part:
        return next(post for post in self.posts if post["id"] == code)

    def stations(self) -> list[Part]:
        return [post for post in self.posts if (post.get("kind") or "block") in BLOCK_KINDS]

    def neighbours(self, post: Part) -> list[Part]:
        ends = ((s["from"], s["to"]) for s in self.sections)
        return [self.post(a if b == post["id"] else b) for a, b in ends if post["id"] in (a, b)]

    def name_of(self, part: Part) -> str:
        if "from" in part:
            return " – ".join(self.post(part[end])["name"] for end in ("from", "to"))
        return str(part.get("name", part.get("id", part.get("number", ""))))

    def add_post(self, name: str, **values: Any) -> Part:
        post = {"id": self._code(name), "name": name, **values}
        self.posts.append(post)
        return post

    def add_station(self, name: str, after: Part | None) -> Part:
        """Beyond that one, with as many tracks as lead to it."""
        post = self.add_post(name)
        if after:
            tracks = next((s["tracks"] for s in self.sections if s["to"] == after["id"]), 1)
            section = {"from": after["id"], "to": post["id"], "tracks": tracks, "minutes": MINUTES}
            self.sections.append(section)
        return post

    def line_end(self) -> Part | None:
        """Where the first way along the line ends, and so the next station comes."""
        post, seen = next(iter(self.stations()), None), []
        while post and (
            onward := [s for s in self.sections if s["from"] == post["id"] and s not in seen]
        ):
            seen.append(onward[0])
            post = self.post(onward[0]["to"])
        return post

    def split(self, section: Part, name: str) -> Part:
        post, origin, end = self.add_post(name), section["from"], section["to"]
        self.posts.insert(self.posts.index(self.post(end)), self.posts.pop())
        section["minutes"] = minutes_of(_number(section["minutes"]) / 2)
        self.sections.insert(self.sections.index(section) + 1, section | {"from": post["id"]})
        section["to"] = post["id"]
        self._redirect(origin, end, post["id"])
        self._redirect(end, origin, post["id"])
        return post

    def set_tracks(self, tracks: int) -> None:
        for section in (s for s in self.sections if int(s["tracks"]) != tracks):
            section["tracks"] = tracks
            section.pop("names", None)
            section.pop("wrong_line_signals", None)

    def _redirect(self, at: str, old: str, new: str) -> None:
        """What looked from one post towards a neighbour now looks towards another."""
        for signal in (signal for signal in self.signals if signal["post"] == at):
            signal |= {key: new for key in SIGNAL_POSTS if signal.get(key) == old}
        for part in (*self.posts, *self.crossings):
            if sorted(part.get("between", ())) == sorted((at, old)):
                part["between"] = [new if each == old else each for each in part["between"]]

    def crossings_in(self, section: Part) -> list[Part]:
        return [c for c in self.crossings if set(c["between"]) == {section["from"], section["to"]}]

    def mentions(self, crossing: Part) -> list[tuple[list[Any], int]]:
        """Where signals name it by its number: each one's list, and the place in it."""
        return [
            (signal["crossings"], nth)
            for signal in self.signals
            for nth, named in enumerate(signal.get("crossings", ()))
            if tidy(str(named)).casefold() == crossing["number"].casefold()
        ]

    def remove_crossing(self, crossing: Part) -> None:
        self.crossings = [other for other in self.crossings if other is not crossing]
        if all(c["number"].casefold() != crossing["number"].casefold() for c in self.crossings):
            for named, nth in reversed(self.mentions(crossing)):
                del named[nth]

    def remove(self, post: Part) -> None:
        """With all that belongs to it. The line closes up behind a station between two others."""
        code, beside = post["id"], self.neighbours(post)
        if len(beside) == 2 and beside[1] not in self.neighbours(beside[0]):
            one, other = (s for s in self.sections if code in (s["from"], s["to"]))
            one["from" if one["from"] == code else "to"] = beside[1]["id"]
            one["minutes"] = minutes_of(_number(one["minutes"]) + _number(other["minutes"]))
            # Together they allow no more than the poorer of the two did.
            one["tracks"] = min(one["tracks"], other["tracks"])
            if not other.get("wrong_line_signals") or one["tracks"] == 1:
                one.pop("wrong_line_signals", None)
            if len(one.get("names", ())) != int(one["tracks"]):
                one.pop("names", None)
            for near, far in (beside, beside[::-1]):
                self._redirect(near["id"], code, far["id"])
        self.posts.remove(post)
        self.sections = [s for s in self.sections if code not in (s["from"], s["to"])]
        for crossing in [c for c in self.crossings if code in c["between"]]:
            self.remove_crossing(crossing)
        ends = ("post", "towards", "after")
        self.signals = [s for s in self.signals if code not in map(s.get, ends)]
        for signal in self.signals:
            signal |= {key: "" for key in SIGNAL_POSTS if signal.get(key) == code}
        for other in [p for p in self.posts if code in (p.get("serves"), *p.get("between", ()))]:
            self.remove(other)

    def rename(self, post: Part, name: str) -> None:
        post["name"] = name
        if post["id"] not in self._fixed:
            self._recode(post, self._code(name, post))

    def _recode(self, post: Part, code: str) -> None:
        old, post["id"] = str(post["id"]).strip().casefold(), code

        def follow(named: object) -> object:
            return code if str(named).strip().casefold() == old else named

        for part in (*self.posts, *self.sections, *self.signals, *self.crossings):
            part |= {key: follow(part[key]) for key in NAMING if key in part}
            if "between" in part:
                part["between"] = [follow(each) for each in part["between"]]

    def _code(self, name: str, own: Part | None = None) -> str:
        """4 for "Blok 4", and DEN for Dendermonde."""
        taken = {*self._fixed, *(post["id"] for post in self.posts if post is not own)}
        bare = re.sub(r"[^A-Z0-9 ]", "", unicodedata.normalize("NFKD", name).upper())
        letters = bare.replace(" ", "")[:3] or "P"
        wishes = chain(
            re.findall(r"\b\d{1,4}$", bare), [letters], (f"{letters}{n}" for n in count(2))
        )
        return next(code for code in wishes if code not in map(str.upper, taken))

    def suggested_name(self) -> str:
        first, last = next(iter(self.stations()), None), self.line_end()
        return f"{first['name'][:28]} – {last['name'][:28]}" if first and last else ""

    def _written(self) -> str:
        name = self.top.get("name") or self.suggested_name()
        return editing.dumps(self.top | {"name": name} | self._tables())

    def _tables(self) -> dict[str, list[Part]]:
        parts = (self.posts, self.sections, self.signals, self.crossings)
        return dict(zip(TABLES, parts, strict=True))

    def text(self) -> str:
        """A file that was not touched keeps its comments."""
        return self._source if (text := self._written()) == self._unchanged else text

    def fault(self) -> Text | None:
        if len(self.stations()) < 2:
            return _("A line has two stations or more.")
        for post in self.posts:
            if not post["name"] or sum(p["name"] == post["name"] for p in self.posts) > 1:
                return _("Give each post a name of its own.")
        for signal in (signal for signal in self.signals if not signal.get("id")):
            return _("A signal of {post} has no name yet.", post=self.post(signal["post"])["name"])
        for crossing in (c for c in self.crossings if not (c["number"] and c["km"])):
            section = " – ".join(self.post(end)["name"] for end in crossing["between"])
            cause = _("Give each level crossing its number and its kilometre point.")
            return join(": ", [section, cause])
        try:
            parse_line(self.text())
        except FileError as error:
            return self._named(error.cause)
        return None

    def _named(self, cause: Text) -> Text:
        """By its name, where the file's check gives the number of a table."""
        if parts := self._tables().get(str(cause.values.get("table")).strip("[]")):
            name: str | Text = self.name_of(parts[int(str(cause.values["nth"])) - 1])
            if parts is self.crossings:
                name = _("Level crossing {number}", number=name)
            return join(": ", [name, cause.values["cause"]])
        return cause

    def outline(self) -> Line:
        """To be drawn, whatever is wrong with it."""
        posts = {post.id: post for post in self._specs() if post.kind is not PostKind.WATCH}
        sections = tuple(
            Section(
                s["from"],
                s["to"],
                int(s["tracks"]),
                _number(s.get("minutes")),
                names=tuple(map(str, s.get("names", ()))),
            )
            for s in self.sections
        )
        signals = tuple(Signal(str(s.get("id", "")), s["post"]) for s in self.signals)
        crossings = tuple(
            Crossing("", c["number"], "", tuple(c["between"])) for c in self.crossings
        )
        return Line("", "", "", posts, sections, signals, crossings=crossings)

    def _specs(self) -> Iterator[PostSpec]:
        for post in self.posts:
            kind, between = PostKind(post.get("kind") or "block"), tuple(post.get("between", ()))
            tracks = tuple(map(str, post.get("tracks", ())))
            yield PostSpec(
                post["id"],
                post["name"],
                kind,
                between,
                post.get("serves", ""),
                tracks=tracks,
                paper=bool(post.get("paper")),
            )


def _lower(table: Part) -> Part:
    return {key.strip().lower(): value for key, value in table.items()}


def minutes_of(typed: object) -> object:
    """As the file has them. What is no number stays as it is, for the file's check to refuse."""
    number = _number(typed)
    return typed if not number else int(number) if number.is_integer() else number


def _number(value: object) -> float:
    try:
        return float(str(value).replace(",", "."))
    except ValueError:
        return 0
