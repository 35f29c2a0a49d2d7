"""Definition 2.1 of arXiv:2508.02030: the rule of percolation, and the ways that it can end.

Most steps define some terms, and show them on `pi`. The last shows that percolation does end.
"""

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
from bootperc.documents.proofs.phrases import name
from bootperc.documents.proofs.scenes import (
    after_mutations,
    end_of,
    filled_neighbours,
    labelled,
    last_mutated_cell,
    run_by_mutations,
    start_of,
    without_tiles,
)
from bootperc.pages.page import Panel
from bootperc.pages.table import Entry, Table
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation
from bootperc.run import Run

_POSITIONS_IN_TABLE = 6
_FULL_EXAMPLE = Permutation([2, 1, 3])
_NO_GROWTH_EXAMPLE = Permutation([2, 4, 1, 3])


def argument(pi: Permutation) -> Argument:
    """Introduce the matrix of `pi`, and follow its percolation one mutation at a time."""
    run = run_by_mutations(pi)
    return Argument(
        preparation(
            step(lambda: _a_permutation(pi), defines=["permutation"]),
            step(lambda: _matrix_and_seeds(pi), defines=["matrix"]),
            step(lambda: _naming_a_cell(pi)),
            step(lambda: _mutable_cells(run), defines=["mutable"], illustrated=True),
            step_with_cases(
                run.recorded,
                lambda case: _one_mutation(run, case + 1),
                few=(0, 1),
                defines=["percolation"],
            ),
            step(lambda: _two_endings(pi), defines=["full", "no-growth"], illustrated=True),
        ),
        proof(step(lambda: _it_must_end(pi))),
    )


RESULT = Result(
    label="Definition 2.1",
    title="The rule",
    question="How does a permutation fill a grid?",
    statement=(
        "A 0 may become 1 when at least two of its neighbours are 1. For a permutation of size "
        "$n$, this process ends after at most $n^2 − n$ mutations."
    ),
    stated_as="Fact (from the paper's Definition 2.1)",
    build_argument=argument,
    example="213",
    also_found_by="1.1 2.2 2.3 2.13 §1 §1.1 §1.2 §2 §2.1",
    why_trivial=trivial_if_no_growth,
)


def _a_permutation(pi: Permutation) -> Slide:
    here = f"We take π = {name(pi)}, which has size {pi.n:,}. Its first entry is {pi(1):,}."
    positions = range(1, min(pi.n, _POSITIONS_IN_TABLE) + 1)
    header = ("position", *map(str, positions))
    entries: list[Entry] = ["entry", *map(pi, positions)]
    return Slide(here=here, table=Table(">" * len(header), [entries], header))


def _matrix_and_seeds(pi: Permutation) -> Slide:
    here = (
        f"The first entry is {pi(1):,}, so the first column has its seed at height {pi(1):,}. "
        "A seed is drawn as a dot."
    )
    return Slide(here=here, panels=(matrix_panel(start_of(pi)),))


def _naming_a_cell(pi: Permutation) -> Slide:
    reason = (
        "We name a cell by its row and then its column. As in any matrix, the rows are numbered "
        "from the top. So the seed of the highest entry is in row 1."
    )
    seed = pi.seed(pi.n)
    here = f"The seed $c$ of the last column is in row {seed.row:,}, so it is the cell {seed}."
    return Slide(reason, here, (matrix_panel(labelled(start_of(pi), {"c": seed})),))


def _mutable_cells(run: Run) -> Slide:
    start = after_mutations(run, 0)
    if run.recorded == 0:
        here = "In this matrix, no 0 has two neighbours that hold a 1."
        return Slide(here=here, panels=(matrix_panel(start),))

    configuration = start.frame.configuration
    cell = last_mutated_cell(after_mutations(run, 1))
    in_row, in_column = filled_neighbours(configuration, cell)
    here = (
        f"The cell $c$ = {cell} is mutable, because its neighbours $x$ and $y$ hold a 1. In all "
        f"there are {configuration.mutable_count:,} mutable cells."
    )
    scene = labelled(start, {"c": cell, "x": in_row, "y": in_column})
    return Slide(here=here, panels=(matrix_panel(scene),))


def _one_mutation(run: Run, number: int) -> Slide:
    """Show the mutation with this number, counting from 1."""
    if run.recorded == 0:
        here = "No cell is mutable, so percolation is over at once."
        return Slide(here=here, panels=(matrix_panel(after_mutations(run, 0)),))

    scene = after_mutations(run, number)
    mutable_count = scene.frame.configuration.mutable_count
    if mutable_count > 0:
        state = f"{plural(mutable_count, 'cell is', 'cells are')} mutable"
    else:
        state = "no cell is mutable, and percolation is over"
    here = f"Mutation {number:,} fills the cell {last_mutated_cell(scene)}. After it, {state}."
    return Slide(here=here, panels=(Panel(f"after mutation {number:,}", scene),))


def _two_endings(pi: Permutation) -> Slide:
    """Show how `pi` ends, beside an example that ends in another way."""
    contrast = _FULL_EXAMPLE if pi.is_no_growth and pi.n > 1 else _NO_GROWTH_EXAMPLE
    contrast_name = name(contrast, beside=pi.n)
    here = (
        f"The permutation {name(pi)} is {_kind_of_ending(pi)}. "
        f"The permutation {contrast_name} is {_kind_of_ending(contrast)}."
    )
    panels = (_end_panel(pi), Panel(f"the end of {contrast_name}", without_tiles(end_of(contrast))))
    return Slide(here=here, panels=panels)


def _it_must_end(pi: Permutation) -> Slide:
    reason = (
        "The matrix has $n^2$ cells, and $n$ of them are seeds. Each mutation fills one of the "
        "other $n^2 − n$ cells, and a filled cell stays filled. So there can be no more mutations "
        "than that."
    )
    here = (
        f"For $n = {pi.n}$ the bound is {pi.n**2 - pi.n:,}, and π makes "
        f"{plural(pi.mutations, 'mutation')}."
    )
    return Slide(reason, here, (_end_panel(pi),))


def _end_panel(pi: Permutation) -> Panel:
    return Panel(f"the end of {name(pi)}", without_tiles(end_of(pi)))


def _kind_of_ending(pi: Permutation) -> str:
    if pi.is_full and pi.is_no_growth:
        return "both full and no-growth"
    if pi.is_full:
        return "full"
    if pi.is_no_growth:
        return "no-growth"
    return "neither, for it grows and then stops short"
