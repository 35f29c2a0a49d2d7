"""Theorem 4.8 of arXiv:2508.02030: the left bracketing of a full permutation shows its components.

While the outermost bracket is rising, its right child is the last component. For example,
(([2 1] 3) [5 4]) gives [5 4], then 3, and leaves [2 1]. We call the path through those rising
brackets the *spine* of the tree.
"""

from dataclasses import replace

from bootperc.documents.proofs.argument import (
    Argument,
    Claim,
    Slide,
    preparation,
    proof,
    step,
    step_with_cases,
)
from bootperc.documents.proofs.panels import matrix_and_tree, matrix_panel, tree_panel
from bootperc.documents.proofs.paper_result import Needs, Result, trivial_if_indecomposable
from bootperc.documents.proofs.phrases import meld_name, numbers_text
from bootperc.documents.proofs.scenes import (
    MergeScenes,
    start_of,
    with_children_named,
    with_components,
    with_marks,
)
from bootperc.merging import Meld, Merging
from bootperc.pages.marks import Mark
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation

_REMARK_4_9 = Claim(
    "Remark 4.9",
    "The components of a full permutation are the right children of the rising brackets on its "
    "spine, and the meld at which the spine ends.",
)
_NOT_RISING = "Here π has no rising top-level bracket, so it is its own only component."


def argument(pi: Permutation) -> Argument:
    """Take the components of a full permutation off its tree, from the last to the first."""
    tree = _Tree(pi)
    total = len(tree.components)
    return Argument(
        proof(
            step(lambda: _right_child_is_not_rising(tree)),
            step(lambda: _right_child_is_indecomposable(tree)),
            step(lambda: _right_child_is_longest(tree), illustrated=True),
        ),
        preparation(
            step(lambda: _the_spine(tree), defines=["spine"]),
            question="Where in the tree are the other components?",
        ),
        proof(
            step(lambda: _left_child_has_its_own_tree(tree)),
            step_with_cases(
                total,
                lambda case: _down_the_spine(tree, total - case),
                few=(1, -1),
                illustrated=True,
            ),
            of=_REMARK_4_9,
        ),
    )


RESULT = Result(
    label="Theorem 4.8",
    title="Components in the tree",
    question="Can we read the components off the tree?",
    statement=(
        "If the left bracketing of a full permutation has a rising top-level bracket $(X~Y)$, then "
        "the right child $Y$ is the last component."
    ),
    build_argument=argument,
    example="213645",
    needs=Needs.FULL,
    also_found_by="4.9 4.10",
    why_trivial=trivial_if_indecomposable,
)


class _Tree:
    """The left merging of a full permutation, and the pictures that the steps share."""

    def __init__(self, pi: Permutation) -> None:
        merging = Merging(pi)
        self.pi = pi
        self.scenes = MergeScenes(merging)
        self.components = merging.components()
        self.root = merging.meld_at(1)
        self.is_rising = len(self.components) > 1

    def panels(self, selected_child: int) -> tuple[Panel, Panel]:
        """Return the last two tiles and the tree, with the left (0) or right (1) child selected."""
        if not self.is_rising:
            return matrix_and_tree(self.scenes.end())

        def marked(scene: Scene) -> Scene:
            named = with_children_named(scene, self.root)
            return replace(named, selected=self.root.children[selected_child])

        before_last_merge = self.scenes.after(self.root.number - 1)
        return matrix_panel(marked(before_last_merge)), tree_panel(marked(self.scenes.end()))

    def panels_with_spine(self, selected: Meld | None = None) -> tuple[Panel, Panel]:
        """Return the seeds and the tree, with the components and the spine marked."""
        seeds = replace(with_components(start_of(self.pi)), selected=selected)
        end = with_marks(self.scenes.end(), Mark.COMPONENT, Mark.SPINE)
        return matrix_panel(seeds), tree_panel(replace(end, selected=selected))


def _right_child_is_not_rising(tree: _Tree) -> Slide:
    reason = (
        "By Lemma 2.24, the right child of a rising bracket is not rising. So $Y$ is either a "
        "single entry or a meld with a falling bracket."
    )
    last = tree.components[-1]
    here = f"Here $Y$ = {meld_name(last)} is {_entry_or_falling(last)}."
    return Slide(reason, here if tree.is_rising else _NOT_RISING, tree.panels(1))


def _right_child_is_indecomposable(tree: _Tree) -> Slide:
    reason = (
        "A single entry is indecomposable. If $Y$ is larger, take its reduced form, which is full "
        "by Lemma 2.19. The merges inside $Y$ are a merging of that permutation, and they end with "
        "a falling bracket. So by Lemma 4.3, $Y$ is indecomposable in this case too."
    )
    return Slide(reason, "" if tree.is_rising else _NOT_RISING, tree.panels(1))


def _right_child_is_longest(tree: _Tree) -> Slide:
    reason = (
        "Every entry of $X$ is lower than every entry of $Y$. So a suffix that is longer than $Y$ "
        "begins with its own lowest numbers, and is decomposable. Therefore $Y$ is the longest "
        "indecomposable suffix. By Lemma 4.7, it is the last component."
    )
    if not tree.is_rising:
        return Slide(reason, _NOT_RISING, tree.panels(1))

    last = tree.components[-1]
    here = (
        f"The meld $X$ holds {numbers_text(1, last.first - 1)}, and the last component is "
        f"$Y$ = {meld_name(last)}."
    )
    return Slide(reason, here, tree.panels(1))


def _the_spine(tree: _Tree) -> Slide:
    here = "Here the top of the tree is not a rising bracket, so the spine ends at once."
    if tree.is_rising:
        brackets = plural(len(tree.components) - 1, "rising bracket")
        here = f"This spine passes {brackets}, and ends at {meld_name(tree.components[0])}."
    return Slide(here=here, panels=tree.panels_with_spine())


def _left_child_has_its_own_tree(tree: _Tree) -> Slide:
    reason = (
        "If the top-level bracket is $(X~Y)$, then $X$ is a full permutation made of all the other "
        "components. Whenever left merging joined two melds inside $X$, they were the leftmost "
        "pair in $X$ that touched. So the tree below $X$ is the one that left merging gives for "
        "$X$ alone, and Theorem 4.8 applies to $X$."
    )
    if not tree.is_rising:
        return Slide(reason, _NOT_RISING, tree.panels(0))
    here = f"Here $X$ = {meld_name(tree.root.children[0])}."
    return Slide(reason, here, tree.panels(0))


def _down_the_spine(tree: _Tree, number: int) -> Slide:
    """Show the component with this number, counting from 1 on the left."""
    reason = (
        "Repeating this, we take off one component at each rising bracket of the spine. The spine "
        "ends at a single entry, which is indecomposable, or at a falling bracket, which is "
        "indecomposable by Lemma 4.3. So that meld is the first component."
    )
    component = tree.components[number - 1]
    if number == 1:
        here = (
            f"The spine ends at {meld_name(component)}, which is {_entry_or_falling(component)}. "
            "It is component 1."
        )
    else:
        here = f"Component {number:,} is the right child {meld_name(component)}."
    return Slide(reason, here, tree.panels_with_spine(component))


def _entry_or_falling(component: Meld) -> str:
    """Return the words for a component's meld, which never has a rising bracket."""
    return "a single entry" if component.size == 1 else "falling"
