"""Lemma 2.19 of arXiv:2508.02030: every tile of a merging can be filled by its own seeds alone.

Such a tile is called *good*. The proof is by induction on the merges, and holds for any order of
them, so the argument takes a merging rather than a permutation.
"""

from dataclasses import replace

from bootperc.documents.proofs.argument import (
    Argument,
    Slide,
    preparation,
    proof,
    step,
    step_with_cases,
)
from bootperc.documents.proofs.panels import matrix_panel
from bootperc.documents.proofs.paper_result import Result, on_left_merging, trivial_if_no_growth
from bootperc.documents.proofs.phrases import columns_of, entries_of, entries_text, name
from bootperc.documents.proofs.scenes import (
    MergeScenes,
    end_of,
    highlighted,
    start_of,
    with_children_named,
)
from bootperc.geometry import Cell, Rectangle
from bootperc.merging import Merging
from bootperc.pages.page import Panel
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation

_EXAMPLE = Permutation([5, 7, 4, 6, 2, 1, 3])
"""It fits the description of Example 2.18, whose figure the paper lacks."""
_SQUARE_THAT_IS_NOT_GOOD = Rectangle(top=1, left=1, bottom=4, right=4)
_GOOD_SQUARE = Rectangle(top=5, left=5, bottom=7, right=7)


def argument(merging: Merging) -> Argument:
    """Show that each tile that this merging makes is good."""
    scenes = MergeScenes(merging)
    return Argument(
        preparation(
            step(_a_reduced_form, defines=["reduced form"]),
            step(_a_good_square, defines=["good"]),
            step(_a_square_that_is_not_good, illustrated=True),
        ),
        proof(
            step(lambda: _seeds_are_good(merging.permutation)),
            step_with_cases(
                merging.total,
                lambda case: _merged_tile_is_good(scenes, case + 1),
                few=[1],
                illustrated=True,
            ),
        ),
    )


RESULT = Result(
    label="Lemma 2.19",
    title="Good tiles",
    question="Does a tile need any help from the seeds outside it?",
    statement=(
        "Every tile that appears in a merging is good. That is, its own seeds would fill it with "
        "no help from outside."
    ),
    build_argument=on_left_merging(argument),
    build_for_merging=argument,
    example="1324",
    also_found_by="2.17 2.18 §2.5",
    why_trivial=trivial_if_no_growth,
)


def _a_reduced_form() -> Slide:
    entries = _EXAMPLE[: _SQUARE_THAT_IS_NOT_GOOD.right]
    reduced = Permutation.reduced(entries)
    here = (
        f"The first four entries of {name(_EXAMPLE)} are {entries_text(entries, _EXAMPLE.n)}. "
        f"Their reduced form is {name(reduced)}."
    )
    whole = highlighted(start_of(_EXAMPLE), _SQUARE_THAT_IS_NOT_GOOD)
    return Slide(here=here, panels=(matrix_panel(whole), matrix_panel(start_of(reduced))))


def _a_good_square() -> Slide:
    return _square_of_example(_GOOD_SQUARE, reason="")


def _a_square_that_is_not_good() -> Slide:
    reason = "Not every square with $k$ rows and $k$ seeds is good."
    return _square_of_example(_SQUARE_THAT_IS_NOT_GOOD, reason)


def _square_of_example(square: Rectangle, reason: str) -> Slide:
    """Show a square of the example, beside what its seeds fill when they are alone."""
    entries = _EXAMPLE[square.left - 1 : square.right]
    reduced = Permutation.reduced(entries)
    verdict = "full, so it is good" if reduced.is_full else "not full, so it is not good"
    here = (
        f"The square in columns {square.left}–{square.right} has the entries "
        f"{entries_text(entries, _EXAMPLE.n)}. Their reduced form {name(reduced)} is {verdict}."
    )
    whole = matrix_panel(highlighted(start_of(_EXAMPLE), square))
    alone = Panel(f"the end of {name(reduced)}", end_of(reduced))
    return Slide(reason, here, (whole, alone))


def _seeds_are_good(pi: Permutation) -> Slide:
    reason = (
        "We use induction on the number of merges. At the start each tile is a single seed, which "
        "needs nothing to fill it. So these tiles are good."
    )
    here = f"The permutation {name(pi)} starts with {plural(pi.n, 'such tile')}."
    return Slide(reason, here, (matrix_panel(start_of(pi)),))


def _merged_tile_is_good(scenes: MergeScenes, number: int) -> Slide:
    """Show the tile of the merge with this number, counting from 1, beside its reduced form.

    If the reader moves the cursor, the slide shows the tile that has the cursor's column instead.
    """
    reason = (
        "Now let two good tiles $X$ and $Y$ merge. Together they have one seed for each row of the "
        "new tile. These seeds can first fill $X$ and $Y$. The mutations of the merge then fill "
        "the rest, and use no cell outside the new tile. So the new tile is good."
    )
    merging = scenes.merging
    pi = merging.permutation
    if merging.total == 0:
        here = "No two tiles of π touch, so its seeds are the only tiles that appear."
        return Slide(reason, here, (matrix_panel(start_of(pi)),))

    new_meld = merging.meld(number)
    scene = with_children_named(scenes.after(number, since=number - 1), new_meld)

    def with_cursor_at(cursor: Cell) -> Slide:
        meld = merging.meld_at(cursor.col, number)
        reduced = Permutation.reduced(meld.values)
        reduced_name = name(reduced, beside=pi.n)
        noun = "entries" if meld.size > 1 else "entry"
        here = (
            f"The tile in {columns_of(meld)} has the {noun} {entries_of(meld)}. The reduced form "
            f"is {reduced_name}, which is full."
        )
        marked = replace(highlighted(scene, meld.tile.rectangle), cursor=cursor)
        panels = (
            Panel(f"after {plural(number, 'merge')}", marked),
            Panel(f"the end of {reduced_name}", end_of(reduced)),
        )
        return Slide(reason, here, panels, with_cursor_at=with_cursor_at)

    return with_cursor_at(pi.seed(new_meld.first))
