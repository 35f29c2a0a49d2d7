"""Lays out some arguments one after another, as slides or as running text.

Both forms go through the same slides, so the course has the same slide numbers in every format.
That relies on the tour's examples, which are so small that no form has to leave out a case.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bootperc import limits
from bootperc.documents.course.interludes import AUTHORS, SOURCE
from bootperc.documents.course.parts import PARTS, Part
from bootperc.documents.course.stops import is_top_level, part_of
from bootperc.documents.proofs.argument import Argument, ProofStep, Slide
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.scenes import MergeScenes
from bootperc.limits import Progress
from bootperc.merging import Merging
from bootperc.pages.page import Block, Book, ContentsEntry, Level, Page, Panel, PictureRoom
from bootperc.pages.table import Table
from bootperc.pages.text import Role, Text, text
from bootperc.support.spacing import evenly_spaced

COURSE_TITLE = "Bootstrap percolation on permutation matrices"
CREDIT = f"After {AUTHORS}, {SOURCE}"
_SLIDES_BEFORE_STOPS = 2
"""A course has a cover and its contents."""


class Stop(NamedTuple):
    """A result or an interlude, with the argument that is shown of it."""

    result: Result
    argument: Argument


class Cover(NamedTuple):
    """What a course calls itself."""

    part: Part | None
    """The one part that it consists of, or None for the whole course."""

    @property
    def title(self) -> str:
        return self.part.title if self.part else COURSE_TITLE

    @property
    def subtitle(self) -> str:
        if self.part:
            return f"{self.part.label} of {len(PARTS)} of the course “{COURSE_TITLE}”"
        return f"A course in {len(PARTS)} parts, of one lecture each"


def side_by_side(proof_step: ProofStep) -> ProofStep:
    """Return a step of two cases as one slide with both pictures, if each case has only one.

    Any other step is returned as it is.
    """
    if proof_step.cases != 2:
        return proof_step
    first = proof_step.make(0)
    second = proof_step.make(1)
    if first.table or len(first.panels) != 1 or len(second.panels) != 1:
        return proof_step
    both = first._replace(panels=first.panels + second.panels, here=f"{first.here}\n{second.here}")
    return proof_step._replace(cases=1, make=lambda case: both, few=(0,))


class _ShownSlide(NamedTuple):
    """One slide, with its place in its stop."""

    slide: Slide
    place: str
    """The number of its step, as in "2/5", or "" if that is the only step."""
    opens_step: bool
    opens_stop: bool


class Lecture:
    """Some stops in order. With a `cover`, they are a course, which has contents too.

    If `pairs_cases` is set, a step with two cases shows them side by side where they fit.
    """

    def __init__(
        self, title: str, stops: Sequence[Stop], *, cover: Cover | None, pairs_cases: bool
    ) -> None:
        self._title = title
        self._cover = cover
        self._results = [stop.result for stop in stops]
        self._steps = [stop.argument.steps for stop in stops]
        """The steps of each stop."""
        if pairs_cases:
            self._steps = [list(map(side_by_side, steps)) for steps in self._steps]

    def as_slides(self, progress: Progress) -> Book:
        """Return a slide for each case, or for an evenly spaced few if a step has very many."""

        def pages() -> Iterator[Page]:
            if self._cover:
                yield _cover_slide(self._cover)
                yield Page("Contents", contents=self._contents())
            for index, result in enumerate(self._results):
                # The first case of a step has the same kinds of picture as the others.
                first_slides = [proof_step.make(0) for proof_step in self._steps[index]]
                room = PictureRoom.for_pages(map(result.page, first_slides))
                for shown in self._slides(index, limits.SLIDE_REPEATS, progress):
                    yield result.page(shown.slide)._replace(
                        level=self._level(result, shown.opens_stop),
                        place=shown.place,
                        picture_room=room,
                        footer=self._footer(result),
                    )

        length = self._first_slide_numbers()[-1] - 1
        return Book(self._title, length, pages(), f"Bootstrap percolation, after {SOURCE}")

    def as_text(self, most_cases: int, progress: Progress, *, has_pictures: bool = True) -> Book:
        """Return running text, which gives each statement and each reason only once."""

        def pages() -> Iterator[Page]:
            if cover := self._cover:
                yield Page(cover.title, above=(text(cover.subtitle), text(CREDIT)))
                yield Page("Contents", exhibits=(_contents_table(self._contents()),))
            for index, result in enumerate(self._results):
                slides = self._slides(index, most_cases, progress)
                if not has_pictures:
                    slides = map(_without_pictures, slides)
                first_number = self._first_slide_numbers()[index] if self._cover else None
                yield from _text_of_stop(result, slides, first_number)

        return Book(self._title, length=0, pages=pages())  # running text ignores the length

    def _slides(self, index: int, most_cases: int, progress: Progress) -> Iterator[_ShownSlide]:
        """Yield the slides of one stop, with at most `most_cases` for each step."""
        steps = self._steps[index]
        for steps_done, proof_step in enumerate(steps):
            place = f"{steps_done + 1}/{len(steps)}" if len(steps) > 1 else ""
            for cases_done, case in enumerate(evenly_spaced(proof_step.cases, most_cases)):
                progress((index + steps_done / len(steps)) / len(self._steps))
                opens_step = cases_done == 0
                opens_stop = opens_step and steps_done == 0
                yield _ShownSlide(proof_step.make(case), place, opens_step, opens_stop)

    def _first_slide_numbers(self) -> list[int]:
        """Return the number of the first slide of each stop, and then one past the last slide."""
        numbers = [1 + _SLIDES_BEFORE_STOPS if self._cover else 1]
        for steps in self._steps:
            slides = sum(min(proof_step.cases, limits.SLIDE_REPEATS) for proof_step in steps)
            numbers.append(numbers[-1] + slides)
        return numbers

    def _contents(self) -> tuple[ContentsEntry, ...]:
        """Return an entry for each part and each result. One part lists its interludes too."""
        is_one_part = bool(self._cover and self._cover.part)
        entries = []
        for result, number in zip(self._results, self._first_slide_numbers(), strict=False):
            if is_top_level(result):
                title = result.heading if part_of(result) else result.label
                entries.append(ContentsEntry(title, number, is_top_level=True))
            elif is_one_part or not result.is_interlude:
                entries.append(ContentsEntry(result.title, number, is_top_level=False))
        return tuple(entries)

    def _level(self, result: Result, opens_stop: bool) -> Level:
        if not opens_stop:
            return Level.CONTINUATION
        if self._cover and not is_top_level(result):
            return Level.SECTION
        return Level.CHAPTER

    def _footer(self, result: Result) -> str:
        part = part_of(result) if self._cover else None
        return f"{part.heading} · after {SOURCE}" if part else ""


def _cover_slide(cover: Cover) -> Page:
    half_merged = MergeScenes(Merging("312645798")).after(5)
    return Page(
        cover.title,
        exhibits=(Panel("", half_merged),),
        below=(text(cover.subtitle), text(CREDIT, Role.NOTE)),
        level=Level.COVER,
    )


def _contents_table(entries: Sequence[ContentsEntry]) -> Table:
    rows = []
    for title, slide_number, is_top in entries:
        rows.append((title if is_top else f"    {title}", slide_number))
    return Table(align="<>", rows=rows, header=("", "slide"))


def _without_pictures(shown: _ShownSlide) -> _ShownSlide:
    """Drop the pictures of a slide.

    If it had pictures and no table, its `here` text is about those pictures, so drop that too.
    """
    slide = shown.slide
    speaks_of_pictures = slide.panels and not slide.table
    if speaks_of_pictures:
        slide = slide._replace(here="")
    return shown._replace(slide=slide._replace(panels=()))


def _text_of_stop(
    result: Result, slides: Iterator[_ShownSlide], first_number: int | None
) -> Iterator[Page]:
    """Yield a page for each slide, without what it repeats of the slide before.

    If `first_number` is given, each page begins with the number of its slide.
    """
    last_headline = ""
    last_rows: Sequence[object] = ()
    for count, shown in enumerate(slides):
        slide = shown.slide
        headline = slide.headline or result.statement
        if headline != last_headline:
            title = result.heading if shown.opens_stop else ""
            yield Page(title, (text(headline, Role.STATEMENT),))
        last_headline = headline

        if table := slide.table:
            # The cases of a step share their rows, and differ only in which of them are marked.
            is_repeated = table.rows is last_rows and not shown.opens_step
            last_rows = table.rows
            slide = slide._replace(table=None if is_repeated else table._replace(marked=range(0)))

        words: list[Block] = []
        if first_number is not None:
            words.append(text(f"Slide {first_number + count}", Role.NOTE))
        if shown.opens_step:
            words += _numbered(result.general_words(slide), shown.place)
        page = result.page(slide._replace(definition="", reason="", points=()))
        # Above its exhibits, a result's page has the headline and then any formula.
        _headline, *formula = page.above
        yield Page("", (*words, *formula), page.exhibits, page.below)


def _numbered(paragraphs: list[Text], place: str) -> list[Text]:
    """Return a step's paragraphs with its number before the first, unless it is the only step."""
    if not place or not paragraphs:
        return paragraphs
    first, *rest = paragraphs
    return [first._replace(words=text(f"*{place}* ").words + first.words), *rest]
