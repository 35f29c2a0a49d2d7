"""The letters, braces and paths that a text adds to a picture, in characters, shapes and words."""

import pytest

from bootperc import limits, paper, parse
from bootperc.characters.lines import plain
from bootperc.characters.page_lines import screen_lines
from bootperc.documents.proofs.panels import matrix_panel
from bootperc.documents.proofs.scenes import (
    labelled,
    start_of,
    with_braces,
    with_path,
)
from bootperc.geometry import Cell
from bootperc.pages.annotations import Brace
from bootperc.pages.description import describe
from bootperc.pages.marks import Mark
from bootperc.pages.page import Page, key_to
from bootperc.pages.palette import DARK
from bootperc.pictures.detail import SIDE
from bootperc.pictures.exhibits import document_detail
from bootperc.pictures.key_shapes import swatches
from bootperc.pictures.matrix_shapes import matrix_picture
from bootperc.writers.slide_layout import PictureArea, lay_out


def annotated_panel():
    scene = labelled(start_of(parse("2413")), {"c": Cell(4, 4), "u": Cell(1, 2), "x": Cell(1, 2)})
    scene = with_path(scene, Cell(2, 1), Cell(2, 3), Cell(3, 3))
    return matrix_panel(with_braces(scene, Brace(1, 3, "X"), Brace(4, 4, "Y")))


def drawings_of(page):
    return [area.drawing for area in lay_out(page).areas if isinstance(area, PictureArea)]


def fills_of(drawing):
    return {pen.colour for pen, _ in drawing.ordered_layers() if pen.kind in ("box", "polygon")}


def places_of_texts(drawing):
    return {"".join(span.text for span in label.spans): label.centre for label in drawing.labels}


def test_in_characters():
    lines = screen_lines(Page("", exhibits=(annotated_panel(),)), DARK, 30, 9)
    assert [plain(line).strip() for line in lines][3:8] == [
        "1│· ux· ·  4",
        "2│→ → ↓ ●  3",
        "3│● · ↓ ·  2",
        "4│· · ● c  1",
        "╰─X─╯ Y",
    ]


def test_in_shapes_a_letter_is_in_its_cell_and_a_brace_is_under_its_columns():
    drawing = matrix_picture(annotated_panel().scene, document_detail(font_size=5))
    places = places_of_texts(drawing)
    side = SIDE / 4
    cells = {text: (int(y // side) + 1, int(x // side) + 1) for text, (x, y) in places.items()}
    assert cells["c"] == (4, 4)
    assert cells["u=x"] == (1, 2)
    assert places["X"][0] == pytest.approx(1.5 * side)
    assert places["Y"][0] == pytest.approx(3.5 * side)
    assert places["X"][1] == places["Y"][1] > SIDE


def test_in_shapes_a_path_joins_the_middles_of_its_cells():
    drawing = matrix_picture(annotated_panel().scene, document_detail(font_size=5))
    lines = [
        shape for pen, shapes in drawing.ordered_layers() if pen.kind == "line" for shape in shapes
    ]
    side = SIDE / 4
    corner = (2.5 * side, 1.5 * side)
    assert ((0.5 * side, 1.5 * side), corner) in lines
    assert (corner, (2.5 * side, 2.5 * side)) in lines


def test_the_swatch_of_a_tile_has_a_colour_of_the_pictures_beside_it():
    checked = 0
    for page in paper("tour")._lecture().as_slides(limits.no_progress).pages:
        shown = set().union(*map(fills_of, drawings_of(page)))
        for swatch, mark in swatches(key_to(page.exhibits)):
            if shown and mark in (Mark.TILE, Mark.NEW):
                assert fills_of(swatch) <= shown, (page.title, page.place, mark)
                checked += 1
    assert checked > 50


def test_in_words():
    assert describe(annotated_panel()) == (
        "The matrix of 2413, with only its seeds filled. Cell (4, 4) is labelled c. "
        "Cell (1, 2) is labelled u=x. A path runs from (2, 1) to (3, 3). "
        "A brace under columns 1–3 is labelled X. A brace under column 4 is labelled Y."
    )
