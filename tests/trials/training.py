"""How well trainees keep in step with an instructor in a process of his own."""

import re
import time
from contextlib import ExitStack, closing
from datetime import datetime

from blokpost.clock import SystemClock
from blokpost.practice.trainee import Caller, Trainee
from blokpost.rules.actions import Action
from blokpost.views import offers
from tests.support import Headless


def in_step(exercise, folder, seats, seconds):
    """The widest gap between clocks and the slowest answer, in milliseconds; the actions done."""
    real = SystemClock()
    with ExitStack() as stack:
        chief = Headless.of(
            "instruct", exercise, "--data", folder, "--listen", "127.0.0.1", "--headless"
        )
        stack.callback(chief.end)
        code, trainees = chief.replies.get(timeout=60)["code"], []
        for post in range(1, seats + 1):
            trainee = Trainee(Caller(code, f"computer{post}"), str(post))
            trainees.append(stack.enter_context(closing(trainee)))
            trainee.act(f"sign-on Trainee {post}")
        chief.ask("run 12")
        for trainee in trainees:
            while not trainee.caller.clock.rate:
                trainee.pump()
        gap = slowest = actions = 0
        end = real.tick() + 1000 * seconds
        while real.tick() < end:
            for trainee in trainees:
                trainee.pump()
                for action in _due(trainee)[:1]:
                    asked = real.tick()
                    actions += trainee.act(action).ok
                    slowest = max(slowest, real.tick() - asked)
            # The instructor read his clock between these two readings of theirs.
            before = [trainee.post.clock.now() for trainee in trainees]
            his = datetime.fromisoformat(chief.ask("status")["time"]).timestamp() * 1000
            after = [trainee.post.clock.now() for trainee in trainees]
            gap = max(gap, max(before) - his, his - min(after))
            time.sleep(0.05)
    return gap, slowest, actions


def _due(trainee):
    """He answers all, and sends on and reports out the trains that he sees."""
    post = trainee.post
    wished = [q.answers[0].action for q in offers.questions(post.scene()) if q.answers]
    for train, seen in re.findall(r"Train (\d+) (\w+)", " ".join(map(str, trainee.sights()))):
        step = -1 if int(train) % 2 else 1
        ahead, rear = str(int(post.id) + step), str(int(post.id) - step)
        steps = [("D", rear)] if seen == "has" else [("C", ahead), ("A", ahead)]
        wished += (Action(code, train, peer, confirmed=True) for code, peer in steps)
    return [action for action in wished if post.check(action).ok]
