"""Equation (15): every permutation is a no-growth one inflated by full ones."""

import math
import random
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from bootperc.counting.counts import block_rows, counts_upto
from bootperc.counting.sampling import sample
from bootperc.documents.proofs.argument import Argument, Slide, definition, each_of, step
from bootperc.documents.proofs.scenes import end_of, entries, lit, matrix, name, start_of
from bootperc.pages.formula import formula
from bootperc.pages.page import Panel
from bootperc.pages.table import Table
from bootperc.pages.text import exact
from bootperc.pages.wording import listed, plural
from bootperc.permutation import Permutation

OVER_COMPOSITIONS = 'Σ_{s∈"Comp"(n,m)}'
INNER_SUM = f"{OVER_COMPOSITIONS} ∏_{{j=1}}^m p_{{s_j}}"
FACTORIAL = f"n! = Σ_{{m=1}}^n a_m {INNER_SUM}"
TERMS_N = 30
"""Up to here each sum is taken apart, with one term for each partition of n."""
_Sizes = tuple[int, ...]


def by_tiles(n: int, inner_name: str) -> Table:
    """For each m: a_m, the sum over compositions, and their product. Then the total."""
    pairs = list(zip(counts_upto(n, "no-growth"), block_rows(n), strict=True))
    totals = [a * inner for a, inner in pairs]
    rows = [(m, a, inner, a * inner) for m, (a, inner) in enumerate(pairs, 1)]
    header, most = ("$m$", "$a_m$", inner_name, "product"), max(totals)
    bars = [*(total / most for total in totals), 0]
    return Table(">>>>", [*rows, ("", "", "in all", sum(totals))], header, bars=bars, spare=(2,))


def by_final_tiles(pi: Permutation) -> Argument:
    n, sigma, blocks, end = pi.n, pi.condensed, pi.blocks, end_of(pi)
    table, p = by_tiles(n, "the sum"), [0, *counts_upto(n, "full")]
    a, sums = [0, *counts_upto(n, "no-growth")], [0, *block_rows(n)]
    small, sizes = Panel(f"condensed: {name(sigma)}", start_of(sigma)), pi.tiles.sizes
    grown = [at for at, size in enumerate(sizes) if size > 1] or [0]
    parts = listed(map(str, sizes), len(sizes), 40, ", ")

    @definition("composition")
    def composition(_: int) -> Slide:
        reason = (
            "The sizes of the final tiles, from left to right, are one. (From here on, $s$ never "
            "means a Schröder number.)"
        )
        here = f"π ends as $m$ = {plural(sigma.n, 'tile')}, with $s$ = ({parts})."
        return Slide(reason, here, (matrix(end), small))

    @definition("block", cases=len(grown))
    def apart(case: int) -> Slide:
        at, reason = (
            grown[case],
            "It is full, by Lemma 2.19. And the condensed permutation is no-growth, by Corollary "
            "2.12.",
        )
        col, block = pi.tiles[at].col, blocks[at]
        here = (
            f"Tile {at + 1} holds {entries(pi[col - 1 : col - 1 + block.n], n)}, so its block is "
            f"{name(block, n)}."
        )
        whole = matrix(lit(end, pi.tiles[at].rectangle))
        return Slide(reason, here, (whole, Panel(f"block: {name(block, n)}", end_of(block))))

    @step
    def together() -> Slide:
        reason = (
            "Conversely, take any no-growth permutation, and widen each seed's row and column to "
            "a square that holds a full block. Each square fills. No two touch, as no two seeds "
            "did, so these are the final tiles. Each permutation arises just once."
        )
        here = (
            f"{name(sigma)} with the blocks "
            f"{listed((name(block, n) for block in blocks), sigma.n, 50, ', ')} gives π back."
        )
        squares = (tile.rectangle for tile in pi.tiles)
        return Slide(reason, here, (small, matrix(lit(start_of(pi), *squares))))

    @definition("T(n, m)")
    def counted(_: int) -> Slide:
        reason = (
            "To make one, choose the no-growth permutation, the sizes, and a block of each size. "
            "(∏ is a product.)"
        )
        m, ways = sigma.n, exact(math.prod(p[size] for size in sizes))
        here = (
            f"With $s$ = ({parts}), the choices number $a_{m} = {exact(a[m])}$ for the no-growth "
            f"permutation and ${ways}$ for the blocks."
        )
        return Slide(reason, here, formula=formula(f"T(n, m) = a_m {INNER_SUM}"))

    def row(case: int, seed: int = 0) -> Slide:
        m, reason = case + 1, "We work this out for each $m$."
        shown = table.marking(case)
        if n <= TERMS_N:
            reason += (
                " A row of the table groups the compositions with the same parts: how many orders "
                "they have, and the product of the $p_{s_j}$."
            )
            shown = _terms(n, m, p)
        here = f"$T({n}, {m}) = {exact(a[m])}·{exact(sums[m])} = {exact(a[m] * sums[m])}$"
        if not a[m]:
            return Slide(reason, f"{here}, since $a_{m} = 0$.", table=shown)
        member = pi if m == sigma.n and not seed else _member(n, m, seed)
        panel = Panel(f"one of them: {name(member)}", end_of(member))
        return Slide(
            reason, f"{here}.", (panel,), None, shown, member, lambda seed: row(case, seed)
        )

    @step
    def total() -> Slide:
        reason = (
            "Each of the $n!$ permutations of size $n$ ends with some number $m$ of tiles. Adding "
            "up gives (15)."
        )
        here = f"For $n = {n}$ the products add up to ${n}! = {exact(math.factorial(n))}$."
        return Slide(reason, here, table=table.marking(n))

    return Argument(composition, apart, together, counted, each_of(n)(row), total)


def _terms(n: int, m: int, p: list[int]) -> Table:
    rows = []
    for sizes in _partitions(n, m, n):
        orders = math.factorial(m) // math.prod(map(math.factorial, Counter(sizes).values()))
        large = ", ".join(str(size) for size in sizes if size > 1) or "none"
        rows.append((large, sizes.count(1), orders, math.prod(p[size] for size in sizes)))
    return Table("<>>>", rows, ("parts above 1", "parts 1", "orders", "product"))


def _partitions(n: int, parts: int, largest: int) -> Iterator[_Sizes]:
    if parts == 1:
        yield (n,)
        return
    for first in range(min(largest, n - parts + 1), math.ceil(n / parts) - 1, -1):
        yield from ((first, *rest) for rest in _partitions(n - first, parts - 1, first))


def _member(n: int, m: int, seed: int) -> Permutation:
    """Some permutation of n that ends as m tiles."""
    rng = random.Random(seed)
    cuts = (0, *sorted(rng.sample(range(1, n), m - 1)), n)
    blocks = [sample(stop - start, "full", rng.getrandbits(64)) for start, stop in pairwise(cuts)]
    return sample(m, "no-growth", rng.getrandbits(64)).inflate(blocks)
