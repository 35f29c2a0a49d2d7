"""Says in words what a picture shows, for a reader who cannot see it."""

from collections.abc import Iterator

from bootperc.geometry import Rectangle
from bootperc.pages.bracketing_spans import bracket_spans
from bootperc.pages.chart import Chart
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene, View
from bootperc.pages.wording import (
    describe_attacks,
    list_to_fit,
    permutation_to_fit,
    plural,
    range_text,
)

_LIST_WIDTH = 120
"""The most characters for any one list, such as that of the outlined cells."""


def describe(exhibit: Panel | Chart) -> str:
    """Return a few plain sentences that say what a picture shows, and what is marked in it."""
    if isinstance(exhibit, Chart):
        kind = "bar chart" if exhibit.is_bars else "chart"
        return f"A {kind} of {exhibit.y_name} against {exhibit.x_name}."
    scene = exhibit.scene
    sentences = list(_about_tree(scene) if exhibit.is_tree else _about_matrix(scene))
    for brace in scene.braces:
        if brace.text:
            columns = range_text("column", brace.first, brace.last)
            sentences.append(f"A brace under {columns} is labelled {brace.text}.")
    if scene.shows_components:
        components = plural(len(scene.frame.permutation.component_ends), "component")
        sentences.append(f"Braces mark its {components}.")
    return " ".join(sentences)


def _about_tree(scene: Scene) -> Iterator[str]:
    bracketing = "".join(span.text for span in bracket_spans(scene, _LIST_WIDTH))
    if scene.withheld:
        bracketing = "".join("?" if char.isdigit() else char for char in bracketing)
    yield f"The tree of the bracketing {bracketing}."
    if scene.selected:
        columns = range_text("column", scene.selected.first, scene.selected.last)
        yield f"The meld of {columns} is picked out."
    if scene.has_spine:
        yield "The spine is drawn as a double line."
    if scene.judged_side:
        yield f"A cross marks any bracket whose {scene.judged_side} child is of the same kind."


def _about_matrix(scene: Scene) -> Iterator[str]:
    yield _what_the_matrix_holds(scene)
    if scene.witness:
        cells = ", ".join(map(str, sorted(scene.witness, key=lambda cell: cell.col)))
        yield f"Stars mark the seeds at {cells}."
    if boxes := scene.highlighted_boxes:
        places = list_to_fit(map(_place_of, boxes), len(boxes), _LIST_WIDTH, between="; ")
        yield f"Outlined: {places}."
    for cell, text in scene.labels:
        yield f"Cell {cell} is labelled {text}."
    if scene.path:
        yield f"A path runs from {scene.path[0]} to {scene.path[-1]}."


def _what_the_matrix_holds(scene: Scene) -> str:
    frame = scene.frame
    pi = frame.permutation
    if scene.withheld:
        given = [str(pi.seed(col)) for col in range(1, pi.n + 1) if col not in scene.withheld]
        if not given:
            return f"An empty grid with {plural(pi.n, 'row')}."
        return f"A board with {plural(pi.n, 'row')}, with kings at {', '.join(given)}."

    name = permutation_to_fit(pi)
    if scene.view is View.KINGS:
        return f"A chessboard with a king on each seed of {name}. {describe_attacks(pi)}"
    if scene.overlay:
        number = "its round" if scene.view is View.ROUND else "L(c)"
        return f"The matrix of {name}, in which each cell shows {number}."
    if frame.configuration.ones == pi.n:
        return f"The matrix of {name}, with only its seeds filled."
    filled = f"{frame.configuration.ones:,} of its {pi.n**2:,} cells filled"
    if frame.merges:
        return f"The matrix of {name}, with {filled} in {plural(pi.n - frame.merges, 'tile')}."
    return f"The matrix of {name}, with {filled}."


def _place_of(box: Rectangle) -> str:
    rows = range_text("row", box.top, box.bottom)
    columns = range_text("column", box.left, box.right)
    return f"{rows}, {columns}"
