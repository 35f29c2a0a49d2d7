"""What the forms that read the body have in common."""

from collections.abc import Callable
from functools import wraps
from typing import TypeAlias

from bootperc import limits
from bootperc.choices import Notation
from bootperc.permutation import Permutation
from bootperc.reading.bracket_groups import bracketing_note
from bootperc.reading.bracket_matching import innermost
from bootperc.reading.number_tokens import integers
from bootperc.reading.result import Advice, GapError, Reading, WayOut
from bootperc.reading.source import Source
from bootperc.reading.wrappers import stated_size

_BodyForm: TypeAlias = Callable[[Source], Reading | None]


def from_body(form: _BodyForm) -> _BodyForm:
    """For a form that reads the body: its reading also says which headings were skipped."""

    @wraps(form)
    def noted(source: Source) -> Reading | None:
        reading = form(source)
        if reading is None or not source.body.notes:
            return reading
        return Reading(reading.permutation, (*source.body.notes, *reading.notes))

    return noted


def from_entries(form: _BodyForm) -> _BodyForm:
    """`from_body` for a list of entries, which may state its size or be meant as one cycle."""

    @wraps(form)
    def finished(source: Source) -> Reading | None:
        try:
            reading = form(source)
        except GapError as error:
            if _may_be_cycle(source):
                raise GapError(error.fault, error.reduced, WayOut.CYCLE) from None
            raise
        if reading is None:
            return None
        if (size := stated_size(source.wordy)) > (n := reading.permutation.n):
            limits.check_size(size, limits.PERMUTATION, "a permutation")
            padded = Permutation([*reading.permutation, *range(n + 1, size + 1)])
            return Reading(padded, reading.notes)
        # GAP and SymPy start a cycle at its least value, and Permuta pads its brackets.
        is_like_one = reading.permutation[0] == 1 or source.wordy.lstrip().startswith("( ")
        if is_like_one and len(source.tokens) > 1 and _may_be_cycle(source):
            return reading.noting(Advice.of("Read as one-line notation.", WayOut.CYCLE))
        if _has_inner_brackets(source) and "Read as two-line notation." not in reading.notes:
            note = bracketing_note(source.body.text, reading.permutation)
            return reading.noting(note) if note else reading
        return reading

    return from_body(finished)


def _may_be_cycle(source: Source) -> bool:
    """Whether the text can be read as one cycle, so that the advice to do so is good."""
    if source.brackets not in ("()", "[[]]") or source.notation is not Notation.AUTO:
        return False
    if not (groups := innermost(source.body.text)):
        return False
    values = integers(groups[0], str)
    return min(values) >= 0 and max(values) + (0 in values) <= limits.PERMUTATION


def _has_inner_brackets(source: Source) -> bool:
    text = source.body.text.strip() if source.brackets else " "
    return len(source.brackets) > 2 or text[0].isdigit() or text[-1].isdigit()
