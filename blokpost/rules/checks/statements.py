"""What a statement says (rule N3): all that either book holds, less what it expressly strikes."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from msgspec.structs import replace

from blokpost.line.model import COVERED_KINDS, PostKind
from blokpost.rules.actions import train_number
from blokpost.rules.announcements import ALARMS, LASTING, TABLE, Party
from blokpost.rules.railway.agreements import INSTEAD, NOWHERE
from blokpost.rules.railway.holds import SHARED, HoldKind
from blokpost.rules.railway.records import Claim
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.shared_holds import FIRST_CODES, book_with
from blokpost.rules.railway.tracks import track_name
from blokpost.rules.resolve.draft import INPUT, Refused
from blokpost.rules.resolve.named_tracks import named_rail, named_track
from blokpost.text import Either, _, hinted

FIELDS = {
    "out": _("Trains in the section, going away from here"),
    "in": _("Trains in the section, coming towards here"),
    "shunt": _("Post that has a shunt in the section"),
    "track": _("Wrong-line working: track in use"),
    "closed": _("Post that is out of service"),
    "released": _("The Ba stands: points or bridge are released"),
    "cleared": _("Signals ordered clear, as signal:train"),
}
# The word for each claim after `strike=`. The marks and the alarms go by their own names.
WORDS = {
    "C": "train",
    "A": "accepted",
    "Am": "shunt",
    "assist": "assist",
    "close-track": "works",
    "CCV": "wrong-line",
    "HS": "closed",
    "Aa": "released",
    "Sg": "cleared",
}
# What `strike=1628` takes: the train is not there, and nor is its permission.
OF_A_TRAIN = ("C", "A", "Am", "assist", "SOS4", HoldKind.EMERGED, HoldKind.ORDER, HoldKind.DISTRESS)
TWO_SIDED = (*WORDS, *ALARMS)
# What a neighbour of protocol 2 can read in one message. Later ones have no limit.
MOST_CLAIMS = {2: 60}


def fields(scene: Scene, peer: str) -> list[str]:
    """What a statement between these two posts can add."""
    kinds = {scene.me.kind, scene.line.posts[peer].kind}
    if route := scene.route(peer):
        closing = scene.line.may_close(peer) or scene.line.may_close(scene.post)
        double = route.section.tracks == 2
        return ["out", "in", "shunt", *["track"] * double, *["closed"] * closing]
    return ["released"] if kinds & set(COVERED_KINDS) else ["cleared"] * (PostKind.CABIN in kinds)


def standing(scene: Scene, peer: str) -> list[Claim]:
    """What either book holds. Where both have the same, ours gives the particulars."""
    dispute = scene.state.dispute(peer)
    theirs = (dispute.their_book if dispute else None) or ()
    # We know best what our own forms and levers hold, and he his. But an order that our B or C
    # covers is listed if his book has it loose, so that both can strike it.
    covered = [claim.key for claim in book_with(scene, peer) if claim.covered]
    theirs = tuple(
        c
        for c in theirs
        if (c.code not in SHARED or c.key in covered) and is_possible(scene, peer, c)
    )
    claims = (claim for claim in (*theirs, *book_with(scene, peer)) if not claim.covered)
    found: dict[tuple[object, ...], Claim] = {}
    for claim in claims:
        # Two closures can have one number. They then stand or fall together, so both are named.
        twin = found.get(claim.key) if claim.code == "close-track" else None
        reasons = (
            sorted({*twin.reason.split("; "), *claim.reason.split("; ")} - {""}) if twin else []
        )
        found[claim.key] = replace(claim, reason="; ".join(reasons)[:200]) if twin else claim
    return sorted(found.values())


def token(claim: Claim) -> str:
    """What follows `strike=` to name exactly this claim."""
    number = f"nr{claim.number}" if claim.number and claim.code not in SHARED else ""
    by = f"by{claim.announcer}" if claim.code in ("C", "Am", "HS") or number else ""
    signal = claim.signal.replace(" ", "") if claim.code == "Sg" else ""
    parts = (
        WORDS.get(claim.code, claim.spoken[0]),
        claim.train,
        signal,
        track_name(claim.rail),
        by,
        number,
    )
    return ":".join(filter(None, parts))


def can_be_struck(claim: Claim) -> bool:
    """A signal ends with its Sa, points with their Da, and a closed track must be handed back."""
    return claim.code not in (HoldKind.SIGNAL, HoldKind.POINTS, HoldKind.IN_CHARGE)


def is_vehicle(claim: Claim) -> bool:
    return claim.code in ("C", HoldKind.EMERGED)


def _instead(scene: Scene, claim: Claim, typed: str, heard: bool) -> Claim:
    """N3: a vehicle is struck by saying where it is: `at=4`, or for one of several `at=1628:4`."""
    said = dict(item.upper().rpartition(":")[::2] for item in _listed(typed))
    named = said.get(claim.train) or said.get("", "")
    if not is_vehicle(claim):
        return claim
    if named and (post := NOWHERE if named.lower() == NOWHERE else scene.line.find(named)):
        return replace(claim, reason=INSTEAD + post)
    if named:
        raise Refused(INPUT, _("There is no post “{id}” on this line.", id=named))
    if not heard and any(
        v.seen and v.place.rail == claim.rail for v in scene.in_section(claim.train)
    ):
        cause = _("{train} has been seen in the section. Say where it is now.", train=claim.train)
        raise Refused("N3", hinted(cause, f"at={claim.train}:{scene.post}"))
    return replace(claim, reason="")


def compose(scene: Scene, peer: str, given: dict[str, str], heard: bool) -> tuple[Claim, ...]:
    for key in given.keys() - {*fields(scene, peer), "strike", "at"}:
        raise Refused(INPUT, _("{code} takes no “{key}”.", code="settle", key=key))
    known = standing(scene, peer)
    struck = [c for typed in _listed(given.get("strike", "")) for c in _named(known, typed, heard)]
    kept = [claim for claim in known if claim not in struck]
    for claim in _added(scene, peer, given, kept):
        if claim.code == "CCV":
            struck += [c for c in kept if c.code == "CCV" and c.rail != claim.rail]
        kept = [c for c in kept if c not in struck and c.key != claim.key] + [claim]
    gone = {replace(c, struck=True) for c in struck if all(c.key != k.key for k in kept)}
    gone = {_instead(scene, claim, given.get("at", ""), heard) for claim in gone}
    claims = tuple(sorted({*kept, *gone}))
    if not are_possible(scene, peer, claims):
        cause = _("That cannot stand between this post and {post}.", post=scene.name(peer))
        raise Refused("N3", cause)
    if len(claims) > (most := MOST_CLAIMS.get(scene.outside.speaks(peer), len(claims))):
        cause = _("The older Blokpost of {post} can take at most {most} things in one statement.")
        raise Refused("N3", cause.fill(post=scene.name(peer), most=most))
    return claims


def _named(known: list[Claim], typed: str, heard: bool) -> list[Claim]:
    first, *rest = typed.casefold().split(":")
    found = []
    for claim in filter(can_be_struck, known):
        word, *parts = token(claim).casefold().split(":")
        by_train = first == claim.train.casefold() and claim.code in OF_A_TRAIN
        if (by_train or first == word) and set(rest) <= set(parts):
            found.append(claim)
    tokens = list(dict.fromkeys(map(token, found)))
    exact = [claim for claim in found if token(claim).casefold() == typed.casefold()]
    if exact or (found and (len(tokens) == 1 or first == found[0].train.casefold())):
        return exact or found
    if heard and not found:
        return []  # it stood in his book alone
    cause = _("“{word}” does not name one thing that stands. Possible: {choices}.")
    choices = tokens or [token(claim) for claim in filter(can_be_struck, known)]
    cause = cause.fill(word=typed, choices=", ".join(dict.fromkeys(choices)) or "—")
    raise Refused("N3", Either(cause, _("Tick what you strike.")))


def _added(scene: Scene, peer: str, given: dict[str, str], kept: list[Claim]) -> Iterator[Claim]:
    in_use = next((claim.rail for claim in kept if claim.code == "CCV"), "")
    if "track" in given:
        outward = named_track(scene, peer, given["track"]) == f"{scene.post}-{peer}"
        in_use = scene.normal_rail(peer, outward)
        yield Claim("CCV", min(scene.post, peer), rail=in_use)
    for key, code in (("out", "C"), ("in", "C"), ("shunt", "Am")):
        for item in _listed(given.get(key, "")):
            name, _colon, track = item.partition(":")
            by = {"out": scene.post, "in": peer}.get(key) or scene.line.find(name) or ""
            train = train_number(name) if code == "C" else ""
            # What a book already has stays on its track: naming it again does not move it.
            same = [
                c for c in kept if (c.code, c.announcer) == (code, by) and train in ("", c.train)
            ]
            if track or not same:
                usual = in_use or scene.normal_rail(peer, by == scene.post)
                yield Claim(
                    code, by, train, rail=named_rail(scene, peer, track) if track else usual
                )
    if "closed" in given:
        post = scene.line.find(given["closed"]) or ""
        if not any((claim.code, claim.announcer) == ("HS", post) for claim in kept):
            yield Claim("HS", post)
    if "released" in given:
        yield Claim("Aa", scene.post if scene.fits(Party.COVERED, peer, True) else peer)
    for pair in _listed(given.get("cleared", "")):
        typed, _colon, train = pair.partition(":")
        signal = scene.signal(typed)
        if signal is None:
            raise Refused(INPUT, _("This post has no signal {signal}.", signal=typed))
        yield Claim("Sg", signal.post, train_number(train), signal.id)


def _listed(text: str) -> list[str]:
    return [part for part in re.split(r"[,; ]+", text) if part]


def are_possible(scene: Scene, peer: str, claims: tuple[Claim, ...]) -> bool:
    kept = [claim.code for claim in claims if not claim.struck]
    # Two posts that each had the other closed could never resume.
    single = kept.count("HS") < 2 and kept.count("CCV") < 2
    return single and all(is_possible(scene, peer, claim) for claim in claims)


def is_possible(scene: Scene, peer: str, claim: Claim) -> bool:
    code, mine = claim.code, claim.announcer == scene.post
    if claim.announcer not in (scene.post, peer) or code not in (*TWO_SIDED, *SHARED):
        return False
    rails = scene.rails_with(peer)
    if code in SHARED:
        return claim.rail in rails
    trackless = (code in LASTING and code != "CCV") or code == "SOS1" or not rails
    return (
        scene.fits(TABLE[code].party, peer, mine)
        and claim.rail in ([""] if trackless else rails)
        and claim.number <= 100
        and (code != "CCV" or ">" in claim.rail)
        and (code != "HS" or scene.line.may_close(claim.announcer))
    )


def terms(claims: Iterable[Claim], dated: bool, spoken: bool) -> set[tuple[object, ...]]:
    """What two statements must have in common.

    A hold that one post makes alone stands whether the other lists it or not, so only striking it
    counts. By telephone he cannot strike what he never had; it then falls only if both struck it.
    """
    return {
        claim.spoken if claim.struck else claim.key
        for claim in claims
        if (claim.code in SHARED and not spoken) == claim.struck
        if claim.struck or claim.code not in SHARED
        if not dated or claim.code in FIRST_CODES
    }
