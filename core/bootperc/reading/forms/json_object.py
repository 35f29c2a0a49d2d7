"""Reads a JSON object by its "permutation" key.

>>> form(Source('{"n": 3, "permutation": [2, 3, 1]}')).permutation
Permutation([2, 3, 1])
"""

import json
import re

from bootperc.engine.entries import whole_numbers
from bootperc.errors import BootpercError, PermutationError
from bootperc.reading import to_permutation
from bootperc.reading.result import Reading
from bootperc.reading.source import Source

# From the start of a comment, or of one of Markdown's code fences, to the end of the line.
_COMMENT_OR_FENCE = r"(?:#|%|//|```|~~~).*+"
_BEFORE_OBJECT = re.compile(
    rf"(?:[ \t]*+(?:{_COMMENT_OR_FENCE})?\r?\n)*+\s*+"  # blank lines, comments and fences,
    r'(?=\{\s*+"[^\W\d])'  # up to a brace and a key that starts with a letter, unlike {"1": 2}
)
_AFTER_OBJECT = re.compile(rf"\s*+(?:{_COMMENT_OR_FENCE}\s*+)*+")


def form(source: Source) -> Reading | None:
    """Read any text that starts as a JSON object whose first key is a name."""
    json_text = find_object(source.plain)
    if not json_text:
        return None
    return to_permutation.from_one_line(_entries(json_text), source.reduce)


def find_object(text: str) -> str:
    """Return the JSON object in a text, without the comments and code fences around it, or "".

    Only its start is checked. Each line above it stays as a blank line, to keep the line numbers.
    """
    before = _BEFORE_OBJECT.match(text)
    if not before:
        return ""
    last_brace = text.rfind("}")
    if last_brace >= 0 and _AFTER_OBJECT.fullmatch(text, last_brace + 1):
        text = text[: last_brace + 1]
    blank_lines = "\n" * before[0].count("\n")
    return blank_lines + text[before.end() :]


def _entries(json_text: str) -> tuple[int, ...]:
    try:
        return whole_numbers(json.loads(json_text)["permutation"])
    except BootpercError:  # it is a ValueError too, but has a better message than the one below
        raise
    except (ValueError, KeyError, RecursionError):
        raise PermutationError('This is not one JSON object with a "permutation" list.') from None
