"""A page of a figure in each file format."""

from bootperc.choices import Choice
from bootperc.figures import typesetting
from bootperc.figures.plates.layout import Layout
from bootperc.figures.plates.widths import PRINT_DPI, Width
from bootperc.figures.shapes import Drawing, number
from bootperc.figures.svg_shapes import standalone_svg
from bootperc.figures.tikz import picture
from bootperc.limits import Progress

NOTEBOOK_SHAPES = 8_000


class FigureFormat(Choice):
    """Each is also its file extension."""

    PDF = "pdf"
    PNG = "png"
    SVG = "svg"
    TEX = "tex"
    GIF = "gif"

    @property
    def shapes(self) -> int:
        """About the most on one page. TeX must hold them all in its fixed memory."""
        return {"tex": 8_000, "gif": 20_000}.get(self, 50_000)


def pixels(layout: Layout, format: FigureFormat) -> tuple[int, int]:
    width = (layout.asked_width or Width(layout.points)).pixels
    if format is FigureFormat.GIF and not layout.asked_width:
        width = 900 if layout.is_paired else 500
    return width, max(round(width * layout.height / layout.width), 1)


def written(drawing: Drawing, layout: Layout, format: FigureFormat, progress: Progress) -> bytes:
    """In any format but GIF."""
    if format is FigureFormat.TEX:
        return fragment(drawing, layout).encode()
    if format is FigureFormat.SVG:
        return f"{as_svg(drawing, layout)}\n".encode()
    if format is FigureFormat.PDF:
        svg, height = standalone_svg(drawing, 1_000), layout.points * layout.height / layout.width
        return typesetting.picture_pdf(svg, layout.points, height, progress)
    dpi = 96 if layout.asked_width and layout.asked_width.in_pixels else PRINT_DPI
    across, down = pixels(layout, format)
    return typesetting.picture_png(standalone_svg(drawing, across), across, down, dpi, progress)


def as_svg(drawing: Drawing, layout: Layout) -> str:
    return standalone_svg(drawing, layout.points / 0.75)


def fragment(drawing: Drawing, layout: Layout) -> str:
    """It fills the line, unless that would overflow the page or blow up one or two frames."""
    width, height = number(drawing.width), number(drawing.height)
    own = f"{layout.points:.2f}bp/{width}"
    bounds = [rf".99992\linewidth/{width}", rf".9\textheight/{height}"]
    bounds += [own] * (layout.columns + layout.is_paired < 3)
    scale = own if layout.asked_width else f"{{min({','.join(bounds)})}}"
    return f"% Needs \\usepackage{{tikz}}\n\\noindent{picture(drawing, scale, 1)}%\n"
