"""The fewest and the most rounds: their lemmas, and what their two views say and show."""

import re
from collections import Counter
from itertools import pairwise, permutations, product

import pytest

import bootperc as bp
from helpers import literal
from helpers.slides import (
    ALL,
    after_apology,
    braces,
    cases,
    cells_in,
    columns_of,
    components,
    everyone,
    is_full,
    is_indecomposable,
    labels,
    last_cuts,
    lists,
    lit,
    meet_at_a_corner,
    merging,
    moments_of_every_merging,
    named_cells,
    numbers,
    ones,
    path,
    plain,
    rounds,
    scripts,
    seed,
    shown,
    square,
    steps_of,
    towards,
    word,
    written_numbers,
)

FULL = [pi for pi in ALL if pi.n > 1 and is_full(pi)]


@pytest.mark.parametrize("n", range(1, 8))
def test_the_extremes_by_the_literal_rule(n):
    when = {pi: literal.rounds(pi) for pi in permutations(range(1, n + 1))}
    rounds = {pi: max(cells.values()) for pi, cells in when.items()}
    full = {pi: number for pi, number in rounds.items() if len(when[pi]) == n * n}
    rising = tuple(range(1, n + 1))
    assert {pi for pi in full if full[pi] <= n - 1} == {rising, rising[::-1]}
    assert full[rising] == n - 1 and max(rounds.values()) == n * (n - 1) // 2
    slowest = {pi for pi in rounds if rounds[pi] == n * (n - 1) // 2}
    drawn = Counter(bp.slowest(n, seed).values for seed in range(100 * 2 ** (n - 1)))
    assert len(slowest) == 2 ** (n - 1) and set(drawn) == slowest
    assert min(drawn.values()) > 60 and max(drawn.values()) < 140


def test_the_extremes_in_the_exact_distributions():
    rows, (a, b) = bp.distributions(20, "rounds", "full"), (2, 3)
    for row in rows[2:]:
        n = row.n
        assert (row.least.value, row.counts[n - 1], row.counts[n]) == (n - 1, 2, 2 * (b - 1))
        assert (row.most.value, row.counts[row.most.value]) == (n * (n - 1) // 2, 2 ** (n - 1))
        a, b = b, a + b


def rounds_taken(pi):
    return max(rounds(pi).values())


def bound(n):
    """Return M_n."""
    return sum(range(n))


def is_slowest(pi):
    return rounds_taken(pi) == bound(len(pi))


def corners(n):
    return set(product((1, n), repeat=2))


def slow_corners(pi):
    return {cell for cell in corners(len(pi)) if rounds(pi).get(cell) == rounds_taken(pi)}


def seeds_of_lines(pi, cell):
    """Return the seed of a cell's row, and that of its column."""
    row, col = cell
    return seed(pi, pi.index(len(pi) + 1 - row) + 1), seed(pi, col)


def waits_for(pi, cell):
    return [towards(cell, target) for target in seeds_of_lines(pi, cell)]


def distance(cell, other):
    return abs(cell[0] - other[0]) + abs(cell[1] - other[1])


class LastMerge:
    """The things that Lemma A2 names, for a last merge whose left tile has size a.

    The new corner z is the upper one, unless another is given.
    """

    def __init__(self, pi, a, z=None):
        self.pi = pi
        self.n = len(pi)
        self.a = a
        self.b = self.n - a
        self.tile_x = square(pi, 1, a)
        self.tile_y = square(pi, a + 1, self.n)
        self.tiles = self.tile_x | self.tile_y
        self.new_corners = sorted(corners(self.n) - self.tiles)
        z = z or self.new_corners[0]
        outside = set(literal.cells(self.n)) - self.tiles
        self.rectangle = {cell for cell in outside if (cell[1] <= a) == (z[1] <= a)}

        ((u, v),) = [pair for pair in product(self.tile_x, self.tile_y) if meet_at_a_corner(*pair)]
        self.side_x = self._side(self.tile_x, u)
        self.side_y = self._side(self.tile_y, v)
        self.cells = {"u": u, "v": v, "x": self.side_x[-1], "y": self.side_y[-1], "z": z}
        self.r = {letter: rounds(pi)[cell] for letter, cell in self.cells.items()}
        self.four_terms = [
            self.r["u"] + self.n - 1,
            self.r["v"] + self.n - 1,
            self.r["x"] + self.b,
            self.r["y"] + self.a,
        ]

    def _side(self, tile, start):
        """Return the cells of a tile that border the rectangle, in order from one end."""
        side = [cell for cell in tile if any(distance(cell, c) == 1 for c in self.rectangle)]
        return sorted(side, key=lambda cell: distance(cell, start))

    def sums_along(self, side):
        return [rounds(self.pi)[w] + self.n - 1 - k for k, w in enumerate(side)]

    def named(self, letters):
        return {letter: self.cells[letter] for letter in letters}


def last_of_left_merging(pi):
    (root,) = merging(pi).final
    return LastMerge(pi, root.children[0].size)


# The lemmas, and the claims in their proofs.


def test_lemma_a1():
    for pi in ALL:
        when = rounds(pi)
        for cell in when.keys() - literal.seeds(pi):
            awaited = waits_for(pi, cell)
            earlier = [c for c in when if distance(c, cell) == 1 and when[c] < when[cell]]
            assert sorted(earlier) == sorted(awaited)
            assert when[cell] == 1 + max(when[neighbour] for neighbour in awaited)


def path_ends(last, cell):
    """Return the end and the length of each path that always goes to an awaited neighbour."""
    if cell in last.tiles:
        return {(cell, 0)}
    onwards = [path_ends(last, neighbour) for neighbour in waits_for(last.pi, cell)]
    return {(end, steps + 1) for end, steps in set().union(*onwards)}


def test_lemma_a2_for_both_new_corners_of_every_merging():
    for pi in FULL:
        for a in last_cuts(pi):
            new_corners = LastMerge(pi, a).new_corners
            assert len(new_corners) == 2
            for z in new_corners:
                last = LastMerge(pi, a, z)
                assert last.r["z"] == max(last.four_terms), (pi, a, z)

                sides = (last.side_x, last.side_y)
                ends = {(w, pi.n - 1 - k) for side in sides for k, w in enumerate(side)}
                assert path_ends(last, z) == ends
                for side in sides:
                    sums = last.sums_along(side)
                    at_seed = [rounds(pi)[w] for w in side].index(0)
                    assert all(p > q for p, q in pairwise(sums[: at_seed + 1]))
                    assert all(p <= q for p, q in pairwise(sums[at_seed:]))


def cuts_between_components(pi):
    return [columns_of(pi, part)[1] for part in components(pi)[:-1]]


def test_any_cut_between_components_can_be_the_last_merge():
    for pi in FULL:
        assert rounds_taken(pi) == rounds_taken(pi[::-1])
        if is_indecomposable(pi):
            continue
        assert last_cuts(pi) == cuts_between_components(pi)
        for before, after in pairwise(components(pi)):
            last = LastMerge(pi, columns_of(pi, before)[1])
            assert (last.r["u"] == 0) == (before[-1] == max(before)) == (len(before) == 1)
            assert (last.r["v"] == 0) == (after[0] == min(after)) == (len(after) == 1)


def test_every_tile_fills_in_the_same_rounds_as_it_would_alone():
    for pi in ALL:
        for entries in set().union(*moments_of_every_merging(pi)):
            cells = sorted(square(pi, *columns_of(pi, entries)))
            alone = rounds(literal.reduced(entries))
            assert [rounds(pi)[cell] for cell in cells] == [alone[cell] for cell in sorted(alone)]


def with_seed_outside(pi, corner):
    """Return the permutation that has a new seed just outside this corner of the matrix."""
    row, col = corner
    entry = len(pi) + 1 if row == 1 else 0
    return literal.reduced((entry, *pi) if col == 1 else (*pi, entry))


@pytest.mark.parametrize("n", range(2, 8))
def test_the_slow_corners(n):
    for pi in filter(is_full, everyone(n)):
        last_cells = {cell for cell, number in rounds(pi).items() if number == rounds_taken(pi)}
        assert last_cells == slow_corners(pi)

    slowest = list(filter(is_slowest, everyone(n)))
    for pi in slowest:
        assert is_full(pi)
        assert slow_corners(pi) in ({(1, 1), (n, n)}, {(1, n), (n, 1)})
    if n >= 3:
        smaller = filter(is_slowest, everyone(n - 1))
        grown = [with_seed_outside(pi, corner) for pi in smaller for corner in slow_corners(pi)]
        assert sorted(grown) == slowest
        assert all(len(corners(n) & literal.seeds(pi)) == 1 for pi in slowest)


def test_other_sets_of_seeds_can_be_slower():
    *_, (slide,) = steps_of("slowest", bp.parse("1"))
    said = re.search(r"Its (\d+) seeds .* takes (\d+) rounds", slide.here)
    size, claimed = map(int, said.groups())
    n = len(slide.table.rows)

    def cells_of_round(number):
        rows = enumerate(slide.table.rows, 1)
        return {(i, j) for i, row in rows for j, entry in enumerate(row, 1) if entry == number}

    filled = cells_of_round(0)
    assert len(filled) == size == n
    taken = 0
    while mutable := literal.mutable(filled, n):
        filled |= mutable
        taken += 1
        assert mutable == cells_of_round(taken)
    assert taken == claimed > bound(n)
    assert len(filled) == n * n
    assert f"M₈ = {bound(n)}." in slide.here


# The pictures that both views use.


def check_rounds(panel, pi, highlighted=()):
    assert shown(panel).values == tuple(pi)
    assert written_numbers(panel) == rounds(pi)
    assert lit(panel) == set(highlighted)


def check_two_tiles(panel, last, named):
    assert shown(panel) == last.pi
    assert ones(panel) == last.tiles
    assert braces(panel) == {"X": (1, last.a), "Y": (last.a + 1, last.n)}
    assert labels(panel) == named
    assert lit(panel) == (last.rectangle if "z" in named else set())


def check_letters(slide, last, letters, unnamed=(), highlighted=()):
    """Check the two tiles with these letters in their cells, and the rounds beside them."""
    two_tiles, numbered = slide.panels
    check_two_tiles(two_tiles, last, last.named(letters))
    check_rounds(numbered, last.pi, highlighted or [*last.named(letters).values(), *unnamed])
    assert braces(numbered) == {"a": (1, last.a), "b": (last.a + 1, last.n)}


def check_four_terms(slide, last):
    _, *said = numbers(slide.here)  # the first is in "Lemma A2"
    assert said == [*last.four_terms, last.r["z"]]
    check_letters(slide, last, "uvxyz")


# The view of the fewest rounds.


def check_waiting(slide, pi):
    seeds, numbered = slide.panels
    when = rounds(pi)
    c = seeds.scene.cursor
    named = {"c": c}
    if when[c]:
        named["d"], named["e"] = waits_for(pi, c)
        assert numbers(slide.here)[-3:] == [when[named[letter]] for letter in "dec"]
    else:
        assert slide.here.endswith("is a seed, so its round is 0.")
    assert named_cells(slide.here) == labels(seeds) == named
    check_rounds(numbered, pi, named.values())


def test_the_slides_of_lemma_a1():
    for pi, ((total,), (one_order,), (waits,), (grows,), *_) in cases("fastest"):
        assert f" {word(pi, pi.n)} takes {rounds_taken(pi)} round" in total.here
        for panel in (*total.panels, *one_order.panels, grows.panels[1]):
            check_rounds(panel, pi)

        check_waiting(waits, pi)
        for cell in literal.cells(pi.n) if pi.n < 5 else [(1, 1)]:
            moved = plain(waits.with_cursor_at(bp.Cell(*cell)))
            assert moved.panels[0].scene.cursor == cell
            check_waiting(moved, pi)

        arrow = path(grows.panels[0])
        where, _, listed = grows.here.partition("rounds are ")
        assert arrow[0] in literal.seeds(pi)
        assert {row for row, _ in arrow} == set(numbers(where))
        assert lists(listed, [rounds(pi)[cell] for cell in arrow])


def check_path_to_w(slide, last, letters):
    """Check that a path goes from z to a cell w on the side of X, and return its cells."""
    two_tiles, numbered = slide.panels
    cells = path(two_tiles)
    named = last.named(letters) | {"w": cells[-1]}
    assert cells[0] == last.cells["z"]
    assert cells[-1] in last.side_x
    assert set(cells[:-1]) <= last.rectangle
    assert all(after in waits_for(last.pi, before) for before, after in pairwise(cells))
    check_two_tiles(two_tiles, last, named)
    check_rounds(numbered, last.pi, named.values())
    return cells


def line_from(first, second):
    """Return the cells from one to the other, which share a row or a column."""
    (top, bottom), (left, right) = map(sorted, zip(first, second, strict=True))
    assert top == bottom or left == right
    return {(row, col) for row in range(top, bottom + 1) for col in range(left, right + 1)}


def test_the_letters_of_lemma_a2():
    for pi, steps in cases("fastest"):
        (new_corners,), (letters,), (waits,), *_, (four,) = steps[4:13]
        last = last_of_left_merging(pi)
        assert numbers(new_corners.here)[:2] == [last.a, last.b]
        assert cells_in(new_corners.here) == last.new_corners
        assert named_cells(new_corners.here) == last.named("z")
        check_letters(new_corners, last, "z", unnamed=last.new_corners)

        assert named_cells(letters.here) == last.named("uvxy")
        u, v, x, y = last.named("uvxy").values()
        check_letters(letters, last, "uvxyz", highlighted=line_from(u, x) | line_from(v, y))

        assert cells_in(waits.here) == waits_for(pi, last.cells["z"])
        check_letters(waits, last, "uvxyz", highlighted=[last.cells["z"], *cells_in(waits.here)])
        for cell in last.rectangle:
            assert len(last.tile_x & set(seeds_of_lines(pi, cell))) == 1

        check_four_terms(four, last)


def test_the_paths_of_lemma_a2():
    for pi, steps in cases("fastest"):
        (some,), (slowest,), (counted,), (falls,), (grows,) = steps[7:12]
        last = last_of_left_merging(pi)
        when = rounds(pi)

        z, *_, w = check_path_to_w(some, last, "z")
        assert named_cells(some.here) == {"z": z, "w": w}

        *moves, w = check_path_to_w(slowest, last, "z")
        assert numbers(slowest.here) == [len(moves), when[w], len(moves) + when[w], when[z]]
        assert len(moves) + when[w] == max(last.sums_along(last.side_x))
        only_y_reaches_it = len(moves) + when[w] < when[z]
        assert ("side of Y" in slowest.here) == only_y_reaches_it
        if only_y_reaches_it:
            assert max(last.sums_along(last.side_y)) == when[z]

        cells = check_path_to_w(counted, last, "uz")
        w = cells[-1]
        k = last.side_x.index(w)
        towards_x = 0
        for before, after in pairwise(cells):
            (seed_in_x,) = last.tile_x & set(seeds_of_lines(pi, before))
            towards_x += after == towards(before, seed_in_x)
        towards_y = len(cells) - 1 - towards_x
        assert numbers(counted.here) == [*w, k, towards_x, towards_y]
        assert (towards_x, towards_y) == (last.b, last.a - 1 - k)
        lengths = {
            name: end - start + 1 for name, (start, end) in braces(counted.panels[1]).items()
        }
        assert lengths in ({"k": k, "b": last.b}, {"a": last.a, "b": last.b})
        if "k" in lengths:
            assert braces(counted.panels[1])["k"] == (w[1] + 1, last.cells["u"][1])

        assert lists(re.split(" is | are ", falls.here)[1], [when[w] for w in last.side_x])
        assert lists(re.split(" is | are ", grows.here)[1], last.sums_along(last.side_x))
        for slide in (falls, grows):
            check_two_tiles(slide.panels[0], last, last.named("ux"))
            assert path(slide.panels[0]) == last.side_x
            check_rounds(slide.panels[1], pi, last.side_x)


def test_the_slides_of_the_fewest_rounds():
    for own, (*_, (least,), (suppose,), each_cut, (single,), (both,)) in cases("fastest"):
        n = own.n
        last = last_of_left_merging(own)
        at_least = max(last.four_terms[:2])
        assert numbers(least.here) == [last.r["u"], last.r["v"], at_least]
        assert at_least <= rounds_taken(own)
        check_letters(least, last, "uvz")

        pi = shown(suppose.panels[0])
        parts = components(pi)
        assert pi.values == (own[::-1] if is_indecomposable(own) else own.values)
        assert ("its reversal" in suppose.here) == is_indecomposable(own)
        assert numbers(suppose.here) == [len(parts)]
        check_rounds(suppose.panels[1], pi)

        for slide, cut in zip(each_cut, cuts_between_components(pi), strict=True):
            last = LastMerge(pi, cut)
            not_seeds = "".join(letter for letter in "uv" if last.r[letter])
            verdicts = {
                "": "both u and v",
                "u": "u is not",
                "v": "v is not",
                "uv": "neither u nor v",
            }
            assert f"after column {cut}, {verdicts[not_seeds]} " in slide.here
            assert ("more than n − 1" in slide.here) == bool(not_seeds)
            assert not not_seeds or rounds_taken(pi) > n - 1
            check_two_tiles(slide.panels[0], last, last.named("uv"))

        first, second = (square(pi, *columns_of(pi, part)) for part in parts[:2])
        top_right = (min(first)[0], max(first)[1])
        bottom_left = (max(second)[0], min(second)[1])
        assert labels(single.panels[0]) == {"u": top_right, "v": bottom_left}
        assert lit(single.panels[0]) == first | second

        increasing = tuple(range(1, n + 1))
        assert numbers(both.here) == [n, n - 1] == [n, rounds_taken(increasing)]
        check_rounds(both.panels[0], increasing)
        check_rounds(both.panels[1], increasing[::-1])


# The view of the most rounds. It shows one example for all that are not full or are too small.

SHOWN_FOR_MOST = FULL + [pi for pi in ALL if pi.n < 6 and pi not in FULL]


def test_the_slides_that_bound_the_rounds():
    for own, steps in cases("slowest", SHOWN_FOR_MOST):
        (verdict,), (slow,), (alone,), (in_time,), (corner,), (four,), (other_two,) = steps[:7]
        said = after_apology(verdict, own, is_needed=own.n < 3 or not is_full(own))
        pi = shown(verdict.panels[0])
        last = last_of_left_merging(pi)
        assert ("is not full" in verdict.here) != is_full(own)
        assert (f"π = {word(own, own.n)}." in said) == (pi == own)
        assert numbers(said)[-2:] == [rounds_taken(pi), bound(pi.n)]
        assert scripts(said) == [pi.n]
        assert ("is not slowest" in said) != is_slowest(pi)
        check_rounds(verdict.panels[0], pi)

        assert cells_in(slow.here) == sorted(slow_corners(pi))
        check_rounds(slow.panels[0], pi, slow_corners(pi))

        for slide in (alone, in_time):
            check_two_tiles(slide.panels[0], last, {})
            check_rounds(slide.panels[1], pi, last.tiles)
            assert braces(slide.panels[1]) == {"a": (1, last.a), "b": (last.a + 1, last.n)}
        assert scripts(in_time.here) == [last.a, last.b]
        assert numbers(in_time.here) == [bound(last.a), bound(last.b)]
        assert max(rounds(pi)[cell] for cell in last.tile_x) <= bound(last.a) <= bound(pi.n - 1)
        assert max(rounds(pi)[cell] for cell in last.tile_y) <= bound(last.b) <= bound(pi.n - 1)

        assert numbers(corner.here) == [*last.cells["z"], last.r["z"]]
        check_letters(corner, last, "z")
        check_four_terms(four, last)

        assert numbers(other_two.here) == [*last.four_terms[2:], bound(pi.n)]
        assert scripts(other_two.here) == [pi.n]
        assert max(last.four_terms[2:]) <= bound(pi.n - 1) + 1 < bound(pi.n)
        check_letters(other_two, last, "xyz")
        assert is_slowest(pi) == (bound(pi.n - 1) in (last.r["u"], last.r["v"]))


def check_one_more_entry(slide, size):
    """Check the step from a slowest permutation to one of this size, and return the two."""
    before, after = (shown(panel).values for panel in slide.panels)
    (new_seed,) = cells_in(slide.here)
    (used_corner,) = lit(slide.panels[0])
    assert len(after) == size
    assert used_corner in slow_corners(before)
    assert after == with_seed_outside(before, used_corner)
    assert {new_seed} == corners(size) & literal.seeds(after)
    assert f"turns {word(before, size)} into {word(after, size)}." in slide.here
    said = numbers(slide.here)[-2:]
    assert said == [rounds_taken(before), rounds_taken(after)] == [bound(size - 1), bound(size)]

    old_cells = [(r, c) for r, c in literal.cells(size) if r != new_seed[0] and c != new_seed[1]]
    check_rounds(slide.panels[0], before, [used_corner])
    check_rounds(slide.panels[1], after, [*old_cells, new_seed])
    return before, after


def test_the_slides_that_build_a_slowest_permutation():
    for _, steps in cases("slowest", SHOWN_FOR_MOST):
        (reached,), (slow,), grown, (counted,) = steps[7:11]
        bounded = shown(steps[0][0].panels[0])
        pi = shown(reached.panels[0])
        n = pi.n
        assert n == bounded.n
        assert is_slowest(pi)
        assert (pi == bounded) == is_slowest(bounded)

        last = last_of_left_merging(pi)
        letter = re.search(r"the cell (\w) has", reached.here)[1]
        assert sorted([last.a, last.b]) == [1, n - 1]
        assert numbers(reached.here)[-1] == last.r[letter] == bound(n - 1)
        assert scripts(reached.here) == [n - 1]
        check_letters(reached, last, "uv")

        assert cells_in(slow.here) == sorted(slow_corners(pi)) == last.new_corners
        check_rounds(slow.panels[0], pi, last.new_corners)

        stages = [check_one_more_entry(slide, size) for size, slide in enumerate(grown, 3)]
        assert all(made == used for (_, made), (used, _) in pairwise(stages))
        assert stages[-1][1] == pi.values

        for slide in (reached, slow, counted):
            assert f" {word(pi, n)}" in slide.here
        assert f"of size {n}," in counted.here
        assert numbers(counted.here)[0] == 2
        assert scripts(counted.here) == [n - 1]
        assert counted.member == pi
        check_rounds(counted.panels[0], pi, corners(n))
        assert rounds_taken(counted.another(5).member) == bound(n)
