"""Each rule that can refuse, in one sentence for a trainee. docs/rules.md has them in full."""

from blokpost.text import Text, _

RULES = {
    "K6": _("Duty begins and ends with a signature. Without one only emergency messages go out."),
    "K7": _("A fault or a seal is written down, and only a chief may void a line."),
    "K8": _("A chief signs each book."),
    "K9": _("The posts tell each other the time, and report clocks that differ."),
    "B1": _("Only one train may be on a track of a section."),
    "B2": _("No A or B while the track has an open A, an unused B, or a train without D and Dz."),
    "B3": _("B answers an A for that same train, and at once."),
    "B4": _("After an X, wait two minutes or until you are invited."),
    "B5": _("C follows the B, when the train really goes in. D follows the C."),
    "B6": _("Send D only when the whole train is out and the signal behind it is at danger."),
    "B7": _("On single track both directions share one track."),
    "B8": _(
        "An intermediate post accepts no opposing trains on single track, and sends D only after "
        "its own C."
    ),
    "B9": _("E and Ez take back an announcement, but never what has really happened."),
    "B10": _("Towards a junction, A names the train's destination."),
    "P1": _("Send F for a train that is long overdue, and repeat it every 10 minutes."),
    "P2": _("After F the post in rear keeps a collar on its lever until D and Dz."),
    "P3": _("S for a block signal needs the B from the next post."),
    "P4": _("Ba needs a free track, and locks the post's signal until Da and Daz."),
    "P5": _("A bridge opens only when the track is free."),
    "P6": _("Sl comes only after the B."),
    "P7": _("Sg comes after the block announcements, and stands until Sa."),
    "P8": _("C needs the signal's Slz or Sgz, or an S 422."),
    "P9": _("From Am to Dm a shunt holds the track like a train."),
    "P10": _("A post goes out of service, and comes back, only while its sections are free."),
    "P11": _(
        "Under CCV one track serves both directions. Without wrong-line signals, C needs an S 422."
    ),
    "P12": _("Kr, Ao, I and Io never take the place of A and B."),
    "P13": _("An emergency message can always be sent, and is answered by the post that gets it."),
    "H1": _("Every track that a move runs over must be free. In doubt it is occupied."),
    "H2": _("A closed track takes no train until both posts agree that it is free."),
    "H3": _("An emergency message holds its tracks until both posts agree on the all clear."),
    "H4": _("A train in distress gets no D until it may run again or help has gone in."),
    "H5": _("Help goes in only to what needs it, on an S 422 with S 378."),
    "H6": _("A train that comes back frees the track only when it is whole and both posts agree."),
    "H7": _("A train that is reported in a section is there until its D, even without a C."),
    "H8": _(
        "A train that must be stopped and examined goes on only after the report or the all clear."
    ),
    "H9": _("A track stays with its person in charge until he gives it back."),
    "H10": _("A works train enters a closed track on sight, once both posts agree."),
    "T1": _("A train at the post holds its running line against every other train."),
    "T2": _("A station track is given to a train only if it is free and promised to no other."),
    "T3": _("A train takes another number only while nothing is open under the old one."),
    "V1": _("Every vehicle is at one place, until a movement is reported."),
    "V2": _("What a divided train leaves behind holds the track until it is taken away."),
    "V3": _("Wagons hold their track until a train that is there takes them."),
    "V4": _("A wrong report is taken back by the post that made it."),
    "V5": _("After a restore, compare the listed vehicles with the railway."),
    "N1": _("By telephone the same rules hold as over the link."),
    "N2": _("What was heard by telephone is written only once."),
    "N3": _(
        "Books that disagree put the section in dispute until both posts sign the same statement."
    ),
    "N4": _("A train without a B is irregular, and needs its own D and Dz."),
    "N5": _("First check and copy in what your neighbour heard while the program was not running."),
    "N6": _("Words that could mean two lines must name one of them."),
    "N7": _(
        "A computer that replaces another sends only emergency messages until it has the books "
        "back."
    ),
    "R1": _("A speed limit is written with its place, so that each driver can be told."),
    "R2": _("A fault stands until that same fault is reported mended."),
    "R3": _(
        "A faulty level crossing is written with its place, and each driver gets an order for it."
    ),
    "R4": _("The keeper of a level crossing is warned of each train."),
    "F1": _("An S 421 is for a permissive signal, and into a section it needs a free track."),
    "F2": _("An S 422 is for one signal, once. At a block signal it needs the B."),
    "F3": _("An order's number comes last, after the read-back, and is never given twice."),
    "F4": _("Some orders need the driver's number or name."),
    "F5": _("A combined form goes by telephone only, after the points are checked."),
    "F6": _("An order says exactly where it holds, on which track, and at what speed."),
    "F7": _("On an E 376 each ticked rubric has its details, and a spoken one needs a read-back."),
    "F8": _(
        "The rubrics of an E 377 must fit each other, and the track on which the train stands."
    ),
    "F10": _("Protection is given only where nothing is coming, and holds until it is lifted."),
    "F11": _("An issued form can be made void, but never changed."),
    "M1": _("A numbered message gets its number after the read-back."),
    "M2": _("An obstacle is called covered only if its whole track is held and nothing is coming."),
    "M3": _("A radio message counts only after the driver's read-back."),
    "M4": _("A radio alarm is lifted for all trains at once, or train by train."),
    "M5": _("A driver who must wait telephones again after the time that he was given."),
    "M6": _("Only a chief writes the local instruction."),
}
# For a danger on the track that names no rule.
SAFE_WAY = _("A train may be sent on only when its way is safe.")


def rule_in_words(rule: str) -> Text | str:
    """Nothing for a refusal that is no rule, such as words that were not understood."""
    if rule not in RULES:
        return "" if rule else SAFE_WAY
    return _("Rule {rule}: {text}", rule=rule, text=RULES[rule])
