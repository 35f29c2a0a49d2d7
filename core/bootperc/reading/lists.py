"""A list of permutations, cut into its members.

One rule serves every layout. A text is cut at the strongest separator outside its brackets, or
else inside them, and it is a list if most of the pieces are permutations or lists again.
"""

import re
from collections.abc import Callable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from bootperc.errors import excerpt
from bootperc.reading.shortcut import bare_permutation

SEVERAL = "There are several permutations here. Give one, or use bootperc analyze --batch FILE."
IF_SEVERAL = "For several permutations, use bootperc analyze --batch FILE."

_Test = Callable[[str], bool]
# Between two things, and not beside a sign such as ⊕ or (+).
_SPACE = r"""(?<=[\w)\]}"'$])(?<![+-]\))\s++(?=[\w(\[{"'$])(?!\([+-])"""
_SEPARATORS = (r"\n", r";|\\\\", "[,&|]", _SPACE)
_FLAT_GROUP = r"[(\[{][^()\[\]{}]*+[)\]}]"
_AROUND = " \t\n,;&|.$"
# A name or a key, the mark or the number of an item, or the word before the last item.
_LABEL = re.compile(
    r"(?:[^\[{,;\n]{1,60}(?:=(?!>)|:(?=[\s\[{(]))|[-*•] |\d{1,9}\. (?=\d+$|[\[(])|and |or )\s*"
)
_NOTHING = re.compile(r"and|or|(?:\S{1,60}: ?)?\[\s*\]")
_VALUE = re.compile(r"(?<=[)\]}]) {0,9}(?:=>|->|↦|→|:) {0,9}-?\d{1,30}$")
_WRAPPED = re.compile(r"(?:[\w.]{0,40}|\\left)\\?[(\[{]")
_SAMPLE, _LEVELS, _DEEPEST = 12, 8, 50


class Member(NamedTuple):
    """A piece of a list, with its place in the text and a note if part of it was skipped."""

    text: str
    offset: int
    note: str = ""


def members(text: str, is_one: _Test) -> Iterator[Member] | None:
    """The pieces of a list, or None if the text is none.

    `is_one` says whether a piece is a permutation. A list has just one piece only if a key or
    a value stood beside it.
    """
    return _members(_trimmed(text, 0), is_one, _LEVELS)


def _members(whole: Member, is_one: _Test, levels: int) -> Iterator[Member] | None:
    if not levels or bare_permutation(whole.text):
        return None
    label = _LABEL.match(whole.text)
    start = label.end() if label else 0
    rest = Member(whole.text[start:], whole.offset + start)
    if (pieces := _cut(rest)) is not None:
        found = chain.from_iterable(
            _members(piece, is_one, levels - 1) or [piece] for piece in pieces
        )
        sample = list(islice(found, _SAMPLE))
        if _are_mostly_permutations(sample, is_one):
            return chain(sample, found)
    if value := _VALUE.search(rest.text, max(len(rest.text) - 60, 0)):
        note = f"Skipped '{value[0].strip()}' as the value of a statistic."
        rest = Member(rest.text[: value.start()], rest.offset, note)
    elif opening := rest.text.endswith(tuple(")]}")) and _WRAPPED.match(rest.text):
        inside = rest.text[opening.end() : -1].removesuffix("\\").removesuffix("\\right")
        if inner := _members(_trimmed(inside, rest.offset + opening.end()), is_one, levels - 1):
            return inner
    # A word as a label is for the forms to judge: n = 12 gives a size.
    if label and not value and (not label[0][0].isalpha() or label[0].strip() in ("and", "or")):
        rest = rest._replace(note=f"Skipped '{excerpt(label[0].strip())}' as a label.")
    return iter([rest]) if rest.note and is_one(rest.text) else None


def _cut(whole: Member) -> Iterator[Member] | None:
    """The pieces between the strongest separators that stand outside all brackets."""
    for separator in _SEPARATORS:
        if re.search(separator, whole.text):
            pieces = (piece for piece in _between(whole, separator) if piece.text)
            if len(first := list(islice(pieces, 2))) == 2:
                return chain(first, pieces)
    return None


def _between(whole: Member, separator: str) -> Iterator[Member]:
    text, depth, start = whole.text, 0, 0
    for mark in re.finditer(rf"{_FLAT_GROUP}|([(\[{{])|([)\]}}])|((?:{separator})++)", text):
        depth += bool(mark[1]) - bool(mark[2])
        if not 0 <= depth <= _DEEPEST:
            break
        if mark[3] and not depth:
            yield _trimmed(text[start : mark.start()], whole.offset + start)
            start = mark.end()
    yield _trimmed(text[start:], whole.offset + start)


def _trimmed(text: str, offset: int) -> Member:
    rest = text.lstrip(_AROUND.replace(".", ""))
    bare = rest if rest.rstrip().endswith("...") else rest.rstrip(_AROUND)
    return Member("" if _NOTHING.fullmatch(bare) else bare, offset + len(text) - len(rest))


def _are_mostly_permutations(sample: list[Member], is_one: _Test) -> bool:
    """A title says nothing either way, nor does a 0 or a 1, which a matrix is full of."""
    verdicts = [
        is_one(piece.text)
        for piece in sample
        if piece.text not in ("0", "1") and re.search(r"\d", piece.text)
    ]
    return sum(verdicts) > max(len(verdicts) / 2, 1)
