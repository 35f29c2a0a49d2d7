"""A `Frame` holds everything there is to show about one moment of a run.

`Run.frame` makes it. The figures, the pages and the explorer draw from it.
"""

from dataclasses import dataclass

from bootperc.configuration import Configuration
from bootperc.history import Step
from bootperc.merging import Meld, Merging
from bootperc.permutation import Permutation


@dataclass(frozen=True, slots=True, eq=False)
class Frame:
    """A snapshot of one moment of a run, with the step that led to it.

    Get one from `Run.frame` or `Run.frames`. It stays the same when the run moves on.

    Attributes:
        number: How many steps had been taken, so 0 at the start.
        step: The last of those steps, or None at the start.
        configuration: The cells at this moment.
        previous: The cells before the last step. At the start, the same as `configuration`.
        merging: All the merges of the run, complete or not.
        merges: How many merges of `merging` are complete, as in `Run.merges`.
        joined: If the last step was a merge, the meld that it made, and otherwise None. The meld
            belongs to the algorithm that the run had when it took the step. So after a change of
            algorithm it may not be a meld of `merging`.

    >>> from bootperc import Run
    >>> run = Run([1, 3, 2, 4])
    >>> step = run.merge()
    >>> frame = run.frame()
    >>> step = run.percolate()
    >>> frame
    <Frame at step 1, 1 of 3 merges>
    >>> frame.bracketing, frame.joined, frame.finished
    ('1 [3 2] 4', <Meld [3 2]>, False)
    """

    number: int
    step: Step | None
    configuration: Configuration
    previous: Configuration
    merging: Merging
    merges: int
    joined: Meld | None

    @property
    def permutation(self) -> Permutation:
        """The permutation being percolated."""
        return self.merging.permutation

    @property
    def finished(self) -> bool:
        """Whether percolation is over, so that no cell is mutable."""
        return self.merges == self.merging.total

    @property
    def bracketing(self) -> str:
        """The bracketing after the complete merges, such as '1 [3 2] 4'."""
        return self.merging.bracketing(self.merges)

    @property
    def last_meld(self) -> Meld | None:
        """The meld made by the latest complete merge, or None if no merge is complete.

        Unlike `joined`, it does not depend on the kind of the last step.
        """
        if self.merges == 0:
            return None
        return self.merging.meld(self.merges)

    def __repr__(self) -> str:
        return f"<Frame at step {self.number}, {self.merges} of {self.merging.total} merges>"
