"""Theorem 2.11 and Corollary 2.12 of arXiv:2508.02030: percolation ends in square tiles.

The proof compares the runs of 1s in neighbouring columns at the end. It finds that the 1s form
rectangles, and then that each is a square. The last two steps shrink each tile to one cell.
"""

from bootperc.documents.proofs.argument import Argument, Slide, step, step_with_cases
from bootperc.documents.proofs.panels import condensed_panel
from bootperc.documents.proofs.paper_result import Result, trivial_if_no_growth
from bootperc.documents.proofs.phrases import dimensions, name, range_text
from bootperc.documents.proofs.scenes import end_of, highlighted, without_tiles
from bootperc.geometry import Rectangle, Tile
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation


def argument(pi: Permutation) -> Argument:
    """Show why the end of the percolation of `pi` is made of tiles."""
    end = without_tiles(end_of(pi))
    tiles = pi.tiles
    largest = tiles[tiles.sizes.index(max(tiles.sizes))]
    return Argument(
        step(lambda: _a_tile(end, largest), defines=["tile"]),
        step(lambda: _runs_are_equal_or_apart(pi, end, largest)),
        step(lambda: _ones_form_rectangles(pi, end)),
        step_with_cases(len(tiles), lambda case: _rectangle_is_square(end, tiles[case])),
        step(lambda: _condensed_permutation(pi, end), defines=["condensed"]),
        step(lambda: _condensed_is_no_growth(pi, end)),
    )


RESULT = Result(
    label="Theorem 2.11, Corollary 2.12",
    title="The final tiles",
    statement=(
        "Percolation ends in tiles, and each row and column meets exactly one final tile. "
        "Shrinking each to one cell leaves a no-growth permutation."
    ),
    build_argument=argument,
    example="34152",
    also_found_by="2.9 §2.3",
    why_trivial=trivial_if_no_growth,
)


def _a_tile(end: Scene, tile: Tile) -> Slide:
    here = f"A tile of size {tile.size:,}, in {_rows_and_columns(tile.rectangle)}."
    return Slide(here=here, panels=(_end_panel(end, tile.rectangle),))


def _runs_are_equal_or_apart(pi: Permutation, end: Scene, largest: Tile) -> Slide:
    """Point out two neighbouring columns within the largest tile, and two in different tiles."""
    reason = (
        "At the end, the runs of two neighbouring columns cover the same rows, or have a whole "
        "row between them. Otherwise one run would have a 0 just past its end with a 1 of the "
        "other beside it, and that 0 would be mutable."
    )
    if pi.n == 1:
        return Slide(reason, "There is only one column.", (_end_panel(end),))

    sentences = []
    highlights = []
    if largest.size > 1:
        sentences.append(f"Columns {largest.col:,} and {largest.col + 1:,} have the same rows.")
    if len(pi.tiles) > 1:
        first = pi.tiles[0].rectangle
        second = pi.tiles[1].rectangle
        row_between = min(first.bottom, second.bottom) + 1
        sentences.append(
            f"Row {row_between:,} parts the runs of columns {first.right:,} and {second.left:,}."
        )
        last_column_of_first = first._replace(left=first.right)
        first_column_of_second = second._replace(right=second.left)
        highlights = [last_column_of_first, first_column_of_second]
    return Slide(reason, " ".join(sentences), (_end_panel(end, *highlights),))


def _ones_form_rectangles(pi: Permutation, end: Scene) -> Slide:
    reason = (
        "So the columns fall into groups with the same run, and each group is a rectangle of "
        "1s. The columns on either side have 0s in its rows. By Lemma 2.10, then, its rows "
        "have no other 1s, and nor have its columns."
    )
    here = f"Here the 1s make {plural(len(pi.tiles), 'rectangle')}."
    return Slide(reason, here, (_end_panel(end),))


def _rectangle_is_square(end: Scene, tile: Tile) -> Slide:
    reason = (
        "So each row of a rectangle has its seed inside, and so has each column. It has as "
        "many rows as seeds, and as many columns: it is a tile. That is Theorem 2.11."
    )
    here = (
        f"The rectangle in {_rows_and_columns(tile.rectangle)} has {plural(tile.size, 'seed')}, "
        f"so it is {dimensions(tile.size)}."
    )
    return Slide(reason, here, (_end_panel(end, tile.rectangle),))


def _condensed_permutation(pi: Permutation, end: Scene) -> Slide:
    reason = "Each row and column meets one tile, so it is a permutation."
    here = f"{plural(len(pi.tiles), 'tile gives', 'tiles give')} {name(pi.condensed)}."
    return Slide(reason, here, (_end_panel(end), condensed_panel(pi)))


def _condensed_is_no_growth(pi: Permutation, end: Scene) -> Slide:
    reason = (
        "Corollary 2.12: it is no-growth. A mutable cell in it would need two seeds that meet "
        "at a corner. Their tiles would be in adjacent rows and adjacent columns, so they "
        "would meet at a corner too, and leave a mutable cell."
    )
    here = f"No two seeds of {name(pi.condensed)} meet at a corner."
    return Slide(reason, here, (_end_panel(end), condensed_panel(pi)))


def _end_panel(end: Scene, *highlights: Rectangle) -> Panel:
    return Panel(f"the end of {name(end.frame.permutation)}", highlighted(end, *highlights))


def _rows_and_columns(rectangle: Rectangle) -> str:
    """Return where a rectangle is, as in "rows 1–2 and columns 3–4"."""
    rows = range_text("row", rectangle.top, rectangle.bottom)
    columns = range_text("column", rectangle.left, rectangle.right)
    return f"{rows} and {columns}"
