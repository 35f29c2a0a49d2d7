"""What the reader returns or raises."""

from dataclasses import dataclass

from bootperc.errors import PermutationError
from bootperc.permutation import Permutation


@dataclass(frozen=True, slots=True)
class Reading:
    """A permutation, with a short note for each choice that was made in reading it."""

    permutation: Permutation
    notes: tuple[str, ...] = ()

    def noting(self, note: str) -> "Reading":
        """The same reading with another note in front."""
        return Reading(self.permutation, (note, *self.notes))


class GapError(PermutationError):
    """Distinct numbers with gaps. `reduced` is what `reduce=True` would have given."""

    def __init__(self, fault: str, reduced: Permutation, hint: str = "") -> None:
        self.fault, self.reduced = fault, reduced
        way_out = f"With --reduce it is read as its reduced form, {brief(reduced)}."
        super().__init__(" ".join(filter(None, (fault, hint, way_out))))


class AmbiguityError(PermutationError):
    """Round groups that are one permutation as cycles and another in one-line notation."""

    def __init__(self, what: str, one_line: Permutation, cycles: Permutation) -> None:
        self.one_line, self.cycles = one_line, cycles
        self.fault = f"This is either {what} of {brief(one_line)} or the cycles of {brief(cycles)}."
        super().__init__(f"{self.fault} Choose with --notation one-line or --notation cycles.")


def brief(permutation: Permutation) -> str:
    """The permutation, cut short if it would not fit in a message."""
    if permutation.n <= 12:
        return str(permutation)
    return " ".join(map(str, permutation[:6])) + f" … (n = {permutation.n:,})"
