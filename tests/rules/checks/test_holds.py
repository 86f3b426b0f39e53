"""Rules H1 to H8. A step that ends in !RULE is refused by that rule."""

import pytest

from blokpost.duty.handover import handover
from blokpost.duty.reminders import reminders
from blokpost.duty.wording import sentence
from blokpost.rules.actions import Action, parse_action
from blokpost.rules.checks import admission
from blokpost.rules.railway.holds import HoldKind
from blokpost.views import diagram
from tests.support import ON_SIGHT, PROTECT, REPORT, RESTART

CLOSED = "4 HS @3; 3 HSz @4; 4 HS @5; 5 HSz @4"
FAILED = f"enter 1 4 5; 5 form E376 1 {REPORT}"
PROTECTED = f"4 form E374 9 {PROTECT} protects=out @5; 4 form E374 follows=1 read_back=yes"
EXAMINING = "stage=order place=16,800 anomaly=Rook read_back=yes"
FOUND = "findings=Niets read_back=yes"
OBSTRUCTED = (
    REPORT.replace("distress", "incident")
    + " obstructed=yes obstructed_line=52 obstructed_normal=8"
)
BOTH_BA = "Y Aa 16 @7; 7 Ba 16 @Y; Y Aa 16 @8; 8 Ba 16 @Y"
CASES = {
    "H1 nothing over a protection": (
        "double",
        f"""{PROTECTED}; 4 A 1 @5 !F10; 4 Am @5 !F10; 4 CCV track=4-5 @5 !F10; 4 HS @3 !F10
        5 CCV track=4-5 @4 !F10; 5 CCV track=5-4 @4; 4 CCVz @5; enter 2 5 4""",
    ),
    "H1 a B is asked again at its C": (
        "double",
        """4 A 1 @5; 5 B 1 @4; 5 close-track @4 Boom; 4 C 1 @5 !H2
        4 form S422 1 signal=B !H2; 4 entered 1 @5""",
    ),
    "H1 and at its signal": (
        "cabins",
        "OG A 1 @Y; Y B 1 @OG; Y SOS3 @OG; OG Sg 1 @II !H3",
    ),
    "H1 a hold outlives the closing of a post": (
        "double",
        f"{CLOSED}; 4 SOS3 track=4-5 @5; 3 A 1 @5 !H3; enter 2 5 3; 4 RS @5; 5 RSz @4 !H3",
    ),
    "H1 no RS over a protection or an alarm": (
        "double",
        f"""{CLOSED}; 3 SOS2 7 @5; 4 RS @3; 3 RSz @4 !H3; 3 all-clear @5; 5 SOSz @3; 5 agree @3
        3 form E374 9 {PROTECT} @5; 3 form E374 follows=1 read_back=yes; 3 RSz @4 !F10""",
    ),
    "H1 one track for a train": (
        "double",
        "4 A 1 @5; 5 B 1 @4; 5 CCV track=5-4 @4; 4 CCVz @5; 4 A 1 @5 !B2",
    ),
    "H1 and for a shunt": (
        "double",
        "4 Am @5; 5 Bm @4; 5 CCV track=5-4 @4; 4 CCVz @5; 4 Am @5 !B2",
    ),
    "H1 an RS does not hold up what frees the section": (
        "double",
        f"""{CLOSED}; 3 CCV track=3-5 @5; 5 CCVz @3; 4 RS @3; 3 RSz @4 !P10; 3 CCV end @5
        5 CCVz @3; 3 RSz @4""",
    ),
    "H1 no RS under a closure that the post would not know of": (
        "double",
        f"{CLOSED}; 3 close-track @5 Las; 5 agree @3; 4 RS @3; 3 RSz @4 !H2",
    ),
    "H1 a post that is out of service holds nothing": (
        "double",
        f"""4 form E374 9 {PROTECT} @5; {CLOSED}; 4 close-track @5 x !P10; 3 close-track @4 x !P10
        4 form E374 follows=1 read_back=yes !P10; 4 form E376 1 {REPORT} !P10
        4 form E376 1 {REPORT} section=none; 3 SOS3 track=4-3 @4; 5 A 2 @3 !H3; enter 1 3 5""",
    ),
    "H2 a bare E does not open it": (
        "single",
        """7 close-track @8 Las; 7 E @8 !B9; 7 E of=close-track @8; 8 Ez @7
        7 Am @8; 8 Bm @7; 7 close-track @8 Boom; 7 E @8 !N6""",
    ),
    "H2 a works train needs no words about distress": (
        "single",
        """7 close-track @8 Las; 7 assist 900 @8; 8 agree 900 @7
        7 form S422-phone 900 signal=K read_back=yes !F2
        7 form S422-phone 900 signal=K read_back=yes s378=yes; 7 C 900 @8""",
    ),
    "H4 a train that the book does not have": (
        "double",
        f"""4 form E376 5 {REPORT} !F10; 5 form E376 5 {REPORT}; 4 A 1 @5 !H4
        5 form E377 5 {RESTART}; 4 A 1 @5 !H7; 5 A 2 @4 !H7; leave 5 5 4; enter 1 4 5""",
    ),
    "H4 or that only an SOS4 has": (
        "single",
        f"""8 SOS4 5 @7; 7 SOSz @8; 8 D 5 @7 !B5; 8 form S422-phone 2 {ON_SIGHT} @7; 8 C 2 @7
        leave 5 7 8; 8 returned 2 @7; 7 agree 2 @8; enter 1 7 8""",
    ),
    "H2 one track of two": (
        "double",
        """4 close-track track=4-5 @5 Las; 5 decline @4; 4 A 1 @5 !H2; enter 2 5 4
        5 open-track @4; 4 decline @5; 4 A 1 @5 !H2; 5 open-track @4; 4 agree @5; 4 A 1 @5""",
    ),
    "H2 closures end apart": (
        "single",
        """7 close-track @8 Las; 8 agree @7; 7 close-track @8 Boom; 8 agree @7; 7 open-track @8 !N6
        7 open-track @8 boom; 8 agree @7; 7 A 1 @8 !H2; 8 open-track @7; 7 agree @8; 7 A 1 @8
        7 open-track @8 !H2""",
    ),
    "H2 two closures under one number": (
        'name = "L"\n[[post]]\nid = "1"\n[[post]]\nid = "2"\n[[section]]\nfrom = "1"\nto = "2"\n'
        "tracks = 2\nminutes = 4",
        """cut 1 2; 1 close-track track=1-2 @2 Las; 2 close-track track=1-2 @1 Boom; mend 1 2
        2 open-track of=close-track:4 @1 !N6; 2 open-track of=close-track:4@1 @1
        1 agree of=open-track @2; 1 open-track of=4@1 @2 !H2; 1 open-track of=4@2 @2""",
    ),
    "H2 and when that number has come round": (
        "single",
        "7 close-track @8 Las; 8 agree @7;"
        + "7 note x;" * 49
        + """7 close-track @8 Boom; 8 agree @7; 7 open-track of=3 @8 !N6; 7 open-track @8 Las
        8 agree @7; 8 A 1 @7 !H2; 7 open-track @8; 8 agree @7; 8 A 1 @7""",
    ),
    "H2 both closed, one opened": (
        "double",
        """4 close-track @5 Brug; 5 agree @4; 4 open-track track=5-4 @5; 5 agree @4
        4 A 1 @5 !H2; enter 2 5 4; 4 open-track track=5-4 @5 !H2
        4 open-track @5; 5 agree @4; 4 A 1 @5""",
    ),
    "H2 a works train": (
        "single",
        f"""7 assist 900 @8 !H5; 7 close-track @8 Ballast; 8 agree @7
        7 form S422-phone 900 {ON_SIGHT} @8 !H5; 7 assist 900 @8; 8 agree 900 @7; 7 C 900 @8 !H5
        7 form S422-phone 900 {ON_SIGHT} @8; 7 C 900 @8; 8 Cz 900 @7
        7 open-track @8; 8 agree @7; 7 A 1 @8 !B2; 7 returned 900 @8; 8 agree 900 @7; 7 A 1 @8""",
    ),
    "H2 an obstruction outlives the restart": (
        "double",
        f"""enter 1 4 5
        5 form E376 1 {REPORT} obstructed=yes obstructed_line=52 obstructed_normal="Blok 4"
        5 A 2 @4 !H2; 5 form E377 1 {RESTART}; leave 1 4 5; enter 3 4 5; 5 A 2 @4 !H2
        4 open-track @5; 5 A 2 @4 !H2; 5 agree @4; enter 2 5 4""",
    ),
    "H2 an obstruction that names no post holds both": (
        "double",
        f"""enter 1 4 5
        5 form E376 1 {REPORT} obstructed=yes obstructed_line=52 obstructed_wrong=Gent
        5 form E377 1 {RESTART}; leave 1 4 5; 4 A 3 @5 !H2; 5 A 2 @4 !H2""",
    ),
    "H2 obstructions go by their trains": (
        "single",
        f"""7 form E376 1 {OBSTRUCTED} @8; 7 form E376 2 {OBSTRUCTED} @8; 8 open-track @7 !N6
        8 open-track of=e376:2 @7; 7 agree @8; 7 A 3 @8 !H2; 7 open-track @8; 8 agree @7
        7 A 3 @8""",
    ),
    "H3 its D does not end it": (
        "double",
        """4 SOS5 9 track=4-5 @5; 5 SOSz @4; enter 2 5 4; leave 9 4 5; 4 A 1 @5 !H3
        5 all-clear @4; 4 decline @5; 4 A 1 @5 !H3; 5 all-clear 9 @4; 4 agree 9 @5; 4 A 1 @5""",
    ),
    "H3 a repeated alarm ends once, another apart": (
        "single",
        """7 SOS3 1 @8; 7 SOS3 1 @8; 7 SOS2 1 @8; 8 SOSz @7 !N6; 8 SOSz of=SOS2 @7; 8 SOSz @7
        8 SOSz @7; 7 all-clear @8 !N6; 7 all-clear of=SOS3 @8; 8 agree @7; 7 A 2 @8 !H3
        8 all-clear @7; 7 agree @8; 7 A 2 @8; 7 all-clear @8 !H3""",
    ),
    "H3 for information": ("double", "4 SOS3 track=none @5; 4 SOS7 @5; enter 1 4 5"),
    "H3 from a siding": (
        "siding",
        """Y SOS3 @7; 7 A 1 @8 !H3; 8 A 2 @7 !H3; Y all-clear @7; 7 agree @Y; 7 A 1 @8
        8 B 1 @7 !H3; Y all-clear @8; 8 agree @Y; 8 B 1 @7""",
    ),
    "H3 from a cabin": ("cabins", "II SOS5 7 @OG; OG A 1 @Y !H3; enter 2 X OG"),
    "H4 known at both posts": (
        "double",
        f"""enter 1 4 5; 4 form E376 1 {REPORT}; 5 D 1 @4 !H4; 4 returned 1 @5 !H4
        5 form E377 1 {RESTART} !H5; 4 form E377 1 {RESTART}; leave 1 4 5; enter 2 4 5""",
    ),
    "H4 by SOS4": (
        "double",
        f"""enter 1 4 5; 5 SOS4 1 @4; 4 SOSz @5; 5 D 1 @4 !H4; 5 form E377 1 {RESTART}
        5 void-form form=1 Fout; 5 D 1 @4 !H4; 5 form E377 1 {RESTART}; leave 1 4 5; enter 2 4 5""",
    ),
    "H4 on the train, whichever track is named": (
        "double",
        "enter 1 4 5; 5 SOS4 1 track=5-4 @4; 5 D 1 @4 !H4",
    ),
    "H4 recorded at both posts": (
        "double",
        f"""{FAILED}; 4 form E376 1 {REPORT}; 5 form E377 1 {RESTART} !H5
        4 form E377 1 {RESTART}; leave 1 4 5; enter 2 4 5""",
    ),
    "H4 a D that crossed it frees nothing": (
        "double",
        f"enter 1 4 5; 5 D 1 @4; 4 form E376 1 {REPORT}; 4 Dz 1 @5 !H4",
    ),
    "H5 taken out by its helper": (
        "double",
        f"""{FAILED}; 5 form S422-phone 2 {ON_SIGHT} @4; 5 form E377 1 {RESTART} !F2
        4 assist 3 @5 !F2; 5 C 2 @4; 4 Cz 2 @5; 5 form E377 1 {RESTART} !H5; enter 7 5 4
        leave 1 4 5; 4 A 3 @5 !B7; 5 D 2 @4 !B5; 5 returned 2 @4; 4 agree 2 @5; enter 3 4 5""",
    ),
    "H5 restarted with its helper": (
        "double",
        f"""{FAILED}; 4 assist 2 @5; 5 decline 2 @4; 4 form S422-phone 2 {ON_SIGHT} @5 !H5
        4 assist 2 @5; 5 agree 2 @4; 5 form E377 1 {RESTART} !H5
        4 form S422-phone 2 {ON_SIGHT} @5; 4 C 2 @5; 5 Cz 2 @4; 5 form E377 1 helper=2 {RESTART}
        leave 1 4 5; 4 A 3 @5 !B2; leave 2 4 5; enter 3 4 5""",
    ),
    "H5 no restart under a protection": (
        "double",
        f"""{FAILED}; 4 form E374 1 {PROTECT}; 4 form E374 follows=1 read_back=yes
        5 form E377 1 {RESTART} !F10; 5 form S422-phone 1 signal=hand read_back=yes !F10
        5 form S422-phone 2 {ON_SIGHT} @4 !F10""",
    ),
    "H5 no restart of a train that the book does not have": (
        "single",
        f"""7 close-track @8 Las; 7 form E377 1 {RESTART} @8 !H2; 7 settle @8
        7 form E377 1 {RESTART} !N3""",
    ),
    "H5 not onto another track than he asked for": (
        "double",
        f"""{FAILED}; 5 close-track @4 Las; 5 assist 2 track=5-4 @4
        5 form S422-phone 2 {ON_SIGHT} @4 !H5""",
    ),
    "H5 the order outlives an E on its C": (
        "double",
        f"""{FAILED}; 5 form S422-phone 2 {ON_SIGHT} @4; 5 C 2 @4; 5 E 2 @4; 4 Ez 2 @5
        5 D 1 @4 !H4; 5 form E377 1 {RESTART} !F2; 5 void-form form=2 Terug
        5 form E377 1 {RESTART}""",
    ),
    "H6 only where it went in": (
        "single",
        """7 returned 1 @8 !H6; enter 1 7 8; 8 returned 1 @7 !H6; 7 returned 1 @8; 8 decline 1 @7
        7 A 2 @8 !B2; 7 returned 1 @8; 8 agree 1 @7; 7 A 2 @8""",
    ),
    "H6 a banking engine": (
        "single",
        """7 C 900 banks=1 @8 !H6; enter 1 7 8; 7 C 900 banks=1 @8; 8 Cz 900 @7; wait 6
        7 C 901 banks=1 @8 !H6; leave 1 7 8; 8 A 2 @7 !B7; 7 returned 900 @8; 8 agree @7
        8 A 2 @7""",
    ),
    "H7 it stays": (
        "siding",
        f"""{BOTH_BA}; Y Da 16 stays @7; 7 Daz @Y; Y Da 16 stays @8; 8 Daz @Y; enter 1 7 8""",
    ),
    "H7 nobody says where it is": (
        "siding",
        f"""{BOTH_BA}; Y Da @7; 7 Daz @Y; Y Da 16 @8; 8 Daz @Y; 7 A 1 @8 !H7
        leave 16 8 7; enter 1 7 8""",
    ),
    "H7 only the post ahead reports it": (
        "siding",
        f"""{BOTH_BA}; Y Da 16 leaves=3 @7 !input; Y Da 16 leaves=8 @7; 7 Daz @Y
        Y Da 16 leaves=8 @8; 8 Daz @Y; 7 D 16 @8 !B5; leave 16 7 8; 8 E 16 @7; 7 Ez 16 @8
        7 A 1 @8 !H7""",
    ),
    "H7 and goes back in": (
        "siding",
        """Y Aa 16 @7; 7 Ba @Y; Y Da 16 leaves=8 @7; 7 Daz @Y; 8 F 16 @7; 7 Fz @8
        Y Aa 16 @7; 7 Ba @Y; Y Da 16 stays @7; 7 Daz @Y; enter 1 7 8""",
    ),
    "H7 a second time, while its D waits": (
        "double-siding",
        """Y Aa 16 @4; 4 Ba @Y; Y Da 16 @4; 4 Daz @Y; Y Aa 16 @4; 4 Ba @Y; 5 D 16 @4; Y Da 16 @4
        4 Daz @Y; 4 Dz @5; 4 A 1 @5 !H7; leave 16 4 5; enter 1 4 5""",
    ),
    "H7 on double track": (
        "double-siding",
        """Y Aa 16 @4; 4 Ba @Y; Y Da 16 leaves=5 @4; 4 Daz @Y; 4 A 1 @5 !H7; enter 2 5 4
        leave 16 4 5; enter 1 4 5""",
    ),
    "H7 its D was already sent": (
        "siding",
        """enter 16 7 8; 8 D 16 @7; Y Aa 16 @7; 7 Ba @Y; Y Da 16 leaves=8 @7; 7 Daz @Y
        7 Dz 16 @8; 7 A 1 @8 !H7; 8 A 2 @7 !H7""",
    ),
    "H8 until the report": (
        "double",
        f"""enter 1 3 4; 3 SOS1 1 @4; 4 SOSz @3; 4 A 1 @5 !H8; leave 1 3 4; enter 2 3 4
        4 A 1 @5 !H8; 4 form E375 1 {EXAMINING}; 4 A 1 @5 !H8
        4 form E375 follows=1 findings=Niets read_back=yes; 4 A 1 @5; 3 all-clear @4 !H3""",
    ),
    "H8 whatever arrives": (
        "double",
        "enter 1 3 4; 3 SOS1 @4; 4 A 1 @5 !H8; 4 all-clear @3; 3 agree @4; 4 A 1 @5",
    ),
    "H8 without a number it stays on the train that came": (
        "double",
        """enter 1 3 4; 3 SOS1 @4; 4 SOSz @3; leave 1 3 4; enter 2 3 4; leave 2 3 4; 4 A 1 @5 !H8
        4 settle @3; 3 settle @4; 4 A 1 @5 !H8; 4 renumber 1 as=7; 4 A 7 @5 !H8""",
    ),
    "H8 a report on another train ends nothing": (
        "double",
        f"""enter 1 3 4; enter 2 5 4; 3 SOS1 @4; 4 SOSz @3; 4 form E375 2 {EXAMINING}
        4 form E375 follows=1 {FOUND}; 3 form E375 9 {EXAMINING}; 3 form E375 follows=1 {FOUND}
        4 A 1 @5 !H8; 4 form E375 1 {EXAMINING}; 4 form E375 follows=3 {FOUND}; 4 A 1 @5""",
    ),
    "H8 the report that freed a train is not voided behind it": (
        "double",
        f"""enter 1 3 4; 3 SOS1 1 @4; 4 SOSz @3; 4 form E375 1 {EXAMINING}
        4 form E375 follows=1 {FOUND}; 4 void-form form=2 Fout !H8; 3 SOS1 1 @4; 4 SOSz @3
        4 void-form form=2 Fout; 4 A 1 @5 !H8""",
    ),
    "H5 a helper does not enter once its leave is cancelled": (
        "single",
        f"""enter 38 7 8; 7 form E376 38 {REPORT}; 8 assist 17 @7; 7 agree 17 @8
        8 form S422-phone 17 {ON_SIGHT} @7; 7 E 17 @8; 8 Ez 17 @7; 8 C 17 @7 !H5""",
    ),
    "H2 an obstruction on both tracks is opened one at a time": (
        "paper",
        """4 heard hold obstruction 1 @5; 4 open-track 4-5 @5 !H2; 4 open-track track=4-5 @5
        4 heard agree nr=6 @5; 4 A 2 @5; 4 heard A 7 nr=9 @5; 4 B 7 @5 !H2""",
    ),
    "H1 a hold that was heard without its train is not lifted with another": (
        "paper",
        """4 heard hold protection @5; 4 heard hold protection 1 @5
        4 heard lifted protection 1 @5; 4 A 2 @5 !F10; 4 heard lifted protection @5; 4 A 2 @5""",
    ),
    "P2 one train's collar is not another": (
        "double",
        "enter 1 4 5; 4 collar 1 @5; 4 collar @5; 4 collar 1 off @5 !P2",
    ),
    "F10 an E 375 protects until it is lifted": (
        "double",
        f"""enter 1 4 5; enter 2 5 4; 4 form E375 1 {EXAMINING} protection=Nevenspoor !F10
        leave 2 5 4; 4 form E375 1 {EXAMINING} protection=Nevenspoor; 4 void-form form=1 x !F10
        4 form E375 follows=1 findings=Niets read_back=yes; 5 A 3 @4 !F10
        4 form E375 follows=2 driver=Maes read_back=yes; 5 A 3 @4""",
    ),
    "F10 an E 375 without protection": (
        "double",
        f"enter 1 4 5; 4 form E375 1 {EXAMINING} protection=Geen; enter 2 5 4",
    ),
    "F2 the wrong line is held": (
        "double",
        """4 A 1 @5; 5 B 1 @4; 4 form S422 1 signal=B wrong_line=signals speed=40; 5 A 2 @4 !F2
        4 C 1 @5; 5 A 2 @4 !B7; 5 Cz 1 @4; leave 1 4 5; enter 2 5 4; enter 3 4 5""",
    ),
    "F2 and no signal for the other track": (
        "cabins",
        """OG A 1 @Y; Y B 1 @OG; OG form S422 1 signal=K1 wrong_line=signals speed=40
        OG Sg 1 @II !F2""",
    ),
    "F2 not by telephone": (
        "paper",
        "4 A 1 @5; 4 heard B 1 nr=2 @5; 4 form S422 1 signal=B wrong_line=signals speed=40 !F2",
    ),
    "F2 at the office": (
        "slot",
        """8 A 1 @7; 7 B 1 @8; M form S422 1 signal=A1 !F2; 8 Sl 1 @M; M Slz 1 @8
        cut 8 M; M form S422 1 signal=A1 !F2; mend 8 M; M form S422 1 signal=A1
        7 E 1 @8; 8 Ez 1 @7; 7 A 2 @8 !F2; M void-form form=1 Terug
        M form S422 1 signal=A1 !F2; 7 A 2 @8""",
    ),
    "F2 at the cabin": (
        "cabins",
        """OG A 1 @Y; Y B 1 @OG; OG Sg 1 @II; II Sgz 1 @OG
        II form S422 1 signal=K1 wrong_line=signals speed=40 !F2; II form S422 1 signal=K1
        OG C 1 @Y; Y Cz 1 @OG; II Sa 1 @OG; OG Saz 1 @II; leave 1 OG Y; OG A 2 @Y""",
    ),
    "N6 E spares F": (
        "double",
        """enter 1 4 5; 5 F 1 @4; 4 Fz 1 @5; 5 E 1 of=F @4; 4 Ez 1 @5; 4 A 2 @5 !B2
        4 E 1 of=Dm @5 !B9; 4 E 1 of=what @5 !input""",
    ),
    "N6 but F goes with its C": (
        "double",
        "enter 1 4 5; 5 F 1 @4; 4 Fz 1 @5; 4 E 1 @5; 5 Ez 1 @4; 4 C 1 @5",
    ),
    "P7 no new B under a signal that is still clear": (
        "cabins",
        "OG A 1 @Y; Y B 1 @OG; OG Sg 1 @II; II Sgz 1 @OG; OG E 1 @Y; Y Ez 1 @OG; OG A 1 @Y !P7",
    ),
    "N6 a false alarm": ("double", "4 SOS3 @5; 4 E @5 !B9; 4 E of=SOS @5; 5 Ez @4; enter 1 4 5"),
    "N6 two questions": (
        "single",
        """enter 1 7 8; 7 close-track @8 Las; 7 returned 1 @8; 8 agree @7 !N6; 8 agree 1 @7
        8 agree @7""",
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_what_a_hold_allows_and_refuses(railway, case):
    line, steps = CASES[case]
    railway(line).do(steps)


def test_every_kind_has_a_row_that_the_diagram_can_show():
    assert set(admission.ROWS) == set(HoldKind)
    assert {row.state for row in admission.ROWS.values()} <= {"", *diagram.STATES}


@pytest.mark.parametrize(
    ("steps", "state", "words"),
    [
        (PROTECTED, "protected", "protected"),
        ("5 close-track track=4-5 @4 <b>Las</b>", "works", "(<b>Las</b>)"),
        ("5 SOS3 track=4-5 @4; 4 SOSz @5", "danger", "running back"),
        (FAILED, "distress", "train 1 is in distress"),
        ("4 A 1 @5; 5 B 1 @4; 4 form S422 1 signal=B; 4 E 1 @5; 5 Ez 1 @4", "accepted", "order"),
    ],
)
def test_diagram_and_handover_show_a_hold_at_both_posts(railway, steps, state, words):
    line = railway("double")
    line.do(f"{steps}; restart 4; restart 5")
    assert line.shown("4") == ["free", "free", state, "free"]
    assert line.shown("5") == ["free", state]
    for post in "45":
        assert any(words in str(text) for text in handover(line.posts[post].scene()))


def test_help_and_banking_are_not_irregular_and_our_entries_are_marked(railway):
    line = railway("double")
    line.do(CASES["H5 taken out by its helper"][1] + "; 4 C 9 banks=3 @5")
    for post in "45":
        books = line.posts[post].books
        margins = {(x.announcement, x.train): str(books.margin(x)) for x in line.lines(post)}
        assert not any(x.flag or x.struck for x in line.lines(post))
        assert "own entry" in margins["returned", "2"]
        assert "track 4-5, on sight, to assist train 1" in margins["C", "2"]
        assert "banking train 3" in margins["C", "9"]


def test_a_leave_shows_as_asked_and_does_not_hide_the_closure(railway):
    line = railway("double")
    said = line.do("4 close-track @5 Las").entries[0].message
    assert str(sentence(line.line, said)) == "I am closing the track. (all tracks, Las)"

    def track():
        shown = diagram.strips(line.posts["5"].scene())[0].tracks[1]
        return shown.state, [movement.state for movement in shown.movements]

    line.do("4 assist 900 track=4-5 @5")
    assert track() == ("works", ["asked"])
    line.do("5 agree 900 @4")
    assert track() == ("works", ["accepted"])


def test_returned_takes_the_confirmations_of_b6(railway):
    line = railway("single")
    line.do("enter 1 7 8")
    assert line.act("7", Action("returned", "1", "8")).refusal.rule == "B6"


@pytest.mark.parametrize("sender", ["7 SOS3 @8", "8 SOS3 @7", "7 SOS3 @Y", "7 SOS3 @8; 7 SOS3 @8"])
def test_an_alarm_reaches_an_open_siding_once(railway, sender):
    line = railway("siding")
    line.do(f"{BOTH_BA}; {sender}")
    assert [x.announcement for x in line.lines("Y")].count("SOS3") == 1
    assert line.shown("7") == line.shown("8") == ["danger"]


def test_an_alarm_from_a_paper_post_is_passed_on_to_the_bridge(railway):
    from blokpost.samples import text_of

    line = railway(text_of("bridge").replace('id = "2"', 'id = "2"\npaper = true'))
    line.do("W Aa @1; 1 Ba @W; 1 heard SOS3 nr=4 @2; 1 SOSz @2")
    assert [x.announcement for x in line.lines("W")] == ["Aa", "SOS3"]


def test_a_siding_with_its_ba_is_to_be_warned_of_a_closure(railway):
    line = railway("siding")
    line.do(f"{BOTH_BA}; 8 close-track @7 Boom")
    assert str(next(reminders(line.posts["7"].scene())).message).startswith("Warn Station Y")


def test_a_permission_that_an_alarm_overtakes_is_urgent_at_both_posts(railway):
    line = railway("single")
    line.do("7 A 1 @8; 8 B 1 @7; 8 SOS3 @7")
    for post in "78":
        first = next(reminders(line.posts[post].scene()))
        assert (first.urgent, first.action.verb, str(first.message)[:12]) == (
            True,
            "E",
            "Stop train 1",
        )


@pytest.mark.parametrize(
    "steps",
    [
        PROTECTED,
        "5 close-track @4 Las",
        "5 SOS2 8 @4",
        "4 SOS4 @5",
        f"enter 1 4 5; 4 form E376 1 {REPORT}",
    ],
)
def test_a_reminder_leads_to_the_end_of_its_hold(railway, steps):
    line = railway("double")
    line.do(steps)
    [action] = [r.action for r in reminders(line.posts["4"].scene()) if r.rule[0] in "FH"]
    more = {"E374": "driver=Maes read_back=yes", "E377": RESTART}.get(action.text, "")
    line.do(f"4 {action} {more}")
    if not more:
        line.do("5 agree @4")
    assert set(line.shown("4") + line.shown("5")) <= {"free", "occupied"}


@pytest.mark.parametrize(
    ("typed", "details", "reason"),
    [
        ("close-track track=4-5 @5 Rail 3 @ km=4", {"track": "4-5"}, "Rail 3 @ km=4"),
        ("CLOSE-TRACK Gebroken rail track=4-5 @5", {"track": "4-5"}, "Gebroken rail"),
        ('close-track @ 5 "Boom"', {}, "Boom"),
        ('close-track @5 Buis van 2"', {}, 'Buis van 2"'),
    ],
)
def test_a_reason_is_free_text(typed, details, reason):
    action = parse_action(typed)
    assert (action.peer, action.details, action.text) == ("5", details, reason)
    assert parse_action(str(action)) == action


def test_nobody_telephones_that_a_protection_is_lifted_while_its_like_stands(railway):
    line = railway("double")
    line.do(f"""cut 4 5; 4 form E374 9 {PROTECT} @5; 4 form E374 follows=1 read_back=yes
        4 form E375 9 {EXAMINING} protection=Gesperd @5; 5 heard hold protection 9 @4; 4 said @5
        4 form E374 follows=2 read_back=yes driver=Jan""")
    assert line.posts["4"].calls() == []
    line.do("mend 4 5")
    assert line.held("5") == line.held("4") == ["protection 9 4>5", "protection 9 5>4"]
