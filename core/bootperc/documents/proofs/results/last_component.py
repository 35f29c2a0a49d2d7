"""Lemma 4.7 of arXiv:2508.02030: the last component is the longest indecomposable suffix.

The last component is an indecomposable suffix, and any longer suffix is decomposable.
"""

from bootperc.documents.proofs.argument import Argument, Slide, step
from bootperc.documents.proofs.component_spans import component_spans, component_square
from bootperc.documents.proofs.panels import matrix_panel
from bootperc.documents.proofs.paper_result import Result, trivial_if_indecomposable
from bootperc.documents.proofs.phrases import entries_text, name
from bootperc.documents.proofs.scenes import highlighted, start_of, with_components
from bootperc.pages.scene import Scene
from bootperc.permutation import Permutation


def argument(pi: Permutation) -> Argument:
    """Show the last component of `pi`, and then the suffix that is one entry longer."""
    start, stop = component_spans(pi)[-1]
    scene = highlighted(with_components(start_of(pi)), component_square(pi, start, stop))
    return Argument(
        step(lambda: _it_is_a_suffix(pi, start, scene), defines=["suffix"]),
        step(lambda: _longer_is_decomposable(pi, start, scene)),
    )


RESULT = Result(
    label="Lemma 4.7",
    title="The last component",
    statement="The last component of a permutation is its longest indecomposable suffix.",
    build_argument=argument,
    example="24135867",
    also_found_by="§4.3",
    why_trivial=trivial_if_indecomposable,
)


def _it_is_a_suffix(pi: Permutation, start: int, scene: Scene) -> Slide:
    """Show the last component, which is `pi[start:]`."""
    reason = "The last component is a suffix, and like any component it is indecomposable."
    here = f"Here it is {entries_text(pi[start:], pi.n)}."
    return Slide(reason, here, (matrix_panel(scene),))


def _longer_is_decomposable(pi: Permutation, start: int, scene: Scene) -> Slide:
    """Show the suffix that has one entry more than the last component, `pi[start:]`."""
    reason = (
        "Every entry before the last component is lower than all of its entries (Section 3.2). "
        "So a longer suffix opens with its own lowest entries, and is decomposable."
    )
    if start == 0:
        here = "Nothing stands before it, so there is no longer suffix."
        return Slide(reason, here, (matrix_panel(scene),))

    longer_suffix = pi[start - 1 :]
    reduced = Permutation.reduced(longer_suffix)
    here = (
        f"The next longer, {entries_text(longer_suffix, pi.n)}, has the reduced form "
        f"{name(reduced, beside=pi.n)}, which opens with 1."
    )
    panels = (matrix_panel(scene), matrix_panel(with_components(start_of(reduced))))
    return Slide(reason, here, panels)
