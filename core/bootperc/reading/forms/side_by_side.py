"""Reads groups of numbers that stand side by side, where nothing says what the groups are.

They are usually cycles. But they may be single entries, the components of a permutation, its
bracketing, or the rows of an array. Where two readings are likely, the user is asked to choose.

>>> form(Source("(1 2 3)(4 5)")).permutation
Permutation([2, 3, 1, 5, 4])
>>> form(Source("[(1, 3, 2)]")).permutation
Permutation([3, 1, 2])
>>> form(Source("[[4, 1], [3, 2]]"))
Reading(permutation=Permutation([4, 1, 3, 2]), notes=('Read row by row, as one line.',))
>>> form(Source("(312)(645)(7)(98)"))
Traceback (most recent call last):
bootperc.reading.result.AmbiguityError: This is either the components of 312645798 or the cycles ...
"""

import re
from collections.abc import Sequence
from enum import Enum, auto
from itertools import accumulate

from bootperc.choices import Algorithm, Notation
from bootperc.merging import Merging
from bootperc.permutation import Permutation
from bootperc.reading import to_permutation, tokens
from bootperc.reading.bracket_matching import innermost_groups
from bootperc.reading.forms.body_notes import notes_headings
from bootperc.reading.number_tokens import integers_in_groups
from bootperc.reading.result import AmbiguityError, Reading
from bootperc.reading.source import Source

# The brackets of two or more groups within one pair of their own kind: {{}{}} or (()()).
_NESTED_BRACES_OR_TUPLES = r"\{(?:\{\}){2,}+\}|\((?:\(\)){2,}+\)"


class _Shape(Enum):
    """How the groups are bracketed."""

    ROUND_GROUPS = auto()  # (1 2)(3 4)
    LIST_OF_TUPLES = auto()  # [(1, 2), (3, 4)]
    LIST_OF_ONE_TUPLE = auto()  # [(1, 2, 3)]
    LIST_OF_LISTS = auto()  # [[1, 2], [3, 4]], or the same with braces or round brackets throughout


@notes_headings
def form(source: Source) -> Reading | None:
    """Read round groups side by side, or a list of tuples or of lists."""
    shape = _shape_of(source)
    if shape is None:
        return None
    text = source.body.text
    token_groups = innermost_groups(text)
    if token_groups is None:
        return None
    groups = integers_in_groups(token_groups, tokens.place_namer(text))
    values = [value for group in groups for value in group]

    if shape is not _Shape.ROUND_GROUPS and len(set(values)) < len(values):
        return None  # these are positions and values, for `two_line`
    has_one_value_to_a_group = len(values) == len(groups)
    if source.notation is Notation.ONE_LINE or has_one_value_to_a_group:
        return to_permutation.from_one_line(values, source.reduce)
    if shape is _Shape.LIST_OF_LISTS:
        return _read_lists(groups, values, source.reduce)
    if shape is _Shape.LIST_OF_ONE_TUPLE and not _each_starts_at_its_least(groups):
        return None
    return _read_round_groups(groups, values, source)


def _shape_of(source: Source) -> _Shape | None:
    """Return the shape of the text's brackets, or None if they are not groups side by side."""
    brackets = source.brackets
    if len(brackets) <= len("()"):
        return None
    if _is_repeated("()", brackets):
        return _Shape.ROUND_GROUPS
    if "," not in source.body.text:
        return None
    if re.fullmatch(_NESTED_BRACES_OR_TUPLES, brackets):
        # Round brackets nest as lists do, except that ((1, 2), (3, 4)) may be a meld of two pairs.
        may_be_meld = brackets == "(()())" and len(source.tokens) <= 4
        return None if may_be_meld else _Shape.LIST_OF_LISTS
    if not (brackets.startswith("[") and brackets.endswith("]")):
        return None
    inner = brackets[1:-1]
    if inner == "()":
        return _Shape.LIST_OF_ONE_TUPLE
    if _is_repeated("()", inner):
        return _Shape.LIST_OF_TUPLES
    if _is_repeated("[]", inner):
        return _Shape.LIST_OF_LISTS
    return None


def _is_repeated(pair: str, brackets: str) -> bool:
    """Tell whether the brackets are one pair two or more times over, as ()()() is."""
    return len(brackets) > len(pair) and not brackets.replace(pair, "")


def _each_starts_at_its_least(groups: Sequence[Sequence[int]]) -> bool:
    """Tell whether the groups are written as Sage and SymPy write cycles."""
    return all(group[0] == min(group) for group in groups)


def _read_lists(groups: list[list[int]], values: list[int], reduce: bool) -> Reading:
    """Read a list of lists as SymPy's cycles or as an array's rows. `values` joins the groups."""
    if not _each_starts_at_its_least(groups):
        return to_permutation.from_one_line(values, reduce).noting("Read row by row, as one line.")
    as_cycles = to_permutation.from_cycles(groups)
    if to_permutation.is_arrangement(values):
        as_rows = to_permutation.from_one_line(values, reduce)
        raise AmbiguityError("the rows", as_rows.permutation, as_cycles.permutation)
    return as_cycles


def _read_round_groups(groups: list[list[int]], values: list[int], source: Source) -> Reading:
    """Read round groups as cycles, unless bootperc could have printed them for something else."""
    as_cycles = to_permutation.from_cycles(groups, stated_size=source.stated_size)
    if not to_permutation.is_arrangement(values):
        return as_cycles
    one_line = to_permutation.from_one_line(values, reduce=False).permutation
    if one_line != as_cycles.permutation:
        meaning = _meaning_in_one_line(one_line, groups, source.body.text)
        if meaning:
            raise AmbiguityError(meaning, one_line, as_cycles.permutation)
    return as_cycles


def _meaning_in_one_line(permutation: Permutation, groups: list[list[int]], text: str) -> str:
    """Say what the groups mean in one-line notation, such as "the components", or return ""."""
    group_ends = tuple(accumulate(map(len, groups)))
    if group_ends == permutation.component_ends:
        return "the components"
    are_rising_merges = all(len(group) == 2 and group[0] + 1 == group[1] for group in groups)
    if not are_rising_merges:
        return ""
    if len(permutation.tiles) == len(groups):
        return "the bracketing"
    # An unfinished bracketing counts only if it is letter for letter what a run would print.
    merge_count = len(groups)
    for algorithm in Algorithm:
        if text.strip() == Merging(permutation, algorithm).bracketing(merge_count):
            return "a bracketing"
    return ""
