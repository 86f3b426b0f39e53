"""What a form does to the block: the holds that it makes and ends (rules F2, F10)."""

from __future__ import annotations

from collections.abc import Iterator

from blokpost.line.model import Signal
from blokpost.orders.fields import Form, Values
from blokpost.rules.checks.block import explain
from blokpost.rules.state.actions import Action
from blokpost.rules.state.drafts import Refused, addressee
from blokpost.rules.state.records import FiledForm, Mark
from blokpost.rules.state.scene import Scene
from blokpost.text import _

# `section=none` says that a signal admits to no block section.
NO_SECTION = "none"


def section_of(
    scene: Scene, form: Form, values: Values, action: Action, follows: FiledForm | None
) -> str:
    """The neighbour in whose section the form takes effect, or "" for none."""
    signal, train = scene.signal(values.get("signal", "")), values["train"]
    if signal and signal.post == scene.post:
        return scene.chains[signal.towards][-1] if signal.towards else ""
    if follows and (follows.peer or form.stages):
        return follows.peer
    if action.details.get("section", "").lower() == NO_SECTION or not scene.neighbours:
        return ""
    if action.peer:
        peer = addressee(scene, action)
        if peer not in scene.neighbours:
            raise Refused("B1", _("{post} is no neighbour of this post.", post=scene.name(peer)))
        return peer
    running = [x.peer for kind, x in scene.movements if kind == "occupied" and x.train == train]
    if (
        form.name == "S 422"
        and "only_s379" not in values
        and not scene.marks("distress", train=train)
    ):
        ahead = [peer for peer in scene.neighbours if scene.permit(peer, train)]
    elif form.kind == "E374":
        ahead = running[-1:]
    else:
        return running[-1] if running else ""
    if len(ahead) != 1:
        cause = _("Say which section this is for, as in @{id}, or section=none if it is for none.")
        raise Refused("F10" if form.kind == "E374" else "F2", cause.fill(id=scene.neighbours[0]))
    return ahead[0]


def marks_of(scene: Scene, form: Form, values: Values, peer: str, serial: int) -> Iterator[Mark]:
    train = values["train"]

    def mark(kind: str, subject: str = "", rail: str = "") -> Mark:
        return Mark(kind, scene.now, peer, train, subject, serial, rail)

    if form.kind == "S421":
        _check_permissive(scene, values["signal"])
    elif form.kind == "E376" and values["nature"] != "incident":
        yield mark("distress", values["nature"])
    elif form.kind == "E374" and values["stage"] == "in-force" and "blocked" in values:
        yield from (mark("protection", rail) for rail in _protected(scene, values, peer))
    elif form.name == "S 422" and peer and "only_s379" not in values:
        signal = scene.signal(values["signal"])
        if _is_block_signal(scene, signal, peer, train):
            rail = _admitted_to(scene, values, peer)
            _check_passing(scene, values, peer)
            kind = "assistance" if "assistance" in values else "order"
            yield mark(kind, signal.id if signal else values["signal"], rail)
            if values.get("wrong_line") == "no-signals":
                yield mark("wrong-line")


def _is_block_signal(scene: Scene, signal: Signal | None, peer: str, train: str) -> bool:
    # A train in distress is restarted past the hand signal that stands in front of it.
    return bool(signal) or not scene.marks("distress", peer, train)


def _check_permissive(scene: Scene, typed: str) -> None:
    own = scene.signal(typed)
    named = (
        [own]
        if own
        else list(filter(None, (scene.line.signal(p, typed) for p in scene.line.posts)))
    )
    if named and not any(signal.permissive for signal in named):
        raise Refused(
            "F1", _("Signal {signal} is not permissive: it needs an S 422.", signal=typed)
        )


def _admitted_to(scene: Scene, values: Values, peer: str) -> str:
    """F2: the track of the train's B or, for assistance, that of the train that it goes to."""
    train, post = values["train"], scene.name(peer)
    if "assistance" not in values:
        if permit := scene.permit(peer, train):
            return permit.rail
        cause = _("There is no valid B from {post} for train {train}.")
        raise Refused("F2", cause.fill(post=post, train=train))
    holds = scene.movements_on(*scene.rails(peer))
    inside = [x for kind, x in holds if kind == "occupied" and x.train != train]
    if not inside:
        raise Refused("F2", _("No other train occupies the section towards {post}.", post=post))
    failed = [x for x in inside if scene.marks("distress", train=x.train)] or inside
    if len({x.rail for x in failed}) > 1:
        raise Refused(
            "F2", _("Both tracks are occupied. Take down the E 376 of the train to assist.")
        )
    return failed[0].rail


def _check_passing(scene: Scene, values: Values, peer: str) -> None:
    """F2: what holds a signal at danger holds its order too."""
    train, post = values["train"], scene.name(peer)
    if scene.locks(peer) or scene.state.dispute(peer) or scene.protections(scene.rail(peer, True)):
        raise Refused(
            "F2", _("The section towards {post} is locked, protected or in dispute.", post=post)
        )
    for earlier in scene.marks("order", peer, train) + scene.marks("assistance", peer, train):
        if (
            earlier.subject.replace(" ", "").casefold()
            == values["signal"].replace(" ", "").casefold()
        ):
            cause = _(
                "Train {train} already has an S 422 for this signal: form {serial}. "
                "Void that first."
            )
            raise Refused("F2", cause.fill(train=train, serial=earlier.form))


def _protected(scene: Scene, values: Values, peer: str) -> list[str]:
    """F10: protection is promised only where nothing is coming."""
    if not peer:
        return [""]
    which = values.get("protects", "both")
    rails = scene.rails(peer) if which == "both" else [scene.normal_rail(peer, which == "out")]
    halted = {
        values["train"],
        *(
            m.train
            for m in scene.state.marks
            if m.kind == "distress" or (m.kind, m.subject) == ("radio", "11")
        ),
    }
    for hold in scene.movements_on(*rails):
        standing = hold.kind == "occupied" and hold.exchange.train in halted
        if not standing and (hold.kind != "asked" or hold.exchange.mine):
            raise Refused(
                "F10", _("The track cannot be protected yet. {reason}", reason=explain(scene, hold))
            )
    return rails


def ended_of(scene: Scene, form: Form, values: Values, follows: FiledForm | None) -> list[Mark]:
    if form.kind == "E377" or (form.name == "S 422" and "only_s379" not in values):
        return scene.marks("distress", train=values["train"])
    if follows and values.get("stage") == "lifted":
        return [mark for mark in scene.state.marks if mark.form == follows.serial]
    return []
