"""One post's view of its railway at one moment: the questions that the rules ask."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from blokpost.rules.railway import hold_list
from blokpost.rules.railway.hold_list import Hold
from blokpost.rules.railway.holds import IN_SECTION, HoldKind
from blokpost.rules.railway.neighbourhood import Neighbourhood
from blokpost.rules.railway.state import Exchange, MarkKind, State
from blokpost.rules.railway.survey import line_of
from blokpost.rules.railway.tracks import Path
from blokpost.text import Text


class Refusal(NamedTuple):
    rule: str
    message: Text


Refusals = Iterator[Refusal]


@dataclass
class Scene(Neighbourhood):
    # Whose PIN the post has just checked, and the hash of a new one: slow work, done outside.
    authenticated: str = field(default="", kw_only=True)
    new_pin: str = field(default="", kw_only=True)

    @cached_property
    def holds(self) -> list[Hold]:
        """Every reason why a track at or beside this post is not free (H1)."""
        return hold_list.holds(self)

    def holds_in(self, path: Path, *kinds: HoldKind) -> list[Hold]:
        return [h for h in self.holds if h.tracks & path and (not kinds or h.kind in kinds)]

    def holds_on(self, rail: str, *kinds: HoldKind) -> list[Hold]:
        return self.holds_in(self.way(rail), *kinds)

    def inside(self, peer: str, train: str, outward: bool) -> Hold | None:
        """The hold that has this train in the section, running that way for all that is known."""
        for hold in self.holds_on(self.all_tracks(peer)):
            that_way = hold.train == train and hold.outward in (None, outward)
            if that_way and self._has_it_inside(peer, hold):
                return hold
        return None

    def _has_it_inside(self, peer: str, hold: Hold) -> bool:
        if hold.kind in IN_SECTION:
            return hold.kind is not HoldKind.OCCUPIED or hold.peer == peer
        if isinstance(hold.source, Exchange) and hold.source.code == "SOS5":
            return True
        helped = hold.kind is HoldKind.DISTRESS and self.marks(MarkKind.HELPED, peer, hold.train)
        return bool(helped) and not self.in_section(hold.train, peer)

    def rail_of_train(self, peer: str, train: str) -> str:
        """The track on which our book has the train in that section. If reports differ, all."""
        rails = {
            self.as_named_with(peer, hold.rail)
            for hold in self.holds_on(self.all_tracks(peer))
            if hold.train == train and self._has_it_inside(peer, hold)
        }
        rails = {rail for rail in rails if ">" in rail} or rails
        return self.all_tracks(peer) if len(rails) > 1 else "".join(rails)

    def distress_of(self, train: str) -> list[Hold]:
        """A distress that names no train is that of every train on its track."""
        return [
            hold
            for hold in self.holds
            if hold.kind is HoldKind.DISTRESS
            if hold.train == train or (not hold.train and self.is_on(train, hold.rail))
        ]

    def is_on(self, train: str, rail: str) -> bool:
        return any(hold.train == train for hold in self.holds_on(rail, *IN_SECTION))


def scene_of(state: State, at: int) -> Scene:
    """From the journal alone."""
    return Scene(line_of(state.survey), state.survey.post, state, at)
