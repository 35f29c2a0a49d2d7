"""The round of any cell, and the board after any round, with no stepping.

A cell of a block mutates one round after the later of its two neighbours towards the touching
corner. Follow those back, and its round is the greatest, over a few *sources* in each merge below
it, of the source's round plus the distance. Each source holds up the lines of one tile, in one
direction. So both answers are minima over ranges of lines, which whole arrays give at once.

Imported on first use: NumPy is slow to load.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from bootperc.engine.board import Board
from bootperc.engine.corners import corner_rounds
from bootperc.engine.forest import Forest
from bootperc.engine.pause import Axis, Pause
from bootperc.engine.rounds import Round, find_all_mutable

Numbers = NDArray[np.int64]
_Small = NDArray[np.signedinteger[Any]]
NEVER = -1
_FAR = 2**62
_KEPT_ROUNDS, _WALK_BACK = 64, 16


class _Front(NamedTuple):
    """How all rows, or all columns, grow in one direction. Places are negated to grow upwards.

    A source holds up `length` lines, from `near` on in steps of `way`. On them, a place beyond
    `base` waits for round `when` + (place − `base`) + |line − `near`|.
    """

    seeds: Numbers
    edges: Numbers
    """For each line, where its final tile ends."""
    near: _Small
    way: _Small
    length: _Small
    base: Numbers
    when: Numbers

    def paused(self, lines: Axis, places: Axis, sign: int, end: int) -> _Front:
        """Return this front with a source for each paused cell that grows in its direction."""
        own = places.way == sign
        return self._replace(
            near=np.append(self.near, lines.line[own]),
            way=np.append(self.way, lines.way[own]),
            length=np.append(self.length, lines.length[own]),
            base=np.append(self.base, sign * places.line[own] - 1),
            when=np.append(self.when, np.full_like(lines.line[own], end)),
        )

    def reach(self, rounds: int) -> Numbers:
        """How far each line could get in so many rounds, if no crossing line held it up."""
        size = len(self.seeds)
        ahead = rounds - self.when
        held = np.flatnonzero(ahead < self.length + size)
        near, way, length, base = (each[held] for each in self[2:6])
        # The first lines have got past the base, one place less each, and the rest wait at it.
        moving = ahead[held].clip(0)
        tip, moving = base + moving, np.minimum(moving, length)
        lines = np.arange(size, dtype=np.int64)
        found = _least(size, *_span(near + way * moving, way, length - moving), base)
        for slope in (1, -1):
            these = np.flatnonzero((way == slope) & (moving > 0))
            spans = _span(near[these], slope, moving[these])
            sloped = _least(size, *spans, tip[these] + slope * near[these])
            np.minimum(found, sloped - slope * lines, out=found)
        return np.minimum(found, np.minimum(self.edges, self.seeds + rounds))

    def waits(self, lines: Numbers, places: Numbers) -> Numbers:
        """For rising places and lines, the latest round that any source makes each wait for."""
        count, (start, stop) = len(lines), _span(self.near, self.way, self.length)
        ranks = np.searchsorted(lines, np.arange(len(self.seeds) + 1))
        start, stop = ranks[start], ranks[stop]
        met = np.flatnonzero((start < stop) & (self.base < places[-1]))
        offset = count * np.searchsorted(places, self.base[met], side="right")
        start, stop, way = start[met] + offset, stop[met] + offset, self.way[met]
        values = (self.base + self.way * self.near - self.when)[met]
        found = np.tile(self.seeds[lines], (len(places), 1))
        for slope in (1, -1):
            these = way == slope
            sloped = _least(found.size, start[these], stop[these], values[these])
            np.minimum(found, sloped.reshape(found.shape) - slope * lines, out=found)
        waits: Numbers = places[:, None] - np.minimum.accumulate(found)
        return waits


class Clock:
    """Any forest of a permutation gives the same rounds. Threads may share one."""

    def __init__(self, forest: Forest, pause: Pause | None = None) -> None:
        n, names = forest.n, ("top", "first", "size", "left", "right", "parent")
        top, first, size, a, b, parent = (np.array(getattr(forest, x), np.int64) for x in names)
        earliest = pause.earliest_corners() if pause else ()
        corners = np.array(corner_rounds(forest, forest.count, earliest=earliest), np.int64)
        nw, ne, sw, se = corners
        self._complete = np.maximum.accumulate(corners[:, n:].max(axis=0))
        a, b = a[n:], b[n:]
        rises = top[a] > top[b]
        upper, lower, down = np.where(rises, b, a), np.where(rises, a, b), 2 * rises - 1
        touch = np.where(rises, np.maximum(ne[a], sw[b]), np.maximum(se[a], nw[b]))
        roots = np.flatnonzero(parent[:-1] == forest.count)

        def front(
            own: Numbers, other: Numbers, way: Numbers, far: Numbers, axes: Numbers, sign: int
        ) -> _Front:
            """`far` is the round of the other tile's corner where the block's first line ends."""
            line, place = axes
            seeds, edges = np.zeros((2, n + 1), np.int64)
            seeds[line[:n]] = sign * place[:n]
            ordered = roots[np.argsort(line[roots])]
            edges[1:] = np.repeat(
                sign * place[ordered] + (size[ordered] - 1) * (sign > 0), size[ordered]
            )
            near = line[own] + (size[own] - 1) * (way < 0)
            base = sign * place[own] + (size[own] - 1) * (sign > 0)
            last = size[other] - 1
            late = np.flatnonzero(far > touch + last)
            # The touching corner is one source, and the far one another if it is late enough.
            lines = [np.append(x, x[late]).astype(np.int32) for x in (near, way, size[own])]
            bases, whens = np.append(base, (base + last)[late]), np.append(touch, far[late])
            return _Front(seeds, edges, lines[0], lines[1], lines[2], bases, whens)

        rows, cols = np.array([top, first]), np.array([first, top])
        self._right = front(a, b, down, np.where(rises, se[b], ne[b]), rows, 1)
        self._left = front(b, a, -down, np.where(rises, nw[a], sw[a]), rows, -1)
        self._down = front(upper, lower, down, np.where(rises, se[a], sw[b]), cols, 1)
        self._up = front(lower, upper, -down, np.where(rises, nw[b], ne[a]), cols, -1)
        if pause:
            self._right = self._right.paused(pause.rows, pause.cols, 1, pause.end)
            self._left = self._left.paused(pause.rows, pause.cols, -1, pause.end)
            self._down = self._down.paused(pause.cols, pause.rows, 1, pause.end)
            self._up = self._up.paused(pause.cols, pause.rows, -1, pause.end)
        self._seeds = Board((n + 1 - top[:n]).tolist())
        self._last = 0, self._seeds
        self._changes: dict[int, Round] = {}

    def merges_after(self, rounds: int) -> int:
        """The longest prefix of the forest's merges whose tiles are all ones."""
        return int(np.searchsorted(self._complete, rounds, side="right"))

    def table(self, rows: Sequence[int], cols: Sequence[int]) -> Numbers:
        """The rounds where some rising rows and columns cross."""
        ys, xs = np.array(rows, np.int64), np.array(cols, np.int64)
        found = np.maximum(self._down.waits(xs, ys), self._up.waits(xs, -ys[::-1])[::-1])
        np.maximum(found, self._right.waits(ys, xs).T, out=found)
        np.maximum(found, self._left.waits(ys, -xs[::-1])[::-1].T, out=found)
        found[(xs > self._right.edges[ys, None]) | (-xs > self._left.edges[ys, None])] = NEVER
        return found

    def board(self, rounds: int) -> Board:
        """A new board. The round that led to it is then known too."""
        if (last := self._last)[0] != rounds:
            last = self._walked(max(rounds - 1, 0), rounds)[:2]
        return last[1].copy()

    def change(self, number: int, before: Board | None = None) -> Round:
        """A round, counting from 1. It is quick if the board before it is given."""
        if (found := self._changes.get(number)) is None:
            if before is not None:
                return self._noted(number, before)
            # A user who steps back will want the rounds before this one as well.
            start = number - (_WALK_BACK if number + 1 in self._changes else 1)
            found = self._walked(max(start, 0), number)[2]
        assert found
        return found

    def _walked(self, start: int, stop: int) -> tuple[int, Board, Round | None]:
        board, change = self._jumped(start), None
        for number in range(start + 1, stop + 1):
            (change := self._noted(number, board)).apply(board)
        self._last = stop, board
        return stop, board, change

    def _noted(self, number: int, before: Board) -> Round:
        change = self._changes[number] = Round(before)
        for old in list(self._changes)[:-_KEPT_ROUNDS]:
            self._changes.pop(old, None)
        return change

    def _jumped(self, rounds: int) -> Board:
        """A cell holds a 1 when both its row and its column could have got to it."""
        board = self._seeds.copy()
        highest, lowest = -self._up.reach(rounds), self._down.reach(rounds)
        for front, ends, sign in ((self._right, board.hi, 1), (self._left, board.lo, -1)):
            reached, beyond = front.seeds.copy(), front.reach(rounds) + 1
            rows = np.flatnonzero(reached + 1 < beyond)
            tried = beyond[rows] - 1
            while len(rows):
                holds = (highest[sign * tried] <= rows) & (rows <= lowest[sign * tried])
                reached[rows[holds]], beyond[rows[~holds]] = tried[holds], tried[~holds]
                rows = rows[reached[rows] + 1 < beyond[rows]]
                tried = (reached[rows] + beyond[rows]) // 2
            np.asarray(ends)[1:-1] = sign * reached[1:]
            board.ones += int((reached - front.seeds).sum())
        find_all_mutable(board)
        return board


def board_after(forest: Forest, board: Board, rounds: int) -> Board:
    """Return the board that so many rounds make of any board, in O(n log n)."""
    pause = Pause(forest, board)
    return Clock(forest, pause).board(pause.end + rounds)


def _span(near: _Small, way: _Small | int, length: _Small) -> tuple[Numbers, Numbers]:
    start = np.where(np.greater(way, 0), near, near + 1 - length)
    return start, start + length


def _least(size: int, start: Numbers, stop: Numbers, values: Numbers) -> Numbers:
    """At each place, the least value among the ranges that hold it.

    A range is two of a length 2^k. Each length is filled in, and then cut into halves.
    """
    found = np.full(size, _FAR, np.int64)
    powers = (np.frexp(stop - start)[1] - 1).astype(np.int8)
    for power in range(powers.max(initial=-1), -1, -1):
        these, width = np.flatnonzero(powers == power), 1 << power
        if len(these):
            np.minimum.at(found, start[these], values[these])
            np.minimum.at(found, stop[these] - width, values[these])
        if half := width // 2:
            found[half:] = np.minimum(found[half:], found[:-half])
    return found
