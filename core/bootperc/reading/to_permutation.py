"""Makes a reading from the numbers that a form has found, or says what is wrong with them.

This is the last step of reading. The numbers are one-line notation, cycles or a matrix.
"""

from collections.abc import Sequence

from bootperc import limits
from bootperc.engine.entries import TOO_MANY_ENTRIES_MESSAGE, first_fault
from bootperc.errors import LimitError, PermutationError
from bootperc.permutation import Permutation, unchecked_permutation
from bootperc.reading.result import REDUCED_NOTE, GapError, Reading
from bootperc.reading.tokens import PlaceNamer

_FROM_ZERO_NOTE = "Read as counting from 0, so 1 was added to each entry."
_MATRIX_RULE = "A permutation matrix has one 1 in each row and column."


def is_arrangement(values: Sequence[int]) -> bool:
    """Tell whether the values are exactly 1, ..., n or 0, ..., n − 1, in some order."""
    n = len(values)
    least = min(values)
    return least in (0, 1) and max(values) == least + n - 1 and len(set(values)) == n


def from_one_line(values: Sequence[int], reduce: bool, name_place: PlaceNamer = str) -> Reading:
    """Read the values as π(1), π(2), ..., counting from 1 or from 0.

    A repeat is refused. So are distinct values such as 2 7 5, unless `reduce` is set.

    >>> from_one_line([1, 2, 0], reduce=False).permutation
    Permutation([2, 3, 1])
    """
    if len(values) > limits.PERMUTATION:
        raise LimitError(TOO_MANY_ENTRIES_MESSAGE)
    if is_arrangement(values):
        if min(values) == 0:
            return Reading(
                unchecked_permutation([value + 1 for value in values]), (_FROM_ZERO_NOTE,)
            )
        return Reading(unchecked_permutation(values))
    base = 0 if min(values) == 0 else 1
    fault = first_fault(values, base=base, allow_missing=reduce, place=name_place)
    if len(set(values)) < len(values):
        raise PermutationError(f"{fault} Each value must appear once.")
    if reduce:
        return Reading(Permutation.reduced(values), (REDUCED_NOTE,))
    raise GapError(fault, Permutation.reduced(values))


def from_cycles(
    cycles: Sequence[Sequence[int]], *, counts_from_zero: bool = False, stated_size: int = 0
) -> Reading:
    """Read disjoint cycles. Any value that they leave out is a fixed point.

    The values count from 0 if one of them is 0, or if `counts_from_zero` says so. The largest value
    gives n, unless `stated_size` is larger.

    >>> from_cycles([[1, 2, 4]], stated_size=5).permutation
    Permutation([2, 4, 3, 1, 5])
    """
    values = [value for cycle in cycles for value in cycle]
    least = min(values)
    if least < 0:
        raise PermutationError("Cycles cannot hold a negative number.")
    if len(set(values)) < len(values):
        raise PermutationError(
            f"{first_fault(values, allow_missing=True)} Cycles must be disjoint."
        )
    notes = ["Read as cycles."]
    shift = 0
    if counts_from_zero or least == 0:
        notes.append(_FROM_ZERO_NOTE)
        shift = 1
    n = max(max(values) + shift, stated_size)
    limits.check_size(n, limits.PERMUTATION, "a permutation")
    images = list(range(n + 1))  # images[k] is π(k), and images[0] is not used
    for cycle in cycles:
        previous = cycle[-1]
        for value in cycle:
            images[previous + shift] = value + shift
            previous = value
    return Reading(unchecked_permutation(images[1:]), tuple(notes))


def from_matrix(rows: Sequence[str]) -> Reading:
    """Read rows of "0" and "1" as the graph of π: the value 1 is the bottom row, and n the top.

    >>> from_matrix(["001", "100", "010"]).permutation
    Permutation([2, 1, 3])
    """
    n = len(rows)
    limits.check_size(n, limits.MATRIX_INPUT, "a matrix given as text")
    row_of_col: dict[int, int] = {}  # both count from 1, and the rows from the top
    for row, digits in enumerate(rows, 1):
        _check_matrix_row(row, digits, n)
        col = digits.index("1") + 1
        if col in row_of_col:
            raise PermutationError(
                f"In the matrix, column {col} has two ones, in rows "
                f"{row_of_col[col]} and {row}. {_MATRIX_RULE}"
            )
        row_of_col[col] = row
    values = [n + 1 - row_of_col[col] for col in range(1, n + 1)]
    return Reading(
        unchecked_permutation(values), ("Read as a matrix, as it looks: the graph of π.",)
    )


def _check_matrix_row(row: int, digits: str, n: int) -> None:
    """Refuse a row unless it has n digits, of which exactly one is 1."""
    if len(digits) != n:
        raise PermutationError(
            f"The matrix has {n} rows, but row {row} has {len(digits)} entries. It must be square."
        )
    ones = digits.count("1")
    if ones != 1:
        amount = {0: "no 1", 2: "two ones"}.get(ones, f"{ones} ones")
        raise PermutationError(f"In the matrix, row {row} has {amount}. {_MATRIX_RULE}")
