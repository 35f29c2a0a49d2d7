"""The pictures against the state that they claim to show."""

from itertools import islice, pairwise, product

import pytest

from bootperc import Cell, Permutation, Run, sample, samples
from bootperc.characters.bracketing_lines import bracket_line
from bootperc.characters.grid import grid_lines
from bootperc.characters.lines import plain
from bootperc.characters.pixels import pixel_lines
from bootperc.characters.tree_lines import tree_picture
from bootperc.characters.viewport import Viewport, zoom_steps, zoom_to_fit
from bootperc.pages import wording
from bootperc.pages.palette import DARK, SIXTEEN
from bootperc.pages.scene import Scene
from helpers import literal


def scenes(n):
    for kind in ("full", "any"):
        for pi in islice(samples(n, kind, seed=n), 3):
            run = Run(pi, "sweep")
            while True:
                yield Scene(run.frame(), DARK)
                if not run.advance("merge", n // 7 + 1):
                    break


def entries_in(text):
    words = text.translate(str.maketrans("()[]", "    ")).split()
    return sum(int(word[1:-1]) if word[0] == "‹" else 1 for word in words)


@pytest.mark.parametrize("n", [1, 5, 9, 30, 700])
def test_folded_bracketings_and_trees_fit_and_count_everything(n):
    for scene in scenes(n):
        assert plain(bracket_line(scene)) == scene.frame.bracketing
        text = plain(bracket_line(scene, 40))
        assert len(text) <= 40 and entries_in(text) == n
        picture = tree_picture(scene, 40, 10)
        assert scene.focus in picture.places
        assert all(0 <= x < 40 and 0 <= y < 10 for x, y in picture.places.values())
        leaves = sorted(
            (m for m in picture.places if not set(m.children) & set(picture.places)),
            key=picture.places.get,
        )
        assert all(a.last + 1 == b.first for a, b in pairwise(leaves))
        assert entries_in(plain(picture.lines[picture.places[leaves[0]][1]])) == sum(
            m.size for m in leaves
        )


@pytest.mark.parametrize("palette", [DARK, SIXTEEN])
@pytest.mark.parametrize("n", [45, 171])
def test_a_zoomed_out_character_is_blank_exactly_when_its_cells_are(n, palette):
    run = Run(sample(n, "full", 1), order="random")
    viewport = Viewport.of(n, 44, 24, zoom_to_fit(n, 44, 24), Cell(1, 1))
    for kind in ["mutation", "round", "merge", "round", None] * 6:
        run.step(kind) if kind else run.undo()
        lines = pixel_lines(Scene(run.frame(), palette), viewport)
        inked = {
            (y, x)
            for y, line in enumerate(lines)
            for x, char in enumerate(plain(line))
            if char != " "
        }
        ones = literal.ones_of(run.configuration)
        assert inked == {
            (viewport.rows.unit_of(row) // 2, viewport.cols.unit_of(col)) for row, col in ones
        }


@pytest.mark.parametrize("n", [1, 4, 29, 57, 1000, 100_000])
def test_the_fit_shows_everything_and_clicks_find_their_cells(n):
    whole = Viewport.of(n, 58, 31, zoom_to_fit(n, 58, 31), Cell(1, 1))
    assert whole.rows.cells == whole.cols.cells == range(1, n + 1)
    for zoom in zoom_steps(n, 58, 31):
        view = Viewport.of(n, 58, 31, zoom, Cell(n, n))
        assert view.shows(Cell(n, n))
        assert view.cell_at(view.cols.offset, view.rows.offset) == (
            view.rows.edges[0],
            view.cols.edges[0],
        )
        assert [view.cols.unit_of(edge) for edge in view.cols.edges[:-1]] == list(
            range(view.cols.count)
        )


@pytest.mark.parametrize(
    ("part", "whole", "text"),
    [
        (0, 6, "0%"),
        (6, 6, "100%"),
        (14, 120, "11.7%"),
        (99_999, 100_000, "99.9%"),
        (3, 1000, "0.30%"),
        (999, 10**9, "1.0e-6"),
        (21, 10**400, "2.1e-399"),
    ],
)
def test_densities(part, whole, text):
    assert wording.share_text(part, whole) == text


@pytest.mark.parametrize("n", [100, 1000])
def test_a_tile_that_is_out_of_view_leaves_the_lines_their_width(n):
    """The first tile lies to the left of most of these views, or below them."""
    run = Run(Permutation([2, 1]).direct_sum(range(1, n - 1)))
    places = range(1, n + 1, n // 10 + 1)
    for merges in (1, n // 4):
        run.advance("merge", merges)
        tile = run.merging.meld_at(1, run.merges)
        for scene in (Scene(run.frame(), DARK), Scene(run.frame(), DARK, selected=tile)):
            for zoom, row, col in product(zoom_steps(n, 40, 30), [*places, n], places):
                view = Viewport.of(n, 40, 30, zoom, Cell(row, col))
                if zoom.is_pixels:
                    widths = {len(plain(line)) for line in pixel_lines(scene, view)}
                    assert widths == {view.cols.count}
                else:
                    assert grid_lines(scene, view)
