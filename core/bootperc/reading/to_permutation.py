"""Numbers to a permutation, in each notation."""

from collections.abc import Callable, Sequence

from bootperc import limits
from bootperc.engine.entries import TOO_LONG, first_fault
from bootperc.errors import LimitError, PermutationError
from bootperc.permutation import Permutation, trusted
from bootperc.reading.result import GapError, Reading

_SHIFTED = "Read as counting from 0, so 1 was added to each entry."
_ALL_ZERO_OR_ONE = "A permutation matrix has one 1 in each row and column."


def is_arrangement(values: Sequence[int]) -> bool:
    """Whether the values are exactly 1, ..., n or 0, ..., n − 1 in some order."""
    low = min(values)
    return low in (0, 1) and max(values) - low + 1 == len(values) == len(set(values))


def one_line(values: Sequence[int], reduce: bool, place: Callable[[int], str] = str) -> Reading:
    """The values as they stand."""
    if len(values) > limits.PERMUTATION:
        raise LimitError(TOO_LONG)
    if is_arrangement(values):
        if min(values) == 0:
            return Reading(trusted([value + 1 for value in values]), (_SHIFTED,))
        return Reading(trusted(values))
    fault = first_fault(values, base=int(min(values) != 0), gaps=reduce, place=place)
    if len(set(values)) < len(values):
        raise PermutationError(f"{fault} Each value must appear once.")
    if reduce:
        return Reading(Permutation.reduced(values), ("Read as its reduced form.",))
    raise GapError(fault, Permutation.reduced(values))


def cycles(groups: Sequence[Sequence[int]], *, base: int | None = None, size: int = 0) -> Reading:
    """Disjoint cycles. Values that they leave out are fixed, and the largest gives n."""
    values = [value for group in groups for value in group]
    if min(values) < 0:
        raise PermutationError("Cycles cannot hold a negative number.")
    if len(set(values)) < len(values):
        raise PermutationError(f"{first_fault(values, gaps=True)} Cycles must be disjoint.")
    shift = 1 - (min(*values, 1) if base is None else base)
    n = max(max(values) + shift, size)
    limits.check_size(n, limits.PERMUTATION, "a permutation")
    images = list(range(n + 1))
    for group in groups:
        for at, value in enumerate(group):
            images[group[at - 1] + shift] = value + shift
    return Reading(trusted(images[1:]), ("Read as cycles.", _SHIFTED)[: 1 + shift])


def matrix(rows: Sequence[str]) -> Reading:
    """Rows of 0 and 1, read as the graph of the permutation."""
    n = len(rows)
    limits.check_size(n, limits.MATRIX_INPUT, "a matrix given as text")
    values = [0] * n
    for number, row in enumerate(rows, 1):
        if len(row) != n:
            raise PermutationError(
                f"The matrix has {n} rows, but row {number} has {len(row)} entries. "
                "It must be square."
            )
        ones = row.count("1")
        if ones != 1:
            amount = {0: "no 1", 2: "two ones"}.get(ones, f"{ones} ones")
            raise PermutationError(f"In the matrix, row {number} has {amount}. {_ALL_ZERO_OR_ONE}")
        col = row.index("1")
        if values[col]:
            raise PermutationError(
                f"In the matrix, column {col + 1} has two ones, in rows "
                f"{n + 1 - values[col]} and {number}. {_ALL_ZERO_OR_ONE}"
            )
        values[col] = n + 1 - number
    return Reading(trusted(values), ("Read as a matrix, as it looks: the graph of π.",))
