"""The forms that a text can take, and the order in which they are tried.

A form is a function of a `Source`. It returns None for a text that is not its own, and raises
for one that is its own but wrong. Otherwise it returns the reading, or `source.part(...)` to
have the other forms read that part. To add a form, write the function and list it in `FORMS`.
"""

from collections.abc import Callable
from typing import TypeAlias

from bootperc.choices import Notation
from bootperc.reading.forms import (
    digits,
    json_object,
    malformed,
    matrix,
    named_cycles,
    one_line,
    picture,
    side_by_side,
    two_line,
)
from bootperc.reading.result import Reading
from bootperc.reading.source import Source

Form: TypeAlias = Callable[[Source], Reading | Source | None]

FORMS: tuple[Form, ...] = (
    # Forms with a syntax of their own come before anything asks for the body.
    json_object.form,
    picture.form,
    malformed.form,
    # From here on, the body has a digit and its brackets match.
    named_cycles.form,
    matrix.form,
    side_by_side.form,
    digits.form,
    # From here on, each token is one number.
    one_line.arrangement,
    two_line.in_digits,
    two_line.in_table,
    two_line.with_short_row,
    one_line.several,
    one_line.any_numbers,
)


def recognise(text: str, notation: Notation, reduce: bool) -> Reading:
    """The reading by the first form that takes the text."""
    return _first_reading(Source(text, notation, reduce), FORMS)


def _first_reading(source: Source, forms: tuple[Form, ...]) -> Reading:
    for form in forms:
        if (found := form(source)) is None:
            continue
        if isinstance(found, Reading):
            return found
        # A form never sees its own part, so no text can go round for ever.
        reading = _first_reading(found, tuple(other for other in forms if other is not form))
        return reading.noting(found.note) if found.note else reading
    raise AssertionError("The last form takes every text.")
