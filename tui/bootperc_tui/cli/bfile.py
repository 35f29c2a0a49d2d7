"""Prints a b-file, the form in which the OEIS takes the terms of a sequence."""

import sys
from collections.abc import Iterable

from bootperc_tui.cli import messages

_ADVISED_DIGITS = 1_000


def print_bfile(terms: Iterable[tuple[int, str]]) -> None:
    """Print each index with its term, and then a note if any term is longer than is advised."""
    first_long = None
    for index, term in terms:
        sys.stdout.write(f"{index} {term}\n")
        if first_long is None and len(term) > _ADVISED_DIGITS:
            first_long = index
    if first_long is not None:
        sys.stdout.flush()  # so that the note comes last where both streams go to one place
        messages.note(
            f"The OEIS advises terms of at most {_ADVISED_DIGITS:,} digits. "
            f"The first longer one here has index {first_long}."
        )
