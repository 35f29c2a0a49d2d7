"""The public `paper`: writes out one argument of `proofs`, or the whole `course`.

An argument is a list of steps. A step that repeats, such as one for each merge, has several
*cases*, and each case is a slide.
"""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple, SupportsIndex

from bootperc import limits, writers
from bootperc.choices import Cases
from bootperc.documents.course.interludes import SOURCE
from bootperc.documents.course.lecture import Cover, Lecture, Stop
from bootperc.documents.course.notes import lecture_notes
from bootperc.documents.course.parts import PARTS, Part, part_numbered
from bootperc.documents.course.stops import argument_in_course, stops_of_lecture
from bootperc.documents.document import Document, notebook_article, notebook_html
from bootperc.documents.proofs.argument import Argument
from bootperc.documents.proofs.index import best_matches, find
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.phrases import name
from bootperc.errors import BootpercError, LimitError, excerpt
from bootperc.limits import Progress, no_progress, portion
from bootperc.merging import Merging
from bootperc.pages.article import Article
from bootperc.pages.page import Page
from bootperc.pages.table import Table
from bootperc.pages.text import text
from bootperc.permutation import Permutation, PermutationLike, as_permutation

FORMATS = (*writers.SLIDES, "txt")
_LARGEST_CHEAP_N = 10_000
"""Past this n, the number of slides that a text may hold falls in proportion to 1/n."""
_CASES_IN_NOTEBOOK = 6
_MATCHES_IN_MESSAGE = 3


class WorkedResult(NamedTuple):
    """A result of the paper, with the permutation or the merging on which it is shown."""

    result: Result
    subject: Permutation | Merging
    shown: Argument | None = None
    """What to show in place of the result's own argument, such as one step of it."""

    @property
    def permutation(self) -> Permutation:
        return self.subject.permutation if isinstance(self.subject, Merging) else self.subject


def paper(
    result: str,
    permutation: PermutationLike | Merging | None = None,
    *,
    n: SupportsIndex | None = None,
    part: SupportsIndex | None = None,
    cases: str | None = None,
    notes: bool = False,
) -> Document:
    """Return a `Document` that goes through the argument for a result of arXiv:2508.02030.

    Save it as slides (.pdf, .html or .tex) or as text (.txt), or let a notebook show it.

    - `result` is the result's number in the paper, such as "4.5", or a word from its title, such
      as "half-lemma". "tour" is the whole course. The command `bootperc paper` lists them.
    - `permutation` is the example on which each step is shown. By default the result has its own.
      Give a `Merging`, such as a run's, to show a result about any merging on that one.
    - `n`, in place of a permutation, asks for a random example of that size.
    - `part` picks one lecture of the tour, by its number from 1.
    - `cases` says how often to show a step that repeats, such as one for each merge: "all" shows
      every case, and "few" only those that teach something. It is "few" by default for the tour,
      and "all" for one result.
    - `notes` gives lecture notes in place of slides, to be saved as .pdf, .html or .tex. They have
      each step once, so they take no `cases`.

    If the result does not apply to the permutation, a `BootpercError` says why.

    >>> paper("half-lemma", [4, 2, 3, 1])
    <Document of Theorem 4.5, Corollary 4.6 on 4231>
    >>> paper("tour", part=2)
    <Document of Part 2 of a tour of arXiv:2508.02030>
    """
    if not isinstance(result, str):
        raise BootpercError('Name the result in a text, such as "4.10".')
    if notes and cases is not None:
        raise BootpercError("Notes give each step once, so they take no choice of cases.")
    if result.strip().lower() == "tour":
        if permutation is not None or n is not None:
            raise BootpercError("The tour has its own examples, so it takes no permutation or n.")
        chosen_part = None if part is None else part_numbered(part)
        return tour(chosen_part, Cases.FEW if cases is None else Cases(cases), notes=notes)

    found = _find_one_result(result)
    if part is not None:
        raise BootpercError("Only the tour has parts. Leave out the part, or ask for the tour.")
    worked_result = WorkedResult(found, _subject(found, permutation, n))
    pi = worked_result.permutation
    if objection := found.objection(pi):
        error = LimitError if pi.n > found.limit else BootpercError
        raise error(f"{found.label}: {objection} Its example is {found.example}.")
    if notes:
        return Notes([worked_result])
    return Paper([worked_result], cases=Cases.ALL if cases is None else Cases(cases))


def _find_one_result(query: str) -> Result:
    matches = best_matches(query) if query.strip() else []
    if not matches:
        raise BootpercError(f"No result has '{excerpt(query)}'. bootperc paper lists them.")
    if len(matches) > 1:
        headings = "; ".join(match.heading for match in matches[:_MATCHES_IN_MESSAGE])
        ending = "; …" if len(matches) > _MATCHES_IN_MESSAGE else "."
        raise BootpercError(
            f"'{excerpt(query)}' fits {len(matches)} results. Give a number: {headings}{ending}"
        )
    return matches[0]


def _subject(
    result: Result, permutation: PermutationLike | Merging | None, n: SupportsIndex | None
) -> Permutation | Merging:
    if permutation is None:
        return as_permutation(result.example) if n is None else result.random_permutation(n)
    if n is not None:
        raise BootpercError("Give a permutation or n, not both.")
    return permutation if isinstance(permutation, Merging) else as_permutation(permutation)


def tour(part: Part | None = None, cases: Cases = Cases.FEW, *, notes: bool = False) -> Document:
    """Return the whole course, or one part of it, with each result on its own example."""
    stops = [WorkedResult(stop, as_permutation(stop.example)) for stop in stops_of_lecture(part)]
    form = Notes if notes else Paper
    return form(stops, cases=cases, cover=Cover(part))


def counting_arguments(n: int, numbers: Sequence[str]) -> Document:
    """Return some counting results, worked out for one n, without pictures.

    `numbers` are their numbers in the paper, such as "5.1".
    """
    results = [find(number)[0] for number in numbers]
    return Paper(
        [WorkedResult(result, result.random_permutation(n)) for result in results],
        has_pictures=False,
    )


def contents_page() -> Page:
    """Return the list of parts and results that `bootperc paper` prints."""
    rows = []
    for part in PARTS:
        rows.append((part.label, part.title))
        rows += [(f"  {result.label}", f"  {result.title}") for result in part.results]
    hint = (
        "bootperc paper 4.6 goes through one result. bootperc paper tour goes through the whole "
        "course, and with --part 3 through one part."
    )
    return Page(f"The course on {SOURCE}", exhibits=(Table("<<", rows),), below=(text(hint),))


class Paper(Document):
    """The arguments for one result or for several. With a `cover`, they make up a course."""

    _formats: Sequence[str] = FORMATS
    _noun = "An argument"

    def __init__(
        self,
        results: Sequence[WorkedResult],
        *,
        cases: Cases = Cases.ALL,
        cover: Cover | None = None,
        has_pictures: bool = True,
    ) -> None:
        self._results = results
        self._cases = cases
        self._cover = cover
        self._has_pictures = has_pictures

    @cached_property
    def _stops(self) -> list[Stop]:
        return [Stop(each.result, self._argument(each)) for each in self._results]

    def _argument(self, worked_result: WorkedResult) -> Argument:
        result, subject, shown = worked_result
        if shown:
            return shown
        argument = argument_in_course(result, subject) if self._cover else result.argument(subject)
        return argument.with_few_cases() if self._cases is Cases.FEW else argument

    @property
    def _lecture(self) -> Lecture:
        pairs_cases = self._cases is Cases.FEW
        return Lecture(self._title, self._stops, cover=self._cover, pairs_cases=pairs_cases)

    @property
    def _title(self) -> str:
        if self._cover and self._cover.part:
            return f"{self._cover.part.label} of a tour of {SOURCE}"
        if len(self._results) > 1:
            return f"a tour of {SOURCE}"
        result = self._results[0].result
        if result.is_interlude:
            return result.heading
        return f"{result.label} on {name(self._results[0].permutation)}"

    def _notes_on_subjects(self) -> list[str]:
        """Return a note for each permutation or merging that does not show its result well."""
        notes = []
        for worked_result in self._results:
            if warning := worked_result.result.why_trivial(worked_result.permutation):
                notes.append(warning)
            if _ignores_chosen_merges(worked_result):
                notes.append("This argument has its own order of merges, so yours is not used.")
        return notes

    def _notes(self, format: str) -> Sequence[str]:
        notes = self._notes_on_subjects()
        for worked_result, stop in zip(self._results, self._stops, strict=True):
            if format == "txt":
                _check_text_length(stop.argument, worked_result.permutation.n)
            else:
                notes += _notes_on_thinned_steps(stop.argument)
        return notes

    def _pieces(self, format: str, progress: Progress) -> writers.Pieces:
        if format == "txt":
            book = self._lecture.as_text(
                limits.PAPER_STEPS, progress, has_pictures=self._has_pictures
            )
            return writers.sheets(format)(book, progress)
        book = self._lecture.as_slides(portion(progress, 0, 0.8))
        return writers.slides(format)(book, portion(progress, 0.8, 1))

    def _repr_html_(self) -> str:
        return notebook_html(self._lecture.as_text(_CASES_IN_NOTEBOOK, no_progress))

    def __repr__(self) -> str:
        return f"<Document of {self._title}>"


class Notes(Paper):
    """The same arguments as lecture notes."""

    _formats = writers.SLIDES
    _noun = "A set of notes"

    def _article(self, progress: Progress) -> Article:
        pieces = lecture_notes(self._stops, progress)
        if cover := self._cover:
            return Article(cover.title, (cover.subtitle, cover.credit), pieces, has_contents=True)
        return Article(self._results[0].result.title, (self._title, Cover(None).credit), pieces)

    def _notes(self, format: str) -> Sequence[str]:
        return self._notes_on_subjects()

    def _pieces(self, format: str, progress: Progress) -> writers.Pieces:
        article = self._article(portion(progress, 0, 0.5))
        return writers.article(format)(article, portion(progress, 0.5, 1))

    def _repr_html_(self) -> str:
        return notebook_article(self._article(no_progress))

    def __repr__(self) -> str:
        return f"<Document of {self._title}, as notes>"


def _ignores_chosen_merges(worked_result: WorkedResult) -> bool:
    subject = worked_result.subject
    has_chosen_merges = isinstance(subject, Merging) and subject.by_hand > 0
    return has_chosen_merges and not worked_result.result.build_for_merging


def _check_text_length(argument: Argument, n: int) -> None:
    most = limits.PAPER_STEPS * _LARGEST_CHEAP_N // max(n, _LARGEST_CHEAP_N)
    if argument.length > most:
        raise LimitError(
            f"At this n, text holds at most {most:,} steps, and this argument has "
            f"{argument.length:,}. Take a smaller permutation, or write slides."
        )


def _notes_on_thinned_steps(argument: Argument) -> list[str]:
    return [
        f"Step {number} repeats {proof_step.cases:,} times. Only {limits.SLIDE_REPEATS} of those "
        "cases get a slide, and they are evenly spaced."
        for number, proof_step in enumerate(argument.steps, start=1)
        if proof_step.cases > limits.SLIDE_REPEATS
    ]
