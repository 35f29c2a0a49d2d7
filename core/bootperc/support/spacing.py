"""Picks a few evenly spaced items, where there are too many frames or cases to show them all."""


def evenly_spaced(total: int, most: int) -> list[int]:
    """Return the numbers from 0 to `total` − 1, or only `most` of them, spread evenly.

    The last number is always among them.

    >>> evenly_spaced(3, 5), evenly_spaced(10, 4), evenly_spaced(10, 1)
    ([0, 1, 2], [0, 3, 6, 9], [9])
    """
    shown = min(total, most)
    if shown == 1:
        return [total - 1]
    return [k * (total - 1) // (shown - 1) for k in range(shown)]
