"""Every chart names both axes in every format, and its curves differ by more than colour."""

import shutil
import subprocess
from xml.etree import ElementTree

import pytest

import bootperc
from bootperc import writers
from bootperc.characters.chart_lines import chart_lines
from bootperc.characters.lines import plain
from bootperc.documents.count_pages import density_chart
from bootperc.documents.distribution_pages import chart_of
from bootperc.documents.single_page import SinglePage
from bootperc.documents.triangle_pages import summary_chart
from bootperc.pages.page import Page
from bootperc.pages.palette import PAPER
from bootperc.pictures.chart_shapes import HEIGHT, chart_picture
from helpers.exporting import pages

CHARTS = {
    "across": lambda: summary_chart(bootperc.distributions(9, "rounds", "full")),
    "long": lambda: summary_chart(bootperc.distributions(150, "tiles", "full")),
    "densities": lambda: density_chart(5),
    "exact": lambda: chart_of(bootperc.distribution(5, "rounds"), own=4),
    "sample": lambda: chart_of(bootperc.distribution(5, "depth", samples=30, seed=1)),
}
AXES = {
    "across": ("n, for all full permutations of that size", "rounds"),
    "densities": ("n", "share of all permutations"),
    "exact": ("rounds of permutations of 5", "share of the permutations"),
    "sample": ("depth of a sample of 30 permutations of 5", "share of the sample"),
}


@pytest.mark.parametrize("format", writers.SHEETS)
@pytest.mark.parametrize("name", AXES)
def test_both_axes_are_named(tmp_path, name, format):
    path = tmp_path / f"chart.{format}"
    SinglePage(lambda _: Page("Chart", exhibits=(CHARTS[name](),))).save(path)
    if format == "tex" and shutil.which("pdflatex"):
        subprocess.check_output(["pdflatex", "-interaction=nonstopmode", path.name], cwd=tmp_path)
        path = path.with_suffix(".pdf")
    said = " ".join(pages(path)) if path.suffix == ".pdf" else path.read_text("utf-8")
    said = said.replace(r"\~", "").replace(" ", "")
    assert all(axis.replace(" ", "") in said for axis in AXES[name])


def test_the_name_of_the_vertical_axis_reads_upwards(tmp_path):
    path = tmp_path / "chart.svg"
    SinglePage(lambda _: Page("Chart", exhibits=(CHARTS["across"](),))).save(path)
    elements = ElementTree.parse(path).iter()
    turned = [each for each in elements if each.get("transform", "").startswith("rotate(-90 ")]
    assert ["".join(each.itertext()) for each in turned] == ["rounds"]


@pytest.mark.parametrize("height", range(5, 10))
def test_on_a_low_screen_the_names_give_way_to_the_axis(height):
    lines = chart_lines(CHARTS["exact"](), PAPER, 46, height)
    shown = "".join(map(plain, lines))
    assert len(lines) == height
    assert "└" in shown
    assert ("share of" in shown) == (height >= 7)


def outline(points):
    """A shape without its place."""
    left, top = points[0]
    return tuple((round(x - left, 3), round(y - top, 3)) for x, y in points)


@pytest.mark.parametrize("name", ["across", "long", "densities"])
def test_each_curve_has_its_own_marker_on_the_chart_and_in_the_key(name):
    chart = CHARTS[name]()
    layers = chart_picture(chart, PAPER).ordered_layers()
    markers = set()
    for colour in PAPER.tiles[: len(chart.series)]:
        shapes = [shape for pen, shapes in layers if pen.colour == colour for shape in shapes]
        in_key = {outline(shape) for shape in shapes if shape[0][1] > HEIGHT + 20}
        on_chart = {outline(shape) for shape in shapes if shape[0][1] <= HEIGHT + 20}
        markers.add(frozenset(in_key & on_chart))
    assert len(markers) == len(chart.series)
    assert all(markers)
