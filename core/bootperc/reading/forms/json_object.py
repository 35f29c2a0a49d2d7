"""A JSON object with a "permutation" list."""

import json
import re

from bootperc.engine.entries import whole_numbers
from bootperc.errors import BootpercError, PermutationError
from bootperc.reading import to_permutation
from bootperc.reading.result import Reading
from bootperc.reading.source import Source

_OPENING = re.compile(r'\s*\{\s*"[^\W\d]')


def form(source: Source) -> Reading | None:
    """Any text that opens as an object with a named key."""
    if not opens_object(source.plain):
        return None
    return to_permutation.one_line(_entries(source.plain), source.reduce)


def opens_object(text: str) -> bool:
    """Whether a text sets out to be a JSON object."""
    return _OPENING.match(text) is not None


def _entries(text: str) -> tuple[int, ...]:
    try:
        return whole_numbers(json.loads(text)["permutation"])
    except BootpercError:
        raise
    except (ValueError, KeyError, RecursionError):
        raise PermutationError('This is not one JSON object with a "permutation" list.') from None
