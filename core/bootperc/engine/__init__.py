"""The private data structures and algorithms on which the public classes are built.

The engine works on plain numbers and arrays, and imports none of those classes. Rows and columns
count from 1, with row 1 on top, and `values` is always a permutation's entries from left to right.
docs/mathematics.md has the facts that the algorithms rely on.

The state of a run:
    board               which cells are ones, and which are mutable
    changes             what a mutation, a merge or the whole percolation does to a board
    rounds *            what one round does to a board
    step_log            the recorded steps of a run
    log_segments        the forms in which that log stores them
    guided_path         the run that fills one merge after another, and any point on it

Merges:
    merge_order         the order in which left, right and sweep merging make their merges
    resumed_sweep *     the rest of a sweep, after merges that were chosen by hand
    forest              the trees that result from such an order, as flat arrays
    wide_forest *       the same arrays, built faster for large n
    chains              the number of trees that a permutation has
    final_bracketings   the three final bracketings as text, without a forest

Rounds, without simulating them:
    corners             the rounds of the corners of each tile
    clock *             the round of any cell, and the board after any round
    fronts *            the clock's constraints on growth in each direction
    pause *             lets the clock go on from any board

Others:
    entries             checks the values that are given for a permutation
    array_tools *       general algorithms on NumPy arrays

Start with board, merge_order and forest, on which most of the others rest. The modules marked *
need NumPy, which is slow to load, so the rest of the library imports them only on first use.
"""
