"""Inflations and sums, as in 2413[1, 21, 1, 12], 21 ⊕ 1 and 12 (-) 1."""

import re

from bootperc import limits
from bootperc.errors import LimitError, PermutationError, excerpt
from bootperc.permutation import Permutation, trusted
from bootperc.reading.integers import integers
from bootperc.reading.result import Reading
from bootperc.reading.source import Source

_SIGNS = {"(+)": "⊕", "(-)": "⊖", "\\oplus": "⊕", "\\ominus": "⊖"}
_NAMES = {"⊕": "a direct sum", "⊖": "a skew sum", "[": "an inflation"}
_LIST = r"\(\s*\d[\d\s,]*+\)|\[\s*\d[\d\s,]*+\]"
_EXAMPLE = "Write it as 2413[1, 21, 1, 12] or 21 ⊕ 1."


def check_size(source: Source) -> None:
    """Refuse a sum of too many terms, before the other forms have been through them all."""
    if len(source.text) > limits.PERMUTATION:
        text = source.uncommented
        _check(1 + sum(map(text.count, (*_SIGNS, "⊕", "⊖"))))


def _check(n: int) -> None:
    if n > limits.PERMUTATION:
        raise LimitError(f"This makes n pass the limit of {limits.PERMUTATION:,} entries.")


def form(source: Source) -> Reading | None:
    """A text with a sign for a sum, or with brackets straight after a permutation."""
    text = re.sub(r"^\s*[^\W\d]{1,20} ?=", "", source.uncommented.replace("$", " ")).strip()
    for spelling, sign in _SIGNS.items():
        text = text.replace(spelling, sign)
    inflates = re.match(rf"(?:\d(?: *\d)*+|{_LIST})(?:\[| \[[^\]]*,)", text) and text[-1] == "]"
    if not (inflates or "⊕" in text or "⊖" in text):
        return None
    parser = _Parser(text)
    permutation = parser.whole()
    return Reading(permutation, (f"Read as {parser.outermost}.",))


class _Parser:
    def __init__(self, text: str) -> None:
        self._text, self._at = text, 0
        self._number, self._list, self._space = map(re.compile, (r"\d[\d\s]*", _LIST, r"\s*"))
        # Each sign adds an entry, and so does each entry of a term but its first.
        self.outermost, self._n = "", 1 + text.count("⊕") + text.count("⊖")

    def whole(self) -> Permutation:
        permutation = self._sum(0)
        if self._next():
            raise self._unexpected()
        return permutation

    def _sum(self, depth: int) -> Permutation:
        if depth > limits.NESTING:
            raise LimitError(f"Inflations and sums nest at most {limits.NESTING} deep.")
        terms, signs = [self._term(depth)], set()
        while (sign := self._next()) in ("⊕", "⊖"):
            self._at += 1
            terms.append(self._term(depth))
            signs.add(sign)
        if len(signs) > 1:
            raise PermutationError("⊕ and ⊖ together need round brackets, as in (1 ⊕ 1) ⊖ 1.")
        if not signs:
            return terms[0]
        self.outermost = _NAMES[sign := signs.pop()]
        return trusted(range(1, len(terms) + 1)[:: 1 if sign == "⊕" else -1]).inflate(terms)

    def _term(self, depth: int) -> Permutation:
        opening = self._next()
        if found := self._number.match(self._text, self._at) or self._list.match(
            self._text, self._at
        ):
            self._at, term = found.end(), _entries(found[0])
            self._n += term.n - 1
            _check(self._n)
        elif opening == "(":
            self._at += 1
            term = self._sum(depth + 1)
            self._close(")")
        else:
            raise self._unexpected()
        if self._next() != "[":
            return term
        blocks: list[Permutation] = []
        while not blocks or self._next() == ",":
            self._at += 1
            blocks.append(self._sum(depth + 1))
            if len(blocks) > term.n:
                term.inflate(blocks)  # which refuses, before the rest is read
        self._close("]")
        self.outermost = _NAMES["["]
        return term.inflate(blocks)

    def _next(self) -> str:
        space = self._space.match(self._text, self._at)
        self._at = space.end() if space else self._at
        return self._text[self._at : self._at + 1]

    def _close(self, bracket: str) -> None:
        if self._next() != bracket:
            raise self._unexpected()
        self._at += 1

    def _unexpected(self) -> PermutationError:
        rest = self._text[self._at : self._at + 30]
        problem = f"'{excerpt(rest, 12)}' is out of place" if rest else "The text ends too soon"
        return PermutationError(f"{problem}. {_EXAMPLE}")


def _entries(text: str) -> Permutation:
    words = re.findall(r"\d+", text)
    try:
        return Permutation(integers(list(words[0]) if len(words) == 1 else words, str))
    except PermutationError as error:
        raise PermutationError(f"'{excerpt(text.strip())}' is no permutation. {error}") from None
