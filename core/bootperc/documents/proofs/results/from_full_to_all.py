"""Equation (16) of arXiv:2508.02030: A(B(t)) = ε(t).

These are the generating functions of the no-growth permutations (A), the full ones (B) and all of
them (ε). Multiplying out A(B(t)) gives the right side of equation (15) as the coefficient of t^n.
"""

from bootperc import limits
from bootperc.counting.counts import block_list_counts, counts_upto
from bootperc.counting.series import series_identities
from bootperc.documents.proofs.argument import Argument, Slide, preparation, proof, remark, step
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.results.factorial_by_tiles import BLOCK_CHOICES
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
        preparation(
            step(_a_product_of_series, defines=["series"]),
            step(lambda: _three_series(series), defines=["A(t)"], illustrated=True),
            step(_a_substitution, defines=["substitute"]),
        ),
        proof(
            step(lambda: _multiply_out_a_power(n)),
            step(lambda: _put_b_into_a(n)),
            step(lambda: _coefficients_are_factorials(n, series)),
        ),
        remark(step(_in_the_papers_notation)),
    )


RESULT = Result(
    label="Equation (16)",
    title="From full to all",
    question="Can equation (15) be said for all $n$ at once?",
    statement=(
        "Substituting the series of the full permutations into that of the no-growth ones gives "
        "the series of all permutations: $A(B(t)) = ε(t)$."
    ),
    build_argument=argument,
    example="34152",
    limit=limits.SERIES_ORDER,
    is_counting=True,
    also_found_by="(2)",
)


def _a_product_of_series() -> Slide:
    here = "For example, when we multiply these two series, every term but the first cancels."
    return Slide(here=here, formula=formula("(1 − t)(1 + t + t^2 + t^3 + ⋯) = 1"))


def _three_series(series: KnownSeries) -> Slide:
    here = f"The table has the coefficients of the three series up to $t^{series.order}$."
    columns = {"A(t)": series.no_growth, "B(t)": series.full, "ε(t)": series.factorials}
    return Slide(here=here, table=coefficient_table(columns))


def _a_substitution() -> Slide:
    """Go on from the glossary's definition of "substitute", which opens the slide."""
    reason = (
        "Then $B(t)^m$ has no power below $t^m$. So each power of $t$ occurs in only finitely many "
        "terms, and this infinite sum makes sense."
    )
    return Slide(reason, formula=formula("A(B(t)) = Σ_{m≥0} a_m B(t)^m"))


def _multiply_out_a_power(n: int) -> Slide:
    reason = (
        "To multiply out $B(t)^m$, we choose one term $p_{s_j} t^{s_j}$ from each of its $m$ "
        "factors, in every possible way. A choice gives the power $t^n$ exactly when the exponents "
        "$s_1, …, s_m$ form a composition of $n$."
    )
    m = min(n, 2)  # the example is the square, unless that has no term in t^n
    coefficient = exact(block_list_counts(n)[m - 1])
    if 2 <= n <= _LARGEST_WRITTEN_N:
        terms = " + ".join(f"p_{k} p_{n - k}" for k in range(1, n))
        coefficient = f"{terms} = {coefficient}"
    here = f"For instance, in $B(t)^{m}$ the coefficient of $t^{n}$ is ${coefficient}$."
    return Slide(reason, here, formula=formula("B(t)^m = Σ_{n≥m} t^n " + BLOCK_CHOICES))


def _put_b_into_a(n: int) -> Slide:
    reason = (
        "We multiply each $B(t)^m$ by $a_m$, and add up. The term for $m = 0$ is just 1. For "
        "$n ≥ 1$, only the terms with $m$ from 1 to $n$ contain $t^n$, and we collect them."
    )
    terms = zip(counts_upto(n, "no-growth"), block_list_counts(n), strict=True)
    coefficient = sum(no_growth * block_choices for no_growth, block_choices in terms)
    here = f"For $n = {n}$, the coefficient that we collect comes to ${exact(coefficient)}$."
    expansion = formula("A(B(t)) = 1 + Σ_{n≥1} t^n Σ_{m=1}^n a_m " + BLOCK_CHOICES)
    return Slide(reason, here, formula=expansion)


def _coefficients_are_factorials(n: int, series: KnownSeries) -> Slide:
    reason = (
        "By equation (15), this coefficient of $t^n$ is $n!$ for every $n ≥ 1$. The constant term "
        "is 1, which is $0!$. So the series is $ε(t)$."
    )
    here = f"As a check, the table has both sides up to $t^{series.order}$, each worked out alone."
    a_of_b_identity, _ = series_identities(series.order)
    columns = {"A(B(t))": a_of_b_identity.left, "ε(t)": series.factorials}
    return Slide(reason, here, table=coefficient_table(columns).marking(n))


def _in_the_papers_notation() -> Slide:
    reason = (
        "The paper writes $R(t)$ for the series whose coefficients are the Schröder numbers $S_n$. "
        "By Theorem 5.1, $B(t) = t R(t)$, so the equation can be written with $R(t)$. Shapiro and "
        "Stephens stated it in that form, with a sketch of the reason."
    )
    return Slide(reason, formula=formula("(16) | A(B(t)) = A(t R(t)) = ε(t)"))
