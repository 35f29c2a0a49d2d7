"""The words that the proofs use for permutations, melds and ranges.

A phrase has to fit inside a sentence on a slide, so a long permutation or meld is abbreviated.
"""

from collections.abc import Iterable, Sequence

from bootperc.merging import Meld
from bootperc.pages.wording import list_to_fit, range_text
from bootperc.permutation import Permutation

_LONGEST_NAME = 21
"""The most characters that a permutation or a meld may take in a sentence."""
_ABBREVIATED_LENGTH = 18
"""An abbreviated permutation keeps the entries that end before this many characters."""
_TOO_MANY_ENTRIES = 12
"""This many entries never fit in `_LONGEST_NAME`, so there is no need to write out more."""
_LONGEST_LIST = 36
"""The most characters that a list may take in a sentence."""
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


def entries_of(meld: Meld) -> str:
    """Return a meld's entries with no brackets, for a reader who has not met those yet."""
    return entries_text(meld.values, meld.merging.permutation.n)


def bracket_pair(meld: Meld) -> tuple[str, str]:
    """Return the opening and the closing bracket of a merged meld."""
    return ("(", ")") if meld.rising else ("[", "]")


def bracket_kind(meld: Meld) -> str:
    """Return "rising" or "falling", for a merged meld."""
    return "rising" if meld.rising else "falling"


def decomposability(pi: Permutation) -> str:
    """Return "indecomposable" or "decomposable", whichever `pi` is."""
    return "indecomposable" if pi.is_indecomposable else "decomposable"


def listed(items: Iterable[object], total: int) -> str:
    """Return a list as it is written in a sentence, or only its start if it is long.

    >>> listed([4], 1), listed([2, 1, 3], 3)
    ('4', '2, 1 and 3')
    """
    text = list_to_fit(map(str, items), total, _LONGEST_LIST, between=", ")
    if text.endswith("more"):
        return text
    return listed_whole(text.split(", "))


def listed_whole(items: Iterable[object], conjunction: str = "and") -> str:
    """Return a list as it is written in a sentence, however long it is.

    >>> listed_whole([1, 4, 7], "or")
    '1, 4 or 7'
    """
    *all_but_last, last = map(str, items)
    return f"{', '.join(all_but_last)} {conjunction} {last}" if all_but_last else last


def composition_text(parts: Sequence[int], separator: str = ", ") -> str:
    """Return a composition as it is written, such as "(1, 2, 2)"."""
    return f"({separator.join(map(str, parts))})"


def numbers_text(first: int, last: int) -> str:
    """Return some consecutive numbers in words.

    >>> numbers_text(3, 3), numbers_text(1, 4)
    ('the number 3', 'the numbers 1 to 4')
    """
    if first == last:
        return f"the number {first:,}"
    return f"the numbers {first:,} to {last:,}"


def instead_of_pi(why: str, shown: Permutation) -> str:
    """Return the sentence that says why an example stands in for the reader's permutation."""
    return f"Since π {why}, we show {name(shown)} instead."


def columns_of(meld: Meld) -> str:
    """Return the columns of a meld's tile, as in "columns 2–4"."""
    return range_text("column", meld.first, meld.last)
