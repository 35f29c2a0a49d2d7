"""`bootperc analyze` with `--column` and `--csv`, and with a batch on a pipe."""

import csv
import io
import json
import re
import subprocess

import pytest
from typer.testing import CliRunner

from bootperc_tui.cli.headless import app
from helpers import literal
from helpers.terminal import SCRIPTS

HEADER = (
    "permutation,n,full,no_growth,indecomposable,tiles,components,mutations,rounds,depth,trees,"
    "bracketing"
)


def analyze(*arguments):
    return CliRunner().invoke(app, ["analyze", *map(str, arguments)], catch_exceptions=False)


@pytest.fixture
def small_permutations(tmp_path):
    path = tmp_path / "all.txt"
    path.write_text("".join(f"{list(values)}\n" for values in literal.all_permutations(5)))
    return path


def test_the_table_says_what_the_json_says(small_permutations):
    table = analyze("--batch", small_permutations, "--csv").stdout
    reports = map(json.loads, analyze("--batch", small_permutations).stdout.splitlines())
    assert table.splitlines()[0] == HEADER
    for row, report in zip(csv.DictReader(io.StringIO(table)), reports, strict=True):
        assert row.pop("bracketing") == report["bracketing"]["left"]
        assert row.pop("trees") == report["trees"]
        assert int(row.pop("tiles")) == len(report["tiles"])
        assert int(row.pop("components")) == len(report["components"])
        assert {key: json.loads(cell) for key, cell in row.items()} == {
            key: report[key] for key in row
        }


def test_no_cell_passes_for_a_date_a_negative_number_or_a_formula(small_permutations):
    table = analyze("--batch", small_permutations, "--csv").stdout
    misread = r"[=+@-].*|\(\d+\)|\d+(?:[ ,./-]\d+){1,2}"
    for row in csv.DictReader(io.StringIO(table)):
        assert not re.fullmatch(misread, row["permutation"])
        assert not re.fullmatch(misread, row["bracketing"])


def test_the_table_reads_back(small_permutations, tmp_path):
    table = analyze("--batch", small_permutations, "--csv").stdout
    (tmp_path / "table.csv").write_text(table)
    again = analyze("--batch", tmp_path / "table.csv", "--csv")
    assert again.stdout == table
    assert again.stderr == "Note: line 2: Read the permutations from column 1 ('permutation').\n"


def test_one_permutation_gets_a_table_of_one_row():
    row = '"[3, 4, 1, 5, 2]",5,false,false,true,4,1,2,1,1,1,"(3 4) 1 5 2"'
    assert analyze("34152", "--csv").stdout == f"{HEADER}\n{row}\n"


def test_a_refused_table_prints_nothing_until_a_column_is_picked(tmp_path):
    (path := tmp_path / "two.csv").write_text("left,right\n231,312\n")
    refused = analyze("--batch", path, "--csv")
    assert (refused.exit_code, refused.stdout) == (2, "")
    assert "1 ('left'), 2 ('right')" in refused.stderr
    picked = analyze("--batch", path, "--column", "right")
    assert json.loads(picked.stdout)["permutation"] == [3, 1, 2]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("213 --column 1", "--batch"),
        ("213 --csv --json", "Choose one"),
        ("213 --csv --cells", "--cells"),
    ],
)
def test_options_that_do_not_go_together_are_refused(arguments, cause):
    result = analyze(*arguments.split())
    assert result.exit_code == 2
    assert cause in result.stderr


@pytest.mark.parametrize(
    ("header", "rows"), [("", ["1,0,2", "2,0,1"]), ("id,perm\n", ["1,2 1 3", "2,3 1 2"])]
)
def test_a_writer_that_waits_for_each_answer_gets_it(header, rows):
    command = [SCRIPTS / "bootperc", "analyze", "--batch", "-"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, text=True, bufsize=1, **pipes) as process:
        process.stdin.write(header)
        for row, expected in zip(rows, ([2, 1, 3], [3, 1, 2]), strict=True):
            process.stdin.write(f"{row}\n")
            assert json.loads(process.stdout.readline())["permutation"] == expected
    assert process.returncode == 0
