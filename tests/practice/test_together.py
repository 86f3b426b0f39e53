"""An instructor and his trainees, each in a process of his own, on loopback."""

import time
from contextlib import ExitStack
from datetime import datetime

from tests.support import Headless, row_of_posts, until


def clock_of(program):
    return datetime.fromisoformat(program.ask("status")["time"]).timestamp()


def test_three_trainees_with_a_pause_a_kill_and_a_late_join(tmp_path):
    (tmp_path / "row.toml").write_text(row_of_posts(4))
    (tmp_path / "day.txt").write_text("line row.toml\nstart 08:00\ntrain 1628 1 4 08:00\n")
    with ExitStack() as stack:

        def started(*arguments):
            stack.callback((program := Headless.of(*arguments, "--headless")).kill)
            return program

        def instructor(*exercise):
            chief = started(
                "instruct", *exercise, "--data", tmp_path / "x", "--listen", "127.0.0.1"
            )
            return chief, chief.replies.get(timeout=60)

        def seated(trainee, name):
            assert trainee.replies.get(timeout=60)["exercise"]
            assert trainee.ask(f"sign-on {name}")["ok"]

        def arrives(trainee):
            return trainee.arrivals.get(timeout=30)["code"]

        chief, first = instructor(tmp_path / "day.txt")
        one, two = (started("join", first["code"], "--post", post) for post in "12")
        seated(one, "Peeters"), seated(two, "Maes")
        assert chief.ask("run 12")["ok"] and not chief.ask("run 13")["ok"]
        assert one.ask("C 1628 @2")["rule"] == "B5"
        assert one.ask("A 1628 @2")["ok"] and arrives(two) == "A"

        # Late, and in step within a real second.
        seated(three := started("join", first["code"], "--post", "3"), "Claes")
        before, his, after = clock_of(chief), clock_of(three), clock_of(chief)
        assert before - 12 <= his <= after

        chief.ask("pause")
        stopped = clock_of(chief)
        until(lambda: [clock_of(each) for each in (one, two, three)] == [stopped] * 3)
        time.sleep(0.05)
        assert clock_of(one) == stopped

        # The instructor's computer dies. Nothing is lost, and nobody has to join again.
        assert two.ask("B 1628 @1")["ok"] and arrives(one) == "B"
        chief.kill()
        chief, again = instructor()
        assert (again["code"], again["rate"], clock_of(chief)) == (first["code"], 0, stopped)
        until(lambda: all(chief.ask("status")["posts"][post]["heard"] for post in "123"))
        assert one.ask("C 1628 @2")["ok"] and arrives(two) == "C"

        # A trainee's dies, and another takes his post with its books.
        two.kill()
        assert chief.ask("release 2")["ok"]
        seated(two := started("join", first["code"], "--post", "2"), "Wouters")
        assert two.ask("Cz 1628 @1")["ok"] and arrives(one) == "Cz"
        on_duty = [post["on_duty"] for post in chief.ask("status")["posts"].values()]
        assert on_duty == ["Peeters", "Wouters", "Claes", "Simulator"]
