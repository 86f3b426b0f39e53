"""The lines about speed limits, faults and keepers, and who is told of them (rules R1 to R4)."""

from __future__ import annotations

from collections.abc import Collection

from msgspec.structs import replace

from blokpost.line.model import PostKind
from blokpost.rules import restriction_words as words
from blokpost.rules.actions import Action
from blokpost.rules.announcements import RESTRICTION_NOTICES
from blokpost.rules.railway import restrictions
from blokpost.rules.railway.entries import Entry, Remark, Told
from blokpost.rules.railway.records import Message, Restriction
from blokpost.rules.railway.restrictions import CROSSING, HOT_BOX, OTHER
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Registered
from blokpost.rules.resolve import faults, limits
from blokpost.rules.resolve.draft import Refused, addressee
from blokpost.rules.write import messages, remarks
from blokpost.rules.write.book_lines import next_spot, spot_for
from blokpost.text import _

# The register travels with every checkpoint, and is read out at each handover.
MOST_STANDING = 200


def speed_limit(scene: Scene, action: Action) -> list[Entry]:
    new = action.details.keys().isdisjoint(limits.CHANGES)
    limit = limits.imposed(scene, action) if new else limits.changed(scene, action)
    return _own(scene, action, limit, "end" in action.details)


def fault(scene: Scene, action: Action) -> list[Entry]:
    return _own(scene, action, faults.reported(scene, action), False)


def mended(scene: Scene, action: Action) -> list[Entry]:
    return _own(scene, action, faults.mended(scene, action), True)


def warned(scene: Scene, action: Action) -> list[Entry]:
    number, spot = faults.kept(scene, action).number, spot_for(scene, "", action.train)
    return [Remark(scene.now, restrictions.WARNED, "", spot, number, train=action.train)]


def _own(scene: Scene, action: Action, r: Restriction, ended: bool) -> list[Entry]:
    known = restrictions.find(scene.state, r)
    if earlier := known or restrictions.find_ended(scene.state, r):
        r = replace(r, revision=earlier.what.revision + 1)
    if not known and r.kind != OTHER and len(restrictions.standing(scene)) >= MOST_STANDING:
        cause = _("The register holds {most} speed limits and faults. End those that are over.")
        raise Refused("R1", cause.fill(most=MOST_STANDING))
    source = addressee(scene, action, scene.neighbours) if action.heard else ""
    line = _line(scene, r, ended, source, remarks.chosen_book(scene, action).key)
    if action.verb == "mended" and action.text:
        line = replace(line, text=f"{line.text} — {action.text}", note=action.text)
    # Whoever it concerns and has not had it is told by `due`.
    told = known.told if known else ()
    if action.peer and r.kind in (HOT_BOX, OTHER) and not ended:
        told = (*told, addressee(scene, action))
    return [line, *(_notice(scene, p, r, ended) for p in dict.fromkeys(told) if p != source)]


def _line(scene: Scene, r: Restriction, ended: bool, source: str, book: str = "") -> Remark:
    """In the book of its track, or else in that one."""
    path = restrictions.path_of(scene, r)
    peers = [p for p in scene.neighbours if path & scene.path(scene.all_tracks(p)) and not r.post]
    spot = (
        next_spot(scene, book)
        if book and not peers
        else spot_for(scene, "".join(peers[:1]), "", r.rail)
    )
    text = str(words.described(scene.line, r))
    kind = words.line_kind(r, ended)
    return Remark(scene.now, kind, text, spot, source, train=r.train, restriction=r)


def _notice(scene: Scene, peer: str, r: Restriction, ended: bool, quiet: bool = False) -> Told:
    message = Message(RESTRICTION_NOTICES[ended], scene.now, restriction=r, quiet=quiet)
    return messages.told(scene, peer, message)


def received(scene: Scene, peer: str, message: Message, age: int) -> list[Entry]:
    """What we have already, by telephone or from another post, takes no second line."""
    entries: list[Entry] = [messages.told(scene, peer, message, mine=False)]
    if (r := message.restriction) is None:
        return entries
    ended, known = message.code == RESTRICTION_NOTICES[True], restrictions.find(scene.state, r)
    if not _is_news(scene, r, ended, scene.now - age):
        return entries
    others = (post for post in (known.told if known else ()) if post != peer)
    return [*entries, _line(scene, r, ended, peer), *(_notice(scene, p, r, ended) for p in others)]


def published(scene: Scene, r: Restriction, ended: bool, by: str) -> list[Entry]:
    """A B.T.S. or B.A.V. from the chief. A neighbour who lacks it is told by `due`."""
    known = restrictions.find(scene.state, r)
    if not (restrictions.is_limit(r) and r.subject and restrictions.concerns(scene, r)):
        return []
    if earlier := known or restrictions.find_ended(scene.state, r):
        r = replace(r, revision=earlier.what.revision + 1)
    if known is None if ended else known and replace(known.what, revision=r.revision) == r:
        return []
    line = replace(_line(scene, r, ended, ""), note=scene.name(by))
    return [line, *(_notice(scene, peer, r, ended) for peer in (known.told if known else ()))]


def _is_news(scene: Scene, r: Restriction, ended: bool, written: int) -> bool:
    """A letter that a cut has held up must not undo what was written here meanwhile."""
    if known := restrictions.find(scene.state, r):
        if ended:
            return r.revision > known.what.revision or written > known.at
        return _is_newer(r, known.what)
    last = restrictions.find_ended(scene.state, r)
    return not ended and (not last or r.revision >= last.what.revision or written > last.at)


def _is_newer(his: Restriction, ours: Restriction) -> bool:
    """If two posts change it at once, both keep the one that restricts more."""

    def rank(r: Restriction) -> tuple[object, ...]:
        return (
            r.revision,
            not r.suspended,
            r.until or words.INDEFINITE,
            not r.since,
            r.since,
            r.suspended,
        )

    return rank(his) > rank(ours) and replace(his, revision=0) != replace(ours, revision=0)


def due(scene: Scene, again: Collection[str] = ()) -> list[Entry]:
    """Tells each post that it concerns, which changes when a post closes or reopens.

    The posts in `again` may have lost what they were told.
    """
    return [
        _notice(scene, peer, known.what, False, quiet=peer in known.told)
        for known in restrictions.standing(scene)
        for peer in dict.fromkeys((*_concerned(scene, known), *known.told))
        if peer not in known.told or peer in again
    ]


def _concerned(scene: Scene, known: Registered) -> list[str]:
    r = known.what
    if r.kind == HOT_BOX and not restrictions.is_examined(scene, known):
        # Only the post that the train is running to can still stop it.
        return [
            x.peer for _kind, x in scene.movements if x.enters and x.mine and x.train == r.train
        ]
    if r.kind == CROSSING or restrictions.is_limit(r):
        path = restrictions.path_of(scene, r)
        helpers = (scene.line.posts[post] for post in scene.line.helpers(scene.post))
        sections = {p.id: "=".join(p.between) for p in helpers if p.kind == PostKind.SIDING}
        sections |= {peer: scene.all_tracks(peer) for peer in scene.neighbours}
        return [post for post, rail in sections.items() if path & scene.path(rail)]
    return [r.post] * (r.post in scene.partners)
