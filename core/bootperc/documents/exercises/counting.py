"""The kinds of exercise that use the theorems on patterns and counts: those for Parts 4 to 6."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, permutations

from bootperc.counting.counts import counts_upto
from bootperc.counting.kings import kings_terms
from bootperc.documents.exercises.exercise import Draw, Exercise
from bootperc.documents.exercises.percolating import seeds_panel
from bootperc.documents.proofs.phrases import entries_text, listed_whole
from bootperc.documents.proofs.results.counting_the_kings import factor_text
from bootperc.documents.proofs.scenes import as_kings, end_of, highlighted, start_of
from bootperc.geometry import Rectangle
from bootperc.pages.page import Panel
from bootperc.pages.text import exact
from bootperc.permutation import Permutation

# These constants may not change, since a seed must give the same exercises in every release.
_PATTERNS = (Permutation([2, 4, 1, 3]), Permutation([3, 1, 4, 2]))
_MOST_ANSWERS = 3
"""A question with more right answers than this is too easy, and its answer too long."""
_KINGS_TO_PLACE = 4
_DEGREE_OF_POLYNOMIAL = 3
_SIZES_AND_PARTS = ((4, 2), (4, 3), (6, 2), (6, 3), (6, 4), (6, 5), (7, 2), (7, 6))
"""The terms of Theorem 6.1 that have from 3 to 10 compositions. The course works out n = 5."""


def _witness_columns(pi: Permutation) -> list[tuple[int, ...]]:
    """Return the columns of every four entries that form 2413 or 3142."""
    fours = combinations(range(1, pi.n + 1), 4)
    return [cols for cols in fours if Permutation.reduced(map(pi, cols)) in _PATTERNS]


def pattern(draw: Draw) -> Exercise:
    """Find the four entries that stop a permutation from being full."""

    def suits(pi: Permutation) -> bool:
        if pi.is_full:
            return False
        witnesses = _witness_columns(pi)
        are_spread_out = all(cols[-1] - cols[0] > len(cols) - 1 for cols in witnesses)
        return len(witnesses) <= _MOST_ANSWERS and are_spread_out

    pi = draw.permutation((6, 7), suits)
    witnesses = _witness_columns(pi)
    entries = [[pi(col) for col in cols] for cols in witnesses]
    working = (
        f"The entries {listed_whole(entries[0])} form the pattern "
        f"{Permutation.reduced(entries[0])}."
    )
    if others := [entries_text(four, pi.n) for four in entries[1:]]:
        working += (
            f" There are {len(entries)} right answers in all, since {listed_whole(others)} would "
            "do too."
        )
    else:
        working += " They are the only witness."
    seeds = [pi.seed(col) for col in witnesses[0]]
    marked = highlighted(start_of(pi), *(Rectangle(row, col, row, col) for row, col in seeds))
    return Exercise(
        question=f"Show that {pi} is not full, by finding four entries that form a witness.",
        hint="Look for the pattern 2413 or 3142. The entries need not stand side by side.",
        answer=entries,
        working=f"{working} So by Result (C), the permutation is not full.",
        permutation=pi,
        picture=seeds_panel(pi),
        solved_picture=Panel(str(pi), marked),
    )


def schroeder_number(draw: Draw) -> Exercise:
    """Find the next number of full permutations, by the recurrence."""
    n = draw.choice((8, 9, 10))  # the course has a table of the smaller ones
    p = [0, *counts_upto(n, "full")]
    products = " + ".join(f"{p[k]}·{p[n - k]}" for k in range(1, n))
    return Exercise(
        question=f"Use equation (12) to find $p_{n}$, the number of full permutations of size {n}.",
        details=f"The numbers $p_1$ to $p_{n - 1}$ are {listed_whole(p[1:n])}.",
        hint="The sum pairs the first of these numbers with the last, and so on.",
        answer=p[n],
        working=(
            f"The sum in the equation is ${products} = {p[n] - p[n - 1]}$. Adding $p_{n - 1}$ "
            f"gives $p_{n} = {p[n]}$, which is the Schröder number $S_{n - 1}$."
        ),
    )


def first_component(draw: Draw) -> Exercise:
    """Count the full permutations whose first component has a given size."""
    n = draw.choice((7, 8, 9))
    # If either part had size 2, the answer would be one of the numbers that the question gives.
    k = draw.choice(range(3, n - 2))
    p = [0, *counts_upto(n, "full")]
    q = [0, *counts_upto(n, "full-indecomposable")]
    return Exercise(
        question=f"How many full permutations of size {n} have a first component of size {k}?",
        details=f"The numbers $p_1$ to $p_{n - 3}$ are {listed_whole(p[1 : n - 2])}.",
        hint="Choose the first component and the rest separately.",
        answer=q[k] * p[n - k],
        working=(
            f"By Corollary 4.6, the number of choices for the first component is "
            f"$q_{k} = p_{k}/2 = {q[k]}$. For the rest it is $p_{n - k} = {p[n - k]}$. So the "
            f"answer is ${q[k]}·{p[n - k]} = {q[k] * p[n - k]}$."
        ),
    )


def kings(draw: Draw) -> Exercise:
    """Complete a board on which some of the kings stand."""
    while True:
        pi = draw.permutation((6, 7), lambda pi: pi.is_no_growth)
        empty_cols = sorted(draw.shuffled(range(1, pi.n + 1))[:_KINGS_TO_PLACE])
        solutions = _completions(pi, empty_cols)
        if len(solutions) <= _MOST_ANSWERS:
            break

    given = [pi.seed(col) for col in range(1, pi.n + 1) if col not in empty_cols]
    free_heights = sorted(map(pi, empty_cols))
    working = (
        f"Columns {listed_whole(empty_cols)} must get the heights {listed_whole(free_heights)} in "
        "some order, so that no two neighbouring entries differ by 1. "
    )
    if len(solutions) == 1:
        working += f"The only way to do that is {solutions[0]}."
    else:
        working += f"There are {len(solutions)} right answers: {listed_whole(solutions)}."
    board = as_kings(start_of(pi))
    return Exercise(
        question=(
            f"Add four kings to this board with {pi.n} rows, so that they solve the n-kings "
            "problem. Give one solution, as a permutation."
        ),
        details=f"There are already kings in the cells {listed_whole(given)}.",
        hint="Cross out every cell that shares a row, a column or a corner with a king.",
        answer=[list(solution) for solution in solutions],
        working=working,
        found=solutions[0],
        picture=Panel("the board", replace(board, withheld=frozenset(empty_cols))),
        solved_picture=Panel(str(solutions[0]), as_kings(start_of(solutions[0]))),
    )


def _completions(pi: Permutation, empty_cols: Sequence[int]) -> list[Permutation]:
    """Return every no-growth permutation that agrees with `pi` outside these columns, in order."""
    solutions = []
    for heights in permutations(sorted(map(pi, empty_cols))):
        height_of = dict(zip(empty_cols, heights, strict=True))
        board = Permutation([height_of.get(col, pi(col)) for col in range(1, pi.n + 1)])
        if board.is_no_growth:
            solutions.append(board)
    return solutions


def inflation(draw: Draw) -> Exercise:
    """Build the permutation that has a given condensed permutation and given inner ones."""
    condensed = draw.choice(_PATTERNS)
    sizes = draw.shuffled(draw.choice(((3, 2, 1, 1), (2, 2, 2, 1), (3, 2, 2, 1))))
    blocks = [draw.permutation([size], lambda block: block.is_full) for size in sizes]
    pi = condensed.inflate(blocks)
    tiles = [entries_text(pi[tile.col - 1 : tile.col - 1 + tile.size], pi.n) for tile in pi.tiles]
    sizes_upwards = [sizes[condensed.index(height)] for height in range(1, condensed.n + 1)]
    empty_grid = replace(start_of(pi), withheld=frozenset(range(1, pi.n + 1)))
    return Exercise(
        question=(
            f"Which permutation has the condensed permutation {condensed}, and from left to right "
            f"the inner permutations {listed_whole(blocks)}?"
        ),
        hint="Give the lowest numbers to the lowest tile, the next ones to the next, and so on.",
        answer=list(pi),
        working=(
            "From the lowest to the highest, the tiles have the sizes "
            f"{listed_whole(sizes_upwards)}, and they get the numbers from 1 upwards in that "
            "order. Arrange the numbers of each tile like its inner permutation. From left to "
            f"right, the tiles then read {listed_whole(tiles)}. So the permutation is {pi}."
        ),
        found=pi,
        picture=Panel("an empty grid", empty_grid),
        solved_picture=Panel(f"the end of {pi}", end_of(pi)),
    )


def substitution(draw: Draw) -> Exercise:
    """Substitute g(t) into a polynomial, and find one coefficient of the result."""
    n = draw.choice((4, 5, 6))
    weights = draw.shuffled(range(2, 7))[:_DEGREE_OF_POLYNOMIAL]
    polynomial = f"{weights[0]}t + {weights[1]}t^2 + {weights[2]}t^3"
    # Term m of Theorem 6.1 is m! times the coefficient of t^n in g(t)^m.
    terms = kings_terms(n)[:_DEGREE_OF_POLYNOMIAL]
    coefficients = [term.value // math.factorial(term.length) for term in terms]
    pairs = list(zip(weights, coefficients, strict=True))
    products = " + ".join(f"{weight}·{factor_text(coefficient)}" for weight, coefficient in pairs)
    answer = sum(weight * coefficient for weight, coefficient in pairs)
    return Exercise(
        question=f"Let $F(t) = {polynomial}$. Find the coefficient of $t^{n}$ in $F(g(t))$.",
        details="As in equation (17), $g(t)$ is $t − t^2$ divided by $1 + t$.",
        hint="Multiply out the powers of $g(t)$, as the proof of Theorem 6.1 does.",
        answer=answer,
        working=(
            f"In $g(t)$, $g(t)^2$ and $g(t)^3$, the coefficients of $t^{n}$ are "
            f"{listed_whole([exact(coefficient) for coefficient in coefficients])}. So the answer "
            f"is ${products} = {exact(answer)}$."
        ),
    )


def kings_term(draw: Draw) -> Exercise:
    """Work out one term of the formula in Theorem 6.1."""
    n, m = draw.choice(_SIZES_AND_PARTS)
    term = kings_terms(n)[m - 1]
    by_ones = sorted(Counter(parts.count(1) for parts in term.compositions()).items())
    tallies = " ".join(_tally(ones, count) for ones, count in by_ones)
    shares = " + ".join(f"{count}·{exact(Fraction(1, 2**ones))}" for ones, count in by_ones)
    return Exercise(
        question=(
            f"Theorem 6.1 gives $a_{n}$ as a sum over $m$. Find the term for $m = {m}$, including "
            f"the factor $(−1)^{n}$."
        ),
        hint=f"List the compositions of {n} with {m} parts, and count the 1s in each.",
        answer=term.value,
        working=(
            f"There are {term.composition_count} compositions of {n} with {m} parts. "
            f"{tallies} So the inner sum is "
            f"${shares} = {exact(term.inner_sum)}$, and the term is "
            f"$(−1)^{n}·{m}!·(−2)^{m}·{exact(term.inner_sum)} = {exact(term.value)}$."
        ),
    )


def _tally(ones: int, compositions: int) -> str:
    """Return a sentence that says how many compositions have this many parts equal to 1.

    >>> _tally(0, 1)
    'In 1 of them, no part equals 1.'
    >>> _tally(2, 3)
    'In 3 of them, 2 parts equal 1.'
    """
    if ones > 1:
        return f"In {compositions} of them, {ones} parts equal 1."
    how_many = "one" if ones else "no"
    return f"In {compositions} of them, {how_many} part equals 1."
