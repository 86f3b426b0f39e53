"""Every form filled with the longest values that its fields take."""

from blokpost.orders import FORMS
from blokpost.orders.fields import clean, join_rows

WORDS = "Wéstmalle-Œuvré Møndorf Wemmel " * 20
CHOICES = {
    "wrong_line": "no-signals", "stage": "lifted", "regime": "wrong",
    "signals": "partly", "end": "signal",
    "intermediate": "in-service", "crossings": "sf05", "restrictions": "listed",
}  # fmt: skip


def value(spec):
    if spec.kind == "rows":
        return join_rows([map(value, spec.columns) for _row in range(spec.length)])
    if spec.kind == "choice":
        return CHOICES.get(spec.key, next(iter(spec.choices)))
    fixed = {"tick": "yes", "date": "2026-12-28", "time": "23:58", "digits": "8" * spec.length}
    return fixed.get(spec.kind) or WORDS[: spec.length - 1] + "W"


def longest(kind):
    given = {}
    for key, spec in FORMS[kind].fields.items():
        if spec.applies(given) and key != "only_s379" and not spec.excludes:
            given[key] = value(spec)
    return clean(FORMS[kind], given)[0]
