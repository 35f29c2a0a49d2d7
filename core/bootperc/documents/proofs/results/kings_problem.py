"""Section 6 of arXiv:2508.02030: the no-growth permutations solve the n-kings problem.

The problem is to place n chess kings, one in each row and column, so that no two attack each other.
Read as kings, two seeds attack each other exactly when they meet at a corner, and that is exactly
when they make a cell mutable. If the reader's permutation has no such pair, an example stands in.
"""

from bootperc.counting.counts import count, counts_upto
from bootperc.counting.listing import members
from bootperc.documents.proofs.argument import (
    Argument,
    Slide,
    example,
    preparation,
    proof,
    step,
    step_with_cases,
)
from bootperc.documents.proofs.panels import matrix_panel
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.phrases import name
from bootperc.documents.proofs.scenes import (
    as_kings,
    filled_neighbours,
    labelled,
    start_of,
    without_tiles,
)
from bootperc.geometry import Cell
from bootperc.pages.page import Panel
from bootperc.pages.table import Entry, Table
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation

_ATTACKING_EXAMPLE = Permutation([1, 2, 4, 5, 3])
_SIZES_IN_TABLE = 7
_LARGEST_LISTED_N = 8
"""Up to this size, the last step has a slide for every solution."""


def argument(pi: Permutation) -> Argument:
    """Show both directions, and then list the solutions that have the size of `pi`."""
    attacking = _ATTACKING_EXAMPLE if pi.is_no_growth else pi
    solutions = _solutions_to_list(pi.n)
    return Argument(
        preparation(step(lambda: _a_placing(pi), defines=["kings"])),
        proof(
            step(lambda: _kings_are_seeds(pi)),
            step(lambda: _attack_means_mutable(attacking), illustrated=True),
            step(lambda: _mutable_means_attack(attacking)),
        ),
        preparation(
            step(_the_first_counts, defines=["aₙ"]),
            question="How many solutions are there?",
        ),
        example(
            step_with_cases(
                len(solutions), lambda case: _one_solution(pi, solutions, case), illustrated=True
            )
        ),
    )


RESULT = Result(
    label="Section 6",
    title="The n-kings problem",
    question="What have the no-growth permutations to do with chess?",
    statement=(
        "Put a king on each seed of a permutation. This solves the n-kings problem exactly when "
        "the permutation is no-growth."
    ),
    stated_as="Fact (from the paper's Section 6)",
    build_argument=argument,
    example="1342",
    is_counting=True,
)


def _solutions_to_list(n: int) -> list[Permutation]:
    """Return the no-growth permutations of size n, or none if they are too many."""
    if n > _LARGEST_LISTED_N or count(n, "no-growth") == 0:
        return []
    return list(members(n, "no-growth"))


def _a_placing(pi: Permutation) -> Slide:
    attacks = sum(pi.attacks(col) for col in range(1, pi.n))
    if attacks == 0:
        here = "No two of these kings attack each other, so they solve the problem."
    else:
        pairs = plural(attacks, "attacking pair")
        here = f"This placing is not a solution, since it has {pairs} of kings."
    return Slide(here=here, panels=(_chessboard(pi),))


def _kings_are_seeds(pi: Permutation) -> Slide:
    reason = (
        "Kings that stand one in each row and each column are placed just like the seeds of a "
        "permutation. Two of them never share a side, so they attack each other only if they meet "
        "corner to corner."
    )
    here = f"These kings stand on the seeds of {name(pi)}."
    return Slide(reason, here, (_chessboard(pi), matrix_panel(start_of(pi))))


def _attack_means_mutable(attacking: Permutation) -> Slide:
    reason = (
        "Suppose that the seeds $x$ and $y$ meet corner to corner. Let $c$ be the cell in the row "
        "of $x$ and the column of $y$. Both seeds are neighbours of $c$, so $c$ is mutable."
    )
    named = _first_attack(attacking)
    here = (
        f"In {name(attacking)}, the kings $x$ = {named['x']} and $y$ = {named['y']} attack each "
        f"other, and $c$ = {named['c']} is mutable."
    )
    return Slide(reason, here, _chessboard_and_labelled_matrix(attacking))


def _mutable_means_attack(attacking: Permutation) -> Slide:
    reason = (
        "Conversely, suppose that a cell $c$ is mutable at the start. Then it has a seed $x$ "
        "beside it in its row, and a seed $y$ next to it in its column. These two meet corner to "
        "corner. So there is an attack exactly when there is a mutable cell."
    )
    return Slide(reason, panels=_chessboard_and_labelled_matrix(attacking))


def _first_attack(attacking: Permutation) -> dict[str, Cell]:
    """Return the leftmost two seeds x and y that attack each other, and a cell c beside both."""
    col = next(col for col in range(1, attacking.n) if attacking.attacks(col))
    cell = Cell(attacking.seed(col).row, col + 1)
    in_row, in_column = filled_neighbours(start_of(attacking).frame.configuration, cell)
    return {"c": cell, "x": in_row, "y": in_column}


def _the_first_counts() -> Slide:
    rows: list[list[Entry]] = [["$a_n$", *counts_upto(_SIZES_IN_TABLE, "no-growth")]]
    header = ("$n$", *map(str, range(1, _SIZES_IN_TABLE + 1)))
    here = "The table has the first few values. Our aim is a formula for all of them."
    return Slide(here=here, table=Table(">" * len(header), rows, header))


def _one_solution(pi: Permutation, solutions: list[Permutation], index: int) -> Slide:
    """Show the solution with this index, counting from 0, or say why none is listed."""
    reason = (
        "For a small $n$, we can find $a_n$ by listing all the solutions. They are the "
        "permutations in which no two entries that stand side by side differ by 1."
    )
    n = pi.n
    if n > _LARGEST_LISTED_N:
        here = (
            f"For $n = {n}$ they are too many to list. The list stops at $n = {_LARGEST_LISTED_N}$."
        )
        return Slide(reason, here, (_chessboard(pi),))
    if not solutions:
        here = f"For $n = {n}$ every placing has an attack, so $a_{n} = 0$."
        return Slide(reason, here, (_chessboard(pi),))

    solution = solutions[index]
    if len(solutions) == 1:
        here = f"For $n = {n}$, the only solution is {name(solution)}."
    elif index == 0:
        here = (
            f"For $n = {n}$, there are {len(solutions):,} solutions. The first is {name(solution)}."
        )
    else:
        here = f"Solution number {index + 1:,} is {name(solution)}."
    return Slide(
        reason, here, (Panel(name(solution), _chessboard(solution).scene),), member=solution
    )


def _chessboard(pi: Permutation) -> Panel:
    return Panel("the kings", as_kings(start_of(pi)))


def _chessboard_and_labelled_matrix(attacking: Permutation) -> tuple[Panel, Panel]:
    scene = labelled(without_tiles(start_of(attacking)), _first_attack(attacking))
    return _chessboard(attacking), matrix_panel(scene)
