"""A JSON object with a "permutation" list."""

import json
import re

from bootperc.engine.entries import whole_numbers
from bootperc.errors import BootpercError, PermutationError
from bootperc.reading import to_permutation
from bootperc.reading.result import Reading
from bootperc.reading.source import Source

_OPENING = re.compile(r'(?:[ \t]*+(?:(?:#|%|//|```|~~~).*+)?\r?\n)*+\s*+(?=\{\s*+"[^\W\d])')
_CLOSING = re.compile(r"\s*+(?:(?:#|%|//|```|~~~).*+\s*+)*+")


def form(source: Source) -> Reading | None:
    """Any text that opens as an object with a named key."""
    if not (text := object_in(source.plain)):
        return None
    return to_permutation.one_line(_entries(text), source.reduce)


def object_in(text: str) -> str:
    """What sets out to be a JSON object, less the comments and code fences around it, or ""."""
    if not (opening := _OPENING.match(text)):
        return ""
    end = text.rfind("}") + 1
    stop = end if end and _CLOSING.fullmatch(text, end) else len(text)
    return "\n" * opening[0].count("\n") + text[opening.end() : stop]


def _entries(text: str) -> tuple[int, ...]:
    try:
        return whole_numbers(json.loads(text)["permutation"])
    except BootpercError:
        raise
    except (ValueError, KeyError, RecursionError):
        raise PermutationError('This is not one JSON object with a "permutation" list.') from None
