"""What each function key means.

Only the signalman's own act gives a key another meaning, or chooses the train. What arrives can
give one to a key that had none, and can take one away; that key then does nothing until he acts.
"""

from __future__ import annotations

from blokpost.rules.railway.scene import Refusal
from blokpost.text import _
from blokpost.views.offers import Offer
from blokpost.views.trains import Board, Train

# For the chosen train: the next step on its way, and its D. Neither ever means the other.
FORWARD, LEAVING = "F2", "F3"
# Yes and no. A question keeps its pair until it is answered.
PAIRS = (("F5", "F6"), ("F7", "F8"), ("F9", "F10"))
SAID = "F11"
ALL = (FORWARD, LEAVING, *(key for pair in PAIRS for key in pair), SAID)
LAPSED = Refusal("lapsed", _("That no longer applies. Nothing is sent."))


class Keys:
    def __init__(self) -> None:
        self.chosen: str | None = None
        self.meanings: dict[str, Offer] = {}

    def key_of(self, offer: Offer) -> str:
        name = offer.name
        return next((key for key, meant in self.meanings.items() if meant.name == name), "")

    def follow(self, board: Board) -> None:
        """Something has arrived, or time has passed."""
        self.meanings = {
            key: board.offers.get(offer.name) or offer._replace(refusal=LAPSED)
            for key, offer in self.meanings.items()
        }
        self._fill(board)

    def deal(self, board: Board, train: str | None = None) -> None:
        """The signalman has acted, perhaps for a train, which is then the chosen one."""
        if train in board.trains:
            self.chosen = train
        elif self.chosen not in board.trains:
            self.chosen = None
        self._deal(board, kept=())

    def answered(self, board: Board, train: str | None) -> None:
        """He has answered, or written what he heard. The train that he was working stays chosen."""
        working = board.trains.get(self.chosen) if self.chosen is not None else None
        if working and train != self.chosen and (working.forward or working.leaving):
            self._deal(board, kept=(FORWARD, LEAVING))
        else:
            self.worked(board, train)

    def worked(self, board: Board, train: str | None) -> None:
        """A train for which there is nothing more to do does not take the keys from another."""
        idle = train is not None and not _has_work(board.trains.get(train))
        self.deal(board, None if idle and self.chosen in board.trains else train)

    def _deal(self, board: Board, kept: tuple[str, ...]) -> None:
        open_ = {answer.name for question in board.questions for answer in question.answers}
        self.meanings = {
            key: offer for key, offer in self.meanings.items() if key in kept or offer.name in open_
        }
        self.follow(board)
        self._fill_heard(board)

    def _fill(self, board: Board) -> None:
        train = board.trains.get(self.chosen) if self.chosen is not None else None
        singles = {
            FORWARD: train and train.forward,
            LEAVING: train and train.leaving,
            SAID: board.calls[0].said if board.calls else None,
        }
        for key, offer in singles.items():
            if offer:
                self.meanings.setdefault(key, offer)
        for question in board.questions:
            if not question.exchange.mine:
                self._give(question.answers, self._free)

    def _fill_heard(self, board: Board) -> None:
        """Only at his own act: a link that blinks would use up the keys."""
        train = board.trains.get(self.chosen) if self.chosen is not None else None
        for answers in (*(question.answers for question in board.questions), *_expected(train)):
            self._give(answers, self._free)
        # It can be minutes before these are heard, so they leave the first pair to a question.
        for other in board.trains.values():
            for answers in _expected(other):
                self._give(answers, self._free[:0:-1])

    @property
    def _free(self) -> list[tuple[str, str]]:
        return [pair for pair in PAIRS if pair[0] not in self.meanings]

    def _give(self, answers: list[Offer], pairs: list[tuple[str, str]]) -> None:
        if pairs and not self.key_of(answers[0]):
            self.meanings.update(zip(pairs[0], answers, strict=False))


def _expected(train: Train | None) -> list[list[Offer]]:
    return [[offer] for offer in train.next_action if offer in train.expected] if train else []


def _has_work(train: Train | None) -> bool:
    if train is None:
        return False
    asked_for = any(offer.action.verb == "E" for offer in train.offers)
    return bool(train.forward or train.leaving or train.expected or asked_for)
