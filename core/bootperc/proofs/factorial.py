"""Equation (15): every permutation is a no-growth one inflated by full ones."""

import math
import random
from collections import Counter
from collections.abc import Iterator

from bootperc.counting.counts import block_rows, count_by_tiles, counts_upto
from bootperc.counting.sampling import sample
from bootperc.figures.columns import Columns
from bootperc.figures.notation import Show, compact, elided, sub, sup
from bootperc.figures.wording import listed, plural
from bootperc.geometry import Rectangle
from bootperc.permutation import Permutation
from bootperc.proofs.slides import Argument, Panel, Part, Slide, single
from bootperc.proofs.stills import end_of, lit, name, start_of

TERMS_N = 30
"""Up to here each sum is taken apart, with one term for each partition of n."""
_Sizes = tuple[int, ...]


class ByTiles:
    """The permutations of n, counted by their final tiles."""

    def __init__(self, n: int, show: Show = compact) -> None:
        self.n, self._show, self.totals = n, show, [0, *count_by_tiles(n)]
        self.a, self.p = ([0, *counts_upto(n, kind)] for kind in ("no-growth", "full"))

    def table(self) -> Columns:
        show, most = self._show, max(self.totals)
        rows = [
            (str(m), show(self.a[m]), "·", show(ways), "=", show(self.totals[m]))
            for m, ways in enumerate(block_rows(self.n), 1)
        ]
        rows.append(("", "", "", f"{self.n}!", "=", show(sum(self.totals))))
        bars = [total / most for total in self.totals[1:]]
        header = "m", "aₘ", "", "Σ ∏ p", "", f"T({self.n}, m)"
        return Columns(">>^>^>", rows, header, bars=[*bars, 0], gap=1)

    def sizes(self, m: int) -> list[_Sizes]:
        """The sizes that m tiles can have, each list in falling order."""
        return list(_partitions(self.n, m, self.n)) if self.a[m] else []

    def term(self, sizes: _Sizes) -> int:
        return self.a[len(sizes)] * _orders(sizes) * math.prod(self.p[size] for size in sizes)

    def product(self, sizes: _Sizes, in_numbers: bool) -> str:
        """The orders of the sizes, times a p for each size above 1."""
        factors = [self._show(_orders(sizes))]
        for size, power in Counter(size for size in sizes if size > 1).items():
            base = self._show(self.p[size]) if in_numbers else sub("p", size)
            factors.append(sup(base, power) if power > 1 else base)
        return "·".join(factors)

    def formula(self, m: int, most: int) -> Columns:
        """T(n, m) as a_m times its sum of products, in letters and then in numbers."""
        group, show = self.sizes(m), self._show

        def side(factor: str, in_numbers: bool) -> str:
            terms = elided(len(group), lambda at: self.product(group[at], in_numbers), most)
            return f"{factor} · ({' + '.join(terms)})"

        rows = [
            (f"T({self.n}, {m})", "=", side(sub("a", m), False)),
            ("", "=", f"{side(show(self.a[m]), True)} = {show(self.totals[m])}"),
        ]
        return Columns(">^<", rows, gap=1)


def _partitions(n: int, parts: int, largest: int) -> Iterator[_Sizes]:
    if parts == 1:
        yield (n,)
        return
    for first in range(min(largest, n - parts + 1), math.ceil(n / parts) - 1, -1):
        yield from ((first, *rest) for rest in _partitions(n - first, parts - 1, first))


def _orders(sizes: _Sizes) -> int:
    return math.factorial(len(sizes)) // math.prod(map(math.factorial, Counter(sizes).values()))


def _written(sizes: _Sizes) -> str:
    runs = Counter(sizes).items()
    return " ".join(
        f"{times}×{size}" if times > 4 else " ".join([str(size)] * times) for size, times in runs
    )


def by_final_tiles(pi: Permutation) -> Argument:
    n, sigma, blocks, end = pi.n, pi.condensed, pi.blocks, end_of(pi)
    counts, grown = ByTiles(n), [at for at, block in enumerate(blocks) if block.n > 1]
    table = counts.table()
    groups = [counts.sizes(m) for m in range(1, n + 1)] if n <= TERMS_N else []
    terms = [(group, at) for group in groups for at in range(len(group))]
    small = Panel(f"condensed: {name(sigma)}", start_of(sigma), bracketed=False)

    def opening() -> Slide:
        said = (
            f"π ends as {plural(sigma.n, 'tile')}. Their arrangement is the no-growth permutation "
            f"{name(sigma)}."
        )
        return Slide(said, (Panel(f"π = {name(pi)}", end, bracketed=False), small))

    def apart(index: int) -> Slide:
        at, block = grown[index], blocks[grown[index]]
        said = (
            f"The seeds of tile {at + 1} reduce to {name(block)}. That block is full, by Lemma "
            "2.19."
        )
        whole = Panel(f"π = {name(pi)}", lit(end, pi.tiles[at].rectangle), bracketed=False)
        return Slide(said, (whole, Panel(f"block: {name(block)}", end_of(block), bracketed=False)))

    def together(index: int) -> Slide:
        at, one = grown[index], Permutation([1])
        so_far = sigma.inflate([*blocks[: at + 1], *[one] * (sigma.n - at - 1)])
        said = (
            f"Inflating entry {at + 1} of {name(sigma)} by {name(blocks[at])} gives {name(so_far)}."
        )
        if so_far == pi:
            said += (
                f" That is π again: {name(sigma)}[{listed(map(name, blocks), sigma.n, 50, ', ')}]."
            )
        seed = sigma.seed(at + 1)
        source = small._replace(scene=lit(small.scene, Rectangle(*seed, *seed)))
        grown_to = lit(end_of(so_far), so_far.tiles[at].rectangle)
        return Slide(said, (source, Panel(name(so_far), grown_to, bracketed=False)))

    def summary() -> Slide:
        said = (
            "Each choice of a no-growth permutation of m and of m full blocks gives one "
            f"permutation, and each permutation comes once. π is in the row m = {sigma.n}."
        )
        return Slide(said, table=table._replace(marked=range(sigma.n - 1, sigma.n)))

    def term(index: int, seed: int = 0) -> Slide:
        group, at = terms[index]
        sizes, m = group[at], len(group[at])
        is_own = not seed and sizes == tuple(sorted(pi.tiles.sizes, reverse=True))
        member = pi if is_own else _member(sizes, seed)
        numbers = list(map(counts.term, group))
        rows = [
            (_written(each), counts.product(each, False), compact(number))
            for each, number in zip(group, numbers, strict=True)
        ]
        bars = [number / most for most in [max(numbers)] for number in numbers]
        fillings = math.prod(counts.p[size] for size in sizes)
        said = (
            f"With {plural(m, 'tile')} of these sizes: {sub('a', m)} = {compact(counts.a[m])} for "
            f"the arrangement, {compact(_orders(sizes))} for the order of the sizes and "
            f"{compact(fillings)} for the blocks make {compact(numbers[at])}."
        )
        return Slide(
            said,
            (Panel(name(member), end_of(member), bracketed=False),),
            counts.formula(m, 4 if n <= 10 else 3),
            Columns(
                "<<>",
                rows,
                ("tile sizes", "term", f"times {sub('a', m)}"),
                range(at, at + 1),
                bars=bars,
            ),
            member,
            lambda seed: term(index, seed),
        )

    def total() -> Slide:
        said = f"The rows add up to {n}! = {compact(sum(counts.totals))}. That is (15) for n = {n}."
        if not terms:
            said += f" Each sum is taken apart only up to n = {TERMS_N}."
        return Slide(said, table=table._replace(marked=range(n, n + 1)))

    parts = Part(len(grown), apart), Part(len(grown), together)
    return Argument(single(opening), *parts, single(summary), Part(len(terms), term), single(total))


def _member(sizes: _Sizes, seed: int) -> Permutation:
    """A uniformly random permutation whose final tiles have these sizes."""
    rng = random.Random(seed)
    blocks = [sample(size, "full", rng.getrandbits(64)) for size in rng.sample(sizes, len(sizes))]
    return sample(len(sizes), "no-growth", rng.getrandbits(64)).inflate(blocks)
