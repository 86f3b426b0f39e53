"""What a signalman types when he takes a neighbour's words by telephone."""

import re

from blokpost.rules.checks.statements import can_be_struck, token
from blokpost.rules.railway.shared_holds import kind_of

NOTICES = ("hold", "lifted", "restarted", "examined")
MISHEARD = ("A", "B", "C", "Cz", "D", "Dz", "SOS3", "SOS5", "close-track")
RECEIPTS = ("Az", "Bz")
# The program's own words to its neighbour, which nobody is asked to speak.
UNSPOKEN = ("joined", "parted", "dispute", "books", "lapsed", "closed", "reopened")


def track_of(rail):
    return f"track={rail.replace('>', '-')}" if ">" in rail else ""


def named(ref):
    """A line goes by its number, and a form by its train."""
    if ref.code in ("E374", "E376"):
        return f"of={ref.code}:{ref.train}"
    return f"of={ref.code}:{ref.number}@{ref.announcer}"


def hold_words(claim, with_name=True):
    kind = kind_of(claim)
    name = f"name={claim.signal}" * (kind == "in-charge" and with_name)
    return f"{kind} {claim.train} {track_of(claim.rail)} {name}"


def misheard(typed, what):
    """The same words with another train, or under another number."""
    if what == "train":
        return re.sub(r"^(heard \S+ )(\d+) ", r"\g<1>X\2 ", typed)
    return re.sub(r"nr=(\d+)", lambda found: f"nr={(int(found[1]) + 10) % 100 + 1}", typed)


def heard(message, speaker):
    return " ".join(filter(None, ["heard", *_words(message, speaker), f"@{speaker}"]))


def _words(message, speaker):
    code, train, details = message.code, message.train, message.details
    if code in ("hold", "lifted"):
        (claim,) = message.claims
        return code, hold_words(claim, code == "hold")
    if code in (*NOTICES, "invite"):
        return code, train
    number = f"nr={message.number}"
    if code == "settle":
        return code, *_statement(message.claims, speaker), number
    if code in RECEIPTS:
        return code, train, number
    signal = details.signal and f'signal="{details.signal}"'
    if message.ref.code != code:
        return code, train, signal, named(message.ref), number
    track = "none" if details.notice else details.track
    if details.unasked:
        return "entered", train, track and f"track={track}", number
    return (
        code,
        train,
        signal,
        track and f"track={track}",
        details.destination and f"to={details.destination}",
        details.banks and f"banks={details.banks}",
        details.leaves and f"leaves={details.leaves}",
        details.beyond and f"beyond={details.beyond}",
        "stays" * details.stays,
        "end" * details.end,
        message.target and named(message.target),
        number,
        details.reason,
    )


def _statement(claims, speaker):
    struck = [token(claim) for claim in claims if claim.struck and can_be_struck(claim)]
    yield struck and "at=none strike=" + ",".join(dict.fromkeys(struck))
    for key, his in (("in", True), ("out", False)):
        trains = [
            claim.train + track_of(claim.rail).replace("track=", ":")
            for claim in claims
            if claim.code == "C" and not claim.struck and (claim.announcer == speaker) == his
        ]
        yield trains and f"{key}=" + ",".join(trains)
