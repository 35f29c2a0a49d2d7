"""The values in order, on one line or wrapped over several."""

from collections.abc import Sequence

from bootperc.errors import PermutationError
from bootperc.reading import to_permutation, tokens
from bootperc.reading.forms.decorators import from_entries
from bootperc.reading.integers import integers
from bootperc.reading.result import Reading
from bootperc.reading.source import Source

_SEVERAL = "There are several permutations here. Give one, or use bootperc analyze --batch."


@from_entries
def arrangement(source: Source) -> Reading | None:
    """Each of 1 to n, or of 0 to n − 1, once. The layout then does not matter."""
    if not to_permutation.is_arrangement(source.values):
        return None
    return to_permutation.one_line(source.values, source.reduce)


def several(source: Source) -> None:
    """Refuse rows that are a permutation each."""
    values, rows = source.values, source.rows
    reducible = source.reduce and len(set(values)) == len(values)
    if len(rows) > 1 and not reducible and all(map(_is_permutation, rows[:2])):
        raise PermutationError(_SEVERAL)


@from_entries
def any_numbers(source: Source) -> Reading:
    """Whatever is left: it is reduced, or refused for its first fault."""
    return to_permutation.one_line(source.values, source.reduce, tokens.placer(source.body.text))


def _is_permutation(row: Sequence[str]) -> bool:
    entries = list(row[0]) if len(row) == 1 and row[0].isdigit() else row
    return len(entries) > 1 and to_permutation.is_arrangement(integers(entries, str))
