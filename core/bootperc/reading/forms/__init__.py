"""The forms that a text can take, and the order in which they are tried.

A form is a function of a `Source`. It returns None for a text that is not its own, and raises
for one that is its own but wrong. Otherwise it returns the reading, or `source.part(...)` to
have the other forms read that part. To add a form, write the function and list it in `FORMS`.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple, TypeAlias

from bootperc.choices import Notation
from bootperc.errors import BootpercError, LimitError, PermutationError
from bootperc.reading import lists
from bootperc.reading.forms import (
    console,
    digits,
    json_object,
    malformed,
    mapping,
    matlab,
    named_cycles,
    one_line,
    picture,
    r_language,
    side_by_side,
    size_line,
    sparse,
    spreadsheet,
    sums_and_inflations,
    two_line,
    typeset,
    zero_one_matrix,
)
from bootperc.reading.result import AmbiguityError, KnownFormError, Reading, Result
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
    zero_one_matrix.form,
    side_by_side.form,
    digits.form,
    # From here on, each token is one number.
    one_line.arrangement,
    two_line.in_digits,
    two_line.in_table,
    two_line.with_short_row,
    one_line.any_numbers,
)


ONE_LINE_FORMS = (side_by_side.form, digits.form, one_line.arrangement, one_line.any_numbers)
"""The forms whose entries stand in order, so that brackets among them can be a bracketing."""


class Recognised(NamedTuple):
    """A reading, with the form that made it and the part of the text that it was made from."""

    reading: Reading
    form: Form
    source: Source

    def noting(self, note: str) -> "Recognised":
        return self._replace(reading=self.reading.noting(note))


def recognise(text: str, notation: Notation, reduce: bool) -> Reading:
    """Return the reading by the first form that takes the text."""
    return identify(text, notation, reduce).reading


def identify(text: str, notation: Notation, reduce: bool) -> Recognised:
    """Read a text, and tell which form took which part of it.

    A list with one member is read as that member. The error for a longer list says what it is.
    """
    source = Source(text, notation, reduce)
    if row := _only_row_of_table(source):
        return row
    try:
        return _one_permutation(source)
    except AmbiguityError:
        raise
    except (PermutationError, LimitError) as error:
        if len(_table_rows(source)) > 1:
            error.args = (lists.SEVERAL,)
            raise
        members = list(islice(listed(source.uncommented, notation) or (), 2))
        error_stands = isinstance(error, KnownFormError | LimitError)
        if len(members) == 1 and not error_stands:
            return _one_permutation(source.part(members[0].text)).noting(members[0].note)
        if len(members) > 1:
            error.args = (f"{error} {lists.IF_SEVERAL}" if error_stands else lists.SEVERAL,)
        raise


def listed(text: str, notation: Notation) -> Iterator[lists.Member] | None:
    """Return the members of a list of permutations, or None if the text is none."""

    def is_permutation(piece: str) -> bool:
        try:
            return bool(bare_permutation(piece) or _one_permutation(Source(piece, notation)))
        except BootpercError as error:
            return isinstance(error, AmbiguityError)

    return lists.members(text, is_permutation)


def _table_rows(source: Source) -> list[tuple[str, str]]:
    """Return the first permutations in a table with a header, each as its text and a note."""
    if "\n" not in source.text.strip():
        return []
    from bootperc.reading.table.one_permutation import headed_rows

    def read_cell(text: str) -> Result:
        try:
            return _one_permutation(source.part(text)).reading
        except BootpercError as error:
            return error

    return headed_rows(source.text, read_cell, source.reduce)


def _only_row_of_table(source: Source) -> Recognised | None:
    """Read a table with a header and one permutation, whose other cells are then no entries."""
    rows = _table_rows(source)
    if len(rows) != 1:
        return None
    text, note = rows[0]
    return _one_permutation(source.part(text)).noting(note)


def _one_permutation(source: Source) -> Recognised:
    sums_and_inflations.check_size(source)
    try:
        return _first_reading(source, FORMS)
    except PermutationError:
        # Last, because 3[21] and its like are bracketings.
        if reading := sums_and_inflations.form(source):
            return Recognised(reading, sums_and_inflations.form, source)
        raise


def _first_reading(source: Source, forms: tuple[Form, ...]) -> Recognised:
    for form in forms:
        if (found := form(source)) is None:
            continue
        if isinstance(found, Reading):
            return Recognised(found, form, source)
        try:
            # A form never sees its own part, so no text can go round for ever.
            return _read_part(found, tuple(other for other in forms if other is not form))
        except PermutationError:
            if found.tentative:
                with suppress(BootpercError):
                    return _first_reading(source, forms[forms.index(form) + 1 :])
            raise
    raise AssertionError("The last form takes every text.")


def _read_part(part: Source, forms: tuple[Form, ...]) -> Recognised:
    recognised = _first_reading(part, forms)
    n = recognised.reading.permutation.n
    if part.size not in (0, n):
        raise PermutationError(f"The text says that n is {part.size:,}, but here n is {n:,}.")
    return recognised.noting(part.note) if part.note else recognised
