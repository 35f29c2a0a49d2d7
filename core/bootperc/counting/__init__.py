"""Counts, samples and lists whole classes of permutations.

- `counts` has the fastest formula for each class, and `kings` the other formulas for a_n.
- `series` expands the paper's generating functions.
- `census` counts by running every permutation, which checks the formulas.
- `sampling` and `slowest` draw random members, and `listing` lists members in order.
- `statistics` counts the members by the value of a statistic, such as their number of rounds.
- `integers` has the big-number arithmetic that the others share.

The symbols are those of arXiv:2508.02030 and docs/mathematics.md:

    p_n       the full permutations of size n; their series is B(t)
    q_n       the full indecomposable ones
    I_n       the indecomposable ones
    a_n       the no-growth ones, which are the solutions of the n-kings problem; A(t)
    T(n, m)   the permutations of size n that end as m tiles
"""
