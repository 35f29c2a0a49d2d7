"""The rounds of a tile's four corners, which are all that later merges need to know of it."""

from collections.abc import Sequence


def last_round(values: Sequence[int]) -> int:
    """The number of rounds, in one pass of left merging.

    A merge keeps each tile's far corner and makes two new ones. A new corner waits for the
    corner in line with it on either tile, and for the two corners that touch.
    """
    stack: list[tuple[int, int, int, int, int, int]] = []
    # The tile on top of the stack stays in variables. The first is a sentinel.
    low = high = -1
    nw = ne = sw = se = latest = 0
    for value in values:
        if value - 1 != high and value + 1 != low:
            stack.append((low, high, nw, ne, sw, se))
            low = high = value
            nw = ne = sw = se = 0
            continue
        a_low, a_high, a_nw, a_ne, a_sw, a_se = low, high, nw, ne, sw, se
        low = high = value
        nw = ne = sw = se = 0
        while True:
            a, b = a_high - a_low + 1, high - low + 1
            if a_high < low:
                touching = max(a_ne, sw) + a + b - 1
                nw, se = max(touching, a_nw + b, nw + a), max(touching, a_se + b, se + a)
                low, sw, latest = a_low, a_sw, max(latest, nw, se)
            else:
                touching = max(a_se, nw) + a + b - 1
                ne, sw = max(touching, a_ne + b, ne + a), max(touching, a_sw + b, sw + a)
                high, nw, latest = a_high, a_nw, max(latest, ne, sw)
            if stack[-1][1] + 1 != low and stack[-1][0] - 1 != high:
                break
            a_low, a_high, a_nw, a_ne, a_sw, a_se = stack.pop()
    return latest
