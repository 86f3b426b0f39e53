"""Every action of the grammar, as words with blanks to fill at random."""

import re

from tests.trials.told.judge import TRAINS
from tests.trials.told.ledger import RUBRICS

REPORT = "by=telephone place=3,0 regime=normal towards=Puurs informed=Maes read_back=yes"
RESTART = "delivery=dictated read_back=yes grade=chef movement=large crossings=no-sf05"
ON_SIGHT = "form S422-phone {t} signal=K read_back=yes s378=yes assistance=yes @{q}"
E376 = f"form E376 {{t}} {REPORT} nature={{nature}}"
OBSTRUCTED = "obstructed=yes obstructed_line=52 obstructed_normal={goal}"

# What stands in [brackets] is left out half of the time.
ANNOUNCEMENTS = [
    *(f"{code} {{t}} @{{q}}" for code in ("A", "C", "D", "D", "F", "Am", "Dm", "Kr", "returned")),
    *(f"{code} {{t}} @{{q}}" for code in ("Az", "Amz", "Bz", "Bmz", "Xoz", "Aa")),
    *(f"{code} {{t}} track={{track}} @{{q}}" for code in ("I", "Io", "Ao")),
    *(f"{code} {{t}} signal={{signal}} @{{q}}" for code in ("Sl", "Sg", "Sa")),
    "S {t} signal={signal} aspect=1 @{q}",
    "C {t} banks={t} @{q}",
    "Da {t} [leaves={q}] @{q}",
    "Da {t} stays @{q}",
    "assist {t} [track={rail}] @{q}",
]
CANCELLING = ["E {t} @{q}", "E {t} of={code} @{q}", "E [{t}] of={line} @{q}", "E @{q}"]
WORKING = ["HS @{q}", "RS @{q}", "CCV track={rail} @{q}", "CCV end @{q}"]
DANGERS = [
    *(f"SOS{n} [{{t}}] [track={{rail}}] @{{q}}" for n in (2, 3, 4, 5)),
    *(f"SOS{n} [{{t}}] @{{q}}" for n in (1, 6, 7, 8)),
    "all-clear [{t}] [of={line}] @{q}",
    "close-track [track={rail}] @{q} {reason}",
    "open-track [track={rail}] [of={line}] @{q}",
    "open-track of=E376:{t} @{q}",
]
ANSWERS = {
    "A": "B B B X", "C": "Cz", "D": "Dz", "E": "Ez", "F": "Fz", "S": "Sz", "Am": "Bm Xm",
    "Dm": "Dmz", "HS": "HSz", "RS": "RSz", "Kr": "Krz", "CCV": "CCVz", "Aa": "Ba", "Da": "Daz",
    "Ao": "Bo Xo", "I": "Iz", "Io": "Ioz", "Sl": "Slz", "Sg": "Sgz", "Sa": "Saz", "SOS": "SOSz",
}  # fmt: skip
AGREEING = "agree agree agree decline"
ANSWERING = [
    f"{answer} [{{t}}] @{{q}}"
    for answer in sorted(set(" ".join([*ANSWERS.values(), AGREEING]).split()))
]
HEARD = [f"heard {words}" for words in (*ANNOUNCEMENTS, *CANCELLING, *DANGERS, *ANSWERING)]
HEARD = [words.replace(" @", " nr={number} @") for words in HEARD]
ON_PAPER = [f"heard {code} {{t}} nr={{number}} @{{q}}" for code in ("A", "C", "D", "returned", "E")]
NOTICES = [
    "heard hold {hold} {t} [track={rail}] @{q}",
    "heard lifted {hold} {t} [track={rail}] @{q}",
    "heard restarted {t} @{q}",
    "heard examined {t} @{q}",
    "heard entered {t} nr={number} @{q}",
    "said @{q}",
    "copy-in @{q}",
    "refuse-copy @{q}",
]
VEHICLES = [
    "here {t} [track={track}]",
    "here {t} track={rail}",
    "here {t} @{q}",
    "gone {t}",
    "gone unplaced",
    "renumber {t} as={t}",
    "divide {t} [as={t}] [@{q}]",
    "join {t} with={t} [@{q}]",
    "wagons {t} [track={rail}] [of={t}] @{q}",
    "wagons {t} [track={track}] [of={t}]",
    "not-there {t} [@{q}]",
    "standing {t}",
    "entered {t} [track={rail}] @{q}",
    "radio {t} code=4 [@{q}]",
    "radio {t} code={radio}",
]
TRACKS = [
    "close-track track={place} {reason}",
    "open-track track={place} [{reason}]",
    "hand-over [track={rail}] @{q} Maes",
    "hand-over track={place} Maes",
    "hand-back [@{q}] Maes",
    "collar [{t}] @{q}",
    "collar off @{q}",
    "invite {t} @{q}",
]
REPORTS = [
    f"{E376} [{{rubric}}={{part}}] [@{{q}}]",
    f"{E376} {{rubric}}={{part}} [{{rubric}}={{part}}] [@{{q}}]",
    f"{E376} {OBSTRUCTED} [@{{q}}]",
    f"{E376} [{OBSTRUCTED}] [{{rubric}}={{part}}] section=none [track={{track}}]",
    f"form E377 follows={{form}} {RESTART} [helper={{t}}]",
    f"form E377 {{t}} {RESTART} towards=Puurs regime=normal [@{{q}}]",
    "void-form form={form} Fout",
]
FORMS = [
    ON_SIGHT,
    "form S422 {t} signal={signal} @{q}",
    "form S422 {t} signal={signal} wrong_line=signals speed=40 @{q}",
    "form S422-trilingual {t} signal={signal} [section=none]",
    "form S378 {t} assistance=yes @{q}",
    "form S379 {t} crossings=52/1/100 @{q}",
    "form S421 {t} signal=P light=red [@{q}]",
    "form slip {t} until=Puurs no_posts=yes",
    "form E374 {t} blocked=A from_km=1 to_km=2 [protects=out] @{q}",
    "form E374 follows={form} [driver=Maes] read_back=yes",
    "form E375 {t} stage=order place=16,8 anomaly=Rook read_back=yes [protection=Gesperd] [@{q}]",
    "form E375 follows={form} findings=Niets read_back=yes",
    "form BefehlC {t} speed=30 station=Puurs reason=4",
    "form BefehlA {t} other=Halt",
    "form BefehlB {t} other=Halt",
    "form E286 {t} speed=30",
    "form diversion {t} junction=Puurs no_notices=yes",
    "form M361 {t} place=B4 fault=Lamp grade=chef",
    "printed form={form}",
    "print-failed form={form}",
]
STATEMENTS = [
    "settle @{q}",
    "settle strike={t} [at={anywhere}] @{q}",
    "settle strike={struck} @{q}",
    "settle [out={t}] [in={t}] [track={rail}] @{q}",
    "settle [shunt={q}] [closed={q}] @{q}",
    "heard settle [strike={t}] nr={number} @{q}",
]
PAPER = [
    "sign-on Dubois",
    "sign-off",
    "sign-book Maes",
    "staff role=none Maes",
    "note Regen",
    "fault Lamp",
    "fault signal={signal} [kind=dark]",
    "mended [signal={signal}]",
    "speed-limit speed=20 from=1 to=2 [track={rail}] @{q}",
    "speed-limit end @{q}",
    "warned {t}",
    "read",
    "form S381 {t} @{q}",
    "unseal seal=12",
    "reseal seal=13",
    "void book=1 line={number} chief=Maes Fout",
    "checked",
    "covered {t} [track={rail}] @{q}",
    "remove-cable {t}",
    "read-back {t}",
    "radio-alarm [train={t}] Boom",
    "danger-over [{t}]",
    "driver-waits {t}",
    "closed-untimely [{t}] signal={signal}",
    "repairing {t}",
    "wait-over {t}",
    "instruction chief=Maes Tekst",
]
ENDINGS = [
    "D {t} @{q}",
    "returned {t} @{q}",
    "gone {t}",
    "C {t} @{q}",
    "Dm [{t}] @{q}",
    "join {t} with={t}",
    "open-track [of={line}] @{q}",
    "open-track track={place}",
    "all-clear [of={line}] @{q}",
    "collar off @{q}",
    "hand-back Maes",
    f"form E377 {{t}} {RESTART} towards=Puurs regime=normal",
]
WITH_A_HELPER = [
    "{helper} Aa [{t}] @{post}",
    "{helper} Da {t} {{outcome}} @{post}",
    "{post} A {t} @{q}",
    "{post} Sl {t} signal=A1 @{helper}",
    "{post} Sg {t} signal={{signal}} @{helper}",
    "{helper} Sa {t} signal={{signal}} @{post}",
]
BLANKS = {
    "outcome": ("", "stays", "leaves=7", "leaves=8", "leaves=4", "leaves=5"),
    "nature": ("incident", "distress", "accident"),
    "rubric": RUBRICS,
    "part": ("A", "A", "B", "C", "BC"),
    "track": ("1", "2"),
    "place": ("1", "2", "post"),
    "signal": ("A1", "A3", "K1"),
    "code": ("A", "C", "C", "D", "D", "returned", "Da", "assist"),
    "reason": ("Las", "Boom"),
    "radio": ("1", "3", "11", "12", "20"),
    "hold": ("obstruction", "emerged", "part", "wagons", "fouled", "distress", "protection"),
    "struck": ("works", "obstruction", "emerged", "train", "distress", "SOS3", "SOS5", "closed"),
    "number": range(1, 30),
}


def filled(words, chance, **known):
    """`known` gives the choices for the blanks that depend on the line, or on what has happened."""
    choices = BLANKS | {"t": TRAINS} | known
    words = re.sub(r"\[(.*?)\]", lambda found: chance.choice(("", found[1])), words)
    words = re.sub(r"\{(\w+)\}", lambda found: str(chance.choice(choices[found[1]])), words)
    return " ".join(words.split())
