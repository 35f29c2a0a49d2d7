"""The public functions that read one permutation from a text or a file.

They take the commonest texts by `shortcut`, and leave all the others to `forms`.
"""

from collections.abc import Callable
from functools import cache

from bootperc import limits
from bootperc.choices import Notation
from bootperc.errors import BootpercError, LimitError, PermutationError
from bootperc.permutation import Permutation
from bootperc.reading import files
from bootperc.reading.files import FilePath
from bootperc.reading.result import Reading, ReadingOrError
from bootperc.reading.shortcut import bare_permutation


def parse(text: str, *, notation: Notation | str = "auto", reduce: bool = False) -> Permutation:
    """Return the permutation that a text describes.

    The text may be in one-line, two-line or cycle notation. It may also be a mapping, a matrix of 0
    and 1, a bracketing, a sum or an inflation, and it may be pasted from LaTeX or from a program
    such as Sage, GAP, R or MATLAB. Values from 0 to n − 1 are shifted up by one. Use `read` to
    learn how the text was understood.

    >>> parse("2314")
    Permutation([2, 3, 1, 4])
    >>> print(parse("[1, 2, 0, 3]"), parse("(1,2,3)(4,5)"), parse("((1 [3 2]) 4)"), parse("21 ⊕ 1"))
    2314 23154 1324 213

    `notation` says what round brackets mean. With "auto", one group is one-line notation, and
    several side by side are cycles. With "cycles" or "one-line", the groups are read in that way.

    >>> print(parse("(1 3 2)"), parse("(1 3 2)", notation="cycles"))
    132 312

    With `reduce=True`, any distinct whole numbers are accepted, and the result is their reduced
    form: the permutation whose entries are in the same relative order.

    >>> parse("20 70 50 40", reduce=True)
    Permutation([1, 4, 3, 2])

    Raises:
        PermutationError: The text is not one permutation. The message says where it goes wrong.
        GapError: A `PermutationError` for distinct numbers that need `reduce=True`.
        AmbiguityError: A `PermutationError` for groups that need a choice of `notation`.
        LimitError: The text or the permutation is longer than `bootperc.limits` allows.
    """
    return read(text, notation=notation, reduce=reduce).permutation


def read(text: str, *, notation: Notation | str = "auto", reduce: bool = False) -> Reading:
    """Return the permutation that a text describes, with notes on how the text was understood.

    It takes the same texts as `parse`: one-line, two-line and cycle notation, mappings, matrices,
    bracketings, sums, inflations, and the output of other programs. The result has the attributes
    `permutation` and `notes`, with a note for each choice that was made.

    >>> read("(1,2,3)(4,5)")
    Reading(permutation=Permutation([2, 3, 1, 5, 4]), notes=('Read as cycles.',))
    >>> read("[1, 2, 0]").notes
    ('Read as counting from 0, so 1 was added to each entry.',)
    >>> read("231").notes
    ()

    Args:
        notation: What round brackets mean: "cycles", "one-line" or "auto". With "auto", one group
            is one-line notation, and several side by side are cycles.
        reduce: Whether to accept any distinct whole numbers, and give the permutation whose entries
            are in the same relative order. Then 2754 is read as 1432.

    Raises:
        PermutationError: The text is not one permutation. The message says where it goes wrong.
        GapError: A `PermutationError` for distinct numbers that need `reduce=True`.
        AmbiguityError: A `PermutationError` for groups that need a choice of `notation`.
        LimitError: The text or the permutation is longer than `bootperc.limits` allows.
    """
    notation = Notation(notation)
    if not isinstance(text, str):
        raise PermutationError("Give text, or pass numbers to bootperc.Permutation().")
    if len(text) > limits.INPUT_BYTES:
        raise LimitError(files.TOO_BIG_MESSAGE)
    if notation is not Notation.CYCLES:
        permutation = bare_permutation(text)
        if permutation is not None:
            return Reading(permutation)
    recognise = _import_recognise()
    return recognise(text, notation, reduce)


def read_file(
    path: FilePath, *, notation: Notation | str = "auto", reduce: bool = False
) -> Reading:
    r"""Return the one permutation in a file, with notes on how the file was understood.

    The file may hold any text that `parse` takes, or a spreadsheet's row or column saved as CSV.
    Comments and headings are skipped. The encoding is detected: UTF-8, UTF-16, UTF-32 or Windows
    text.

    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "pi.csv")
    ...     _ = path.write_text("value\n2\n3\n1\n")
    ...     read_file(path)
    Reading(permutation=Permutation([2, 3, 1]), notes=('Skipped line 1 as a heading.',))

    Args:
        path: The file's name, which may start with ~. The name "-" means standard input.
        notation: What round brackets mean: "cycles", "one-line" or "auto". With "auto", one group
            is one-line notation, and several side by side are cycles.
        reduce: Whether to accept any distinct whole numbers, and give the permutation whose entries
            are in the same relative order. Then 2754 is read as 1432.

    Raises:
        BootpercError: The file is missing, cannot be opened, or is not text.
        PermutationError: Its text is not one permutation. See `parse` for the kinds.
        LimitError: The file or the permutation is longer than `bootperc.limits` allows.
    """
    return read(files.read_text(path), notation=notation, reduce=reduce)


def reading_or_error(text: str, notation: Notation, reduce: bool) -> ReadingOrError:
    """Return what `read` returns, or the error that it raises."""
    try:
        return read(text, notation=notation, reduce=reduce)
    except BootpercError as error:
        return error


def find_trace_json(text: str) -> str:
    """Return the JSON of a text that looks like a saved trace, or "" for any other text.

    The JSON is not checked here, so that a damaged trace is still reported as a trace.
    """
    if '"format"' not in text and '"steps"' not in text:
        return ""
    from bootperc.reading.forms.json_object import find_object

    return find_object(text)


@cache
def _import_recognise() -> Callable[[str, Notation, bool], Reading]:
    """Import the forms when a text first needs them, which keeps the commands quick to start."""
    from bootperc.reading.forms import recognise

    return recognise
