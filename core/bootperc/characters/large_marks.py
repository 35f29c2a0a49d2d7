"""Digits and kings in half blocks, for cells that are large enough to read across a room."""

from bootperc.pages.cell_styles import ATTACKED_KING, KING

_DIGITS = (
    "### .#. ### ### #.# ### ### ### ### ###",
    "#.# ##. ..# ..# #.# #.. #.. ..# #.# #.#",
    "#.# .#. ### ### ### ### ### ..# ### ###",
    "#.# .#. #.. ..# ..# ..# #.# ..# #.# ..#",
    "### ### ### ### ..# ### ### ..# ### ###",
)
_SMALL_KING = ("..#..", ".###.", "..#..", "#####", ".###.")
_KING = (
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


def large_mark(mark: str, side: int, digits: int) -> list[str] | None:
    """The lines of a square of `side` half blocks, less the first half line, or None if too small.

    All numbers are drawn at the size that suits one of so many `digits`.
    """
    if mark in (KING, ATTACKED_KING):
        dots = list(_KING if side > len(_KING) + 1 else _SMALL_KING)
        if mark == ATTACKED_KING:  # it lies on its side, so that colour is not needed
            dots = ["".join(column) for column in zip(*dots[::-1], strict=True)]
        widest = len(dots)
    elif mark.isdigit():
        dots = [".".join(row.split()[int(digit)] for digit in mark) for row in _DIGITS]
        widest = max(4 * digits - 1, len(dots))
    else:
        return None
    if not (scale := (side - 2) // widest):
        return None
    rows = [
        "".join(dot * scale for dot in row).center(side, ".") for row in dots for _ in range(scale)
    ]
    blank = ["." * side] * side
    rows = [*blank[: (side - len(rows) + 1) // 2 - 1], *rows, *blank][: side - 1]
    return [
        "".join(" ▀▄█"[(a == "#") + 2 * (b == "#")] for a, b in zip(upper, lower, strict=True))
        for upper, lower in zip(rows[::2], rows[1::2], strict=True)
    ]
