"""The counts pane and the counts screen."""

import pytest

from bootperc import PermutationClass, Statistic
from bootperc.documents.proofs.index import find
from bootperc_tui.screens import counts_screen
from helpers.driving import explorer


async def test_the_counts_pane_marks_the_classes():
    async with explorer("45213") as user:
        rows = [" ".join(line.strip("│ ").split()) for line in user.text("#counts").splitlines()]
        assert rows[1:3] == [
            "now 5 ones · 4 mutable · 5 tiles (1 1 1 1 1)",
            "in all 7 rounds · 4 merges · 20 mutations",
        ]
        assert rows[4:9] == [
            "✓ permutations n! 120 100%",
            "✓ full pₙ 90 75.0%",
            "✓ full indecomposable qₙ 45 37.5%",
            "✓ indecomposable Iₙ 71 59.2%",
            "no-growth aₙ 14 11.7%",
        ]


async def test_the_counts_screen():
    async with explorer("34152") as user:
        await user.press("n", "V")
        await user.until("The census of n = 5 agrees")
        assert all(number in user.text() for number in ("A006318", "A001003", "A003319", "A002464"))
        assert user.text("#tabs").split() == ["Table", "Densities", "Statistics"]
        await user.press("tab")
        await user.until("e⁻²")
        await user.press("shift+tab", "g", *"40", "enter")
        await user.press("A", "up", "up", "right", "O")
        assert user.run.permutation.n == 39
        assert user.run.permutation.belongs_to("full-indecomposable")


@pytest.mark.parametrize(
    ("keys", "heading", "step", "number"),
    [
        (["home"], "n! by final tiles", "9", "720"),
        ([], "Schröder numbers", "13", "394"),
        (["right"], "The half-lemma", "4", "197"),
        (["end"], "Counting the kings", "7", "90"),
    ],
)
async def test_a_number_is_one_key_from_the_view_that_explains_it(keys, heading, step, number):
    async with explorer("34152") as user:
        await user.press("n", "down", *keys, "w")
        await user.until(heading)
        await user.press("g", *step, "enter")
        assert number in user.text() and user.app.screen.proof_viewer.permutation.n == 6
        await user.press("escape")
        await user.until("Counts · n = 6")
        await user.press("enter")
        await user.press("enter")
        await user.until(lambda: user.app.screen.proof_viewer)
        assert heading in user.text()


async def test_a_census_can_be_stopped_and_has_a_limit():
    async with explorer(range(1, 13)) as user:
        await user.press("n", "V")
        assert "Census of n = 12" in user.text()
        await user.press("V", "A", "V")
        await user.until("past the limit of 12")


@pytest.mark.parametrize("subject", [*PermutationClass, *Statistic])
def test_every_class_and_statistic_has_a_result_that_explains_it(subject):
    assert find(counts_screen._EXPLAINED_BY[subject])
