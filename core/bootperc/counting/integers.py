"""Arithmetic on very large integers: their type, their digits, and linear recurrences.

gmpy2 multiplies large numbers much faster than Python does, but it takes time to load. So it is
imported only when the numbers are large.
"""

from collections.abc import Callable, Sequence
from operator import mul
from typing import SupportsIndex, TypeAlias, cast

from bootperc.errors import checked_integer
from bootperc.limits import Progress

_LARGEST_N_WITHOUT_GMPY2 = 100
_BITS_FOR_EACH_ENTRY = 16
"""About how many bits a count gains for each entry, when n is large."""
_STEPS_IN_A_LEAF = 64
"""`run_recurrence` multiplies up to this many steps one after another."""

_Matrix: TypeAlias = list[list[int]]


def integer_type(n: int) -> Callable[[int], int]:
    """Return the type in which to count permutations of size n: `int`, or gmpy2's `mpz`.

    Convert a result back with `int` before it reaches a user.
    """
    if n <= _LARGEST_N_WITHOUT_GMPY2:
        return int
    import gmpy2

    return cast("Callable[[int], int]", gmpy2.mpz)


def decimal(number: SupportsIndex) -> str:
    """Return all the digits of an integer, however many. Python's `str` refuses past 4,300.

    >>> len(decimal(10**5000))
    5001
    """
    number = checked_integer(number, "The number")
    integer = integer_type(number.bit_length() // _BITS_FOR_EACH_ENTRY)
    return str(integer(number))


def run_recurrence(
    weights: Callable[[int], Sequence[int]],
    newest_first: Sequence[int],
    steps: range,
    progress: Progress,
) -> int:
    """Return the last term of the recurrence x_k = w_1 · x_(k−1) + ... + w_r · x_(k−r).

    k runs through `steps`, and `weights(k)` returns w_1 to w_r. `newest_first` holds the r terms
    before the first step.

    One step multiplies the column of the latest r terms by an r × r matrix. Those matrices are
    multiplied in a balanced tree ("binary splitting"). The large products are then few, and have
    factors of equal size, which is where fast multiplication pays.

    >>> from bootperc.limits import no_progress
    >>> run_recurrence(lambda k: (1, 1), (1, 1), range(3, 11), no_progress)  # Fibonacci's F_10
    55
    """
    integer = integer_type(steps.stop)

    def product(span: range) -> _Matrix:
        """Return the matrix of some consecutive steps. This recurses only log n deep."""
        if len(span) > _STEPS_IN_A_LEAF:
            middle = len(span) // 2
            earlier = product(span[:middle])
            later = product(span[middle:])
            return _matrix_product(later, earlier)

        progress((span.start - steps.start) / len(steps))
        matrix = _matrix_of_steps([weights(k) for k in span], integer)
        if span.start == steps.start:
            # Starting from the first terms leaves one column to carry along, in place of r.
            return _matrix_product(matrix, [[term] for term in newest_first])
        return matrix

    last_terms = product(steps)
    return last_terms[0][0]


def _matrix_product(left: _Matrix, right: _Matrix) -> _Matrix:
    cols = list(zip(*right, strict=True))
    return [[sum(map(mul, row, col)) for col in cols] for row in left]


def _matrix_of_steps(step_weights: list[Sequence[int]], integer: Callable[[int], int]) -> _Matrix:
    """Return the matrix of a few steps, given the weights of each.

    A step puts a weighted sum of the rows on top, and drops the bottom row. To make that one sum
    of integers, each row is packed into a single integer, with a slot of bits for each entry.
    """
    order = len(step_weights[0])
    # A step multiplies the largest entry by at most the sum of the absolute values of its weights.
    # One more bit is for the sign.
    slot_bits = 1 + sum(sum(map(abs, weights)).bit_length() for weights in step_weights)
    shifts = range(0, order * slot_bits, slot_bits)

    rows = [integer(1) << shift for shift in shifts]  # the identity matrix
    for weights in step_weights:
        rows = [sum(map(mul, weights, rows)), *rows[:-1]]

    # A negative entry borrows from the next slot. Adding half a slot to every entry makes them
    # all positive, so that the slots can be cut apart.
    half_slot = 1 << (slot_bits - 1)
    slot_mask = (1 << slot_bits) - 1
    bias = sum(half_slot << shift for shift in shifts)
    matrix = []
    for row in rows:
        biased = row + bias
        matrix.append([((biased >> shift) & slot_mask) - half_slot for shift in shifts])
    return matrix
