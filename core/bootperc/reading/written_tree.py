"""Reads the tree that a text writes out, as well as its permutation.

The ordinary reader finds the permutation. The tree is then taken from the part of the text that the
reader used, with its LaTeX, labels and prompts already gone.

A tree is given as the gaps that its merges close, in order. Gap k lies between the entries at
positions k and k + 1. Here the 3 and the 2 merge first:

>>> reading, gaps = read_bracketing("(1 ([3 2] 4))", Algorithm.LEFT, reduce=False)
>>> reading.permutation, gaps
(Permutation([1, 3, 2, 4]), [2, 3, 1])
"""

import re

from bootperc import limits
from bootperc.choices import Algorithm, Notation
from bootperc.errors import LimitError, PermutationError
from bootperc.reading import bracketed_merges, expressions, files
from bootperc.reading.forms import ONE_LINE_FORMS, identify, sums_and_inflations
from bootperc.reading.normalising import plain
from bootperc.reading.result import Reading

_ONLY_NUMBERS_AND_BRACKETS = re.compile(r"[\d\s,()\[\]]*+")
# A pair that holds nothing but spaces and commas: () or [ , ].
_EMPTY_BRACKETS = re.compile(r"[(\[][\s,]*+[)\]]")
_BETWEEN_DIGITS = r"(?<=\d)(?=\d)"
_NO_TREE = "The text writes out no merge, so the algorithm makes them all."


def read_bracketing(text: str, algorithm: Algorithm, reduce: bool) -> tuple[Reading, list[int]]:
    """Return the text's permutation, and the gaps that its merges close, in order.

    The algorithm orders the merges that a sum or an inflation leaves open.
    """
    if len(text) > limits.INPUT_BYTES:
        raise LimitError(files.TOO_BIG_MESSAGE)
    reading, form, source = identify(_without_layout(text), Notation.ONE_LINE, reduce)
    gaps: list[int] = []
    if form is sums_and_inflations.form:
        gaps = expressions.written_gaps(sums_and_inflations.expression_in(source), algorithm)
    elif form in ONE_LINE_FORMS:
        gaps = _bracketed_gaps(source.body.text, reading)
    if not gaps and not reading.permutation.is_no_growth:
        reading = reading.noting(_NO_TREE)
    return reading, gaps


def _without_layout(text: str) -> str:
    """Return a bare bracketing on one line, with a space between any two entries.

    Without that, its lines could pass for a table, and the 34 of 1 2 (34) for thirty-four. A text
    with anything but numbers, commas and round or square brackets is returned as it is.
    """
    bare = plain(text)
    if not _ONLY_NUMBERS_AND_BRACKETS.fullmatch(bare):
        return text
    # If the digits are 1 to n, each is an entry. Then n ≤ 9, so the first ten digits decide.
    digits = re.sub(r"\D+", "", bare)[:10]
    if "123456789".startswith("".join(sorted(digits))):
        bare = re.sub(_BETWEEN_DIGITS, " ", bare)
    one_line = " ".join(bare.split())
    return re.sub(r",[ ,]*", ", ", one_line)  # so that ",," is not refused as an empty cell


def _bracketed_gaps(text: str, reading: Reading) -> list[int]:
    """Return the gap that each pair of brackets closes. A pair that is no merge is refused."""
    if _EMPTY_BRACKETS.search(text):
        raise PermutationError("This is no bracketing: a pair of brackets holds nothing.")
    gaps = []
    for pair in bracketed_merges.bracket_pairs(text, reading.permutation):
        if pair.fault:
            raise PermutationError(f"This is no bracketing: {pair} {pair.fault}.")
        gaps.append(pair.gap)
    return gaps
