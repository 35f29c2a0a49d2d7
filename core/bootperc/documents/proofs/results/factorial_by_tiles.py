"""Equation (15) of arXiv:2508.02030: counting all n! permutations by their final tiles.

A permutation that ends as m tiles is determined by three things: its condensed permutation, which
is no-growth and has size m; the sizes of the tiles, which are a composition of n; and a full
permutation inside each tile, which we call its *block*. So T(n, m), the number of such
permutations, is a_m times the number of ways to choose the sizes and the blocks. As in the paper,
a_m counts the no-growth permutations of size m, and p_k the full ones of size k.
"""

import math
import random
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from bootperc import limits
from bootperc.counting.counts import block_list_counts, counts_upto
from bootperc.counting.sampling import sample
from bootperc.documents.proofs.argument import Argument, Slide, step, step_with_cases
from bootperc.documents.proofs.panels import condensed_panel, matrix_panel
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.phrases import entries_text, name
from bootperc.documents.proofs.scenes import end_of, highlighted, start_of
from bootperc.pages.formula import formula
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene
from bootperc.pages.table import Entry, Table
from bootperc.pages.text import exact
from bootperc.pages.wording import list_to_fit, plural
from bootperc.permutation import Permutation

# Formulas in the notation of `pages.formula`. Later results use the first two as well.
SUM_OVER_COMPOSITIONS = 'Σ_{s∈"Comp"(n,m)}'
BLOCK_CHOICES = SUM_OVER_COMPOSITIONS + " ∏_{j=1}^m p_{s_j}"
_EQUATION_15 = "n! = Σ_{m=1}^n a_m " + BLOCK_CHOICES

_LARGEST_ITEMISED_N = 30
"""Up to this size, each T(n, m) gets a table with a row for each partition of n into m parts."""
_SIZES_WIDTH = 40
"""The characters that a sentence can spare for the list of the tiles' sizes."""
_BLOCKS_WIDTH = 50
"""The characters that a sentence can spare for the list of blocks."""


def argument(pi: Permutation) -> Argument:
    """Take `pi` apart and put it together again, and then count the permutations of its size."""
    end = end_of(pi)
    condensed = condensed_panel(pi)
    blocks = pi.blocks
    counts = _Counts(pi.n)
    shown_tiles = _tiles_worth_showing(pi)
    return Argument(
        step(lambda: _sizes_are_a_composition(pi, end, condensed), defines=["composition"]),
        step_with_cases(
            len(shown_tiles),
            lambda case: _block_of_tile(pi, end, blocks, shown_tiles[case]),
            defines=["block"],
        ),
        step(lambda: _put_back_together(pi, condensed, blocks)),
        step(lambda: _count_the_choices(pi, counts), defines=["T(n, m)"]),
        step_with_cases(pi.n, lambda case: _count_with_m_tiles(pi, counts, m=case + 1)),
        step(lambda: _add_up_over_m(pi.n, counts)),
    )


RESULT = Result(
    label="Equation (15)",
    title="n! by final tiles",
    statement=f"For every $n ≥ 1$, ${_EQUATION_15}$.",
    build_argument=argument,
    example="265134",
    limit=limits.SLOW_COUNTS,
    is_counting=True,
)


def table_by_tiles(n: int, choices_heading: str) -> Table:
    """Return a table of the terms of equation (15), with their total in the last row.

    The row for m has a_m, the value of `BLOCK_CHOICES` under the given heading, and their product.
    """
    rows: list[tuple[Entry, ...]] = []
    products = []
    factors = zip(counts_upto(n, "no-growth"), block_list_counts(n), strict=True)
    for m, (no_growth, block_choices) in enumerate(factors, start=1):
        product = no_growth * block_choices
        rows.append((m, no_growth, block_choices, product))
        products.append(product)
    largest = max(products)
    bars = [product / largest for product in products]

    rows.append(("", "", "in all", sum(products)))
    bars.append(0)
    header = ("$m$", "$a_m$", choices_heading, "product")
    # On a narrow page, the column of block choices is left out.
    return Table(">>>>", rows, header, bars=bars, spare=(2,))


class _Counts:
    """The numbers in equation (15), for one n. Each list has a 0 in front, to count from 1."""

    def __init__(self, n: int) -> None:
        self.no_growth = [0, *counts_upto(n, "no-growth")]
        """a_m, at index m."""
        self.full = [0, *counts_upto(n, "full")]
        """p_k, at index k."""
        self.block_choices = [0, *block_list_counts(n)]
        """The number of ways to choose m blocks with n entries in all, at index m."""
        self.table = table_by_tiles(n, "the sum")


def _tiles_worth_showing(pi: Permutation) -> list[int]:
    """Return the indexes of the final tiles that are larger than a seed, or [0] if none is."""
    grown = [index for index, size in enumerate(pi.tiles.sizes) if size > 1]
    return grown or [0]


def _sizes_are_a_composition(pi: Permutation, end: Scene, condensed: Panel) -> Slide:
    reason = (
        "The sizes of the final tiles, from left to right, are one. (From here on, $s$ never "
        "means a Schröder number.)"
    )
    here = f"π ends as $m$ = {plural(len(pi.tiles), 'tile')}, with $s$ = ({_tile_sizes_text(pi)})."
    return Slide(reason, here, (matrix_panel(end), condensed))


def _block_of_tile(pi: Permutation, end: Scene, blocks: Sequence[Permutation], index: int) -> Slide:
    """Show the block of the final tile with this index, counting from 0."""
    reason = (
        "It is full, by Lemma 2.19. And the condensed permutation is no-growth, by Corollary 2.12."
    )
    square = pi.tiles[index].rectangle
    entries = pi[square.left - 1 : square.right]
    block = blocks[index]
    block_name = name(block, beside=pi.n)
    here = f"Tile {index + 1} holds {entries_text(entries, pi.n)}, so its block is {block_name}."
    panels = (matrix_panel(highlighted(end, square)), Panel(f"block: {block_name}", end_of(block)))
    return Slide(reason, here, panels)


def _put_back_together(pi: Permutation, condensed: Panel, blocks: Sequence[Permutation]) -> Slide:
    reason = (
        "Conversely, take any no-growth permutation, and widen each seed's row and column to "
        "a square that holds a full block. Each square fills. No two touch, as no two seeds "
        "did, so these are the final tiles. Each permutation arises just once."
    )
    block_names = (name(block, beside=pi.n) for block in blocks)
    blocks_text = list_to_fit(block_names, len(blocks), _BLOCKS_WIDTH, ", ")
    here = f"{name(pi.condensed)} with the blocks {blocks_text} gives π back."
    squares = [tile.rectangle for tile in pi.tiles]
    return Slide(reason, here, (condensed, matrix_panel(highlighted(start_of(pi), *squares))))


def _count_the_choices(pi: Permutation, counts: _Counts) -> Slide:
    reason = (
        "To make one, choose the no-growth permutation, the sizes, and a block of each size. "
        "(∏ is a product.)"
    )
    m = len(pi.tiles)
    ways_for_blocks = math.prod(counts.full[size] for size in pi.tiles.sizes)
    here = (
        f"With $s$ = ({_tile_sizes_text(pi)}), the choices number "
        f"$a_{m} = {exact(counts.no_growth[m])}$ for the no-growth permutation and "
        f"${exact(ways_for_blocks)}$ for the blocks."
    )
    return Slide(reason, here, formula=formula(f"T(n, m) = a_m {BLOCK_CHOICES}"))


def _count_with_m_tiles(pi: Permutation, counts: _Counts, m: int, seed: int = 0) -> Slide:
    """Work out T(n, m), and show one of the permutations that it counts.

    `seed` picks that one at random, except that seed 0 gives `pi` if `pi` ends as m tiles.
    """
    n = pi.n
    reason = "We work this out for each $m$."
    if n <= _LARGEST_ITEMISED_N:
        reason += (
            " A row of the table groups the compositions with the same parts: how many orders "
            "they have, and the product of the $p_{s_j}$."
        )
        table = _table_of_partitions(n, m, counts)
    else:
        table = counts.table.marking(m - 1)

    no_growth = counts.no_growth[m]
    block_choices = counts.block_choices[m]
    product = no_growth * block_choices
    working = f"$T({n}, {m}) = {exact(no_growth)}·{exact(block_choices)} = {exact(product)}$"
    if no_growth == 0:
        return Slide(reason, f"{working}, since $a_{m} = 0$.", table=table)

    member = pi if seed == 0 and len(pi.tiles) == m else _random_with_m_tiles(n, m, seed)
    return Slide(
        reason,
        here=f"{working}.",
        panels=(Panel(f"one of them: {name(member)}", end_of(member)),),
        table=table,
        member=member,
        another=lambda new_seed: _count_with_m_tiles(pi, counts, m, new_seed),
    )


def _add_up_over_m(n: int, counts: _Counts) -> Slide:
    reason = (
        "Each of the $n!$ permutations of size $n$ ends with some number $m$ of tiles. Adding "
        "up gives (15)."
    )
    here = f"For $n = {n}$ the products add up to ${n}! = {exact(math.factorial(n))}$."
    total_row = n  # it follows the n terms
    return Slide(reason, here, table=counts.table.marking(total_row))


def _tile_sizes_text(pi: Permutation) -> str:
    sizes = pi.tiles.sizes
    return list_to_fit(map(str, sizes), len(sizes), _SIZES_WIDTH, ", ")


def _table_of_partitions(n: int, m: int, counts: _Counts) -> Table:
    """Return the compositions of n into m parts, with one row for those with the same parts."""
    rows = []
    for sizes in _partitions(n, m, largest=n):
        parts_above_one = ", ".join(str(size) for size in sizes if size > 1) or "none"
        # Exchanging equal parts gives the same composition.
        repeats = Counter(sizes).values()
        orders = math.factorial(m) // math.prod(map(math.factorial, repeats))
        ways_for_blocks = math.prod(counts.full[size] for size in sizes)
        rows.append((parts_above_one, sizes.count(1), orders, ways_for_blocks))
    return Table("<>>>", rows, ("parts above 1", "parts 1", "orders", "product"))


def _partitions(n: int, parts: int, largest: int) -> Iterator[tuple[int, ...]]:
    """Yield the partitions of n into so many parts, none above `largest`, greatest part first.

    The parts must be able to reach n: that is, `parts * largest >= n`.

    >>> list(_partitions(6, 3, largest=6))
    [(4, 1, 1), (3, 2, 1), (2, 2, 2)]
    """
    if parts == 1:
        yield (n,)
        return
    # The first part leaves at least 1 for each other part, and is at least as large as the mean.
    highest_first = min(largest, n - parts + 1)
    lowest_first = math.ceil(n / parts)
    for first in range(highest_first, lowest_first - 1, -1):
        for rest in _partitions(n - first, parts - 1, largest=first):
            yield (first, *rest)


def _random_with_m_tiles(n: int, m: int, seed: int) -> Permutation:
    """Return a random permutation of size n that ends as m tiles. The choice is not uniform."""
    rng = random.Random(seed)
    cuts = sorted(rng.sample(range(1, n), m - 1))
    sizes = [stop - start for start, stop in pairwise([0, *cuts, n])]
    blocks = [sample(size, "full", rng.getrandbits(64)) for size in sizes]
    condensed = sample(m, "no-growth", rng.getrandbits(64))
    return condensed.inflate(blocks)
