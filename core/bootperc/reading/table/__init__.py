"""Reads tables in which each row holds a permutation, in one cell or with an entry to a cell.

1. `rows` cuts lines into cells.
2. `header` tells the header from the rows among the first lines, which makes a `FirstRows`.
3. `layout` decides from those rows where the permutations are.
4. `detection` tries each separator, and decides whether the text is a table at all.

`reading/batch.py` then reads the whole file by that layout. `one_permutation` serves the reader of
a single permutation, and `reading/table_cells.py` has what both readers know about cells.
"""
