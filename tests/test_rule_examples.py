"""Every example in docs/rules.md runs, and its last step ends as its comment says."""

import re

import pytest

from blokpost.post import Post
from blokpost.practice.rule_words import RULES
from blokpost.practice.script import parse_script
from tests.support import ROOT, Railway

PAGE = (ROOT / "docs" / "rules.md").read_text("utf-8")
SECTIONS = dict(re.findall(r"^### ([A-Z]\d+)\n(.*?)(?=^##|\Z)", PAGE, re.M | re.S))
EXAMPLES = [
    pytest.param(rule, script, id=rule)
    for rule, text in SECTIONS.items()
    for script in re.findall(r"```\n(.*?)```", text, re.S)
]
ACCEPTED = re.compile(r"accepted(?: as line (\d+) of book ([A-F])|, and flagged (\w+)|: .+)?")


class InMemory(Railway):
    def _start(self, post):
        self.posts[post] = Post(self.line, post, clock=self.clock, linked=self._running)


@pytest.mark.parametrize(("rule", "script"), EXAMPLES)
def test_the_example_shows_its_rule(rule, script):
    sample = re.match(r"# (\w+)\n", script)
    with InMemory(f"sample:{sample[1] if sample else 'double'}") as railway:
        *before, last = parse_script(f"date 2026-03-14\n{script}", railway.line)
        for step in before:
            assert railway.run(step).refusal is None, step
        refusal = railway.run(last).refusal
        said = script.rstrip().rpartition("  # ")[2]
        if said.startswith("refused"):
            assert refusal and refusal.rule == rule, refusal
            return
        assert refusal is None
        number, book, flag = ACCEPTED.fullmatch(said).groups()
        if number or flag:
            books = railway.posts[last.posts[0]].books
            line = max(railway.lines(last.posts[0]), key=lambda line: line.seq)
            assert not number or (line.number, books.opened[line.book].type) == (int(number), book)
            assert not flag or line.flag == flag


def test_every_example_is_under_a_rule():
    assert PAGE.count("```") == 2 * len(EXAMPLES)


def test_every_rule_that_refuses_has_a_heading():
    assert RULES.keys() - SECTIONS.keys() == set()
