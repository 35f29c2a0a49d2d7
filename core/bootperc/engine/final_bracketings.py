"""The final bracketings as text, straight from the entries, with no forest.

Each is built as a format string, with four slots for an entry: the brackets that open before it,
its place holder, the brackets that close after it, and a space.
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import Any

_LONG = 400
"""A run of brackets past this is set aside, since adding one to it copies it all."""
_FEW_MERGES = 16
_Aside = dict[int, list[str]]


def bracketings(values: tuple[int, ...], sizes: Sequence[int]) -> Iterator[str]:
    """Left, right and sweep, given the sizes of the final tiles."""
    n = len(values)
    spans = [(0, n)]
    if _FEW_MERGES * (n - len(sizes)) < n:  # then only the tiles that have any are looked at
        spans = [(a, b) for a, b in pairwise(accumulate(sizes, initial=0)) if b - a > 1]
    for write in (_left, _right, _swept):
        parts, done = list[str](), 0
        for start, stop in spans:
            parts += "%d " * (start - done), write(values[start:stop])
            done = stop
        yield ("".join(parts) + "%d " * (n - done))[:-1] % values


def _left(values: tuple[int, ...]) -> str:
    return _stacked(values, "%d", "(", ")", "[", "]")


def _right(values: tuple[int, ...]) -> str:
    """Left merging, read backwards."""
    return _stacked(values[::-1], "d%", "]", "[", ")", "(")[-2::-1] + " "


def _stacked(
    values: tuple[int, ...], holder: str, up: str, up_end: str, down: str, down_end: str
) -> str:
    slots, aside = ["", holder, "", " "] * len(values), _Aside()
    # The top tile stays in variables, and the rest in one flat list over a sentinel.
    stack = [-1, -1, 0]
    low = high = -1
    start, at = 0, -4
    for value in values:
        at += 4
        if value - 1 == high:
            high, opening, closing = value, up, up_end
        elif value + 1 == low:
            low, opening, closing = value, down, down_end
        else:
            stack += low, high, start
            low = high = value
            start = at
            continue
        while True:
            slots[start] = opening = opening + slots[start]
            if len(opening) > _LONG:
                _set_aside(slots, start, aside)
            if stack[-2] + 1 == low:
                low, opening = stack[-3], up
                closing += up_end
            elif stack[-3] - 1 == high:
                high, opening = stack[-2], down
                closing += down_end
            else:
                break
            start = stack[-1]
            del stack[-3:]
        slots[at + 2] = closing
    return _joined(slots, aside)


def _swept(values: tuple[int, ...]) -> str:
    """Sweep's tree, in the one pass of left merging, which meets each chain from left to right.

    A gap closes in the pass that completes the part on its left, but a pass after the part on its
    right. Its bracket holds the gaps of its chain, on either side, that close sooner.
    """
    slots, aside = ["", "%d", "", " "] * len(values), _Aside()
    stack: list[Any] = []  # flat, as a million tuples would take much memory
    # For each bracket that is still open: its pass, and where its right child starts.
    waiting: list[int] = []
    # The top tile: its kind of bracket, how many are open, its pass, and that of its last part.
    low = high = -1
    start, at, end, unclosed, done, part_done = 0, -4, "", 0, 0, 0
    for value in values:
        at += 4
        if value - 1 != high and value + 1 != low:
            stack += low, high, start, end, unclosed, done, part_done
            low = high = value
            start, end, unclosed, done = at, "", 0, 0
            continue
        b_low = b_high = value
        b_start, b_done, closing = at, 0, ""
        while True:
            if high < b_low:
                high, opening, kind = b_high, "(", ")"
            else:
                low, opening, kind = b_low, "[", "]"
            if kind != end:  # the left tile is the first part of a new chain
                if unclosed:
                    slots[b_start - 2] += end * unclosed
                    del waiting[-2 * unclosed :]
                end, unclosed, part_done = kind, 0, done
            when = part_done if part_done > b_done else b_done + 1
            while unclosed and waiting[-2] <= when:
                slots[b_start - 2] += end
                del waiting[-2:]
                unclosed -= 1
            first = waiting[-1] if unclosed else start
            slots[first] = opening = opening + slots[first]
            if len(opening) > _LONG:
                _set_aside(slots, first, aside)
            waiting += when, b_start
            unclosed, part_done, done = unclosed + 1, b_done, when if when > done else done
            if stack[-6] + 1 != low and stack[-7] - 1 != high:
                break
            closing += end * unclosed
            del waiting[-2 * unclosed :]
            b_low, b_high, b_start, b_done = low, high, start, done
            low, high, start, end, unclosed, done, part_done = stack[-7:]
            del stack[-7:]
        slots[at + 2] = closing
    stack += low, high, start, end, unclosed, done, part_done
    for tile in range(0, len(stack), 7):
        if stack[tile + 4]:
            low, high, start, end, unclosed = stack[tile : tile + 5]
            slots[start + 4 * (high - low) + 2] += end * unclosed
    return _joined(slots, aside)


def _set_aside(slots: list[str], at: int, aside: _Aside) -> None:
    aside.setdefault(at, []).append(slots[at])
    slots[at] = ""


def _joined(slots: list[str], aside: _Aside) -> str:
    for at, runs in aside.items():
        runs.append(slots[at])
        slots[at] = "".join(reversed(runs))
    return "".join(slots)
