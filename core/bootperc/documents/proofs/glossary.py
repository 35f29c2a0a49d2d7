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
    """The other words that it defines, or that the paper has for it, separated by spaces."""
    pattern: str = ""
    """A regular expression for the term's uses, if a search for its words would find wrong ones."""


# The terms are in the order of the tour. The last two are used only by the explorer, so no step
# defines them.
TERMS = {
    "permutation": Term(
        home="2.1",
        definition=(
            "A *permutation* π of size $n$ lists the numbers 1 to $n$, its *entries*, in some "
            "order."
        ),
        other_words="entry",
    ),
    "matrix": Term(
        home="2.1",
        definition=(
            "Its *matrix* has $n$ rows and $n$ columns of *cells*. Column $j$ has one 1, its "
            "*seed*, as high as entry $j$ says, counting from the bottom. All other cells are 0."
        ),
        other_words="cell seed",
    ),
    "mutable": Term(
        home="2.1",
        definition=(
            "A 0 is *mutable* if at least two of its neighbours (above, below, left and right) are "
            "1. A *mutation* turns one mutable 0 into 1."
        ),
        other_words="mutation",
    ),
    "percolation": Term(
        home="2.1",
        definition=(
            "*Percolation* makes one mutation after another, in any order, until no cell is "
            "mutable."
        ),
    ),
    "full": Term(
        home="2.1",
        definition="A permutation is *full* if percolation ends with a 1 in every cell.",
    ),
    "no-growth": Term(
        home="2.1",
        definition="A permutation is *no-growth* if no cell is mutable at the start.",
    ),
    "L(c)": Term(
        home="2.4",
        definition=(
            "$L(c)$ is the fewest mutations after which the cell $c$ holds a 1, if any sequence of "
            "them gets there. $U_i$ is the set of cells with $L(c) = i$, so $U_0$ holds the seeds."
        ),
        other_words="Uᵢ potentially",
    ),
    "run": Term(
        home="2.10",
        definition="A *run* is a stretch of 1s that stand side by side in a row or a column.",
    ),
    "tile": Term(
        home="2.11",
        definition=(
            "A *tile* is a square of cells that are all 1, and its *size* is its side. The *final* "
            "tiles are those at the end that lie in no larger one. The paper says “square unitary "
            "tile”."
        ),
        other_words="unitary",
    ),
    "condensed": Term(
        home="2.12",
        definition=(
            "Shrinking each final tile of π to one cell leaves the matrix of its *condensed* "
            "permutation."
        ),
    ),
    "merge": Term(
        home="2.15",
        definition=(
            "Two tiles *touch* if they meet at a corner. A *merge* fills the square around them, "
            "which makes them one tile. It *rises* if the right tile is the higher, and otherwise "
            "*falls*."
        ),
        other_words="touch rising falling",
    ),
    "left merging": Term(
        home="2.15",
        definition=(
            "A *merging* starts with each seed as a tile, and merges until no two tiles touch. "
            "*Left merging* always takes the leftmost pair that touch, and *right merging* the "
            "rightmost."
        ),
        other_words="right algorithm",
        # "right" and "algorithm" are mostly used in their everyday senses.
        pattern="mergings?",
    ),
    "reduced form": Term(
        home="2.19",
        definition=(
            "The *reduced form* of some entries puts 1 for the least, 2 for the next, and so on."
        ),
    ),
    "good": Term(
        home="2.19",
        definition=(
            "A square of $k$ rows is *good* if it holds $k$ seeds, and their entries have a full "
            "reduced form. That is, its own seeds fill it."
        ),
    ),
    "meld": Term(
        home="2.21",
        definition=(
            "Each entry is a *meld*. Two neighbouring melds $X$ and $Y$ whose entries together are "
            "consecutive numbers make a meld: (X Y), in *round* brackets, if $X$ has the lower "
            "ones, and else [X Y], in *square* brackets."
        ),
        # The definition explains brackets too.
        pattern="melds?|brackets?",
    ),
    "bracketing": Term(
        home="2.21",
        definition=(
            "A *bracketing* is π written as the melds of a merging; left merging gives the *left* "
            "one. In its *tree* each merged meld is the *parent* of the two that it joins, its "
            "left *child* and its right child."
        ),
        other_words="tree child parent",
    ),
    "top-level": Term(
        home="2.22",
        definition="The *top-level* bracket is one that holds every entry of π.",
    ),
    "sweep": Term(
        home="2.26",
        definition=(
            "*Sweep*, in our word, goes along π from left to right, and tries each new meld with "
            "its right neighbour next. It starts again from the left only when it has reached the "
            "end."
        ),
    ),
    "indecomposable": Term(
        home="3.1",
        definition=(
            "π is *decomposable* if for some $k < n$ its first $k$ entries are 1 to $k$ in some "
            "order, and otherwise *indecomposable*. A stretch of entries is so if its reduced form "
            "is."
        ),
        other_words="decomposable",
    ),
    "component": Term(
        home="3.2",
        definition=(
            "The first *component* of π is its longest indecomposable *prefix*, or opening part. "
            "The other components are those of the rest."
        ),
        other_words="prefix",
    ),
    "reversal": Term(
        home="4.1",
        definition="The *reversal* of π has its entries in the opposite order.",
    ),
    "pₙ": Term(
        home="4.6",
        definition=(
            "$p_n$ is the number of full permutations of size $n$, and $q_n$ the number of those "
            "that are indecomposable too."
        ),
        other_words="qₙ",
    ),
    "suffix": Term(
        home="4.7",
        definition="A *suffix* of π is a part that goes on to its last entry.",
    ),
    "spine": Term(
        home="4.8",
        definition=(
            "The *spine*, in our word, is the chain of round brackets down the left side of the "
            "tree."
        ),
    ),
    "Schröder numbers": Term(
        home="5.1",
        definition=(
            "The large *Schröder numbers* $S_n$ start with $S_0 = 1$ and follow this rule. The "
            "*little* ones $s_n$ are their halves, except that $s_0 = 1$."
        ),
    ),
    "kings": Term(
        home="§6",
        definition=(
            "Two chess *kings* *attack* each other if their cells share a side or a corner. $a_n$ "
            "counts the ways to place $n$ kings, one in each row and column, with no attack; "
            "$a_0 = 1$."
        ),
        other_words="aₙ attack",
    ),
    "block": Term(
        home="(15)",
        definition=(
            "A *block* of π, in our word, is the reduced form of the entries in one of its final "
            "tiles."
        ),
        other_words="inflation",
    ),
    "composition": Term(
        home="(15)",
        definition=(
            "A *composition* $s$ of $n$ into $m$ *parts* is a list $s_1, …, s_m$ of positive whole "
            'numbers with sum $n$. $"Comp"(n, m)$ is the set of them all.'
        ),
    ),
    "T(n, m)": Term(
        home="(15)",
        definition=(
            "$T(n, m)$, in our notation, is the number of permutations of size $n$ that end as $m$ "
            "tiles."
        ),
    ),
    "series": Term(
        home="(16)",
        definition=(
            "A *series* holds a sequence as the *coefficients* of the powers of $t$. Series are "
            "added and multiplied as polynomials are, and $t$ is never given a value. We need "
            "these three."
        ),
        other_words="generating coefficient",
    ),
    "g(t)": Term(
        home="(17)",
        definition="$g(t)$ is the series that gives $t − t^2$ when it is multiplied by $1 + t$.",
    ),
    "ones": Term(
        home="6.1",
        definition='$"ones"(s)$ is the number of parts of the composition $s$ that equal 1.',
        # This matches "ones(s)", and not "the lower ones".
        pattern=r"ones\(s\)",
    ),
    "round": Term(
        home="fewest",
        definition=(
            "In a *round*, in our word, all the cells that are mutable mutate at once. The round "
            "of a cell is the one in which it mutates, or 0 for a seed."
        ),
        # This matches "3 rounds" and "one round after". It does not match the shape of a bracket,
        # as in "is round", "be round", "are round", "a round bracket" and "a round one".
        pattern="rounds|(?<!is )(?<!be )(?<!are )round(?! bracket| one)",
    ),
    "cause": Term(
        home="2.4",
        definition=(
            "The *cause* of a cell $c$ is the cells that must mutate for it to, itself included. "
            "They number $L(c)$."
        ),
    ),
    "witness": Term(
        home="2.12",
        definition=(
            "A *witness* is four entries whose reduced form is 2413 or 3142. A permutation has one "
            "exactly if it is not full; full permutations are also called *separable*."
        ),
        other_words="separable",
    ),
}


def terms_in(markup: str) -> set[str]:
    """Return the names of the terms that the text of a slide uses in the glossary's sense.

    >>> sorted(terms_in("Each *seed* is in a round bracket."))
    ['matrix', 'meld']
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
    # A word boundary would not do at the end, since some terms end in a bracket, as "L(c)" does.
    return rf"\b(?:{alternatives})(?!\w)"
