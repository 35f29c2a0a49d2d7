"""Cuts a text into tokens and rows, and says where a token stands.

A token is whatever stands between separators and brackets. It should be a number, but that is for
`number_tokens` to check. The `check_` functions here refuse a text that has too many entries, an
empty cell or an ellipsis.
"""

import re
from bisect import bisect_left
from collections.abc import Callable
from itertools import accumulate
from typing import TypeAlias

from bootperc import limits
from bootperc.engine.entries import TOO_MANY_ENTRIES_MESSAGE
from bootperc.errors import LimitError, PermutationError

PlaceNamer: TypeAlias = Callable[[int], str]
"""Turns an entry's number, from 1, into its place for a message, such as "3" or "3 on line 2"."""

ROW_BREAK = "\x1e"
"""A character that ends a row but not a line.

Cleaning puts it in place of LaTeX's double backslash, and of a slash between two rows.
"""

_PUNCTUATION = ",;&|\"'`()[]{}" + ROW_BREAK
_PUNCTUATION_TO_SPACES = str.maketrans(dict.fromkeys(_PUNCTUATION, " "))

TOKEN = rf"[^\s{re.escape(_PUNCTUATION)}]+"
"""The pattern of one token, as `split` finds them."""

_MOST_TABLE_COLUMNS = 3
"""A table of one permutation has at most an index, a position and a value in each row."""
_MOST_TOKENS = max(limits.MATRIX_INPUT**2, _MOST_TABLE_COLUMNS * limits.PERMUTATION)
"""The number of tokens in the largest matrix, or in the longest table if that has more."""
_TOKENS_THAT_SHOW_A_MATRIX = 4 * limits.MATRIX_INPUT
"""A text whose first so many tokens look like 0 and 1 is taken for a matrix: about four rows."""
_MANY_ROWS = 1000
"""With more rows than this, it pays to replace the punctuation of them all in one pass."""
_USUAL_ENTRY_WIDTH = 8
"""The characters that an entry of a long permutation takes with its separator, as "123456, "."""
_GENEROUS_ENTRY_WIDTH = 12
"""The same, with room for some padding or for a ".0" after each entry."""
_ROOM_FOR_A_TITLE = limits.PERMUTATION // 100
"""How many different words a text that has not been cleaned may hold besides its entries."""

# One inner list ends and the next begins, as "], [" does in [[1, 2], [2, 1]]. A line's worth of
# space may lie between them.
_BETWEEN_INNER_LISTS = re.compile(r"[\])}][\s,]{0,80}[\[({]")
_CLOSING_BRACKET = r"[\])}]"
# Two numbers with only spaces or commas between them: "1, 2".
_NUMBERS_IN_A_ROW = r"\d[ ,]+\d"
# What is printed for entries that are left out: "...", ". . .", \dots or Mathematica's <<90>>.
_ELLIPSIS = r"\.\.\.|\. \. \.|\\[lcv]?dots|<<\d{1,9}>>"


def split(text: str) -> list[str]:
    """Return the tokens of a text. Refuse it if it has more than any table or matrix may have.

    >>> split("[(2, 3); 1.0]")
    ['2', '3', '1.0']
    """
    found = text.translate(_PUNCTUATION_TO_SPACES).split(maxsplit=_MOST_TOKENS)
    if len(found) > _MOST_TOKENS:
        raise _too_many_tokens(found)
    return found


def _too_many_tokens(found: list[str]) -> LimitError:
    """Return the error for too many tokens, worded for a matrix if the first look like 0 and 1."""
    first_characters = {token[0] for token in found[:_TOKENS_THAT_SHOW_A_MATRIX]}
    if first_characters in ({"0"}, {"0", "1"}):
        return LimitError(f"A matrix given as text has at most {limits.MATRIX_INPUT:,} rows.")
    return LimitError(TOO_MANY_ENTRIES_MESSAGE)


def split_rows(text: str) -> list[list[str]]:
    """Return the tokens of each row that has any.

    >>> split_rows("[[1, 2], [2, 1]]")
    [['1', '2'], ['2', '1']]
    """
    row_texts = _row_texts(text)
    if len(row_texts) > _MANY_ROWS:
        # NUL marks the ends of the rows, since no way of writing a permutation uses it.
        spaced = "\0".join(row_texts).translate(_PUNCTUATION_TO_SPACES)
        rows = map(str.split, spaced.split("\0"))
    else:
        rows = map(split, row_texts)
    return [row for row in rows if row]


def _row_texts(text: str) -> list[str]:
    """Cut a text into rows: at its inner lists, or else at LaTeX's breaks, or else at its lines."""
    if _BETWEEN_INNER_LISTS.search(text):
        return re.split(_CLOSING_BRACKET, text)
    if ROW_BREAK in text:
        return text.split(ROW_BREAK)
    lines = text.strip().split("\n")
    # MATLAB's [1 2; 2 1] has two rows, but in 2;3;1 the semicolons only separate entries.
    if len(lines) == 1 and ";" in text and re.search(_NUMBERS_IN_A_ROW, text):
        return text.split(";")
    return lines


def place_namer(text: str, first: int = 1, stride: int = 1) -> PlaceNamer:
    r"""Return a function that names an entry's place, with its line if the text has several.

    In a table not every token is an entry. Entry 1 is the token numbered `first`, from 1, and each
    later entry is `stride` tokens further on. No line is counted until an error needs it.

    >>> name_place = place_namer("1 20\n2 30\n3 10", first=2, stride=2)
    >>> name_place(3)
    '3 on line 3'
    """

    def name_place(entry: int) -> str:
        if "\n" not in text.strip():
            return str(entry)
        lines = text.translate(_PUNCTUATION_TO_SPACES).split("\n")
        tokens_up_to_line = list(accumulate(len(line.split()) for line in lines))
        token_number = first + (entry - 1) * stride
        line_number = bisect_left(tokens_up_to_line, token_number) + 1
        if line_number > len(lines):
            return str(entry)
        return f"{entry} on line {line_number}"

    return name_place


def check_length(text: str) -> None:
    """Refuse a very long text early, if its start alone shows that it is past the limits.

    Cleaning such a text would take long, and this only saves that time. Whatever passes here is
    counted exactly once it has been cleaned.
    """
    if len(text) <= _USUAL_ENTRY_WIDTH * limits.PERMUTATION:
        return  # it is no longer than the longest permutation, so cleaning it is quick enough
    start = text[: _GENEROUS_ENTRY_WIDTH * limits.PERMUTATION]
    first_tokens = start.translate(_PUNCTUATION_TO_SPACES).split()

    # Too many tokens are not enough for a refusal, since the extra ones may be the labels of the
    # largest matrix. So the whole text must also be longer than any matrix or table.
    is_longer_than_any_table = len(text) > _USUAL_ENTRY_WIDTH * _MOST_TOKENS
    if is_longer_than_any_table and len(first_tokens) > _MOST_TOKENS:
        raise _too_many_tokens(first_tokens)
    if _count_different_numbers(first_tokens) > limits.PERMUTATION + _ROOM_FOR_A_TITLE:
        raise LimitError(TOO_MANY_ENTRIES_MESSAGE)


def _count_different_numbers(tokens: list[str]) -> int:
    """Estimate the size of a permutation from its tokens, among which a number may be repeated.

    A table or a two-line notation holds each number more than once, so only different tokens count.
    A table may even spell it in two ways, as 2 in its index and as 2.0 among its values. So the
    tokens with a point are counted apart from those without.

    >>> _count_different_numbers(["1", "2.0", "2", "3.0", "3", "1.0"])
    3
    """
    different = set(tokens)
    with_a_point = sum("." in token for token in different)
    without_a_point = len(different) - with_a_point
    return max(with_a_point, without_a_point)


def check_no_empty_cell(text: str) -> None:
    """Refuse a spreadsheet's single row if it has an empty cell between numbers, as 2,,1 has."""
    if "\n" in text:
        return
    for separator in ",;\t":
        if separator + separator not in text:
            continue
        # From 2 to 99 separators between digits, which may be in quotes.
        empty_cell = re.search(rf'\d"?{separator}{{2,99}}"?\d', text)
        if empty_cell:
            entry = len(split(text[: empty_cell.start() + 1]))
            raise PermutationError(
                f"There is an empty cell after entry {entry}. Fill it in or take it out."
            )


def check_not_abbreviated(text: str) -> None:
    """Refuse a list that was printed with some entries left out, as in [1, 2, ..., 99]."""
    if "." not in text and "\\" not in text and "<" not in text:
        return
    ellipsis = re.search(_ELLIPSIS, text)
    if ellipsis:
        line = text.count("\n", 0, ellipsis.start()) + 1
        raise PermutationError(
            f"The text was shortened with ... when it was printed (line {line}). "
            "Print every entry, as with list(values) or values.tolist()."
        )
