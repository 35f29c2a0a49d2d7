"""The marks on a tree that state one of the paper's results."""

from bootperc.choices import Algorithm
from bootperc.figures.cell_styles import component_at
from bootperc.merging import Meld, Merging


def is_on_spine(meld: Meld) -> bool:
    """Whether a merge adds one component to all those before it, as in Theorem 4.8."""
    if meld.merging.algorithm is not Algorithm.LEFT or meld.first > 1 or not meld.rising:
        return False
    cut = meld.children[1].first
    return component_at(meld.merging.permutation, cut)[0] == cut


def has_spine(merging: Merging) -> bool:
    return is_on_spine(merging.meld_at(1))


def judged_child(algorithm: Algorithm) -> str:
    """The child that Lemma 2.24 speaks of. Sweep is held to the claim for left merging."""
    return "left" if algorithm is Algorithm.RIGHT else "right"


def is_breach(meld: Meld) -> bool:
    """Whether that child is a merge of its parent's kind."""
    side = judged_child(meld.merging.algorithm) == "right"
    return meld.size > 1 and meld.children[side].rising == meld.rising
