"""A trainee who does what he is told."""

from blokpost.duty.reminders import reminders
from blokpost.views import offers

REPORT = "by=hand nature=distress place=16,800 regime=normal towards=Puurs"
# What he does when he is told this.
TOLD = {
    "1628 telephones": ["SOS4 1628 @3", f"form E376 1628 {REPORT}"],
    "made a repair": [
        "form E377 follows=1 delivery=handed grade=chef movement=large crossings=no-sf05"
    ],
    "a broken rail": ["close-track track=4-5 @5 Broken rail"],
    "rail is mended": ["open-track @5"],
    "running back": ["SOS3 1628 @3"],
    "stands secured": ["all-clear @3"],
    "60 telephones": [f"form E376 60 {REPORT}"],
    "Engine 17 stands": ["form S422 17 signal=K assistance=yes on_sight=60 @7", "C 17 @7"],
    "Engine 17 is back": ["returned 17 @7", "D 60 @7"],
    "left engine 50": ["here 50 @5"],
    "has been put away": ["gone 50"],
    "saw no tail": ["SOS2 1628 @3"],
    "K9 towards": ["form S422 60 signal=K9 @9"],
}
# What he must have seen of a train before each step.
SEEN = {
    "D": ("has passed, with", "stands on", "stands at", "has ended"),
    "A": ("is at your", "stands on", "stands at", "has left your"),
}


def steps(practice):
    """What he would do now, as typed actions."""
    scene, seen = practice.post.scene(), " ".join(map(str, practice.sights()))
    for peer, said in list(practice.session.telephoned[scene.post]):
        yield f"heard {said.code} {said.train} nr={said.number} @{peer}"
    yield from (
        str(a.action) for q in offers.questions(scene) if not q.exchange.mine for a in q.answers
    )
    yield from (str(r.action) for r in reminders(scene) if r.rule == "P1")
    yield from (typed for words, actions in TOLD.items() if words in seen for typed in actions)
    for offer in offers.next_steps(scene):
        verb, train, peer = offer.action.verb, offer.train, offer.action.peer
        if verb == "I":
            yield f"I {train} track={1 + (peer == '9')} @{peer}"
        elif not offer.aside and any(f"{train} {w}" in seen for w in SEEN.get(verb, SEEN["A"])):
            yield f"{verb} {train} @{peer}"


def work(practice, clock, until=lambda: False):
    """A real second a turn."""
    for _second in range(600):
        clock.advance(1000)
        practice.pump()
        if practice.finished or until():
            return
        for typed in list(steps(practice)):
            practice.act(typed)
    raise AssertionError([str(text) for text in practice.sights()])
