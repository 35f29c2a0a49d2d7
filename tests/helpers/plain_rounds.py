"""The corner recursion with a plain `Counter`: a check for tests, and a baseline for benchmarks."""

from collections import Counter


def corner_states(n):
    """For each size up to n, the full permutations by the rounds of nw, ne, sw and se."""
    every = [None, Counter({(0, 0, 0, 0): 1})]
    not_rising = every.copy()
    for size in range(2, n + 1):
        rising = Counter()
        for a in range(1, size):
            b = size - a
            for (a_nw, a_ne, a_sw, a_se), left in every[a].items():
                for (b_nw, b_ne, b_sw, b_se), right in not_rising[b].items():
                    near = max(a_ne, b_sw) + size - 1
                    nw, se = max(near, a_nw + b, b_nw + a), max(near, a_se + b, b_se + a)
                    rising[nw, b_ne, a_sw, se] += left * right
        not_rising.append(Counter({(sw, se, nw, ne): k for (nw, ne, sw, se), k in rising.items()}))
        every.append(rising + not_rising[-1])
    return every[1:]
