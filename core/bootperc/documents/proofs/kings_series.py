"""Equations (16) and (17): the series of the no-growth permutations."""

import math

from bootperc.counting.counts import block_rows, counts_upto
from bootperc.counting.series import compose_with_g, series_identities
from bootperc.documents.proofs.argument import Argument, Slide, definition, step
from bootperc.documents.proofs.factorial import INNER_SUM, by_tiles
from bootperc.documents.proofs.schroeder import EQUATIONS
from bootperc.pages.formula import formula
from bootperc.pages.table import Entry, Table
from bootperc.pages.text import exact
from bootperc.permutation import Permutation

G = "g(t) = {t(1 − t)}/{1 + t}"
_QUADRATIC = "B(t) = t + t B(t) + B(t)^2"
_LEAST_ORDER = 6
"""Before this the coefficients are too few to show a pattern."""


def _coefficients(marked: int, columns: dict[str, list[int]]) -> Table:
    powers = range(len(next(iter(columns.values()))))
    rows: list[tuple[Entry, ...]] = [
        (f"$t^{k}$", *(each[k] for each in columns.values())) for k in powers
    ]
    return Table("<" + ">" * len(columns), rows, ("", *(f"${name}$" for name in columns))).marking(
        marked
    )


def _known(order: int) -> tuple[list[int], list[int], list[int]]:
    """The coefficients of A, B and ε."""
    a, p = [1, *counts_upto(order, "no-growth")], [0, *counts_upto(order, "full")]
    return a, p, list(map(math.factorial, range(order + 1)))


def composition(pi: Permutation) -> Argument:
    n, order = pi.n, max(pi.n, _LEAST_ORDER)
    a, p, factorials = _known(order)

    @definition("series")
    def three(_: int) -> Slide:
        shown = formula("A(t) = Σ_{n≥0} a_n t^n; B(t) = Σ_{n≥1} p_n t^n; ε(t) = Σ_{n≥0} n! t^n")
        table = _coefficients(n, {"A(t)": a, "B(t)": p, "ε(t)": factorials})
        return Slide("", f"The table has their coefficients up to $t^{order}$.", (), shown, table)

    @step
    def powers() -> Slide:
        reason = (
            "To multiply out $B(t)^m$, take a term $p_{s_j} t^{s_j}$ from each of its $m$ "
            "factors. The power of $t$ is $n$ exactly when the $s_j$ are a composition of $n$."
        )
        m = min(n, 2)
        total = exact([*block_rows(n)][m - 1])
        if 2 <= n <= _LEAST_ORDER:
            total = " + ".join(f"p_{k} p_{n - k}" for k in range(1, n)) + f" = {total}"
        here = f"In $B(t)^{m}$, the coefficient of $t^{n}$ is ${total}$"
        return Slide(reason, f"{here}.", formula=formula(f"B(t)^m = Σ_{{n≥m}} t^n {INNER_SUM}"))

    @step
    def substituted() -> Slide:
        reason = (
            "$A(B(t))$ is the sum of all $a_m B(t)^m$. As $B(t)$ has no constant term, only those "
            "with $m ≤ n$ reach down to $t^n$, so each power can be collected. The term for $m = "
            "0$ is 1."
        )
        shown = formula(f"A(B(t)) = 1 + Σ_{{n≥1}} t^n Σ_{{m=1}}^n a_m {INNER_SUM}")
        here = f"The table collects $t^{n}$."
        return Slide(reason, here, (), shown, by_tiles(n, "in $B(t)^m$").marking(n))

    @step
    def conclusion() -> Slide:
        reason = (
            "By (15) the coefficient of $t^n$ there is $n!$, for every $n ≥ 1$, and the first "
            "term is $1 = 0!$. So it is the series $ε(t)$."
        )
        composed = list(series_identities(order)[0].left)
        table = _coefficients(n, {"A(B(t))": composed, "ε(t)": factorials})
        here = f"A check up to $t^{order}$, with each side worked out alone."
        return Slide(reason, here, (), formula("(16) | A(B(t)) = ε(t)"), table)

    return Argument(three, powers, substituted, conclusion)


def inverse(pi: Permutation) -> Argument:
    n, order = pi.n, max(pi.n, _LEAST_ORDER)
    a, p, factorials = _known(order)
    g = list(compose_with_g([0, 1, *[0] * (order - 1)]))

    @definition("g(t)")
    def fraction(_: int) -> Slide:
        reason = "It has no constant term, so like $B(t)$ it can be put into another series."
        return Slide(
            reason,
            f"The table has its coefficients up to $t^{order}$.",
            (),
            formula(G),
            _coefficients(n, {"g(t)": g}),
        )

    @step
    def quadratic() -> Slide:
        reason = (
            "Multiply (12) by $t^n$, and add over all $n ≥ 2$. The left "
            "side is $B(t) − t$. On the right, the $p_{n−1}$ give $t B(t)$, and the sums are the "
            "coefficients of $B(t)^2$."
        )
        k = max(n, 2)
        square = sum(p[j] * p[k - j] for j in range(1, k))
        here = f"At $t^{k}$ this reads ${exact(p[k])} = {exact(p[k - 1])} + {exact(square)}$."
        return Slide(reason, here, formula=formula(EQUATIONS[4], _QUADRATIC))

    @step
    def closed() -> Slide:
        reason = (
            "An aside: this is a quadratic, and $B(t)$ is its root with no constant term. A "
            "square root means the series that opens with 1 and has that square. We shall need "
            "only the equation."
        )
        return Slide(reason, formula=formula(_QUADRATIC, "B(t) = {1 − t − √{1 − 6t + t^2}}/2"))

    @step
    def solved() -> Slide:
        reason = "Solve it for $t$ instead. What comes out is $g$, with $B(t)$ put in."
        shown = formula("t(1 + B(t)) = B(t)(1 − B(t))", "t = {B(t)(1 − B(t))}/{1 + B(t)} = g(B(t))")
        return Slide(reason, formula=shown)

    @step
    def cancelled() -> Slide:
        reason = (
            "So by (16), $A$ and $ε(g)$ agree once $B(t)$ is put in. Putting in $B(t)$ keeps the "
            "first term of their difference, as $B(t)^k$ opens with $t^k$. So there is none. "
            "Likewise $B(g(B(t))) = B(t)$ gives $B(g(t)) = t$."
        )
        undone, found = series_identities(order)[1].left, compose_with_g(factorials)
        table = _coefficients(n, {"B(g(t))": list(undone), "ε(g(t))": list(found), "A(t)": a})
        shown = formula("A(B(t)) = ε(t) = ε(g(B(t)))", "(17) | A(t) = ε(g(t))")
        return Slide(
            reason,
            f"A check up to $t^{order}$, with each column worked out alone.",
            (),
            shown,
            table,
        )

    return Argument(fraction, quadratic, closed, solved, cancelled)
