"""Definition 2.1 of arXiv:2508.02030: the rule of percolation, and the ways that it can end.

This opens the tour. It proves nothing: each step defines some terms, and shows them on `pi`.
"""

from bootperc.documents.proofs.argument import Argument, Slide, step, step_with_cases
from bootperc.documents.proofs.panels import matrix_panel
from bootperc.documents.proofs.paper_result import Result, trivial_if_no_growth
from bootperc.documents.proofs.phrases import name
from bootperc.documents.proofs.scenes import (
    after_mutations,
    end_of,
    last_mutated_cell,
    run_by_mutations,
    start_of,
    without_tiles,
)
from bootperc.pages.scene import Scene
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation
from bootperc.run import Run

_FULL_EXAMPLE = Permutation([2, 1, 3])
_NO_GROWTH_EXAMPLE = Permutation([2, 4, 1, 3])


def argument(pi: Permutation) -> Argument:
    """Introduce the matrix of `pi`, and follow its percolation one mutation at a time."""
    run = run_by_mutations(pi)
    start = after_mutations(run, 0)
    return Argument(
        step(lambda: _matrix_and_seeds(pi), defines=["permutation", "matrix"]),
        step(lambda: _mutable_cells(run, start), defines=["mutable"]),
        step_with_cases(
            run.recorded, lambda case: _one_mutation(run, case + 1), defines=["percolation"]
        ),
        step(lambda: _two_endings(pi), defines=["full", "no-growth"]),
    )


RESULT = Result(
    label="Definition 2.1",
    title="The rule",
    statement=(
        "A 0 may become 1 when at least two of its neighbours are 1. Percolation goes on until no "
        "0 can, and a permutation is full if its matrix then has no 0."
    ),
    build_argument=argument,
    example="213",
    also_found_by="1.1 2.2 2.3 2.13 §1 §1.1 §1.2 §2 §2.1",
    why_trivial=trivial_if_no_growth,
)


def _matrix_and_seeds(pi: Permutation) -> Slide:
    last_entry = pi(pi.n)
    here = (
        f"π = {name(pi)}. Its last entry is {last_entry:,}, so that seed is at height "
        f"{last_entry:,}: in cell {pi.seed(pi.n)}, which names its row from the top and then "
        "its column."
    )
    return Slide(here=here, panels=(matrix_panel(start_of(pi)),))


def _mutable_cells(run: Run, start: Scene) -> Slide:
    panels = (matrix_panel(start),)
    if run.recorded == 0:
        return Slide(here="No 0 here has two neighbours that are 1.", panels=panels)

    configuration = start.frame.configuration
    cell = last_mutated_cell(after_mutations(run, 1))
    first, second = configuration.neighbours(cell)
    here = (
        f"{configuration.mutable_count:,} cells are mutable. {cell} is, because of {first} and "
        f"{second}."
    )
    return Slide(here=here, panels=panels)


def _one_mutation(run: Run, number: int) -> Slide:
    """Show the mutation with this number, counting from 1."""
    if run.recorded == 0:
        return Slide(here="It is over at once.", panels=(matrix_panel(after_mutations(run, 0)),))

    scene = after_mutations(run, number)
    cell = last_mutated_cell(scene)
    first, second = scene.frame.previous.neighbours(cell)
    mutable_count = scene.frame.configuration.mutable_count
    if mutable_count > 0:
        state = f"{plural(mutable_count, 'cell is', 'cells are')} mutable"
    else:
        state = "it is over"
    here = f"Mutation {number:,}: {cell}, beside {first} and {second}. Now {state}."
    return Slide(here=here, panels=(matrix_panel(scene),))


def _two_endings(pi: Permutation) -> Slide:
    """Show how `pi` ends, beside an example that ends in another way."""
    contrast = _FULL_EXAMPLE if pi.is_no_growth and pi.n > 1 else _NO_GROWTH_EXAMPLE
    here = f"{name(pi)} is {_kind_of_ending(pi)}. {name(contrast)} is {_kind_of_ending(contrast)}."
    panels = (
        matrix_panel(without_tiles(end_of(pi))),
        matrix_panel(without_tiles(end_of(contrast))),
    )
    return Slide(here=here, panels=panels)


def _kind_of_ending(pi: Permutation) -> str:
    if pi.is_full and pi.is_no_growth:
        return "both full and no-growth"
    if pi.is_full:
        return "full"
    if pi.is_no_growth:
        return "no-growth"
    return "neither: it grows, and stops short"
