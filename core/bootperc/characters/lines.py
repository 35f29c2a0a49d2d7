"""Lines of styled text, and a grid of characters to draw them on."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import groupby, pairwise, zip_longest
from typing import NamedTuple, TypeAlias

from bootperc.pages.palette import Palette
from bootperc.pages.spans import Span, line_starts


class Ink(NamedTuple):
    colour: str | None
    on: str | None
    bold: bool
    reverse: bool


class Segment(NamedTuple):
    text: str
    style: Ink | None = None


Line: TypeAlias = list[Segment]


@lru_cache(maxsize=4096)
def ink(
    colour: str | None = None, on: str | None = None, *, bold: bool = False, reverse: bool = False
) -> Ink:
    """Equal requests share one object, which makes lines quick to compare."""
    return Ink(colour, on, bold, reverse)


def chip(palette: Palette, colour: str) -> Ink:
    """Bold text on a patch of colour."""
    if palette.flat:
        return ink(colour, bold=True, reverse=True)
    return ink(palette.background, colour, bold=True)


def inked(spans: Iterable[Span], palette: Palette) -> Line:
    return [
        Segment(text, chip(palette, colour or palette.accent) if lit else ink(colour, bold=bold))
        for text, colour, bold, lit in spans
    ]


class CharGrid:
    """A rectangle of single-width characters. Whatever is put outside it is dropped."""

    def __init__(self, width: int, height: int) -> None:
        self.width = width
        self._chars = [[" "] * width for _ in range(height)]
        self._styles: list[list[Ink | None]] = [[None] * width for _ in range(height)]

    def put(self, x: int, y: int, text: str, style: Ink | None = None) -> None:
        text, x = text[max(-x, 0) : max(self.width - x, 0)], max(x, 0)
        if text and 0 <= y < len(self._chars):
            self._chars[y][x : x + len(text)] = text
            self._styles[y][x : x + len(text)] = [style] * len(text)

    def lines(self) -> list[Line]:
        lines = []
        for chars, styles in zip(self._chars, self._styles, strict=True):
            line, text, x = [], "".join(chars), 0
            for _, run in groupby(map(id, styles)):
                length = len(list(run))
                line.append(Segment(text[x : x + length], styles[x]))
                x += length
            lines.append(line)
        return lines


def joined(segments: Iterable[Segment]) -> Line:
    """The segments, with neighbours that share a style made one."""
    line: Line = []
    for segment in segments:
        if line and line[-1].style is segment.style:
            line[-1] = Segment(line[-1].text + segment.text, segment.style)
        elif segment.text:
            line.append(segment)
    return line


def plain(line: Line) -> str:
    return "".join(segment.text for segment in line)


def visible(line: Line) -> str:
    """Its text, with a sign for each space that has a colour."""
    return "".join(
        text.replace(" ", "█") if style and (style.on or style.reverse) else text
        for text, style in line
    )


def length(line: Line) -> int:
    return sum(len(segment.text) for segment in line)


def cut(line: Line, start: int, stop: int) -> Line:
    """The characters from one place up to another."""
    part, x = [], 0
    for text, style in line:
        if piece := text[max(start - x, 0) : max(stop - x, 0)]:
            part.append(Segment(piece, style))
        x += len(text)
    return part


def padded(line: Line, width: int) -> Line:
    spare = width - length(line)
    return [*line, Segment(" " * spare)] if spare >= 0 else cut(line, 0, width)


def centred(line: Line, width: int) -> Line:
    margin = (width - length(line)) // 2
    return [Segment(" " * margin), *line] if margin > 0 else line


def wrapped(line: Line, width: int) -> list[Line]:
    """The line broken at spaces, or anywhere within a word that is too long."""
    starts = line_starts(plain(line), width)
    if len(starts) == 1:
        return [line]
    return [cut(line, *ends) for ends in pairwise([*starts, length(line)])]


def extent(lines: Iterable[Line]) -> int:
    return max(map(length, lines), default=0)


def trimmed(lines: Sequence[Line]) -> list[Line]:
    """Without the blank lines and columns around them."""
    texts = [visible(line).rstrip() for line in lines]
    used = [at for at, text in enumerate(texts) if text] or [0]
    left = min((len(text) - len(text.lstrip()) for text in texts if text), default=0)
    kept = slice(used[0], used[-1] + 1)
    return [cut(line, left, len(text)) for line, text in zip(lines[kept], texts[kept], strict=True)]


def shifted(lines: Sequence[Line], width: int) -> list[Line]:
    """The lines as one block in the middle of the width."""
    margin = Segment(" " * max((width - extent(lines)) // 2, 0))
    return [[margin, *line] for line in lines]


def side_by_side(blocks: Sequence[Sequence[Line]], gap: int) -> list[Line]:
    widths = [extent(block) + gap for block in blocks[:-1]]
    return [
        [*(part for pair in zip(row, widths, strict=False) for part in padded(*pair)), *row[-1]]
        for row in zip_longest(*blocks, fillvalue=Line())
    ]


def keyed(text: str, palette: Palette) -> Line:
    """Our own text, with each `key` in it picked out."""
    key = ink(palette.accent, bold=True)
    return [
        Segment(part, key if at % 2 else None) for at, part in enumerate(text.split("`")) if part
    ]
