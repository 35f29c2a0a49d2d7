"""Theorem 4.11 of arXiv:2508.02030: a permutation is full exactly when all its components are.

One direction reads the components off the tree. The other fills each component on its own, and
then joins them. Both need a full permutation, and the last step needs one that is not full, so an
example stands in for whichever kind the reader's permutation is not.
"""

from bootperc.documents.proofs.argument import (
    Argument,
    Slide,
    example,
    proof,
    step,
    step_with_cases,
)
from bootperc.documents.proofs.component_spans import (
    ComponentSpan,
    component_spans,
    component_square,
    components_first,
    components_sentence,
)
from bootperc.documents.proofs.panels import matrix_panel, tree_panel
from bootperc.documents.proofs.paper_result import Result, trivial_if_indecomposable
from bootperc.documents.proofs.phrases import entries_text, instead_of_pi, name
from bootperc.documents.proofs.scenes import (
    MergeScenes,
    end_of,
    highlighted,
    start_of,
    with_components,
    with_marks,
)
from bootperc.pages.marks import Mark
from bootperc.pages.page import Panel
from bootperc.permutation import Permutation

_FULL_EXAMPLE = Permutation([2, 1, 3, 6, 4, 5])
_NOT_FULL_EXAMPLE = Permutation([2, 4, 1, 3, 6, 5])


def argument(pi: Permutation) -> Argument:
    """Show both directions on a full permutation, and then a component that is not full."""
    full = pi if pi.is_full else _FULL_EXAMPLE
    not_full = _NOT_FULL_EXAMPLE if pi.is_full else pi
    order = _ComponentsFirst(full)
    components = len(order.spans)
    return Argument(
        proof(
            step(lambda: _components_are_full(full, is_stand_in=not pi.is_full)),
            step_with_cases(components, lambda case: _component_fills_its_square(order, case)),
            step_with_cases(
                components - 1, lambda case: _squares_merge(order, case + 1), illustrated=True
            ),
        ),
        example(step(lambda: _one_component_can_stop_it(not_full), illustrated=True)),
    )


RESULT = Result(
    label="Theorem 4.11, Example 4.12",
    title="Full components",
    question="Can we decide whether a permutation is full one component at a time?",
    statement=(
        "A permutation is full exactly when the reduced form of each of its components is a full "
        "permutation."
    ),
    stated_as="Theorem 4.11",
    build_argument=argument,
    example="213645",
    why_trivial=trivial_if_indecomposable,
)


class _ComponentsFirst:
    """A merging of a full permutation that completes each component before it joins any two."""

    def __init__(self, pi: Permutation) -> None:
        self.pi = pi
        self.spans = component_spans(pi)
        self.scenes = MergeScenes(components_first(pi))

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
        "First let π be full. By Remark 4.9, each of its components is a meld of its left "
        "bracketing. By Lemma 2.19 the tile of that meld is good, which means that the reduced "
        "form of the component is full."
    )
    here = components_sentence(pi)
    if is_stand_in:
        here = f"{instead_of_pi('is not full', pi)} {here}"
    seeds = with_components(start_of(pi))
    end = with_marks(end_of(pi), Mark.COMPONENT, Mark.SPINE)
    return Slide(reason, here, (matrix_panel(seeds), tree_panel(end)))


def _component_fills_its_square(order: _ComponentsFirst, index: int) -> Slide:
    """Show the component with this index, counting from 0, just after it has filled."""
    reason = (
        "Conversely, let every component be full. By Theorem 2.7, we may make the mutations in any "
        "order that we like. So we first let each component fill its own square."
    )
    pi = order.pi
    start, stop = order.spans[index]
    here = (
        f"Component {index + 1:,}, which is {entries_text(pi[start:stop], pi.n)}, makes a tile of "
        f"size {stop - start:,}."
    )
    scene = order.scenes.after(order.merges_to_fill(index + 1), since=order.merges_to_fill(index))
    scene = highlighted(with_components(scene), component_square(pi, (start, stop)))
    return Slide(reason, here, (Panel(f"component {index + 1:,}", scene),))


def _squares_merge(order: _ComponentsFirst, joined: int) -> Slide:
    """Show the merge of the first `joined` components, which are one tile, with the next."""
    reason = (
        "We saw that these squares climb corner to corner. So the first touches the second, and "
        "they merge. The new tile touches the third square, and so on, until the whole matrix is "
        "filled. Therefore π is full."
    )
    scenes = order.scenes
    components = len(order.spans)
    if components == 1:
        here = "Here there is only one square, which is the whole matrix."
        return Slide(reason, here, (matrix_panel(scenes.end()),))

    number = order.merges_to_fill(components) + joined
    so_far, next_component = scenes.merging.meld(number).children
    here = (
        f"Component {joined + 1:,}, of size {next_component.size:,}, merges with the tile of size "
        f"{so_far.size:,} on its left."
    )
    panel = Panel(f"with component {joined + 1:,}", with_components(scenes.merge(number)))
    return Slide(reason, here, (panel,))


def _one_component_can_stop_it(pi: Permutation) -> Slide:
    """Show the first component that is not full, in a permutation that is not full."""
    reason = "A single component that is not full is enough to stop the whole matrix from filling."
    start, stop = _first_component_not_full(pi)
    here = (
        f"In {name(pi)}, the component {entries_text(pi[start:stop], pi.n)} is not full, and "
        f"percolation ends with {len(pi.tiles):,} tiles. A seed that never grows counts as a tile."
    )
    scene = highlighted(with_components(end_of(pi)), component_square(pi, (start, stop)))
    return Slide(reason, here, (matrix_panel(scene),))


def _first_component_not_full(pi: Permutation) -> ComponentSpan:
    for start, stop in component_spans(pi):
        if not Permutation.reduced(pi[start:stop]).is_full:
            return start, stop
    raise AssertionError("By Theorem 4.11, a permutation that is not full has such a component.")
