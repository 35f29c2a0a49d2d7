"""Lemma 2.10 of arXiv:2508.02030: the 1s of each row and each column are always side by side.

The proof is by induction on the mutations. The paper calls such a stretch of 1s a *run*. That has
nothing to do with the class `Run`, so a variable that holds a `Run` is named `percolation` here.
"""

from bisect import bisect_left
from dataclasses import replace
from typing import NamedTuple

from bootperc.configuration import Configuration
from bootperc.documents.proofs.argument import (
    Argument,
    Slide,
    preparation,
    proof,
    step,
    step_with_cases,
)
from bootperc.documents.proofs.panels import matrix_panel
from bootperc.documents.proofs.paper_result import Result, trivial_if_no_growth
from bootperc.documents.proofs.scenes import (
    after_mutations,
    filled_neighbours,
    highlighted,
    labelled,
    last_mutated_cell,
    run_by_mutations,
)
from bootperc.geometry import Cell, Rectangle
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene
from bootperc.pages.wording import plural, range_text
from bootperc.permutation import Permutation
from bootperc.run import Run
from bootperc.support.spacing import evenly_spaced

_MOST_MUTATIONS_SHOWN = 6
"""The last step shows at most this many mutations, evenly spaced."""


def argument(pi: Permutation) -> Argument:
    """Show the runs through a cell at the start, and after a few of the mutations of `pi`."""
    percolation = run_by_mutations(pi)
    # The numbers of the mutations to show, counting from 1.
    shown = [index + 1 for index in evenly_spaced(percolation.recorded, _MOST_MUTATIONS_SHOWN)]
    # Half way through, the runs have had time to grow, but few of them are complete.
    middle_case = len(shown) // 2
    middle_mutation = shown[middle_case] if shown else 0
    return Argument(
        preparation(step(lambda: _two_runs(pi, percolation, middle_mutation), defines=["run"])),
        proof(
            step(lambda: _one_run_at_the_start(pi, percolation)),
            step(lambda: _one_neighbour_each_way(percolation, middle_mutation), illustrated=True),
            step_with_cases(
                len(shown),
                lambda case: _runs_only_lengthen(percolation, shown, case),
                few=[middle_case],
            ),
        ),
    )


RESULT = Result(
    label="Lemma 2.10",
    title="Unbroken runs",
    question="What shapes can the filled cells make along the way?",
    statement=(
        "After any number of mutations, the filled cells of each row form a single run, and so do "
        "those of each column."
    ),
    build_argument=argument,
    example="1324",
    also_found_by="(4)",
    why_trivial=trivial_if_no_growth,
)


def _two_runs(pi: Permutation, percolation: Run, mutations: int) -> Slide:
    scene = after_mutations(percolation, mutations)
    cell = last_mutated_cell(scene) if mutations else pi.seed(1)
    runs = _runs_through(cell, scene)
    return Slide(here=runs.sentence, panels=(runs.panel,))


def _one_run_at_the_start(pi: Permutation, percolation: Run) -> Slide:
    reason = (
        "We use induction on the number of mutations. At the start, each row and each column has "
        "a single run, which is just its seed. Suppose that each still has a single run after "
        "some mutations, and consider the next one."
    )
    runs = _runs_through(pi.seed(1), after_mutations(percolation, 0))
    return Slide(reason, runs.sentence, (runs.panel,))


def _one_neighbour_each_way(percolation: Run, number: int) -> Slide:
    """Show the moment before the mutation with this number, or the start if the number is 0."""
    reason = (
        "Let $c$ be the cell that is about to mutate. It cannot have filled neighbours on both its "
        "left and its right, for then its row would have two runs. Nor can it have them both above "
        "and below. So it has one, $x$, in its row, and one, $y$, in its column."
    )
    if number == 0:
        start = after_mutations(percolation, 0)
        return Slide(reason, "No cell is mutable here.", (matrix_panel(start),))

    before = after_mutations(percolation, number - 1)
    cell = last_mutated_cell(after_mutations(percolation, number))
    in_row, in_column = filled_neighbours(before.frame.configuration, cell)
    here = (
        f"After {plural(number - 1, 'mutation')}, the mutable cell $c$ = {cell} has the filled "
        f"neighbours $x$ = {in_row} and $y$ = {in_column}."
    )
    scene = _runs_through(cell, before).panel.scene
    scene = labelled(replace(scene, cursor=None), {"c": cell, "x": in_row, "y": in_column})
    return Slide(reason, here, (matrix_panel(scene),))


def _runs_only_lengthen(percolation: Run, shown: list[int], index: int) -> Slide:
    """Show the runs through the cell of mutation `shown[index]`. The reader can move the cursor."""
    reason = (
        "So filling $c$ only lengthens the run of its row and the run of its column. No other row "
        "or column changes. Therefore each row and each column still has a single run."
    )
    if not shown:
        here = "No cell of π ever mutates, so each run stays just its seed."
        return Slide(reason, here, (matrix_panel(after_mutations(percolation, 0)),))

    number = shown[index]
    cell = last_mutated_cell(after_mutations(percolation, number))
    scene = labelled(after_mutations(percolation, number), {"c": cell})

    def with_cursor_at(cursor: Cell) -> Slide:
        runs = _runs_through(cursor, scene)
        return Slide(reason, runs.sentence, (runs.panel,), with_cursor_at=with_cursor_at)

    slide = with_cursor_at(cell)
    return slide._replace(here=f"Mutation {number:,} fills $c$ = {cell}. {slide.here}")


class _CrossingRuns(NamedTuple):
    """The run of one row and the run of one column, in words and as a picture."""

    sentence: str
    panel: Panel


def _runs_through(cell: Cell, scene: Scene) -> _CrossingRuns:
    """Describe and highlight the runs of a cell's row and column. The cell itself may be 0."""
    configuration = scene.frame.configuration
    cols = configuration.row(cell.row)
    rows = _rows_of_column_run(configuration, scene.frame.permutation.seed(cell.col))
    sentence = (
        f"The run of row {cell.row:,} covers {range_text('column', cols[0], cols[-1])}, and the "
        f"run of column {cell.col:,} covers {range_text('row', rows[0], rows[-1])}."
    )
    row_run = Rectangle(top=cell.row, left=cols[0], bottom=cell.row, right=cols[-1])
    column_run = Rectangle(top=rows[0], left=cell.col, bottom=rows[-1], right=cell.col)
    marked = replace(highlighted(scene, row_run, column_run), cursor=cell)
    return _CrossingRuns(sentence, matrix_panel(marked))


def _rows_of_column_run(configuration: Configuration, seed: Cell) -> range:
    """Return the rows in which the column of a seed holds a 1.

    Going up or down from the seed, all the 1s come before all the 0s. So a binary search for the
    first 0 counts the 1s in that direction, the seed included.
    """

    def is_zero(row: int) -> bool:
        return (row, seed.col) not in configuration

    ones_upwards = bisect_left(range(seed.row, 0, -1), True, key=is_zero)
    ones_downwards = bisect_left(range(seed.row, configuration.n + 1), True, key=is_zero)
    return range(seed.row - ones_upwards + 1, seed.row + ones_downwards)
