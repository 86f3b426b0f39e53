"""Issuing and receiving forms, and what they do to the block (rules F1 to F3, F10, F11)."""

from __future__ import annotations

from collections.abc import Iterator

from msgspec.structs import replace

from blokpost.line.model import TRAIN
from blokpost.orders import FORMS, find_form
from blokpost.orders.fields import Form, Values, clean, describe
from blokpost.orders.incidents import is_protecting
from blokpost.rules.actions import Action
from blokpost.rules.checks import remote_signals, signal_orders, slip
from blokpost.rules.checks.form_tracks import (
    has_released,
    may_restart,
    on_its_tracks,
    section_of,
    to_examine,
    track_of,
)
from blokpost.rules.railway.entries import (
    Entry,
    FormIssued,
    FormPrinted,
    FormVoided,
)
from blokpost.rules.railway.form_marks import restarts
from blokpost.rules.railway.scene import Scene
from blokpost.rules.railway.state import FiledForm
from blokpost.rules.resolve import order_facts
from blokpost.rules.resolve.draft import INPUT, Refused
from blokpost.rules.resolve.form_defaults import suggested
from blokpost.rules.write import own_notices
from blokpost.rules.write.book_lines import books_in_use, next_spot, spot_for
from blokpost.text import Either, _, hinted, join

STEERING = ("follows", "section", "track")


def issue(scene: Scene, action: Action) -> list[Entry]:
    form, parts = find_form(action.text)
    given = parts | {key: value for key, value in action.details.items() if key not in STEERING}
    given |= {"train": action.train} if action.train else {}
    follows = _followed(scene, form, action.details.get("follows", ""))
    if "number" in given:
        raise Refused("F3", _("The number comes from the register, after the read-back."))
    # Cleaned first, so that what is suggested does not depend on how a value was spelt.
    given |= {key: value for key, value in clean(form, given)[0].items() if key in given}
    named = scene.line.find(action.peer) or ""
    values, problems = clean(form, suggested(scene, form, given, follows, named))
    for problem in problems:
        raise Refused(problem.rule, describe(form, problem))
    if not TRAIN.fullmatch(values["train"]):
        cause = _("“{train}” is no train number: use up to 12 letters and digits.")
        raise Refused(INPUT, cause.fill(train=values["train"]))
    _check_stage(form, values, follows)
    serial = scene.state.forms + 1
    peer = section_of(scene, form.kind, values, action, follows)
    if slip.has_slip(form.kind, values) and not values.keys() & {"posts", "no_posts"}:
        # Only now is it certain which section the order is for.
        values |= slip.listed(scene, values, peer)
    values = order_facts.completed(scene, form, values, peer, track_of(scene, action))
    entry = FormIssued(
        scene.now, serial, form.kind, values, spot_for(scene, peer, values["train"]), peer
    )
    if follows:
        stages = tuple(filter(None, (follows.serial, follows.follows))) if form.stages else ()
        entry = replace(entry, follows=follows.serial, stages=stages)
    track = follows.track if follows and form.stages else ""
    entry = on_its_tracks(scene, replace(entry, track=track or track_of(scene, action)), action)
    signal_orders.check_wording(scene, form, entry)
    remote_signals.only_one(scene, entry)
    if form.spoken(values) and "read_back" not in values:
        rule = "F7" if form.received else "F3"
        cause = _("Read it back first, and confirm that it was correct.")
        raise Refused(rule, hinted(cause, "read_back=yes"))
    if form.numbered(values):
        earlier = follows.values.get("number") if follows and follows.kind == form.kind else None
        values["number"] = earlier or str(scene.state.order_number + 1)
    may_restart(scene, entry)
    return [entry, *_notices(scene, entry)]


def _notices(scene: Scene, form: FormIssued) -> Iterator[Entry]:
    """What the form ends in the neighbour's book, and a cabin's order for its block post."""
    train = form.values["train"]
    if restarts(form.kind, form.values):
        yield from own_notices.dealt_with(scene, "restarted", scene.distress_of(train))
    elif form.kind == "E375" and form.values["stage"] == "report":
        yield from own_notices.dealt_with(scene, "examined", to_examine(scene, train))
    if form.peer and form.peer == scene.me.serves:
        yield _tell_order(scene, "hold", form.values, form.serial)


def _tell_order(scene: Scene, code: str, values: Values, serial: int) -> Entry:
    signal = scene.signal(values["signal"])
    name = signal.id if signal else values["signal"]
    return own_notices.tell_order(scene, code, values["train"], name, serial)


def _filed(scene: Scene, typed: str) -> FiledForm:
    filed = (
        scene.outside.filed(int(typed))
        if typed.isascii() and typed.isdigit() and len(typed) < 10
        else None
    )
    if filed is None:
        raise Refused("F11", _("There is no form {serial} in the register.", serial=typed))
    return filed


def _followed(scene: Scene, form: Form, typed: str) -> FiledForm | None:
    if not typed:
        return None
    filed = _filed(scene, typed)
    if next_kind(filed) != form.kind:
        raise Refused(
            "F11", _("{name} cannot follow form {serial}.", name=form.name, serial=filed.serial)
        )
    return filed


def next_kind(filed: FiledForm) -> str:
    """The form that can carry this one on: its next stage, or the E 377 after an E 376."""
    stages = FORMS[filed.kind].stages
    if filed.voided:
        return ""
    if stages:
        return "" if filed.followed or filed.values["stage"] == stages[-1] else filed.kind
    return "E377" if filed.kind == "E376" else ""


def _check_stage(form: Form, values: Values, follows: FiledForm | None) -> None:
    if not form.stages:
        return
    stage = form.stages.index(follows.values["stage"]) + 1 if follows else 0
    if values["stage"] != form.stages[stage]:
        stages = Either(", ".join(form.stages), join(", ", form.fields["stage"].choices.values()))
        raise Refused("F11", _("The stages go in order: {stages}.", stages=stages))
    for spec in form.fields.values() if follows else ():
        assert follows
        fixed = spec.applies(follows.values) and spec.key not in ("stage", "read_back", "number")
        if fixed and values.get(spec.key) != follows.values.get(spec.key):
            raise Refused(
                "F11", _("“{label}” stands on the issued form and cannot change.", label=spec.label)
            )


def void(scene: Scene, action: Action) -> list[Entry]:
    """F11. Voiding is for the paper: what the form reported still stands."""
    filed = _filed(scene, action.details["form"])
    if filed.voided or (filed.followed and FORMS[filed.kind].stages):
        raise Refused(
            "F11", _("Form {serial} is already void, or has a later stage.", serial=filed.serial)
        )
    in_force = filed.values.get("stage") in ("in-force", "order")
    if in_force and (filed.kind == "E374" or is_protecting(filed.kind, filed.values)):
        raise Refused("F10", _("Protection in force ends only when the driver has it lifted."))
    if has_released(scene, filed):
        cause = _(
            "This report has ended the emergency message to examine the train. "
            "Have that message sent again first."
        )
        raise Refused("H8", cause)
    told = [filed.peer] if filed.peer and filed.peer == scene.me.serves else []
    book = (
        filed.spot.book
        if filed.spot.book in {b.key for b in books_in_use(scene)}
        else books_in_use(scene)[0].key
    )
    return [
        FormVoided(
            scene.now,
            filed.serial,
            action.text,
            next_spot(scene, book),
            filed.spot,
            filed.follows,
        ),
        *[_tell_order(scene, "lifted", filed.values, filed.serial) for _post in told],
    ]


def printed(scene: Scene, action: Action) -> list[Entry]:
    """A print is counted before it is made, and taken back if it fails."""
    filed = _filed(scene, action.details["form"])
    failed = action.verb == "print-failed"
    if failed and not filed.prints:
        raise Refused("F11", _("Form {serial} has not been printed.", serial=filed.serial))
    return [FormPrinted(scene.now, filed.serial, failed)]
