"""The explorer's pane of numbers: about this run, and about all permutations of its size."""

from collections.abc import Iterator
from typing import NamedTuple

from textual.message import Message

from bootperc import Frame, PermutationClass
from bootperc.characters.lines import Line, Segment, ink, plain
from bootperc.counting.counts import count_limit
from bootperc.pages import wording
from bootperc_tui.panes.canvas import Pane
from bootperc_tui.state.class_counts import ClassCounts

_HEIGHT_FOR_ALL_CLASSES = 7
"""Two lines about the run, and five classes. In fewer lines, n! moves to the title."""
_HEIGHT_FOR_RULE = 8
"""In a pane of at least this many lines, a rule separates the run from the classes."""
_DIGITS_IN_TITLE = 22
"""The most characters that n! takes in the title."""
_HEADING_WIDTH = 7
"""Room for "in all", and a space."""

# The widths in a class's row, in characters.
_NAME_WIDTHS = (20, 13)
"""Room for the whole names, and for the short ones."""
_TICK_AND_SYMBOL_WIDTH = 5
_MIN_NUMBER_WIDTH = 9
_MAX_NUMBER_WIDTH = 20
"""A number may push out the names to get this much room, but no more."""
_MIN_DENSITY_WIDTH = 6


class _ColumnWidths(NamedTuple):
    """The characters for each part of a class's row."""

    name: int
    number: int
    density: int


class CountsPane(Pane):
    """Shows two lines about the run, and then how many permutations of n each class has."""

    class Clicked(Message):
        """The user asked for the counts screen."""

    counts: ClassCounts | None = None
    """How many members each class has at this n, or None while they are being counted."""

    def draw(self, width: int, height: int) -> list[Line]:
        lines = [self._present_step_line(width), self._whole_run_line(width)]
        self.set_titles(self._title_text(height), "✓ π is one of these · n opens")
        if height >= _HEIGHT_FOR_RULE:
            lines.append(self._rule(width))

        kinds = list(PermutationClass)
        if height < _HEIGHT_FOR_ALL_CLASSES:
            kinds.remove(PermutationClass.ANY)
        widths = _column_widths(self.counts or {}, width)
        return lines + [self._class_row(kind, widths) for kind in kinds]

    def on_click(self) -> None:
        self.post_message(self.Clicked())

    def _title_text(self, height: int) -> str:
        """Return the title, which includes n! if there is no room for its row."""
        if height >= _HEIGHT_FOR_ALL_CLASSES or not self.counts:
            return "Counts"
        digits = self.counts[PermutationClass.ANY].digits
        return f"Counts · n! = {wording.number_to_fit(digits, _DIGITS_IN_TITLE)}"

    # The run

    def _present_step_line(self, width: int) -> Line:
        """Return a line such as "now    6 ones · 2 mutable · 3 tiles (1 2 1)"."""
        frame = self.scene.frame
        tile_count = frame.permutation.n - frame.merges
        ones = wording.plural(frame.configuration.ones, "one")
        mutable = f"{frame.configuration.mutable_count:,} mutable"
        tiles = wording.plural(tile_count, "tile")
        line = self._facts_line("now", [ones, mutable, tiles], width)

        # Each size takes at least two characters. The sizes are not listed if they cannot fit.
        sizes_may_fit = 2 * tile_count < width
        if sizes_may_fit and plain(line).endswith(tiles):
            sizes = " ".join(map(str, _tile_sizes(frame)))
            with_sizes = [*line, Segment(f" ({sizes})", ink(self.scene.palette.muted))]
            if len(plain(with_sizes)) <= width:
                return with_sizes
        return line

    def _whole_run_line(self, width: int) -> Line:
        """Return a line such as "in all 3 rounds · 3 merges · 12 mutations"."""
        frame = self.scene.frame
        facts = [
            wording.plural(frame.permutation.rounds, "round"),
            wording.plural(frame.merging.total, "merge"),
            wording.plural(frame.permutation.mutations, "mutation"),
        ]
        return self._facts_line("in all", facts, width)

    def _facts_line(self, heading: str, facts: list[str], width: int) -> Line:
        """Return a heading and those facts that fit. Each starts with a number, which is bold."""
        muted = ink(self.scene.palette.muted)
        line = [Segment(heading.ljust(_HEADING_WIDTH), muted)]
        separator = ""
        for fact in facts:
            number, _, words = fact.partition(" ")
            longer = [
                *line,
                Segment(separator, muted),
                Segment(number, ink(bold=True)),
                Segment(f" {words}", muted),
            ]
            if len(plain(longer)) <= width:
                line = longer
                separator = " · "
        return line

    # The classes

    def _rule(self, width: int) -> Line:
        palette = self.scene.palette
        heading = f"all permutations of {self.scene.frame.permutation.n:,} "
        return [Segment(heading.ljust(width, "─"), ink(palette.tint(palette.muted, 0.8)))]

    def _class_row(self, kind: PermutationClass, widths: _ColumnWidths) -> Line:
        """Return a tick if π is in the class, and the class's name, symbol, count and share."""
        palette = self.scene.palette
        permutation = self.scene.frame.permutation
        is_member = permutation.belongs_to(kind)
        colour = None if is_member else palette.muted
        names = wording.CLASSES[kind]
        name = names.within(widths.name - 1)[: widths.name].ljust(widths.name)

        count = self.counts.get(kind) if self.counts else None
        if count:
            number = wording.number_to_fit(count.digits, widths.number)
            number_style = ink(colour, bold=is_member)
            density = count.density.rjust(widths.density)
        else:
            limit = count_limit(kind)
            number = f"up to n = {limit:,}" if permutation.n > limit else "counting…"
            number_style = ink(palette.muted)
            density = ""
        return [
            Segment("✓ " if is_member else "  ", ink(palette.good, bold=True)),
            Segment(f"{name}{names.symbol} ", ink(colour)),
            Segment(number.rjust(widths.number), number_style),
            Segment(density, ink(palette.muted)),
        ]


def _column_widths(counts: ClassCounts, width: int) -> _ColumnWidths:
    """Share out a row's width.

    Names give way to numbers: first they are shortened, and then only the symbol is left.
    """
    density_width = _MIN_DENSITY_WIDTH
    number_width = _MIN_NUMBER_WIDTH
    for count in counts.values():
        density_width = max(density_width, len(count.density) + 1)
        number_width = max(
            number_width, len(wording.number_to_fit(count.digits, _MAX_NUMBER_WIDTH))
        )

    room = width - _TICK_AND_SYMBOL_WIDTH - density_width
    for name_width in _NAME_WIDTHS:
        if name_width + number_width <= room:
            return _ColumnWidths(name_width, room - name_width, density_width)
    return _ColumnWidths(0, room, density_width)


def _tile_sizes(frame: Frame) -> Iterator[int]:
    """Yield the side of each tile that stands in this frame, from left to right."""
    col = 1
    while col <= frame.permutation.n:
        size = frame.merging.meld_at(col, frame.merges).size
        yield size
        col += size
