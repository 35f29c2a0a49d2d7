"""Documents that hold just one page, or just one chart.

Each is given a function that makes its content, so no work is done until the document is saved.
"""

from collections.abc import Callable

from bootperc import writers
from bootperc.documents.document import Document
from bootperc.limits import Progress
from bootperc.pages.chart import Chart
from bootperc.pages.page import Book, Page
from bootperc.pages.palette import PAPER
from bootperc.pictures.chart_shapes import chart_picture
from bootperc.pictures.shapes import Artwork
from bootperc.pictures.widths import POINTS_PER_PIXEL, read_width
from bootperc.writers.svg_shapes import standalone_svg

CHART_FORMATS = ("pdf", "tex", "svg", "png")
_CHART_WIDTH = read_width("14cm")


class SinglePage(Document):
    """One page with its title and its words, in any format that can hold text."""

    _formats = writers.SHEETS
    _noun = "A page"

    def __init__(self, make_page: Callable[[Progress], Page]) -> None:
        self._make_page = make_page

    def _pieces(self, format: str, progress: Progress) -> writers.Pieces:
        page = self._make_page(progress)
        write = writers.sheets(format)
        return write(Book(page.title, length=1, pages=[page]), progress)


class ChartFigure(Document):
    """A chart with nothing around it, as a picture to put into a paper."""

    _formats = CHART_FORMATS
    _noun = "A chart"

    def __init__(self, make_chart: Callable[[], Chart]) -> None:
        self._make_chart = make_chart

    def svg(self) -> str:
        """Return the chart as SVG, for a notebook."""
        return standalone_svg(self._artwork().frames[0], _CHART_WIDTH.points / POINTS_PER_PIXEL)

    def _pieces(self, format: str, progress: Progress) -> writers.Pieces:
        write = writers.picture(format)
        return write(self._artwork(), progress)

    def _artwork(self) -> Artwork:
        drawing = chart_picture(self._make_chart(), PAPER).on_white()
        pixels = _CHART_WIDTH.pixels(drawing.height / drawing.width)
        return Artwork([drawing], _CHART_WIDTH.points, pixels, _CHART_WIDTH.dpi, "line")
