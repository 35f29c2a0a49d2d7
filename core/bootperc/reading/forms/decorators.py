"""What the forms that read the body have in common."""

from collections.abc import Callable
from functools import wraps
from typing import TypeAlias

from bootperc import limits
from bootperc.choices import Notation
from bootperc.permutation import Permutation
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
        if _may_be_cycle(source) and len(source.tokens) > 1 and reading.permutation[0] == 1:
            # GAP and SymPy print a single cycle just like this.
            return reading.noting(Advice.of("Read as one-line notation.", WayOut.CYCLE))
        return reading

    return from_body(finished)


def _may_be_cycle(source: Source) -> bool:
    return source.brackets in ("()", "[[]]") and source.notation is Notation.AUTO
