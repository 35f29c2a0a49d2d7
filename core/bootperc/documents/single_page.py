"""One page, or its chart alone, as a document."""

from collections.abc import Callable

from bootperc import writers
from bootperc.documents.document import Document
from bootperc.limits import Progress
from bootperc.pages.chart import Chart
from bootperc.pages.page import Book, Page
from bootperc.pages.palette import PAPER
from bootperc.pictures.chart_shapes import chart_picture
from bootperc.pictures.shapes import Artwork
from bootperc.pictures.widths import read_width
from bootperc.writers.svg_shapes import standalone_svg

CHART_FORMATS = "pdf", "tex", "svg", "png"
_CHART_WIDTH = read_width("14cm")


class Sheet(Document):
    _formats, _what = writers.SHEETS, "A page"

    def __init__(self, make: Callable[[Progress], Page]) -> None:
        self._make = make

    def _pieces(self, format: str, progress: Progress) -> writers.Pieces:
        page = self._make(progress)
        return writers.sheets(format)(Book(page.title, 1, [page]), progress)


class ChartFigure(Document):
    _formats, _what = CHART_FORMATS, "A chart"

    def __init__(self, make: Callable[[], Chart]) -> None:
        self._make = make

    def svg(self) -> str:
        return standalone_svg(self._artwork().frames[0], _CHART_WIDTH.points / 0.75)

    def _pieces(self, format: str, progress: Progress) -> writers.Pieces:
        return writers.picture(format)(self._artwork(), progress)

    def _artwork(self) -> Artwork:
        drawing, width = chart_picture(self._make(), PAPER).on_white(), _CHART_WIDTH
        pixels = width.pixels(drawing.height / drawing.width)
        return Artwork([drawing], width.points, pixels, width.dpi, "line")
