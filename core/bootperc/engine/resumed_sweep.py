"""The rest of a sweep, after some merges that were chosen. Imported on first use, for NumPy.

A gap closes once the parts of its chain on either side are complete: in the same pass as the
left one, but a pass later than the right one. So its pass is 1 more than the most times that one
can turn into a right part, on the way down to any gap that is still open.
"""

from collections.abc import Sequence

import numpy as np

from bootperc.engine.forest import Forest
from bootperc.engine.wide_forest import Numbers, ends, window_maxima


def sweep_after(forest: Forest, opening: Sequence[int]) -> list[int]:
    """The whole order, going on from the last meld of the opening. Any forest of π will do."""
    n, arrays = forest.n, (forest.gaps, forest.top, forest.first, forest.size, forest.parent)
    gaps, top, first, size, parent = map(np.asarray, arrays)
    rises, own = np.append(top[gaps - 1] > top[gaps], False), np.arange(len(gaps), dtype=np.int32)
    up = parent[n:-1] - n
    chain = n + ends(np.where((up < len(gaps)) & (rises[up] == rises[:-1]), up, own))
    chain, gaps = np.divmod(np.sort(chain.astype(np.int64) * n + gaps), n)
    follows = np.append(False, chain[1:] == chain[:-1])
    start = np.where(follows, np.roll(gaps, 1), first[chain] - 1)
    stop = np.where(np.roll(follows, -1), np.roll(gaps, -1), first[chain] + size[chain] - 1)
    turns = np.cumsum(np.bincount(gaps + 1, minlength=n + 1) - np.bincount(stop, minlength=n + 1))
    # The present pass has gone by the gaps before the last meld.
    latest = (turns + 1 + (np.arange(n + 1) < opening[-1])).astype(np.int32)
    latest[np.asarray(opening)] = 0
    maxima, passes = np.array(window_maxima(latest)), np.zeros(n + 1, np.int64)

    def greatest(low: Numbers, high: Numbers) -> Numbers:
        power = np.frexp(np.maximum(high - low, 1))[1] - 1
        found = np.maximum(maxima[power, low], maxima[power, high - (1 << power)])
        return np.where(low < high, found, 0)

    passes[gaps] = (
        np.maximum(greatest(start + 1, gaps) - follows, greatest(gaps, stop)) - turns[gaps]
    )
    still_open = np.flatnonzero((passes > 0) & (latest > 0))
    return [*opening, *(np.sort(passes[still_open] * n + still_open) % n).tolist()]
