"""Equation (17) of arXiv:2508.02030: A(t) = ε(g(t)), where g(t) = t(1 − t)/(1 + t).

A, B and ε are the generating functions of the no-growth permutations, the full ones and all of
them. The Schröder recurrence gives a quadratic equation for B(t), which shows that g is the inverse
of B. So g undoes the B in equation (16), A(B(t)) = ε(t).
"""

from bootperc import limits
from bootperc.counting.series import compose_with_g, series_identities
from bootperc.documents.proofs.argument import Argument, Slide, step
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.results.schroeder_numbers import EQUATIONS
from bootperc.documents.proofs.series_tables import KnownSeries, coefficient_table, known_series
from bootperc.pages.formula import formula
from bootperc.pages.text import exact
from bootperc.permutation import Permutation

# Formulas in the notation of `pages.formula`.
G_DEFINITION = "g(t) = {t(1 − t)}/{1 + t}"
_QUADRATIC = "B(t) = t + t B(t) + B(t)^2"


def argument(pi: Permutation) -> Argument:
    """Derive the equation, following the coefficient of t^n. Only the size n of `pi` matters."""
    n = pi.n
    series = known_series(n)
    return Argument(
        step(lambda: _the_series_g(n, series.order), defines=["g(t)"]),
        step(lambda: _quadratic_for_b(n, series)),
        step(_solve_for_b),
        step(_solve_for_t),
        step(lambda: _cancel_b(n, series)),
    )


RESULT = Result(
    label="Equation (17)",
    title="The no-growth series",
    statement=(
        "The series of the no-growth permutations is $A(t) = ε(g(t))$, where "
        "$g(t) = {t(1 − t)}/{1 + t}$."
    ),
    build_argument=argument,
    example="34152",
    limit=limits.SERIES_ORDER,
    is_counting=True,
    also_found_by="(3)",  # the paper's introduction states the same identity as (3)
)


def _the_series_g(n: int, order: int) -> Slide:
    reason = "It has no constant term, so like $B(t)$ it can be put into another series."
    here = f"The table has its coefficients up to $t^{order}$."
    # Putting g into the series that is just t gives g itself.
    just_t = [0] * (order + 1)
    just_t[1] = 1
    table = coefficient_table({"g(t)": compose_with_g(just_t)}, marked_power=n)
    return Slide(reason, here, formula=formula(G_DEFINITION), table=table)


def _quadratic_for_b(n: int, series: KnownSeries) -> Slide:
    reason = (
        "Multiply (12) by $t^n$, and add over all $n ≥ 2$. The left "
        "side is $B(t) − t$. On the right, the $p_{n−1}$ give $t B(t)$, and the sums are the "
        "coefficients of $B(t)^2$."
    )
    p = series.full
    power = max(n, 2)  # equation (12) starts at n = 2
    in_b_squared = sum(p[k] * p[power - k] for k in range(1, power))
    here = (
        f"At $t^{power}$ this reads "
        f"${exact(p[power])} = {exact(p[power - 1])} + {exact(in_b_squared)}$."
    )
    return Slide(reason, here, formula=formula(EQUATIONS[12], _QUADRATIC))


def _solve_for_b() -> Slide:
    reason = (
        "An aside: this is a quadratic, and $B(t)$ is its root with no constant term. A "
        "square root means the series that opens with 1 and has that square. We shall need "
        "only the equation."
    )
    return Slide(reason, formula=formula(_QUADRATIC, "B(t) = {1 − t − √{1 − 6t + t^2}}/2"))


def _solve_for_t() -> Slide:
    reason = "Solve it for $t$ instead. What comes out is $g$, with $B(t)$ put in."
    equations = formula("t(1 + B(t)) = B(t)(1 − B(t))", "t = {B(t)(1 − B(t))}/{1 + B(t)} = g(B(t))")
    return Slide(reason, formula=equations)


def _cancel_b(n: int, series: KnownSeries) -> Slide:
    reason = (
        "So by (16), $A$ and $ε(g)$ agree once $B(t)$ is put in. Putting in $B(t)$ keeps the "
        "first term of their difference, as $B(t)^k$ opens with $t^k$. So there is none. "
        "Likewise $B(g(B(t))) = B(t)$ gives $B(g(t)) = t$."
    )
    here = f"A check up to $t^{series.order}$, with each column worked out alone."
    equations = formula("A(B(t)) = ε(t) = ε(g(B(t)))", "(17) | A(t) = ε(g(t))")
    _, b_of_g_identity = series_identities(series.order)
    columns = {
        "B(g(t))": b_of_g_identity.left,
        "ε(g(t))": compose_with_g(series.factorials),
        "A(t)": series.no_growth,
    }
    return Slide(reason, here, formula=equations, table=coefficient_table(columns, marked_power=n))
