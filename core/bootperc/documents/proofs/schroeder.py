"""Section 5: the first component, and from there the Schröder recurrence."""

from collections.abc import Sequence
from fractions import Fraction

from bootperc.counting.counts import counts_upto
from bootperc.counting.sampling import sample
from bootperc.documents.proofs.argument import Argument, Part, Slide, definition, each_of, step
from bootperc.documents.proofs.scenes import end_of, entries, lit, matrix, name, square, start_of
from bootperc.pages.formula import formula
from bootperc.pages.page import Panel
from bootperc.pages.table import Entry, Table
from bootperc.pages.text import exact
from bootperc.permutation import Permutation

_SCHROEDER = "S_n = S_{n−1} + Σ_{j=0}^{n−1} S_j S_{n−1−j}"
EQUATIONS = (
    "(8) | p_n = q_n + Σ_{k=1}^{n−1} q_k p_{n−k}",
    "(9) | p_n = p_n/2 + p_1 p_{n−1} + Σ_{k=2}^{n−1} p_k/2 p_{n−k}",
    "(10) | 2 p_n = p_n + 2 p_{n−1} + Σ_{k=2}^{n−1} p_k p_{n−k}",
    "(11) | p_n = 2 p_{n−1} + Σ_{k=2}^{n−1} p_k p_{n−k}",
    "(12) | p_n = p_{n−1} + Σ_{k=1}^{n−1} p_k p_{n−k}",
    "(13) | p_n = p_{n−1} + Σ_{j=0}^{n−2} p_{j+1} p_{n−1−j}",
    "(14) | c_{n−1} = c_{n−2} + Σ_{j=0}^{n−2} c_j c_{n−2−j}",
)
_REASONS = (
    "Adding up over $k$ counts every full permutation of size $n ≥ 2$ once. (Σ is a sum; the paper "
    "writes $n + 2$ for our $n$.)",
    "By the half-lemma, each $q$ is half of its $p$, except that $p_1 = q_1 = 1$, which is the "
    "paper's (7). So the term for $k = 1$ is written apart.",
    "We double both sides, and put in $p_1 = 1$.",
    "We subtract $p_n$ from both sides.",
    "One of the two terms $p_{n−1}$ equals $p_1 p_{n−1}$, so it can join the sum as its term for "
    "$k = 1$.",
    "We number the same terms from 0, by $j = k − 1$.",
    "We write $c_j$ for $p_{j+1}$, which lowers each index by one.",
)
_FIRST_VALUES = 7


def recurrence(own: Permutation) -> Argument:
    n = max(own.n, 2)
    pi = own if own.n == n and own.is_full else sample(n, "full", seed=n)
    p, q = (
        [0, *counts_upto(max(n, _FIRST_VALUES), kind)] for kind in ("full", "full-indecomposable")
    )
    terms = [q[k] * p[n - k] for k in range(1, n)] + [q[n]]
    rows = [
        (k, f"$q_{k} p_{n - k}$" if k < n else f"$q_{n}$", term) for k, term in enumerate(terms, 1)
    ]
    table = Table("><>", rows, ("$k$", "term", "number"), bars=[term / q[n] for term in terms])

    @definition("Schröder numbers")
    def schroeder(_: int) -> Slide:
        first: list[list[Entry]] = [
            ["$S_n$", *p[1 : _FIRST_VALUES + 1]],
            ["$s_n$", *q[1 : _FIRST_VALUES + 1]],
        ]
        values = Table(">" * (_FIRST_VALUES + 1), first, ("$n$", *map(str, range(_FIRST_VALUES))))
        here = "So $S_2 = S_1 + S_0 S_1 + S_1 S_0 = 2 + 2 + 2 = 6$."
        return Slide(
            "We show that $p_n$ follows the same rule.", here, (), formula(_SCHROEDER), values
        )

    @step
    def split() -> Slide:
        reason = (
            "A decomposable permutation is its first component, of some size $k < n$, and then the "
            "rest. By Theorem 4.11 it is full exactly when both are. Each of the two may be chosen "
            "freely, and in reduced form they determine it."
        )
        shown = pi.reversal() if pi.is_indecomposable else pi
        k = shown.component_ends[0]
        head, rest = Permutation(shown[:k]), Permutation.reduced(shown[k:])
        aside = "" if shown == own else f"We take a full, decomposable one of size {n}. "
        here = f"{aside}{name(shown)} is {name(head)} and then {entries(shown[k:], n)}."
        parts = Panel("first component", end_of(head)), Panel("the rest", end_of(rest))
        return Slide(reason, here, (matrix(lit(start_of(shown), square(shown, 0, k))), *parts))

    def term(case: int, seed: int = 0) -> Slide:
        reason = (
            "So $q_k p_{n−k}$ full permutations have a first component of size $k < n$: $q_k$ "
            "choices for that, and $p_{n−k}$ for the rest. The other $q_n$ are indecomposable."
        )
        k = case + 1
        member, here = sample(k, "full-indecomposable", seed), f"$q_{n} = {exact(q[n])}$"
        if k < n:
            member = member.direct_sum(sample(n - k, "full", seed))
            here = f"$q_{k} p_{n - k} = {exact(q[k])}·{exact(p[n - k])} = {exact(terms[case])}$"
        member = pi if k == pi.component_ends[0] and not seed else member
        panel = Panel(f"one of them: {name(member)}", lit(start_of(member), square(member, 0, k)))
        return Slide(
            reason,
            f"For $n = {n}$ and $k = {k}$, {here}.",
            (panel,),
            None,
            table.marking(case),
            member,
            lambda seed: term(case, seed),
        )

    inner = sum(p[k] * p[n - k] for k in range(2, n))
    numbers: list[Sequence[int | Fraction]] = [
        [p[n], q[n], sum(terms[:-1])],
        [p[n], Fraction(p[n], 2), p[n - 1], Fraction(inner, 2)],
        [2 * p[n], p[n], 2 * p[n - 1], inner],
        [p[n], 2 * p[n - 1], inner],
        *[[p[n], p[n - 1], p[n - 1] + inner]] * 3,
    ]

    def equation(at: int) -> Part:
        left, *right = map(exact, numbers[at])
        here = f"For $n = {n}$ this reads ${left} = {' + '.join(right)}$."
        shown = formula(*EQUATIONS[max(at - 1, 0) : at + 1])
        return step(lambda: Slide(_REASONS[at], here, formula=shown))

    @step
    def conclusion() -> Slide:
        reason = (
            "That is the rule for $S_{n−1}$, and $c_0 = p_1 = 1 = S_0$. So $c$ and $S$ agree at "
            "every index: $p_n = S_{n−1}$. Halving gives Corollary 5.2, $q_n = s_{n−1}$, which "
            "holds at $n = 1$ too."
        )
        here = f"$p_{n} = S_{n - 1} = {exact(p[n])}$ and $q_{n} = s_{n - 1} = {exact(q[n])}$."
        shown = formula(EQUATIONS[-1], "S_{n−1} = S_{n−2} + Σ_{j=0}^{n−2} S_j S_{n−2−j}")
        return Slide(reason, here, formula=shown)

    algebra = map(equation, range(len(EQUATIONS)))
    return Argument(schroeder, split, each_of(n)(term), *algebra, conclusion)
