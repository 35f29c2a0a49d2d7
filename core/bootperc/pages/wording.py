"""The one description of steps, verdicts and numbers, for panes, commands and exports."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from bootperc.choices import Algorithm, PermutationClass, StepKind
from bootperc.frame import Frame
from bootperc.merging import Meld, Merging, short_meld
from bootperc.permutation import Permutation


class ClassName(NamedTuple):
    """How a class is spoken of."""

    words: str
    symbol: str
    oeis: str
    first_index: int
    """The OEIS index of the count for n = 1."""

    def within(self, width: int) -> str:
        """The words, abbreviated if they are longer."""
        return self.words if len(self.words) <= width else self.words.replace("omposable", ".")


CLASSES = {
    PermutationClass.ANY: ClassName("permutations", "n!", "A000142", 1),
    PermutationClass.FULL: ClassName("full", "pₙ", "A006318", 0),
    PermutationClass.FULL_INDECOMPOSABLE: ClassName("full indecomposable", "qₙ", "A001003", 0),
    PermutationClass.INDECOMPOSABLE: ClassName("indecomposable", "Iₙ", "A003319", 1),
    PermutationClass.NO_GROWTH: ClassName("no-growth", "aₙ", "A002464", 1),
}


def plural(number: int, noun: str, nouns: str = "") -> str:
    """As in "1 cell" and "2,000 cells"."""
    return f"{number:,} {noun if number == 1 else nouns or noun + 's'}"


def listed(parts: Iterable[str], total: int, width: int, between: str = " ") -> str:
    """As many of `total` parts as fit, with the rest counted."""
    shown: list[str] = []
    length = -len(between)
    for part in parts:
        if (length := length + len(between) + len(part)) > width:
            break
        shown.append(part)
    while len(shown) < total:
        text = f"{between.join(shown)} … {total - len(shown):,} more".lstrip()
        if len(text) <= width or not shown:
            return text
        shown.pop()
    return between.join(shown)


def short_permutation(permutation: Permutation, width: int = 40) -> str:
    """The permutation as it prints, or as much of it as fits."""
    if permutation.n < 10:
        return str(permutation)
    return listed(map(str, permutation), permutation.n, width)


def component_texts(permutation: Permutation) -> Iterator[str]:
    """Each component in round brackets."""
    between = "" if permutation.n < 10 else " "
    return (f"({between.join(map(str, part))})" for part in permutation.components)


def merging_name(merging: Merging) -> str:
    """As in "left merging" and "by hand, then sweep"."""
    if merging.by_hand:
        return (
            "by hand" if merging.by_hand == merging.total else f"by hand, then {merging.algorithm}"
        )
    return "sweep" if merging.algorithm is Algorithm.SWEEP else f"{merging.algorithm} merging"


def shape(meld: Meld) -> str:
    return f"{'rising' if meld.rising else 'falling'}, a {meld.size:,}×{meld.size:,} tile"


def classes(permutation: Permutation) -> str:
    """The verdict in a few words, as in "full · decomposable"."""
    words = ["full" if permutation.is_full else "not full"]
    if permutation.is_no_growth:
        words.append("no-growth")
    words.append("indecomposable" if permutation.is_indecomposable else "decomposable")
    return " · ".join(words)


def verdict(permutation: Permutation) -> str:
    """How percolation ends."""
    if permutation.is_full:
        return "full: the matrix fills up"
    if permutation.is_no_growth:
        return "not full: no-growth, no cell is mutable"
    return f"not full: it stops at {len(permutation.tiles):,} tiles"


def witness(permutation: Permutation) -> str:
    """Why a permutation is not full, or "" if it is."""
    if (found := permutation.witness) is None:
        return ""
    entries = " ".join(str(permutation(position)) for position in found.positions)
    return f"the entries {entries} form the pattern {found.pattern}"


def step_name(kind: StepKind) -> str:
    """On screen "full" is only ever the verdict."""
    return "all at once" if kind is StepKind.FULL else kind


def step_size(kind: StepKind) -> str:
    return step_name(kind) if kind is StepKind.FULL else f"by {kind}"


def headline(frame: Frame) -> str:
    """As in "step 3 · merge · 17/81 ones"."""
    now = frame.configuration
    kind = f" · {step_name(frame.step.kind)}" if frame.step else ""
    return f"step {frame.number}{kind} · {now.ones:,}/{now.n**2:,} ones"


def explanation(frame: Frame) -> str:
    """What the last step did."""
    step = frame.step
    if step is None:
        mutable = frame.configuration.mutable_count
        return f"the start: {plural(mutable, 'cell is', 'cells are')} mutable"
    if meld := frame.joined:
        a, b = map(short_meld, meld.children)
        if step.at is not None:
            return f"joined {a} and {b} by hand: {shape(meld)}"
        if step.algorithm is not frame.merging.algorithm:
            return f"filled the tile of {short_meld(meld)}, a step of {step.algorithm} merging"
        return f"joined {a} and {b}: {shape(meld)}"
    if step.kind is StepKind.FULL:
        return f"mutated the remaining {plural(step.cells, 'cell')}"
    if step.cell:
        a, b = map(str, frame.previous.neighbours(step.cell))
        text = f"mutated {step.cell}, beside {a} and {b}"
    else:
        text = f"mutated {plural(step.cells, 'cell')} at once"
    completed = (
        frame.merges - step.merges_before if step.algorithm is frame.merging.algorithm else 0
    )
    if completed == 1 and frame.last_meld:
        return f"{text}, completing {short_meld(frame.last_meld)}"
    return f"{text}, completing {completed:,} merges" if completed else text


def shortened(digits: str, width: int) -> str:
    """A count in full if it fits, else its leading digits and its digit count."""
    if len(digits) <= width:
        return grouped if len(grouped := f"{int(digits):,}") <= width else digits
    tail = f"… ({len(digits):,} digits)"
    return digits[: min(max(width - len(tail), 2), 12)] + tail


def density(part: int, whole: int) -> str:
    """A share of all permutations, as a percentage while that is readable."""
    if part in (0, whole):
        return "100%" if part else "0%"
    exponent = math.log10(part) - math.log10(whole)
    if exponent > -4:
        percent = 100 * 10**exponent
        return f"{min(percent, 99.9):.1f}%" if percent >= 1 else f"{percent:.2f}%"
    return scientific(exponent)


def scientific(exponent: float) -> str:
    """A number, given by its logarithm, as in 1.2e40."""
    mantissa, carry = f"{10 ** (exponent % 1):.1e}".split("e")
    return f"{mantissa}e{math.floor(exponent) + int(carry)}"


def duration(seconds: float) -> str:
    """To the nearest unit that keeps it short."""
    for unit, size in (("days", 86_400), ("h", 3_600), ("min", 60)):
        if seconds >= 2 * size:
            return f"{seconds / size:,.0f} {unit}"
    return f"{math.ceil(seconds)} s"


def attacks(permutation: Permutation) -> str:
    """Which kings attack each other, by their columns."""
    cols = [col for col, (a, b) in enumerate(pairwise(permutation), 1) if abs(a - b) == 1]
    if not cols:
        return "No two kings attack: this solves the n-kings problem."
    pairs = listed((f"{col}–{col + 1}" for col in cols), len(cols), 36, ", ")
    return f"{plural(len(cols), 'pair attacks', 'pairs attack')}, in columns {pairs}."
