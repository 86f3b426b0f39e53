"""The hand signal for a train that comes on a wrong line without signals (HLT 3.V art. 4 and 5)."""

from __future__ import annotations

from collections.abc import Iterator

from blokpost.rules.checks import wrong_line
from blokpost.rules.checks.admission import Request, may_enter
from blokpost.rules.railway.holds import Move
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import Exchange, MarkKind
from blokpost.text import Text, _

GREEN = _("Train {train} comes on the wrong line. Show the green hand signal beside its track.")
RED = _(
    "Train {train} comes on the wrong line. Show the red hand signal beside its track, "
    "until it may go on."
)
EXIT = _(
    "Train {train} leaves the wrong line here. Place the hand stop signal 200 m before the first "
    "danger point. Replace it by the yellow hand signal when the train may come in."
)


def hand_signals(scene: Scene) -> Iterator[tuple[str, Text]]:
    """From our B until the train is reported out or has gone on."""
    for x in wrong_line.coming(scene):
        # A run on sight goes by its own order, to a train or to works in the section.
        if not (x.onward or x.details.on_sight) and (text := _to_show(scene, x)):
            yield "P11", text.fill(train=x.train)


def _to_show(scene: Scene, x: Exchange) -> Text | None:
    ordered = [m.peer for m in scene.marks(MarkKind.WRONG_LINE, train=x.train) if m.peer != x.peer]
    if all(wrong_line.is_signalled(scene, peer) for peer in (x.peer, *ordered)):
        return None
    onward = [
        peer
        for peer in scene.neighbours
        if peer != x.peer and scene.rail(peer, True) != scene.normal_rail(peer, True)
    ]
    # Only its C tells how far its order runs. Until then it is not waved on.
    free = [peer for peer in onward if peer in ordered and scene.permit(peer, x.train)]
    if any(_may_enter(scene, peer, x.train) for peer in free):
        return GREEN
    return RED if ordered or onward else EXIT


def _may_enter(scene: Scene, peer: str, train: str) -> bool:
    """Something may have taken the track since its B."""
    asked = Request(Move.ENTER, peer, scene.rail(peer, True), train)
    return not any(may_enter(scene, asked))
