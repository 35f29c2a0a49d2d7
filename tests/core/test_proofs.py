"""What each view of the paper says and shows, against the literal definitions, to n = 6."""

import math
import re
from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import permutations

import pytest

import literal
import oeis
from bootperc import Cell, Permutation, parse, sample
from bootperc.figures.notation import compact
from bootperc.proofs.factorial import ByTiles
from bootperc.proofs.index import RESULTS, find
from bootperc.proofs.kings import KingsSums
from bootperc.proofs.schroeder import FullCounts
from bootperc.proofs.series import Series

ALL = [Permutation(values) for values in literal.all_permutations(6)]
PLAIN = str.maketrans("₀₁₂₃₄₅₆₇₈₉−·", "0123456789-*")


def slides(number, pi):
    argument = find(number)[0].view(pi)
    return [argument.slide(step) for step in range(argument.length)]


def cases(number):
    return [(pi, slides(number, pi)) for pi in ALL if not find(number)[0].objection(pi)]


def ones(panel):
    return literal.ones_of(panel.scene.frame.configuration)


def shown(panel):
    return panel.scene.frame.permutation


def numbers(text):
    return list(map(int, re.findall(r"\d+", text)))


def cells_in(text):
    return [(int(row), int(col)) for row, col in re.findall(r"\((\d), (\d)\)", text)]


def spans_in(text):
    found = re.findall(r"(?:rows?|columns?|values?) (\d)(?:–(\d))?", text)
    return [list(range(int(first), int(last or first) + 1)) for first, last in found]


def word(values):
    return "".join(map(str, values))


def components(pi):
    """By taking off the longest indecomposable prefix."""
    size = max(
        k for k in range(1, len(pi) + 1) if literal.is_indecomposable(literal.reduced(pi[:k]))
    )
    return [pi[:size], *(components(pi[size:]) if size < len(pi) else [])]


@cache
def tile_sizes(values):
    text, depth, sizes = literal.merges(values, "left")[-1][0], 0, [0]
    for char in text:
        depth += (char in "([") - (char in ")]")
        sizes[-1] += char.isdigit()
        sizes += [0] * (char == " " and not depth)
    return tuple(sizes)


def value(text):
    """A formula in numbers, worked out."""
    powers = re.sub(
        "[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: "**" + word("⁰¹²³⁴⁵⁶⁷⁸⁹".index(c) for c in m[0]), text
    )
    return eval(powers.translate(PLAIN).replace("½", "Fraction(1, 2)"), {"Fraction": Fraction})


@pytest.mark.parametrize(
    "number",
    [
        "2.4",
        "2.6",
        "2.7",
        "2.10",
        "2.11",
        "2.12",
        "2.19",
        "2.22",
        "2.24",
        "2.26",
        "3.2",
        "4.1",
        "4.2",
        "4.3",
        "4.5",
        "4.6",
        "4.7",
        "4.8",
        "4.11",
        "4.12",
        "5.1",
        "5.2",
        "(8)",
        "(11)",
        "(14)",
        "(15)",
        "(16)",
        "(17)",
        "6.1",
        "6.2",
        "half-lemma",
        "schroder",
    ],
)
def test_every_numbered_result_is_found_and_runs_on_its_example(number):
    result = find(number)[0]
    assert number in result.label.replace(",", "").split() or number in (
        "(11)",
        "half-lemma",
        "schroder",
    )
    assert not result.objection(example := parse(result.example))
    assert all(slide.sentence.endswith(".") for slide in slides(number, example))


def test_an_objection_names_the_hypothesis_or_the_limit():
    for result in RESULTS:
        assert ("needs a full" in result.objection(parse("2413"))) == (result.needs.value > 0)
    assert "n ≥ 2" in find("4.6")[0].objection(parse("1"))
    assert "stops at n = 60" in find("2.7")[0].objection(sample(61, seed=1))


def test_the_rule():
    for pi, steps in cases("2.1"):
        before = set()
        for slide in steps:
            now = ones(slide.panels[0])
            if before:
                cell, *beside = cells_in(slide.sentence)
                assert {cell} == now - before <= literal.mutable(before, pi.n) and set(
                    beside
                ) <= before
            left = len(literal.mutable(now, pi.n))
            assert (f" {left} cell" if left else "No cell is mutable") in slide.sentence
            before = now
        assert ("π is full" in steps[-1].sentence) == literal.is_separable(pi)


def test_order_does_not_matter():
    for pi, steps in cases("2.7"):
        final = set(literal.rounds(pi))
        total = len(final) - pi.n
        orders = [[ones(slide.panels[side]) for slide in steps[: total + 1]] for side in (0, 1)]
        assert orders[0][-1] == orders[1][-1] == final and (not total or orders[0] != orders[1])
        for k in range(1, total):
            passed = [literal.mutable(order[k - 1], pi.n) - order[k] for order in orders]
            assert [{cell} for cell in cells_in(steps[k].sentence)] == [
                o[k] - o[k - 1] for o in orders
            ]
            assert numbers(steps[k].sentence)[4:6] == list(map(len, passed))
            assert all(
                p <= literal.mutable(o[k], pi.n) for p, o in zip(passed, orders, strict=True)
            )
        least = {cell: len(literal.cause(pi, cell)) for cell in final}
        levels = sorted(set(least.values()) - {0})
        for level, slide in zip(levels, steps[total + 1 : -1], strict=True):
            cells = {cell for cell in final if least[cell] == level}
            earlier = {cell for cell in final if least[cell] < level}
            by = [
                next(k for k, now in enumerate(order) if cells | earlier <= now) for order in orders
            ]
            assert numbers(slide.sentence) == [len(cells), level, *by]
            assert cells <= literal.mutable(earlier, pi.n)
            table = slide.panels[0].scene.overlay.table
            assert {
                (r, c) for r, c in literal.cells(pi.n) if table[r - 1][c - 1] is not None
            } == cells | earlier


def test_unbroken_runs_at_the_cursor():
    for pi, steps in cases("2.10"):
        moved = [steps[len(steps) // 2].at(Cell(*cell)) for cell in literal.cells(pi.n)[::5]]
        for slide in steps + moved:
            now, (row, col) = ones(slide.panels[0]), slide.panels[0].scene.cursor
            across, down = (
                sorted(c for r, c in now if r == row),
                sorted(r for r, c in now if c == col),
            )
            assert spans_in(slide.sentence) == [[row], across, [col], down]
            assert set(literal.covered(slide.panels[0].scene.lit)) == {
                c for c in now if row == c[0] or col == c[1]
            }


def test_final_tiles():
    for pi, (*tiles, last) in cases("2.11"):
        final = set(literal.rounds(pi))
        for slide, size in zip(tiles, tile_sizes(pi.values), strict=True):
            rows, cols = spans_in(slide.sentence)
            assert sorted(c for c in final if c[0] in rows or c[1] in cols) == literal.covered(
                slide.panels[0].scene.lit
            )
            assert len(rows) == len(cols) == size and f"{size}×{size}" in slide.sentence
        small = shown(last.panels[1])
        assert f"leaves {small}." in last.sentence and literal.belongs(small, "no-growth")


def test_good_tiles_at_the_cursor():
    for pi, steps in cases("2.19"):
        for slide in (step.at(Cell(1, col)) for step in steps for col in range(1, pi.n + 1, 2)):
            whole, alone = slide.panels
            tile = set(literal.covered(whole.scene.lit))
            seeds = [
                pi(col) for _, col in sorted(tile & literal.seeds(pi), key=lambda cell: cell[1])
            ]
            assert tile <= ones(whole) and shown(alone).values == literal.reduced(seeds)
            assert len(literal.rounds(shown(alone))) == len(ones(alone)) == len(tile)
            assert (
                len(seeds) == 1
                or f"seeds {word(seeds)}, which reduce to {shown(alone)}" in slide.sentence
            )
            assert ("at the cursor" in slide.sentence) == (whole.scene.cursor in tile)


def test_the_top_level_bracket():
    for pi, steps in cases("2.22"):
        plan = [text for text, _ in literal.merges(pi, "left")]
        assert [slide.panels[1].scene.frame.bracketing for slide in steps] == plan
        assert all(f": {pi.n - k} melds stand" in steps[k].sentence for k in range(1, pi.n - 1))
        a, b, kind = re.search(r"joins (.+) and (.+), and its (\w+)", steps[-1].sentence).groups()
        assert plan[-1] == {"round": f"({a} {b})", "square": f"[{a} {b}]"}[kind]


def test_each_algorithm_is_judged_by_its_own_half_of_the_lemma():
    for pi, steps in cases("2.24"):
        # A right child of its parent's kind closes with the same bracket, just before it.
        broken = len(re.findall(r"(?=\)\)|\]\])", literal.merges(pi, "sweep")[-1][0]))
        left, right, sweep = (panel.verdict for panel in steps[-1].panels)
        assert (left, right) == ("✓ right children differ", "✓ left children differ")
        assert numbers(sweep) == [broken] * bool(broken)
        assert (f"claim {broken} time" in steps[-1].sentence) == bool(broken)
        said = " ".join(slide.sentence for slide in steps)
        alike = re.findall(r"(\w+): (\w+), with a \2 ", said)
        assert [name for name, _ in alike] == ["Sweep"] * broken == re.findall("(Sweep) made", said)


@pytest.mark.parametrize("number", ["3.2", "4.7"])
def test_components_from_either_end(number):
    for pi, (*steps, last) in cases(number):
        parts, rest = components(pi.values), pi.values
        for slide, part in zip(steps, parts[:: 1 if number == "3.2" else -1], strict=True):
            assert f" is {word(part)}," in slide.sentence
            assert {
                pi(col)
                for _, col in literal.seeds(pi) & set(literal.covered(slide.panels[0].scene.lit))
            } == set(part)
            if number == "4.7":
                suffixes = (rest[k:] for k in range(len(rest)))
                assert part == next(
                    s for s in suffixes if literal.is_indecomposable(literal.reduced(s))
                )
                rest = rest[: -len(part)]
        assert "".join(f"({word(part)})" for part in parts) in last.sentence


@pytest.mark.parametrize("number", ["4.1", "4.6"])
def test_the_mirror(number):
    for pi, steps in cases(number):
        for slide in steps:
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
            for bracket, kind in re.findall(r"([)\]]) is (round|square)", slide.sentence):
                assert (bracket == ")") == (kind == "round")
        if number == "4.1":
            assert ("both are full" in steps[-1].sentence) == literal.is_separable(pi)
        else:
            own = "in" * literal.is_indecomposable(pi) + "decomposable"
            other = "in" * literal.is_indecomposable(pi[::-1]) + "decomposable"
            assert own != other and f"π is {own} and its reversal is {other}" in steps[-2].sentence
            assert [panel.verdict[2:] for panel in steps[-1].panels] == [own, other]
            assert numbers(steps[-1].sentence) == [oeis.A006318[pi.n - 1], oeis.A001003[pi.n - 1]]


def test_square_means_indecomposable():
    for pi, (*steps, last) in cases("4.3"):
        splits = not literal.is_indecomposable(pi)
        for slide in steps:
            (values,) = spans_in(slide.sentence)
            assert sorted(pi[: len(values)]) == values and (values[0] == 1) == splits
            assert ("π is decomposable" in slide.sentence) == ("round" in slide.sentence) == splits
        assert ("round" in last.sentence) == splits


def test_components_come_off_the_spine():
    for pi, (_, *steps, _) in cases("4.8"):
        parts = components(pi.values)[::-1]
        assert [slide.panels[1].scene.selected.values for slide in steps] == parts
        for slide, part in zip(steps, parts, strict=True):
            text = str(slide.panels[1].scene.selected)
            assert text in slide.sentence and ("square" in slide.sentence) == (text[0] == "[") == (
                len(part) > 1
            )


def test_components_are_filled_alone_and_then_joined():
    for pi, (_, *steps, last) in cases("4.11"):
        parts, expected, start = components(pi.values), set(literal.seeds(pi)), 0
        for slide, part in zip(steps, parts, strict=False):
            alone = literal.reduced(part)
            expected |= {
                (row + pi.n - start - len(part), col + start) for row, col in literal.rounds(alone)
            }
            start += len(part)
            assert ones(slide.panels[0]) == expected and word(part) in slide.sentence
            tiles = len(tile_sizes(alone))
            assert ("it is full" if tiles == 1 else f"stops at {tiles} tiles") in slide.sentence
        for slide in steps[len(parts) :]:
            a, _, b, _ = numbers(slide.sentence)
            assert len(ones(slide.panels[0]) - expected) == 2 * a * b
            expected = ones(slide.panels[0])
        assert expected == set(literal.rounds(pi))
        assert ("So π is full" in last.sentence) == literal.is_separable(pi)


def test_the_split_and_the_members_of_each_schroeder_term():
    for pi, (split, *steps) in cases("5.1"):
        first = components(pi.values)[0]
        parts = [part for part in (first, literal.reduced(pi[len(first) :])) if len(first) < pi.n]
        assert [shown(panel).values for panel in split.panels[1:]] == parts
        assert steps[len(first) - 1].member == pi
        for k, slide in enumerate(steps[: pi.n], 1):
            member = slide.another(sum(pi[:2])).member
            assert literal.is_separable(member) and len(components(member.values)[0]) == k


@pytest.mark.parametrize("n", range(2, 8))
def test_the_schroeder_terms_count_what_they_say(n):
    full = filter(literal.is_separable, permutations(range(1, n + 1)))
    found = Counter(len(components(pi)[0]) for pi in full)
    rows = FullCounts(n).terms().rows
    assert {int(k): int(number) for k, _, _, number in rows} == found
    assert all(value(product) == int(number) for _, _, product, number in rows[:-1])


@pytest.mark.parametrize("n", range(2, 15))
def test_each_of_8_to_14_is_true_in_letters_and_in_numbers(n):
    terms = {"p": [0, *oeis.A006318], "q": [0, *oeis.A001003], "c": oeis.A006318}
    rows = FullCounts(n).recurrence(99).rows
    assert [row[0] for row in rows[::2]] == [f"({k})" for k in range(8, 15)]
    for row in rows:
        text = re.sub(
            "([pqc])([₀-₉]+)",
            lambda m: f"·{terms[m[1]][int(m[2].translate(PLAIN))]}",
            " ".join(row[1:]),
        )
        left, right = re.sub(r"(^| )·", " ", text).split("=")
        assert value(left.strip()) == value(right.strip())


def test_a_permutation_comes_apart_and_goes_together():
    for pi in ALL:
        argument, sizes = find("(15)")[0].view(pi), tile_sizes(pi.values)
        grown = [(sum(sizes[:at]), size) for at, size in enumerate(sizes) if size > 1]
        opening, *steps, summary = map(argument.slide, range(2 * len(grown) + 2))
        assert numbers(opening.sentence) == [len(sizes), int(str(pi.condensed))]
        for slide, (start, size) in zip(steps, grown, strict=False):
            assert shown(slide.panels[1]).values == literal.reduced(pi[start : start + size])
        if grown:
            assert (
                shown(steps[-1].panels[1])
                == pi
                == parse(steps[-1].sentence.rpartition(": ")[2][:-1])
            )
        assert summary.table.rows[summary.table.marked.start][0] == str(len(sizes))


@pytest.mark.parametrize("n", range(1, 8))
def test_each_term_of_15_counts_its_permutations_and_leads_to_them(n):
    found = Counter(tuple(sorted(tile_sizes(pi))) for pi in permutations(range(1, n + 1)))
    said = {}
    for slide in slides("(15)", Permutation(range(1, n + 1))):
        if slide.member:
            sizes = {tuple(sorted(tile_sizes(s.member.values))) for s in (slide, slide.another(5))}
            said[sizes.pop()] = numbers(slide.sentence)[-1]
            assert (
                not sizes
                and int(slide.table.rows[slide.table.marked.start][-1])
                == numbers(slide.sentence)[-1]
            )
    assert said == found
    counts = ByTiles(n)
    *rows, last = counts.table().rows
    for m, a, _, ways, _, total in rows:
        assert (
            int(a) * int(ways) == int(total) == sum(v for k, v in found.items() if len(k) == int(m))
        )
        if int(a):
            assert value(counts.formula(int(m), 99).rows[1][2].replace("=", "=="))
    assert int(last[-1]) == math.factorial(n)


def test_the_example_of_six_entries_in_four_tiles():
    assert ByTiles(6).formula(4, 9).rows[1][2] == "2 · (4·6 + 6·2²) = 96"


def test_the_series_tables():
    series = Series(12)
    composed, inverse, solved = (
        series.composition(99).rows,
        series.inverse().rows,
        series.solution().rows,
    )
    for k, (_, a, p, shares, left, sign, right) in enumerate(composed):
        assert (int(a), int(p)) == (oeis.A002464[k], [0, *oeis.A006318][k])
        assert value(shares) == int(left) == int(right) == math.factorial(k) and sign == "="
        assert value(inverse[k][2]) == (k if k < 2 else 2 * (-1) ** (k - 1))
        assert inverse[k][3:] == (str(int(k == 1)), "=", str(int(k == 1)))
        assert solved[k][3:] == (a, "=", a)
    for number, column in (("(16)", 4), ("(17)", 3)):
        for slide in slides(number, parse("34152")):
            row = slide.table.rows[slide.table.marked.start]
            assert row[column] in slide.sentence or slide.sentence.startswith("Since")


def test_kings_attack_where_cells_are_mutable():
    for pi in ALL:
        slide = find("Section 6")[0].view(pi).slide(0)
        assert ("No two kings attack" in slide.sentence) == literal.belongs(pi, "no-growth")
    for n in range(1, 7):
        solutions = [pi for pi in ALL if pi.n == n and literal.belongs(pi, "no-growth")]
        _, *steps = slides("Section 6", Permutation(range(1, n + 1)))
        assert [slide.member for slide in steps] == solutions
        assert all(numbers(s.sentence) == [k, len(solutions)] for k, s in enumerate(steps, 1))


@pytest.mark.parametrize("n", range(1, 13))
def test_the_two_formulas_for_the_kings(n):
    sums = KingsSums(n)
    *rows, last = sums.table().rows
    assert (
        int(last[3])
        == int(last[7])
        == oeis.A002464[n]
        == value(sums.total(99).split("=")[1].strip())
    )
    for row, slide in zip(rows, slides("6.1", Permutation(range(1, n + 1))), strict=False):
        m, k = int(row[0]), int(row[5])
        binomials = sum(math.comb(n - k, i) * math.comb(n - i - 1, k - i) for i in range(k + 1))
        assert (k, int(row[6]), row[3]) == (n - m, binomials, row[7])
        assert value(row[3]) == (-1) ** n * math.factorial(m) * (-2) ** m * Fraction(row[2])
        assert slide.sentence.endswith(f"·{row[2]} = {row[3]}.")


def test_long_numbers_are_cut_and_never_rounded():
    assert [compact(10**k - 1) for k in (11, 12, 400)] == [
        "99999999999",
        "9.99…×10¹¹",
        "9.99…×10³⁹⁹",
    ]
    assert compact(-(10**400)) == "−1.00…×10⁴⁰⁰"
