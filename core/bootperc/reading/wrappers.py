"""Taking away the code around the numbers: comments, LaTeX and constructors.

Line breaks are kept, so that errors can name a line.
"""

import re

from bootperc.reading.tokens import ROW_BREAK

LETTER = re.compile(r"[^\W\d_]")
_NUMERIC = "0123456789.,;+-&\"'()[]{} \t\n"
# These patterns are left as text, to be compiled only if some input needs them.
# A spreadsheet's #N/A stands where a number should, so it is no comment.
_COMMENT = r"(?m)#(?!N/A|(?:REF|VALUE|NUM|NULL|DIV/0)!|NAME\?|#{2,}$).*|^[ \t]{0,40}(?:%|//).*"
_FENCE = r"(?m)^[ \t]{0,40}(?:```|~~~)[a-zA-Z]{0,20}[ \t]*$"
_ANSWER = r"(?m)^[ \t]{0,40}Out ?\[\d{1,9}\] ?[:=]"
_KEYWORD = (
    r"(?m)(?:,\s{0,40})?(?:dtype[=:] ?['\"]?[\w.]{1,20}['\"]?|shape=\([\d, ]{0,40}\))|^Name: .*"
)
_SCALAR = r"\b(?:(?:np|numpy)\.\w{1,12}|Integer|mpz)\(([^()]{1,40})\)"
_WRAPPER = (
    r"(?i)\b(?:\w{1,20}\.){0,3}(?:Perm(?:utation)?(?:List|GroupElement)?|Vec(?:small)?|Index|"
    r"u?int(?:8|16|32|64)|Cycles?|(?:as)?array|tensor|list|tuple"
    r"|vector|c|(?:Immutable|Mutable)?(?:Dense)?Matrix|MatrixForm)(?= ?[(\[])"
)
_LATEX = (
    r"\\begin\{(?:array|tabular)\}\{[^{}]{0,4000}\}|\\(?:begin|end)\{\w{1,20}\*?\}"
    r"|\\(?:left|right|[bB]igg?[lr]?)\b\.?|\\(?:q?quad|hline|displaystyle)\b|\\[,;:! ()\[\]]|[$~]"
)
_LATEX_ROW = r"\\\\(?:\[[\d.]{1,6}[a-z]{2}\])?|\\cr\b"
# TeX's braces are not printed, so around round groups they are no brackets.
_BRACED_GROUPS = r"\{((?:\s*+\([^(){}]*+\))++)\s*+\}"
_SIZE = r",\s{0,9}size=(\d{1,30})"


def without_comments(text: str) -> str:
    """The text less its `#`, `%` and `//` comments, and Markdown's code fences."""
    if "```" in text or "~~~" in text:
        text = re.sub(_FENCE, "", text)
    return re.sub(_COMMENT, "", text) if "#" in text or "%" in text or "/" in text else text


def through_last_word(text: str) -> str:
    """The text, cut a little after its last word, so that a long list need not be searched."""
    return text[: len(text.rstrip(_NUMERIC)) + 5_000]


def stated_size(text: str) -> int:
    """The n in SymPy's `size=n`, or 0."""
    return int(stated[1]) if "size=" in text and (stated := re.search(_SIZE, text)) else 0


def unwrapped(text: str) -> str:
    """The text less the labels of answers, LaTeX, and the names and keywords of constructors."""
    if "size=" in text:
        text = re.sub(_SIZE, "", text)
    if "\\" in text or "$" in text or "~" in text:
        text = re.sub(_LATEX, " ", re.sub(_LATEX_ROW, ROW_BREAK, text))
        text = text.replace("\\{", "{").replace("\\}", "}").replace("\\\n", "\n")
    if "{" in text and "(" in text:
        text = re.sub(_BRACED_GROUPS, r"\1", text)
    if LETTER.search(text):
        text = re.sub(_KEYWORD, "", re.sub(_SCALAR, r"\1", re.sub(_ANSWER, "", text)))
        text = re.sub(_WRAPPER, "", text)
        if "True" in text or "TRUE" in text:
            text = re.sub(r"(?i)\bfalse\b", "0", re.sub(r"(?i)\btrue\b", "1", text))
    return text
