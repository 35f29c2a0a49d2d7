r"""Skips a first line that gives only n, as the input of a programming contest has.

>>> part = form(Source("3\n2 3 1"))
>>> part.text, part.note
('\n2 3 1', 'Read line 1 as the size.')
"""

import re

from bootperc.reading import tokens
from bootperc.reading.source import Source

# A number alone on its line, which is captured, above a line that starts with two numbers. So in a
# single column the first number is an entry like the others.
_SIZE_LINE = r"\s*(\d{1,7})[ \t]*(?=\n\s*[(\[{]?\d+[ \t,;]+\d)"


def form(source: Source) -> Source | None:
    """Return what follows the size, if that is n entries or the n² cells of a matrix."""
    size_line = re.match(_SIZE_LINE, source.body.text)
    if not size_line:
        return None
    n = int(size_line[1])
    rest = source.body.text[size_line.end() :]
    token_count = len(source.tokens) - 1
    if token_count != n:
        is_matrix = token_count == n * n and set(tokens.split(rest)) <= {"0", "1"}
        if not is_matrix:
            return None
    line = size_line[0].count("\n") + 1
    return source.part(rest, line=line, note=f"Read line {line} as the size.", is_tentative=True)
