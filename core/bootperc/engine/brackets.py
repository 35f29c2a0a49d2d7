"""The final bracketings as text, straight from the entries, with no forest.

Each is built as a format string, with four slots for an entry: the brackets that open before it,
its place holder, the brackets that close after it, and a space.
"""

from collections.abc import Iterable, Iterator

from bootperc.choices import Algorithm
from bootperc.engine.merge_order import merge_order

_LONG = 400
"""A run of brackets past this is set aside, since adding one to it copies it all."""
_Aside = dict[int, list[str]]


def bracketings(values: tuple[int, ...]) -> Iterator[str]:
    """Left, right and sweep."""
    yield _stacked(values, "%d", "(", ")", "[", "]")[:-1] % values
    # Right merging is left merging read backwards.
    yield _stacked(values[::-1], "d%", "]", "[", ")", "(")[-2::-1] % values
    yield _by_gaps(values, merge_order(values, Algorithm.SWEEP))[:-1] % values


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


def _by_gaps(values: tuple[int, ...], gaps: Iterable[int]) -> str:
    slots, aside = ["", "%d", "", " "] * len(values), _Aside()
    # The entries of each meld, kept at both of its ends.
    sizes = [1] * len(values)
    for gap in gaps:
        start, end = gap - sizes[gap - 1], gap + sizes[gap] - 1
        sizes[start] = sizes[end] = size = end - start + 1
        start, end = 4 * start, 4 * end + 2
        if values[gap - 1] < values[gap]:
            slots[start], slots[end] = "(" + slots[start], slots[end] + ")"
        else:
            slots[start], slots[end] = "[" + slots[start], slots[end] + "]"
        if size > _LONG and len(slots[start]) + len(slots[end]) > _LONG:
            _set_aside(slots, start, aside)
            _set_aside(slots, end, aside)
    return _joined(slots, aside)


def _set_aside(slots: list[str], at: int, aside: _Aside) -> None:
    aside.setdefault(at, []).append(slots[at])
    slots[at] = ""


def _joined(slots: list[str], aside: _Aside) -> str:
    for at, runs in aside.items():
        runs.append(slots[at])
        slots[at] = "".join(runs if at % 4 else reversed(runs))
    return "".join(slots)
