"""A result that is not in the paper: a full permutation of size n takes at least n − 1 rounds.

In one *round*, all the mutable cells mutate at once. The proof finds the round of a *new corner*,
which is a corner of the matrix that only the last merge fills. `cell_rounds.py` has a diagram of
the cells that the steps speak of, with the letters a, b, c, A and B.
"""

from bootperc.documents.proofs.argument import Argument, Slide, step
from bootperc.documents.proofs.cell_rounds import NEW_CORNER_FORMULA, CellRounds, LastMerge
from bootperc.documents.proofs.paper_result import Needs, Result
from bootperc.documents.proofs.phrases import name
from bootperc.geometry import Cell
from bootperc.pages.page import Panel
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation


def argument(pi: Permutation) -> Argument:
    """Trace a new corner of a full permutation with n ≥ 2 back to the cells that it waits for."""
    rounds = CellRounds(pi)
    last = LastMerge(rounds)
    return Argument(
        step(lambda: _round_of_each_cell(rounds), defines=["round"]),
        step(lambda: _cell_waits_for_two(rounds, last.upper_corner)),
        step(lambda: _back_from_a_new_corner(rounds, last)),
        step(lambda: _slowest_way_is_at_an_end(rounds, last)),
        step(lambda: _round_of_a_new_corner(rounds, last)),
        step(lambda: _lower_bound(rounds, last)),
        step(lambda: _only_two_reach_it(pi.n)),
    )


RESULT = Result(
    label="Not in the paper (A)",
    title="The fewest rounds",
    statement=(
        "A full permutation of size $n$ takes at least $n − 1$ rounds. Only the increasing one and "
        "its reversal take exactly that many."
    ),
    build_argument=argument,
    example="21453",
    needs=Needs.FULL_AND_TWO,
    also_found_by="fastest",
)


def _round_of_each_cell(rounds: CellRounds) -> Slide:
    here = f"{name(rounds.pi)} takes {plural(rounds.pi.rounds, 'round')}."
    return Slide(here=here, panels=(rounds.panel(),))


def _cell_waits_for_two(rounds: CellRounds, cell: Cell) -> Slide:
    """Show what the cell under the cursor waits for. The reader can move the cursor."""
    reason = (
        "By Lemma 2.10 a cell can mutate only from two neighbours: the one towards the seed of "
        "its row, and the one towards that of its column. It comes one round after the later. "
        "So rounds grow away from the seeds, and the last round is at a corner."
    )
    if cell == rounds.pi.seed(cell.col):
        here = f"Cell {cell} is a seed, with round 0."
    else:
        in_row, in_column = _neighbours_towards_seeds(rounds.pi, cell)
        here = (
            f"Cell {cell} waits for {in_row} and {in_column}, with rounds "
            f"{rounds.round_of(in_row):,} and {rounds.round_of(in_column):,}, so its round is "
            f"{rounds.round_of(cell):,}."
        )
    panels = (rounds.panel(cursor=cell),)
    return Slide(
        reason, here, panels, with_cursor_at=lambda cursor: _cell_waits_for_two(rounds, cursor)
    )


def _neighbours_towards_seeds(pi: Permutation, cell: Cell) -> tuple[Cell, Cell]:
    """Return a cell's neighbours towards the seed of its row, and towards that of its column."""
    height = pi.n + 1 - cell.row
    col_of_row_seed = pi.index(height) + 1
    row_of_column_seed = pi.seed(cell.col).row
    col_step = 1 if col_of_row_seed > cell.col else -1
    row_step = 1 if row_of_column_seed > cell.row else -1
    return Cell(cell.row, cell.col + col_step), Cell(cell.row + row_step, cell.col)


def _back_from_a_new_corner(rounds: CellRounds, last: LastMerge) -> Slide:
    reason = (
        "Let the last merge join tiles of sizes $a$ and $b$. The two corners of the matrix "
        "that lie in neither are *new*. Go back from one by such neighbours, until you meet a "
        "side of a tile, $k$ cells from the corner where the tiles touch. That takes $n − 1 − "
        "k$ steps."
    )
    left_corner, right_corner = last.touching_corners
    here = (
        f"Here $a = {last.left_size}$ and $b = {last.right_size}$. The new corners are "
        f"{last.upper_corner} and {last.lower_corner}, and {left_corner} touches {right_corner}."
    )
    return Slide(reason, here, (rounds.panel(*last.tiles),))


def _slowest_way_is_at_an_end(rounds: CellRounds, last: LastMerge) -> Slide:
    reason = (
        "The new corner waits for the slowest way: the round of the cell that it meets, plus "
        "$n − 1 − k$. As $k$ grows, those rounds drop as far as a seed, and then grow by at "
        "least 1 a cell. So the sum drops, and then never does: it is greatest at an end of "
        "the side."
    )
    left_end, right_end = last.far_ends
    here = (
        f"From {last.upper_corner}, the far ends {left_end} and {right_end} are "
        f"{last.right_size:,} and {last.left_size:,} steps away."
    )
    return Slide(reason, here, (_ends_of_sides_panel(rounds, last),))


def _round_of_a_new_corner(rounds: CellRounds, last: LastMerge) -> Slide:
    reason = (
        "So a new corner has this round. Here $c$ is the later round of the two corners that "
        "touch, $A$ is the round at the far end in the tile of size $a$, where $k = a − 1$, "
        "and $B$ is that in the other."
    )
    here = f"Cell {last.upper_corner} has round {last.worked_formula()}."
    return Slide(reason, here, (_ends_of_sides_panel(rounds, last),), NEW_CORNER_FORMULA)


def _lower_bound(rounds: CellRounds, last: LastMerge) -> Slide:
    reason = (
        "So π takes at least $c + n − 1$ rounds. Say it takes just $n − 1$. Reversal keeps the "
        "rounds, so by Theorem 4.5 we may take π to be decomposable. The last merge can be "
        "between any two neighbouring components (Theorem 4.11), and each time $c$ must be 0."
    )
    bound = last.touching_round + rounds.pi.n - 1
    here = f"Here $c = {last.touching_round}$, so π takes at least {plural(bound, 'round')}."
    return Slide(reason, here, (rounds.panel(*last.touching_corners),))


def _only_two_reach_it(n: int) -> Slide:
    reason = (
        "Then the corners that touch are seeds, so each component ends with its greatest entry "
        "or starts with its least. Being indecomposable, it is one entry, and π is increasing. "
        "That one does take $n − 1$ rounds, as each round fills the next diagonal on either "
        "side."
    )
    here = f"Both take {plural(n - 1, 'round')}."
    increasing = Permutation(range(1, n + 1))
    panels = (CellRounds(increasing).panel(), CellRounds(increasing.reversal()).panel())
    return Slide(reason, here, panels)


def _ends_of_sides_panel(rounds: CellRounds, last: LastMerge) -> Panel:
    """Return the matrix with the cursor on the upper new corner, and c, A and B highlighted."""
    return rounds.panel(*last.touching_corners, *last.far_ends, cursor=last.upper_corner)
