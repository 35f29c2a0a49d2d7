"""The final bracketings as text, straight from the entries, with no forest.

Each is built as a format string, with four slots for an entry: the brackets that open before it,
its place holder, the brackets that close after it, and a space.
"""

from collections.abc import Iterator

from bootperc.engine.merge_order import touching

_LONG = 400
"""A run of brackets past this is set aside, since adding one to it copies it all."""
_Aside = dict[int, list[str]]


def bracketings(values: tuple[int, ...]) -> Iterator[str]:
    """Left, right and sweep."""
    yield _stacked(values, "%d", "(", ")", "[", "]")[:-1] % values
    # Right merging is left merging read backwards.
    yield _stacked(values[::-1], "d%", "]", "[", ")", "(")[-2::-1] % values
    yield _swept(values)[:-1] % values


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
    """The sweep of `merge_order`, with its brackets written as it goes."""
    slots, aside = ["", "%d", "", " "] * len(values), _Aside()
    # A meld's values are kept at its first column, and each end column names the other.
    lows = [-1, *values, -1]
    highs, other_end, closed = lows.copy(), list(range(len(lows))), bytearray(len(lows))
    pending = touching(values)
    while pending:
        revisit = []
        for gap in pending:
            if closed[gap]:
                continue
            start, opening = other_end[gap], ""
            low, high = lows[start], highs[start]
            while True:
                if lows[after := gap + 1] == high + 1:
                    high, closing = highs[after], ")"
                    opening += "("
                elif highs[after] == low - 1:
                    low, closing = lows[after], "]"
                    opening += "["
                else:
                    break
                closed[gap], gap = 1, other_end[after]
                at = 4 * gap - 2
                slots[at] = closing = slots[at] + closing
                if len(closing) > _LONG:
                    _set_aside(slots, at, aside)
            if opening:
                lows[start], highs[start], other_end[start], other_end[gap] = low, high, gap, start
                at = 4 * start - 4
                slots[at] = opening = opening[::-1] + slots[at]
                if len(opening) > _LONG:
                    _set_aside(slots, at, aside)
                if start > 1:
                    revisit.append(start - 1)
        pending = revisit
    return _joined(slots, aside)


def _set_aside(slots: list[str], at: int, aside: _Aside) -> None:
    aside.setdefault(at, []).append(slots[at])
    slots[at] = ""


def _joined(slots: list[str], aside: _Aside) -> str:
    for at, runs in aside.items():
        runs.append(slots[at])
        slots[at] = "".join(runs if at % 4 else reversed(runs))
    return "".join(slots)
