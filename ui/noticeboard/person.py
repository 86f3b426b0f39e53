"""One person on the line's list of staff."""

from __future__ import annotations

from PySide6.QtWidgets import QGridLayout, QLineEdit, QWidget

from blokpost.noticeboard.publications import Person
from blokpost.rules.actions import Action
from blokpost.rules.write.signatures import ROLES
from blokpost.text import _, join, tidy
from blokpost.views.noticeboard import EVERY_POST, day
from ui.noticeboard.base import DATE, PublishDialog, request
from ui.noticeboard.publisher import Publisher
from ui.widgets.factory import Tick, scrolling

POSTS_IN_VIEW = 4


class PersonDialog(PublishDialog):
    def __init__(self, publisher: Publisher, parent: QWidget, known: Person | None = None) -> None:
        super().__init__(publisher, parent, _("Staff"))
        kit, self._known = self.kit, known
        serving = known is not None and known.role != "none"
        has_chief = any(person.role == "chief" for _pinned, person in self.board.all_of(Person))
        role = known.role if known and serving else "signalman" if has_chief else "chief"
        self.entry("name", _("Name"), known.name if known else "").setEnabled(not known)
        self.options("role", _("Role"), (each for each in ROLES.items() if each[0] != "none"), role)
        hint = _("Empty: he keeps his PIN") if serving else _("4 to 12 digits")
        self.entry("new-pin", _("New PIN"), secret=True).setPlaceholderText(kit.say(hint))
        self.entry("again", _("New PIN again"), secret=True)
        passed = self._passed = known.passed if known else None
        where = [("", EVERY_POST), ("some", _("the posts ticked below"))]
        self.options("where", _("Passed for"), where, "some" * (passed is not None))
        self.posts: dict[str, tuple[Tick, QLineEdit]] = {}
        grid, until = QGridLayout(), _("up to and including")
        for nth, post in enumerate(self.host.line.posts.values()):
            tick = kit.tick(post.name)
            last = kit.entry(join(" ", [post.name, until]), day((passed or {}).get(post.id)))
            last.setPlaceholderText(kit.say(_("{date}, or no last day", date=DATE)))
            last.setEnabled(False)
            tick.box.toggled.connect(last.setEnabled)
            tick.box.setChecked(post.id in (passed or ()))
            for column, widget in enumerate((tick, kit.label(until, wrap=False), last)):
                grid.addWidget(widget, nth, column)
            self.posts[post.id] = tick, last
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(0, 2)
        grid.setColumnStretch(2, 3)
        self._ticks = scrolling(grid)
        pitch = self.fontMetrics().height() + 16
        self._ticks.setFixedHeight(pitch * min(len(self.posts), POSTS_IN_VIEW))
        self._layout.addStrut(self.fontMetrics().horizontalAdvance("0") * 68)
        self.form.addRow(self._ticks)
        self.form.setVerticalSpacing(5)
        self.finish("name", *["new-pin", "again"] * (not serving))
        self.fields["role" if known else "name"].setFocus()
        self.on_change(self._follow)
        self._follow()

    def _follow(self) -> None:
        self.form.setRowVisible(self._ticks, bool(self.value("where")))

    def stops(self) -> list[QWidget]:
        fields = super().stops()
        posts = (widget for tick, last in self.posts.values() for widget in (tick.box, last))
        return [*fields[:5], *posts, *fields[5:]]

    def submit(self) -> None:
        namesake = None if self._known else self.board.find(Person, self.value("name").casefold())
        if namesake and namesake.role != "none":
            self.complain(_("{name} is already on the list.", name=namesake.name))
            self._go_to("name")
        elif self.value("new-pin") != self.value("again"):
            self.complain(_("The two PINs differ."))
            self._go_to("again")
        else:
            super().submit()

    def action(self) -> Action:
        passed = "" if self._passed is None else ",".join(self.posts)
        if self.value("where"):
            ticked = (
                f"{post}:{tidy(last.text())}"
                for post, (tick, last) in self.posts.items()
                if tick.box.isChecked()
            )
            passed = ",".join(ticked) or "none"
        return request("staff", self.value("name"), passed=passed, **self.values("role", "new-pin"))
