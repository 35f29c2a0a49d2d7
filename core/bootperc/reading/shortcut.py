"""Reads the commonest texts at once, without importing or trying the forms.

This is a second path for speed. `forms.recognise` reads the same texts, but is about six times
slower at n = 9. The shortcut must take no text that the forms read differently or with a note.
`test_the_shortcut_agrees_with_the_forms`, in tests/core/reading/test_forms.py, checks that.
"""

import re

from bootperc import limits
from bootperc.permutation import Permutation, unchecked_permutation

_LONGEST_SHORT_LINE = 400
# Numbers with no leading zero, and a comma, a space or both between them: "10, 2,3 1".
_SEPARATED_NUMBERS = re.compile(r"[1-9][0-9]{0,6}+(?:(?:, ?| )[1-9][0-9]{0,6}+)*+")


def bare_permutation(text: str) -> Permutation | None:
    """Return the permutation if the text is just 1 to n in some order on one line, or else None.

    >>> print(bare_permutation("231"), bare_permutation("2 3 1"), bare_permutation("[2, 3, 1]"))
    231 231 231
    >>> print(bare_permutation("1 2 0"), bare_permutation("(2 3 1)"))
    None None
    """
    line = text.strip(" \r\n")
    if line[:1] == "[" and line[-1] == "]":
        line = line[1:-1]
    if len(line) > _LONGEST_SHORT_LINE:
        return _read_long_line(line)
    if line.isdigit():
        words = list(line)
    else:
        spaced = line.replace(", ", " ").replace(",", " ")
        words = spaced.split(" ")
    if "1" not in words:
        return None
    # If n words include "1" to "n", they are nothing else, so the syntax needs no other check.
    one_to_n = map(str, range(1, len(words) + 1))
    if not set(words).issuperset(one_to_n):
        return None
    return unchecked_permutation(map(int, words))


def _read_long_line(line: str) -> Permutation | None:
    """Do the work of `bare_permutation` for a long line, where integers are quicker to compare."""
    # A line with too many entries is left for the forms to refuse. Each entry but the last is
    # followed by at most two separators, a comma and a space.
    if line.count(" ") + line.count(",") >= 2 * limits.PERMUTATION:
        return None
    if not _SEPARATED_NUMBERS.fullmatch(line):
        return None
    values = tuple(map(int, line.replace(",", " ").split()))
    n = len(values)
    is_one_to_n = max(values) == n and len(set(values)) == n
    if not is_one_to_n or n > limits.PERMUTATION:
        return None
    return unchecked_permutation(values)
