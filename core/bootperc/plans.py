"""The mergings of one run. Each merge that is chosen by hand starts another."""

from collections.abc import Sequence

from bootperc.choices import Algorithm
from bootperc.engine.merge_order import brought_forward
from bootperc.engine.step_log import Fork
from bootperc.merging import Merging, merging_after
from bootperc.permutation import Permutation

_KEPT = 5
"""Enough for the three algorithms, and to step back over a choice."""


class Plans:
    """A run's copies share this. `written` are the gaps of a bracketing that it follows."""

    def __init__(self, permutation: Permutation, written: Sequence[int] = ()) -> None:
        self._permutation, self.written = permutation, written
        self._made: dict[tuple[Algorithm, Fork | None], Merging] = {}

    def merging(self, algorithm: Algorithm, forks: Sequence[Fork]) -> Merging:
        key = algorithm, forks[-1] if forks else None
        if (found := self._made.pop(key, None)) is None:
            opening = brought_forward([gap for fork in forks for gap in fork.gaps], self.written)
            found = merging_after(self._permutation, algorithm, opening)
        self._made[key] = found
        for old in list(self._made)[:-_KEPT]:
            self._made.pop(old, None)
        return found
