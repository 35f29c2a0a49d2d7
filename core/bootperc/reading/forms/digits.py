"""One digit for each entry, as in 2314, [(23)1]4 or (10)123456789."""

import re

from bootperc.errors import PermutationError, excerpt
from bootperc.reading import to_permutation
from bootperc.reading.forms.decorators import from_entries
from bootperc.reading.number_tokens import has_distinct_digits, integers
from bootperc.reading.result import Reading
from bootperc.reading.source import Source

_COMPACT = re.compile(r"(?:[0-9]|\([0-9]++\))++")


@from_entries
def form(source: Source) -> Reading | None:
    """A text in which no separator stands between digits."""
    entries = _entries(source.body.text, source.tokens, source.brackets)
    if not entries:
        return None
    if len(entries) >= 10 and len(set(entries)) < len(entries) and max(map(len, entries)) == 1:
        raise _needs_separators("".join(entries))
    return to_permutation.one_line(integers(entries, str), source.reduce)


def _entries(text: str, words: list[str], brackets: str) -> list[str]:
    if len(words) == 1:
        digits, _, zeros = words[0].partition(".")
        if not (digits.isascii() and digits.isdigit()) or zeros.strip("0"):
            return []
        if len(digits) > 10:
            raise _needs_separators(digits)
        return list(digits)
    if not brackets or re.search(r"\d[^\d()\[\]{}]+\d|,", text):
        return []
    if has_distinct_digits(digits := "".join(words)):
        return list(digits)
    compact = text.strip(" \t\n\"'").replace("{", "(").replace("}", ")")
    return re.findall(r"(?<=\()[0-9]+|[0-9]", compact) if _COMPACT.fullmatch(compact) else []


def _needs_separators(digits: str) -> PermutationError:
    return PermutationError(
        f"'{excerpt(digits)}' has {len(digits):,} digits, and digits alone are one entry each. "
        "Entries above 9 need separators, as in 10 2 1."
    )
