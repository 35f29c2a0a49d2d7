"""Theorem 4.8 of arXiv:2508.02030: the left bracketing of a full permutation shows its components.

While the outermost bracket is round, its right child is the last component. For example,
(([2 1] 3) [5 4]) gives [5 4], then 3, and leaves [2 1]. We call that chain of round brackets the
*spine* of the tree.
"""

from dataclasses import replace

from bootperc.documents.proofs.argument import Argument, Slide, step, step_with_cases
from bootperc.documents.proofs.panels import matrix_and_tree
from bootperc.documents.proofs.paper_result import Needs, Result, trivial_if_indecomposable
from bootperc.documents.proofs.phrases import meld_name, range_text
from bootperc.documents.proofs.scenes import MergeScenes, with_components, with_marks
from bootperc.merging import Meld, Merging
from bootperc.pages.marks import Mark
from bootperc.pages.scene import Scene
from bootperc.permutation import Permutation


def argument(pi: Permutation) -> Argument:
    """Take the components of a full permutation off its tree, from the last to the first."""
    merging = Merging(pi)
    end = with_components(MergeScenes(merging).end())
    components = merging.components()
    total = len(components)
    return Argument(
        step(lambda: _right_child_is_indecomposable(pi, end, components)),
        step(lambda: _right_child_is_longest(end, components)),
        step_with_cases(
            total, lambda case: _down_the_spine(end, components, total - case), defines=["spine"]
        ),
    )


RESULT = Result(
    label="Theorem 4.8",
    title="Components in the tree",
    statement=(
        "If the left bracketing of a full permutation is round at the top, its right child is the "
        "last component. If not, there is only one component."
    ),
    build_argument=argument,
    example="312645798",
    needs=Needs.FULL,
    also_found_by="4.9 4.10",
    why_trivial=trivial_if_indecomposable,
)


def _right_child_is_indecomposable(pi: Permutation, end: Scene, components: list[Meld]) -> Slide:
    reason = (
        "Let the top-level bracket be round. By Lemma 2.24 its right child is one entry, or "
        "is square. That child is full (Lemma 2.19), and brackets depend only on the reduced "
        "form. So by Lemma 4.3 it is indecomposable."
    )
    if len(components) == 1:
        why = "π is one entry" if pi.n == 1 else "it is square"
        here = f"Here {why}, so π is indecomposable: its own one component."
        return Slide(reason, here, matrix_and_tree(end))

    right_child = components[-1]
    here = f"The right child, {meld_name(right_child)}, is {_entry_or_square(right_child)}."
    return Slide(reason, here, matrix_and_tree(replace(end, selected=right_child)))


def _right_child_is_longest(end: Scene, components: list[Meld]) -> Slide:
    reason = (
        "Under a round bracket every entry of the left child is lower, so any longer suffix is "
        "decomposable. The right child is the longest indecomposable suffix, and by Lemma 4.7 "
        "it is the last component."
    )
    last_component = components[-1]
    if len(components) == 1:
        here = "Here there is no longer suffix."
    else:
        lower_numbers = range_text("number", 1, last_component.first - 1)
        here = f"The left child has {lower_numbers}, and the right child those above."
    return Slide(reason, here, matrix_and_tree(replace(end, selected=last_component)))


def _down_the_spine(end: Scene, components: list[Meld], number: int) -> Slide:
    """Show the component with this number, counting from 1 on the left."""
    reason = (
        "Each left child merged leftmost first too, so each of these gives a component "
        "(Remark 4.9). What is left is one more, by Lemma 4.3."
    )
    component = components[number - 1]
    if number == 1:
        kind = _entry_or_square(component)
        here = f"What remains, {meld_name(component)}, is {kind}: it is component 1."
    else:
        here = f"Component {number:,} is the right child {meld_name(component)}."
    scene = replace(with_marks(end, Mark.SPINE), selected=component)
    return Slide(reason, here, matrix_and_tree(scene))


def _entry_or_square(component: Meld) -> str:
    """Return the words for a component's meld, which never has a round bracket."""
    return "one entry" if component.size == 1 else "square"
