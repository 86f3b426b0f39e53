"""Who signs: duty and handover (K6), PINs, and the chief's list of staff."""

from __future__ import annotations

import unicodedata
from dataclasses import replace

from blokpost.rules import restriction_words
from blokpost.rules.actions import Action
from blokpost.rules.railway import restrictions
from blokpost.rules.railway.effects import apply
from blokpost.rules.railway.entries import Entry, Remark, Signature, StaffChanged
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Member
from blokpost.rules.resolve.draft import INPUT, Refused
from blokpost.rules.write import book_lines
from blokpost.rules.write.remarks import remark
from blokpost.text import Text, _
from blokpost.times import MINUTE

# The rule id of a refusal about who someone is.
WHO = "who"
TRIES = 5
LOCKED_FOR = 15 * MINUTE
ROLES = {"signalman": _("signalman"), "chief": _("chief"), "none": _("no longer on the staff")}


def claimant(scene: Scene, action: Action) -> Member | None:
    """Whose PIN the action carries."""
    if action.verb in ("sign-on", "sign-book"):
        return scene.state.member(action.text)
    return scene.state.member(action.details.get("chief", action.text * (action.verb == "staff")))


def is_locked(scene: Scene, member: Member) -> bool:
    return member.failures >= TRIES and 0 <= scene.now - member.failed_at < LOCKED_FOR


def vouched(scene: Scene, action: Action, name: str, chief: bool) -> str:
    """The name as the staff list spells it. A post with no list asks for no PIN."""
    if not scene.state.staff:
        return name
    member = scene.state.member(name)
    if member is None or (chief and not member.chief):
        cause = (
            _("“{name}” is not a chief of this post.")
            if chief
            else _("“{name}” is not on the staff of this post.")
        )
        raise Refused(WHO, cause.fill(name=name))
    if is_locked(scene, member):
        cause = _("Too many wrong PINs for {name}. Try again at {time}.")
        raise Refused(
            WHO, cause.fill(name=member.name, time=scene.time(member.failed_at + LOCKED_FOR))
        )
    if scene.authenticated != member.name:
        cause = (
            _("Wrong PIN for {name}.") if "pin" in action.details else _("Give the PIN of {name}.")
        )
        raise Refused(WHO, cause.fill(name=member.name))
    return member.name


def _bare(name: str) -> str:
    """Without accents, spaces or marks, so that another spelling is the same name."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name.casefold())))


def sign_on(scene: Scene, action: Action) -> list[Entry]:
    # A forgotten PIN never stops the railway: the line is written, and flagged.
    emergency = "emergency" in action.details
    if not scene.state.member(action.text) and _bare(action.text) in map(
        _bare, scene.state.departed
    ):
        raise Refused(WHO, _("{name} has left the staff of this line.", name=action.text))
    name = action.text if emergency else vouched(scene, action, action.text, chief=False)
    if scene.state.on_duty.casefold() == name.casefold():
        raise Refused("K6", _("{name} is already on duty.", name=scene.state.on_duty))
    standing = tuple(map(str, (*scene.outside.news(name), *scene.outside.handover(scene))))
    if standing and not action.confirmed:
        raise Refused("K6", _("Read what you take over, and sign for it."))
    entries = sign_off(scene, action) if scene.state.on_duty else []
    after = replace(scene, state=apply(scene.state, entries[0])) if entries else scene
    return [
        *entries,
        Signature(
            scene.now,
            name,
            True,
            book_lines.every_book(after),
            emergency,
            standing,
            bool(lapsed(scene, name)),
        ),
    ]


def lapsed(scene: Scene, name: str) -> Text | None:
    """Why he is not passed for this post. That is said and written, and stops nothing."""
    member = scene.state.member(name)
    if member is None or member.passed is None or member.passed >= restrictions.today(scene):
        return None
    if not member.passed:
        return _("{name} is not passed for this post. Tell the chief.", name=member.name)
    text = _("{name} was passed for this post only until {day}. Tell the chief.")
    return text.fill(name=member.name, day=restriction_words.day(member.passed))


def sign_for_news(scene: Scene, action: Action) -> list[Entry]:
    if not (news := scene.outside.news(scene.state.on_duty)):
        raise Refused("K6", _("There is nothing new to sign for."))
    titles = "; ".join(str(text).partition("\n")[0] for text in news)
    return [Remark(scene.now, "read", titles, book_lines.spot_for(scene, "", ""), str(len(news)))]


def sign_off(scene: Scene, action: Action) -> list[Entry]:
    return [Signature(scene.now, scene.state.on_duty, False, book_lines.every_book(scene))]


def sign_books(scene: Scene, action: Action) -> list[Entry]:
    return book_lines.sign_books(scene, vouched(scene, action, action.text, chief=True))


def void_line(scene: Scene, action: Action) -> list[Entry]:
    chief = vouched(scene, action, action.details["chief"], chief=True)
    return [remark(scene, replace(action, details=action.details | {"chief": chief}))]


def change_staff(scene: Scene, action: Action) -> list[Entry]:
    """The first on the list is a chief, and appoints himself. After that it takes a chief's PIN."""
    role, known = action.details["role"].lower(), scene.state.member(action.text)
    if (known and known.published) or action.text.casefold() in scene.state.departed:
        cause = _("{name} is on the line's list of staff. Change that, and publish it.")
        raise Refused(WHO, cause.fill(name=action.text))
    if role not in ROLES:
        raise Refused(INPUT, _("must be exactly one of: {choices}", choices=", ".join(ROLES)))
    chief = vouched(scene, action, action.details.get("chief", action.text), chief=True)
    if not known and (role == "none" or not scene.new_pin):
        cause = (
            _("“{name}” is not on the staff of this post.")
            if role == "none"
            else _("Give the PIN of {name}.")
        )
        raise Refused(WHO, cause.fill(name=action.text))
    if role != "chief" and not any(m.chief and m != known for m in scene.state.staff):
        raise Refused(WHO, _("The staff must have a chief."))
    name, pin = (known.name, known.pin) if known else (action.text, "")
    return [StaffChanged(scene.now, name, role, chief, scene.new_pin or pin)]
