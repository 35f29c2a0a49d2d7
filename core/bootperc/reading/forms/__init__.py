r"""Tries each form that a text can take, in order, until one reads it.

A form is a way of writing a permutation, such as cycles or R's output. It is recognised by a
function, also called a form, which is given a `Source` and does one of four things:

- It returns None, if the text is not in its form. The next form is then tried.
- It raises, if the text is in its form but has a fault.
- It returns the `Reading`.
- It returns `source.part(...)`: the part of the text that matters, for the other forms to read.

So for a console's transcript, one form picks out the last answer, a second removes R's [1] from it,
and a third reads the numbers:

>>> recognise("> rev(p)\n[1] 2 3 1", Notation.AUTO, reduce=False)
Reading(permutation=Permutation([2, 3, 1]), notes=('Read the last answer.',))

Before you add a form, see whether an existing one can be widened to read the new text. If not,
write the function and list it in `FORMS`, before any form that would misread its texts. Add it to
`ONE_LINE_FORMS` too if its texts give only the values π(1), π(2), …, from left to right. Give an
example in docs/input.md.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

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
from bootperc.reading.result import AmbiguityError, KnownFormError, Reading, ReadingOrError
from bootperc.reading.shortcut import bare_permutation
from bootperc.reading.source import Source

if TYPE_CHECKING:
    from bootperc.reading.table.one_permutation import PermutationText

Form: TypeAlias = Callable[[Source], Reading | Source | None]

FORMS: tuple[Form, ...] = (
    # Forms with a syntax of their own come first, since `source.body` may refuse their texts.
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
    typeset.row_matrices,
    typeset.in_symmetric_group,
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
"""The forms, in the order in which they are tried. Sums and inflations are tried if these fail."""

ONE_LINE_FORMS = (side_by_side.form, digits.form, one_line.arrangement, one_line.any_numbers)
"""The forms whose texts, under `Notation.ONE_LINE`, hold only the values π(1), π(2), ….

The values stand from left to right, so brackets among them can be a bracketing.
"""


class Recognised(NamedTuple):
    """A reading, with the form that made it and the part of the text that it was made from."""

    reading: Reading
    form: Form
    source: Source

    def noting(self, note: str) -> Recognised:
        """Return a copy whose reading has one more note, in front."""
        return Recognised(self.reading.noting(note), self.form, self.source)


def recognise(text: str, notation: Notation, reduce: bool) -> Reading:
    """Return the reading by the first form that takes the text.

    `reader.read` comes here only for a text that `shortcut.bare_permutation` does not take.
    """
    return identify(text, notation, reduce).reading


def identify(text: str, notation: Notation, reduce: bool) -> Recognised:
    """Read a text, and tell which form took which part of it.

    A table with one row, or a list with one member, is read as that permutation. For a longer table
    or list, the error says that there are several.
    """
    source = Source(text, notation, reduce)
    # A table comes first, or the other cells of its row could be taken for entries.
    table_rows = _permutations_in_table(source)
    if len(table_rows) == 1:
        row = table_rows[0]
        return _read_one_permutation(source.part(row.text)).noting(row.note)
    try:
        return _read_one_permutation(source)
    except AmbiguityError:
        raise
    except (PermutationError, LimitError) as error:
        # The error keeps its class, and only its message is changed.
        if len(table_rows) > 1:
            error.args = (lists.SEVERAL_PERMUTATIONS,)
            raise
        members = _first_two_members(source)
        keeps_its_message = isinstance(error, KnownFormError | LimitError)
        if len(members) == 1 and not keeps_its_message:
            member = members[0]
            return _read_one_permutation(source.part(member.text)).noting(member.note)
        if len(members) > 1 and keeps_its_message:
            error.args = (f"{error} {lists.BATCH_HINT}",)
        elif len(members) > 1:
            error.args = (lists.SEVERAL_PERMUTATIONS,)
        raise


def list_members(text: str, notation: Notation) -> Iterator[lists.Member] | None:
    """Return the members of a list of permutations, or None if the text is not one."""

    def is_permutation(piece: str) -> bool:
        if bare_permutation(piece):
            return True
        try:
            _read_one_permutation(Source(piece, notation))
        except AmbiguityError:
            return True  # it is a permutation either way
        except BootpercError:
            return False
        return True

    return lists.members(text, is_permutation)


def _first_two_members(source: Source) -> list[lists.Member]:
    members = list_members(source.uncommented, source.notation)
    if members is None:
        return []
    return list(islice(members, 2))


def _permutations_in_table(source: Source) -> list[PermutationText]:
    """Return the first few permutations, if the text is a table with a header and one to a row."""
    if "\n" not in source.text.strip():
        return []
    from bootperc.reading.table.one_permutation import permutations_under_header

    def read_cell(text: str) -> ReadingOrError:
        try:
            return _read_one_permutation(source.part(text)).reading
        except BootpercError as error:
            return error

    return permutations_under_header(source.text, read_cell, source.reduce)


def _read_one_permutation(source: Source) -> Recognised:
    """Try every form on a text, without checking whether it is a table or a list."""
    sums_and_inflations.check_size(source)
    try:
        return _try_forms(source, FORMS)
    except PermutationError:
        # Inflations come last, because a bracketing such as 3[21] looks like one.
        reading = sums_and_inflations.form(source)
        if reading is None:
            raise
        return Recognised(reading, sums_and_inflations.form, source)


def _try_forms(source: Source, forms: tuple[Form, ...]) -> Recognised:
    """Read a text by the first of these forms that takes it."""
    for form in forms:
        outcome = form(source)
        if outcome is None:
            continue
        if isinstance(outcome, Reading):
            return Recognised(outcome, form, source)
        part = outcome
        # A form never sees its own part, so no text can go round for ever.
        other_forms = tuple(other for other in forms if other is not form)
        try:
            return _read_part(part, other_forms)
        except PermutationError:
            if part.is_tentative:
                later_forms = forms[forms.index(form) + 1 :]
                with suppress(BootpercError):  # if they fail too, the part's error is raised
                    return _try_forms(source, later_forms)
            raise
    raise AssertionError("The last form takes every text.")


def _read_part(part: Source, forms: tuple[Form, ...]) -> Recognised:
    """Read a part of a text, check it against any size that the rest stated, and add its note."""
    recognised = _try_forms(part, forms)
    n = recognised.reading.permutation.n
    if part.stated_size and part.stated_size != n:
        raise PermutationError(
            f"The text says that n is {part.stated_size:,}, but here n is {n:,}."
        )
    return recognised.noting(part.note) if part.note else recognised
