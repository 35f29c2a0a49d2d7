"""The glossary, which defines each term once.

A step of a proof introduces a term by quoting its definition from here. The explorer's help lists
the terms that the current slide uses, and its index finds a result by any of them.
"""

import re
from typing import NamedTuple

from bootperc.characters.text_blocks import markup_to_plain


class Term(NamedTuple):
    """One entry of the glossary. Its name is its key in `TERMS`."""

    home: str
    """A text by which `index.find` finds the result that defines the term, or a related result."""
    definition: str
    """Whole sentences in the markup of `pages.text`, with each defined word between *stars*."""
    other_words: str = ""
    """More words that lead to this term, such as the paper's own for it, separated by spaces."""
    pattern: str = ""
    """A regular expression for the term's uses, if a search for its words would find wrong ones."""

    @property
    def defined_words(self) -> list[str]:
        """The words and phrases that stand between stars in the definition."""
        return re.findall(r"\*([^*]+)\*", self.definition)


# The terms are in the order of the tour. The last is used only by the explorer, so no step defines
# it. A definition must make sense alone, since the glossary lists them in alphabetical order.
TERMS = {
    "permutation": Term(
        home="2.1",
        definition=(
            "A *permutation* π of *size* $n$ is a list of the numbers 1 to $n$ in some order. The "
            "numbers in the list are its *entries*."
        ),
        other_words="entry",
    ),
    "matrix": Term(
        home="2.1",
        definition=(
            "The *matrix* of a permutation is a square grid of *cells*, with one column for each "
            "entry. A column has a single 1, called its *seed*, and a 0 in every other cell. The "
            "entry gives the height of the seed, counted from the bottom."
        ),
        other_words="cell seed",
    ),
    "mutable": Term(
        home="2.1",
        definition=(
            "The *neighbours* of a cell are the cells directly above it, below it, to its left and "
            "to its right. A cell that holds a 0 is *mutable* if at least two of its neighbours "
            "hold a 1."
        ),
    ),
    "percolation": Term(
        home="2.1",
        definition=(
            "A *mutation* changes one mutable cell from 0 to 1. A cell that holds a 1 is called "
            "*filled*. *Percolation* is the process of making mutations, one at a time and in any "
            "order, until no cell is mutable."
        ),
        other_words="mutation",
    ),
    "full": Term(
        home="2.1",
        definition="A permutation is *full* if percolation fills every cell of its matrix.",
    ),
    "no-growth": Term(
        home="2.1",
        definition=(
            "A permutation is *no-growth* if no cell of its matrix is mutable at the start."
        ),
    ),
    "L(c)": Term(
        home="2.4",
        definition=(
            "If some sequence of mutations fills the cell $c$, then $L(c)$ is the length of the "
            "shortest such sequence. For a seed it is 0. The set $U_i$ consists of all the cells "
            "$c$ with $L(c) = i$."
        ),
        other_words="Uᵢ potentially",
    ),
    "run": Term(
        home="2.10",
        definition=(
            "A *run* is an unbroken line of filled cells in one row or one column, taken as far as "
            "it goes in both directions."
        ),
    ),
    "tile": Term(
        home="2.11",
        definition=(
            "A *tile* is a square of filled cells, and its *size* is its number of rows. When "
            "percolation has ended, a tile that lies in no larger one is called a *final* tile. "
            "The paper's name for a tile is “square unitary tile”."
        ),
        other_words="unitary",
    ),
    "condensed": Term(
        home="2.12",
        definition=(
            "Shrink the rows of each final tile of π to one row, and its columns to one column, so "
            "that the tile becomes a single seed. The permutation with this smaller matrix is the "
            "*condensed* permutation of π."
        ),
    ),
    "merge": Term(
        home="2.15",
        definition=(
            "Two tiles *touch* if they meet corner to corner. To *merge* them is to fill the "
            "smallest square that holds both. The merge is *rising* if the tile on the right is "
            "the higher one, and *falling* if it is the lower one."
        ),
        other_words="touch rising falling",
    ),
    "merging": Term(
        home="2.15",
        definition=(
            "A *merging* starts with each seed as a tile of size 1. It merges two tiles that "
            "touch, and counts the new square as one tile in their place. It repeats this until no "
            "two of its tiles touch."
        ),
    ),
    "left merging": Term(
        home="2.15",
        definition=(
            "*Left merging* is the merging that always takes the leftmost pair of tiles that "
            "touch. *Right merging* always takes the rightmost pair."
        ),
        other_words="right algorithm",
        # "right" and "algorithm" are mostly used in their everyday senses.
        pattern="(?:left|right) mergings?",
    ),
    "reduced form": Term(
        home="2.19",
        definition=(
            "To find the *reduced form* of a list of entries, replace the least of them by 1, the "
            "next least by 2, and so on. The result is a permutation. We call the list full if its "
            "reduced form is full."
        ),
    ),
    "good": Term(
        home="2.19",
        definition=(
            "A square of cells with $k$ rows is *good* if it holds $k$ seeds, and these seeds "
            "would fill it with no help from outside. That is the same as saying that the reduced "
            "form of their entries is full."
        ),
    ),
    "meld": Term(
        home="2.21",
        definition=(
            "Each entry of π is a *meld*. Two melds can be *joined* if they stand side by side in "
            "π, and their entries together are consecutive numbers in some order. The result is a "
            "larger meld, which takes their place."
        ),
    ),
    "bracket": Term(
        home="2.21",
        definition=(
            "When the melds $X$ and $Y$ are joined, we write a *bracket* around them. It is of one "
            "of two *kinds*. It is rising, and written $(X~Y)$, if $Y$ has the higher entries. It "
            "is falling, and written with square brackets as $[X~Y]$, if $Y$ has the lower ones."
        ),
    ),
    "bracketing": Term(
        home="2.21",
        definition=(
            "A *bracketing* is π written with a bracket for each merge of some merging. Left "
            "merging gives the *left bracketing*, and right merging gives the *right bracketing*."
        ),
    ),
    "tree": Term(
        home="2.21",
        definition=(
            "The *tree* of a bracketing has the entries at the bottom, and a node above them for "
            "each bracket. The meld $(X~Y)$ or $[X~Y]$ is the *parent* of $X$ and $Y$. We call $X$ "
            "its left *child* and $Y$ its right child."
        ),
        other_words="child parent",
    ),
    "top-level": Term(
        home="2.22",
        definition=(
            "A *top-level* bracket is one that holds every entry of π. It stands at the very top "
            "of the tree."
        ),
    ),
    "sweep": Term(
        home="2.26",
        definition=(
            "*Sweep* is our name for the merging that goes along π from left to right, in passes. "
            "After a merge it does not look back, but tries to join the new meld to the next one "
            "on its right. Only when it reaches the end of π does it start again from the left."
        ),
    ),
    "stretch": Term(
        home="3.1",
        definition=(
            "A *stretch* of π is a list of entries that stand side by side in π. It is a *prefix* "
            "if it begins with the first entry of π, and a *suffix* if it ends with the last."
        ),
        other_words="prefix suffix",
    ),
    "indecomposable": Term(
        home="3.1",
        definition=(
            "A permutation of size $n$ is *decomposable* if, for some $k$ from 1 to $n − 1$, its "
            "first $k$ entries are the numbers 1 to $k$ in some order. Otherwise it is "
            "*indecomposable*. We use the same two words for a stretch, and judge it by its "
            "reduced form."
        ),
        other_words="decomposable",
    ),
    "component": Term(
        home="3.2",
        definition=(
            "The first *component* of π is its longest indecomposable prefix. Take that away, and "
            "the longest indecomposable prefix of what is left is the second component. Go on in "
            "this way until nothing is left."
        ),
    ),
    "reversal": Term(
        home="4.1",
        definition="The *reversal* of π has the same entries in the opposite order.",
    ),
    "pₙ": Term(
        home="4.6",
        definition=(
            "We write $p_n$ for the number of full permutations of size $n$. We write $q_n$ for "
            "the number of those that are also indecomposable."
        ),
        other_words="qₙ",
    ),
    "spine": Term(
        home="4.8",
        definition=(
            "Start at the top of the tree of the left bracketing. As long as you are at a rising "
            "bracket, go down to its left child. We call the path that you follow the *spine*."
        ),
    ),
    "pattern": Term(
        home="(C)",
        definition=(
            "A permutation contains the *pattern* 3142 if four of its entries, read from left to "
            "right, have the reduced form 3142. They need not stand side by side. The same goes "
            "for any other pattern."
        ),
    ),
    "separable": Term(
        home="(C)",
        definition=(
            "A permutation is *separable* if it contains neither the pattern 2413 nor the pattern "
            "3142. Four entries that form one of these two patterns are called a *witness*."
        ),
        other_words="witness",
    ),
    "cut": Term(
        home="(C)",
        definition=(
            "A *cut* divides a permutation into a prefix and a suffix, neither of them empty, so "
            "that the entries of the prefix are either all lower or all higher than those of the "
            "suffix."
        ),
    ),
    "Σ": Term(
        home="5.1",
        definition=(
            "The sign $Σ$ stands for a *sum*. It adds up the expression that follows it, once for "
            "each value that is shown at the sign. For example, $Σ_{k=1}^3 k^2 = 1 + 4 + 9$."
        ),
        pattern="Σ",
    ),
    "Schröder numbers": Term(
        home="5.1",
        definition=(
            "The large *Schröder numbers* begin with $S_0 = 1$, and go on by the rule "
            "$S_n = S_{n−1} + Σ_{j=0}^{n−1} S_j S_{n−1−j}$. The *little* Schröder numbers $s_n$ "
            "are half as large, except that $s_0 = 1$."
        ),
    ),
    "kings": Term(
        home="§6",
        definition=(
            "Two chess *kings* *attack* each other if their cells share a side or a corner. The "
            "*n-kings problem* is to place $n$ kings on a board with $n$ rows and $n$ columns, one "
            "in each row and each column, so that no two attack each other."
        ),
        other_words="attack",
    ),
    "aₙ": Term(
        home="§6",
        definition=(
            "We write $a_n$ for the number of no-growth permutations of size $n$, which is also "
            "the number of solutions of the n-kings problem. By convention, $a_0 = 1$."
        ),
    ),
    "inner permutation": Term(
        home="(15)",
        definition=(
            "Take the entries in the columns of one final tile. We call their reduced form the "
            "*inner permutation* of that tile."
        ),
        # The library has these words for it, as in `Permutation.blocks` and `inflate`.
        other_words="block inflation",
        pattern="inner permutations?",
    ),
    "composition": Term(
        home="(15)",
        definition=(
            "A *composition* of $n$ is a list $s = (s_1, …, s_m)$ of positive whole numbers with "
            "the sum $n$. These numbers are its *parts*, and their order matters. The set of all "
            'the compositions of $n$ with $m$ parts is written $"Comp"(n, m)$.'
        ),
    ),
    "∏": Term(
        home="(15)",
        definition=(
            "The sign $∏$ stands for a *product*, just as $Σ$ stands for a sum. For example, "
            "$∏_{j=1}^3 p_j = p_1 p_2 p_3$."
        ),
        pattern="∏",
    ),
    "T(n, m)": Term(
        home="(15)",
        definition=(
            "We write $T(n, m)$ for the number of permutations of size $n$ that have exactly $m$ "
            "final tiles."
        ),
    ),
    "series": Term(
        home="(16)",
        definition=(
            "A *series* is like a polynomial in $t$ that may go on for ever. The number in front "
            "of $t^n$ is its *coefficient* of $t^n$. Series are added and multiplied as "
            "polynomials are, and $t$ is never given a value."
        ),
        other_words="generating coefficient",
    ),
    "A(t)": Term(
        home="(16)",
        definition=(
            "The series $A(t)$, $B(t)$ and $ε(t)$ count the no-growth permutations, the full "
            "permutations and all the permutations. Their coefficients of $t^n$ are $a_n$, $p_n$ "
            "and $n!$. The constant term of $B(t)$ is 0, and that of the other two is 1."
        ),
        other_words="B(t) ε(t)",
    ),
    "substitute": Term(
        home="(16)",
        definition=(
            "To *substitute* a series such as $B(t)$ into another, such as $A(t)$, is to replace "
            "each power $t^m$ by $B(t)^m$ and add up the results. The sum is written $A(B(t))$. "
            "The series that is put in must have the constant term 0."
        ),
        pattern=r"substitut\w+",
    ),
    "g(t)": Term(
        home="(17)",
        definition=(
            "The series $g(t)$ is $t − t^2$ divided by $1 + t$. This means that it is the series "
            "for which $(1 + t) g(t) = t − t^2$."
        ),
    ),
    "ones": Term(
        home="6.1",
        definition=(
            'We write $"ones"(s)$ for the number of parts of the composition $s$ that equal 1.'
        ),
        # This matches "ones(s)", and not "the lower ones".
        pattern=r"ones\(s\)",
    ),
    "round": Term(
        home="(A)",
        definition=(
            "In one *round*, all the cells that are mutable at that moment mutate at once. We "
            "write $r(c)$ for the round in which the cell $c$ is filled, with $r(c) = 0$ for a "
            "seed. A permutation *takes* as many rounds as it needs for percolation to end."
        ),
    ),
    "new corner": Term(
        home="(A)",
        definition=(
            "Take any merging of a full permutation of size $n ≥ 2$. Its last merge joins two "
            "tiles, which reach two opposite corners of the matrix. We call the other two corner "
            "cells the *new corners*."
        ),
    ),
    "slowest": Term(
        home="(B)",
        definition=(
            "We write $M_n$ for ${n(n − 1)}/2$, which is the sum of the numbers from 1 to $n − 1$. "
            "A permutation of size $n$ is called *slowest* if it takes exactly $M_n$ rounds."
        ),
        other_words="Mₙ",
    ),
    "slow corner": Term(
        home="(B)",
        definition=(
            "A *slow corner* of a permutation is a corner cell of its matrix that is filled in the "
            "very last round."
        ),
    ),
    "cause": Term(
        home="2.4",
        definition=(
            "The *cause* of a cell $c$ consists of $c$ itself and every cell that must mutate "
            "before $c$ can. The number of these cells is $L(c)$."
        ),
    ),
}


def terms_in(markup: str) -> set[str]:
    """Return the names of the terms that the text of a slide uses in the glossary's sense.

    >>> sorted(terms_in("Each *seed* is in a bracket."))
    ['bracket', 'matrix']
    """
    text = markup_to_plain(markup)
    return {name for name in TERMS if re.search(_pattern_for(name), text, re.IGNORECASE)}


def _pattern_for(name: str) -> str:
    """Return a regular expression that matches a use of the term as a whole word.

    Unless the term has its own pattern, that is any of its words, with or without a final "s". For
    "matrix" it matches "matrix", "cell" and "seeds", but not "cellar".
    """
    term = TERMS[name]
    alternatives = term.pattern
    if not alternatives:
        words = [name, *term.other_words.split()]
        alternatives = "|".join(f"{re.escape(word)}s?" for word in words)
    # Word boundaries would not do, since a term may begin or end with a sign, as "L(c)" does.
    return rf"(?<!\w)(?:{alternatives})(?!\w)"
