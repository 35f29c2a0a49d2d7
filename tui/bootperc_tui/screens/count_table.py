"""Computes and draws the first page of the counts screen.

The page has three parts:

1. a table with a row for each size and a column for each class of permutations;
2. the chosen size in detail, with a row for each class;
3. a note on the census, which checks the formulas by merging tiles in all n! permutations.

Counting can be slow, so `CountsScreen` runs `count_table` as a job. That is why everything that
the page depends on comes in one unchanging `TableRequest`.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from bootperc import Census, PermutationClass, count_by_tiles, limits
from bootperc.characters.lines import Line, Segment, highlight_ink, hint_line, ink, wrap_line
from bootperc.counting.counts import count_limit
from bootperc.limits import Progress
from bootperc.pages import wording
from bootperc.pages.palette import Palette
from bootperc.pages.wording import CLASSES
from bootperc_tui.state import class_counts
from bootperc_tui.state.class_counts import INSTANT_N, ClassCounts

HEADING_LINES = 2
"""The lines above the first row of the table."""
_LINES_BESIDES_ROWS = 11
"""The headings, a blank line, six lines of detail and up to two for the note."""
_MAX_ROWS = 17
_ROWS_AFTER_CHOSEN = 2
_COMPACT_HEIGHT = 30
"""A taller page has one more blank line between its parts."""

# Widths, in characters.
_COLUMN_GAP = "  "
_MIN_SIZE_WIDTH = 2
"""The column of sizes also holds the two arrows that point to hidden columns."""
_MIN_NUMBER_WIDTH = 12
_NAME_WIDTH = 20
_DENSITY_WIDTH = 13
_CENSUS_WIDTH = 14
_WIDTH_BESIDES_NUMBER = 50
"""In the detail: the three widths above, the census's tick, and one character to spare."""
_DIGITS_ALWAYS_SHOWN = 20
"""In the detail, a number of so many characters is written in full however narrow the page is."""


@dataclass(frozen=True)
class TableRequest:
    """Everything that the page depends on. Equal requests give equal pages."""

    n: int
    """The chosen row."""
    kind: PermutationClass
    """The chosen column."""
    censuses: Mapping[int, Census]
    """The censuses that have been run, by n."""
    width: int
    height: int
    palette: Palette


def count_table(request: TableRequest, progress: Progress) -> list[Line]:
    """Compute the counts, and return the lines of the whole page."""
    counts_by_size = _compute_rows(request, progress)
    chosen_counts = counts_by_size[request.n]
    extra_gap: list[Line] = [[]] if request.height > _COMPACT_HEIGHT else []
    return [
        *_table_lines(request, counts_by_size),
        [],
        *extra_gap,
        *_detail_lines(request, chosen_counts),
        *extra_gap,
        *wrap_line(hint_line(_census_note(request, chosen_counts), request.palette), request.width),
    ]


def table_sizes(n: int, height: int) -> range:
    """Return the sizes that have a row, when n is chosen on a page of this height."""
    if n > limits.SLOW_COUNTS:
        return range(n, n + 1)  # At this size, even one row is slow to count.
    row_count = min(max(height - _LINES_BESIDES_ROWS, 1), _MAX_ROWS)
    # The table ends a little after row n, but it starts no earlier than 1 and no later than n.
    first = n + _ROWS_AFTER_CHOSEN + 1 - row_count
    first = min(max(first, 1), n)
    return range(first, min(first + row_count, _last_size_in_batch(n) + 1))


def _last_size_in_batch(n: int) -> int:
    """Return how far to count for row n.

    Rows are computed from 1 upwards in one of two batches, a quick and a slow one. Both are cached,
    so that moving to a neighbouring row costs nothing.
    """
    return INSTANT_N if n <= INSTANT_N else limits.SLOW_COUNTS


def _compute_rows(request: TableRequest, progress: Progress) -> dict[int, ClassCounts]:
    if request.n > limits.SLOW_COUNTS:
        return {request.n: class_counts.for_size(request.n, progress)}
    batch = class_counts.up_to(_last_size_in_batch(request.n))
    return {size: batch[size - 1] for size in table_sizes(request.n, request.height)}


def _count_text(counts: ClassCounts, kind: PermutationClass, width: int) -> str:
    """Return a count, shortened for the width, or the class's limit if n is past it."""
    if kind in counts:
        return wording.number_to_fit(counts[kind].digits, width)
    return f"up to n = {count_limit(kind):,}"


# The table of sizes and classes


@dataclass(frozen=True)
class _Columns:
    """Which of the table's columns are shown, and how wide they are."""

    kinds: list[PermutationClass]
    size_width: int
    """The characters for the sizes, on the left."""
    number_width: int
    """The characters for each class's numbers, without the gap before them."""


def _table_lines(request: TableRequest, counts_by_size: Mapping[int, ClassCounts]) -> list[Line]:
    columns = _choose_columns(request, counts_by_size)
    lines = _table_headings(columns, request.palette)
    for size, counts in counts_by_size.items():
        lines.append(_table_row(request, columns, size, counts))
    return lines


def _choose_columns(request: TableRequest, counts_by_size: Mapping[int, ClassCounts]) -> _Columns:
    """Share out the width. If not all columns fit, scroll just enough to show the chosen one."""
    kinds = list(PermutationClass)
    largest_size = max(counts_by_size)
    size_width = max(len(str(largest_size)), _MIN_SIZE_WIDTH)
    room = request.width - size_width

    equal_share = max(room // len(kinds) - len(_COLUMN_GAP), _MIN_NUMBER_WIDTH)
    # A very long count needs more than its share, even when it is shortened.
    last_row = [_count_text(counts_by_size[largest_size], kind, equal_share) for kind in kinds]
    number_width = max(equal_share, *map(len, last_row))

    fitting = max(room // (number_width + len(_COLUMN_GAP)), 1)
    first = max(kinds.index(request.kind) - fitting + 1, 0)
    return _Columns(kinds[first : first + fitting], size_width, number_width)


def _table_headings(columns: _Columns, palette: Palette) -> list[Line]:
    """Return a line with the classes' names, and one with their symbols and OEIS numbers."""
    all_kinds = list(PermutationClass)
    arrows = ""
    if columns.kinds[0] is not all_kinds[0]:
        arrows += "◂"
    if columns.kinds[-1] is not all_kinds[-1]:
        arrows += "▸"

    names = ""
    symbols = "n".rjust(columns.size_width)
    for kind in columns.kinds:
        class_name = CLASSES[kind]
        names += _COLUMN_GAP + class_name.within(columns.number_width).rjust(columns.number_width)
        symbols += _COLUMN_GAP + f"{class_name.symbol} {class_name.oeis}".rjust(
            columns.number_width
        )
    return [
        [
            Segment(arrows.ljust(columns.size_width), ink(palette.accent)),
            Segment(names, ink(bold=True)),
        ],
        [Segment(symbols, ink(palette.muted))],
    ]


def _table_row(request: TableRequest, columns: _Columns, size: int, counts: ClassCounts) -> Line:
    palette = request.palette
    is_chosen_row = size == request.n
    size_style = ink(palette.accent, bold=True) if is_chosen_row else ink(palette.muted)
    line = [Segment(str(size).rjust(columns.size_width), size_style)]
    for kind in columns.kinds:
        if is_chosen_row and kind is request.kind:
            style = highlight_ink(palette, palette.accent)
        else:
            style = ink(bold=is_chosen_row)
        number = _count_text(counts, kind, columns.number_width)
        line += [Segment(_COLUMN_GAP), Segment(number.rjust(columns.number_width), style)]
    return line


# The chosen size, beside its census


def _detail_lines(request: TableRequest, counts: ClassCounts) -> list[Line]:
    """Return a row for each class: its count by formula, its share of n!, and any census count."""
    palette = request.palette
    census = request.censuses.get(request.n)
    room = max(request.width - _WIDTH_BESIDES_NUMBER, _DIGITS_ALWAYS_SHOWN)
    numbers = {kind: _count_text(counts, kind, room) for kind in PermutationClass}
    number_width = max(_MIN_NUMBER_WIDTH, *map(len, numbers.values()))

    heading = (
        f"n = {request.n:,}".ljust(_NAME_WIDTH)
        + "by formula".rjust(number_width)
        + "of n!".rjust(_DENSITY_WIDTH)
        + "by census".rjust(_CENSUS_WIDTH)
    )
    lines = [[Segment(heading, ink(palette.accent, bold=True))]]
    for kind, number in numbers.items():
        density = counts[kind].density if kind in counts else ""
        line = [
            Segment(CLASSES[kind].words.ljust(_NAME_WIDTH) + number.rjust(number_width)),
            Segment(density.rjust(_DENSITY_WIDTH), ink(palette.muted)),
        ]
        if census:
            census_count = f"{census.count(kind):,}".rjust(_CENSUS_WIDTH)
            if _census_agrees(census, counts, kind):
                line.append(Segment(f"{census_count} ✓", ink(palette.good)))
            else:
                line.append(Segment(f"{census_count} ✗", ink(palette.warning)))
        lines.append(line)
    return lines


def _census_agrees(census: Census, counts: ClassCounts, kind: PermutationClass) -> bool:
    return str(census.count(kind)) == counts[kind].digits


def _census_note(request: TableRequest, counts: ClassCounts) -> str:
    """Return a sentence on how to run the census, or on how it came out."""
    n = request.n
    if n > limits.CENSUS:
        return f"The census runs up to n = {limits.CENSUS}."
    census = request.censuses.get(n)
    if census is None:
        return f"`V` runs the census: it merges tiles in all {n}! permutations."
    classes_agree = all(_census_agrees(census, counts, kind) for kind in counts)
    # T(n, m) is the number of permutations of n that end with m tiles.
    tiles_agree = list(census.by_tiles) == count_by_tiles(n)
    verb = "agrees with" if classes_agree and tiles_agree else "differs from"
    return f"The census of n = {n} {verb} the formulas, T({n}, m) included."
