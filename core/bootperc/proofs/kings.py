"""Section 6: kings that do not attack, and the two formulas that count them."""

import math
from dataclasses import replace
from fractions import Fraction

from bootperc.counting.counts import count
from bootperc.counting.kings import abramson_moser_sums, kings_terms
from bootperc.counting.listing import members
from bootperc.figures.columns import Columns
from bootperc.figures.notation import Show, compact, elided, signed_sum, sub, sup
from bootperc.figures.scene import View
from bootperc.figures.wording import attacks, plural
from bootperc.permutation import Permutation
from bootperc.proofs.slides import Argument, Panel, Part, Slide, single
from bootperc.proofs.stills import name, start_of

_LISTED_N = 8
"""Up to here every solution and every composition is listed."""


def chessboard(pi: Permutation) -> Argument:
    n = pi.n
    solutions = list(members(n, "no-growth")) if n <= _LISTED_N and count(n, "no-growth") else []

    def panels(shown: Permutation) -> tuple[Panel, ...]:
        scene = start_of(shown)
        board = Panel("as kings", replace(scene, view=View.KINGS), bracketed=False)
        return Panel(name(shown), scene, bracketed=False), board

    def own() -> Slide:
        said = "Two kings attack when they touch at a corner, just as two seeds make cells mutable."
        if n > _LISTED_N:
            return Slide(
                f"{said} {attacks(pi)} Solutions are listed up to n = {_LISTED_N}.", panels(pi)
            )
        return Slide(f"{said} {attacks(pi)}", panels(pi))

    def solution(index: int) -> Slide:
        said = (
            f"Solution {index + 1:,} of {sub('a', n)} = {len(solutions):,}: no two kings attack, "
            "and no cell is mutable."
        )
        return Slide(said, panels(solutions[index]), member=solutions[index])

    return Argument(single(own), Part(len(solutions), solution))


class KingsSums:
    """a_n by Theorem 6.1 and by Abramson and Moser. Their k is n − m."""

    def __init__(self, n: int, show: Show = compact) -> None:
        self.n, self._show = n, show
        self.terms, self.sums = kings_terms(n), abramson_moser_sums(n)
        self.values = [term.value for term in self.terms]

    def theirs(self, k: int) -> int:
        return (-1 if k % 2 else 1) * math.factorial(self.n - k) * self.sums[k]

    def table(self) -> Columns:
        n, show = self.n, self._show
        rows = [
            (
                str(m),
                show(term.composition_count),
                self.fraction(term.inner_sum),
                show(value),
                "│",
                str(n - m),
                show(self.sums[n - m]),
                show(self.theirs(n - m)),
            )
            for m, (term, value) in enumerate(zip(self.terms, self.values, strict=True), 1)
        ]
        totals = sum(self.values), sum(map(self.theirs, range(n + 1)))
        rows.append((sub("a", n), "", "", show(totals[0]), "│", "", "", show(totals[1])))
        header = "m", "compositions", "inner sum", "term", "│", "k", "inner sum", "term"
        return Columns(">>>>^>>>", rows, header, spare=(1, 6, 2))

    def formulas(self) -> Columns:
        n, a = self.n, sub("a", self.n)
        rows = [
            (
                "Theorem 6.1",
                a,
                f"= {sup('(−1)', n)} Σₘ m!·(−2)ᵐ · Σ (½)ᵒⁿᵉˢ, over the compositions",
            ),
            (
                "Abramson–Moser",
                a,
                f"= Σₖ (−1)ᵏ ({n} − k)! · Σᵢ C({n} − k, i)·C({n - 1} − i, k − i)",
            ),
        ]
        return Columns("<><", rows, gap=1)

    def total(self, most: int) -> str:
        terms = elided(self.n, lambda at: self._show(self.values[at]), most)
        return f"{sub('a', self.n)} = {signed_sum(terms)} = {self._show(sum(self.values))}"

    def fraction(self, value: Fraction) -> str:
        under = f"/{self._show(value.denominator)}" if value.denominator > 1 else ""
        return self._show(value.numerator) + under


def formulas(pi: Permutation) -> Argument:
    n, sums = pi.n, KingsSums(pi.n)
    table, formula = sums.table(), sums.formulas()

    def shown(said: str, row: int) -> Slide:
        return Slide(
            said, formula=formula, table=table._replace(marked=range(row, row + 1), reached=row + 1)
        )

    def term(index: int) -> Slide:
        found, m = sums.terms[index], index + 1
        inner, which = sums.fraction(found.inner_sum), ""
        if found.composition_count <= 6 and n <= _LISTED_N:
            which = ": " + " ".join("+".join(map(str, parts)) for parts in found.compositions())
        said = (
            f"The compositions of {n} into {plural(m, 'part')} number "
            f"{compact(found.composition_count)}{which}. Halved for each part 1, they add up to "
            f"{inner}, and {sup('(−1)', n)}·{m}!·{sup('(−2)', m)}·{inner} = {compact(found.value)}."
        )
        return shown(said, index)

    def total() -> Slide:
        return shown(f"The terms add up to the number of solutions: {sums.total(6)}.", n)

    def beside() -> Slide:
        said = (
            "Abramson and Moser's sum has the same terms, with k = n − m. Each is the coefficient "
            f"of {sup('t', n)} in m!·g(t)ᵐ, expanded by binomials and not by compositions."
        )
        return shown(said, n)

    return Argument(Part(n, term), single(total), single(beside))
