"""Lemma 2.19 of arXiv:2508.02030: every tile of a merging can be filled by its own seeds alone.

Such a tile is called *good*. The proof is by induction on the merges, and holds for any order of
them, so the argument takes a merging rather than a permutation.
"""

from dataclasses import replace

from bootperc.documents.proofs.argument import Argument, Slide, step, step_with_cases
from bootperc.documents.proofs.panels import matrix_panel
from bootperc.documents.proofs.paper_result import Result, on_left_merging, trivial_if_no_growth
from bootperc.documents.proofs.phrases import columns_of, entries_text, name
from bootperc.documents.proofs.scenes import MergeScenes, end_of, highlighted, start_of
from bootperc.geometry import Cell, Rectangle
from bootperc.merging import Merging
from bootperc.pages.page import Panel
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation

_NOT_GOOD_EXAMPLE = Permutation([5, 7, 4, 6, 2, 1, 3])
"""It fits the description of Example 2.18, whose figure the paper lacks."""


def argument(merging: Merging) -> Argument:
    """Show that each tile that this merging makes is good."""
    scenes = MergeScenes(merging)
    return Argument(
        step(_a_square_that_is_not_good, defines=["reduced form", "good"]),
        step(lambda: _seeds_are_good(merging.permutation)),
        step_with_cases(merging.total, lambda case: _merged_tile_is_good(scenes, case + 1)),
    )


RESULT = Result(
    label="Lemma 2.19",
    title="Good tiles",
    statement=(
        "Every tile that appears in any merging is good: its own seeds, with no help from outside, "
        "fill it."
    ),
    build_argument=on_left_merging(argument),
    build_for_merging=argument,
    example="1324",
    also_found_by="2.17 2.18 §2.5",
    why_trivial=trivial_if_no_growth,
)


def _a_square_that_is_not_good() -> Slide:
    example = _NOT_GOOD_EXAMPLE
    square = Rectangle(top=1, left=1, bottom=4, right=4)
    entries = example[: square.right]
    reduced = Permutation.reduced(entries)
    here = (
        f"Not every such square is good. The top left one of 4 rows in {name(example)} has "
        f"the entries {entries_text(entries, example.n)}, whose reduced form {name(reduced)} "
        "is not full."
    )
    panels = (matrix_panel(highlighted(end_of(example), square)), matrix_panel(end_of(reduced)))
    return Slide(here=here, panels=panels)


def _seeds_are_good(pi: Permutation) -> Slide:
    reason = (
        "The proof is by induction on the merges. At the start each tile is one seed, whose "
        "reduced form 1 is full. So those tiles are good."
    )
    here = f"{name(pi)} starts with {plural(pi.n, 'such tile')}."
    return Slide(reason, here, (matrix_panel(start_of(pi)),))


def _merged_tile_is_good(scenes: MergeScenes, number: int) -> Slide:
    """Show the tile of the merge with this number, counting from 1, beside its reduced form.

    If the reader moves the cursor, the slide shows the tile that has the cursor's column instead.
    """
    reason = (
        "Let two good tiles merge. They have a seed in each row of the new tile. Those seeds "
        "fill the two tiles, and the merge that fills the rest needs no 1 from outside. So the "
        "new tile is good."
    )
    merging = scenes.merging
    pi = merging.permutation
    if merging.total == 0:
        here = "No two tiles of π touch, so its seeds are the only tiles that appear."
        return Slide(reason, here, (matrix_panel(start_of(pi)),))

    scene = scenes.merge(number)

    def with_cursor_at(cursor: Cell) -> Slide:
        meld = merging.meld_at(cursor.col, number)
        reduced = Permutation.reduced(meld.values)
        noun = "entries" if meld.size > 1 else "entry"
        here = (
            f"The tile of {columns_of(meld)} has the {noun} {entries_text(meld.values, pi.n)}. "
            f"The reduced form, {name(reduced, beside=pi.n)}, is full."
        )
        marked = replace(highlighted(scene, meld.tile.rectangle), cursor=cursor)
        panels = (
            Panel(f"after {plural(number, 'merge')}", marked, bracketed=True),
            matrix_panel(end_of(reduced)),
        )
        return Slide(reason, here, panels, with_cursor_at=with_cursor_at)

    new_meld = merging.meld(number)
    return with_cursor_at(pi.seed(new_meld.first))
