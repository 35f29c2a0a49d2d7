"""The paper's results by number, each with its view. The tour is a path through this list."""

from collections.abc import Callable
from enum import Enum
from typing import NamedTuple

from bootperc import limits
from bootperc.permutation import Permutation
from bootperc.proofs import (
    components,
    factorial,
    kings,
    merges,
    mutations,
    reversal,
    schroeder,
    series,
)
from bootperc.proofs.slides import Argument
from bootperc.proofs.stills import name


class Needs(Enum):
    """A hypothesis."""

    NOTHING = 0
    FULL = 1
    FULL_AND_TWO = 2


class Result(NamedTuple):
    label: str
    title: str
    statement: str
    view: Callable[[Permutation], Argument]
    example: str
    needs: Needs = Needs.NOTHING
    limit: int = limits.PERMUTATION
    counts: bool = False
    """Whether it is about all permutations of a size, so that n can be changed."""
    on_tour: bool = True

    @property
    def heading(self) -> str:
        return f"{self.label} · {self.title}"

    def objection(self, pi: Permutation) -> str:
        """Why the view cannot be shown for a permutation, or "" if it can."""
        if pi.n > self.limit:
            return f"This view stops at n = {self.limit:,}, and π has n = {pi.n:,}."
        if self.needs is not Needs.NOTHING and not pi.is_full:
            return (
                f"This needs a full permutation, and {name(pi)} stops at {len(pi.tiles):,} tiles."
            )
        if self.needs is Needs.FULL_AND_TWO and pi.n < 2:
            return "This needs n ≥ 2, and π has one entry."
        return ""


RESULTS = (
    Result(
        "Definition 2.1",
        "The rule",
        "A 0 is mutable when two of its four neighbours are 1, and a mutation makes it 1. A "
        "permutation is full if its matrix fills up.",
        mutations.rule,
        "213",
    ),
    Result(
        "Definition 2.4, Lemma 2.6, Theorem 2.7",
        "Order does not matter",
        "A mutable cell stays mutable until it mutates, so every order of mutations comes to the "
        "same end.",
        mutations.any_order,
        "213",
        limit=mutations.RANDOM_N,
    ),
    Result(
        "Lemma 2.10",
        "Unbroken runs",
        "At every step, the ones of each row and of each column form one unbroken run.",
        mutations.unbroken_runs,
        "1324",
        on_tour=False,
    ),
    Result(
        "Theorem 2.11, Corollary 2.12",
        "The final tiles",
        "Percolation ends in square tiles, one to each row and column, and their arrangement is "
        "no-growth.",
        mutations.final_tiles,
        "34152",
    ),
    Result(
        "Lemma 2.19",
        "Good tiles",
        "The seeds inside any tile of a merging form a full permutation.",
        merges.good_tiles,
        "1324",
        on_tour=False,
    ),
    Result(
        "Lemma 2.22",
        "The top-level bracket",
        "Tiles that touch at a corner merge: ( ) if they rise, [ ] if they fall. A full "
        "permutation of n ≥ 2 ends in one such bracket.",
        merges.top_level_bracket,
        "1324",
        Needs.FULL_AND_TWO,
    ),
    Result(
        "Lemma 2.24, Example 2.26",
        "The right-child lemma",
        "Under left merging a right child never has its parent's kind of bracket; under right "
        "merging a left child never has.",
        merges.child_kinds,
        "4231",
    ),
    Result(
        "Section 3.2",
        "Components",
        "Taking off the longest indecomposable prefix, again and again, cuts a permutation into "
        "its components.",
        components.prefixes,
        "24135867",
    ),
    Result(
        "Lemma 4.1, Example 4.2",
        "The mirror",
        "Left merging of the reversal is the mirror image of right merging of π, so one is full "
        "if the other is.",
        reversal.mirror,
        "31254",
        on_tour=False,
    ),
    Result(
        "Lemma 4.3",
        "Square means indecomposable",
        "A full permutation of n ≥ 2 is indecomposable exactly when its top-level bracket is "
        "square.",
        reversal.top_bracket_kind,
        "4231",
        Needs.FULL_AND_TWO,
    ),
    Result(
        "Theorem 4.5, Corollary 4.6",
        "The half-lemma",
        "For n ≥ 2, reversal swaps the indecomposable full permutations with the decomposable "
        "ones, so each kind is half.",
        reversal.half_lemma,
        "31254",
        Needs.FULL_AND_TWO,
    ),
    Result(
        "Lemma 4.7",
        "The last component",
        "The last component of a permutation is its longest indecomposable suffix.",
        components.suffixes,
        "24135867",
        on_tour=False,
    ),
    Result(
        "Theorem 4.8",
        "Components on the spine",
        "If the left bracketing of a full permutation is round at the top, its right child is "
        "the last component.",
        components.spine,
        "312645798",
        Needs.FULL,
    ),
    Result(
        "Theorem 4.11, Example 4.12",
        "Full components",
        "A permutation is full exactly when each of its components is.",
        components.components_first,
        "312645798",
    ),
    Result(
        "Theorem 5.1, (8) to (14), Corollary 5.2",
        "Schröder numbers",
        "The full permutations of n number pₙ, a large Schröder number, and the indecomposable "
        "ones qₙ, a little one.",
        schroeder.recurrence,
        "31254",
        Needs.FULL_AND_TWO,
        limits.SLOW_METHODS,
        counts=True,
    ),
    Result(
        "Section 6",
        "The n-kings problem",
        "Read the seeds as chess kings. None attacks another exactly when the permutation is "
        "no-growth; aₙ counts these.",
        kings.chessboard,
        "12453",
        counts=True,
    ),
    Result(
        "Equation (15)",
        "n! by final configuration",
        "Sorted by their m final tiles, the permutations of n give n! = Σ aₘ · Σ ∏ p, the inner "
        "sum being over the tiles' sizes.",
        factorial.by_final_tiles,
        "265134",
        limit=limits.SLOW_COUNTS,
        counts=True,
    ),
    Result(
        "Equation (16)",
        "A(B(t)) = ε(t)",
        "Putting the series of the full permutations into that of the no-growth ones gives the "
        "series of all permutations.",
        series.composition,
        "34152",
        limit=limits.SERIES_ORDER,
        counts=True,
    ),
    Result(
        "Equation (17)",
        "A(t) = ε(g(t))",
        "The inverse of B is a rational function g, and with it (16) can be solved for A.",
        series.inverse,
        "34152",
        limit=limits.SERIES_ORDER,
        counts=True,
    ),
    Result(
        "Theorem 6.1, Remark 6.2",
        "Counting the kings",
        "Expanding ε(g(t)) gives aₙ as a sum over the compositions of n. Abramson and Moser's "
        "formula is a second expansion.",
        kings.formulas,
        "34152",
        limit=limits.SLOW_METHODS,
        counts=True,
    ),
)
TOUR = tuple(result for result in RESULTS if result.on_tour)


def find(text: str) -> list[Result]:
    """The results that have each word, as in "4.6", "(12)" or "half-lemma". Whole numbers lead."""
    words = text.lower().split()
    found = [result for result in RESULTS if all(word in _searched(result) for word in words)]
    return sorted(found, key=lambda result: not set(words) <= set(_searched(result).split()))


def _searched(result: Result) -> str:
    label = result.label.replace("(8) to (14)", " ".join(f"({k})" for k in range(8, 15)))
    spellings = (result.title.replace("ö", letters) for letters in ("ö", "oe", "o"))
    return " ".join([label, *spellings]).lower().replace(",", "")
