"""Not in the paper: the fewest and the most rounds that percolation can take."""

from dataclasses import replace

from bootperc.counting.slowest import slowest
from bootperc.documents.proofs.argument import Argument, Slide, definition, each_of, step
from bootperc.documents.proofs.scenes import lit, name, start_of
from bootperc.geometry import Cell, Rectangle
from bootperc.merging import Meld, Merging
from bootperc.pages.formula import formula
from bootperc.pages.page import Panel
from bootperc.pages.scene import View, meeting_point
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation

_NEW_CORNER = formula('"max"(c + n − 1, A + b, B + a)')
_SLOWEST = Permutation([3, 2, 4, 1, 5])


class _Timed:
    """A permutation with the round of each cell."""

    def __init__(self, pi: Permutation) -> None:
        from bootperc.pages.overlay import Overlay  # it loads NumPy

        self.pi, self.merging = pi, Merging(pi)
        self._overlay = Overlay.of_rounds(self.merging)
        self._scene = replace(start_of(pi), view=View.ROUND, overlay=self._overlay)

    def __call__(self, cell: Cell) -> int:
        return self._overlay.at(cell) or 0

    def panel(self, *picked: Cell | Meld, cursor: Cell | None = None) -> Panel:
        boxes = (Rectangle(*x, *x) if isinstance(x, Cell) else x.tile.rectangle for x in picked)
        return Panel(name(self.pi), replace(lit(self._scene, *boxes), cursor=cursor))


class _LastMerge:
    """The cells that the upper new corner of a full permutation waits for."""

    def __init__(self, timed: _Timed) -> None:
        n, root = timed.pi.n, timed.merging.meld_at(1)
        self.tiles = left, right = root.children
        self.a, self.b = left.size, right.size
        row, col = meeting_point(root.children)
        if root.rising:
            self.touching, self.corner = (Cell(row, col - 1), Cell(row - 1, col)), Cell(1, 1)
            self.in_line = Cell(row, 1), Cell(1, col)
        else:
            self.touching, self.corner = (Cell(row - 1, col - 1), Cell(row, col)), Cell(1, n)
            self.in_line = Cell(1, col - 1), Cell(row, n)
        self.new_corners = self.corner, Cell(n, n + 1 - self.corner.col)
        self.c, self.rounds = max(map(timed, self.touching)), timed(self.corner)
        self.waits = first, second = tuple(map(timed, self.in_line))
        self.sums = (
            f'$"max"({self.c} + {n - 1}, {first} + {self.b}, {second} + {self.a}) = {self.rounds}$'
        )


def fewest(pi: Permutation) -> Argument:
    timed, n = _Timed(pi), pi.n
    last = _LastMerge(timed)
    ends = timed.panel(*last.touching, *last.in_line, cursor=last.corner)

    @definition("round")
    def rounds(_: int) -> Slide:
        here = f"{name(pi)} takes {plural(pi.rounds, 'round')}."
        return Slide("", here, (timed.panel(),))

    def waiting(cell: Cell) -> Slide:
        reason = (
            "By Lemma 2.10 a cell can mutate only from two neighbours: the one towards the seed of "
            "its row, and the one towards that of its column. It comes one round after the later. "
            "So rounds grow away from the seeds, and the last round is at a corner."
        )
        here = f"Cell {cell} is a seed, with round 0."
        if cell != pi.seed(cell.col):
            seed_col, seed_row = pi.index(n + 1 - cell.row) + 1, pi.seed(cell.col).row
            a = Cell(cell.row, cell.col + (1 if seed_col > cell.col else -1))
            b = Cell(cell.row + (1 if seed_row > cell.row else -1), cell.col)
            here = (
                f"Cell {cell} waits for {a} and {b}, with rounds {timed(a):,} and {timed(b):,}, so "
                f"its round is {timed(cell):,}."
            )
        return Slide(reason, here, (timed.panel(cursor=cell),), at=waiting)

    @step
    def chains() -> Slide:
        reason = (
            "Let the last merge join tiles of sizes $a$ and $b$. The two corners of the matrix "
            "that lie in neither are *new*. Go back from one by such neighbours, until you meet a "
            "side of a tile, $k$ cells from the corner where the tiles touch. That takes $n − 1 − "
            "k$ steps."
        )
        upper, lower = last.new_corners
        here = (
            f"Here $a = {last.a}$ and $b = {last.b}$. The new corners are {upper} and {lower}, and "
            f"{last.touching[0]} touches {last.touching[1]}."
        )
        return Slide(reason, here, (timed.panel(*last.tiles),))

    @step
    def slowest_way() -> Slide:
        reason = (
            "The new corner waits for the slowest way: the round of the cell that it meets, plus "
            "$n − 1 − k$. As $k$ grows, those rounds drop as far as a seed, and then grow by at "
            "least 1 a cell. So the sum drops, and then never does: it is greatest at an end of "
            "the side."
        )
        here = (
            f"From {last.corner}, the far ends {last.in_line[0]} and {last.in_line[1]} are "
            f"{last.b:,} and {last.a:,} steps away."
        )
        return Slide(reason, here, (ends,))

    @step
    def new_corner() -> Slide:
        reason = (
            "So a new corner has this round. Here $c$ is the later round of the two corners that "
            "touch, $A$ is the round at the far end in the tile of size $a$, where $k = a − 1$, "
            "and $B$ is that in the other."
        )
        return Slide(reason, f"Cell {last.corner} has round {last.sums}.", (ends,), _NEW_CORNER)

    @step
    def only() -> Slide:
        reason = (
            "So π takes at least $c + n − 1$ rounds. Say it takes just $n − 1$. Reversal keeps the "
            "rounds, so by Theorem 4.5 we may take π to be decomposable. The last merge can be "
            "between any two neighbouring components (Theorem 4.11), and each time $c$ must be 0."
        )
        here = f"Here $c = {last.c}$, so π takes at least {plural(last.c + n - 1, 'round')}."
        return Slide(reason, here, (timed.panel(*last.touching),))

    @step
    def identity() -> Slide:
        reason = (
            "Then the corners that touch are seeds, so each component ends with its greatest entry "
            "or starts with its least. Being indecomposable, it is one entry, and π is increasing. "
            "That one does take $n − 1$ rounds, as each round fills the next diagonal on either "
            "side."
        )
        increasing = Permutation(range(1, n + 1))
        sides = (_Timed(each).panel() for each in (increasing, increasing.reversal()))
        return Slide(reason, f"Both take {plural(n - 1, 'round')}.", tuple(sides))

    return Argument(
        rounds, step(lambda: waiting(last.corner)), chains, slowest_way, new_corner, only, identity
    )


def most(own: Permutation) -> Argument:
    """The induction needs a full permutation with n ≥ 3, and the growing a slowest one."""
    pi = own if own.n > 2 and own.is_full else _SLOWEST
    aside = (
        "" if pi is own else f"π is {'too small' if own.is_full else 'not full'}, so we take {pi}. "
    )
    timed, n = _Timed(pi), pi.n
    last, bound = _LastMerge(timed), _bound(n)
    grown = pi if pi.rounds == bound else slowest(n, seed=n)
    starts = _first_columns(grown)

    def part(size: int) -> Permutation:
        return Permutation.reduced(grown[starts[size] : starts[size] + size])

    @step
    def recalled() -> Slide:
        reason = (
            "By result (A), a full π fills a corner last, and a new corner has this round. The "
            "last merge joins tiles of sizes $a$ and $b$, $c$ is the later round of their corners "
            "that touch, and $A$ and $B$ are rounds of another corner of each."
        )
        here = f"{aside}Here $c = {last.c}$, $A = {last.waits[0]}$ and $B = {last.waits[1]}$."
        return Slide(reason, here, (timed.panel(*last.touching, *last.in_line),), _NEW_CORNER)

    @step
    def induction() -> Slide:
        reason = (
            "Write $M_n$ for ${n(n − 1)}/2$. Sizes 1 and 2 take $M_n$ rounds; for $n ≥ 3$ use "
            "induction. A cell of a tile waits only for cells towards its seeds, so a tile fills "
            "as it would alone: by round $M_{n−1}$. That also settles a π that is not full."
        )
        here = f"Both tiles are complete by round $M_{n - 1} = {_bound(n - 1)}$."
        return Slide(reason, here, (timed.panel(*last.tiles),))

    @step
    def terms() -> Slide:
        reason = (
            "So the first term is at most $M_{n−1} + n − 1 = M_n$. The second is at most ${a(a − "
            "1)}/2 + n − a$, which is greatest at $a = n − 1$, and there less than $M_n$; so is "
            "the third."
        )
        here = f"Cell {last.corner} has round {last.sums}, and $M_{n} = {bound}$."
        return Slide(reason, here, (timed.panel(cursor=last.corner),), _NEW_CORNER)

    @step
    def equality() -> Slide:
        reason = (
            "Call π *slowest* if it takes $M_n$ rounds. That happens just when $c = M_{n−1}$: when "
            "one tile is slowest of size $n − 1$, and one entry touches it at a corner of that "
            "round. Then both new corners have round $M_n$; the other two lie in the tiles, so "
            "come sooner."
        )
        verdict = "is" if grown is pi else "is not"
        here = f"{name(pi)} takes {plural(pi.rounds, 'round')}, so it {verdict} slowest."
        return Slide(reason, here, (timed.panel(*last.touching),))

    @each_of(n - 2)
    def growing(case: int) -> Slide:
        reason = (
            "So a slowest permutation of size 2 or more has two last corners, opposite each other. "
            "An entry that is added at either gives a slowest one of the next size. We grow one."
        )
        before, after = _Timed(part(size := case + 2)), _Timed(part(size + 1))
        col = 1 if starts[size + 1] < starts[size] else size + 1
        here = (
            f"The entry in column {col:,} of {name(after.pi)} adds {size:,} rounds to "
            f"{before.pi.rounds:,}, which makes {after.pi.rounds:,}."
        )
        return Slide(reason, here, (before.panel(), after.panel(cursor=after.pi.seed(col))))

    def counted(seed: int | None = None) -> Slide:
        reason = (
            "From size 3 on, the added entry is the only seed in a corner: two corners are new, "
            "and the third was a last corner. So no slowest permutation is made in two ways. There "
            "are 2 of size 2, and so $2^{n−1}$ of size $n$."
        )
        one = grown if seed is None else slowest(n, seed)
        here = f"{name(one)} is one of the $2^{n - 1}$ that take {bound:,} rounds."
        return Slide(reason, here, (_Timed(one).panel(),), member=one, another=counted)

    return Argument(recalled, induction, terms, equality, growing, step(counted))


def _bound(n: int) -> int:
    return n * (n - 1) // 2


def _first_columns(pi: Permutation) -> list[int]:
    """For each size, how many entries of a slowest permutation precede its part of that size."""
    starts, low, high = [0] * (pi.n + 1), 1, pi.n
    for size in range(pi.n, 1, -1):
        start = starts[size]
        is_first = pi[start] in (low, high)
        value = pi[start if is_first else start + size - 1]
        low, high, starts[size - 1] = low + (value == low), high - (value == high), start + is_first
    return starts
