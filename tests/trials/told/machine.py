"""The state machine: signalmen who try anything, and keep what the program accepts."""

import re
from collections import Counter
from random import Random

from hypothesis import HealthCheck, Phase, Verbosity, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, rule, run_state_machine_as_test

from tests.trials.told import grammar
from tests.trials.told.judge import TRAINS, Trial, shrunk

LINES = (
    "double",
    "single",
    "intermediate",
    "crossing",
    "siding",
    "four",
    "double-siding",
    "cabins",
    "slot",
)
TRIES = 5
# Hypothesis stops at a fault, so a long run is made in batches of this many.
BATCH = 25
NAMES = {train + part for train in TRAINS for part in ("", "/2", "/3")}
# Every rule, as often as it should come up.
MOVES = []


def verb_of(words):
    first, second, *_rest = [*words.removeprefix("heard ").split(), ""]
    return f"form {second}" if first == "form" else first


def move(weight):
    """Hypothesis keeps to a few rules in each run. So each is followed by two of any kind."""

    def as_rule(function):
        MOVES.extend([function] * weight)

        @rule(number=st.integers(0, 2**32))
        def step(self, number):
            self.chance.seed(number + self.chance.getrandbits(64))
            for each in (function, *self.chance.choices(MOVES, k=2)):
                each(self, self.chance)

        return step

    return as_rule


def trying(weight, family):
    return move(weight)(lambda self, chance: self.attempt(chance, chance.choice(family)))


class Signalmen(RuleBasedStateMachine):
    lines = LINES
    # Steps that match this are left out, to look past a fault that is known.
    without = ""
    # Over all runs: each verb as it was tried and accepted. In this batch: the failed scripts.
    drawn, accepted, failures = Counter(), Counter(), []

    @initialize(number=st.integers(0, 2**32))
    def open(self, number):
        self.chance = Random(number)
        self.trial, self.open_questions = Trial(self.chance.choice(self.lines)), []
        self.numbered, self.forms = ["A:1"], dict.fromkeys(self.trial.posts, 1)

    def teardown(self):
        if hasattr(self, "trial"):
            self.trial.close()

    def do(self, step):
        if self.without and re.search(self.without, step):
            return False
        first, words = step.split(" ", 1)
        verb = verb_of(words) if first in self.trial.posts else first
        self.drawn[verb] += 1
        try:
            if not self.trial.do(step):
                return False
            self.trial.judge()
        except Exception:
            self.failures.append((self.trial.name, self.trial.script))
            raise
        self.accepted[verb] += 1
        return True

    def pair(self, chance):
        """Two posts, most often two that work with each other."""
        trial = self.trial
        post = chance.choice(list(trial.posts))
        near = trial.posts[post].scene().partners * 8
        return post, chance.choice([*near, *(other for other in trial.posts if other != post)])

    def fill(self, chance, words, post, peer, train=""):
        """`train` is the first that the words name."""
        ledger = self.trial.ledgers.get(post)
        known = sorted({thing.name for thing in ledger.things} & NAMES) if ledger else []
        return grammar.filled(
            words.replace("{t}", train, 1) if train else words,
            chance,
            t=[*TRAINS, *known],
            q=[peer],
            rail=[f"{post}-{peer}", f"{peer}-{post}"],
            goal=[post, peer, "Puurs"],
            anywhere=[post, peer, "none"],
            line=self.numbered[-6:],
            form=range(max(1, self.forms[post] - 1), self.forms[post] + 1),
        )

    def subject(self, chance):
        """A post, a neighbour and a train. Most often it is something that stands."""
        standing = sorted(
            (post, thing.peer, thing.name if thing.name in NAMES else "")
            for post, ledger in self.trial.ledgers.items()
            for thing in ledger.things
        )
        if not standing or chance.random() < 0.35:
            return *self.pair(chance), ""
        post, peer, train = chance.choice(standing)
        return post, peer or chance.choice(self.trial.posts[post].scene().partners), train

    def attempt(self, chance, words):
        for _try in range(TRIES):
            post, peer, train = self.subject(chance)
            if self.say(chance, f"{post} {self.fill(chance, words, post, peer, train)}"):
                if words == "sign-off":
                    self.do(f"{post} SOS7 @{peer}")
                    self.do(f"{post} sign-on Peeters")
                return

    def say(self, chance, step, answered=0.8):
        """One action. As a rule it is telephoned where the link is down, and then answered."""
        self.trial.written.clear()
        if not self.do(step):
            return False
        for post, entry in list(self.trial.written):
            self.forms[post] = getattr(entry, "serial", self.forms[post])
            if type(entry).__name__ not in ("Announced", "Answered") or not entry.mine:
                continue
            said, peer = entry.message, entry.peer
            if frozenset((post, peer)) in self.trial.cuts and chance.random() < 0.7:
                named = said.target and f"of={said.target.code}:{said.target.number}"
                track = said.details.track and f"track={said.details.track}"
                words = (said.code, said.train, named, track, "end" * said.details.end)
                self.do(f"{peer} heard {' '.join(filter(None, words))} nr={said.number} @{post}")
            if type(entry).__name__ == "Announced":
                self.numbered.append(f"{said.code}:{said.number}")
                self.open_questions.append((peer, said.code, said.train, post))
                if chance.random() < answered:
                    self.answer(chance, *self.open_questions.pop())
        return True

    def answer(self, chance, post, code, train, peer):
        answers = grammar.ANSWERS.get(code.rstrip("12345678"), grammar.AGREEING).split()
        for answer in dict.fromkeys((chance.choice(answers), answers[-1])):
            if self.say(chance, " ".join(filter(None, (post, answer, train, f"@{peer}")))):
                return

    announce = trying(5, grammar.ANNOUNCEMENTS)
    cancel = trying(5, grammar.CANCELLING)
    change_the_working = trying(1, grammar.WORKING)
    warn_or_clear = trying(2, grammar.DANGERS)
    answer_anything = trying(1, grammar.ANSWERING)
    hear = trying(1, grammar.HEARD)
    take_note = trying(1, grammar.NOTICES)
    report_a_vehicle = trying(5, grammar.VEHICLES)
    work_a_track = trying(2, grammar.TRACKS)
    take_a_drivers_report = trying(3, grammar.REPORTS)
    write_a_form = trying(2, grammar.FORMS)
    sign_alone = trying(1, grammar.STATEMENTS)
    keep_the_book = trying(1, grammar.PAPER)

    # The likely sequences, without which few trains would run, and little would ever end.

    @move(5)
    def send_a_train(self, chance):
        for _try in range(TRIES):
            post, peer = self.pair(chance)
            train = self.fill(chance, "{t}", post, peer)
            if self.say(chance, f"{post} A {train} @{peer}", 1):
                if chance.random() < 0.8:
                    self.say(chance, f"{post} C {train} @{peer}")
                return

    @move(8)
    def end_something(self, chance):
        post, peer, train = self.subject(chance)
        for words in chance.sample(grammar.ENDINGS, len(grammar.ENDINGS)):
            if self.say(chance, f"{post} {self.fill(chance, words, post, peer, train)}"):
                return

    @move(1)
    def work_with_a_siding_or_cabin(self, chance):
        post, peer, train = self.subject(chance)
        for helper in self.trial.line.helpers(post):
            for words in grammar.WITH_A_HELPER:
                step = words.format(post=post, helper=helper, t=train or "1", q=peer)
                self.say(chance, grammar.filled(step, chance))

    @move(1)
    def send_help(self, chance):
        post, peer = self.pair(chance)
        train = chance.choice(TRAINS)
        for words in ("assist {t} @{q}", grammar.ON_SIGHT, "C {t} @{q}"):
            self.say(chance, f"{post} {words.format(t=train, q=peer)}", 1)

    @move(2)
    def close_or_resume(self, chance):
        post, code = chance.choice(self.trial.row.posts), chance.choice(("HS", "HS", "RS"))
        for peer in self.trial.posts[post].scene().neighbours:
            self.say(chance, f"{post} {code} @{peer}", 0.95)

    @move(3)
    def catch_up(self, chance):
        questions, self.open_questions = self.open_questions, []
        for question in questions:
            self.answer(chance, *question)
        for post in self.trial.posts:
            for peer in sorted(self.trial.posts[post].unconfirmed()):
                self.do(f"{post} copy-in @{peer}")

    @move(3)
    def both_sign(self, chance):
        disputes = [(p, d.peer) for p, at in self.trial.posts.items() for d in at.state.disputes]
        post, peer, train = (*chance.choice(disputes), "") if disputes else self.subject(chance)
        words = self.fill(chance, chance.choice(grammar.STATEMENTS[:4]), post, peer, train)
        words = words if self.do(f"{post} {words}") else f"settle @{peer}"
        swap = {"out": "in", "in": "out"}
        parts = (word.partition("=") for word in words.split()[:-1])
        his = " ".join(swap.get(key, key) + equals + value for key, equals, value in parts)
        self.do(f"{peer} {his} @{post}")
        self.do(f"{post} {words}")
        if frozenset((post, peer)) in self.trial.cuts:
            self.do(f"{peer} heard {his} nr={chance.randint(1, 99)} @{post}")
            self.do(f"{post} heard {words} nr={chance.randint(1, 99)}")

    @move(1)
    def work_on_paper(self, chance):
        """The post's computer is down, so only its neighbour writes what the two say."""
        post, peer, train = self.subject(chance)
        self.do(f"cut {post} {peer}")
        for words in chance.sample(grammar.ON_PAPER, 2):
            self.say(chance, f"{peer} {self.fill(chance, words, peer, post, train)}")
        for step in ("wait 10", f"restart {post}", f"mend {post} {peer}"):
            self.do(step)
        self.do(f"{post} {chance.choice(('copy-in', 'copy-in', 'refuse-copy'))} @{peer}")

    @move(3)
    def befall(self, chance):
        """The day begins at 22:00, so the longer waits pass midnight."""
        post, peer = self.pair(chance)
        waits = [f"wait {minutes}" for minutes in (1, 3, 10, 130, 1500)]
        mends = [f"mend {' '.join(sorted(cut))}" for cut in sorted(self.trial.cuts, key=sorted)]
        events = [waits, [f"restart {post}"], mends or [f"cut {post} {peer}"], mends or waits]
        self.do(chance.choice(chance.choice(events)))


def random_script(number, moves=70):
    """One run without Hypothesis, for other trials: its line, and the steps that were accepted."""
    signalmen = Signalmen()
    signalmen.open(number)
    with signalmen.trial as trial:
        trial.judge = lambda: None
        for each in signalmen.chance.choices(MOVES, k=moves):
            each(signalmen, signalmen.chance)
        return trial.name, trial.script


def run(runs, first_seed, steps=20):
    """Yields each fault that is found, with its line and its shrunk script."""
    options = settings(
        max_examples=min(runs, BATCH),
        stateful_step_count=steps,
        # A fault is shrunk as a script, which is quicker and reads better.
        phases=[Phase.generate],
        database=None,
        deadline=None,
        verbosity=Verbosity.quiet,
        suppress_health_check=list(HealthCheck),
    )
    for batch in range(-(-runs // BATCH)):
        Signalmen.failures.clear()
        machine = seed(f"{first_seed}/{batch}")(lambda: Signalmen())
        try:
            run_state_machine_as_test(machine, settings=options)
        except Exception:
            if not Signalmen.failures:
                raise
            name, script = Signalmen.failures[-1]
            yield name, *shrunk(name, script)
