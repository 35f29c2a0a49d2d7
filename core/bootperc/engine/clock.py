"""Computes the round in which any cell mutates, and the board after any round, without simulating.

In a round, all mutable cells mutate at once. A run can have n(n − 1)/2 rounds, far too many to take
one by one, so the `Clock` works from the forest of merges instead. It serves jumps to a round
(`Run.seek`) and the overlay that colours the cells by round.

The idea
--------
The ones of each row and each column form an unbroken interval, which grows outwards from its seed.
So a cell has two neighbours that it depends on: the one towards the seed of its row, and the one
towards the seed of its column. It mutates one round after the later of them. Follow that rule
backwards, and the cell's round is the length of the longest path to it from a seed.

Only a few cells on such paths matter, all at or near the corners of tiles (docs/mathematics.md,
"Any cell's round"). We call them *sources*. When two tiles merge, the rows of each tile grow
sideways past the other tile, and its columns grow up or down past it. Call those rows, or those
columns, a *band*. Here the rows of tile A are a band that grows to the right, under tile B:

    . . B B B
    . . B B B
    . . u B f        u and f are corners of B
    A t → s →        t is the corner of A that touches u
    A A → → →

The band's first cell depends on t and u, so the band cannot start until both have mutated. This
makes t a source, which is given the later of those two rounds. That need not be the round in which
t itself mutates: it says only when the growth beyond t can begin. A band does not end with its
merge, but goes on as its lines grow.

The row of the band that is nearest B cannot pass under f until f has mutated, which gives a second
source. It is the cell s, one step before the cell under f, and it is given the round of f. Second
sources are needed when some cells are forbidden to mutate for a while, and so hold f back. That is
called a *pause* (pause.py). In the example below, first sources decide every round.

The invariant is:

    round of a cell = the greatest (round of a source + distance from that source to the cell),

over the sources that have the cell in their band, and strictly beyond them in the direction of
growth. Distance is rows plus columns. A seed counts as a source of round 0 for its own row and
column.

An example
----------
These are the rounds of 213, whose seeds have round 0. A cell is (row, column), with row 1 on top.

    3 2 0
    0 1 2
    1 0 3

The last merge joins the 2 × 2 tile at the bottom left to the seed at the top right. They touch at
the tile's corner (2, 2), which has round 1. That corner is a source for rows 2 and 3 as they grow
to the right. Cell (3, 3) is 2 away from it, so its round is at least 1 + 2. No source asks for
more, so after two rounds row 3 has not yet reached column 3. The seed (1, 3) is the other corner
that touches, so as a source it is given round 1 too. That makes the round of (1, 1) equal to 1 + 2.

Here is the same example in code. `gaps` gives the order of the merges: first across the gap after
column 1, and then across the next.

>>> forest = Forest([2, 1, 3], gaps=[1, 2], from_right=False)
>>> clock = Clock(forest)
>>> clock.table(rows=[1, 2, 3], cols=[1, 2, 3]).tolist()
[[3, 2, 0], [0, 1, 2], [1, 0, 3]]
>>> board = clock.board(rounds=2)
>>> [col for col in (1, 2, 3) if board.has(3, col)]
[1, 2]

How the parts fit
-----------------
The sources are kept in four `Front`s (fronts.py), one for each direction of growth: right, left,
down and up. A front calls the rows or columns that grow in it *lines*, and a position along a line
a *place*. Places increase in the direction of growth, so in the left and up fronts they are negated
column and row numbers. A front answers two questions, and the clock combines the four answers:

- How early could a cell mutate? Its round is the latest of the four answers (`Clock.table`).
- How far could each row, or each column, have grown by a given round? A cell holds a 1 when both
  its row and its column could have reached it (`Clock.board`).

The slow way to the same boards is to apply one `Round` (rounds.py) after another, at O(n) each.
`test_a_jump_equals_stepping_at_every_round_to_seven` holds the two equal.

This module is imported on first use, because NumPy is slow to load.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from bootperc.engine.array_tools import Int64Array
from bootperc.engine.board import Board
from bootperc.engine.corners import corner_rounds
from bootperc.engine.forest import Forest
from bootperc.engine.fronts import BACKWARDS, FORWARDS, Front, build_fronts
from bootperc.engine.pause import Pause
from bootperc.engine.rounds import Round, find_all_mutable

NEVER = -1
"""Stands in a table for the round of a cell that never mutates."""

_CACHED_ROUNDS = 64
"""How many `Round`s a clock remembers. Each takes O(n) memory."""

_ROUNDS_WHEN_STEPPING_BACK = 16
"""How many rounds are worked out together for a user who steps backwards."""

# A clock that version 0.2.0 pickled looks for the class of its fronts under this name.
_Front = Front


class Clock:
    """Tells when the cells of one permutation mutate, in a run that is made only of rounds.

    Every forest of the permutation gives the same rounds; only `merges_after` depends on which is
    used. A `pause` lets the clock go on from a board that other steps have reached: pause.py says
    how.

    Threads may share a clock. It takes no lock, so a cached value is never changed in place.
    """

    def __init__(self, forest: Forest, pause: Pause | None = None) -> None:
        n = forest.n
        # After a pause, a corner that was still empty has a round before which it cannot mutate.
        earliest = pause.earliest_corners() if pause else None
        # One row for each of the four corners, and one column for each node.
        corners = np.array(corner_rounds(forest, forest.count, earliest=earliest), np.int64)

        # The first n nodes are the entries, and the rest are the merges. A tile is all ones as soon
        # as its corners are. `_complete[k]` is the round that fills the first k + 1 merges.
        tile_rounds = corners[:, n:].max(axis=0)
        self._complete = np.maximum.accumulate(tile_rounds)

        self._right, self._left, self._down, self._up = build_fronts(forest, corners, pause)

        # The top row of an entry's tile is the row of its seed, which gives the permutation back.
        seed_rows = np.asarray(forest.top)[:n]
        values = n + 1 - seed_rows
        self._seeds = Board(values.tolist())

        self._last: tuple[int, Board] = (0, self._seeds)
        """The number of rounds for which a board was last worked out, and that board."""
        self._changes: dict[int, Round] = {}
        """What each recent round does to the board, by its number. The oldest entry is first."""

    def merges_after(self, rounds: int) -> int:
        """Return how many of the forest's merges, from the first on, these rounds complete."""
        return int(np.searchsorted(self._complete, rounds, side="right"))

    def table(self, rows: Sequence[int], cols: Sequence[int]) -> Int64Array:
        """Return a table whose entry [i, j] is the round of cell (rows[i], cols[j]), or `NEVER`.

        The rows and the columns count from 1, and must each be in increasing order.
        """
        row_array = np.array(rows, np.int64)
        col_array = np.array(cols, np.int64)

        # Each front is given the lines that grow in it, and then the lines that cross those. Its
        # answer has a row for each crossing line, so those of the right and left are transposed.
        table = self._down.earliest_rounds(col_array, row_array)
        np.maximum(table, _earliest_rounds_backwards(self._up, col_array, row_array), out=table)
        np.maximum(table, self._right.earliest_rounds(row_array, col_array).T, out=table)
        np.maximum(table, _earliest_rounds_backwards(self._left, row_array, col_array).T, out=table)

        # No row grows beyond its final tile. (The left front stores columns negated.)
        last_cols = self._right.final_places[row_array, np.newaxis]
        first_cols = -self._left.final_places[row_array, np.newaxis]
        table[(col_array < first_cols) | (col_array > last_cols)] = NEVER
        return table

    def board(self, rounds: int) -> Board:
        """Return a new board, as it stands after this many rounds, in O(n log n).

        The last of those rounds is cached on the way, since a caller will want to show it.
        """
        cached_rounds, board = self._last  # read once: another thread may replace it
        if cached_rounds != rounds:
            board, _ = self._jump_and_step(max(rounds - 1, 0), rounds)
        return board.copy()

    def round_change(self, number: int, before: Board | None = None) -> Round:
        """Return what the round with this number, counting from 1, does to the board.

        `before` is the board just before that round. Giving it saves working it out.
        """
        change = self._changes.get(number)
        if change is not None:
            return change
        if before is not None:
            return self._cache_round(number, before)

        # A user who steps backwards will want the rounds before this one as well.
        is_stepping_back = number + 1 in self._changes
        steps = _ROUNDS_WHEN_STEPPING_BACK if is_stepping_back else 1
        _, change = self._jump_and_step(max(number - steps, 0), number)
        assert change is not None
        return change

    def _jump_and_step(self, start: int, stop: int) -> tuple[Board, Round | None]:
        """Jump to the board after `start` rounds, and then take and cache single rounds to `stop`.

        Return the board that results, which is cached and must not be changed, and the last round
        that was taken, if any was.
        """
        board = self._compute_board(start)
        change = None
        for number in range(start + 1, stop + 1):
            change = self._cache_round(number, board)
            change.apply(board)
        self._last = (stop, board)
        return board, change

    def _cache_round(self, number: int, before: Board) -> Round:
        """Return the round that follows the board `before`, and cache it under this number."""
        change = Round(before)
        self._changes[number] = change
        oldest_first = list(self._changes)
        for old_number in oldest_first[:-_CACHED_ROUNDS]:
            self._changes.pop(old_number, None)  # another thread may have dropped it already
        return change

    def _compute_board(self, rounds: int) -> Board:
        """Work out the board after this many rounds from the fronts, with no use of the caches."""
        # Column c could have grown from row `top_rows[c]` to row `bottom_rows[c]`.
        top_rows = -self._up.furthest_places(rounds)
        bottom_rows = self._down.furthest_places(rounds)
        last_cols = _find_row_ends(self._right, FORWARDS, rounds, top_rows, bottom_rows)
        first_cols = _find_row_ends(self._left, BACKWARDS, rounds, top_rows, bottom_rows)

        board = self._seeds.copy()
        # These are views, so they write to the board. Both arrays have padding at index 0, and
        # the board has another row of padding at its end.
        np.asarray(board.lo)[1:-1] = first_cols[1:]
        np.asarray(board.hi)[1:-1] = last_cols[1:]
        board.ones += int((last_cols - first_cols).sum())  # the seeds are counted already
        find_all_mutable(board)
        return board


def board_after(forest: Forest, board: Board, rounds: int) -> Board:
    """Return what this many rounds make of a board, however it was reached, in O(n log n)."""
    pause = Pause(forest, board)
    # In the paused run, round `pause.end` shows this very board.
    return Clock(forest, pause).board(pause.end + rounds)


def _earliest_rounds_backwards(
    front: Front, lines: Int64Array, crossing_lines: Int64Array
) -> Int64Array:
    """Call `earliest_rounds` on the left or the up front, with plain row and column numbers.

    Those fronts number their places −n to −1, and want them in increasing order. So the crossing
    lines are negated and reversed, and the answer is reversed back.
    """
    places = -crossing_lines[::-1]
    return front.earliest_rounds(lines, places)[::-1]


def _find_row_ends(
    front: Front, direction: int, rounds: int, top_rows: Int64Array, bottom_rows: Int64Array
) -> Int64Array:
    """Return, indexed by row, the column in which the row's ones end after this many rounds.

    `front` is the right front, with `direction` FORWARDS, or the left one, with BACKWARDS. Column c
    could have grown from row `top_rows[c]` to row `bottom_rows[c]`.

    A row ends somewhere between its seed and the furthest place that the front allows. Its ones
    are unbroken, so bisection finds the end. All rows are bisected together.
    """
    # Invariant: each row has a 1 at the place `filled`, and none at the place `empty`.
    filled = front.seed_places.copy()
    empty = front.furthest_places(rounds) + 1
    rows = np.flatnonzero(filled + 1 < empty)  # those whose end is not known yet
    places = empty[rows] - 1  # the first guess is that the row got as far as it could
    while len(rows):
        cols = direction * places
        has_one = (top_rows[cols] <= rows) & (rows <= bottom_rows[cols])
        filled[rows[has_one]] = places[has_one]
        empty[rows[~has_one]] = places[~has_one]
        rows = rows[filled[rows] + 1 < empty[rows]]
        places = (filled[rows] + empty[rows]) // 2
    return direction * filled
