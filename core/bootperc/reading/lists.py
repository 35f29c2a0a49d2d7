"""Cuts a list of permutations into its members.

One rule serves every layout. Cut the text at the strongest separator that stands outside all its
brackets: a line end, or else a semicolon, a comma, or last a space. Treat each piece in the same
way, since it may be a list itself. If most of what comes out are permutations, the text is a list.
If not, take off the brackets around the whole text, and try again inside them.

>>> def is_permutation(text):
...     return bare_permutation(text) is not None
>>> [member.text for member in members("{[2, 1], [1, 3, 2]}; 312 and 21", is_permutation)]
['[2, 1]', '[1, 3, 2]', '312', '21']
>>> print(members("2, 3, 1", is_permutation))
None

The members are cut as they are asked for, and the first few decide whether the text is a list.
`forms.list_members` calls this module, with an `is_permutation` that tries every form.
"""

import re
from collections.abc import Callable, Iterator
from itertools import chain, islice
from typing import NamedTuple, TypeAlias

from bootperc.errors import excerpt
from bootperc.reading.shortcut import bare_permutation

SEVERAL_PERMUTATIONS = (
    "There are several permutations here. Give one, or use bootperc analyze --batch FILE."
)
BATCH_HINT = "For several permutations, use bootperc analyze --batch FILE."

_IsPermutation: TypeAlias = Callable[[str], bool]

_MEMBERS_TESTED = 12
_MOST_LEVELS_OF_LISTS = 8
_DEEPEST_BRACKETS = 50
_LONGEST_STATISTIC = 60  # in characters, with its arrow

_SPACE_BETWEEN_ITEMS = (
    r"""(?<=[\w)\]}"'$])"""  # after the end of an item,
    r"(?<![+-]\))"  # which is not the sign (+) or (-),
    r"\s++"
    r"""(?=[\w(\[{"'$])"""  # and before the start of one,
    r"(?!\([+-])"  # which is not such a sign either
)
_SEPARATORS_STRONGEST_FIRST = (
    r"\n",
    r";|\\\\",  # a semicolon, or LaTeX's double backslash
    "[,&|]",
    _SPACE_BETWEEN_ITEMS,
)
# A pair of brackets with no bracket inside, such as [2, 1].
_INNERMOST_PAIR = r"[(\[{][^()\[\]{}]*+[)\]}]"
# What is trimmed from the ends of a piece.
_LEADING_PUNCTUATION = " \t\n,;&|$"
_TRAILING_PUNCTUATION = _LEADING_PUNCTUATION + "."

# What may stand before a member or a list.
_LABEL = re.compile(
    r"(?:"
    r"[^\[{,;\n]{1,60}(?:=(?!>)|:(?=[\s\[{(]))"  # a name or a key: perms = or "3":
    r"|[-*•] "  # a bullet
    r"|\d{1,9}\. (?=\d+$|[\[(])"  # an item's number: the "1. " of "1. 231"
    r"|and |or "  # the word before the last item
    r")\s*"
)
# A piece that holds no member: "and", "or", or an empty list, perhaps with its key, as "0": [].
_FILLER = re.compile(r"and|or|(?:\S{1,60}: ?)?\[\s*\]")
# An arrow and a number after a closing bracket, as FindStat writes: the " => 2" of "[3,1,2] => 2".
_STATISTIC = re.compile(r"(?<=[)\]}]) {0,9}(?:=>|->|↦|→|:) {0,9}-?\d{1,30}$")
# An opening bracket, perhaps after a name or in LaTeX: "[", "np.array(" or "\left\{".
_OPENING = re.compile(r"(?:[\w.]{0,40}|\\left)\\?[(\[{]")


class Member(NamedTuple):
    """A piece of a list. It may yet prove to be a list itself, or no permutation."""

    text: str
    offset: int
    """The index in the whole text at which the piece starts."""
    note: str = ""
    """A note for the user, if a label or a statistic beside the piece was skipped."""


def members(text: str, is_permutation: _IsPermutation) -> Iterator[Member] | None:
    """Return the members of a list, or None if the text is not a list.

    A lone permutation counts as a list of one only if something beside it had to be skipped, as in
    "- 231" or "[3,1,2] => 2".
    """
    return _members_of(_trimmed(text, 0), is_permutation, _MOST_LEVELS_OF_LISTS)


def _members_of(
    whole: Member, is_permutation: _IsPermutation, levels_left: int
) -> Iterator[Member] | None:
    """Do the work of `members` for one piece, going at most `levels_left` lists deep."""
    if levels_left == 0 or bare_permutation(whole.text):
        return None
    label_match = _LABEL.match(whole.text)
    label = label_match[0] if label_match else ""
    rest = Member(whole.text[len(label) :], whole.offset + len(label))

    # Several members, with separators between them.
    pieces = _cut_at_strongest_separator(rest)
    if pieces is not None:
        found = _flattened(pieces, is_permutation, levels_left - 1)
        first_few = list(islice(found, _MEMBERS_TESTED))
        if _are_mostly_permutations(first_few, is_permutation):
            return chain(first_few, found)

    # One member, with the value of a statistic after it.
    statistic = _STATISTIC.search(rest.text, max(len(rest.text) - _LONGEST_STATISTIC, 0))
    if statistic:
        note = f"Skipped '{statistic[0].strip()}' as the value of a statistic."
        member = Member(rest.text[: statistic.start()], rest.offset, note)
        return iter([member]) if is_permutation(member.text) else None

    # A list in brackets.
    inside = _inside_outer_brackets(rest)
    if inside is not None:
        inner_members = _members_of(inside, is_permutation, levels_left - 1)
        if inner_members is not None:
            return inner_members

    # One member, with a label before it.
    if label and _is_item_marker(label) and is_permutation(rest.text):
        note = f"Skipped '{excerpt(label.strip())}' as a label."
        return iter([Member(rest.text, rest.offset, note)])
    return None


def _flattened(
    pieces: Iterator[Member], is_permutation: _IsPermutation, levels_left: int
) -> Iterator[Member]:
    """Yield the pieces, but in place of each that is a list yield its members."""
    for piece in pieces:
        inner_members = _members_of(piece, is_permutation, levels_left)
        if inner_members is None:
            yield piece
        else:
            yield from inner_members


def _is_item_marker(label: str) -> bool:
    """Tell whether a label only marks an item, as a bullet, a number, a quoted key or "and" does.

    Any other word is left for the forms to judge, because "n = 12" gives a size.
    """
    return not label[0].isalpha() or label.strip() in ("and", "or")


def _inside_outer_brackets(whole: Member) -> Member | None:
    """Return what stands between a piece's opening and closing bracket, if it has both."""
    if not whole.text.endswith((")", "]", "}")):
        return None
    opening = _OPENING.match(whole.text)
    if not opening:
        return None
    inside = whole.text[opening.end() : -1]
    inside = inside.removesuffix("\\").removesuffix("\\right")  # what is left of \right\}
    return _trimmed(inside, whole.offset + opening.end())


def _cut_at_strongest_separator(whole: Member) -> Iterator[Member] | None:
    """Return the pieces by the first separator that gives two or more, or None if none does."""
    for separator in _SEPARATORS_STRONGEST_FIRST:
        if not re.search(separator, whole.text):
            continue
        pieces = (piece for piece in _cut_outside_brackets(whole, separator) if piece.text)
        first_two = list(islice(pieces, 2))
        if len(first_two) == 2:
            return chain(first_two, pieces)
    return None


def _cut_outside_brackets(whole: Member, separator: str) -> Iterator[Member]:
    """Yield the pieces between those matches of the separator that are inside no bracket."""
    # An innermost pair is matched whole, which passes over all its separators in one step.
    bracket_or_separator = (
        rf"{_INNERMOST_PAIR}"
        r"|(?P<opening>[(\[{])"
        r"|(?P<closing>[)\]}])"
        rf"|(?P<separator>(?:{separator})++)"
    )
    text = whole.text
    depth = 0
    start = 0
    for match in re.finditer(bracket_or_separator, text):
        if match.lastgroup == "opening":
            depth += 1
        elif match.lastgroup == "closing":
            depth -= 1
        elif match.lastgroup == "separator" and depth == 0:
            yield _trimmed(text[start : match.start()], whole.offset + start)
            start = match.end()
        if not 0 <= depth <= _DEEPEST_BRACKETS:
            break  # no list has such brackets, so the rest is one piece
    yield _trimmed(text[start:], whole.offset + start)


def _trimmed(text: str, offset: int) -> Member:
    """Return a piece without the punctuation at its ends. A filler such as "and" becomes empty."""
    trimmed = text.lstrip(_LEADING_PUNCTUATION)
    offset += len(text) - len(trimmed)
    # An ellipsis stays, so that the piece is refused as cut short.
    if not trimmed.rstrip().endswith("..."):
        trimmed = trimmed.rstrip(_TRAILING_PUNCTUATION)
    if _FILLER.fullmatch(trimmed):
        trimmed = ""
    return Member(trimmed, offset)


def _are_mostly_permutations(pieces: list[Member], is_permutation: _IsPermutation) -> bool:
    """Tell whether at least two of the pieces, and more than half, are permutations.

    A piece with no digit may be a title, and a 0 or a 1 a matrix's cell, so these are not counted.
    """
    tested = 0
    permutations = 0
    for piece in pieces:
        if piece.text in ("0", "1") or not re.search(r"\d", piece.text):
            continue
        tested += 1
        if is_permutation(piece.text):
            permutations += 1
    return permutations >= 2 and 2 * permutations > tested
