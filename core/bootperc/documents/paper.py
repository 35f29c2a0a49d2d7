"""The public `paper`: writes out the arguments of `proofs`, as slides or as running text.

An argument is a list of steps. A step that repeats, such as one for each merge, has several
*cases*, and each case is a slide.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple, SupportsIndex

from bootperc import limits, writers
from bootperc.documents.document import Document, evenly_spaced, notebook_html
from bootperc.documents.proofs.argument import Argument, ProofStep, Slide, step
from bootperc.documents.proofs.index import RESULTS, find, result_named
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.phrases import name
from bootperc.documents.proofs.scenes import MergeScenes
from bootperc.errors import BootpercError, LimitError, excerpt
from bootperc.limits import Progress, no_progress, portion
from bootperc.merging import Merging
from bootperc.pages.page import Book, Page, Panel
from bootperc.pages.table import Table
from bootperc.pages.text import Role, text
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation, PermutationLike, as_permutation
from bootperc.reading.reader import parse

FORMATS = (*writers.SLIDES, "txt")
_SOURCE = "arXiv:2508.02030"
_LARGEST_CHEAP_N = 10_000
"""Past this n, the number of slides that a text may hold falls in proportion to 1/n."""
_CASES_IN_NOTEBOOK = 6
_MATCHES_IN_MESSAGE = 3


class WorkedResult(NamedTuple):
    """A result of the paper, with the permutation or the merging on which it is shown."""

    result: Result
    subject: Permutation | Merging
    only: Slide | None = None
    """One slide to show in place of the whole argument. This is for exporting a single step."""

    @property
    def permutation(self) -> Permutation:
        return self.subject.permutation if isinstance(self.subject, Merging) else self.subject

    def argument(self) -> Argument:
        only = self.only
        if only:
            return Argument(step(lambda: only))
        return self.result.argument(self.subject)


def paper(
    result: str,
    permutation: PermutationLike | Merging | None = None,
    *,
    n: SupportsIndex | None = None,
) -> Document:
    """Return a `Document` that goes through the argument for a result of arXiv:2508.02030.

    Save it as slides (.pdf, .html or .tex) or as text (.txt), or let a notebook show it.

    - `result` is the result's number in the paper, such as "4.5", or a word from its title, such
      as "half-lemma". "tour" is all the results in order. The command `bootperc paper` lists them.
    - `permutation` is the example on which each step is shown. By default the result has its own.
      Give a `Merging`, such as a run's, to show a result about any merging on that one.
    - `n`, in place of a permutation, asks for a random example of that size.

    If the result does not apply to the permutation, a `BootpercError` says why.

    >>> paper("half-lemma", [4, 2, 3, 1])
    <Document of Theorem 4.5, Corollary 4.6 on 4231>
    """
    if not isinstance(result, str):
        raise BootpercError('Name the result in a text, such as "4.10".')
    if result.strip().lower() == "tour":
        if permutation is not None or n is not None:
            raise BootpercError("The tour has its own examples, so it takes no permutation or n.")
        return tour()

    found = _find_one_result(result)
    worked_result = WorkedResult(found, _subject(found, permutation, n))
    pi = worked_result.permutation
    if objection := found.objection(pi):
        error = LimitError if pi.n > found.limit else BootpercError
        raise error(f"{found.label}: {objection} Its example is {found.example}.")
    return Paper([worked_result])


def _find_one_result(query: str) -> Result:
    if result := result_named(query):
        return result
    matches = find(query) if query.strip() else []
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


def tour() -> Document:
    """Return all the results in order, each on its own example."""
    return Paper([WorkedResult(result, parse(result.example)) for result in RESULTS])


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
    """Return the list of results that `bootperc paper` prints."""
    table = Table("<<", [(result.label, result.title) for result in RESULTS])
    hint = "bootperc paper 4.6 goes through one of them, and bootperc paper tour through all."
    return Page(f"The results of {_SOURCE}", exhibits=(table,), below=(text(hint),))


class _ShownStep(NamedTuple):
    """One step of an argument, with the slides that a document shows of it."""

    worked_result: WorkedResult
    number: int
    steps_in_argument: int
    slides: Iterator[Slide]

    @property
    def place(self) -> str:
        return f"{self.number}/{self.steps_in_argument}"


class Paper(Document):
    """The arguments for one result or for several, one after another."""

    _formats = FORMATS
    _noun = "An argument"

    def __init__(self, results: Sequence[WorkedResult], *, has_pictures: bool = True) -> None:
        self._results = results
        self._has_pictures = has_pictures

    @cached_property
    def _arguments(self) -> list[tuple[WorkedResult, Argument]]:
        return [(worked_result, worked_result.argument()) for worked_result in self._results]

    @property
    def _title(self) -> str:
        if len(self._results) > 1:
            return f"a tour of {_SOURCE}"
        worked_result = self._results[0]
        return f"{worked_result.result.label} on {name(worked_result.permutation)}"

    def _notes(self, format: str) -> Sequence[str]:
        notes = []
        for worked_result in self._results:
            if warning := worked_result.result.why_trivial(worked_result.permutation):
                notes.append(warning)
        for worked_result, argument in self._arguments:
            if _ignores_chosen_merges(worked_result):
                notes.append("This argument has its own order of merges, so yours is not used.")
            if format == "txt":
                _check_text_length(argument, worked_result.permutation.n)
            else:
                notes += _notes_on_thinned_steps(argument)
        return notes

    def _pieces(self, format: str, progress: Progress) -> writers.Pieces:
        if format == "txt":
            write = writers.sheets(format)
            return write(self._as_text(limits.PAPER_STEPS, progress), progress)
        write = writers.slides(format)
        return write(self._as_slides(portion(progress, 0, 0.8)), portion(progress, 0.8, 1))

    def _steps(self, most_cases: int, progress: Progress) -> Iterator[_ShownStep]:
        """Yield every step of every argument, each with at most `most_cases` of its cases."""
        for results_done, (worked_result, argument) in enumerate(self._arguments):
            steps = len(argument.steps)
            for steps_done, proof_step in enumerate(argument.steps):
                fraction_done = (results_done + steps_done / steps) / len(self._results)
                slides = _make_slides(proof_step, most_cases, progress, fraction_done)
                yield _ShownStep(worked_result, steps_done + 1, steps, slides)

    def _as_slides(self, progress: Progress) -> Book:
        opening = [_title_slide()] if len(self._results) > 1 else []
        length = len(opening)
        for _, argument in self._arguments:
            length += sum(
                min(proof_step.cases, limits.SLIDE_REPEATS) for proof_step in argument.steps
            )

        def pages() -> Iterator[Page]:
            yield from opening
            for shown in self._steps(limits.SLIDE_REPEATS, progress):
                for slide in shown.slides:
                    page = shown.worked_result.result.page(slide)
                    if not shown.worked_result.only:
                        page = page._replace(title=f"{page.title} · {shown.place}")
                    yield page

        return Book(self._title, length, pages(), f"Bootstrap percolation, after {_SOURCE}")

    def _as_text(self, most_cases: int, progress: Progress) -> Book:
        """Return the arguments as running text, which gives each result's statement only once."""

        def pages() -> Iterator[Page]:
            for shown in self._steps(most_cases, progress):
                result = shown.worked_result.result
                if shown.number == 1:
                    yield Page(result.heading, (text(result.statement, Role.STATEMENT),))
                yield from self._text_of_step(shown)

        return Book(self._title, length=0, pages=pages())  # running text ignores the length

    def _text_of_step(self, shown: _ShownStep) -> Iterator[Page]:
        """Yield a page for each case of a step.

        Only the first page gives the reason. A table is left out if the previous case had it too.
        """
        last_rows: Sequence[object] = ()
        for index, slide in enumerate(shown.slides):
            if not self._has_pictures:
                slide = _without_pictures(slide)
            if table := slide.table:
                is_repeated = table.rows is last_rows
                last_rows = table.rows
                unmarked = table._replace(marked=range(0))
                slide = slide._replace(table=None if is_repeated else unmarked)

            page = shown.worked_result.result.page(slide._replace(reason=""))
            _statement, *above = page.above
            if index == 0:
                above.insert(0, text(f"*{shown.place}* {slide.reason}"))
            yield Page("", tuple(above), page.exhibits, page.below)

    def _repr_html_(self) -> str:
        return notebook_html(self._as_text(_CASES_IN_NOTEBOOK, no_progress))

    def __repr__(self) -> str:
        return f"<Document of {self._title}>"


def _make_slides(
    proof_step: ProofStep, most_cases: int, progress: Progress, fraction_done: float
) -> Iterator[Slide]:
    for case in evenly_spaced(proof_step.cases, most_cases):
        progress(fraction_done)
        yield proof_step.make(case)


def _without_pictures(slide: Slide) -> Slide:
    """Drop the pictures of a slide.

    If it had pictures and no table, its `here` text is about those pictures, so drop that too.
    """
    speaks_of_pictures = slide.panels and not slide.table
    if speaks_of_pictures:
        slide = slide._replace(here="")
    return slide._replace(panels=())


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
        f"Of {proof_step.cases:,} like steps, {limits.SLIDE_REPEATS} get a slide, evenly spaced."
        for proof_step in argument.steps
        if proof_step.cases > limits.SLIDE_REPEATS
    ]


def _title_slide() -> Page:
    """Return the first slide of the tour."""
    introduction = (
        f"A course in {plural(len(RESULTS), 'result')}, after Huibregtse, Lemus-Vidales and Vella. "
        "It starts from the rule, and defines each word before it is needed."
    )
    sections = (
        ("Section 2", "How a matrix of 0s and 1s fills up"),
        ("Sections 3, 4", "How those that fill up fall into parts"),
        ("Section 5", "How many fill up: the Schröder numbers"),
        ("Section 6", "How many never start: kings on a chessboard"),
        ("Not in the paper", "How long it can take"),
    )
    half_merged = MergeScenes(Merging(parse("312645798"))).merge(5)
    return Page(
        "Bootstrap percolation on permutation matrices",
        above=(text(introduction),),
        exhibits=(Table("<<", sections), Panel("", half_merged)),
    )
