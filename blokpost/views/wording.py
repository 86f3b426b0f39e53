"""How an exchange is spoken, and how it is written in columns 3 and 5."""

from __future__ import annotations

from blokpost.line.model import Line, PostKind
from blokpost.rules.announcements import TABLE
from blokpost.rules.state.records import Claim, Details, Exchange, Message, Ref
from blokpost.text import Text, _, join, plain

BLANK = "…"


def formula(line: Line, code: str, ref: Ref, details: Details) -> Text:
    """The sentence for an announcement, or for `code` as the answer to it."""
    row = TABLE[ref.code]
    wording = row.answers.get(code, row.wording)
    bridge = ref.announcer in line.posts and line.posts[ref.announcer].kind == PostKind.BRIDGE
    cases = (key for key in wording.variants if getattr(details, key, bridge))
    text = wording.variants.get(next(cases, ""), wording.plain)
    asides = [
        ref.train and "{train}" not in text.source and _("train no. {train}", train=ref.train),
        details.aspect and _("aspect {aspect}", aspect=details.aspect),
        ref.code == "CCV"
        and details.track
        and _("track {track} stays in use", track=details.track),
        details.unasked and _("without B"),
    ]
    text = text.fill(
        train=ref.train or BLANK,
        signal=details.signal or BLANK,
        track=details.track or BLANK,
        destination=details.destination,
    )
    return _("{text} ({aside})", text=text, aside=join(", ", asides)) if any(asides) else text


def sentence(line: Line, message: Message) -> Text:
    if message.code == "invite":
        return _("Please repeat your A for train no. {train}.", train=message.train)
    if message.code == "settle":
        return statement(line, message.claims)
    if message.code == "dispute":
        return _("Our books disagree.")
    if message.ref is None:
        return plain(message.code)
    text = formula(line, message.code, message.ref, message.details)
    return _cancelling(text, message.target) if message.code == "E" else text


CLAIMS = {
    "C": _("train {train} from {post} is in the section"),
    "CCV": _("wrong-line working on track {track}"),
    "HS": _("{post} is out of service"),
    "Aa": _("{post} has the Ba"),
    "Sg": _("signal {signal} is ordered clear for train {train}"),
}


def statement(line: Line, claims: tuple[Claim, ...]) -> Text:
    """N3: what stands between two posts."""
    parts = [
        CLAIMS[c.code].fill(
            train=c.train,
            post=line.name_of(c.announcer),
            signal=c.signal,
            track=c.rail.replace(">", "-"),
        )
        for c in claims
    ]
    if not parts:
        return _("Nothing stands between our posts: all is free.")
    return _("This stands, and nothing else: {claims}.", claims=join("; ", parts))


def question(line: Line, exchange: Exchange) -> Text:
    text = formula(line, exchange.code, exchange.ref, exchange.details)
    return _cancelling(text, exchange.target)


def _cancelling(text: Text, target: Ref | None) -> Text:
    if target is None:
        return text
    cause = _("{text} The {code} under no. {number} is cancelled.")
    return cause.fill(text=text, code=target.code, number=target.number)
