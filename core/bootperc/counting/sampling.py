"""Draws exactly uniform random members of each class.

The full classes are drawn as trees: see `schroeder_trees`. The other classes are large, so a
shuffle is repeated until it gives a member.

A seed must give the same permutation in every release. So the order in which this module and
`schroeder_trees` draw their random numbers must never change.
"""

import random
from collections.abc import Iterator
from typing import SupportsIndex

from bootperc import limits
from bootperc.choices import PermutationClass
from bootperc.counting.schroeder_trees import random_full_permutation
from bootperc.errors import EmptyClassError, checked_integer
from bootperc.permutation import Permutation, unchecked_permutation


def sample(
    n: SupportsIndex, kind: PermutationClass | str = "any", seed: SupportsIndex | None = None
) -> Permutation:
    """Return one uniformly random member of size n of a class.

    `kind` names a `PermutationClass`. The same `seed` always gives the same member, and with no
    seed each call draws anew. n may be at most `limits.SAMPLES`. A class with no member of that
    size raises `EmptyClassError`.

    >>> sample(50, "no-growth", seed=1).is_no_growth
    True
    """
    return next(samples(n, kind, seed))


def samples(
    n: SupportsIndex, kind: PermutationClass | str = "any", seed: SupportsIndex | None = None
) -> Iterator[Permutation]:
    """Return an endless iterator over independent, uniformly random members of a class.

    `n`, `kind` and `seed` are as in `sample`, which returns the first of these.

    >>> from itertools import islice
    >>> [pi.is_full for pi in islice(samples(20, "full", seed=1), 3)]
    [True, True, True]
    """
    kind = PermutationClass(kind)
    size = check_class(n, kind, "sampling")
    rng = seeded_generator(seed)
    return iter(lambda: _draw(size, kind, rng), None)  # `_draw` never returns None


def seeded_generator(seed: SupportsIndex | None) -> random.Random:
    """Return the random number generator for a user's seed, or an unseeded one for None."""
    if seed is None:
        return random.Random()
    if not isinstance(seed, float):  # a float has always been accepted, so it must stay so
        seed = checked_integer(seed, "The seed")
    if seed >= 0:
        return random.Random(seed)
    # `Random` ignores the sign of an integer, so −1 and 1 would give the same members.
    return random.Random(f"{int(seed):x}")


def is_empty(n: int, kind: PermutationClass) -> bool:
    """Return whether a class has no member of size n."""
    return kind is PermutationClass.NO_GROWTH and n in (2, 3)


def check_class(n: SupportsIndex, kind: PermutationClass, what: str) -> int:
    """Return n as an `int`, or raise an error if it is past `limits.SAMPLES` or the class is empty.

    `what` names the work in the message, as in "sampling".
    """
    n = limits.check_size(n, limits.SAMPLES, what)
    if is_empty(n, kind):
        raise EmptyClassError(
            f"There is no no-growth permutation of size {n}: the class is empty. "
            "Try n = 1, or 4 and above."
        )
    return n


def _draw(n: int, kind: PermutationClass, rng: random.Random) -> Permutation:
    if kind is PermutationClass.FULL:
        root_rises = bool(rng.getrandbits(1))
        return random_full_permutation(n, root_rises, rng)
    if kind is PermutationClass.FULL_INDECOMPOSABLE:
        return random_full_permutation(n, root_rises=False, rng=rng)

    # Each other class holds at least a twelfth of all permutations, so few shuffles are needed.
    values = list(range(1, n + 1))
    while True:
        rng.shuffle(values)
        permutation = unchecked_permutation(values)
        if permutation.belongs_to(kind):
            return permutation
