"""Walks through the members of a class in lexicographic order, for the keys `N` and `P`.

The walk keeps to one size, and wraps round: the first member follows the last. The `Loader` calls
this module.
"""

from bisect import bisect_left
from functools import lru_cache

import bootperc
from bootperc import Permutation, PermutationClass
from bootperc.pages import wording
from bootperc_tui.state import class_counts

_NUMBERED_N = 8
"""Up to this size, a class is small enough to list whole, which gives each member its number."""
_COUNT_WIDTH = 24
"""The most characters that a count may take in a remark."""


def neighbour(pi: Permutation, kind: PermutationClass, direction: int) -> Permutation:
    """Return the member after `pi` (direction 1) or before it (direction -1).

    `pi` itself need not be in the class.
    """
    if direction > 0:
        return bootperc.next_member(pi, kind) or _first_member(pi.n, kind)
    return bootperc.previous_member(pi, kind) or _last_member(pi.n, kind)


def describe_position(member: Permutation, kind: PermutationClass) -> str:
    """Return a remark on which member this is, and of how many, as far as that is quick to find."""
    if member.n <= _NUMBERED_N:
        members = _all_members(member.n, kind)
        number = bisect_left(members, member) + 1
        return f"Member {number:,} of {len(members):,} in '{kind}'."
    counts = class_counts.if_known(member.n)
    if counts and kind in counts:
        total = wording.number_to_fit(counts[kind].digits, _COUNT_WIDTH)
        return f"One of the {total} members of '{kind}'."
    return f"A member of '{kind}'."


def _first_member(n: int, kind: PermutationClass) -> Permutation:
    return next(bootperc.members(n, kind))


def _last_member(n: int, kind: PermutationClass) -> Permutation:
    """Return the last member, searching back from the last permutation of all, n … 2 1."""
    decreasing = Permutation(range(n, 0, -1))
    if decreasing.belongs_to(kind):
        return decreasing
    last = bootperc.previous_member(decreasing, kind)
    if last is None:
        # The class has no members of this size. Asking for its first raises the right error.
        return _first_member(n, kind)
    return last


@lru_cache(maxsize=2)
def _all_members(n: int, kind: PermutationClass) -> list[Permutation]:
    return list(bootperc.members(n, kind))
