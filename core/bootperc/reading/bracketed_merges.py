"""Tells whether each pair of brackets in a permutation's text is a merge.

In the notation of arXiv:2508.02030 a rising merge is round and a falling one square, as in
(1 [3 2]). Newick and nested lists have commas and only one kind of bracket, as in (1,(3,2)), so
there the kind says nothing.

The text must have been read already, so its brackets are known to match: `bracket_matching` checks
that, and knows nothing of values. Here the pairs are walked again, to see which values each holds.

>>> for pair in bracket_pairs("([1 2] 3)", Permutation([1, 2, 3])):
...     print(pair, pair.gap, repr(pair.fault))
[1 2] 1 'rises, so it should be round'
([1 2] 3) 2 ''
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from bootperc.errors import excerpt
from bootperc.permutation import Permutation
from bootperc.reading import tokens
from bootperc.reading.bracket_matching import CLOSING_BRACKETS, OPENING_BRACKETS

_LONGEST_QUOTE = 99


class _Part(NamedTuple):
    """An entry, or an inner pair of brackets: its least and greatest value, and its length."""

    low: int
    high: int
    size: int


class BracketPair(NamedTuple):
    """One pair of brackets, and the parts directly inside it."""

    opening: re.Match[str]
    closing: re.Match[str]
    parts: list[_Part]
    end: int
    """The position in the permutation, from 1, of the last entry inside it."""
    kind_matters: bool
    """Whether the text uses round brackets for rising merges and square ones for falling."""

    @property
    def gap(self) -> int:
        """The gap that the merge closes. Gap k lies between the entries at k and k + 1."""
        return self.end - self.parts[-1].size

    @property
    def fault(self) -> str:
        """Why the pair is no merge of its kind, or "" if it is one."""
        left = self.parts[0]
        right = self.parts[-1]
        rises = left.high + 1 == right.low
        falls = right.high + 1 == left.low
        if len(self.parts) != 2 or not (rises or falls):
            return "is not a merge of two tiles"
        if self.kind_matters and rises and self.closing[0] != ")":
            return "rises, so it should be round"
        if self.kind_matters and falls and self.closing[0] != "]":
            return "falls, so it should be square"
        return ""

    def __str__(self) -> str:
        """Quote the pair from the text, on one line and cut short to fit in a message."""
        text = self.opening.string
        start = self.opening.start()
        stop = min(self.closing.end(), start + _LONGEST_QUOTE)
        return excerpt(" ".join(text[start:stop].split()))


def note_on_wrong_bracket(text: str, permutation: Permutation) -> str:
    """Return a note on the first pair of brackets that is no merge of its kind, or ""."""
    for pair in bracket_pairs(text, permutation):
        # A pair around one part, or around all the entries and nothing else, is taken for a list.
        is_list = len(pair.parts) in (1, permutation.n)
        if pair.fault and not is_list:
            return f"Read without its brackets: {pair} {pair.fault}."
    return ""


def bracket_pairs(text: str, permutation: Permutation) -> Iterator[BracketPair]:
    """Yield each pair of brackets that holds something, in the order in which they close.

    Braces around a single part are TeX's grouping, and are left out. The text must have matching
    brackets, and spell the permutation in one-line notation.
    """
    kinds_used = sum(bracket in text for bracket in OPENING_BRACKETS)
    has_commas = "," in text or ";" in text
    kind_matters = kinds_used > 1 or not has_commas
    entries_passed = 0
    parts: list[_Part] = []  # the parts so far in the innermost bracket that is open
    # Each bracket that is still open, with the parts that stand before it at its own level.
    still_open: list[tuple[re.Match[str], list[_Part]]] = []
    for match in _entries_and_brackets(text, permutation.n):
        if match[0] in OPENING_BRACKETS:
            still_open.append((match, parts))
            parts = []
        elif match[0] in CLOSING_BRACKETS:
            inside = parts
            opening, parts = still_open.pop()
            if not inside:
                continue
            # The lowest and the highest part give the bounds. That is wrong if the parts' values
            # interleave, but then this pair has a fault, which is reported before any outer one.
            size = sum(part.size for part in inside)
            parts.append(_Part(min(inside).low, max(inside).high, size))
            is_tex_grouping = opening[0] == "{" and len(inside) == 1
            if not is_tex_grouping:
                yield BracketPair(opening, match, inside, entries_passed, kind_matters)
        else:
            value = permutation[entries_passed]
            parts.append(_Part(value, value, 1))
            entries_passed += 1


def _entries_and_brackets(text: str, n: int) -> list[re.Match[str]]:
    """Return the text's brackets and its n entries, which are whole tokens or single digits.

    The list is empty if there are neither n tokens nor n digits, as in (10)123456789.
    """
    for entry_pattern in (tokens.TOKEN, r"\d"):
        entry_or_bracket = rf"(?P<entry>{entry_pattern})|[()\[\]{{}}]"
        matches = list(re.finditer(entry_or_bracket, text))
        entry_count = sum(match.lastgroup == "entry" for match in matches)
        if entry_count == n:
            return matches
    return []
