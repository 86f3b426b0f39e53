"""The post's copy of DB's Befehl A or B, as far as DB 2bis gives their words.

The scans of its annexes 2 to 4 have lost the middle of each line. What is lost stands as […], and
is never guessed. Only the sentences of part d) no. 4 are whole, in German and Dutch, because the
text quotes them (chapter III art. 4, chapter IV art. 3).
"""

from __future__ import annotations

from forms.befehl_c import TEXT, around, mention, part
from forms.parts import Pen
from forms.sheet import THICK, Box

A_SIZE = (186.0, 236.0)
B_SIZE = (186.0, 180.0)
COPY = (
    "Unvollständige Abschrift für die Stelle. Der Triebfahrzeugführer erhält den Vordruck der DB.",
    "Copie incomplète pour le poste. Le conducteur reçoit le formulaire de la DB.",
    "Onvolledig dubbel voor de post. De bestuurder krijgt het formulier van de DB.",
)
SOURCE = (
    "DB 2bis, {0}. In de scans ontbreken de woorden bij […], en grotendeels de delen {1}. "
    "Het Frans, en het Duits buiten d) Nr. 4, zijn door Blokpost vertaald. — "
    "Dans les scans manquent les mots marqués […] et l'essentiel des parties {1}."
)
OTHER = (
    "Andere Teile, wie auf dem Vordruck der DB",
    "Autres parties, comme sur le formulaire de la DB",
    "Andere delen, zoals op het formulier van de DB",
)
TRAIN = ("Zug", "Le train", "Trein")


def draw_a(pen: Pen, box: Box) -> None:
    room = _open(pen, box, "A", "bijlage 2", "a), c), d) Nr. 1")
    signals, passed, back, other = room.rows(26, 44, 32, 38)
    _signals(
        pen,
        part(pen, signals, "b)", "signals" in pen.values),
        "Overschrijdt het gesloten of gesto[…]",
    )

    holds = "passed" in pen.values
    first, second, third = (
        row.inset(0, 1) for row in part(pen, passed, "d) Nr. 4", holds).rows(1, 1, 1)
    )
    words = (
        "fährt nach Vorbeifahrt am Signal",
        "poursuit sa marche, après avoir dépassé le signal",
        "rijdt na voorbijrijden van het sein",
    )
    pen.showing(holds).blanks(first, TRAIN, ("train", 1), words, ("passed", 1), size=TEXT)
    pen.label(
        second,
        "ohne Hauptsignal weiter",
        "sans signal principal",
        "zonder hoofdsein verder",
        size=TEXT,
    )
    slowly = (
        "bis zum Erkennen der Stellung des folgenden Hauptsignals mit höchstens 40 km/h zu fahren",
        "et roule à 40 km/h au plus jusqu'à ce que les indications du signal Hp suivant "
        "soient perçues sans équivoque",
        "en rijdt aan maximum 40 km/h tot de aanduidingen van het volgend sein Hp ondubbelzinnig "
        "kunnen waargenomen worden",
    )
    pen.label(third, *slowly, size=TEXT)
    if holds and "distant" not in pen.values:
        pen.sheet.hatch(third)

    holds = "back_station" in pen.values
    first, second = (row.inset(0, 1) for row in part(pen, back, "d) Nr. 4", holds).rows(1, 1))
    words = (
        "setzt ohne Halt in den Bahnhof",
        "recule sans arrêt dans la gare de",
        "rijdt zonder stilstand in het station",
    )
    pen.showing(holds).blanks(first, TRAIN, ("train", 1), words, ("back_station", 2), size=TEXT)
    words = (
        "bis hinter Ausfahrsignal",
        "jusqu'en amont du signal de sortie",
        "tot opwaarts van het uitritsein",
    )
    mention(pen, second, False, words, ("back_signal", 1), ("zurück", "", "terug"), ("", 1))
    _other(pen, other)


def draw_b(pen: Pen, box: Box) -> None:
    room = _open(pen, box, "B", "bijlagen 3 en 4", "d), e)")
    wrong, signals, other = room.rows(20, 26, 38)
    words = ("Rijdt op tegenspoor van",)
    room = part(pen, wrong, "a)", not pen.blank).inset(0, 2)
    mention(pen, room, False, words, ("from", 1), ("[…]",), ("to", 1))
    room = part(pen, signals, "c) Nr. 2", "signals" in pen.values)
    _signals(pen, room, "overschrijdt […] het gesloten of gestoorde sein Hp […]")
    _other(pen, other)


def _open(pen: Pen, box: Box, letter: str, annex: str, lost: str) -> Box:
    warning, room = around(pen, box, letter, SOURCE.format(annex, lost)).top(19)
    pen.label(pen.sheet.frame(warning.inset(0, 2), THICK).inset(2, 1), *COPY, size=9, bold=True)
    return room


def _signals(pen: Pen, box: Box, words: str) -> None:
    said, names = box.top(7)
    pen.label(said, words, size=9)
    pen.dotted(names, "signals")


def _other(pen: Pen, box: Box) -> None:
    title, words = part(pen, box, "", "remark" in pen.values).top(11)
    pen.label(title, *OTHER, size=TEXT)
    pen.value(words, "remark", size=11, align="left")
