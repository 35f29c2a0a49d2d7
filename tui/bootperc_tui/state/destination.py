"""Reads what the user types at a "Go to" prompt, in the explorer or in the proof viewer.

Both prompts take a number with an optional prefix. Case, spaces and commas are ignored.
"""

import re
from typing import NamedTuple

from bootperc import BootpercError, StepKind

# The patterns match a text from which the spaces and commas have been removed. A number has at most
# 15 digits, which is more than any run needs.
_IN_A_RUN = re.compile(r"(?P<prefix>m|merge|r|round|step)?(?P<number>[0-9]{1,15})(?P<percent>%)?")
"""Matches "12", "step12", "m12", "round12", "50%" and "m50%"."""
_IN_A_PROOF = re.compile(r"(?:(?P<size_prefix>n=?)|step)?(?P<number>[0-9]{1,15})")
"""Matches "3" and "step3" for a step, and "n12" and "n=12" for a size."""

_UNIT_OF_PREFIX = {
    "m": StepKind.MERGE,
    "merge": StepKind.MERGE,
    "r": StepKind.ROUND,
    "round": StepKind.ROUND,
}


class RunDestination(NamedTuple):
    """A place in a run, as the user typed it."""

    number: int
    unit: StepKind | None
    """MERGE or ROUND if the user named one of those, and otherwise None."""
    is_percentage: bool

    def amount(self, total: int) -> int:
        """Return how many units from the start it is, in a run that has `total` of them."""
        if self.is_percentage:
            return round(total * self.number / 100)
        return self.number


class ProofDestination(NamedTuple):
    """A step of an argument, counting from 1, or a size n to show the argument at."""

    number: int
    is_size: bool


def read_run_destination(text: str) -> RunDestination:
    """Read a text such as "12", "m 12", "r 12" or "50%". Raise `BootpercError` for any other."""
    match = _IN_A_RUN.fullmatch(_normalised(text))
    if not match:
        raise BootpercError(
            "Type a number, with m or r before it for a merge or a round, or % after it."
        )
    return RunDestination(
        number=int(match["number"]),
        unit=_UNIT_OF_PREFIX.get(match["prefix"]),
        is_percentage=match["percent"] is not None,
    )


def read_proof_destination(text: str) -> ProofDestination:
    """Read a text such as "3" or "n 12". Raise `BootpercError` for any other."""
    match = _IN_A_PROOF.fullmatch(_normalised(text))
    if not match:
        raise BootpercError("Type a number, with n before it for a size.")
    return ProofDestination(int(match["number"]), is_size=match["size_prefix"] is not None)


def _normalised(text: str) -> str:
    """Return the text in lower case, without white space or commas."""
    return re.sub(r"[\s,]", "", text.lower())
