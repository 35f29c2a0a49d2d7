"""Writes the JSON of `analyze`. docs/commands.md explains its keys.

The text is put together by hand. To use `json.dumps`, a small list would have to be built for
each tile, block and component, and at n = 1,000,000 that costs more than all the rest.
tests/tui/cli/test_analyze_reports.py checks that the two ways give the same text.
"""

import json
from collections.abc import Iterator, Sequence
from itertools import accumulate

from bootperc import Permutation, cell_tables, decimal, limits
from bootperc.engine.final_bracketings import bracketings
from bootperc.tiles import lowest_values

_JSON_TRUTH = {False: "false", True: "true"}


def report(permutation: Permutation, cells: bool) -> Iterator[str]:
    """Yield one line of JSON in pieces, so that it is never in memory all at once.

    With `cells` it also has the tables of each cell's round and L(c). If the permutation is too
    large for those, the error comes before any piece.
    """
    tables = cell_tables(permutation) if cells else None
    values = permutation.values
    tiles = permutation.tiles
    component_ends = permutation.component_ends
    n = len(values)
    is_full = len(tiles) == 1
    is_no_growth = len(tiles) == n
    is_indecomposable = len(component_ends) == 1

    # One template for all the entries is quicker than calling `str` on each.
    entries = ("%d, " * n).removesuffix(", ") % values
    components = entries if is_indecomposable else _split_entries(values, component_ends)
    yield (
        f'{{"n": {n}, "permutation": [{entries}], '
        f'"full": {_JSON_TRUTH[is_full]}, '
        f'"no_growth": {_JSON_TRUTH[is_no_growth]}, '
        f'"indecomposable": {_JSON_TRUTH[is_indecomposable]}, '
        f'"components": [[{components}]], '
    )

    if is_full:
        # The only block is the permutation itself, whose text is at hand.
        yield (
            f'"tiles": [{{"row": 1, "col": 1, "size": {n}}}], "condensed": [1], '
            f'"blocks": [[{entries}]], "mutations": {n * n - n}, '
        )
    else:
        yield from _tiles_and_blocks(permutation)

    trees = f'"{decimal(permutation.trees)}"' if n <= limits.TREES else "null"
    yield f'"rounds": {permutation.rounds}, "depth": {permutation.depth}, "trees": {trees}, '

    bracketing_by_algorithm = bracketings(values, tiles.sizes)
    yield f'"bracketing": {{"left": "{next(bracketing_by_algorithm)}", '
    yield f'"right": "{next(bracketing_by_algorithm)}", '
    yield f'"sweep": "{next(bracketing_by_algorithm)}"}}, '

    witness = None if is_full else permutation.witness
    yield f'"witness": {json.dumps(witness._asdict()) if witness else "null"}'
    if tables:
        yield f', "round": {json.dumps(tables.round)}'
        yield f', "least_steps": {json.dumps(tables.least_steps)}'
    yield "}\n"


def _split_entries(values: tuple[int, ...], ends: Sequence[int]) -> str:
    """Write the entries as the inside of a list of lists, which end at these positions.

    For the entries 2, 1, 3 and the ends 2, 3, the text is "2, 1], [3".
    """
    placeholders = ["%d, "] * len(values)
    for end in ends:
        placeholders[end - 1] = "%d], ["
    return "".join(placeholders).removesuffix("], [") % values


def _tiles_and_blocks(permutation: Permutation) -> Iterator[str]:
    """Yield the keys from "tiles" to "mutations", for a permutation that is not full."""
    values = permutation.values
    sizes = permutation.tiles.sizes
    lows = lowest_values(permutation.tiles)
    cols = list(accumulate(sizes[:-1], initial=1))

    # A tile's top row is that of its greatest value, low + size − 1. Value v is in row n + 1 − v.
    n_plus_two = permutation.n + 2
    yield '"tiles": ['
    yield ", ".join(
        [
            f'{{"row": {n_plus_two - low - size}, "col": {col}, "size": {size}}}'
            for low, col, size in zip(lows, cols, sizes, strict=True)
        ]
    )

    blocks = []
    for low, col, size in zip(lows, cols, sizes, strict=True):
        if size == 1:
            blocks.append("1")
        else:
            entries = values[col - 1 : col - 1 + size]
            blocks.append(", ".join([str(value - low + 1) for value in entries]))
    yield f'], "condensed": {json.dumps(permutation.condensed.values)}, '
    yield f'"blocks": [[{"], [".join(blocks)}]], "mutations": {permutation.mutations}, '
