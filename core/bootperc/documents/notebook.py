"""The pictures that a notebook shows. Their size is bounded, whatever n is."""

import re
from base64 import b64encode
from collections.abc import Collection
from contextlib import suppress

from bootperc.choices import FigureContent, FigureStyle
from bootperc.configuration import Configuration
from bootperc.counting.statistics.distribution import Distribution
from bootperc.documents.distribution_pages import chart_of
from bootperc.documents.single_page import ChartFigure
from bootperc.engine.board import Board
from bootperc.errors import BootpercError
from bootperc.frame import Frame
from bootperc.merging import Merging
from bootperc.pages.palette import PAPER
from bootperc.pages.scene import Scene
from bootperc.pages.wording import short_permutation
from bootperc.permutation import Permutation
from bootperc.pictures.block_shapes import seed_matrix
from bootperc.pictures.cell_shapes import add_seeds, ruled_square
from bootperc.pictures.detail import SIDE
from bootperc.pictures.figure_frames import BRACKETED_N, arranged, frame_picture
from bootperc.pictures.figure_layout import Layout
from bootperc.pictures.shapes import Drawing
from bootperc.support.notebook_display import PDF, SVG
from bootperc.writers import typst
from bootperc.writers.svg_shapes import standalone_svg

_STYLE = FigureStyle.COLOUR
_SHAPES = 8_000
_SIZE = r'width="([\d.]+)" height="([\d.]+)"'


def bundle(svg: str | None, wanted: Collection[str]) -> dict[str, str]:
    """Return a picture in the wanted media types. Where no PDF can be made, the SVG still shows."""
    if svg is None:
        return {}
    found = {}
    if SVG in wanted:
        found[SVG] = svg
    if PDF in wanted:
        width, height = (0.75 * float(side) for side in re.findall(_SIZE, svg)[0])
        with suppress(BootpercError):
            typst.check_available("pdf")
            pdf = typst.compiled(typst.picture_page(svg, width, height))
            found[PDF] = b64encode(pdf).decode()
    return found


def permutation_svg(permutation: Permutation) -> str:
    """The seeds alone, which need no merging."""
    n, text = permutation.n, short_permutation(permutation)
    layout = Layout(n, 1, FigureContent.MATRIX, _STYLE, text, _SHAPES)
    detail, picture = layout.detail, Drawing((0, 0), SIDE, SIDE)
    if detail.draws_cells(n):
        picture.place(ruled_square(n, detail), (0, 0))
        add_seeds(picture, permutation, [detail.palette.foreground] * n)
    else:
        picture.place(seed_matrix(permutation, detail), (0, 0))
    picture.write(
        (SIDE / 2, SIDE + detail.text), text, detail.palette.foreground, layout.caption[0]
    )
    return _svg(picture, layout)


def frame_svg(frame: Frame, show: FigureContent = FigureContent.BOTH) -> str:
    n = frame.permutation.n
    layout = Layout(n, 1, show, _STYLE, frame.bracketing if n <= BRACKETED_N else "", _SHAPES)
    return _svg(frame_picture(Scene(frame, PAPER), layout), layout)


def merging_svg(merging: Merging) -> str:
    """The whole forest. Only the merges are drawn, so the cells are left as seeds."""
    seeds, total = Configuration(Board(merging.permutation.values)), merging.total
    return frame_svg(Frame(total, None, seeds, seeds, merging, total, None), FigureContent.TREE)


def distribution_svg(found: Distribution) -> str:
    return ChartFigure(lambda: chart_of(found)).svg()


def _svg(picture: Drawing, layout: Layout) -> str:
    return standalone_svg(arranged([(0, picture)], layout), layout.points / 0.75)
