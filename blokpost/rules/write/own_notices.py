"""Rule H1: a hold that only this post's book makes is told to the neighbour, and so is its end.

After every change the post compares what it holds with what it has told. So no form and no rule
has to remember the neighbour, and a notice that was lost with a backup is told again.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TypeGuard

from blokpost.rules.announcements import WHOLE_TRAIN
from blokpost.rules.checks.admission import Request, in_the_way
from blokpost.rules.railway.entries import Agreed, Announced, Answered, Entry, Told
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import HoldKind, Move
from blokpost.rules.railway.records import Claim, Message
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.shared_holds import book_with, claim_of, kind_of, one_sided
from blokpost.rules.railway.state import Exchange
from blokpost.rules.write import messages, restriction_lines

ORDERS_SEARCHED = 20


def due(scene: Scene, written: Sequence[Entry]) -> list[Entry]:
    """The notices that follow from the entries just written."""
    if not scene.state.register:
        return _holds(scene, written)
    agreed = [entry.peer for entry in written if isinstance(entry, Agreed)]
    return [*_holds(scene, written), *restriction_lines.due(scene, agreed)]


def _holds(scene: Scene, written: Sequence[Entry]) -> list[Entry]:
    state = scene.state
    unannounced = any(v.place.peer and not scene.entry_of(v) for v in state.vehicles)
    helpers = scene.line.helpers(scene.post)
    if not (state.marks or state.told or state.disputes or helpers or unannounced):
        return []
    held = one_sided(scene)
    # The neighbour's own book ends these with the same Dz, C or statement.
    implied = {e.peer for e in written if isinstance(e, Announced | Answered | Agreed)}
    # By telephone we cannot see whether he has lost them.
    again = {e.peer for e in written if isinstance(e, Agreed) and scene.unlinked(e.peer)}
    # His book ends with the train's Dz what ours has marked again since the D.
    ended = {(e.peer, e.message.train) for e in written if _answers(e, *WHOLE_TRAIN)}
    # An older neighbour has a fouled track as an obstruction, which that may have ended.
    opened = {e.peer for e in written if _answers(e, "open-track")}
    entries: list[Entry] = []
    for peer, claim in sorted(held, key=lambda told: told[1].code != HoldKind.EMERGED):
        fouled = peer in opened and kind_of(claim) is HoldKind.FOULED
        if (peer, claim) in state.told and ((peer, claim.train) in ended or fouled):
            entries.append(notice(scene, peer, "hold", claim, quiet=True))
        if (peer, claim) not in state.told or (peer in again and not _is_routine(scene, claim)):
            entries.append(notice(scene, peer, "hold", claim, _is_routine(scene, claim)))
    still_held = {(peer, claim.key) for peer, claim in held}
    # The telephone gives no form's number, so he has one hold for all that sound alike.
    alike = {(peer, claim.spoken) for peer, claim in held}
    for peer, claim in state.told:
        if (peer, claim.key) not in still_held:
            quiet = peer in implied or _is_routine(scene, claim)
            quiet |= (peer, claim.spoken) in alike
            entries.append(notice(scene, peer, "lifted", claim, quiet))
    return [*entries, *_lapsed(scene), *_books(scene)]


def _answers(entry: Entry, *codes: str) -> TypeGuard[Answered]:
    ref = entry.message.ref if isinstance(entry, Answered) else None
    return ref is not None and ref.code in codes


def notice(scene: Scene, peer: str, code: str, claim: Claim, quiet: bool = False) -> Told:
    message = Message(code, scene.now, train=claim.train, claims=(claim,), quiet=quiet)
    return messages.told(scene, peer, message)


def _is_routine(scene: Scene, claim: Claim) -> bool:
    """The ordinary day: released points, an order with its B, a signal that has been passed."""
    passed = any(x.enters and x.mine and x.train == claim.train for x in scene.state.exchanges)
    signal = claim.code == HoldKind.SIGNAL and passed
    # Whoever hears that a train is in distress knows that it is in the section.
    failed = kind_of(claim) is HoldKind.EMERGED and bool(
        scene.marks(HoldKind.DISTRESS, train=claim.train)
    )
    return claim.covered or signal or failed or claim.code == HoldKind.POINTS


def _lapsed(scene: Scene) -> Iterator[Told]:
    """A cabin or office may write an S 422 only while the B behind its Sg or Sl is good."""
    for x in scene.live:
        signal = x.code in ("Sl", "Sg") and x.mine and scene.signal(x.details.signal)
        if signal and signal.towards and not x.lapsed:
            peer = scene.chains[signal.towards][-1]
            permit = scene.permit(peer, x.train)
            if not permit or any(
                in_the_way(scene, Request(Move.ORDER, peer, permit.rail, x.train))
            ):
                message = Message("lapsed", scene.now, train=x.train, target=x.ref, quiet=True)
                yield messages.told(scene, x.peer, message)


def _books(scene: Scene) -> Iterator[Told]:
    """N3: in a dispute each post shows its book, so that a statement starts from both."""
    for dispute in scene.state.disputes:
        peer = dispute.peer
        reads = not (scene.outside.is_paper(peer) or scene.dated(peer))
        if reads and (told := book(scene, peer)).message.claims != dispute.our_book:
            yield told


def book(scene: Scene, peer: str) -> Told:
    message = Message("books", scene.now, claims=book_with(scene, peer), quiet=True)
    return messages.told(scene, peer, message)


def dealt_with(scene: Scene, code: str, holds: list[Hold]) -> list[Entry]:
    """`restarted` or `examined`: ends, at both posts, what an alarm or the other post recorded."""
    return [
        notice(scene, hold.peer, code, claim_of(hold))
        for hold in holds
        if isinstance(hold.source, Exchange) or hold.by != scene.post
    ]


def tell_order(scene: Scene, code: str, train: str, signal: str, serial: int) -> Told:
    """From a cabin or office to its block post, which knows the track that it comes to."""
    claim = Claim(HoldKind.ORDER.value, scene.post, train, signal, number=serial)
    # The telephone gives no form's number, so its end is no news while the train has another.
    latest = range(scene.state.forms, max(scene.state.forms - ORDERS_SEARCHED, 0), -1)
    others = (form for form in map(scene.outside.filed, latest) if form and form.serial != serial)
    quiet = code == "lifted" and any(
        form.peer and not form.voided and form.values["train"] == train for form in others
    )
    return notice(scene, scene.me.serves, code, claim, quiet)
