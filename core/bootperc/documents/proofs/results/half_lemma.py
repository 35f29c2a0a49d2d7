"""Theorem 4.5 of arXiv:2508.02030: for n ≥ 2, half of the full permutations are indecomposable.

Reversal changes the kind of every bracket, and the top-level bracket decides whether a permutation
is decomposable. So reversal pairs each decomposable one with an indecomposable one.
"""

from bootperc import limits
from bootperc.counting.counts import count
from bootperc.documents.proofs.argument import Argument, Slide, step, step_with_cases
from bootperc.documents.proofs.paper_result import Needs, Result
from bootperc.documents.proofs.phrases import decomposability, name
from bootperc.documents.proofs.results.mirror import MirroredMergings
from bootperc.pages.page import Panel
from bootperc.pages.text import exact
from bootperc.permutation import Permutation


def argument(pi: Permutation) -> Argument:
    """Merge a full permutation with n ≥ 2 beside its reversal, and compare their brackets."""
    mergings = MirroredMergings(pi)
    return Argument(
        step_with_cases(mergings.total, lambda case: _bracket_changes_kind(mergings, case + 1)),
        step(lambda: _top_brackets_differ(pi, mergings)),
        step(lambda: _reversal_pairs_them_off(pi, mergings), defines=["pₙ"]),
    )


RESULT = Result(
    label="Theorem 4.5, Corollary 4.6",
    title="The half-lemma",
    statement=(
        "For $n ≥ 2$, reversal swaps the indecomposable full permutations of size $n$ with the "
        "decomposable ones. So each kind is half of them."
    ),
    build_argument=argument,
    example="31254",
    needs=Needs.FULL_AND_TWO,
    also_found_by="(7) §4.2",
)


def _bracket_changes_kind(mergings: MirroredMergings, number: int) -> Slide:
    """Show the merge with this number, counting from 1, on both sides."""
    reason = (
        "Let π be full. By Lemma 4.1 so is its reversal, merge for merge. In a mirror a rising "
        "merge falls and a falling one rises, so every bracket changes its kind."
    )
    return Slide(reason, mergings.describe_merge(number), mergings.panels_of_merge(number))


def _top_brackets_differ(pi: Permutation, mergings: MirroredMergings) -> Slide:
    reason = (
        "So the two top-level brackets differ. By Lemma 4.3, one of the two permutations is "
        "indecomposable and the other is decomposable. That is Theorem 4.5."
    )
    here = f"π is {decomposability(pi)} and its reversal is {decomposability(pi.reversal())}."
    return Slide(reason, here, mergings.panels_after(mergings.total))


def _reversal_pairs_them_off(pi: Permutation, mergings: MirroredMergings) -> Slide:
    reason = (
        "Reversing twice gives π back, so reversal pairs them off, one of each kind to a "
        "pair: $q_n = p_n/2$."
    )
    n = pi.n
    here = f"{name(pi)} and {name(pi.reversal())} are one pair."
    if n <= limits.SLOW_COUNTS:
        full = count(n, "full")
        indecomposable = count(n, "full-indecomposable")
        here += f" In all, $p_{n} = {exact(full)}$ and $q_{n} = {exact(indecomposable)}$."
    # Before the last merge, the two tiles that are left show which kind each permutation is.
    original, reversal = mergings.panels_after(mergings.total - 1)
    return Slide(reason, here, (_with_verdict(original), _with_verdict(reversal)))


def _with_verdict(panel: Panel) -> Panel:
    """Return the panel with a last line that says whether its permutation is decomposable."""
    return panel._replace(verdict=f"✓ {decomposability(panel.scene.frame.permutation)}")
