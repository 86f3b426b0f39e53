"""The fields that an announcement has beside its train, each shown only where it applies."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtCore import Qt

from blokpost.rules.actions import LONGEST_REMARK, Action
from blokpost.rules.announcements import DETAIL_LABELS, TABLE, Announcement, Train
from blokpost.rules.railway.scene import Scene
from blokpost.rules.resolve.announcement import ON_A_TRACK
from blokpost.rules.resolve.draft import signals_for
from blokpost.text import _
from blokpost.views import choices
from blokpost.views.offers import details_for
from ui.desk.dialogs.action import CHOOSE, ActionDialog
from ui.widgets.factory import Words

# In the list of lines: the neighbour names one that never reached this book.
OTHER = "other"
# In characters. A line that is longer is cut in the list, and shown whole below it.
LINE_WIDTH = 64
TYPED = ("destination", "signal", "aspect", "track", "end", "banks", "until", "wording")


class Particulars:
    """Adds its fields to a dialog that has one for the train."""

    # The choices that are never made for him.
    NEEDED = ("of", "of-code", "of-number", "where", "station")

    def __init__(self, dialog: ActionDialog, start: Action) -> None:
        self._dialog, self._start, self._mine = dialog, start, not start.heard
        self._row, self._peer = TABLE[start.verb], ""
        self._lines: dict[str, choices.Named] = {}
        self._places: dict[str, dict[str, str]] = {}
        given, before = start.details, set(dialog.fields)
        dialog.entry("destination", DETAIL_LABELS["destination"], given.get("destination", ""))
        self._signal = dialog.suggestions(
            "signal", DETAIL_LABELS["signal"], [], given.get("signal", "")
        )
        dialog.entry("aspect", DETAIL_LABELS["aspect"], given.get("aspect", ""))
        dialog.entry("track", DETAIL_LABELS["track"], given.get("track", ""))
        tracks = self._scene.me.tracks
        stations: list[tuple[str, Words]] = [CHOOSE, *((name, name) for name in tracks)]
        dialog.options("station", _("Station track"), stations, given.get("track", ""))
        dialog.tick("end", DETAIL_LABELS["end"]).box.setChecked("end" in given)
        self._of = dialog.options("of", _("About"), [])
        self._of.setMinimumWidth(self._of.fontMetrics().horizontalAdvance("0") * (LINE_WIDTH + 4))
        self._of_code = dialog.options("of-code", _("Its code"), [])
        dialog.entry("of-number", _("Its number"))
        self._where = dialog.pick("where", _("Has the train left the siding, or is it inside?"))
        self._rail = dialog.options("rail", DETAIL_LABELS["track"], [])
        self._banks = dialog.options("banks", _("Banking engine of"), [])
        self._until = dialog.options("until", DETAIL_LABELS["until"], [])
        self._wording = dialog.options("wording", DETAIL_LABELS["wording"], [])
        dialog.entry("reason", _("Reason"), start.text).setMaxLength(LONGEST_REMARK)
        self._keys = [key for key in dialog.fields if key not in before]
        self._chosen = dialog.kit.label(role="badge")
        dialog.form.addRow(self._chosen)

    @property
    def _scene(self) -> Scene:
        return self._dialog.desk.post.scene()

    def choose(self, row: Announcement, peer: str) -> None:
        """Another announcement or another post: the lists are filled afresh."""
        self._row, self._peer, self._lines = row, peer, {}
        scene, kit, code, start = self._scene, self._dialog.kit, row.code, self._start
        given = start.details if code == start.verb and start.peer in ("", peer) else {}
        signals = signals_for(scene, code, peer, self._mine) if peer else []
        kit.refill(self._signal, ((s.id, s.id) for s in signals), self._signal.currentText())
        on_a_track = peer and code in (*ON_A_TRACK, "CCV")
        tracks = choices.tracks_for(scene, code, peer) if on_a_track else []
        # A track that he has typed is never exchanged for the first of the list.
        astray = code == "CCV" and tracks and given.get("track", tracks[0][0]) not in dict(tracks)
        kit.refill(self._rail, [*[CHOOSE] * bool(astray), *tracks], given.get("track", ""))
        trains = choices.banked(scene, peer, self._mine)
        banked: list[tuple[str, Words]] = [
            ("", _("no train")),
            *((train, train) for train in trains),
        ]
        kit.refill(self._banks, banked, given.get("banks", ""))
        wordings = [("", row.terms.get("", _("the usual"))), *row.choices.items()]
        kit.refill(self._wording, wordings, given.get("wording", ""))
        ends = choices.order_ends(scene, peer) if peer and not self._mine else []
        kit.refill(self._until, [("", _("this post")), *ends], given.get("until", ""))
        places = choices.whereabouts(scene, peer) if peer and code == "Da" else []
        if places and not self._mine:
            places.append((_("He did not say"), {}))
        self._places = {str(nth): details for nth, (_text, details) in enumerate(places)}
        self._where.refill((str(nth), text) for nth, (text, _details) in enumerate(places))
        named = choices.codes_named_by(code) if code in choices.NAMING else []
        titled = ((c, choices.code_choice(c)) for c in named)
        kit.refill(self._of_code, [*[CHOOSE] * (len(named) > 1), *titled])
        self._list_lines(self._meant(given))

    def _listed(self) -> dict[str, choices.Named]:
        if not self._peer or self._row.code not in choices.NAMING:
            return {}
        lines = choices.lines_for(self._scene, self._row.code, self._peer, self._mine)
        return {str(line.action): line for line in lines}

    def _meant(self, given: dict[str, str]) -> str:
        """The line that he came here for, or the only one that there is."""
        lines = self._listed()
        meant = [
            key
            for key, (_text, action) in lines.items()
            if not given.get("of") or self._start.train in ("", action.train)
            if all(
                f"{action.details.get(name)}:".startswith(f"{given[name]}:")
                for name in given.keys() & {"of", "track"}
            )
        ]
        return meant[0] if len(meant) == 1 and self._mine else ""

    def _cut(self, line: choices.Named) -> str:
        metrics, words = self._of.fontMetrics(), self._dialog.kit.say(line.text)
        room = metrics.horizontalAdvance("0") * LINE_WIDTH
        return metrics.elidedText(words, Qt.TextElideMode.ElideRight, room)

    def _list_lines(self, chosen: str) -> None:
        self._lines = self._listed()
        listed: list[tuple[str, Words]] = [(k, self._cut(x)) for k, x in self._lines.items()]
        if not self._mine:
            listed.append((OTHER, _("a line that is not in this book")))
        self._dialog.kit.refill(self._of, [CHOOSE, *listed], chosen)

    def refresh(self) -> None:
        """A line that has gone leaves the choice empty: it never falls to the next."""
        dialog, row = self._dialog, self._row
        if repr(self._listed()) != repr(self._lines):
            self._list_lines(self._of.currentData())
        wanted = set(details_for(self._scene, row, self._peer)) if self._peer else set()
        line = self._lines.get(self._of.currentData())
        # With nothing to name, the rules say so in their own words.
        naming = "of" in wanted and self._of.count() > 1
        other = naming and self._of.currentData() == OTHER
        dialog.form.setRowVisible(
            dialog.fields["train"], row.train is not Train.NONE and (other or not naming)
        )
        where = "leaves" in wanted and bool(dialog.value("train"))
        unsaid = row.code == "Da" and "leaves" not in self._places.get(self._where.value, {})
        listed = self._mine and row.code in ("I", "Io") and bool(self._scene.me.tracks)
        shown = {
            "of": naming,
            "of-code": other,
            "of-number": other,
            "where": where,
            "track": "track" in wanted and row.code not in (*ON_A_TRACK, "CCV") and not listed,
            "station": listed,
            "rail": self._rail.count() > 1
            and not (row.code == "Da" and (unsaid or not where))
            and not (row.code == "CCV" and dialog.value("end"))
            and not (line and "track" in line.action.details),
            "banks": "banks" in wanted and self._banks.count() > 1,
            "until": "until" in wanted and self._until.count() > 1,
            # What follows an announcement keeps its wording by itself.
            "wording": bool(row.choices) and not row.closes and row.code != "C",
            "reason": row.code == "close-track",
        }
        for key in self._keys:
            dialog.form.setRowVisible(dialog.fields[key], shown.get(key, key in wanted))
        cut = line and naming and self._cut(line) != dialog.kit.say(line.text)
        dialog.kit.tell(self._chosen, line.text if line and cut else None)

    def take_focus(self) -> bool:
        """To the first field that he has yet to fill in, if there is one."""
        dialog = self._dialog
        for key in dialog.unchosen("destination", *self.NEEDED, "reason")[:1]:
            dialog.fields[key].setFocus()
            return True
        return False

    def added_to(self, action: Action) -> Action:
        dialog = self._dialog
        details = dialog.values(*TYPED) | self._places.get(dialog.value("where"), {})
        if track := dialog.value("rail") or dialog.value("station"):
            details["track"] = track
        if line := self._lines.get(dialog.value("of")):
            return replace(line.action, details=details | line.action.details)
        if dialog.value("of") == OTHER:
            details["of"] = f"{dialog.value('of-code')}:{dialog.value('of-number')}"
        return replace(action, details=details, text=dialog.value("reason"))
