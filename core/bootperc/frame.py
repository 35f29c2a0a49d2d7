"""Everything there is to show about one moment of a run."""

from dataclasses import dataclass

from bootperc.configuration import Configuration
from bootperc.history import Step
from bootperc.merging import Meld, Merging
from bootperc.permutation import Permutation


@dataclass(frozen=True, slots=True, eq=False)
class Frame:
    """An immutable snapshot, taken by `Run.frame`, that later steps leave alone."""

    number: int
    """The steps taken so far."""
    step: Step | None
    """The last of them."""
    configuration: Configuration
    previous: Configuration
    """The configuration before the last step."""
    merging: Merging
    merges: int
    """The merges of `merging` that are complete."""
    joined: Meld | None
    """The meld that a merge step made, in the algorithm in force at the time."""

    @property
    def permutation(self) -> Permutation:
        """The permutation being percolated."""
        return self.merging.permutation

    @property
    def finished(self) -> bool:
        """Whether no cell is mutable."""
        return self.merges == self.merging.total

    @property
    def bracketing(self) -> str:
        """The bracketing after the complete merges."""
        return self.merging.bracketing(self.merges)

    @property
    def last_meld(self) -> Meld | None:
        """The meld of the latest complete merge."""
        return self.merging.meld(self.merges) if self.merges else None

    def __repr__(self) -> str:
        return f"<Frame at step {self.number}, {self.merges} of {self.merging.total} merges>"
