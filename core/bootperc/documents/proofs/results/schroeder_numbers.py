"""Theorem 5.1 of arXiv:2508.02030: the full permutations are counted by the Schröder numbers.

As in the paper, p_n counts the full permutations of size n, and q_n counts those that are also
indecomposable. Sorting the full permutations by the size k of their first component gives equation
(8). Six lines of algebra then turn it into the recurrence of the Schröder numbers.
"""

from collections.abc import Sequence
from fractions import Fraction

from bootperc import limits
from bootperc.counting.counts import counts_upto
from bootperc.counting.sampling import sample
from bootperc.documents.proofs.argument import Argument, Slide, step, step_with_cases
from bootperc.documents.proofs.component_spans import component_square
from bootperc.documents.proofs.panels import matrix_panel
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.phrases import entries_text, name
from bootperc.documents.proofs.scenes import end_of, highlighted, start_of
from bootperc.pages.formula import formula
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene
from bootperc.pages.table import Entry, Table
from bootperc.pages.text import exact
from bootperc.permutation import Permutation

_SCHROEDER_RECURRENCE = "S_n = S_{n−1} + Σ_{j=0}^{n−1} S_j S_{n−1−j}"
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

_VALUES_SHOWN = 7
"""How many Schröder numbers the opening table has."""


def argument(pi: Permutation) -> Argument:
    """Derive the recurrence for the size n of `pi`. It starts at n = 2, so size 1 is taken as 2."""
    n = max(pi.n, 2)
    example = pi if pi.n == n and pi.is_full else sample(n, "full", seed=n)
    counts = _Counts(n)
    return Argument(
        step(lambda: _the_schroeder_numbers(counts), defines=["Schröder numbers"]),
        step(lambda: _first_component_and_rest(pi, example)),
        step_with_cases(n, lambda case: _count_by_first_component(counts, example, k=case + 1)),
        step(lambda: _add_up_over_k(counts)),
        step(lambda: _apply_the_half_lemma(counts)),
        step(lambda: _double_both_sides(counts)),
        step(lambda: _subtract_p_n(counts)),
        step(lambda: _extend_the_sum(counts)),
        step(lambda: _number_terms_from_zero(counts)),
        step(lambda: _lower_each_index(counts)),
        step(lambda: _same_recurrence(counts)),
    )


RESULT = Result(
    label="Theorem 5.1, (8) to (14), Corollary 5.2",
    title="Schröder numbers",
    statement=(
        "For every $n ≥ 1$, the full permutations number $p_n = S_{n−1}$, a large Schröder number, "
        "and the indecomposable ones $q_n = s_{n−1}$, a little one."
    ),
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


def _the_schroeder_numbers(counts: _Counts) -> Slide:
    reason = "We show that $p_n$ follows the same rule."
    here = "So $S_2 = S_1 + S_0 S_1 + S_1 S_0 = 2 + 2 + 2 = 6$."
    # By the theorem itself, S_n is p_{n+1} and s_n is q_{n+1}.
    rows: list[list[Entry]] = [
        ["$S_n$", *counts.p[1 : _VALUES_SHOWN + 1]],
        ["$s_n$", *counts.q[1 : _VALUES_SHOWN + 1]],
    ]
    header = ("$n$", *map(str, range(_VALUES_SHOWN)))
    table = Table(">" * len(header), rows, header)
    return Slide(reason, here, formula=formula(_SCHROEDER_RECURRENCE), table=table)


def _first_component_and_rest(pi: Permutation, example: Permutation) -> Slide:
    """Split the full permutation `example`. If it is indecomposable, split its reversal instead."""
    reason = (
        "A decomposable permutation is its first component, of some size $k < n$, and then the "
        "rest. By Theorem 4.11 it is full exactly when both are. Each of the two may be chosen "
        "freely, and in reduced form they determine it."
    )
    shown = example.reversal() if example.is_indecomposable else example
    k = shown.component_ends[0]
    first_component = Permutation(shown[:k])
    rest = shown[k:]
    here = f"{name(shown)} is {name(first_component)} and then {entries_text(rest, shown.n)}."
    if shown != pi:
        here = f"We take a full, decomposable one of size {shown.n}. {here}"
    panels = (
        matrix_panel(_first_component_highlighted(shown)),
        Panel("first component", end_of(first_component)),
        Panel("the rest", end_of(Permutation.reduced(rest))),
    )
    return Slide(reason, here, panels)


def _count_by_first_component(
    counts: _Counts, example: Permutation, k: int, seed: int = 0
) -> Slide:
    """Count the full permutations whose first component has size k, and show one of them.

    `seed` picks that one at random, except that seed 0 gives `example` if `example` is among them.
    """
    reason = (
        "So $q_k p_{n−k}$ full permutations have a first component of size $k < n$: $q_k$ "
        "choices for that, and $p_{n−k}$ for the rest. The other $q_n$ are indecomposable."
    )
    n = counts.n
    if k < n:
        factors = f"{exact(counts.q[k])}·{exact(counts.p[n - k])}"
        working = f"$q_{k} p_{n - k} = {factors} = {exact(counts.terms[k])}$"
    else:
        working = f"$q_{n} = {exact(counts.q[n])}$"
    here = f"For $n = {n}$ and $k = {k}$, {working}."

    if seed == 0 and example.component_ends[0] == k:
        member = example
    else:
        member = _random_with_first_component(n, k, seed)
    return Slide(
        reason,
        here,
        panels=(Panel(f"one of them: {name(member)}", _first_component_highlighted(member)),),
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
    return highlighted(start_of(pi), component_square(pi, 0, pi.component_ends[0]))


def _add_up_over_k(counts: _Counts) -> Slide:
    reason = (
        "Adding up over $k$ counts every full permutation of size $n ≥ 2$ once. (Σ is a sum; the "
        "paper writes $n + 2$ for our $n$.)"
    )
    n = counts.n
    decomposable = sum(counts.terms[k] for k in range(1, n))
    here = _in_numbers(n, counts.p[n], [counts.q[n], decomposable])
    return Slide(reason, here, formula=formula(EQUATIONS[8]))


def _apply_the_half_lemma(counts: _Counts) -> Slide:
    reason = (
        "By the half-lemma, each $q$ is half of its $p$, except that $p_1 = q_1 = 1$, which is the "
        "paper's (7). So the term for $k = 1$ is written apart."
    )
    n = counts.n
    p = counts.p
    here = _in_numbers(n, p[n], [Fraction(p[n], 2), p[n - 1], Fraction(counts.sum_from_two, 2)])
    return Slide(reason, here, formula=formula(EQUATIONS[8], EQUATIONS[9]))


def _double_both_sides(counts: _Counts) -> Slide:
    reason = "We double both sides, and put in $p_1 = 1$."
    n = counts.n
    p = counts.p
    here = _in_numbers(n, 2 * p[n], [p[n], 2 * p[n - 1], counts.sum_from_two])
    return Slide(reason, here, formula=formula(EQUATIONS[9], EQUATIONS[10]))


def _subtract_p_n(counts: _Counts) -> Slide:
    reason = "We subtract $p_n$ from both sides."
    n = counts.n
    here = _in_numbers(n, counts.p[n], [2 * counts.p[n - 1], counts.sum_from_two])
    return Slide(reason, here, formula=formula(EQUATIONS[10], EQUATIONS[11]))


def _extend_the_sum(counts: _Counts) -> Slide:
    reason = (
        "One of the two terms $p_{n−1}$ equals $p_1 p_{n−1}$, so it can join the sum as its term "
        "for $k = 1$."
    )
    here = _recurrence_in_numbers(counts)
    return Slide(reason, here, formula=formula(EQUATIONS[11], EQUATIONS[12]))


def _number_terms_from_zero(counts: _Counts) -> Slide:
    reason = "We number the same terms from 0, by $j = k − 1$."
    here = _recurrence_in_numbers(counts)
    return Slide(reason, here, formula=formula(EQUATIONS[12], EQUATIONS[13]))


def _lower_each_index(counts: _Counts) -> Slide:
    reason = "We write $c_j$ for $p_{j+1}$, which lowers each index by one."
    here = _recurrence_in_numbers(counts)
    return Slide(reason, here, formula=formula(EQUATIONS[13], EQUATIONS[14]))


def _same_recurrence(counts: _Counts) -> Slide:
    reason = (
        "That is the rule for $S_{n−1}$, and $c_0 = p_1 = 1 = S_0$. So $c$ and $S$ agree at "
        "every index: $p_n = S_{n−1}$. Halving gives Corollary 5.2, $q_n = s_{n−1}$, which "
        "holds at $n = 1$ too."
    )
    n = counts.n
    here = (
        f"$p_{n} = S_{n - 1} = {exact(counts.p[n])}$ and "
        f"$q_{n} = s_{n - 1} = {exact(counts.q[n])}$."
    )
    equations = formula(EQUATIONS[14], "S_{n−1} = S_{n−2} + Σ_{j=0}^{n−2} S_j S_{n−2−j}")
    return Slide(reason, here, formula=equations)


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
