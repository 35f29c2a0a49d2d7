"""Draws digits and kings several lines tall, for very large cells.

A mark starts as a bitmap: a list of strings, with # for a dot and . for a blank. It is enlarged,
centred in the cell, and written in half blocks (▀ ▄ █), which hold two rows of dots to a line.
"""

from bootperc.pages.cell_styles import ATTACKED_KING, KING

# The bitmaps of 0 to 9, side by side.
_DIGITS = (
    "### .#. ### ### #.# ### ### ### ### ###",
    "#.# ##. ..# ..# #.# #.. #.. ..# #.# #.#",
    "#.# .#. ### ### ### ### ### ..# ### ###",
    "#.# .#. #.. ..# ..# ..# #.# ..# #.# ..#",
    "### ### ### ### ..# ### ### ..# ### ###",
)
_DIGIT_WIDTH = 3
_SMALL_KING = (
    "..#..",
    ".###.",
    "..#..",
    "#####",
    ".###.",
)
_LARGE_KING = (
    "....#....",
    "...###...",
    "....#....",
    ".##.#.##.",
    "#########",
    "#########",
    ".#######.",
    "..#####..",
    ".#######.",
)
_BORDER = 1
"""The least number of blank dots on each side of a mark."""
_HALF_BLOCKS = {(".", "."): " ", ("#", "."): "▀", (".", "#"): "▄", ("#", "#"): "█"}
"""The character for an upper and a lower dot."""


def large_mark(mark: str, side: int, digits: int) -> list[str] | None:
    """Draw a king or a number in a square of `side` by `side` dots, where `side` is odd.

    The square's top row of dots is left out, since the caller draws it as the cell's top edge. A
    number is drawn at the size that suits one of `digits` digits, so that all cells match. Return
    None for any other mark, or if the square is too small.

    >>> large_mark("7", side=7, digits=1)
    ['  ▀▀█  ', '    █  ', '    ▀  ']
    """
    room = side - 2 * _BORDER
    if mark in (KING, ATTACKED_KING):
        bitmap = _king_bitmap(mark, room)
        size = len(bitmap)
    elif mark.isdigit():
        bitmap = _number_bitmap(mark)
        widest_number = digits * (_DIGIT_WIDTH + 1) - 1
        size = max(widest_number, len(bitmap))
    else:
        return None

    scale = room // size
    if scale == 0:
        return None
    square = _centred_in_square(_enlarged(bitmap, scale), side)
    return _in_half_blocks(square[1:])


def _king_bitmap(mark: str, room: int) -> list[str]:
    """Return the large king if it fits, and otherwise the small one.

    An attacked king lies on its side, so that it can be told from a safe one without colour.
    """
    upright = _LARGE_KING if room >= len(_LARGE_KING) else _SMALL_KING
    if mark == ATTACKED_KING:
        return ["".join(column) for column in zip(*reversed(upright), strict=True)]
    return list(upright)


def _number_bitmap(number: str) -> list[str]:
    bitmap = []
    for row in _DIGITS:
        row_of_digit = row.split()
        bitmap.append(".".join(row_of_digit[int(digit)] for digit in number))
    return bitmap


def _enlarged(bitmap: list[str], scale: int) -> list[str]:
    rows = []
    for row in bitmap:
        wide_row = "".join(dot * scale for dot in row)
        rows += [wide_row] * scale
    return rows


def _centred_in_square(bitmap: list[str], side: int) -> list[str]:
    blank_row = "." * side
    rows_below = (side - len(bitmap)) // 2
    rows_above = side - len(bitmap) - rows_below
    centred = [row.center(side, ".") for row in bitmap]
    return [blank_row] * rows_above + centred + [blank_row] * rows_below


def _in_half_blocks(bitmap: list[str]) -> list[str]:
    lines = []
    for upper, lower in zip(bitmap[::2], bitmap[1::2], strict=True):
        lines.append("".join(_HALF_BLOCKS[dots] for dots in zip(upper, lower, strict=True)))
    return lines
