"""What MATLAB and Octave print."""

import re

from bootperc.errors import PermutationError
from bootperc.reading.column_groups import side_by_side
from bootperc.reading.source import Source

_HEADING = r"(?m)^[ \t]{0,40}Columns? (\d{1,9})(?: (?:through|and) (\d{1,9}))?:?[ \t]*$"


def form(source: Source) -> Source | None:
    """Rows that are cut into groups, each headed "Columns 1 through 13"."""
    if "Column" not in source.wordy:
        return None
    _, *parts = re.split(_HEADING, source.uncommented)
    if len(parts) < 6 and not (parts and parts[1]):
        return None  # a lone "Column 1" is a spreadsheet's heading
    expected = 1
    for first, last, panel in zip(parts[::3], parts[1::3], parts[2::3], strict=True):
        width = len(panel.strip().partition("\n")[0].split())
        if (int(first), int(last or first)) != (expected, expected + width - 1):
            raise PermutationError(
                f"The columns from {expected} on do not match their heading. Is the text cut short?"
            )
        expected += width
    return source.part(side_by_side(parts[2::3]))
