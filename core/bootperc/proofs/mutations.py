"""Sections 2.1 to 2.3: the rule, its one ending, and the shape of that ending."""

from bisect import bisect_left
from dataclasses import replace
from itertools import accumulate, count

from bootperc.configuration import Configuration
from bootperc.figures.notation import sub
from bootperc.figures.scene import Overlay, View
from bootperc.figures.wording import plural, verdict
from bootperc.geometry import Cell, Rectangle
from bootperc.permutation import Permutation
from bootperc.proofs.slides import Argument, Panel, Part, Slide, single
from bootperc.proofs.stills import at_step, end_of, lit, name, span, start_of
from bootperc.run import Run
from bootperc.tables import cell_tables

RANDOM_N = 60
"""Random orders are taken cell by cell, so they stop here."""


def rule(pi: Permutation) -> Argument:
    run = _mutated(Run(pi))

    def step(number: int) -> Slide:
        scene = at_step(run, number)
        frame = scene.frame
        now = f"{plural(frame.configuration.mutable_count, 'cell is', 'cells are')} mutable (+)."
        if frame.step and (cell := frame.step.cell):
            a, b = frame.previous.neighbours(cell)
            said = f"{cell} had 1s beside it at {a} and {b}, so it has mutated."
        else:
            said = "Each column has one seed ●, at the height of its entry."
        ending = f"No cell is mutable, and π is {verdict(pi)}."
        panel = Panel(f"π = {name(pi)}", scene, bracketed=False)
        return Slide(f"{said} {ending if frame.finished else now}", (panel,))

    return Argument(Part(run.recorded + 1, step))


def any_order(pi: Permutation) -> Argument:
    runs = _two_orders(pi)
    total, tables = pi.mutations, cell_tables(pi)
    levels = [(level, cells) for level, cells in tables.u_sets().items() if level]
    filled_by = [_steps_to_fill(run, [cells for _, cells in levels]) for run in runs]

    def step(number: int) -> Slide:
        a, b = scenes = [at_step(run, number) for run in runs]
        if not total:
            said = "No cell is mutable, so the only order is the empty one."
        elif not (a.frame.step and b.frame.step):
            mutable = a.frame.configuration.mutable_count
            said = f"Two orders start from the same {mutable} mutable cells, and pick at random."
        elif number < total:
            x, y = (scene.frame.previous.mutable_count - 1 for scene in scenes)
            said = (
                f"A mutates {a.frame.step.cell} and B mutates {b.frame.step.cell}. The mutable "
                f"cells passed over, {x} in A and {y} in B, are mutable still: no 1 is ever lost."
            )
        else:
            said = f"After {total:,} mutations neither has a mutable cell, and the two agree."
        titled = zip(("order A", "order B"), scenes, strict=True)
        return Slide(said, tuple(Panel(*pair, bracketed=False) for pair in titled))

    def u_set(index: int) -> Slide:
        (level, cells), (by_a, by_b) = levels[index], (steps[index] for steps in filled_by)
        table = tuple(
            tuple(None if value is None or value > level else value for value in row)
            for row in tables.least_steps
        )
        sets = replace(start_of(pi), view=View.LEAST_STEPS, overlay=Overlay(table, levels[-1][0]))
        said = (
            f"{sub('U', level)} has {plural(len(cells), 'cell')} with L(c) = {level}. Each has two "
            "neighbours in earlier sets, so no order can stop without it. The sets so far are "
            f"filled by step {by_a} in A, and by step {by_b} in B."
        )
        title = f"{sub('U', 0)} to {sub('U', level)}, by L(c)"
        order = Panel(f"order A, step {by_a}", at_step(runs[0], by_a), bracketed=False)
        return Slide(said, (Panel(title, sets, bracketed=False), order))

    def conclusion() -> Slide:
        said = (
            f"Every order that runs to its end fills all the sets, which hold {total:,} cells "
            "besides the seeds, and no other cell can mutate. So all orders end alike."
        )
        return step(total)._replace(sentence=said)

    return Argument(
        Part(total + 1, step), Part(len(levels), u_set), single(conclusion, when=total > 0)
    )


def unbroken_runs(pi: Permutation) -> Argument:
    run = _mutated(Run(pi, order="random" if pi.n <= RANDOM_N else "guided", seed=1))

    def step(number: int) -> Slide:
        scene = at_step(run, number)
        now, last = scene.frame.configuration, scene.frame.step

        def at(cell: Cell) -> Slide:
            cols, rows = now.row(cell.row), _column_run(now, pi.seed(cell.col))
            across = Rectangle(cell.row, cols[0], cell.row, cols[-1])
            down = Rectangle(rows[0], cell.col, rows[-1], cell.col)
            said = (
                f"The ones of row {cell.row:,} are {span('column', cols[0], cols[-1])}, and those "
                f"of column {cell.col:,} are {span('row', rows[0], rows[-1])}."
            )
            if last and last.cell == cell:
                said += " The new cell had a 1 beside it in each, so it made both runs longer."
            shown = replace(lit(scene, across, down), cursor=cell)
            return Slide(
                said, (Panel(f"after {plural(number, 'mutation')}", shown, bracketed=False),), at=at
            )

        return at(last.cell if last and last.cell else pi.seed(1))

    return Argument(Part(run.recorded + 1, step))


def final_tiles(pi: Permutation) -> Argument:
    end, tiles = end_of(pi), pi.tiles

    def tile(index: int) -> Slide:
        top, left, bottom, right = cells = tiles[index].rectangle
        size = tiles[index].size
        said = (
            f"Tile {index + 1:,} of {len(tiles):,} holds all the ones of "
            f"{span('row', top, bottom)} "
            f"and of {span('column', left, right)}. Each of those lines has its one seed inside, "
            f"so the tile is square: {size:,}×{size:,}."
        )
        return Slide(said, (Panel(f"the end of {name(pi)}", lit(end, cells), bracketed=False),))

    def condensed() -> Slide:
        sigma = pi.condensed
        said = (
            f"Shrinking each tile to one cell leaves {name(sigma)}. No two tiles touch at a "
            "corner, or growth would go on, so it has no mutable cell: it is no-growth."
        )
        small = Panel(f"condensed: {name(sigma)}", start_of(sigma), bracketed=False)
        return Slide(said, (Panel(f"the end of {name(pi)}", end, bracketed=False), small))

    return Argument(Part(len(tiles), tile), single(condensed))


def _mutated(run: Run) -> Run:
    run.advance("mutation")
    return run


def _two_orders(pi: Permutation) -> tuple[Run, Run]:
    """Two random runs that part at the first step, if there is one."""
    first = Run(pi, order="random", seed=1)
    opening = first.mutate()
    others = (Run(pi, order="random", seed=seed) for seed in count(2))
    second = next(run for run in others if run.mutate() != opening or opening is None)
    return _mutated(first), _mutated(second)


def _steps_to_fill(run: Run, sets: list[frozenset[Cell]]) -> list[int]:
    """The step by which a run has filled the first set, the first two, and so on."""
    twin = run.copy()
    twin.seek(0)
    when = {step.cell: number for number, step in enumerate(iter(twin.redo, None), 1)}
    return list(accumulate((max(map(when.__getitem__, cells)) for cells in sets), max))


def _column_run(now: Configuration, seed: Cell) -> range:
    def is_empty(row: int) -> bool:
        return (row, seed.col) not in now

    above = bisect_left(range(seed.row, 0, -1), True, key=is_empty)
    below = bisect_left(range(seed.row, now.n + 1), True, key=is_empty)
    return range(seed.row - above + 1, seed.row + below)
