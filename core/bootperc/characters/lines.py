"""Defines a line of styled text, and the ways to measure, cut and arrange such lines.

A `Line` is a list of `Segment`s, each of which is some text in one `Ink`. A picture is a list of
lines. A `CharGrid` is a canvas, for pictures that are easier to draw by position. Every character
is taken to be one column wide.
"""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import groupby, pairwise, zip_longest
from typing import NamedTuple, TypeAlias

from bootperc.pages.palette import Palette
from bootperc.pages.spans import Span, line_starts


class Ink(NamedTuple):
    """The style of some characters. Make one with `ink`."""

    colour: str | None
    """The colour of the text, or None for the default."""
    on: str | None
    """The colour behind the text, or None for the default."""
    bold: bool
    """Whether the text is bold."""
    reverse: bool
    """Whether the two colours are swapped."""


class Segment(NamedTuple):
    """Some text in one style. With no style, it is plain."""

    text: str
    style: Ink | None = None


Line: TypeAlias = list[Segment]


@lru_cache(maxsize=4096)
def ink(
    colour: str | None = None, on: str | None = None, *, bold: bool = False, reverse: bool = False
) -> Ink:
    """Return an `Ink`. Equal calls share one object, which makes lines quick to compare."""
    return Ink(colour, on, bold, reverse)


def highlight_ink(palette: Palette, colour: str) -> Ink:
    """Return the style for a highlight: bold text on a patch of the colour."""
    if palette.flat:
        return ink(colour, bold=True, reverse=True)
    return ink(palette.background, colour, bold=True)


def spans_to_line(spans: Iterable[Span], palette: Palette) -> Line:
    """Turn spans, which suit any medium, into a line."""
    line = []
    for text, colour, bold, is_lit in spans:
        style = (
            highlight_ink(palette, colour or palette.accent) if is_lit else ink(colour, bold=bold)
        )
        line.append(Segment(text, style))
    return line


def hint_line(text: str, palette: Palette) -> Line:
    """Turn a hint such as "Press `q` to quit" into a line, with the keys in backticks highlighted.

    Use it only on our own text: a user's may hold backticks of its own.
    """
    key_ink = ink(palette.accent, bold=True)
    line = []
    for index, part in enumerate(text.split("`")):
        is_key = index % 2 == 1
        if part:
            line.append(Segment(part, key_ink if is_key else None))
    return line


class CharGrid:
    """A canvas of characters, blank at first. Whatever is put outside it is dropped.

    >>> canvas = CharGrid(width=5, height=1)
    >>> canvas.put(3, 0, "abc")
    >>> plain(canvas.lines()[0])
    '   ab'
    """

    def __init__(self, width: int, height: int) -> None:
        self.width = width
        self._chars = [[" "] * width for _ in range(height)]
        self._styles: list[list[Ink | None]] = [[None] * width for _ in range(height)]

    def put(self, x: int, y: int, text: str, style: Ink | None = None) -> None:
        """Write text rightwards from (x, y), over whatever is there."""
        if x < 0:
            text = text[-x:]
            x = 0
        text = text[: max(self.width - x, 0)]
        if text and 0 <= y < len(self._chars):
            stop = x + len(text)
            self._chars[y][x:stop] = text
            self._styles[y][x:stop] = [style] * len(text)

    def lines(self) -> list[Line]:
        """Return the picture, with one segment for each run of characters in the same style."""
        lines = []
        for chars, styles in zip(self._chars, self._styles, strict=True):
            text = "".join(chars)
            line = []
            start = 0
            # `ink` shares its objects, so styles can be compared by identity.
            for _, run in groupby(map(id, styles)):
                stop = start + len(list(run))
                line.append(Segment(text[start:stop], styles[start]))
                start = stop
            lines.append(line)
        return lines


# One line


def merge_segments(segments: Iterable[Segment]) -> Line:
    """Return the segments as a line, with neighbours that share one `Ink` object made into one."""
    line: Line = []
    for segment in segments:
        if line and line[-1].style is segment.style:
            line[-1] = Segment(line[-1].text + segment.text, segment.style)
        elif segment.text:
            line.append(segment)
    return line


def plain(line: Line) -> str:
    """Return a line's text without its styles."""
    return "".join(segment.text for segment in line)


def visible_text(line: Line) -> str:
    """Return a line's text with █ for each coloured space, so that only true blanks are spaces."""
    parts = []
    for text, style in line:
        has_background = style and (style.on or style.reverse)
        parts.append(text.replace(" ", "█") if has_background else text)
    return "".join(parts)


def line_width(line: Line) -> int:
    return sum(len(segment.text) for segment in line)


def slice_line(line: Line, start: int, stop: int) -> Line:
    """Return the characters from index `start` up to but not including `stop`, in their styles."""
    sliced = []
    x = 0
    for text, style in line:
        if piece := text[max(start - x, 0) : max(stop - x, 0)]:
            sliced.append(Segment(piece, style))
        x += len(text)
    return sliced


def padded(line: Line, width: int) -> Line:
    """Return the line at exactly this width, by adding spaces to its end or by cutting it."""
    spare = width - line_width(line)
    if spare < 0:
        return slice_line(line, 0, width)
    return [*line, Segment(" " * spare)]


def centred(line: Line, width: int) -> Line:
    """Return the line indented to the middle of the width. Nothing is added after it."""
    margin = (width - line_width(line)) // 2
    return [Segment(" " * margin), *line] if margin > 0 else line


def wrap_line(line: Line, width: int) -> list[Line]:
    """Break a line at the places that `line_starts` chooses. An empty line stays as one line."""
    text = plain(line)
    starts = line_starts(text, width)
    if len(starts) == 1:
        return [line]
    return [slice_line(line, start, stop) for start, stop in pairwise([*starts, len(text)])]


# Blocks of lines


def block_width(lines: Iterable[Line]) -> int:
    """Return the width of the widest line."""
    return max(map(line_width, lines), default=0)


def without_blank_lines(lines: Iterable[Line]) -> list[Line]:
    return [line for line in lines if visible_text(line).strip()]


def trimmed(lines: Sequence[Line]) -> list[Line]:
    """Remove the blank lines above and below a block, its common indent, and trailing blanks.

    Of a block that is all blank, one empty line remains.
    """
    texts = [visible_text(line).rstrip() for line in lines]
    used_ys = [y for y, text in enumerate(texts) if text]
    if not used_ys:
        return [[]] if lines else []
    indent = min(len(text) - len(text.lstrip()) for text in texts if text)
    return [slice_line(lines[y], indent, len(texts[y])) for y in range(used_ys[0], used_ys[-1] + 1)]


def centred_block(lines: Sequence[Line], width: int) -> list[Line]:
    """Indent all the lines equally, so that the widest is in the middle of the width."""
    margin = Segment(" " * max((width - block_width(lines)) // 2, 0))
    return [[margin, *line] for line in lines]


def side_by_side(blocks: Sequence[Sequence[Line]], gap: int) -> list[Line]:
    """Join blocks from left to right, level at the top and `gap` characters apart."""
    widths = [block_width(block) + gap for block in blocks[:-1]]
    lines = []
    for *parts, last_part in zip_longest(*blocks, fillvalue=Line()):
        line = []
        for part, width in zip(parts, widths, strict=True):
            line += padded(part, width)
        lines.append(line + last_part)
    return lines


def stacked(blocks: Iterable[Sequence[Line]], gap: int) -> list[Line]:
    """Join blocks from top to bottom, with `gap` blank lines between each two."""
    lines: list[Line] = []
    for index, block in enumerate(blocks):
        if index > 0:
            lines.extend(Line() for _ in range(gap))
        lines.extend(block)
    return lines
