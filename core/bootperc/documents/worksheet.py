"""The public `exercises`: a worksheet on the course, with or without its answers."""

import json
import secrets
from typing import SupportsIndex

from bootperc import limits, writers
from bootperc.characters.text_blocks import markup_to_plain
from bootperc.documents.course.parts import Part, part_numbered
from bootperc.documents.document import Document, notebook_article
from bootperc.documents.exercises.exercise import Exercise
from bootperc.documents.exercises.sheets import sheet
from bootperc.errors import BootpercError, LimitError, checked_integer
from bootperc.limits import Progress
from bootperc.pages.article import Article, Problem
from bootperc.pages.text import sentences

FORMATS = ("txt", *writers.SLIDES)
_LINE_FOR_NAME = "Name: " + "_" * 40
_COUNT_FOR_COURSE = 10
_COUNT_FOR_PART = 6
_LARGEST_DRAWN_SEED = 999_999
"""A seed that we draw is short enough to be copied from a printed sheet."""
_LONGEST_SEED = 40
"""The most digits in a seed, which has to fit in a line of the sheet."""


def exercises(
    part: SupportsIndex | None = None,
    count: SupportsIndex | None = None,
    seed: SupportsIndex | None = None,
    answers: bool = False,
) -> Document:
    """Return a worksheet on the course that `paper` gives, as a `Document`.

    Save it as .pdf, .html, .tex or .txt, or let a notebook show it.

    - `part` keeps to one part of the course, by its number from 1.
    - `count` is the number of exercises, up to `limits.EXERCISES`. By default it is 10, or 6 for
      one part.
    - `seed` picks the exercises. The same part, count and seed give the same sheet in every
      release. Without a seed one is drawn, and the sheet says which.
    - `answers` gives the same sheet with a worked answer to each exercise.

    >>> exercises(part=2, seed=7)
    <Document of 6 exercises on Part 2, seed 7>
    """
    return Worksheet(part, count, seed, answers)


class Worksheet(Document):
    """The exercises that one seed gives. `exercises` explains the arguments."""

    _formats = FORMATS
    _noun = "A worksheet"

    def __init__(
        self,
        part: SupportsIndex | None,
        count: SupportsIndex | None,
        seed: SupportsIndex | None,
        answers: bool,
    ) -> None:
        self._part = None if part is None else part_numbered(part)
        self._count = _checked_count(count, self._part)
        self._has_answers = answers
        self._seed = 1 + secrets.randbelow(_LARGEST_DRAWN_SEED) if seed is None else _checked(seed)
        part_number = self._part.number if self._part else None
        self._drawn = sheet(self._seed, self._count, part_number)

    @property
    def options(self) -> str:
        """The options with which the command gives these same exercises."""
        part = f"--part {self._part.number} " if self._part else ""
        return f"{part}--count {self._count} --seed {self._seed}"

    def as_json(self) -> str:
        """Return the exercises with their answers, as a JSON array."""
        return json.dumps(
            [
                {
                    "kind": kind.name,
                    "part": kind.part,
                    "permutation": exercise.permutation and list(exercise.permutation),
                    "question": markup_to_plain(exercise.whole_question),
                    "answer": exercise.answer,
                }
                for kind, exercise in self._drawn
            ]
        )

    def _article(self) -> Article:
        title = "Exercises on bootstrap percolation"
        command = f"bootperc exercises {self.options}"
        if self._has_answers:
            title += ", with answers"
            command += " --answers"
        subtitles: tuple[str, ...] = (
            self._part.heading if self._part else "On the whole course",
            f"This is sheet number {self._seed}. It was made by: {command}",
        )
        if not self._has_answers:
            subtitles += (_LINE_FOR_NAME,)
        problems = [
            self._problem(number, drawn.exercise) for number, drawn in enumerate(self._drawn, 1)
        ]
        return Article(title, subtitles, problems)

    def _problem(self, number: int, exercise: Exercise) -> Problem:
        label = f"Exercise {number}"
        question = sentences(exercise.whole_question)
        if self._has_answers:
            answer = sentences(f"*Answer.* {exercise.working}")
            return Problem(label, (question, answer), exercise.solved_picture)
        return Problem(label, (question,), exercise.picture, has_room=True)

    def _pieces(self, format: str, progress: Progress) -> writers.Pieces:
        return writers.article(format)(self._article(), progress)

    def _repr_html_(self) -> str:
        return notebook_article(self._article())

    def __repr__(self) -> str:
        noun = "exercise" if self._count == 1 else "exercises"
        part = f" on {self._part.label}" if self._part else ""
        answers = ", with answers" if self._has_answers else ""
        return f"<Document of {self._count} {noun}{part}, seed {self._seed}{answers}>"


def _checked_count(count: SupportsIndex | None, part: Part | None) -> int:
    if count is None:
        return _COUNT_FOR_PART if part else _COUNT_FOR_COURSE
    count = checked_integer(count, "The count")
    if count < 1:
        raise BootpercError("The count must be at least 1.")
    if count > limits.EXERCISES:
        raise LimitError(
            f"That count is past the limit of {limits.EXERCISES} exercises on one sheet. For more, "
            "make several sheets with different seeds."
        )
    return count


def _checked(seed: SupportsIndex) -> int:
    seed = checked_integer(seed, "The seed")
    if abs(seed) >= 10**_LONGEST_SEED:
        raise LimitError(f"The seed of a sheet may have at most {_LONGEST_SEED} digits.")
    return seed
