"""Reads a permutation that is written without separators, with one digit for each entry.

The digits may stand alone or in a bracketing. An entry above 9 needs brackets of its own.

>>> print(form(Source("2314")).permutation)
2314
>>> print(form(Source("[(23)1]4")).permutation)
2314
>>> print(form(Source("(10)123456789")).permutation)
10 1 2 3 4 5 6 7 8 9
"""

import re

from bootperc.errors import PermutationError, excerpt
from bootperc.reading import to_permutation
from bootperc.reading.forms.body_notes import reads_entries
from bootperc.reading.number_tokens import MOST_SINGLE_DIGIT_ENTRIES, integers, is_distinct_digits
from bootperc.reading.result import Reading
from bootperc.reading.source import Source

# A comma anywhere, or something other than brackets between two digits, as in "(2 3)1".
_SEPARATOR = r"\d[^\d()\[\]{}]+\d|,"
# Single digits, and numbers in round brackets: "(10)123456789".
_COMPACT_NOTATION = re.compile(r"(?:[0-9]|\([0-9]++\))++")
# One entry of that notation: all the digits after an opening bracket, or else one digit.
_COMPACT_ENTRY = r"(?<=\()[0-9]+|[0-9]"


@reads_entries
def form(source: Source) -> Reading | None:
    """Read a text in which nothing but brackets stands between the digits."""
    if len(source.tokens) == 1:
        entries = _entries_of_one_number(source.tokens[0])
    elif source.brackets:
        entries = _entries_among_brackets(source.body.text, source.tokens)
    else:
        return None
    if not entries:
        return None
    # A repeat among so many single digits most likely comes from a 10 without separators.
    has_long_repeat = len(entries) >= MOST_SINGLE_DIGIT_ENTRIES and len(set(entries)) < len(entries)
    if has_long_repeat and all(len(entry) == 1 for entry in entries):
        raise _needs_separators("".join(entries))
    return to_permutation.from_one_line(integers(entries), source.reduce)


def _entries_of_one_number(word: str) -> list[str]:
    """Return the digits of 2314, or of a spreadsheet's 2314.0. Any other token has no entries."""
    digits, _, decimals = word.partition(".")
    is_whole_number = digits.isascii() and digits.isdigit() and not decimals.strip("0")
    if not is_whole_number:
        return []
    if len(digits) > MOST_SINGLE_DIGIT_ENTRIES:
        raise _needs_separators(digits)
    return list(digits)


def _entries_among_brackets(text: str, words: list[str]) -> list[str]:
    """Return the entries of [(23)1]4 or (10)123456789. A text with separators has none."""
    if re.search(_SEPARATOR, text):
        return []
    digits = "".join(words)
    if is_distinct_digits(digits):
        return list(digits)
    compact = text.strip(" \t\n\"'").replace("{", "(").replace("}", ")")
    if not _COMPACT_NOTATION.fullmatch(compact):
        return []
    return re.findall(_COMPACT_ENTRY, compact)


def _needs_separators(digits: str) -> PermutationError:
    return PermutationError(
        f"'{excerpt(digits)}' has {len(digits):,} digits, and digits alone are one entry each. "
        "Entries above 9 need separators, as in 10 2 1."
    )
