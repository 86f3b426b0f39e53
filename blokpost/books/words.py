"""A book's lines in words. JSON and CSV give the typed wording, which therefore never changes."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from datetime import datetime
from typing import NamedTuple

from blokpost.books.eras import Stored
from blokpost.books.lines import COPIED, BookLine
from blokpost.line.model import SLOT_BOOKS, Line, PostSpec, Section
from blokpost.orders import FORMS, radio
from blokpost.orders.incidents import REGIMES
from blokpost.rules import restriction_words
from blokpost.rules.announcements import (
    ALARM_NAMES,
    NEGATIVE,
    TABLE,
    Announcement,
    code_in_words,
    code_name,
    irregular,
)
from blokpost.rules.claim_words import brief_text, statement
from blokpost.rules.railway.entries import BookOpened, FormIssued, Remark, Setup, Stated
from blokpost.rules.railway.names import ends_in, post_name, section_track
from blokpost.rules.railway.tracks import WHOLE_POST
from blokpost.text import Capitalised, Either, Text, _, join, plain

ACROSS = {
    "sign-on": _("{date} {time} · on duty: {signalman}"),
    "sign-off": _("{date} {time} · off duty: {signalman}"),
    "note": _("Note: {text}"),
    **restriction_words.LINES,
    "read": _("{signalman} has read and signed for the chief's publications: {subject}"),
    "without-books": _("Chief {subject} has decided to go on without the earlier books"),
    "warned": _("The keeper of level crossing {subject} is warned of train {train}"),
    "unseal": _("Seal {subject} broken. {text}"),
    "reseal": _("Sealed with seal {subject}. {text}"),
    "void": _("Voided by chief {subject}: line {text}"),
    "form": _("{announcement} for train {train}: {what} (form {serial})"),
    "form-void": _("Form {subject} is void: {text}"),
    "radio": _("Radio {subject}, train {train}: {what}"),
    "read-back": _("Radio {subject} is read back by the driver of train {train}"),
    "radio-alarm": _("Radio alarm to all trains: {text}"),
    "driver-alarm": _("Radio alarm from train {train}: {text}"),
    "danger-over": _("Radio to all trains: the danger is over"),
    "danger-over-for": _("Radio to train {train}, read back: the danger is over"),
    "covered": _("Message no. {text} to train {train}: obstacle covered by fixed signals, {where}"),
    "remove-cable": _("Message no. {text} to train {train}: remove the short-circuit cable"),
    "driver-waits": _("Train {train} waits at the signal. Its driver telephones again at {text}"),
    "closed-untimely": _("Signal {subject} closed untimely. Not to be cleared before {text}"),
    "repairing": _("The driver of train {train} may try to repair until {text}"),
    "instruction": _("The local instruction is changed ({subject})"),
    "instruction-withdrawn": _("The local instruction is withdrawn ({subject})"),
    "renumber": _("Train {train} goes on as train {text}"),
    "divide": _("Train {train} is divided. Its part {text} stands {where}"),
    "join": _("{train} is joined to train {text}, {where}"),
    "wagons": _("Wagons {train} are left {where}"),
    "not-there": _("Mistake: {train} never was {where}"),
    "close-track": _("Closed: {tracks} ({text})"),
    "open-track": _("Open again: {tracks} ({text})"),
    "cleared": _("The obstruction that train {train} reported is cleared, {where}"),
    "hand-over": _("{text} takes charge of {tracks}"),
    "hand-back": _("{text} hands back {tracks}"),
    "stray": _("Received from post {subject}, answering nothing: {text}"),
    "statement": _("Statement no. {subject} of post {speaker}: {claims}"),
    "settled": _("Dispute with post {peer} settled"),
    "stands": _("Stands by agreement: {subject} {train} from post {speaker}"),
}
PARTICULARS: dict[str, Callable[[str], Text]] = {
    "reason": plain,
    "on_sight": lambda value: _("on sight"),
    "assists": lambda value: _("to assist train {train}", train=value),
    "banks": lambda value: _("banking train {train}", train=value),
    "stays": lambda value: _("wholly inside the siding"),
    "notice": lambda value: _("for your information"),
    "struck": lambda value: _("strikes {claims}", claims=value),
}
READ_BACK = {"yes": _("read back by the driver"), "no": _("not read back at once")}
FLAGS = {
    "who": _("emergency sign-on"),
    "unpassed": _("not passed for this post"),
    "K9": _("the clocks differ (K9)"),
}
# What an E 376 reports: its nature, and the rubrics that make it worse.
NATURES = {"incident": _("incident"), "distress": _("in distress"), "accident": _("accident")}
HARM = {
    "injured": _("with injured"),
    "dangerous_goods": _("with dangerous goods"),
    "obstructed": _("tracks obstructed"),
}
# A book's stored title is such as "3 → 4 → 5/7", or "4 ↔ 5" for a single line.
ARROWS = re.compile(" [→↔] ")


def line_in(setups: list[Setup], books: Iterable[BookOpened]) -> Line:
    """The line as far as the journal names it. Older books have only their neighbours' ids."""
    names = {post: "" for book in books for post in ARROWS.sub("/", book.title).split("/")}
    for setup in setups:
        names |= {setup.post: setup.post_name, **dict(setup.posts)}
    posts = {post: PostSpec(post, name) for post, name in names.items()}
    sections = (Section(start, end, 0, 0, names=own) for start, end, own in setups[-1].sections)
    return Line("", "", "UTC", posts, tuple(sections))


class Words(NamedTuple):
    line: Line
    post: str

    def _name(self, post: str | None) -> Text | str:
        return post_name(self.line, post or "")

    def purpose(self, book: BookOpened, short: bool = False) -> Text:
        ends = [end.split("/") for end in ARROWS.split(book.title)]
        if len(ends) == 1:
            return _("slot book") if book.type in SLOT_BOOKS else plain(self._name(self.post))
        if "↔" in book.title:
            others = (self._name(post) for end in ends for post in end if post != self.post)
            return _("with {post}", post=join(" / ", others))
        start, end = (join(" / ", map(self._name, posts)) for posts in (ends[0], ends[-1]))
        if not short:
            return _("from {start} to {end}", start=start, end=end)
        arrives = ends[-1] == [self.post]
        return _("from {post}", post=start) if arrives else _("to {post}", post=end)

    def across(self, line: BookLine, at: datetime, entry: Stored | None) -> Text:
        speaker = self.post if line.mine else line.peer
        typed = ACROSS[line.kind].fill(
            **{key: value or "" for key, value in line._asdict().items()},
            date=f"{at:%d/%m/%Y}",
            time=f"{at:%H:%M}",
            speaker=speaker,
            **self._particulars(line, entry),
            claims=line.track or _("all free"),
        )
        if isinstance(entry, Remark) and entry.restriction:
            return Either(typed, restriction_words.book_line(self.line, entry))
        match line.kind:
            case "stray":
                shown = _("Received from {post}, answering nothing: {text}")
                said = brief_text(self.line, line.text or "")
                return Either(typed, shown.fill(post=self._name(line.subject), text=said))
            case "statement" if isinstance(entry, Stated):
                shown = _("Statement no. {number} of {post}. {text}", number=line.subject)
                said = statement(self.line, entry.message.claims)
                return Either(typed, shown.fill(post=self._name(speaker), text=said))
            case "settled":
                return Either(typed, _("Dispute with {post} settled", post=self._name(line.peer)))
            case "stands":
                shown = _("Stands by agreement: {what}, announced by {post}")
                said = join(" ", [code_in_words(line.subject or ""), line.train])
                return Either(typed, shown.fill(what=said, post=self._name(speaker)))
        return typed

    def report(self, remark: Remark) -> Text | None:
        """The line that a report about a place will take."""
        if remark.restriction:
            return restriction_words.book_line(self.line, remark)
        if "\t" not in remark.subject:
            return None
        place = self._place(*remark.subject.split("\t"))
        return ACROSS[remark.kind].fill(train=remark.train, text=remark.text, **place)

    def _particulars(self, line: BookLine, entry: Stored | None) -> dict[str, object]:
        if line.kind == "radio":
            return {"what": radio.MESSAGES[line.subject or ""]}
        if "\t" in (line.subject or ""):
            return self._place(*(line.subject or "").split("\t"))
        if line.kind != "form":
            return {}
        serial, kind, *stage = (line.subject or "").split()
        form = FORMS[kind]
        stages = [form.fields["stage"].choices[name] for name in stage]
        what = join(", ", [form.title, *stages, line.text])
        if isinstance(entry, FormIssued) and kind == "E376":
            what = Either(what, _incident(entry))
        return {"serial": serial, "what": what}

    def _place(self, peer: str, track: str) -> dict[str, object]:
        """As `where` something stands, and as the `tracks` themselves."""
        if peer and track:
            where = _("on track {track}, in the section with {post}")
            tracks = _("track {track} of the section with {post}")
        elif peer:
            where, tracks = _("in the section with {post}"), _("the section with {post}")
        elif track in ("", WHOLE_POST):
            where, tracks = _("at this post"), _("every track at this post")
        else:
            where, tracks = _("on track {track}"), _("track {track}")
        named = {"post": Either(_("post {post}", post=peer), self._name(peer)), "track": track}
        where, tracks = where.fill(**named), tracks.fill(**named)
        if (peer and track) or self.post in (ends_in(self.line, track) or ()):
            shown = section_track(self.line, track, self.post)
            on = _("on {track}, in the section") if peer else _("on {track}, at this post")
            where, tracks = Either(where, on.fill(track=shown)), Either(tracks, shown)
        return {"where": where, "tracks": tracks}

    def margin(self, line: BookLine, other_day: datetime | None) -> Text:
        """In what is shown, the most telling comes first: a narrow column may cut off the rest."""
        way = alarm = about = own = day = None
        if line.kind == "exchange":
            code, peer = line.announcement or "", self._name(line.peer)
            shown = (_("sent to {post}") if line.mine else _("sent by {post}")).fill(post=peer)
            way = Either(f"{'→' if line.mine else '←'} {line.peer}", shown)
            alarm, about = ALARM_NAMES.get(code), line.subject and _about(line.subject)
            own = code in TABLE and TABLE[code].own and _("own entry")
            day = other_day and f"{other_day:%d/%m}"
        track = line.kind in ("exchange", "stands") and line.track and self._track(line, self.post)
        listed = line.particulars.items() if line.kind in ("exchange", "statement") else ()
        details = [self._detail(key, value) for key, value in listed]
        marks = _marks(line)
        typed = join(", ", [way, about, own, day, track, *details, *marks])
        if line.kind == "statement":  # what it strikes is shown across the line
            details = []
        return Either(typed, join(", ", [way, alarm, about, day, track, *details, *marks, own]))

    def exchange(self, line: BookLine) -> Text:
        """The columns and the margin, for a reader who does not know the conventional letters."""
        row = announcement_of(line)
        what = row.title if row else line.announcement
        if row and row.emergency:
            what = _("Emergency message “{text}”", text=what)
        track = line.track and self._track(line, "")
        if line.announcement == "CCV" and line.track not in (None, "", "end"):
            track = _("{track} stays in use", track=track)
        particulars = (
            line.train and _("train no. {train}", train=line.train),
            line.subject and _about(line.subject),
            track,
            *(self._detail(key, value) for key, value in line.particulars.items()),
        )
        if any(particulars):
            what = _("{text} ({aside})", text=what, aside=join(", ", particulars))
        speaker, hearer = (self.post, line.peer) if line.mine else (line.peer, self.post)
        said = _("{speaker} to {hearer}: {text}", text=what)
        said = said.fill(speaker=self._name(speaker), hearer=self._name(hearer))
        return join(" · ", [Capitalised(said), row and _answer(row, line), *_marks(line)])

    def _track(self, line: BookLine, here: str) -> Text:
        if line.track == "end":
            return _("end")
        row = TABLE.get(line.announcement or "")
        if row and ("track" in row.required or row.receipt):  # a station track
            return _("track {track}", track=line.track)
        return section_track(self.line, line.track, here, label=True)

    def _detail(self, key: str, value: str) -> Text:
        if key != "leaves":
            return PARTICULARS[key](value)
        shown = _("left the siding towards {post}", post=self._name(value))
        return Either(_("left the siding towards post {post}", post=value), shown)


def announcement_of(line: BookLine) -> Announcement | None:
    """Column 3 may add a signal and its aspect to the letters, as in "S1 A3"."""
    code = re.sub(r"^S\d+$", "S", (line.announcement or "").partition(" ")[0])
    return TABLE.get(code) if line.kind == "exchange" else None


def _answer(row: Announcement, line: BookLine) -> Text | str | None:
    """An answer that only says "understood" is not worth a word."""
    if not line.answer:
        return _("not answered") if row.answers else None
    if row.own:
        return code_name(line.answer)
    if line.answer in NEGATIVE:
        return _("refused")
    return _("granted") if NEGATIVE & row.answers.keys() else None


def _marks(line: BookLine) -> tuple[object, ...]:
    return (
        line.heard and (_("copied in") if line.heard == COPIED else _("by telephone")),
        line.kind == "radio" and READ_BACK.get(line.text or ""),
        line.kind == "wagons" and line.text and _("of train {train}", train=line.text),
        line.kind == "sign-on"
        and line.subject
        and _("open matters taken over: {count}", count=line.subject),
        line.flag and _flag(line.flag),
        line.struck and (_("cancelled by E") if line.struck == "E" else _("voided")),
    )


def _about(subject: str) -> Text:
    code, _space, number = subject.partition(" ")
    name = FORMS[code].name if code in FORMS else code_in_words(code)
    shown = join(" ", [name, number and _("no. {number}", number=number)])
    return _("about {line}", line=Either(join(" ", [code_name(code), number]), shown))


def _flag(flag: str) -> Text:
    shown = _("irregular: {breach}", breach=irregular(flag))
    return FLAGS.get(flag) or Either(_("irregular ({rule})", rule=flag), shown)


def _incident(form: FormIssued) -> Text:
    """What happened, and where."""
    values, place = form.values, form.values.get("place", "")
    at = _("at distance {place}") if place[:1].isdigit() else _("at {place}")
    regime = REGIMES.get(values.get("regime", ""))
    towards = values.get("towards") and _("towards {post}", post=values["towards"])
    parts = (
        NATURES.get(values.get("nature", "")),
        *(words for key, words in HARM.items() if key in values),
        place and at.fill(place=place),
        join(" ", [regime, towards]) if regime or towards else None,
        form.part and _("rear part {train}", train=form.part),
    )
    return join(", ", parts)
