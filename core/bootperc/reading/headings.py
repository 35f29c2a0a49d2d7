"""Removes the words above and before the numbers, and a data frame's own numbering.

Words come in three kinds here:

    Results for Monday      a title is a whole line of words, above the numbers
    π = 2 3 1               a label ends with =, :=, <- or a colon
    values,2,3,1            a row heading is the first cell of a spreadsheet's row

The difficulty is to tell these from a slip such as "x,3,1", which must be reported and not skipped.
Words that are left in place are refused later, as not being numbers.
"""

import re

from bootperc.errors import excerpt
from bootperc.reading import table_cells, tokens
from bootperc.reading.wrappers import LETTER

_MOST_TITLE_LINES = 1_000
_TITLE_CHARACTERS_EXAMINED = 400
_MOST_NUMBERS_IN_A_TITLE = 3
_HEADER_CHARACTERS_EXAMINED = 20_000

# A line with only these underlines a title, or is an empty row of a spreadsheet.
_RULE_CHARACTERS = '-=_*,;" \t'
_CELL_SEPARATORS = (",", ";", "\t")
# "n = 3" gives the size, so what follows such a label is not the permutation.
_NAMES_OF_THE_SIZE = {"n", "size", "length"}

# Any letter, except the e of a number such as 2.0e+00.
_LETTER_OF_A_WORD = re.compile(r"[^\W\d_eE]|(?<![\d.])[eE]")
# A name that starts with a letter, perhaps in LaTeX: "my perm", \sigma_{1} or π⁻¹.
_NAME = r"\\?[^\W\d][\w^{}'\\⁻¹₀-₉ .-]{0,40}?"
# A label or a row heading: a name, perhaps in quotes, and the sign that ends it.
_LABEL = rf"[\s\"]{{0,40}}(?P<name>{_NAME})\"? {{0,9}}(?P<sign>:=|<-|=|:|[,;\t])"
# What spreadsheets and data frames write in place of a number: #REF!, NaN, N/A, inf or None.
_MISSING_VALUE = r"(?i)[\s\"]{0,40}(?:#|-?(?:nan?|n/a|inf(?:inity)?|null|none)\b)"
# A sign of more than one entry: two numbers with a separator between, or an opening bracket.
_SEVERAL_ENTRIES = r"\d[\s,;&\"]+\d|[(\[{]"
# Whatever stands between spaces, separators, quotes and brackets.
_WORD_OR_NUMBER = r"[^\s,;&\"'()\[\]{}]+"
# A line whose first cell is a number, as in "2,x,y", or which is one spoilt number, as in "2nd".
_STARTS_AS_DATA = r'[\s"]*\d+[,;\t]|[\s"]*[\d.]+\S*\s*$'
# The number at the start of each line.
_ROW_INDEX = r"(?m)^[ \t]*\d+"


def without_headings(text: str) -> tuple[str, list[str]]:
    r"""Return the text without titles, labels and row headings, and notes on what was skipped.

    A label needs no note. The work stops at the first line whose words are none of the three.

    >>> without_headings("My results\nπ = 2 3 1")
    ('\n 2 3 1', ['Skipped line 1 as a heading.'])
    """
    if not _LETTER_OF_A_WORD.search(text):
        return text, []
    lines = text.split("\n")
    last_data_index = _index_of_last_line_with_digit(lines)
    if last_data_index is None:
        return text, []

    title_line_numbers: list[int] = []
    row_headings: list[str] = []
    has_data_begun = False
    for index, line in enumerate(lines):
        if not _LETTER_OF_A_WORD.search(line):
            has_data_begun = has_data_begun or _has_digit(line)
            if not has_data_begun and not line.strip(_RULE_CHARACTERS):
                lines[index] = ""
            continue
        if re.match(_MISSING_VALUE, line):
            break
        label = _match_label(line, index == last_data_index, bool(row_headings))
        if label:
            lines[index] = line[label.end() :]
            has_data_begun = True
            if label["sign"] in _CELL_SEPARATORS:
                row_headings.append(excerpt(label["name"]))
            continue
        is_above_data = not has_data_begun and index < last_data_index
        if is_above_data and len(title_line_numbers) < _MOST_TITLE_LINES and _is_title(line):
            lines[index] = ""
            title_line_numbers.append(index + 1)
        else:
            break
    return "\n".join(lines), _notes_on_skipped(row_headings, title_line_numbers)


def _has_digit(line: str) -> bool:
    return re.search(r"[0-9]", line) is not None


def _index_of_last_line_with_digit(lines: list[str]) -> int | None:
    for index in reversed(range(len(lines))):
        if _has_digit(lines[index]):
            return index
    return None


def _match_label(
    line: str, is_last_data: bool, has_row_heading_above: bool
) -> re.Match[str] | None:
    """Return the label or the row heading that starts a line, if what follows it is data.

    `is_last_data` says that no later line has a digit, so the data can be nowhere else.
    """
    label = re.match(_LABEL, line)
    if not label or label["name"].lower() in _NAMES_OF_THE_SIZE:
        return None
    if is_last_data:
        is_one_letter_cell = label["sign"] in _CELL_SEPARATORS and len(label["name"]) == 1
        if is_one_letter_cell and not has_row_heading_above:
            return None  # the x of "x,3,1" is more likely a slip in the first entry
        return label
    rest = line[label.end() :]
    if re.search(_SEVERAL_ENTRIES, rest) and not _LETTER_OF_A_WORD.search(rest):
        return label
    return None


def _is_title(line: str) -> bool:
    """Tell whether a line is words, and not a row of numbers with a slip in it."""
    pieces = re.findall(_WORD_OR_NUMBER, line[:_TITLE_CHARACTERS_EXAMINED])
    if not pieces or re.match(_STARTS_AS_DATA, line):
        return False
    if any(re.match(_MISSING_VALUE, piece) for piece in pieces[:2]):
        return False
    number_count = sum(not LETTER.search(piece) for piece in pieces)
    if 2 * number_count < len(pieces):  # mostly words
        return True
    starts_with_word = LETTER.search(pieces[0]) is not None
    return starts_with_word and number_count <= _MOST_NUMBERS_IN_A_TITLE


def _notes_on_skipped(row_headings: list[str], title_line_numbers: list[int]) -> list[str]:
    notes = []
    if row_headings:
        notes.append(f"Skipped '{row_headings[0]}' as a row heading.")
    if len(title_line_numbers) == 1:
        notes.append(f"Skipped line {title_line_numbers[0]} as a heading.")
    elif title_line_numbers:
        first = title_line_numbers[0]
        last = title_line_numbers[-1]
        notes.append(f"Skipped lines {first} to {last} as a heading.")
    return notes


def without_data_frame_labels(text: str) -> str:
    r"""Return a data frame's text without its header 0, 1, ... and without the index of each row.

    Any other text is returned as it is. A header with no index below it could be a row of entries,
    so it is dropped only above a square matrix.

    >>> without_data_frame_labels(",0\n0,2\n1,3\n2,1")
    '\n,2\n,3\n,1'
    """
    from_header = text.lstrip("\n")
    header, _, body = from_header.partition("\n")
    if not body:
        return text
    labels = tokens.split(header[:_HEADER_CHARACTERS_EXAMINED])
    if not table_cells.are_default_labels(labels):
        return text

    width = len(labels)
    first_rows = [tokens.split(line) for line in body.split("\n", 2)[:2]]
    first_row = first_rows[0]
    header_line_number = len(text) - len(from_header) + 1
    blank_lines = "\n" * header_line_number

    first_cells = [row[0] for row in first_rows if row]
    has_index = first_cells == ["0", "1"] and len(first_row) == width + 1
    if has_index:
        return blank_lines + re.sub(_ROW_INDEX, "", body)

    height = body.strip().count("\n") + 1
    is_square = height == width and len(first_row) == width
    has_two_values = len(set(first_row)) == 2  # as a row of 0 and 1 has
    if is_square and width > 2 and has_two_values:
        return blank_lines + body
    return text
