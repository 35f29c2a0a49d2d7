"""Theorem 4.5 of arXiv:2508.02030: for n ≥ 2, half of the full permutations are indecomposable.

Reversal changes the kind of the top-level bracket, and that bracket decides whether a permutation
is decomposable. So reversal pairs each decomposable one with an indecomposable one.
"""

from bootperc import limits
from bootperc.counting.counts import count, counts_upto
from bootperc.documents.proofs.argument import Argument, Claim, Slide, preparation, proof, step
from bootperc.documents.proofs.paper_result import Needs, Result
from bootperc.documents.proofs.phrases import decomposability, name
from bootperc.documents.proofs.results.mirror import MirroredMergings
from bootperc.pages.page import Panel
from bootperc.pages.table import Entry, Table
from bootperc.pages.text import exact
from bootperc.permutation import Permutation

_COROLLARY_4_6 = Claim(
    "Corollary 4.6",
    "For $n ≥ 2$, exactly half of the full permutations of size $n$ are indecomposable: "
    "$q_n = p_n/2$. This is the half-lemma.",
)
_SIZES_IN_TABLE = 6


def argument(pi: Permutation) -> Argument:
    """Merge a full permutation with n ≥ 2 beside its reversal, and compare their last merges."""
    mergings = MirroredMergings(pi)
    return Argument(
        proof(
            step(lambda: _top_bracket_changes_kind(mergings)),
            step(lambda: _one_of_each_kind(pi, mergings), illustrated=True),
        ),
        preparation(
            step(_the_first_counts, defines=["pₙ"], illustrated=True),
            question="What does the theorem tell us about the counts?",
        ),
        proof(step(lambda: _reversal_pairs_them_off(pi, mergings)), of=_COROLLARY_4_6),
    )


RESULT = Result(
    label="Theorem 4.5, Corollary 4.6",
    title="The half-lemma",
    question="How many of the full permutations are indecomposable?",
    statement=(
        "If π is a full permutation of size $n ≥ 2$, then exactly one of π and its reversal is "
        "indecomposable."
    ),
    stated_as="Theorem 4.5",
    build_argument=argument,
    example="31254",
    needs=Needs.FULL_AND_TWO,
    also_found_by="(7) §4.2",
)


def _top_bracket_changes_kind(mergings: MirroredMergings) -> Slide:
    reason = (
        "By Lemma 4.1 the reversal is full too. Its proof showed that right merging on π is the "
        "mirror image of left merging on the reversal. In a mirror, a rising merge becomes a "
        "falling one, and a falling merge becomes a rising one."
    )
    last = mergings.total
    return Slide(reason, mergings.describe_merge(last), mergings.panels_of_merge(last))


def _one_of_each_kind(pi: Permutation, mergings: MirroredMergings) -> Slide:
    reason = (
        "This holds for the last merge in particular. So one of the two top-level brackets is "
        "rising, and the other is falling. By Lemma 4.3, one of the two permutations is "
        "decomposable, and the other is indecomposable."
    )
    here = f"Here π is {decomposability(pi)} and its reversal is {decomposability(pi.reversal())}."
    return Slide(reason, here, _with_verdicts(mergings))


def _the_first_counts() -> Slide:
    rows: list[list[Entry]] = [
        ["$p_n$", *counts_upto(_SIZES_IN_TABLE, "full")],
        ["$q_n$", *counts_upto(_SIZES_IN_TABLE, "full-indecomposable")],
    ]
    header = ("$n$", *map(str, range(1, _SIZES_IN_TABLE + 1)))
    here = "The table has the first few values. The one permutation of size 1 is indecomposable."
    return Slide(here=here, table=Table(">" * len(header), rows, header))


def _reversal_pairs_them_off(pi: Permutation, mergings: MirroredMergings) -> Slide:
    reason = (
        "Reversing a permutation twice gives it back. So the full permutations of size $n$ fall "
        "into pairs, each made of a permutation and its reversal. By Theorem 4.5, exactly one "
        "member of each pair is indecomposable."
    )
    n = pi.n
    here = f"One pair is {name(pi)} and {name(pi.reversal())}."
    if n <= limits.SLOW_COUNTS:
        full = count(n, "full")
        indecomposable = count(n, "full-indecomposable")
        here += f" In all, $p_{n} = {exact(full)}$ and $q_{n} = {exact(indecomposable)}$."
    return Slide(reason, here, _with_verdicts(mergings))


def _with_verdicts(mergings: MirroredMergings) -> tuple[Panel, ...]:
    """Return both matrices at their last merge, each over the kind of permutation that it is."""
    return tuple(
        panel._replace(verdict=f"✓ {decomposability(panel.scene.frame.permutation)}")
        for panel in mergings.panels_of_merge(mergings.total)
    )
