"""Two decorators that add the notes which several forms have in common.

They are for the forms that read `source.body`, which is the text after cleaning. `notes_headings`
says which headings the cleaning skipped. `reads_entries` does that too, and also warns if the
brackets in the text may have meant something more than a list of entries.
"""

from collections.abc import Callable
from functools import wraps
from typing import TypeAlias

from bootperc import limits
from bootperc.choices import Notation
from bootperc.permutation import Permutation
from bootperc.reading.bracket_matching import innermost_groups
from bootperc.reading.bracketed_merges import note_on_wrong_bracket
from bootperc.reading.number_tokens import integers
from bootperc.reading.result import TWO_LINE_NOTE, Advice, GapError, Reading, WayOut
from bootperc.reading.source import Source
from bootperc.reading.wrappers import size_argument

_BodyForm: TypeAlias = Callable[[Source], Reading | None]

_BRACKETS_OF_ONE_CYCLE = ("()", "[[]]")
"""One cycle is written (1 3 2), or as a list of one list: [[1, 3, 2]]."""


def notes_headings(form: _BodyForm) -> _BodyForm:
    """Make a form's reading start with the notes on the headings that were skipped."""

    @wraps(form)
    def decorated(source: Source) -> Reading | None:
        reading = form(source)
        if reading is None or not source.body.notes:
            return reading
        return Reading(reading.permutation, (*source.body.notes, *reading.notes))

    return decorated


def reads_entries(form: _BodyForm) -> _BodyForm:
    """Finish the work of a form that reads the body as the entries π(1), π(2), ....

    As well as noting the headings, this adds the fixed points that SymPy's `size=n` asks for, says
    so if the text may be meant as one cycle, and points out a pair of brackets that is no merge.
    """

    @wraps(form)
    def decorated(source: Source) -> Reading | None:
        try:
            reading = form(source)
        except GapError as error:
            if _can_be_one_cycle(source):
                raise GapError(error.fault, error.reduced, WayOut.CYCLE) from None
            raise
        if reading is None:
            return None
        size = size_argument(source.head)
        if size > reading.permutation.n:
            return _padded_with_fixed_points(reading, size)
        return _with_note_on_brackets(reading, source)

    return notes_headings(decorated)


def _padded_with_fixed_points(reading: Reading, size: int) -> Reading:
    limits.check_size(size, limits.PERMUTATION, "a permutation")
    fixed_points = range(reading.permutation.n + 1, size + 1)
    return Reading(Permutation([*reading.permutation, *fixed_points]), reading.notes)


def _with_note_on_brackets(reading: Reading, source: Source) -> Reading:
    """Add a note if the brackets may be a cycle, or if they are a faulty bracketing."""
    if not source.brackets:
        return reading
    # GAP and SymPy start a cycle at its least value, and Permuta puts a space inside its bracket.
    looks_like_cycle = reading.permutation[0] == 1 or source.head.lstrip().startswith("( ")
    if looks_like_cycle and len(source.tokens) > 1 and _can_be_one_cycle(source):
        return reading.noting(Advice.of("Read as one-line notation.", WayOut.CYCLE))
    # In two-line notation the brackets only mark the rows.
    if _has_brackets_among_entries(source) and TWO_LINE_NOTE not in reading.notes:
        note = note_on_wrong_bracket(source.body.text, reading.permutation)
        if note:
            return reading.noting(note)
    return reading


def _can_be_one_cycle(source: Source) -> bool:
    """Tell whether the text can be read as one cycle. Only then is the user advised to try that."""
    if source.brackets not in _BRACKETS_OF_ONE_CYCLE or source.notation is not Notation.AUTO:
        return False
    groups = innermost_groups(source.body.text)
    if not groups:
        return False
    values = integers(groups[0])
    counts_from_zero = 0 in values
    n = max(values) + 1 if counts_from_zero else max(values)
    return min(values) >= 0 and n <= limits.PERMUTATION


def _has_brackets_among_entries(source: Source) -> bool:
    """Tell whether the text's brackets are more than one pair around all of it."""
    has_several_pairs = len(source.brackets) > len("()")
    text = source.body.text.strip()
    has_entry_outside = text[0].isdigit() or text[-1].isdigit()
    return has_several_pairs or has_entry_outside
