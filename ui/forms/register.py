"""The register of issued and received forms: search, print again, void, carry on."""

from __future__ import annotations

from functools import partial

from PySide6.QtWidgets import QWidget

from blokpost.orders import FORMS
from blokpost.rules.railway.state import FiledForm
from blokpost.rules.write.form_entries import next_kind
from blokpost.text import Text, _, join
from blokpost.times import local
from ui.desk.dialogs import entries
from ui.desk.dialogs.base import Dialog, fit_screen
from ui.desk.keyboard import Take
from ui.desk.live_post import Desk
from ui.forms import filling, output
from ui.forms.paper import Preview
from ui.widgets.factory import column, row
from ui.widgets.listing import Listing

MOST = 200


class RegisterDialog(Dialog):
    def __init__(self, desk: Desk, parent: QWidget, take: Take) -> None:
        super().__init__(desk, parent, _("Register of forms"))
        kit, self._take = self.kit, take
        self.search = kit.entry(_("Search"))
        self.search.setPlaceholderText(kit.say(_("Search by train, signal, name, number or date")))
        self.table = Listing(
            kit, _("Register of forms"), [_("No."), _("Date"), _("Form"), _("Train"), _("Remark")]
        )
        self.preview, self.more = Preview(desk.kit, desk.settings), kit.label(role="faint")
        self.carry_on = kit.button(_("Next stage…"), self._carry_on)
        self.void = kit.button(_("Void…"), self._void)
        self.outputs = [
            kit.button(_("Save PDF…"), partial(self._put_out, False)),
            kit.button(_("Print…"), partial(self._put_out, True)),
        ]
        both = row(column(self.search, self.table, self.more), self.preview)
        both.setStretch(0, 6)
        both.setStretch(1, 5)
        self.setLayout(
            column(
                both,
                self.error,
                row(
                    kit.button(_("Close"), self.reject),
                    None,
                    self.carry_on,
                    self.void,
                    *self.outputs,
                ),
                margin=12,
                stretch=0,
            )
        )
        fit_screen(self, 130, 36)
        self._forms: list[FiledForm] = []
        self._seen = 0
        self.search.textChanged.connect(self._load)
        self.table.itemSelectionChanged.connect(self._select)
        desk.changed.connect(self._follow)
        self._load()

    def _follow(self) -> None:
        if self._seen != self.desk.post.head.seq:
            self._load()

    @property
    def _chosen(self) -> FiledForm | None:
        return (
            self._forms[self.table.currentRow()]
            if 0 <= self.table.currentRow() < len(self._forms)
            else None
        )

    def _load(self) -> None:
        post, chosen = self.desk.post, self._chosen
        self._seen, self._forms = post.head.seq, post.books.forms(self.search.text(), MOST)
        self.table.fill(
            (
                str(f.serial),
                f"{local(f.at, post.line.timezone):%d/%m/%Y %H:%M}",
                FORMS[f.kind].name,
                f.values["train"],
                _remark(f),
            )
            for f in self._forms
        )
        serials = [filed.serial for filed in self._forms]
        self.table.selectRow(
            serials.index(chosen.serial) if chosen and chosen.serial in serials else 0
        )
        self.kit.tell(
            self.more,
            _("Only the latest {count} are shown.", count=MOST) if len(serials) == MOST else None,
        )
        self._select()

    def _select(self) -> None:
        filed = self._chosen
        self.preview.display(output.document(self.desk, filed, trimmed=True) if filed else b"")
        self.carry_on.setVisible(bool(filed and next_kind(filed)))
        self.void.setEnabled(bool(filed and not filed.voided))
        for button in self.outputs:
            button.setEnabled(bool(filed))
        if filed:
            self.carry_on.setText(self.kit.say(filling.carry_on_words(filed)))
            self.carry_on.setAccessibleName(self.carry_on.text())

    def _put_out(self, on_paper: bool) -> None:
        if filed := self._chosen:
            self.complain(output.put_out(self.desk, self, filed.serial, on_paper))

    def _void(self) -> None:
        if filed := self._chosen:
            entries.void_form(self.desk, self, filed.serial).present()

    def _carry_on(self) -> None:
        if filed := self._chosen:
            self._take(filling.carry_on(filed))


def _remark(filed: FiledForm) -> Text:
    values, spec = filed.values, FORMS[filed.kind]
    stage = spec.stages and spec.fields["stage"].choices[values["stage"]]
    number = "number" in values and f"nr. {values['number']}"
    return join(
        ", ",
        [
            filed.voided and _("VOID"),
            values.get("signal"),
            number,
            stage,
            stage and filed.followed and _("has a later stage"),
            spec.received and _("received"),
        ],
    )
