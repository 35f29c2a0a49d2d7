"""Equation (16) of arXiv:2508.02030: A(B(t)) = ε(t).

These are the generating functions of the no-growth permutations (A), the full ones (B) and all of
them (ε). Multiplying out A(B(t)) gives the right side of equation (15) as the coefficient of t^n.
"""

from bootperc import limits
from bootperc.counting.counts import block_list_counts
from bootperc.counting.series import series_identities
from bootperc.documents.proofs.argument import Argument, Slide, step
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.results.factorial_by_tiles import BLOCK_CHOICES, table_by_tiles
from bootperc.documents.proofs.series_tables import KnownSeries, coefficient_table, known_series
from bootperc.pages.formula import formula
from bootperc.pages.text import exact
from bootperc.permutation import Permutation

_LARGEST_WRITTEN_N = 6
"""For a larger n, the terms of a coefficient of B(t)^2 are too many to write in a sentence."""


def argument(pi: Permutation) -> Argument:
    """Derive the equation, following the coefficient of t^n. Only the size n of `pi` matters."""
    n = pi.n
    series = known_series(n)
    return Argument(
        step(lambda: _three_series(n, series), defines=["series"]),
        step(lambda: _multiply_out_a_power(n)),
        step(lambda: _put_b_into_a(n)),
        step(lambda: _coefficients_are_factorials(n, series)),
    )


RESULT = Result(
    label="Equation (16)",
    title="From full to all",
    statement=(
        "Putting the series of the full permutations into that of the no-growth ones gives the "
        "series of all permutations: $A(B(t)) = ε(t)$."
    ),
    build_argument=argument,
    example="34152",
    limit=limits.SERIES_ORDER,
    is_counting=True,
    also_found_by="(2)",
)


def _three_series(n: int, series: KnownSeries) -> Slide:
    here = f"The table has their coefficients up to $t^{series.order}$."
    definitions = formula("A(t) = Σ_{n≥0} a_n t^n; B(t) = Σ_{n≥1} p_n t^n; ε(t) = Σ_{n≥0} n! t^n")
    columns = {"A(t)": series.no_growth, "B(t)": series.full, "ε(t)": series.factorials}
    return Slide(here=here, formula=definitions, table=coefficient_table(columns, marked_power=n))


def _multiply_out_a_power(n: int) -> Slide:
    reason = (
        "To multiply out $B(t)^m$, take a term $p_{s_j} t^{s_j}$ from each of its $m$ "
        "factors. The power of $t$ is $n$ exactly when the $s_j$ are a composition of $n$."
    )
    m = min(n, 2)  # the example is the square, unless that has no term in t^n
    coefficient = exact(block_list_counts(n)[m - 1])
    if 2 <= n <= _LARGEST_WRITTEN_N:
        terms = " + ".join(f"p_{k} p_{n - k}" for k in range(1, n))
        coefficient = f"{terms} = {coefficient}"
    here = f"In $B(t)^{m}$, the coefficient of $t^{n}$ is ${coefficient}$."
    return Slide(reason, here, formula=formula("B(t)^m = Σ_{n≥m} t^n " + BLOCK_CHOICES))


def _put_b_into_a(n: int) -> Slide:
    reason = (
        "$A(B(t))$ is the sum of all $a_m B(t)^m$. As $B(t)$ has no constant term, only those "
        "with $m ≤ n$ reach down to $t^n$, so each power can be collected. The term for $m = "
        "0$ is 1."
    )
    here = f"The table collects $t^{n}$."
    expansion = formula("A(B(t)) = 1 + Σ_{n≥1} t^n Σ_{m=1}^n a_m " + BLOCK_CHOICES)
    total_row = n  # it follows the n terms
    table = table_by_tiles(n, "in $B(t)^m$").marking(total_row)
    return Slide(reason, here, formula=expansion, table=table)


def _coefficients_are_factorials(n: int, series: KnownSeries) -> Slide:
    reason = (
        "By (15) the coefficient of $t^n$ there is $n!$, for every $n ≥ 1$, and the first "
        "term is $1 = 0!$. So it is the series $ε(t)$."
    )
    here = f"A check up to $t^{series.order}$, with each side worked out alone."
    a_of_b_identity, _ = series_identities(series.order)
    columns = {"A(B(t))": a_of_b_identity.left, "ε(t)": series.factorials}
    table = coefficient_table(columns, marked_power=n)
    return Slide(reason, here, formula=formula("(16) | A(B(t)) = ε(t)"), table=table)
