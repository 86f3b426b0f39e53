"""How an exchange is spoken, and how it is written in columns 3 and 5."""

from __future__ import annotations

from blokpost.line.model import Line, PostKind
from blokpost.rules import restriction_words
from blokpost.rules.announcements import (
    HOLD_NOTICES,
    RESTRICTION_NOTICES,
    TABLE,
    Wording,
    code_in_words,
)
from blokpost.rules.claim_words import BLANK, claim_text, statement
from blokpost.rules.railway.names import section_track
from blokpost.rules.railway.records import Details, Message, Ref
from blokpost.rules.railway.state import Exchange
from blokpost.rules.resolve.announcement import ON_A_TRACK
from blokpost.text import Capitalised, Either, Text, _, join, plain
from blokpost.times import hhmm


def formula(line: Line, code: str, ref: Ref, details: Details) -> Text:
    """The sentence for an announcement, or for `code` as the answer to it."""
    row = TABLE[ref.code]
    wording = row.answers.get(code, row.wording)
    text = wording.variants.get(_case(line, wording, ref, details), wording.plain)
    asides = [
        ref.train and "{train}" not in text.source and _("train no. {train}", train=ref.train),
        details.aspect and _("aspect {aspect}", aspect=details.aspect),
        ref.code == "CCV" and details.track and _in_use(line, details.track),
        details.unasked and _("without B"),
    ]
    if code == ref.code:
        asides += _particulars(line, code, details)
    text = text.fill(
        train=ref.train or BLANK,
        signal=details.signal or BLANK,
        track=details.track or BLANK,
        destination=details.destination,
        term=row.terms.get(details.wording, row.terms.get("")),
    )
    text = Capitalised(text)
    return _("{text} ({aside})", text=text, aside=join(", ", asides)) if any(asides) else text


def _in_use(line: Line, track: str) -> Text:
    shown = _("{track} stays in use", track=section_track(line, track))
    return Either(_("track {track} stays in use", track=track), shown)


def _case(line: Line, wording: Wording, ref: Ref, details: Details) -> str:
    bridge = ref.announcer in line.posts and line.posts[ref.announcer].kind == PostKind.BRIDGE
    special = {"keys": details.wording == "keys", "bridge": bridge and not details.wording}
    return next((key for key in wording.variants if getattr(details, key, special.get(key))), "")


def is_own_sentence(line: Line, message: Message) -> bool:
    if message.ref is None or message.ref.code not in TABLE:
        return False
    row = TABLE[message.ref.code]
    wording = row.answers.get(message.code, row.wording)
    return _case(line, wording, message.ref, message.details) in wording.own


def _particulars(line: Line, code: str, details: Details) -> list[Text]:
    """Our own additions to a formula. The hearer by telephone needs them for his book."""
    parts = (
        code in ON_A_TRACK and details.track and section_track(line, details.track),
        details.reason and plain(details.reason),
        details.on_sight and _("on sight"),
        details.assists and _("to assist train {train}", train=details.assists),
        details.banks and _("banking train {train}", train=details.banks),
        details.leaves and _("left the siding towards {post}", post=line.name_of(details.leaves)),
        details.until
        and _("its wrong-line order runs as far as {post}", post=line.name_of(details.until)),
        details.stays and _("wholly inside the siding"),
        details.notice and _("for your information"),
    )
    return [part for part in parts if isinstance(part, Text)]


def sentence(line: Line, message: Message) -> Text:
    if message.code == "invite":
        return _("Please repeat your A for train no. {train}.", train=message.train)
    if message.code == "settle":
        return statement(line, message.claims)
    if message.code == "dispute":
        return _("Our books disagree.")
    if message.code in HOLD_NOTICES:
        claims = join("; ", (claim_text(line, claim) for claim in message.claims))
        return NOTICES[message.code].fill(claims=claims, train=message.train or BLANK)
    if message.code == "radio-alarm":
        return _("Radio alarm: {text}", text=message.details.reason)
    if message.code == "danger-over":
        return _("The danger of my radio alarm is over.")
    if message.restriction:
        ended = message.code == RESTRICTION_NOTICES[True]
        return restriction_words.sentence(line, message.restriction, ended)
    if message.ref is None:
        return plain(message.code)
    text = formula(line, message.code, message.ref, message.details)
    return _naming(line, text, message.code, message.target)


NOTICES = {
    "hold": _("Take note: {claims}."),
    "lifted": _("This no longer stands: {claims}."),
    "restarted": _("Train no. {train} has been restarted."),
    "examined": _("Train no. {train} has been examined."),
}


def to_speak(line: Line, text: Text, number: int, at: int) -> Text:
    """By telephone a formula is followed by the line's number and the time (§III.7)."""
    if not number:
        return text
    said = _("“{text}” Number {number}. Time {time}.")
    return said.fill(text=text, number=number, time=hhmm(at, line.timezone))


def question(line: Line, exchange: Exchange) -> Text:
    text = formula(line, exchange.code, exchange.ref, exchange.details)
    return _naming(line, text, exchange.code, exchange.target or exchange.named)


def _naming(line: Line, text: Text, code: str, target: Ref | None) -> Text:
    if target is None or code not in ("E", "open-track", "all-clear"):
        return text
    cause = (
        _("{text} The {code} under no. {number} is cancelled.")
        if code == "E"
        else _("{text} This ends the {code} of {post} under no. {number}.")
        if target.number
        else _("{text} This ends the {code} of train no. {train}.")
    )
    return cause.fill(
        text=text,
        post=line.name_of(target.announcer),
        code=code_in_words(target.code),
        number=target.number or BLANK,
        train=target.train,
    )
