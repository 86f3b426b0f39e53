"""`line`, `line accept` and `line decline`, for a post or a chief's desk without a window."""

from __future__ import annotations

import shlex
from collections.abc import Callable
from typing import Any

from blokpost.errors import BlokpostError, InputError
from blokpost.link.line_offers import Offered
from blokpost.link.network import Network
from blokpost.link.transport import Transport
from blokpost.rules.railway.scene import Refusal
from blokpost.rules.resolve.draft import INPUT
from blokpost.text import _, hinted
from ui.commands.language import show
from ui.commands.terminal import print_event

USAGE = hinted(
    _("Look at the offered line, accept it or decline it. With staff, name a chief and his PIN"),
    "line [accept|decline] [chief=NAME pin=…]",
)


class Accepted(Exception):
    """The post must stop for its new line. Whoever opens it again gives the answer."""

    def __init__(self, text: str) -> None:
        self.text = text


def answer(refusal: Refusal | None) -> None:
    rule, message = (refusal.rule, show(refusal.message)) if refusal else (None, None)
    print_event({"event": "result", "ok": not refusal, "rule": rule, "message": message})


class OfferedLine:
    def __init__(
        self,
        transport: Transport | None,
        vouch: Callable[[str, str], Refusal | None] = lambda chief, pin: None,
    ) -> None:
        self._vouch = vouch
        self._offers = transport.offers if isinstance(transport, Network) else None
        self._shown: Offered | None = None

    def takes(self, row: str) -> bool:
        """False if the row is about something else. Raises `Accepted`."""
        if row.lower().split()[:1] != ["line"]:
            return False
        try:
            if verb_and_chief := _read(row):
                answer(self._decide(*verb_and_chief))
            else:
                print_event({"event": "line", "ok": True, **self._show()})
        except BlokpostError as error:
            answer(Refusal(INPUT, error.text))
        return True

    def _show(self) -> dict[str, Any]:
        offered = self._shown = self._offers.offered if self._offers else None
        return {
            "from": offered.sender if offered else None,
            "differences": [show(text) for text in offered.differences] if offered else [],
            "declined_by": sorted(self._offers.declined_by) if self._offers else [],
        }

    def _decide(self, verb: str, chief: str, pin: str) -> Refusal | None:
        if not (self._offers and (offered := self._offers.offered)):
            raise InputError(_("No changed line is offered."))
        if self._shown and self._shown.text != offered.text:
            raise InputError(_("Another line is offered now. Look at it first, with “line”."))
        if refusal := self._vouch(chief, pin):
            return refusal if chief else Refusal(refusal.rule, USAGE)
        if verb == "accept":
            raise Accepted(offered.text)
        self._offers.decline()
        self._shown = None
        return None


def _read(row: str) -> tuple[str, str, str] | None:
    # As in an action, only double quotes quote: a chief may be called D'Hondt.
    lexer = shlex.shlex(row, posix=True)
    lexer.quotes, lexer.whitespace_split = '"', True
    try:
        words = list(lexer)[1:]
    except ValueError:
        raise InputError(USAGE) from None
    if not words:
        return None
    details = {key.lower(): value for key, _is, value in (w.partition("=") for w in words[1:])}
    if words[0].lower() not in ("accept", "decline") or details.keys() - {"chief", "pin"}:
        raise InputError(USAGE)
    return words[0].lower(), details.get("chief", ""), details.get("pin", "")
