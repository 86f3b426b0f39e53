"""What a signalman takes over when he signs on (rule K6)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from blokpost.duty.drivers import new_instruction
from blokpost.duty.reminders import reminders
from blokpost.duty.wording import question, sentence
from blokpost.rules.announcements import LASTING, TABLE
from blokpost.rules.checks import admission
from blokpost.rules.checks.refusals import explain
from blokpost.rules.railway.holds import HoldKind
from blokpost.rules.railway.records import Message, label
from blokpost.rules.railway.scene import Scene
from blokpost.text import Either, Text, _


def handover(scene: Scene, unspoken: Iterable[tuple[str, Message]] = ()) -> list[Text]:
    """Every hold, open question, standing order and call that a new signalman takes over."""
    owed = _("Still to be said to {post}: “{text}”")
    calls = (owed.fill(post=scene.name(p), text=sentence(scene.line, m)) for p, m in unspoken)
    return list({str(text): text for text in (*calls, *_standing(scene))}.values())


def _standing(scene: Scene) -> Iterator[Text]:
    sources = [hold.source for hold in scene.holds]
    yield from (explain(scene, hold) for _row, hold in admission.listed(scene))
    for x in scene.live:
        post, time = scene.name(x.peer), scene.time(x.at)
        if x.waiting and (x.code not in ("A", "Am") or (x.mine and scene.unlinked(x.peer))):
            yield _(
                "Unanswered, with {post}: {sentence}", post=post, sentence=question(scene.line, x)
            )
        elif x in sources:
            continue
        elif x.answer and (x.code in LASTING or (x.code == "Sl" and _is_awaited(scene, x.train))):
            letters = f"{label(x.code, x.details)} {x.train}".strip()
            code = Either(letters, _("{text} ({aside})", text=letters, aside=TABLE[x.code].title))
            yield _("{code} with {post} stands since {time}.", code=code, post=post, time=time)
    for mark in (m for m in scene.marks(HoldKind.ORDER) if m not in sources):
        yield _(
            "Train {train} holds an S 422 for signal {signal}.",
            train=mark.train,
            signal=mark.subject,
        )
    yield from (r.message for r in reminders(scene) if r.rule not in ("K8", "P1", "T1"))
    yield from new_instruction(scene)


def _is_awaited(scene: Scene, train: str) -> bool:
    return any(kind is HoldKind.ACCEPTED and x.train == train for kind, x in scene.movements)
