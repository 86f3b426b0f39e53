"""The code messages of the ground-train radio (HLT 3.X §4). 18 and 19 are reserved."""

from blokpost.text import _

MESSAGES = {
    "1": _("I report on the line"),
    "2": _("I am trying to repair"),
    "3": _("The repair has succeeded"),
    "4": _("I am in distress"),
    "5": _("I ask for the emergency service 100"),
    "6": _("I ask for controller M"),
    "7": _("I ask for controller ES"),
    "8": _("I ask for the fitter"),
    "9": _("I ask for the examiner"),
    "10": _("I ask to speak"),
    "11": _("Stop"),
    "12": _("Run on sight"),
    "13": _("Reduce the permitted speed"),
    "14": _("Message 11, 12 or 13 is lifted"),
    "15": _("Incident on the line"),
    "16": _("Serious incident on the line"),
    "17": _("Call to assist a train in distress"),
    "20": _("Invitation to speak"),
    "24": _("Change to local radio"),
    "28": _("Call for the guard"),
}
STANDING = ("11", "12", "13")
LIFT = "14"
DISTRESS = "4"
REPAIRING = "2"
REPAIRED = "3"
# These count only once the driver has repeated them, and said who he is (HLT 3.X §1, §4.11).
READ_BACK = ("11", "12", LIFT)
