"""Draws the SVG pictures with which a notebook shows permutations, runs, trees and distributions.

Each picture has a bounded number of shapes, whatever n is.
"""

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
from bootperc.pages.wording import permutation_to_fit
from bootperc.permutation import Permutation
from bootperc.pictures.block_shapes import seed_matrix
from bootperc.pictures.cell_shapes import add_seeds, ruled_square
from bootperc.pictures.detail import SIDE
from bootperc.pictures.figure_frames import MAX_BRACKETED_N, arrange_frames, frame_picture
from bootperc.pictures.figure_layout import Layout
from bootperc.pictures.shapes import Drawing
from bootperc.pictures.widths import POINTS_PER_PIXEL
from bootperc.support.notebook_display import PDF, SVG
from bootperc.writers import typst
from bootperc.writers.svg_shapes import standalone_svg

_MOST_SHAPES = 8_000
_SVG_SIZE = re.compile(r'width="([\d.]+)" height="([\d.]+)"')


def bundle(svg: str | None, wanted: Collection[str]) -> dict[str, str]:
    """Return a picture in the wanted media types. A PDF that cannot be made is left out."""
    if svg is None:
        return {}
    pictures = {}
    if SVG in wanted:
        pictures[SVG] = svg
    if PDF in wanted:
        with suppress(BootpercError):
            pictures[PDF] = b64encode(_as_pdf(svg)).decode()
    return pictures


def _as_pdf(svg: str) -> bytes:
    typst.check_available("pdf")
    width_in_pixels, height_in_pixels = _SVG_SIZE.findall(svg)[0]
    width = POINTS_PER_PIXEL * float(width_in_pixels)
    height = POINTS_PER_PIXEL * float(height_in_pixels)
    return typst.compile_pdf(typst.picture_page(svg, width, height))


def permutation_svg(permutation: Permutation) -> str:
    """Draw the matrix with only its seeds, and write the entries beneath. No tree is built."""
    n = permutation.n
    caption = permutation_to_fit(permutation)
    layout = _one_frame_layout(n, FigureContent.MATRIX, caption)
    detail = layout.detail
    ink = detail.palette.foreground

    picture = Drawing((0, 0), SIDE, SIDE)
    if detail.draws_cells(n):
        picture.place(ruled_square(n, detail), (0, 0))
        add_seeds(picture, permutation, [ink] * n)
    else:
        picture.place(seed_matrix(permutation, detail), (0, 0))
    picture.add_text((SIDE / 2, SIDE + detail.font_size), caption, ink, layout.caption.font_size)
    return _as_svg(picture, layout)


def frame_svg(frame: Frame, show: FigureContent = FigureContent.BOTH) -> str:
    """Draw one moment of a run, with its bracketing beneath if that is short enough."""
    n = frame.permutation.n
    caption = frame.bracketing if n <= MAX_BRACKETED_N else ""
    layout = _one_frame_layout(n, show, caption)
    return _as_svg(frame_picture(Scene(frame, PAPER), layout), layout)


def merging_svg(merging: Merging) -> str:
    """Draw the finished tree of a merging."""
    # The tree is drawn from the merges alone, so the frame's cells need not be filled.
    seeds = Configuration(Board(merging.permutation.values))
    last_frame = Frame(merging.total, None, seeds, seeds, merging, merging.total, None)
    return frame_svg(last_frame, FigureContent.TREE)


def distribution_svg(distribution: Distribution) -> str:
    """Draw a distribution's bar chart."""
    return ChartFigure(lambda: chart_of(distribution)).svg()


def _one_frame_layout(n: int, show: FigureContent, caption: str) -> Layout:
    return Layout(
        n,
        frame_count=1,
        show=show,
        style=FigureStyle.COLOUR,
        longest_caption=caption,
        max_shapes=_MOST_SHAPES,
    )


def _as_svg(picture: Drawing, layout: Layout) -> str:
    page = arrange_frames([(0, picture)], layout)
    return standalone_svg(page, layout.width_in_points / POINTS_PER_PIXEL)
