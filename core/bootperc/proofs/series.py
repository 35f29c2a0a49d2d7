"""Equations (16) and (17), coefficient by coefficient."""

import math

from bootperc.counting.counts import count_by_tiles, counts_upto
from bootperc.counting.series import compose_with_g, series_identities
from bootperc.figures.columns import Columns
from bootperc.figures.notation import Show, compact, elided, sub, sup
from bootperc.permutation import Permutation
from bootperc.proofs.slides import Argument, Part, Slide, single

_LEAST_ORDER = 6
"""Before this the coefficients are too few to show a pattern."""


class Series:
    """The paper's generating functions up to some power. Each side is expanded on its own."""

    def __init__(self, order: int, show: Show = compact) -> None:
        self.order, self._show = order, show
        self.a, self.p = [1, *counts_upto(order, "no-growth")], [0, *counts_upto(order, "full")]
        self.composed, self.inverted = series_identities(order)
        self.g = compose_with_g([0, 1, *[0] * (order - 1)])
        self.epsilon_of_g = compose_with_g(self.composed.right)

    def composition(self, most: int) -> Columns:
        """A(B(t)) beside ε(t), with the share of each a_m · B(t)^m."""
        show, rows = self._show, []
        for k, (left, right) in enumerate(
            zip(self.composed.left, self.composed.right, strict=True)
        ):
            shares = [share for share in (count_by_tiles(k) if k else [1]) if share]
            terms = " + ".join(elided(len(shares), lambda at: show(shares[at]), most))  # noqa: B023
            rows.append(
                (
                    sup("t", k),
                    show(self.a[k]),
                    show(self.p[k]),
                    terms,
                    show(left),
                    _is(left, right),
                    show(right),
                )
            )
        header = "", "A(t)", "B(t)", "from each aₘ·B(t)ᵐ", "A(B(t))", "", "ε(t)"
        return Columns("<>>>>^>", rows, header, spare=(1, 2, 3))

    def inverse(self) -> Columns:
        show, (left, right) = self._show, (self.inverted.left, self.inverted.right)
        rows = [
            (
                sup("t", k),
                show(self.p[k]),
                show(self.g[k]),
                show(left[k]),
                _is(left[k], right[k]),
                show(right[k]),
            )
            for k in range(self.order + 1)
        ]
        return Columns("<>>>^>", rows, ("", "B(t)", "g(t)", "B(g(t))", "", "t"))

    def solution(self) -> Columns:
        show = self._show
        rows = [
            (
                sup("t", k),
                show(math.factorial(k)),
                show(self.g[k]),
                show(found),
                _is(found, a),
                show(a),
            )
            for k, (found, a) in enumerate(zip(self.epsilon_of_g, self.a, strict=True))
        ]
        return Columns("<>>>^>", rows, ("", "ε(t)", "g(t)", "ε(g(t))", "", "A(t)"))


def _is(left: int, right: int) -> str:
    return "=" if left == right else "≠"


def _up_to(table: Columns, row: int) -> Columns:
    return table._replace(marked=range(row, row + 1), reached=row + 1)


def _formula(*texts: str) -> Columns:
    return Columns("<" * len(texts), [texts], gap=4)


def composition(pi: Permutation) -> Argument:
    series = Series(max(pi.n, _LEAST_ORDER))
    table = series.composition(4)
    formula = _formula("A(t) = Σ aₙtⁿ", "B(t) = Σ pₙtⁿ", "ε(t) = Σ n!·tⁿ")

    def step(k: int) -> Slide:
        said = (
            f"At {sup('t', k)}, B(t)ᵐ counts the rows of m full blocks with {k} entries in all, "
            "and "
            f"aₘ arranges them. Summed over m that is (15): {compact(series.composed.left[k])} = "
            f"{k}!."
        )
        opening = "B(t) has no constant term, so that of A(B(t)) is a₀ = 1, which is 0!."
        return Slide(said if k else opening, formula=formula, table=_up_to(table, k))

    def conclusion() -> Slide:
        said = "Since (15) holds for every n, so does each such row: A(B(t)) = ε(t)."
        return Slide(said, formula=formula, table=_up_to(table, series.order))

    return Argument(Part(series.order + 1, step), single(conclusion))


def inverse(pi: Permutation) -> Argument:
    series = Series(max(pi.n, _LEAST_ORDER))
    undone, solved, g = series.inverse(), series.solution(), "g(t) = t(1 − t)/(1 + t)"

    def undo(k: int) -> Slide:
        said = f"Putting g(t) into B leaves {compact(series.inverted.left[k])} at {sup('t', k)}."
        if k == series.order:
            said += " Only t itself is left, so g is the inverse of B."
        return Slide(said, formula=_formula(g, "B(g(t)) = t"), table=_up_to(undone, k))

    def solve(k: int) -> Slide:
        said = (
            f"Putting g(t) into (16) turns A(B(t)) into A(t). At {sup('t', k)}, ε(g(t)) has "
            f"{compact(series.epsilon_of_g[k])}, which is {sub('a', k)}."
        )
        return Slide(said, formula=_formula(g, "A(t) = ε(g(t))"), table=_up_to(solved, k))

    return Argument(Part(series.order + 1, undo), Part(series.order + 1, solve))
