"""Definition 2.15 of arXiv:2508.02030: percolation can be done by merging tiles that touch.

The proof shows that a merge is a sequence of mutations, and that a merging stops only when no cell
is mutable. Left and right merging are then followed side by side, to the same end.
"""

from typing import NamedTuple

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
from bootperc.documents.proofs.phrases import bracket_kind, columns_of, instead_of_pi
from bootperc.documents.proofs.scenes import (
    MergeScenes,
    filled_neighbours,
    labelled,
    with_children_named,
    with_path,
)
from bootperc.geometry import Cell
from bootperc.merging import Meld, Merging
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene, meeting_point
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation

_EXAMPLE_WITH_MERGES = Permutation([3, 2, 1])


def argument(pi: Permutation) -> Argument:
    """Explain one merge, and then compare the left and the right merging of `pi`."""
    left = MergeScenes(Merging(pi, "left"))
    right = MergeScenes(Merging(pi, "right"))
    last = last_merge_or_example(left)
    return Argument(
        preparation(
            step(lambda: _a_merge(last), defines=["merge"], illustrated=True),
            step(lambda: _a_merging(pi, left), defines=["merging"]),
        ),
        proof(
            step(lambda: _tiles_share_no_row(left)),
            step(lambda: _merge_is_mutations(last), illustrated=True),
            step(lambda: _mutable_cell_means_touching(last)),
            step(lambda: _same_ending(pi, left)),
        ),
        preparation(
            step_with_cases(
                left.merging.total,
                lambda case: _merge_in_both(left, right, case + 1),
                few=(1, -1),
                defines=["left merging"],
            ),
            question="We may choose the pairs as we like. Which choices shall we use?",
        ),
    )


RESULT = Result(
    label="Definition 2.15, Example 2.16",
    title="Left and right merging",
    question="Can we fill a whole square at a time, instead of one cell?",
    statement=(
        "Every merging ends with the final tiles of percolation, whichever pairs of tiles it "
        "chooses to merge."
    ),
    stated_as="Fact (from the paper's Definition 2.15)",
    build_argument=argument,
    example="1324",
    also_found_by="2.14 §2.4",
    why_trivial=trivial_if_no_growth,
)


class ShownMerge(NamedTuple):
    """One merge for the steps to point at: the reader's own, or else that of an example."""

    scenes: MergeScenes
    meld: Meld
    apology: str
    """A sentence and a space to say that an example stands in, or "" if none does."""

    @property
    def before(self) -> Scene:
        """The moment before the merge, with its two tiles named X and Y."""
        return with_children_named(self.scenes.after(self.meld.number - 1), self.meld)


def last_merge_or_example(scenes: MergeScenes) -> ShownMerge:
    """Return the last merge of these scenes, or that of a small example if they have none."""
    apology = ""
    if scenes.merging.total == 0:
        scenes = MergeScenes(Merging(_EXAMPLE_WITH_MERGES))
        apology = instead_of_pi("has no merge", _EXAMPLE_WITH_MERGES) + " "
    return ShownMerge(scenes, scenes.merging.meld(scenes.merging.total), apology)


def _a_merge(shown: ShownMerge) -> Slide:
    meld = shown.meld
    left_child, right_child = meld.children
    here = (
        f"{shown.apology}The tiles $X$ and $Y$ have sizes {left_child.size:,} and "
        f"{right_child.size:,}. A {bracket_kind(meld)} merge makes them one tile of size "
        f"{meld.size:,}."
    )
    panels = (Panel("before", shown.before), Panel("after", shown.scenes.merge(meld.number)))
    return Slide(here=here, panels=panels)


def _a_merging(pi: Permutation, scenes: MergeScenes) -> Slide:
    reason = "From here on, when we speak of a merging, “tile” means one of its own tiles."
    here = (
        f"This merging starts with {plural(pi.n, 'tile')}, and makes "
        f"{plural(scenes.merging.total, 'merge')}."
    )
    panels = (Panel("at the start", scenes.after(0)), Panel("at the end", scenes.end()))
    return Slide(reason, here, panels)


def _tiles_share_no_row(scenes: MergeScenes) -> Slide:
    reason = (
        "At the start, each row and each column meets exactly one tile. A merge keeps this true, "
        "because the new tile has just the rows and the columns of the two old ones."
    )
    merges = min(scenes.merging.total, 1)
    tiles = scenes.merging.permutation.n - merges
    here = f"After {plural(merges, 'merge')}, the rows are shared among {plural(tiles, 'tile')}."
    return Slide(reason, here, (matrix_panel(scenes.after(merges)),))


def _merge_is_mutations(shown: ShownMerge) -> Slide:
    reason = (
        "A merge of $X$ and $Y$ has two empty rectangles to fill. Start each at its cell $c$ that "
        "is beside both tiles, and fill it row by row, always moving away from the tiles. Each "
        "cell in its turn has two filled neighbours, so a merge is just a sequence of mutations."
    )
    left_child, right_child = shown.meld.children
    mutations = 2 * left_child.size * right_child.size
    here = (
        f"{shown.apology}The arrow follows the first row of one rectangle. This merge takes "
        f"{mutations:,} mutations."
    )
    first, last = _longer_first_row(shown.meld)
    if first == last:
        here = f"{shown.apology}Each rectangle is one cell here, so this merge takes 2 mutations."
    scene = with_path(labelled(shown.before, {"c": first}), first, last)
    return Slide(reason, here, (matrix_panel(scene),))


def _longer_first_row(meld: Meld) -> tuple[Cell, Cell]:
    """Return the two ends of the row that is filled first, in the wider of a merge's rectangles."""
    left_child, right_child = meld.children
    # The tiles touch at the top left corner of this cell.
    row, col = meeting_point(meld.children)
    if left_child.size >= right_child.size:
        row_beside_left = row - 1 if meld.rising else row
        return Cell(row_beside_left, col - 1), Cell(row_beside_left, meld.first)
    row_beside_right = row if meld.rising else row - 1
    return Cell(row_beside_right, col), Cell(row_beside_right, meld.last)


def _mutable_cell_means_touching(shown: ShownMerge) -> Slide:
    reason = (
        "Now suppose that a cell $c$ is mutable. As in Lemma 2.10, it has a filled neighbour $d$ "
        "in its row and another, $e$, in its column. A square that held both would hold $c$, so "
        "they lie in different tiles. These tiles share no row or column, and $d$ and $e$ meet at "
        "a corner, so the tiles touch."
    )
    cell, _ = _longer_first_row(shown.meld)
    in_row, in_column = filled_neighbours(shown.before.frame.configuration, cell)
    here = f"{shown.apology}The cell $c$ = {cell} is mutable, and the tiles $X$ and $Y$ touch."
    scene = labelled(shown.before, {"c": cell, "d": in_row, "e": in_column})
    return Slide(reason, here, (matrix_panel(scene),))


def _same_ending(pi: Permutation, scenes: MergeScenes) -> Slide:
    reason = (
        "So when no two tiles touch, no cell is mutable, and a merging is a complete percolation. "
        "By Theorem 2.7 it ends with the same filled cells as any other. Its tiles share no row or "
        "column, so none of them lies in a larger filled square. They are therefore the final "
        "tiles."
    )
    here = f"Every merging of π ends with {plural(len(pi.tiles), 'tile')}."
    return Slide(reason, here, (matrix_panel(scenes.end()),))


def _merge_in_both(left: MergeScenes, right: MergeScenes, number: int) -> Slide:
    """Show the merge with this number, counting from 1, in both mergings."""
    if left.merging.total == 0:
        number = 0
        here = "No two seeds touch, so neither merging has anything to do."
    else:
        on_left = columns_of(left.merging.meld(number))
        on_right = columns_of(right.merging.meld(number))
        here = f"Merge {number:,} makes a tile in {on_left} under "
        if on_left == on_right:
            here += "both mergings."
        else:
            here += f"left merging, and in {on_right} under right merging."
    panels = Panel("left merging", left.merge(number)), Panel("right merging", right.merge(number))
    return Slide(here=here, panels=panels)
