"""The one grammar of the action line, the console and scripts."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from itertools import takewhile

from blokpost.errors import InputError
from blokpost.line.model import TRAIN
from blokpost.orders import find_form
from blokpost.rules.announcements import (
    ANSWERS,
    DETAIL_LABELS,
    HOLD_NOTICES,
    TABLE,
    Train,
    code_in_words,
)
from blokpost.text import Either, Text, _, hinted, is_plain, tidy
from blokpost.times import parse_time

LONGEST_ACTION = 2000
LONGEST_NAME = 40
LONGEST_REMARK = 200
LONGEST_DETAIL = 40
LONGEST_LIST = 20_000
LONGEST_INSTRUCTION = 20_000
TOKEN = re.compile(r'(?:[^\s"]|"[^"]*")+')
DETAIL = re.compile(r'(?<!\S)([\w-]+)=("[^"]*"|\S+)\s*')

CODES = {code.lower(): code for code in (*TABLE, *ANSWERS)}
ALIASES = {"to": "destination", "dest": "destination"}
SWITCHES = ("end", "off", "released", "stays", "unplaced", "suspend", "reinstate")
OF_A_LIMIT = ("speed", "from", "to", "track", "notice", "bav", "since", "until", "reason")
STATED = ("out", "in", "shunt", "track", "closed", "released", "cleared", "strike", "at")
# Actions about a train that are no announcement: their need of a train, and their details.
TRAIN_VERBS = {
    "invite": (Train.NEEDED, ()),
    "standing": (Train.NEEDED, ()),
    "entered": (Train.NEEDED, ("track",)),
    "collar": (Train.OPTIONAL, ("off",)),
    "here": (Train.NEEDED, ("track",)),
    "gone": (Train.OPTIONAL, ("unplaced",)),
    "divide": (Train.NEEDED, ("as",)),
    "join": (Train.NEEDED, ("with",)),
    "wagons": (Train.NEEDED, ("track", "of")),
    "not-there": (Train.NEEDED, ()),
    "hand-over": (Train.NONE, ("track",)),
    "hand-back": (Train.NONE, ("track",)),
    "checked": (Train.NONE, ()),
    "read": (Train.NONE, ()),
    "speed-limit": (Train.NONE, (*OF_A_LIMIT, "end", "suspend", "reinstate", "of")),
    "warned": (Train.NEEDED, ("crossing",)),
    "renumber": (Train.NEEDED, ("as",)),
    "radio": (Train.NEEDED, ("code", "read_back")),
    "read-back": (Train.NEEDED, ("code",)),
    "danger-over": (Train.OPTIONAL, ()),
    "covered": (Train.NEEDED, ("track",)),
    "remove-cable": (Train.NEEDED, ()),
    "driver-waits": (Train.NEEDED, ("minutes",)),
    "closed-untimely": (Train.OPTIONAL, ("signal",)),
    "repairing": (Train.NEEDED, ("minutes",)),
    "wait-over": (Train.OPTIONAL, ("signal", "of")),
    "printed": (Train.NONE, ("form",)),
    "print-failed": (Train.NONE, ("form",)),
    "settle": (Train.NONE, STATED),
    "hold": (Train.OPTIONAL, ("track", "name")),
    "lifted": (Train.OPTIONAL, ("track", "name")),
    "restarted": (Train.NEEDED, ()),
    "examined": (Train.NEEDED, ()),
    "said": (Train.NONE, ()),
    "copy-in": (Train.NONE, ()),
    "refuse-copy": (Train.NONE, ()),
}
# Actions whose second word is a kind, of form or of hold; and those that end in a reason or a name.
KIND_VERBS = ("form", "hold", "lifted")
REASON_VERBS = ("close-track", "open-track", "hand-over", "hand-back")
# Actions that end in free text: the details that may come first, and the longest text.
TEXT_VERBS = {
    "sign-on": (("pin", "emergency"), LONGEST_NAME),
    "sign-off": ((), LONGEST_NAME),
    "sign-book": (("pin",), LONGEST_NAME),
    "staff": (("role", "new-pin", "chief", "pin"), LONGEST_NAME),
    "note": (("book",), LONGEST_REMARK),
    "fault": (
        ("book", "kind", "signal", "crossing", "km", "train", "side", "axle"),
        LONGEST_REMARK,
    ),
    "mended": (("of", "kind", "signal", "crossing", "train"), LONGEST_REMARK),
    "unseal": (("book", "seal"), LONGEST_REMARK),
    "reseal": (("book", "seal"), LONGEST_REMARK),
    "void-form": (("form",), LONGEST_REMARK),
    "void": (("book", "line", "chief", "pin"), LONGEST_REMARK),
    "radio-alarm": (("train", "place"), LONGEST_REMARK),
    "instruction": (("chief", "pin", "add", "withdraw"), LONGEST_INSTRUCTION),
}
# A neighbour can tell these by telephone, under no number.
REGISTER_VERBS = ("speed-limit", "fault", "mended")
PUBLISH = "publish"
PUBLISHED = (
    *("notice", "instruction", "staff", "limit", "timetable"),
    *("extra", "cancel", "as-planned", "withdraw-key"),
)
NEEDED = {
    "unseal": ("seal",),
    "reseal": ("seal",),
    "void": ("line", "chief"),
    "void-form": ("form",),
    "staff": ("role",),
    "printed": ("form",),
    "print-failed": ("form",),
    "renumber": ("as",),
    "join": ("with",),
    "closed-untimely": ("signal",),
    "instruction": ("chief",),
}


@dataclass(frozen=True)
class Action:
    verb: str
    train: str = ""
    peer: str = ""
    details: dict[str, str] = field(default_factory=dict)
    text: str = ""
    # Taken by telephone from `peer`, under his line `number`.
    heard: bool = False
    number: int = 0
    # The signalman has given the confirmations of B6, or signed for a handover.
    confirmed: bool = False

    def __str__(self) -> str:
        details = [
            key if key in SWITCHES else f'{key}="{value}"' if " " in value else f"{key}={value}"
            for key, value in self.details.items()
            if not key.endswith("pin")
        ]
        number = f"nr={self.number}" if self.number else ""
        kind, text = (self.text, "") if self.verb in KIND_VERBS else ("", self.text)
        words = ["heard" * self.heard, self.verb, kind, self.train, *details, number, text]
        return " ".join(filter(None, [*words, self.peer and f"@{self.peer}"]))


def parse_action(typed: str, confirmed: bool = False) -> Action:
    """Raises `InputError` with the cause if the words are no action."""
    if len(typed) > LONGEST_ACTION:
        raise InputError(_("An action has at most {most} characters.", most=LONGEST_ACTION))
    word, _space, rest = tidy(typed).partition(" ")
    heard = word.lower() == "heard"
    if heard:
        word, _space, rest = rest.partition(" ")
    verb = CODES.get(word.lower(), word.lower())
    if verb == PUBLISH and not heard:
        return checked(_publishing(rest))
    if verb in KIND_VERBS:
        kind, _space, rest = rest.partition(" ")
        return checked(replace(_with_words(verb, rest, heard, confirmed), text=kind))
    if verb in REASON_VERBS:
        words, reason = _split_reason(rest)
        return checked(replace(_with_words(verb, words, heard, confirmed), text=reason))
    if verb in TEXT_VERBS and verb in REGISTER_VERBS:
        return checked(_with_post(verb, rest, heard, confirmed))
    if verb in TEXT_VERBS:
        return checked(_with_text(verb, rest, heard, confirmed))
    return checked(_with_words(verb, rest, heard, confirmed))


def _split_reason(rest: str) -> tuple[str, str]:
    """The post and the details stand before the reason or after it, never inside it."""
    words = re.sub(r"^((?:\S+=\S+ )*)@ ", r"\1@", rest).split()
    before = list(takewhile(lambda word: word.startswith("@") or "=" in word[1:], words))
    keys = ("track=", "nr=", "of=", *["@"] * all(word[0] != "@" for word in before))
    after = list(takewhile(lambda w: w.lower().startswith(keys), reversed(words[len(before) :])))
    reason = " ".join(words[len(before) : len(words) - len(after)])
    quoted = reason.count('"') == 2 and reason[0] == reason[-1] == '"'
    return " ".join(before + after), reason[1:-1].strip() if quoted else reason


def _with_text(verb: str, rest: str, heard: bool, confirmed: bool) -> Action:
    """Details come before a remark's text, and on either side of a name. A PIN is never text."""
    keys, longest = TEXT_VERBS[verb]
    details, text, position = {}, "", 0
    for found in DETAIL.finditer(rest):
        key, before = found[1].lower(), text + rest[position : found.start()]
        if longest == LONGEST_NAME or (key in keys and (not before or key == "pin")):
            details[key], text, position = found[2].strip('"'), before, found.end()
    text = tidy(text + rest[position:])
    if verb == "instruction":  # an action is one row, and this text has paragraphs
        text = re.sub(r" ?\\n ?", "\n", text)
    return Action(verb, details=details, text=text, heard=heard, confirmed=confirmed)


def _publishing(rest: str) -> Action:
    """Its details come before a text, and on either side of a name. A PIN is never text."""
    what, _space, rest = rest.partition(" ")
    details, text, position = {"what": what.lower()}, "", 0
    for found in DETAIL.finditer(rest):
        key, before = found[1].lower(), text + rest[position : found.start()]
        if not before or key.endswith("pin") or details["what"] == "staff":
            details[key], text, position = found[2].strip('"'), before, found.end()
    return Action(
        PUBLISH, details=details, text=re.sub(r" ?\\n ?", "\n", tidy(text + rest[position:]))
    )


def _with_post(verb: str, rest: str, heard: bool, confirmed: bool) -> Action:
    """The post stands among the details, or last. A fault that is only text keeps all of it."""
    named = re.fullmatch(r'((?:[\w-]+=(?:"[^"]*"|\S+) )*)@(\S+) ?(.*)|(.* )@(\S+)', rest)
    if named:
        words = named[1] + named[3] if named[2] else named[4]
        action = _with_text(verb, words, heard, confirmed)
        if heard or verb == "mended" or action.details.keys() - {"book"}:
            return replace(action, peer=named[2] or named[5])
    return _with_text(verb, rest, heard, confirmed)


def _with_words(verb: str, rest: str, heard: bool, confirmed: bool) -> Action:
    if rest.count('"') % 2:
        raise InputError(_("A quotation mark is not closed."))
    words: dict[str, str] = {}
    for token in TOKEN.findall(re.sub(r"(?<!\S)@ ", "@", rest)):
        key, equals, value = token.partition("=")
        if token.startswith("@"):
            key, value = "@", token[1:]
        elif not equals:
            key, value = (token, "yes") if token.lower() in SWITCHES else ("train", token.upper())
        key = (
            key.lower()
            if verb in ("form", "speed-limit")
            else ALIASES.get(key.lower(), key.lower())
        )
        if key in words or not value.strip('" '):
            raise InputError(_("“{word}” is not expected here.", word=token))
        words[key] = tidy(value.replace('"', ""))
    train, peer, number = words.pop("train", ""), words.pop("@", ""), words.pop("nr", "0")
    line = int(number) if re.fullmatch("[0-9]{1,3}", number) else -1
    return Action(verb, train.upper(), peer, words, "", heard, line, confirmed)


def checked(action: Action) -> Action:
    """The same action if it is well formed, whether it was typed or put together."""
    verb = action.verb
    if verb not in (*CODES.values(), *TRAIN_VERBS, *TEXT_VERBS, "form", PUBLISH):
        hint = _("“{word}” is no announcement or action.", word=verb)
        raise InputError(hinted(hint, "A 1628 @5"))
    text = action.text.replace("\n", " ") if verb in ("instruction", PUBLISH) else action.text
    if not all(map(is_plain, (text, action.peer, *action.details.values()))):
        raise InputError(_("The text holds a control character."))
    _check_heard(action)
    if verb == PUBLISH:
        return _checked_publishing(action)
    if verb == "form":
        find_form(action.text)
        return action  # the form checks its own fields
    for key in NEEDED.get(verb, ()):
        if not action.details.get(key):
            raise InputError(lacking(verb, key))
    if verb in TEXT_VERBS:
        need, keys = Train.NONE, TEXT_VERBS[verb][0]
        _check_text(action)
    elif verb in TRAIN_VERBS:
        need, keys = TRAIN_VERBS[verb]
    elif verb in TABLE:
        need, keys = TABLE[verb].train, TABLE[verb].details + ("beyond",) * (verb == "HS")
        keys += ("wording",) * bool(TABLE[verb].choices)
    else:
        need, keys = Train.OPTIONAL, ("signal", "of")
    _check_train(action, need)
    if action.heard and action.number and verb != "settle":
        keys += ("time",)
        parse_time(action.details.get("time", "0:00"))
    if len(action.text) > LONGEST_REMARK and verb not in TEXT_VERBS:
        raise InputError(_("The text is longer than {most} characters.", most=LONGEST_REMARK))
    if verb == "close-track" and not (action.text.strip() or action.heard):
        raise InputError(hinted(_("Give the reason."), "close-track @5 Broken rail"))
    if verb == "hand-over" and not 0 < len(action.text.strip()) <= LONGEST_NAME:
        cause = _("Give the name of the person in charge, in up to {most} characters.")
        raise InputError(hinted(cause.fill(most=LONGEST_NAME), "hand-over @5 Jan Maes"))
    longest = LONGEST_LIST if verb == "settle" else LONGEST_DETAIL
    for key, value in action.details.items():
        if key not in keys:
            raise InputError(_("{code} takes no “{key}”.", code=verb, key=key))
        if len(value) > longest:
            raise InputError(_("“{key}” is longer than {most} characters", key=key, most=longest))
        if key in (*SWITCHES, "emergency", "add", "withdraw") and value.lower() != "yes":
            raise InputError(_("“{word}” is not expected here.", word=f"{key}={value}"))
    if (wording := action.details.get("wording", "").lower()) and wording not in TABLE[
        verb
    ].choices:
        cause = _("“{key}” is “{value}”, but must be one of: {choices}")
        raise InputError(
            cause.fill(key="wording", value=wording, choices=", ".join(TABLE[verb].choices))
        )
    if not re.fullmatch("[1-9]", action.details.get("aspect", "1")):
        raise InputError(_("The aspect is one digit, from 1 to 9."))
    return action


def _checked_publishing(action: Action) -> Action:
    """The noticeboard checks the details of each kind."""
    if (what := action.details.get("what")) not in PUBLISHED:
        cause = _("“{key}” is “{value}”, but must be one of: {choices}")
        raise InputError(cause.fill(key=PUBLISH, value=what or "", choices=", ".join(PUBLISHED)))
    for key, value in action.details.items():
        if key in ("withdraw", "earlier") and value.lower() != "yes":
            raise InputError(_("“{word}” is not expected here.", word=f"{key}={value}"))
        if len(value) > LONGEST_DETAIL and key not in ("file", "passed", "posts"):
            cause = _("“{key}” is longer than {most} characters", key=key, most=LONGEST_DETAIL)
            raise InputError(cause)
    if action.text and what not in ("notice", "instruction", "staff"):
        raise InputError(_("“{word}” is not expected here.", word=action.text))
    if len(action.text) > LONGEST_INSTRUCTION:
        raise InputError(_("The text is longer than {most} characters.", most=LONGEST_INSTRUCTION))
    return action


def lacking(verb: str, key: str) -> Text:
    typed = _("{code} needs “{key}=”.", code=verb, key=key)
    return Either(typed, _("Still missing: {field}", field=DETAIL_LABELS.get(key, key)))


def _check_heard(action: Action) -> None:
    spoken = action.verb in CODES.values()
    lineless = action.verb in ("invite", *HOLD_NOTICES, *REGISTER_VERBS)
    if action.heard and not (spoken or lineless or action.verb in ("entered", "settle")):
        raise InputError(_("Only an announcement, an answer or an invitation can be heard."))
    if action.verb in HOLD_NOTICES and not action.heard:
        cause = _("“{word}” is only heard from a neighbour. Your own follows from your forms.")
        raise InputError(cause.fill(word=action.verb))
    if action.heard and not lineless:
        if not 1 <= action.number <= 100:
            cause = _("Give the neighbour's line number, from 1 to 100.")
            raise InputError(hinted(cause, "nr=6"))
    elif action.number:
        raise InputError(_("“{word}” is not expected here.", word=Either("nr=", action.number)))


def train_number(typed: str) -> str:
    if not TRAIN.fullmatch(typed.upper()):
        cause = _("“{train}” is no train number: use up to 12 letters and digits.")
        raise InputError(cause.fill(train=typed))
    return typed.upper()


def _check_train(action: Action, need: Train) -> None:
    if action.train and need is Train.NONE:
        raise InputError(_("{code} names no train.", code=code_in_words(action.verb)))
    if not action.train and need is Train.NEEDED:
        raise InputError(
            _("{code} needs the number of the train.", code=code_in_words(action.verb))
        )
    if action.train and not TRAIN.fullmatch(action.train):
        cause = _("“{train}” is no train number: use up to 12 letters and digits.")
        raise InputError(cause.fill(train=action.train))


def _check_text(action: Action) -> None:
    keys, longest = TEXT_VERBS[action.verb]
    if len(action.text) > longest:
        raise InputError(_("The text is longer than {most} characters.", most=longest))
    needless = action.verb in ("sign-off", *REGISTER_VERBS) or "seal" in keys
    if not (action.text.strip() or needless or "withdraw" in action.details):
        wanted = _("Give the name.") if longest == LONGEST_NAME else _("Give the text.")
        raise InputError(wanted)
