"""A chief writes the post's local instruction (rule M6)."""

from __future__ import annotations

import unicodedata

from blokpost.rules.actions import LONGEST_INSTRUCTION, Action
from blokpost.rules.railway.entries import Entry, Instructed
from blokpost.rules.railway.scene import Scene
from blokpost.rules.resolve.draft import INPUT, Refused
from blokpost.rules.write.book_lines import spot_for
from blokpost.rules.write.signatures import vouched
from blokpost.text import _


def write(scene: Scene, action: Action) -> list[Entry]:
    chief = vouched(scene, action, action.details["chief"], chief=True)
    rows = unicodedata.normalize("NFC", action.text).split("\n")
    text = "\n".join(row.rstrip() for row in rows).strip()
    edition = scene.state.instruction
    length = edition.length if edition else 0
    if "withdraw" in action.details and (text or "add" in action.details):
        raise Refused(INPUT, _("An instruction that is withdrawn takes no text."))
    if not (text or length):
        raise Refused("M6", _("This post has no local instruction."))
    kept = length if "add" in action.details else 0
    text = "\n\n" * bool(kept) + text
    if kept + len(text) > LONGEST_INSTRUCTION:
        cause = _("The text is longer than {most} characters.", most=LONGEST_INSTRUCTION)
        raise Refused(INPUT, cause)
    return [Instructed(scene.now, chief, text, spot_for(scene, "", ""), bool(kept))]
