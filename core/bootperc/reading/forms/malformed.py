"""Refuses a text that has no digit, or whose brackets do not match. Later forms rely on this.

>>> form(Source("[2, 3, 1"))
Traceback (most recent call last):
bootperc.errors.PermutationError: The [ at the start is never closed. Is the text cut short?
"""

from bootperc.errors import PermutationError, excerpt
from bootperc.reading.number_tokens import HOW_TO_WRITE
from bootperc.reading.source import Source

_TOKENS_EXAMINED = 100
_CHARACTERS_EXAMINED = 10_000


def form(source: Source) -> None:
    """Refuse a body with no digit near its start, or with brackets that do not match."""
    start = "".join(source.tokens[:_TOKENS_EXAMINED])[:_CHARACTERS_EXAMINED]
    if not any(map(str.isdigit, start)):
        quoted = excerpt(source.head.strip())
        problem = f"'{quoted}' is not a permutation." if quoted else "Nothing was entered."
        raise PermutationError(f"{problem} {HOW_TO_WRITE}")
    _ = source.brackets  # computing this raises unless they match
