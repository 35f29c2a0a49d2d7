"""Theorem 6.1 of arXiv:2508.02030: a formula for a_n, the number of no-growth permutations.

That is also the number of solutions of the n-kings problem (`kings_problem.py`). The proof takes
the coefficient of t^n in equation (17), A(t) = ε(g(t)), which `no_growth_series.py` explains. That
gives a sum over the compositions of n. The last step compares the sum with the older formula of
Abramson and Moser (Remark 6.2).
"""

import math
from collections.abc import Sequence
from fractions import Fraction

from bootperc import limits
from bootperc.counting.counts import count
from bootperc.counting.kings import KingsTerm, abramson_moser_sums, kings_terms
from bootperc.documents.proofs.argument import Argument, Slide, step, step_with_cases
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.results.factorial_by_tiles import SUM_OVER_COMPOSITIONS
from bootperc.documents.proofs.results.no_growth_series import G_DEFINITION
from bootperc.pages.formula import formula
from bootperc.pages.table import Entry, Table
from bootperc.pages.text import exact
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation

# Formulas in the notation of `pages.formula`.
_PRODUCT_OF_G = "∏_{j=1}^m g_{s_j}"
_COEFFICIENT_OF_T_N = "a_n = Σ_{m=1}^n m! " + SUM_OVER_COMPOSITIONS + " " + _PRODUCT_OF_G
_RIGHT_SIDE = "(−1)^n Σ_{m=1}^n m! (−2)^m " + SUM_OVER_COMPOSITIONS + ' 1/2^{"ones"(s)}'
_THEOREM = f"a_n = {_RIGHT_SIDE}"
_ABRAMSON_MOSER = "a_n = Σ_{k=0}^{n−1} (−1)^k (n − k)! Σ_{i=0}^k {n − k}¦i {n − 1 − i}¦{k − i}"

_LARGEST_LISTED_N = 8
"""Up to this size, every composition is listed and the final sum is written out."""
_COMPOSITIONS_PER_ROW = 3


def argument(pi: Permutation) -> Argument:
    """Derive the formula, and work it out for the size n of `pi`. Only that size matters."""
    n = pi.n
    example = _example_composition(n)
    terms = _Terms(n)
    abramson_moser_inner_sums = abramson_moser_sums(n)
    return Argument(
        step(lambda: _ones_of_a_composition(example), defines=["ones"]),
        step(_coefficients_of_g),
        step(_take_the_coefficient),
        step(lambda: _product_for_a_composition(example)),
        step(_the_theorem),
        step_with_cases(n, lambda case: _one_term(terms, m=case + 1)),
        step(lambda: _add_up_the_terms(terms)),
        step(lambda: _abramson_and_moser(n, abramson_moser_inner_sums)),
    )


RESULT = Result(
    label="Theorem 6.1, Remark 6.2",
    title="Counting the kings",
    statement=f"For every $n ≥ 1$, ${_THEOREM}$.",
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
    reason = "The formula has one term for each composition of $n$."
    here = (
        f"$s$ = {_composition_text(parts)} is a composition of {sum(parts)} with "
        f'{plural(len(parts), "part")}, and $"ones"(s)$ = {parts.count(1)}.'
    )
    return Slide(reason, here, formula=formula(_THEOREM))


def _coefficients_of_g() -> Slide:
    reason = (
        "Write $g_i$ for the coefficient of $t^i$ in $g(t)$. From $(1 + t) g(t) = t − t^2$ we "
        "get $g_1 = 1$ and $g_2 = −2$, and after that each is minus the one before."
    )
    here = "So $g(t)$ opens with $t − 2t^2 + 2t^3 − 2t^4$."
    return Slide(reason, here, formula=formula(G_DEFINITION, "g_i = 2(−1)^{i−1}; i ≥ 2"))


def _take_the_coefficient() -> Slide:
    reason = (
        "By (17), $A(t)$ is the sum of all $m! g(t)^m$. We multiply out each power as we did "
        "for (16), and take the coefficient of $t^n$, for $n ≥ 1$."
    )
    return Slide(reason, formula=formula(_COEFFICIENT_OF_T_N))


def _product_for_a_composition(parts: tuple[int, ...]) -> Slide:
    reason = (
        'A part 1 gives the factor 1, and each of the other $m − "ones"(s)$ parts gives a 2. '
        "A part $s_j$ has the sign $(−1)^{s_j−1}$, and these powers add up to $n − m$."
    )
    factors = [_coefficient_of_g(part) for part in parts]
    in_symbols = " ".join(f"g_{part}" for part in parts)
    in_numbers = "·".join(map(_factor_text, factors))
    product = exact(math.prod(factors))
    here = f"For {_composition_text(parts)}, ${in_symbols} = {in_numbers} = {product}$."
    equation = _PRODUCT_OF_G + ' = (−1)^{n−m} 2^{m−"ones"(s)} = (−1)^n (−2)^m 1/2^{"ones"(s)}'
    return Slide(reason, here, formula=formula(equation))


def _the_theorem() -> Slide:
    reason = (
        "We put that in, and take out of the inner sum whatever does not depend on $s$. This "
        "is Theorem 6.1."
    )
    return Slide(reason, formula=formula(_COEFFICIENT_OF_T_N, f" = {_RIGHT_SIDE}"))


def _one_term(terms: _Terms, m: int) -> Slide:
    """Work out the term for the compositions with m parts."""
    n = terms.n
    reason = f"We work it out for $n = {n}$, with one term for each number $m$ of parts."
    term = terms.details[m - 1]
    inner_sum = exact(term.inner_sum)
    working = f"$(−1)^{n}·{m}!·(−2)^{m}·{inner_sum} = {exact(terms.values[m - 1])}$"
    if n > _LARGEST_LISTED_N:
        return Slide(reason, f"{working}.", table=terms.table.marking(m - 1))

    here = f"For $m = {m}$ the inner sum is ${inner_sum}$, and the term is {working}."
    return Slide(reason, here, table=_table_of_compositions(term))


def _add_up_the_terms(terms: _Terms) -> Slide:
    reason = "The terms add up to the number of ways to place the kings."
    n = terms.n
    if 1 < n <= _LARGEST_LISTED_N:
        written_sum = " + ".join(map(exact, terms.values)).replace("+ −", "− ")
        here = f"$a_{n} = {written_sum} = {exact(terms.a_n)}$."
    else:
        here = f"$a_{n} = {exact(terms.a_n)}$."
    total_row = n  # it follows the n terms
    return Slide(reason, here, table=terms.table.marking(total_row))


def _abramson_and_moser(n: int, inner_sums: list[int]) -> Slide:
    """Work out the other formula, given its sum over i for each k."""
    reason = (
        "Remark 6.2: we may instead expand $g(t)^m = t^m (1 − t)^m (1 + t)^{−m}$ by the "
        "binomial series: $t^r$ has the coefficient $(−1)^r {m + r − 1}¦{r}$ in the last "
        "factor. With $k = n − m$ and $r = k − i$, that gives Abramson and Moser's formula."
    )
    rows: list[tuple[Entry, ...]] = []
    total = 0
    for k in range(n):
        term = (-1) ** k * math.factorial(n - k) * inner_sums[k]
        rows.append((k, inner_sums[k], term))
        total += term
    rows.append(("", "in all", total))
    table = Table(">>>", rows, ("$k$", "inner sum", "term")).marking(len(rows) - 1)
    here = f"It has the same terms in the opposite order, and again $a_{n} = {exact(total)}$."
    return Slide(reason, here, formula=formula(_ABRAMSON_MOSER), table=table)


def _coefficient_of_g(power: int) -> int:
    """Return the coefficient of a positive power of t in g(t) = t − 2t² + 2t³ − 2t⁴ + …"""
    if power == 1:
        return 1
    return -2 if power % 2 == 0 else 2


def _factor_text(factor: int) -> str:
    """Return a factor of a product, in brackets if it is negative."""
    return f"({exact(factor)})" if factor < 0 else str(factor)


def _composition_text(parts: Sequence[int], separator: str = ", ") -> str:
    return f"({separator.join(map(str, parts))})"


def _table_of_compositions(term: KingsTerm) -> Table:
    """Return the compositions of one term, grouped by how many of their parts are 1."""
    rows: list[tuple[Entry, ...]] = []
    for ones in range(term.length + 1):
        group = [parts for parts in term.compositions() if parts.count(1) == ones]
        texts = [_composition_text(parts, separator=",") for parts in group]
        for start in range(0, len(texts), _COMPOSITIONS_PER_ROW):
            line = "  ".join(texts[start : start + _COMPOSITIONS_PER_ROW])
            rows.append((line, ones, Fraction(1, 2**ones)))
    return Table("<>>", rows, ("compositions", "ones", "each adds"))
