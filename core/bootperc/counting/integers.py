"""Big integers. gmpy2 is imported only when the numbers are large enough to repay its load."""

from collections.abc import Callable, Sequence
from operator import mul
from typing import SupportsIndex, cast

from bootperc.errors import whole
from bootperc.limits import Progress

_SMALL_N = 100


def integer_type(n: int) -> Callable[[int], int]:
    """The type to compute in for counts of size n. Convert results back with `int`."""
    if n <= _SMALL_N:
        return int
    import gmpy2

    return cast("Callable[[int], int]", gmpy2.mpz)


def decimal(number: SupportsIndex) -> str:
    """All the digits of an integer, however many. Python's `str` refuses past 4,300.

    >>> len(decimal(10**5000))
    5001
    """
    number = whole(number, "The number")
    return str(integer_type(number.bit_length() // 16)(number))


def run_recurrence(
    weights: Callable[[int], Sequence[int]],
    latest: Sequence[int],
    steps: range,
    progress: Progress,
) -> int:
    """The last term of x_k = w_1 x_(k−1) + ... + w_r x_(k−r), where `weights(k)` gives the w.

    `latest` holds the r terms before `steps`, newest first. The steps are multiplied as
    matrices in a balanced tree, so the large products are few and of equal size.
    """
    big = integer_type(steps.stop)

    def product(span: range, first: bool) -> list[list[int]]:
        """The matrix of some steps; the very first ones are applied to `latest` at once."""
        if len(span) <= 64:  # so the depth here is log n
            progress((span.start - steps.start) / len(steps))
            matrix = _small_product([weights(k) for k in span], big)
            return _times(matrix, [[term] for term in latest]) if first else matrix
        early = product(span[: len(span) // 2], first)
        return _times(product(span[len(span) // 2 :], False), early)

    return product(steps, True)[0][0]


def _times(a: list[list[int]], b: list[list[int]]) -> list[list[int]]:
    cols = list(zip(*b, strict=True))
    return [[sum(map(mul, row, col)) for col in cols] for row in a]


def _small_product(steps: list[Sequence[int]], big: Callable[[int], int]) -> list[list[int]]:
    """The matrix of a few steps. Each row is packed into one integer, so a step is one sum."""
    order = len(steps[0])
    bits = 1 + sum(sum(map(abs, factors)).bit_length() for factors in steps)
    slots = range(0, order * bits, bits)
    rows = [big(1) << slot for slot in slots]
    for factors in steps:
        rows = [sum(map(mul, factors, rows)), *rows[:-1]]
    # Adding half a slot to each entry makes them all positive, so that they can be cut apart.
    half, mask = 1 << bits - 1, (1 << bits) - 1
    bias = sum(half << slot for slot in slots)
    return [[((row + bias) >> slot & mask) - half for slot in slots] for row in rows]
