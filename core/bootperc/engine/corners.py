"""The rounds of a tile's four corners, which are all that later merges need to know of it."""

from collections.abc import Sequence

from bootperc.engine.forest import Forest
from bootperc.limits import Progress, no_progress


def rounds_and_depth(values: Sequence[int]) -> tuple[int, int]:
    """The number of rounds, in one pass of left merging, and the depth of its tree on the way.

    A merge keeps each tile's far corner and makes two new ones. A new corner waits for the
    corner in line with it on either tile, and for the two corners that touch.
    """
    stack: list[tuple[int, int, int, int, int, int, int]] = []
    # The tile on top of the stack stays in variables. The first is a sentinel.
    low = high = -1
    nw = ne = sw = se = depth = latest = deepest = 0
    for value in values:
        if value - 1 != high and value + 1 != low:
            stack.append((low, high, nw, ne, sw, se, depth))
            low = high = value
            nw = ne = sw = se = depth = 0
            continue
        a_low, a_high, a_nw, a_ne, a_sw, a_se = low, high, nw, ne, sw, se
        low = high = value
        nw = ne = sw = se = 0
        depth += 1
        while True:
            a, b = a_high - a_low + 1, high - low + 1
            # Conditions, not `max`, whose call would double the time.
            if a_high < low:
                near = (a_ne if a_ne > sw else sw) + a + b - 1
                nw, a_nw, se, a_se = nw + a, a_nw + b, se + a, a_se + b
                nw = nw if nw > a_nw else a_nw
                se = se if se > a_se else a_se
                nw, se = nw if nw > near else near, se if se > near else near
                low, sw, last = a_low, a_sw, nw if nw > se else se
            else:
                near = (a_se if a_se > nw else nw) + a + b - 1
                ne, a_ne, sw, a_sw = ne + a, a_ne + b, sw + a, a_sw + b
                ne = ne if ne > a_ne else a_ne
                sw = sw if sw > a_sw else a_sw
                ne, sw = ne if ne > near else near, sw if sw > near else near
                high, nw, last = a_high, a_nw, ne if ne > sw else sw
            if last > latest:
                latest = last
            if stack[-1][1] + 1 != low and stack[-1][0] - 1 != high:
                break
            a_low, a_high, a_nw, a_ne, a_sw, a_se, a_depth = stack.pop()
            depth = (depth if depth > a_depth else a_depth) + 1
        if depth > deepest:
            deepest = depth
    return latest, deepest


def corner_rounds(
    forest: Forest,
    stop: int,
    progress: Progress = no_progress,
    earliest: Sequence[Sequence[int]] = (),
) -> tuple[list[int], ...]:
    """For the nodes before `stop`, the rounds of nw, ne, sw and se.

    `earliest`, in the same form, has rounds before which a merge's new corners cannot mutate.
    """
    n, size, top = forest.n, forest.size, forest.top
    nw, ne, sw, se = corners = tuple(map(list, earliest or [[0] * stop] * 4))
    # A rising merge is a falling one upside down.
    upside_down = sw, se, nw, ne
    for node, a, b in zip(range(n, stop), forest.left[n:], forest.right[n:], strict=False):
        if not node & 0xFFF:
            progress((node - n) / (stop - n))
        nw, ne, sw, se = upside_down if top[a] > top[b] else corners
        p, q = size[a], size[b]
        near = (se[a] if se[a] > nw[b] else nw[b]) + p + q - 1
        nw[node], se[node] = nw[a], se[b]
        ne[node] = max(near, ne[a] + q, ne[b] + p, ne[node])
        sw[node] = max(near, sw[a] + q, sw[b] + p, sw[node])
    return corners
