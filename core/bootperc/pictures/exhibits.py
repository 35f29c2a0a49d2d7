"""Draws the exhibits of a page of a document: its matrices, trees and charts.

The HTML, PDF, SVG and TeX writers call `drawing_of` for each picture of a running document.
The other public functions give the picture's width and its captions, which each writer sets in its
own fonts. A document is always in colour on white, whatever palette its scenes came with. Slides
get their pictures from `sized_pictures`.
"""

from dataclasses import replace

from bootperc.choices import FigureStyle
from bootperc.pages.bracketing_spans import bracket_spans
from bootperc.pages.chart import Chart
from bootperc.pages.page import LARGEST_N_SHOWN_WHOLE, Exhibit, Page, Panel
from bootperc.pages.palette import PAPER
from bootperc.pages.scene import Scene
from bootperc.pages.spans import Span
from bootperc.pictures.annotation_shapes import BRACE_ROOM
from bootperc.pictures.chart_shapes import chart_picture
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.matrix_shapes import matrix_picture
from bootperc.pictures.shapes import Drawing
from bootperc.pictures.tree_shapes import natural_tree_height, tree_picture

# The budget of one picture.
_MAX_SHAPES = 4_000
_MAX_BLOCKS = 400

# Font sizes in drawing units. On paper a picture is printed larger as n grows, so the font takes
# fewer units in order to print at about the same size.
_MAX_FONT_SIZE = 5.5
_MIN_FONT_SIZE = 2.5
_MAX_N_WITH_FULL_FONT = 16

# The "filling n" is the size from which a matrix fills its whole square. It is the largest n on the
# page, kept within these bounds, so that no cell is huge and no small matrix shrinks out of sight.
_MIN_FILLING_N = 3
_MAX_FILLING_N = 12

# The room for a matrix's axes, in multiples of the font size.
_LEFT_MARGIN = 2.8
_TOP_MARGIN = 1.5
_LEFT_AND_RIGHT_MARGINS = 4
_TOP_AND_BOTTOM_MARGINS = 3.3

# In drawing units.
_MAX_TREE_HEIGHT = 0.75 * SIDE
_TREE_MARGIN = 2

# Natural widths, in pixels.
_MIN_WIDTH = 260
_MAX_WIDTH = 760
_MATRIX_WIDTH_PER_ENTRY = 14
_TREE_WIDTH_PER_ENTRY = 24

_FOLDED_BRACKETING_LENGTH = 150
"""The most characters in a bracketing when n is very large. To fit, the parts that are
far from `Scene.focus` are folded into a count of their entries."""


def drawing_of(exhibit: Panel | Chart, page: Page) -> Drawing:
    """Draw one of a page's exhibits, with a margin around it."""
    if isinstance(exhibit, Chart):
        return chart_picture(exhibit, PAPER)
    scene = replace(exhibit.scene, palette=PAPER)
    font_size = _font_size(max(exhibit.n, page.largest_matrix))
    if exhibit.is_tree:
        return _tree_with_margins(scene, font_size)
    return _matrix_with_margins(scene, font_size, page.largest_matrix)


def _font_size(n: int) -> float:
    if n <= _MAX_N_WITH_FULL_FONT:
        return _MAX_FONT_SIZE
    return max(_MAX_FONT_SIZE * _MAX_N_WITH_FULL_FONT / n, _MIN_FONT_SIZE)


def document_detail(font_size: float) -> Detail:
    """Return the settings for a picture in a document, with a font size in drawing units."""
    return Detail(FigureStyle.COLOUR, font_size, _MAX_SHAPES, _MAX_BLOCKS, is_annotated=True)


def _tree_with_margins(scene: Scene, font_size: float) -> Drawing:
    permutation = scene.frame.permutation
    natural_height = natural_tree_height(permutation.n, max(permutation.tiles.sizes), font_size)
    tree_height = min(_MAX_TREE_HEIGHT, natural_height)
    drawing = Drawing(
        corner=(-_TREE_MARGIN, -_TREE_MARGIN),
        width=SIDE + 2 * _TREE_MARGIN,
        height=tree_height + 2 * _TREE_MARGIN + _room_for_braces(scene, font_size),
    )
    drawing.place(tree_picture(scene, document_detail(font_size), tree_height), (0, 0))
    return drawing


def _room_for_braces(scene: Scene, font_size: float) -> float:
    return BRACE_ROOM * font_size if scene.has_braces else 0


def _matrix_with_margins(scene: Scene, font_size: float, largest_n: int) -> Drawing:
    """Draw a matrix with its axes, on a page whose largest matrix has size `largest_n`.

    All the matrices of a page get drawings of one size. A matrix smaller than the filling n is
    scaled down within its drawing, and centred at the top. So the cells of all the matrices match,
    unless one of them is larger than `_MAX_FILLING_N`.
    """
    drawing = Drawing(
        corner=(-_LEFT_MARGIN * font_size, -_TOP_MARGIN * font_size),
        width=SIDE + _LEFT_AND_RIGHT_MARGINS * font_size,
        height=SIDE + _TOP_AND_BOTTOM_MARGINS * font_size + _room_for_braces(scene, font_size),
    )
    filling_n = min(max(largest_n, _MIN_FILLING_N), _MAX_FILLING_N)
    scale = min(scene.frame.permutation.n / filling_n, 1)
    # The font is enlarged beforehand, so that it has the page's size once the matrix is scaled.
    matrix = matrix_picture(scene, document_detail(font_size / scale))
    drawing.place(matrix, (SIDE * (1 - scale) / 2, 0), scale)
    return drawing


def natural_width(exhibit: Exhibit) -> int:
    """Return the width in pixels that suits an exhibit, if nothing else limits it."""
    if not isinstance(exhibit, Panel):
        return _MAX_WIDTH
    width_per_entry = _TREE_WIDTH_PER_ENTRY if exhibit.is_tree else _MATRIX_WIDTH_PER_ENTRY
    return min(max(width_per_entry * exhibit.n, _MIN_WIDTH), _MAX_WIDTH)


def bracketing_of(panel: Panel) -> list[Span]:
    """Return the coloured bracketing to set beneath a panel, or nothing if it asks for none."""
    if not panel.bracketed:
        return []
    scene = replace(panel.scene, palette=PAPER)
    if panel.n > LARGEST_N_SHOWN_WHOLE:
        return bracket_spans(scene, _FOLDED_BRACKETING_LENGTH)
    return bracket_spans(scene)


def verdict_colour(panel: Panel) -> str:
    """Return the colour of a panel's last line: green after a ✓, and red after a ✗."""
    return PAPER.good if panel.verdict.startswith("✓") else PAPER.warning
