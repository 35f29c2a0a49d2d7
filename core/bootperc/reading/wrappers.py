"""Removes comments, and the code that other tools wrap around the numbers.

A wrapper is LaTeX's markup, or a constructor such as np.array(...) with its keywords. Most brackets
are left in place. So are line breaks, except within a wrapper, so that errors can name a line.
"""

import re

from bootperc.reading.tokens import ROW_BREAK

LETTER = re.compile(r"[^\W\d_]")
"""Matches one letter of any alphabet."""

_NUMBERS_AND_PUNCTUATION = "0123456789.,;+-&\"'()[]{} \t\n"
# A pattern that starts at a word may need what follows it, as "size=" needs its number.
_MARGIN_AFTER_LAST_WORD = 5_000

_COMMENT = (
    # From # to the end of the line. But a spreadsheet's #N/A, #REF! or ### stands where a number
    # should, so it must be reported.
    r"(?m)#(?!N/A|(?:REF|VALUE|NUM|NULL|DIV/0)!|NAME\?|#{2,}$).*"
    # A whole line that starts with % or //.
    r"|^[ \t]{0,40}(?:%|//).*"
)
# A line that opens or closes a block of code in Markdown: ```python or ~~~.
_CODE_FENCE = r"(?m)^[ \t]{0,40}(?:```|~~~)[a-zA-Z]{0,20}[ \t]*$"

# What IPython and Mathematica put before an answer: "Out[3]:" or "Out[3]=".
_OUTPUT_LABEL = r"(?m)^[ \t]{0,40}Out ?\[\d{1,9}\] ?[:=]"
# One number in a constructor of its own, which is captured: np.int64(3), Integer(3) or mpz(3).
# A short np.array(...) matches too, and so loses its round brackets as well as its name.
_WRAPPED_NUMBER = r"\b(?:(?:np|numpy)\.\w{1,12}|Integer|mpz)\(([^()]{1,40})\)"
# What NumPy and pandas print beside the values: ", dtype=int32", ", shape=(3,)" or "Name: pi".
_ARRAY_DETAILS = (
    r"(?m)(?:,\s{0,40})?(?:dtype[=:] ?['\"]?[\w.]{1,20}['\"]?|shape=\([\d, ]{0,40}\))|^Name: .*"
)
# The name of a constructor: the "np.array" of np.array([2, 1]).
_CONSTRUCTOR_NAME = (
    r"(?i)\b(?:\w{1,20}\.){0,3}"  # its modules, if any
    r"(?:Perm(?:utation)?(?:List|GroupElement)?|Vec(?:small)?|Index|u?int(?:8|16|32|64)|Cycles?"
    r"|(?:as)?array|tensor|list|tuple|vector|c|(?:Immutable|Mutable)?(?:Dense)?Matrix|MatrixForm)"
    r"(?= ?[(\[])"  # a bracket must follow
)
# The last argument of SymPy's Permutation([1, 0], size=4). It captures the number.
_SIZE_ARGUMENT = r",\s{0,9}size=(\d{1,30})"

_LATEX_MARKUP = (
    r"\\begin\{(?:array|tabular)\}\{[^{}]{0,4000}\}"  # \begin{array}{ccc}
    r"|\\(?:begin|end)\{\w{1,20}\*?\}"  # \begin{pmatrix}
    r"|\\(?:left|right|[bB]igg?[lr]?)\b\.?"  # the size of a bracket: \left or \Bigl
    r"|\\(?:q?quad|hline|displaystyle)\b"
    r"|\\[,;:! ()\[\]]"  # a space such as \, or the end of a formula such as \]
    r"|[$~]"
)
# The end of a row: \\, \\[2pt] or \cr.
_LATEX_ROW_END = r"\\\\(?:\[[\d.]{1,6}[a-z]{2}\])?|\\cr\b"
# Round groups in braces, as in {(1 2)(3 4)}. It captures the groups.
_ROUND_GROUPS_IN_BRACES = r"\{((?:\s*+\([^(){}]*+\))++)\s*+\}"


def without_comments(text: str) -> str:
    """Return the text without its #, % and // comments, and without Markdown's code fences."""
    if "```" in text or "~~~" in text:
        text = re.sub(_CODE_FENCE, "", text)
    if "#" in text or "%" in text or "/" in text:
        text = re.sub(_COMMENT, "", text)
    return text


def through_last_word(text: str) -> str:
    """Return the text, cut a little after the last thing that is not a number or punctuation."""
    end_of_last_word = len(text.rstrip(_NUMBERS_AND_PUNCTUATION))
    return text[: end_of_last_word + _MARGIN_AFTER_LAST_WORD]


def size_argument(text: str) -> int:
    """Return the n of SymPy's `size=n`, or 0 if the text has none."""
    if "size=" not in text:
        return 0
    argument = re.search(_SIZE_ARGUMENT, text)
    return int(argument[1]) if argument else 0


def without_wrappers(text: str) -> str:
    r"""Return the text without LaTeX, labels of output, or the names and keywords of constructors.

    The truth values True and False become 1 and 0.

    >>> without_wrappers("Out[1]: np.array([2, 1], dtype=int32)")
    ' [2, 1]'
    >>> without_wrappers(r"$\left(2\,1\right)$")
    '  (2 1 ) '
    """
    if "size=" in text:
        text = re.sub(_SIZE_ARGUMENT, "", text)
    if "\\" in text or "$" in text or "~" in text:
        text = without_latex(text)
    if "{" in text and "(" in text:
        # TeX's braces are not printed, so around round groups they are no brackets.
        text = re.sub(_ROUND_GROUPS_IN_BRACES, r"\1", text)
    if LETTER.search(text):
        text = _without_program_words(text)
    return text


def without_latex(text: str) -> str:
    """Return the text with a space for each piece of LaTeX's markup, and its rows marked."""
    text = re.sub(_LATEX_ROW_END, ROW_BREAK, text)
    text = re.sub(_LATEX_MARKUP, " ", text)
    text = text.replace("\\{", "{").replace("\\}", "}")
    return text.replace("\\\n", "\n")  # a backslash that continues a line


def _without_program_words(text: str) -> str:
    text = re.sub(_OUTPUT_LABEL, "", text)
    text = re.sub(_WRAPPED_NUMBER, r"\1", text)
    text = re.sub(_ARRAY_DETAILS, "", text)
    text = re.sub(_CONSTRUCTOR_NAME, "", text)
    if "True" in text or "TRUE" in text:  # a matrix of truth values
        text = re.sub(r"(?i)\btrue\b", "1", text)
        text = re.sub(r"(?i)\bfalse\b", "0", text)
    return text
