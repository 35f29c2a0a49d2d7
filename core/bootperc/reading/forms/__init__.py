"""The forms that a text can take, and the order in which they are tried.

A form is a function of a `Source`. It returns None for a text that is not its own, and raises
for one that is its own but wrong. Otherwise it returns the reading, or `source.part(...)` to
have the other forms read that part. To add a form, write the function and list it in `FORMS`.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice
from typing import TypeAlias

from bootperc.choices import Notation
from bootperc.errors import BootpercError, LimitError, PermutationError
from bootperc.reading import lists
from bootperc.reading.forms import (
    console,
    digits,
    inflation,
    json_object,
    malformed,
    mapping,
    matlab,
    matrix,
    named_cycles,
    one_line,
    picture,
    r_language,
    side_by_side,
    size_line,
    sparse,
    spreadsheet,
    two_line,
    typeset,
)
from bootperc.reading.result import AmbiguityError, KnownFormError, Reading
from bootperc.reading.shortcut import bare_permutation
from bootperc.reading.source import Source

Form: TypeAlias = Callable[[Source], Reading | Source | None]

FORMS: tuple[Form, ...] = (
    # Forms with a syntax of their own come before anything asks for the body.
    json_object.form,
    picture.form,
    console.broken_number,
    console.transcript,
    console.numbered_result,
    sparse.form,
    r_language.vector,
    r_language.matrix,
    r_language.code,
    matlab.form,
    typeset.wikipedia,
    typeset.in_symmetric_group,
    typeset.row_matrices,
    mapping.form,
    spreadsheet.markdown,
    spreadsheet.worded_entry,
    spreadsheet.odd_columns,
    malformed.form,
    # From here on, the body has a digit and its brackets match.
    named_cycles.form,
    size_line.form,
    matrix.form,
    side_by_side.form,
    digits.form,
    # From here on, each token is one number.
    one_line.arrangement,
    two_line.in_digits,
    two_line.in_table,
    two_line.with_short_row,
    one_line.any_numbers,
)


def recognise(text: str, notation: Notation, reduce: bool) -> Reading:
    """The reading by the first form that takes the text."""
    source = Source(text, notation, reduce)
    try:
        return _one(source)
    except AmbiguityError:
        raise
    except (PermutationError, LimitError) as error:
        first = list(islice(listed(source.uncommented, notation) or (), 2))
        stands = isinstance(error, KnownFormError | LimitError)
        if len(first) == 1 and not stands:
            return _one(source.part(first[0].text)).noting(first[0].note)
        if len(first) > 1:
            error.args = (f"{error} {lists.IF_SEVERAL}" if stands else lists.SEVERAL,)
        raise


def listed(text: str, notation: Notation) -> Iterator[lists.Member] | None:
    """The members of a list of permutations, or None if the text is none."""

    def is_permutation(piece: str) -> bool:
        try:
            return bool(bare_permutation(piece) or _one(Source(piece, notation)))
        except BootpercError as error:
            return isinstance(error, AmbiguityError)

    return lists.members(text, is_permutation)


def _one(source: Source) -> Reading:
    inflation.check_size(source)
    try:
        return _first_reading(source, FORMS)
    except PermutationError:
        # Last, because 3[21] and its like are bracketings.
        if reading := inflation.form(source):
            return reading
        raise


def _first_reading(source: Source, forms: tuple[Form, ...]) -> Reading:
    for form in forms:
        if (found := form(source)) is None:
            continue
        if isinstance(found, Reading):
            return found
        try:
            # A form never sees its own part, so no text can go round for ever.
            return _read_part(found, tuple(other for other in forms if other is not form))
        except PermutationError:
            if found.tentative:
                with suppress(BootpercError):
                    return _first_reading(source, forms[forms.index(form) + 1 :])
            raise
    raise AssertionError("The last form takes every text.")


def _read_part(part: Source, forms: tuple[Form, ...]) -> Reading:
    reading = _first_reading(part, forms)
    if part.size not in (0, n := reading.permutation.n):
        raise PermutationError(f"The text says that n is {part.size:,}, but here n is {n:,}.")
    return reading.noting(part.note) if part.note else reading
