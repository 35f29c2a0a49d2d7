"""Lemma 4.1 of arXiv:2508.02030: a permutation is full exactly when its reversal is.

The proof runs right merging on the permutation and left merging on its reversal. The two matrices
are mirror images after every merge. `half_lemma.py` shows the same pair of mergings.
"""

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
from bootperc.documents.proofs.phrases import bracket_kind, meld_name, name
from bootperc.documents.proofs.scenes import MergeScenes, start_of
from bootperc.merging import Merging
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation


def argument(pi: Permutation) -> Argument:
    """Merge `pi` and its reversal in step, as mirror images."""
    mergings = MirroredMergings(pi)
    return Argument(
        preparation(step(lambda: _the_reversal(pi), defines=["reversal"])),
        proof(
            step_with_cases(
                mergings.total,
                lambda case: _mirrored_merge(mergings, case + 1),
                few=(0, 1),
                illustrated=True,
            ),
            step(lambda: _both_full_or_neither(pi, mergings)),
        ),
    )


RESULT = Result(
    label="Lemma 4.1, Example 4.2",
    title="The mirror",
    question="What happens if we read a permutation backwards?",
    statement="A permutation is full exactly when its reversal is full.",
    stated_as="Lemma 4.1",
    build_argument=argument,
    example="31254",
    also_found_by="§4 §4.1",
    why_trivial=trivial_if_no_growth,
)


class MirroredMergings:
    """The right merging of a permutation, beside the left merging of its reversal."""

    def __init__(self, pi: Permutation) -> None:
        self._original = MergeScenes(Merging(pi, "right"))
        self._reversed = MergeScenes(Merging(pi.reversal(), "left"))
        self.total = self._original.merging.total
        """The number of merges, which is the same in both."""

    def panels_of_merge(self, number: int) -> tuple[Panel, Panel]:
        """Return both matrices just after a merge, with that merge marked. Merge 1 is first."""
        return _titled(self._original.merge(number), self._reversed.merge(number))

    def panels_after(self, merges: int) -> tuple[Panel, Panel]:
        """Return both matrices after so many merges, with nothing marked."""
        return _titled(self._original.after(merges), self._reversed.after(merges))

    def describe_merge(self, number: int) -> str:
        """Return two sentences that name the meld that a merge makes on each side."""
        meld = self._original.merging.meld(number)
        image = self._reversed.merging.meld(number)
        return (
            f"In π, merge {number:,} makes {meld_name(meld)}, which is {bracket_kind(meld)}. In "
            f"the reversal it makes {meld_name(image)}, which is {bracket_kind(image)}."
        )


def _titled(original: Scene, reversal: Scene) -> tuple[Panel, Panel]:
    return (
        Panel("π, right merging", original, bracketed=True),
        Panel("reversal, left merging", reversal, bracketed=True),
    )


def _the_reversal(pi: Permutation) -> Slide:
    reason = "The matrix of the reversal is that of π in a mirror, with left and right exchanged."
    reversal = pi.reversal()
    here = f"The reversal of {name(pi)} is {name(reversal)}."
    return Slide(reason, here, (matrix_panel(start_of(pi)), matrix_panel(start_of(reversal))))


def _mirrored_merge(mergings: MirroredMergings, number: int) -> Slide:
    """Show the merge with this number, counting from 1, on both sides."""
    reason = (
        "Do right merging on π, and left merging on its reversal. Tiles that touch still touch in "
        "the mirror, and the rightmost such pair becomes the leftmost. So after each merge, the "
        "two matrices are still mirror images of each other."
    )
    if mergings.total == 0:  # a step with no cases still gets one slide
        here = "No two tiles touch, in π or in its reversal, so neither has a merge."
        return Slide(reason, here, mergings.panels_after(0))
    return Slide(reason, mergings.describe_merge(number), mergings.panels_of_merge(number))


def _both_full_or_neither(pi: Permutation, mergings: MirroredMergings) -> Slide:
    reason = (
        "So the two mergings end in mirror images. We saw in Part 2 that every merging ends with "
        "the final tiles. So if either of the two permutations is full, the other is full too."
    )
    verdict = "both are full" if pi.is_full else "neither is full"
    here = f"Both end with {plural(len(pi.tiles), 'tile')}, so {verdict}."
    return Slide(reason, here, mergings.panels_after(mergings.total))
