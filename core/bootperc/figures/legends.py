"""The keys to a drawn trace, made of the shapes that they explain."""

from bootperc.choices import StepKind
from bootperc.configuration import EMPTY, MUTABLE, NEW, ONE, SEED, WITNESS
from bootperc.figures.colours import PAPER
from bootperc.figures.document import Document
from bootperc.figures.shapes import Drawing
from bootperc.figures.trace_shapes import (
    MARKED_N,
    branch_drawing,
    branch_pen,
    cell_drawing,
    node_drawing,
    outline_drawing,
)
from bootperc.replay import stretches


def matrix_legend(document: Document) -> list[tuple[Drawing, str]]:
    run, hue = document.run, PAPER.tiles[0]
    loose = any(part.kind in (StepKind.MUTATION, StepKind.ROUND) for part in stretches(run))
    loose |= any(part.algorithm is not run.algorithm for part in stretches(run))
    cells = [
        (SEED, PAPER.foreground, "lone seed"),
        (SEED, hue, "seed in a tile"),
        (ONE, hue, "one, coloured by tile"),
        *[(ONE, PAPER.loose, "one, in no tile yet")] * loose,
        (NEW, hue, "new"),
        (MUTABLE, PAPER.accent, "mutable"),
        (EMPTY, hue, "empty"),
        *[(WITNESS, PAPER.warning, "witness")] * document.has_witness,
    ]
    is_small = run.permutation.n <= MARKED_N
    keys = [
        (cell_drawing(PAPER, mark, colour, marked=is_small or mark != NEW), meaning)
        for mark, colour, meaning in cells
    ]
    return [*keys, (outline_drawing(hue), "last merge")]


def tree_legend(document: Document) -> list[tuple[Drawing, str]]:
    run, hue = document.run, PAPER.tiles[0]
    keys = [
        (node_drawing(PAPER, hue, True), "rising merge, ( )"),
        (node_drawing(PAPER, hue, False), "falling merge, [ ]"),
        *[(branch_drawing(branch_pen(PAPER, hue, True)), "last merge")] * bool(run.merges),
        *[(branch_drawing(branch_pen(PAPER, None)), "still to come")] * (not run.finished),
    ]
    return keys if run.merging.total else []
