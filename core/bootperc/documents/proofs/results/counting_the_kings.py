"""Theorem 6.1 of arXiv:2508.02030: a formula for a_n, the number of no-growth permutations.

That is also the number of solutions of the n-kings problem (`kings_problem.py`). The proof takes
the coefficient of t^n in equation (17), A(t) = ε(g(t)), which `no_growth_series.py` explains. That
gives a sum over the compositions of n. A remark compares the sum with the older formula of
Abramson and Moser (Remark 6.2).
"""

import math
from fractions import Fraction

from bootperc import limits
from bootperc.counting.counts import count, counts_upto
from bootperc.counting.kings import KingsTerm, abramson_moser_sums, kings_terms
from bootperc.documents.proofs.argument import (
    Argument,
    Slide,
    example,
    preparation,
    proof,
    remark,
    step,
    step_with_cases,
)
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.phrases import composition_text
from bootperc.documents.proofs.results.factorial_by_tiles import SUM_OVER_COMPOSITIONS
from bootperc.pages.formula import formula
from bootperc.pages.table import Entry, Table
from bootperc.pages.text import exact
from bootperc.pages.wording import share_text
from bootperc.permutation import Permutation

# Formulas in the notation of `pages.formula`.
_PRODUCT_OF_G = "∏_{j=1}^m g_{s_j}"
_COEFFICIENT_OF_T_N = "a_n = Σ_{m=1}^n m! " + SUM_OVER_COMPOSITIONS + " " + _PRODUCT_OF_G
_RIGHT_SIDE = "(−1)^n Σ_{m=1}^n m! (−2)^m " + SUM_OVER_COMPOSITIONS + ' 1/2^{"ones"(s)}'
_THEOREM = f"a_n = {_RIGHT_SIDE}"
_SECOND_FORM = 'a_n = (−1)^n Σ_{s∈"Comp"(n)} {"parts"(s)! (−2)^{"parts"(s)}}/2^{"ones"(s)}'
_ABRAMSON_MOSER = "a_n = Σ_{k=0}^{n−1} (−1)^k (n − k)! Σ_{i=0}^k {n − k}¦i {n − 1 − i}¦{k − i}"

_LARGEST_LISTED_N = 8
"""Up to this size, every composition is listed and the final sum is written out."""
_COMPOSITIONS_PER_ROW = 3
_SIZES_WITH_SHARES = (5, 6, 8, 10, 20, 50)


def argument(pi: Permutation) -> Argument:
    """Derive the formula, and work it out for the size n of `pi`. Only that size matters."""
    n = pi.n
    parts = _example_composition(n)
    terms = _Terms(n)
    abramson_moser_inner_sums = abramson_moser_sums(n)
    return Argument(
        preparation(step(lambda: _ones_of_a_composition(parts), defines=["ones"])),
        proof(
            step(_take_the_coefficient),
            step(_coefficients_of_g),
            step(lambda: _product_for_a_composition(parts)),
            step(_the_theorem),
        ),
        example(
            step_with_cases(
                n, lambda case: _one_term(terms, m=case + 1), few=[n // 2], illustrated=True
            ),
            step(lambda: _add_up_the_terms(terms), illustrated=True),
        ),
        remark(step(_as_one_sum)),
        remark(
            step(_expand_by_the_binomial_series),
            step(lambda: _abramson_and_moser(n, abramson_moser_inner_sums)),
            name="Remark 6.2",
        ),
        remark(step(_no_growth_ones_stay_common)),
    )


RESULT = Result(
    label="Theorem 6.1, Remark 6.2",
    title="Counting the kings",
    question="Is there a formula for the number of solutions of the n-kings problem?",
    statement=f"For every $n ≥ 1$, we have ${_THEOREM}$.",
    stated_as="Theorem 6.1",
    displayed_formula=_THEOREM,
    build_argument=argument,
    example="34152",
    limit=limits.SLOW_METHODS,
    is_counting=True,
)


class _Terms:
    """The n terms of the theorem's outer sum. The term for m parts is at index m − 1."""

    def __init__(self, n: int) -> None:
        self.n = n
        self.details = kings_terms(n)
        self.values = [term.value for term in self.details]
        self.a_n = count(n, "no-growth")
        """What the terms should add up to, counted by another method."""

        rows: list[tuple[Entry, ...]] = []
        for term, value in zip(self.details, self.values, strict=True):
            rows.append((term.length, term.composition_count, term.inner_sum, value))
        rows.append(("", "", "in all", sum(self.values)))
        header = ("$m$", "compositions", "inner sum", "term")
        # On a narrow page, the column of compositions is left out.
        self.table = Table(">>>>", rows, header, spare=(1,))


def _example_composition(n: int) -> tuple[int, ...]:
    """Return a composition of n with a part 1, and with a larger part too if n allows."""
    if n > 4:
        return (1, n - 3, 2)
    if n > 1:
        return (1, n - 1)
    return (1,)


def _ones_of_a_composition(parts: tuple[int, ...]) -> Slide:
    here = (
        f'For the composition $s$ = {composition_text(parts)} of {sum(parts)}, $"ones"(s)$ is '
        f"{parts.count(1)}."
    )
    small = [(3,), (2, 1), (1, 2), (1, 1, 1)]
    rows = [(composition_text(each), len(each), each.count(1)) for each in small]
    table = Table("<>>", rows, ("$s$", "parts", '$"ones"(s)$'))
    return Slide(here=f"The table has all the compositions of 3. {here}", table=table)


def _take_the_coefficient() -> Slide:
    reason = (
        "By equation (17), $A(t)$ is the sum of all $m! g(t)^m$. Write $g_i$ for the coefficient "
        "of $t^i$ in $g(t)$. We multiply out each power $g(t)^m$, just as we did with $B(t)^m$ for "
        "equation (16). Then we compare the coefficients of $t^n$ on the two sides."
    )
    return Slide(reason, formula=formula(_COEFFICIENT_OF_T_N))


def _coefficients_of_g() -> Slide:
    reason = (
        "To find the numbers $g_i$, compare coefficients in $(1 + t) g(t) = t − t^2$. This gives "
        "$g_1 = 1$, and then $g_1 + g_2 = −1$, so that $g_2 = −2$. From there on two neighbouring "
        "coefficients add up to 0, so each is minus the one before."
    )
    here = "So $g(t)$ begins with $t − 2t^2 + 2t^3 − 2t^4$."
    return Slide(reason, here, formula=formula("g_1 = 1", "g_i = 2(−1)^{i−1}; i ≥ 2"))


def _product_for_a_composition(parts: tuple[int, ...]) -> Slide:
    reason = (
        "Now take the product for one composition $s$. Each part that is larger than 1 gives a "
        'factor 2, and there are $m − "ones"(s)$ such parts. Each part $s_j$ also gives the sign '
        "$(−1)^{s_j−1}$, and these $m$ exponents add up to $n − m$. Finally, "
        "$(−1)^{n−m} 2^m$ is the same as $(−1)^n (−2)^m$."
    )
    factors = [_coefficient_of_g(part) for part in parts]
    in_symbols = " ".join(f"g_{part}" for part in parts)
    working = [in_symbols, exact(math.prod(factors))]
    if len(parts) > 1:
        working.insert(1, "·".join(map(factor_text, factors)))
    here = f"For $s$ = {composition_text(parts)}, the product is ${' = '.join(working)}$."
    equations = formula(
        _PRODUCT_OF_G + ' = (−1)^{n−m} 2^{m−"ones"(s)}', ' = (−1)^n (−2)^m 1/2^{"ones"(s)}'
    )
    return Slide(reason, here, formula=equations)


def _the_theorem() -> Slide:
    reason = (
        "We put this product into the formula for $a_n$. The factor $(−2)^m$ does not depend on "
        "$s$, so it comes out of the inner sum. The factor $(−1)^n$ comes out of both sums."
    )
    return Slide(reason, formula=formula(_COEFFICIENT_OF_T_N, f" = {_RIGHT_SIDE}"))


def _one_term(terms: _Terms, m: int) -> Slide:
    """Work out the term for the compositions with m parts."""
    n = terms.n
    reason = (
        "The formula has one term for each number $m$ of parts. To find a term, we list the "
        'compositions with $m$ parts, and add up $1/2^{"ones"(s)}$ over them. That is the inner '
        "sum."
    )
    term = terms.details[m - 1]
    inner_sum = exact(term.inner_sum)
    working = f"$(−1)^{n}·{m}!·(−2)^{m}·{inner_sum} = {exact(terms.values[m - 1])}$"
    if n > _LARGEST_LISTED_N:
        here = f"For $n = {n}$ and $m = {m}$, the term is {working}."
        return Slide(reason, here, table=terms.table.marking(m - 1))

    here = f"For $n = {n}$ and $m = {m}$, the inner sum is ${inner_sum}$. The term is {working}."
    return Slide(reason, here, table=_table_of_compositions(term))


def _add_up_the_terms(terms: _Terms) -> Slide:
    reason = "Adding up the terms for all $m$ gives the number of ways to place the kings."
    n = terms.n
    if 1 < n <= _LARGEST_LISTED_N:
        written_sum = " + ".join(map(exact, terms.values)).replace("+ −", "− ")
        here = f"So $a_{n} = {written_sum} = {exact(terms.a_n)}$."
    else:
        here = f"So $a_{n} = {exact(terms.a_n)}$."
    total_row = n  # it follows the n terms
    return Slide(reason, here, table=terms.table.marking(total_row))


def _as_one_sum() -> Slide:
    reason = (
        'The theorem can also be written as a single sum. Let $"Comp"(n)$ be the set of all the '
        'compositions of $n$, and let $"parts"(s)$ be the number of parts of $s$. Then each '
        "composition of $n$ gives one term."
    )
    return Slide(reason, formula=formula(_SECOND_FORM))


def _expand_by_the_binomial_series() -> Slide:
    reason = (
        "There is another way to multiply out $g(t)^m$. Write it as "
        "$t^m (1 − t)^m (1 + t)^{−m}$, and expand the last two factors. The first expansion is the "
        "binomial theorem. The second is its form for a negative exponent, which we quote without "
        "proof."
    )
    expansions = formula(
        "(1 − t)^m = Σ_{i=0}^m (−1)^i m¦i t^i", "(1 + t)^{−m} = Σ_{j≥0} (−1)^j {m + j − 1}¦j t^j"
    )
    return Slide(reason, formula=expansions)


def _abramson_and_moser(n: int, inner_sums: list[int]) -> Slide:
    """Work out the other formula, given its sum over i for each k."""
    reason = (
        "To reach $t^n$ we need $m + i + j = n$. Put $k = n − m$, so that $j = k − i$. The two "
        "signs then give $(−1)^k$, and $m + j − 1$ becomes $n − 1 − i$. Now multiply by $m!$ and "
        "add up, as before. A binomial coefficient is 0 if its lower number is the larger, so $i$ "
        "may run up to $k$. Abramson and Moser found this formula in 1966, by a different method."
    )
    total = sum((-1) ** k * math.factorial(n - k) * inner_sums[k] for k in range(n))
    here = f"For $n = {n}$, it too gives $a_{n} = {exact(total)}$."
    return Slide(reason, here, formula=formula(_ABRAMSON_MOSER))


def _no_growth_ones_stay_common() -> Slide:
    reason = (
        "Unlike the full permutations, the no-growth ones stay common as $n$ grows. Their share of "
        "all $n!$ permutations tends to $e^{−2}$, which is about 13.5%. We do not prove this here."
    )
    no_growth = [0, *counts_upto(max(_SIZES_WITH_SHARES), "no-growth")]
    rows = [(n, share_text(no_growth[n], math.factorial(n))) for n in _SIZES_WITH_SHARES]
    here = "The table gives the share of the no-growth permutations at a few sizes."
    return Slide(reason, here, table=Table(">>", rows, ("$n$", "share")))


def _coefficient_of_g(power: int) -> int:
    """Return the coefficient of a positive power of t in g(t) = t − 2t² + 2t³ − 2t⁴ + …"""
    if power == 1:
        return 1
    return -2 if power % 2 == 0 else 2


def factor_text(factor: int) -> str:
    """Return a factor of a product, in brackets if it is negative."""
    return f"({exact(factor)})" if factor < 0 else str(factor)


def _table_of_compositions(term: KingsTerm) -> Table:
    """Return the compositions of one term, grouped by how many of their parts are 1."""
    rows: list[tuple[Entry, ...]] = []
    for ones in range(term.length + 1):
        group = [parts for parts in term.compositions() if parts.count(1) == ones]
        texts = [composition_text(parts, separator=",") for parts in group]
        for start in range(0, len(texts), _COMPOSITIONS_PER_ROW):
            line = "  ".join(texts[start : start + _COMPOSITIONS_PER_ROW])
            rows.append((line, ones, Fraction(1, 2**ones)))
    return Table("<>>", rows, ("compositions", '$"ones"(s)$', "each adds"))
