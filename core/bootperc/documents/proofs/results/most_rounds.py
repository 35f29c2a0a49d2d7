"""A result that is not in the paper: a permutation of size n takes at most n(n − 1)/2 rounds.

The slides write M_n for that bound, and call a permutation *slowest* if it reaches it. The proof is
by induction, from the round of a new corner; `cell_rounds.py` has the formula and a diagram. It
also shows that a slowest permutation is built by adding one entry at a time at a corner, in one of
two ways each time, so that there are 2^(n − 1) of them.
"""

from bootperc.counting.slowest import slowest
from bootperc.documents.proofs.argument import Argument, Slide, step, step_with_cases
from bootperc.documents.proofs.cell_rounds import NEW_CORNER_FORMULA, CellRounds, LastMerge
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.phrases import name
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation

_SLOWEST_EXAMPLE = Permutation([3, 2, 4, 1, 5])


def argument(pi: Permutation) -> Argument:
    """Bound the rounds of `pi`, and then build a slowest permutation of the same size.

    The induction needs a full permutation with n ≥ 3, so an example stands in for any other.
    """
    shown = pi if pi.n >= 3 and pi.is_full else _SLOWEST_EXAMPLE
    n = shown.n
    rounds = CellRounds(shown)
    last = LastMerge(rounds)
    growth = _Growth(shown if _is_slowest(shown) else slowest(n, seed=n))
    return Argument(
        step(lambda: _recall_the_formula(pi, rounds, last)),
        step(lambda: _tiles_fill_in_time(rounds, last)),
        step(lambda: _bound_each_term(rounds, last)),
        step(lambda: _when_the_bound_is_reached(rounds, last)),
        step_with_cases(n - 2, lambda case: _add_one_entry(growth, size=case + 2)),
        step(lambda: _count_the_slowest(growth.pi)),
    )


RESULT = Result(
    label="Not in the paper (B)",
    title="The most rounds",
    statement=(
        "A permutation of size $n$ takes at most ${n(n − 1)}/2$ rounds, and exactly $2^{n−1}$ "
        "permutations take that many."
    ),
    build_argument=argument,
    example="32415",
    also_found_by="slowest",
)


def _most_rounds(n: int) -> int:
    """Return the bound M_n."""
    return n * (n - 1) // 2


def _is_slowest(pi: Permutation) -> bool:
    return pi.rounds == _most_rounds(pi.n)


class _Growth:
    """The stages by which a slowest permutation is built, one entry at a time.

    Each stage is a stretch of its entries. The next smaller stage is found by taking off the first
    entry if that is the lowest or the highest, and otherwise the last entry. So 32415 comes from
    3241, which comes from 324, which comes from 32.

    >>> growth = _Growth(Permutation([3, 2, 4, 1, 5]))
    >>> [str(growth.stage(size)) for size in (2, 3, 4, 5)]
    ['21', '213', '3241', '32415']
    """

    def __init__(self, pi: Permutation) -> None:
        self.pi = pi
        # The stage of each size starts at index `_starts[size]` of pi.
        self._starts = [0] * (pi.n + 1)
        # The current stage starts at index `start`, and holds the numbers `lowest` to `highest`.
        start = 0
        lowest = 1
        highest = pi.n
        values = pi.values
        for size in range(pi.n, 1, -1):
            if values[start] in (lowest, highest):
                removed = values[start]
                start += 1
            else:
                removed = values[start + size - 1]
            if removed == lowest:
                lowest += 1
            else:
                highest -= 1
            self._starts[size - 1] = start

    def stage(self, size: int) -> Permutation:
        """Return the reduced form of the stage of this size."""
        start = self._starts[size]
        return Permutation.reduced(self.pi[start : start + size])

    def newest_col(self, size: int) -> int:
        """Return the column, within the stage of this size, of the entry that was added last."""
        was_added_on_left = self._starts[size] < self._starts[size - 1]
        return 1 if was_added_on_left else size


def _recall_the_formula(pi: Permutation, rounds: CellRounds, last: LastMerge) -> Slide:
    """Show c, A and B, and say so if an example stands in for the reader's permutation `pi`."""
    reason = (
        "By result (A), a full π fills a corner last, and a new corner has this round. The "
        "last merge joins tiles of sizes $a$ and $b$, $c$ is the later round of their corners "
        "that touch, and $A$ and $B$ are rounds of another corner of each."
    )
    here = (
        f"Here $c = {last.touching_round}$, $A = {last.left_end_round}$ and "
        f"$B = {last.right_end_round}$."
    )
    is_on_example = rounds.pi is not pi
    if is_on_example:
        problem = "too small" if pi.is_full else "not full"
        here = f"π is {problem}, so we take {rounds.pi}. {here}"
    panel = rounds.panel(*last.touching_corners, *last.far_ends)
    return Slide(reason, here, (panel,), NEW_CORNER_FORMULA)


def _tiles_fill_in_time(rounds: CellRounds, last: LastMerge) -> Slide:
    reason = (
        "Write $M_n$ for ${n(n − 1)}/2$. Sizes 1 and 2 take $M_n$ rounds; for $n ≥ 3$ use "
        "induction. A cell of a tile waits only for cells towards its seeds, so a tile fills "
        "as it would alone: by round $M_{n−1}$. That also settles a π that is not full."
    )
    smaller_n = rounds.pi.n - 1
    here = f"Both tiles are complete by round $M_{smaller_n} = {_most_rounds(smaller_n)}$."
    return Slide(reason, here, (rounds.panel(*last.tiles),))


def _bound_each_term(rounds: CellRounds, last: LastMerge) -> Slide:
    reason = (
        "So the first term is at most $M_{n−1} + n − 1 = M_n$. The second is at most ${a(a − "
        "1)}/2 + n − a$, which is greatest at $a = n − 1$, and there less than $M_n$; so is "
        "the third."
    )
    n = rounds.pi.n
    here = (
        f"Cell {last.upper_corner} has round {last.worked_formula()}, and "
        f"$M_{n} = {_most_rounds(n)}$."
    )
    return Slide(reason, here, (rounds.panel(cursor=last.upper_corner),), NEW_CORNER_FORMULA)


def _when_the_bound_is_reached(rounds: CellRounds, last: LastMerge) -> Slide:
    reason = (
        "Call π *slowest* if it takes $M_n$ rounds. That happens just when $c = M_{n−1}$: when "
        "one tile is slowest of size $n − 1$, and one entry touches it at a corner of that "
        "round. Then both new corners have round $M_n$; the other two lie in the tiles, so "
        "come sooner."
    )
    pi = rounds.pi
    verdict = "is slowest" if _is_slowest(pi) else "is not slowest"
    here = f"{name(pi)} takes {plural(pi.rounds, 'round')}, so it {verdict}."
    return Slide(reason, here, (rounds.panel(*last.touching_corners),))


def _add_one_entry(growth: _Growth, size: int) -> Slide:
    """Show the stage of this size beside the next one."""
    reason = (
        "So a slowest permutation of size 2 or more has two last corners, opposite each other. "
        "An entry that is added at either gives a slowest one of the next size. We grow one."
    )
    before = growth.stage(size)
    after = growth.stage(size + 1)
    col = growth.newest_col(size + 1)
    here = (
        f"The entry in column {col:,} of {name(after)} adds {size:,} rounds to "
        f"{before.rounds:,}, which makes {after.rounds:,}."
    )
    panels = (CellRounds(before).panel(), CellRounds(after).panel(cursor=after.seed(col)))
    return Slide(reason, here, panels)


def _count_the_slowest(member: Permutation) -> Slide:
    """Count the slowest permutations of a size, and show `member` as one of them."""
    reason = (
        "From size 3 on, the added entry is the only seed in a corner: two corners are new, "
        "and the third was a last corner. So no slowest permutation is made in two ways. There "
        "are 2 of size 2, and so $2^{n−1}$ of size $n$."
    )
    n = member.n
    exponent = n - 1
    here = f"{name(member)} is one of the $2^{exponent}$ that take {_most_rounds(n):,} rounds."
    return Slide(
        reason,
        here,
        panels=(CellRounds(member).panel(),),
        member=member,
        another=lambda seed: _count_the_slowest(slowest(n, seed)),
    )
