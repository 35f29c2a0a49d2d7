"""The JSON that `analyze` writes by hand, and its text on a terminal."""

import json
import math

from bootperc import (
    Algorithm,
    Merging,
    Permutation,
    PermutationClass,
    decimal,
    sample,
)
from bootperc_tui.cli.json_report import report
from helpers import literal
from helpers.exporting import command
from helpers.terminal import on_a_terminal


def test_the_report_is_what_the_library_says():
    deep = [
        range(1, 2_001),
        range(2_000, 0, -1),
        literal.zigzag(2_000),
        literal.zigzag(2_000)[::-1],
    ]
    large = [sample(3_000, kind, 1) for kind in PermutationClass]
    mixed = sample(8, "no-growth", 1).inflate([*deep, large[1], [1], large[1], [2, 1]])
    for pi in map(Permutation, [*literal.all_permutations(6), *deep, *large, mixed]):
        expected = {
            "n": pi.n,
            "permutation": pi.values,
            "full": pi.is_full,
            "no_growth": pi.is_no_growth,
            "indecomposable": pi.is_indecomposable,
            "components": pi.components,
            "tiles": [tile._asdict() for tile in pi.tiles],
            "condensed": pi.condensed.values,
            "blocks": [block.values for block in pi.blocks],
            "mutations": pi.mutations,
            "rounds": pi.rounds,
            "depth": pi.depth,
            "trees": decimal(pi.trees),
            "bracketing": {name: Merging(pi, name).bracketing() for name in Algorithm},
            "witness": pi.witness and pi.witness._asdict(),
        }
        assert "".join(report(pi, False)) == json.dumps(expected) + "\n"


def test_analyze_folds_on_a_terminal_alone():
    text = on_a_terminal("analyze", "[1..5000]")
    assert "characters …" in text and "Long lines are folded" in text and "4999 5000" in text
    assert len(text.strip().splitlines()) < 35
    assert "…" not in command("analyze [1..5000]").output + on_a_terminal("analyze", "[1..30]")


def test_a_long_count_keeps_its_first_and_last_digits_on_a_terminal():
    trees = str(math.comb(1998, 999) // 1000)  # the Catalan number for 1,000 entries
    text = "".join(on_a_terminal("analyze", "[1..1000]").split())
    assert f"trees{trees[:40]}" in text
    assert f"{trees[-40:]}left" in text
