"""What the results on merges, brackets and trees say and show, against the literal definitions."""

import re
from itertools import combinations, pairwise, product

import pytest

from bootperc import Cell, Merging, parse
from helpers import literal
from helpers.slides import (
    ALL,
    after_apology,
    braces,
    bracketing,
    cases,
    columns_of,
    final_cells,
    is_full,
    is_mutable_by,
    kinds_in,
    labels,
    lit,
    lit_entries,
    meet_at_a_corner,
    merging,
    moments_of_every_merging,
    named_cells,
    never_grows,
    numbers,
    ones,
    path,
    plain,
    shown,
    spans_in,
    square,
    steps_of,
    word,
)


def column_list(meld):
    first, last = meld.columns
    return list(range(first, last + 1))


def check_before_merge(panel, number):
    """Check that it shows left merging before a merge, with X and Y named, and return the meld.

    Merges count from 1, and −1 is the last.
    """
    left = merging(shown(panel))
    index = number - 1 if number > 0 else len(left.made) - 1
    assert ones(panel) == left.cells_after(index)
    assert braces(panel) == left.made[index].named_children
    return left.made[index]


def test_a_merge_and_a_merging():
    for pi, ((merge,), (whole,), (shared,), _, _, (end,), _) in cases("2.15"):
        said = after_apology(merge, pi, is_needed=never_grows(pi))
        before, after = merge.panels
        meld = check_before_merge(before, -1)
        x, y = meld.children
        assert numbers(said) == [x.size, y.size, meld.size]
        assert kinds_in(said) == [meld.kind]
        assert ones(after) == ones(before) | square(shown(before), *meld.columns)

        left = merging(pi)
        assert numbers(whole.here) == [pi.n, len(left.made)]
        assert [ones(panel) for panel in whole.panels] == [literal.seeds(pi), final_cells(pi)]

        merges, tiles = numbers(shared.here)
        assert tiles == len(left.standing[merges])
        assert ones(shared.panels[0]) == left.cells_after(merges)

        assert numbers(end.here) == [len(left.final)]
        assert ones(end.panels[0]) == final_cells(pi)


def test_a_merge_is_a_sequence_of_mutations():
    for pi, (_, _, _, (fills,), (touches,), _, _) in cases("2.15"):
        said = after_apology(fills, pi, is_needed=never_grows(pi))
        (panel,) = fills.panels
        meld = check_before_merge(panel, -1)
        filled = ones(panel)
        empty = square(shown(panel), *meld.columns) - filled
        assert numbers(said) == [len(empty)]
        assert ("one cell" in said) == (len(empty) == 2)

        # The arrow goes from c along all the empty cells of its row.
        c = labels(panel)["c"]
        arrow = path(panel)
        assert arrow[0] == c
        assert sorted(arrow) == sorted(cell for cell in empty if cell[0] == c[0])

        # Each rectangle can be filled row by row, away from its cell that is beside both tiles.
        starts = literal.mutable(filled, panel.n) & empty
        assert c in starts
        assert len(starts) == 2
        for row, col in starts:
            x_last = meld.children[0].columns[1]
            rectangle = [cell for cell in empty if (cell[1] <= x_last) == (col <= x_last)]
            for cell in sorted(rectangle, key=lambda at: (abs(at[0] - row), abs(at[1] - col))):
                assert cell in literal.mutable(filled, panel.n)
                filled.add(cell)

        said = after_apology(touches, pi, is_needed=never_grows(pi))
        (panel,) = touches.panels
        check_before_merge(panel, -1)
        named = labels(panel)
        assert named_cells(said) == {"c": named["c"]}
        assert is_mutable_by(ones(panel), named["c"], named["d"], named["e"])
        for child in meld.children:
            assert len(square(shown(panel), *child.columns) & {named["d"], named["e"]}) == 1


def test_left_and_right_merging_side_by_side():
    for pi, (*_, merges) in cases("2.15"):
        assert [ones(panel) for panel in merges[-1].panels] == [final_cells(pi)] * 2
        if never_grows(pi):
            continue
        for side, algorithm in enumerate(("left", "right")):
            expected = merging(pi, algorithm)
            for number, (slide, meld) in enumerate(zip(merges, expected.made, strict=True), 1):
                panel = slide.panels[side]
                new = ones(panel) - literal.ones_of(panel.scene.frame.previous)
                assert numbers(slide.here)[0] == number
                assert bracketing(panel) == expected.bracketings[number]
                spans = spans_in(slide.here) * (2 if "both mergings" in slide.here else 1)
                assert spans[side] == column_list(meld)
                assert sorted({col for _, col in new}) == column_list(meld)


def test_at_every_moment_of_every_merging():
    for pi in literal.all_permutations(6):
        for moment in moments_of_every_merging(pi):
            tiles = [square(pi, *columns_of(pi, entries)) for entries in moment]
            filled = set().union(*tiles)
            touching = [
                (i, j)
                for i, j in combinations(range(len(tiles)), 2)
                if any(meet_at_a_corner(*pair) for pair in product(tiles[i], tiles[j]))
            ]
            melds = [(entries, "") for entries in moment]
            neighbours = pairwise(range(len(melds)))
            joinable = [(i, j) for i, j in neighbours if literal.meld_pairs([melds[i], melds[j]])]
            assert touching == joinable  # Definition 2.21
            assert all(map(is_full, moment))  # Lemma 2.19
            assert bool(touching) == bool(literal.mutable(filled, len(pi)))
            assert touching or filled == final_cells(pi)  # Definition 2.15


def test_the_examples_of_good_squares():
    (reduced,), (good,), (not_good,), *_ = steps_of("2.19", parse("1324"))
    whole, alone = reduced.panels
    entries = shown(whole)[:4]
    assert lit_entries(whole) == entries
    assert shown(alone).values == literal.reduced(entries)
    written = [word(each, whole.n) for each in (shown(whole), entries, shown(alone))]
    assert re.findall(r"\d+", reduced.here) == written

    for slide, is_good in ((good, True), (not_good, False)):
        whole, alone = slide.panels
        (cols,) = spans_in(slide.here)
        entries = lit_entries(whole)
        assert lit(whole) == square(shown(whole), cols[0], cols[-1])
        assert len(lit(whole)) == len(entries) ** 2
        assert shown(alone).values == literal.reduced(entries)
        assert re.findall(r"\d+", slide.here)[2:] == [word(entries, 7), word(shown(alone), 7)]
        assert ones(alone) == final_cells(shown(alone))
        assert is_full(entries) == literal.is_separable(entries) == is_good
        assert ("not full" in slide.here) == ("not good" in slide.here) == (not is_good)


def check_good_tile(slide, pi, meld):
    whole, alone = slide.panels
    reduced = literal.reduced(meld.values)
    assert spans_in(slide.here) == [column_list(meld)]
    assert lit(whole) == square(pi, *meld.columns)
    assert lit(whole) <= ones(whole)
    assert shown(alone).values == reduced
    assert len(final_cells(reduced)) == len(ones(alone)) == len(lit(whole))
    assert f" {word(meld.values, pi.n)}. The reduced form is {word(reduced, pi.n)}," in slide.here


def test_good_tiles_at_the_cursor():
    for pi, (*_, (start,), merges) in cases("2.19"):
        assert f" {word(pi, pi.n)} starts with {pi.n} such" in start.here
        assert ones(start.panels[0]) == literal.seeds(pi)
        if never_grows(pi):
            continue
        left = merging(pi)
        for number, (slide, meld) in enumerate(zip(merges, left.made, strict=True), 1):
            check_good_tile(slide, pi, meld)
            assert braces(slide.panels[0]) == meld.named_children
            for col in range(1, pi.n + 1, 2):
                (pointed_at,) = [each for each in left.standing[number] if col in column_list(each)]
                check_good_tile(plain(slide.with_cursor_at(Cell(1, col))), pi, pointed_at)


def test_melds_are_tiles():
    for pi, ((first,), (bracket,), (one,), (both,), *_) in cases("2.21"):
        said = after_apology(first, pi, is_needed=never_grows(pi))
        meld = check_before_merge(first.panels[0], 1)
        x, y = meld.children
        assert f"X = {x.text} and Y = {y.text} " in said

        said = after_apology(bracket, pi, is_needed=never_grows(pi))
        (panel,) = bracket.panels
        assert f"Joining {x.text} and {y.text} gives {meld.text}," in said
        assert kinds_in(said) == [meld.kind]
        assert braces(panel) == meld.named_children
        assert ones(panel) == merging(shown(panel)).cells_after(1)

        said = after_apology(one, pi, is_needed=never_grows(pi))
        (panel,) = one.panels
        x, _ = check_before_merge(panel, -1).children
        assert spans_in(said) == [sorted(x.values)]
        assert lit(panel) == square(shown(panel), *x.columns)

        said = after_apology(both, pi, is_needed=never_grows(pi))
        meld = check_before_merge(both.panels[0], -1)
        assert spans_in(said) == [sorted(meld.values)]


def test_the_bracketing_and_its_tree():
    for pi, (*_, brackets, (tree,), (several,)) in cases("2.21"):
        left = merging(pi)
        assert len(brackets) == max(len(left.made), 1)
        for number, meld in enumerate(left.made, 1):
            slide = brackets[number - 1]
            x, y = meld.children
            assert numbers(slide.here)[0] == number
            assert kinds_in(slide.here) == [meld.kind]
            assert slide.here.endswith(f" around {x.name} and {y.name}.")
            assert bracketing(slide.panels[0]) == left.bracketings[number]

        said = after_apology(tree, pi, is_needed=never_grows(pi))
        pictured = merging(shown(tree.panels[0]))
        x, y = pictured.made[-1].children
        assert said.endswith(f"left child X = {x.name} and the right child Y = {y.name}.")
        for panel in tree.panels:
            assert braces(panel) == pictured.made[-1].named_children
            assert bracketing(panel) == pictured.bracketings[-1]

        not_full = shown(several.panels[0])
        melds = merging(not_full).final
        assert (not_full == pi) != is_full(pi)
        assert len(melds) > 1
        assert f" {word(not_full, not_full.n)} ends with {len(melds)} melds" in several.here
        assert bracketing(several.panels[1]) == merging(not_full).bracketings[-1]


@pytest.mark.parametrize("algorithm", ["left", "right"])
def test_the_top_level_bracket(algorithm):
    for pi in (pi for pi in ALL if pi.n > 1 and is_full(pi)):
        (top,), merges, (kinds,) = steps_of("2.22", Merging(pi, algorithm))
        expected = merging(pi, algorithm)
        (root,) = expected.final
        x, y = root.children
        assert kinds_in(top.here) == kinds_in(kinds.here) == [root.kind]
        assert top.here.endswith(f" are {x.name} and {y.name}.")
        assert top.panels[1].scene.selected.values == root.values

        for number, (slide, meld) in enumerate(zip(merges, expected.made, strict=True), 1):
            assert numbers(slide.here) == [number, pi.n - number]
            assert bracketing(slide.panels[1]) == expected.bracketings[number]
            assert [braces(panel) for panel in slide.panels] == [meld.named_children] * 2

        assert spans_in(kinds.here) == [sorted(x.values)]
        assert (1 if root.kind == "rising" else pi.n) in x.values
        assert [braces(panel) for panel in kinds.panels] == [root.named_children] * 2
        assert ones(kinds.panels[0]) == expected.cells_after(-2)


def children_like_parent(pi, algorithm, side):
    """Return the left (0) or right (1) children that have their parent's kind of bracket."""
    made = merging(pi, algorithm).made
    return [meld.children[side] for meld in made if meld.children[side].kind == meld.kind]


def test_the_three_melds_of_the_right_child_lemma():
    for pi, ((suppose,), (complete,), (touch,), (sooner,), _, _) in cases("2.24"):
        said = after_apology(suppose, pi, is_needed=not children_like_parent(pi, "left", 0))
        pictured = shown(suppose.panels[0])
        left = merging(pictured)
        xy = children_like_parent(pictured, "left", 0)[0]
        (parent,) = [meld for meld in left.made if meld.children[0] == xy]
        x, y = xy.children
        _, z = parent.children
        assert min(x.values[0], z.values[0]) < y.values[0] < max(x.values[0], z.values[0])

        yz = xy.bracketed(f"{y.name} {z.name}")
        assert said.endswith(f" make {xy.bracketed(f'{x.name} {yz}')}?")
        assert f"X = {x.name} and Y = {y.name} are" in complete.here
        assert kinds_in(touch.here) == [xy.kind]
        assert f"makes {xy.name}, and joins {z.name} to" in sooner.here

        merges_before = left.made.index(xy)
        for slide in (suppose, complete, touch):
            assert bracketing(slide.panels[0]) == left.bracketings[merges_before]
        assert bracketing(sooner.panels[1]) == left.bracketings[merges_before + 1]
        for slide in (touch, sooner):
            assert slide.panels[0].scene.selected.values == xy.values
        for panel in (*suppose.panels, *complete.panels, *touch.panels, *sooner.panels):
            assert braces(panel) == {"X": x.columns, "Y": y.columns, "Z": z.columns}


def check_verdict(panel, pi, algorithm, side):
    assert bracketing(panel) == merging(pi, algorithm).bracketings[-1]
    assert panel.scene.judged_side == ("left", "right")[side]
    assert panel.verdict[0] == ("✗" if children_like_parent(pi, algorithm, side) else "✓")


def test_the_right_child_lemma_on_whole_trees():
    for pi, (*_, (check,), (other,)) in cases("2.24"):
        assert [panel.verdict[0] for panel in check.panels] == ["✓", "✓"]
        check_verdict(check.panels[0], pi, "left", 1)
        check_verdict(check.panels[1], pi, "right", 0)

        *_, (by_sweep,) = steps_of("2.24", Merging(pi, "sweep"))
        for slide, algorithm in ((other, "right"), (by_sweep, "sweep")):
            check_verdict(slide.panels[0], pi, algorithm, 1)
            check_verdict(slide.panels[1], pi, "left", 1)
            alike = children_like_parent(pi, algorithm, 1)
            if alike:
                assert numbers(slide.here)[0] == len(alike)
                assert f": {alike[0].name} is {alike[0].kind}," in slide.here
            else:
                assert "the same tree" in slide.here
                assert bracketing(slide.panels[0]) == bracketing(slide.panels[1])


def test_left_merging_beside_sweep():
    for pi, ((first,), merges, _) in cases("2.26"):
        if never_grows(pi):
            continue
        left = merging(pi)
        sweep = merging(pi, "sweep")
        meld = left.made[0]
        is_at_an_end = 1 in meld.columns or pi.n in meld.columns
        assert f"makes {meld.name}." in first.here
        assert bracketing(first.panels[0]) == left.bracketings[1]
        assert ("do not differ yet" in first.here) == is_at_an_end
        if is_at_an_end:
            assert left.made[:2] == sweep.made[:2]

        in_step = zip(merges, left.made, sweep.made, strict=True)
        for number, (slide, by_left, by_sweep) in enumerate(in_step, 1):
            assert f"Merge {number} makes {by_left.name} under left merging" in slide.here
            if by_left != by_sweep:
                # Two long melds that differ inside can have the same short name.
                warning = "a different " if by_left.name == by_sweep.name else ""
                assert slide.here.endswith(f"and {warning}{by_sweep.name} under sweep.")
            texts = [bracketing(panel) for panel in slide.panels]
            assert texts == [left.bracketings[number], sweep.bracketings[number]]


def test_sweep_is_said_to_make_the_same_meld_just_when_it_does():
    for pi, (_, merges, _) in cases("2.26", [pi for pi in ALL if not never_grows(pi)]):
        in_step = zip(merges, merging(pi).made, merging(pi, "sweep").made, strict=True)
        for slide, by_left, by_sweep in in_step:
            assert ("the same" in slide.here) == (by_left == by_sweep), (pi, slide.here)


def test_all_three_trees_are_judged_by_the_same_claim():
    for pi, (*_, (last,)) in cases("2.26"):
        for panel, algorithm in zip(last.panels, ("left", "right", "sweep"), strict=True):
            check_verdict(panel, pi, algorithm, 1)
        assert not children_like_parent(pi, "left", 1)
        alike = children_like_parent(pi, "sweep", 1)
        assert ("keep the claim" in last.here) == (not alike)
        if alike:
            assert f"right child {alike[0].name}, which is {alike[0].kind} like" in last.here


def test_the_example_of_sweep():
    *_, (last,) = steps_of("2.26", parse("12"))
    first, second, third = merging((4, 2, 3, 1), "sweep").made
    assert f"On 4231, sweep first makes {first.text}." in last.reason
    assert f"makes {second.text}, and only then does it join the 4." in last.reason
    assert f"The result is {third.text}," in last.reason
    assert third.children[1] == second
    assert kinds_in(last.reason) == [third.kind, second.kind] == ["falling", "falling"]
