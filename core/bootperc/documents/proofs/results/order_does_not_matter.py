"""Theorem 2.7 of arXiv:2508.02030: every order of mutations ends with the same cells.

The proof sorts the cells by L(c), the fewest mutations after which the cell c can hold a 1. The set
U_i has the cells with L(c) = i, and we call i its *level*. By induction on the level, every order
fills every set.
"""

from dataclasses import replace

from bootperc.documents.proofs.argument import Argument, Slide, step, step_with_cases
from bootperc.documents.proofs.panels import matrix_panel
from bootperc.documents.proofs.paper_result import Result, trivial_if_no_growth
from bootperc.documents.proofs.scenes import after_mutations, last_mutated_cell, start_of
from bootperc.geometry import Cell
from bootperc.pages.page import Panel
from bootperc.pages.scene import View
from bootperc.pages.wording import list_to_fit, plural
from bootperc.permutation import Permutation
from bootperc.run import Run
from bootperc.tables import cell_tables

_LARGEST_N = 60
"""The two orders are carried out cell by cell, which is too slow for a larger matrix."""
_LIST_WIDTH = 30
"""The characters that a sentence can spare for the list of empty levels."""


def argument(pi: Permutation) -> Argument:
    """Follow two opposite orders of mutations on `pi`, and show why they must end alike."""
    orders = _TwoOrders(pi)
    levels = _Levels(pi)
    return Argument(
        step_with_cases(pi.mutations, lambda case: _mutable_cells_stay_so(pi, orders, case + 1)),
        step(lambda: _fewest_mutations(pi, levels), defines=["L(c)"]),
        step_with_cases(
            len(levels.above_seeds), lambda case: _each_set_is_filled(levels, orders, case)
        ),
        step(lambda: _same_ending(pi, orders)),
    )


RESULT = Result(
    label="Definition 2.4, Lemma 2.6, Theorem 2.7",
    title="Order does not matter",
    statement=(
        "Whatever the order of its mutations, percolation ends with the same cells holding 1."
    ),
    build_argument=argument,
    example="213",
    limit=_LARGEST_N,
    also_found_by="2.5 2.8 §2.2",
    why_trivial=trivial_if_no_growth,
)


class _TwoOrders:
    """Two finished runs: one always takes the first mutable cell, and the other the last."""

    def __init__(self, pi: Permutation) -> None:
        self.from_top = _run_always_taking(pi, index=0)
        self.from_bottom = _run_always_taking(pi, index=-1)

    def panels(self, mutations: int) -> tuple[Panel, Panel]:
        """Return both matrices after so many mutations."""
        return (
            Panel("from the top", after_mutations(self.from_top, mutations)),
            Panel("from the bottom", after_mutations(self.from_bottom, mutations)),
        )


def _run_always_taking(pi: Permutation, index: int) -> Run:
    """Percolate `pi`, always taking the mutable cell that has this index in reading order."""
    run = Run(pi)
    while cells := run.configuration.mutable_cells():
        run.mutate(cells[index])
    return run


class _Levels:
    """The level L(c) of each cell of one permutation, and the sets U_i."""

    def __init__(self, pi: Permutation) -> None:
        tables = cell_tables(pi)
        self._pi = pi
        self._table = tables.least_steps
        self.sets = tables.u_sets()
        """The cells of each level. A level that has no cells is left out."""
        self.highest = max(self.sets)
        self.above_seeds = [level for level in self.sets if level > 0]
        """The levels that have cells, in increasing order, apart from level 0 of the seeds."""

    def level_of(self, cell: Cell) -> int:
        """Return L(c) for a cell that holds a 1 at the end."""
        return self._table[cell.row - 1][cell.col - 1] or 0

    def panel(self, up_to: int) -> Panel:
        """Return the matrix with L(c) written in each cell whose level is at most `up_to`."""
        from bootperc.pages.overlay import Overlay  # deferred, since it loads NumPy

        rows = []
        for row in self._table:
            rows.append(tuple(None if level is None or level > up_to else level for level in row))
        overlay = Overlay.of_table(tuple(rows), self.highest)
        scene = replace(start_of(self._pi), view=View.LEAST_STEPS, overlay=overlay)
        return Panel("L(c), in place of 0 and 1", scene)


def _mutable_cells_stay_so(pi: Permutation, orders: _TwoOrders, number: int) -> Slide:
    """Show the mutation with this number, counting from 1, in both orders."""
    reason = (
        "Lemma 2.6: a mutable cell that is passed over stays mutable, since a mutation never "
        "takes a 1 away. We follow two orders: always the first mutable cell, as one reads a "
        "page, and always the last."
    )
    if pi.mutations == 0:
        here = "No cell is mutable, so neither order has anything to do."
        return Slide(reason, here, orders.panels(0))

    left, right = orders.panels(number)
    here = (
        f"Mutation {number:,} is {last_mutated_cell(left.scene)} in one order and "
        f"{last_mutated_cell(right.scene)} in the other."
    )
    passed_on_left = left.scene.frame.previous.mutable_count - 1
    passed_on_right = right.scene.frame.previous.mutable_count - 1
    if passed_on_left > 0 or passed_on_right > 0:
        here += (
            f" Passed over, and still mutable: {passed_on_left} on the left, {passed_on_right} on "
            "the right."
        )
    return Slide(reason, here, (left, right))


def _fewest_mutations(pi: Permutation, levels: _Levels) -> Slide:
    here = f"Each cell shows its $L(c)$. The last set with any cells is $U_{levels.highest}$"
    empty_levels = [level for level in range(1, levels.highest) if level not in levels.sets]
    if empty_levels:
        numbers = list_to_fit(map(str, empty_levels), len(empty_levels), _LIST_WIDTH, ", ")
        here += f"; before it, $U_i$ is empty for $i$ = {numbers}"
    panels = (matrix_panel(start_of(pi)), levels.panel(up_to=levels.highest))
    return Slide(here=f"{here}.", panels=panels)


def _each_set_is_filled(levels: _Levels, orders: _TwoOrders, index: int) -> Slide:
    """Show the step of the induction for the level with this index in `levels.above_seeds`."""
    reason = (
        "Every order fills $U_i$, by induction on $i$. A cell of $U_i$ can be mutation $i$, "
        "so two of its neighbours can be 1 sooner: they lie in earlier sets. Once those are "
        "filled it is mutable, and stays so until it mutates."
    )
    if not levels.above_seeds:
        here = "Here only $U_0$ has cells, and it is filled from the start."
        return Slide(reason, here, (levels.panel(up_to=0),))

    level = levels.above_seeds[index]
    cells = levels.sets[level]
    first_cell = min(cells)
    final_configuration = orders.from_top.configuration
    earlier_neighbours = []
    for neighbour in final_configuration.neighbours(first_cell):
        neighbour_level = levels.level_of(neighbour)
        if neighbour_level < level:
            earlier_neighbours.append(f"{neighbour} in $U_{neighbour_level}$")
    here = (
        f"$U_{level}$ has {plural(len(cells), 'cell')}. {first_cell} is beside "
        f"{' and '.join(earlier_neighbours)}."
    )
    return Slide(reason, here, (levels.panel(up_to=level),))


def _same_ending(pi: Permutation, orders: _TwoOrders) -> Slide:
    reason = (
        "So percolation cannot end before every set is filled. A cell that is in no set is "
        "reached by no sequence of mutations at all. So every order ends with the same 1s."
    )
    here = f"Both orders end after {plural(pi.mutations, 'mutation')}, alike."
    return Slide(reason, here, orders.panels(pi.mutations))
