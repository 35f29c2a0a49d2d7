"""The public `paper`: chooses one argument of `proofs`, or the whole `course`, to be written."""

from collections.abc import Sequence
from typing import SupportsIndex

from bootperc.choices import Cases
from bootperc.documents.course.interludes import SOURCE
from bootperc.documents.course.lecture import Cover
from bootperc.documents.course.parts import PARTS, Part, part_numbered
from bootperc.documents.course.selection import Notes, Paper, Selection, WorkedResult
from bootperc.documents.course.stops import stops_of_lecture
from bootperc.documents.document import Document
from bootperc.documents.proofs.index import best_matches, find
from bootperc.documents.proofs.paper_result import Result
from bootperc.errors import BootpercError, LimitError, excerpt
from bootperc.merging import Merging
from bootperc.pages.page import Page
from bootperc.pages.table import Table
from bootperc.pages.text import text
from bootperc.permutation import Permutation, PermutationLike, as_permutation

_MATCHES_IN_MESSAGE = 3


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
    selection = Selection(worked_result, cases=Cases.ALL if cases is None else Cases(cases))
    return Notes(selection) if notes else Paper(selection)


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
    selection = Selection(*stops, cases=cases, cover=Cover(part))
    return Notes(selection) if notes else Paper(selection)


def counting_arguments(n: int, numbers: Sequence[str]) -> Document:
    """Return some counting results, worked out for one n, without pictures.

    `numbers` are their numbers in the paper, such as "5.1".
    """
    results = [find(number)[0] for number in numbers]
    worked_results = [WorkedResult(result, result.random_permutation(n)) for result in results]
    return Paper(Selection(*worked_results), has_pictures=False)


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
