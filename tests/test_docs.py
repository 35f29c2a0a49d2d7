"""The examples and tables of the manual, run against the product."""

import doctest
import re
import shlex

import pytest
from typer.testing import CliRunner

import bootperc
from bootperc.counting.statistics.exact import exact_limit
from bootperc.documents.proofs.index import RESULTS
from bootperc.documents.run_pages import check_pictured
from bootperc_tui.cli.headless import app
from helpers.paths import ROOT
from scripts import key_manual

PAGES = {
    path: path.read_text("utf-8") for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
}


def page(name):
    return PAGES[ROOT / "docs" / f"{name}.md"]


def blocks(text, language):
    return "".join(re.findall(rf"^```{language}\n(.*?)^```", text, re.M | re.S))


COMMANDS = [
    example.split("\n", 1)
    for text in PAGES.values()
    for example in blocks(text, "console").split("$ bootperc ")[1:]
]


@pytest.mark.parametrize(
    "path", [path for path in PAGES if "```pycon" in PAGES[path]], ids=lambda path: path.name
)
def test_python_examples(path):
    test = doctest.DocTestParser().get_doctest(blocks(PAGES[path], "pycon"), {}, path.name, None, 0)
    failed, attempted = doctest.DocTestRunner().run(test)
    assert attempted and not failed


@pytest.mark.parametrize(
    ("arguments", "expected"), COMMANDS, ids=[command[0] for command in COMMANDS]
)
def test_command_examples(arguments, expected):
    result = CliRunner().invoke(app, shlex.split(arguments))
    printed = result.stderr if result.exit_code else result.stdout
    assert doctest.OutputChecker().check_output(expected, printed, doctest.ELLIPSIS), printed


def test_the_table_of_input_forms():
    rows = re.findall(r"^\| `(.+?)` \| ([\d ]+) \|", page("input"), re.M)
    assert len(rows) == 16
    assert [str(bootperc.parse(text)) for text, _ in rows] == [gives for _, gives in rows]


def test_the_table_of_trees():
    section = page("input").partition("## Trees")[2].partition("## ")[0]
    texts = re.findall(r"^\| `(.+?)` \|", section, re.M)
    assert [bootperc.bracketed(text).merging.bracketing() for text in texts] == [
        "(1 ([3 2] 4))"
    ] * 4


def test_the_table_of_keys():
    assert page("keys") == key_manual.manual(), "run make keys"


def test_the_table_of_views():
    for result in RESULTS:
        row = re.search(
            rf"^\| {re.escape(result.label)} \| (.*?) \|.*\|(.*)\|$", page("paper"), re.M
        )
        assert row[1] == result.title
        assert (f"≤ {result.limit:,}" in row[2]) == (result.limit < bootperc.limits.PERMUTATION)
        assert ("full" in row[2]) == (result.needs.value > 0)


def test_the_table_of_limits():
    rows = re.findall(r"\| ([\d,]+)[^|]* \| `(\w+)` \|", page("limits"))
    stated = {name: int(number.replace(",", "")) for number, name in rows}
    assert stated == {name: getattr(bootperc.limits, name) for name in bootperc.limits.__all__}


def test_the_table_of_exact_distributions():
    for name in bootperc.Statistic:
        row = " | ".join(f"{exact_limit(name, kind):,}" for kind in bootperc.PermutationClass)
        assert f"| {name} | {row} |" in page("limits")


@pytest.mark.parametrize(
    ("kind", "steps"), [("mutation", lambda n: n * n - n), ("merge", lambda n: n - 1)]
)
def test_the_largest_pictured_traces(kind, steps):
    n = int(re.search(rf"n\s=\s(\d+)\sby\s{kind}", page("limits"))[1])
    check_pictured(n, steps(n) + 1)
    with pytest.raises(bootperc.LimitError):
        check_pictured(n + 1, steps(n + 1) + 1)


def test_every_public_name_is_in_the_manual():
    assert all(hasattr(bootperc, name) for name in bootperc.__all__)
    assert set(bootperc.__all__) <= set(re.findall(r"\w+", page("api")))


def test_links_lead_somewhere():
    for path, text in PAGES.items():
        for target in re.findall(r"\]\(([\w./-]+\.\w+)\)", text):
            assert (path.parent / target).exists(), f"{path.name}: {target}"
