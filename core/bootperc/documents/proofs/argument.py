"""The structure of an argument: it has sections, a section has steps, and a step makes slides.

A section prepares the ground, proves a claim, or comments on it. Most steps have one slide. Some
repeat their reasoning for several *cases*, such as each merge of a permutation, and have a slide
for each. There may be millions of cases, so a slide is made only when it is asked for.

>>> argument = Argument(
...     preparation(step(lambda: Slide("We begin."))),
...     proof(step_with_cases(3, lambda case: Slide("We go on.", f"This is merge {case + 1}."))),
... )
>>> argument.length, argument.place(2), argument.slide(2).here
(4, (1, 1), 'This is merge 2.')
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Sequence
from enum import Enum
from typing import NamedTuple

from bootperc.documents.proofs.glossary import TERMS
from bootperc.geometry import Cell
from bootperc.pages.formula import Formula
from bootperc.pages.page import Panel
from bootperc.pages.table import Table
from bootperc.permutation import Permutation


class Slide(NamedTuple):
    """What the reader sees for one case of one step.

    The texts are in the markup of `pages.text`: *stars* for emphasis, and $dollars$ around
    mathematics. A line break in `reason` or `here` starts a new paragraph.
    """

    reason: str = ""
    """The reasoning, which holds for every permutation. It must make sense without the pictures,
    since the lecture notes print only some of them."""
    here: str = ""
    """What the reasoning comes to for the permutation that is shown."""
    panels: tuple[Panel, ...] = ()
    """The pictures, from left to right."""
    formula: Formula | None = None
    table: Table | None = None
    points: tuple[str, ...] = ()
    """The items of a list, which follows the reason."""
    headline: str = ""
    """What heads the slide, if that is not the result's own statement."""
    member: Permutation | None = None
    """One of the permutations that the step counts, which the reader can open in the explorer."""
    another: Callable[[int], Slide] | None = None
    """Remakes the slide with another `member`, drawn at random from the given seed."""
    with_cursor_at: Callable[[Cell], Slide] | None = None
    """Remakes the slide with the cursor of its first panel on the given cell."""

    # An `Argument` fills in the rest, from the place of the slide's step.
    definition: str = ""
    """The glossary's definitions of the terms that the step introduces."""
    opening: str = ""
    """The word that opens a section, such as "Proof."."""
    ends_proof: bool = False

    @property
    def words(self) -> str:
        """All its sentences apart from the headline, in markup."""
        texts = [self.definition, self.reason, *self.points, self.here]
        return " ".join(" ".join(texts).split())


class ProofStep(NamedTuple):
    """One step of an argument. Make one with `step` or `step_with_cases`."""

    cases: int
    """The number of slides. It is at least 1, so every permutation gets the same steps."""
    make: Callable[[int], Slide]
    """Makes the slide for a case. Cases count from 0."""
    defines: tuple[str, ...] = ()
    """The terms that the step introduces, as keys of `glossary.TERMS`."""
    few: tuple[int, ...] = (0,)
    """The cases that teach something, in increasing order. A lecture shows only these."""
    is_illustrated: bool = False
    """Whether the lecture notes print the step's pictures or its table, as a figure."""


def step(
    make: Callable[[], Slide], *, defines: Sequence[str] = (), illustrated: bool = False
) -> ProofStep:
    """Return a step with one slide. `step_with_cases` explains the options."""
    return step_with_cases(1, lambda case: make(), defines=defines, illustrated=illustrated)


def step_with_cases(
    cases: int,
    make: Callable[[int], Slide],
    *,
    few: Sequence[int] = (0, -1),
    defines: Sequence[str] = (),
    illustrated: bool = False,
) -> ProofStep:
    """Return a step with a slide for each case, counting from 0.

    With no cases, `make` is still called for case 0. That slide must give the reason, and say that
    there is no case to show.

    - `few` are the cases that a lecture shows. As in a list, −1 is the last.
    - `defines` are terms of the glossary, whose definitions open each slide. A step that only
      defines its terms needs no reason of its own.
    - `illustrated` gives the step a figure in the lecture notes.
    """
    cases = max(cases, 1)
    few_cases = sorted({case % cases for case in few})
    return ProofStep(cases, make, tuple(defines), tuple(few_cases), illustrated)


class Claim(NamedTuple):
    """A statement that an argument proves besides its main one, such as a lemma or a corollary."""

    name: str
    """Such as "Corollary 2.12"."""
    statement: str


class Purpose(Enum):
    """What the steps of a section are for. The value is the word that opens the section."""

    PREPARATION = ""
    PROOF = "Proof."
    EXAMPLE = "Example."
    REMARK = "Remark."


class Section(NamedTuple):
    """Some consecutive steps with one purpose. Make one with the four functions below."""

    purpose: Purpose
    steps: tuple[ProofStep, ...]
    claim: Claim | None = None
    """What a proof proves, if that is not the result's own statement."""
    question: str = ""
    """What heads a preparation that turns to a new subject."""
    name: str = ""
    """What the paper calls a remark, such as "Remark 6.2"."""

    @property
    def opening(self) -> str:
        """The words that open it, such as "Proof."."""
        return f"{self.name}." if self.name else self.purpose.value

    @property
    def is_main_proof(self) -> bool:
        return self.purpose is Purpose.PROOF and self.claim is None


def preparation(*steps: ProofStep, question: str = "") -> Section:
    """Return a section that introduces words or notation, under a `question` if it has its own."""
    return Section(Purpose.PREPARATION, steps, question=question)


def proof(*steps: ProofStep, of: Claim | None = None) -> Section:
    """Return the proof of the result's own statement, or else `of` another claim."""
    return Section(Purpose.PROOF, steps, of)


def example(*steps: ProofStep) -> Section:
    """Return a section that puts a result to work."""
    return Section(Purpose.EXAMPLE, steps)


def remark(*steps: ProofStep, name: str = "") -> Section:
    """Return a section on which no proof depends. Give it a `name` if the course cites it."""
    return Section(Purpose.REMARK, steps, name=name)


class Argument:
    """A result worked on one permutation: its steps, with their slides numbered in one sequence.

    Steps, cases and slides all count from 0. Making a slide changes nothing, so any thread may ask
    for any slide.

    If a `question` is given, it heads the preparation that comes before the main proof. A course
    needs that, since the statement may use words that the preparation has yet to define.
    """

    def __init__(self, *sections: Section, question: str = "") -> None:
        self.sections = sections
        self._question = question
        self.steps: list[ProofStep] = []
        """The steps of all the sections. Their slides have every field filled in."""
        headline_of_preparation = question
        for section in sections:
            if section.is_main_proof:
                headline_of_preparation = ""
            self.steps += _completed_steps(section, headline_of_preparation)

        self.starts: list[int] = []
        """The number of the first slide of each step."""
        self.length = 0
        """The number of slides in all."""
        for proof_step in self.steps:
            self.starts.append(self.length)
            self.length += proof_step.cases

    @staticmethod
    def of_one_slide(slide: Slide) -> Argument:
        """Return an argument that consists of one finished slide of another."""
        argument = Argument(preparation(step(lambda: slide)))
        # The slide already has the fields that its own argument gave it.
        argument.steps = [step(lambda: slide)]
        return argument

    def opening_with(self, question: str) -> Argument:
        """Return the same argument with this question."""
        return Argument(*self.sections, question=question)

    def with_few_cases(self) -> Argument:
        """Return the argument with only those cases of each step that a lecture shows."""
        sections = [
            section._replace(steps=tuple(map(_with_few_cases, section.steps)))
            for section in self.sections
        ]
        return Argument(*sections, question=self._question)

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


def _with_few_cases(proof_step: ProofStep) -> ProofStep:
    few = proof_step.few
    return proof_step._replace(
        cases=len(few), make=lambda index: proof_step.make(few[index]), few=tuple(range(len(few)))
    )


def _completed_steps(section: Section, headline_of_preparation: str) -> list[ProofStep]:
    """Return a section's steps, changed so that their slides show where in the section they are."""
    headline = ""
    if section.claim:
        headline = f"{section.claim.name}. {section.claim.statement}"
    elif section.purpose is Purpose.PREPARATION:
        headline = section.question or headline_of_preparation

    steps = []
    for number, proof_step in enumerate(section.steps, start=1):
        setting = _Setting(
            headline,
            definition=" ".join(TERMS[term].definition for term in proof_step.defines),
            opening=section.opening if number == 1 else "",
            ends_proof=section.purpose is Purpose.PROOF and number == len(section.steps),
        )
        steps.append(proof_step._replace(make=setting.around(proof_step.make)))
    return steps


class _Setting(NamedTuple):
    """The fields that all the slides of one step get from its place in the argument."""

    headline: str
    definition: str
    opening: str
    ends_proof: bool

    def around(self, make: Callable[..., Slide]) -> Callable[..., Slide]:
        """Return a function like `make`, whose slides have these fields, even when remade."""

        def make_in_setting(*arguments: object) -> Slide:
            slide = make(*arguments)
            return slide._replace(
                headline=slide.headline or self.headline,
                definition=self.definition,
                opening=self.opening,
                ends_proof=self.ends_proof,
                another=slide.another and self.around(slide.another),
                with_cursor_at=slide.with_cursor_at and self.around(slide.with_cursor_at),
            )

        return make_in_setting
