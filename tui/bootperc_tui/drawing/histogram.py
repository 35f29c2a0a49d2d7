"""A distribution as upright bars, with the picked value and the user's own marked beneath."""

from fractions import Fraction
from typing import NamedTuple

from rich.segment import Segment

from bootperc.counting.statistics.distribution import Distribution
from bootperc.figures import histogram, wording
from bootperc.figures.colours import Palette
from bootperc_tui.drawing.inks import ink
from bootperc_tui.drawing.lines import CharGrid, Line, wrapped

_EIGHTHS = " ▁▂▃▄▅▆▇█"
_AXIS = 8


class Chart(NamedTuple):
    lines: list[Line]
    spans: list[tuple[range, range]]
    """Each bar's columns on screen, and its values."""


def chart(
    found: Distribution, picked: int, own: int | None, width: int, height: int, palette: Palette
) -> Chart:
    muted, accent, total = ink(palette.muted), ink(palette.accent, bold=True), found.total
    top = wrapped([Segment(histogram.scope(found), muted if found.exact else accent)], width)
    bottom = _readout(found, picked, own, width, palette)
    rows, room = max(height - len(top) - len(bottom) - 4, 2), max(width - _AXIS - 1, 1)
    bars = histogram.bars(found, room if found.exact else min(room, max(total // 5, 10)))
    pitch, tallest = min(room // len(bars), 8), max(bar.members for bar in bars)
    own_colour = palette.foreground if palette.flat else palette.good
    stride, widest = bars[0].values.step * len(bars[0].values), len(f"{bars[-1].values[0]:,}")
    every = next(each for each in (1, 2, 5, 10, 20) if each * pitch > widest + 1)
    left = _AXIS + (room - pitch * len(bars)) // 2
    chars, spans = CharGrid(width, rows + 3), []
    chars.put(left - _AXIS, 0, f"{histogram.share(tallest, total):>{_AXIS - 2}} ┤", muted)
    for y in range(1, rows):
        chars.put(left - 1, y, "│", muted)
    chars.put(left - 1, rows, "└" + "─" * (pitch * len(bars)), muted)
    for at, bar in enumerate(bars):
        x, thick = left + at * pitch, pitch - (pitch > 2)
        middle, is_own = x + (thick - 1) // 2, own is not None and own in bar.values
        colour = own_colour if is_own else palette.tiles[0]
        style = accent if picked in bar.values else ink(colour)
        eighths = max(int(8 * rows * Fraction(bar.members, tallest)), bar.members > 0)
        for level in range(-(-eighths // 8)):
            chars.put(x, rows - 1 - level, _EIGHTHS[min(eighths - 8 * level, 8)] * thick, style)
        label = f"{bar.values[0]:,}"
        start = middle - (len(label) - 1) // 2
        if start <= width - len(label) and (
            len(bars) < every or bar.values[0] // stride % every == 0
        ):
            chars.put(middle, rows, "┬", muted)
            chars.put(start, rows + 1, label, muted)
        if picked in bar.values:
            chars.put(middle, rows, "▲", accent)
        if is_own:
            chars.put(middle, rows + 2, "π", ink(own_colour, bold=True))
        spans.append((range(x, x + pitch), bar.values))
    if len(bars[0].values) > 1:
        note = f"{len(bars[0].values):,} values to a bar"
        bottom[-1] = [*bottom[-1], Segment(f" · {note}", muted)]
    return Chart([*top, [], *chars.lines(), *bottom], spans)


def _readout(
    found: Distribution, picked: int, own: int | None, width: int, palette: Palette
) -> list[Line]:
    muted, members = ink(palette.muted), found.counts[picked]
    share = f"{histogram.number(members)} ({histogram.share(members, found.total)})"
    first = [
        Segment(f"▲ {found.statistic} {picked:,}", ink(palette.accent, bold=True)),
        Segment(f": {share}{'' if found.exact else ' of the sample'}"),
    ]
    if found.n <= 100:
        room = max(width - Segment.get_line_length(first) - 10, 12)
        first += (
            Segment(", such as ", muted),
            Segment(wording.short_permutation(found.example(picked), room)),
        )
    facts = {"mean": histogram.mean(found.mean)}
    facts |= {"least": f"{min(found.counts):,}", "most": f"{max(found.counts):,}"}
    second: Line = []
    for name, fact in facts.items():
        second += Segment(f"{' · ' * bool(second)}{name} ", muted), Segment(fact)
    if own is not None:
        second += Segment(" · ", muted), Segment(f"π has {own:,}", ink(palette.good, bold=True))
    return [first, second]
