"""The JSON of `analyze`, written by hand: a million small lists cost more than all the rest."""

import json
from collections.abc import Iterator
from itertools import accumulate

from bootperc import Permutation, cell_tables, decimal, limits
from bootperc.engine.final_bracketings import bracketings
from bootperc.tiles import lowest_values

_TRUTH = "false", "true"


def report(permutation: Permutation, cells: bool) -> Iterator[str]:
    """One line, in pieces. A refusal comes before the first."""
    tables = cell_tables(permutation) if cells else None
    values, tiles, ends = permutation.values, permutation.tiles, permutation.component_ends
    n, m = len(values), len(tiles)
    listed = components = ("%d, " * n)[:-2] % values
    if len(ends) > 1:
        holders = ["%d, "] * n
        for end in ends:
            holders[end - 1] = "%d], ["
        components = "".join(holders)[:-4] % values
    yield (
        f'{{"n": {n}, "permutation": [{listed}], "full": {_TRUTH[m == 1]}, '
        f'"no_growth": {_TRUTH[m == n]}, "indecomposable": {_TRUTH[len(ends) == 1]}, '
        f'"components": [[{components}]], "tiles": ['
    )
    if m == 1:
        yield (
            f'{{"row": 1, "col": 1, "size": {n}}}], "condensed": [1], "blocks": [[{listed}]], '
            f'"mutations": {n * n - n}'
        )
    else:
        yield from _tiles(permutation)
    texts, witness = bracketings(values, tiles.sizes), permutation.witness if m > 1 else None
    trees = f'"{decimal(permutation.trees)}"' if n <= limits.TREES else "null"
    yield f', "rounds": {permutation.rounds}, "depth": {permutation.depth}, "trees": {trees}'
    yield f', "bracketing": {{"left": "{next(texts)}'
    yield f'", "right": "{next(texts)}'
    yield f'", "sweep": "{next(texts)}'
    yield f'"}}, "witness": {json.dumps(witness._asdict()) if witness else "null"}'
    if tables:
        yield f', "round": {json.dumps(tables.round)}'
        yield f', "least_steps": {json.dumps(tables.least_steps)}'
    yield "}\n"


def _tiles(permutation: Permutation) -> Iterator[str]:
    sizes, lows = permutation.tiles.sizes, lowest_values(permutation.tiles)
    values, top, cols = permutation.values, permutation.n + 2, list(accumulate(sizes, initial=1))
    yield ", ".join(
        [
            f'{{"row": {top - low - size}, "col": {col}, "size": {size}}}'
            for low, col, size in zip(lows, cols, sizes, strict=False)
        ]
    )
    blocks = [
        ", ".join([str(v - low + 1) for v in values[col - 1 : col - 1 + size]]) if size > 1 else "1"
        for low, col, size in zip(lows, cols, sizes, strict=False)
    ]
    yield (
        f'], "condensed": {json.dumps(permutation.condensed.values)}, '
        f'"blocks": [[{"], [".join(blocks)}]], "mutations": {permutation.mutations}'
    )
