"""What the commands print, refuse and import."""

import json
import os
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest
from typer.testing import CliRunner

from bootperc import parse
from bootperc_tui.cli import headless, launch
from helpers import literal, oeis
from helpers.terminal import SCRIPTS

BOOTPERC = Path(sysconfig.get_path("scripts"), "bootperc")


def call(*arguments, app=headless.app):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


def output(*arguments):
    result = call(*arguments)
    assert result.exit_code == 0, result.stderr
    return result.stdout


def test_analyze_json():
    assert json.loads(output("analyze", "34152", "--json")) == {
        "n": 5,
        "permutation": [3, 4, 1, 5, 2],
        "full": False,
        "no_growth": False,
        "indecomposable": True,
        "components": [[3, 4, 1, 5, 2]],
        "tiles": [
            {"row": 2, "col": 1, "size": 2},
            {"row": 5, "col": 3, "size": 1},
            {"row": 1, "col": 4, "size": 1},
            {"row": 4, "col": 5, "size": 1},
        ],
        "condensed": [3, 1, 4, 2],
        "blocks": [[1, 2], [1], [1], [1]],
        "mutations": 2,
        "rounds": 1,
        "depth": 1,
        "trees": "1",
        "bracketing": dict.fromkeys(["left", "right", "sweep"], "(3 4) 1 5 2"),
        "witness": {"pattern": "3142", "positions": [1, 3, 4, 5]},
    }
    report = json.loads(output("analyze", 1, 2, 3, "--cells", "--json"))
    assert (report["round"][0], report["least_steps"][0], report["witness"]) == (
        [2, 1, 0],
        [3, 1, 0],
        None,
    )


def test_notes_go_to_standard_error():
    result = call("analyze", "1203")
    assert "permutation  2314" in result.stdout
    assert "counting from 0" in result.stderr and "Note" not in result.stdout


def test_a_batch_answers_the_good_lines(tmp_path):
    (path := tmp_path / "batch.txt").write_text(
        "# list\r\n213\r\n\r\n2 2\r\n2413\r\n", "utf-16", newline=""
    )
    result = call("analyze", "--batch", path)
    assert [json.loads(line)["full"] for line in result.stdout.splitlines()] == [True, False]
    assert (result.exit_code, result.stderr[:29]) == (2, "Error: line 4: 2 is repeated ")


def test_counts_and_census():
    row = {
        "n": 5,
        "permutations": "120",
        "full": "90",
        "full_indecomposable": "45",
        "indecomposable": "71",
        "no_growth": "14",
        "by_tiles": ["90", "0", "0", "16", "14"],
    }
    assert (
        json.loads(output("counts", 5, "--json"))
        == row
        == json.loads(output("census", 5, "--json"))
    )
    assert json.loads(output("counts", 5, "--upto", "--json"))[4] == row
    assert output("counts", 5, "--only", "no-growth") == "14\n"
    assert output("counts", 5, "--csv").splitlines()[1] == "5,120,90,45,71,14"
    assert output("counts", 3, "--upto", "--csv", "--only", "full") == "n,full\n1,1\n2,2\n3,6\n"


def test_a_count_past_its_own_limit_is_null_and_long_ones_print_whole():
    result = call("counts", 2500, "--json")
    row = json.loads(result.stdout)
    assert (row["indecomposable"], row["by_tiles"], len(row["permutations"])) == (None, None, 7412)
    assert "indecomposable is left empty past its limit" in result.stderr


@pytest.mark.parametrize(
    ("name", "terms"),
    [
        ("full", oeis.A006318),
        ("full_indecomposable", oeis.A001003),
        ("indecomposable", oeis.A003319),
        ("no_growth", oeis.A002464),
    ],
)
def test_a_bfile_has_the_published_indexes(name, terms):
    lines = output("counts", 30, "--upto", "--bfile", "--only", name).splitlines()
    assert lines[: len(terms)] == [f"{index} {term}" for index, term in enumerate(terms)]


def test_kings():
    assert json.loads(output("kings", 8, "--method", "series", "--json")) == {
        "n": 8,
        "no_growth": "5242",
    }
    explained = output("kings", 5, "--explain")
    assert all(part in explained for part in ("(1,4)", "(2,3)", "(3,2)", "(4,1)", "sum is 9/4"))
    assert "a₅ = 2 − 24 + 108 − 192 + 120 = 14." in explained
    assert "a₄ = −2 + 16 − 36 + 24 = 2." in output("kings", 4, "--explain")


def test_counts_explained():
    lines = [" ".join(line.split()) for line in output("counts", 5, "--explain").splitlines()]
    for line in [
        "▸ For n = 5 and k = 3, we get q₃p₂ = 3·2 = 6.",
        "(14) cₙ₋₁ = cₙ₋₂ + Σ cⱼcₙ₋₂₋ⱼ",
        "T(5, 4) = 2·8 = 16.",
        "t⁵ 120 120",
        "3 6 9/4 108",
        "▸ So a₅ = 2 − 24 + 108 − 192 + 120 = 14.",
    ]:
        assert line in lines
    assert "a₁ = 1." in output("counts", 1, "--explain")
    assert not any("π" in line for line in lines if line.startswith("▸"))
    assert str(oeis.A002464[23]) in output("counts", 23, "--explain")


def test_random_and_list():
    lines = output("random", 12, "--class", "full", "--count", 3, "--seed", 4)
    assert lines == output("random", 12, "--class", "full", "--count", 3, "--seed", 4)
    assert [parse(line).is_full for line in set(lines.splitlines())] == [True] * 3
    assert output("list", 4, "--class", "no-growth") == "2 4 1 3\n3 1 4 2\n"
    result = call("list", 3, "--class", "no-growth")
    assert (result.exit_code, result.stdout) == (0, "") and "empty" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("analyze", "Give a permutation"),
        ("analyze 2754", "--reduce"),
        ("analyze 1 --file x", "not both"),
        ("analyze --file nowhere", "no file 'nowhere'"),
        ("analyze --batch .", "folder"),
        ("analyze (1,301)(2,3) --cells", "limit of 300"),
        ("counts 100001", "limit of 100,000"),
        ("counts -1", "at least 1"),
        ("counts 5 --only fool", "not one of"),
        ("counts 5 --bfile", "--only"),
        ("counts 10001 --upto", "limit of 10,000"),
        ("counts 301 --explain", "limit of 300"),
        ("counts 5 --explain --json", "no other option"),
        ("census 13", "limit of 12"),
        ("kings 1001 --method compositions", "limit of 1,000"),
        ("random 3 --class no-growth", "empty"),
        ("trace 1 -o x.doc", "does not pick a format"),
        ("trace (1,201)(2,3)", "Use JSON"),
    ],
)
def test_bad_input_exits_2(arguments, message):
    result = call(*arguments.split())
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("1324", "bootperc trace"),
        ("2331", "3 is repeated"),
        ("--resume", "no run to resume"),
        ("--resume 21", "takes no permutation"),
        ("--theme plaid", "no theme 'plaid'"),
        ("(312)(645)(7)(98)", "--notation"),
    ],
)
def test_the_explorer_refuses_clearly(arguments, message):
    result = call(*arguments.split(), app=launch.app)
    assert result.exit_code == 2 and message in result.stderr


def test_trace_overwrites_only_with_force_and_converts_saved_traces(tmp_path):
    path = tmp_path / "run.json"
    output("trace", 1324, "--step", "mutation", "--order", "random", "--seed", 3, "-o", path)
    assert "put --file before" in call("trace", path).stderr
    assert "--force" in call("trace", 21, "-o", path).stderr
    assert output("trace", "--file", path) == output(
        "trace", 1324, "--step", "mutation", "--order", "random", "--seed", 3
    )
    output("trace", 21, "-o", path, "--force")
    assert json.loads(path.read_text())["permutation"] == [2, 1]


@pytest.mark.parametrize(
    "arguments",
    [
        "list 12",
        "random 50 --count 999999",
        "counts 3000 --upto --only full",
        "trace [1..30] --step mutation",
    ],
)
def test_a_closed_pipe_ends_quietly(arguments):
    with subprocess.Popen(
        [BOOTPERC, *arguments.split()], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        assert process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_standard_input_and_output_ignore_the_locale():
    env = os.environ | {"LC_ALL": "C", "PYTHONIOENCODING": "ascii", "PYTHONUTF8": "0"}
    text = subprocess.check_output(
        [BOOTPERC, "trace", "--file", "-"], input="π = ２１".encode(), env=env
    )
    assert "π = 21" in text.decode()


@pytest.mark.parametrize(
    ("code", "absent"),
    [
        (
            "from bootperc_tui.cli.headless import app; app(['trace', '1'], standalone_mode=False)",
            "textual numpy gmpy2",
        ),
        ("import bootperc", "bootperc.pages"),
        ("from bootperc.writers import ansi, html, rtf, svg, tex", "rich"),
        ("import bootperc_tui.cli.launch, bootperc_tui.app", "numpy gmpy2"),
    ],
)
def test_heavy_modules_are_not_imported(code, absent):
    check = f"{code}; import sys; assert not set({absent.split()}) & set(sys.modules)"
    assert subprocess.run([sys.executable, "-c", check], capture_output=True).returncode == 0


def test_a_triangle_is_a_b_file_by_rows():
    lines = output("counts", 4, "--only", "by_tiles", "--bfile").splitlines()
    assert lines == [f"{at} {term}" for at, term in enumerate([1, 2, 0, 6, 0, 0, 22, 0, 0, 2], 1)]


def test_an_option_that_is_given_twice_gets_a_note():
    result = call("stats", 6, "--of", "rounds", "--of", "depth", "--csv", "--csv")
    assert result.stderr == "Note: Only the last --of counts: 'depth'.\n"
    assert result.stdout == output("stats", 6, "--of", "depth")


def test_lines_end_alike_where_the_system_would_end_them_in_crlf():
    code = (
        "import sys; sys.stdout.reconfigure(newline='\\r\\n');"
        "from bootperc_tui.cli.headless import main; main()"
    )
    command = [sys.executable, "-c", code, "counts", "2", "--only", "full", "--bfile"]
    assert subprocess.check_output(command, stderr=subprocess.DEVNULL) == b"0 1\n1 2\n"


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("bootperc fi", "figure"),
        ("bootperc stats 6 --of r", "rounds"),
        ("bootperc trace --step merge --step merge --sl", "--slides"),
        ("bootperc-tui --algorithm s", "sweep"),
    ],
)
def test_the_shell_completes(line, expected):
    name, *words = line.split()
    asking = {"COMP_WORDS": line, "COMP_CWORD": str(len(words))}
    asking[f"_{name.upper().replace('-', '_')}_COMPLETE"] = "complete_bash"
    result = subprocess.run(SCRIPTS / name, env=os.environ | asking, capture_output=True, text=True)
    assert (result.stdout.split(), result.stderr) == ([expected], "")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("trace -o x.html", "stop at n = 200"),
        ("trace -o x.json", "at most 500,000 steps"),
        ("trace --step merge -o x.txt", "stop at n = 200"),
        ("figure -o x.png", "has 600,001"),
        ("figure --frames 0 --overlay least-steps -o x.png", "limit of 300"),
    ],
)
def test_a_limit_is_checked_before_a_trace_is_replayed(tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("bootperc.replaying.saved_trace.SavedTrace.replayed", pytest.fail)
    stretch = {"kind": "round", "algorithm": "left", "count": 600_000}
    head = {"format": 1, "permutation": list(literal.zigzag(2_000)), "algorithm": "left"}
    (tmp_path / "t.json").write_text(json.dumps(head | {"steps": [], "stretches": [stretch]}))
    result = call(*arguments.split(), "--file", "t.json")
    assert result.exit_code == 2 and message in result.stderr
