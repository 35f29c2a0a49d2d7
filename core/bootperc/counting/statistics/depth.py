"""Counts the full permutations by the depth of their tree under left merging.

Under left merging, a rising root has any full permutation as its left child. Its right child is a
single entry or has a falling root (Lemma 2.24 of arXiv:2508.02030). Taking complements shows that
there are as many falling roots as rising ones, at each depth.

So let the series R_d count, by size, the trees with a rising root and a depth of at most d. With t
for a single entry, the two children give

    R_d = (t + 2 · R_(d−1)) · (t + R_(d−1)),    R_0 = 0.

For example, R_1 = t² and R_2 = t² + 3t³ + 2t⁴. So 2 · 2 full permutations of size 4 have depth 2.
"""

from bootperc.counting.series import series_product
from bootperc.limits import Progress
from bootperc.permutation import Permutation, unchecked_permutation


def full_counts(n: int, progress: Progress) -> list[dict[int, int]]:
    """Return, for each size from 1 to n, how many full permutations have each depth.

    >>> from bootperc.limits import no_progress
    >>> full_counts(4, no_progress)
    [{0: 1}, {1: 2}, {2: 6}, {2: 4, 3: 18}]
    """
    larger_sizes: list[dict[int, int]] = [{} for _ in range(2, n + 1)]
    # The coefficients of R at the depth before, from that of t² up.
    shallower = [0] * (n - 1)
    for depth in range(1, n):
        progress(depth / n)
        # The children's series start at t¹, with the single entry, so their product starts at t².
        left_children = [1, *(2 * count for count in shallower)]
        right_children = [1, *shallower]
        within_depth = series_product(left_children, right_children, n - 1)

        for table, before, now in zip(larger_sizes, shallower, within_depth, strict=True):
            if now > before:
                table[depth] = 2 * (now - before)
        shallower = within_depth
    return [{0: 1}, *larger_sizes]


def full_example(size: int, depth: int, /) -> Permutation:
    """Return a full indecomposable permutation of this size and depth. There must be one.

    Its root falls. The left child is one level less deep, and the right as shallow as can be.
    """
    if size == 1:
        return unchecked_permutation((1,))
    # The left child needs `depth` entries to be one level less deep. It also gets at least half,
    # so that the right child is never the deeper one.
    left_size = max(depth, (size + 1) // 2)
    right_size = size - left_size
    least_right_depth = (right_size - 1).bit_length()  # log₂ of its size, rounded up

    # This recurses at most 300 deep, which is the largest exact n.
    left = full_example(left_size, depth - 1)
    # The right child must not fall as the root does, or left merging would group it differently.
    right = full_example(right_size, least_right_depth).complement()
    return left.skew_sum(right)
