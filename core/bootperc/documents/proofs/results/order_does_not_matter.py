"""Theorem 2.7 of arXiv:2508.02030: every order of mutations ends with the same cells.

The proof sorts the cells by L(c), the fewest mutations after which the cell c can hold a 1. The set
U_i has the cells with L(c) = i, and we call i its *level*. By induction on the level, every order
fills every set.
"""

from collections.abc import Mapping
from dataclasses import replace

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
from bootperc.documents.proofs.panels import matrix_panel
from bootperc.documents.proofs.paper_result import Result, trivial_if_no_growth
from bootperc.documents.proofs.phrases import listed
from bootperc.documents.proofs.scenes import after_mutations, labelled, last_mutated_cell, start_of
from bootperc.geometry import Cell
from bootperc.pages.page import Panel
from bootperc.pages.scene import View
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation
from bootperc.run import Run
from bootperc.tables import cell_tables

_LARGEST_N = 60
"""The two orders are carried out cell by cell, which is too slow for a larger matrix."""

_LEMMA_2_6 = Claim("Lemma 2.6", "A mutable cell stays mutable until it is filled.")


def argument(pi: Permutation) -> Argument:
    """Follow two opposite orders of mutations on `pi`, and show why they must end alike."""
    orders = _TwoOrders(pi)
    levels = _Levels(pi)
    return Argument(
        preparation(
            step_with_cases(pi.mutations, lambda case: _two_orders(pi, orders, case + 1), few=[0]),
        ),
        proof(step(lambda: _mutable_cells_stay_so(pi, orders)), of=_LEMMA_2_6),
        preparation(
            step(lambda: _fewest_mutations(pi, levels), defines=["L(c)"], illustrated=True),
        ),
        proof(
            step(lambda: _induction_on_the_sets(levels)),
            step_with_cases(
                len(levels.above_seeds),
                lambda case: _neighbours_lie_in_earlier_sets(levels, orders, case),
                few=[-1],
                illustrated=True,
            ),
            step(lambda: _each_set_is_filled(levels, orders)),
            step(lambda: _same_ending(pi, orders)),
        ),
        remark(step(lambda: _newmans_lemma(pi, orders)), name="Remark 2.8"),
    )


RESULT = Result(
    label="Definition 2.4, Lemma 2.6, Theorem 2.7",
    title="Order does not matter",
    question="Can two orders of mutations lead to different ends?",
    statement="Whatever the order of its mutations, percolation ends with the same cells filled.",
    stated_as="Theorem 2.7",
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
            Panel("first order", after_mutations(self.from_top, mutations)),
            Panel("second order", after_mutations(self.from_bottom, mutations)),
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

    def panel(self, up_to: int, named: Mapping[str, Cell] | None = None) -> Panel:
        """Return the matrix with L(c) written in each cell whose level is at most `up_to`."""
        from bootperc.pages.overlay import Overlay  # deferred, since it loads NumPy

        rows = []
        for row in self._table:
            rows.append(tuple(None if level is None or level > up_to else level for level in row))
        overlay = Overlay.of_table(tuple(rows), self.highest)
        scene = replace(start_of(self._pi), view=View.LEAST_STEPS, overlay=overlay)
        title = "L(c) for each cell" if up_to == self.highest else f"cells with L(c) ≤ {up_to}"
        return Panel(title, labelled(scene, named or {}))

    def cell_and_neighbours(self, level: int, orders: _TwoOrders) -> dict[str, Cell]:
        """Return the first cell c of a level, and its two neighbours x and y of lower levels."""
        cell = min(self.sets[level])
        neighbours = orders.from_top.configuration.neighbours(cell)
        x, y = (neighbour for neighbour in neighbours if self.level_of(neighbour) < level)
        return {"c": cell, "x": x, "y": y}


def _two_orders(pi: Permutation, orders: _TwoOrders, number: int) -> Slide:
    """Show the mutation with this number, counting from 1, in both orders."""
    reason = (
        "When several cells are mutable, we may choose which to fill. So there are many orders of "
        "mutations. For instance, we could always take the first mutable cell, reading the matrix "
        "like a page. Or we could always take the last."
    )
    if pi.mutations == 0:
        here = "No cell is mutable, so neither order has anything to do."
        return Slide(reason, here, orders.panels(0))

    first, second = orders.panels(number)
    here = (
        f"Mutation {number:,} fills {last_mutated_cell(first.scene)} in the first order, and "
        f"{last_mutated_cell(second.scene)} in the second."
    )
    return Slide(reason, here, (first, second))


def _mutable_cells_stay_so(pi: Permutation, orders: _TwoOrders) -> Slide:
    reason = (
        "Suppose that the cell $c$ is mutable, but we fill another cell instead. A mutation never "
        "takes a 1 away, so $c$ still has its two filled neighbours."
    )
    if pi.mutations == 0:
        here = "No cell is mutable here, so none can be passed over."
        return Slide(reason, here, (matrix_panel(start_of(pi)),))

    # Two seeds that touch make two cells mutable, so the two orders start differently.
    passed_over = last_mutated_cell(after_mutations(orders.from_bottom, 1))
    before, after = (
        labelled(after_mutations(orders.from_top, mutations), {"c": passed_over})
        for mutations in (0, 1)
    )
    here = (
        f"The first order fills {last_mutated_cell(after)}, and $c$ = {passed_over} is still "
        "mutable afterwards."
    )
    return Slide(reason, here, (Panel("before", before), Panel("after", after)))


def _fewest_mutations(pi: Permutation, levels: _Levels) -> Slide:
    here = f"The greatest value of $L(c)$ here is {levels.highest:,}."
    empty_levels = [level for level in range(1, levels.highest) if level not in levels.sets]
    if empty_levels:
        numbers = listed(empty_levels, len(empty_levels))
        here += f" A set can be empty, as $U_i$ is here for $i$ = {numbers}."
    panels = (matrix_panel(start_of(pi)), levels.panel(up_to=levels.highest))
    return Slide(here=here, panels=panels)


def _induction_on_the_sets(levels: _Levels) -> Slide:
    reason = (
        "We show by induction on $i$ that every order fills all the cells of $U_i$. The set $U_0$ "
        "consists of the seeds, which are filled from the start."
    )
    here = f"Here $U_0$ has {plural(len(levels.sets[0]), 'cell')}."
    return Slide(reason, here, (levels.panel(up_to=0),))


def _neighbours_lie_in_earlier_sets(levels: _Levels, orders: _TwoOrders, index: int) -> Slide:
    """Show the step of the induction for the level with this index in `levels.above_seeds`."""
    reason = (
        "Now take a cell $c$ of $U_i$, where $i ≥ 1$. Some sequence of $i$ mutations ends by "
        "filling $c$. Two neighbours $x$ and $y$ of $c$ were filled before that, after fewer than "
        "$i$ mutations. So $x$ and $y$ lie in earlier sets."
    )
    if not levels.above_seeds:
        return Slide(reason, "Here only $U_0$ has any cells.", (levels.panel(up_to=0),))

    level = levels.above_seeds[index]
    named = levels.cell_and_neighbours(level, orders)
    here = (
        f"For $c$ = {named['c']} in $U_{level}$, the neighbour $x$ is in "
        f"$U_{levels.level_of(named['x'])}$ and $y$ is in $U_{levels.level_of(named['y'])}$."
    )
    return Slide(reason, here, (levels.panel(level, named),))


def _each_set_is_filled(levels: _Levels, orders: _TwoOrders) -> Slide:
    reason = (
        "By the induction hypothesis, every order fills $x$ and $y$. From then on $c$ is either "
        "filled or mutable, and by Lemma 2.6 it stays mutable until it is filled. So no order can "
        "end without filling $c$. This completes the induction."
    )
    named = levels.cell_and_neighbours(levels.highest, orders) if levels.above_seeds else {}
    return Slide(reason, panels=(levels.panel(levels.highest, named),))


def _same_ending(pi: Permutation, orders: _TwoOrders) -> Slide:
    reason = (
        "So every order fills every cell that lies in one of the sets $U_i$. A cell that lies in "
        "none of them is filled by no sequence of mutations at all. Therefore every order ends "
        "with the same cells filled."
    )
    here = f"Both orders end after {plural(pi.mutations, 'mutation')}, with the same matrix."
    return Slide(reason, here, orders.panels(pi.mutations))


def _newmans_lemma(pi: Permutation, orders: _TwoOrders) -> Slide:
    reason = (
        "The theorem is also a case of Newman's lemma. By that lemma, a process that always stops "
        "has a unique end if any two moves from one position can be continued to a common "
        "position. For two mutations, we just follow each by the other."
    )
    return Slide(reason, panels=orders.panels(min(pi.mutations, 1)))
