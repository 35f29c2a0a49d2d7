"""Walking round a class in lexicographic order."""

from bisect import bisect_left
from functools import lru_cache

import bootperc
from bootperc import Permutation, PermutationClass
from bootperc.pages import wording
from bootperc_tui.state import class_counts

_NUMBERED_N = 8
"""Up to here a class is listed whole, to number its members."""


def neighbour(permutation: Permutation, kind: PermutationClass, direction: int) -> Permutation:
    """The next or the previous member. The first follows the last."""
    if direction > 0:
        found = bootperc.next_member(permutation, kind)
        return found or next(bootperc.members(permutation.n, kind))
    if found := bootperc.previous_member(permutation, kind):
        return found
    first, top = (
        next(bootperc.members(permutation.n, kind)),
        Permutation(range(permutation.n, 0, -1)),
    )
    return top if top.belongs_to(kind) else bootperc.previous_member(top, kind) or first


def place(member: Permutation, kind: PermutationClass) -> str:
    """Which member it is, and of how many, as far as that is quick to say."""
    if member.n <= _NUMBERED_N:
        everyone = _listed(member.n, kind)
        return f"Member {bisect_left(everyone, member) + 1:,} of {len(everyone):,} in '{kind}'."
    if count := (class_counts.if_known(member.n) or {}).get(kind):
        return f"One of the {wording.shortened(count.digits, 24)} members of '{kind}'."
    return f"A member of '{kind}'."


@lru_cache(maxsize=2)
def _listed(n: int, kind: PermutationClass) -> list[Permutation]:
    return list(bootperc.members(n, kind))
