"""The first page of the counts screen: a table by n, and the chosen n beside its census."""

from collections.abc import Mapping
from dataclasses import dataclass

from bootperc import Census, PermutationClass, count_by_tiles, limits
from bootperc.characters.lines import Line, Segment, chip, ink, keyed, wrapped
from bootperc.counting.counts import count_limit
from bootperc.limits import Progress
from bootperc.pages import wording
from bootperc.pages.palette import Palette
from bootperc.pages.wording import CLASSES
from bootperc_tui.state import class_counts
from bootperc_tui.state.class_counts import INSTANT_N, ClassCounts


@dataclass(frozen=True)
class Question:
    """Everything that the table depends on."""

    n: int
    kind: PermutationClass
    censuses: Mapping[int, Census]
    width: int
    height: int
    palette: Palette

    def prose(self, text: str) -> list[Line]:
        return wrapped(keyed(text, self.palette), self.width)


def table_sizes(n: int, height: int) -> range:
    """The sizes that the table has rows for."""
    if n > limits.SLOW_COUNTS:
        return range(n, n + 1)
    rows = min(max(height - 11, 1), 17)
    first = min(max(n - rows + 3, 1), n)
    return range(first, min(first + rows, _last_row(n) + 1))


def count_table(ask: Question, progress: Progress) -> list[Line]:
    if ask.n > limits.SLOW_COUNTS:
        rows = {ask.n: class_counts.for_size(ask.n, progress)}
    else:
        known = class_counts.up_to(_last_row(ask.n))
        rows = {size: known[size - 1] for size in table_sizes(ask.n, ask.height)}
    gap: list[Line] = [[]] * (1 + (ask.height > 30))
    return [
        *_by_size(ask, rows),
        *gap,
        *_by_class(ask, rows[ask.n]),
        *gap[1:],
        *_census_note(ask, rows[ask.n]),
    ]


def _last_row(n: int) -> int:
    return INSTANT_N if n <= INSTANT_N else limits.SLOW_COUNTS


def _number(row: ClassCounts, kind: PermutationClass, room: int) -> str:
    if kind in row:
        return wording.shortened(row[kind].digits, room)
    return f"up to n = {count_limit(kind):,}"


def _by_size(ask: Question, rows: Mapping[int, ClassCounts]) -> list[Line]:
    palette, muted, kinds = ask.palette, ink(ask.palette.muted), list(PermutationClass)
    margin = max(len(str(max(rows))), 2)
    room = max((ask.width - margin) // len(kinds) - 2, 12)
    room = max(room, *(len(_number(rows[max(rows)], kind, room)) for kind in kinds))
    # Where the columns do not all fit, those around the chosen one show.
    fit = max((ask.width - margin) // (room + 2), 1)
    start = max(kinds.index(ask.kind) - fit + 1, 0)
    more = "◂" * (start > 0) + "▸" * (start + fit < len(kinds))
    kinds = kinds[start : start + fit]
    names = "".join(f"  {CLASSES[kind].within(room):>{room}}" for kind in kinds)
    sources = "".join(
        f"  {CLASSES[kind].symbol} {CLASSES[kind].oeis}".rjust(room + 2) for kind in kinds
    )
    lines = [
        [Segment(more.ljust(margin), ink(palette.accent)), Segment(names, ink(bold=True))],
        [Segment("n".rjust(margin) + sources, muted)],
    ]
    for size, row in rows.items():
        line = [
            Segment(f"{size:>{margin}}", ink(palette.accent, bold=True) if size == ask.n else muted)
        ]
        for kind in kinds:
            chosen = (size, kind) == (ask.n, ask.kind)
            style = chip(palette, palette.accent) if chosen else ink(bold=size == ask.n)
            line += Segment("  "), Segment(_number(row, kind, room).rjust(room), style)
        lines.append(line)
    return lines


def _by_class(ask: Question, row: ClassCounts) -> list[Line]:
    palette, found = ask.palette, ask.censuses.get(ask.n)
    numbers = {kind: _number(row, kind, max(ask.width - 50, 20)) for kind in PermutationClass}
    room = max(12, *map(len, numbers.values()))
    heading = f"{f'n = {ask.n:,}':<20}{'by formula':>{room}}{'of n!':>13}{'by census':>14}"
    lines = [[Segment(heading, ink(palette.accent, bold=True))]]
    for kind, number in numbers.items():
        share = row[kind].density if kind in row else ""
        line = [
            Segment(f"{CLASSES[kind].words:<20}{number:>{room}}"),
            Segment(f"{share:>13}", ink(palette.muted)),
        ]
        if found:
            same = str(found.count(kind)) == row[kind].digits
            text = f"{found.count(kind):>14,} {'✓' if same else '✗'}"
            line.append(Segment(text, ink(palette.good if same else palette.warning)))
        lines.append(line)
    return lines


def _census_note(ask: Question, row: ClassCounts) -> list[Line]:
    n, found = ask.n, ask.censuses.get(ask.n)
    if n > limits.CENSUS:
        return ask.prose(f"The census runs up to n = {limits.CENSUS}.")
    if found is None:
        return ask.prose(f"`V` runs the census: it merges tiles in all {n}! permutations.")
    same = all(str(found.count(kind)) == row[kind].digits for kind in row)
    verb = "agrees with" if same and list(found.by_tiles) == count_by_tiles(n) else "differs from"
    return ask.prose(f"The census of n = {n} {verb} the formulas, T({n}, m) included.")
