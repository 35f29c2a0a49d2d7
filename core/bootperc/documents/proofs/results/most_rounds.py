"""A result that is not in the paper: a permutation of size n takes at most n(n − 1)/2 rounds.

The slides write M_n for that bound, and call a permutation *slowest* if it reaches it. The proof is
by induction, from the round of a new corner; `cell_rounds.py` has the formula and a diagram. It
also shows that a slowest permutation is built by adding one entry at a time at a corner, in one of
two ways each time, so that there are 2^(n − 1) of them.
"""

from collections.abc import Iterable

from bootperc.counting.slowest import slowest
from bootperc.documents.proofs.argument import (
    Argument,
    Slide,
    preparation,
    proof,
    remark,
    step,
    step_with_cases,
)
from bootperc.documents.proofs.cell_rounds import FOUR_TERMS, CellRounds, LastMerge
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.phrases import instead_of_pi, name
from bootperc.documents.proofs.results.fewest_rounds import four_terms_sentence
from bootperc.geometry import Cell
from bootperc.pages.table import Table
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation

_SLOWEST_EXAMPLE = Permutation([3, 2, 4, 1, 5])
_SLOWER_SEEDS = ((1, 2), (1, 6), (2, 4), (2, 7), (3, 1), (4, 8), (6, 1), (8, 8))
"""Eight cells that are no permutation, and fill an 8 × 8 board more slowly than any permutation."""


def argument(pi: Permutation) -> Argument:
    """Bound the rounds of `pi`, and then build a slowest permutation of the same size.

    The induction needs a full permutation with n ≥ 3, so an example stands in for any other.
    """
    shown = pi if pi.n >= 3 and pi.is_full else _SLOWEST_EXAMPLE
    n = shown.n
    rounds = CellRounds(shown)
    last = LastMerge(rounds)
    growth = _Growth(shown if is_slowest(shown) else slowest(n, seed=n))
    return Argument(
        preparation(
            step(lambda: _is_it_slowest(pi, rounds), defines=["slowest"]),
            step(lambda: _its_slow_corners(rounds), defines=["slow corner"]),
        ),
        proof(
            step(lambda: _tiles_fill_as_if_alone(last)),
            step(lambda: _tiles_fill_in_time(last)),
            step(lambda: _last_round_is_at_a_corner(last)),
            step(lambda: _bound_the_first_two_terms(last)),
            step(lambda: _bound_the_other_two_terms(last)),
            step(lambda: _when_the_bound_is_reached(growth.pi), illustrated=True),
            step(lambda: _two_slow_corners(growth.pi)),
            step_with_cases(
                n - 2,
                lambda case: _add_one_entry(growth, size=case + 2),
                few=(1, -1),
                illustrated=True,
            ),
            step(lambda: _count_the_slowest(growth.pi)),
        ),
        remark(step(_only_for_permutations, illustrated=True)),
    )


RESULT = Result(
    label="Not in the paper (B)",
    title="The most rounds",
    question="How many rounds can a permutation take at most?",
    statement=(
        "A permutation of size $n$ takes at most $M_n = {n(n − 1)}/2$ rounds, and exactly "
        "$2^{n−1}$ permutations take that many."
    ),
    stated_as="Result (B)",
    build_argument=argument,
    example="32415",
    also_found_by="slowest",
)


def _most_rounds(n: int) -> int:
    """Return the bound M_n."""
    return n * (n - 1) // 2


def is_slowest(pi: Permutation) -> bool:
    """Return whether a permutation takes as many rounds as any of its size."""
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


def _is_it_slowest(pi: Permutation, rounds: CellRounds) -> Slide:
    """Compare the rounds with the bound, and say so if an example stands in for `pi`."""
    shown = rounds.pi
    verdict = "is slowest" if is_slowest(shown) else "is not slowest"
    here = (
        f"It takes {plural(shown.rounds, 'round')}, and $M_{shown.n} = {_most_rounds(shown.n)}$, "
        f"so it {verdict}."
    )
    if shown is pi:
        here = f"Take π = {name(pi)}. {here}"
    else:
        here = f"{instead_of_pi('is too small' if pi.is_full else 'is not full', shown)} {here}"
    return Slide(here=here, panels=(rounds.panel(),))


def _its_slow_corners(rounds: CellRounds) -> Slide:
    corners = rounds.slow_corners()
    noun = "slow corner is" if len(corners) == 1 else "slow corners are"
    here = f"Here the {noun} {' and '.join(map(str, corners))}."
    return Slide(here=here, panels=(rounds.panel(*corners),))


def _tiles_fill_as_if_alone(last: LastMerge) -> Slide:
    reason = (
        "We use induction on $n$. Sizes 1 and 2 take 0 rounds and 1 round, as claimed, so let "
        "$n ≥ 3$. Fix a merging, and take a cell that lies in a tile and is not a seed. The seeds "
        "of its row and its column lie in that tile, and so do the two neighbours that it waits "
        "for. These two fix its round. So, round by round, the tile fills just as it would alone."
    )
    here = "Here the last merge joins the tiles $X$ and $Y$, whose sizes are $a$ and $b$."
    return Slide(reason, here, last.panels_of_the_tiles())


def _tiles_fill_in_time(last: LastMerge) -> Slide:
    reason = (
        "By induction, a tile of size $a < n$ is therefore complete by round $M_a$, which is at "
        "most $M_{n−1}$. If π is not full, then all its final tiles are like this, and it takes "
        "fewer than $M_n$ rounds. So from now on let π be full, and let its last merge join $X$ "
        "and $Y$."
    )
    here = (
        f"The tile $X$ is complete by round $M_{last.a} = {_most_rounds(last.a)}$, and $Y$ by "
        f"round $M_{last.b} = {_most_rounds(last.b)}$."
    )
    return Slide(reason, here, last.panels_of_the_tiles())


def _last_round_is_at_a_corner(last: LastMerge) -> Slide:
    reason = (
        "A cell that is not a corner has two neighbours in its row, or two in its column. One of "
        "them is further from the seed of that line than the cell is, so by Lemma A1 it is filled "
        "later. So the last round fills only corners. The two that lie in $X$ and $Y$ are filled "
        "by round $M_{n−1}$. It remains to bound $r(z)$ for a new corner $z$."
    )
    here = f"Here $z$ = {last.cells['z']} has the round {last.round_at('z'):,}."
    return Slide(reason, here, last.panels("z"))


def _bound_the_first_two_terms(last: LastMerge) -> Slide:
    reason = (
        f"By Lemma A2, $r(z)$ is the greatest of {FOUR_TERMS}. The cells $u$ and $v$ lie in $X$ "
        "and $Y$. So the first two of these numbers are at most $M_{n−1} + n − 1$, which equals "
        "$M_n$."
    )
    return Slide(reason, four_terms_sentence(last), last.panels("uvxyz"))


def _bound_the_other_two_terms(last: LastMerge) -> Slide:
    reason = (
        "The third number is $r(x) + b$, where $r(x) ≤ M_a$ and $b = n − a$. So it is at most "
        "$M_a + n − a$. When $a$ grows by 1, $M_a$ grows by $a$, and $n − a$ falls by only 1. So "
        "this bound is greatest for $a = n − 1$. There it is $M_{n−1} + 1$, which is less than "
        "$M_n$ since $n ≥ 3$. The fourth number is alike. So π takes at most $M_n$ rounds."
    )
    n = last.a + last.b
    terms = last.four_terms()
    third = terms["x"]
    fourth = terms["y"]
    here = f"Here these two numbers are {third:,} and {fourth:,}, and $M_{n} = {_most_rounds(n)}$."
    return Slide(reason, here, last.panels("xyz"))


def _when_the_bound_is_reached(slowest_one: Permutation) -> Slide:
    reason = (
        "To count the slowest permutations, we ask when $r(z) = M_n$. That is exactly when $u$ or "
        "$v$ has the round $M_{n−1}$. Only a tile of size $n − 1$ can take that long. So one tile "
        "has size $n − 1$, and its entries form a slowest permutation. The other tile is a single "
        "seed, which touches the large tile at a slow corner of that tile."
    )
    last = LastMerge(CellRounds(slowest_one))
    letter = "u" if last.a > last.b else "v"
    here = (
        f"In the slowest permutation {name(slowest_one)}, the cell ${letter}$ has the round "
        f"$M_{slowest_one.n - 1} = {last.round_at(letter)}$."
    )
    return Slide(reason, here, last.panels("uv"))


def _two_slow_corners(slowest_one: Permutation) -> Slide:
    reason = (
        "Both new corners then have the round $M_n$, since they have the same $u$ and $v$. The "
        "other two corners are filled sooner. So a slowest permutation has exactly two slow "
        "corners, which are opposite each other. This is true at size 2 as well."
    )
    rounds = CellRounds(slowest_one)
    corners = rounds.slow_corners()
    here = f"The slow corners of {name(slowest_one)} are {' and '.join(map(str, corners))}."
    return Slide(reason, here, (rounds.panel(*corners),))


def _add_one_entry(growth: _Growth, size: int) -> Slide:
    """Show the stage of this size beside the next one."""
    reason = (
        "Take a slowest permutation, and add a new row and column just outside one of its slow "
        "corners, with a seed where they cross. The old permutation is full, so merge it into one "
        "tile, and the new seed last. Then $u$ or $v$ is that slow corner, so the result is "
        "slowest. Every slowest permutation of size 3 or more is made in this way."
    )
    before = CellRounds(growth.stage(size))
    after = CellRounds(growth.stage(size + 1))
    col = growth.newest_col(size + 1)
    new_seed = after.pi.seed(col)
    here = (
        f"The new seed {new_seed} turns {name(before.pi, beside=size + 1)} into {name(after.pi)}. "
        f"The rounds go up from {before.pi.rounds:,} to {after.pi.rounds:,}."
    )
    # The corner that is used lies on the same sides of the old matrix as the seed does of the new.
    used_corner = Cell(min(new_seed.row, size), min(new_seed.col, size))
    old_tile = max(LastMerge(after).tiles, key=lambda tile: tile.size)
    panels = (before.panel(used_corner), after.panel(old_tile, new_seed))
    return Slide(reason, here, panels)


def _count_the_slowest(member: Permutation) -> Slide:
    """Count the slowest permutations of a size, and show `member` as one of them."""
    reason = (
        "Could a permutation be made twice? The two new corners are not seeds. Nor is the corner "
        "opposite the added seed, for it is the other slow corner of the large tile. So the added "
        "seed is the only seed in a corner, and we can tell how the permutation was made. With "
        "two slow corners to choose from, the count doubles with each size, from 2 at size 2."
    )
    n = member.n
    exponent = n - 1
    here = f"Of the $2^{exponent}$ slowest permutations of size {n:,}, one is {name(member)}."
    rounds = CellRounds(member)
    return Slide(
        reason,
        here,
        panels=(rounds.panel(*rounds.corners()),),
        member=member,
        another=lambda seed: _count_the_slowest(slowest(n, seed)),
    )


def _only_for_permutations() -> Slide:
    reason = (
        "This bound is for permutations only. Other sets of $n$ seeds can be slower. If a board "
        "with $n$ rows may have any number of seeds, the longest time is about ${13n^2}/18$ rounds "
        "(Benevides and Przykucki, 2015)."
    )
    n = len(_SLOWER_SEEDS)
    rounds = _rounds_from_any_seeds(_SLOWER_SEEDS, n)
    here = (
        f"The table gives the round of each cell of one board. Its {n} seeds have the round 0. It "
        f"takes {max(rounds.values())} rounds, although $M_{n} = {_most_rounds(n)}$."
    )
    lines = range(1, n + 1)
    rows = [[rounds[row, col] for col in lines] for row in lines]
    return Slide(reason, here, table=Table(">" * n, rows))


def _rounds_from_any_seeds(seeds: Iterable[tuple[int, int]], n: int) -> dict[tuple[int, int], int]:
    """Return the round of each cell that is filled, by following the rule on a small board.

    The engine cannot do this, since it relies on one seed in each row and each column.
    """
    rounds = dict.fromkeys(seeds, 0)
    cells = [(row, col) for row in range(1, n + 1) for col in range(1, n + 1)]

    def is_mutable(row: int, col: int) -> bool:
        neighbours = [(row - 1, col), (row + 1, col), (row, col - 1), (row, col + 1)]
        filled = [cell for cell in neighbours if cell in rounds]
        return (row, col) not in rounds and len(filled) >= 2

    number = 0
    while mutable := [cell for cell in cells if is_mutable(*cell)]:
        number += 1
        rounds.update(dict.fromkeys(mutable, number))
    return rounds
