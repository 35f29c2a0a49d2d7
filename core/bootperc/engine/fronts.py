"""The four fronts of a clock, each of which says how fast the ones can spread in one direction.

A `Front` holds the constraints on growth to the right, to the left, downwards or upwards. The
clock (clock.py) combines all four to find the round of any cell. So that one class serves every
direction, a front speaks of lines and places:

    front    its lines are    a cell's place on its line is
    right    rows             its column
    left     rows             minus its column
    down     columns          its row
    up       columns          minus its row

Thus every line grows from its seed towards greater places.

A *source* is a cell with a round, together with a band of neighbouring lines that starts with the
source's own. Its constraint is that a cell in the band, at a greater place than the source, cannot
mutate before

    the source's round + the distance from the source (lines plus places).

For example, the right front of 213 has a source of round 1 at line 2 and place 2, whose band is
lines 2 and 3. So place 3 cannot mutate before round 2 on line 2, or before round 3 on line 3:

>>> from bootperc.engine.corners import corner_rounds
>>> forest = Forest([2, 1, 3], gaps=[1, 2], from_right=False)
>>> corners = np.array(corner_rounds(forest, forest.count), np.int64)
>>> right = build_fronts(forest, corners).right
>>> right.earliest_rounds(lines=np.array([2, 3]), places=np.array([3])).tolist()
[[2, 3]]
>>> right.furthest_places(rounds=2)[[2, 3]].tolist()
[3, 2]

Across a band, the distance changes by 1 from each line to the next. Take that slope away, and a
source is one number over a range of lines. Both questions above then become minima over ranges,
which NumPy finds for all sources together.

This module is imported on first use, because NumPy is slow to load.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from bootperc.engine.array_tools import Int64Array, IntArray, least_covering_values
from bootperc.engine.forest import Forest
from bootperc.engine.pause import Pause, PausedLines

FORWARDS = 1
"""Towards greater row or column numbers: down, or to the right."""

BACKWARDS = -1
"""Towards smaller row or column numbers: up, or to the left."""


class Front(NamedTuple):
    """The constraints on how all rows, or all columns, grow in one direction.

    The first two arrays are indexed by line, from 1; their entry 0 is padding. The other five have
    one entry for each source. Pickles depend on the order of the fields.
    """

    seed_places: Int64Array
    """The place of each line's seed."""
    final_places: Int64Array
    """The place at which each line's final tile ends."""
    source_lines: IntArray
    band_directions: IntArray
    """FORWARDS or BACKWARDS: the way in which the band runs from the source's line."""
    band_widths: IntArray
    """The number of lines in the band, the source's own included."""
    source_places: Int64Array
    source_rounds: Int64Array

    def furthest_places(self, rounds: int) -> Int64Array:
        """Return, indexed by line, the furthest place that this front allows after some rounds.

        The line may not really get so far, since the lines that cross it can hold it up too.
        """
        size = len(self.seed_places)
        elapsed = rounds - self.source_rounds
        # After `band_widths + size` rounds, a source lets every line of its band cross the whole
        # board, so it can be left out.
        active = np.flatnonzero(elapsed < self.band_widths + size)
        elapsed = elapsed[active].clip(0)
        source_lines = self.source_lines[active]
        directions = self.band_directions[active]
        widths = self.band_widths[active]
        places = self.source_places[active]

        # A source lets the line that is d lines from it go max(elapsed − d, 0) places past it.
        # So the first few lines of a band are moving, and the rest wait at the source's place.
        moving = np.minimum(elapsed, widths)
        starts, stops = _band_ranges(
            source_lines + directions * moving, directions, widths - moving
        )
        furthest = least_covering_values(size, starts, stops, places)

        lines = np.arange(size, dtype=np.int64)
        source_line_places = places + elapsed
        for band_direction in (FORWARDS, BACKWARDS):
            chosen = np.flatnonzero((directions == band_direction) & (moving > 0))
            starts, stops = _band_ranges(source_lines[chosen], band_direction, moving[chosen])
            # Here d = direction × (line − source line). The term in `line` is the same for all
            # these sources, so it is left out of the minimum and put in afterwards.
            intercepts = source_line_places[chosen] + band_direction * source_lines[chosen]
            least = least_covering_values(size, starts, stops, intercepts)
            np.minimum(furthest, least - band_direction * lines, out=furthest)

        # A line also grows by at most one place a round, and never leaves its final tile.
        unhindered = np.minimum(self.seed_places + rounds, self.final_places)
        return np.minimum(furthest, unhindered)

    def earliest_rounds(self, lines: Int64Array, places: Int64Array) -> Int64Array:
        """Return a table whose entry [i, j] is the earliest round for places[i] on lines[j].

        Both arrays must be in increasing order. The entry is negative if the place is behind the
        line's seed, where this front has no say.
        """
        # A source's constraint can be written as round ≥ place − lead, where
        #     lead = source's place − source's round − direction × (line − source's line).
        # The lead does not depend on the place. So each cell needs only the least lead among the
        # sources that come before it on its line. A seed's lead is its place.
        leads = np.tile(self.seed_places[lines], (len(places), 1))

        # Turn each band into a range of the table's columns, and drop sources that miss the table.
        starts, stops = _band_ranges(self.source_lines, self.band_directions, self.band_widths)
        table_col_of_line = np.searchsorted(lines, np.arange(len(self.seed_places) + 1))
        starts = table_col_of_line[starts]
        stops = table_col_of_line[stops]
        active = np.flatnonzero((starts < stops) & (self.source_places < places[-1]))

        # Enter each source only in the first row of the table that lies past it. The ranges
        # become ranges of the flattened table, so that all its rows are done together.
        table_rows = np.searchsorted(places, self.source_places[active], side="right")
        row_offsets = table_rows * len(lines)
        starts = starts[active] + row_offsets
        stops = stops[active] + row_offsets

        # The term in `line` is left out of the minimum over ranges, and put in afterwards.
        directions = self.band_directions[active]
        intercepts = self.source_places[active] - self.source_rounds[active]
        intercepts += directions * self.source_lines[active]
        for band_direction in (FORWARDS, BACKWARDS):
            chosen = directions == band_direction
            least = least_covering_values(
                leads.size, starts[chosen], stops[chosen], intercepts[chosen]
            )
            np.minimum(leads, least.reshape(leads.shape) - band_direction * lines, out=leads)

        # A running minimum carries each source on to the later rows of the table.
        rounds: Int64Array = places[:, np.newaxis] - np.minimum.accumulate(leads)
        return rounds

    def with_paused_cells(
        self, lines: PausedLines, crossing_lines: PausedLines, direction: int, pause_end: int
    ) -> Front:
        """Return this front with one more source for each paused cell that it grows into.

        For a front of rows, `lines` are the cells' rows and `crossing_lines` their columns; for a
        front of columns it is the other way about. `direction` is the way that this front grows.
        """
        chosen = crossing_lines.directions == direction
        # A source of round `pause_end`, one place before a cell, delays it to `pause_end` + 1.
        places = direction * crossing_lines.numbers[chosen] - 1
        return self._replace(
            source_lines=np.append(self.source_lines, lines.numbers[chosen]),
            band_directions=np.append(self.band_directions, lines.directions[chosen]),
            band_widths=np.append(self.band_widths, lines.remaining[chosen]),
            source_places=np.append(self.source_places, places),
            source_rounds=np.append(self.source_rounds, np.full_like(places, pause_end)),
        )


class Fronts(NamedTuple):
    """The front for each direction of growth."""

    right: Front
    left: Front
    down: Front
    up: Front


def build_fronts(forest: Forest, corners: Int64Array, pause: Pause | None = None) -> Fronts:
    """Return the four fronts of a forest, held up by a pause if there is one.

    `corners` is the result of `corner_rounds` for all the nodes, as an array of four rows.
    """
    nw, ne, sw, se = corners
    # From here on, each array has one entry for each merge.
    top = np.asarray(forest.top)
    left_child = np.array(forest.left[forest.n :], np.int64)
    right_child = np.array(forest.right[forest.n :], np.int64)
    rises = top[left_child] > top[right_child]
    upper = np.where(rises, right_child, left_child)
    lower = np.where(rises, left_child, right_child)
    touch_rounds = np.where(
        rises,
        np.maximum(ne[left_child], sw[right_child]),
        np.maximum(se[left_child], nw[right_child]),
    )

    # A band runs away from the point where the two tiles touch. In a rising merge, that is forwards
    # for the left tile's rows and for the upper tile's columns, and backwards for the other two
    # bands. In a falling merge, all four directions are reversed.
    away = np.where(rises, FORWARDS, BACKWARDS)
    rightwards = _Bands(
        left_child, right_child, away, np.where(rises, se[right_child], ne[right_child])
    )
    leftwards = _Bands(
        right_child, left_child, -away, np.where(rises, nw[left_child], sw[left_child])
    )
    downwards = _Bands(upper, lower, away, np.where(rises, se[left_child], sw[right_child]))
    upwards = _Bands(lower, upper, -away, np.where(rises, nw[right_child], ne[left_child]))

    by_rows, by_cols = _tiles_by_rows_and_by_cols(forest)
    fronts = Fronts(
        right=_build_front(by_rows, FORWARDS, rightwards, touch_rounds),
        left=_build_front(by_rows, BACKWARDS, leftwards, touch_rounds),
        down=_build_front(by_cols, FORWARDS, downwards, touch_rounds),
        up=_build_front(by_cols, BACKWARDS, upwards, touch_rounds),
    )
    if pause is None:
        return fronts
    return Fronts(
        right=fronts.right.with_paused_cells(pause.rows, pause.cols, FORWARDS, pause.end),
        left=fronts.left.with_paused_cells(pause.rows, pause.cols, BACKWARDS, pause.end),
        down=fronts.down.with_paused_cells(pause.cols, pause.rows, FORWARDS, pause.end),
        up=fronts.up.with_paused_cells(pause.cols, pause.rows, BACKWARDS, pause.end),
    )


class _Bands(NamedTuple):
    """For each merge, the band of lines that grows in the direction of one front."""

    tiles: Int64Array
    """The child whose lines these are."""
    other_tiles: Int64Array
    """The other child, which they grow past."""
    directions: Int64Array
    """The way in which the band runs from the point where the two tiles touch."""
    far_rounds: Int64Array
    """The round of the last corner of the other tile that the band's first line passes."""


class _Tiles(NamedTuple):
    """The tile of each node, seen along rows or along columns."""

    n: int
    """The number of entries, which are the first n nodes."""
    lowest_lines: Int64Array
    """The top row if the lines are rows, and the first column if they are columns."""
    lowest_crossing_lines: Int64Array
    """The other of those two."""
    sizes: Int64Array
    roots: Int64Array
    """The nodes of the final tiles, in the order of their lines."""

    def last_places(self, nodes: Int64Array, direction: int) -> Int64Array:
        """Return the greatest place in each of these tiles, for a front with this direction."""
        if direction == FORWARDS:
            return self.lowest_crossing_lines[nodes] + self.sizes[nodes] - 1
        return -self.lowest_crossing_lines[nodes]


def _tiles_by_rows_and_by_cols(forest: Forest) -> tuple[_Tiles, _Tiles]:
    top = np.array(forest.top, np.int64)
    first = np.array(forest.first, np.int64)
    sizes = np.array(forest.size, np.int64)
    roots = np.flatnonzero(np.asarray(forest.parent)[:-1] == forest.count)
    by_rows = _Tiles(forest.n, top, first, sizes, roots[np.argsort(top[roots])])
    by_cols = _Tiles(forest.n, first, top, sizes, roots[np.argsort(first[roots])])
    return by_rows, by_cols


def _build_front(tiles: _Tiles, direction: int, bands: _Bands, touch_rounds: Int64Array) -> Front:
    """Return the front that grows in this direction, with one or two sources for each band.

    `touch_rounds` has, for each merge, the later round of the two corners that touch.
    """
    n = tiles.n
    seed_places = np.zeros(n + 1, np.int64)
    seed_places[tiles.lowest_lines[:n]] = direction * tiles.lowest_crossing_lines[:n]
    final_places = np.zeros(n + 1, np.int64)
    root_places = tiles.last_places(tiles.roots, direction)
    final_places[1:] = np.repeat(root_places, tiles.sizes[tiles.roots])

    # A band's first source is the corner at which its tile touches the other. The band cannot
    # start until both of the touching corners have mutated, so the source takes the later round.
    widths = tiles.sizes[bands.tiles]
    lowest_lines = tiles.lowest_lines[bands.tiles]
    lines = np.where(bands.directions == FORWARDS, lowest_lines, lowest_lines + widths - 1)
    places = tiles.last_places(bands.tiles, direction)

    # The source's own line cannot pass the other tile's far corner until that corner has mutated.
    # This makes a second source, one place short of the corner, unless the first already asks as
    # much. `test_a_corner_that_a_pause_holds_back_delays_the_band_that_passes_it` needs one.
    further = tiles.sizes[bands.other_tiles] - 1
    late = np.flatnonzero(bands.far_rounds > touch_rounds + further)

    # Lines fit in 32 bits, which saves memory. Rounds do not.
    return Front(
        seed_places,
        final_places,
        source_lines=np.append(lines, lines[late]).astype(np.int32),
        band_directions=np.append(bands.directions, bands.directions[late]).astype(np.int32),
        band_widths=np.append(widths, widths[late]).astype(np.int32),
        source_places=np.append(places, places[late] + further[late]),
        source_rounds=np.append(touch_rounds, bands.far_rounds[late]),
    )


def _band_ranges(
    starting_lines: IntArray, directions: IntArray | int, widths: IntArray
) -> tuple[Int64Array, Int64Array]:
    """Return each band as the start and the stop of an increasing range of lines."""
    starts = np.where(directions == FORWARDS, starting_lines, starting_lines + 1 - widths)
    return starts, starts + widths
