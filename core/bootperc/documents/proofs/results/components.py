"""Section 3.2 of arXiv:2508.02030: a permutation splits into indecomposable components.

The steps find the components from left to right. For example, 21354 splits as 21 | 3 | 54, and
each piece has higher entries than the pieces before it.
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
from bootperc.documents.proofs.component_spans import (
    ComponentSpan,
    component_brace,
    component_spans,
    component_square,
    components_sentence,
)
from bootperc.documents.proofs.panels import matrix_panel
from bootperc.documents.proofs.paper_result import Result, trivial_if_indecomposable
from bootperc.documents.proofs.phrases import entries_text, listed, name, numbers_text
from bootperc.documents.proofs.scenes import highlighted, start_of, with_braces, with_components
from bootperc.pages.annotations import Brace
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene
from bootperc.permutation import Permutation

_DECOMPOSABLE_EXAMPLE = Permutation([2, 1, 3])
_INDECOMPOSABLE_EXAMPLE = Permutation([3, 1, 4, 2])
_MOST_HIGHLIGHTED_SQUARES = 200
"""The last step highlights at most this many components, starting from the left."""


def argument(pi: Permutation) -> Argument:
    """Define components, and find those of `pi` one by one."""
    scene = with_components(start_of(pi))
    spans = component_spans(pi)
    return Argument(
        preparation(
            step(lambda: _a_prefix_and_a_suffix(pi), defines=["stretch"]),
            step(lambda: _one_of_each_kind(pi), defines=["indecomposable"], illustrated=True),
            step(lambda: _all_components(pi, scene), defines=["component"]),
        ),
        proof(
            step(lambda: _shortest_prefix(pi, scene, spans[0])),
            step_with_cases(len(spans), lambda case: _next_component(pi, scene, spans, case)),
            step(lambda: _squares_climb(pi, scene, spans), illustrated=True),
        ),
        remark(step(lambda: _credit_to_comtet(scene))),
    )


RESULT = Result(
    label="Section 3.2",
    title="Components",
    question="When does a permutation fall into separate pieces?",
    statement=(
        "The first component of a permutation holds its lowest numbers, the second holds the "
        "lowest of the numbers that remain, and so on."
    ),
    stated_as="Fact (from the paper's Section 3.2)",
    build_argument=argument,
    example="24135867",
    also_found_by="3.1 3.3 3.4 §3 §3.1",
    why_trivial=trivial_if_indecomposable,
)


def _a_prefix_and_a_suffix(pi: Permutation) -> Slide:
    if pi.n == 1:
        here = "The single entry of π is both a prefix and a suffix."
        return Slide(here=here, panels=(matrix_panel(start_of(pi)),))

    length = max(pi.n // 3, 1)
    here = (
        f"For instance, $P$ = {entries_text(pi[:length], pi.n)} is a prefix, and "
        f"$S$ = {entries_text(pi[-length:], pi.n)} is a suffix."
    )
    braces = (Brace(1, length, "P"), Brace(pi.n - length + 1, pi.n, "S"))
    return Slide(here=here, panels=(matrix_panel(with_braces(start_of(pi), *braces)),))


def _one_of_each_kind(pi: Permutation) -> Slide:
    """Show a decomposable and an indecomposable permutation, of which `pi` is one."""
    if pi.is_indecomposable:
        decomposable = _DECOMPOSABLE_EXAMPLE
        indecomposable = pi
    else:
        decomposable = pi
        indecomposable = _INDECOMPOSABLE_EXAMPLE
    decomposable_name = name(decomposable, beside=pi.n)
    indecomposable_name = name(indecomposable, beside=pi.n)
    k = decomposable.component_ends[0]
    here = (
        f"With $k = {k}$ we see that {decomposable_name} is decomposable. No $k$ works for "
        f"{indecomposable_name}."
    )
    first_square = highlighted(start_of(decomposable), component_square(decomposable, (0, k)))
    panels = (
        Panel(decomposable_name, with_braces(first_square, Brace(1, k, "k"))),
        Panel(indecomposable_name, start_of(indecomposable)),
    )
    return Slide(here=here, panels=panels)


def _all_components(pi: Permutation, scene: Scene) -> Slide:
    return Slide(here=components_sentence(pi), panels=(matrix_panel(scene),))


def _shortest_prefix(pi: Permutation, scene: Scene, first: ComponentSpan) -> Slide:
    reason = (
        "Let $C$ be the shortest prefix that holds just the lowest numbers of π. There is one, "
        "since the whole permutation would do. If a shorter prefix held just the lowest numbers of "
        "$C$, these would be the lowest of π too. So there is no such prefix, and $C$ is "
        "indecomposable."
    )
    return Slide(reason, f"Here {_describe_component(pi, first)}", (_panel(pi, scene, first),))


def _next_component(pi: Permutation, scene: Scene, spans: list[ComponentSpan], index: int) -> Slide:
    """Show the component with this index, counting from 0."""
    reason = (
        "A longer prefix has its lowest numbers at its beginning, in $C$, so that prefix is "
        "decomposable. Therefore $C$ is the longest indecomposable prefix, which is the first "
        "component. The same argument, applied to what is left, finds each later component. So a "
        "component ends at column $k$ exactly when the first $k$ entries are the numbers 1 to $k$."
    )
    here = f"For component {index + 1:,}, {_describe_component(pi, spans[index])}"
    panel = _panel(pi, scene, spans[index])._replace(title=f"component {index + 1:,}")
    return Slide(reason, here, (panel,))


def _describe_component(pi: Permutation, span: ComponentSpan) -> str:
    start, stop = span
    return f"$C$ = {entries_text(pi[start:stop], pi.n)} holds {numbers_text(start + 1, stop)}."


def _panel(pi: Permutation, scene: Scene, span: ComponentSpan) -> Panel:
    """Return the matrix with one component outlined, and named C."""
    outlined = highlighted(scene, component_square(pi, span))
    return matrix_panel(with_braces(outlined, component_brace(span, "C")))


def _squares_climb(pi: Permutation, scene: Scene, spans: list[ComponentSpan]) -> Slide:
    reason = (
        "So each component holds the numbers that come next after those of the components before "
        "it. In the matrix, each has a square of its own, and these squares climb corner to corner "
        "from the bottom left to the top right."
    )
    if len(spans) == 1:
        here = "Here the only square is the whole matrix."
    else:
        sizes = (f"{stop - start:,}" for start, stop in spans)
        here = f"The squares of the components have the sizes {listed(sizes, len(spans))}."
    shown_spans = spans[:_MOST_HIGHLIGHTED_SQUARES]
    squares = [component_square(pi, span) for span in shown_spans]
    return Slide(reason, here, (matrix_panel(highlighted(scene, *squares)),))


def _credit_to_comtet(scene: Scene) -> Slide:
    reason = (
        "The idea of an indecomposable permutation is due to Comtet, in the early 1970s. Other "
        "authors call such a permutation irreducible or connected."
    )
    return Slide(reason, panels=(matrix_panel(scene),))
