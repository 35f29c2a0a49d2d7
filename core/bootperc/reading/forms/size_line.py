"""A line with n, and then the permutation, as programming contests give it."""

import re

from bootperc.reading import tokens
from bootperc.reading.source import Source


def form(source: Source) -> Source | None:
    """A number alone, then rows with just that many entries, or with that many squared."""
    opening = re.match(r"\s*(\d{1,7})[ \t]*(?=\n\s*[(\[{]?\d+[ \t,;]+\d)", source.body.text)
    if not opening or len(source.tokens) - 1 not in (n := int(opening[1]), n * n):
        return None
    rest, line = source.body.text[opening.end() :], opening[0].count("\n") + 1
    if len(source.tokens) - 1 != n and not set(tokens.split(rest)) <= {"0", "1"}:
        return None
    return source.part(rest, line=line, note=f"Read line {line} as the size.", tentative=True)
