"""The cache of the mergings that one run needs.

A run has a merging for each algorithm, and each merge that is chosen by hand leads to another.
The order of the merges in any of them is:

1. the merges up to and including the last one that was chosen by hand;
2. the rest of the written bracketing, if the run has one (`bracketed` makes such a run);
3. whatever is left, in the order of the algorithm.
"""

from collections.abc import Sequence
from typing import Any

from bootperc.choices import Algorithm
from bootperc.engine.forest import Forest
from bootperc.engine.merge_order import with_gaps_first
from bootperc.engine.step_log import ChosenMerge
from bootperc.merging import Merging, forest_of, merging_with_gaps_first
from bootperc.permutation import Permutation

_KEPT_AFTER_CHOICES = 3
"""How many mergings with chosen merges are kept: enough to undo a chosen merge and redo it.

Each takes O(n) memory.
"""

_OLD_TO_NEW_ATTRIBUTES = {
    "written": "written_gaps",
    "_unforked": "_without_choices",
    "_forked": "_after_choices",
}


class MergingCache:
    """Builds the mergings of a run when they are first needed, and keeps the recent ones.

    `written_gaps` are the gaps that a written bracketing closes, in order; gap g lies between
    columns g and g + 1. The copies of a run share one cache, even in different threads.
    """

    def __init__(self, permutation: Permutation, written_gaps: Sequence[int] = ()) -> None:
        self.written_gaps = written_gaps
        self._permutation = permutation
        self._without_choices: dict[Algorithm, Merging] = {}
        # The key has only the last chosen merge, which determines those before it. The
        # dictionary is in order of use, with the most recent last.
        self._after_choices: dict[tuple[Algorithm, ChosenMerge], Merging] = {}

    def merging(self, algorithm: Algorithm, chosen_merges: Sequence[ChosenMerge] = ()) -> Merging:
        """Return the merging in which the algorithm goes on from these chosen merges."""
        if algorithm not in self._without_choices:
            plain = Merging(self._permutation, algorithm)
            self._without_choices[algorithm] = merging_with_gaps_first(plain, self.written_gaps)
        if not chosen_merges:
            return self._without_choices[algorithm]
        return self._merging_after_choices(algorithm, chosen_merges)

    def forest(self, algorithm: Algorithm, chosen_merges: Sequence[ChosenMerge]) -> Forest:
        """Return the forest of the merging that `merging` returns."""
        return forest_of(self.merging(algorithm, chosen_merges))

    def _merging_after_choices(
        self, algorithm: Algorithm, chosen_merges: Sequence[ChosenMerge]
    ) -> Merging:
        key = (algorithm, chosen_merges[-1])
        # Taking it out and putting it back makes it the most recent.
        merging = self._after_choices.pop(key, None)
        if merging is None:
            closed_gaps = [gap for chosen in chosen_merges for gap in chosen.gaps]
            first_gaps = with_gaps_first(closed_gaps, self.written_gaps)
            merging = merging_with_gaps_first(self._without_choices[algorithm], first_gaps)
        self._after_choices[key] = merging

        for stale_key in list(self._after_choices)[:-_KEPT_AFTER_CHOICES]:
            self._after_choices.pop(stale_key, None)  # another thread may have removed it
        return merging

    def __setstate__(self, attributes: dict[str, Any]) -> None:
        """Load a pickle. An old one has other names for some attributes."""
        for name, value in attributes.items():
            setattr(self, _OLD_TO_NEW_ATTRIBUTES.get(name, name), value)
