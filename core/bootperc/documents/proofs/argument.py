"""The structure of a proof: an argument is a sequence of steps, and a step makes slides.

Most steps have one slide. Some repeat their reasoning for several *cases*, such as each merge of a
permutation, and have a slide for each. There may be millions of cases, so a slide is made only
when it is asked for.

>>> argument = Argument(
...     step(lambda: Slide("We begin.")),
...     step_with_cases(3, lambda case: Slide("We go on.", here=f"This is merge {case + 1}.")),
... )
>>> argument.length, argument.place(2), argument.slide(2).here
(4, (1, 1), 'This is merge 2.')
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Sequence
from typing import NamedTuple

from bootperc.documents.proofs.glossary import TERMS
from bootperc.geometry import Cell
from bootperc.pages.formula import Formula
from bootperc.pages.page import Panel
from bootperc.pages.table import Table
from bootperc.permutation import Permutation


class Slide(NamedTuple):
    """What the reader sees for one case of one step.

    The two texts are in the markup of `pages.text`: *stars* for emphasis, and $dollars$ around
    mathematics.
    """

    reason: str = ""
    """The reasoning, which holds for every permutation."""
    here: str = ""
    """What the reasoning comes to for the permutation that is shown."""
    panels: tuple[Panel, ...] = ()
    """The pictures, from left to right."""
    formula: Formula | None = None
    table: Table | None = None
    member: Permutation | None = None
    """One of the permutations that the step counts, which the reader can open in the explorer."""
    another: Callable[[int], Slide] | None = None
    """Remakes the slide with another `member`, drawn at random from the given seed."""
    with_cursor_at: Callable[[Cell], Slide] | None = None
    """Remakes the slide with the cursor of its first panel on the given cell."""


class ProofStep(NamedTuple):
    """One step of an argument. Make one with `step` or `step_with_cases`."""

    cases: int
    """The number of slides. It is at least 1, so every permutation gets the same steps."""
    make: Callable[[int], Slide]
    """Makes the slide for a case. Cases count from 0."""
    defines: tuple[str, ...] = ()
    """The terms that the step introduces, as keys of `glossary.TERMS`."""


def step(make: Callable[[], Slide], *, defines: Sequence[str] = ()) -> ProofStep:
    """Return a step with one slide. See `step_with_cases` for `defines`."""
    return step_with_cases(1, lambda case: make(), defines=defines)


def step_with_cases(
    cases: int, make: Callable[[int], Slide], *, defines: Sequence[str] = ()
) -> ProofStep:
    """Return a step with a slide for each case, counting from 0.

    With no cases, `make` is still called for case 0. That slide must give the reason, and say that
    there is no case to show.

    The glossary's definitions of the terms in `defines` are put before the reason of each slide.
    A step that only defines its terms therefore needs no reason of its own.
    """

    def make_with_definitions(case: int) -> Slide:
        slide = make(case)
        definitions = [TERMS[term].definition for term in defines]
        reason = " ".join([*definitions, slide.reason])
        return slide._replace(reason=reason.strip())

    return ProofStep(max(cases, 1), make_with_definitions if defines else make, tuple(defines))


class Argument:
    """A proof worked on one permutation: its steps, with their slides numbered in one sequence.

    Steps, cases and slides all count from 0. Making a slide changes nothing, so any thread may ask
    for any slide.
    """

    def __init__(self, *steps: ProofStep) -> None:
        self.steps = steps
        self.starts: list[int] = []
        """The number of the first slide of each step."""
        self.length = 0
        """The number of slides in all."""
        for proof_step in steps:
            self.starts.append(self.length)
            self.length += proof_step.cases

    def place(self, number: int) -> tuple[int, int]:
        """Return the index of the step that has slide `number`, and the slide's case within it."""
        index = bisect_right(self.starts, number) - 1
        return index, number - self.starts[index]

    def slide(self, number: int) -> Slide:
        """Make the slide with this number."""
        index, case = self.place(number)
        return self.steps[index].make(case)

    def slide_defining(self, term: str) -> int:
        """Return the number of the first slide that defines a term, or 0 if none does."""
        for start, proof_step in zip(self.starts, self.steps, strict=True):
            if term in proof_step.defines:
                return start
        return 0
