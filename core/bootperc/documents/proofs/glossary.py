"""Every term, defined once: for the views, the help and the index."""

import re
from typing import NamedTuple

from bootperc.characters.text_blocks import unmarked


class Term(NamedTuple):
    home: str
    """The number of the result whose view defines it or, if none does, is nearest to it."""
    definition: str
    also: str = ""
    """Other words that it defines, or that the paper has for it."""
    used_as: str = ""
    """A pattern for its uses in a step, where its name and `also` would find the wrong ones."""


# In the order of the tour. The last few are the explorer's own.
TERMS = {
    "permutation": Term(
        "2.1",
        "A *permutation* π of size $n$ lists the numbers 1 to $n$, its *entries*, in some order.",
        "entry",
    ),
    "matrix": Term(
        "2.1",
        "Its *matrix* has $n$ rows and $n$ columns of *cells*. Column $j$ has one 1, its *seed*, "
        "as high as entry $j$ says, counting from the bottom. All other cells are 0.",
        "cell seed",
    ),
    "mutable": Term(
        "2.1",
        "A 0 is *mutable* if at least two of its neighbours (above, below, left and right) are 1. "
        "A *mutation* turns one mutable 0 into 1.",
        "mutation",
    ),
    "percolation": Term(
        "2.1",
        "*Percolation* makes one mutation after another, in any order, until no cell is mutable.",
    ),
    "full": Term("2.1", "A permutation is *full* if percolation ends with a 1 in every cell."),
    "no-growth": Term("2.1", "A permutation is *no-growth* if no cell is mutable at the start."),
    "L(c)": Term(
        "2.4",
        "$L(c)$ is the fewest mutations after which the cell $c$ holds a 1, if any sequence of "
        "them gets there. $U_i$ is the set of cells with $L(c) = i$, so $U_0$ holds the seeds.",
        "Uᵢ potentially",
    ),
    "run": Term("2.10", "A *run* is a stretch of 1s that stand side by side in a row or a column."),
    "tile": Term(
        "2.11",
        "A *tile* is a square of cells that are all 1, and its *size* is its side. The *final* "
        "tiles are those at the end that lie in no larger one. The paper says “square unitary "
        "tile”.",
        "unitary",
    ),
    "condensed": Term(
        "2.12",
        "Shrinking each final tile of π to one cell leaves the matrix of its *condensed* "
        "permutation.",
    ),
    "merge": Term(
        "2.15",
        "Two tiles *touch* if they meet at a corner. A *merge* fills the square around them, which "
        "makes them one tile. It *rises* if the right tile is the higher, and otherwise *falls*.",
        "touch rising falling",
    ),
    "left merging": Term(
        "2.15",
        "A *merging* starts with each seed as a tile, and merges until no two tiles touch. *Left "
        "merging* always takes the leftmost pair that touch, and *right merging* the rightmost.",
        "right algorithm",
        used_as="mergings?",
    ),
    "reduced form": Term(
        "2.19",
        "The *reduced form* of some entries puts 1 for the least, 2 for the next, and so on.",
    ),
    "good": Term(
        "2.19",
        "A square of $k$ rows is *good* if it holds $k$ seeds, and their entries have a full "
        "reduced form. That is, its own seeds fill it.",
    ),
    "meld": Term(
        "2.21",
        "Each entry is a *meld*. Two neighbouring melds $X$ and $Y$ whose entries together are "
        "consecutive numbers make a meld: (X Y), in *round* brackets, if $X$ has the lower ones, "
        "and else [X Y], in *square* brackets.",
        used_as="melds?|brackets?",
    ),
    "bracketing": Term(
        "2.21",
        "A *bracketing* is π written as the melds of a merging; left merging gives the *left* "
        "one. In its *tree* each merged meld is the *parent* of the two that it joins, its left "
        "*child* and its right child.",
        "tree child parent",
    ),
    "top-level": Term("2.22", "The *top-level* bracket is one that holds every entry of π."),
    "sweep": Term(
        "2.26",
        "*Sweep*, in our word, goes along π from left to right, and tries each new meld with its "
        "right neighbour next. It starts again from the left only when it has reached the end.",
    ),
    "indecomposable": Term(
        "3.1",
        "π is *decomposable* if for some $k < n$ its first $k$ entries are 1 to $k$ in some order, "
        "and otherwise *indecomposable*. A stretch of entries is so if its reduced form is.",
        "decomposable",
    ),
    "component": Term(
        "3.2",
        "The first *component* of π is its longest indecomposable *prefix*, or opening part. The "
        "other components are those of the rest.",
        "prefix",
    ),
    "reversal": Term("4.1", "The *reversal* of π has its entries in the opposite order."),
    "pₙ": Term(
        "4.6",
        "$p_n$ is the number of full permutations of size $n$, and $q_n$ the number of those that "
        "are indecomposable too.",
        "qₙ",
    ),
    "suffix": Term("4.7", "A *suffix* of π is a part that goes on to its last entry."),
    "spine": Term(
        "4.8",
        "The *spine*, in our word, is the chain of round brackets down the left side of the tree.",
    ),
    "Schröder numbers": Term(
        "5.1",
        "The large *Schröder numbers* $S_n$ start with $S_0 = 1$ and follow this rule. The "
        "*little* ones $s_n$ are their halves, except that $s_0 = 1$.",
    ),
    "kings": Term(
        "§6",
        "Two chess *kings* *attack* each other if their cells share a side or a corner. $a_n$ "
        "counts the ways to place $n$ kings, one in each row and column, with no attack; $a_0 = "
        "1$.",
        "aₙ attack",
    ),
    "block": Term(
        "(15)",
        "A *block* of π, in our word, is the reduced form of the entries in one of its final "
        "tiles.",
        "inflation",
    ),
    "composition": Term(
        "(15)",
        "A *composition* $s$ of $n$ into $m$ *parts* is a list $s_1, …, s_m$ of positive whole "
        'numbers with sum $n$. $"Comp"(n, m)$ is the set of them all.',
    ),
    "T(n, m)": Term(
        "(15)",
        "$T(n, m)$, in our notation, is the number of permutations of size $n$ that end as $m$ "
        "tiles.",
    ),
    "series": Term(
        "(16)",
        "A *series* holds a sequence as the *coefficients* of the powers of $t$. Series are added "
        "and multiplied as polynomials are, and $t$ is never given a value. We need these three.",
        "generating coefficient",
    ),
    "g(t)": Term(
        "(17)", "$g(t)$ is the series that gives $t − t^2$ when it is multiplied by $1 + t$."
    ),
    "ones": Term(
        "6.1",
        '$"ones"(s)$ is the number of parts of the composition $s$ that equal 1.',
        used_as=r"ones\(s\)",
    ),
    "round": Term(
        "fewest",
        "In a *round*, in our word, all the cells that are mutable mutate at once. The round of a "
        "cell is the one in which it mutates, or 0 for a seed.",
        # A bracket "is round", or is "a round bracket" or "a round one".
        used_as="rounds|(?<!is )(?<!be )(?<!are )round(?! bracket| one)",
    ),
    "cause": Term(
        "2.4",
        "The *cause* of a cell $c$ is the cells that must mutate for it to, itself included. They "
        "number $L(c)$.",
    ),
    "witness": Term(
        "2.12",
        "A *witness* is four entries whose reduced form is 2413 or 3142. A permutation has one "
        "exactly if it is not full; full permutations are also called *separable*.",
        "separable",
    ),
}


def terms_in(markup: str) -> set[str]:
    """Return the names of the terms that a text of ours uses in the glossary's sense."""
    said = unmarked(markup)
    return {name for name in TERMS if re.search(_uses(name), said, re.IGNORECASE)}


def _uses(name: str) -> str:
    term = TERMS[name]
    words = (name, *term.also.split())
    pattern = term.used_as or "|".join(f"{re.escape(word)}s?" for word in words)
    return rf"\b(?:{pattern})(?!\w)"
