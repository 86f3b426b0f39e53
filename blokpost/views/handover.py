"""What a signalman takes over when he signs on (rule K6)."""

from __future__ import annotations

from collections.abc import Iterator

from blokpost.rules.announcements import LASTING
from blokpost.rules.checks.block import explain
from blokpost.rules.state.records import label
from blokpost.rules.state.scene import Scene
from blokpost.text import Text, _
from blokpost.views.reminders import reminders
from blokpost.views.wording import question


def handover(scene: Scene) -> list[Text]:
    """Every train, permission, collar and open order that a new signalman takes over."""
    return list(_standing(scene))


def _standing(scene: Scene) -> Iterator[Text]:
    for hold in scene.movements:
        yield explain(scene, hold)
    for x in scene.live:
        post, time = scene.name(x.peer), scene.time(x.at)
        if x.waiting and x.code not in ("A", "Am"):
            yield _(
                "Unanswered, with {post}: {sentence}", post=post, sentence=question(scene.line, x)
            )
        elif x.answer and (x.code in LASTING or (x.code == "Sl" and _is_awaited(scene, x.train))):
            code = f"{label(x.code, x.details)} {x.train}".strip()
            yield _("{code} with {post} stands since {time}.", code=code, post=post, time=time)
    for mark in scene.marks("order"):
        yield _(
            "Train {train} holds an S 422 for signal {signal}.",
            train=mark.train,
            signal=mark.subject,
        )
    yield from (r.message for r in reminders(scene) if r.rule not in ("K8", "P1"))


def _is_awaited(scene: Scene, train: str) -> bool:
    return any(kind == "accepted" and x.train == train for kind, x in scene.movements)
