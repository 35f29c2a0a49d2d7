"""The fewest and the most rounds, and what their two views say."""

import re
from collections import Counter
from itertools import permutations

import pytest

import bootperc as bp
from bootperc.characters.text_blocks import markup_to_plain
from bootperc.documents.proofs.index import find
from helpers import literal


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


def numbers(slide):
    return [int(each) for each in re.findall(r"\d+", re.sub(r"_\d+", "", slide.here))]


FULL = [pi for pi in literal.all_permutations(6) if pi[1:] and literal.is_separable(pi)]


def last_tiles(pi):
    """The size of the left one, and the later round of the corners that touch."""
    when, melds = literal.rounds(pi), literal.entry_melds(pi)
    while len(melds) > 2:
        melds = next(iter(literal.meld_pairs(melds).values()))
    a, b = (literal.meld_cells(pi, [meld]) for meld in melds)
    (pair,) = [(p, q) for p in a for q in b if abs(p[0] - q[0]) == abs(p[1] - q[1]) == 1]
    return len(melds[0][0]), max(map(when.get, pair))


def test_what_the_view_of_the_fewest_rounds_says():
    for pi in FULL:
        n, when, (a, c) = len(pi), literal.rounds(pi), last_tiles(pi)
        argument = find("fastest")[0].build_argument(bp.Permutation(pi))
        total, waits, sizes, ends, corner, least, both = map(argument.slide, range(argument.length))
        assert numbers(total)[-1] == max(when.values())
        for cell in literal.cells(n) if n < 5 else [(1, 1)]:
            said = numbers(waits.with_cursor_at(bp.Cell(*cell)))
            assert said[-1] == when[cell]
            if when[cell]:
                beside = [tuple(said[2:4]), tuple(said[4:6])]
                assert (
                    said[6:8] == [when[each] for each in beside] and max(said[6:8]) + 1 == said[-1]
                )
                assert all(abs(row - cell[0]) + abs(col - cell[1]) == 1 for row, col in beside)
        assert numbers(sizes)[:2] == [a, n - a]
        row, col, *terms, result = numbers(corner)
        assert (row, col) == tuple(numbers(sizes)[2:4]) and terms[:2] == [c, n - 1]
        assert result == when[row, col] == max(map(sum, zip(terms[::2], terms[1::2], strict=True)))
        far = numbers(ends)
        assert [when[tuple(far[2:4])], far[6], when[tuple(far[4:6])], far[7]] == terms[2:]
        assert [abs(row - far[at]) + abs(col - far[at + 1]) for at in (2, 4)] == far[6:]
        assert max(when[tuple(numbers(sizes)[at : at + 2])] for at in (6, 8)) == c
        assert numbers(least) == [c, c + n - 1] and c + n - 1 <= max(when.values())
        assert numbers(both) == [n - 1]


def test_what_the_view_of_the_most_rounds_says():
    for pi in (pi for pi in FULL if pi[2:]):
        n, took = len(pi), max(literal.rounds(pi).values())
        argument = find("slowest")[0].build_argument(bp.Permutation(pi))
        recalled, bounded, _, verdict, *grown, counted = map(argument.slide, range(argument.length))
        assert numbers(recalled)[0] == last_tiles(pi)[1]
        assert max(numbers(recalled)) <= numbers(bounded)[0] == (n - 1) * (n - 2) // 2
        assert ("is not" in markup_to_plain(verdict.here)) == (2 * took < n * (n - 1))
        for size, slide in enumerate(grown, 3):
            before, after = (panel.scene.frame.permutation.values for panel in slide.panels)
            col, _, _, old, new = numbers(slide)
            assert literal.reduced(after[: col - 1] + after[col:]) == before
            assert [old, new] == [max(literal.rounds(each).values()) for each in (before, after)]
            assert 2 * new == size * (size - 1)
        corners = {(1, 1), (1, n), (n, 1), (n, n)}
        assert len(corners & literal.seeds(after)) == 1
        assert counted.member.values == after and (after == pi) == (took == new)
        assert counted.another(5).member.rounds == new
