"""Describes what each screen can export, for the export dialog to list.

When the user presses `e`, the screen makes an `Offer` with one of the functions here. The offer
holds *products*, such as a trace or slides, and *scopes*, which say how much to include. The dialog
collects the user's `Choices`, has the chosen `Product` make a document from them, and returns a
`Request`. The `Exporter` saves that.
"""

import re
from collections.abc import Callable, Mapping
from enum import IntEnum
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

import bootperc
from bootperc import Document, FigureContent, FigureStyle, Run, StepKind
from bootperc.documents.run_pages import PICTURED_N, RunDocument, check_pictured, step_page
from bootperc.limits import Progress, no_progress
from bootperc.pages import wording
from bootperc.pages.chart import Chart
from bootperc.pages.page import Book, Page
from bootperc.pages.scene import View
from bootperc.pages.spans import Span
from bootperc.pages.text import Role, Text, text, words
from bootperc.run import restarted
from bootperc.writers import txt

if TYPE_CHECKING:
    from bootperc_tui.state.proof_viewer import ProofViewer

# Each table maps a file extension to the words beside it in the dialog. The first is the default.
_PAGE_FORMATS = {
    "html": "a web page",
    "svg": "one picture",
    "tex": "a LaTeX article",
    "pdf": "A4 pages",
    "rtf": "word processors",
    "ansi": "coloured text",
    "txt": "plain text",
}
_TRACE_FORMATS = _PAGE_FORMATS | {"json": "reopens here"}
_SLIDE_FORMATS = {"html": "in any browser", "pdf": "16:9 pages", "tex": "Beamer"}
_NOTES_FORMATS = {"pdf": "A4 pages", "html": "a web page", "tex": "an article"}
_CHART_FORMATS = {"pdf": "for print", "tex": "to \\input", "svg": "for the web", "png": "an image"}
_FIGURE_FORMATS = _CHART_FORMATS | {"gif": "an animation"}

_NAMED_IN_FULL_N = 9
"""Up to this size, a permutation is one digit for each entry, and can go in a file's name."""


class Choices(NamedTuple):
    """What the user has chosen in the dialog, apart from the product, the format and the file."""

    scope: int = 0
    """How much to export, as an index into `Offer.scopes`."""
    show: FigureContent = FigureContent.MATRIX
    """What a figure shows. Other products ignore it."""
    style: FigureStyle = FigureStyle.COLOUR
    """How a figure is drawn. Other products ignore it."""


class Product(NamedTuple):
    """One kind of document that can be exported, such as a trace, a figure or slides."""

    label: str
    """Its name in the dialog."""
    formats: Mapping[str, str]
    """Each file extension that it can have, with a few words on what that is for."""
    make: Callable[[Choices], Document]
    """Returns the document for the user's choices."""
    has_figure_options: bool = False
    """Whether the dialog also asks for `Choices.show` and `Choices.style`."""
    matrix_note: str = ""
    """A note for the dialog to display while the chosen figure includes the matrix."""


class Preselection(NamedTuple):
    """The product and the scope that the dialog opens on, as indexes into the offer's tuples."""

    product: int = 0
    scope: int = 0


class Offer(NamedTuple):
    """Everything that the export dialog offers on one screen."""

    stem: str
    """The suggested file name, without its extension."""
    products: tuple[Product, ...]
    scopes: tuple[str, ...] = ()
    """A label for each choice of how much to export. It is empty if there is no such choice."""
    copies: Mapping[str, Callable[[], str]] = {}
    """What can be copied to the clipboard: a name for each, and a function that gives its text."""
    preselection: Preselection = Preselection()
    """What is selected when the dialog opens."""


class Request(NamedTuple):
    """The dialog's answer: a document, and the file to save it in."""

    document: Document
    path: Path


# The explorer's run


class _RunScope(IntEnum):
    """How much of a run to export. The values are indexes into its offer's scopes."""

    STEPS_TAKEN = 0
    WHOLE_RUN = 1
    THIS_FRAME = 2


class _Steps(NamedTuple):
    """The steps of a run that go into a document."""

    run: Run
    step_kind: StepKind | None
    """The step size at which to finish the run, or None to use only the steps taken."""
    frames: range | None
    """The frames to include, where frame 0 is the start, or None for all of them."""


def offer_for_run(run: Run, kind: StepKind, view: View) -> Offer:
    """Return the offer for a run, given the step size and the view that are on screen.

    The documents are made later, so the run must be a copy that nothing else changes.
    """
    pi = run.permutation
    make_trace = partial(_make_trace, run, kind, as_slides=False)
    make_slides = partial(_make_trace, run, kind, as_slides=True)
    make_figure = partial(_make_figure, run, kind, view)
    overlay_note = "" if view is View.TILES else f"With the {view} overlay, as on screen."

    trace = Product("A trace, with its words", _TRACE_FORMATS, make_trace)
    figure = Product(
        "A figure, for a paper",
        _FIGURE_FORMATS,
        make_figure,
        has_figure_options=True,
        matrix_note=overlay_note,
    )
    slides = Product("Slides, for a talk", _SLIDE_FORMATS, make_slides)
    products = (trace, figure, slides)

    # Only a figure can show a large matrix, or an overlay.
    if pi.n > PICTURED_N or view is not View.TILES:
        preselection = Preselection(products.index(figure), _RunScope.THIS_FRAME)
    elif run.position:
        preselection = Preselection(products.index(trace), _RunScope.STEPS_TAKEN)
    else:
        preselection = Preselection(products.index(trace), _RunScope.WHOLE_RUN)

    stem = f"bootperc-{pi}" if pi.n <= _NAMED_IN_FULL_N else f"bootperc-n{pi.n}"
    scopes = (
        f"The steps taken ({run.position:,})",
        f"The whole run, {wording.step_size(kind)}",
        "This frame alone",
    )
    copies = {"bracketing": lambda: run.bracketing, "frame": lambda: _frame_as_text(run)}
    return Offer(stem, products, scopes, copies, preselection)


def _steps_in_scope(run: Run, kind: StepKind, scope: int) -> _Steps:
    if scope == _RunScope.WHOLE_RUN:
        return _Steps(restarted(run), kind, frames=None)
    first_frame = run.position if scope == _RunScope.THIS_FRAME else 0
    return _Steps(run, step_kind=None, frames=range(first_frame, run.position + 1))


def _make_trace(run: Run, kind: StepKind, choices: Choices, *, as_slides: bool) -> Document:
    steps = _steps_in_scope(run, kind, choices.scope)
    return RunDocument(steps.run, steps.step_kind, steps.frames, as_slides)


def _make_figure(run: Run, kind: StepKind, view: View, choices: Choices) -> Document:
    """Return a figure of the run. If it includes the matrix, that is coloured as on screen."""
    from bootperc.documents.figure import VIEWS

    steps = _steps_in_scope(run, kind, choices.scope)
    overlay = None
    if choices.show is not FigureContent.TREE:
        overlay_for_view = {its_view: option for option, its_view in VIEWS.items()}
        overlay = overlay_for_view[view]
    return bootperc.figure(
        steps.run,
        frames=steps.frames,
        step=steps.step_kind,
        show=choices.show,
        style=choices.style,
        overlay=overlay,
    )


def _frame_as_text(run: Run) -> str:
    """Return the run's present frame as plain text. Raise if the matrix is too large for that."""
    frame_count = 1
    check_pictured(run.permutation.n, frame_count)
    return _page_as_text(step_page(run.frame()))


def _page_as_text(page: Page) -> str:
    untitled_book = Book("", 1, [page])
    return "".join(txt.sheets(untitled_book, no_progress))


# Single pages: the counts, the help and the glossary

Rows: TypeAlias = list[tuple[str, str]]
"""Pairs of a term, in plain text, and its meaning, in the markup of `bootperc.pages.text`."""


def offer_for_page(stem: str, make: Callable[[Progress], Page], has_chart: bool) -> Offer:
    """Return the offer for the page that `make` returns, and for its chart alone if it has one.

    `stem` is the suggested file name, without its extension.
    """
    from bootperc.documents.single_page import ChartFigure, SinglePage

    def make_chart() -> Chart:
        page = make(no_progress)
        return next(exhibit for exhibit in page.exhibits if isinstance(exhibit, Chart))

    whole_page = Product("The page, with its words", _PAGE_FORMATS, lambda _: SinglePage(make))
    if not has_chart:
        return Offer(stem, (whole_page,))
    chart = Product("The chart, for a paper", _CHART_FORMATS, lambda _: ChartFigure(make_chart))
    return Offer(stem, (chart, whole_page))


def offer_for_lists(title: str, sections: Mapping[str, Rows]) -> Offer:
    """Return the offer for a page that lists terms and their meanings under headings."""
    blocks: list[Text] = []
    for heading, rows in sections.items():
        blocks.append(text(heading, Role.STATEMENT))
        for term, meaning in rows:
            spans = (Span(term, bold=True), *words(f": {meaning}"))
            blocks.append(Text(spans))
    page = Page(title, tuple(blocks))
    return offer_for_page(f"bootperc-{title.lower()}", lambda _: page, has_chart=False)


# The proof viewer


class _ProofScope(IntEnum):
    """How much of the paper to export. The values are indexes into its offer's scopes."""

    THIS_ARGUMENT = 0
    THIS_STEP = 1
    WHOLE_TOUR = 2
    THIS_PART = 3


def offer_for_proof(proof_viewer: "ProofViewer") -> Offer | None:
    """Return the offer for the argument on screen, or None if no slide is showing."""
    from bootperc.documents.course.selection import Notes, Paper, Selection, WorkedResult
    from bootperc.documents.course.stops import part_of
    from bootperc.documents.paper import tour
    from bootperc.documents.proofs.argument import Argument

    slide = proof_viewer.slide
    if proof_viewer.argument is None or slide is None:
        return None
    result = proof_viewer.result
    worked_result = WorkedResult(result, proof_viewer.subject)
    part = part_of(result)

    if result.is_interlude:  # its exercises may have been drawn anew
        worked_result = worked_result._replace(shown=proof_viewer.argument)

    def make_document(choices: Choices) -> Document:
        if choices.scope == _ProofScope.THIS_ARGUMENT:
            return Paper(Selection(worked_result))
        if choices.scope == _ProofScope.THIS_STEP:
            return Paper(Selection(worked_result._replace(shown=Argument.of_one_slide(slide))))
        return tour(part if choices.scope == _ProofScope.THIS_PART else None)

    def make_notes(choices: Choices) -> Document:
        """Return notes. They have no form for one step, or for one interlude, so give more."""
        if choices.scope == _ProofScope.WHOLE_TOUR:
            return tour(notes=True)
        if choices.scope == _ProofScope.THIS_PART or result.is_interlude:
            return tour(part, notes=True)
        return Notes(Selection(worked_result))

    products = (
        Product("Slides, for a talk", _SLIDE_FORMATS, make_document),
        Product("Text, to read", {"txt": "plain text"}, make_document),
        Product("Lecture notes", _NOTES_FORMATS, make_notes),
    )
    scopes = ["This argument", "This step alone", "The whole tour"]
    if part:
        scopes.append(f"{part.label} of the tour")
    page = result.page(slide)
    copies = {"step": lambda: _page_as_text(page)}
    return Offer(_stem_for_label(result.label), products, tuple(scopes), copies)


def _stem_for_label(label: str) -> str:
    """Return a file name for a result: "Theorem 2.11, Corollary 2.12" is bootperc-theorem-2-11."""
    first_name = label.partition(",")[0]
    words_and_numbers = re.findall(r"\w+", first_name.lower())
    return "bootperc-" + "-".join(words_and_numbers)
