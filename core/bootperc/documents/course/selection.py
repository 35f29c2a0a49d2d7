"""What a document shows of the course, and the two documents that can show it."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from bootperc import limits, writers
from bootperc.choices import Cases
from bootperc.documents.course.interludes import SOURCE
from bootperc.documents.course.lecture import CREDIT, Cover, Lecture, Stop
from bootperc.documents.course.notes import lecture_notes
from bootperc.documents.course.stops import argument_in_course
from bootperc.documents.document import Document, notebook_article, notebook_html
from bootperc.documents.proofs.argument import Argument
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.phrases import name
from bootperc.errors import LimitError
from bootperc.limits import Progress, no_progress, portion
from bootperc.merging import Merging
from bootperc.pages.article import Article
from bootperc.permutation import Permutation

FORMATS = (*writers.SLIDES, "txt")
_LARGEST_CHEAP_N = 10_000
"""Past this n, the number of slides that a text may hold falls in proportion to 1/n."""
_CASES_IN_NOTEBOOK = 6


class WorkedResult(NamedTuple):
    """A result of the paper, with the permutation or the merging on which it is shown."""

    result: Result
    subject: Permutation | Merging
    shown: Argument | None = None
    """What to show in place of the result's own argument, such as one step of it."""

    @property
    def permutation(self) -> Permutation:
        return self.subject.permutation if isinstance(self.subject, Merging) else self.subject

    @property
    def ignores_chosen_merges(self) -> bool:
        has_chosen_merges = isinstance(self.subject, Merging) and self.subject.by_hand > 0
        return has_chosen_merges and not self.result.build_for_merging


class Selection:
    """One result or several. With a `cover`, they make up a course."""

    def __init__(
        self, *results: WorkedResult, cases: Cases = Cases.ALL, cover: Cover | None = None
    ) -> None:
        self.results = results
        self.cases = cases
        self.cover = cover

    @cached_property
    def stops(self) -> list[Stop]:
        """Each result with its argument. They are built only when they are first needed."""
        return [Stop(each.result, self._argument(each)) for each in self.results]

    def _argument(self, worked_result: WorkedResult) -> Argument:
        result, subject, shown = worked_result
        if shown:
            return shown
        argument = argument_in_course(result, subject) if self.cover else result.argument(subject)
        return argument.with_few_cases() if self.cases is Cases.FEW else argument

    @property
    def title(self) -> str:
        if self.cover and self.cover.part:
            return f"{self.cover.part.label} of a tour of {SOURCE}"
        if len(self.results) > 1:
            return f"a tour of {SOURCE}"
        (only,) = self.results
        if only.result.is_interlude:
            return only.result.heading
        return f"{only.result.label} on {name(only.permutation)}"

    def warnings(self) -> list[str]:
        """Return a note for each permutation or merging that does not show its result well."""
        warnings = []
        for worked_result in self.results:
            if warning := worked_result.result.why_trivial(worked_result.permutation):
                warnings.append(warning)
            if worked_result.ignores_chosen_merges:
                warnings.append("This argument has its own order of merges, so yours is not used.")
        return warnings


class Paper(Document):
    """A selection as slides, or as running text."""

    _formats = FORMATS
    _noun = "An argument"

    def __init__(self, selection: Selection, *, has_pictures: bool = True) -> None:
        self._selection = selection
        self._has_pictures = has_pictures

    def _lecture(self) -> Lecture:
        selection = self._selection
        return Lecture(
            selection.title,
            selection.stops,
            cover=selection.cover,
            pairs_cases=selection.cases is Cases.FEW,
        )

    def _notes(self, format: str) -> Sequence[str]:
        selection = self._selection
        notes = selection.warnings()
        for worked_result, stop in zip(selection.results, selection.stops, strict=True):
            if format == "txt":
                _check_text_length(stop.argument, worked_result.permutation.n)
            else:
                notes += _notes_on_thinned_steps(stop.argument)
        return notes

    def _pieces(self, format: str, progress: Progress) -> writers.Pieces:
        lecture = self._lecture()
        if format == "txt":
            book = lecture.as_text(limits.PAPER_STEPS, progress, has_pictures=self._has_pictures)
            return writers.sheets(format)(book, progress)
        book = lecture.as_slides(portion(progress, 0, 0.8))
        return writers.slides(format)(book, portion(progress, 0.8, 1))

    def _repr_html_(self) -> str:
        return notebook_html(self._lecture().as_text(_CASES_IN_NOTEBOOK, no_progress))

    def __repr__(self) -> str:
        return f"<Document of {self._selection.title}>"


class Notes(Document):
    """A selection as lecture notes."""

    _formats = writers.SLIDES
    _noun = "A set of notes"

    def __init__(self, selection: Selection) -> None:
        self._selection = selection

    def _article(self, progress: Progress) -> Article:
        selection = self._selection
        pieces = lecture_notes(selection.stops, progress)
        if cover := selection.cover:
            return Article(cover.title, (cover.subtitle, CREDIT), pieces, has_contents=True)
        return Article(selection.results[0].result.title, (selection.title, CREDIT), pieces)

    def _notes(self, format: str) -> Sequence[str]:
        return self._selection.warnings()

    def _pieces(self, format: str, progress: Progress) -> writers.Pieces:
        article = self._article(portion(progress, 0, 0.5))
        return writers.article(format)(article, portion(progress, 0.5, 1))

    def _repr_html_(self) -> str:
        return notebook_article(self._article(no_progress))

    def __repr__(self) -> str:
        return f"<Document of {self._selection.title}, as notes>"


def _check_text_length(argument: Argument, n: int) -> None:
    most = limits.PAPER_STEPS * _LARGEST_CHEAP_N // max(n, _LARGEST_CHEAP_N)
    # Only repetitions count, so that splitting a step in two never lowers the largest n.
    repetitions = argument.length - len(argument.steps)
    if repetitions >= most:
        raise LimitError(
            f"At this n, text holds at most {most:,} steps, and this argument has "
            f"{argument.length:,}. Take a smaller permutation, give --cases few, or write slides."
        )


def _notes_on_thinned_steps(argument: Argument) -> list[str]:
    return [
        f"Step {number} repeats {proof_step.cases:,} times. Only {limits.SLIDE_REPEATS} of those "
        "cases get a slide, and they are evenly spaced."
        for number, proof_step in enumerate(argument.steps, start=1)
        if proof_step.cases > limits.SLIDE_REPEATS
    ]
