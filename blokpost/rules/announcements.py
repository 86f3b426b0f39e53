"""The announcements as one table: lamel 324.0, annex I, and the emergency messages.

The grammar, the window's choices, the wall chart and the reference in docs/ all read this.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum
from typing import Any

from blokpost.text import Either, Text, _


class Party(Enum):
    """Who announces to whom."""

    BLOCK = _("block post → next block post")
    REAR = _("post in rear → post ahead")
    AHEAD = _("post ahead → post in rear")
    COVERED = _("siding or bridge → covering post")
    SLOT = _("signalman → movement official")
    ORDER = _("block post → cabin")
    CABIN = _("cabin → block post")
    ANY = _("any post → a post that it works with")


# Who announces, and who answers.
SPEAKERS = {
    Party.BLOCK: (_("block post"), _("next block post")),
    Party.REAR: (_("post in rear"), _("post ahead")),
    Party.AHEAD: (_("post ahead"), _("post in rear")),
    Party.COVERED: (_("siding or bridge"), _("covering post")),
    Party.SLOT: (_("signalman"), _("movement official")),
    Party.ORDER: (_("block post"), _("cabin")),
    Party.CABIN: (_("cabin"), _("block post")),
    Party.ANY: (_("any post"), _("the post that was told")),
}


class Book(Enum):
    """Which book of a block post takes the line (K10). Other posts keep only one."""

    OUTWARD = _("direction from the announcer")
    INWARD = _("direction towards the announcer")
    REFERRED = _("that of the line it refers to")
    SIGNAL = _("track which the signal admits to")
    IN_USE = _("track which stays in use")
    SLOTS = _("slot book")
    NAMED = _("track which it names")


class Train(Enum):
    NEEDED = _("train")
    OPTIONAL = _("train, if any")
    NONE = _("no train")


@dataclass(frozen=True)
class Wording:
    """The formula to speak. A variant replaces it in the case that its key names."""

    plain: Text
    variants: dict[str, Text] = field(default_factory=dict)
    # The cases for which annex I has no formula, so that the sentence is ours. "" is the plain one.
    own: tuple[str, ...] = ()


@dataclass(frozen=True)
class Announcement:
    code: str
    rule: str
    title: Text
    party: Party
    book: Book
    wording: Wording
    answers: dict[str, Wording] = field(default_factory=dict)
    train: Train = Train.NEEDED
    details: tuple[str, ...] = ()
    required: tuple[str, ...] = ()
    # The standing exchanges that this one ends once it is answered.
    closes: tuple[str, ...] = ()
    # Once answered it stands: E cannot take it back.
    final: bool = False
    # For a receipt: the announcement, and the answer to it if that is what was received.
    receipt: tuple[str, str] | None = None
    emergency: bool = False
    # Our own entry: the regulation has no announcement for it.
    own: bool = False
    # What annex I lets the announcer put for {term}, by the value of `wording=`. "" is the usual.
    terms: dict[str, Text] = field(default_factory=dict)

    @property
    def choices(self) -> dict[str, Text]:
        """The other wordings that the announcer can choose."""
        keys = {"keys": _("the keys of a siding")} if "keys" in self.wording.variants else {}
        return {key: term for key, term in self.terms.items() if key} | keys


SECTION = {"": _("the section"), "track": _("the track")}
A_SHUNT = {"": _("a shunt"), "refuge": _("a move into a refuge")}
SHUNT = {"": _("shunt"), "refuge": _("move into a refuge")}
RECEPTION = {
    "": _("the main reception track for goods trains"),
    "shunting": _("the shunting track"),
}


def say(plain: Text, own: tuple[str, ...] = (), **variants: Text) -> Wording:
    return Wording(plain, variants, own)


def _receipt(code: str, of: tuple[str, str], wording: Text) -> Announcement:
    title = _("Receipt for {code}", code=of[1] or of[0])
    return Announcement(
        code, "P12", title, Party.BLOCK, Book.REFERRED, say(wording), {}, Train.OPTIONAL, receipt=of
    )


def _emergency(digit: int, wording: Text) -> Announcement:
    return Announcement(
        f"SOS{digit}", "P13", wording, Party.ANY, Book.OUTWARD, say(wording),
        {"SOSz": say(_("Understood."))}, Train.OPTIONAL, ("track",) * (digit in (2, 3, 4, 5)),
        emergency=True,
    )  # fmt: skip


def _own(code: str, rule: str, title: Text, book: Book, words: Text, **more: Any) -> Announcement:
    answers = {"agree": say(_("I agree.")), "decline": say(_("I do not agree."))}
    party = more.pop("party", Party.BLOCK)
    return Announcement(code, rule, title, party, book, say(words), answers, own=True, **more)


# fmt: off
_ROWS = (
    Announcement(
        "A", "B2", _("Ask for the section"), Party.REAR, Book.OUTWARD,
        say(_("Is {term} free for train no. {train}?"), ("destination",),
            destination=_("Is {term} free for train no. {train}, going to {destination}?")),
        {"B": say(_("Yes, {term} is free for train no. {train}.")),
         "X": say(_("Track occupied. The section is not free for train no. {train}."))},
        details=("destination",), terms=SECTION,
    ),
    Announcement(
        "C", "B5", _("Train has entered"), Party.REAR, Book.OUTWARD,
        say(_("Train no. {train} has entered {term}."),
            destination=_("Train no. {train}, going to {destination}, has entered {term}.")),
        {"Cz": say(_("Understood — train no. {train} has entered {term}."),
                   destination=_("Understood — train no. {train}, going to {destination}, "
                                 "has entered {term}."))},
        details=("destination", "banks", "track", "until"), terms=SECTION,
    ),
    Announcement(
        "D", "B5", _("Train has left"), Party.AHEAD, Book.INWARD,
        say(_("Train no. {train} has left {term}.")),
        {"Dz": say(_("Understood — train no. {train} has left {term}."))},
        closes=("A", "C", "F", "SOS4", "assist"), terms=SECTION,
    ),
    Announcement(
        "E", "B9", _("Cancel"), Party.ANY, Book.REFERRED,
        say(_("Mistake.")), {"Ez": say(_("Understood."))}, Train.OPTIONAL, ("of",),
    ),
    Announcement(
        "F", "P1", _("Train standing or overdue"), Party.AHEAD, Book.INWARD,
        say(_("Train no. {train}, let into the section by your post, is not in sight after "
              "twice the normal running time."),
            standing=_("Train no. {train} has stood at my block signal for at least 5 minutes.")),
        {"Fz": say(_("Understood — train no. {train} is not in sight."), ("",),
                   standing=_("Understood — train no. {train} has stood at your block signal "
                              "for at least 5 minutes."))},
    ),
    Announcement(
        "S", "P3", _("Stop signal is clear"), Party.AHEAD, Book.INWARD,
        say(_("Stop signal at “clear”."), ("signal",),
            signal=_("Stop signal {signal} at “clear”.")),
        {"Sz": say(_("Understood — stop signal at “clear”."), ("signal",),
                   signal=_("Understood — stop signal {signal} at “clear”."))},
        details=("signal", "aspect"),
    ),
    Announcement(
        "Am", "P9", _("Ask for a shunt"), Party.BLOCK, Book.OUTWARD,
        say(_("Is the next section free for {term}?")),
        {"Bm": say(_("Yes, the section is free for {term}.")),
         "Xm": say(_("No, the section is not free for {term}."))},
        Train.OPTIONAL, terms=A_SHUNT,
    ),
    Announcement(
        "Dm", "P9", _("Shunt has ended"), Party.BLOCK, Book.OUTWARD,
        say(_("{term} ended.")), {"Dmz": say(_("Understood — {term} ended."))},
        Train.OPTIONAL, closes=("Am",), terms=SHUNT,
    ),
    Announcement(
        "HS", "P10", _("Go out of service"), Party.BLOCK, Book.OUTWARD,
        say(_("I am going out of service.")),
        {"HSz": say(_("Understood — you are going out of service."))},
        Train.NONE, final=True,
    ),
    Announcement(
        "RS", "P10", _("Resume service"), Party.BLOCK, Book.OUTWARD,
        say(_("I am resuming service.")), {"RSz": say(_("Understood — you are resuming service."))},
        Train.NONE, closes=("HS",), final=True,
    ),
    Announcement(
        "Kr", "P12", _("Crossing train"), Party.BLOCK, Book.OUTWARD,
        say(_("Crossing train no. {train} will be sent to you without further notice."),
            destination=_("Crossing train no. {train}, going to {destination}, "
                          "will be sent to you without further notice.")),
        {"Krz": say(_("Understood — crossing train no. {train} will be sent to me "
                      "without further notice."),
                    destination=_("Understood — crossing train no. {train}, going to "
                                  "{destination}, will be sent to me without further notice."))},
        details=("destination",),
    ),
    Announcement(
        "CCV", "P11", _("Wrong-line working"), Party.BLOCK, Book.IN_USE,
        say(_("Wrong-line working."), ("end",), end=_("End of wrong-line working.")),
        {"CCVz": say(_("Understood — wrong-line working."), ("end",),
                     end=_("Understood — end of wrong-line working."))},
        Train.NONE, ("track", "end"), final=True,
    ),
    _receipt("Az", ("A", ""), _("I have received your announcement A.")),
    _receipt("Amz", ("Am", ""), _("I have received your announcement Am.")),
    _receipt("Bz", ("A", "B"), _("I have received your announcement B.")),
    _receipt("Bmz", ("Am", "Bm"), _("I have received your announcement Bm.")),
    Announcement(
        "Aa", "P4", _("Ask leave to work points or bridge"), Party.COVERED, Book.SIGNAL,
        say(_("Please give me leave to work the points of my post that your signals cover."),
            bridge=_("Please give me leave to unlock the swing bridge."),
            keys=_("Please give me leave to hand the keys of the siding to an operating official "
                   "who is to shunt there.")),
        {"Ba": say(_("I give you leave to work the points of your post that my signals cover."),
                   bridge=_("I give you leave to unlock the swing bridge."),
                   keys=_("I give you leave to hand the keys of the siding to an operating "
                          "official who is to shunt there.")),
         "X": say(_("Track occupied."))},
        Train.OPTIONAL,
    ),
    Announcement(
        "Da", "P4", _("Points or bridge locked again"), Party.COVERED, Book.SIGNAL,
        say(_("I have blocked myself again: the points of my post that your signals cover "
              "are back in the normal position."),
            bridge=_("I have blocked myself again: the swing bridge is locked."),
            keys=_("I have blocked myself again: the keys of the siding have been returned.")),
        {"Daz": say(_("Understood, you have blocked yourself again."))},
        Train.OPTIONAL, ("leaves", "stays", "track"), closes=("Aa",),
    ),
    Announcement(
        "Ao", "P12", _("Ask to receive on an occupied track"), Party.BLOCK, Book.OUTWARD,
        say(_("May train no. {train} be received on occupied track no. {track}?")),
        {"Bo": say(_("Yes, you may receive train no. {train} on occupied track no. {track}.")),
         "Xo": say(_("No, you may not receive train no. {train} on occupied track no. {track}."))},
        details=("track",), required=("track",),
    ),
    _receipt("Xoz", ("Ao", "Xo"),
             _("No, you may not receive train no. {train} on occupied track no. {track}.")),
    Announcement(
        "I", "P12", _("Reception track is free"), Party.BLOCK, Book.OUTWARD,
        say(_("{term} no. {track} is free and train no. {train} will be received on it.")),
        {"Iz": say(_("Understood, {term} no. {track} is free and train no. {train} "
                     "will be received on it."))},
        details=("track",), required=("track",), terms=RECEPTION,
    ),
    Announcement(
        "Io", "P12", _("Reception track is occupied"), Party.BLOCK, Book.OUTWARD,
        say(_("Track no. {track} is occupied — train no. {train} will be received on this "
              "occupied track.")),
        {"Ioz": say(_("Understood, track no. {track} is occupied; train no. {train} will be "
                      "received on this occupied track."))},
        details=("track",), required=("track",),
    ),
    Announcement(
        "Sl", "P6", _("Ask for the slot"), Party.SLOT, Book.SIGNAL,
        say(_("I ask your leave to put signal {signal} at “clear” for train no. {train}.")),
        {"Slz": say(_("I give you leave to put signal {signal} at “clear” for train no. {train}.")),
         "X": say(_("No, signal {signal} may not be put at “clear” for train no. {train}."))},
        details=("signal",), required=("signal",),
    ),
    Announcement(
        "Sg", "P7", _("Order a signal cleared"), Party.ORDER, Book.SLOTS,
        say(_("Put signal {signal} at “clear” for train no. {train}.")),
        {"Sgz": say(_("Understood, I may put signal {signal} at “clear” for train no. {train}."))},
        details=("signal",), required=("signal",),
    ),
    Announcement(
        "Sa", "P7", _("Signal back at danger"), Party.CABIN, Book.SLOTS,
        say(_("I have put signal {signal} back at “danger” after train no. {train} passed.")),
        {"Saz": say(_("Understood, you have put signal {signal} back at “danger” after "
                      "train no. {train} passed."))},
        details=("signal",), required=("signal",), closes=("Sg",),
    ),
    _own("close-track", "H2", _("Close a track"), Book.NAMED, _("I am closing the track."),
         train=Train.NONE, details=("track",)),
    _own("open-track", "H2", _("Open a track again"), Book.REFERRED,
         _("May the track be opened again?"),
         train=Train.NONE, details=("track", "of"), final=True),
    _own("returned", "H6", _("Train has come back"), Book.OUTWARD,
         _("Train no. {train} has come back to my post, complete."),
         closes=("A", "C", "F", "SOS4", "assist"), final=True),
    _own("all-clear", "H3", _("End an emergency"), Book.REFERRED,
         _("The danger is over: all is clear."),
         party=Party.ANY, train=Train.OPTIONAL, details=("of",), final=True),
    _own("assist", "H5", _("Ask to send in a train on sight"), Book.NAMED,
         _("May train no. {train} enter the section from my end, on sight?"), details=("track",)),
    _emergency(1, _("Stop the arriving train and examine it.")),
    _emergency(2, _("Train divided; the rear part is following the train.")),
    _emergency(3, _("Train divided; the rear part is running back on the wrong line.")),
    _emergency(4, _("Train in distress.")),
    _emergency(5, _("Train has passed the signal at danger.")),
    _emergency(6, _("Is there a mistake? Release received without being asked for.")),
    _emergency(7, _("Instrument temporarily out of order.")),
    _emergency(8, _("Telephone out of order.")),
)
# fmt: on

TABLE = {row.code: row for row in _ROWS}
ANSWERS = {
    answer: tuple(asked.code for asked in _ROWS if answer in asked.answers)
    for row in _ROWS
    for answer in row.answers
}
NEGATIVE = frozenset({"X", "Xm", "Xo", "decline"})
# The emergency messages that hold something until it is dealt with (H3, H4, H8).
ALARMS = ("SOS1", "SOS2", "SOS3", "SOS4", "SOS5")
# These ask for the confirmations of B6.
WHOLE_TRAIN = ("D", "returned")
# Words between posts that take no line. `HOLD_NOTICES` say what one post's forms and levers hold.
HOLD_NOTICES = ("hold", "lifted", "restarted", "examined")
# A speed limit or a fault begins or changes; it ends.
RESTRICTION_NOTICES = ("restriction", "restriction-end")
RADIO_NOTICES = ("radio-alarm", "danger-over")
# What stays true until it is taken back. So it is always written, and always owed as a call.
STANDING_NOTICES = (*HOLD_NOTICES, *RESTRICTION_NOTICES, *RADIO_NOTICES)
# These say which posts are out of service, and are for no signalman's eyes.
SERVICE_NOTICES = ("joined", "parted", "closed", "reopened")
NOTICES = ("invite", "dispute", "books", "lapsed", *SERVICE_NOTICES, *STANDING_NOTICES)
# The protocol that brought each code, where that is not the first.
FIRST_SPOKEN = dict.fromkeys(
    (*(row.code for row in _ROWS if row.own), "agree", "decline", "books", "lapsed", *HOLD_NOTICES),
    2,
) | dict.fromkeys(("closed", "reopened", *RESTRICTION_NOTICES, *RADIO_NOTICES), 3)
# Once agreed these stand until they are ended, although no train holds a track for them.
LASTING = ("Aa", "Sg", "HS", "CCV")
DETAIL_LABELS = {
    "destination": _("Destination"),
    "signal": _("Signal"),
    "aspect": _("Aspect digit"),
    "track": _("Track"),
    "end": _("End of wrong-line working"),
    "until": _("Its wrong-line order runs as far as"),
    "wording": _("Wording"),
    "as": _("New number"),
    "with": _("Joined to train"),
    "chief": _("Chief"),
    "form": _("Form"),
    "line": _("Line to void"),
    "role": _("Role"),
    "seal": _("Number of the seal"),
    "speed": _("Permitted speed (km/h)"),
    "from": _("From KP"),
    "to": _("To KP"),
    "crossing": _("Crossing no."),
    "train": _("Train"),
}
# The codes of our own entries are English commands. The window has a word for each.
OWN_WORDS = {
    "close-track": _("closure"),
    "open-track": _("reopening"),
    "returned": _("return"),
    "all-clear": _("all clear"),
    "assist": _("on sight"),
    "agree": _("agreed"),
    "decline": _("not agreed"),
}


ALARM_NAMES = {
    "SOS1": _("stop and examine"),
    "SOS2": _("train divided"),
    "SOS3": _("runaway"),
    "SOS4": _("train in distress"),
    "SOS5": _("signal passed at danger"),
    "SOS6": _("release not asked for"),
    "SOS7": _("instrument out of order"),
    "SOS8": _("telephone out of order"),
}
# What a line that was written against a rule did wrong, by that rule.
BREACHES = {
    "B2": _("the track was not free"),
    "B5": _("no B or C before it"),
    "B7": _("against an opposing train"),
    "B9": _("nothing to cancel"),
    "H2": _("no such closure"),
    "H3": _("no such emergency"),
    "H6": _("no C before it"),
    "K9": _("the clocks differ"),
    "N3": _("the books disagree"),
    "N4": _("entered without B"),
    "P1": _("no C before it"),
    "P4": _("no Ba before it"),
    "P7": _("no Sg before it"),
    "P9": _("no Bm before it"),
    "P10": _("no HS before it"),
    "P12": _("nothing to acknowledge"),
}


def code_name(code: str) -> Text | str:
    """For a book's column, which keeps the conventional letters."""
    return Either(code, OWN_WORDS[code]) if code in OWN_WORDS else code


def alarm_name(code: str) -> Text:
    return ALARM_NAMES.get(code, _("emergency message"))


def code_in_words(code: str) -> Text | str:
    """For a sentence, where nothing beside an SOS code says what it means."""
    if code in ALARM_NAMES:
        return Either(code, _("{text} ({aside})", text=code, aside=alarm_name(code)))
    return code_name(code)


def irregular(flag: str) -> Text:
    """What a line's flag means, and then its rule."""
    return _("{text} ({aside})", text=BREACHES.get(flag, _("against the rules")), aside=flag)
