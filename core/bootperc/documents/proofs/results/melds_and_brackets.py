"""Definition 2.21 of arXiv:2508.02030: a merging can be written as brackets around the entries.

A *meld* is the bracketed form of a tile. The proof shows that melds can be joined exactly when
their tiles touch. The steps after it build the bracketing and its tree.
"""

from bootperc.documents.proofs.argument import (
    Argument,
    Slide,
    preparation,
    proof,
    remark,
    step,
    step_with_cases,
)
from bootperc.documents.proofs.panels import matrix_and_tree, matrix_panel
from bootperc.documents.proofs.paper_result import Result, trivial_if_no_growth
from bootperc.documents.proofs.phrases import (
    bracket_kind,
    children_names,
    entries_of,
    meld_name,
    name,
    numbers_text,
)
from bootperc.documents.proofs.results.left_and_right_merging import (
    ShownMerge,
    last_merge_or_example,
)
from bootperc.documents.proofs.scenes import MergeScenes, end_of, highlighted, with_children_named
from bootperc.merging import Meld, Merging
from bootperc.pages.page import Panel
from bootperc.permutation import Permutation

_NOT_FULL_EXAMPLE = Permutation([2, 6, 5, 1, 3, 4])


def argument(pi: Permutation) -> Argument:
    """Introduce melds, and bracket `pi` by left merging."""
    scenes = MergeScenes(Merging(pi))
    last = last_merge_or_example(scenes)
    # Both merges are those of an example if `pi` has none.
    first_meld = last.scenes.merging.meld(1)
    first = last._replace(meld=first_meld)
    return Argument(
        preparation(
            step(lambda: _first_meld(first), defines=["meld"]),
            step(lambda: _first_bracket(first), defines=["bracket"]),
        ),
        proof(
            step(lambda: _a_tile_has_consecutive_entries(last)),
            step(lambda: _melds_join_as_tiles_do(last), illustrated=True),
        ),
        preparation(
            step_with_cases(
                scenes.merging.total,
                lambda case: _one_more_bracket(scenes, case + 1),
                few=(1, -1),  # the first merge has just been shown
                defines=["bracketing"],
                illustrated=True,
            ),
            step(lambda: _the_tree(last), defines=["tree"], illustrated=True),
            question="How do we write down a whole merging?",
        ),
        remark(step(lambda: _several_melds(pi))),
    )


RESULT = Result(
    label="Definition 2.21",
    title="Melds and brackets",
    question="Can we do a merging on the entries alone, without drawing the matrix?",
    statement=(
        "The entries of each tile of a merging form a meld, and two tiles touch exactly when their "
        "melds can be joined."
    ),
    stated_as="Fact (from the paper's Definition 2.21)",
    build_argument=argument,
    example="1324",
    also_found_by="2.20",
    why_trivial=trivial_if_no_growth,
)


def _first_meld(first: ShownMerge) -> Slide:
    left, right = first.meld.children
    here = (
        f"{first.apology}The melds $X$ = {entries_of(left)} and $Y$ = {entries_of(right)} stand "
        "side by side and are consecutive, so they can be joined."
    )
    return Slide(here=here, panels=(matrix_panel(first.before),))


def _first_bracket(first: ShownMerge) -> Slide:
    meld = first.meld
    here = (
        f"{first.apology}Joining {children_names(meld)} gives {meld_name(meld)}, whose bracket is "
        f"{bracket_kind(meld)}."
    )
    scene = with_children_named(first.scenes.merge(1), meld)
    return Slide(here=here, panels=(matrix_panel(scene),))


def _a_tile_has_consecutive_entries(last: ShownMerge) -> Slide:
    reason = (
        "By Lemma 2.19, a tile holds the seed of each of its rows and columns. Its columns are "
        "side by side, so its entries stand side by side in π. Its rows are one above another, so "
        "its entries are consecutive numbers."
    )
    left, _ = last.meld.children
    here = f"{last.apology}The tile $X$ holds {_numbers_of(left)}."
    return Slide(reason, here, (matrix_panel(highlighted(last.before, left.tile.rectangle)),))


def _melds_join_as_tiles_do(last: ShownMerge) -> Slide:
    reason = (
        "Two tiles touch exactly when their columns are next to each other, and their rows are "
        "too. That says that their entries stand side by side, and together are consecutive. Each "
        "seed is a meld, and each merge now joins two melds. So by induction on the merges, every "
        "tile is a meld."
    )
    here = (
        f"{last.apology}The tiles $X$ and $Y$ touch, and together they hold "
        f"{_numbers_of(last.meld)}."
    )
    return Slide(reason, here, (matrix_panel(last.before),))


def _numbers_of(meld: Meld) -> str:
    # Rows count from the top, and the entries are heights from the bottom.
    highest = meld.merging.permutation.n + 1 - meld.tile.row
    return numbers_text(highest - meld.size + 1, highest)


def _one_more_bracket(scenes: MergeScenes, number: int) -> Slide:
    """Show the bracket of the merge with this number, counting from 1."""
    if scenes.merging.total == 0:
        here = "Nothing merges, so no entry gets a bracket."
        return Slide(here=here, panels=(matrix_panel(scenes.merge(0), bracketed=True),))

    meld = scenes.merging.meld(number)
    here = (
        f"Merge {number:,} of left merging puts a {bracket_kind(meld)} bracket around "
        f"{children_names(meld)}."
    )
    panel = Panel(f"after merge {number:,}", scenes.merge(number), bracketed=True)
    return Slide(here=here, panels=(panel,))


def _the_tree(last: ShownMerge) -> Slide:
    left, right = last.meld.children
    here = (
        f"{last.apology}The last meld has the left child $X$ = {meld_name(left)} and the right "
        f"child $Y$ = {meld_name(right)}."
    )
    scene = with_children_named(last.scenes.end(), last.meld)
    return Slide(here=here, panels=matrix_and_tree(scene, "its tree"))


def _several_melds(pi: Permutation) -> Slide:
    reason = (
        "A permutation that is not full ends with several melds side by side, one for each final "
        "tile. Bracketings come from Shapiro and Stephens, who studied this percolation in 1991. "
        "Their word for a meld is “block”."
    )
    shown = _NOT_FULL_EXAMPLE if pi.is_full else pi
    here = (
        f"The bracketing of {name(shown)} ends with {len(shown.tiles):,} melds. A meld has the "
        "same colour in the matrix and in the tree."
    )
    return Slide(reason, here, matrix_and_tree(end_of(shown), "its trees"))
