"""Puts numbers, permutations and steps into words.

The explorer, the commands and the exports share these phrases. The functions come in three groups:
numbers and lists, permutations, and the steps of a run. A `width` is always a number of characters.
"""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from bootperc.choices import Algorithm, PermutationClass, StepKind
from bootperc.frame import Frame
from bootperc.history import Step
from bootperc.merging import Meld, Merging, short_meld
from bootperc.permutation import Permutation

_LARGEST_UNSPACED_N = 9
"""Up to this size every entry is one digit, so entries are written with no spaces between them."""
_FEWEST_LEADING_DIGITS = 2
_MOST_LEADING_DIGITS = 12
_SMALLEST_PERCENTAGE_EXPONENT = -4
"""A share of 10 to this power is 0.01%, the least that two decimal places can show."""
_SECONDS_IN = {"days": 86_400, "h": 3_600, "min": 60}
_ATTACK_LIST_WIDTH = 36


class ClassName(NamedTuple):
    """The names by which a class of permutations goes."""

    words: str
    """Its name in full."""
    short_words: str
    """Its name for a narrow column."""
    symbol: str
    """The symbol for the number of its members of size n."""
    oeis: str
    """The number of that sequence in the On-Line Encyclopedia of Integer Sequences."""
    first_index: int
    """The index that the OEIS gives to the term for n = 1."""

    def within(self, width: int) -> str:
        """Return the full name if it fits in `width`, and otherwise the short one."""
        return self.words if len(self.words) <= width else self.short_words


CLASSES = {
    PermutationClass.ANY: ClassName("permutations", "permutations", "n!", "A000142", 1),
    PermutationClass.FULL: ClassName("full", "full", "pₙ", "A006318", 0),
    PermutationClass.FULL_INDECOMPOSABLE: ClassName(
        "full indecomposable", "full indec.", "qₙ", "A001003", 0
    ),
    PermutationClass.INDECOMPOSABLE: ClassName("indecomposable", "indec.", "Iₙ", "A003319", 1),
    PermutationClass.NO_GROWTH: ClassName("no-growth", "no-growth", "aₙ", "A002464", 1),
}


# Numbers and lists


def plural(number: int, noun: str, nouns: str = "") -> str:
    """Return a number with its noun. Give `nouns` if the plural is not made by adding an s.

    >>> plural(1, "cell"), plural(2000, "cell"), plural(2, "entry", "entries")
    ('1 cell', '2,000 cells', '2 entries')
    """
    if number == 1:
        return f"{number:,} {noun}"
    plural_noun = nouns or f"{noun}s"
    return f"{number:,} {plural_noun}"


def list_to_fit(parts: Iterable[str], total: int, width: int, between: str = " ") -> str:
    """Join as many parts as fit in `width`, and count the rest.

    `total` is the number of parts. It is given so that `parts` can be lazy: they are read only
    until the width is used up.

    >>> list_to_fit(map(str, range(1, 101)), 100, width=20)
    '1 2 3 4 5 … 95 more'
    """
    shown: list[str] = []
    length = -len(between)  # the first part has no separator before it
    for part in parts:
        length += len(between) + len(part)
        if length > width:
            break
        shown.append(part)

    # If any are left out, give up more parts until the count fits too.
    while len(shown) < total:
        text = f"{between.join(shown)} … {total - len(shown):,} more".lstrip()
        if len(text) <= width or not shown:
            return text
        shown.pop()
    return between.join(shown)


def range_text(noun: str, first: int, last: int) -> str:
    """Return a noun with a range of numbers, both ends included.

    >>> range_text("row", 3, 3), range_text("row", 2, 4)
    ('row 3', 'rows 2–4')
    """
    if first == last:
        return f"{noun} {first:,}"
    return f"{noun}s {first:,}–{last:,}"


def number_to_fit(digits: str, width: int) -> str:
    """Fit a whole number, given by its digits, into `width`.

    It has commas if there is room. If not even its digits fit, the first few are given with a count
    of them all, and that may overrun a small `width`.

    >>> number_to_fit("1234567", 9), number_to_fit("1234567", 8)
    ('1,234,567', '1234567')
    >>> number_to_fit("1234567890" * 3, 18)
    '12345… (30 digits)'
    """
    if len(digits) <= width:
        with_commas = f"{int(digits):,}"
        return with_commas if len(with_commas) <= width else digits
    ending = f"… ({len(digits):,} digits)"
    leading = min(max(width - len(ending), _FEWEST_LEADING_DIGITS), _MOST_LEADING_DIGITS)
    return digits[:leading] + ending


def share_text(part: int, whole: int) -> str:
    """Return the share `part / whole` as a percentage, or as a power of ten if it is tiny.

    >>> share_text(22, 24), share_text(1, 500), share_text(3, 10**9)
    ('91.7%', '0.20%', '3.0e-9')
    """
    if part == 0:
        return "0%"
    if part == whole:
        return "100%"
    # Logarithms, because the share itself may be too small for a float.
    exponent = math.log10(part) - math.log10(whole)
    if exponent <= _SMALLEST_PERCENTAGE_EXPONENT:
        return scientific(exponent)
    percent = 100 * 10**exponent
    if percent < 1:
        return f"{percent:.2f}%"
    return f"{min(percent, 99.9):.1f}%"  # only the whole may read as 100%


def scientific(exponent: float) -> str:
    """Return 10 to the power `exponent` in scientific notation, even if no float could hold it.

    >>> scientific(400.08)
    '1.2e400'
    """
    # Rounding can turn a mantissa of 9.96 into 1.0e+01, whose exponent must be carried.
    mantissa, carry = f"{10 ** (exponent % 1):.1e}".split("e")
    return f"{mantissa}e{math.floor(exponent) + int(carry)}"


def duration(seconds: float) -> str:
    """Return a length of time, in the largest unit of which it holds at least two.

    >>> duration(90), duration(600)
    ('90 s', '10 min')
    """
    for unit, unit_seconds in _SECONDS_IN.items():
        if seconds >= 2 * unit_seconds:
            return f"{seconds / unit_seconds:,.0f} {unit}"
    return f"{math.ceil(seconds)} s"


# Permutations


def permutation_to_fit(permutation: Permutation, width: int = 40) -> str:
    """Return as many of a permutation's entries as fit in `width`, and count the rest.

    One with fewer than ten entries is always given whole.

    >>> permutation_to_fit(Permutation(range(1, 31)), width=20)
    '1 2 3 4 5 … 25 more'
    """
    if permutation.n <= _LARGEST_UNSPACED_N:
        return str(permutation)
    return list_to_fit(map(str, permutation), permutation.n, width)


def component_texts(permutation: Permutation) -> Iterator[str]:
    """Yield the entries of each component in round brackets, such as "(21)" and "(534)"."""
    between = "" if permutation.n <= _LARGEST_UNSPACED_N else " "
    return (f"({between.join(map(str, component))})" for component in permutation.components)


def describe_classes(permutation: Permutation) -> str:
    """Return the classes that a permutation is in, such as "full · decomposable"."""
    names = ["full" if permutation.is_full else "not full"]
    if permutation.is_no_growth:
        names.append("no-growth")
    names.append("indecomposable" if permutation.is_indecomposable else "decomposable")
    return " · ".join(names)


def verdict(permutation: Permutation) -> str:
    """Say how percolation ends, as in "not full: it stops at 4 tiles"."""
    if permutation.is_full:
        return "full: the matrix fills up"
    if permutation.is_no_growth:
        return "not full: no-growth, no cell is mutable"
    return f"not full: it stops at {len(permutation.tiles):,} tiles"


def describe_witness(permutation: Permutation) -> str:
    """Name four entries whose pattern shows that a permutation is not full.

    Return "" if it is full.
    """
    found = permutation.witness
    if found is None:
        return ""
    entries = " ".join(str(permutation(position)) for position in found.positions)
    return f"the entries {entries} form the pattern {found.pattern}"


def describe_attacks(permutation: Permutation) -> str:
    """Say which kings attack each other, by their columns, if a king stands on each seed."""
    left_cols = [
        col
        for col, (value, next_value) in enumerate(pairwise(permutation), start=1)
        if abs(value - next_value) == 1
    ]
    if not left_cols:
        return "No two kings attack: this solves the n-kings problem."
    pairs = (f"{col}–{col + 1}" for col in left_cols)
    pair_list = list_to_fit(pairs, len(left_cols), _ATTACK_LIST_WIDTH, between=", ")
    return f"{plural(len(left_cols), 'pair attacks', 'pairs attack')}, in columns {pair_list}."


# The steps of a run


def merging_name(merging: Merging) -> str:
    """Say how the merges were chosen, as in "left merging" or "by hand, then sweep"."""
    if merging.by_hand:
        if merging.by_hand == merging.total:
            return "by hand"
        return f"by hand, then {merging.algorithm}"
    if merging.algorithm is Algorithm.SWEEP:
        return "sweep"
    return f"{merging.algorithm} merging"


def describe_merge(meld: Meld) -> str:
    """Describe a merge's direction and size, as in "rising, a 3×3 tile"."""
    direction = "rising" if meld.rising else "falling"
    return f"{direction}, a {meld.size:,}×{meld.size:,} tile"


def step_name(kind: StepKind) -> str:
    """Return the name that a user sees for a kind of step.

    `StepKind.FULL` is called "all at once", so that on screen "full" only ever means the verdict.
    """
    return "all at once" if kind is StepKind.FULL else kind


def step_size(kind: StepKind) -> str:
    """Say how far each step goes, as in "by merge" or "all at once"."""
    return step_name(kind) if kind is StepKind.FULL else f"by {kind}"


def headline(frame: Frame) -> str:
    """Say where a run has got to, as in "step 3 · merge · 17/81 ones"."""
    configuration = frame.configuration
    parts = [f"step {frame.number}"]
    if frame.step:
        parts.append(step_name(frame.step.kind))
    parts.append(f"{configuration.ones:,}/{configuration.n**2:,} ones")
    return " · ".join(parts)


def explanation(frame: Frame) -> str:
    """Say what the last step did, as in "joined 3 and 2: falling, a 2×2 tile"."""
    step = frame.step
    if step is None:
        mutable_count = frame.configuration.mutable_count
        return f"the start: {plural(mutable_count, 'cell is', 'cells are')} mutable"
    if frame.joined:
        return _explain_merge(frame, step, frame.joined)
    if step.kind is StepKind.FULL:
        return f"mutated the remaining {plural(step.cells, 'cell')}"
    return _explain_mutations(frame, step) + _completed_merges_clause(frame, step)


def _explain_merge(frame: Frame, step: Step, meld: Meld) -> str:
    left, right = map(short_meld, meld.children)
    if step.at is not None:
        return f"joined {left} and {right} by hand: {describe_merge(meld)}"
    if step.algorithm is not frame.merging.algorithm:
        # The algorithm has been changed since, so this meld need not be in the tree on show.
        return f"filled the tile of {short_meld(meld)}, a step of {step.algorithm} merging"
    return f"joined {left} and {right}: {describe_merge(meld)}"


def _explain_mutations(frame: Frame, step: Step) -> str:
    if step.cell:
        first_neighbour, second_neighbour = frame.previous.neighbours(step.cell)
        return f"mutated {step.cell}, beside {first_neighbour} and {second_neighbour}"
    return f"mutated {plural(step.cells, 'cell')} at once"


def _completed_merges_clause(frame: Frame, step: Step) -> str:
    """Return a clause such as ", completing 2 merges", or "" if the step completed none."""
    if step.algorithm is not frame.merging.algorithm:
        return ""  # the counts of merges under two algorithms cannot be compared
    completed = frame.merges - step.merges_before
    if completed == 0:
        return ""
    if completed == 1 and frame.last_meld:
        return f", completing {short_meld(frame.last_meld)}"
    return f", completing {completed:,} merges"
