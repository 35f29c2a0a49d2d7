"""Section 6 of arXiv:2508.02030: the no-growth permutations solve the n-kings problem.

The problem is to place n chess kings, one in each row and column, so that no two attack each other.
Read as kings, two seeds attack each other exactly when they meet at a corner, and that is exactly
when they make a cell mutable. An example stands in for whichever direction of the proof the
reader's permutation cannot show.
"""

from dataclasses import replace

from bootperc.counting.counts import count
from bootperc.counting.listing import members
from bootperc.documents.proofs.argument import Argument, Slide, step, step_with_cases
from bootperc.documents.proofs.panels import matrix_panel
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.phrases import name
from bootperc.documents.proofs.scenes import start_of, without_tiles
from bootperc.pages.page import Panel
from bootperc.pages.scene import View
from bootperc.pages.wording import describe_attacks
from bootperc.permutation import Permutation

_ATTACKING_EXAMPLE = Permutation([1, 2, 4, 5, 3])
_NO_GROWTH_EXAMPLE = Permutation([2, 4, 1, 3])
_LARGEST_LISTED_N = 8
"""Up to this size, the last step has a slide for every solution."""


def argument(pi: Permutation) -> Argument:
    """Show both directions, and then list the solutions that have the size of `pi`."""
    attacking = _ATTACKING_EXAMPLE if pi.is_no_growth else pi
    no_growth = pi if pi.is_no_growth else _NO_GROWTH_EXAMPLE
    solutions = _solutions_to_list(pi.n)
    return Argument(
        step(lambda: _seeds_as_kings(pi), defines=["kings"]),
        step(lambda: _attack_means_mutable(attacking)),
        step(lambda: _mutable_means_attack(no_growth)),
        step_with_cases(len(solutions), lambda case: _one_solution(pi, solutions, case)),
    )


RESULT = Result(
    label="Section 6",
    title="The n-kings problem",
    statement=(
        "Read the seeds as chess kings. No two attack each other exactly when the permutation is "
        "no-growth."
    ),
    build_argument=argument,
    example="1342",
    is_counting=True,
)


def _solutions_to_list(n: int) -> list[Permutation]:
    """Return the no-growth permutations of size n, or none if they are too many."""
    if n > _LARGEST_LISTED_N or count(n, "no-growth") == 0:
        return []
    return list(members(n, "no-growth"))


def _seeds_as_kings(pi: Permutation) -> Slide:
    here = f"Such kings are the seeds of a permutation, here {name(pi)}."
    return Slide(here=here, panels=_chessboard_and_matrix(pi))


def _attack_means_mutable(attacking: Permutation) -> Slide:
    reason = (
        "No two of them share a row or a column, so they can attack only at a corner. Then the "
        "two 0s at that corner each have both seeds as neighbours, and are mutable."
    )
    here = f"In {name(attacking)}: {describe_attacks(attacking)}"
    return Slide(reason, here, _chessboard_and_matrix(attacking))


def _mutable_means_attack(no_growth: Permutation) -> Slide:
    reason = (
        "Conversely, a mutable cell at the start has a seed beside it in its row and another "
        "in its column, and those two attack. So the $a_n$ placings are just the no-growth "
        "permutations."
    )
    here = f"{name(no_growth)} has no attack, and no mutable cell."
    return Slide(reason, here, _chessboard_and_matrix(no_growth))


def _one_solution(pi: Permutation, solutions: list[Permutation], index: int) -> Slide:
    """Show the solution with this index, counting from 0, or say why none is listed."""
    first_six_counts = ", ".join(str(count(size, "no-growth")) for size in range(1, 7))
    reason = (
        f"For a small $n$ we can list them all, which gives {first_six_counts} for $a_1$ to "
        "$a_6$. The results that follow count them for any $n$."
    )
    n = pi.n
    if n > _LARGEST_LISTED_N:
        here = (
            f"For $n = {n}$ they are too many to list. The list stops at $n = {_LARGEST_LISTED_N}$."
        )
        return Slide(reason, here, _chessboard_and_matrix(pi))
    if not solutions:
        here = f"For $n = {n}$ every placing has an attack, so $a_{n} = 0$."
        return Slide(reason, here, _chessboard_and_matrix(pi))

    solution = solutions[index]
    here = f"Number {index + 1:,} of $a_{n} = {len(solutions)}$."
    return Slide(reason, here, _chessboard_and_matrix(solution), member=solution)


def _chessboard_and_matrix(pi: Permutation) -> tuple[Panel, Panel]:
    scene = without_tiles(start_of(pi))
    return Panel("as kings", replace(scene, view=View.KINGS)), matrix_panel(scene)
