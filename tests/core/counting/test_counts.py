"""The counting formulas, against the published terms, each other and the census."""

import math
from collections import Counter
from fractions import Fraction

import pytest

import bootperc
from bootperc import (
    KingsMethod,
    LimitError,
    PermutationClass,
    census,
    count,
    count_by_tiles,
    counts_upto,
    kings,
)
from helpers import literal, oeis

PUBLISHED = {
    "full": oeis.A006318,
    "full-indecomposable": oeis.A001003,
    "indecomposable": oeis.A003319[1:],
    "no-growth": oeis.A002464[1:],
}


@pytest.mark.parametrize(("kind", "terms"), PUBLISHED.items())
def test_every_published_term(kind, terms):
    assert [count(n + 1, kind) for n in range(len(terms))] == terms
    assert list(counts_upto(len(terms), kind)) == terms


@pytest.mark.parametrize("method", KingsMethod)
def test_each_kings_method(method):
    assert [kings(n, method) for n in range(len(oeis.A002464))] == oeis.A002464
    assert kings(300, method) == list(counts_upto(300, "no-growth"))[-1]


@pytest.mark.parametrize("kind", PermutationClass)
def test_single_counts_match_the_running_ones_and_are_plain_ints(kind):
    terms = list(counts_upto(400, kind))
    for n in (66, 67, 68, 69, 100, 101, 133, 400):
        assert count(n, kind) == terms[n - 1]
        assert type(count(n, kind)) is type(terms[n - 1]) is int


def test_the_half_lemma_recurrence():
    found = [bootperc.count_full_by_half_lemma(n + 1) for n in range(len(oeis.A006318))]
    assert found == oeis.A006318
    assert bootperc.count_full_by_half_lemma(300) == count(300, "full")


def test_counts_at_the_limit_match_their_recurrences_modulo_a_prime():
    n, prime = 100_000, 2**61 - 1
    a, p = [1, 1, 0, 0], [0, 1, 2]
    for k in range(4, n + 1):
        a.append(((k + 1) * a[-1] - (k - 2) * a[-2] - (k - 5) * a[-3] + (k - 3) * a[-4]) % prime)
    for k in range(3, n + 1):
        p.append((3 * (2 * k - 3) * p[-1] - (k - 3) * p[-2]) * pow(k, -1, prime) % prime)
    no_growth = count(n, "no-growth")
    assert (no_growth % prime, count(n, "full") % prime) == (a[n], p[n])
    assert no_growth / count(n) == pytest.approx(math.exp(-2))
    assert len(bootperc.decimal(count(n))) == 456_574


def test_counts_by_tiles():
    assert count_by_tiles(8) == [8558, 0, 0, 2816, 6020, 8640, 9044, 5242]
    for n in (1, 2, 3, 50, 1000):
        row = count_by_tiles(n)
        assert (sum(row), row[0], row[-1]) == (count(n), count(n, "full"), kings(n))


def test_the_terms_for_five_kings():
    terms = bootperc.kings_terms(5)
    assert [str(term.inner_sum) for term in terms] == ["1", "3", "9/4", "1/2", "1/32"]
    assert [term.value for term in terms] == [2, -24, 108, -192, 120]
    assert list(terms[1].compositions()) == [(1, 4), (2, 3), (3, 2), (4, 1)]


def test_grouped_terms_equal_the_formula_as_printed():
    for n in range(1, 12):
        for term in bootperc.kings_terms(n):
            parts = list(term.compositions())
            assert len(parts) == term.composition_count
            assert term.inner_sum == sum(Fraction(1, 2 ** part.count(1)) for part in parts)


@pytest.mark.parametrize("order", [1, 2, 120])
def test_series_identities(order):
    first, second = bootperc.series_identities(order)
    assert first.left == tuple(map(math.factorial, range(order + 1)))
    assert second.left == (0, 1) + (0,) * (order - 1)
    assert first.holds and second.holds


@pytest.mark.parametrize("n", range(1, 11))
def test_the_census_equals_the_formulas(n):
    found = census(n)
    assert list(found.by_tiles) == count_by_tiles(n)
    assert [found.count(kind) for kind in PermutationClass] == [
        count(n, k) for k in PermutationClass
    ]


def test_the_census_with_longer_prefixes_equals_literal_merging(monkeypatch):
    monkeypatch.setattr("bootperc.counting.census._JOB_ENTRIES", 4)
    chosen = (
        pi for pi in literal.all_permutations(7) if len(pi) == 7 and literal.is_indecomposable(pi)
    )
    tiles = Counter(8 - len(literal.merges(pi, "left")) for pi in chosen)
    assert census(7).indecomposable_by_tiles == tuple(tiles[m] for m in range(1, 8))


def test_a_cancelled_census_drops_its_remaining_jobs(monkeypatch):
    from bootperc.counting import census_kernel

    jobs, tally = [], census_kernel.tally
    monkeypatch.setattr(census_kernel, "tally", lambda *job: jobs.append(job) or tally(*job))

    def cancel(fraction):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        census(12, progress=cancel)
    assert len(jobs) < 330  # of 660


@pytest.mark.parametrize(
    "request_",
    [
        lambda: count(100_001),
        lambda: count(10**5000, "no-growth"),
        lambda: count(1001, "indecomposable"),
        lambda: count_by_tiles(1001),
        lambda: kings(1001, "series"),
        lambda: census(13),
        lambda: bootperc.series_identities(301),
        lambda: bootperc.sample(100_001),
        lambda: bootperc.members(100_001),
    ],
)
def test_limits(request_):
    with pytest.raises(LimitError, match="limit of"):
        request_()
