"""Theorem 4.11 of arXiv:2508.02030: a permutation is full exactly when all its components are.

One direction reads the components off the tree. The other fills each component on its own, and
then joins them. Both need a full permutation, and the last step needs one that is not full, so an
example stands in for whichever kind the reader's permutation is not.
"""

from bootperc.choices import Algorithm
from bootperc.documents.proofs.argument import Argument, Slide, step, step_with_cases
from bootperc.documents.proofs.component_spans import (
    Span,
    component_spans,
    component_square,
    components_sentence,
)
from bootperc.documents.proofs.panels import matrix_and_tree, matrix_panel
from bootperc.documents.proofs.paper_result import Result, trivial_if_indecomposable
from bootperc.documents.proofs.phrases import dimensions, entries_text, name
from bootperc.documents.proofs.scenes import (
    MergeScenes,
    end_of,
    highlighted,
    with_components,
    with_marks,
)
from bootperc.engine.merge_order import merge_order
from bootperc.merging import Merging, merging_with_gaps_first
from bootperc.pages.marks import Mark
from bootperc.permutation import Permutation

_FULL_EXAMPLE = Permutation([3, 1, 2, 6, 4, 5, 7, 9, 8])
_NOT_FULL_EXAMPLE = Permutation([2, 4, 1, 3, 5, 8, 6, 7])


def argument(pi: Permutation) -> Argument:
    """Show both directions on a full permutation, and then a component that is not full."""
    full = pi if pi.is_full else _FULL_EXAMPLE
    not_full = _NOT_FULL_EXAMPLE if pi.is_full else pi
    order = _ComponentsFirst(full)
    components = len(order.spans)
    return Argument(
        step(lambda: _components_are_full(full, is_stand_in=not pi.is_full)),
        step_with_cases(components, lambda case: _component_fills_its_square(order, case)),
        step_with_cases(components - 1, lambda case: _squares_merge(order, case + 1)),
        step(lambda: _one_component_can_stop_it(not_full)),
    )


RESULT = Result(
    label="Theorem 4.11, Example 4.12",
    title="Full components",
    statement="A permutation is full exactly when each of its components is.",
    build_argument=argument,
    example="312645798",
    why_trivial=trivial_if_indecomposable,
)


class _ComponentsFirst:
    """A merging of a full permutation that completes each component before it joins any two.

    A merge is named by the *gap* that it closes: gap j lies between columns j and j + 1.
    """

    def __init__(self, pi: Permutation) -> None:
        self.pi = pi
        self.spans = component_spans(pi)
        boundaries = set(pi.component_ends)
        gaps = merge_order(pi.values, Algorithm.LEFT)
        inner_gaps = [gap for gap in gaps if gap not in boundaries]
        boundary_gaps = [gap for gap in gaps if gap in boundaries]
        self.scenes = MergeScenes(merging_with_gaps_first(Merging(pi), inner_gaps + boundary_gaps))

    def merges_to_fill(self, components: int) -> int:
        """Return how many merges it takes to fill the squares of the first so many components."""
        if components == 0:
            return 0
        # Each component takes one merge fewer than it has entries.
        entries = self.pi.component_ends[components - 1]
        return entries - components


def _components_are_full(pi: Permutation, *, is_stand_in: bool) -> Slide:
    """Show the components in the tree. `is_stand_in` says that `pi` is not the reader's own."""
    reason = (
        "Let π be full. By Theorem 4.8, repeated down the spine, each of its components is a "
        "meld of left merging. By Lemma 2.19 the tile of that meld is good, which is to say "
        "that the component is full."
    )
    here = components_sentence(pi)
    if is_stand_in:
        here = f"π is not full, so we take {name(pi)}. {here}"
    end = with_marks(end_of(pi), Mark.COMPONENT, Mark.SPINE)
    return Slide(reason, here, matrix_and_tree(end))


def _component_fills_its_square(order: _ComponentsFirst, index: int) -> Slide:
    """Show the component with this index, counting from 0, just after it has filled."""
    reason = (
        "Conversely, let every component be full. By Theorem 2.7 we may mutate in any order, "
        "so we first let each component fill its own square."
    )
    pi = order.pi
    start, stop = order.spans[index]
    here = (
        f"Component {index + 1:,}, {entries_text(pi[start:stop], pi.n)}, makes a "
        f"{dimensions(stop - start)} tile."
    )
    scene = order.scenes.after(order.merges_to_fill(index + 1), since=order.merges_to_fill(index))
    scene = highlighted(with_components(scene), component_square(pi, start, stop))
    return Slide(reason, here, (matrix_panel(scene),))


def _squares_merge(order: _ComponentsFirst, joined: int) -> Slide:
    """Show the merge of the first `joined` components, which are one tile, with the next."""
    reason = (
        "Each component starts in the next column after the one before, and with the next "
        "number (Section 3.2). So their tiles touch at a corner, and merge one by one until "
        "the matrix is filled: π is full."
    )
    scenes = order.scenes
    components = len(order.spans)
    if components == 1:
        return Slide(reason, "Here one tile is all there is.", (matrix_panel(scenes.end()),))

    number = order.merges_to_fill(components) + joined
    so_far, next_component = scenes.merging.meld(number).children
    here = (
        f"The {dimensions(so_far.size)} tile so far merges with the "
        f"{dimensions(next_component.size)} tile of component {joined + 1:,}."
    )
    return Slide(reason, here, (matrix_panel(with_components(scenes.merge(number))),))


def _one_component_can_stop_it(pi: Permutation) -> Slide:
    """Show the first component that is not full, in a permutation that is not full."""
    reason = "So one component that is not full is enough to stop the whole matrix from filling."
    start, stop = _first_component_not_full(pi)
    here = (
        f"In {name(pi)}, the component {entries_text(pi[start:stop], pi.n)} is not full, and "
        f"percolation stops at {len(pi.tiles):,} tiles."
    )
    scene = highlighted(with_components(end_of(pi)), component_square(pi, start, stop))
    return Slide(reason, here, (matrix_panel(scene),))


def _first_component_not_full(pi: Permutation) -> Span:
    for start, stop in component_spans(pi):
        if not Permutation.reduced(pi[start:stop]).is_full:
            return start, stop
    raise AssertionError("By Theorem 4.11, a permutation that is not full has such a component.")
