"""The members of a class in lexicographic order, by a search that prunes dead prefixes."""

from collections.abc import Callable, Iterator, Sequence
from itertools import permutations
from typing import Any, SupportsIndex

from bootperc import limits
from bootperc.choices import PermutationClass
from bootperc.counting.sampling import check_class
from bootperc.permutation import Permutation, PermutationLike, as_permutation, trusted

# What is known of a prefix. It starts (floor, ceiling): the next entry lies strictly between.
_State = tuple[Any, ...]
# The state after one more entry, or None if no member starts that way. It is also given the
# length of the new prefix and which values were used before.
_Rule = Callable[[_State, int, int, bytearray], _State | None]


def members(n: SupportsIndex, kind: PermutationClass | str = "any") -> Iterator[Permutation]:
    """Every member of a class, lazily.

    >>> [str(pi) for pi in members(4, "no-growth")]
    ['2413', '3142']
    """
    kind = PermutationClass(kind)
    n = check_class(n, kind, "listing")
    if kind is PermutationClass.ANY:
        return map(trusted, permutations(range(1, n + 1)))
    return _search(n, kind, (), forward=True)


def next_member(
    permutation: PermutationLike, kind: PermutationClass | str = "any"
) -> Permutation | None:
    """The first member after a permutation, which need not be one itself; None at the end."""
    return _neighbour(as_permutation(permutation), PermutationClass(kind), forward=True)


def previous_member(
    permutation: PermutationLike, kind: PermutationClass | str = "any"
) -> Permutation | None:
    """The last member before a permutation, which need not be one itself; None at the start."""
    return _neighbour(as_permutation(permutation), PermutationClass(kind), forward=False)


def _neighbour(start: Permutation, kind: PermutationClass, forward: bool) -> Permutation | None:
    limits.check_size(start.n, limits.SAMPLES, "listing")
    return next(_search(start.n, kind, start.values, forward), None)


def _search(
    n: int, kind: PermutationClass, after: Sequence[int], forward: bool
) -> Iterator[Permutation]:
    rule = _RULES[kind]
    used = bytearray(n + 1)
    prefix: list[int] = []
    states: list[_State] = [(0, n + 1, -1, -1, None)]

    def extend(value: int) -> bool:
        state = rule(states[-1], value, len(prefix) + 1, used)
        if state is not None:
            states.append(state)
            prefix.append(value)
            used[value] = 1
        return state is not None

    tried = untried = 0 if forward else n + 1
    for tried in after:
        if not (states[-1][0] < tried < states[-1][1] and extend(tried)):
            break
    while True:
        floor, ceiling = states[-1][:2]
        if forward:
            tried = used.find(0, max(floor, tried) + 1, ceiling)
        else:
            tried = used.rfind(0, floor + 1, min(ceiling, tried))
        if tried < 0:
            if not prefix:
                return
            states.pop()
            tried = prefix.pop()
            used[tried] = 0
        elif extend(tried):
            tried = untried
            if len(prefix) == n:
                yield trusted(prefix)


def _any(state: _State, value: int, length: int, used: bytearray) -> _State:
    return state


def _no_growth(state: _State, value: int, length: int, used: bytearray) -> _State | None:
    floor, ceiling, last = state[:3]
    return None if abs(value - last) == 1 else (floor, ceiling, value)


def _indecomposable(state: _State, value: int, length: int, used: bytearray) -> _State | None:
    floor, ceiling, peak = state[:3]
    peak = max(peak, value)
    return None if peak == length < len(used) - 1 else (floor, ceiling, peak)


def _full(state: _State, value: int, length: int, used: bytearray) -> _State:
    """The state is the stack of tiles. The next entry cannot skip a used value from the top one."""
    floor, ceiling, low, high, _ = below = state
    if length > 1:
        floor, ceiling = (high, ceiling) if value > high else (floor, low)
    low = high = value
    while below[3] + 1 == low or below[2] - 1 == high:
        floor, ceiling, other_low, other_high, below = below
        low, high = min(low, other_low), max(high, other_high)
    return floor, ceiling, low, high, below


def _full_indecomposable(state: _State, value: int, length: int, used: bytearray) -> _State | None:
    """The top bracket is square exactly when n comes before 1."""
    if value == 1 and not used[-1] and len(used) > 2:
        return None
    return _full(state, value, length, used)


_RULES: dict[PermutationClass, _Rule] = {
    PermutationClass.ANY: _any,
    PermutationClass.FULL: _full,
    PermutationClass.FULL_INDECOMPOSABLE: _full_indecomposable,
    PermutationClass.INDECOMPOSABLE: _indecomposable,
    PermutationClass.NO_GROWTH: _no_growth,
}
