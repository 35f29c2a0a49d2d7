"""What the counting results and the opening puzzle say and show, against literal counts.

Their equations are evaluated in tests/core/pages/test_formulas.py. Here we check that the numbers
in them are the right ones for the permutation, and check the tables and the pictures.
"""

import math
import re
from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import combinations, pairwise, permutations

import pytest

from bootperc import parse, sample
from bootperc.documents.course.interludes import PUZZLE
from helpers import literal, oeis
from helpers.evaluating import FUNCTIONS, Series, compositions
from helpers.slides import (
    ALL,
    braces,
    cases,
    components,
    condensed,
    everyone,
    final_cells,
    is_full,
    is_mutable_by,
    labels,
    lists,
    lit,
    lit_entries,
    meet_at_a_corner,
    merging,
    named_cells,
    never_grows,
    numbers,
    ones,
    scripts,
    shown,
    square,
    steps_of,
    tile_sizes,
    word,
)

# As in the paper, these count the full, the indecomposable full and the no-growth permutations.
P = [0, *oeis.A006318]
Q = [0, *oeis.A001003]
A = oeis.A002464
G = [0, 1, *[-2, 2] * 6]


def steps_for_size(number, n):
    return steps_of(number, sample(n, seed=1))


def signed_numbers(text):
    """Return the numbers and fractions of a text, with any minus sign before them."""
    found = re.findall(r"(− ?)?(\d+(?:/\d+)?)", text)
    return [-Fraction(size) if minus else Fraction(size) for minus, size in found]


def is_percentage_of(text, part, whole):
    """Return whether a text is the share, rounded to the decimals that it has."""
    decimals = len(text.removesuffix("%").partition(".")[2])
    return text == f"{100 * part / whole:.{decimals}f}%" and decimals > 0


def test_the_puzzle():
    argument = PUZZLE.build_argument(parse("1"))
    fills, others, counts = map(argument.slide, range(argument.length))

    start, end = fills.panels
    pi = shown(start)
    assert f"seeds of {word(pi, pi.n)} fill the grid" in fills.here
    assert ones(start) == literal.seeds(pi)
    assert ones(end) == final_cells(pi) == set(literal.cells(pi.n))

    short, still = map(shown, others.panels)
    assert f"{word(short, 5)} fills only two more cells, and {word(still, 4)} none" in others.here
    assert [len(final_cells(pi)) - pi.n for pi in (short, still)] == [2, 0]
    assert [ones(panel) for panel in others.panels] == [final_cells(short), final_cells(still)]

    rows = []
    for n in range(1, 7):
        among = everyone(n)
        rows.append((n, len(among), sum(map(is_full, among)), sum(map(never_grows, among))))
    assert counts.table.rows == rows
    said = re.search("that (.*) of them fill up, and that (.*) never start", counts.reason)
    assert numbers(said[1]) == [full for _, _, full, _ in rows[:5]]
    assert numbers(said[2]) == [no_growth for *_, no_growth in rows[:5]]


# Theorem 5.1.


def test_the_table_of_schroeder_numbers():
    (slide,) = steps_for_size("5.1", 2)[1]
    assert list(map(int, slide.table.header[1:])) == list(range(7))
    assert slide.table.rows == [["$S_n$", *oeis.A006318[:7]], ["$s_n$", *oeis.A001003[:7]]]


def check_c_and_d(panel):
    """Check that a full permutation has its first component named C, and return that size."""
    pi = shown(panel)
    k = len(components(pi)[0])
    expected = {"C": (1, k)}
    if k < pi.n:
        expected["D"] = (k + 1, pi.n)
    assert literal.is_separable(pi)
    assert braces(panel) == expected
    assert lit(panel) == square(pi, 1, k)
    return k


def test_the_split_and_the_members_of_each_schroeder_term():
    for pi, (_, _, (split,), terms, *_) in cases("5.1", ALL[::5] + ALL[-6:]):
        n = max(pi.n, 2)
        whole = shown(split.panels[0])
        k = check_c_and_d(split.panels[0])
        assert k < whole.n == n
        assert f"k = {k}, C = {word(whole[:k], n)} and D = {word(whole[k:], n)}." in split.here
        assert ("We take" in split.here) == (whole != pi)

        assert len(terms) == n
        for k, first in enumerate(terms, 1):
            for slide in (first, first.another(sum(pi[:2]))):
                assert shown(slide.panels[0]) == slide.member
                assert slide.member.n == n
                assert check_c_and_d(slide.panels[0]) == k


@pytest.mark.parametrize("n", range(2, 8))
def test_each_schroeder_term_is_a_literal_count(n):
    firsts = Counter(len(components(pi)[0]) for pi in everyone(n) if is_full(pi))
    for k, slide in enumerate(steps_for_size("5.1", n)[3], 1):
        assert {size: number for size, _, number in slide.table.rows} == firsts
        assert list(slide.table.marked) == [k - 1]
        indexes = [k, n - k] if k < n else [n]
        factors = [Q[k], P[n - k]] if k < n else []
        assert numbers(slide.table.rows[k - 1][1]) == scripts(slide.here) == indexes
        assert numbers(slide.here) == [n, k, *factors, firsts[k]]


@pytest.mark.parametrize("n", range(2, 13))
def test_equations_8_to_14_in_numbers(n):
    from_two = sum(P[k] * P[n - k] for k in range(2, n))
    recurrence = [P[n], P[n - 1], sum(P[k] * P[n - k] for k in range(1, n))]
    sides = {
        "(8)": [P[n], Q[n], sum(Q[k] * P[n - k] for k in range(1, n))],
        "(9)": [P[n], Fraction(P[n], 2), P[n - 1], Fraction(from_two, 2)],
        "(10)": [2 * P[n], P[n], 2 * P[n - 1], from_two],
        "(11)": [P[n], 2 * P[n - 1], from_two],
        "(12)": recurrence,
        "(13)": recurrence,
        "(14)": recurrence,
    }
    *equations, _, (large,), (little,) = steps_for_size("5.1", n)[4:14]
    for (slide,), tag in zip(equations, sides, strict=True):
        assert slide.formula.lines[-1].tag == tag
        assert signed_numbers(slide.here) == [n, *sides[tag]]
    assert numbers(large.here) == [n, P[n]]
    assert numbers(little.here) == [n, Q[n]]
    assert scripts(large.here) == scripts(little.here) == [n, n - 1]


def lattice_paths(n, east=0, north=0):
    """Return the ways to go on to (n, n) from a point, without passing above the diagonal."""
    if north > east or east > n:
        return []
    if north == n:
        return [""]
    steps = {"E": (east + 1, north), "N": (east, north + 1), "D": (east + 1, north + 1)}
    return [step + rest for step, point in steps.items() for rest in lattice_paths(n, *point)]


def test_the_lattice_paths():
    *_, (slide,), _ = steps_for_size("5.1", 2)
    total, n = numbers(slide.here)
    listed = re.findall(r"\b[END]+\b", slide.here)
    assert sorted(listed) == sorted(lattice_paths(n))
    assert len(listed) == total
    assert [len(lattice_paths(n)) for n in range(8)] == oeis.A006318[:8]


def test_the_full_permutations_are_rare():
    *_, (slide,) = steps_for_size("5.1", 2)
    schroeder = [1]
    for _ in range(200):
        products = (a * b for a, b in zip(schroeder, reversed(schroeder), strict=True))
        schroeder.append(schroeder[-1] + sum(products))
    assert schroeder[: len(oeis.A006318)] == oeis.A006318
    bound = int(re.search(r"less than (\d+) times", slide.reason)[1])
    assert all(later < bound * earlier for earlier, later in pairwise(schroeder))

    assert len(slide.table.rows) == 5
    for n, full, share in slide.table.rows:
        assert full == P[n]
        assert is_percentage_of(share, full, math.factorial(n))


# The n-kings problem.


def attacks(pi):
    pairs = combinations(literal.seeds(pi), 2)
    return [pair for pair in pairs if max(abs(a - b) for a, b in zip(*pair, strict=True)) == 1]


def test_an_attack_is_a_mutable_cell():
    for own in ALL:
        assert bool(attacks(own)) != never_grows(own)
    for own, ((placing,), (seeds,), (attack,), (converse,), _, _) in cases("section 6", ALL[::3]):
        assert numbers(placing.here) == ([len(attacks(own))] if attacks(own) else [])
        assert ("they solve the problem" in placing.here) == never_grows(own)
        assert seeds.here.endswith(f"seeds of {word(own, own.n)}.")
        assert [shown(panel) for panel in placing.panels + seeds.panels] == [own] * 3

        pi = shown(attack.panels[0])
        named = named_cells(attack.here)
        assert (pi == own) != never_grows(own)
        assert attack.here.startswith(f"In {word(pi, pi.n)},")
        assert is_mutable_by(literal.seeds(pi), named["c"], named["x"], named["y"])
        assert meet_at_a_corner(named["x"], named["y"])
        for slide in (attack, converse):
            assert [shown(panel) for panel in slide.panels] == [pi, pi]
            assert labels(slide.panels[1]) == named


@cache
def solutions(n):
    return [pi for pi in everyone(n) if not attacks(pi)]


@pytest.mark.parametrize("n", range(1, 9))
def test_the_solutions_of_the_kings_problem(n):
    *_, (counts,), listed = steps_for_size("section 6", n)
    sizes = map(int, counts.table.header[1:])
    assert counts.table.rows == [["$a_n$", *(len(solutions(size)) for size in sizes)]]

    assert [slide.member.values for slide in listed if slide.member] == solutions(n)
    assert n > 7 or solutions(n) == list(filter(never_grows, everyone(n)))
    for number, solution in enumerate(solutions(n), 1):
        slide = listed[number - 1]
        place = [number]
        if number == 1:
            place = [n, len(solutions(n))] if n > 1 else [n]
        assert numbers(slide.here.replace(",", "")) == [*place, int(word(solution, n))]
        assert shown(slide.panels[0]).values == solution


# Equation (15).


def sum_of_products(n, m):
    return sum(math.prod(P[part] for part in parts) for parts in compositions(n, m))


def test_a_permutation_is_taken_apart_and_put_together():
    for pi, steps in cases("(15)", ALL[::3] + ALL[-6:]):
        (sizes,), inner, (product,), (counted,), (apart,), (together,), (filled,), *_ = steps
        tiles = merging(pi).final
        parts = list(tile_sizes(pi))
        blocks = [literal.reduced(tile.values) for tile in tiles]
        assert numbers(sizes.here) == parts
        assert numbers(product.here) == [*parts, math.prod(P[part] for part in parts)]
        assert numbers(counted.here) == [len(tiles), pi.n, len(tiles)]

        grown = [tile for tile in tiles if tile.size > 1]
        for slide, tile in zip(inner, grown or tiles[:1], strict=True):
            block = literal.reduced(tile.values)
            assert lit_entries(slide.panels[0]) == tile.values
            assert shown(slide.panels[1]).values == block
            assert f"holds {word(tile.values, pi.n)}, so" in slide.here
            assert slide.here.endswith(f" is {word(block, pi.n)}.")

        said, _, about_braces = apart.here.partition(" The size of each tile")
        assert bool(about_braces) == bool(apart.panels[0].scene.braces)
        m, listed = re.fullmatch(r"Here m = (\d+), .* (?:is|are) (.*)", said).groups()
        assert int(m) == len(tiles)
        assert lists(listed, [word(block, pi.n) for block in blocks])
        assert f" {word(condensed(pi), pi.n)} is widened to {word(pi, pi.n)}." in together.here
        assert lit(together.panels[0]) == final_cells(pi)
        for slide in (apart, together, filled):
            assert shown(slide.panels[1]).values == condensed(pi)
        assert shown(together.panels[1]).inflate(blocks) == pi

        sizes_under_tiles = [(*tile.columns, str(tile.size)) for tile in tiles]
        for slide in (sizes, counted, apart, together, filled):
            assert list(slide.panels[0].scene.braces) == sizes_under_tiles


def test_the_members_of_each_term_of_15():
    for pi, (*_, (choices,), _, terms) in cases("(15)", ALL[::3] + ALL[-6:]):
        n = pi.n
        m = len(tile_sizes(pi))
        the_sum = sum_of_products(n, m)
        assert numbers(choices.here) == [n, m, n, m, A[m], the_sum, A[m] * the_sum]
        assert terms[m - 1].member == pi
        for tiles, first in enumerate(terms, 1):
            assert bool(first.member) == bool(A[tiles])
            for slide in (first, first.another(3)) if first.member else ():
                assert slide.member.n == n
                assert len(tile_sizes(slide.member)) == tiles
                assert ones(slide.panels[0]) == final_cells(slide.member)


def parts_in(text):
    """Read a list of parts such as "3, 1" or "2, and 5 parts 1"."""
    written_out = re.sub(r"(\d+) parts 1", lambda found: "1, " * int(found[1]), text)
    return tuple(numbers(written_out))


@pytest.mark.parametrize("n", range(1, 8))
def test_each_term_of_15_is_a_literal_count(n):
    found = Counter(tuple(sorted(tile_sizes(pi), reverse=True)) for pi in everyone(n))
    *_, (total,), terms = steps_for_size("(15)", n)
    assert len(terms) == n
    for m, slide in enumerate(terms, 1):
        partitions = {tuple(sorted(parts, reverse=True)) for parts in compositions(n, m)}
        assert sorted(parts_in(row[0]) for row in slide.table.rows) == sorted(partitions)
        for text, orders, product in slide.table.rows:
            sizes = parts_in(text)
            assert orders == len(set(permutations(sizes)))
            assert product == math.prod(P[size] for size in sizes)
            assert A[m] * orders * product == found[sizes]

        count = sum(number for sizes, number in found.items() if len(sizes) == m)
        the_sum = sum_of_products(n, m)
        assert total.table.rows[m - 1] == (m, A[m], the_sum, count)
        said = numbers(slide.here)
        assert said[:2] == [n, m]
        assert said[2:-7] in ([], [factor for row in slide.table.rows for factor in row[1:]])
        assert said[-7:] == [the_sum, A[m], n, m, A[m], the_sum, count]
    assert total.table.rows[-1][-1] == math.factorial(n)
    assert numbers(total.here) == [n, n, math.factorial(n)]


# Equations (16) and (17).


@pytest.mark.parametrize("n", [1, 5, 12])
def test_the_tables_of_the_series(n):
    order = max(n, 6)
    factorials = list(map(math.factorial, range(13)))
    known = {
        "A(t)": A,
        "ε(g(t))": A,
        "B(t)": P,
        "ε(t)": factorials,
        "A(B(t))": factorials,
        "B(g(t))": [0, 1, *[0] * 11],
        "g(t)": G,
    }
    seen = set()
    for (slide,) in steps_for_size("(16)", n) + steps_for_size("(17)", n):
        if not slide.table:
            continue
        powers, *columns = zip(*slide.table.rows, strict=True)
        assert list(powers) == [f"$t^{power}$" for power in range(order + 1)]
        assert scripts(slide.here) == [order]
        for heading, column in zip(slide.table.header[1:], columns, strict=True):
            name = heading.strip("$")
            assert list(column) == known[name][: order + 1]
            seen.add(name)
    assert seen == set(known)


@pytest.mark.parametrize("n", range(1, 13))
def test_the_coefficients_that_the_sentences_give(n):
    _, _, _, (power,), (collected,), _, _ = steps_for_size("(16)", n)
    m, exponent, *indexes = scripts(power.here)
    assert exponent == n
    assert indexes in ([], [part for parts in compositions(n, m) for part in parts])
    assert numbers(power.here) == [(Series(P) ** m).terms[n]]
    assert numbers(collected.here) == [n, math.factorial(n)]

    (quadratic,) = steps_for_size("(17)", n)[4]
    (k,) = scripts(quadratic.here)
    assert k == max(n, 2)
    assert numbers(quadratic.here) == [P[k], P[k - 1], (Series(P) ** 2).terms[k]]


@pytest.mark.parametrize("k", range(13))
def test_substituting_b_keeps_the_lowest_term_of_any_series(k):
    arbitrary = Series([0] * k + FUNCTIONS["F"].terms)
    assert arbitrary(Series(P)).terms[: k + 1] == arbitrary.terms[: k + 1]


# Theorem 6.1.


@pytest.mark.parametrize("n", range(1, 13))
def test_the_example_of_a_composition(n):
    (defined,), _, (series,), (product,), *_ = steps_for_size("6.1", n)
    listed = [(tuple(numbers(text)), *counts) for text, *counts in defined.table.rows]
    assert sorted(listed) == sorted((s, len(s), s.count(1)) for s in compositions(3))
    _, *parts, total, single = numbers(defined.here)
    assert sum(parts) == total == n
    assert min(parts) >= 1
    assert single == parts.count(1)

    assert " with t − " in series.here
    assert signed_numbers(series.here) == [G[power] for power in scripts(series.here)] == G[2:5]

    factors = [G[part] for part in parts]
    working = factors if len(parts) > 1 else []
    assert scripts(product.here) == parts
    assert signed_numbers(product.here) == [*parts, *working, math.prod(factors)]


def abramson_moser_term(n, k):
    inner = sum(math.comb(n - k, i) * math.comb(n - 1 - i, k - i) for i in range(k + 1))
    return (-1) ** k * math.factorial(n - k) * inner


@pytest.mark.parametrize("n", range(1, 13))
def test_the_terms_of_the_composition_formula(n):
    *_, slides, (total,), _, _, (theirs,), _ = steps_for_size("6.1", n)
    terms = []
    assert len(slides) == len(total.table.rows) - 1 == n
    for m, slide in enumerate(slides, 1):
        listed = compositions(n, m)
        inner = sum(Fraction(1, 2 ** s.count(1)) for s in listed)
        term = (-1) ** n * math.factorial(m) * (-2) ** m * inner
        terms.append(term)
        assert total.table.rows[m - 1] == (m, len(listed), inner, term)
        assert term == abramson_moser_term(n, k=n - m)
        assert scripts(slide.here) == [n, m]
        if n > 8:
            assert signed_numbers(slide.here) == [n, m, -1, m, -2, inner, term]
            assert slide.table == total.table.marking(m - 1)
            continue

        assert signed_numbers(slide.here) == [n, m, inner, -1, m, -2, inner, term]
        written = []
        for texts, single, share in slide.table.rows:
            written += [(tuple(numbers(text)), single, share) for text in texts.split()]
        assert sorted(written) == [(s, s.count(1), Fraction(1, 2 ** s.count(1))) for s in listed]

    assert total.table.rows[-1][-1] == sum(terms) == A[n]
    assert signed_numbers(total.here) == ([*terms, A[n]] if 1 < n <= 8 else [A[n]])
    assert numbers(theirs.here) == [n, A[n]]
    assert scripts(total.here) == scripts(theirs.here) == [n]


def test_the_no_growth_permutations_stay_common():
    *_, (slide,) = steps_for_size("6.1", 1)
    # The recurrence that the OEIS gives for A002464.
    a = A[:4]
    for n in range(4, 1001):
        a.append((n + 1) * a[-1] - (n - 2) * a[-2] - (n - 5) * a[-3] + (n - 3) * a[-4])
    assert a[: len(A)] == A

    assert len(slide.table.rows) == 6
    for n, share in slide.table.rows:
        assert is_percentage_of(share, a[n], math.factorial(n))
    assert a[1000] / math.factorial(1000) == pytest.approx(math.exp(-2), abs=1e-6)
    limit = re.search(r"\$e\^\{−2\}\$, which is about ([\d.]+%)", slide.reason)[1]
    assert is_percentage_of(limit, math.exp(-2), 1)
