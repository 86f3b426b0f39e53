"""How far the exhaustive search goes on each line."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Bounds:
    line: str
    # Each train's posts, in order.
    trains: tuple[str, ...]
    # The most announcements that are unanswered at once on the whole line; E counts apart.
    unanswered: int = 99
    cancellations: int = 99
    closing: str = ""
    shunting: str = ""
    # Otherwise a refused question is forgotten once its link is quiet, as after its E and Ez.
    keeps_refused: bool = False
    # Otherwise E is tried on questions only, not on C, D and Da, and what has ended is forgotten.
    cancels_all: bool = True

    def __str__(self):
        limits = [f"≤ {self.unanswered} unanswered"] * (self.unanswered < 99)
        limits += [f"≤ {self.cancellations} E at once"] * (self.cancellations < 99)
        limits += ["E on questions only"] * (not self.cancels_all)
        limits += ["old X kept"] * self.keeps_refused
        return ", ".join([" ".join("→".join(route) for route in self.trains), *limits])


QUICK = {
    "double": Bounds("wrap", ("45", "45"), 1, 1),
    "single": Bounds("single", ("78", "87"), 1, 1),
    "intermediate": Bounds("intermediate", ("7T8", "8T7"), 1, 1, cancels_all=False),
    "siding": Bounds("siding", ("78", "87"), 1, 1, shunting="Y", cancels_all=False),
    "closing": Bounds("double", ("345",), 1, 1, closing="4", cancels_all=False),
}
# The tests have time for only one train on the longer lines.
BRIEF = QUICK | {
    "intermediate": Bounds("intermediate", ("7T8",), 1, 1, cancels_all=False),
    "siding": Bounds("siding", ("78",), 1, 1, shunting="Y", cancels_all=False),
    "closing": Bounds("double", ("35",), 1, 1, closing="4", cancels_all=False),
}
FULL = {
    "double": Bounds("wrap", ("45", "45"), 2, 2, keeps_refused=True),
    "double-3": Bounds("wrap", ("45", "45", "45"), 1, 1),
    "single": Bounds("single", ("78", "87"), 2, 2, keeps_refused=True),
    "single-3": Bounds("single", ("78", "78", "87"), 1, 1),
    "intermediate": QUICK["intermediate"],
    "intermediate-following": Bounds("intermediate", ("7T8", "7T8"), 2, 1, cancels_all=False),
    "intermediate-1": Bounds("intermediate", ("7T8",), 2, 1),
    "siding": Bounds("siding", ("78", "87"), 2, 1, shunting="Y", cancels_all=False),
    "siding-1": Bounds("siding", ("78",), 1, 1, shunting="Y"),
    "closing": Bounds("double", ("345", "35"), 1, 1, closing="4", cancels_all=False),
    "closing-1": Bounds("double", ("345",), 1, 1, closing="4"),
}
