"""Writes the table of `analyze --csv`, with one row for each permutation."""

from bootperc import Permutation, decimal, limits
from bootperc.engine.final_bracketings import bracketings

HEADER = (
    "permutation,n,full,no_growth,indecomposable,tiles,components,mutations,rounds,depth,trees,"
    "bracketing\n"
)


def csv_row(permutation: Permutation) -> str:
    """Return a permutation's row, with its line ending.

    The permutation is written as a list, because a spreadsheet takes 3 1 2 for a date and 312 for
    a number. The bracketing is that of left merging. No field can hold a quote, so none is escaped.
    """
    tiles = permutation.tiles
    has_trees = permutation.n <= limits.TREES
    left_bracketing = next(bracketings(permutation.values, tiles.sizes))  # the others are not made
    cells = (
        f'"{list(permutation.values)}"',
        permutation.n,
        _truth(len(tiles) == 1),
        _truth(permutation.is_no_growth),
        _truth(permutation.is_indecomposable),
        len(tiles),
        len(permutation.component_ends),
        permutation.mutations,
        permutation.rounds,
        permutation.depth,
        decimal(permutation.trees) if has_trees else "",
        f'"{left_bracketing}"',
    )
    return ",".join(map(str, cells)) + "\n"


def _truth(value: bool) -> str:
    return "true" if value else "false"
