"""Posts that go out of service and return: rule P10 (lamel 324.0 annex I)."""

from __future__ import annotations

from blokpost.rules.announcements import LASTING, TABLE, Party, code_in_words
from blokpost.rules.checks.admission import Request, may_enter
from blokpost.rules.railway.holds import Move
from blokpost.rules.railway.scene import Refusal, Refusals, Scene
from blokpost.rules.railway.state import Exchange, MarkKind
from blokpost.rules.resolve.draft import Draft
from blokpost.text import _


def is_closed(scene: Scene) -> bool:
    """From its first HS until its last RSz, nothing passes through a post."""
    return bool(scene.standing("HS", mine=True))


def is_open(scene: Scene) -> Refusals:
    if is_closed(scene):
        cause = _("This post is out of service. Resume it with RS to both neighbours.")
        yield Refusal("P10", cause)


def in_service(scene: Scene, draft: Draft) -> Refusals:
    """P10: both posts work, and they are each other's neighbours at this moment."""
    yield from is_open(scene)
    route = scene.route(draft.peer)
    if route is None:
        return
    chain = scene.chains[route.side]
    yield from works_the_section(scene, draft)
    # RSz waits for a free section, so what frees it does not wait for RSz.
    freeing = draft.details.end or draft.code in ("assist", "agree", "C")
    for x in scene.standing("HS", mine=False) + scene.standing("RS", mine=False):
        if x.peer in chain and not x.answer and not (freeing and x.code == "RS"):
            cause = _("The {code} of {post} waits for your answer.")
            yield Refusal("P10", cause.fill(code=x.code, post=scene.name(x.peer)))


def works_the_section(scene: Scene, draft: Draft) -> Refusals:
    """P10: a hold counts only in the books of the two posts that let trains in."""
    if any(x.answer for x in scene.standing("HS", mine=True)):
        cause = _(
            "This post is out of service, and its book stops no train. Telephone the posts that "
            "work the section, send an emergency message, or resume service first."
        )
        yield Refusal("P10", cause)
    route = scene.route(draft.peer)
    if route and draft.peer != (neighbour := scene.chains[route.side][-1]):
        cause = _("On that side you work with {neighbour} now, not with {post}.")
        yield Refusal(
            "P10", cause.fill(neighbour=scene.name(neighbour), post=scene.name(draft.peer))
        )


def both_have_answered(scene: Scene, draft: Draft) -> Refusals:
    """P10. By telephone we cannot know; there the far post's own book refuses the B."""
    joined = draft.peer not in scene.line.neighbours(scene.post)
    if joined and not scene.unlinked(draft.peer) and not scene.marks(MarkKind.JOINED, draft.peer):
        cause = _(
            "{post} is not working the joined section: it has not answered HS, or has answered RS."
        )
        yield Refusal("P10", cause.fill(post=scene.name(draft.peer)))


def _quiet(scene: Scene, draft: Draft, peers: list[str]) -> Refusals:
    """Every track to these posts is free, and nothing is open."""
    move = Move.RESUME if draft.code == "RSz" else Move.CLOSE
    # Trains will run through a post that closes, over any of its tracks.
    through = scene.post_tracks if draft.code == "HS" else frozenset()
    for peer in peers:
        asked = Request(move, peer, scene.all_tracks(peer), rule="P10", at_post=through)
        yield from may_enter(scene, asked)
        for x in scene.state.exchanges:
            ours = x.mine and x.code in ("HS", "RS") and draft.about is None
            if x.peer == peer and not x.answer and x != draft.about and not ours:
                cause = _("The {code} of {time} with {post} has no answer yet.")
                post, time = scene.name(peer), scene.time(x.at)
                yield Refusal("P10", cause.fill(code=code_in_words(x.code), time=time, post=post))
        if scene.wrong_line(peer):
            cause = _("Wrong-line working is in force towards {post}.")
            yield Refusal("P10", cause.fill(post=scene.name(peer)))


def may_close(scene: Scene, draft: Draft) -> Refusals:
    if not scene.line.may_close(scene.post) or draft.details.beyond in ("", draft.peer):
        cause = _(
            "Only a plain double-track or intermediate post between two neighbours can close."
        )
        yield Refusal("P10", cause)
    if draft.peer not in scene.neighbours:
        yield Refusal("P10", _("{post} is no neighbour of this post.", post=scene.name(draft.peer)))
    for x in scene.standing("HS", draft.peer, True) + scene.standing("RS"):
        cause = _("The {code} of {time} with {post} still stands. End it first.")
        yield Refusal(
            "P10", cause.fill(code=x.code, time=scene.time(x.at), post=scene.name(x.peer))
        )
    yield from _quiet(scene, draft, scene.neighbours)


def may_join(scene: Scene, draft: Draft) -> Refusals:
    """HSz. Of two neighbours who close at once, one must first withdraw with E."""
    route, beyond = scene.route(draft.peer), scene.route(draft.details.beyond)
    yield from is_open(scene)
    known = route and beyond and beyond.peer in scene.line.beyond(scene.post, route.side)
    if draft.peer not in scene.neighbours or not known or draft.details.beyond in scene.neighbours:
        yield Refusal("P10", _("The sections cannot be joined from here. Cancel the HS with E."))
    yield from _quiet(scene, draft, [draft.peer])


def may_part(scene: Scene, draft: Draft) -> Refusals:
    """RSz. Posts return in the opposite order to that in which they closed."""
    chain = next((c for c in scene.chains.values() if draft.peer in c[:-1]), None)
    if chain is None:
        return
    if chain[-2] != draft.peer or is_closed(scene):
        last = scene.post if is_closed(scene) else chain[-2]
        yield Refusal(
            "P10", _("{post} closed later, and must resume first.", post=scene.name(last))
        )
    yield from _quiet(scene, draft, [chain[-1]])


def stranded(scene: Scene) -> set[str]:
    """The posts with which something stands that a changed line file has no place for."""
    lasting = [x for x in scene.state.exchanges if not x.answer or x.cancelled]
    lasting += [x for x in scene.live if x.code in LASTING]
    lasting += [hold.source for hold in scene.holds if isinstance(hold.source, Exchange)]
    lost = {
        x.peer
        for x in lasting
        if not scene.fits(TABLE[x.code].party, x.peer, x.mine)
        or x.rail not in ("", *scene.rails_with(x.peer))
        or (x.code == "HS" and not x.mine and x.answer and not scene.route(x.details.beyond))
    }
    marked = [(m.peer, m.rail) for m in scene.state.marks if m.rail]
    marked += [(v.place.peer, v.place.rail) for v in scene.state.vehicles if v.place.peer]
    marked += [(dispute.peer, "") for dispute in scene.state.disputes]
    return lost | {
        peer
        for peer, rail in marked
        if not scene.fits(Party.ANY, peer, True) or rail not in ("", *scene.rails_with(peer))
    }
