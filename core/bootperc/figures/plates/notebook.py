"""The pictures that a notebook shows. Their size is bounded, whatever n is."""

import re
from base64 import b64encode
from contextlib import suppress

from bootperc.choices import FigureContent, FigureStyle
from bootperc.configuration import Configuration
from bootperc.engine.board import Board
from bootperc.errors import BootpercError
from bootperc.figures import typesetting
from bootperc.figures.plates.blocks import seed_matrix
from bootperc.figures.plates.brush import SIDE
from bootperc.figures.plates.cells import add_seeds, ruled_square
from bootperc.figures.plates.layout import Layout
from bootperc.figures.plates.page import BRACKETED_N, frame_plate, page
from bootperc.figures.plates.writing import NOTEBOOK_SHAPES, as_svg
from bootperc.figures.shapes import Drawing
from bootperc.figures.wording import short_permutation
from bootperc.frame import Frame
from bootperc.merging import Merging
from bootperc.permutation import Permutation

_STYLE = FigureStyle.COLOUR
_SIZE = r'width="([\d.]+)" height="([\d.]+)"'


def bundle(svg: str | None) -> dict[str, str]:
    """A picture by its media types. Where no PDF can be made, the SVG still shows."""
    if svg is None:
        return {}
    found = {"image/svg+xml": svg}
    width, height = (0.75 * float(side) for side in re.findall(_SIZE, svg)[0])
    with suppress(BootpercError):
        typesetting.check_available("pdf")
        found["application/pdf"] = b64encode(typesetting.picture_pdf(svg, width, height)).decode()
    return found


def permutation_svg(permutation: Permutation) -> str:
    """The seeds alone, which need no merging."""
    n, text = permutation.n, short_permutation(permutation)
    layout = Layout(n, 1, FigureContent.MATRIX, _STYLE, text, NOTEBOOK_SHAPES)
    brush, plate = layout.brush, Drawing((0, 0), SIDE, SIDE)
    if brush.draws_cells(n):
        plate.place(ruled_square(n, brush), (0, 0))
        add_seeds(plate, permutation, [brush.palette.foreground] * n)
    else:
        plate.place(seed_matrix(permutation, brush), (0, 0))
    plate.write((SIDE / 2, SIDE + brush.text), text, brush.palette.foreground, layout.caption[0])
    return as_svg(page([(0, plate)], layout), layout)


def frame_svg(frame: Frame, show: FigureContent = FigureContent.BOTH) -> str:
    n = frame.permutation.n
    layout = Layout(
        n, 1, show, _STYLE, frame.bracketing if n <= BRACKETED_N else "", NOTEBOOK_SHAPES
    )
    return as_svg(page([(frame.number, frame_plate(frame, layout))], layout), layout)


def merging_svg(merging: Merging) -> str:
    """The whole forest. Only the merges are drawn, so the cells are left as seeds."""
    seeds, total = Configuration(Board(merging.permutation.values)), merging.total
    return frame_svg(Frame(total, None, seeds, seeds, merging, total, None), FigureContent.TREE)
