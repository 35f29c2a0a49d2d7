"""Taking away what surrounds the numbers: odd characters, comments, titles and wrappers.

Line breaks are kept, so that errors can name a line.
"""

import re
import unicodedata

from bootperc.configuration import EMPTY, MUTABLE, NEW, ONE, SEED, WITNESS
from bootperc.errors import PermutationError, excerpt

ROW_BREAK = "\x1e"
"""Ends a row without ending a line, as LaTeX's double backslash does."""

_LOOKALIKES = {
    **dict.fromkeys("−–—‐‑", "-"),
    **dict.fromkeys("“”„«»", '"'),
    **dict.fromkeys("‘’", "'"),
    **dict.fromkeys("\x85\u2028\u2029", "\n"),
    **dict.fromkeys("⟨〈⟮", "("),
    **dict.fromkeys("⟩〉⟯", ")"),
    **dict.fromkeys("⋯⋮", "..."),
    "、": ",",
    "。": ".",
}
_NUMERIC = "0123456789.,;+-&\"'()[]{} \t\n"
_MOST_TITLES = 1_000
# Most of these patterns are left as text, to be compiled only if some input needs them.
_COLOUR = r"\x1b\[[0-9;]{0,40}m"
# A spreadsheet's #N/A stands where a number should, so it is no comment.
_COMMENT = r"(?m)#(?!N/A|(?:REF|VALUE|NUM|NULL|DIV/0)!|NAME\?|#{2,}$).*|^[ \t]{0,40}(?:%|//).*"
_PROMPT = r"(?m)^[ \t]{0,40}(?:>>>|sage:|gap>|julia>|Out ?\[\d{1,9}\] ?[:=])"
_KEYWORD = (
    r"(?m)(?:,\s{0,40})?(?:dtype[=:] ?['\"]?[\w.]{1,20}['\"]?|shape=\([\d, ]{0,40}\))|^Name: .*"
)
_SCALAR = r"\b(?:(?:np|numpy)\.\w{1,12}|Integer|mpz)\(([^()]{1,40})\)"
_WRAPPER = (
    r"(?i)\b(?:\w{1,20}\.){0,3}(?:Perm(?:utation)?(?:List)?|Cycles?|(?:as)?array|tensor|list|tuple"
    r"|vector|c|(?:Immutable|Mutable)?(?:Dense)?Matrix|MatrixForm)(?= ?[(\[])"
)
_LATEX = (
    r"\\begin\{(?:array|tabular)\}\{[^{}]{0,4000}\}|\\(?:begin|end)\{\w{1,20}\*?\}"
    r"|\\(?:left|right|[bB]igg?[lr]?)\b\.?|\\(?:q?quad|hline|displaystyle)\b|\\[,;:! ()\[\]]|[$~]"
)
_LATEX_ROW = r"\\\\(?:\[[\d.]{1,6}[a-z]{2}\])?|\\cr\b"
_LETTER = re.compile(r"[^\W\d_]")
_WORD = re.compile(r"[^\W\d_eE]|(?<![\d.])[eE]")
_NAME = r"\\?[^\W\d][\w^{}'\\⁻¹₀-₉ .-]{0,40}?"
_LABEL = rf"[\s\"]{{0,40}}({_NAME})\"? {{0,9}}(:=|<-|=|:|[,;\t])"
# What spreadsheets and data frames write in place of a number.
_NO_VALUE = r"(?i)[\s\"]{0,40}(?:#|-?(?:nan?|n/a|inf(?:inity)?|null|none)\b)"
_SIZE_LABELS = {"n", "size", "length"}

_MARKS = f"{SEED}{WITNESS}{ONE}{NEW}♦{MUTABLE}{EMPTY}"
_PICTURE_ROW = rf"\d*([{_MARKS}]+)"
_PICTURE_NOISE = dict.fromkeys(map(ord, " \t│┃║▄▀░▒▓█"))


def plain(text: str) -> str:
    """The text with ASCII digits, spaces, punctuation and line ends."""
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    if "\x1b" in text:
        text = re.sub(_COLOUR, "", text)
    if text.isascii():
        return text
    return text.translate({ord(char): _plain(char) for char in set(text) if not char.isascii()})


def _plain(char: str) -> str:
    if "\udc80" <= char <= "\udcff":
        char = bytes([ord(char) - 0xDC00]).decode("cp1252", "replace")
    category = unicodedata.category(char)
    if category == "Nd":
        return str(unicodedata.decimal(char))
    if category == "Cf":
        return ""
    # A superscript or a fraction must not turn into digits.
    return char if category == "No" else _LOOKALIKES.get(char, unicodedata.normalize("NFKC", char))


def without_comments(text: str) -> str:
    """The text less its `#`, `%` and `//` comments."""
    return re.sub(_COMMENT, "", text) if any(mark in text for mark in "#%/") else text


def picture_rows(text: str) -> list[str]:
    """The first matrix that bootperc printed in the text, as rows of 0 and 1."""
    rows: list[str] = []
    for line in (
        text.translate(_PICTURE_NOISE).split("\n") if SEED in text or WITNESS in text else ()
    ):
        if match := re.fullmatch(_PICTURE_ROW, line):
            rows.append("".join("01"[mark in (SEED, WITNESS)] for mark in match[1]))
            if len(rows) == len(rows[0]):
                break
    return rows


def split_wordy(text: str) -> tuple[str, str]:
    """The text, cut a little after its last word, so that a long list need not be searched."""
    cut = len(text.rstrip(_NUMERIC)) + 5_000
    return text[:cut], text[cut:]


def unwrapped(text: str) -> str:
    """The text less prompts, LaTeX and the names of constructors."""
    if "\\" in text or "$" in text or "~" in text:
        text = re.sub(_LATEX, " ", re.sub(_LATEX_ROW, ROW_BREAK, text))
        text = text.replace("\\{", "{").replace("\\}", "}").replace("\\\n", "\n")
    if ">" in text or _LETTER.search(text):
        text = re.sub(_KEYWORD, "", re.sub(_SCALAR, r"\1", re.sub(_PROMPT, "", text)))
        text = re.sub(_WRAPPER, "", text)
        if "True" in text or "TRUE" in text:
            text = re.sub(r"(?i)\bfalse\b", "0", re.sub(r"(?i)\btrue\b", "1", text))
    return text


def without_titles(text: str) -> tuple[str, list[str]]:
    """The text less its labels and leading lines of words, with notes on what was skipped."""
    if not _WORD.search(text):
        return text, []
    lines = text.split("\n")
    last = next((at for at in range(len(lines) - 1, -1, -1) if _has_digit(lines[at])), None)
    if last is None:
        return text, []
    titles: list[int] = []
    headings: list[str] = []
    in_data = False
    for at, line in enumerate(lines):
        if not _WORD.search(line):
            in_data = in_data or _has_digit(line)
            if not in_data and not line.strip('-=_*,;" \t'):
                lines[at] = ""
        elif re.match(_NO_VALUE, line):
            break
        elif label := _label(line, at == last):
            lines[at], in_data = line[label.end() :], True
            headings += [excerpt(label[1])] * (label[2] in ",;\t")
        elif not in_data and at < last and len(titles) < _MOST_TITLES and _is_title(line):
            lines[at] = ""
            titles.append(at + 1)
        else:
            break
    notes = [f"Skipped '{headings[0]}' as a row heading."] if headings else []
    if titles:
        which = f"line {titles[0]}" if len(titles) == 1 else f"lines {titles[0]} to {titles[-1]}"
        notes.append(f"Skipped {which} as a heading.")
    return "\n".join(lines), notes


def _has_digit(line: str) -> bool:
    return re.search(r"[0-9]", line) is not None


def _label(line: str, is_last: bool) -> re.Match[str] | None:
    """A label such as `π =`, or a row heading, if what follows it is data."""
    label = re.match(_LABEL, line)
    if not label or label[1].lower() in _SIZE_LABELS:
        return None
    rest = line[label.end() :]
    several = re.search(r"\d[\s,;&\"]+\d|[(\[{]", rest) and not _WORD.search(rest)
    if label[2] in ",;\t" and is_last and len(label[1]) == 1:
        return None  # more likely a slip in the first entry than a heading
    return label if is_last or several else None


def _is_title(line: str) -> bool:
    """Whether a line is words, rather than a row of numbers with a slip in it."""
    tokens = re.findall(r"[^\s,;&\"'()\[\]{}]+", line[:400])
    numbers = sum(not _LETTER.search(token) for token in tokens)
    if not tokens or any(re.match(_NO_VALUE, token) for token in tokens[:2]):
        return False
    if re.match(r'[\s"]*\d+[,;\t]|[\s"]*[\d.]+\S*\s*$', line):
        return False
    return 2 * numbers < len(tokens) or (numbers <= 3 and bool(_LETTER.search(tokens[0])))


def check_complete(text: str) -> None:
    """Refuse a list that its printer abbreviated."""
    if any(mark in text for mark in (".", "\\", "<")) and (
        cut := re.search(r"\.\.\.|\. \. \.|\\[lcv]?dots|<<\d{1,9}>>", text)
    ):
        line = text.count("\n", 0, cut.start()) + 1
        raise PermutationError(
            f"The text was shortened with ... when it was printed (line {line}). "
            "Print every entry, as with list(values) or values.tolist()."
        )
