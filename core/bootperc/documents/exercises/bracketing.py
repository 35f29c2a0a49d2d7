"""The kinds of exercise that work on the entries of a permutation: those for Parts 2 and 3."""

import re
from dataclasses import replace

from bootperc.documents.exercises.exercise import Draw, Exercise
from bootperc.documents.exercises.percolating import seeds_panel
from bootperc.documents.proofs.component_spans import component_spans, component_square
from bootperc.documents.proofs.panels import tree_panel
from bootperc.documents.proofs.phrases import (
    bracket_kind,
    decomposability,
    entries_text,
    listed_whole,
    numbers_text,
)
from bootperc.documents.proofs.scenes import end_of, highlighted, start_of, with_components
from bootperc.merging import Merging
from bootperc.pages.page import Panel
from bootperc.permutation import Permutation


def _has_both_kinds(pi: Permutation) -> bool:
    """Return whether a permutation is full, with at least two brackets of each kind."""
    if not pi.is_full:
        return False
    bracketing = Merging(pi).bracketing()
    return min(bracketing.count("("), bracketing.count("[")) >= 2


def left_bracketing(draw: Draw) -> Exercise:
    """Write the left bracketing of a full permutation whose right bracketing is different."""

    def suits(pi: Permutation) -> bool:
        return _has_both_kinds(pi) and Merging(pi).bracketing() != Merging(pi, "right").bracketing()

    pi = draw.permutation((6, 7), suits)
    merging = Merging(pi)
    earlier_melds = [merging.meld(number) for number in range(1, merging.total)]
    return Exercise(
        question=f"Write the left bracketing of {pi}.",
        hint="After each merge, start looking again from the left end.",
        answer=merging.bracketing(),
        working=(
            f"Left merging makes {listed_whole(earlier_melds)}, in that order. The last merge "
            f"gives {merging.bracketing()}."
        ),
        permutation=pi,
        picture=seeds_panel(pi),
        solved_picture=tree_panel(end_of(pi)),
    )


def from_tree(draw: Draw) -> Exercise:
    """Find the permutation that has a given tree."""
    pi = draw.permutation((5, 6, 7), _has_both_kinds)
    merging = Merging(pi)
    root = merging.meld_at(1)
    left, right = root.children
    shape = re.sub(r"\d", "?", merging.bracketing())
    unlabelled = replace(end_of(pi), withheld=frozenset(range(1, pi.n + 1)))
    return Exercise(
        question=f"Find the permutation that has the bracketing {shape}.",
        details="Each question mark stands for one entry.",
        hint="Start at the top-level bracket, and decide which numbers each child must hold.",
        answer=list(pi),
        working=(
            f"The top-level bracket is {bracket_kind(root)}, so its left child holds "
            f"{numbers_text(min(left.values), max(left.values))}, and its right child holds "
            f"{numbers_text(min(right.values), max(right.values))}. Sharing out the numbers in the "
            f"same way inside each child gives {merging.bracketing()}. So the permutation is {pi}."
        ),
        found=pi,
        picture=Panel("its tree", unlabelled, is_tree=True),
        solved_picture=tree_panel(end_of(pi), "its tree"),
    )


def components(draw: Draw) -> Exercise:
    """Find the components of a permutation that has several, one of them fairly long."""

    def suits(pi: Permutation) -> bool:
        sizes = [len(component) for component in pi.components]
        return len(sizes) >= 3 and max(sizes) >= 3

    pi = draw.permutation((7, 8), suits)
    spans = component_spans(pi)
    names = [entries_text(pi[start:stop], pi.n) for start, stop in spans]
    squares = [component_square(pi, span) for span in spans]
    return Exercise(
        question=f"Find the components of {pi}.",
        hint="Look for every prefix that holds just the lowest numbers.",
        answer=[list(component) for component in pi.components],
        working=(
            "The first $k$ entries are the numbers 1 to $k$ exactly when $k$ is "
            f"{listed_whole(pi.component_ends, 'or')}. The components end at these places, so they "
            f"are {listed_whole(names)}."
        ),
        permutation=pi,
        picture=seeds_panel(pi),
        solved_picture=Panel(str(pi), highlighted(with_components(start_of(pi)), *squares)),
    )


def half_lemma(draw: Draw) -> Exercise:
    """Find the partner of a full permutation, and say which of the two is indecomposable."""
    pi = draw.permutation((6, 7), _has_both_kinds)
    partner = pi.reversal()
    indecomposable = pi if pi.is_indecomposable else partner
    merging = Merging(pi)
    return Exercise(
        question=(
            f"The proof of the half-lemma pairs the full permutation {pi} with another. Find that "
            "partner, and say which of the two is indecomposable."
        ),
        hint="The top-level bracket decides it.",
        answer=[list(partner), list(indecomposable)],
        working=(
            f"The partner is the reversal, {partner}. The left bracketing of {pi} is "
            f"{merging.bracketing()}, whose top-level bracket is "
            f"{bracket_kind(merging.meld_at(1))}. So by Lemma 4.3, {pi} is {decomposability(pi)}, "
            f"and {partner} is {decomposability(partner)}."
        ),
        permutation=pi,
        picture=seeds_panel(pi),
        solved_picture=tree_panel(end_of(pi)),
    )
