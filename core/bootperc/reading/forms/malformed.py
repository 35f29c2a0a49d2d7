"""Texts in which no form could find a permutation."""

from bootperc.errors import PermutationError, excerpt
from bootperc.reading.number_tokens import EXAMPLE
from bootperc.reading.source import Source


def form(source: Source) -> None:
    """Refuse a body that has no digit, or brackets that do not match."""
    if not any(map(str.isdigit, "".join(source.tokens[:100])[:10_000])):
        shown = excerpt(source.wordy.strip())
        problem = f"'{shown}' is not a permutation." if shown else "Nothing was entered."
        raise PermutationError(f"{problem} {EXAMPLE}")
    _ = source.brackets
