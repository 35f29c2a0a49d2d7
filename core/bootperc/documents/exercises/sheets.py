"""Lists the kinds of exercise, and draws a sheet of them from a seed."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from bootperc.documents.exercises import bracketing, counting, percolating
from bootperc.documents.exercises.exercise import Draw, Exercise
from bootperc.errors import LimitError


class Kind(NamedTuple):
    """One kind of exercise."""

    name: str
    """Its name in JSON. The name also fixes its random choices, so it must never change."""
    part: int
    """The part of the course after which it can be solved."""
    make: Callable[[Draw], Exercise]


KINDS = {
    kind.name: kind
    for kind in (
        Kind("mutable-cells", 1, percolating.mutable_cells),
        Kind("full", 1, percolating.full),
        Kind("condensed", 1, percolating.condensed),
        Kind("left-bracketing", 2, bracketing.left_bracketing),
        Kind("from-tree", 2, bracketing.from_tree),
        Kind("components", 3, bracketing.components),
        Kind("half-lemma", 3, bracketing.half_lemma),
        Kind("pattern", 4, counting.pattern),
        Kind("first-component", 4, counting.first_component),
        Kind("schroeder-number", 4, counting.schroeder_number),
        Kind("kings", 5, counting.kings),
        Kind("inflation", 5, counting.inflation),
        Kind("substitution", 6, counting.substitution),
        Kind("kings-term", 6, counting.kings_term),
        Kind("rounds", 7, percolating.rounds),
        Kind("slowest", 7, percolating.slowest),
    )
}
"""Every kind, by its name. The course and the manual give them in this order, part by part."""

_ORIGINAL_ORDER = (
    # One kind from each part comes first, so that a short sheet covers the course.
    "full",
    "left-bracketing",
    "components",
    "pattern",
    "kings",
    "kings-term",
    "rounds",
    "full",
    "from-tree",
    "schroeder-number",
    "mutable-cells",
    "half-lemma",
    "inflation",
    "substitution",
    "slowest",
    "condensed",
    "first-component",
)
"""A sheet takes its kinds from here in turn, and starts again at the end. NEVER change this: every
printed sheet depends on it. "full" is here twice, so that it is asked both ways."""

_SEED_OF_COURSE = 19
"""Draws the exercises that end each part. It is chosen so that none of them asks about a
permutation that the lectures use as an example. If a test finds such a clash, try another number:
no worksheet depends on it."""
_ATTEMPTS = 40
"""A kind that gives nothing new in this many draws has run out, and the sheet passes it over."""


class Drawn(NamedTuple):
    """An exercise, with its kind."""

    kind: Kind
    exercise: Exercise


def sheet(seed: int, count: int, part: int | None = None) -> list[Drawn]:
    """Return so many different exercises, on one part or on all, in the order of the parts.

    A longer sheet with the same seed and part holds all the exercises of a shorter one.

    A kind has only so many instances, so a very long sheet is refused. Users never meet this, since
    every part has enough for `limits.EXERCISES`.
    """
    kinds = [KINDS[name] for name in _ORIGINAL_ORDER if part in (None, KINDS[name].part)]
    # Each pass through the kinds gives at least one exercise, until they have all run out.
    kinds_in_turn = kinds * count
    exercises = list(islice(_draw_each(kinds_in_turn, f"{seed:x}/{part or 'all'}"), count))
    if len(exercises) < count:
        raise LimitError(f"This sheet runs out after {len(exercises)} of its {count} exercises.")
    return sorted(exercises, key=lambda drawn: drawn.kind.part)


def one_of_each_kind(part: int, seed: int = 0) -> Sequence[Drawn]:
    """Return the exercises that end a part of the course. Another seed gives other instances."""
    kinds = [kind for kind in KINDS.values() if kind.part == part]
    return list(_draw_each(kinds, f"course/{_SEED_OF_COURSE + seed:x}"))


def _draw_each(kinds: Iterable[Kind], sheet_name: str) -> Iterator[Drawn]:
    """Yield an exercise of each of these kinds in turn, which repeats none of those before it."""
    turns: Counter[str] = Counter()
    used: set[object] = set()
    for kind in kinds:
        turn = turns[kind.name]
        turns[kind.name] += 1
        # Turns 0 and 1 have opposite answers, as have turns 2 and 3, and so on.
        yes_comes_first = Draw(f"{sheet_name}/{kind.name}/pair {turn // 2}").below(2) == 0
        wants_yes = yes_comes_first == (turn % 2 == 0)
        for attempt in range(_ATTEMPTS):
            draw = Draw(f"{sheet_name}/{kind.name}/{turn}/{attempt}", wants_yes=wants_yes)
            exercise = kind.make(draw)
            # No permutation comes twice even in different kinds, as one could give the other away.
            instance = exercise.permutation or exercise.found or exercise.question
            if instance not in used:
                used.add(instance)
                yield Drawn(kind, exercise)
                break
