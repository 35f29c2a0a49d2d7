"""The values in order, on one line or wrapped over several."""

from bootperc.reading import to_permutation, tokens
from bootperc.reading.forms.decorators import from_entries
from bootperc.reading.result import Reading
from bootperc.reading.source import Source


@from_entries
def arrangement(source: Source) -> Reading | None:
    """Each of 1 to n, or of 0 to n − 1, once. The layout then does not matter."""
    if not to_permutation.is_arrangement(source.values):
        return None
    return to_permutation.one_line(source.values, source.reduce)


@from_entries
def any_numbers(source: Source) -> Reading:
    """Whatever is left: it is reduced, or refused for its first fault."""
    return to_permutation.one_line(source.values, source.reduce, tokens.placer(source.body.text))
