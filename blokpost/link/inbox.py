"""Letters that have come in: written at once, or kept for a sign-on or for copying in (N5)."""

from __future__ import annotations

from collections.abc import Callable

from msgspec.structs import replace

from blokpost.books.cursors import UNKNOWN_AGE
from blokpost.books.mailbox import Waiting
from blokpost.books.reading import Books
from blokpost.books.transaction import Transaction
from blokpost.link.ledger import Ledger
from blokpost.rules import arrivals
from blokpost.rules.announcements import Party
from blokpost.rules.railway.entries import Announced, Answered, Copied
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.shared_holds import one_sided
from blokpost.rules.railway.state import State
from blokpost.rules.write import own_notices, telephone


class Inbox:
    def __init__(self, ledger: Ledger, scene: Callable[[State], Scene]) -> None:
        self.ledger, self.scene = ledger, scene
        self.waiting: list[Waiting] = []
        # The posts whose letters wait behind words of ours that this book does not have.
        self.copying: frozenset[str] = frozenset()
        self.reload()
        self._started = now = ledger.clock.now()
        # What we had written, and he may have misheard, before this run.
        self._unsent = {
            peer: [letter.message for letter in ledger.mailbox.letters(peer, 0, -1, now)]
            for peer in ledger.channels
        }

    def reload(self) -> None:
        self.waiting = self.ledger.mailbox.waiting()
        self.copying = frozenset(w.peer for w in self.waiting if w.message.quoted)

    def take(self, change: Transaction, new: list[Waiting]) -> bool:
        """Write what can be written now. True if `reload` must follow the commit."""
        if not (new or self.waiting):
            return False
        lifted = [w for w in new if w.message.quoted and w.message.code == "lifted"]
        for peer in sorted({waiting.peer for waiting in lifted}):
            self._tell_again(change, peer)
        new = [w for w in new if w not in lifted]
        new = [w for w in new if not w.message.quoted or self._is_from_paper(change, w)]
        queue = (self.ledger.mailbox.take_waiting() if self.waiting else []) + new
        checked = {e.peer: e.right for e in change.entries if isinstance(e, Copied)}
        stopped: set[str] = set()
        for nth, waiting in enumerate(queue):
            peer, message = waiting.peer, waiting.message
            urgent = telephone.is_emergency(message) and waiting.since >= self._started
            behind = (peer in stopped and not urgent) or (message.quoted and peer not in checked)
            if behind or not change.state.on_duty:
                stopped.add(peer)
                self.ledger.mailbox.hold(waiting)
            else:
                self._write(change, waiting, queue[nth + 1 :], checked.get(peer, False))
        return bool(stopped or self.waiting)

    def _tell_again(self, change: Transaction, peer: str) -> None:
        """H1: he took down by telephone that a hold of ours has ended, and may have misheard."""
        scene = self.scene(change.state)
        standing = [claim for post, claim in one_sided(scene) if post == peer]
        change.write([own_notices.notice(scene, peer, "hold", c, quiet=True) for c in standing])

    def _is_from_paper(self, change: Transaction, quote: Waiting) -> bool:
        """Whether we said this while the program was not running. If not, he finds what differs."""
        peer, message, scene = quote.peer, quote.message, self.scene(change.state)
        if quote.since >= self._started or message.code == "settle":
            return False
        if telephone.is_settled(scene, peer, scene.now - quote.since):
            return False
        unsent = self._unsent.get(peer, [])
        if Books(self.ledger.store).has_said(peer, message, quote.since):
            unsent[:] = [m for m in unsent if (m.code, m.number) != (message.code, message.number)]
            return False
        return not any(telephone.is_misheard(message, m) for m in unsent if not m.quoted)

    def _write(
        self, change: Transaction, waiting: Waiting, rest: list[Waiting], copy: bool
    ) -> None:
        scene, (peer, message, since) = self.scene(change.state), waiting
        if not scene.fits(Party.ANY, peer, mine=False):
            return
        if message.quoted:
            change.write(arrivals.copy_in(scene, peer, message) if copy else [])
            return
        age = scene.now - since if scene.now >= since else UNKNOWN_AGE
        later = [w.message for w in rest if w.peer == peer and not w.message.quoted]
        entries = arrivals.receive(scene, peer, message, age, later)
        if copy and since < self._started:
            lines = Announced | Answered
            entries = [replace(e, copied=True) if isinstance(e, lines) else e for e in entries]
        change.write(entries)
