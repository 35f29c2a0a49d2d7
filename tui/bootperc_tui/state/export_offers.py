"""What each screen offers to export."""

import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import bootperc
from bootperc import Document, FigureContent, FigureStyle, Run, StepKind
from bootperc.documents.run import PICTURED_N, Trace, check_pictured, step_page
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

SHEETS = {
    "html": "a web page",
    "svg": "one picture",
    "tex": "a LaTeX article",
    "pdf": "A4 pages",
    "rtf": "word processors",
    "ansi": "coloured text",
    "txt": "plain text",
}
SLIDES = {"html": "in any browser", "pdf": "16:9 pages", "tex": "Beamer"}
CHART = {"pdf": "for print", "tex": "to \\input", "svg": "for the web", "png": "an image"}
_TAKEN, _WHOLE, _FRAME = range(3)
Rows = list[tuple[str, str]]


class Choices(NamedTuple):
    scope: int = 0
    show: FigureContent = FigureContent.MATRIX
    style: FigureStyle = FigureStyle.COLOUR


class Product(NamedTuple):
    label: str
    formats: Mapping[str, str]
    """Each extension with its use."""
    make: Callable[[Choices], Document]
    has_looks: bool = False
    aside: str = ""
    """What to say while it shows a matrix."""


class Offer(NamedTuple):
    """The export dialog's contents. `first` is the product and the scope that it opens on."""

    stem: str
    products: tuple[Product, ...]
    scopes: tuple[str, ...] = ()
    copies: Mapping[str, Callable[[], str]] = {}
    first: tuple[int, int] = (0, 0)


class Request(NamedTuple):
    document: Document
    path: Path


def plain_text(book: Book) -> str:
    return "".join(txt.sheets(book, no_progress))


def of_run(run: Run, kind: StepKind, view: View) -> Offer:
    def steps(scope: int) -> tuple[Run, StepKind | None, range | None]:
        if scope == _WHOLE:
            return restarted(run), kind, None
        return run, None, range(run.position if scope == _FRAME else 0, run.position + 1)

    def figure(chosen: Choices) -> Document:
        from bootperc.documents.figure import VIEWS

        (own, step, frames), has_matrix = steps(chosen.scope), chosen.show is not FigureContent.TREE
        overlay = next(name for name, each in VIEWS.items() if each is view) if has_matrix else None
        return bootperc.figure(
            own, frames=frames, step=step, show=chosen.show, style=chosen.style, overlay=overlay
        )

    def frame() -> str:
        check_pictured(n, 1)
        return plain_text(Book("", 1, [step_page(run.frame())]))

    n, traces = run.permutation.n, SHEETS | {"json": "reopens here"}
    aside = "" if view is View.TILES else f"With the {view} overlay, as on screen."
    products = (
        Product("A trace, with its words", traces, lambda c: Trace(*steps(c.scope), False)),
        Product("A figure, for a paper", CHART | {"gif": "an animation"}, figure, True, aside),
        Product("Slides, for a talk", SLIDES, lambda c: Trace(*steps(c.scope), True)),
    )
    scopes = (
        f"The steps taken ({run.position:,})",
        f"The whole run, {wording.step_size(kind)}",
        "This frame alone",
    )
    # Only a figure can show an overlay, or a large matrix.
    is_figure = n > PICTURED_N or view is not View.TILES
    return Offer(
        f"bootperc-{run.permutation if n < 10 else f'n{n}'}",
        products,
        scopes,
        {"bracketing": lambda: run.bracketing, "frame": frame},
        (1, _FRAME) if is_figure else (0, _TAKEN if run.position else _WHOLE),
    )


def of_page(stem: str, make: Callable[[Progress], Page], has_chart: bool) -> Offer:
    from bootperc.documents.single_page import ChartFigure, Sheet

    def chart() -> Chart:
        return next(each for each in make(no_progress).exhibits if isinstance(each, Chart))

    products = [Product("The page, with its words", SHEETS, lambda _: Sheet(make))]
    if has_chart:
        products.insert(0, Product("The chart, for a paper", CHART, lambda _: ChartFigure(chart)))
    return Offer(stem, tuple(products))


def of_lists(title: str, sections: Mapping[str, Rows]) -> Offer:
    """Terms are plain text, and their meanings our own markup."""
    blocks: list[Text] = []
    for name, rows in sections.items():
        blocks.append(text(name, Role.STATEMENT))
        blocks += (Text((Span(term, bold=True), *words(f": {said}"))) for term, said in rows)
    return of_page(f"bootperc-{title.lower()}", lambda _: Page(title, tuple(blocks)), False)


def of_proof(proof_viewer: "ProofViewer") -> Offer | None:
    from bootperc.documents.paper import Paper, WorkedResult, tour

    if not (proof_viewer.argument and (slide := proof_viewer.slide)):
        return None
    view = WorkedResult(proof_viewer.result, proof_viewer.subject)

    def make(chosen: Choices) -> Document:
        return (Paper([view]), Paper([view._replace(only=slide)]), tour())[chosen.scope]

    products = (
        Product("Slides, for a talk", SLIDES, make),
        Product("Text, to read", {"txt": "plain text"}, make),
    )
    page = Book("", 1, [proof_viewer.result.page(slide)])
    stem = "bootperc-" + "-".join(
        re.findall(r"\w+", proof_viewer.result.label.partition(",")[0].lower())
    )
    scopes = "This argument", "This step alone", "The whole tour"
    return Offer(stem, products, scopes, {"step": lambda: plain_text(page)})
