"""Theorem 5.1 of arXiv:2508.02030: the full permutations are counted by the Schröder numbers.

As in the paper, p_n counts the full permutations of size n, and q_n counts those that are also
indecomposable. Sorting the full permutations by the size k of their first component gives equation
(8). Six lines of algebra then turn it into the recurrence of the Schröder numbers.
"""

import math
from collections.abc import Sequence
from fractions import Fraction

from bootperc import limits
from bootperc.counting.counts import counts_upto
from bootperc.counting.sampling import sample
from bootperc.documents.proofs.argument import (
    Argument,
    Claim,
    Slide,
    preparation,
    proof,
    remark,
    step,
    step_with_cases,
)
from bootperc.documents.proofs.component_spans import component_square
from bootperc.documents.proofs.panels import matrix_panel
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.phrases import entries_text, name
from bootperc.documents.proofs.scenes import highlighted, start_of, with_braces
from bootperc.pages.annotations import Brace
from bootperc.pages.formula import formula
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene
from bootperc.pages.table import Entry, Table
from bootperc.pages.text import exact
from bootperc.pages.wording import share_text
from bootperc.permutation import Permutation

EQUATIONS = {
    8: "(8) | p_n = q_n + Σ_{k=1}^{n−1} q_k p_{n−k}",
    9: "(9) | p_n = p_n/2 + p_1 p_{n−1} + Σ_{k=2}^{n−1} p_k/2 p_{n−k}",
    10: "(10) | 2 p_n = p_n + 2 p_{n−1} + Σ_{k=2}^{n−1} p_k p_{n−k}",
    11: "(11) | p_n = 2 p_{n−1} + Σ_{k=2}^{n−1} p_k p_{n−k}",
    12: "(12) | p_n = p_{n−1} + Σ_{k=1}^{n−1} p_k p_{n−k}",
    13: "(13) | p_n = p_{n−1} + Σ_{j=0}^{n−2} p_{j+1} p_{n−1−j}",
    14: "(14) | c_{n−1} = c_{n−2} + Σ_{j=0}^{n−2} c_j c_{n−2−j}",
}
"""The equations by their numbers in the paper, in the notation of `pages.formula`."""

_COROLLARY_5_2 = Claim(
    "Corollary 5.2",
    "For every $n ≥ 1$, the number of indecomposable full permutations of size $n$ is a little "
    "Schröder number: $q_n = s_{n−1}$.",
)
_VALUES_SHOWN = 7
"""How many Schröder numbers the opening table has."""
_SIZES_WITH_SHARES = (4, 6, 8, 10, 12)


def argument(pi: Permutation) -> Argument:
    """Derive the recurrence for the size n of `pi`. It starts at n = 2, so size 1 is taken as 2."""
    n = max(pi.n, 2)
    example = pi if pi.n == n and pi.is_full else sample(n, "full", seed=n)
    counts = _Counts(n)
    return Argument(
        preparation(
            step(_a_sum, defines=["Σ"]),
            step(
                lambda: _the_schroeder_numbers(counts),
                defines=["Schröder numbers"],
                illustrated=True,
            ),
        ),
        proof(
            step(lambda: _first_component_and_rest(pi, example)),
            step_with_cases(
                n,
                lambda case: _count_by_first_component(counts, example, k=case + 1),
                few=[example.component_ends[0] - 1],
                illustrated=True,
            ),
            step(lambda: _add_up_over_k(counts)),
            step(lambda: _apply_the_half_lemma(counts)),
            step(lambda: _double_both_sides(counts)),
            step(lambda: _subtract_p_n(counts)),
            step(lambda: _extend_the_sum(counts)),
            step(lambda: _number_terms_from_zero(counts)),
            step(lambda: _lower_each_index(counts)),
            step(_same_recurrence),
            step(lambda: _same_sequence(counts)),
        ),
        proof(step(lambda: _halve_them(counts)), of=_COROLLARY_5_2),
        remark(step(_lattice_paths)),
        remark(step(_full_ones_are_rare)),
    )


RESULT = Result(
    label="Theorem 5.1, (8) to (14), Corollary 5.2",
    title="Schröder numbers",
    question="Why do the full permutations number 1, 2, 6, 22, 90, …?",
    statement=(
        "For every $n ≥ 1$, the number of full permutations of size $n$ is a large Schröder "
        "number: $p_n = S_{n−1}$."
    ),
    stated_as="Theorem 5.1",
    build_argument=argument,
    example="31254",
    limit=limits.SLOW_METHODS,
    is_counting=True,
    also_found_by="(1) (9) (10) (11) (12) (13) §5",
)


class _Counts:
    """The numbers that the slides put into the equations, for one n ≥ 2."""

    def __init__(self, n: int) -> None:
        largest = max(n, _VALUES_SHOWN)
        # The 0 at the front puts p_k at index k.
        p = [0, *counts_upto(largest, "full")]
        q = [0, *counts_upto(largest, "full-indecomposable")]
        self.n = n
        self.p = p
        self.q = q
        self.terms = {k: q[k] * p[n - k] for k in range(1, n)}
        """For each k from 1 to n, how many full permutations have a first component of size k."""
        self.terms[n] = q[n]
        self.sum_from_two = sum(p[k] * p[n - k] for k in range(2, n))
        """The sum in equations (10) and (11)."""
        self.table = self._table_of_terms()

    def _table_of_terms(self) -> Table:
        n = self.n
        rows = []
        for k, term in self.terms.items():
            symbols = f"$q_{k} p_{n - k}$" if k < n else f"$q_{n}$"
            rows.append((k, symbols, term))
        # The term q_n is half of the total, so no term is larger, and it gets the full bar.
        bars = [term / self.q[n] for term in self.terms.values()]
        return Table("><>", rows, ("$k$", "term", "number"), bars=bars)


def _a_sum() -> Slide:
    here = "We shall need sums of products, like the one that is displayed."
    return Slide(here=here, formula=formula("Σ_{k=1}^3 p_k p_{4−k} = p_1 p_3 + p_2 p_2 + p_3 p_1"))


def _the_schroeder_numbers(counts: _Counts) -> Slide:
    here = "For example, $S_2 = S_1 + S_0 S_1 + S_1 S_0 = 2 + 2 + 2 = 6$."
    # By the theorem itself, S_n is p_{n+1} and s_n is q_{n+1}.
    rows: list[list[Entry]] = [
        ["$S_n$", *counts.p[1 : _VALUES_SHOWN + 1]],
        ["$s_n$", *counts.q[1 : _VALUES_SHOWN + 1]],
    ]
    header = ("$n$", *map(str, range(_VALUES_SHOWN)))
    table = Table(">" * len(header), rows, header)
    return Slide(here=here, table=table)


def _first_component_and_rest(pi: Permutation, example: Permutation) -> Slide:
    """Split the full permutation `example`. If it is indecomposable, split its reversal instead."""
    reason = (
        "We sort the full permutations of size $n ≥ 2$ by the size $k$ of their first component "
        "$C$. If $k < n$, the rest $D$ has higher entries, and its components are the other "
        "components. So by Theorem 4.11, the whole is full exactly when both $C$ and $D$ are."
    )
    shown = example.reversal() if example.is_indecomposable else example
    k = shown.component_ends[0]
    here = (
        f"Here $k = {k}$, $C$ = {entries_text(shown[:k], shown.n)} and "
        f"$D$ = {entries_text(shown[k:], shown.n)}."
    )
    if shown != pi:
        here = f"We take a permutation that is full and decomposable. {here}"
    return Slide(reason, here, (matrix_panel(_first_component_highlighted(shown)),))


def _count_by_first_component(
    counts: _Counts, example: Permutation, k: int, seed: int = 0
) -> Slide:
    """Count the full permutations whose first component has size k, and show one of them.

    `seed` picks that one at random, except that seed 0 gives `example` if `example` is among them.
    """
    reason = (
        "There are $q_k$ choices for $C$, and $p_{n−k}$ choices for the reduced form of $D$. Each "
        "pair of choices gives exactly one permutation, so there are $q_k p_{n−k}$ with this $k$. "
        "If $k = n$, the permutation is indecomposable, and there are $q_n$ of those."
    )
    n = counts.n
    if k < n:
        factors = f"{exact(counts.q[k])}·{exact(counts.p[n - k])}"
        working = f"$q_{k} p_{n - k} = {factors} = {exact(counts.terms[k])}$"
    else:
        working = f"$q_{n} = {exact(counts.q[n])}$"
    here = f"For $n = {n}$ and $k = {k}$, we get {working}."

    if seed == 0 and example.component_ends[0] == k:
        member = example
    else:
        member = _random_with_first_component(n, k, seed)
    return Slide(
        reason,
        here,
        panels=(Panel(f"example: {name(member)}", _first_component_highlighted(member)),),
        table=counts.table.marking(k - 1),
        member=member,
        another=lambda new_seed: _count_by_first_component(counts, example, k, new_seed),
    )


def _random_with_first_component(n: int, k: int, seed: int) -> Permutation:
    """Return a full permutation of size n whose first component has size k."""
    first_component = sample(k, "full-indecomposable", seed)
    if k == n:
        return first_component
    return first_component.direct_sum(sample(n - k, "full", seed))


def _first_component_highlighted(pi: Permutation) -> Scene:
    """Return the seeds, with the first component outlined and named C, and any rest named D."""
    k = pi.component_ends[0]
    braces = [Brace(1, k, "C")]
    if k < pi.n:
        braces.append(Brace(k + 1, pi.n, "D"))
    return with_braces(highlighted(start_of(pi), component_square(pi, (0, k))), *braces)


def _add_up_over_k(counts: _Counts) -> Slide:
    reason = (
        "Adding up over all $k$ counts every full permutation of size $n$ exactly once. This gives "
        "equation (8). The paper writes $n + 2$ where we write $n$."
    )
    n = counts.n
    decomposable = sum(counts.terms[k] for k in range(1, n))
    here = _in_numbers(n, counts.p[n], [counts.q[n], decomposable])
    return Slide(reason, here, formula=formula(EQUATIONS[8]))


def _apply_the_half_lemma(counts: _Counts) -> Slide:
    reason = (
        "By Corollary 4.6, we can replace $q_n$ by $p_n/2$, and each $q_k$ by $p_k/2$ as long as "
        "$k ≥ 2$. The term for $k = 1$ is different, since $q_1 = p_1 = 1$. So we write that term "
        "separately, and get equation (9)."
    )
    n = counts.n
    p = counts.p
    here = _in_numbers(n, p[n], [Fraction(p[n], 2), p[n - 1], Fraction(counts.sum_from_two, 2)])
    return Slide(reason, here, formula=formula(EQUATIONS[8], EQUATIONS[9]))


def _double_both_sides(counts: _Counts) -> Slide:
    reason = "We double both sides, and use $p_1 = 1$. This gives equation (10)."
    n = counts.n
    p = counts.p
    here = _in_numbers(n, 2 * p[n], [p[n], 2 * p[n - 1], counts.sum_from_two])
    return Slide(reason, here, formula=formula(EQUATIONS[9], EQUATIONS[10]))


def _subtract_p_n(counts: _Counts) -> Slide:
    reason = "We subtract $p_n$ from both sides, which leaves equation (11)."
    n = counts.n
    here = _in_numbers(n, counts.p[n], [2 * counts.p[n - 1], counts.sum_from_two])
    return Slide(reason, here, formula=formula(EQUATIONS[10], EQUATIONS[11]))


def _extend_the_sum(counts: _Counts) -> Slide:
    reason = (
        "The term $2 p_{n−1}$ is two copies of $p_{n−1}$. One copy can be written as "
        "$p_1 p_{n−1}$, so it can join the sum as the term for $k = 1$. This gives equation (12)."
    )
    here = _recurrence_in_numbers(counts)
    return Slide(reason, here, formula=formula(EQUATIONS[11], EQUATIONS[12]))


def _number_terms_from_zero(counts: _Counts) -> Slide:
    reason = (
        "We put $j = k − 1$, so that the same terms are numbered from 0. This gives equation (13)."
    )
    here = _recurrence_in_numbers(counts)
    return Slide(reason, here, formula=formula(EQUATIONS[12], EQUATIONS[13]))


def _lower_each_index(counts: _Counts) -> Slide:
    reason = (
        "Finally we write $c_j$ for $p_{j+1}$. This lowers every index by one, and gives equation "
        "(14)."
    )
    here = _recurrence_in_numbers(counts)
    return Slide(reason, here, formula=formula(EQUATIONS[13], EQUATIONS[14]))


def _same_recurrence() -> Slide:
    reason = (
        "Compare equation (14) with the rule that defines the Schröder numbers, written for "
        "$S_{n−1}$. It is the same rule, with $c$ in place of $S$."
    )
    equations = formula(EQUATIONS[14], "S_{n−1} = S_{n−2} + Σ_{j=0}^{n−2} S_j S_{n−2−j}")
    return Slide(reason, formula=equations)


def _same_sequence(counts: _Counts) -> Slide:
    reason = (
        "The two sequences also begin alike, since $c_0 = p_1 = 1 = S_0$. So they agree at every "
        "index, and that proves the theorem."
    )
    n = counts.n
    here = f"For $n = {n}$ this reads $p_{n} = S_{n - 1} = {exact(counts.p[n])}$."
    return Slide(reason, here, formula=formula("p_n = c_{n−1} = S_{n−1}"))


def _halve_them(counts: _Counts) -> Slide:
    reason = (
        "For $n = 1$ both numbers are 1. For $n ≥ 2$, we use Corollary 4.6, then Theorem 5.1, and "
        "then the definition of the little Schröder numbers."
    )
    n = counts.n
    here = f"For $n = {n}$ this reads $q_{n} = s_{n - 1} = {exact(counts.q[n])}$."
    return Slide(reason, here, formula=formula("q_n = p_n/2 = S_{n−1}/2 = s_{n−1}"))


def _lattice_paths() -> Slide:
    reason = (
        "The number $S_n$ is best known for counting lattice paths. Such a path goes from the "
        "point $(0, 0)$ to the point $(n, n)$, and never passes above the diagonal. Each of its "
        "steps goes one unit east (E), one unit north (N), or one unit in both directions (D)."
    )
    here = "The 6 paths for $n = 2$ are EENN, ENEN, EDN, END, DEN and DD."
    return Slide(reason, here)


def _full_ones_are_rare() -> Slide:
    reason = (
        "It is known that each Schröder number is less than 6 times the one before, while $n!$ is "
        "$n$ times the one before. So the share of the full permutations among all $n!$ tends to 0 "
        "as $n$ grows."
    )
    full = [0, *counts_upto(max(_SIZES_WITH_SHARES), "full")]
    rows = [(n, full[n], share_text(full[n], math.factorial(n))) for n in _SIZES_WITH_SHARES]
    here = "The table gives the share of the full permutations at a few sizes."
    return Slide(reason, here, table=Table(">>>", rows, ("$n$", "$p_n$", "share")))


def _recurrence_in_numbers(counts: _Counts) -> str:
    """Return the sentence for equations (12) to (14), which differ only in their notation."""
    n = counts.n
    p = counts.p
    sum_from_one = p[n - 1] + counts.sum_from_two
    return _in_numbers(n, p[n], [p[n - 1], sum_from_one])


def _in_numbers(n: int, left_side: int, right_terms: Sequence[int | Fraction]) -> str:
    """Return a sentence that gives an equation with the numbers for this n put in."""
    right_side = " + ".join(map(exact, right_terms))
    return f"For $n = {n}$ this reads ${exact(left_side)} = {right_side}$."
