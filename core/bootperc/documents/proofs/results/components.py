"""Section 3.2 of arXiv:2508.02030: a permutation splits into indecomposable components.

The steps find the components from left to right. For example, 21354 splits as 21 | 3 | 54, and
each piece has higher entries than the pieces before it.
"""

from bootperc.documents.proofs.argument import Argument, Slide, step, step_with_cases
from bootperc.documents.proofs.component_spans import (
    Span,
    component_spans,
    component_square,
    components_sentence,
)
from bootperc.documents.proofs.panels import matrix_panel
from bootperc.documents.proofs.paper_result import Result, trivial_if_indecomposable
from bootperc.documents.proofs.phrases import entries_text, name, range_text
from bootperc.documents.proofs.scenes import highlighted, start_of, with_components
from bootperc.pages.scene import Scene
from bootperc.pages.wording import list_to_fit
from bootperc.permutation import Permutation

_DECOMPOSABLE_EXAMPLE = Permutation([2, 1, 3])
_INDECOMPOSABLE_EXAMPLE = Permutation([3, 1, 4, 2])
_MOST_HIGHLIGHTED_SQUARES = 200
"""The last step highlights at most this many components, starting from the left."""
_LIST_WIDTH = 50
"""The characters that a sentence can spare for the list of sizes."""


def argument(pi: Permutation) -> Argument:
    """Define components, and find those of `pi` one by one."""
    scene = with_components(start_of(pi))
    spans = component_spans(pi)
    return Argument(
        step(lambda: _one_of_each_kind(pi), defines=["indecomposable"]),
        step(lambda: _all_components(pi, scene), defines=["component"]),
        step_with_cases(len(spans), lambda case: _next_component(pi, scene, spans, case)),
        step(lambda: _squares_climb(pi, scene, spans)),
    )


RESULT = Result(
    label="Section 3.2",
    title="Components",
    statement=(
        "Every permutation is a row of indecomposable parts, its components, each with higher "
        "entries than those before it."
    ),
    build_argument=argument,
    example="24135867",
    also_found_by="3.1 3.3 3.4 §3 §3.1",
    why_trivial=trivial_if_indecomposable,
)


def _one_of_each_kind(pi: Permutation) -> Slide:
    """Show a decomposable and an indecomposable permutation, of which `pi` is one."""
    if pi.is_indecomposable:
        decomposable = _DECOMPOSABLE_EXAMPLE
        indecomposable = pi
    else:
        decomposable = pi
        indecomposable = _INDECOMPOSABLE_EXAMPLE
    k = decomposable.component_ends[0]
    here = (
        f"{name(decomposable)} is decomposable, with $k$ = {k:,}. {name(indecomposable)} is "
        "indecomposable."
    )
    first_square = component_square(decomposable, 0, k)
    panels = (
        matrix_panel(highlighted(start_of(decomposable), first_square)),
        matrix_panel(start_of(indecomposable)),
    )
    return Slide(here=here, panels=panels)


def _all_components(pi: Permutation, scene: Scene) -> Slide:
    return Slide(here=components_sentence(pi), panels=(matrix_panel(scene),))


def _next_component(pi: Permutation, scene: Scene, spans: list[Span], index: int) -> Slide:
    """Show the component with this index, counting from 0."""
    reason = (
        "To find one, take the shortest prefix of what is left that holds just its lowest "
        "numbers. No shorter one does, so it is indecomposable. Any longer prefix is "
        "decomposable, at this very place."
    )
    start, stop = spans[index]
    here = (
        f"Component {index + 1:,} is {entries_text(pi[start:stop], pi.n)}, with "
        f"{range_text('number', start + 1, stop)}."
    )
    square = component_square(pi, start, stop)
    return Slide(reason, here, (matrix_panel(highlighted(scene, square)),))


def _squares_climb(pi: Permutation, scene: Scene, spans: list[Span]) -> Slide:
    reason = (
        "So each component holds the next numbers after those before it. In the matrix each "
        "has a square of its own, and these squares climb from corner to corner."
    )
    sizes = (f"{stop - start:,}" for start, stop in spans)
    here = f"Their sizes: {list_to_fit(sizes, len(spans), _LIST_WIDTH, ', ')}."
    shown_spans = spans[:_MOST_HIGHLIGHTED_SQUARES]
    squares = [component_square(pi, start, stop) for start, stop in shown_spans]
    return Slide(reason, here, (matrix_panel(highlighted(scene, *squares)),))
