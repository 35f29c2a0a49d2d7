"""What the results on how the grid fills say and show, against the literal definitions."""

import re
from itertools import combinations, pairwise

from bootperc import Cell
from helpers import literal
from helpers.slides import (
    after_apology,
    cases,
    cells_in,
    condensed,
    final_cells,
    is_above_or_below,
    is_beside,
    is_full,
    is_mutable_by,
    labels,
    lists,
    lit,
    meet_at_a_corner,
    merging,
    named_cells,
    never_grows,
    numbers,
    ones,
    scripts,
    seed,
    shown,
    spans_in,
    square,
    word,
    written_numbers,
)


def test_a_permutation_and_its_matrix():
    for pi, ((listed,), (matrix,), (cell,), *_) in cases("2.1"):
        assert f"π = {word(pi, pi.n)}," in listed.here
        assert numbers(listed.here)[-2:] == [pi.n, pi[0]]
        (row,) = listed.table.rows
        assert tuple(row[1:]) == pi[:6]
        assert list(map(int, listed.table.header[1:])) == list(range(1, len(row)))

        assert numbers(matrix.here) == [pi[0], pi[0]]
        assert ones(matrix.panels[0]) == literal.seeds(pi)

        last_seed = seed(pi, pi.n)
        assert spans_in(cell.here) == [[last_seed[0]]]
        assert cells_in(cell.here) == [last_seed]
        assert labels(cell.panels[0]) == {"c": last_seed}


def test_the_mutations():
    for pi, (_, _, _, (mutable,), mutations, _, _) in cases("2.1"):
        if never_grows(pi):
            continue
        before = literal.seeds(pi)
        named = labels(mutable.panels[0])
        assert ones(mutable.panels[0]) == before
        assert named_cells(mutable.here) == {"c": named["c"]}
        assert is_mutable_by(before, named["c"], named["x"], named["y"])
        assert numbers(mutable.here)[-1] == len(literal.mutable(before, pi.n))

        for number, slide in enumerate(mutations, 1):
            now = ones(slide.panels[0])
            (cell,) = cells_in(slide.here)
            assert numbers(slide.here)[0] == number
            assert cell in literal.mutable(before, pi.n)
            assert now == before | {cell}
            left = len(literal.mutable(now, pi.n))
            assert (f" {left} cell" if left else "percolation is over") in slide.here
            before = now
        assert before == final_cells(pi)


def test_the_ways_to_end():
    for pi, (*_, (endings,), (bound,)) in cases("2.1"):
        assert shown(endings.panels[0]) == pi
        for panel, said in zip(endings.panels, endings.here.split(". "), strict=True):
            pictured = shown(panel)
            assert f" {word(pictured, pi.n)} is " in said
            assert ("full" in said) == literal.is_separable(pictured) == is_full(pictured)
            assert ("no-growth" in said) == literal.belongs(pictured, "no-growth")
            assert ("neither" in said) == (not is_full(pictured) and not never_grows(pictured))
            assert ones(panel) == final_cells(pictured)

        assert numbers(bound.here) == [pi.n, pi.n**2 - pi.n, len(final_cells(pi)) - pi.n]
        assert ones(bound.panels[0]) == final_cells(pi)


def test_the_two_orders():
    for pi, (mutations, (passed_over,), *_, (end,), (newman,)) in cases("2.7"):
        final = final_cells(pi)
        assert [ones(panel) for panel in end.panels] == [final, final]
        assert numbers(end.here) == [len(final) - pi.n]
        if never_grows(pi):
            continue

        assert len(mutations) == len(final) - pi.n
        for side, choose in enumerate((min, max)):
            before = literal.seeds(pi)
            for number, slide in enumerate(mutations, 1):
                mutable = literal.mutable(before, pi.n)
                cell = choose(mutable)
                now = ones(slide.panels[side])
                assert numbers(slide.here)[0] == number
                assert cells_in(slide.here)[side] == cell
                assert now == before | {cell}
                assert mutable - {cell} <= literal.mutable(now, pi.n)  # Lemma 2.6
                before = now

        first, second = map(ones, mutations[0].panels)
        assert first != second
        assert [ones(panel) for panel in newman.panels] == [first, second]

        filled, c = cells_in(passed_over.here)
        assert [ones(panel) for panel in passed_over.panels] == [first - {filled}, first]
        assert filled not in literal.seeds(pi)
        for panel in passed_over.panels:
            assert labels(panel) == {"c": c}
            assert c in literal.mutable(ones(panel), pi.n)


def check_two_earlier_neighbours(panel, least, level):
    named = labels(panel)
    c = named["c"]
    assert least[c] == level
    assert named["x"] != named["y"]
    for neighbour in (named["x"], named["y"]):
        assert is_beside(c, neighbour) or is_above_or_below(c, neighbour)
        assert least[neighbour] < level
    assert written_numbers(panel) == {cell: i for cell, i in least.items() if i <= level}


def test_the_sets_of_cells_by_their_fewest_mutations():
    for pi, (_, _, (table,), (start,), sets, (filled,), _, _) in cases("2.7"):
        if pi.n <= 4:
            least = literal.least_steps(pi)
        else:
            least = {cell: len(literal.cause(pi, cell)) for cell in final_cells(pi)}
        highest = max(least.values())
        levels = sorted(set(least.values()) - {0})
        empty = [i for i in range(1, highest) if i not in levels]

        greatest, _, listed = table.here.partition(" i = ")
        assert numbers(greatest) == [highest]
        assert lists(listed, empty) if empty else not listed
        assert written_numbers(table.panels[1]) == least

        assert numbers(start.here) == [pi.n]
        assert written_numbers(start.panels[0]) == dict.fromkeys(literal.seeds(pi), 0)
        if never_grows(pi):
            assert not labels(filled.panels[0])
            continue

        for level, slide in zip(levels, sets, strict=True):
            named = labels(slide.panels[0])
            assert named_cells(slide.here) == {"c": named["c"]}
            assert scripts(slide.here) == [least[named[letter]] for letter in "cxy"]
            check_two_earlier_neighbours(slide.panels[0], least, level)
        check_two_earlier_neighbours(filled.panels[0], least, highest)


def line_cells(filled, cell):
    """Return the filled cells in the row and the column of a cell."""
    return {other for other in filled if other[0] == cell[0] or other[1] == cell[1]}


def check_runs_at_the_cursor(slide):
    (panel,) = slide.panels
    filled = ones(panel)
    row, col = panel.scene.cursor
    across = sorted(c for r, c in filled if r == row)
    down = sorted(r for r, c in filled if c == col)
    assert spans_in(slide.here) == [[row], across, [col], down]
    assert lit(panel) == line_cells(filled, (row, col))


def test_unbroken_runs():
    for pi, ((defined,), (start,), (about_to,), mutations) in cases("2.10"):
        check_runs_at_the_cursor(defined)
        check_runs_at_the_cursor(start)
        assert ones(start.panels[0]) == literal.seeds(pi)
        if never_grows(pi):
            continue

        (panel,) = about_to.panels
        filled = ones(panel)
        named = named_cells(about_to.here)
        assert labels(panel) == named
        assert is_mutable_by(filled, named["c"], named["x"], named["y"])
        assert numbers(about_to.here)[0] == len(filled) - pi.n
        assert lit(panel) == line_cells(filled, named["c"])

        for slide in mutations:
            (panel,) = slide.panels
            check_runs_at_the_cursor(slide)
            new_cells = ones(panel) - literal.ones_of(panel.scene.frame.previous)
            assert new_cells == {panel.scene.cursor}
            assert labels(panel) == named_cells(slide.here) == {"c": panel.scene.cursor}
            assert numbers(slide.here)[0] == len(ones(panel)) - pi.n
        for cell in literal.cells(pi.n)[::5]:
            moved = mutations[-1].with_cursor_at(Cell(*cell))
            assert moved.panels[0].scene.cursor == cell
            check_runs_at_the_cursor(moved)


def run_of_column(filled, col):
    return sorted(r for r, c in filled if c == col)


def test_the_runs_of_neighbouring_columns():
    for pi, (_, (unequal,), (apart,), *_) in cases("2.11"):
        said = after_apology(unequal, pi, is_needed=never_grows(pi))
        (panel,) = unequal.panels
        named = labels(panel)
        assert ones(panel) == final_cells(shown(panel)) - {named["c"]}
        assert is_mutable_by(ones(panel), named["c"], named["x"], named["y"])
        assert numbers(said) == sorted([named["x"][1], named["y"][1]])

        final = final_cells(pi)
        runs = {col: run_of_column(final, col) for col in range(1, pi.n + 1)}
        for left, right in pairwise(runs.values()):
            assert left == right or left[-1] + 1 < right[0] or right[-1] + 1 < left[0]

        same = re.findall(r"columns (\d+) and (\d+) cover the same rows", apart.here)
        assert bool(same) != never_grows(pi)
        for found in same:
            a, b = map(int, found)
            assert b == a + 1
            assert runs[a] == runs[b]

        parted = re.findall(r"Row (\d+) lies between .* columns (\d+) and (\d+)", apart.here)
        assert bool(parted) != is_full(pi)
        for found in parted:
            row, a, b = map(int, found)
            upper, lower = sorted((runs[a], runs[b]))
            assert b == a + 1
            assert upper[-1] < row < lower[0]
            assert lit(apart.panels[0]) == {cell for cell in final if cell[1] in (a, b)}


def check_final_tile(slide, pi):
    """Check that the slide names and highlights a final tile, and return that tile's columns."""
    rows, cols = spans_in(slide.here)
    (panel,) = slide.panels
    assert ones(panel) == final_cells(pi)
    assert lit(panel) == {(row, col) for row in rows for col in cols}
    assert lit(panel) == {cell for cell in ones(panel) if cell[0] in rows or cell[1] in cols}
    assert len(rows) == len(cols)
    assert re.search(rf"size {len(cols)}\b", slide.here)
    return cols[0], cols[-1]


def test_final_tiles():
    for pi, ((defined,), _, _, (rectangles,), squares, _, _) in cases("2.11"):
        tiles = merging(pi).final
        check_final_tile(defined, pi)
        assert numbers(rectangles.here) == [len(tiles)]
        assert lit(rectangles.panels[0]) in [square(pi, *tile.columns) for tile in tiles]
        for slide, tile in zip(squares, tiles, strict=True):
            assert check_final_tile(slide, pi) == tile.columns
            seeds = lit(slide.panels[0]) & literal.seeds(pi)
            assert f"holds {len(seeds)} seed" in slide.here


def test_the_condensed_permutation():
    for pi, (*_, (defined,), (proved,)) in cases("2.11"):
        small = condensed(pi)
        assert f" {word(pi, pi.n)} has {len(small)} final tile" in defined.here
        assert defined.here.endswith(f" is {word(small, pi.n)}.")
        assert f"seeds of {word(small, pi.n)} meet" in proved.here
        assert not any(meet_at_a_corner(*pair) for pair in combinations(literal.seeds(small), 2))
        assert literal.belongs(small, "no-growth")
        for slide in (defined, proved):
            assert ones(slide.panels[0]) == final_cells(pi)
            assert shown(slide.panels[1]).values == small
