"""Big integers. gmpy2 is imported only when the numbers are large enough to repay its load."""

from collections.abc import Callable, Sequence
from typing import cast

from bootperc.limits import Progress

_SMALL_N = 100


def integer_type(n: int) -> Callable[[int], int]:
    """The type to compute in for counts of size n. Convert results back with `int`."""
    if n <= _SMALL_N:
        return int
    import gmpy2

    return cast("Callable[[int], int]", gmpy2.mpz)


def decimal(number: int) -> str:
    """All the digits of an integer, however many. Python's `str` refuses past 4,300.

    >>> len(decimal(10**5000))
    5001
    """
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
    big, order = integer_type(steps.stop), len(latest)

    def walk(rows: list[list[int]], span: range) -> list[list[int]]:
        for k in span:
            factors = weights(k)
            newest = [sum(map(int.__mul__, factors, col)) for col in zip(*rows, strict=True)]
            rows = [newest, *rows[:-1]]
        progress((span.stop - steps.start) / max(len(steps), 1))
        return [list(map(big, row)) for row in rows]

    def product(span: range, first: bool) -> list[list[int]]:
        """The matrix of some steps; the very first ones are applied to `latest` at once."""
        if len(span) <= 64:  # so the depth here is log n
            identity = [[int(i == j) for j in range(order)] for i in range(order)]
            return walk([[term] for term in latest] if first else identity, span)
        early = product(span[: len(span) // 2], first)
        late = product(span[len(span) // 2 :], False)
        cols = list(zip(*early, strict=True))
        return [[sum(a * b for a, b in zip(r, c, strict=True)) for c in cols] for r in late]

    return product(steps, True)[0][0]
