"""Lists the members of a class in lexicographic order.

The search builds a permutation entry by entry, and backtracks. Each class has a *rule*, which
refuses an entry that cannot come next in a member. So the search does not try all n! permutations.
The no-growth rule refuses an entry that differs by 1 from the last. For size 4, the search begins
with these prefixes:

    1, 1 3, 1 4, 1 4 2       1 3 and 1 4 2 are dead ends, so no member starts with 1
    2, 2 4, 2 4 1, 2 4 1 3   the first member
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import permutations
from typing import Any, SupportsIndex, TypeAlias

from bootperc import limits
from bootperc.choices import PermutationClass
from bootperc.counting.sampling import check_class
from bootperc.permutation import Permutation, PermutationLike, as_permutation, unchecked_permutation

_State: TypeAlias = tuple[Any, ...]
"""What a rule remembers of a prefix. It is a plain tuple, since one is made for every prefix.

It starts with a floor and a ceiling: the next entry must lie strictly between them. What comes
after those two is the rule's own.
"""

_Rule: TypeAlias = Callable[[_State, int, int, bytearray], _State | None]
"""Returns the state of a prefix after one more entry, or None if the rule refuses that entry.

Its arguments are the state before, the new entry, the length with that entry, and `used`, in
which item v is 1 if the value v came before.
"""

_NO_VALUE = -1
"""The dummy entry or tile in the state of the empty prefix. No real value is next to it."""


def members(n: SupportsIndex, kind: PermutationClass | str = "any") -> Iterator[Permutation]:
    """Return an iterator over all members of size n of a class, in lexicographic order.

    `kind` names a `PermutationClass`. The members are found one at a time, so n may be as large
    as `limits.SAMPLES`. A class with no member of that size raises `EmptyClassError`.

    >>> [str(pi) for pi in members(4, "no-growth")]
    ['2413', '3142']
    """
    kind = PermutationClass(kind)
    n = check_class(n, kind, "listing")
    if kind is PermutationClass.ANY:
        return map(unchecked_permutation, permutations(range(1, n + 1)))
    return _search(n, kind, start=(), forward=True)


def next_member(
    permutation: PermutationLike, kind: PermutationClass | str = "any"
) -> Permutation | None:
    """Return the first member of a class that comes after a permutation, or None if none does.

    The order is lexicographic. `kind` names a `PermutationClass`, to which the permutation itself
    need not belong.

    >>> print(next_member("1234", "no-growth"), next_member("3142", "no-growth"))
    2413 None
    """
    return _neighbour(as_permutation(permutation), PermutationClass(kind), forward=True)


def previous_member(
    permutation: PermutationLike, kind: PermutationClass | str = "any"
) -> Permutation | None:
    """Return the last member of a class that comes before a permutation, or None if none does.

    The order is lexicographic. `kind` names a `PermutationClass`, to which the permutation itself
    need not belong.

    >>> print(previous_member("2431", "full"))
    2341
    """
    return _neighbour(as_permutation(permutation), PermutationClass(kind), forward=False)


def _neighbour(start: Permutation, kind: PermutationClass, forward: bool) -> Permutation | None:
    limits.check_size(start.n, limits.SAMPLES, "listing")
    return next(_search(start.n, kind, start.values, forward), None)


def _search(
    n: int, kind: PermutationClass, start: Sequence[int], forward: bool
) -> Iterator[Permutation]:
    """Yield the members that come after `start`, or before it if the search is not `forward`.

    With an empty `start`, yield them all.
    """
    rule = _RULES[kind]
    prefix: list[int] = []
    used = bytearray(n + 1)
    # states[k] describes the first k entries of the prefix.
    states: list[_State] = [(0, n + 1, _NO_VALUE, _NO_VALUE, None)]

    def extend(value: int) -> bool:
        """Append a value to the prefix if the rule allows it, and return whether it did."""
        state = rule(states[-1], value, len(prefix) + 1, used)
        if state is None:
            return False
        states.append(state)
        prefix.append(value)
        used[value] = 1
        return True

    # `tried` is the last value that was tried as the entry after the prefix.
    nothing_tried = 0 if forward else n + 1
    tried = nothing_tried

    # Follow `start` as far as the rule allows, as though the search had just got there.
    for tried in start:
        floor, ceiling = states[-1][:2]
        if not (floor < tried < ceiling and extend(tried)):
            break

    while True:
        floor, ceiling = states[-1][:2]
        if forward:
            tried = used.find(0, max(floor, tried) + 1, ceiling)
        else:
            tried = used.rfind(0, floor + 1, min(ceiling, tried))

        if tried < 0:
            # No unused value is left to try here, so go back by one entry.
            if not prefix:
                return
            states.pop()
            tried = prefix.pop()
            used[tried] = 0
        elif extend(tried):
            tried = nothing_tried
            if len(prefix) == n:
                yield unchecked_permutation(prefix)


def _any(state: _State, value: int, length: int, used: bytearray) -> _State:
    return state


def _no_growth(state: _State, value: int, length: int, used: bytearray) -> _State | None:
    """Refuse an entry that differs by 1 from the last. The state remembers the last entry."""
    floor, ceiling, last = state[:3]
    if abs(value - last) == 1:
        return None
    return floor, ceiling, value


def _indecomposable(state: _State, value: int, length: int, used: bytearray) -> _State | None:
    """Refuse a proper prefix that holds 1 to k. The state remembers the greatest entry."""
    floor, ceiling, greatest = state[:3]
    greatest = max(greatest, value)
    n = len(used) - 1
    if greatest == length and length < n:
        return None
    return floor, ceiling, greatest


def _full(state: _State, value: int, length: int, used: bytearray) -> _State:
    """Merge the entry into a stack of tiles, as `bootperc.tiles` does.

    The state holds the least and the greatest value of the top tile, and then the state of the
    stack under it. The floor and the ceiling are the nearest used values outside the top tile. An
    entry beyond them would leave that tile with no neighbour that it could ever merge with.
    """
    floor, ceiling, low, high, _ = state
    if length > 1:
        # The entry starts a new top tile, in the free values above or below the old one.
        if value > high:
            floor = high
        else:
            ceiling = low

    low = high = value
    under = state
    while True:
        _, _, under_low, under_high, _ = under
        if under_high + 1 == low:
            low = under_low
        elif under_low - 1 == high:
            high = under_high
        else:
            return floor, ceiling, low, high, under
        floor, ceiling, _, _, under = under


def _full_indecomposable(state: _State, value: int, length: int, used: bytearray) -> _State | None:
    """Follow `_full`, but refuse 1 before n. A full π is indecomposable when n comes before 1."""
    n = len(used) - 1
    if value == 1 and n > 1 and not used[n]:
        return None
    return _full(state, value, length, used)


_RULES: dict[PermutationClass, _Rule] = {
    PermutationClass.ANY: _any,
    PermutationClass.FULL: _full,
    PermutationClass.FULL_INDECOMPOSABLE: _full_indecomposable,
    PermutationClass.INDECOMPOSABLE: _indecomposable,
    PermutationClass.NO_GROWTH: _no_growth,
}
