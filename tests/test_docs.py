"""The docs' tables, links and examples are true."""

import re
import runpy

import pytest

from tests.support import ROOT

PAGES = [*ROOT.glob("*.md"), *(ROOT / "docs").glob("*.md")]


def example(page, language):
    return re.search(f"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.S)[1]


def test_the_reference_pages_follow_the_tables():
    """If this fails, run packaging/reference.py."""
    for path, text in runpy.run_path(str(ROOT / "packaging" / "reference.py"))["pages"]().items():
        assert path.read_text("utf-8") == text


@pytest.mark.parametrize("page", sorted(PAGES), ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_python_example_runs_on_the_line_file_example(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "line.toml").write_text(example("line-file.md", "toml"))
    exec(example("commands.md", "python"), {})
    assert "'number': 24" in capsys.readouterr().out
