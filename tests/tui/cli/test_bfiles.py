"""The note on terms that are longer than the OEIS advises."""

import pytest

from helpers.exporting import command


@pytest.mark.parametrize(
    "asked",
    [
        "counts 451 --only no_growth",
        "counts 460 --only permutations",
        "counts 1400 --only full",
        "counts 452 --only by_tiles",
    ],
)
def test_a_note_gives_the_first_term_of_over_1000_digits(asked):
    result = command(f"{asked} --bfile")
    terms = map(str.split, result.stdout.splitlines())
    first = next(index for index, term in terms if len(term) > 1_000)
    assert result.stderr.count("at most 1,000 digits") == 1
    assert result.stderr.endswith(f"has index {first}.\n")


def test_a_triangle_gets_the_note_too(monkeypatch):
    """Within its limit on n no term is so long, so the advice is made stricter."""
    monkeypatch.setattr("bootperc_tui.cli.bfile._ADVISED_DIGITS", 1)
    result = command("stats 5 --of components --upto --bfile")
    assert "\n7 13\n" in result.stdout
    assert result.stderr.endswith("has index 7.\n")


def test_terms_of_1000_digits_get_no_note():
    result = command("counts 450 --only no_growth --bfile")
    assert len(result.stdout.split()[-1]) == 1_000
    assert "digits" not in result.stderr
