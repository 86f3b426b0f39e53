"""Which line an E, an answer or an ending is about (rule N6). None of them guesses."""

from __future__ import annotations

from collections.abc import Callable

from blokpost.rules.actions import CODES, Action
from blokpost.rules.announcements import ANSWERS, TABLE, code_in_words
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.line_marks import OF_FORM, is_closure, ref_of_form
from blokpost.rules.railway.records import Ref
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange, Mark
from blokpost.rules.railway.tracks import overlap
from blokpost.rules.resolve.draft import INPUT, Draft, Refused
from blokpost.text import Either, _, hinted, join

NAMES = CODES | {"sos": "SOS"}


def name_of(ref: Ref) -> str:
    """What follows `of=` to name this line. A form goes by its train, which both posts know."""
    if ref.code in OF_FORM.values():
        return f"{ref.code}:{ref.train}"
    # Both posts can have a line without a train under the same number.
    return f"{ref.code}:{ref.number}" + f"@{ref.announcer}" * (not ref.train)


def _parse(typed: str) -> tuple[str, int | None]:
    code, number = "", None
    for part in filter(None, typed.lower().partition("@")[0].split(":")):
        if part.isascii() and part.isdigit() and len(part) < 4 and int(part) <= 100:
            number = int(part)
        elif part in NAMES:
            code = NAMES[part]
        else:
            cause = _("Name the line by its code, its number, or both.")
            raise Refused(INPUT, hinted(cause, "of=A:24"))
    return code, number


def is_named(typed: str, ref: Ref, answer: str = "") -> bool:
    if (form := typed.upper().partition(":"))[0] in OF_FORM.values():
        return form[0] == ref.code and form[2] in ("", ref.train)
    code, number = _parse(typed)
    alike = code in ("", ref.code, answer) or (code == "SOS" and ref.code.startswith(code))
    by = typed.partition("@")[2].casefold() in ("", ref.announcer.casefold())
    return alike and by and number in (None, ref.number)


def only(refs: list[Ref], same: Callable[[Ref], object] = lambda ref: ref) -> None:
    """Refuses if the words could mean lines that differ."""
    if len(set(map(same, refs))) > 1:
        names = (f"of={name_of(ref)}" + f" ({ref.train})" * bool(ref.train) for ref in refs)
        lines = (join(" ", [code_in_words(ref.code), ref.train, f"({ref.number})"]) for ref in refs)
        listed = Either(", ".join(dict.fromkeys(names)), join(", ", lines))
        cause = _("That can mean more than one line. Say which: {names}.")
        raise Refused("N6", cause.fill(names=listed))


def cancelled(scene: Scene, found: Draft, typed: str) -> Draft:
    """B9: the line that is named or else the train's latest, sparing F, closures and alarms."""
    lines = [x for x in scene.state.exchanges if x.peer == found.peer and x.code != "E"]
    if not typed:
        lines = [x for x in lines if x.train == found.train]
        if lines and lines[-1].code == "close-track":
            only([x.ref for x in lines if x in scene.live and not TABLE[x.code].emergency])
        lines = [x for x in lines if not is_spared(x.code)]
        return found._replace(about=lines[-1] if lines else None)
    lines = [x for x in lines if found.train in ("", x.train) and is_named(typed, x.ref, x.answer)]
    # What has ended, or was refused, gives way to what stands; of those, the latest is meant.
    standing = [x for x in lines if x in scene.live] or lines[-1:]
    only([x.ref for x in standing])
    if standing:
        return found._replace(about=standing[-1], train=standing[-1].train)
    code, number = _parse(typed)
    code = ANSWERS.get(code, (code,))[0]
    return found._replace(target=Ref(found.peer, code, number or 0, found.train))


def is_spared(code: str) -> bool:
    return code in ("F", "close-track") or TABLE[code].emergency


def ref_of(hold: Hold) -> Ref:
    if isinstance(hold.source, Exchange):
        return hold.source.ref
    assert isinstance(hold.source, Mark)
    return ref_of_form(hold.source)


def closures(scene: Scene, peer: str) -> list[Hold]:
    """What `open-track` can end with this neighbour or, with none, at this post."""
    return [
        hold
        for hold in scene.holds
        if hold.peer == peer and hold.tracks
        if hold.kind is HoldKind.WORKS
        or (isinstance(hold.source, Mark) and is_closure(hold.source))
    ]


def alarms(scene: Scene, peer: str) -> list[Exchange]:
    """What `all-clear` can end."""
    return [x for x in scene.live if x.peer == peer and x.details.lasting]


def opened(scene: Scene, found: Draft, action: Action) -> Draft:
    """H2: the closure on the track, with the number or with the reason that is given."""
    if sorted(action.text.split("-")) == sorted((scene.post, found.peer)):
        # Taken for a reason, it would open both tracks.
        example = f"open-track track={action.text} @{found.peer}"
        raise Refused("H2", hinted(_("Name the track."), example))
    typed = action.details.get("of", "")
    holds = [
        hold
        for hold in closures(scene, found.peer)
        if overlap(hold.rail, found.rail) and is_named(typed, ref_of(hold))
    ]
    speaker, numbered = scene.post if found.mine else found.peer, any(map(str.isdigit, typed))
    for narrower in (
        [
            hold
            for hold in holds
            if action.text and hold.subject.casefold() == action.text.casefold()
        ],
        [hold for hold in holds if hold.by == speaker and not (action.text or numbered)],
    ):
        holds = narrower or holds
    only([ref_of(hold) for hold in holds], name_of)
    if not holds:
        return found
    # A closure can outlast a round of line numbers.
    if len(reasons := dict.fromkeys(hold.subject for hold in holds)) > 1:
        cause = _("That can mean more than one line. Say which: {names}.")
        raise Refused("N6", cause.fill(names=", ".join(reasons)))
    rails = {hold.rail for hold in holds}
    rail = found.rail if ">" in found.rail or len(rails) > 1 else rails.pop()
    about = holds[0].source if isinstance(holds[0].source, Exchange) else None
    return found._replace(about=about, target=ref_of(holds[0]), rail=rail)


def cleared(scene: Scene, found: Draft, typed: str) -> Draft:
    """H3: the alarm. One that was only repeated counts once."""
    lines = [
        x
        for x in alarms(scene, found.peer)
        if found.train in ("", x.train) and is_named(typed, x.ref)
    ]
    rails = {x.ref: x.rail for x in lines}
    only(list(rails), lambda ref: (ref.code, ref.announcer, ref.train, rails[ref]))
    if not lines:
        return found
    return found._replace(about=lines[0], train=lines[0].train, rail=lines[0].rail)
