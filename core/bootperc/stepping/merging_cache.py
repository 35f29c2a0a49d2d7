"""The mergings of one run. Each merge that is chosen by hand starts another."""

import sys
from collections.abc import Sequence

from bootperc.choices import Algorithm
from bootperc.engine.forest import Forest
from bootperc.engine.merge_order import brought_forward
from bootperc.engine.step_log import Fork
from bootperc.merging import Merging, forest_of, opened_with
from bootperc.permutation import Permutation

_KEPT = 3
"""Enough to step back over a choice, and on again."""


class MergingCache:
    """A run's copies share this. `written` are the gaps of a bracketing that it follows."""

    def __init__(self, permutation: Permutation, written: Sequence[int] = ()) -> None:
        self._permutation, self.written = permutation, written
        self._unforked: dict[Algorithm, Merging] = {}
        self._forked: dict[tuple[Algorithm, Fork], Merging] = {}

    def merging(self, algorithm: Algorithm, forks: Sequence[Fork] = ()) -> Merging:
        if algorithm not in self._unforked:
            self._unforked[algorithm] = opened_with(
                Merging(self._permutation, algorithm), self.written
            )
        if not forks:
            return self._unforked[algorithm]
        if (found := self._forked.pop(key := (algorithm, forks[-1]), None)) is None:
            opening = brought_forward([gap for fork in forks for gap in fork.gaps], self.written)
            found = opened_with(self._unforked[algorithm], opening)
        self._forked[key] = found
        for old in list(self._forked)[:-_KEPT]:
            self._forked.pop(old, None)
        return found

    def forest(self, algorithm: Algorithm, forks: Sequence[Fork]) -> Forest:
        """Return the forest of that merging."""
        return forest_of(self.merging(algorithm, forks))


# A `Run` that 0.2.0 pickled names this class as `bootperc.plans.Plans`.
Plans = MergingCache
sys.modules["bootperc.plans"] = sys.modules[__name__]
