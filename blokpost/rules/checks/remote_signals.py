"""Orders that are handed over for signals further on: rule F2 (HLT 3.VI §13)."""

from __future__ import annotations

from collections.abc import Iterator

from blokpost.orders.fields import Values
from blokpost.rules.railway.entries import FormIssued
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import FiledForm
from blokpost.rules.resolve.draft import Refused
from blokpost.text import _
from blokpost.times import MINUTE

HANDED = ("S422", "S422-trilingual")
SHEETS = ("S378", "S379")
# Ours: nobody reports that a remote signal is passed, and the train's number comes round again.
IN_HIS_HANDS = 6 * 60 * MINUTE


def post_of(scene: Scene, typed: str) -> str:
    """The other post that has this signal. One that lists none of its own may have it too."""
    line = scene.line
    if scene.signal(typed) or not line.signals_of(line.block_post_of(scene.post)):
        return ""
    posts = [post for post in line.posts if line.signal(post, typed)]
    return posts[0] if len(posts) == 1 else ""


def _is_remote(scene: Scene, form: FormIssued | FiledForm) -> bool:
    values = form.values
    return form.kind in HANDED and bool(
        "remote_place" in values or post_of(scene, values["signal"])
    )


def _in_his_hands(scene: Scene, train: str) -> Iterator[FiledForm]:
    for filed in filter(None, map(scene.outside.filed, range(scene.state.forms, 0, -1))):
        if scene.now - filed.at > IN_HIS_HANDS:
            return
        if filed.values.get("train") == train and not filed.voided:
            yield filed


def only_one(scene: Scene, new: FormIssued) -> None:
    """With a run on sight or crossings beyond a remote signal, its order is the only one."""
    if not (_is_remote(scene, new) or new.kind in SHEETS):
        return
    train = new.values["train"]
    papers: list[FormIssued | FiledForm] = [new, *_in_his_hands(scene, train)]
    orders = [paper for paper in papers if _is_remote(scene, paper)]
    # A sheet that is handed over by itself counts for the signal that it names.
    sheets = {_signal(paper.values) for paper in papers if paper.kind in SHEETS}
    if len(orders) > 1 and any(
        order.values.keys() & {"s378", "s379"} or _signal(order.values) in sheets
        for order in orders
    ):
        cause = _(
            "Train {train} already has an order for remote signal {signal}: form {serial}. "
            "With an S 378 or S 379 you may hand over only one. Give the other at its signal."
        )
        first = orders[-1]
        signal, serial = first.values["signal"], first.serial
        raise Refused("F2", cause.fill(train=train, signal=signal, serial=serial))


def _signal(values: Values) -> str:
    return values.get("signal", "").replace(" ", "").casefold()
