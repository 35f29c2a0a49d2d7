"""The words that the proofs use for permutations, melds and ranges.

A phrase has to fit inside a sentence on a slide, so a long permutation or meld is abbreviated.
"""

from collections.abc import Sequence

from bootperc.merging import Meld
from bootperc.permutation import Permutation

_LONGEST_NAME = 21
"""The most characters that a permutation or a meld may take in a sentence."""
_ABBREVIATED_LENGTH = 18
"""An abbreviated permutation keeps the entries that end before this many characters."""
_TOO_MANY_ENTRIES = 12
"""This many entries never fit in `_LONGEST_NAME`, so there is no need to write out more."""
_LARGEST_WRITTEN_MELD = 9
"""A larger meld never fits in `_LONGEST_NAME`, so there is no need to write it out."""


def name(pi: Permutation, beside: int = 0) -> str:
    """Return a permutation as it is written in a sentence.

    `beside` is the size of another permutation on the same slide. If that one is written with
    spaces then so is this one, since 12 would otherwise read as twelve.

    >>> name(Permutation([1, 2])), name(Permutation([1, 2]), beside=15)
    ('12', '1 2')
    """
    return entries_text(pi.values, max(pi.n, beside))


def entries_text(values: Sequence[int], n: int) -> str:
    """Return some entries of a permutation of size `n`, or the first few if they are many.

    >>> entries_text([3, 1, 2], 9), entries_text(range(1, 30), 50)
    ('312', '1 2 3 4 5 6 7 8 9 …')
    """
    if n < 10:  # every entry is one digit
        return "".join(map(str, values))
    text = " ".join(map(str, values[:_TOO_MANY_ENTRIES]))
    if len(text) <= _LONGEST_NAME:
        return text
    whole_entries, _, _ = text[:_ABBREVIATED_LENGTH].rpartition(" ")
    return f"{whole_entries} …"


def meld_name(meld: Meld) -> str:
    """Return a meld's bracketing, such as "(1 [3 2])", or just its ends, such as "(1 … 40)"."""
    if meld.size <= _LARGEST_WRITTEN_MELD:
        text = str(meld)
        if len(text) <= _LONGEST_NAME:
            return text
    opening, closing = bracket_pair(meld)
    pi = meld.merging.permutation
    return f"{opening}{pi(meld.first)} … {pi(meld.last)}{closing}"


def children_names(meld: Meld) -> str:
    """Return the names of a meld's two children, as in "1 and [3 2]"."""
    return " and ".join(map(meld_name, meld.children))


def bracket_pair(meld: Meld) -> tuple[str, str]:
    """Return the opening and the closing bracket of a merged meld."""
    return ("(", ")") if meld.rising else ("[", "]")


def bracket_kind(meld: Meld) -> str:
    """Return "round" or "square", for a merged meld."""
    return "round" if meld.rising else "square"


def rises_or_falls(meld: Meld) -> str:
    """Return the verb for the merge that makes a meld."""
    return "rises" if meld.rising else "falls"


def decomposability(pi: Permutation) -> str:
    """Return "indecomposable" or "decomposable", whichever `pi` is."""
    return "indecomposable" if pi.is_indecomposable else "decomposable"


def dimensions(size: int) -> str:
    """Return the dimensions of a square, as in "3×3"."""
    return f"{size:,}×{size:,}"


def range_text(noun: str, first: int, last: int) -> str:
    """Return a noun with a range of numbers, both ends included.

    >>> range_text("row", 3, 3), range_text("row", 2, 4)
    ('row 3', 'rows 2–4')
    """
    if first == last:
        return f"{noun} {first:,}"
    return f"{noun}s {first:,}–{last:,}"


def columns_of(meld: Meld) -> str:
    """Return the columns of a meld's tile, as in "columns 2–4"."""
    return range_text("column", meld.first, meld.last)
