"""Wrong-line working: rule P11 (lamel 324.0 annex I, HLT 3.V)."""

from __future__ import annotations

from collections.abc import Iterator

from blokpost.rules.checks.admission import Request, may_enter
from blokpost.rules.railway.holds import HoldKind, Move
from blokpost.rules.railway.scene import Refusal, Refusals, Scene
from blokpost.rules.railway.state import Exchange, Mark, MarkKind
from blokpost.rules.resolve.draft import Draft
from blokpost.text import Text, _
from blokpost.times import MINUTE

# An order from the post in rear must not pass for that of the next train with this number.
HEARD_ORDER_LASTS = 6 * 60 * MINUTE


def may_change_working(scene: Scene, draft: Draft) -> Refusals:
    """P11, for CCV and for CCVz."""
    route, working = scene.route(draft.peer), scene.wrong_line(draft.peer)
    if route is None or route.section.tracks == 1:
        yield Refusal("P11", _("Wrong-line working needs double track."))
    if draft.details.end and not working:
        yield Refusal("P11", _("There is no wrong-line working on this section."))
    if working and not draft.details.end:
        yield Refusal("P11", _("Wrong-line working is already in force. End it first."))
    yield from steady_working(scene, draft)
    # The other track may be as it likes: that is what wrong-line working is for.
    yield from may_enter(scene, Request(Move.CHANGE, draft.peer, draft.rail, rule="P11"))


def steady_working(scene: Scene, draft: Draft) -> Refusals:
    """P11: no permission while the working changes, nor for a track that is out of use."""
    for x in scene.standing("CCV", draft.peer):
        if not x.answer and x != draft.about:
            cause = _("The {code} of {time} with {post} has no answer yet.")
            yield Refusal(
                "P11", cause.fill(code="CCV", time=scene.time(x.at), post=scene.name(x.peer))
            )
    if draft.code in ("B", "Bm") and draft.rail != scene.rail(draft.peer, False):
        yield Refusal(
            "P11", _("This was asked for a track that is not in use that way. Refuse it.")
        )


def _orders(scene: Scene) -> list[Mark]:
    marks = scene.marks(MarkKind.WRONG_LINE)
    return [mark for mark in marks if mark.form or scene.now - mark.at < HEARD_ORDER_LASTS]


def coming(scene: Scene) -> Iterator[Exchange]:
    """The B or C of each train that comes to this post on the wrong line."""
    for kind, x in scene.movements:
        given = kind in (HoldKind.ACCEPTED, HoldKind.OCCUPIED) and not (x.mine or x.cancelled)
        if given and x.rail == scene.normal_rail(x.peer, True) != scene.normal_rail(x.peer, False):
            yield x


def is_signalled(scene: Scene, peer: str) -> bool:
    """Whether the wrong line has fixed signals where it meets this post."""
    route = scene.route(peer)
    return bool(route and route.section.wrong_line_signals)


def by_hand_signals(scene: Scene, train: str) -> bool:
    """Whether this train comes here on a wrong line without fixed signals."""
    return any(x.train == train and not is_signalled(scene, x.peer) for x in coming(scene))


def off_its_order(scene: Scene) -> Iterator[tuple[Mark, Text]]:
    """Trains whose driver was ordered past this post on a wrong line that is not theirs here."""
    for mark in _orders(scene):
        peer, train = mark.peer, mark.train
        gone = any(x.enters and x.mine and (x.peer, x.train) == (peer, train) for x in scene.live)
        normal = scene.rail(peer, True) == scene.normal_rail(peer, True)
        if normal and not (mark.form or gone or scene.marks(HoldKind.ORDER, peer, train)):
            text = _(
                "The driver of train {train} has an order for the wrong line as far as {end}. "
                "Stop him here, until that is agreed with {post} or he has a new S 422."
            )
            yield mark, text.fill(train=train, end=scene.name(mark.subject), post=scene.name(peer))


def wrong_line_order(scene: Scene, draft: Draft) -> Refusals:
    """P11 and HLT 3.V art. 4."""
    route = scene.route(draft.peer)
    wrong = draft.rail != scene.normal_rail(draft.peer, True)
    # On sight, or beside its B's track, a train runs by the order that it already has.
    by_order = draft.details.on_sight or draft.details.banks or not scene.wrong_line(draft.peer)
    unsignalled = wrong and not by_order and route and not route.section.wrong_line_signals
    orders = [m for m in _orders(scene) if (m.peer, m.train) == (draft.peer, draft.train)]
    if not wrong:
        yield from (Refusal("P11", text) for mark, text in off_its_order(scene) if mark in orders)
    if unsignalled and not orders:
        cause = _(
            "Train {train} takes the wrong line without fixed signals: "
            "hand it its S 422 for that first."
        )
        yield Refusal("P11", cause.fill(train=draft.train))
