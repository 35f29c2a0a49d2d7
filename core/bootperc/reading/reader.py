"""Reading a text or a file."""

from collections.abc import Callable
from functools import cache

from bootperc import limits
from bootperc.choices import Notation
from bootperc.errors import BootpercError, LimitError, PermutationError
from bootperc.permutation import Permutation
from bootperc.reading import files
from bootperc.reading.files import FilePath
from bootperc.reading.result import Reading, Result
from bootperc.reading.shortcut import bare_permutation


def parse(text: str, *, notation: Notation | str = "auto", reduce: bool = False) -> Permutation:
    """The permutation in a text, in any form that `read` knows.

    >>> parse("((1 [3 2]) 4)")
    Permutation([1, 3, 2, 4])
    """
    return read(text, notation=notation, reduce=reduce).permutation


def read(text: str, *, notation: Notation | str = "auto", reduce: bool = False) -> Reading:
    """The permutation in a text, with a note for each choice that was made.

    With `reduce`, distinct numbers with gaps become their reduced form.

    >>> read("(1,2,3)(4,5)")
    Reading(permutation=Permutation([2, 3, 1, 5, 4]), notes=('Read as cycles.',))
    """
    notation = Notation(notation)
    if not isinstance(text, str):
        raise PermutationError("Give text, or pass numbers to bootperc.Permutation().")
    if len(text) > limits.INPUT_BYTES:
        raise LimitError(files.TOO_BIG)
    if notation is not Notation.CYCLES and (permutation := bare_permutation(text)):
        return Reading(permutation)
    return _recogniser()(text, notation, reduce)


def reading_or_error(text: str, notation: Notation, reduce: bool) -> Result:
    """Return what `read` returns, or the error that it raises."""
    try:
        return read(text, notation=notation, reduce=reduce)
    except BootpercError as error:
        return error


def read_file(
    path: FilePath, *, notation: Notation | str = "auto", reduce: bool = False
) -> Reading:
    """`read` on a file in any common encoding, or on standard input for `-`."""
    return read(files.read_text(path), notation=notation, reduce=reduce)


def trace_in(text: str) -> str:
    """The part of a text that sets out to be a JSON trace, or ""."""
    if '"format"' not in text and '"steps"' not in text:
        return ""
    from bootperc.reading.forms.json_object import object_in

    return object_in(text)


@cache
def _recogniser() -> Callable[[str, Notation, bool], Reading]:
    """The forms load on first use, which keeps the commands quick to start."""
    from bootperc.reading.forms import recognise

    return recognise
