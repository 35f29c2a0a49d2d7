"""Reads inflations, direct sums and skew sums.

>>> form(Source("2413[1, 21, 1, 12]"))
Reading(permutation=Permutation([2, 6, 5, 1, 3, 4]), notes=('Read as an inflation.',))
>>> form(Source("21 ⊕ 1")).permutation
Permutation([2, 1, 3])
>>> form(Source("12 (-) 1")).permutation
Permutation([2, 3, 1])

In an inflation, the permutation before the square bracket is the skeleton, and each of its entries
is replaced by one of the blocks inside. The text is parsed to a tree, which `expressions`
evaluates. This form is not in `FORMS`: it is tried when all of those have failed.
"""

import re

from bootperc import limits
from bootperc.errors import LimitError, PermutationError, excerpt
from bootperc.permutation import Permutation, check_block_count, unchecked_permutation
from bootperc.reading.expressions import Expression, Inflation, evaluate
from bootperc.reading.number_tokens import integers
from bootperc.reading.result import Reading
from bootperc.reading.source import Source

_SIGN_SPELLINGS = {"(+)": "⊕", "(-)": "⊖", "\\oplus": "⊕", "\\ominus": "⊖"}
_OPERATION_NAMES = {"⊕": "a direct sum", "⊖": "a skew sum", "[": "an inflation"}
_EXAMPLE = "Write it as 2413[1, 21, 1, 12] or 21 ⊕ 1."
_LONGEST_QUOTE = 12
_CHARACTERS_TO_QUOTE_FROM = 30

# A name before the formula: "π =".
_LABEL = r"^\s*[^\W\d]{1,20} ?="
# Numbers in round or square brackets: (2, 1) or [2 1].
_BRACKETED_LIST = r"\(\s*\d[\d\s,]*+\)|\[\s*\d[\d\s,]*+\]"
# The start of an inflation: "2413[" or "(2, 1)[". After a space, the bracket must hold a comma, as
# in "21 [1, 1]", because "3 [2 1]" is a bracketing.
_SKELETON_AND_BRACKET = rf"(?:\d(?: *\d)*+|{_BRACKETED_LIST})(?:\[| \[[^\]]*,)"
# A permutation within a formula: 21, 2 1 or [2, 1].
_PERMUTATION = rf"\d[\d\s]*|{_BRACKETED_LIST}"


def form(source: Source) -> Reading | None:
    """Read a text with a sign for a sum, or with brackets straight after a permutation."""
    text = _formula_in(source)
    is_inflation = re.match(_SKELETON_AND_BRACKET, text) and text.endswith("]")
    if not (is_inflation or "⊕" in text or "⊖" in text):
        return None
    parser = _Parser(text)
    permutation = evaluate(parser.parse())
    return Reading(permutation, (f"Read as {parser.outermost_operation}.",))


def expression_in(source: Source) -> Expression:
    """Return the tree of a text that `form` has read."""
    return _Parser(_formula_in(source)).parse()


def check_size(source: Source) -> None:
    """Refuse a sum of too many terms, before the other forms have been through them all."""
    if len(source.text) > limits.PERMUTATION:
        sign_count = sum(source.uncommented.count(sign) for sign in (*_SIGN_SPELLINGS, "⊕", "⊖"))
        _check_entry_count(sign_count + 1)


def _check_entry_count(n: int) -> None:
    if n > limits.PERMUTATION:
        raise LimitError(f"This makes n pass the limit of {limits.PERMUTATION:,} entries.")


def _formula_in(source: Source) -> str:
    """Return the text without a label or dollar signs, and with each sum spelt ⊕ or ⊖."""
    text = source.uncommented.replace("$", " ")
    text = re.sub(_LABEL, "", text).strip()
    for spelling, sign in _SIGN_SPELLINGS.items():
        text = text.replace(spelling, sign)
    return text


class _Parser:
    """Parses a formula by recursive descent, with a method for each rule of this grammar:

        sum  = term, or several terms with the same sign between them
        term = a permutation or (sum), which may be followed by [sum, sum, ...]

    Each method moves past what it parses. Its `depth` is the number of brackets around it.
    """

    def __init__(self, text: str) -> None:
        self._text = text
        self._position = 0
        self._permutation_pattern = re.compile(_PERMUTATION)
        self._space_pattern = re.compile(r"\s*")
        # The name of the operation that was completed last, which in the end is the outermost.
        self.outermost_operation = ""
        # The least that n can be, so that too long a formula is refused early. Each sign adds an
        # entry, and so does each entry of a term but its first.
        self._entry_count = 1 + text.count("⊕") + text.count("⊖")

    def parse(self) -> Expression:
        """Return the tree of the whole formula."""
        expression = self._sum(depth=0)
        if self._peek():
            raise self._unexpected()
        return expression

    def _sum(self, depth: int) -> Expression:
        if depth > limits.NESTING:
            raise LimitError(f"Inflations and sums nest at most {limits.NESTING} deep.")
        terms = [self._term(depth)]
        signs = set()
        sign = self._peek()
        while sign in ("⊕", "⊖"):
            signs.add(sign)
            self._position += 1
            terms.append(self._term(depth))
            sign = self._peek()
        if not signs:
            return terms[0]
        if len(signs) > 1:
            raise PermutationError("⊕ and ⊖ together need round brackets, as in (1 ⊕ 1) ⊖ 1.")
        sign = signs.pop()
        self.outermost_operation = _OPERATION_NAMES[sign]
        # A direct sum is an inflation of 12...k, and a skew sum is one of k...21.
        rising = unchecked_permutation(range(1, len(terms) + 1))
        skeleton = rising if sign == "⊕" else rising.reversal()
        return Inflation(skeleton, terms)

    def _term(self, depth: int) -> Expression:
        skeleton = self._permutation_or_group(depth)
        if self._peek() != "[":
            return skeleton
        blocks: list[Expression] = []
        while not blocks or self._peek() == ",":
            self._position += 1  # past the opening bracket, or a comma
            blocks.append(self._sum(depth + 1))
            if len(blocks) > skeleton.n:  # refused now, before the rest is read
                check_block_count(skeleton.n, len(blocks))
        self._expect("]")
        self.outermost_operation = _OPERATION_NAMES["["]
        return Inflation(skeleton, blocks)

    def _permutation_or_group(self, depth: int) -> Expression:
        self._peek()  # only to move past the spaces
        found = self._permutation_pattern.match(self._text, self._position)
        if found:
            self._position = found.end()
            permutation = _entries(found[0])
            self._entry_count += permutation.n - 1
            _check_entry_count(self._entry_count)
            return permutation
        self._expect("(")
        expression = self._sum(depth + 1)
        self._expect(")")
        return expression

    def _peek(self) -> str:
        """Move past any spaces, and return the next character, or "" at the end."""
        if spaces := self._space_pattern.match(self._text, self._position):
            self._position = spaces.end()
        return self._text[self._position : self._position + 1]

    def _expect(self, bracket: str) -> None:
        if self._peek() != bracket:
            raise self._unexpected()
        self._position += 1

    def _unexpected(self) -> PermutationError:
        """Return the error for whatever stands at the present position."""
        rest = self._text[self._position : self._position + _CHARACTERS_TO_QUOTE_FROM]
        if not rest:
            return PermutationError(f"The text ends too soon. {_EXAMPLE}")
        return PermutationError(f"'{excerpt(rest, _LONGEST_QUOTE)}' is out of place. {_EXAMPLE}")


def _entries(text: str) -> Permutation:
    """Return one term's permutation. In a number that stands alone, each digit is an entry."""
    words = re.findall(r"\d+", text)
    if len(words) == 1:
        words = list(words[0])
    try:
        return Permutation(integers(words))
    except PermutationError as error:
        raise PermutationError(f"'{excerpt(text.strip())}' is no permutation. {error}") from None
