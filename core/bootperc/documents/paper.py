"""The paper's arguments as text or as slides."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple, SupportsIndex

from bootperc import limits, writers
from bootperc.documents.document import NOTEBOOK_PAGES, Document, notebook_html, spaced
from bootperc.documents.proofs.argument import Argument, Part, Slide, step
from bootperc.documents.proofs.index import RESULTS, find, named
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.scenes import MergeScenes, name
from bootperc.errors import BootpercError, LimitError, excerpt
from bootperc.limits import Progress, no_progress, portion
from bootperc.merging import Merging
from bootperc.pages.page import Book, Page, Panel
from bootperc.pages.table import Table
from bootperc.pages.text import Role, text
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation, PermutationLike, as_permutation
from bootperc.reading.reader import parse

FORMATS = *writers.SLIDES, "txt"
_SOURCE = "arXiv:2508.02030"
_CHEAP_N = 10_000
"""Past here a step takes time in proportion to n."""


class WorkedResult(NamedTuple):
    """A result on one permutation, or on one merging of it."""

    result: Result
    subject: Permutation | Merging
    only: Slide | None = None

    @property
    def permutation(self) -> Permutation:
        return self.subject.permutation if isinstance(self.subject, Merging) else self.subject

    def argument(self) -> Argument:
        only = self.only
        return Argument(step(lambda: only)) if only else self.result.argument(self.subject)


def paper(
    result: str,
    permutation: PermutationLike | Merging | None = None,
    *,
    n: SupportsIndex | None = None,
) -> Document:
    """The argument for a result of arXiv:2508.02030, to save as .txt or as slides.

    `result` is a number or a word, or "tour" for all of them. It is shown on the permutation, on
    a random one of size `n`, or else on its example. Given a merging, such as a run's, the
    results about any merging are shown on that one.

    >>> paper("half-lemma", [4, 2, 3, 1])
    <Document of Theorem 4.5, Corollary 4.6 on 4231>
    """
    if not isinstance(result, str):
        raise BootpercError('Name the result in a text, such as "4.10".')
    if result.strip().lower() == "tour":
        if permutation is not None or n is not None:
            raise BootpercError("The tour has its own examples, so it takes no permutation or n.")
        return tour()
    found = _only_result(result)
    if permutation is not None and n is not None:
        raise BootpercError("Give a permutation or n, not both.")
    given = found.example if permutation is None else permutation
    subject = given if isinstance(given, Merging) else as_permutation(given)
    talk = WorkedResult(found, subject if n is None else found.member(n))
    if objection := found.objection(pi := talk.permutation):
        error = LimitError if pi.n > found.limit else BootpercError
        raise error(f"{found.label}: {objection} Its example is {found.example}.")
    return Paper([talk])


def _only_result(query: str) -> Result:
    if result := named(query):
        return result
    found = find(query) if query.strip() else []
    if not found:
        raise BootpercError(f"No result has '{excerpt(query)}'. bootperc paper lists them.")
    if len(found) > 1:
        some = "; ".join(each.heading for each in found[:3]) + ("; …" if found[3:] else ".")
        raise BootpercError(f"'{excerpt(query)}' fits {len(found)} results. Give a number: {some}")
    return found[0]


def tour() -> Document:
    return Paper([WorkedResult(result, parse(result.example)) for result in RESULTS])


def worked(n: int, numbers: Sequence[str]) -> Document:
    """The counting arguments for one n, without their pictures."""
    results = (find(number)[0] for number in numbers)
    return Paper([WorkedResult(result, result.member(n)) for result in results], has_pictures=False)


def contents_page() -> Page:
    rows = [(result.label, result.title) for result in RESULTS]
    said = "bootperc paper 4.6 goes through one of them, and bootperc paper tour through all."
    return Page(f"The results of {_SOURCE}", (), (Table("<<", rows),), (text(said),))


class Paper(Document):
    _formats, _what = FORMATS, "An argument"

    def __init__(self, talks: Sequence[WorkedResult], *, has_pictures: bool = True) -> None:
        self._talks, self._has_pictures = talks, has_pictures

    @cached_property
    def _arguments(self) -> list[tuple[WorkedResult, Argument]]:
        return [(talk, talk.argument()) for talk in self._talks]

    def _notes(self, format: str) -> Sequence[str]:
        notes = [dull for talk in self._talks if (dull := talk.result.dull(talk.permutation))]
        for talk, argument in self._arguments:
            if (
                isinstance(talk.subject, Merging)
                and talk.subject.by_hand
                and not talk.result.on_tree
            ):
                notes.append("This argument has its own order of merges, so yours is not used.")
            most = limits.PAPER_STEPS * _CHEAP_N // max(talk.permutation.n, _CHEAP_N)
            if format == "txt" and argument.length > most:
                raise LimitError(
                    f"At this n, text holds at most {most:,} steps, and this argument has "
                    f"{argument.length:,}. Take a smaller permutation, or write slides."
                )
            notes += (
                f"Of {part.cases:,} like steps, {limits.SLIDE_REPEATS} get a slide, evenly spaced."
                for part in argument.parts
                if format != "txt" and part.cases > limits.SLIDE_REPEATS
            )
        return notes

    def _pieces(self, format: str, progress: Progress) -> writers.Pieces:
        if format == "txt":
            return writers.sheets(format)(self._handout(limits.PAPER_STEPS, progress), progress)
        book = self._slides(portion(progress, 0, 0.8))
        return writers.slides(format)(book, portion(progress, 0.8, 1))

    def _steps(
        self, most: int, progress: Progress
    ) -> Iterator[tuple[WorkedResult, str, Part, list[int]]]:
        """Each step with its number, and the cases of it to show."""
        for done, (talk, argument) in enumerate(self._arguments):
            for at, part in enumerate(argument.parts):
                share = (done + at / len(argument.parts)) / len(self._talks)

                def make(case: int, part: Part = part, share: float = share) -> Slide:
                    progress(share)
                    return part.make(case)

                yield (
                    talk,
                    f"{at + 1}/{len(argument.parts)}",
                    part._replace(make=make),
                    spaced(part.cases, most),
                )

    def _slides(self, progress: Progress) -> Book:
        def pages() -> Iterator[Page]:
            yield from opening
            for talk, place, part, cases in self._steps(limits.SLIDE_REPEATS, progress):
                for case in cases:
                    page = talk.result.page(part.make(case))
                    yield page._replace(
                        title=page.title if talk.only else f"{page.title} · {place}"
                    )

        opening = [_overview()] if len(self._talks) > 1 else []
        parts = (part for _, argument in self._arguments for part in argument.parts)
        length = len(opening) + sum(min(part.cases, limits.SLIDE_REPEATS) for part in parts)
        return Book(self._title, length, pages(), f"Bootstrap percolation, after {_SOURCE}")

    def _handout(self, most: int, progress: Progress) -> Book:
        return Book(self._title, 0, self._unrepeated(most, progress))

    def _unrepeated(self, most: int, progress: Progress) -> Iterator[Page]:
        """To be read on paper, so a statement, a reason or a table is given only once."""
        for talk, place, part, cases in self._steps(most, progress):
            if place.startswith("1/"):
                yield Page(talk.result.heading, (text(talk.result.statement, Role.STATEMENT),))
            given: Sequence[object] = ()
            for case in cases:
                slide = part.make(case)
                if table := slide.table:
                    shown = None if table.rows is given else table._replace(marked=range(0))
                    slide, given = slide._replace(table=shown), table.rows
                if not self._has_pictures:  # nor is there a π to speak of
                    is_of_pi = slide.panels and not table
                    slide = slide._replace(panels=(), here="" if is_of_pi else slide.here)
                page = talk.result.page(slide._replace(reason=""))
                lead = () if case else (text(f"*{place}* {slide.reason}"),)
                yield Page("", (*lead, *page.above[1:]), page.exhibits, page.below)

    @property
    def _title(self) -> str:
        if len(self._talks) > 1:
            return f"a tour of {_SOURCE}"
        return f"{self._talks[0].result.label} on {name(self._talks[0].permutation)}"

    def _repr_html_(self) -> str:
        """Of many like steps, a few evenly spaced."""
        return notebook_html(self._handout(NOTEBOOK_PAGES // 6, no_progress))

    def __repr__(self) -> str:
        return f"<Document of {self._title}>"


def _overview() -> Page:
    stages = (
        ("Section 2", "How a matrix of 0s and 1s fills up"),
        ("Sections 3, 4", "How those that fill up fall into parts"),
        ("Section 5", "How many fill up: the Schröder numbers"),
        ("Section 6", "How many never start: kings on a chessboard"),
        ("Not in the paper", "How long it can take"),
    )
    picture = Panel("", MergeScenes(Merging(parse("312645798"))).merge(5))
    said = (
        f"A course in {plural(len(RESULTS), 'result')}, after Huibregtse, Lemus-Vidales and Vella. "
        "It starts from the rule, and defines each word before it is needed."
    )
    return Page(
        "Bootstrap percolation on permutation matrices",
        (text(said),),
        (Table("<<", stages), picture),
    )
