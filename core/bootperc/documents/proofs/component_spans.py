"""Where the components of a permutation lie, for the results of Sections 3 to 5 that show them.

A component is given by its *span*, a pair `(start, stop)` such that its entries are
`pi[start:stop]`. It is then in columns `start + 1` to `stop`, and holds those same numbers.
"""

from itertools import pairwise
from typing import TypeAlias

from bootperc.choices import Algorithm
from bootperc.documents.proofs.phrases import entries_text, name
from bootperc.engine.merge_order import merge_order
from bootperc.geometry import Rectangle
from bootperc.merging import Merging, merging_with_gaps_first
from bootperc.pages.annotations import Brace
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation

ComponentSpan: TypeAlias = tuple[int, int]

_LARGEST_WRITTEN_N = 14
"""The components of a larger permutation are too long to write out in a sentence."""


def component_spans(pi: Permutation) -> list[ComponentSpan]:
    """Return the span of each component, from left to right.

    >>> component_spans(Permutation([2, 1, 3, 5, 4]))
    [(0, 2), (2, 3), (3, 5)]
    """
    return list(pairwise((0, *pi.component_ends)))


def component_square(pi: Permutation, span: ComponentSpan) -> Rectangle:
    """Return the square of the matrix that holds the seeds of the component with this span."""
    start, stop = span
    return Rectangle(top=pi.n + 1 - stop, left=start + 1, bottom=pi.n - start, right=stop)


def component_brace(span: ComponentSpan, label: str) -> Brace:
    """Return a brace under the columns of the component with this span."""
    start, stop = span
    return Brace(start + 1, stop, label)


def components_sentence(pi: Permutation) -> str:
    """Return a sentence that counts the components, and lists them if it is useful and short.

    >>> components_sentence(Permutation([2, 1, 3, 5, 4]))
    'The permutation 21354 has 3 components: 21 | 3 | 54.'
    """
    total = len(pi.component_ends)
    opening = f"The permutation {name(pi)} has {plural(total, 'component')}"
    if total == 1 or pi.n > _LARGEST_WRITTEN_N:
        return f"{opening}."
    components = [entries_text(pi[start:stop], pi.n) for start, stop in component_spans(pi)]
    return f"{opening}: {' | '.join(components)}."


def components_first(pi: Permutation, last_gap: int | None = None) -> Merging:
    """Return a merging of a full permutation that completes each component before it joins any.

    A merge is named by the *gap* that it closes: gap j lies between columns j and j + 1. The
    components are joined from left to right, except that `last_gap` is left to the very end. It
    must lie between two components.
    """
    boundaries = set(pi.component_ends)
    gaps = merge_order(pi.values, Algorithm.LEFT)
    inner_gaps = [gap for gap in gaps if gap not in boundaries]
    boundary_gaps = [gap for gap in gaps if gap in boundaries]
    if last_gap is not None:
        boundary_gaps.remove(last_gap)
        boundary_gaps.append(last_gap)
    return merging_with_gaps_first(Merging(pi), inner_gaps + boundary_gaps)
