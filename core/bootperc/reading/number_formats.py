"""Rewrites numbers that are printed in a special way, so that each becomes one plain token.

It undoes the ranges of the algebra system GAP, and a spreadsheet's decimal commas and thousands
separators. It also marks the rows of a matrix that is typed on one line with slashes.
"""

import re

from bootperc import limits
from bootperc.engine.entries import TOO_MANY_ENTRIES_MESSAGE
from bootperc.errors import LimitError
from bootperc.reading.tokens import ROW_BREAK

_FIELDS_EXAMINED = 400
_NOT_PART_OF_A_FIELD = str.maketrans(dict.fromkeys(';"[]()', " "))
_THOUSANDS_SEPARATORS = ",.' "

# A range in GAP: [1..4], or [4, 3..1], where the second value sets the step.
_GAP_RANGE = (
    r"\s*\[\s*(?P<first>\d{1,9})(?:,\s*(?P<second>\d{1,9}))?\s*\.\.\s*(?P<last>\d{1,9})\s*\]\s*"
)
# A slash between two rows: "1 2 / 2 1" or "01/10".
_SLASH_BETWEEN_ROWS = r"(?<=\s)/(?=\s)|(?<=[01]{2})/(?=[01]{2})"
_COMMA_BETWEEN_DIGITS = r"(?<=\d),(?=\d)"
# A whole number with a decimal comma: 2,00 or 2,0E+00.
_WHOLE_WITH_DECIMAL_COMMA = r"\d+,0+(?:[eE]\+?\d+)?"
# 1,000 or 1.000 or 1'000 or 1 000, not within a longer number. It captures the separator.
_ONE_THOUSAND = rf"(?<![\d.])1([{_THOUSANDS_SEPARATORS}])000(?!\d)"
# 999, not within a longer number. A comma or a full stop may follow it, if no digit follows that.
_NINE_NINE_NINE = r"(?<![\d.,])999(?![.,]?\d)"
# A number as CSV quotes it when it holds a comma: "12,345".
_QUOTED_THOUSANDS = r'"[\d,]{5,9}"'


def with_plain_numbers(text: str) -> str:
    """Return the text with a range written out, and with plain numbers for formatted ones.

    >>> with_plain_numbers("[4, 3..1]")
    '4 3 2 1'
    >>> with_plain_numbers("2,00; 1,00")
    '2.00; 1.00'
    >>> with_plain_numbers("999 1,000 1,001")
    '999 1000 1001'
    """
    if ".." in text:
        gap_range = re.fullmatch(_GAP_RANGE, text)
        if gap_range:
            return _written_out(gap_range)
    if "/" in text:
        text = re.sub(_SLASH_BETWEEN_ROWS, ROW_BREAK, text)
    if ",0" in text and _has_decimal_commas(text):
        text = re.sub(_COMMA_BETWEEN_DIGITS, ".", text)
    if "000" in text:
        text = _without_thousands_separators(text)
    return text


def _written_out(gap_range: re.Match[str]) -> str:
    """Return all the values of one of GAP's ranges, with spaces between them."""
    first = int(gap_range["first"])
    last = int(gap_range["last"])
    step = 1
    if gap_range["second"] and int(gap_range["second"]) != first:
        step = int(gap_range["second"]) - first
    stop = last + 1 if step > 0 else last - 1
    values = range(first, stop, step)
    if len(values) > limits.PERMUTATION:
        raise LimitError(TOO_MANY_ENTRIES_MESSAGE)
    return " ".join(map(str, values))


def _has_decimal_commas(text: str) -> bool:
    """Tell whether the commas are decimal commas, judging by the first numbers of the text."""
    spaced = text.translate(_NOT_PART_OF_A_FIELD)
    fields = spaced.split(maxsplit=_FIELDS_EXAMINED)[:_FIELDS_EXAMINED]
    with_comma = [field for field in fields if "," in field and field != ","]
    if len(with_comma) < 2:
        return False  # a lone "1,0" may be two entries
    if "1,000" in with_comma and len(with_comma) < len(fields):
        return False  # among plain numbers, 1,000 is a thousand
    # All must be whole, because "1,0" beside "0,1" is a matrix.
    return all(re.fullmatch(_WHOLE_WITH_DECIMAL_COMMA, field) for field in with_comma)


def _without_thousands_separators(text: str) -> str:
    """Return the text with 1,000 as 1000 and so on, if it clearly uses a thousands separator.

    A permutation that is long enough to need one has both 999 and 1,000 among its entries.
    """
    if not any(f"1{separator}000" in text for separator in _THOUSANDS_SEPARATORS):
        return text  # a quick test, which spares most texts the search below
    one_thousand = re.search(_ONE_THOUSAND, text)
    if not one_thousand:
        return text
    if '"1,000"' in text:  # in CSV, where the commas outside quotes separate the entries
        return re.sub(_QUOTED_THOUSANDS, lambda field: field[0].replace(",", ""), text)
    if not re.search(_NINE_NINE_NINE, text):
        return text
    separator = re.escape(one_thousand[1])
    separator_before_three_digits = rf"(?<=\d){separator}(?=\d{{3}}(?!\d))"
    return re.sub(separator_before_three_digits, "", text)
