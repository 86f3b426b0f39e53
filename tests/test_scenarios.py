"""The scripts in scenarios/, through `blokpost replay`. Their comments say what must come out."""

import json
import re

import pytest

from tests.support import SCENARIOS

COLUMNS = (
    "number",
    "announcement_number",
    "announcement",
    "train",
    "answer",
    "answer_number",
    "time",
)


@pytest.mark.parametrize("script", sorted(SCENARIOS.glob("*.txt")), ids=lambda path: path.stem)
def test_scenario_holds(script, command):
    text = script.read_text("utf-8")
    line_file = SCENARIOS / re.search("^#: (.+)", text, re.M)[1]
    result = json.loads(command("replay", line_file, script, "--json").stdout)

    steps = [(nth, row) for nth, row in enumerate(text.split("\n"), 1) if row[:1].isdigit()]
    assert [step["line"] for step in result["steps"]] == [nth for nth, _row in steps]
    for step, (_nth, row) in zip(result["steps"], steps, strict=True):
        assert step["rule"] != "input", row
        if "#?" in row:
            assert step["queries"] or not step["ok"], row
        else:
            assert "#~" in row or step["ok"] == ("#!" not in row), (row, step["message"])
        assert "#." not in row or step["queries"] == [], row
        assert row.partition("#!")[2].strip() in ("", step["rule"]), row

    written = [
        f"{line['post']} {line['book']} " + "|".join(str(line[key] or "") for key in COLUMNS)
        for line in result["lines"]
    ]
    for wanted in re.findall("^#= (.+)", text, re.M):
        pattern = re.escape(wanted).replace(r"\*", "[^|]*")
        assert any(re.fullmatch(pattern, line) for line in written), wanted
    for post, count in re.findall(r"^#n (\S+) (\d+)", text, re.M):
        assert sum(line["post"] == post for line in result["lines"]) == int(count)
    for post, count in re.findall(r"^#x (\S+) (\d+)", text, re.M):
        assert sum(x["post"] == post and bool(x["struck"]) for x in result["lines"]) == int(count)
