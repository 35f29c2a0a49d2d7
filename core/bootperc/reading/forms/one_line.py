"""Reads one-line notation: the values in order, on one line or wrapped over several.

There are two functions, because they have different places in the list `FORMS`. `arrangement` comes
before two-line notation, and `any_numbers` is the last resort. Their decorator adds the reader's
notes, and the fixed points that SymPy's `size=n` asks for.
"""

from bootperc.reading import to_permutation, tokens
from bootperc.reading.forms.body_notes import reads_entries
from bootperc.reading.result import Reading
from bootperc.reading.source import Source


@reads_entries
def arrangement(source: Source) -> Reading | None:
    r"""Read numbers that are 1 to n, or 0 to n − 1, once each. Their layout then does not matter.

    >>> arrangement(Source("2, 3;\n1")).permutation
    Permutation([2, 3, 1])
    """
    if not to_permutation.is_arrangement(source.values):
        return None
    return to_permutation.from_one_line(source.values, source.reduce)


@reads_entries
def any_numbers(source: Source) -> Reading:
    """Take the numbers that no other form took: reduce them, or refuse them for their first fault.

    >>> any_numbers(Source("2 7 5", reduce=True)).permutation
    Permutation([1, 3, 2])
    """
    name_place = tokens.place_namer(source.body.text)
    return to_permutation.from_one_line(source.values, source.reduce, name_place)
