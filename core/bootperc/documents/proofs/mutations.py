"""Sections 2.1 to 2.3: the rule, its one ending, and the shape of that ending."""

from bisect import bisect_left
from dataclasses import replace

from bootperc.configuration import Configuration
from bootperc.documents.document import spaced
from bootperc.documents.proofs.argument import Argument, Slide, definition, each_of, step
from bootperc.documents.proofs.scenes import (
    at_step,
    before_tiles,
    end_of,
    lit,
    matrix,
    name,
    shape,
    span,
    start_of,
)
from bootperc.geometry import Cell, Rectangle
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene, View
from bootperc.pages.wording import listed, plural
from bootperc.permutation import Permutation
from bootperc.run import Run
from bootperc.tables import cell_tables

ORDERS_N = 60
"""Orders of our own choosing are taken cell by cell, so they stop here."""
_MOMENTS = 6
"""Of more mutations than this, Lemma 2.10 looks at so many."""
_NO_GROWTH = Permutation([2, 4, 1, 3])


def rule(pi: Permutation) -> Argument:
    run = _mutated(Run(pi))
    start = at_step(run, 0)

    @definition("permutation", "matrix")
    def seeds(_: int) -> Slide:
        here = (
            f"π = {name(pi)}. Its last entry is {pi(pi.n):,}, so that seed is at height "
            f"{pi(pi.n):,}: in cell {pi.seed(pi.n)}, which names its row from the top and then "
            "its column."
        )
        return Slide("", here, (matrix(start_of(pi)),))

    @definition("mutable")
    def mutable(_: int) -> Slide:
        if not run.recorded:
            return Slide("", "No 0 here has two neighbours that are 1.", (matrix(start),))
        now, cell = start.frame.configuration, _cell_of(at_step(run, 1))
        a, b = now.neighbours(cell)
        here = f"{now.mutable_count:,} cells are mutable. {cell} is, because of {a} and {b}."
        return Slide("", here, (matrix(start),))

    @definition("percolation", cases=run.recorded)
    def percolation(case: int) -> Slide:
        scene = at_step(run, min(case + 1, run.recorded))
        frame, here = scene.frame, "It is over at once."
        if run.recorded:
            cell = _cell_of(scene)
            (a, b), left = frame.previous.neighbours(cell), frame.configuration.mutable_count
            now = f"{plural(left, 'cell is', 'cells are')} mutable" if left else "it is over"
            here = f"Mutation {case + 1:,}: {cell}, beside {a} and {b}. Now {now}."
        return Slide("", here, (matrix(scene),))

    @definition("full", "no-growth")
    def endings(_: int) -> Slide:
        other = Permutation([2, 1, 3]) if pi.is_no_growth and pi.n > 1 else _NO_GROWTH
        here = " ".join(f"{name(each)} is {_kind(each)}." for each in (pi, other))
        return Slide("", here, tuple(matrix(before_tiles(end_of(each))) for each in (pi, other)))

    return Argument(seeds, mutable, percolation, endings)


def _kind(pi: Permutation) -> str:
    if pi.is_full:
        return "both full and no-growth" if pi.is_no_growth else "full"
    return "no-growth" if pi.is_no_growth else "neither: it grows, and stops short"


def any_order(pi: Permutation) -> Argument:
    runs, total, tables = [_by_choice(pi, end) for end in (0, -1)], pi.mutations, cell_tables(pi)
    sets, least = tables.u_sets(), tables.least_steps
    levels = [level for level in sets if level]

    def orders(number: int) -> tuple[Panel, ...]:
        titles = "from the top", "from the bottom"
        return tuple(Panel(t, at_step(run, number)) for t, run in zip(titles, runs, strict=True))

    def numbered(most: int) -> Panel:
        from bootperc.pages.overlay import Overlay

        table = tuple(tuple(None if v is None or v > most else v for v in row) for row in least)
        overlay = Overlay.of_table(table, max(sets))
        return Panel(
            "L(c), in place of 0 and 1",
            replace(start_of(pi), view=View.LEAST_STEPS, overlay=overlay),
        )

    @each_of(total)
    def stays(case: int) -> Slide:
        reason = (
            "Lemma 2.6: a mutable cell that is passed over stays mutable, since a mutation never "
            "takes a 1 away. We follow two orders: always the first mutable cell, as one reads a "
            "page, and always the last."
        )
        panels = orders(min(case + 1, total))
        if not total:
            return Slide(reason, "No cell is mutable, so neither order has anything to do.", panels)
        a, b = (_cell_of(panel.scene) for panel in panels)
        x, y = (panel.scene.frame.previous.mutable_count - 1 for panel in panels)
        here = f"Mutation {case + 1:,} is {a} in one order and {b} in the other."
        if x or y:
            here += f" Passed over, and still mutable: {x} on the left, {y} on the right."
        return Slide(reason, here, panels)

    @definition("L(c)")
    def fewest(_: int) -> Slide:
        empty = [i for i in range(1, max(sets)) if i not in sets]
        here = f"Each cell shows its $L(c)$. The last set with any cells is $U_{max(sets)}$"
        if empty:
            here += (
                "; before it, $U_i$ is empty for $i$ = "
                f"{listed(map(str, empty), len(empty), 30, ', ')}"
            )
        return Slide("", f"{here}.", (matrix(start_of(pi)), numbered(max(sets))))

    @each_of(len(levels))
    def induction(case: int) -> Slide:
        reason = (
            "Every order fills $U_i$, by induction on $i$. A cell of $U_i$ can be mutation $i$, "
            "so two of its neighbours can be 1 sooner: they lie in earlier sets. Once those are "
            "filled it is mutable, and stays so until it mutates."
        )
        if not levels:
            return Slide(
                reason,
                "Here only $U_0$ has cells, and it is filled from the start.",
                (numbered(0),),
            )
        level = levels[case]
        cell, earlier = min(sets[level]), []
        for other in runs[0].configuration.neighbours(cell):
            if (found := least[other.row - 1][other.col - 1] or 0) < level:
                earlier.append(f"{other} in $U_{found}$")
        here = (
            f"$U_{level}$ has {plural(len(sets[level]), 'cell')}. {cell} is beside "
            f"{' and '.join(earlier)}."
        )
        return Slide(reason, here, (numbered(level),))

    @step
    def conclusion() -> Slide:
        reason = (
            "So percolation cannot end before every set is filled. A cell that is in no set is "
            "reached by no sequence of mutations at all. So every order ends with the same 1s."
        )
        return Slide(
            reason, f"Both orders end after {plural(total, 'mutation')}, alike.", orders(total)
        )

    return Argument(stays, fewest, induction, conclusion)


def unbroken_runs(pi: Permutation) -> Argument:
    run = _mutated(Run(pi))
    moments = [number + 1 for number in spaced(run.recorded, _MOMENTS)]

    def crossing(reason: str, scene: Scene, cell: Cell) -> Slide:
        now = scene.frame.configuration
        cols, rows = now.row(cell.row), _column_run(now, pi.seed(cell.col))
        across = Rectangle(cell.row, cols[0], cell.row, cols[-1])
        down = Rectangle(rows[0], cell.col, rows[-1], cell.col)
        here = (
            f"The 1s of row {cell.row:,} are in {span('column', cols[0], cols[-1])}, and those "
            f"of column {cell.col:,} in {span('row', rows[0], rows[-1])}."
        )
        shown = matrix(replace(lit(scene, across, down), cursor=cell))
        return Slide(reason, here, (shown,), at=lambda cell: crossing(reason, scene, cell))

    @definition("run")
    def start(_: int) -> Slide:
        reason = (
            "At the start each row and column has one run, its seed. We show that no mutation "
            "adds another."
        )
        return crossing(reason, at_step(run, 0), pi.seed(1))._replace(at=None)

    @step
    def neighbours() -> Slide:
        reason = (
            "A 0 cannot have 1s both left and right of it, for then its row would have two runs "
            "already. Nor both above and below. So a mutable cell has one 1 beside it in its row, "
            "and one in its column."
        )
        if not moments:
            return Slide(reason, "No cell is mutable here.", (matrix(at_step(run, 0)),))
        number = moments[len(moments) * 2 // 3]
        before, cell = at_step(run, number - 1), _cell_of(at_step(run, number))
        a, b = before.frame.configuration.neighbours(cell)
        a, b = (a, b) if a.row == cell.row else (b, a)
        here = (
            f"After {plural(number - 1, 'mutation')}, {cell} has {a} in its row and {b} in its "
            "column."
        )
        return Slide(reason, here, crossing("", before, cell).panels)

    @each_of(len(moments))
    def growing(case: int) -> Slide:
        reason = (
            "So the new 1 only makes the run of its row and the run of its column longer, and no "
            "other row or column changes. By induction, each always has just one run."
        )
        if not moments:
            here = "No cell of π ever mutates, so each run stays just its seed."
            return Slide(reason, here, (matrix(at_step(run, 0)),))
        scene = at_step(run, moments[case])
        slide = crossing(reason, scene, cell := _cell_of(scene))
        return slide._replace(here=f"Mutation {moments[case]:,} is {cell}. {slide.here}")

    return Argument(start, neighbours, growing)


def final_tiles(pi: Permutation) -> Argument:
    end, tiles = before_tiles(end_of(pi)), pi.tiles
    largest = tiles[tiles.sizes.index(max(tiles.sizes))]

    def shown(*cells: Rectangle) -> tuple[Panel, ...]:
        return (Panel(f"the end of {name(pi)}", lit(end, *cells)),)

    @definition("tile")
    def tile(_: int) -> Slide:
        here = f"A tile of size {largest.size:,}, in {_lines(largest.rectangle)}."
        return Slide("", here, shown(largest.rectangle))

    @step
    def equal_or_apart() -> Slide:
        reason = (
            "At the end, the runs of two neighbouring columns cover the same rows, or have a whole "
            "row between them. Otherwise one run would have a 0 just past its end with a 1 of the "
            "other beside it, and that 0 would be mutable."
        )
        same = f"Columns {largest.col:,} and {largest.col + 1:,} have the same rows." * (
            largest.size > 1
        )
        if len(tiles) == 1:
            return Slide(reason, same or "There is only one column.", shown())
        a, b = (each.rectangle for each in tiles[:2])
        apart = (
            f"Row {min(a.bottom, b.bottom) + 1:,} parts the runs of columns {a.right:,} and "
            f"{b.left:,}."
        )
        runs = a._replace(left=a.right), b._replace(right=b.left)
        return Slide(reason, f"{same} {apart}".strip(), shown(*runs))

    @step
    def rectangles() -> Slide:
        reason = (
            "So the columns fall into groups with the same run, and each group is a rectangle of "
            "1s. The columns on either side have 0s in its rows. By Lemma 2.10, then, its rows "
            "have no other 1s, and nor have its columns."
        )
        return Slide(reason, f"Here the 1s make {plural(len(tiles), 'rectangle')}.", shown())

    @each_of(len(tiles))
    def squares(case: int) -> Slide:
        reason = (
            "So each row of a rectangle has its seed inside, and so has each column. It has as "
            "many rows as seeds, and as many columns: it is a tile. That is Theorem 2.11."
        )
        cells, size = tiles[case].rectangle, tiles[case].size
        here = (
            f"The rectangle in {_lines(cells)} has {plural(size, 'seed')}, so it is {shape(size)}."
        )
        return Slide(reason, here, shown(cells))

    def both() -> tuple[Panel, ...]:
        return *shown(), Panel(f"condensed: {name(pi.condensed)}", start_of(pi.condensed))

    @definition("condensed")
    def condensed(_: int) -> Slide:
        here = f"{plural(len(tiles), 'tile gives', 'tiles give')} {name(pi.condensed)}."
        return Slide("Each row and column meets one tile, so it is a permutation.", here, both())

    @step
    def no_growth() -> Slide:
        reason = (
            "Corollary 2.12: it is no-growth. A mutable cell in it would need two seeds that meet "
            "at a corner. Their tiles would be in adjacent rows and adjacent columns, so they "
            "would meet at a corner too, and leave a mutable cell."
        )
        return Slide(reason, f"No two seeds of {name(pi.condensed)} meet at a corner.", both())

    return Argument(tile, equal_or_apart, rectangles, squares, condensed, no_growth)


def _lines(cells: Rectangle) -> str:
    return f"{span('row', cells.top, cells.bottom)} and {span('column', cells.left, cells.right)}"


def _cell_of(scene: Scene) -> Cell:
    """The cell of its last mutation."""
    assert scene.frame.step and scene.frame.step.cell
    return scene.frame.step.cell


def _mutated(run: Run) -> Run:
    run.advance("mutation")
    return run


def _by_choice(pi: Permutation, end: int) -> Run:
    """Always the first mutable cell in reading order, or always the last."""
    run = Run(pi)
    while cells := run.configuration.mutable_cells():
        run.mutate(cells[end])
    return run


def _column_run(now: Configuration, seed: Cell) -> range:
    def is_empty(row: int) -> bool:
        return (row, seed.col) not in now

    above = bisect_left(range(seed.row, 0, -1), True, key=is_empty)
    below = bisect_left(range(seed.row, now.n + 1), True, key=is_empty)
    return range(seed.row - above + 1, seed.row + below)
