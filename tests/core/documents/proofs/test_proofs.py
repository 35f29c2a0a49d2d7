"""What each view of the paper says and shows, against the literal definitions.

Each is tried on all permutations to n = 6, and on a few whose entries have two digits.
"""

import math
import re
from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import permutations

import pytest

from bootperc import Cell, Merging, Permutation, paper, parse, sample
from bootperc.characters.text_blocks import markup_to_plain
from bootperc.documents.document import file_pieces
from bootperc.documents.paper import counting_arguments
from bootperc.documents.proofs.index import RESULTS, find
from helpers import literal, oeis
from helpers.evaluating import compositions

ALL = [Permutation(values) for values in literal.all_permutations(6)]
ALL += [sample(10, kind, seed) for kind in ("full", "any") for seed in range(3)]


def steps_of(number, pi):
    """Each step as the slides of its cases, with their words in plain characters."""
    parts = find(number)[0].build_argument(pi).steps
    return [[plain(part.make(case)) for case in range(part.cases)] for part in parts]


def plain(slide):
    return slide._replace(here=markup_to_plain(slide.here))


def cases(number, among=ALL):
    return [(pi, steps_of(number, pi)) for pi in among if not find(number)[0].objection(pi)]


def ones(panel):
    return literal.ones_of(panel.scene.frame.configuration)


def shown(panel):
    return panel.scene.frame.permutation


def numbers(text):
    return list(map(int, re.findall(r"\d+", text)))


def cells_in(text):
    return [(int(row), int(col)) for row, col in re.findall(r"\((\d+), (\d+)\)", text)]


def spans_in(text):
    found = re.findall(r"(?:rows?|columns?|numbers?) (\d+)(?:–(\d+))?", text)
    return [list(range(int(first), int(last or first) + 1)) for first, last in found]


def word(values, n):
    return ("" if n < 10 else " ").join(map(str, values))


def lit(panel):
    return set(literal.covered(panel.scene.lit))


def is_named(meld, text):
    """Whole, or by its ends."""
    ends = f"{str(meld)[0]}{meld.values[0]} … {meld.values[-1]}{str(meld)[-1]}"
    return str(meld) in text or ends in text


def components(pi):
    """By taking off the longest indecomposable prefix."""
    size = max(
        k for k in range(1, len(pi) + 1) if literal.is_indecomposable(literal.reduced(pi[:k]))
    )
    return [pi[:size], *(components(pi[size:]) if size < len(pi) else [])]


@cache
def tile_sizes(values):
    text, depth, sizes = re.sub(r"\d+", "1", literal.merges(values, "left")[-1][0]), 0, [0]
    for char in text:
        depth += (char in "([") - (char in ")]")
        sizes[-1] += char.isdigit()
        sizes += [0] * (char == " " and not depth)
    return tuple(sizes)


def test_an_objection_names_the_hypothesis_or_the_limit():
    for result in RESULTS:
        assert not result.objection(example := parse(result.example)) and not result.why_trivial(
            example
        )
        assert ("needs a full" in result.objection(parse("2413"))) == (result.needs.value > 0)
        assert not (result.is_counting and result.needs.value)
    assert "n ≥ 2" in find("4.6")[0].objection(parse("1"))
    assert "stops at n = 60" in find("2.7")[0].objection(sample(61, seed=1))


@pytest.mark.parametrize("result", RESULTS, ids=lambda result: result.title)
def test_the_grammar_at_the_smallest_sizes_and_with_long_entries(result):
    sizes = [parse("1"), parse("12"), parse("21"), sample(14, "full", 1), sample(14, seed=1)]
    for _, steps in cases(result.label.split(",")[0], sizes):
        for slide in (slide for each in steps for slide in each[:3]):
            said = f"{markup_to_plain(slide.reason)} {slide.here}".strip()
            assert said[-1] in ".?)" and "  " not in said, said
            assert not re.search(
                r"(?<![\d,(] )\b1 (entries|cells|tiles|melds|seeds|parts|merges)", said
            ), said


@pytest.mark.parametrize("result", RESULTS, ids=lambda result: result.title)
def test_a_proof_has_the_same_steps_for_every_permutation(result):
    def openings(subject):
        """A few reasons go on to speak of n."""
        slides = [part.make(0) for part in result.argument(subject).steps]
        return [slide.reason[:20] for slide in slides]

    expected = openings(parse(result.example))
    for pi in ALL:
        if pi.n != 6 and not result.objection(pi):
            assert openings(pi) == openings(Merging(pi, "right")) == expected, pi


@pytest.mark.parametrize("format", ["txt", "html", "tex"])
@pytest.mark.parametrize(
    ("number", "pi", "steps"),
    [("2.10", "1", 3), ("2.19", "2413", 3), ("4.1", "2413", 3), ("section 6", "12", 4)],
)
def test_a_step_with_no_case_is_written_out(number, pi, steps, format):
    said = "".join(file_pieces(paper(number, pi), format))
    assert all(f"{step}/{steps}" in said for step in range(1, steps + 1))


@pytest.mark.parametrize("number", ["5.1", "(15)", "(16)", "(17)", "6.1"])
def test_an_argument_without_its_pictures_keeps_its_steps(number):
    said = "".join(file_pieces(counting_arguments(5, [number]), "txt"))
    steps = len(steps_of(number, sample(5, seed=1)))
    assert re.findall(rf"^(\d+)/{steps} ", said, re.M) == [str(k + 1) for k in range(steps)]


def never_grows(pi):
    return len(literal.rounds(pi)) == pi.n


def has_no_placing(pi):
    return pi.n < 9 and not any(literal.belongs(each, "no-growth") for each in everyone(pi.n))


@pytest.mark.parametrize(
    ("number", "step", "words", "is_so"),
    [
        ("2.10", 3, "No cell of π ever mutates", never_grows),
        ("2.19", 3, "No two tiles of π touch", never_grows),
        ("4.1", 2, "neither has a merge", lambda pi: never_grows(pi.reversal())),
        ("section 6", 4, "every placing has an attack", has_no_placing),
        ("section 6", 4, "too many to list", lambda pi: pi.n > 8),
    ],
)
def test_a_step_says_that_it_has_no_case_just_when_that_is_so(number, step, words, is_so):
    among = [pi for pi in ALL if pi.n != 6]
    assert any(map(is_so, among))
    for pi, steps in cases(number, among):
        slides = steps[step - 1]
        assert (words in slides[0].here) == is_so(pi), pi
        if is_so(pi):
            (slide,) = slides
            assert ones(slide.panels[0]) == set(literal.seeds(pi))


def test_the_rule():
    for pi, ((start,), (mutable,), mutations, (end,)) in cases("2.1"):
        before = set(literal.seeds(pi))
        assert cells_in(start.here) == [cell for cell in before if cell[1] == pi.n]
        now = literal.mutable(before, pi.n)
        assert mutable.here.startswith(f"{len(now)} cells" if now else "No 0")
        for slide in mutations if now else ():
            cell, *beside = cells_in(slide.here)
            assert {cell} == ones(slide.panels[0]) - before <= literal.mutable(before, pi.n)
            assert set(beside) <= before and all(math.dist(cell, b) == 1 for b in beside)
            left = len(literal.mutable(before := ones(slide.panels[0]), pi.n))
            assert (f" {left} cell" if left else "it is over") in slide.here
        for panel, said in zip(end.panels, end.here.split(". "), strict=True):
            assert ("full" in said) == literal.is_separable(shown(panel))
            assert ("no-growth" in said) == literal.belongs(shown(panel), "no-growth")


def test_order_does_not_matter():
    for pi, (mutations, (table,), sets, (last,)) in cases("2.7"):
        final, before = set(literal.rounds(pi)), [set(literal.seeds(pi))] * 2
        assert [ones(panel) for panel in last.panels] == [final, final]
        for number, slide in enumerate(mutations if len(final) > pi.n else ()):
            now = [ones(panel) for panel in slide.panels]
            passed = [literal.mutable(a, pi.n) - b for a, b in zip(before, now, strict=True)]
            assert [{c} for c in cells_in(slide.here)] == [
                b - a for a, b in zip(before, now, strict=True)
            ]
            assert numbers(slide.here)[5:] == list(map(len, passed)) * any(passed)
            assert all(p <= literal.mutable(b, pi.n) for p, b in zip(passed, now, strict=True))
            assert now[0] != now[1] or number > 0
            before = now
        least = {cell: len(literal.cause(pi, cell)) for cell in final}
        levels = sorted(set(least.values()) - {0})
        empty = [i for i in range(1, max(least.values())) if i not in levels]
        assert numbers(table.here.partition("=")[2])[:3] == empty[:3]
        for level, slide in zip(levels, sets, strict=False):
            cell, *beside = cells_in(slide.here)
            indexes = re.findall("U([₀-₉]+)", slide.here)
            stated = [
                int(each.translate(str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789"))) for each in indexes
            ]
            assert stated == [least[each] for each in (cell, *beside)] and len(beside) == 2
            assert max(stated[1:]) < level == stated[0]
            assert numbers(slide.here)[0] == list(least.values()).count(level)
            values = slide.panels[0].scene.overlay.table()
            drawn = {
                (r, c): v for r, c in literal.cells(pi.n) if (v := values[r - 1][c - 1]) is not None
            }
            assert drawn == {cell: steps for cell, steps in least.items() if steps <= level}


def test_unbroken_runs_at_the_cursor():
    for pi, ((start,), (reason,), last) in cases("2.10"):
        growing = [] if never_grows(pi) else last
        steps = [start, *growing]
        moved = [
            steps[-1].with_cursor_at(Cell(*cell)) for cell in literal.cells(pi.n)[::5] if growing
        ]
        for slide in steps + moved:
            now, (row, col) = ones(slide.panels[0]), slide.panels[0].scene.cursor
            across = sorted(c for r, c in now if r == row)
            down = sorted(r for r, c in now if c == col)
            assert spans_in(slide.here) == [[row], across, [col], down]
            assert lit(slide.panels[0]) == {c for c in now if row == c[0] or col == c[1]}
        if growing:
            cell, a, b = cells_in(reason.here)
            now = ones(reason.panels[0])
            assert cell in literal.mutable(now, pi.n) and {a, b} <= now
            assert (a[0], b[1]) == cell


def test_final_tiles():
    for pi, (_, (apart,), (rectangles,), tiles, _, (last,)) in cases("2.11"):
        final, sizes = set(literal.rounds(pi)), tile_sizes(pi.values)
        runs = {col: sorted(r for r, c in final if c == col) for col in range(1, pi.n + 1)}
        for a, b in re.findall(r"Columns (\d+) and (\d+)", apart.here):
            assert runs[int(a)] == runs[int(b)]
        for found in re.findall(r"Row (\d+) parts the runs of columns (\d+) and (\d+)", apart.here):
            row, a, b = map(int, found)
            upper, lower = sorted((runs[a], runs[b]))
            assert upper[-1] < row < lower[0] and b == a + 1
        assert numbers(rectangles.here)[1:] == [len(sizes)]
        for slide, size in zip(tiles, sizes, strict=True):
            rows, cols = spans_in(slide.here)
            assert {c for c in final if c[0] in rows or c[1] in cols} == lit(slide.panels[0])
            assert len(rows) == len(cols) == size and f"{size}×{size}" in slide.here
        assert literal.belongs(small := shown(last.panels[1]), "no-growth") and small.n == len(
            sizes
        )


def test_left_and_right_merging():
    for pi, ((merge,), (fills,), steps, (last,)) in cases("2.15"):
        before, after = map(ones, fills.panels)
        assert numbers(fills.here) == [len(after - before)]
        *_, a, _, b, _, both, _ = numbers(merge.here)
        assert (len(lit(merge.panels[0])), both) == (a * a + b * b, a + b)
        for number, slide in enumerate(steps if len(tile_sizes(pi.values)) < pi.n else (), 1):
            for panel, side, cols in zip(
                slide.panels, ("left", "right"), spans_in(slide.here), strict=True
            ):
                assert panel.scene.frame.bracketing == literal.merges(pi, side)[number][0]
                new = ones(panel) - literal.ones_of(panel.scene.frame.previous)
                assert sorted({col for _, col in new}) == cols
        assert [ones(panel) for panel in last.panels] == [set(literal.rounds(pi))] * 2


def test_good_tiles_at_the_cursor():
    for pi, ((not_good,), _, merged) in cases("2.19"):
        assert not literal.is_separable(shown(not_good.panels[1]))
        assert len(lit(not_good.panels[0]) & literal.seeds(shown(not_good.panels[0]))) == 4
        for step in [] if never_grows(pi) else merged:
            for slide in (step.with_cursor_at(Cell(1, col)) for col in range(1, pi.n + 1, 2)):
                whole, alone = slide.panels
                seeds = [
                    pi(col) for col in sorted(col for _, col in lit(whole) & literal.seeds(pi))
                ]
                assert lit(whole) <= ones(whole) and shown(alone).values == literal.reduced(seeds)
                assert len(literal.rounds(shown(alone))) == len(ones(alone)) == len(lit(whole))
                assert (
                    f" {word(seeds, pi.n)}. The reduced form, {word(shown(alone), pi.n)}, is"
                    in slide.here
                )


def test_melds():
    for pi, ((first,), (same,), steps) in cases("2.21"):
        made = first.panels[0].scene.frame.last_meld
        assert first.here == f"{made.values[0]} and {made.values[1]} make the meld {made}."
        held = same.panels[0].scene.frame.last_meld.values
        assert numbers(same.here)[-2:] == [min(held), max(held)]
        plan = [text for text, _ in literal.merges(pi, "left")]
        for slide, text in zip(steps, plan[1:], strict=False):
            meld = slide.panels[1].scene.frame.last_meld
            assert slide.panels[1].scene.frame.bracketing == text
            assert all(is_named(child, slide.here) for child in meld.children)
            assert ("rises" in slide.here) == ("round" in slide.here) == (str(meld)[0] == "(")


def test_the_top_level_bracket():
    for pi, ((top,), steps, (kinds,)) in cases("2.22"):
        plan = [text for text, _ in literal.merges(pi, "left")]
        assert [slide.panels[1].scene.frame.bracketing for slide in steps] == plan[1:]
        assert [numbers(slide.here) for slide in steps] == [
            [k, pi.n - k, pi.n] for k in range(1, pi.n)
        ]
        assert ("is round" in top.here) == ("is round" in kinds.here) == (plan[-1][0] == "(")
        (values,) = spans_in(kinds.here)
        assert sorted(pi[: len(values)]) == values and (values[0] == 1) == (plan[-1][0] == "(")


def test_the_right_child_lemma():
    for pi, ((suppose,), (ready,), (sooner,), (check,), (own,)) in cases("2.24"):
        frame, pair = ready.panels[0].scene.frame, ready.panels[0].scene.selected
        (x, y), z = pair.children, pair.parent.children[1]
        assert {x, y} <= set(frame.merging.melds(frame.merges)) and numbers(ready.here)[
            -1
        ] == frame.merges
        assert min(x.values[0], z.values[0]) < y.values[0] < max(x.values[0], z.values[0])
        assert all(is_named(meld, suppose.here) for meld in (x, y, z)) and is_named(
            pair, sooner.here
        )
        has_three = bool(re.search(r"\(\(|\[\[", literal.merges(pi, "left")[-1][0]))
        assert (frame.permutation == pi) == has_three == ("no three" not in suppose.here)
        assert [panel.verdict[0] for panel in check.panels] == ["✓", "✓"]
        (tree,) = own.panels
        assert tree.scene.frame.bracketing == literal.merges(pi, "left")[-1][0]
        assert "no parent is marked" in own.here and tree.verdict[0] == "✓"


def test_all_three_trees_are_judged_by_the_same_claim():
    for pi, (_, steps, (last,)) in cases("2.26"):
        plans = [literal.merges(pi, side) for side in ("left", "right", "sweep")]
        # A right child of its parent's kind closes with the same bracket, just before it.
        broken = [len(re.findall(r"(?=\)\)|\]\])", plan[-1][0])) for plan in plans]
        assert [panel.verdict[0] == "✗" for panel in last.panels] == list(map(bool, broken))
        assert ("Under sweep" in last.here) == bool(broken[2]) and not broken[0]
        for number, slide in enumerate(steps[: len(plans[0]) - 1], 1):
            texts = [panel.scene.frame.bracketing for panel in slide.panels]
            assert texts == [plans[0][number][0], plans[2][number][0]]


def test_components_from_the_left():
    for pi, ((splits,), (listed,), steps, (sizes,)) in cases("3.2"):
        parted, whole = map(shown, splits.panels)
        k = int(re.search(r"k = (\d+)", splits.here)[1])
        assert max(parted[:k]) == k < parted.n and literal.is_indecomposable(whole)
        parts = components(pi.values)
        for slide, part in zip(steps, parts, strict=True):
            assert f" is {word(part, pi.n)}," in slide.here and spans_in(slide.here) == [
                sorted(part)
            ]
            assert {pi(col) for _, col in literal.seeds(pi) & lit(slide.panels[0])} == set(part)
        assert f"has {len(parts)} component" in listed.here
        if len(parts) > 1:
            assert " | ".join(word(part, pi.n) for part in parts) in listed.here
        assert numbers(sizes.here) == list(map(len, parts))


def test_the_last_component():
    for pi, ((suffix,), (longer,)) in cases("4.7"):
        suffixes = [pi[k:] for k in range(pi.n)]
        last = next(s for s in suffixes if literal.is_indecomposable(literal.reduced(s)))
        assert f" is {word(last, pi.n)}." in suffix.here and last == components(pi.values)[-1]
        if len(last) < pi.n:
            reduced = shown(longer.panels[1])
            assert reduced.values == literal.reduced(pi[-len(last) - 1 :]) and reduced[0] == 1
            assert f"form {word(reduced, pi.n)}," in longer.here or reduced.n > 9


@pytest.mark.parametrize("number", ["4.1", "4.6"])
def test_the_mirror(number):
    for pi, steps in cases(number):
        slides = [slide for each in steps for slide in each]
        for slide in slides:
            own, other = slide.panels
            assert {(row, pi.n + 1 - col) for row, col in ones(own)} == ones(other)
            frame = own.scene.frame
            assert frame.bracketing == literal.merges(pi, "right")[frame.merges][0]
            assert other.scene.frame.bracketing == literal.merges(pi[::-1], "left")[frame.merges][0]
            hues = [
                [p.scene.colour(p.scene.tile_of_row(r + 1)) for r in range(pi.n)]
                for p in slide.panels
            ]
            assert hues[0] == hues[1]
            kinds = re.findall(r"([)\]]) is (round|square)", slide.here)
            assert sorted(kinds) in ([], [(")", "round"), ("]", "square")])
        if number == "4.1":
            assert ("both are full" in slides[-1].here) == literal.is_separable(pi)
            continue
        own, other = ("in" * literal.is_indecomposable(p) + "decomposable" for p in (pi, pi[::-1]))
        assert own != other and f"π is {own} and its reversal is {other}" in slides[-2].here
        assert [panel.verdict[2:] for panel in slides[-1].panels] == [own, other]
        assert numbers(slides[-1].here)[-2:] == [oeis.A006318[pi.n - 1], oeis.A001003[pi.n - 1]]


def test_square_means_indecomposable_both_ways():
    for pi, ((rising,), (falling,), (last,)) in cases("4.3"):
        a, b = (shown(slide.panels[0]) for slide in (rising, falling))
        assert pi in (a, b) and literal.is_indecomposable(b) and not literal.is_indecomposable(a)
        assert [slide.panels[1].scene.frame.bracketing[0] for slide in (rising, falling)] == [
            "(",
            "[",
        ]
        (values,) = spans_in(rising.here)
        assert sorted(a[: len(values)]) == values == list(range(1, len(values) + 1))
        top, one = map(int, re.findall(r"column (\d+)", falling.here))
        assert (b(top), b(one)) == (pi.n, 1) and top < one
        assert ("square" in last.here) == ("indecomposable" in last.here) == (pi == b)


def test_components_come_off_the_spine():
    for pi, ((first,), (longest,), steps) in cases("4.8"):
        parts = components(pi.values)[::-1]
        assert [slide.panels[1].scene.selected.values for slide in steps] == parts
        assert all(is_named(slide.panels[1].scene.selected, slide.here) for slide in steps)
        assert all(slide.panels[1].scene.frame.finished for slide in steps)
        assert ("square" in first.here) == (len(parts[0]) > 1)
        below = list(range(1, pi.n - len(parts[0]) + 1))
        assert spans_in(longest.here) == [below] * bool(below)


def test_components_are_filled_alone_and_then_joined():
    for own, ((forwards,), alone, joined, (last,)) in cases("4.11"):
        pi, failing = shown(forwards.panels[0]), shown(last.panels[0])
        assert own == (pi if literal.is_separable(own) else failing)
        expected, start = set(literal.seeds(pi)), 0
        for slide, part in zip(alone, parts := components(pi.values), strict=True):
            filled = literal.rounds(literal.reduced(part))
            expected |= {(row + pi.n - start - len(part), col + start) for row, col in filled}
            start += len(part)
            assert ones(slide.panels[0]) == expected and f"{len(part)}×{len(part)}" in slide.here
        for slide in joined[: len(parts) - 1]:
            a, _, b, _, _ = numbers(slide.here)
            assert len(ones(slide.panels[0]) - expected) == 2 * a * b
            expected = ones(slide.panels[0])
        assert len(expected) == pi.n**2
        part = [
            failing(c) for c in sorted(c for _, c in literal.seeds(failing) & lit(last.panels[0]))
        ]
        assert tuple(part) in components(failing.values) and not literal.is_separable(
            literal.reduced(part)
        )


def test_the_split_and_the_members_of_each_schroeder_term():
    for pi, (_, (split,), terms, *_) in cases("5.1", ALL[::5]):
        whole, first, rest = map(shown, split.panels)
        assert first.values == components(whole.values)[0] and first.direct_sum(rest) == whole
        assert literal.is_separable(whole) and ("We take" in split.here) == (whole != pi)
        for k, slide in enumerate(terms, 1):
            for member in (slide.member, slide.another(sum(pi[:2])).member):
                assert literal.is_separable(member) and len(components(member.values)[0]) == k


@cache
def everyone(n):
    return list(permutations(range(1, n + 1)))


@pytest.mark.parametrize("n", range(2, 8))
def test_each_schroeder_term_is_a_literal_count(n):
    firsts = Counter(len(components(pi)[0]) for pi in everyone(n) if literal.is_separable(pi))
    table = steps_of("5.1", sample(n, seed=1))[2][0].table
    assert {k: number for k, _, number in table.rows} == firsts


def test_the_kings():
    for pi, (_, (corner,), (converse,), listed) in cases("section 6", ALL[::7]):
        a, b = (shown(slide.panels[0]) for slide in (corner, converse))
        touching = [f"{k}–{k + 1}" for k in range(1, a.n) if abs(a(k) - a(k + 1)) == 1]
        assert pi in (a, b) and literal.belongs(b, "no-growth")
        assert touching and re.findall(r"\d+–\d+", corner.here)[:3] == touching[:3]
        solutions = [slide.member.values for slide in listed if slide.member]
        assert pi.n > 8 or solutions == [
            p for p in everyone(pi.n) if literal.belongs(p, "no-growth")
        ]


def test_a_permutation_is_taken_apart_and_put_together():
    for pi, ((sizes,), blocks, (together,), (counted,), rows, _) in cases("(15)", ALL[::3]):
        m, *parts = numbers(sizes.here)
        assert (m, tuple(parts)) == (len(parts), tile_sizes(pi.values))
        for slide in blocks:
            seeds = [pi(c) for c in sorted(c for _, c in literal.seeds(pi) & lit(slide.panels[0]))]
            assert shown(slide.panels[1]).values == literal.reduced(seeds)
        assert shown(together.panels[0]).inflate(pi.blocks) == pi == rows[m - 1].member
        assert numbers(counted.here)[-1] == math.prod(oeis.A006318[size - 1] for size in parts)
        for tiles, slide in enumerate(rows, 1):
            assert not slide.member or len(tile_sizes(slide.another(3).member.values)) == tiles


@pytest.mark.parametrize("n", range(1, 8))
def test_each_term_of_15_is_a_literal_count(n):
    found = Counter(tuple(sorted(tile_sizes(pi), reverse=True)) for pi in everyone(n))
    *_, rows, (total,) = steps_of("(15)", sample(n, seed=1))
    for m, slide in enumerate(rows, 1):
        for large, single, orders, product in slide.table.rows:
            sizes = (*numbers(large), *[1] * single)
            assert (len(sizes), orders) == (m, len(set(permutations(sizes))))
            assert oeis.A002464[m] * orders * product == found[sizes]
        assert total.table.rows[m - 1][-1] == sum(
            k for sizes, k in found.items() if len(sizes) == m
        )


@pytest.mark.parametrize("n", [1, 5, 12])
def test_the_tables_of_the_series(n):
    order, pi = max(n, 6), sample(n, seed=1)
    known = {
        "A(t)": oeis.A002464,
        "ε(g(t))": oeis.A002464,
        "B(t)": [0, *oeis.A006318],
        "ε(t)": list(map(math.factorial, range(13))),
        "A(B(t))": list(map(math.factorial, range(13))),
        "B(g(t))": [0, 1, *[0] * 11],
        "g(t)": [0, 1, *[-2, 2] * 6],
    }
    seen = set()
    for (slide,) in (*steps_of("(16)", pi), *steps_of("(17)", pi)):
        for name, *column in (
            zip(slide.table.header, *slide.table.rows, strict=True) if slide.table else ()
        ):
            if (name := name.strip("$")) in known:
                assert column == list(known[name][: order + 1])
                seen.add(name)
    assert seen == set(known)


@pytest.mark.parametrize("n", range(1, 13))
def test_the_tables_of_the_composition_formula(n):
    *_, terms, (total,), (theirs,) = steps_of("6.1", sample(n, seed=1))
    for m, count, inner, term in total.table.rows[:-1]:
        listed = compositions(n, m)
        assert (count, inner) == (len(listed), sum(Fraction(1, 2 ** s.count(1)) for s in listed))
        assert (
            term
            == (-1) ** n * math.factorial(m) * (-2) ** m * inner
            == theirs.table.rows[n - m][-1]
        )
        if n <= 8:
            written = [
                (tuple(numbers(s)), share)
                for row, _, share in terms[m - 1].table.rows
                for s in row.split()
            ]
            assert sorted(written) == [(s, Fraction(1, 2 ** s.count(1))) for s in listed]
    assert total.table.rows[-1][-1] == theirs.table.rows[-1][-1] == oeis.A002464[n]
