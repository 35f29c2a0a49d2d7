"""Taking away titles, labels, and the headings of rows and columns."""

import re

from bootperc.errors import excerpt
from bootperc.reading import table_cells, tokens
from bootperc.reading.wrappers import LETTER

_MOST_TITLES = 1_000
_WORD = re.compile(r"[^\W\d_eE]|(?<![\d.])[eE]")
_NAME = r"\\?[^\W\d][\w^{}'\\⁻¹₀-₉ .-]{0,40}?"
_LABEL = rf"[\s\"]{{0,40}}({_NAME})\"? {{0,9}}(:=|<-|=|:|[,;\t])"
# What spreadsheets and data frames write in place of a number.
_NO_VALUE = r"(?i)[\s\"]{0,40}(?:#|-?(?:nan?|n/a|inf(?:inity)?|null|none)\b)"
_SIZE_LABELS = {"n", "size", "length"}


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
        elif label := _label(line, at == last, bool(headings)):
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


def _label(line: str, is_last: bool, has_heading_above: bool) -> re.Match[str] | None:
    """A label such as `π =`, or a row heading, if what follows it is data."""
    label = re.match(_LABEL, line)
    if not label or label[1].lower() in _SIZE_LABELS:
        return None
    rest = line[label.end() :]
    several = re.search(r"\d[\s,;&\"]+\d|[(\[{]", rest) and not _WORD.search(rest)
    if label[2] in ",;\t" and is_last and len(label[1]) == 1 and not has_heading_above:
        return None  # more likely a slip in the first entry than a heading
    return label if is_last or several else None


def _is_title(line: str) -> bool:
    """Whether a line is words, rather than a row of numbers with a slip in it."""
    words = re.findall(r"[^\s,;&\"'()\[\]{}]+", line[:400])
    numbers = sum(not LETTER.search(word) for word in words)
    if not words or any(re.match(_NO_VALUE, word) for word in words[:2]):
        return False
    if re.match(r'[\s"]*\d+[,;\t]|[\s"]*[\d.]+\S*\s*$', line):
        return False
    return 2 * numbers < len(words) or (numbers <= 3 and bool(LETTER.search(words[0])))


def without_frame_labels(text: str) -> str:
    """A data frame's text less its default labels: columns 0, 1, ... and the index before a row."""
    header, _, body = text.lstrip("\n").partition("\n")
    labels = tokens.split(header[:20_000]) if body else []
    if not table_cells.are_default_labels(labels):
        return text
    opening = [tokens.split(line) for line in body.split("\n", 2)[:2]]
    above = "\n" * (len(text) - len(text.lstrip("\n")) + 1)
    if [row[:1] for row in opening] == [["0"], ["1"]] and len(opening[0]) == len(labels) + 1:
        return above + re.sub(r"(?m)^[ \t]*\d+", "", body)
    is_matrix = len(labels) == body.strip().count("\n") + 1 > 2 and len(opening[0]) == len(labels)
    return above + body if is_matrix and len(set(opening[0])) == 2 else text
