"""Positions that point to their values, in any order."""

import re

from bootperc.errors import PermutationError
from bootperc.reading import to_permutation
from bootperc.reading.result import Reading
from bootperc.reading.source import Source

_ARROW = r"(?::|\|?->|=>|→|↦|⟼|\\(?:mapsto|to|rightarrow)\b)"
_PAIR = (
    rf"(?<![\w.])['\"]?(\d{{1,9}})['\"]? {{0,9}}{_ARROW} {{0,9}}['\"]?(\d{{1,9}})(?!\d)['\"]?"
    r"|\\?\b[^\W\d]{1,9}\((\d{1,9})\) ?= ?(\d{1,9})(?!\d)"
)
_AROUND = r"(?:[^\W\d]{1,20} ?=)?(?:[\s,;.$(){}\[\]<>|]|\\[ ,;{}]|Dict|Association|and)*+"


def form(source: Source) -> Reading | None:
    """{1: 2, 2: 1}, 1 -> 2, 1 ↦ 2 or π(1) = 2, and nothing besides such pairs."""
    text = source.uncommented
    if not any(mark in text for mark in ":>→↦⟼\\=") or not re.search(_PAIR, text[:200]):
        return None
    if not re.fullmatch(_AROUND, re.sub(_PAIR, "", text).strip()):
        return None
    images: dict[int, int] = {}
    for found in re.findall(_PAIR, text):
        position, value = map(int, filter(None, found))
        if position in images:
            raise PermutationError(f"Position {position} is given a value twice.")
        images[position] = value
    first = min(*images, 1)
    positions = range(first, first + len(images))
    if (missing := next((at for at in positions if at not in images), None)) is not None:
        raise PermutationError(f"Position {missing} has no value. Give every one, fixed or not.")
    reading = to_permutation.one_line([images[at] for at in positions], source.reduce)
    return reading.noting("Read as a mapping from positions to values.")
