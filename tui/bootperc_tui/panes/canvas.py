"""The base of every pane: lines of segments, of which only the changed ones are repainted."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Self

from rich.segment import Segment as RichSegment
from rich.style import Style
from rich.text import Text
from textual.content import Content
from textual.filter import NoColor
from textual.geometry import Region, Size
from textual.strip import Strip
from textual.widget import Widget

from bootperc.characters.lines import Ink, Line, Segment
from bootperc.pages.scene import Scene

LEFT_BUTTON = 1


def rich_style(ink: Ink | None) -> Style:
    if ink is None:
        return Style.null()
    colour, on, bold, reverse = ink
    return Style(color=colour, bgcolor=on, bold=bold or None, reverse=reverse or None)


@lru_cache(maxsize=4096)
def _over(ground: Style, ink: Ink | None) -> Style:
    return ground + rich_style(ink)


def _as_text(line: Line) -> Text:
    return Text.assemble(*((text, rich_style(style)) for text, style in line))


@dataclass(frozen=True)
class _Frame:
    """What surrounds every line of a canvas, and the strips already made with it."""

    left: list[RichSegment]
    right: list[RichSegment]
    width: int
    style: Style
    strips: dict[tuple[Segment, ...], Strip] = field(default_factory=dict, compare=False)


class Canvas(Widget):
    """A widget that implements `draw` and calls `repaint` when its picture may have changed.

    Textual draws the border around one blank line, and the lines are set into that here.
    Letting it frame every line was most of the cost of a key.
    """

    ALLOW_SELECT = False
    _lines: list[Line]
    _drawn_at: Size | None = None
    _titles: tuple[str, Line | str] = "", ""
    _frame: _Frame | None = None
    _is_restyled = True

    def draw(self, width: int, height: int) -> list[Line]:
        raise NotImplementedError

    def repaint(self) -> None:
        size = self.size
        if size != self._drawn_at or not self.display:
            self._drawn_at = None
            self.refresh()
            return
        old, self._lines = self._lines, self._fitted(size)
        pairs = enumerate(zip(old, self._lines, strict=True))
        # Lines are repainted with their borders, as cropping those off would cost more.
        x, width = -self.gutter.left, self.outer_size.width
        if changed := [Region(x, y, width, 1) for y, (a, b) in pairs if a != b]:
            self.refresh(*changed)

    def refresh(self, *regions: Region, **how: bool) -> Self:
        self._is_restyled |= not regions
        return super().refresh(*regions, **how)

    def render_line(self, y: int) -> Strip:
        return Strip.blank(self.size.width)

    def render_lines(self, crop: Region) -> list[Strip]:
        size, gutter, width = self.size, self.gutter, self.region.width
        if size != self._drawn_at:
            self._drawn_at, self._lines, self._is_restyled = size, self._fitted(size), True
        if not size.area:
            return super().render_lines(crop)
        if self._is_restyled or self._frame is None:
            self._is_restyled = False
            blank = super().render_lines(Region(0, gutter.top, width, 1))[0]
            sides = blank.crop(0, gutter.left), blank.crop(gutter.left + size.width, width)
            frame = _Frame(list(sides[0]), list(sides[1]), size.width, self.rich_style)
            self._frame = self._frame if frame == self._frame else frame
        strips = []
        for y in crop.line_range:
            if 0 <= y - gutter.top < size.height:
                strips.append(self._framed(self._frame, self._lines[y - gutter.top], width))
            else:
                strips += super().render_lines(Region(0, y, width, 1))
        if crop.column_span != (0, width):
            return [strip.crop(*crop.column_span) for strip in strips]
        return strips

    def _framed(self, frame: _Frame, line: Line, outer_width: int) -> Strip:
        if (strip := frame.strips.get(key := tuple(line))) is None:
            if len(frame.strips) > 400:
                frame.strips.clear()
            body = [RichSegment(text, _over(frame.style, style)) for text, style in line]
            styled = RichSegment.adjust_line_length(body, frame.width, frame.style)
            strip = Strip([*frame.left, *styled, *frame.right], outer_width)
            if self.app.no_color:
                strip = strip.apply_filter(NoColor(), self.background_colors[1])
            frame.strips[key] = strip
        return strip

    def retitle(self, title: str, subtitle: Line | str = "") -> None:
        """Set the border's words, which repaints the whole pane, only if they differ."""
        if self._titles != (title, subtitle):
            self._titles = title, subtitle
            self.border_title = Content(title)
            self.border_subtitle = (
                Content(subtitle) if isinstance(subtitle, str) else _as_text(subtitle)
            )

    def _fitted(self, size: Size) -> list[Line]:
        lines = self.draw(*size)[: size.height] if size.area else []
        return lines + [[]] * (size.height - len(lines))


class Pane(Canvas, can_focus=True):
    """A canvas that shows a scene."""

    scene: Scene

    def show(self, scene: Scene) -> None:
        self.scene = scene
        self.repaint()


class Ribbon(Canvas):
    """A canvas whose lines are made by someone else, for whatever size it has."""

    def __init__(self, draw: Callable[[int, int], list[Line]], id: str) -> None:
        super().__init__(id=id)
        self._draw = draw

    def draw(self, width: int, height: int) -> list[Line]:
        return self._draw(width, height)
