"""What two posts tell each other stands, in words: for the telephone, and for the book."""

from __future__ import annotations

from blokpost.line.model import Line
from blokpost.rules.announcements import ALARMS, code_in_words
from blokpost.rules.railway.agreements import INSTEAD, NOWHERE
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.names import ends_in, post_name, section_track
from blokpost.rules.railway.records import ON_SIGHT, Claim
from blokpost.rules.railway.shared_holds import kind_of
from blokpost.rules.railway.tracks import ALL_TRACKS, track_name
from blokpost.text import Either, Text, _, join, plain

BLANK = "…"
CLAIMS = {
    "C": _("train {train} from {post} is in the section"),
    "A": _("train {train} from {post} has a B"),
    "Am": _("{post} has a shunt in the section"),
    "assist": _("train {train} from {post} may enter on sight"),
    "close-track": _("closed by {post} under no. {number}"),
    "CCV": _("wrong-line working on track {track}"),
    "HS": _("{post} is out of service"),
    "Aa": _("{post} has the Ba"),
    "Sg": _("signal {signal} is ordered clear for train {train}"),
    **dict.fromkeys(ALARMS, _("emergency message {code} of {post} under no. {number}")),
}


def claim_text(line: Line, claim: Claim) -> Text:
    code, track = claim.code, track_name(claim.rail)
    kind, on = kind_of(claim), section_track(line, track)
    text = (kind.row.told if kind and kind.row.told else CLAIMS.get(code, plain(code))).fill(
        train=claim.train or BLANK,
        post=post_name(line, claim.announcer),
        signal=claim.signal or BLANK,
        subject=claim.signal or BLANK,
        siding=post_name(line, claim.signal) if claim.signal else BLANK,
        track=track,
        number=claim.number,
        code=code_in_words(code),
    )
    if code == "CCV" and track:
        text = Either(text, _("wrong-line working on {track}", track=on))
    asides = [
        code in ALARMS and claim.train and _("train no. {train}", train=claim.train),
        code != "CCV" and track and on,
        code == "close-track" and claim.reason and plain(claim.reason),
        code == HoldKind.ORDER and claim.reason == ON_SIGHT and _("on sight"),
        claim.struck and claim.reason.startswith(INSTEAD) and _instead(line, claim),
    ]
    return _("{text} ({aside})", text=text, aside=join(", ", asides)) if any(asides) else text


def _instead(line: Line, claim: Claim) -> Text:
    post = claim.reason.removeprefix(INSTEAD)
    if post == NOWHERE:
        return _("it is not on the line")
    return _("it is at {post}", post=post_name(line, post))


def statement(line: Line, claims: tuple[Claim, ...]) -> Text:
    """N3: what stands between two posts, and what they strike."""

    def listed(struck: bool) -> list[Text]:
        texts = (claim_text(line, claim) for claim in claims if claim.struck == struck)
        return list({str(text): text for text in texts}.values())

    text = _("Nothing stands between our posts: all is free.")
    if kept := listed(False):
        text = _("This stands, and nothing else: {claims}.", claims=join("; ", kept))
    if struck := listed(True):
        return _("{text} Struck: {claims}.", text=text, claims=join("; ", struck))
    return text


def brief_text(line: Line, brief: str) -> Text:
    """A line as the link compares it, such as "Da 16 leaves=8 nr=7"."""

    def word(typed: str) -> Text | str:
        key, _equals, value = typed.partition("=")
        if key == "nr":
            return _("no. {number}", number=value)
        if key == "leaves":
            return _("left the siding towards {post}", post=post_name(line, value))
        if typed == ALL_TRACKS or ends_in(line, typed):
            return section_track(line, typed)
        said = {"stays": _("wholly inside the siding"), "settle": _("statement")}
        return said.get(key) or code_in_words(typed)

    return join(" ", map(word, brief.replace("(", "· ").replace(")", "").split()))
