"""Section 6: kings that do not attack, and the two formulas that count them."""

import math
from dataclasses import replace
from fractions import Fraction

from bootperc.counting.counts import count
from bootperc.counting.kings import KingsTerm, abramson_moser_sums, kings_terms
from bootperc.counting.listing import members
from bootperc.documents.proofs.argument import Argument, Slide, definition, each_of, step
from bootperc.documents.proofs.factorial import OVER_COMPOSITIONS
from bootperc.documents.proofs.kings_series import G
from bootperc.documents.proofs.scenes import before_tiles, matrix, name, start_of
from bootperc.pages.formula import formula
from bootperc.pages.page import Panel
from bootperc.pages.scene import View
from bootperc.pages.table import Entry, Table
from bootperc.pages.text import exact
from bootperc.pages.wording import attacks, plural
from bootperc.permutation import Permutation

THEOREM = f'a_n = (−1)^n Σ_{{m=1}}^n m! (−2)^m {OVER_COMPOSITIONS} 1/2^{{"ones"(s)}}'
_ABRAMSON_MOSER = "a_n = Σ_{k=0}^{n−1} (−1)^k (n − k)! Σ_{i=0}^k {n − k}¦i {n − 1 − i}¦{k − i}"
_PRODUCT = "∏_{j=1}^m g_{s_j}"
_LISTED_N = 8
"""Up to here every solution and every composition is listed."""
_ATTACKING, _SAFE = Permutation([1, 2, 4, 5, 3]), Permutation([2, 4, 1, 3])


def chessboard(pi: Permutation) -> Argument:
    n = pi.n
    solutions = list(members(n, "no-growth")) if n <= _LISTED_N and count(n, "no-growth") else []
    attacking, safe = (_ATTACKING, pi) if pi.is_no_growth else (pi, _SAFE)

    def panels(shown: Permutation) -> tuple[Panel, ...]:
        scene = before_tiles(start_of(shown))
        return Panel("as kings", replace(scene, view=View.KINGS)), matrix(scene)

    @definition("kings")
    def kings(_: int) -> Slide:
        return Slide("", f"Such kings are the seeds of a permutation, here {name(pi)}.", panels(pi))

    @step
    def corner() -> Slide:
        reason = (
            "No two of them share a row or a column, so they can attack only at a corner. Then the "
            "two 0s at that corner each have both seeds as neighbours, and are mutable."
        )
        return Slide(reason, f"In {name(attacking)}: {attacks(attacking)}", panels(attacking))

    @step
    def converse() -> Slide:
        reason = (
            "Conversely, a mutable cell at the start has a seed beside it in its row and another "
            "in its column, and those two attack. So the $a_n$ placings are just the no-growth "
            "permutations."
        )
        return Slide(reason, f"{name(safe)} has no attack, and no mutable cell.", panels(safe))

    @each_of(len(solutions))
    def solution(case: int) -> Slide:
        first = ", ".join(str(count(k, "no-growth")) for k in range(1, 7))
        reason = (
            f"For a small $n$ we can list them all, which gives {first} for $a_1$ to $a_6$. The "
            "results that follow count them for any $n$."
        )
        if n > _LISTED_N:
            here = f"For $n = {n}$ they are too many to list. The list stops at $n = {_LISTED_N}$."
            return Slide(reason, here, panels(pi))
        if not solutions:
            here = f"For $n = {n}$ every placing has an attack, so $a_{n} = 0$."
            return Slide(reason, here, panels(pi))
        here = f"Number {case + 1:,} of $a_{n} = {len(solutions)}$."
        return Slide(reason, here, panels(solutions[case]), member=solutions[case])

    return Argument(kings, corner, converse, solution)


def formulas(pi: Permutation) -> Argument:
    n, terms, sums = pi.n, kings_terms(pi.n), abramson_moser_sums(pi.n)
    values, answer = [term.value for term in terms], count(pi.n, "no-growth")
    rows: list[tuple[Entry, ...]] = [
        (term.length, term.composition_count, term.inner_sum, value)
        for term, value in zip(terms, values, strict=True)
    ]
    table = Table(
        ">>>>",
        [*rows, ("", "", "in all", sum(values))],
        ("$m$", "compositions", "inner sum", "term"),
        spare=(1,),
    )
    # A composition with parts of both kinds, if n allows.
    parts = (1, n - 3, 2) if n > 4 else (1, n - 1) if n > 1 else (1,)
    example, ones = f"({', '.join(map(str, parts))})", parts.count(1)

    @definition("ones")
    def with_ones(_: int) -> Slide:
        here = (
            f"$s$ = {example} is a composition of {n} with {plural(len(parts), 'part')}, and "
            f'$"ones"(s)$ = {ones}.'
        )
        return Slide(
            "The formula has one term for each composition of $n$.", here, formula=formula(THEOREM)
        )

    @step
    def expanded() -> Slide:
        reason = (
            "Write $g_i$ for the coefficient of $t^i$ in $g(t)$. From $(1 + t) g(t) = t − t^2$ we "
            "get $g_1 = 1$ and $g_2 = −2$, and after that each is minus the one before."
        )
        shown = formula(G, "g_i = 2(−1)^{i−1}; i ≥ 2")
        return Slide(reason, "So $g(t)$ opens with $t − 2t^2 + 2t^3 − 2t^4$.", formula=shown)

    @step
    def collected() -> Slide:
        reason = (
            "By (17), $A(t)$ is the sum of all $m! g(t)^m$. We multiply out each power as we did "
            "for (16), and take the coefficient of $t^n$, for $n ≥ 1$."
        )
        return Slide(
            reason, formula=formula(f"a_n = Σ_{{m=1}}^n m! {OVER_COMPOSITIONS} {_PRODUCT}")
        )

    @step
    def product() -> Slide:
        reason = (
            'A part 1 gives the factor 1, and each of the other $m − "ones"(s)$ parts gives a 2. '
            "A part $s_j$ has the sign $(−1)^{s_j−1}$, and these powers add up to $n − m$."
        )
        factors = [1 if part == 1 else 2 * (-1) ** (part - 1) for part in parts]
        letters = " ".join(f"g_{part}" for part in parts)
        numbers = "·".join(f"({exact(each)})" if each < 0 else str(each) for each in factors)
        here = f"For {example}, ${letters} = {numbers} = {exact(math.prod(factors))}$."
        shown = formula(
            f'{_PRODUCT} = (−1)^{{n−m}} 2^{{m−"ones"(s)}} = (−1)^n (−2)^m 1/2^{{"ones"(s)}}'
        )
        return Slide(reason, here, formula=shown)

    @step
    def theorem() -> Slide:
        reason = (
            "We put that in, and take out of the inner sum whatever does not depend on $s$. This "
            "is Theorem 6.1."
        )
        shown = formula(f"a_n = Σ_{{m=1}}^n m! {OVER_COMPOSITIONS} {_PRODUCT}", THEOREM[3:])
        return Slide(reason, formula=shown)

    @each_of(n)
    def term(case: int) -> Slide:
        m, inner = case + 1, terms[case].inner_sum
        reason = f"We work it out for $n = {n}$, with one term for each number $m$ of parts."
        here = f"$(−1)^{n}·{m}!·(−2)^{m}·{exact(inner)} = {exact(values[case])}$."
        if n > _LISTED_N:
            return Slide(reason, here, table=table.marking(case))
        return Slide(
            reason,
            f"For $m = {m}$ the inner sum is ${exact(inner)}$, and the term is {here}",
            table=_listed(terms[case]),
        )

    @step
    def total() -> Slide:
        signed = " + ".join(map(exact, values)).replace("+ −", "− ")
        here = (
            f"$a_{n} = {signed} = {exact(answer)}$."
            if 1 < n <= _LISTED_N
            else f"$a_{n} = {exact(answer)}$."
        )
        return Slide(
            "The terms add up to the number of ways to place the kings.",
            here,
            table=table.marking(n),
        )

    @step
    def binomials() -> Slide:
        reason = (
            "Remark 6.2: we may instead expand $g(t)^m = t^m (1 − t)^m (1 + t)^{−m}$ by the "
            "binomial series: $t^r$ has the coefficient $(−1)^r {m + r − 1}¦{r}$ in the last "
            "factor. With $k = n − m$ and $r = k − i$, that gives Abramson and Moser's formula."
        )
        theirs = [(-1) ** k * math.factorial(n - k) * sums[k] for k in range(n)]
        lines: list[tuple[Entry, ...]] = [(k, sums[k], theirs[k]) for k in range(n)]
        shown = Table(">>>", [*lines, ("", "in all", sum(theirs))], ("$k$", "inner sum", "term"))
        here = (
            f"It has the same terms in the opposite order, and again $a_{n} = "
            f"{exact(sum(theirs))}$."
        )
        return Slide(reason, here, (), formula(_ABRAMSON_MOSER), shown.marking(n))

    return Argument(with_ones, expanded, collected, product, theorem, term, total, binomials)


def _listed(term: KingsTerm) -> Table:
    """The compositions, by their number of ones."""
    rows: list[tuple[Entry, ...]] = []
    for ones in range(term.length + 1):
        alike = [
            f"({','.join(map(str, parts))})"
            for parts in term.compositions()
            if parts.count(1) == ones
        ]
        for at in range(0, len(alike), 3):
            rows.append(("  ".join(alike[at : at + 3]), ones, Fraction(1, 2**ones)))
    return Table("<>>", rows, ("compositions", "ones", "each adds"))
