"""Equation (15) of arXiv:2508.02030: counting all n! permutations by their final tiles.

A permutation that ends as m tiles is determined by three things: its condensed permutation, which
is no-growth and has size m; the sizes of the tiles, which are a composition of n; and a full
permutation inside each tile, which the slides call its *inner permutation* and the library its
*block*. So T(n, m), the number of such permutations, is a_m times the number of ways to choose the
sizes and the blocks. As in the paper, a_m counts the no-growth permutations of size m, and p_k the
full ones of size k.
"""

import math
import random
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from bootperc import limits
from bootperc.counting.counts import block_list_counts, counts_upto
from bootperc.counting.sampling import sample
from bootperc.documents.proofs.argument import (
    Argument,
    Slide,
    example,
    preparation,
    proof,
    step,
    step_with_cases,
)
from bootperc.documents.proofs.panels import condensed_panel, matrix_panel
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.phrases import entries_text, listed, name
from bootperc.documents.proofs.scenes import end_of, highlighted, start_of, with_braces
from bootperc.pages.annotations import Brace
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
_T_FORMULA = "T(n, m) = a_m " + BLOCK_CHOICES

_LARGEST_ITEMISED_N = 30
"""Up to this size, each T(n, m) gets a table with a row for each partition of n into m parts."""
_SIZES_WIDTH = 30
"""The characters that a sentence can spare for the list of the tiles' sizes."""
_MOST_ONES_WRITTEN = 4
_MOST_TERMS_WRITTEN = 3
_MOST_BRACES = 12
"""With more tiles than this, their sizes are not written under the matrix."""


def argument(pi: Permutation) -> Argument:
    """Take `pi` apart and put it together again, and then count the permutations of its size."""
    end = _with_tile_sizes(end_of(pi))
    condensed = condensed_panel(pi)
    blocks = pi.blocks
    counts = _Counts(pi.n)
    shown_tiles = _tiles_worth_showing(pi)
    return Argument(
        preparation(
            step(lambda: _sizes_are_a_composition(pi, end), defines=["composition"]),
            step_with_cases(
                len(shown_tiles),
                lambda case: _block_of_tile(pi, blocks, shown_tiles[case]),
                few=[0],
                defines=["inner permutation"],
            ),
            step(lambda: _a_product(pi, counts), defines=["∏"]),
            step(lambda: _count_of_pi(pi, end), defines=["T(n, m)"]),
        ),
        proof(
            step(lambda: _take_apart(pi, end, condensed, blocks), illustrated=True),
            step(lambda: _put_back_together(pi, condensed)),
            step(lambda: _those_are_the_final_tiles(end, condensed)),
            step(lambda: _count_the_choices(pi, counts)),
            step(lambda: _add_up_over_m(pi.n, counts), illustrated=True),
        ),
        example(
            step_with_cases(
                pi.n,
                lambda case: _count_with_m_tiles(pi, counts, m=case + 1),
                few=[len(pi.tiles) - 1],
                illustrated=True,
            )
        ),
    )


RESULT = Result(
    label="Equation (15)",
    title="n! by final tiles",
    question="How is every permutation built from full ones and a no-growth one?",
    statement=f"For every $n ≥ 1$, we have ${_EQUATION_15}$.",
    displayed_formula=_EQUATION_15,
    build_argument=argument,
    example="265134",
    limit=limits.SLOW_COUNTS,
    is_counting=True,
)


def _table_by_tiles(n: int) -> Table:
    """Return a table of the terms of equation (15), with their total in the last row.

    The row for m has a_m, the value of `BLOCK_CHOICES`, and their product.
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
    header = ("$m$", "$a_m$", "sum of products", "$T(n, m)$")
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
        self.table = _table_by_tiles(n)


def _tiles_worth_showing(pi: Permutation) -> list[int]:
    """Return the indexes of the final tiles that are larger than a seed, or [0] if none is."""
    grown = [index for index, size in enumerate(pi.tiles.sizes) if size > 1]
    return grown or [0]


def _with_tile_sizes(scene: Scene) -> Scene:
    """Return the scene with the size of each final tile under its columns, if they are few."""
    tiles = scene.frame.permutation.tiles
    if len(tiles) > _MOST_BRACES:
        return scene
    braces = [Brace(tile.col, tile.col + tile.size - 1, str(tile.size)) for tile in tiles]
    return with_braces(scene, *braces)


def _sizes_are_a_composition(pi: Permutation, end: Scene) -> Slide:
    reason = "From here on, $s$ never means a little Schröder number."
    here = (
        f"From left to right, the sizes of the final tiles of π form the composition "
        f"$s$ = ({_tile_sizes_text(pi)})."
    )
    return Slide(reason, here, (matrix_panel(end),))


def _block_of_tile(pi: Permutation, blocks: Sequence[Permutation], index: int) -> Slide:
    """Show the block of the final tile with this index, counting from 0."""
    square = pi.tiles[index].rectangle
    entries = pi[square.left - 1 : square.right]
    block = blocks[index]
    block_name = name(block, beside=pi.n)
    here = (
        f"One tile holds {entries_text(entries, pi.n)}, so its inner permutation is {block_name}."
    )
    panels = (matrix_panel(highlighted(end_of(pi), square)), Panel(block_name, start_of(block)))
    return Slide(here=here, panels=panels)


def _a_product(pi: Permutation, counts: _Counts) -> Slide:
    reason = (
        "Suppose that we want one full permutation of each of the sizes $s_1, …, s_m$. The number "
        "of ways to choose them is the product of their counts."
    )
    ways = math.prod(counts.full[size] for size in pi.tiles.sizes)
    here = f"For $s$ = ({_tile_sizes_text(pi)}), the product is ${exact(ways)}$."
    return Slide(reason, here, formula=formula("∏_{j=1}^m p_{s_j}"))


def _count_of_pi(pi: Permutation, end: Scene) -> Slide:
    m = len(pi.tiles)
    here = (
        f"Since π has {plural(m, 'final tile')}, it is one of those that $T({pi.n}, {m})$ counts."
    )
    return Slide(here=here, panels=(matrix_panel(end),))


def _take_apart(
    pi: Permutation, end: Scene, condensed: Panel, blocks: Sequence[Permutation]
) -> Slide:
    reason = (
        "A permutation with $m$ final tiles gives us three things. Its condensed permutation has "
        "size $m$, and is no-growth by Corollary 2.12. From left to right, the sizes of its tiles "
        "form a composition $s$ of $n$. And each tile has an inner permutation, which is full by "
        "Lemma 2.19."
    )
    block_names = listed((name(block, beside=pi.n) for block in blocks), len(blocks))
    noun = "permutation is" if len(blocks) == 1 else "permutations are"
    here = f"Here $m = {len(blocks)}$, and the inner {noun} {block_names}."
    if end.braces:
        here += " The size of each tile is under its columns."
    return Slide(reason, here, (matrix_panel(end), condensed))


def _put_back_together(pi: Permutation, condensed: Panel) -> Slide:
    reason = (
        "Conversely, choose any three such things. Number the seeds of the no-growth permutation "
        "from the left. Widen the row and the column of seed $j$ until that seed becomes a square "
        "with $s_j$ rows. Then put the seeds of inner permutation number $j$ into this square."
    )
    here = f"In this way {name(pi.condensed, beside=pi.n)} is widened to {name(pi)}."
    squares = [tile.rectangle for tile in pi.tiles]
    widened = _with_tile_sizes(highlighted(start_of(pi), *squares))
    return Slide(reason, here, (matrix_panel(widened), condensed))


def _those_are_the_final_tiles(end: Scene, condensed: Panel) -> Slide:
    reason = (
        "Each square fills, since its inner permutation is full. No two squares touch, since no "
        "two seeds of a no-growth permutation do. So no cell is left mutable, and these squares "
        "are the final tiles. The three things fix where every seed is, so each choice of them "
        "comes from exactly one permutation."
    )
    return Slide(reason, panels=(matrix_panel(end), condensed))


def _count_the_choices(pi: Permutation, counts: _Counts) -> Slide:
    reason = (
        "Now we count the choices. There are $a_m$ no-growth permutations of size $m$. For each "
        "composition $s$, the product of the numbers $p_{s_j}$ counts the choices of inner "
        "permutations. So $T(n, m)$ is $a_m$ times the sum of these products over all the "
        "compositions."
    )
    here = f"For $n = {pi.n}$ and $m = {len(pi.tiles)}$, {_working(counts, pi.n, len(pi.tiles))}."
    return Slide(reason, here, formula=formula(_T_FORMULA))


def _working(counts: _Counts, n: int, m: int) -> str:
    """Return the formula for T(n, m) with the numbers put in."""
    no_growth = counts.no_growth[m]
    block_choices = counts.block_choices[m]
    product = no_growth * block_choices
    return f"$T({n}, {m}) = {exact(no_growth)}·{exact(block_choices)} = {exact(product)}$"


def _count_with_m_tiles(pi: Permutation, counts: _Counts, m: int, seed: int = 0) -> Slide:
    """Work out T(n, m), and show one of the permutations that it counts.

    `seed` picks that one at random, except that seed 0 gives `pi` if `pi` ends as m tiles.
    """
    n = pi.n
    reason = "We work out one of the numbers $T(n, m)$ in detail."
    if n <= _LARGEST_ITEMISED_N:
        reason += (
            " Compositions that have the same parts in different orders give the same product. So "
            "we list each set of parts once, with its number of orders."
        )
        table = _table_of_partitions(n, m, counts)
    else:
        table = counts.table.marking(m - 1)

    the_sum = exact(counts.block_choices[m])
    if 1 < len(table.rows) <= _MOST_TERMS_WRITTEN and n <= _LARGEST_ITEMISED_N:
        terms = " + ".join(f"{orders}·{product}" for _, orders, product in table.rows)
        the_sum = f"{terms} = {the_sum}"
    here = (
        f"For $n = {n}$ and $m = {m}$, the products add up to ${the_sum}$, and "
        f"$a_{m} = {exact(counts.no_growth[m])}$. So {_working(counts, n, m)}."
    )
    if counts.no_growth[m] == 0:
        return Slide(reason, here, table=table)

    member = pi if seed == 0 and len(pi.tiles) == m else _random_with_m_tiles(n, m, seed)
    return Slide(
        reason,
        here,
        panels=(Panel(f"example: {name(member)}", end_of(member)),),
        table=table,
        member=member,
        another=lambda new_seed: _count_with_m_tiles(pi, counts, m, new_seed),
    )


def _add_up_over_m(n: int, counts: _Counts) -> Slide:
    reason = (
        "Each of the $n!$ permutations of size $n$ has some number $m$ of final tiles, from 1 to "
        "$n$. So adding up $T(n, m)$ over all these $m$ gives $n!$, which is equation (15)."
    )
    here = f"For $n = {n}$, the last column adds up to ${n}! = {exact(math.factorial(n))}$."
    total_row = n  # it follows the n terms
    return Slide(reason, here, table=counts.table.marking(total_row))


def _tile_sizes_text(pi: Permutation) -> str:
    sizes = pi.tiles.sizes
    return list_to_fit(map(str, sizes), len(sizes), _SIZES_WIDTH, ", ")


def _table_of_partitions(n: int, m: int, counts: _Counts) -> Table:
    """Return the compositions of n into m parts, with one row for those with the same parts."""
    rows = []
    for sizes in _partitions(n, m, largest=n):
        # Exchanging equal parts gives the same composition.
        repeats = Counter(sizes).values()
        orders = math.factorial(m) // math.prod(map(math.factorial, repeats))
        ways_for_blocks = math.prod(counts.full[size] for size in sizes)
        rows.append((_parts_text(sizes), orders, ways_for_blocks))
    return Table("<>>", rows, ("parts", "orders", "product"))


def _parts_text(sizes: Sequence[int]) -> str:
    """Return the parts of a partition, with a count in place of a long row of 1s.

    >>> _parts_text([3, 1, 1]), _parts_text([2, 1, 1, 1, 1, 1])
    ('3, 1, 1', '2, and 5 parts 1')
    """
    ones = sizes.count(1)
    if ones <= _MOST_ONES_WRITTEN:
        return ", ".join(map(str, sizes))
    larger = [str(size) for size in sizes if size > 1]
    return ", ".join([*larger, f"and {ones} parts 1"]).removeprefix("and ")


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
