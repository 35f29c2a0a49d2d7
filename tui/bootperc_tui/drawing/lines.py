"""Lines of styled text, and a grid of characters to draw them on."""

from collections.abc import Iterable
from itertools import groupby
from typing import TypeAlias

from rich.segment import Segment
from rich.style import Style
from rich.text import Text

from bootperc.figures.colours import Palette
from bootperc.figures.spans import line_starts
from bootperc_tui.drawing.inks import ink

Line: TypeAlias = list[Segment]


class CharGrid:
    """A rectangle of single-width characters. Whatever is put outside it is dropped."""

    def __init__(self, width: int, height: int) -> None:
        self.width = width
        self._chars = [[" "] * width for _ in range(height)]
        self._styles: list[list[Style | None]] = [[None] * width for _ in range(height)]

    def put(self, x: int, y: int, text: str, style: Style | None = None) -> None:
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


def padded(line: Line, width: int) -> Line:
    return Segment.adjust_line_length(line, max(width, 0))


def centred(line: Line, width: int) -> Line:
    margin = (width - Segment.get_line_length(line)) // 2
    return [Segment(" " * margin), *line] if margin > 0 else line


def wrapped(line: Line, width: int) -> list[Line]:
    """The line broken at spaces, or anywhere within a word that is too long."""
    cuts = line_starts(plain(line), width)
    if len(cuts) == 1:
        return [line]
    return list(Segment.divide(line, [*cuts[1:], Segment.get_line_length(line)]))


def keyed(text: str, palette: Palette) -> Line:
    """Our own text, with each `key` in it picked out."""
    key = ink(palette.accent, bold=True)
    return [
        Segment(part, key if at % 2 else None) for at, part in enumerate(text.split("`")) if part
    ]


def as_text(line: Line) -> Text:
    return Text.assemble(*((text, style or "") for text, style, _ in line))
