"""Equation (17) of arXiv:2508.02030: A(t) = ε(g(t)), where g(t) = t(1 − t)/(1 + t).

A, B and ε are the generating functions of the no-growth permutations, the full ones and all of
them. The Schröder recurrence gives a quadratic equation for B(t), which shows that g is the inverse
of B. So g undoes the B in equation (16), A(B(t)) = ε(t).
"""

from bootperc import limits
from bootperc.counting.series import compose_with_g, series_identities
from bootperc.documents.proofs.argument import Argument, Slide, preparation, proof, remark, step
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.results.schroeder_numbers import EQUATIONS
from bootperc.documents.proofs.series_tables import KnownSeries, coefficient_table, known_series
from bootperc.pages.formula import formula
from bootperc.pages.text import exact
from bootperc.permutation import Permutation

# Formulas in the notation of `pages.formula`.
_QUADRATIC = "B(t) − t = t B(t) + B(t)^2"
_SOLVED_FOR_T = "B(t) − B(t)^2 = (1 + B(t)) t"


def argument(pi: Permutation) -> Argument:
    """Derive the equation, following the coefficient of t^n. Only the size n of `pi` matters."""
    n = pi.n
    series = known_series(n)
    return Argument(
        preparation(
            step(_dividing_by_a_series),
            step(lambda: _the_series_g(n, series.order), defines=["g(t)"], illustrated=True),
            step(_substitution_respects_arithmetic),
            step(_and_infinite_sums_too),
        ),
        proof(
            step(lambda: _quadratic_for_b(n, series)),
            step(_solve_for_t),
            step(_g_undoes_b),
            step(_the_difference_vanishes_at_b),
            step(_the_difference_is_zero),
        ),
        remark(step(lambda: _b_undoes_g(n, series), illustrated=True)),
        remark(step(_solve_for_b)),
    )


RESULT = Result(
    label="Equation (17)",
    title="The no-growth series",
    question="Can we solve equation (16) for $A(t)$?",
    statement=(
        "The series $A(t)$ of the no-growth permutations is given by $A(t) = ε(g(t))$, where "
        "$g(t) = {t − t^2}/{1 + t}$."
    ),
    build_argument=argument,
    example="34152",
    limit=limits.SERIES_ORDER,
    is_counting=True,
    also_found_by="(3)",  # the paper's introduction states the same identity as (3)
)


def _dividing_by_a_series() -> Slide:
    reason = (
        "We can divide by any series whose constant term is 1. The coefficients of the quotient "
        "are found one after another, as in long division, and there is only one choice for each. "
        "Here is an example."
    )
    return Slide(reason, formula=formula("1/{1 + t} = 1 − t + t^2 − t^3 + ⋯"))


def _the_series_g(n: int, order: int) -> Slide:
    reason = "Its constant term is 0, so like $B(t)$ it can be substituted into another series."
    here = f"The table has its coefficients up to $t^{order}$."
    # Putting g into the series that is just t gives g itself.
    just_t = [0] * (order + 1)
    just_t[1] = 1
    table = coefficient_table({"g(t)": compose_with_g(just_t)})
    return Slide(reason, here, table=table)


def _substitution_respects_arithmetic() -> Slide:
    reason = (
        "We shall use that substitution respects sums and products. We may add or multiply two "
        "series $F$ and $G$ either before we substitute $B(t)$ or afterwards. This is true of "
        "polynomials, and any one coefficient depends on only finitely many terms, so it is true "
        "of series too."
    )
    rules = formula("(F + G)(B(t)) = F(B(t)) + G(B(t))", "(F·G)(B(t)) = F(B(t))·G(B(t))")
    return Slide(reason, formula=rules)


def _and_infinite_sums_too() -> Slide:
    reason = (
        "Substitution respects an infinite sum such as $ε(g(t))$ too, because only finitely many "
        "of its terms contain any one power of $t$. So to substitute $B(t)$ into $ε(g(t))$, we may "
        "simply replace each $g(t)$ by $g(B(t))$."
    )
    stages = formula("ε(g(t)) = Σ_{m≥0} m! g(t)^m", "ε(g(B(t))) = Σ_{m≥0} m! g(B(t))^m")
    return Slide(reason, formula=stages)


def _quadratic_for_b(n: int, series: KnownSeries) -> Slide:
    reason = (
        "We first show that $g$ undoes $B$, which means that $g(B(t)) = t$. Multiply equation (12) "
        "by $t^n$, and add up over all $n ≥ 2$. The left side gives $B(t)$ without its first term "
        "$t$. On the right, the terms $p_{n−1}$ give $t B(t)$, and the sums are the coefficients "
        "of $B(t)^2$."
    )
    p = series.full
    power = max(n, 2)  # equation (12) starts at n = 2
    in_b_squared = sum(p[k] * p[power - k] for k in range(1, power))
    here = (
        f"For the coefficients of $t^{power}$, this reads "
        f"${exact(p[power])} = {exact(p[power - 1])} + {exact(in_b_squared)}$."
    )
    return Slide(reason, here, formula=formula(EQUATIONS[12], _QUADRATIC))


def _solve_for_t() -> Slide:
    reason = "We gather the two terms with a factor $t$ on one side, and the rest on the other."
    return Slide(reason, formula=formula(_QUADRATIC, _SOLVED_FOR_T))


def _g_undoes_b() -> Slide:
    reason = (
        "Now substitute $B(t)$ on both sides of $(1 + t) g(t) = t − t^2$. The right side becomes "
        "$B(t) − B(t)^2$, which we saw to be $(1 + B(t)) t$. Dividing by $1 + B(t)$ shows that "
        "$g(B(t))$ is simply $t$."
    )
    equations = formula("(1 + B(t)) g(B(t)) = B(t) − B(t)^2 = (1 + B(t)) t", "g(B(t)) = t")
    return Slide(reason, formula=equations)


def _the_difference_vanishes_at_b() -> Slide:
    reason = (
        "Let $D(t)$ be the difference $A(t) − ε(g(t))$, and substitute $B(t)$ into it. By equation "
        "(16), the first term becomes $ε(t)$. Since $g(B(t)) = t$, the second term becomes $ε(t)$ "
        "too."
    )
    equations = formula("D(B(t)) = A(B(t)) − ε(g(B(t)))", " = ε(t) − ε(t) = 0")
    return Slide(reason, formula=equations)


def _the_difference_is_zero() -> Slide:
    reason = (
        "Suppose that $D(t)$ were not 0, and let $c t^k$ be its lowest term. The series $B(t)^k$ "
        "begins with $t^k$, and higher powers of $B(t)$ begin later. So $D(B(t))$ would begin with "
        "$c t^k$ too. But it is 0. So the difference $D(t)$ is 0, which is equation (17)."
    )
    return Slide(reason, formula=formula("(17) | A(t) = ε(g(t))"))


def _b_undoes_g(n: int, series: KnownSeries) -> Slide:
    reason = (
        "The series $B$ also undoes $g$, that is, $B(g(t)) = t$. To see this, substitute $B(t)$ "
        "into the difference $B(g(t)) − t$. The result is $B(t) − B(t) = 0$. As before, the "
        "difference itself must then be 0."
    )
    here = f"The table checks $B(g(t)) = t$ and equation (17), up to $t^{series.order}$."
    _, b_of_g_identity = series_identities(series.order)
    columns = {
        "B(g(t))": b_of_g_identity.left,
        "ε(g(t))": compose_with_g(series.factorials),
        "A(t)": series.no_growth,
    }
    return Slide(reason, here, table=coefficient_table(columns))


def _solve_for_b() -> Slide:
    reason = (
        "The equation for $B(t)$ in the proof is a quadratic, and solving it gives a closed form. "
        "The square root here means the series with the constant term 1 that has the given square. "
        "The sign in front of the root is a minus, because the constant term of $B(t)$ is 0."
    )
    return Slide(reason, formula=formula("B(t) = {1 − t − √{1 − 6t + t^2}}/2"))
