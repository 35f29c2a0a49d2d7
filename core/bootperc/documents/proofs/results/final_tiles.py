"""Theorem 2.11 and Corollary 2.12 of arXiv:2508.02030: percolation ends in square tiles.

The proof compares the runs of neighbouring columns at the end. It finds that the filled cells form
rectangles, and then that each is a square. The corollary shrinks each tile to one cell.
"""

from bootperc.documents.proofs.argument import (
    Argument,
    Claim,
    Slide,
    preparation,
    proof,
    step,
    step_with_cases,
)
from bootperc.documents.proofs.panels import condensed_panel
from bootperc.documents.proofs.paper_result import Result, trivial_if_no_growth
from bootperc.documents.proofs.phrases import instead_of_pi, name
from bootperc.documents.proofs.scenes import (
    after_mutations,
    end_of,
    filled_neighbours,
    highlighted,
    labelled,
    last_mutated_cell,
    run_by_mutations,
    without_tiles,
)
from bootperc.geometry import Rectangle, Tile
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene
from bootperc.pages.wording import plural, range_text
from bootperc.permutation import Permutation

_GROWING_EXAMPLE = Permutation([3, 4, 1, 5, 2])
_COROLLARY_2_12 = Claim("Corollary 2.12", "The condensed permutation is always no-growth.")


def argument(pi: Permutation) -> Argument:
    """Show why the end of the percolation of `pi` is made of tiles."""
    end = without_tiles(end_of(pi))
    tiles = pi.tiles
    largest_index = tiles.sizes.index(max(tiles.sizes))
    largest = tiles[largest_index]
    return Argument(
        preparation(step(lambda: _a_tile(end, largest), defines=["tile"])),
        proof(
            step(lambda: _unequal_runs_leave_a_mutable_cell(pi), illustrated=True),
            step(lambda: _runs_are_equal_or_apart(pi, end, largest)),
            step(lambda: _ones_form_rectangles(pi, end, largest)),
            step_with_cases(
                len(tiles),
                lambda case: _rectangle_is_square(end, tiles[case]),
                few=[largest_index],
            ),
        ),
        preparation(
            step(lambda: _condensed_permutation(pi, end), defines=["condensed"], illustrated=True),
            question="What is left if we shrink each final tile to one cell?",
        ),
        proof(step(lambda: _condensed_is_no_growth(pi, end)), of=_COROLLARY_2_12),
    )


RESULT = Result(
    label="Theorem 2.11, Corollary 2.12",
    title="The final tiles",
    question="What does the matrix look like when percolation has ended?",
    statement=(
        "When percolation has ended, every filled cell lies in a final tile, and each row and each "
        "column meets exactly one final tile."
    ),
    stated_as="Theorem 2.11",
    build_argument=argument,
    example="34152",
    also_found_by="2.9 §2.3",
    why_trivial=trivial_if_no_growth,
)


def _a_tile(end: Scene, tile: Tile) -> Slide:
    here = f"There is a final tile of size {tile.size:,} in {_rows_and_columns(tile.rectangle)}."
    return Slide(here=here, panels=(_end_panel(end, tile.rectangle),))


def _unequal_runs_leave_a_mutable_cell(pi: Permutation) -> Slide:
    """Show the moment before the last mutation, when two neighbouring runs still differ."""
    reason = (
        "Compare the runs of two neighbouring columns. Suppose that they share a row or meet at "
        "a corner, but do not cover exactly the same rows. Then some cell $c$ just past the end of "
        "one run lies beside the other run. It has the filled neighbours $x$ and $y$, one in each "
        "run, so it is mutable."
    )
    shown = _GROWING_EXAMPLE if pi.is_no_growth else pi
    run = run_by_mutations(shown)
    before = after_mutations(run, run.recorded - 1)
    cell = last_mutated_cell(after_mutations(run, run.recorded))
    in_row, in_column = filled_neighbours(before.frame.configuration, cell)
    left_col, right_col = sorted((cell.col, in_row.col))
    here = (
        f"Before the last mutation, the runs of columns {left_col:,} and {right_col:,} still cover "
        "different rows."
    )
    if shown is not pi:
        here = f"{instead_of_pi('never grows', shown)} {here}"
    scene = labelled(before, {"c": cell, "x": in_row, "y": in_column})
    return Slide(reason, here, (Panel("just before the end", scene),))


def _runs_are_equal_or_apart(pi: Permutation, end: Scene, largest: Tile) -> Slide:
    """Point out two neighbouring columns within the largest tile, and two in different tiles."""
    reason = (
        "At the end no cell is mutable, so this cannot happen. Then the runs of two neighbouring "
        "columns either cover exactly the same rows, or have at least one whole row between them."
    )
    if pi.n == 1:
        return Slide(reason, "There is only one column here.", (_end_panel(end),))

    sentences = []
    highlights = []
    if largest.size > 1:
        sentences.append(
            f"The runs of columns {largest.col:,} and {largest.col + 1:,} cover the same rows."
        )
    if len(pi.tiles) > 1:
        first = pi.tiles[0].rectangle
        second = pi.tiles[1].rectangle
        row_between = min(first.bottom, second.bottom) + 1
        sentences.append(
            f"Row {row_between:,} lies between the runs of columns {first.right:,} and "
            f"{second.left:,}."
        )
        last_column_of_first = first._replace(left=first.right)
        first_column_of_second = second._replace(right=second.left)
        highlights = [last_column_of_first, first_column_of_second]
    return Slide(reason, " ".join(sentences), (_end_panel(end, *highlights),))


def _ones_form_rectangles(pi: Permutation, end: Scene, largest: Tile) -> Slide:
    reason = (
        "Group together the neighbouring columns whose runs cover the same rows. Each group gives "
        "a filled rectangle, with only empty cells beside it. By Lemma 2.10, the rows and columns "
        "of this rectangle have no filled cells outside it."
    )
    here = f"Here the filled cells make {plural(len(pi.tiles), 'rectangle')}."
    if len(pi.tiles) > 1:
        here += " One of them is highlighted."
    return Slide(reason, here, (_end_panel(end, largest.rectangle),))


def _rectangle_is_square(end: Scene, tile: Tile) -> Slide:
    reason = (
        "In particular, the seed of each of these rows and columns lies inside the rectangle. So "
        "the rectangle has as many rows as it has seeds, and also as many columns. It is therefore "
        "a square, and it is the only final tile in its rows and columns."
    )
    here = (
        f"The rectangle in {_rows_and_columns(tile.rectangle)} holds {plural(tile.size, 'seed')}, "
        f"so it is a tile of size {tile.size:,}."
    )
    return Slide(reason, here, (_end_panel(end, tile.rectangle),))


def _condensed_permutation(pi: Permutation, end: Scene) -> Slide:
    here = (
        f"The permutation {name(pi)} has {plural(len(pi.tiles), 'final tile')}, and its condensed "
        f"permutation is {name(pi.condensed, beside=pi.n)}."
    )
    return Slide(here=here, panels=(_end_panel(end), condensed_panel(pi)))


def _condensed_is_no_growth(pi: Permutation, end: Scene) -> Slide:
    reason = (
        "A mutable cell in its matrix would have one seed beside it, and another above or below "
        "it. These two seeds would meet corner to corner. So would the two final tiles that they "
        "stand for, which would leave a mutable cell there too. But percolation has ended."
    )
    here = f"No two seeds of {name(pi.condensed, beside=pi.n)} meet corner to corner."
    return Slide(reason, here, (_end_panel(end), condensed_panel(pi)))


def _end_panel(end: Scene, *highlights: Rectangle) -> Panel:
    return Panel(f"the end of {name(end.frame.permutation)}", highlighted(end, *highlights))


def _rows_and_columns(rectangle: Rectangle) -> str:
    """Return where a rectangle is, as in "rows 1–2 and columns 3–4"."""
    rows = range_text("row", rectangle.top, rectangle.bottom)
    columns = range_text("column", rectangle.left, rectangle.right)
    return f"{rows} and {columns}"
