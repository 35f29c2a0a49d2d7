"""Lemma 4.7 of arXiv:2508.02030: the last component is the longest indecomposable suffix.

The last component is an indecomposable suffix, and any longer suffix is decomposable.
"""

from bootperc.documents.proofs.argument import Argument, Slide, proof, step
from bootperc.documents.proofs.component_spans import (
    component_brace,
    component_spans,
    component_square,
)
from bootperc.documents.proofs.panels import matrix_panel
from bootperc.documents.proofs.paper_result import Result, trivial_if_indecomposable
from bootperc.documents.proofs.phrases import entries_text, name
from bootperc.documents.proofs.scenes import highlighted, start_of, with_braces, with_components
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene
from bootperc.permutation import Permutation


def argument(pi: Permutation) -> Argument:
    """Show the last component of `pi`, and then the suffix that is one entry longer."""
    span = component_spans(pi)[-1]
    start, _ = span
    outlined = highlighted(start_of(pi), component_square(pi, span))
    scene = with_braces(outlined, component_brace(span, "C"))
    return Argument(
        proof(
            step(lambda: _it_is_a_suffix(pi, start, scene)),
            step(lambda: _longer_is_decomposable(pi, start, scene), illustrated=True),
        )
    )


RESULT = Result(
    label="Lemma 4.7",
    title="The last component",
    question="We found the components from the left. Can we find them from the right?",
    statement="The last component of a permutation is its longest indecomposable suffix.",
    build_argument=argument,
    example="24135867",
    also_found_by="§4.3",
    why_trivial=trivial_if_indecomposable,
)


def _it_is_a_suffix(pi: Permutation, start: int, scene: Scene) -> Slide:
    """Show the last component, which is `pi[start:]`."""
    reason = (
        "The last component $C$ is a suffix, and like every component it is indecomposable. It "
        "remains to show that no longer suffix is indecomposable."
    )
    here = f"Here $C$ = {entries_text(pi[start:], pi.n)}."
    return Slide(reason, here, (matrix_panel(scene),))


def _longer_is_decomposable(pi: Permutation, start: int, scene: Scene) -> Slide:
    """Show the suffix that has one entry more than the last component, `pi[start:]`."""
    reason = (
        "A longer suffix has some entries before $C$. These are all lower than the entries of $C$, "
        "since each component is higher than those before it. So that suffix begins with its own "
        "lowest numbers, which makes it decomposable."
    )
    if start == 0:
        here = "Nothing stands before $C$ here, so there is no longer suffix."
        return Slide(reason, here, (matrix_panel(scene),))

    longer_suffix = pi[start - 1 :]
    reduced = Permutation.reduced(longer_suffix)
    reduced_name = name(reduced, beside=pi.n)
    here = (
        f"With one entry more than $C$, the suffix is {entries_text(longer_suffix, pi.n)}. Its "
        f"reduced form {reduced_name} begins with 1."
    )
    panels = (matrix_panel(scene), Panel(reduced_name, with_components(start_of(reduced))))
    return Slide(reason, here, panels)
